"""Pieces of line, joined end to end where each end is the other's best match."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..rivals import close_pairs
from .courses import Courses


def facing_pairs(points: np.ndarray, reach: np.ndarray | float) -> tuple[np.ndarray, np.ndarray]:
    """The pairs of points that lie within the `reach` of both."""
    if np.ndim(reach) == 0:
        return tuple(
            cKDTree(points, 32, balanced_tree=False).query_pairs(reach, output_type="ndarray").reshape(-1, 2).T
        )
    a, b = close_pairs(points[:, 0], points[:, 1], np.asarray(reach))
    kept = (a < b) & (np.hypot(*(points[a] - points[b]).T) <= np.asarray(reach)[b])
    return a[kept], b[kept]


def matched(count: int, a: np.ndarray, b: np.ndarray, cost: np.ndarray) -> np.ndarray:
    """For each of `count` ends its partner, or −1. Ends `a` and `b` may pair at a `cost`, the cheapest first."""
    partner = np.full(count, -1)
    order = np.argsort(-cost)
    a, b = a[order], b[order]
    for _ in range(3):
        rank, best = np.arange(len(a)), np.full((2, count), -1)
        best[0, a] = best[1, b] = rank  # the last, and so the cheapest, stays
        best = best.max(axis=0)
        mutual = (best[a] == rank) & (best[b] == rank)
        partner[a[mutual]], partner[b[mutual]] = b[mutual], a[mutual]
        free = (partner[a] < 0) & (partner[b] < 0)
        a, b = a[free], b[free]
    return partner


def walked(partner: np.ndarray, fewest: int = 1) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Pieces in order along their chains, whether each is passed backwards, and its chain's number.

    Piece i has the ends 2i and 2i + 1. A ring is opened at its lowest end. Chains of under `fewest` pieces are dropped.
    """
    ends = np.arange(len(partner))
    last, steps, lowest = _followed(partner)
    rings = np.unique(lowest[partner[last ^ 1] >= 0] & ~1)
    if len(rings):
        partner = partner.copy()
        partner[np.r_[rings, partner[rings]]] = -1
        last, steps, _ = _followed(partner)
    # Each chain is met in both directions, and the one that starts at the lower end is taken.
    first = last[ends ^ 1] ^ 1
    ends = ends[(first < last ^ 1) & (steps + steps[ends ^ 1] + 1 >= fewest)]
    ends = ends[np.argsort(first[ends] * len(partner) - steps[ends])]
    return ends >> 1, (ends & 1).astype(bool), np.cumsum(np.diff(first[ends], prepend=-1) != 0) - 1


def _followed(partner: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """From entering by each end: where the last piece is entered, in how many steps, and the lowest end on the way.

    The stride doubles each turn. On a ring there is no last piece, and only the lowest end means anything.
    """
    ends = np.arange(len(partner))
    going = np.flatnonzero(partner[ends ^ 1] >= 0)
    last, steps = ends.copy(), np.zeros(len(ends), int)
    last[going], steps[going] = partner[going ^ 1], 1
    lowest = np.minimum(ends, last)
    for _ in range(len(ends).bit_length()):
        going = going[steps[last[going]] > 0]
        onward = last[going]
        steps[going], lowest[going] = steps[going] + steps[onward], np.minimum(lowest[going], lowest[onward])
        last[going] = last[onward]
    return last, steps, lowest


def chained(courses: Courses, partner: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """As `walked` for lines as the pieces, but by vertex."""
    pieces, backwards, line = walked(partner)
    counts = (courses.ends - courses.starts + 1)[pieces]
    piece = np.repeat(np.arange(len(pieces)), counts)
    along = np.arange(len(piece)) - (np.cumsum(counts) - counts)[piece]
    order = np.where(backwards[piece], courses.ends[pieces][piece] - along, courses.starts[pieces][piece] + along)
    return order, backwards[piece], line[piece]
