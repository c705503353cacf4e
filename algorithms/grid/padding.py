"""Values that stand where a raster has no data, whatever they are: zeros outside a clip, or a null that was rescaled.

A measured field hardly ever repeats one value, and where it does, it runs into it smoothly.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

REACH = 4
"""Cells around a window that `Padding.cells` needs to see."""

_FEWEST_CELLS = 8
_FEWEST_LEVELS = 16  # a raster with fewer is a block model or a mask, and all of it is flat
_MOST_VALUES = 4
_COMMONER = 4  # than the values next to it
_ROUNDING_STEPS = 2.5
_CLIFF = 4
# Resampling spreads a cliff over some cells, so the field is also compared this far from an area.
_SPREADS = (1, 4, 12)
# A null that is no longer one value, after lossy storage or the removal of a trend.
_BLUR, _BLURRED_CLIFF, _LEAST_NULL, _GREATEST_FIELD = 0.01, 50, -900.0, 9e4
_SQUARE = np.ones((3, 3), bool)


@dataclass(frozen=True)
class Padding:
    """The values from `low` to `high`. With `areas_only` they are also measured, so thin strings of them are data."""

    low: float
    high: float
    areas_only: bool = False

    def cells(self, values: np.ndarray) -> np.ndarray:
        marked = values == self.low if self.low == self.high else (values >= self.low) & (values <= self.high)
        if not (self.areas_only and marked.any()):
            return marked
        return ndimage.binary_dilation(_inside(marked), _SQUARE, REACH - 1, mask=marked)


def find_paddings(patches: Sequence[np.ndarray]) -> list[Padding]:
    """The paddings in samples of a raster."""
    levels, counts = np.unique(np.concatenate([patch[np.isfinite(patch)] for patch in patches]), return_counts=True)
    if len(levels) < _FEWEST_LEVELS:
        return []
    rounding = float(np.median(np.diff(levels)))
    beside = ndimage.maximum_filter(counts, footprint=np.arange(-3, 4) != 0, mode="constant")
    # A straight body repeats every value along its strike. Only zero and far-off values need not beat those too.
    usual = np.partition(counts, -_FEWEST_LEVELS // 2)[-_FEWEST_LEVELS // 2]
    gaps = np.r_[np.inf, np.diff(levels), np.inf]
    suspect = (levels == 0) | (np.minimum(gaps[:-1], gaps[1:]) > np.ptp(levels) / 2)
    common = np.flatnonzero((counts >= _FEWEST_CELLS) & (counts > _COMMONER * np.maximum(beside, usual * ~suspect)))
    common = common[np.argsort(-counts[common])][:_MOST_VALUES]
    found = []
    for index in sorted({*common, *_flat_zero(levels, patches)}):
        padding = Padding(levels[index], levels[index], areas_only=beside[index] >= _FEWEST_CELLS)
        if _is_padding(padding, patches, rounding, is_extreme=index in (0, len(levels) - 1)):
            found.append(padding)
            counts[index] = 0
    return found + _blurred_null(levels[counts > 0], counts[counts > 0], patches)


def _flat_zero(levels: np.ndarray, patches: Sequence[np.ndarray]) -> list[int]:
    """The index of zero, if it covers areas and the values next to it do not: a hole in a large, rounded raster."""

    def area(index: int) -> int:
        return sum(np.count_nonzero(_inside(patch == levels[index])) for patch in patches)

    zeros = np.flatnonzero(levels[1:-1] == 0) + 1
    return [at for at in zeros if area(at) >= _FEWEST_CELLS + _COMMONER * max(area(at - 1), area(at + 1))]


def _is_padding(padding: Padding, patches: Sequence[np.ndarray], rounding: float, is_extreme: bool) -> bool:
    marks = [padding.cells(patch) for patch in patches]
    is_area = any(_inside(marked).any() for marked in marks)
    jumps, _ = _approach(patches, marks, 1)
    if not jumps.size:
        return is_area  # the samples miss its outline, or no-data parts it from the field
    if jumps.mean() < _ROUNDING_STEPS * rounding:
        return False  # a terrace of rounded values
    # Zero or the mean may lie at the level of the field, with no cliff. An extreme could be an instrument's limit.
    if is_area and not is_extreme:
        return True
    return any(_is_cliff(patches, marks, spread, _CLIFF) for spread in _SPREADS[: None if is_area else 1])


def _blurred_null(levels: np.ndarray, counts: np.ndarray, patches: Sequence[np.ndarray]) -> list[Padding]:
    """The values about the commonest of the very low ones, if they are an area far below the rest."""
    if not (levels.size and levels[0] <= _LEAST_NULL):
        return []
    rest = levels > levels[0] / 2
    null = np.median(np.repeat(levels[~rest], counts[~rest]))
    padding = Padding(null * (1 + _BLUR), null * (1 - _BLUR))
    if not rest.any() or not np.average(levels[rest], weights=counts[rest]) < _GREATEST_FIELD:
        return []
    marks = [padding.cells(patch) for patch in patches]
    if not any(_inside(marked).any() for marked in marks):
        return []
    return [padding] if any(_is_cliff(patches, marks, spread, _BLURRED_CLIFF) for spread in _SPREADS) else []


def _is_cliff(patches: Sequence[np.ndarray], marks: Sequence[np.ndarray], spread: int, ratio: float) -> bool:
    jumps, slopes = _approach(patches, marks, spread)
    if spread == 1 and slopes.size < jumps.size / 4:  # the data are strings of cells: take the slope along them
        data = [np.where(marked, np.nan, patch) for patch, marked in zip(patches, marks)]
        slopes = np.abs(np.concatenate([np.diff(part, axis=axis).ravel() for part in data for axis in (0, 1)]))
        slopes = slopes[np.isfinite(slopes)]
    return bool(jumps.size and slopes.size and np.median(jumps) > ratio * np.median(slopes))


def _approach(patches: Sequence[np.ndarray], marks: Sequence[np.ndarray], spread: int) -> tuple[np.ndarray, np.ndarray]:
    """How much the field changes over the first `spread` cells out of the marked ones, and over the next as many."""
    jumps, slopes = [], []
    for patch, marked in zip(patches, marks):
        for turn in range(4):
            values, mark = np.rot90(patch, turn), np.rot90(marked, turn)
            rows, cols = np.nonzero((mark & ~np.roll(mark, -1, axis=1))[:, : -2 * spread])
            near, far = (
                np.where(mark[rows, at], np.nan, values[rows, at]) for at in (cols + spread, cols + 2 * spread)
            )
            jumps.append(near - values[rows, cols])
            slopes.append(far - near)
    jump, slope = np.abs(np.concatenate(jumps)), np.abs(np.concatenate(slopes))
    return jump[np.isfinite(jump)], slope[np.isfinite(slope)]


def _inside(marked: np.ndarray) -> np.ndarray:
    """The cells whose eight neighbours are marked too."""
    return ndimage.binary_erosion(marked, _SQUARE, border_value=1)
