"""Pieces of line, joined end to end where each end is the other's best match."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..rivals import close_pairs
from .courses import Courses


def facing_pairs(points: np.ndarray, reach: np.ndarray | float) -> tuple[np.ndarray, np.ndarray]:
    """The pairs of points that lie within the `reach` of both."""
    if np.ndim(reach) == 0:
        return tuple(cKDTree(points).query_pairs(reach, output_type="ndarray").reshape(-1, 2).T)
    a, b = close_pairs(points[:, 0], points[:, 1], np.asarray(reach))
    kept = (a < b) & (np.hypot(*(points[a] - points[b]).T) <= np.asarray(reach)[b])
    return a[kept], b[kept]


def matched(count: int, a: np.ndarray, b: np.ndarray, cost: np.ndarray) -> np.ndarray:
    """For each of `count` ends its partner, or −1. Ends `a` and `b` may pair at a `cost`, the cheapest first."""
    partner = np.full(count, -1)
    order = np.argsort(cost, kind="stable")
    a, b = a[order], b[order]
    for _ in range(3):
        best = np.full(count, -1)
        best[np.c_[a, b].ravel()[::-1]] = np.repeat(np.arange(len(a)), 2)[::-1]
        mutual = (best[a] == np.arange(len(a))) & (best[b] == np.arange(len(a)))
        partner[a[mutual]], partner[b[mutual]] = b[mutual], a[mutual]
        free = (partner[a] < 0) & (partner[b] < 0)
        a, b = a[free], b[free]
    return partner


def walked(partner: np.ndarray, fewest: int = 1) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Pieces in order along their chains, whether each is passed backwards, and its chain's number.

    Piece i has the ends 2i and 2i + 1. A ring is opened at its lowest end. Chains of under `fewest` pieces are dropped.
    """
    following, seen = partner.tolist(), bytearray(len(partner) // 2)
    entries: list[int] = []
    counts = []
    loose = partner < 0
    for end in np.r_[np.flatnonzero(loose), np.flatnonzero(~loose[::2]) * 2].tolist():
        chain = []
        while end >= 0 and not seen[end >> 1]:
            seen[end >> 1] = True
            chain.append(end)
            end = following[end ^ 1]
        if len(chain) >= fewest:
            entries += chain
            counts.append(len(chain))
    ends = np.array(entries, int)
    return ends >> 1, (ends & 1).astype(bool), np.repeat(np.arange(len(counts)), counts)


def chained(courses: Courses, partner: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """As `walked` for lines as the pieces, but by vertex."""
    pieces, backwards, line = walked(partner)
    counts = (courses.ends - courses.starts + 1)[pieces]
    piece = np.repeat(np.arange(len(pieces)), counts)
    along = np.arange(len(piece)) - (np.cumsum(counts) - counts)[piece]
    order = np.where(backwards[piece], courses.ends[pieces][piece] - along, courses.starts[pieces][piece] + along)
    return order, backwards[piece], line[piece]
