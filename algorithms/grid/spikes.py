"""Lone cells that no source could cause: dropouts, and single nulls that a resampling has smeared."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

REACH = 6
"""Cells around a window that `spikes` needs to see."""

# By the radius of a square ring around a cell, how many times the ring's own range the cell must lie outside it.
# Over a dipole one cell deep, the sharpest anomaly that a grid resolves, the figures are 10 and 170.
_RINGS = {1: 15, 3: 500}
_USUAL_STEPS = 20
_FEWEST_NEIGHBOURS = 5
_AT_ONCE = 2**16


def least_spike(patches: Sequence[np.ndarray]) -> float:
    """The size below which a lone cell could be noise or rounding, in these samples of a raster."""
    steps = np.abs(np.concatenate([np.diff(patch[::3], axis=1).ravel() for patch in patches]))
    steps = steps[steps > 0]
    return _USUAL_STEPS * float(np.median(steps)) if steps.size else np.inf


def spikes(values: np.ndarray, least: float) -> tuple[np.ndarray, np.ndarray]:
    """The rows and columns of the spikes, and of the cells that they are smeared over."""
    steps = np.diff(values, axis=1)
    rows, cols = np.nonzero(np.abs(steps, out=steps) > least)
    suspects = np.unique(np.concatenate([rows * values.shape[1] + cols + side for side in (0, 1)]))
    found = [np.zeros((2, 0), int)]
    for start in range(0, len(suspects), _AT_ONCE):
        cells = np.array(np.unravel_index(suspects[start : start + _AT_ONCE], values.shape))
        low, high = _range(_ring(values, cells, 1))
        cells = cells[:, (values[tuple(cells)] >= high) | (values[tuple(cells)] <= low)]
        for radius, ratio in _RINGS.items():
            ring = _ring(values, cells, radius)
            low, high = _range(ring)
            excess = np.maximum(values[tuple(cells)] - high, low - values[tuple(cells)])
            lone = (excess > np.maximum(least, ratio * (high - low))) & (np.isfinite(ring).sum(0) >= _FEWEST_NEIGHBOURS)
            square = np.indices((2 * radius - 1,) * 2).reshape(2, -1, 1) - (radius - 1)
            found.append((cells[:, None, lone] + square).reshape(2, -1))
            cells = cells[:, ~lone]
    rows, cols = np.hstack(found)
    return rows.clip(0, values.shape[0] - 1), cols.clip(0, values.shape[1] - 1)


def _ring(values: np.ndarray, cells: np.ndarray, radius: int) -> np.ndarray:
    """The values around each cell, along the first axis; NaN beyond the border."""
    offsets = np.indices((2 * radius + 1,) * 2).reshape(2, -1) - radius
    rows, cols = cells[:, None] + offsets[:, np.abs(offsets).max(axis=0) == radius, None]
    inside = (rows >= 0) & (rows < values.shape[0]) & (cols >= 0) & (cols < values.shape[1])
    return np.where(inside, values[rows * inside, cols * inside], np.nan)


def _range(ring: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.fmin.reduce(ring), np.fmax.reduce(ring)
