"""Reruns the publications' synthetic models, and prints the tables of docs/published-methods.md."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import checkout  # noqa: F401
import numpy as np
from wavelet_sources.algorithms.bodies.body import magnetic_weights
from wavelet_sources.algorithms.bodies.line import Line
from wavelet_sources.algorithms.bodies.prism import Prism
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.profiles.analysis import analyse_line, analyse_profile
from wavelet_sources.algorithms.profiles.convergence import converge
from wavelet_sources.algorithms.profiles.profile import Profile
from wavelet_sources.algorithms.profiles.ridges import trace_ridges
from wavelet_sources.algorithms.profiles.section import profile_section
from wavelet_sources.algorithms.published.along_profile import index_slope, published_profile
from wavelet_sources.algorithms.published.on_grid import published_sources
from wavelet_sources.algorithms.published.procedure import Constants, Method, Procedure
from wavelet_sources.algorithms.results.source import Source
from wavelet_sources.algorithms.sources.search import detect
from wavelet_sources.algorithms.transform.wavelets import Wavelet

KM = 1000.0
MAGNETIC = Field.MAGNETIC
PEAK_SCALES = (8.9, 11.4, 14.6, 16.8, 19.7, 22.6, 25.4, 27.6, 31.0, 33.8, 36.6, 39.4, 42.3, 45.0, 47.9, 50.8)


def direction(inclination: float, declination: float) -> np.ndarray:
    dip, heading = np.radians([inclination, declination])
    return np.array([np.cos(dip) * np.sin(heading), np.cos(dip) * np.cos(heading), -np.sin(dip)])


def block(east: float, north: float, side: float, top: float, bottom: float, turn: float, dip: float = 4) -> Prism:
    """A square prism, in km, magnetised with 2.6 A/m at `turn` degrees from the field's declination of 0."""
    weights = 100 * 2.6 * magnetic_weights(direction(dip, 0), direction(dip, turn))
    return Prism(
        MAGNETIC, east * KM, north * KM, top * KM, tuple(weights), (bottom - top) * KM, side * KM, side * KM, 0
    )


def sphere(east: float, north: float, depth: float, radius: float, dip: float = 4) -> Prism:
    """A sphere, as the small cube of equal moment."""
    cube = block(east, north, 0.1, depth - 0.05, depth + 0.05, 0, dip)
    return cube.weighted(np.multiply(cube.weights, 4 / 3 * np.pi * (radius / 0.1) ** 3))


def survey(bodies: Sequence[Prism], cell: float, side: float = 100) -> Grid:
    axis = np.arange(round(side / cell) + 1) * cell * KM
    return Grid(np.sum([body.anomaly(*np.meshgrid(axis, axis)) for body in bodies], axis=0), cell * KM, cell * KM)


THREE_BODIES = {
    "prism": block(50, 70, 6, 1, 5, 15),
    "sphere": sphere(40, 40, 4.5, 3),
    "sheet": block(60, 50, 10, 2, 3, -15),
}
ADJACENT = {"sphere": sphere(40, 40, 6, 4), "prism": block(40, 53, 6, 2, 7, 15), "sheet": block(53, 53, 8, 3, 5, -15)}


def three_bodies() -> Grid:
    grid = survey(list(THREE_BODIES.values()), 2)
    grid.values[:] += np.random.default_rng(0).uniform(-4, 4, grid.values.shape)
    return grid


def matched(sources: Sequence[Source], bodies: dict[str, Prism]) -> list[Source | None]:
    """For each body the nearest source, if one lies within 6 km."""
    away = [[np.hypot(source.x - body.x, source.y - body.y) for source in sources] for body in bodies.values()]
    return [sources[int(np.argmin(row))] if min(row, default=np.inf) < 6 * KM else None for row in away]


def sphere_slope() -> tuple[float, float]:
    """β over a sphere at 3 km: from the profile at scales of 1 to 8 samples, and by the default on the map."""
    grid = survey([sphere(15, 15, 3, 0.1, dip=90)], 0.5, 30)
    section = profile_section(Profile(grid.values[30], grid.dx), Wavelet.POISSON_HARDY)
    best = analyse_line(Survey.from_grid(grid), np.array([(0, 15), (30, 15)]) * KM).picks[0]
    return index_slope(section, 15 * KM, 3 * KM, grid.dx, 8 * grid.dx).slope, -best.source.si - 3


def cylinder_depth() -> tuple[float, float]:
    """Depth in km of a cylinder at 5 km: from converging lines alone, and by the default."""
    values = Line(MAGNETIC, 30 * KM, 0, 5 * KM, (1e9, 0), 2, 0).anomaly(np.arange(61) * KM, np.zeros(61))
    section = profile_section(Profile(values, KM), Wavelet.POISSON_HARDY)
    lines = converge(section, trace_ridges(section).at_least(6))
    return lines.depth[lines.misfit.argmin()] / KM, analyse_profile(section.profile).picks[0].source.depth / KM


def peak_scale(depth: float) -> float:
    """The Farshad–Sailhac peak scale, in cells of 0.2 km, on the north–south profile over a sphere."""
    north = np.arange(501) * 200.0
    profile = Profile(sphere(0, 50, depth, 1.2).anomaly(0 * north, north), 200.0)
    return published_profile(profile, MAGNETIC, Procedure(Method.FARSHAD_SAILHAC)).picks[0].source.scale / 200


def table(title: str, header: Sequence[str], rows: Iterator[Sequence[Any]] | Sequence[Sequence[Any]]) -> None:
    print(f"\n{title}\n\n| " + " | ".join(header) + " |\n|" + "---|" * len(header))
    for row in rows:
        print(
            "| " + " | ".join("–" if cell is None else str(cell).replace("-", "−") for cell in row) + " |", flush=True
        )


def figures(sources: Sequence[Source | None], name: str, unit: float = KM, digits: int = 1) -> str:
    values = [getattr(source, name, None) for source in sources]
    return ", ".join("–" if value is None else f"{value / unit:.{digits}f}" for value in values)


def depth_errors(depths: Sequence[float | None]) -> str:
    return ", ".join(
        "–" if depth is None else f"{100 * abs(depth / body.depth - 1):.1f}"
        for depth, body in zip(depths, ADJACENT.values())
    )


def single_sources() -> None:
    (slope, default_slope), (lines, default_depth) = sphere_slope(), cylinder_depth()
    rows = [
        ("Sphere at 3 km: slope β", "-6", "-6.3", f"{slope:.2f}", f"{default_slope:.2f}"),
        ("Sphere at 3 km: index N", 3, "≈ 3", f"{-slope - 3:.2f}", f"{-default_slope - 3:.2f}"),
        ("Cylinder at 5 km: depth (km)", 5, 5, f"{lines:.2f}", f"{default_depth:.2f}"),
    ]
    table("Single sources", ("Quantity", "True", "Published", "Ours, published method", "Ours, default"), rows)


def spheres() -> Iterator[Sequence[Any]]:
    for step, published in enumerate(PEAK_SCALES):
        depth = 1.5 + step / 2
        scale, grid = peak_scale(depth), survey([sphere(50, 50, depth, 1.2)], 0.2)
        found = [
            published_sources(grid, MAGNETIC, Method.FARSHAD_SAILHAC, constants)[:1]
            for constants in reversed(Constants)
        ]
        yield (
            depth,
            published,
            f"{scale:.1f}",
            *(figures(one, "depth", digits=2) for one in (*found, detect(grid, MAGNETIC)[:1])),
        )


def model_rows(grid: Grid, bodies: dict[str, Prism], method: Method, exponent: float) -> list[list[Source | None]]:
    """What the published constants, the derived constants and the default find for each body."""
    found = [published_sources(grid, MAGNETIC, method, constants, exponent) for constants in reversed(Constants)]
    return [matched(sources, bodies) for sources in (*found, detect(grid, MAGNETIC))]


def with_papers_indices(sources: Sequence[Source | None], procedure: Procedure, indices: Sequence[float]) -> list[Any]:
    return [source and procedure.depth(source.scale, index) for source, index in zip(sources, indices)]


def models() -> None:
    header = ("Quantity", "True", "Published", "Ours, published constants", "Ours, derived constants", "Ours, default")
    found = model_rows(three_bodies(), THREE_BODIES, Method.FARSHAD_SAILHAC, 0)
    given = with_papers_indices(found[0], Procedure(Method.FARSHAD_SAILHAC, Constants.PUBLISHED), (1.7, 3.0, 1.2))
    rows: list[Sequence[Any]] = [
        ("Index N", None, "1.7, 3.0, 1.2", *(figures(sources, "si", 1) for sources in found)),
        ("Depth (km)", "3.0, 4.5, 2.5", "3.1, 4.6, 2.6", *(figures(sources, "depth") for sources in found)),
        (
            "Depth, given the paper's N (km)",
            None,
            "3.1, 4.6, 2.6",
            ", ".join(f"{z / KM:.1f}" for z in given),
            None,
            None,
        ),
        ("Size (km)", "6, 6, 10", "6.0, 5.8, 10.0", *(figures(sources, "width") for sources in found)),
    ]
    table("Three bodies: " + ", ".join(THREE_BODIES), header, rows)

    rows, grid = [], survey(list(ADJACENT.values()), 2)
    for exponent, errors, scales in (
        (0, "26.6, 30.8, 25.1", "3.00, 3.12, 4.98"),
        (0.9, "3.5, 6.9, 4.5", "1.88, 1.80, 2.61"),
    ):
        found = model_rows(grid, ADJACENT, Method.POISSON_HARDY, exponent)
        given = with_papers_indices(found[0], Procedure(Method.POISSON_HARDY, Constants.PUBLISHED, exponent), (3, 2, 1))
        ours = (depth_errors([getattr(source, "depth", None) for source in sources]) for sources in found)
        rows += [
            (f"n = {exponent}: peak scale (cells)", None, scales, figures(found[0], "scale", grid.dx, 2), None, None),
            (f"n = {exponent}: depth error (%)", None, errors, *ours),
            (f"n = {exponent}: the same, given the paper's N", None, errors, depth_errors(given), None, None),
        ]
    rows.append(("Index N", None, "3, 2, 1", *(figures(sources, "si", 1) for sources in found)))
    rows.append(("Size (km)", "8, 6, 8", "7.8, 6.0, 7.8", *(figures(sources, "width") for sources in found)))
    table("Adjacent bodies: " + ", ".join(ADJACENT), header, rows)


def main() -> None:
    single_sources()
    scales = ("Depth (km)", "Published a_m", "Our a_m")
    table("Spheres", (*scales, "Depth, published constants", "Depth, derived constants", "Depth, default"), spheres())
    models()


if __name__ == "__main__":
    main()
