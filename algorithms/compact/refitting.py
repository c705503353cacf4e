"""Stage 5: bodies fitted again with all else out of the way. Each `Cutter` is on the field less them all."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bodies.point import Ideal
from ..progress import Progress
from ..rivals import close_pairs
from ..rows import stacked
from . import selection
from .batches import QUICK, SHAPED, SIMPLE, around, batches, reworked, with_own
from .findings import FORMS, Findings, described
from .fitting import fit
from .patches import LARGE, SMALL, Cutter
from .shapes import simple_if_as_good
from .simple import as_points, simplest, trusted

_PARTNER_GAP = 3.0  # mean depths within which two points are fitted together
_BLURRED = 2.5  # line spacings, the depth down to which gridding blurs an anomaly
_SHARP = 1.05  # a blurred body that leaves this much more over was not blurred
_ROUNDED_ODDS = 0.25  # what is left there of a rough sphere's odds


def refitted(found: Findings, cutter: Cutter, progress: Progress) -> Findings:
    def again(own: Findings) -> Findings:
        fine = own.shaped[0] and selection.in_the_clear(own)[0]
        patches = around(own, cutter, LARGE) if fine else around(own, cutter, SMALL).trusting(trusted(own))
        if not own.shaped[0]:
            return simplest(patches, as_points(own), own.seed)
        return simple_if_as_good(patches, own, fit(patches, [own.as_form(FORMS[own.form[0]])], 10 if fine else 5))

    clear, groups = selection.in_the_clear(found), batches(~found.shaped, SIMPLE)
    for form in np.unique(found.form[found.shaped]):
        groups += batches((found.form == form) & clear, SHAPED) + batches((found.form == form) & ~clear, QUICK)
    result = reworked(found, groups, again, progress.part(0, 0.7))
    # What is still there, but has misled the new fit, keeps the old one.
    new, old = result.verdict, found.verdict
    worse = (new.significance < old.significance / 2) & (new.misfit > old.misfit)
    worse |= np.hypot(result.x - found.x, result.y - found.y) > found.size + found.radius
    misled = (worse | ~selection.stands_out(result, cutter.ground)) & (new.amplitude > 0.6 * old.amplitude)
    return _paired(found, result.updated(misled, found[misled]), cutter, progress.part(0.7, 1))


def finished(found: Findings, cutter: Cutter, progress: Progress) -> Findings:
    """Simple bodies with their fine detail if that suits them, and with the blur of gridding unless that does not."""
    flights, verdict = cutter.ground.flights, found.verdict

    def detailed(own: Findings) -> Findings:
        patches = around(own, cutter, SMALL).trusting(trusted(own, closely=True))
        return _unless_worse(simplest(patches, as_points(own), own.seed), own, 1.5)

    rough = ~found.shaped & (verdict.misfit > 0.1) & (verdict.significance > 12)
    result = reworked(found, batches(rough, SIMPLE), detailed, progress.part(0, 0.4))
    spacing, heading = flights.at(found.x, found.y)

    def blurred(own: Findings) -> Findings:
        patches = around(own, cutter, SMALL).trusting(trusted(own)).gridded()
        new = simplest(patches, as_points(own), own.seed)
        sharp = new.verdict.excess > _SHARP * np.maximum(own.verdict.excess, 1)
        return _unless_worse(new.updated(sharp, own[sharp]), own, 0.8)

    # The field that was taken out is the one of the fit before, so a body that has just changed is left alone.
    shallow = ~found.shaped & (found.size < _BLURRED * spacing) & np.isfinite(heading) & (result.top == found.top)
    result = reworked(result, batches(shallow, SIMPLE), blurred, progress.part(0.4, 1))
    return _less_round(result, result.size < _BLURRED * spacing)


def _less_round(found: Findings, blurred: np.ndarray) -> Findings:
    """Gridding rounds off any anomaly. Where it has, a sphere that leaves more than background proves little."""
    rough = np.interp(found.verdict.misfit, [0.08, 0.13], [0, 1]) * np.interp(found.verdict.excess, [1, 1.3], [0, 1])
    chances = found.chances * np.array([_ROUNDED_ODDS, 1, 1]) ** (rough * blurred)[:, None]
    return replace(found, chances=chances / chances.sum(axis=1, keepdims=True))


def _unless_worse(new: Findings, old: Findings, gain: float) -> Findings:
    """The new fits that are of the same anomaly, and at least `gain` times as significant."""
    better = new.verdict.significance > gain * old.verdict.significance
    better &= (new.verdict.misfit < old.verdict.misfit + 0.1) & (np.hypot(new.x - old.x, new.y - old.y) < old.size / 2)
    return old.updated(better, new[better])


def _paired(before: Findings, after: Findings, cutter: Cutter, progress: Progress) -> Findings:
    """Close pairs of simple bodies fitted jointly, as each alone would only creep towards its place."""
    a, b = close_pairs(after.x, after.y, _PARTNER_GAP * after.size)
    gap = 2 * np.hypot(after.x[a] - after.x[b], after.y[a] - after.y[b]) / (after.size[a] + after.size[b])
    good = ~after.shaped & (after.verdict.misfit < 0.35) & (after.verdict.significance > 20)
    kept = good[a] & good[b] & (np.abs(np.log(after.size[a] / after.size[b])) < 0.9) & (gap < _PARTNER_GAP)
    a, b, order = a[kept], b[kept], np.argsort(-gap[kept], kind="stable")
    index, nearest = np.arange(len(after)), np.full(len(after), -1)
    nearest[np.c_[a, b][order].ravel()] = np.c_[b, a][order].ravel()
    for first in progress.each(batches((nearest > index) & (nearest[nearest] == index), QUICK)):
        rows = np.r_[first, nearest[first]]
        joint = _jointly(after[first], after[nearest[first]], before[rows], cutter)
        together, apart = (own.verdict.misfit.reshape(2, -1).max(axis=0) for own in (joint, after[rows]))
        helped = np.tile(together < 1.3 * apart, 2)
        after = after.updated(rows[helped], joint[helped])
    return after


def _jointly(one: Findings, other: Findings, taken_out: Findings, cutter: Cutter) -> Findings:
    """All the pairs' first bodies, then all their second: with free indices, and then as the shapes those suggest."""
    reach, count = np.maximum(one.reach, other.reach) + np.hypot(one.x - other.x, one.y - other.y) / 2, len(one)
    patches = cutter.cut((one.x + other.x) / 2, (one.y + other.y) / 2, reach, LARGE)
    patches = with_own(with_own(patches, taken_out[:count]), taken_out[count:])
    patches = patches.trusting(np.maximum(trusted(one), trusted(other)))
    free = fit(patches, [as_points(one), as_points(other)], 8)
    halves = [
        simplest(replace(patches, data=patches.data - free.parts[:, 1 - i]), free.bodies[i], own.seed)
        for i, own in enumerate((one, other))
    ]
    ideal = (halves[0].form == FORMS.index(Ideal)) & (halves[1].form == FORMS.index(Ideal))
    if ideal.any():
        joint = fit(patches[ideal], [own[ideal].as_form(Ideal) for own in halves], 5)
        fitted = [replace(own[ideal], **described(patches[ideal], joint, i)) for i, own in enumerate(halves)]
        halves = [own.updated(ideal, better) for own, better in zip(halves, fitted)]
    return stacked(halves)
