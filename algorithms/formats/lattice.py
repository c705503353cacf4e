"""Evenly spaced nodes behind coordinates that a file has rounded."""

from __future__ import annotations

import numpy as np

_TOLERANCE = 0.25  # of a cell


def even_spacing(coordinates: np.ndarray, nodes: np.ndarray) -> tuple[float, float] | None:
    """The place of node 0 and the step that fit the coordinates of these nodes best; None if they are uneven."""
    if not (len(nodes) > 1 and np.ptp(nodes) and np.isfinite(coordinates).all()):
        return None
    step, start = np.polyfit(nodes, coordinates - coordinates[0], 1)
    start += coordinates[0]
    single = np.array_equal(coordinates, coordinates.astype(np.float32))
    rounding = single * float(np.spacing(np.float32(np.abs(coordinates).max())))
    if not step or np.abs(start + step * nodes - coordinates).max() > _TOLERANCE * abs(step) + rounding:
        return None
    return float(f"{start:.13g}"), float(f"{step:.12g}")


def node_numbers(coordinates: np.ndarray) -> tuple[np.ndarray, float, float] | None:
    """For coordinates in any order: each one's node, the place of node 0, and the step. None if there is no lattice."""
    distinct, where = np.unique(coordinates, return_inverse=True)
    gaps = np.diff(distinct)
    if not gaps.size:
        return None
    ordered = np.sort(gaps)
    # Tiny gaps are many where each row rounds its own way, and the large ones few where nodes are left out.
    for guess in (ordered[len(gaps) // 2], ordered[np.searchsorted(ordered.cumsum(), gaps.sum() / 2)])[::-1]:
        step = gaps[(gaps > 0.4 * guess) & (gaps < 1.6 * guess)].mean()
        nodes = np.r_[0, np.round(gaps / step).cumsum()]
        if nodes[-1] < 2**31 and (spacing := even_spacing(distinct, nodes)):
            return (nodes.astype(int)[where], *spacing)
    return None
