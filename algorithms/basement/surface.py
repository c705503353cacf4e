"""One surface, with its error, from the fits in windows of all sizes. Lengths are in cells, on the smallest blocks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..progress import SILENT, Progress
from .lattice import BLOCK, block_sums, spread, widely_blurred
from .windows import DEPTHS_IN_WIDTH, Fits

_ENOUGH = 4.0  # information with which a window counts as having rocks of its own
_SUITED, _AGREED = 0.35, 0.4  # how far, in log depth, a window's size and its fit may be from the surface
_SMOOTHING, _GROWTH = 7.3, 0.3  # cells at a depth of one cell, and the power of the depth by which that grows
_SURROUNDINGS = 6  # widths of a window
_ROUNDS = 2


def joined(
    fits: Sequence[Fits], filled: np.ndarray, aspect: np.ndarray, progress: Progress = SILENT
) -> tuple[np.ndarray, np.ndarray]:
    """The log depth and its standard error. `aspect` is the cells, down and across, in the longer side of one."""
    per_cell, shape = aspect / BLOCK, filled.shape
    log_depth = _shallowest(fits, shape, per_cell)
    crowds = [_crowd(fit, filled, per_cell) for fit in fits]
    for turn in range(_ROUNDS):
        sums = np.zeros((6, *shape), np.float32)
        sums[0] = filled
        within = np.clip(log_depth, _suited(fits[0]), _suited(fits[-1]))
        for fit, crowd in zip(progress.part(turn / _ROUNDS, (turn + 1) / _ROUNDS).each(fits), crowds):
            if fit.information.any():
                miss, weight = (spread(part, fit.step, shape) for part in (fit.log_depth, fit.information))
                miss = miss - log_depth
                suits = np.exp(-np.minimum(((within - _suited(fit)) / _SUITED) ** 2 / 2, 9))
                weight = filled * weight * suits
                sums[1] += weight
                sums[2] += weight * miss**2
                weight /= 1 + (miss / _AGREED) ** 2
                sums[3] += weight
                sums[4] += weight * (log_depth + miss)
                sums[5] += weight * spread(crowd, fit.step, shape)
        widths = np.log(_SMOOTHING) + _GROWTH * log_depth
        cover, offered, squares, weight, total, crowd = (_smoothed(part, widths, per_cell) + 1e-9 for part in sums)
        log_depth = (total + 1e-6 * log_depth) / (weight + 1e-6)
    return log_depth, _error(log_depth, weight / (cover + 1e-4), squares / offered, crowd / weight, per_cell)


def _error(
    log_depth: np.ndarray, information: np.ndarray, variance: np.ndarray, crowd: np.ndarray, per_cell: np.ndarray
) -> np.ndarray:
    """`variance` is that of the windows' fits about the surface. The factors are calibrated on synthetic terranes."""
    depth = np.exp(log_depth)
    slopes = [np.gradient(depth, axis=axis) * per_cell[axis] for axis in (0, 1) if depth.shape[axis] > 1]
    squares = np.clip(0.015 * depth, 0.07, 0.14) ** 2  # β is not known, and wider windows hide more relief
    squares += 0.05 / information + (1.2 / information) ** 2 + 0.1 * variance
    squares += np.minimum(1.5 * sum(slope**2 for slope in slopes), 0.1)  # a step is smoothed into a slope
    squares += (0.6 * np.clip((0.8 - crowd) / 0.3, 0, 1)) ** 2  # a lone body is no basement
    return np.sqrt(np.minimum(squares, 4))


def _suited(fit: Fits) -> float:
    return float(np.log(fit.width / DEPTHS_IN_WIDTH))


def _shallowest(fits: Sequence[Fits], shape: tuple[int, ...], per_cell: np.ndarray) -> np.ndarray:
    """A first surface, from the smallest windows that hold rocks no deeper than they suit.

    Larger windows often fit well too, but they see the deeper parts of the rocks and not their top.
    """
    unclaimed, total = np.ones(shape, np.float32), np.zeros(shape, np.float32)
    for fit in fits:
        widths = 1.5 * fit.width * per_cell / fit.step
        weight = widely_blurred(fit.information, widths) + 1e-9
        local = widely_blurred(fit.information * fit.log_depth, widths) / weight
        weight /= widely_blurred(np.ones_like(weight), widths)
        claim = np.minimum(weight / _ENOUGH, 1) ** 2 * np.clip(1 - (local - _suited(fit)) / _SUITED, 0, 1)
        claim = unclaimed * spread(claim, fit.step, shape)
        total += claim * spread(local, fit.step, shape)
        unclaimed -= claim
    return (total + 1e-3 * _suited(fits[-1])) / (1.001 - unclaimed)


def _crowd(fit: Fits, filled: np.ndarray, per_cell: np.ndarray) -> np.ndarray:
    """The share of the surrounding ground in which windows of this size find rocks. It is small around a lone body."""
    ground, widths = block_sums(filled.astype(np.float32), fit.step), _SURROUNDINGS * fit.width * per_cell / fit.step
    occupied = widely_blurred(ground * np.minimum(fit.information / _ENOUGH, 1), widths)
    return occupied / (widely_blurred(ground, widths) + 1e-9)


def _smoothed(values: np.ndarray, log_width: np.ndarray, per_cell: np.ndarray) -> np.ndarray:
    """Gaussian means whose width differs from place to place: blends of means an octave apart."""
    octaves, result = log_width / np.float32(np.log(2)), np.zeros_like(values)
    for octave in range(int(np.floor(octaves.min())), int(np.ceil(octaves.max())) + 1):
        result += np.maximum(1 - np.abs(octaves - octave), 0) * widely_blurred(values, 2.0**octave * per_cell)
    return result
