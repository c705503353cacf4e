"""A profile across a target, as a second opinion on its depth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..results.target import Target
from .result import Pick, ProfileResult

AGREEMENT = 0.2
"""Two depths agree within this share of the depth below the sensor, or within two standard errors up to twice that."""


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
        source = self.target.source
        picks = self.result.picks if self.result else []
        gaps = {pick: np.hypot(pick.distance - self.distance, pick.offset or 0) for pick in picks}
        near = [pick for pick in picks if gaps[pick] < source.depth + self.height + (source.width or 0) / 2]
        return min(near, key=gaps.__getitem__, default=None)

    @property
    def agrees(self) -> bool:
        source, match = self.target.source, self.match
        if match is None:
            return False
        errors = 2 * np.hypot(source.depth_err or 0, match.source.depth_err or 0)
        share = AGREEMENT * (source.depth + self.height)
        return bool(abs(match.source.depth - source.depth) <= np.clip(errors, share, 2 * share))

    @property
    def attributes(self) -> dict[str, object]:
        """By the names of `crossing_columns`."""
        own = {"rank": self.target.rank, "target": self.target.label, "azimuth": self.azimuth, "length": self.length}
        seen = self.match and self.match.source
        check = {"prof_depth": seen.depth, "prof_err": seen.depth_err, "prof_si": seen.si} if seen else {}
        return {**own, "depth": self.target.source.depth, **check}
