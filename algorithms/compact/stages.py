"""One round of the search for compact bodies, stage by stage."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bodies.point import Ideal
from ..progress import Progress
from ..rivals import close_pairs
from ..rows import stacked
from ..threads import in_threads
from ..transform.ground import Ground
from . import selection
from .canvas import field_of
from .findings import FORMS, Findings, described
from .fitting import fit, projected
from .patches import LARGE, REACH, SMALL, Cutter, Patches
from .ridges import Seeds
from .shapes import best_shapes, prism_if_better, simple_if_as_good
from .simple import as_points, first_look, simplest, trusted

_BATCH, _QUICK_BATCH, _SHAPED_BATCH = 96, 32, 8
_PARTNER_GAP = 3.0  # mean depths within which two points are fitted together


def new_bodies(seeds: Seeds, cutter: Cutter, known: Findings, plain_only: bool, progress: Progress) -> Findings:
    """The sources that seeds show in a field from which the `known` ones were taken out."""
    if not len(seeds):
        return known[:0]
    looks = in_threads(
        lambda rows: first_look(cutter, seeds[rows]), _batches(len(seeds), _BATCH), progress.part(0, 0.3)
    )
    points, verdicts = (stacked(column) for column in zip(*looks))
    worth = selection.worth_a_fit(seeds, points, verdicts, plain_only)
    seeds, points, finest = seeds[worth], points[worth], trusted(points.top, verdicts.misfit, seeds)[worth]

    def simple(rows: slice) -> Findings:
        patches = cutter.cut(points.x[rows], points.y[rows], REACH * points.top[rows], SMALL)
        return simplest(patches.trusting(finest[rows]), points[rows], seeds[rows])

    found = stacked([known[:0], *in_threads(simple, _batches(len(seeds), _BATCH), progress.part(0.3, 0.6))])
    found = _reshaped(
        found, selection.wanting_a_shape(found) & selection.leading(found), cutter, False, progress.part(0.6, 1)
    )
    found = found[selection.stands_out(found, cutter.ground)]
    return found[selection.distinct(stacked([known, found]), len(known))[len(known) :]]


def refitted(found: Findings, cutter: Cutter, progress: Progress) -> Findings:
    """Bodies fitted again with their neighbours out of the way. `cutter` has the field less all of them."""

    def again(rows: np.ndarray) -> Findings:
        own = found[rows]
        fine = own.shaped[0] and clear[rows[0]]
        patches = _with_own(cutter.cut(own.x, own.y, own.reach, LARGE if fine else SMALL), own)
        patches = patches if fine else patches.trusting(trusted(own.size, own.verdict.misfit, own.seed))
        if not own.shaped[0]:
            return simplest(patches, as_points(own), own.seed)
        return simple_if_as_good(patches, own, fit(patches, [own.as_form(FORMS[own.form[0]])], 10))

    clear, batches = selection.in_the_clear(found), _groups(~found.shaped, _BATCH)
    for form in np.unique(found.form[found.shaped]):
        batches += _groups((found.form == form) & clear, _SHAPED_BATCH) + _groups(
            (found.form == form) & ~clear, _QUICK_BATCH
        )
    result = found.updated(np.concatenate(batches), stacked(in_threads(again, batches, progress))) if batches else found
    # What is still there, but has misled the new fit, keeps the old one.
    misled = ~selection.stands_out(result, cutter.ground) & (result.verdict.amplitude > 0.6 * found.verdict.amplitude)
    return _paired(found, result.updated(misled, found[misled]), cutter)


def reconsidered(found: Findings, chosen: np.ndarray, cutter: Cutter, progress: Progress) -> Findings:
    """With other shapes tried for the `chosen`. `cutter` has the field less all the bodies."""
    return _reshaped(found, chosen, cutter, True, progress)


def finished(found: Findings, cutter: Cutter, progress: Progress) -> Findings:
    """Simple bodies with their fine detail if that suits them, or else with the blur of gridding between flight lines."""
    flown = cutter.ground.lines
    blurs = flown is not None and flown.heading is not None

    def again(rows: np.ndarray) -> Findings:
        own = found[rows]
        patches, point = _with_own(cutter.cut(own.x, own.y, own.reach, SMALL), own), as_points(own)
        best = _unless_worse(simplest(patches.trusting(trusted(own.size, 0, own.seed)), point, own.seed), own, 1.5)
        if flown is None or flown.heading is None:
            return best
        patches = patches.trusting(trusted(own.size, own.verdict.misfit, own.seed))
        return _unless_worse(simplest(patches.gridded(flown.spacing, flown.heading), point, own.seed), best, 0.8)

    shallow = found.size < 2.5 * flown.spacing if flown and blurs else False
    batches = _groups(~found.shaped & ((found.verdict.misfit > 0.1) | shallow), _BATCH)
    return found.updated(np.concatenate(batches), stacked(in_threads(again, batches, progress))) if batches else found


def _unless_worse(new: Findings, old: Findings, gain: float) -> Findings:
    """The new fits that are of the same anomaly, and at least `gain` times as significant."""
    better = (new.verdict.significance > gain * old.verdict.significance) & (
        new.verdict.misfit < old.verdict.misfit + 0.1
    )
    better &= np.hypot(new.x - old.x, new.y - old.y) < old.size / 2
    return old.updated(better, new[better])


def anomaly(found: Findings, ground: Ground, progress: Progress) -> np.ndarray:
    grid, sensor = ground.grid, None if ground.relief is None else ground.sensor
    return field_of(found, grid.values.shape, grid.dx, grid.dy, sensor, progress)


def _reshaped(found: Findings, chosen: np.ndarray, cutter: Cutter, taken_out: bool, progress: Progress) -> Findings:
    def contest(rows: np.ndarray) -> Findings:
        own, full = found[rows], clear[rows[0]]
        patches = cutter.cut(own.x, own.y, np.maximum(own.reach, 2.7 * own.depths[:, 0]), LARGE if full else SMALL)
        return (best_shapes if full else prism_if_better)(_with_own(patches, own) if taken_out else patches, own)

    clear = selection.in_the_clear(found)
    batches = _groups(chosen & clear, _SHAPED_BATCH) + _groups(chosen & ~clear, _QUICK_BATCH)
    return stacked([found[~chosen], *in_threads(contest, batches, progress)])


def _paired(before: Findings, after: Findings, cutter: Cutter) -> Findings:
    """Close pairs of spheres and pipes fitted jointly, as each alone would only creep towards its place."""
    a, b = close_pairs(after.x, after.y, _PARTNER_GAP * after.size)
    gap = np.hypot(after.x[a] - after.x[b], after.y[a] - after.y[b]) / (after.size[a] + after.size[b])
    good = ~after.shaped & (after.verdict.misfit < 0.35) & (after.verdict.significance > 15)
    kept = good[a] & good[b] & (np.abs(np.log(after.size[a] / after.size[b])) < 0.9) & (gap < _PARTNER_GAP / 2)
    a, b, gap = a[kept], b[kept], gap[kept]
    nearest, order = np.full(len(after), -1), np.argsort(-gap, kind="stable")
    nearest[np.c_[a, b][order].ravel()] = np.c_[b, a][order].ravel()
    a = np.flatnonzero((nearest > np.arange(len(after))) & (nearest[nearest] == np.arange(len(after))))
    for part in _batches(len(a), _BATCH):
        rows = np.array([a[part], nearest[a[part]]])
        joint = _jointly(after[rows[0]], after[rows[1]], before[rows.ravel()], cutter)
        misfits = [own.verdict.misfit.reshape(2, -1).max(axis=0) for own in (joint, after[rows.ravel()])]
        helped = np.tile(misfits[0] < 1.3 * misfits[1], 2)
        after = after.updated(rows.ravel()[helped], joint[helped])
    return after


def _jointly(one: Findings, other: Findings, taken_out: Findings, cutter: Cutter) -> Findings:
    """All the first bodies of the pairs, then all the second: with free indices, and then as the shapes those suggest."""
    reach, count = np.maximum(one.reach, other.reach) + np.hypot(one.x - other.x, one.y - other.y) / 2, len(one)
    patches = cutter.cut((one.x + other.x) / 2, (one.y + other.y) / 2, reach, LARGE)
    patches = _with_own(_with_own(patches, taken_out[:count]), taken_out[count:])
    patches = patches.trusting(np.maximum(*(trusted(own.size, own.verdict.misfit, own.seed) for own in (one, other))))
    free = fit(patches, [as_points(one), as_points(other)], 8)
    halves = [
        simplest(replace(patches, data=patches.data - free.parts[:, 1 - i]), free.bodies[i], own.seed)
        for i, own in enumerate((one, other))
    ]
    ideal = (halves[0].form == FORMS.index(Ideal)) & (halves[1].form == FORMS.index(Ideal))
    if ideal.any():
        joint = fit(patches[ideal], [own[ideal].as_form(Ideal) for own in halves], 5)
        halves = [
            own.updated(ideal, replace(own[ideal], **described(patches[ideal], joint, i)))
            for i, own in enumerate(halves)
        ]
    return stacked(halves)


def _with_own(patches: Patches, found: Findings) -> Patches:
    data = patches.data.copy()
    for rows, body in found.bodies():
        data[rows] += projected(patches[rows], body)
    return replace(patches, data=data)


def _groups(chosen: np.ndarray, most: int) -> list[np.ndarray]:
    return [np.flatnonzero(chosen)[part] for part in _batches(np.count_nonzero(chosen), most)]


def _batches(count: int, most: int) -> list[slice]:
    """Of about equal size, and two at least where that gives a second thread some work."""
    parts = max(-(-count // most), 2 if count > most // 3 else 1) if count else 0
    return [slice(count * i // parts, count * (i + 1) // parts) for i in range(parts)]
