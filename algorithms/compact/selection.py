"""Which seeds are worth a fit, and which fits are sources. Every reason to reject a compact body is here."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..bodies.point import Point
from ..rivals import close_pairs, unrivalled
from ..rows import stacked
from ..transform.ground import Ground
from .findings import Findings, Verdicts
from .ridges import Seeds

CLEAR = 30.0
"""The clarity from which a background is quiet."""


def worth_a_look(seeds: Seeds, unexplained: np.ndarray, ground: Ground, plain_only: bool) -> np.ndarray:
    """`unexplained` is a seed's modulus as a share of the data's own. Scales far below the line spacing show gridding."""
    worth = (unexplained > 0.35) & (seeds.scale > (0.3 * ground.lines.spacing if ground.lines else 0))
    usual = (seeds.roundness > 0.3) & (seeds.contrast > 2.3) if plain_only else seeds.roundness > 0.2
    return worth & (usual | ((seeds.clarity > CLEAR / 2) & (seeds.roundness > 0.1)))


def _evidence(verdict: Verdicts, seeds: Seeds) -> np.ndarray:
    """Among other geology no anomaly is very significant, so how far it stands out counts as well.

    Coarse scales have fewer candidates, and so fewer chances of a false one.
    """
    standing = 1.5 * np.minimum(seeds.contrast, 7) + np.minimum(verdict.prominence, 7)
    return verdict.significance - 6 * verdict.misfit + standing + 1.7 * np.log2(np.maximum(seeds.scale / 2, 1))


def untried(seeds: Seeds, tried: Seeds | None) -> np.ndarray:
    """Which seeds are new, or have changed since they were `tried`."""
    if not tried or not seeds:
        return np.ones(len(seeds), bool)
    away, near = cKDTree(np.c_[tried.x, tried.y, 1e3 * tried.level]).query(np.c_[seeds.x, seeds.y, 1e3 * seeds.level])
    return (away > 0.5 * seeds.scale) | (np.abs(np.log(seeds.contrast / tried.contrast[near])) > 0.25)


def worth_a_fit(seeds: Seeds, point: Point, first: Verdicts, plain_only: bool) -> np.ndarray:
    worth = (_evidence(first, seeds) > (15 if plain_only else 11.5)) & (first.misfit < 0.7)
    worth |= (seeds.clarity > CLEAR / 2) & (first.misfit < 1.2) & (first.significance > 4)
    a, b = close_pairs(point.x, point.y, 0.4 * point.top)
    alike = np.abs(np.log(point.top[a] / point.top[b])) < 0.4
    return unrivalled(a[alike], b[alike], 1 - first.misfit, worth)


def wanting_a_shape(found: Findings) -> np.ndarray:
    """Where the leftover gathers at a body that stands out; or is large and spread, as a wide body's is."""
    verdict, contrast = found.verdict, found.seed.contrast
    gathered = ~verdict.settled & ((verdict.prominence > 6) | (contrast > 5))
    gathered |= (found.seed.clarity > CLEAR) & (verdict.redness > 10) & (verdict.misfit > 0.01)
    return gathered | ((verdict.misfit > 0.25) & ((contrast > 4) | (verdict.significance > 25)))


def in_the_clear(found: Findings) -> np.ndarray:
    """Which lie on so quiet a background that the fine detail of their shapes shows."""
    return (found.seed.clarity > CLEAR) | (found.verdict.significance > 30)


def worth_another_contest(found: Findings, before: Findings) -> np.ndarray:
    """Which were hidden by their neighbours when shapes were last tried, or lie where only neighbours can hide them."""
    helped = found.verdict.misfit < 0.7 * before.verdict.misfit
    return wanting_a_shape(found) & (helped | ((found.seed.clarity > 5 * CLEAR) & ~found.verdict.settled))


def disturbed(found: Findings, changed: Findings) -> np.ndarray:
    """Which would gain by another fit, now that the `changed` have come or gone."""
    both = stacked([found, changed])
    a, b = close_pairs(both.x, both.y, 1.5 * both.reach)
    own, other = np.minimum(a, b), np.maximum(a, b)
    amplitude = both.verdict.amplitude
    felt = (other >= len(found)) & (both.x[own] != both.x[other]) & (both.size[other] < 4 * both.size[own])
    felt &= amplitude[other] > 0.2 * amplitude[own]
    near = np.bincount(own[felt], minlength=len(both))[: len(found)] > 0
    return (near & (found.verdict.significance > 10)) | (in_the_clear(found) & (found.verdict.misfit > 0.03))


def leading(found: Findings) -> np.ndarray:
    """Which are the strongest of their neighbourhood. The others may be corners or lobes of the same body."""
    a, b = close_pairs(found.x, found.y, np.minimum(1.6 * found.size, 3 * found.seed.scale))
    return unrivalled(a, b, found.verdict.amplitude * np.sqrt(found.size), np.ones(len(found), bool))


def stands_out(found: Findings, ground: Ground) -> np.ndarray:
    verdict = found.verdict
    rough = found.seed.in_geology & (_evidence(verdict, found.seed) > 14.2)
    clear = (verdict.misfit < 0.65) & (rough | (verdict.significance - 6 * verdict.misfit > 8.5))
    possible = (
        (found.size > 0.6)
        & (found.size + found.radius > 0.5 * found.seed.scale)
        & (found.size < 4 * ground.largest_scale)
    )
    return clear & possible & ground.holds(found.x, found.y)


def plain(found: Findings) -> np.ndarray:
    """Which are so well explained that no line may claim their anomaly."""
    long = found.shaped & (found.radius > 2.5 * found.top) & (found.numbers[:, 1:3].min(axis=1) < found.radius / 2)
    return (found.verdict.misfit < 0.2) & (found.verdict.significance > np.where(found.shaped, 10, 20)) & ~long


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
