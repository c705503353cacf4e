"""A profile across a source, as a second opinion on its depth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..field import Field
from ..grid.survey import Survey
from ..messages import tr
from ..profiles.analysis import ProfileSettings, analyse_line
from ..profiles.profile import FEWEST_SAMPLES
from ..profiles.result import Pick, ProfileResult
from ..profiles.track import UnusableLine
from ..progress import SILENT, Progress
from ..results.reference import Reference
from ..table import Column
from .targets import Target

_REACH = 5  # depths to each side of the source
_DEEPEST = 3  # the profile looks down to this many depths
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
        source = self.target.best
        picks = self.result.picks if self.result else []
        gaps = {pick: np.hypot(pick.distance - self.distance, pick.offset or 0) for pick in picks}
        near = [pick for pick in picks if gaps[pick] < source.depth + self.height + (source.width or 0) / 2]
        return min(near, key=gaps.__getitem__, default=None)

    @property
    def agrees(self) -> bool:
        source, match = self.target.best, self.match
        if match is None:
            return False
        errors = 2 * np.hypot(source.depth_err or 0, match.source.depth_err or 0)
        share = AGREEMENT * (source.depth + self.height)
        return bool(abs(match.source.depth - source.depth) <= np.clip(errors, share, 2 * share))

    @property
    def attributes(self) -> dict[str, object]:
        """By the names of `crossing_columns`."""
        own = {"rank": self.target.rank, "azimuth": self.azimuth, "length": self.length}
        seen = self.match and self.match.source
        check = {"prof_depth": seen.depth, "prof_err": seen.depth_err, "prof_si": seen.si} if seen else {}
        return {**own, "depth": self.target.best.depth, **check}


def crossing_columns() -> list[Column]:
    return [
        Column("rank", int, tr("Rank of the source")),
        Column("azimuth", float, tr("Azimuth of the line (°)")),
        Column("length", float, tr("Length (m)")),
        Column("depth", float, tr("Depth from the 2-D fit (m)")),
        Column("prof_depth", float, tr("Depth from the profile (m)")),
        Column("prof_err", float, tr("Depth error from the profile (m)")),
        Column("prof_si", float, tr("Structural index from the profile")),
    ]


def cross(survey: Survey, target: Target, field: Field, reference: Reference, progress: Progress = SILENT) -> Crossing:
    """Analyse a line at right angles to the target's trend; without one, northward if magnetic and else eastward."""
    source, georeference = target.best, survey.georeference
    height = reference.sensor_height
    if reference.altitude is not None and source.elevation is not None:
        height = reference.altitude - source.elevation - source.depth
    depth = source.depth + height
    azimuth = (90.0 * (field is Field.GRAVITY) if target.trend is None else target.trend + 90) % 180
    centre = np.array(georeference.to_cell(source.x, source.y))
    size, turn = georeference.cell_size(*centre), np.radians(azimuth - georeference.row_bearing(*centre))
    cells_per_metre = np.array([np.sin(turn), np.cos(turn)]) / size
    reach = max(_REACH * depth + (source.width or 0) / 2, FEWEST_SAMPLES * max(size) * survey.oversampling)
    back, ahead = (min(reach, _room(survey, centre, sign * cells_per_metre)) for sign in (-1, 1))
    ends = np.array([georeference.to_map(*(centre + metres * cells_per_metre)) for metres in (-back, ahead)])
    settings = ProfileSettings(field, sensor_height=height, max_depth=_DEEPEST * depth - height)
    try:
        result = analyse_line(survey, ends, settings, progress)
    except UnusableLine:
        result = None
    return Crossing(target, ends, azimuth, back, back + ahead, height, result)


def _room(survey: Survey, start: np.ndarray, step: np.ndarray) -> float:
    """How many steps lead from a cell position to the survey's border."""
    borders = np.where(step > 0, np.array(survey.shape[::-1]) - 1, 0)
    moving = np.abs(step) > 1e-6 * np.abs(step).max()
    return max(float(np.min((borders - start)[moving] / step[moving])), 0.0)
