"""The published steps on one profile: index, depth from the peak scale, and size from the phase edges."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..field import Field
from ..messages import tr
from ..profiles.convergence import converge
from ..profiles.phase_edges import apparent_width
from ..profiles.profile import Profile
from ..profiles.result import Decay, Pick, ProfileResult
from ..profiles.ridges import trace_ridges
from ..profiles.scalogram import Peak, Scalogram
from ..profiles.section import Section, profile_section
from ..progress import SILENT, Progress
from ..results.source import Source
from ..transform.wavelets import Wavelet
from .rule import Rule

WEAKEST = 0.05  # of the largest modulus
_WORST_MISFIT = 0.08


class Reading:
    """A profile's scalogram under a published procedure, and the sources that its peaks stand for."""

    def __init__(self, profile: Profile, rule: Rule, progress: Progress = SILENT) -> None:
        self.profile, self.rule, self._progress = profile, rule, progress.part(1, 1)
        self.scalogram = Scalogram(profile, rule.wavelet, rule.exponent, progress.part(0, 0.5))
        # All the procedures take the index from the Poisson–Hardy transform of the gradient.
        self.section = profile_section(profile, Wavelet.POISSON_HARDY, progress.part(0.5, 1))

    def pick(self, peak: Peak, field: Field) -> Pick | None:
        """The source under a peak, with x as the distance; None if the published constants put it above the sensor."""
        decay = index_slope(self.section, peak.distance, self._trial_depth(peak), peak.scale / 2, 2 * peak.scale)
        index = -decay.slope - 3
        depth = self.rule.depth(peak.scale, index)
        if depth <= 0:
            return None
        near = self.profile.values[self.profile.around(peak.distance, 1.5 * peak.scale)]
        amplitude = float(np.nanmax(near) - np.nanmin(near))
        quality = amplitude / float(np.nanmax(self.profile.values) - np.nanmin(self.profile.values))
        width = apparent_width(self.profile, self.rule.wavelet, peak.distance, peak.scale)
        shape = field.shape(index, linear=False)
        source = Source(peak.distance, 0, depth, None, index, shape, amplitude, peak.scale, quality, width=width)
        return Pick(source, peak.distance, decay)

    @cached_property
    def _crossings(self) -> np.ndarray:
        """The distances and depths at which lines converge well, the surest first."""
        found = converge(self.section, trace_ridges(self.section, self._progress))
        order = np.argsort(found.doubt)
        order = order[(found.misfit[order] < _WORST_MISFIT) & (found.depth[order] > 0)]
        return np.array([found.place[order, 0], found.depth[order]])

    def _trial_depth(self, peak: Peak) -> float:
        """The z of log(a + z). The index needs it before the peak scale can give one, and every shape fits its own.

        So it comes from the converging lines. Over a wide body they do not meet, and a sphere's depth, the greatest
        that the peak allows, stands in.
        """
        deepest = self.rule.derived_factor(3) * peak.scale
        distances, depths = self._crossings
        return float(depths[np.abs(distances - peak.distance) < peak.scale / 2][:1].min(initial=deepest))


def index_slope(section: Section, distance: float, depth: float, finest: float, coarsest: float) -> Decay:
    """The straight line through log(|W|/a²) against log(a + z), over a range of scales (three at least)."""
    outside = np.maximum(np.maximum(finest / section.scales, section.scales / coarsest), 1.01)
    levels = np.flatnonzero(outside <= np.sort(outside)[2])
    scales = section.scales[levels]
    observed = section.modulus[levels, section.profile.index(distance)] / scales**2 + 1e-300
    line = np.polyfit(np.log(scales + depth), np.log(observed), 1)
    return Decay(scales + depth, observed, np.exp(np.polyval(line, np.log(scales + depth))), float(line[0]))


def warn_above_sensor(count: int, progress: Progress) -> None:
    if count:
        progress.warn(
            tr(
                "The published constants put {count} sources above the sensor, and they were left out. "
                "Those constants suit cells of about 2 km; use the derived ones."
            ).format(count=count)
        )


def published_profile(profile: Profile, field: Field, rule: Rule, progress: Progress = SILENT) -> ProfileResult:
    """A source for each peak of the profile's scalogram."""
    reading = Reading(profile, rule, progress.part(0, 0.4))
    scalogram = reading.scalogram
    peaks = [peak for peak in scalogram.peaks if peak.modulus >= WEAKEST * scalogram.peaks[0].modulus]
    picks = [pick for peak in progress.part(0.4, 1).each(peaks) if (pick := reading.pick(peak, field))]
    warn_above_sensor(len(peaks) - len(picks), progress)
    phase = np.angle(scalogram.coefficients)
    return ProfileResult(profile, rule.wavelet, scalogram.scales, scalogram.modulus, phase, picks)
