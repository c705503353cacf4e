"""Wavelet coefficients in the vertical section above a line, with their derivatives."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import fft, ndimage

from ..progress import SILENT, Progress
from ..transform.line_spectrum import responses
from ..transform.wavelets import Wavelet
from .profile import Profile, scale_ladder

SCALES_PER_OCTAVE = 3
_LARGEST_SCALE = 1 / 6  # of the profile's length


@dataclass(frozen=True, eq=False)
class Section:
    """The transform of the field's gradient, weighted by 1/a, as a vector: horizontal components, then upward.

    A profile alone gives one horizontal component, and the two together are the complex 1-D transform. A raster
    gives two, on its own axes. Arrays end in the axes (scale, sample).

    `vector[component]` is the transform, `gradient[axis, component]` its derivative with the point of observation,
    and `growth[component]` its derivative with log(scale). `position[axis]` and `heading[axis]` are each sample's
    place in metres and the line's direction there. `noise` is the root mean square modulus of the noise, and `cover`
    the share of the wavelet that lies on data.
    """

    profile: Profile
    wavelet: Wavelet
    scales: np.ndarray
    position: np.ndarray
    heading: np.ndarray
    vector: np.ndarray
    gradient: np.ndarray
    growth: np.ndarray
    noise: np.ndarray
    cover: np.ndarray

    @cached_property
    def modulus(self) -> np.ndarray:
        return np.sqrt(np.square(self.vector, dtype=float).sum(axis=0))

    @cached_property
    def coefficients(self) -> np.ndarray:
        """The component along the line and the upward one, as a complex number."""
        return np.einsum("cas,cs->as", self.vector[:-1], self.heading) + 1j * self.vector[-1]

    def nearest(self, places: np.ndarray, samples: np.ndarray) -> np.ndarray:
        """The samples abreast of places, each sought from a sample near it, as a line may pass a place twice."""
        for _ in range(2):
            ahead = ((places[: len(self.position)] - self.position[:, samples]) * self.heading[:, samples]).sum(axis=0)
            samples = np.clip(samples + np.round(ahead / self.profile.step), 0, len(self.profile.values) - 1).astype(
                int
            )
        return samples


def profile_section(
    profile: Profile, wavelet: Wavelet, progress: Progress = SILENT, like: Section | None = None
) -> Section:
    """The section from the profile alone, which is exact for sources that strike at right angles to it.

    Noise and cover are taken from the section `like`, if one of the same stations is at hand.
    """
    spectrum, count = profile.spectrum, len(profile.values)
    scales = scale_ladder(profile.step, max(_LARGEST_SCALE * profile.length, 3 * profile.step), SCALES_PER_OCTAVE)
    # Positive frequencies alone give the derivative along the line as the real part, and the upward as the imaginary.
    rising = np.flatnonzero(spectrum.omega > 0)
    omega, gains = spectrum.omega[rising], []
    along, terms = 2j * omega * spectrum.coefficients[rising], np.empty((3, len(scales), count), complex)
    for level, scale in enumerate(progress.each(list(scales))):
        size, growth = responses(wavelet, scale * omega)
        gains.append(np.sqrt(4 * np.sum((size * omega) ** 2) / len(spectrum.omega)))
        filtered = np.zeros((3, len(spectrum.omega)), complex)
        filtered[:, 1 : len(omega) + 1] = along * size, 1j * omega * along * size, along * growth
        terms[:, level] = fft.ifft(filtered, overwrite_x=True)[:, :count]
    vector, slope, growth = (np.array([term.real, -term.imag]) for term in terms)
    gradient = np.array([slope, [slope[1], -slope[0]]])
    if like:
        return replace(like, profile=profile, vector=vector, gradient=gradient, growth=growth)
    variance, known = profile.noise**2 + np.zeros(count), np.isfinite(profile.values)
    noise = np.array([gain * np.sqrt(_spread(variance, a / profile.step, "edge")) for gain, a in zip(gains, scales)])
    cover = np.array([_spread(known & (profile.spacing < 1.5 * a), a / profile.step, "constant") for a in scales])
    position, heading = profile.distance[None], np.ones((1, count))
    return Section(profile, wavelet, scales, position, heading, vector, gradient, growth, noise, cover)


def _spread(values: np.ndarray, width: float, beyond: str) -> np.ndarray:
    """Nearly a Gaussian mean with this standard deviation, in a time that does not depend on it."""
    box = 2 * round(width) + 1
    spread = np.pad(values.astype(float), 2 * box, beyond)  # type: ignore[call-overload]
    for _ in range(3):
        spread = ndimage.uniform_filter1d(spread, box)
    return np.maximum(spread[2 * box : -2 * box], 0)
