"""Which seeds are worth a fit, and which fits are sources. Every reason to reject a compact body is here."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..rivals import close_pairs, unrivalled
from ..rows import stacked
from ..transform.ground import Ground
from .findings import Findings
from .ridges import Seeds

# The clarity from which a body's shape may show, and that from which only its neighbours' fields can hide it.
_CLEAR, _QUIET = 40.0, 130.0
_EXPOSED = 4.5  # the clarity from which a broad anomaly stands out
_UNEXPLAINED = 0.35  # the share of the data's own modulus that a seed must keep once other sources are taken out
# The evidence that a rough body needs, and that a first look must promise: before lines are found, and after.
_ENOUGH, _PLAIN_PROMISE, _PROMISE = 14.5, 17.0, 13.0
_OVER_NOISE = 8.5  # the significance that a body needs where its background is noise; noise alone reaches 7
_WORST_MISFIT = 0.65


def worth_a_look(seeds: Seeds, unexplained: np.ndarray, ground: Ground, plain_only: bool) -> np.ndarray:
    """`unexplained` is each seed's modulus over the data's own. Scales far below the line spacing show the gridding."""
    worth = (unexplained > _UNEXPLAINED) & (seeds.scale > 0.3 * ground.flights.at(seeds.x, seeds.y)[0])
    usual = (
        (seeds.roundness > np.where(seeds.scale > 6, 0.2, 0.3)) & (seeds.contrast > 2.5)
        if plain_only
        else seeds.roundness > 0.2
    )
    return worth & (usual | ((seeds.clarity > _CLEAR / 2) & (seeds.roundness > 0.1)))


def worth_another_look(seeds: Seeds, tried: Seeds, found: Findings) -> np.ndarray:
    """Which seeds lie around bodies on a quiet background, and are new or have changed since they were `tried`."""
    found = found[quiet(found)]
    away, near = cKDTree(np.c_[found.x, found.y]).query(np.c_[seeds.x, seeds.y])
    around = away < 2 * found.reach[near] + 3 * seeds.scale
    if not tried:
        return around
    away, near = cKDTree(np.c_[tried.x, tried.y, 1e3 * tried.level]).query(np.c_[seeds.x, seeds.y, 1e3 * seeds.level])
    return around & ((away > 0.5 * seeds.scale) | (np.abs(np.log(seeds.contrast / tried.contrast[near])) > 0.25))


def worth_a_fit(looks: Findings, plain_only: bool) -> np.ndarray:
    """Of the first looks, the promising ones; and of those that have come to the same place, the best."""
    verdict, seed = looks.verdict, looks.seed
    if plain_only:
        worth = ((evidence(looks) > _PLAIN_PROMISE) & (verdict.misfit < 0.17)) | (verdict.significance > 17)
    else:
        worth = (evidence(looks) > _PROMISE) & (verdict.misfit < _WORST_MISFIT)
    worth |= (seed.clarity > _CLEAR / 2) & (verdict.misfit < 1.2) & (verdict.significance > 4)
    a, b = close_pairs(looks.x, looks.y, 0.5 * looks.top)
    alike = np.abs(np.log(looks.top[a] / looks.top[b])) < 0.5
    alike &= (
        (seed.level[a] == seed.level[b])
        | (np.maximum(seed.scale[a], seed.scale[b]) < 6)
        | ~(broad(looks)[a] & broad(looks)[b])
    )
    return unrivalled(a[alike], b[alike], evidence(looks), worth)


def blob(looks: Findings) -> np.ndarray:
    """Which first looks show an anomaly that is round as a whole, whatever its rim looks like."""
    seed = looks.seed
    wide = broad(looks) & (seed.scale > 6) & (seed.contrast > 3)
    return (((seed.contrast > 4) & (seed.roundness > 0.45)) | wide) & (looks.verdict.misfit < 0.6)


def wanting_a_shape(found: Findings) -> np.ndarray:
    """Where the leftover gathers at a body that stands out; or is large and spread, as a wide body's is."""
    verdict, contrast = found.verdict, found.seed.contrast
    gathered = ~verdict.settled & ((verdict.prominence > 6) | (contrast > 5))
    gathered |= (found.seed.clarity > _CLEAR) & (verdict.redness > 10) & (verdict.misfit > 2.5 * verdict.floor)
    return (
        gathered
        | ((verdict.misfit > 0.25) & ((contrast > 4) | (verdict.significance > 25)))
        | ((verdict.misfit > 0.12) & broad(found))
    )


def in_the_clear(found: Findings) -> np.ndarray:
    """Which stand so far out of their background that the fine detail of their shapes shows."""
    return (found.seed.clarity > _CLEAR) | (found.verdict.significance > 35)


def worth_all_shapes(found: Findings) -> np.ndarray:
    """Which skip the quick contest, being fitted so closely already that only a fine shape can do better."""
    return quiet(found) | (in_the_clear(found) & (found.verdict.misfit < 0.1))


def quiet(found: Findings) -> np.ndarray:
    """Which lie on next to no background, so that a weaker body may be hidden beside them."""
    return (found.seed.clarity > _QUIET) | (found.verdict.significance > 120)


def worth_another_contest(found: Findings, before: Findings) -> np.ndarray:
    """Which were hidden by their neighbours when shapes were last tried, or lie where only neighbours can hide them."""
    helped = found.verdict.misfit < 0.7 * before.verdict.misfit
    return wanting_a_shape(found) & (helped | ((found.seed.clarity > _QUIET) & ~found.verdict.settled))


def disturbed(found: Findings, changed: Findings, plain_only: bool = False) -> np.ndarray:
    """Which would gain by another fit, now that the `changed` have come."""
    both = stacked([found, changed])
    a, b = close_pairs(both.x, both.y, 1.3 * both.reach)
    own, other = np.minimum(a, b), np.maximum(a, b)
    felt = (other >= len(found)) & (both.x[own] != both.x[other]) & (both.size[other] < 4 * both.size[own])
    felt &= both.verdict.amplitude[other] > 0.2 * both.verdict.amplitude[own]
    near = np.bincount(own[felt], minlength=len(both))[: len(found)] > 0
    return (near & (in_the_clear(found) if plain_only else (found.verdict.significance > 12) | broad(found))) | (
        quiet(found) & (found.verdict.misfit > 0.03)
    )


def leading(found: Findings) -> np.ndarray:
    """Which are the strongest of their neighbourhood. The others may be corners or lobes of the same body."""
    a, b = close_pairs(found.x, found.y, np.minimum(1.6 * found.size, 3 * found.seed.scale))
    return unrivalled(a, b, found.verdict.amplitude * np.sqrt(found.size * found.seed.scale), np.ones(len(found), bool))


def stands_out(found: Findings, ground: Ground) -> np.ndarray:
    """Which are sources. One that has crept up to some fine detail no longer stands for the anomaly that showed it."""
    verdict, size = found.verdict, found.size
    rough = found.seed.in_geology & (evidence(found) > _ENOUGH)
    clear = (verdict.misfit < _WORST_MISFIT) & (rough | (verdict.significance - 6 * verdict.misfit > _OVER_NOISE))
    possible = (size > 0.6) & (size + found.radius > 0.5 * found.seed.scale) & (size < 4 * ground.largest_scale)
    return clear & possible & ground.holds(found.x, found.y)


def plain(found: Findings) -> np.ndarray:
    """Which are so well explained that no line may claim their anomaly. A long thin prism is a piece of a line."""
    long = found.shaped & (found.radius > 2.5 * found.top) & (found.numbers[:, 1:3].min(axis=1) < found.radius / 2)
    return (found.verdict.misfit < 0.2) & (found.verdict.significance > np.where(found.shaped, 10, 20)) & ~long


def hopeful(found: Findings) -> np.ndarray:
    """Which are plain, or may become so once their neighbours are out of the way."""
    return plain(found) | quiet(found) | (in_the_clear(found) & (found.verdict.misfit < 0.3))


def distinct(found: Findings, known: int = 0) -> np.ndarray:
    """Which are not another piece of a better body. The first `known` are better than any other.

    Two bodies that both fit closely may lie closer than rough ones, and a far deeper or shallower one is another body
    unless the better one leaves no room for it.
    """
    misfit, size = found.verdict.misfit, found.size
    a, b = close_pairs(found.x, found.y, 1.3 * size + 2 * found.radius)
    bulk = 0.7 * (found.radius[a] + found.radius[b]) * (found.shaped[a] | found.shaped[b])
    gap = 2 * (np.hypot(found.x[a] - found.x[b], found.y[a] - found.y[b]) - bulk) / (size[a] + size[b])
    clean, alike = np.maximum(misfit[a], misfit[b]) < 0.15, np.abs(np.log(size[a] / size[b])) < np.log(2.5)
    merit = found.verdict.amplitude * np.maximum(1 - misfit, 0.01) ** 2
    merit[:known] += merit.max(initial=0)
    covered = (misfit[np.where(merit[a] > merit[b], a, b)] < 0.2) & ~clean
    rivals = (gap < np.where(clean, 0.6, 1.2)) & (alike | covered)
    return unrivalled(a[rivals], b[rivals], merit, np.ones(len(found), bool))


def broad(found: Findings) -> np.ndarray:
    """Which are broad anomalies that stand out. They span cells enough to show a shape, and are few."""
    return (found.size + found.radius > 5) & (found.seed.clarity > _EXPOSED) & (found.verdict.significance > 5.5)


def evidence(found: Findings) -> np.ndarray:
    """Among other geology no anomaly is very significant, so how far it stands out counts as well.

    Coarse scales have fewer candidates, and so fewer chances of a false one.
    """
    verdict, seed = found.verdict, found.seed
    standing = 0.8 * np.minimum(seed.contrast, 7) + 0.8 * np.minimum(verdict.prominence, 7) + 5 * (seed.roundness - 0.5)
    return (
        verdict.significance
        - 6 * verdict.misfit
        + standing
        + 3 * np.maximum(1 - verdict.misfit, 0) * np.log2(np.maximum(seed.scale / 2, 1))
    )
