"""A profile across a target, as a second opinion on its depth."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..grid.noise import white_noise
from ..results.source import Source
from ..results.target import Target
from .result import Pick, ProfileResult

AGREEMENT = 0.2
"""Two depths agree within this share of the depth below the sensor, or within two standard errors up to twice that."""

_SCALES = 0.2, 1.0  # in depths: finer ones hold noise, and coarser ones the neighbours
_CLEAR = 3  # deviations of the noise, whose own modulus is under one
_TRIALS = np.geomspace(0.25, 4, 200)


class Reading(NamedTuple):
    """A depth below the ground, in metres. One that took the fit's own index has neither `error` nor `si`."""

    depth: float
    error: float | None = None
    si: float | None = None


@dataclass(frozen=True, eq=False)
class Crossing:
    """The line between the map points `ends`, which passes over the target `distance` metres from the first.

    `height` is the sensor's above the ground there. `result` is None if the line has too few data.
    """

    target: Target
    ends: np.ndarray
    azimuth: float
    distance: float
    length: float
    height: float
    result: ProfileResult | None

    @property
    def match(self) -> Pick | None:
        """What the profile finds in the target's place. It is chosen by position alone, never by depth."""
        source, below = self.target.source, self.target.source.depth + self.height
        picks = [pick for pick in self.result.picks if abs(pick.offset or 0) < below] if self.result else []
        gaps = {pick: np.hypot(pick.distance - self.distance, pick.offset or 0) for pick in picks}
        near = [pick for pick in picks if gaps[pick] < below + (source.width or 0) / 2]
        return min(near, key=gaps.__getitem__, default=None)

    @cached_property
    def reading(self) -> Reading | None:
        """The profile's own source or, among neighbours that hide it from the search, the depth from the decay."""
        if self.match:
            return Reading(self.match.source.depth, self.match.source.depth_err, self.match.source.si)
        below = self.result and _decay_depth(self.result, self.distance, self.target.source, self.height)
        return Reading(below - self.height) if below else None

    @property
    def broad(self) -> bool:
        """Whether the reading lies inside a wide target. A profile takes one for a narrow body, below its top."""
        source = self.target.source
        return bool(self.reading and source.width and self.reading.depth > source.depth + self._tolerance)

    @property
    def agrees(self) -> bool:
        if self.reading is None:
            return False
        source = self.target.source
        inside = np.clip(self.reading.depth, source.depth, source.depth + (source.width or 0) / 2)
        return bool(abs(self.reading.depth - inside) <= self._tolerance)

    @property
    def _tolerance(self) -> float:
        source = self.target.source
        errors = 2 * np.hypot(source.depth_err or 0, (self.reading and self.reading.error) or 0)
        share = AGREEMENT * (source.depth + self.height)
        return float(np.clip(errors, share, 2 * share))

    @property
    def attributes(self) -> dict[str, object]:
        """By the names of `crossing_columns`."""
        own = {"rank": self.target.rank, "target": self.target.label, "azimuth": self.azimuth, "length": self.length}
        check = dict(zip(("prof_depth", "prof_err", "prof_si"), self.reading or ()))
        return {**own, "depth": self.target.source.depth, **check}


def _decay_depth(result: ProfileResult, distance: float, source: Source, height: float) -> float | None:
    """The depth below the sensor from the modulus over a source of known index N; None if it has no crest there.

    For a wavelet of order γ, the modulus goes as a^(γ + 1) / (a + z)^(N + γ + 1).
    """
    below, order = source.depth + height, result.wavelet.order
    first = int(np.searchsorted(result.scales, _SCALES[0] * below))
    levels = slice(first, max(int(np.searchsorted(result.scales, _SCALES[1] * below, "right")), first + 4))
    near = result.profile.around(distance, max(below, 2 * result.profile.step) + (source.width or 0) / 2)
    scales, modulus = result.scales[levels], result.modulus[levels, near]
    if len(scales) < 3 or modulus.shape[1] < 3 or not (modulus.max(axis=1) > 0).all():
        return None
    middle, noise = modulus[len(scales) // 2], white_noise(result.profile.values)
    if middle.argmax() in (0, len(middle) - 1) or middle.max() < _CLEAR * noise:
        return None
    observed = np.log(modulus.max(axis=1)) - (order + 1) * np.log(scales)
    best = int((observed + (source.si + order + 1) * np.log(scales + below * _TRIALS[:, None])).std(axis=1).argmin())
    return float(below * _TRIALS[best]) if 0 < best < len(_TRIALS) - 1 else None
