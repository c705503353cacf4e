"""What candidates leave of a profile that has no map around it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...field import Field
from ...progress import Progress
from ...transform.line_spectrum import bridged
from ..section import Section, profile_section
from .candidates import anomalies
from .patches import SAMPLES_PER_DEPTH, Patches

_SIDES = 56, 72, 88  # samples in the patch of one, two and three candidates
_SPANNED = 0.92  # of the members and their margins: the least that a patch holds
_REACH = 16  # depths over which a candidate is taken away


class OnProfile:
    """See `Readings`."""

    sides = _SIDES
    margin = 4.0

    def __init__(self, section: Section, field: Field) -> None:
        self.section, self.field, self._profile = section, field, section.profile
        profile = section.profile
        heights = np.full(len(profile.values), np.nan) if profile.heights is None else profile.heights
        self._points = np.array([profile.distance, np.zeros(len(heights)), heights])
        self._known = np.isfinite(profile.values)
        self._rest = bridged(profile.values) - profile.values[0]

    def sensor_above(self, candidates: np.ndarray) -> np.ndarray:
        return np.interp(candidates["x"], self._points[0], self._points[2])

    def exchange(self, old: np.ndarray, new: np.ndarray) -> None:
        if not len(old) + len(new):
            return
        both = np.concatenate([old, new])
        both["weights"][len(old) :] *= -1
        self._rest = self._rest + self._anomaly(both)

    def rest(self, progress: Progress) -> Section:
        values = np.where(self._known, self._rest, np.nan)
        return profile_section(replace(self._profile, values=values), self.section.wavelet, progress, self.section)

    def patches(self, groups: np.ndarray) -> Patches:
        profile, count = self._profile, len(self._rest)
        # So many that the longest stride spans the whole line, as a member outside its patch would run away.
        side, depths = count // max(count // _SIDES[groups.shape[1] - 1], 1), groups["depth"] / groups["squeeze"]
        first = np.maximum((groups["x"] - self.margin * depths).min(axis=1), profile.start)
        last = np.minimum((groups["x"] + self.margin * depths).max(axis=1), profile.start + profile.length)
        resolving = np.round(depths.min(axis=1) / SAMPLES_PER_DEPTH / profile.step)
        spanning = np.ceil(_SPANNED * (last - first) / side / profile.step)
        stride = np.clip(np.maximum(resolving, spanning), 1, count // side).astype(int)
        start = np.round(((first + last) / 2 - profile.start) / profile.step - (side * stride - 1) / 2)
        edges = np.clip(start, 0, count - side * stride).astype(int)[:, None] + stride[:, None] * np.arange(side + 1)
        sums = np.pad(np.cumsum([self._rest, self._known, self._points[2]], axis=1), [(0, 0), (1, 0)])
        means, known, heights = np.diff(sums[:, edges]) / stride[:, None]
        x = profile.start + profile.step * (edges[:, :-1] + edges[:, 1:] - 1) / 2
        return Patches.of(
            (1, side),
            np.array([x, np.zeros_like(x), heights]),
            np.where(known > 0.7, means, np.nan),
            np.column_stack([np.ones_like(stride), stride]),
            stride * profile.step * groups["squeeze"].mean(axis=1),
        )

    def _anomaly(self, candidates: np.ndarray) -> np.ndarray:
        """Of them all, but for a smooth error: each one's curvature is faded out, as a contact's field never fades."""
        profile, count = self._profile, len(self._rest)
        reach = np.maximum(_REACH * candidates["depth"] / candidates["squeeze"] / profile.step, _SIDES[-1])
        halves = np.minimum(2 ** np.round(np.log2(reach) + 0.2), count).astype(int)
        curvature = np.zeros(count)
        for half in np.unique(halves):
            some = candidates[halves == half]
            middle, length = np.round((some["x"] - profile.start) / profile.step), min(2 * half, count)
            samples = np.clip(middle - half, 0, count - length).astype(int)[:, None] + np.arange(length)
            inner = samples[:, 1:-1]
            fade = np.clip(2 - 2 * np.abs(inner - middle[:, None]) / half, 0, 1) if half < count else 1.0
            bends = np.diff(anomalies(some, self._points[:, samples], self.field), 2) * fade**2 * (3 - 2 * fade)
            curvature += np.bincount(inner.ravel() + 1, bends.ravel(), count)
        total = curvature.cumsum().cumsum()
        return total - np.linspace(0, total[-1], count)
