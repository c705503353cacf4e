"""Stage 4: better explanations for an anomaly that no simple body fits: two sources, a prism, or one lumpy body."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bodies.lumps import Lumps
from ..bodies.point import Point
from ..bodies.prism import Prism
from ..bodies.slab import Slab
from ..rows import stacked
from .findings import Findings, band, described, footprint, judged
from .fitting import Fit, fit
from .patches import Patches
from .ridges import Seeds
from .selection import quiet
from .simple import SHAPE_DETAIL, as_points, simplest

_PENALTY = 4.0  # in −2 log likelihood, for each parameter
_WORTHWHILE = 0.7  # a new shape must leave at most this share of the old one's misfit
_DECISIVE = 40.0  # ... unless it leaves only background, and gains this much likelihood, or gains far more
# Two sources are this many mean depths apart: less if both are ideal bodies. Closer ones are lumps of one.
_IDEAL_GAP, _ROUGH_GAP = 0.7, 1.4
_PERFECT, _WHITE = 1.3, 4.0  # an excess and a redness below which nothing more is tried
_PROMISING = 0.3  # the misfit below which a shape is worth its fine detail
_REVEALED = 500.0  # the likelihood that a second point gains where the background was mostly the first one's misfit
_FARTHEST = 2.5  # the point's depths by which a shape may lie beside it
# The same for lumps, and the least depth of one over the centroid's. Beyond, another has gone after the background.
_FARTHEST_LUMPS, _SHALLOWEST_LUMP = 0.8, 0.35
_LUMPY = 0.03  # so many free numbers would follow any anomaly roughly, so lumps must fit this closely
_WIDEST_LUMPS = 0.75  # root mean square of the lumps' distances from their centroid, in depths


def best_shapes(patches: Patches, found: Findings) -> Findings:
    """The findings, each with the best of the shapes that clearly pay. One that proves to be two becomes two rows."""
    contest, everyone = _Contest(patches, found), np.arange(len(found))
    point = contest.point
    pair = fit(patches, _pair(patches, contest.single).bodies, 12)
    rows = everyone[~contest.enter_pair(pair)]
    if len(rows):
        prism = _prism(patches[rows], point[rows], pair[rows])
        # On quiet ground even a large leftover is the body's own, as when an upright prism stands for a dipping one.
        most = np.where(quiet(found)[rows], _PROMISING / 2, 3 * _LUMPY)
        wanting = contest.enter(rows, prism) & (contest.least_left[rows] < most)
        rows, prism = rows[wanting], prism[wanting]
    if len(rows):
        begun = fit(patches[rows].trusting(4 / point.top[rows]), [_lumps_in(prism.body, point[rows])], 6)
        hopeful = judged(patches[rows], begun).misfit < 2 * _LUMPY
        rows, prism, begun = rows[hopeful], prism[hopeful], begun[hopeful]
    if len(rows):
        wanting = contest.enter(rows, fit(patches[rows], begun.bodies, 20))
        rows, prism = rows[wanting], prism[wanting]
    if len(rows):
        contest.enter(rows, _tilted(patches[rows], prism.body))
    return contest.winners()


def prism_if_better(patches: Patches, found: Findings, broad: np.ndarray) -> tuple[Findings, np.ndarray]:
    """The quick contest, for anomalies among other geology, where no finer shape could be told.

    It also says which of the `broad` ones deserve the full one: those whose background was mostly their own misfit.
    """
    point, patches = (
        replace(as_points(found), top=found.depths[:, 0]),
        patches.trusting(SHAPE_DETAIL / found.depths[:, 1]),
    )
    starts, gain = _best(patches, _around(point), 0).body, np.zeros(len(found))
    if broad.any():
        own = patches[broad]
        single = fit(own, [as_points(found[broad])], 2)
        pair = fit(own, _pair(own, single).bodies, 2)
        gain[broad] = single.cost - pair.cost
        starts = starts.updated(broad, _wide_prism(own, point[broad], found.seed[broad]))
    rival = replace(found, **described(patches, fit(patches, [starts], 7)))
    near = np.hypot(rival.x - found.x, rival.y - found.y) < 1.5 * point.top
    near &= rival.radius > 0.4 * rival.top  # a narrower one shows no shape, and only follows the background
    # A far greater significance says that the finer detail of the anomaly is the prism's too.
    share = np.where(rival.verdict.significance > 1.7 * found.verdict.significance, 1.1, _WORTHWHILE)
    better = near & (rival.verdict.misfit < np.minimum(share * found.verdict.misfit, _PROMISING))
    return found.updated(better, rival[better]), gain > _REVEALED


def _pair(patches: Patches, single: Fit) -> Fit:
    """Two points, roughly: one in place of the single one, and one where that leaves most."""
    point = single.body
    first = replace(point, top=0.8 * point.top, index=np.minimum(point.index, point.field.sphere_index))
    x, y = _worst_place(patches, single.leftover, point)
    return fit(patches.trusting(4 / point.top), [first, replace(first, x=x, y=y)], 4)


class _Contest:
    """Rival fits to the same patches. What each leaves over is measured where, and at the scale that, a point is."""

    def __init__(self, patches: Patches, found: Findings) -> None:
        self._patches, self._found = patches, found
        self.single = fit(patches.trusting(6 / found.size), [as_points(found)], 5)
        self.point: Point = self.single.body
        self._band, self._near, self._power = footprint(patches, self.single.parts[:, 0], self.point.top)
        self._left, self._score = np.empty((2, len(found)))
        for rows, body in found.bodies():
            present = fit(patches[rows], [body], 3)
            self._left[rows], self._score[rows] = self._marks(rows, present)
        self.least_left = self._left.copy()
        self._bar = self._left.copy(), self._score.copy()
        self._pair: Fit | None = None
        self._split = np.zeros(len(found), bool)

    def enter_pair(self, pair: Fit) -> np.ndarray:
        """Whether each pair is two ideal bodies, which ends the contest."""
        a, b = pair.bodies
        verdicts = [judged(self._patches, pair, i) for i in (0, 1)]
        ideal = verdicts[0].settled & verdicts[1].settled
        for body in (a, b):
            ideal &= np.abs(body.index - body.field.sphere_index + 0.5) < 0.8
        gap = 2 * np.hypot(a.x - b.x, a.y - b.y) / (a.top + b.top)
        # Two lumps of one body are magnetised alike; so close, that is all that tells them from two bodies.
        alike = (a.weights * b.weights).sum(axis=1) > 0.9 * np.prod(
            [np.linalg.norm(c.weights, axis=1) for c in (a, b)], 0
        )
        unlike_depths = np.abs(np.log(a.top / b.top)) > 0.4
        apart = gap > np.where(ideal, np.where(alike & ~unlike_depths, 1.15, _IDEAL_GAP), _ROUGH_GAP)
        apart &= (verdicts[1].significance > 10) & (np.maximum(verdicts[0].misfit, verdicts[1].misfit) < _PROMISING)
        self._pair, self._split = pair, self._wins(np.arange(len(pair)), pair, apart, ideal)
        return self._split & ideal

    def enter(self, rows: np.ndarray, result: Fit) -> np.ndarray:
        """Enter single bodies for some of the patches. Returns which leave more than noise."""
        fields, body = described(self._patches[rows], result), result.body
        away = np.hypot(body.x - self.point.x[rows], body.y - self.point.y[rows]) / self.point.top[rows]
        allowed = away < _FARTHEST
        if isinstance(body, Lumps):
            allowed &= (away < _FARTHEST_LUMPS) & (body.top > _SHALLOWEST_LUMP * body.depth)
            allowed &= (body.spread < _WIDEST_LUMPS * body.depth) & (body.radius < 2 * body.depth)
            allowed &= fields["verdict"].misfit < _LUMPY
        wins = self._wins(rows, result, allowed, fields["verdict"].settled)
        self._found = self._found.updated(rows[wins], replace(self._found[rows], **fields)[wins])
        self._split[rows[wins]] = False
        return (fields["verdict"].excess > _PERFECT) | (fields["verdict"].redness > _WHITE)

    def winners(self) -> Findings:
        found, split = self._found, self._split
        if self._pair is None or not split.any():
            return found
        pair, patches, halves = self._pair[split], self._patches[split], []
        for i, point in enumerate(pair.bodies):
            alone = replace(patches, data=patches.data - pair.parts[:, 1 - i])
            halves.append(simplest(alone, point, replace(found.seed[split], scale=point.top / 2)))
        return stacked([found[~split], *halves])

    def _marks(self, rows: np.ndarray, result: Fit) -> tuple[np.ndarray, np.ndarray]:
        left = (self._near[rows] * self._patches[rows].image(result.leftover * self._band[rows]) ** 2).sum(axis=(1, 2))
        numbers = sum(body.freedom + body.weights.shape[1] for body in result.bodies)
        return np.sqrt(left / self._power[rows]), result.cost * self._patches.coverage[rows] + _PENALTY * numbers

    def _wins(self, rows: np.ndarray, result: Fit, allowed: np.ndarray, settled: np.ndarray) -> np.ndarray:
        """Between fits that are all imperfect, likelihood follows fine detail; the body's own band comes first."""
        left, score = self._marks(rows, result)
        self.least_left[rows] = np.minimum(self.least_left[rows], left)
        gain = self._bar[1][rows] - score
        pays = (gain > 0) & ((left < _WORTHWHILE * self._bar[0][rows]) | (gain > np.where(settled, 1, 15) * _DECISIVE))
        best = (left < self._left[rows] / 2) | ((score < self._score[rows]) & (left < 2 * self._left[rows]))
        wins = allowed & pays & best
        self._left[rows[wins]], self._score[rows[wins]] = left[wins], score[wins]
        return wins


def simple_if_as_good(patches: Patches, found: Findings, shaped: Fit) -> Findings:
    """A shape that only made up for a neighbour's field is needless once that is gone."""
    simple = simplest(patches, as_points(found), found.seed)
    found = replace(found, **described(patches, shaped))
    found = replace(found, chances=simple.chances, depths=simple.depths)
    enough = (
        simple.verdict.misfit
        < np.where(simple.verdict.settled | (simple.verdict.misfit > 0.1), 1 / _WORTHWHILE, 1) * found.verdict.misfit
    )
    enough &= 1.7 * simple.verdict.significance > found.verdict.significance
    return found.updated(enough, simple[enough])


def _worst_place(patches: Patches, leftover: np.ndarray, point: Point) -> tuple[np.ndarray, np.ndarray]:
    """Where most is left over at the point's scale, between 0.6 and 3 depths from it."""
    energy = patches.blurred(patches.image(leftover * band(patches, point.top)) ** 2, 2)
    away = np.hypot(patches.x - point.x[:, None, None], patches.y - point.y[:, None, None]) / point.top[:, None, None]
    row, col = np.divmod((energy * (away > 0.6) * (away < 3)).reshape(len(point), -1).argmax(axis=1), patches.side)
    return patches.x[np.arange(len(point)), 0, col].astype(float), patches.y[np.arange(len(point)), row, 0].astype(
        float
    )


def _prism(patches: Patches, point: Point, pair: Fit) -> Fit:
    """From the best of several starts: along the pair, and around the point at four azimuths."""
    (a, b), z, count = pair.bodies, point.top, len(point)
    gap, mean = np.minimum(np.hypot(a.x - b.x, a.y - b.y), 3 * z), np.clip((a.top + b.top) / 2, z / 2, 1.5 * z)
    x, y, along = (a.x + b.x) / 2, (a.y + b.y) / 2, np.arctan2(b.x - a.x, b.y - a.y)
    between = [
        Prism(a.field, x, y, mean / 2, a.weights, 0.6 * mean, wide, gap + more * mean, along)
        for wide, more in ((mean, 1), (gap + 0.3 * mean, 0.3))
    ]
    rough = patches.trusting(3 / z)
    starts = stacked([_best(rough, _around(point), 0).body, _best(rough, between, 0).body])
    begun = _best(rough, [starts[:count], starts[count:]], 6)
    hopeful = judged(patches, begun).misfit < _PROMISING
    return begun.updated(hopeful, fit(patches[hopeful], [begun.body[hopeful]], 20)) if hopeful.any() else begun


def _wide_prism(patches: Patches, point: Point, seeds: Seeds) -> Prism:
    """A point creeps into the corner of a wide body, so its seed is tried as the centre too."""
    z = np.maximum(point.top, seeds.depth)
    rough, seeded = patches.trusting(3 / z), replace(point, x=seeds.x, y=seeds.y, top=z)
    starts = _around(point) + [replace(prism, width=z, length=2 * z) for prism in _around(seeded)]
    return _best(rough, [_best(rough, starts[:4], 0).body, _best(rough, starts[4:], 0).body], 4).body


def _around(point: Point) -> list[Prism]:
    """Prisms that a point could stand for, at four azimuths."""
    z, turns = point.top, np.pi / 4 * np.arange(4)
    return [
        Prism(point.field, point.x, point.y, z / 2, point.weights, 0.6 * z, 0.8 * z, 1.6 * z, 0 * z + t) for t in turns
    ]


def _lumps_in(prism: Prism, point: Point) -> Lumps:
    """At the corners of a tetrahedron with about the prism's spread."""
    depth = np.clip(prism.depth, 0.7 * point.top, 1.5 * point.top)[:, None]
    across, along, down = np.array([[1, -1, 1, -1], [1, 1, -1, -1], [1, -1, -1, 1]])
    width, length = (np.clip(0.29 * side[:, None], 0.1 * depth, 0.6 * depth) for side in (prism.width, prism.length))
    offset = (across * width + 1j * along * length) * np.exp(-1j * prism.azimuth[:, None])
    columns = (
        prism.x[:, None] + offset.real,
        prism.y[:, None] + offset.imag,
        depth * (1 + 0.12 * down),
        1 + 0 * offset.real,
    )
    return Lumps.of(prism.field, np.stack(columns, axis=-1), prism.weights)


def _tilted(patches: Patches, prism: Prism) -> Fit:
    """The prism tilted about whichever of its sides does best."""
    prism = replace(prism, thickness=np.minimum(prism.thickness, 2 * prism.top + prism.radius))
    across = replace(prism, width=prism.length, length=prism.width, azimuth=prism.azimuth + np.pi / 2)
    starts = [Slab.tilted(start, 0 * prism.top + tilt) for start in (prism, across) for tilt in (-0.3, 0.3)]
    return fit(patches, _best(patches.trusting(4 / prism.depth), starts, 6).bodies, 25)


def _best(patches: Patches, starts: list, rounds: int) -> Fit:
    """Of the fits from several rows of starts, the likeliest on each patch."""
    count = len(patches)
    result = fit(patches[np.tile(np.arange(count), len(starts))], [stacked(starts)], rounds)
    return result[result.cost.reshape(-1, count).argmin(axis=0) * count + np.arange(count)]
