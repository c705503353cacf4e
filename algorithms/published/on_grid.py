"""The published procedure on a grid: centres from the separable transform, then two profiles through each."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..field import Field
from ..grid.grid import Grid
from ..grid.noise import quieter_axis_noise
from ..profiles.phase_edges import apparent_width
from ..profiles.profile import FEWEST_SAMPLES, Profile
from ..progress import SILENT, Progress
from ..results.source import Source
from .along_profile import Reading, warn_above_sensor
from .centres import find_centres
from .rule import PUBLISHED_EXPONENT, Constants, Method, Rule

_PROFILE_REACH = 24  # scales either side of a centre


def published_sources(
    grid: Grid,
    field: Field,
    method: Method,
    constants: Constants = Constants.OURS,
    normalisation: float = PUBLISHED_EXPONENT,
    progress: Progress = SILENT,
) -> list[Source]:
    """Sources in grid coordinates, with depths below the sensor, best first.

    The north–south profile gives index and depth. `width` and `length` are the smaller and the larger of the apparent
    widths on the two profiles, and are unknown unless both have phase edges.
    """
    rule = Rule(method, constants, normalisation)
    noise = quieter_axis_noise(grid.values)
    span = float(np.nanmax(grid.values) - np.nanmin(grid.values)) if grid.valid.any() else 0.0
    centres = find_centres(grid, rule.wavelet, noise, progress.part(0, 0.5)) if span else []
    sources: list[Source] = []
    above = 0
    for centre in progress.part(0.5, 1).each(centres):
        north = _profile(grid.values[:, round(centre.x / grid.dx)], grid.dy, centre.y, centre.scale, noise)
        reading = Reading(north, rule) if north else None
        peak = reading.scalogram.peak_near(centre.y, centre.scale) if reading else None
        if reading is None or peak is None:
            continue
        pick = reading.pick(peak, field)
        if pick is None:
            above += 1
        elif all(np.hypot(centre.x - s.x, peak.distance - s.y) > min(peak.scale, s.scale) for s in sources):
            source = replace(pick.source, x=centre.x, y=peak.distance, quality=pick.source.amplitude / span, width=None)
            east = _profile(grid.values[round(source.y / grid.dy)], grid.dx, source.x, centre.scale, noise)
            across = apparent_width(east, rule.wavelet, source.x, peak.scale) if east else None
            sources.append(_sized(source, across, pick.source.width) if across and pick.source.width else source)
    warn_above_sensor(above, progress)
    return sorted(sources, key=lambda source: -source.quality)


def _profile(values: np.ndarray, step: float, centre: float, scale: float, noise: float) -> Profile | None:
    """The part of a row or column around a centre, from its first datum to its last."""
    known = np.flatnonzero(
        np.isfinite(values) & (np.abs(step * np.arange(len(values)) - centre) < _PROFILE_REACH * scale)
    )
    if len(known) < FEWEST_SAMPLES:
        return None
    return Profile(values[known[0] : known[-1] + 1], step, float(known[0] * step), noise)


def _sized(source: Source, east_west: float, north_south: float) -> Source:
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return replace(
        source,
        width=min(east_west, north_south),
        length=max(east_west, north_south),
        azimuth=90.0 if east_west > north_south else 0.0,
        outline=tuple((source.x + u * east_west / 2, source.y + v * north_south / 2) for u, v in corners),
    )
