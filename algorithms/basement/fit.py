"""Fits a depth to the energies of a few bands, in many windows at once. Lengths are in cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .bands import DEPTHS, WAVENUMBERS, Bands

SHORTEST = 6.0
"""The k·z beyond which even a clean grid holds little but the traces of its making."""

_SLOPE_SCATTER = 2.5  # of β between directions
_MODEL_DOUBT, _NOISE_DOUBT = 0.15, 0.3  # standard deviations of their logarithms
_LOG_BIAS = 0.4  # by how much the logarithm of one sample of an energy is too low
_OUTLIER = 2.0
_CLEAR = 0.5  # mean logarithm of energy over noise, under which a window holds nothing; it counts fully at twice this
_ROUNDS = 6


@dataclass(frozen=True, eq=False)
class Spectra:
    """Arrays broadcast over the `chosen` bands, directions and windows.

    `energy` rests on about `samples` independent values, and counts by `trust`. `noise` is the part of it that is not
    the rocks'. `log_gain` is what an uneven sensor does to the rest. `beading` is 1 for minimum curvature.
    """

    bands: Bands
    chosen: np.ndarray
    energy: np.ndarray
    samples: np.ndarray
    trust: np.ndarray
    noise: np.ndarray
    log_gain: np.ndarray
    beading: np.ndarray

    def fit(self, start: float) -> tuple[np.ndarray, np.ndarray]:
        """Each window's log depth and its inverse variance, from the log depth `start`.

        Gauss–Newton on log(A·model + noise). The directions share the depth, but each has its own A and β: a dyke or
        a contact fills only one or two of them.
        """
        bands, chosen, energy, noise = self.bands, self.chosen, self.energy, self.noise
        observed = np.log(energy) + _LOG_BIAS / np.maximum(self.samples, 1)
        scatter = 1 / self.samples + _MODEL_DOUBT**2
        usable, k = bands.usable[chosen, :, None], WAVENUMBERS[chosen, None, None].astype("f4")
        tables = [
            table[chosen] for table in (bands.log_energy, bands.wavenumber, bands.log_wavenumber, bands.signal_loss)
        ]
        log_depth = np.full(energy.shape[2], start, np.float32)
        level, slope = np.zeros((2, *energy.shape[1:]), np.float32)
        for turn in range(_ROUNDS):
            depth = np.exp(log_depth)
            row = np.round((log_depth - np.log(DEPTHS[0])) / np.log(DEPTHS[1] / DEPTHS[0])).astype(int)
            model, mean_k, log_k, loss = (table.take(row, axis=2, mode="clip") for table in tables)
            log_k += log_depth
            model += self.log_gain + self.beading * loss - slope * log_k
            model -= 2 * mean_k * (depth - DEPTHS.astype("f4").take(row, mode="clip"))
            if not turn:
                weight = usable / scatter * np.clip(1 - noise / energy, 0.01, 1) ** 4 + np.float32(1e-20)
                level = (weight * (np.log(np.maximum(energy - noise, noise / 10)) - model)).sum(0) / weight.sum(0)
            signal = np.exp(np.clip(level + model, -60, 60))
            share, miss = signal / (signal + noise), np.clip(observed - np.log(signal + noise), -3, 3)
            weight = usable * self.trust / (1 + np.square(np.square(np.square(k * depth / SHORTEST))))
            weight /= scatter + (_NOISE_DOUBT * (1 - share)) ** 2 + (miss / _OUTLIER) ** 2
            equations = _Equations(weight * share**2, weight * share * miss, -log_k, -2 * mean_k * depth, slope)
            change = np.clip(log_depth + np.clip(equations.depth_step, -0.5, 0.5), start - 1.8, start + 1.4) - log_depth
            level_step, slope_step = equations.other_steps(change)
            level, slope, log_depth = level + np.clip(level_step, -4, 4), slope + slope_step, log_depth + change
        excess = (usable * np.log(energy / noise).clip(0, 4))[-2:].sum((0, 1)) / float(usable[-2:].sum())
        return log_depth, equations.information * np.clip(excess / _CLEAR - 1, 0, 1)


class _Equations:
    """One step's normal equations in depth (z), with each direction's level (a) and slope (b) eliminated."""

    def __init__(
        self, weight: np.ndarray, pull: np.ndarray, by_slope: np.ndarray, by_depth: np.ndarray, slope: np.ndarray
    ) -> None:
        b, z = weight * by_slope, weight * by_depth
        self._aa, self._ab, self._az = weight.sum(0) + 0.05, b.sum(0), z.sum(0)
        self._bb, self._bz = (b * by_slope).sum(0) + _SLOPE_SCATTER**-2, (b * by_depth).sum(0)
        self._a, self._b = pull.sum(0), (pull * by_slope).sum(0) - slope / _SLOPE_SCATTER**2
        level, slope = self._solved(self._az, self._bz)
        self.information = np.maximum(((z * by_depth).sum(0) - self._az * level - self._bz * slope).sum(0), 0)
        self.depth_step = ((pull * by_depth).sum(0) - self._a * level - self._b * slope).sum(0) / (self.information + 2)

    def other_steps(self, depth_step: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return self._solved(self._a - self._az * depth_step, self._b - self._bz * depth_step)

    def _solved(self, a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        determinant = self._aa * self._bb - self._ab**2
        return (self._bb * a - self._ab * b) / determinant, (self._aa * b - self._ab * a) / determinant
