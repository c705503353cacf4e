"""Reduction to the pole that holds down to the magnetic equator.

Induced magnetisation multiplies the spectrum of the field at the pole by g = (sin I + i cos I cos(φ − D))². Near the
equator g all but vanishes for waves that run across the declination, and dividing by it draws stripes. They have three
causes, and each has its cure here:

- noise is amplified: the division is damped, at each wavelength by the noise's share of the power there;
- the padding and the holes hold waves that no rock could cause: they are filled anew, so as to need no amplifying;
- the damped waves are missing, which leaves a tail on each anomaly: they are put back from the anomalies themselves.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import fft, ndimage

from ..progress import Progress
from .filters import Unchanged
from .power import Power
from .spectrum import FADING, Spectrum

MOST_GAIN = 5
"""Real data also stray from the model by remanence and line levels, so no wave is amplified by more than this."""

_STEPS_PER_GAIN = 4
_FLAT_BEYOND = 20  # cells: the padding is smooth over this, and unconstrained over more
_THRESHOLDS = np.geomspace(4, 1, 15).tolist()  # local energy, over the surroundings', from which a place is a source
_NEAR, _AROUND = 7, 65  # cells


@dataclass(frozen=True, eq=False)
class PoleReduction(Unchanged):
    """Angles are in degrees, the declination clockwise from the grid's y axis. `cell` is in metres.

    The survey's best plane passes unchanged, as a plane has no reduction.
    """

    inclination: float
    declination: float
    power: Power
    cell: float

    on_ground = False  # it depends on the direction of a wave, hardly on its length
    trend = FADING

    @property
    def ringing(self) -> float:
        return 2 * _AROUND * self.cell

    @property
    def weakest(self) -> float:
        """The least |g|."""
        return float(np.sin(np.radians(self.inclination)) ** 2)

    @property
    def least_damping(self) -> float:
        """What holds the gain to `MOST_GAIN`. It is nil at inclinations over 27°."""
        worst = max(self.weakest, 0.5 / MOST_GAIN)
        return max(worst * (1 - MOST_GAIN * worst) / (MOST_GAIN - worst), 0.0)

    def prepared(self, spectrum: Spectrum, known: np.ndarray, progress: Progress) -> Spectrum:
        size = float(np.abs(spectrum.coefficients).max())  # taken out, as single precision cannot square every unit
        if not size:
            return spectrum
        g = self._skew(spectrum)
        passed, signal = np.abs(g) ** 2, self.power.at(spectrum.k)
        damping = self.power.noise / signal * float(passed.mean()) + self.least_damping
        gain = (1 + damping) / (passed + damping)
        field = _inverse(spectrum.coefficients / size)
        inside = np.zeros(field.shape, bool)
        inside[: known.shape[0], : known.shape[1]] = known
        step = np.pi / float(spectrum.kx.max())
        roughness = (spectrum.k * step) ** 2 + _FLAT_BEYOND**-2
        steps = int(_STEPS_PER_GAIN / max(self.weakest, 1 / MOST_GAIN))
        field = _completed(field, ~inside, roughness, gain, steps, progress.part(0, 0.6))
        reduced = _forward(field) * np.conj(g) * gain
        if self.least_damping:
            # A reduced grid has longer waves than were sampled. Their amplitude goes on rising with their length.
            longer = np.maximum(float(self.power.k[0]) / np.maximum(spectrum.k, spectrum.kx[0, 1]), 1)
            amplitude = np.sqrt(signal) * longer
            white = _inverse(reduced * amplitude / (amplitude**2 + self.power.noise))
            reduced += amplitude * _restored(white, inside, 1 - passed * gain, progress.part(0.6, 1))
        return replace(spectrum, coefficients=reduced * size)

    def _skew(self, spectrum: Spectrum) -> np.ndarray:
        dip, turn = np.radians([self.inclination, self.declination])
        along = (spectrum.kx * np.sin(turn) + spectrum.ky * np.cos(turn)) / np.where(spectrum.k, spectrum.k, 1)
        g = ((np.sin(dip) + 1j * np.cos(dip) * along) ** 2).astype(np.complex64)
        g[0, 0] = 1
        return g


def _completed(
    field: np.ndarray, free: np.ndarray, roughness: np.ndarray, gain: np.ndarray, steps: int, progress: Progress
) -> np.ndarray:
    """The field with the `free` cells set so that its reduction is smoothest, by conjugate gradients."""

    def through(response: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        return lambda values: _inverse(_forward(values) * response) * free

    cost, preconditioned = through(roughness * gain), through(1 / roughness)
    left, direction, last = -cost(field), np.zeros_like(field), 1.0
    for _ in progress.each(range(steps)):
        downhill = preconditioned(left)
        slope = float((left * downhill).sum(dtype=float))
        direction = downhill + slope / last * direction
        change = cost(direction)
        curvature = float((direction * change).sum(dtype=float))
        if not (slope > 0 and curvature > 0):
            break
        field, left, last = field + slope / curvature * direction, left - slope / curvature * change, slope
    return field


def _restored(white: np.ndarray, known: np.ndarray, lost: np.ndarray, progress: Progress) -> np.ndarray:
    """The spectrum that a whitened map lacks, if the share `lost` of each wave is missing.

    Each round keeps the places that stand out of their surroundings, which the tails do not, and takes the missing
    waves from them. Where nothing stands out, little is added.
    """
    values = white
    for threshold in progress.each(_THRESHOLDS):
        near = np.maximum(ndimage.uniform_filter(values * values, _NEAR, mode="wrap"), 0)
        around = np.maximum(ndimage.uniform_filter(near, _AROUND, mode="wrap"), 1e-30)
        missing = _forward(values * known * (near / (near + threshold * around))) * lost
        values = white + _inverse(missing)
    return missing


def _forward(values: np.ndarray) -> np.ndarray:
    return fft.rfft2(values, workers=-1)


def _inverse(coefficients: np.ndarray) -> np.ndarray:
    return fft.irfft2(coefficients, workers=-1)
