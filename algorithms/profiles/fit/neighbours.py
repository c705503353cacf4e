"""Which candidates are doubles, and which are fitted together."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .candidates import alike
from .readings import Readings

_STRETCH = 4  # depths: alike candidates farther apart are two crossings of one source, and both count
_NEAR = 2.5  # times the sum of two depths
_COARSEST = 2.2  # samples of a patch per depth of its shallowest member


def distinct(candidates: np.ndarray, settled: int = 0) -> np.ndarray:
    """Which explain an anomaly that no better one does. The first `settled` count as the best."""
    gain, kept = candidates["gain"].copy(), np.ones(len(candidates), bool)
    if not len(candidates):
        return kept
    gain[:settled] = np.inf
    places, rank = np.column_stack([candidates["x"], candidates["y"]]), np.argsort(np.argsort(-gain, kind="stable"))
    near = cKDTree(places).query_ball_point(places, _STRETCH * candidates["depth"])
    pairs = np.array([(one, other) for one, others in enumerate(near) for other in others])
    pairs = pairs[(pairs[:, 0] != pairs[:, 1]) & alike(*candidates[pairs.T])]
    pairs = np.take_along_axis(pairs, np.argsort(rank[pairs], axis=1), axis=1)
    for better, worse in pairs[np.argsort(rank[pairs[:, 0]], kind="stable")].tolist():
        kept[worse] &= not kept[better]
    return kept


def groups(readings: Readings, candidates: np.ndarray) -> list[list[int]]:
    """Runs of up to three candidates along the line, the closest joined first, as far as one patch resolves them."""
    order = np.argsort(candidates["sample"], kind="stable")
    x, y, depth = candidates["x"][order], candidates["y"][order], (candidates["depth"] / candidates["squeeze"])[order]
    gaps = np.hypot(np.diff(x), np.diff(y)) / (depth[:-1] + depth[1:])
    runs = [(rank, rank + 1) for rank in range(len(order))]
    for left in np.argsort(gaps)[: np.sum(gaps < _NEAR)]:
        first, end = runs[left][0], runs[left + 1][1]
        own = slice(first, end)
        span = max(np.ptp(x[own]), np.ptp(y[own])) + 2 * readings.margin * depth[own].max()
        finest = max(depth[own].min() / _COARSEST, readings.section.profile.step)
        if end - first <= len(readings.sides) and span < finest * readings.sides[end - first - 1]:
            runs[own] = [(first, end)] * (end - first)
    return [order[first:end].tolist() for first, end in sorted(set(runs))]
