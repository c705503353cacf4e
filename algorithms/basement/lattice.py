"""Values on blocks of cells: smoothing onto larger blocks, and back."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..grid.resampling import banded

BLOCK = 4
"""Cells along each side of the smallest blocks, on which depths are mapped."""


def blurred(values: np.ndarray, widths: np.ndarray, step: int = 1) -> np.ndarray:
    """Gaussian means over the first two axes, at the centres of blocks of `step` × `step`. Beyond the border is 0.

    `widths` are the standard deviations along those axes.
    """
    matrices = []
    for size, width in zip(values.shape, np.maximum(widths, 0.3)):
        reach = int(3.5 * width + step / 2 + 1)
        offsets = np.arange(-reach, reach + step)
        taps = np.exp(-np.minimum(((offsets - (step - 1) / 2) / width) ** 2 / 2, 30))
        starts = np.arange(0, size, step)
        matrices.append(banded(starts - reach, np.tile((taps / taps.sum()).astype("f4"), (len(starts), 1)), size))
    return _applied(values, *matrices)


def spread(values: np.ndarray, step: int, shape: tuple[int, ...]) -> np.ndarray:
    """From the centres of blocks of `step` × `step` back to the finer grid of `shape`, by straight lines."""
    if step == 1:
        return values
    matrices = []
    for blocks, size in zip(values.shape[:2], shape):
        places = np.clip((np.arange(size) + 0.5) / step - 0.5, 0, blocks - 1)
        share = (places % 1).astype("f4")
        matrices.append(banded(places.astype(int), np.column_stack([1 - share, share]), blocks))
    return _applied(values, *matrices)


def widely_blurred(values: np.ndarray, widths: np.ndarray) -> np.ndarray:
    """As `blurred` onto the same grid, in a time that does not grow with the widths."""
    step = max(int(widths.min() / 2), 1)
    return spread(blurred(values, widths, step), step, values.shape)


def block_sums(values: np.ndarray, step: int) -> np.ndarray:
    """Over the first two axes. Blocks on the far borders may be incomplete."""
    starts = [np.arange(0, size, step) for size in values.shape[:2]]
    return _applied(values, *(banded(at, np.ones((len(at), step), "f4"), n) for at, n in zip(starts, values.shape)))


def _applied(values: np.ndarray, down: sparse.csr_matrix, across: sparse.csr_matrix) -> np.ndarray:
    for matrix in (down, across):
        values = (matrix @ values.reshape(len(values), -1)).reshape(-1, *values.shape[1:]).swapaxes(0, 1)
    return values
