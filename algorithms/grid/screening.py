"""Checks that every anomaly raster passes on its way in."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .blanks import Blanks
from .dummies import extremes
from .jitter import is_jittered
from .survey import Survey
from .window import Window

SMALLEST_SIDE = 8
# Australia at 40 m, among the largest national compilations, is a little less.
MOST_CELLS = 10**10

_READ_WHOLE = 2**22
_PATCH, _PATCHES_A_SIDE = 256, 7
# Data along lines: crossed by a row or a column, they come in several short runs, and fill little of the way.
_FEWEST_RUNS, _LONGEST_RUN, _MOST_COVER = 3, 4, 0.55


def screened(survey: Survey, progress: Progress = SILENT, smallest_side: int = SMALLEST_SIDE) -> Survey:
    """The survey without its undeclared blanks. Raises `InputError` if it is too small, too large, empty or constant.

    What else would mislead goes to `progress.warn`. A large raster is judged from samples, so any size is cheap.
    """
    _check_size(survey.shape, smallest_side)
    patches = _samples(survey, progress)
    whole = patches[0].shape == survey.shape
    blanks = Blanks(patches, progress.warn)
    patches = [blanks.removed(patch, whole) for patch in patches]
    if whole:
        survey = replace(survey, read=lambda window: patches[0][window.slices].copy())
    else:
        survey = replace(survey, read=partial(blanks.read, survey))
    if _is_along_lines(patches):
        progress.warn(
            tr(
                "The raster has data only along flight lines or at stations, with gaps of no-data between them, so "
                "sources will be missed or wrong. Interpolate it first: grid the readings with gridpoints."
            )
        )
    elif is_jittered(patches) and survey.oversampling == 1:
        survey = replace(survey, jittered=True)
        progress.warn(
            tr(
                "The raster was resampled by nearest neighbour, which is Warp's default. That leaves steps in the "
                "field, and spoils depths. Use the original grid, in its own CRS, or resample it by cubic convolution."
            )
        )
    return survey


def _check_size(shape: tuple[int, int], smallest_side: int) -> None:
    rows, cols = shape
    if min(rows, cols) < smallest_side:
        raise InputError(
            tr("The raster is too small: {cols} × {rows} cells. Use one of at least {least} × {least} cells.").format(
                cols=cols, rows=rows, least=smallest_side
            )
        )
    if rows * cols > MOST_CELLS:
        raise InputError(
            tr(
                "The raster is too large: {cols} × {rows} cells, and the limit is {most} billion. "
                "Choose a part of it with EXTENT (Limit to extent, or --extent in the command)."
            ).format(cols=cols, rows=rows, most=MOST_CELLS // 10**9)
        )


def _samples(survey: Survey, progress: Progress) -> list[np.ndarray]:
    """All of a small raster, or patches spread over a large one. Between them they hold two different values."""
    rows, cols = survey.shape
    if rows * cols <= _READ_WHOLE:
        windows, strips = [Window.whole(survey.shape)], []
    else:
        windows = [Window(*down, *along) for down, along in product(_spans(rows), _spans(cols))]
        strips = survey.strips()
    patches = [survey.read(window) for window in progress.part(0, 0.5).each(windows)]
    lowest, highest = extremes(
        np.array([limit for patch in patches for limit in extremes(patch) if np.isfinite(limit)])
    )
    for strip in progress.part(0.5, 1).each(strips):
        if lowest < highest:
            break
        if not survey.is_empty(strip):
            values = survey.read(strip)
            low, high = extremes(values)
            lowest, highest = min(lowest, low), max(highest, high)
            patches += [values] * bool(lowest < highest)
    if lowest > highest:
        raise InputError(tr("The raster is empty: every cell is no-data. Check the band and its no-data value."))
    if lowest == highest:
        raise InputError(
            tr("The raster is constant: every cell is {value:g}. Choose the band that holds the anomaly.").format(
                value=lowest
            )
        )
    return patches


def _spans(size: int) -> list[tuple[int, int]]:
    starts = np.linspace(0, max(size - _PATCH, 0), min(_PATCHES_A_SIDE, max(size // _PATCH, 1)))
    return [(start, min(start + _PATCH, size)) for start in starts.astype(int).tolist()]


def _is_along_lines(patches: list[np.ndarray]) -> bool:
    masks = [np.isfinite(patch) for patch in patches]
    for views in (masks, [mask.T for mask in masks]):
        crossings = runs = cells = way = 0
        for view in views:
            valid = view[view.any(axis=1)]
            crossings += len(valid)
            runs += np.count_nonzero(valid[:, 0]) + np.count_nonzero(valid[:, 1:] & ~valid[:, :-1])
            cells += np.count_nonzero(valid)
            way += valid.size - valid.argmax(axis=1).sum() - valid[:, ::-1].argmax(axis=1).sum()
        if runs >= _FEWEST_RUNS * crossings and cells <= min(_LONGEST_RUN * runs, _MOST_COVER * way):
            return True
    return False
