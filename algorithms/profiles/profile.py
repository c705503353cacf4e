"""Evenly spaced values along a line."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..transform.line_spectrum import LineSpectrum

FEWEST_SAMPLES = 16
MOST_SAMPLES = 50_000


@dataclass(frozen=True, eq=False)
class Profile:
    """`values[i]` lies `start + i·step` metres along the line. NaN marks a gap; the first and last value are data.

    `noise` is the standard deviation of white noise with the effect of the data's own, for all samples or for each.
    `spacing` is likewise the distance between the readings from which the values were interpolated.
    `heights` holds the sensor's elevation at every sample, gaps included, where that is known.
    """

    values: np.ndarray
    step: float
    start: float = 0.0
    noise: float | np.ndarray = 0.0
    spacing: float | np.ndarray = 0.0
    heights: np.ndarray | None = None

    @cached_property
    def spectrum(self) -> LineSpectrum:
        return LineSpectrum.of(self.values, self.step)

    @cached_property
    def distance(self) -> np.ndarray:
        return self.start + self.step * np.arange(len(self.values))

    @property
    def length(self) -> float:
        return self.step * (len(self.values) - 1)

    def index(self, distance: float) -> int:
        """The sample nearest to a distance."""
        return min(max(round(float(distance - self.start) / self.step), 0), len(self.values) - 1)

    def noise_at(self, sample: int) -> float:
        return float(self.noise[sample] if isinstance(self.noise, np.ndarray) else self.noise)

    def around(self, distance: float, reach: float) -> slice:
        """The samples within `reach` of a distance, and one more on each side."""
        return slice(max(self.index(distance - reach) - 1, 0), self.index(distance + reach) + 2)


def scale_ladder(smallest: float, largest: float, per_octave: int) -> np.ndarray:
    """Scales in constant ratio from `smallest` to about `largest`."""
    return smallest * 2 ** (np.arange(round(per_octave * np.log2(largest / smallest)) + 1) / per_octave)


def cubic_weights(t: np.ndarray) -> np.ndarray:
    """The cubic B-spline's weights, on a new first axis, of the four knots around places `t` past the second."""
    return np.array([(1 - t) ** 3, 3 * t**3 - 6 * t**2 + 4, 3 * t * (1 + t - t**2) + 1, t**3]) / 6
