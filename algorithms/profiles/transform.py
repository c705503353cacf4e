"""The complex 1-D wavelet transform of a profile."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import fft
from scipy.interpolate import PchipInterpolator

from ..transform.wavelets import Wavelet
from .profile import Profile


@dataclass(frozen=True, eq=False)
class ProfileSpectrum:
    """FFT of a profile with its gaps bridged, its chord taken out and its ends continued. `omega` is in rad/m."""

    profile: Profile
    coefficients: np.ndarray
    omega: np.ndarray
    _known: dict[tuple[Wavelet, float], tuple[np.ndarray, float]] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, profile: Profile) -> ProfileSpectrum:
        count, known = len(profile.values), np.flatnonzero(np.isfinite(profile.values))
        values = profile.values
        if len(known) < count:
            values = PchipInterpolator(known, values[known])(np.arange(count))
        values = values - np.linspace(values[0], values[-1], count)
        total = fft.next_fast_len(4 * count)
        beyond = np.arange(1, total - count + 1)
        padding = _run_out(values, beyond) + _run_out(values[::-1], beyond)[::-1]
        return cls(profile, fft.fft(np.r_[values, padding]), 2 * np.pi * fft.fftfreq(total, profile.step))

    def filtered(self, response: np.ndarray) -> np.ndarray:
        """The profile after multiplying its spectrum by `response`, along the last axis."""
        return fft.ifft(self.coefficients * response)[..., : len(self.profile.values)].copy()

    def transform(self, wavelet: Wavelet, scale: float) -> np.ndarray:
        """W(b, a) = (1/a) ∫ f(x) ψ*((x − b)/a) dx at every sample b, for the scale a in metres."""
        return self._at(wavelet, scale)[0]

    def noise(self, wavelet: Wavelet, scale: float) -> np.ndarray:
        """Root mean square of what the profile's noise adds to `transform`, at every sample."""
        return np.broadcast_to(self._at(wavelet, scale)[1] * self.profile.noise, self.profile.values.shape)

    def _at(self, wavelet: Wavelet, scale: float) -> tuple[np.ndarray, float]:
        """The transform and the gain on noise, which every source of a profile asks for at the same few scales."""
        if (wavelet, scale) not in self._known:
            response = np.conj(wavelet.spectrum(scale * self.omega))
            self._known[wavelet, scale] = self.filtered(response), float(np.sqrt(np.mean(np.abs(response) ** 2)))
        return self._known[wavelet, scale]


def _run_out(values: np.ndarray, beyond: np.ndarray) -> np.ndarray:
    """A continuation past the last value that starts with the end's level and slope and dies away."""
    tail = values[-max(len(values) // 25, 4) :]
    _, slope, level = np.polyfit(np.arange(1 - len(tail), 1), tail, 2)
    reach = len(values) / 3
    return (level + (slope + level / reach) * beyond) * np.exp(-beyond / reach) * (1 - (beyond / beyond[-1]) ** 2)
