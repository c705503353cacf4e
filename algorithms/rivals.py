"""Neighbours that exclude one another, decided for all at once so that no order matters."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree


def close_pairs(x: np.ndarray, y: np.ndarray, reach: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The pairs of which one lies within the other's `reach`, perhaps in both orders."""
    if len(x) < 2:
        return np.zeros(0, int), np.zeros(0, int)
    points, reach = np.c_[x, y], np.broadcast_to(reach, x.shape)
    tree, classes, found = cKDTree(points, balanced_tree=False), np.ceil(2 * np.log2(reach + 1e-9)), []
    for each in np.unique(classes):  # a search with one radius is many times quicker than one with a radius each
        own = np.flatnonzero(classes == each)
        near = cKDTree(points[own]).sparse_distance_matrix(tree, reach[own].max(), output_type="ndarray")
        a, b = own[near["i"]], near["j"]
        found.append(np.array([a, b])[:, (near["v"] <= reach[a]) & (a != b)])
    return tuple(np.concatenate(found, axis=1))


def unrivalled(a: np.ndarray, b: np.ndarray, merit: np.ndarray, entered: np.ndarray) -> np.ndarray:
    """Which of the `entered` have no rival of greater merit that itself stands. Rivals are paired in `a` and `b`."""
    first = (merit[a] > merit[b]) | ((merit[a] == merit[b]) & (a < b))
    winner, loser, standing = np.where(first, a, b), np.where(first, b, a), entered
    for _ in range(3):
        standing = entered & (np.bincount(loser[standing[winner]], minlength=len(merit)) == 0)
    return standing
