"""Where the profile across a target runs."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..field import Field
from ..grid.survey import Survey
from ..messages import tr
from ..profiles.analysis import ProfileSettings, analyse_line
from ..profiles.crossing import Crossing, Reading
from ..profiles.profile import FEWEST_SAMPLES
from ..profiles.track import UnusableLine
from ..progress import SILENT, Progress
from ..results.reference import Reference
from ..results.target import Target
from ..table import Column

_REACH = 5  # depths to each side of the source
_DEEPEST = 3  # the profile looks down to this many depths
_SAME_INDEX = 0.5


class _AtOneIndex(Crossing):
    """Depth trades off against index, so a pick of another shape says little of the fit's depth."""

    @cached_property
    def reading(self) -> Reading | None:
        """The profile's own source if it has the fit's index, and else the decay at that index, where there is one."""
        own = super().reading
        if not (self.result and self.match) or abs(self.match.source.si - self.target.source.si) <= _SAME_INDEX:
            return own
        return replace(self, result=replace(self.result, picks=[])).reading or own


def crossing_columns() -> list[Column]:
    return [
        Column("rank", int, tr("Rank of the body or lineament")),
        Column("azimuth", float, tr("Azimuth of the line (°)")),
        Column("length", float, tr("Length (m)")),
        Column("depth", float, tr("Depth from the 2-D fit (m)")),
        Column("prof_depth", float, tr("Depth from the profile (m)")),
        Column("prof_err", float, tr("Depth error from the profile (m)")),
        Column("prof_si", float, tr("Structural index from the profile")),
        Column("target", str, tr("Name in the report")),
    ]


def cross(survey: Survey, target: Target, field: Field, reference: Reference, progress: Progress = SILENT) -> Crossing:
    """Analyse a line at right angles to the target's trend; without one, northward if magnetic and else eastward."""
    source, georeference = target.source, survey.georeference
    height = float(np.nan_to_num(reference.sensor_at(source.x, source.y)[1], nan=reference.sensor_height))
    depth = source.depth + height
    azimuth = (90.0 * (field is Field.GRAVITY) if target.trend is None else target.trend + 90) % 180
    centre = np.array(georeference.to_cell(source.x, source.y))
    size, turn = georeference.cell_size(*centre), np.radians(azimuth - georeference.row_bearing(*centre))
    cells_per_metre = np.array([np.sin(turn), np.cos(turn)]) / size
    reach = max(_REACH * depth + (source.width or 0) / 2, FEWEST_SAMPLES * max(size) * survey.oversampling)
    back, ahead = (min(reach, _room(survey, centre, sign * cells_per_metre)) for sign in (-1, 1))
    ends = np.array([georeference.to_map(*(centre + metres * cells_per_metre)) for metres in (-back, ahead)])
    settings = ProfileSettings(field, reference=reference, max_depth=_DEEPEST * depth - height)
    try:
        result = analyse_line(survey, ends, settings, progress)
    except UnusableLine:
        result = None
    return _AtOneIndex(target, ends, azimuth, back, back + ahead, height, result)


def _room(survey: Survey, start: np.ndarray, step: np.ndarray) -> float:
    """How many steps lead from a cell position to the survey's border."""
    borders = np.where(step > 0, np.array(survey.shape[::-1]) - 1, 0)
    moving = np.abs(step) > 1e-6 * np.abs(step).max()
    return max(float(np.min((borders - start)[moving] / step[moving])), 0.0)
