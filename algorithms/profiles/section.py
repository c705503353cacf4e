"""Wavelet coefficients in the vertical section above a line, with their derivatives."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..progress import SILENT, Progress
from ..transform.wavelets import Wavelet
from .profile import Profile, scale_ladder
from .transform import ProfileSpectrum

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
        return np.linalg.norm(self.vector, axis=0)

    @cached_property
    def coefficients(self) -> np.ndarray:
        """The component along the line and the upward one, as a complex number."""
        return np.einsum("cas,cs->as", self.vector[:-1], self.heading) + 1j * self.vector[-1]


def responses(wavelet: Wavelet, scaled_wavenumber: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The size of the wavelet's spectrum at a·|k|, and its derivative with log a."""
    nudge = 0.01
    finer, coarser = (np.abs(wavelet.real_spectrum(scaled_wavenumber * (1 + sign * nudge))) for sign in (-1, 1))
    return (finer + coarser) / 2, (coarser - finer) / (2 * nudge)


def profile_section(profile: Profile, wavelet: Wavelet, progress: Progress = SILENT) -> Section:
    """The section from the profile alone, which is exact for sources that strike at right angles to it."""
    spectrum = ProfileSpectrum.of(profile)
    scales = scale_ladder(profile.step, max(_LARGEST_SCALE * profile.length, 3 * profile.step), SCALES_PER_OCTAVE)
    nabla = np.stack([1j * spectrum.omega, -np.abs(spectrum.omega)])
    layers = []
    for scale in progress.each(list(scales)):
        size, growth = responses(wavelet, scale * np.abs(spectrum.omega))
        gain = np.sqrt(2 * np.mean((size * spectrum.omega) ** 2))
        layers.append(
            (
                spectrum.filtered(nabla * size).real,
                spectrum.filtered(nabla[:, None] * nabla * size).real,
                spectrum.filtered(nabla * growth).real,
                gain * np.sqrt(_spread(profile.noise**2 + np.zeros_like(profile.values), scale / profile.step, "edge")),
                _spread(
                    np.isfinite(profile.values) & (profile.spacing < 1.5 * scale), scale / profile.step, "constant"
                ),
            )
        )
    arrays = (np.stack(parts, axis=-2) for parts in zip(*layers))
    return Section(profile, wavelet, scales, profile.distance[None], np.ones((1, len(profile.values))), *arrays)


def _spread(values: np.ndarray, width: float, beyond: str) -> np.ndarray:
    """Nearly a Gaussian mean with this standard deviation, in a time that does not depend on it."""
    box = 2 * round(width) + 1
    spread = np.pad(values.astype(float), 2 * box, beyond)  # type: ignore[call-overload]
    for _ in range(3):
        spread = ndimage.uniform_filter1d(spread, box)
    return np.maximum(spread[2 * box : -2 * box], 0)
