"""The windows' fits over a survey of any size, gathered from its tiles."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import replace
from functools import partial

import numpy as np

from ..field import Field
from ..grid.grid import Grid
from ..grid.survey import Survey
from ..grid.tiles import Tile, map_tiles, plan_tiles
from ..grid.window import Window
from ..progress import Progress
from ..transform.resolution import FlightLines
from .bands import Bands
from .lattice import BLOCK
from .windows import WIDTHS, Fits, filled_blocks, fit_windows, window_step

TILE_SIDE = 1500

_MARGIN = 160
_ALIGNMENT = BLOCK * window_step(WIDTHS[-1])  # tiles share their windows' centres
_DEEP_STEP, _DEEP_SIDE = 8, 32  # the reduction for windows too wide for a tile, and the least side worth it


def coarser(survey: Survey, step: int) -> Survey:
    """As `Survey.reduced`, but read when needed."""
    if step == 1:
        return survey

    def read(window: Window) -> np.ndarray:
        part = Window(window.row0 * step, window.row1 * step, window.col0 * step, window.col1 * step)
        return survey.crop(part.grown(0, survey.shape)).reduced(step).grid().values

    rows, cols = (-(-size // step) for size in survey.shape)
    return Survey(read, (rows, cols), survey.georeference.regridded(0, 0, step, step))


def survey_fits(
    survey: Survey,
    field: Field,
    lines: FlightLines | None,
    lift: np.ndarray | None,
    progress: Progress,
    executor: Executor | None = None,
    side: int = TILE_SIDE,
) -> tuple[list[Fits], np.ndarray]:
    """The fits in windows of all sizes, and which blocks have data. The `lines` and the `lift` are in cells."""
    fits, filled = _gathered(survey, Bands.of(field, lines), WIDTHS, lift, progress.part(0, 0.93), executor, side)
    if min(survey.shape) >= _DEEP_STEP * _DEEP_SIDE:
        wider = WIDTHS[1.1 * WIDTHS[-1] < _DEEP_STEP * WIDTHS]
        wider = wider[_DEEP_STEP * wider < min(survey.shape) / 3]
        reduced = survey.reduced(_DEEP_STEP, progress.part(0.93, 0.97))
        for fit in _gathered(reduced, Bands.of(field, None), wider, None, progress.part(0.97, 1), executor, side)[0]:
            deeper = fit.log_depth + np.float32(np.log(_DEEP_STEP))
            fits.append(replace(fit, width=fit.width * _DEEP_STEP, step=fit.step * _DEEP_STEP, log_depth=deeper))
    return fits, filled


def _gathered(
    survey: Survey,
    bands: Bands,
    widths: np.ndarray,
    lift: np.ndarray | None,
    progress: Progress,
    executor: Executor | None,
    side: int,
) -> tuple[list[Fits], np.ndarray]:
    def task(tile: Tile) -> partial[tuple[list[Fits], np.ndarray] | None]:
        near = None if lift is None else lift[_blocks(tile.padded, 1)]
        return partial(_work, survey.crop(tile.padded).grid(), bands, widths, near)

    def blank(step: int) -> np.ndarray:
        return np.zeros([-(-size // (BLOCK * step)) for size in survey.shape], np.float32)

    fits = [
        Fits(width, step, blank(step), blank(step)) for width, step in zip(widths.tolist(), map(window_step, widths))
    ]
    filled = blank(1).astype(bool)
    for tile, found in map_tiles(task, _tiles(survey, side), progress, executor):
        if found:
            filled[_blocks(tile.core, 1)] = found[1][_blocks(tile.inner, 1)]
            for whole, part in zip(fits, found[0]):
                core, inner = _blocks(tile.core, part.step), _blocks(tile.inner, part.step)
                whole.log_depth[core], whole.information[core] = part.log_depth[inner], part.information[inner]
    return fits, filled


def _work(
    grid: Grid, bands: Bands, widths: np.ndarray, lift: np.ndarray | None, progress: Progress
) -> tuple[list[Fits], np.ndarray] | None:
    filled = filled_blocks(grid)
    return (fit_windows(grid, bands, widths, lift, progress), filled) if filled.any() else None


def _tiles(survey: Survey, side: int) -> list[Tile]:
    def aligned(edge: int, size: int) -> int:
        return edge if edge == size else edge // _ALIGNMENT * _ALIGNMENT

    (rows, cols), oblong = survey.shape, min(max(survey.cell_size) / min(survey.cell_size), 3)
    cores = [
        Window(aligned(core.row0, rows), aligned(core.row1, rows), aligned(core.col0, cols), aligned(core.col1, cols))
        for core in (tile.core for tile in plan_tiles(survey, side, 0))
    ]
    margin = round(_MARGIN * oblong / _ALIGNMENT) * _ALIGNMENT
    return [Tile(core, core.grown(margin, survey.shape)) for core in cores]


def _blocks(window: Window, step: int) -> tuple[slice, ...]:
    return tuple(slice(part.start // (BLOCK * step), -(-part.stop // (BLOCK * step))) for part in window.slices)
