"""The default method: ridges propose sources, and fits decide which are real and where they lie."""

from __future__ import annotations

import numpy as np

from ..progress import SILENT, Progress
from .fit.candidates import CANDIDATE, index_limits
from .fit.neighbours import distinct, groups
from .fit.readings import Readings, fit_groups, under_the_sensor
from .proposals import proposals

_ROUNDS = 2
_PASSES = 2
# The gain and the misfit with which a candidate stays in the search, as its neighbours may yet be taken away, and with
# which it is reported.
_KEPT_GAIN, _REPORTED_GAIN = -8, 1
_KEPT_MISFIT, _REPORTED_MISFIT = 1.2, 0.6
_SURE_GAIN = 30  # a real dyke swells and thins, and so fits poorly, but gains much
# Heights from a terrain model have detail that the sensor never followed, which spoils every fit. So a line's fits use
# only the slope of the heights, unless their detail gains this much.
_TRUE_DETAIL = 10
_FARTHEST = 2.5  # depths from the line


def search(readings: Readings, progress: Progress = SILENT) -> np.ndarray:
    """The candidates that survive, all of them taken away from the readings. Each round finds what the last one hid."""
    kept, draped, planar = np.zeros(0, CANDIDATE), readings.section.profile.heights is not None, False
    for done in range(_ROUNDS):
        share = progress.part(done / _ROUNDS, (done + 1) / _ROUNDS)
        section = readings.rest(share.part(0, 0.2)) if done else readings.section
        offered = proposals(section, readings.section, readings.field, share.part(0.2, 0.3))
        fresh, gains = _best_kinds(readings, offered, planar, share.part(0.3, 0.45))
        if draped and not done:
            others, their_gains = _best_kinds(readings, offered, True, share.part(0.45, 0.6))
            planar = bool(their_gains.sum() > gains.sum() - _TRUE_DETAIL)
            fresh = others if planar else fresh
        fresh = fresh[distinct(np.concatenate([kept, fresh]), len(kept))[len(kept) :]]
        if not len(fresh):
            break
        readings.exchange(fresh[:0], fresh)
        kept = np.concatenate([kept, fresh])
        for again in range(_PASSES):
            kept = refitted(readings, kept, share.part(0.6, 1).part(again / _PASSES, (again + 1) / _PASSES))
            if (
                planar and not (done or again) and len(kept)
            ):  # the detail shows better once neighbours are out of the way
                kept, planar = _at_true_heights(readings, kept, share.part(0.8, 0.8))
    return kept


def refitted(readings: Readings, candidates: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """Each fitted again, with its nearest neighbours and without the others' fields. Those that fail are put back."""
    candidates, together, kept = candidates.copy(), groups(readings, candidates), np.ones(len(candidates), bool)
    # Groups that lie side by side take turns, or both would explain what lies between them.
    turns = [[group for group in together[side::2] if len(group) == size] for side in (0, 1) for size in (1, 2, 3)]
    for done, members in enumerate(turns):
        if members:
            old = candidates[np.array(members)]
            new = fit_groups(readings, old, progress.part(done / len(turns), (done + 1) / len(turns))).ravel()
            candidates[np.ravel(members)], kept[np.ravel(members)] = new, _plausible(readings, new)
            readings.exchange(old.ravel(), new[kept[np.ravel(members)]])
    candidates = candidates[kept]
    kept = distinct(candidates)
    readings.exchange(candidates[~kept], candidates[:0])
    return candidates[kept]


def with_compact(readings: Readings, candidates: np.ndarray, handicap: np.ndarray, progress: Progress) -> np.ndarray:
    """On a profile alone: a compact source under the line replaces each linear one that it beats by the handicap."""
    tried = np.flatnonzero(np.isfinite(handicap) & (convincing(candidates) | (candidates["gain"] > _SURE_GAIN)))
    if not len(tried):
        return candidates
    lines, sphere = candidates[tried, None], readings.field.sphere_index
    again = fit_groups(readings, lines, progress.part(0, 0.2)).ravel()
    # Along one line a sphere's field can also be written with a far lower index, so a fit starts from either side.
    starts = np.concatenate([lines, lines])
    starts["linear"], starts["weights"], starts["slant_error"] = False, 0, 0
    starts["index"][:, 0] = np.repeat([sphere - 1, sphere], len(lines))
    fits = fit_groups(readings, np.concatenate([lines, lines]), progress.part(0.2, 1), starts).ravel()
    # Where it is slower than a pipe's, the fall of a field along one line says nothing of its shape across it.
    fits["gain"][~_plausible(readings, fits) | (fits["index"] < sphere - 1.5)] = -np.inf
    compact = fits.reshape(2, -1)[fits["gain"].reshape(2, -1).argmax(axis=0), np.arange(len(tried))]
    wins = compact["gain"] > again["gain"] + handicap[tried]
    readings.exchange(candidates[tried[wins]], compact[wins])
    candidates = candidates.copy()
    candidates[tried[wins]] = compact[wins]
    return candidates


def convincing(candidates: np.ndarray) -> np.ndarray:
    gain, misfit = candidates["gain"], candidates["misfit"]
    return ((gain > _REPORTED_GAIN) & (misfit < _REPORTED_MISFIT)) | ((gain > _SURE_GAIN) & (misfit < 1))


def _at_true_heights(readings: Readings, planar: np.ndarray, progress: Progress) -> tuple[np.ndarray, bool]:
    """The candidates fitted at the sensor's own heights if that is better, and whether they stay on planes."""
    again = fit_groups(readings, planar[:, None], progress).ravel()
    draped = fit_groups(readings, planar[:, None], progress, under_the_sensor(readings, planar, False)[:, None]).ravel()
    if np.maximum(draped["gain"], 0).sum() < np.maximum(again["gain"], 0).sum() + _TRUE_DETAIL:
        return planar, True
    draped = draped[_plausible(readings, draped)]
    readings.exchange(planar, draped)
    return draped, False


def _best_kinds(
    readings: Readings, offered: np.ndarray, planar: bool, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """For each column of proposals the one that fits best, if any does; and each column's gain, or none."""
    if not offered.size:
        return offered.ravel(), np.zeros(0)
    fits = fit_groups(readings, under_the_sensor(readings, offered.ravel(), planar)[:, None], progress).ravel()
    gains = np.where(_plausible(readings, fits), fits["gain"], -np.inf).reshape(offered.shape)
    best = fits.reshape(offered.shape)[gains.argmax(axis=0), np.arange(offered.shape[1])]
    return best[np.isfinite(gains.max(axis=0))], gains.max(axis=0, initial=0)


def _plausible(readings: Readings, candidates: np.ndarray) -> np.ndarray:
    section, (lowest, highest), depth = readings.section, index_limits(candidates, readings.field), candidates["depth"]
    places = np.array([candidates["x"], candidates["y"]])[: len(section.position)]
    return (
        (lowest + 0.01 < candidates["index"])
        & (candidates["index"] < highest - 0.01)
        & (depth > section.profile.step * candidates["squeeze"] / 2)
        & (depth < 3 * section.scales[-1])
        & (np.linalg.norm(places - section.position[:, candidates["sample"]], axis=0) < _FARTHEST * depth)
        & (candidates["gain"] > _KEPT_GAIN)
        & ((candidates["misfit"] < _KEPT_MISFIT) | ((candidates["gain"] > _SURE_GAIN) & (len(section.position) == 1)))
    )
