"""Each line as a row of stations, and as one lineament."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..field import Field
from ..lineaments.courses import Courses
from ..lineaments.estimates import station_columns
from ..progress import Progress
from ..results.lineament import Lineament
from ..results.reference import Reference
from ..results.source import Source
from .explained import LevelLines
from .flags import words
from .level import lattice_origin

_WIDEST = 1.95  # depths between stations
_BEYOND = 0.95  # a line's ends count as stations this many depths farther out
_LINES_IN_A_BATCH = 500  # a national survey has a million stations, whose objects are best made a few at a time


@dataclass(frozen=True, eq=False)
class Course:
    """A line's vertices as rows of map x, y and depth below the sensor, and its length in metres."""

    vertices: np.ndarray
    length: float


@dataclass(frozen=True, eq=False)
class Batch:
    """Some whole lines: the attributes of their stations, as `sources_from` takes them, and the course by `line_id`."""

    columns: dict[str, np.ndarray]
    courses: dict[int, Course]


def batches_of(levels: Sequence[LevelLines], field: Field, progress: Progress) -> Iterator[Batch]:
    """All lines on the map, numbered from 1 on."""
    before = 0
    for level in progress.each(levels):
        vertices, to_map = level.vertices, level.georeference.to_map
        traces, depth = vertices.lines.traces, vertices.lines.measures.mean_depth
        at = _places(traces, depth, lattice_origin(level.georeference))
        rows, index = np.rint(at).astype(int), np.arange(len(traces))
        columns = station_columns(vertices.lines, field, vertices.cell, vertices.azimuth)
        columns = {name: values[rows] for name, values in columns.items()}
        columns["x"], columns["y"] = to_map(np.interp(at, index, traces.x), np.interp(at, index, traces.y))
        columns["line_id"] = traces.line[rows] + before + 1
        columns["flags"] = np.array([words(bits) for bits in vertices.flags[rows].tolist()], object)
        places = np.split(np.column_stack([*to_map(traces.x, traces.y), depth * vertices.cell]), traces.starts[1:])
        courses = list(enumerate(map(Course, places, _lengths(level).tolist()), before + 1))
        for first in range(0, len(courses), _LINES_IN_A_BATCH):
            some = dict(courses[first : first + _LINES_IN_A_BATCH])
            own = slice(*np.searchsorted(columns["line_id"], [min(some), max(some) + 1]))
            yield Batch({name: values[own] for name, values in columns.items()}, some)
        before += len(courses)


def lineaments_of(stations: Sequence[Source], courses: Mapping[int, Course], reference: Reference) -> list[Lineament]:
    """One for each `line_id` among the stations."""
    by_line = defaultdict(list)
    for station in stations:
        by_line[station.line_id or 0].append(station)
    places = np.vstack([course.vertices for course in courses.values()])
    heights = reference.sensor_at(places[:, 0], places[:, 1])[1]
    places[:, 2] -= np.where(np.isnan(heights), reference.sensor_height, heights)
    referred = dict(zip(courses, np.split(places, np.cumsum([len(course.vertices) for course in courses.values()]))))
    return [_summary(n, own, replace(courses[n], vertices=referred[n])) for n, own in by_line.items()]


def _summary(number: int, stations: list[Source], course: Course) -> Lineament:
    """Medians over the stations. What under half of them have, such as a width or a flag, the line has not."""

    def usual(name: str) -> float | None:
        known = sorted(value for station in stations if (value := getattr(station, name)) is not None)
        return known[len(known) // 2] if 2 * len(known) >= len(stations) else None

    def mean_angle(angles: list[float], period: int) -> float:
        return float(np.angle(np.exp(2j * np.pi / period * np.array(angles)).sum()) / (2 * np.pi) * period % period)

    flags = Counter(flag for station in stations if station.flags for flag in station.flags.split(","))
    dips = [station.dip_dir for station in stations if station.dip_dir is not None]
    depth, error, index, quality, amplitude = (
        usual(n) or 0.0 for n in ("depth", "depth_err", "si", "quality", "amplitude")
    )
    if error > abs(depth):
        flags["vague"] = len(stations)
    return Lineament(
        number,
        Counter(station.shape for station in stations).most_common(1)[0][0],
        depth,
        error,
        index,
        mean_angle([station.strike or 0 for station in stations], 180),
        course.length,
        quality,
        amplitude,
        width=usual("width"),
        dip_dir=mean_angle(dips, 360) if 2 * len(dips) >= len(stations) else None,
        elevation=usual("elevation"),
        flags=",".join(flag for flag, count in flags.items() if 2 * count >= len(stations)) or None,
        course=course.vertices,
    )


def _lengths(level: LevelLines) -> np.ndarray:
    traces, georeference = level.vertices.lines.traces, level.georeference
    sizes = np.array([georeference.cell_size(traces.x[i], traces.y[i]) for i in (traces.starts + traces.ends) // 2])
    dx, dy = sizes[traces.line].T
    return np.bincount(traces.line, replace(traces, x=traces.x * dx, y=traces.y * dy).steps)


def _places(traces: Courses, depth: np.ndarray, origin: tuple[int, int]) -> np.ndarray:
    """Where the stations lie, as vertex numbers with a fraction.

    They are where a line crosses the rows or columns of a lattice, one to two depths apart. It is the map's, so
    a station stays where it is wherever the line, or the survey, happens to end.
    """
    before = np.flatnonzero(traces.neighbours[1] > np.arange(len(traces)))
    x, y = traces.x + origin[1], traces.y + origin[0]
    wide = np.abs(x[before + 1] - x[before]) > np.abs(y[before + 1] - y[before])
    start, end = (np.where(wide, x[rows], y[rows]) for rows in (before, before + 1))
    spacing = 2 ** np.floor(
        np.log2(_WIDEST * depth[before] * np.abs(end - start) / (traces.steps[before + 1] + 1e-9) + 0.1)
    )
    first, last = np.floor(np.minimum(start, end) / spacing), np.floor(np.maximum(start, end) / spacing)
    counts = (last - first).astype(int)
    step = np.repeat(np.arange(len(before)), counts)
    crossed = (first[step] + 1 + np.arange(len(step)) - (np.cumsum(counts) - counts)[step]) * spacing[step]
    at = np.sort(before[step] + (crossed - start[step]) / (end - start)[step])
    # Where a line turns from rows to columns, stations may crowd or leave a gap.
    run = np.cumsum(traces.steps / depth) + 1e3 * traces.line
    places = np.interp(at, np.arange(len(traces)), run)
    places = places[np.diff(places, prepend=-np.inf) > 0.4]
    tips = np.unique(np.r_[run[traces.starts] - _BEYOND, places, run[traces.ends] + _BEYOND])
    wanting = np.flatnonzero((np.diff(tips) > _WIDEST) & (np.diff(tips) < 500))
    pieces = np.ceil(np.diff(tips)[wanting] / _WIDEST).astype(int)
    filling = [np.linspace(tips[i], tips[i + 1], count + 1)[1:-1] for i, count in zip(wanting, pieces)]
    return np.interp(np.sort(np.concatenate([places, *filling])), run, np.arange(len(traces)))
