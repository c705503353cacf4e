"""The transform of the field itself over distance and scale, and its peaks."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..grid.window import Window
from ..progress import SILENT, Progress
from ..transform.line_spectrum import LineSpectrum
from ..transform.maxima import local_maxima
from ..transform.wavelets import Wavelet
from .profile import Profile, scale_ladder
from .ridges import SIGNIFICANT

_PER_OCTAVE = 6


@dataclass(frozen=True)
class Peak:
    """A maximum of the modulus, with its distance and scale in metres."""

    distance: float
    scale: float
    modulus: float


class Scalogram:
    """Weighted by 1/√a, as in the publications, and then by a^−`exponent`, with a counted in samples."""

    def __init__(self, profile: Profile, wavelet: Wavelet, exponent: float, progress: Progress = SILENT) -> None:
        self.profile, self.wavelet, spectrum = profile, wavelet, LineSpectrum.of(profile.values, profile.step)
        self.scales = scale_ladder(profile.step / 2, profile.length / 3, _PER_OCTAVE)
        self._weights = (self.scales / profile.step) ** (0.5 - exponent)
        rows = [spectrum.transform(wavelet, scale) for scale in progress.each(list(self.scales))]
        self.coefficients = np.array(rows) * self._weights[:, None]
        self.modulus = np.abs(self.coefficients)
        self._floors = SIGNIFICANT * self._weights * [spectrum.gain(wavelet, scale) for scale in self.scales]

    @cached_property
    def peaks(self) -> list[Peak]:
        """Those that stand above the noise, on data and a scale away from the ends, strongest first."""
        found = self._maxima(self.modulus)
        distances, scales = np.array([(peak.distance, peak.scale) for peak in found]).reshape(-1, 2).T
        # A slanting ridge can peak twice between samples.
        return [
            peak
            for rank, peak in enumerate(found)
            if np.all(np.abs(distances[:rank] - peak.distance) > np.minimum(scales[:rank], peak.scale) / 2)
        ]

    def peak_near(self, distance: float, scale: float) -> Peak | None:
        """The peak that belongs to a centre seen at `scale`. Where neighbours leave it none, the top of its column."""
        near = [peak for peak in self.peaks if abs(peak.distance - distance) <= max(scale, 1.5 * self.profile.step)]
        if not near:
            bell = np.exp(-np.abs(np.arange(len(self.profile.values)) - self.profile.index(distance)) / 100)
            near = self._maxima(np.outer(self.modulus[:, self.profile.index(distance)], bell))
        return min(
            near, key=lambda peak: abs(peak.distance - distance) / scale + abs(np.log(peak.scale / scale)), default=None
        )

    def _maxima(self, modulus: np.ndarray) -> list[Peak]:
        profile, whole, found = self.profile, Window.whole(modulus.shape), []
        for sample, level, size in local_maxima(modulus, whole, whole):
            scale, from_start = self.scales[0] * 2 ** (level / _PER_OCTAVE), sample * profile.step
            on_data = np.isfinite(profile.values[round(sample)]) and scale < from_start < profile.length - scale
            if on_data and size > self._floors[round(level)] * profile.noise_at(round(sample)):
                found.append(Peak(float(profile.start + from_start), float(scale), float(size)))
        return sorted(found, key=lambda peak: -peak.modulus)
