"""The two ways in: a line over a survey, and a profile on its own."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..field import Field
from ..grid.survey import Survey
from ..progress import SILENT, Progress
from ..transform.wavelets import Wavelet
from .picking import pick_sources
from .profile import Profile
from .result import Pick, ProfileResult
from .section import profile_section
from .strip import LARGEST_SCALE, sample_profile, strip_section
from .track import Track, lay_track


class Procedure(Protocol):
    """A method to run in place of the default one."""

    def on_profile(self, profile: Profile, field: Field, progress: Progress) -> ProfileResult: ...


@dataclass(frozen=True)
class ProfileSettings:
    """Without a published `procedure`, the default method runs with `wavelet`.

    `max_depth`, in metres below the ground, drops deeper sources. On a raster it also coarsens the cells until the
    scales reach that far.
    """

    field: Field = Field.MAGNETIC
    wavelet: Wavelet = Wavelet.POISSON_HARDY
    procedure: Procedure | None = None
    sensor_height: float = 0.0
    max_depth: float | None = None


DEFAULTS = ProfileSettings()


def analyse_profile(
    profile: Profile, settings: ProfileSettings = DEFAULTS, progress: Progress = SILENT
) -> ProfileResult:
    """The sources under a profile, taking each to strike at right angles to it."""
    if settings.procedure:
        result = settings.procedure.on_profile(profile, settings.field, progress)
    else:
        section = profile_section(profile, settings.wavelet, progress.part(0, 0.2))
        result = pick_sources(section, settings.field, progress.part(0.2, 1))
    return _below_ground(result, settings)


def analyse_line(
    survey: Survey,
    line: np.ndarray,
    settings: ProfileSettings = DEFAULTS,
    progress: Progress = SILENT,
    start: float = 0,
) -> ProfileResult:
    """The sources under a line of (x, y) points in the survey's CRS, placed in that CRS.

    Distances count from `start` at the first point. A line that cannot be used raises `UnusableLine`.
    """
    return analyse_track(
        survey, lay_track(survey, line, coarseness(survey, settings), progress.part(0, 0), start), settings, progress
    )


def analyse_track(
    survey: Survey, track: Track, settings: ProfileSettings = DEFAULTS, progress: Progress = SILENT
) -> ProfileResult:
    """`analyse_line` for a track that is already laid."""
    track, profile = sample_profile(survey, track, progress.part(0, 0.1))
    if settings.procedure:
        result = analyse_profile(profile, settings, progress.part(0.1, 1))
    else:
        section = strip_section(survey, track, profile, settings.wavelet, progress.part(0.1, 0.7))
        result = _below_ground(pick_sources(section, settings.field, progress.part(0.7, 1)), settings)
    picks = [_on_map(pick, survey, track) for pick in result.picks]
    return replace(result, picks=picks, places=np.array(survey.georeference.to_map(*track.cells)))


def coarseness(survey: Survey, settings: ProfileSettings) -> int:
    """How many of the survey's cells make one sample."""
    reach = ((settings.max_depth or 0) + settings.sensor_height) / (2 * LARGEST_SCALE * min(survey.cell_size))
    return max(survey.oversampling, min(int(np.ceil(reach)), min(survey.shape) // LARGEST_SCALE), 1)


def _below_ground(result: ProfileResult, settings: ProfileSettings) -> ProfileResult:
    picks = [pick.changed(depth=pick.source.depth - settings.sensor_height) for pick in result.picks]
    picks = [pick for pick in picks if settings.max_depth is None or pick.source.depth <= settings.max_depth]
    picks.sort(key=lambda pick: -pick.source.quality)
    return replace(result, picks=picks, sensor_height=settings.sensor_height)


def _on_map(pick: Pick, survey: Survey, track: Track) -> Pick:
    georeference, cell = survey.georeference, track.cell_at(pick.distance)
    size = np.array(georeference.cell_size(*cell))
    ahead = (track.cell_at(pick.distance + track.step / 2) - track.cell_at(pick.distance - track.step / 2)) * size
    right = np.array([ahead[1], -ahead[0]]) / (np.linalg.norm(ahead) or 1)
    x, y = georeference.to_map(*(cell + (pick.offset or 0) * right / size))
    strike = pick.source.strike
    if strike is not None:
        strike = (strike + georeference.row_bearing(*cell)) % 180
    return pick.changed(x=float(x), y=float(y), strike=strike)
