"""The field that detected sources explain."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..compact.canvas import field_of
from ..grid.georeference import Georeference
from ..grid.grid import Grid
from ..grid.survey import Survey, block_mean
from ..grid.tiles import even_tiles
from ..grid.window import Window
from ..lineaments.field import line_field
from ..progress import SILENT, Progress
from ..transform.ground import sampled
from .competition import prolonged
from .level import TileBodies
from .settings import Settings
from .tile import Vertices

_TILE_SIDE = 1536
_LINE_MARGIN = 256
_WELL_FITTED = 0.3  # the misfit beyond which a body is only part of the geology, and stays in a coarser level


@dataclass(frozen=True, eq=False)
class LevelLines:
    """The lines of one level, on the cells that `georeference` describes."""

    vertices: Vertices
    georeference: Georeference

    @property
    def count(self) -> int:
        return len(self.vertices.lines.traces.starts)

    def on(self, survey: Survey) -> np.ndarray:
        """The column and row of each vertex on a survey."""
        traces = self.vertices.lines.traces
        return np.column_stack(survey.georeference.to_cell(*self.georeference.to_map(traces.x, traces.y)))


@dataclass(frozen=True, eq=False)
class Detections:
    bodies: Sequence[TileBodies]
    lines: Sequence[LevelLines]
    settings: Settings


def explained_windows(
    survey: Survey, found: Detections, progress: Progress = SILENT
) -> Iterator[tuple[Window, np.ndarray, np.ndarray]]:
    """Windows of the survey or of any part of it, each with the sources' field, as measured, and what is left over."""
    tiles = even_tiles(survey.shape, _TILE_SIDE, 64 if found.settings.measured else 0)
    for done, tile in enumerate(tiles):
        here, part = progress.part(done / len(tiles), (done + 1) / len(tiles)), survey.crop(tile.padded)
        field = _bodies_on(part, found.bodies, found.settings, here.part(0, 0.7))
        for level in found.lines:
            field += _lines_on(part, level, here.part(0.85, 0.85))
        field = found.settings.gradiometer.reading_of(Grid(field, *part.cell_size))[tile.inner.slices]
        values = survey.read(tile.core)
        yield tile.core, np.where(np.isnan(values), np.nan, field), values - field


def without_bodies(
    reduced: Survey, step: int, tiles: Sequence[TileBodies], settings: Settings, progress: Progress
) -> Survey:
    """Means of blocks of `step` cells, less those of the fields of the bodies that were found on these cells."""
    tiles = [replace(tile, bodies=tile.bodies[tile.bodies.verdict.misfit < _WELL_FITTED]) for tile in tiles]
    field = _bodies_on(reduced, tiles, settings, progress.part(0, 0.5))
    for tile in progress.part(0.5, 1).each([tile for tile in tiles if tile.bodies]):
        # Near a source, the mean of a block is not the value at its centre.
        places = tile.georeference.to_map(tile.bodies.x / tile.dx, tile.bodies.y / tile.dy)
        cols, rows = reduced.georeference.to_cell(*places)
        blocks = Window(int(rows.min()), int(rows.max()) + 1, int(cols.min()), int(cols.max()) + 1).grown(
            12, field.shape
        )
        near = reduced.crop(blocks)
        cells = replace(
            near,
            shape=(near.shape[0] * step, near.shape[1] * step),
            georeference=near.georeference.regridded(0, 0, 1 / step, 1 / step),
        )
        fine = _bodies_on(cells, [tile], settings, SILENT)
        field[blocks.slices] += block_mean(fine, step) - fine[step // 2 :: step, step // 2 :: step]
    field = settings.gradiometer.reading_of(Grid(field, *reduced.cell_size))
    return Survey.from_array(reduced.read(Window.whole(reduced.shape)) - field, reduced.georeference)


def _bodies_on(survey: Survey, tiles: Sequence[TileBodies], settings: Settings, progress: Progress) -> np.ndarray:
    field, relief = np.zeros(survey.shape), settings.reference.sensor_on(survey)
    for done, tile in enumerate(tiles):
        (col, row), step = _placing(survey, tile.georeference)
        dx, dy, bodies = tile.dx * step, tile.dy * step, tile.bodies.shifted(-col * tile.dx, -row * tile.dy)
        sensor = None if relief is None else sampled(relief * (step / max(survey.cell_size)), dx, dy)
        field += field_of(
            bodies, survey.shape, dx, dy, sensor, progress.part(done / len(tiles), (done + 1) / len(tiles))
        )
    return field


def _lines_on(survey: Survey, level: LevelLines, progress: Progress) -> np.ndarray | float:
    """Worked out on the level's own cells, and interpolated if those are the larger."""
    (col, row), step = _placing(survey, level.georeference)
    first = int(np.floor(row)) - 3, int(np.floor(col)) - 3
    shape = [int(size * step) + 8 for size in survey.shape]
    dx, dy = np.divide(survey.cell_size, max(survey.cell_size))
    traces = level.vertices.lines.traces
    traces = replace(traces, x=(traces.x - first[1]) * dx, y=(traces.y - first[0]) * dy)
    near = (np.abs(traces.x / dx - shape[1] / 2) < shape[1] / 2 + _LINE_MARGIN + 64) & (
        np.abs(traces.y / dy - shape[0] / 2) < shape[0] / 2 + _LINE_MARGIN + 64
    )
    if not near.any():
        return 0.0
    lines = replace(level.vertices.lines[near], traces=traces.where(near, 1))
    field = line_field(prolonged(lines, level.vertices.leaving[near]), shape, dx, dy, _LINE_MARGIN, progress)
    offset = [row - first[0], col - first[1]]
    return ndimage.affine_transform(field, np.diag([step, step]), offset, survey.shape, order=1 if step > 0.9 else 3)


def _placing(survey: Survey, other: Georeference) -> tuple[tuple[float, float], float]:
    """The column and row of a survey's first cell among other cells, and the size of its cells in those."""
    return other.to_cell(*survey.georeference.to_map(0, 0)), abs(
        survey.georeference.handedness / other.handedness
    ) ** 0.5
