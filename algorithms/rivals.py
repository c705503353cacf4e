"""Neighbours that exclude one another, decided for all at once so that no order matters."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree


def close_pairs(x: np.ndarray, y: np.ndarray, reach: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The pairs of which one lies within the other's `reach`, perhaps in both orders."""
    points = np.c_[x, y]
    near = cKDTree(points).query_ball_point(points, reach) if len(points) else []
    a, b = np.repeat(np.arange(len(x)), [len(others) for others in near]), np.concatenate([*near, []]).astype(int)
    return a[a != b], b[a != b]


def unrivalled(a: np.ndarray, b: np.ndarray, merit: np.ndarray, entered: np.ndarray) -> np.ndarray:
    """Which of the `entered` have no rival of greater merit that itself stands. Rivals are paired in `a` and `b`."""
    first = (merit[a] > merit[b]) | ((merit[a] == merit[b]) & (a < b))
    winner, loser, standing = np.where(first, a, b), np.where(first, b, a), entered
    for _ in range(3):
        standing = entered & (np.bincount(loser[standing[winner]], minlength=len(merit)) == 0)
    return standing
