"""Time and held-out error of `gridpoints` beside Harmonica's equivalent sources and Verde's spline. Needs both.

Every fifth line is held out. The others are given the best of their settings, as judged by those same lines.
"""

from __future__ import annotations

import argparse
import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import checkout  # noqa: F401
import harmonica
import numpy as np
import pyproj
import verde
from scipy import ndimage
from wavelet_sources.algorithms.formats.tables.files import open_table
from wavelet_sources.algorithms.formats.tables.rows import read_rows
from wavelet_sources.algorithms.gridding.chain import grid_readings
from wavelet_sources.algorithms.gridding.coverage import Coverage
from wavelet_sources.algorithms.gridding.readings import Readings
from wavelet_sources.algorithms.gridding.tables import Columns, projection_for, table_readings

Method = Callable[[Readings, np.ndarray], np.ndarray]
WINDOW = 7000  # metres: the others solve one dense system, which cannot hold a whole survey


def mountains() -> Readings:
    """Dipoles 300–500 m below a drape over 600 m of relief, with 10 m of wander and 1 nT of error in each line."""
    random = np.random.default_rng(0)
    line, y = (axis.ravel() for axis in np.meshgrid(np.arange(36), np.arange(0, WINDOW, 25.0), indexing="ij"))
    x = 200 * line + 20 * np.sin(y / 700 + line)

    def drape(x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return 200 * np.sin(x / 1100) + 100 * np.cos(y / 600 + x / 2000)

    points = np.c_[x, y, drape(x, y) + random.normal(0, 10, 36)[line]]
    values = random.normal(0, 1, 36)[line] + random.normal(0, 0.5, len(x))
    for east, north, depth in random.uniform((500, 500, 300), (WINDOW - 500, WINDOW - 500, 500), (12, 3)):
        offset = points - (east, north, drape(east, north) - depth)
        far = np.linalg.norm(offset, axis=1)
        values += 100 * depth**3 * (3 * (offset @ (0, 0.5, -0.866)) ** 2 / far**2 - 1) / far**3
    return Readings(points, values, line)


def from_table(path: Path) -> Readings:
    table = open_table(path)
    columns = Columns().completed(table)
    rows = read_rows(table, columns.numbers, columns.labels, columns.placing)
    points = rows.positions
    if rows.degrees:
        points = np.column_stack(pyproj.Transformer.from_crs(4326, projection_for(points), True).transform(*points.T))
    return table_readings(columns, rows, points)


def windows(readings: Readings) -> Iterator[tuple[str, Readings]]:
    """Three squares along the survey's diagonal."""
    low, high = readings.xy.min(axis=0), readings.xy.max(axis=0)
    for name, share in (("south-west", 0.2), ("middle", 0.5), ("north-east", 0.8)):
        yield name, renumbered(readings[np.abs(readings.xy - low - share * (high - low)).max(axis=1) < WINDOW / 2])


def renumbered(part: Readings) -> Readings:
    return Readings(part.points, part.values, np.unique(np.asarray(part.lines), return_inverse=True)[1])


def ours(known: Readings, points: np.ndarray) -> np.ndarray:
    """Read off the grid, and so at the drape's height, not the reading's."""
    field = grid_readings(known).field
    values = field.grid().values
    nearest = ndimage.distance_transform_edt(np.isnan(values), return_distances=False, return_indices=True)
    return ndimage.map_coordinates(values[tuple(nearest)], field.georeference.to_cell(*points.T[:2])[::-1])


def equivalent_sources(spacing: float, depth: float, damping: float, known: Readings, at: np.ndarray) -> np.ndarray:
    blocks, mean = known.averaged(spacing / 3), known.values.mean()
    model = harmonica.EquivalentSources(damping=damping, depth=depth * spacing)
    return mean + model.fit(tuple(blocks.points.T), blocks.values - mean).predict(tuple(at.T))


def spline(spacing: float, damping: float, known: Readings, at: np.ndarray) -> np.ndarray:
    blocks, mean = known.averaged(spacing / 3), known.values.mean()
    return mean + verde.Spline(damping=damping).fit(tuple(blocks.xy.T), blocks.values - mean).predict(tuple(at.T[:2]))


def compare(name: str, readings: Readings) -> None:
    spacing, lines = Coverage(readings).spacing, np.asarray(readings.lines)
    held = lines % 5 == 2
    inner = np.abs(readings.xy - np.mean(np.quantile(readings.xy, (0, 1), axis=0), axis=0)).max(axis=1) < 0.42 * WINDOW
    # A tie line is crossed by the others, so it is no test of the ground between them.
    parallel = np.array([np.argmax(np.ptp(readings.xy[lines == line], axis=0)) for line in range(lines.max() + 1)])
    held &= parallel[lines] == np.median(parallel)
    known, test = readings[~held], readings[held & inner]
    methods: dict[str, list[Method]] = {
        "gridpoints": [ours],
        "Harmonica": [partial(equivalent_sources, spacing, depth, damp) for depth in (1.5, 3) for damp in (0.01, 1)],
        "Verde": [partial(spline, spacing, damping) for damping in (1e-10, 1e-7)],
    }
    for method, settings in methods.items():
        results = []
        for setting in settings:
            start = time.process_time()
            results.append((np.std(setting(known, test.points) - test.values), time.process_time() - start))
        error, seconds = min(results)
        print(f"{name:<12}{len(readings):>8} readings  {method:<12}{error:8.2f}{seconds:7.1f} s", flush=True)


def growth(readings: Readings) -> None:
    """The time for the southern quarter, the southern half and the whole of a survey."""
    for share in (0.25, 0.5, 1):
        part = renumbered(readings[readings.xy[:, 1] <= np.quantile(readings.xy[:, 1], share)])
        start = time.process_time()
        grid_readings(part)
        print(f"{len(part):>8} readings{time.process_time() - start:7.1f} s", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", nargs="?", type=Path, help="a real survey with lines, such as Osborne")
    table = parser.parse_args().table
    warnings.simplefilter("ignore")
    compare("mountains", mountains())
    if table:
        survey = from_table(table)
        for name, part in windows(survey):
            compare(name, part)
        growth(survey)


if __name__ == "__main__":
    main()
