"""The work on one tile, from its values to sources in metres. It needs no file, so any executor can do it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..compact.estimates import compact_sources
from ..compact.findings import Findings
from ..compact.strength import direction, strengths
from ..grid.grid import Grid
from ..lineaments.stages import Lines
from ..progress import SILENT, Progress
from ..results.source import Source
from ..rows import Rows
from ..transform.flights import NO_FLIGHTS, flights_of
from ..transform.ground import Ground
from ..transform.spectrum import best_plane
from .competition import leaving
from .detector import explain
from .flags import body_flags, line_flags
from .settings import Settings

_FLAT = 1e-7  # variation, as a share of the values' size, that single precision would already lose


@dataclass(frozen=True, eq=False)
class TileInput:
    """`origin` and `relief` are as for a `Ground`, but in metres. `bearing` turns the grid to the map's north.

    `line_spacing` and `jittered` are the survey's. If shallower sources were taken out, `before` is what the grid was.
    """

    grid: Grid
    origin: tuple[int, int] = (0, 0)
    relief: np.ndarray | None = None
    line_spacing: float | None = None
    bearing: float = 0.0
    jittered: bool = False
    before: np.ndarray | None = None
    largest_scale: float = Ground.largest_scale


@dataclass(frozen=True, eq=False)
class Vertices(Rows):
    """Lines that have left their tile: positions are columns and rows, and other lengths in cells of `cell` metres.

    `azimuth` is the direction of travel on the map, `leaving` marks an end that runs off the data, and `flags` holds
    each vertex's warnings as bits.
    """

    lines: Lines
    cell: np.ndarray
    azimuth: np.ndarray
    leaving: np.ndarray
    flags: np.ndarray


@dataclass(frozen=True, eq=False)
class TileResult:
    """Compact `sources` on the tile's grid, and their `bodies` in cells. A published method has only the first."""

    sources: Sequence[Source] = ()
    bodies: Findings | None = None
    vertices: Vertices | None = None


def search_tile(tile: TileInput, settings: Settings, progress: Progress = SILENT) -> TileResult:
    """The work is done in cells and standard deviations, so that no unit of length or field can matter."""
    if np.count_nonzero(tile.grid.valid) < 36 or min(tile.grid.values.shape) < 8:
        return TileResult()
    grid, gradiometer = tile.grid, settings.gradiometer
    grid, cell = replace(grid, values=gradiometer.field_from(grid)), grid.cell
    if settings.procedure:
        return TileResult(settings.procedure(grid, settings.field, progress))
    level, slope_x, slope_y = best_plane(grid)
    values = grid.values - (level + slope_x * grid.x) - slope_y * grid.y[:, None]
    unit = float(np.nanstd(values))
    if unit <= _FLAT * np.nanmax(np.abs(grid.values)):
        return TileResult()
    raw, stated = Grid(tile.grid.values, grid.dx / cell, grid.dy / cell), tile.line_spacing and tile.line_spacing / cell
    ground = Ground(
        replace(raw, values=values / unit),
        settings.field,
        tile.origin,
        None if tile.relief is None else ((tile.relief - tile.relief.mean()) / cell).astype(np.float32),
        flights_of(raw, tile.origin, stated) if tile.before is None else NO_FLIGHTS,
        tile.largest_scale,
    )
    before = None if tile.before is None else gradiometer.field_from(replace(grid, values=tile.before)) / unit
    bodies, lines = explain(ground, before, progress)
    bodies = replace(bodies, weights=bodies.weights * unit)
    sources = [
        source.scaled(cell, unit)
        for source in body_flags(compact_sources(bodies), bodies, lines, ground, tile.jittered)
    ]
    main = None
    if settings.inclination is not None and settings.declination is not None:
        main = direction(settings.inclination, settings.declination - tile.bearing)
    sources = [replace(s, **more) for s, more in zip(sources, strengths(bodies, cell, settings.unit, main))]
    vertices = _vertices(lines, ground, tile, unit) if lines else None
    return TileResult(sources, replace(bodies, covariance=np.zeros(len(bodies))), vertices)


def _vertices(lines: Lines, ground: Ground, tile: TileInput, unit: float) -> Vertices:
    traces, measures = lines.traces, lines.measures
    placed = Lines(
        replace(traces, x=traces.x / ground.grid.dx, y=traces.y / ground.grid.dy),
        replace(measures, factor=measures.factor * unit, amplitude=measures.amplitude * unit),
    )
    azimuth = 90 - np.degrees(traces.heading) + tile.bearing
    return Vertices(
        placed, np.full(len(lines), tile.grid.cell), azimuth, leaving(traces, ground), line_flags(lines, ground)
    )
