"""The complex 1-D wavelet transform of evenly spaced values, and what it makes of an ideal source."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache

import numpy as np
from scipy import fft
from scipy.interpolate import PchipInterpolator

from .wavelets import Wavelet

_LONG = 1000  # samples: beyond this, a padding as long as the data keeps the two ends apart well enough


@dataclass(frozen=True, eq=False)
class LineSpectrum:
    """FFT of `count` values with their gaps bridged, their chord taken out and their ends continued.

    `omega` is in rad/m.
    """

    count: int
    coefficients: np.ndarray
    omega: np.ndarray
    _known: dict[tuple[Wavelet, float], tuple[np.ndarray, float]] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, values: np.ndarray, step: float) -> LineSpectrum:
        count, values = len(values), bridged(values)
        values = values - np.linspace(values[0], values[-1], count)
        total = fft.next_fast_len(count + max(3 * min(count, _LONG), count))
        beyond = np.arange(1, total - count + 1)
        padding = _run_out(values, beyond) + _run_out(values[::-1], beyond)[::-1]
        return cls(count, fft.fft(np.r_[values, padding]), 2 * np.pi * fft.fftfreq(total, step))

    def filtered(self, response: np.ndarray) -> np.ndarray:
        """The values after multiplying their spectrum by `response`, along the last axis."""
        return fft.ifft(self.coefficients * response)[..., : self.count].copy()

    def transform(self, wavelet: Wavelet, scale: float) -> np.ndarray:
        """W(b, a) = (1/a) ∫ f(x) ψ*((x − b)/a) dx at every sample b, for the scale a in metres."""
        return self._at(wavelet, scale)[0]

    def gain(self, wavelet: Wavelet, scale: float) -> float:
        """Root mean square of the `transform` of white noise of unit deviation."""
        return self._at(wavelet, scale)[1]

    def _at(self, wavelet: Wavelet, scale: float) -> tuple[np.ndarray, float]:
        """Kept, as every source of a profile asks at the same few scales."""
        if (wavelet, scale) not in self._known:
            response = np.conj(wavelet.spectrum(scale * self.omega))
            self._known[wavelet, scale] = self.filtered(response), float(np.sqrt(np.mean(np.abs(response) ** 2)))
        return self._known[wavelet, scale]


def bridged(values: np.ndarray) -> np.ndarray:
    """With the NaN between the first value and the last replaced by a curve that does not overshoot."""
    known = np.flatnonzero(np.isfinite(values))
    return values if len(known) == len(values) else PchipInterpolator(known, values[known])(np.arange(len(values)))


def responses(wavelet: Wavelet, scaled_wavenumber: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The size of the wavelet's spectrum at a·|k|, and its derivative with log a."""
    if wavelet is not Wavelet.FARSHAD_SAILHAC:
        size = scaled_wavenumber**wavelet.order * np.exp(-np.minimum(scaled_wavenumber, 50))
        return size, size * (wavelet.order - scaled_wavenumber)
    nudge = 0.01
    finer, coarser = (np.abs(wavelet.real_spectrum(scaled_wavenumber * (1 + sign * nudge))) for sign in (-1, 1))
    return (finer + coarser) / 2, (coarser - finer) / (2 * nudge)


def modulus_above(wavelet: Wavelet, scale: np.ndarray, depth: float, power: float) -> np.ndarray:
    """a^γ/(z + a)^power: the modulus above an ideal source for a Poisson wavelet. Any other is a sum of such terms."""
    heights, weights = _poisson_mixture(wavelet)
    return np.abs(scale**wavelet.order * sum(w * (depth + t * scale) ** -power for t, w in zip(heights, weights)))


@cache
def _poisson_mixture(wavelet: Wavelet) -> tuple[np.ndarray, np.ndarray]:
    """Heights t and weights w for which the size of the wavelet's spectrum is ω^γ Σ w·e^(−ωt)."""
    heights = np.geomspace(1, 24, 8) if wavelet is Wavelet.FARSHAD_SAILHAC else np.ones(1)
    omega = np.geomspace(0.01, 20, 200)
    parts = omega[:, None] ** wavelet.order * np.exp(-np.outer(omega, heights))
    return heights, np.linalg.lstsq(parts, np.abs(wavelet.real_spectrum(omega)), rcond=None)[0]


def _run_out(values: np.ndarray, beyond: np.ndarray) -> np.ndarray:
    """A continuation past the last value that starts with the end's level and slope and dies away."""
    tail = values[-max(len(values) // 25, 4) :]
    _, slope, level = np.polyfit(np.arange(1 - len(tail), 1), tail, 2)
    reach = len(values) / 3
    return (level + (slope + level / reach) * beyond) * np.exp(-beyond / reach) * (1 - (beyond / beyond[-1]) ** 2)
