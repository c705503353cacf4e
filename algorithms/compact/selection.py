"""Which seeds are worth a fit, and which fits are sources. Every reason to reject a compact body is here."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..bodies.point import Point
from ..transform.ground import Ground
from .findings import Findings, Verdicts
from .ridges import Seeds


def worth_a_look(seeds: Seeds, unexplained: np.ndarray, plain_only: bool) -> np.ndarray:
    """`unexplained` is a seed's modulus as a share of the data's own."""
    worth = (unexplained > 0.35) & (seeds.roundness > 0.15)
    return worth & (seeds.contrast > (3 if plain_only else 1.4))


def untried(seeds: Seeds, tried: Seeds | None) -> np.ndarray:
    """Which seeds are new, or have changed since they were `tried`."""
    if not tried or not seeds:
        return np.ones(len(seeds), bool)
    away, near = cKDTree(np.c_[tried.x, tried.y, 1e3 * tried.level]).query(np.c_[seeds.x, seeds.y, 1e3 * seeds.level])
    return (away > 0.5 * seeds.scale) | (np.abs(np.log(seeds.contrast / tried.contrast[near])) > 0.25)


def worth_a_fit(seeds: Seeds, point: Point, first: Verdicts, plain_only: bool) -> np.ndarray:
    worth = (first.misfit < np.where(seeds.contrast > 5, 1, 0.45 if plain_only else 0.7)) & (first.significance > 4)
    a, b = close_pairs(point.x, point.y, 0.4 * point.top)
    alike = np.abs(np.log(point.top[a] / point.top[b])) < 0.4
    return unrivalled(a[alike], b[alike], 1 - first.misfit, worth)


def wanting_a_shape(found: Findings) -> np.ndarray:
    verdict = found.verdict
    return ~verdict.settled & (found.contrast > 5) & (verdict.significance > 10)


def leading(found: Findings) -> np.ndarray:
    """Which are the strongest of their neighbourhood. The others may be corners or lobes of the same body."""
    a, b = close_pairs(found.x, found.y, 1.6 * found.size)
    return unrivalled(a, b, found.verdict.amplitude * np.sqrt(found.size), np.ones(len(found), bool))


def stands_out(found: Findings, ground: Ground) -> np.ndarray:
    verdict = found.verdict
    clear = (verdict.misfit < 0.6) & (verdict.significance > 6 + 6 * verdict.misfit)
    clear |= (found.contrast > 5) & (verdict.misfit < 0.8) & (verdict.significance > 6)
    possible = (found.size > 0.6) & (found.size > 0.5 * found.scale) & (found.size < 3 * ground.largest_scale)
    return clear & possible & ground.holds(found.x, found.y)


def plain(found: Findings) -> np.ndarray:
    """Which are so well explained that no line may claim their anomaly."""
    long = found.shaped & (found.radius > 2.5 * found.top) & (found.numbers[:, 1:3].min(axis=1) < found.radius / 2)
    return (found.verdict.misfit < 0.25) & (found.verdict.significance > 12) & ~long


def distinct(found: Findings, known: int = 0) -> np.ndarray:
    """Which are not another piece of a better body. The first `known` are better than any other."""
    verdict = found.verdict
    a, b = close_pairs(found.x, found.y, 1.3 * found.size + 2 * found.radius)
    gap = np.hypot(found.x[a] - found.x[b], found.y[a] - found.y[b]) - 0.7 * (found.radius[a] + found.radius[b]) * (
        found.shaped[a] | found.shaped[b]
    )
    gap /= (found.size[a] + found.size[b]) / 2
    clean = np.maximum(verdict.misfit[a], verdict.misfit[b]) < 0.15
    alike = np.abs(np.log(found.size[a] / found.size[b])) < np.log(2.5)
    merit = verdict.amplitude * np.maximum(1 - verdict.misfit, 0.01) ** 2
    merit[:known] += merit.max(initial=0)
    better = np.where(merit[a] > merit[b], a, b)
    covered = (verdict.misfit[better] < 0.2) & ~clean
    rivals = (gap < np.where(clean, 0.6, 1.2)) & (alike | covered)
    return unrivalled(a[rivals], b[rivals], merit, np.ones(len(found), bool))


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
