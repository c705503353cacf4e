"""The two ways in: a line over a survey, and a profile on its own."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..field import Field
from ..grid.survey import Survey
from ..progress import SILENT, Progress
from ..results.reference import Reference
from ..transform.wavelets import Wavelet
from .fit.on_profile import OnProfile
from .fit.on_raster import OnRaster
from .picking import Surroundings, pick_sources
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
    reference: Reference = Reference()  # noqa: RUF009
    max_depth: float | None = None


DEFAULTS = ProfileSettings()


def analyse_profile(
    profile: Profile,
    settings: ProfileSettings = DEFAULTS,
    progress: Progress = SILENT,
    places: np.ndarray | None = None,
    around: Surroundings | None = None,
) -> ProfileResult:
    """The sources under a profile, placed on the map if `places` holds each sample's x and y.

    Linear ones are taken to strike at right angles to it, unless the lines `around` it know better.
    """
    read = profile.heights is not None
    if places is not None and not read:
        profile = with_heights(profile, places, settings.reference)
    if settings.procedure:
        result = settings.procedure.on_profile(profile, settings.field, progress)
    else:
        section = profile_section(profile, settings.wavelet, progress.part(0, 0.1))
        result = pick_sources(OnProfile(section, settings.field), progress.part(0.1, 1), around)
    distances = np.array([pick.distance for pick in result.picks])
    if places is not None:
        picks = [_placed(pick, profile, places, around) for pick in result.picks]
        result = replace(result, picks=picks, places=places)
    if not read:
        return _below_ground(result, settings)
    own = np.interp(distances, profile.distance, np.asarray(profile.heights))
    sensor = [height if pick.sensor is None else pick.sensor for pick, height in zip(result.picks, own)]
    return _below_ground(result, settings, np.array(sensor))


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
    track, profile = sample_profile(survey, track, progress.part(0, 0.05))
    places = np.array(survey.georeference.to_map(*track.cells))
    profile = with_heights(profile, places, settings.reference)
    if settings.procedure:
        result = settings.procedure.on_profile(profile, settings.field, progress.part(0.05, 1))
    else:
        section = strip_section(survey, track, profile, settings.wavelet, progress.part(0.05, 0.25))
        readings = OnRaster(section, settings.field, survey, track, settings.reference)
        result = pick_sources(readings, progress.part(0.25, 1))
    picks = [_on_map(pick, survey, track) for pick in result.picks]
    return _below_ground(replace(result, picks=picks, places=places), settings)


def coarseness(survey: Survey, settings: ProfileSettings) -> int:
    """How many of the survey's cells make one sample."""
    reach = ((settings.max_depth or 0) + settings.reference.sensor_height) / (2 * LARGEST_SCALE * min(survey.cell_size))
    return max(survey.oversampling, min(int(np.ceil(reach)), min(survey.shape) // LARGEST_SCALE), 1)


def with_heights(profile: Profile, places: np.ndarray, reference: Reference) -> Profile:
    """With the sensor's elevations from the reference, if it has any that vary."""
    sensor = reference.sensor_at(*places)[0]
    known = np.isfinite(sensor)
    if not known.any() or not np.ptp(sensor[known]):
        return profile
    return replace(profile, heights=np.interp(profile.distance, profile.distance[known], sensor[known]))


def _below_ground(result: ProfileResult, settings: ProfileSettings, sensor: np.ndarray | None = None) -> ProfileResult:
    """`sensor` holds its elevation above each pick, where the readings came with their own."""
    reference, sources = settings.reference, [pick.source for pick in result.picks]
    if sensor is not None:
        reference = replace(reference, altitude=None, sensor_elevation=lambda x, y: sensor)
    picks = [replace(pick, source=source) for pick, source in zip(result.picks, reference.applied_to(sources))]
    heights = [before.depth - pick.source.depth for before, pick in zip(sources, picks)] or [reference.sensor_height]
    picks = [pick for pick in picks if settings.max_depth is None or pick.source.depth <= settings.max_depth]
    picks.sort(key=lambda pick: -pick.source.quality)
    return replace(result, picks=picks, sensor_height=float(np.median(heights)))


def _placed(pick: Pick, profile: Profile, places: np.ndarray, around: Surroundings | None) -> Pick:
    place = np.array([np.interp(pick.distance, profile.distance, axis) for axis in places])
    x, y = (place + pick.offset * around.right(pick.distance) if around and pick.offset else place).tolist()
    return pick.changed(x=x, y=y)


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
