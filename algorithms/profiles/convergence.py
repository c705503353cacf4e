"""Where the lines around a ridge converge, and how fast the modulus falls along them.

Near a homogeneous source at (p₀, −z) with structural index N, each component V of a section obeys

    (p − p₀)·∂V/∂p + z ∂V/∂h + a ∂V/∂a = −(N + 1) V

for any wavelet, h being the height of observation. For the complex 1-D transform with a Poisson wavelet of order γ,
divide by V. The imaginary part then says that every line of equal phase, and so every zero crossing and the line of
maxima, points at the source. The real part says that log(|V|/a^γ) falls along those lines with the slope
β = −(N + γ + 1) against log(a + z). Least squares over both, on the flanks of a ridge, gives p₀, z and N.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .ridges import Ridges
from .section import SCALES_PER_OCTAVE, Section

_BAND = SCALES_PER_OCTAVE + 1
_FLANK_SAMPLES = 16  # so many say all that a crest has to say
_LINEAR = 0.03  # below this ratio of the squared derivatives along and across strike, a source counts as endless


@dataclass(frozen=True, eq=False)
class Convergences:
    """The sources that octave-wide bands of ridges point at, with an element or row for each band.

    `middle` numbers the crest in the band's middle. `place` is on the section's axes, and so is `normal`, the
    direction in which the transform changes fastest. `misfit` is what the equation leaves over, as a share of the
    terms that it should explain, and `doubt` the error of the depth that follows from it, as a share of the depth.
    """

    ridge: np.ndarray
    middle: np.ndarray
    place: np.ndarray
    normal: np.ndarray
    depth: np.ndarray
    doubt: np.ndarray
    index: np.ndarray
    misfit: np.ndarray


def converge(section: Section, ridges: Ridges) -> Convergences:
    """One solution for each band of each ridge; a shorter ridge is one band."""
    axes, count = len(section.position), len(ridges.ridge)
    starts, ends = (np.searchsorted(ridges.ridge, ridges.ridge, side) for side in ("left", "right"))
    first = np.flatnonzero((np.arange(count) + _BAND <= ends) | (np.arange(count) == starts))
    length = np.minimum(ends[first] - first, _BAND)
    middle, crests = first + length // 2, np.minimum(first[:, None] + np.arange(_BAND), count - 1)
    position = section.position[:, ridges.sample].T
    # Count positions from each band's middle crest.
    change = np.eye(axes + 3) * (np.arange(_BAND) < length[:, None])[..., None, None]
    change[..., :axes, -1] = (position[crests] - position[middle, None]) * change[..., :1, 0]
    products = (change.swapaxes(2, 3) @ _products(section, ridges)[crests] @ change).sum(axis=1)

    strengths, directions = np.linalg.eigh(products[:, :axes, :axes])
    strike, normal = directions[:, :, 0], products[:, :-1, :-1].copy()
    held = 1e3 * strengths[:, -1] * (strengths[:, 0] < _LINEAR * strengths[:, -1])
    normal[:, :axes, :axes] += held[:, None, None] * strike[:, :, None] * strike[:, None]
    units = np.sqrt(np.einsum("bii->bi", normal)) + 1e-100
    outer = units[:, :, None] * units[:, None]
    inverse = np.linalg.inv(normal / outer + 1e-12 * np.eye(axes + 2)) / outer
    solution = (inverse @ products[:, :-1, -1:])[..., 0]
    residual = np.maximum(products[:, -1, -1] - (solution * products[:, :-1, -1]).sum(axis=1), 0) / length
    depth = solution[:, -2]
    return Convergences(
        ridges.ridge[first],
        middle,
        position[middle] + solution[:, :axes],
        directions[:, :, -1],
        depth,
        np.where(depth > 0, np.sqrt(residual * np.abs(inverse[:, -2, -2])) / np.maximum(depth, 1e-100), np.inf),
        solution[:, -1] - 1,
        np.sqrt(residual) / (section.wavelet.order + 1),
    )


def _products(section: Section, ridges: Ridges) -> np.ndarray:
    """Sums of products of the equation's terms over each crest: the factors of p₀, z and N + 1, then the known side."""
    width = (ridges.last - ridges.first)[:, None]
    steps = np.arange(_FLANK_SAMPLES + 1) * np.maximum(width / _FLANK_SAMPLES, 1)
    level, samples = ridges.level[:, None], ridges.first[:, None] + np.minimum(np.round(steps), width).astype(int)
    vector, growth = section.vector[:, level, samples].astype(float), section.growth[:, level, samples]
    gradient = section.gradient[:, :, level, samples].astype(float)
    place = section.position[:, samples] - section.position[:, ridges.sample, None]
    known = growth + (place[:, None] * gradient[:-1]).sum(axis=0)
    terms = np.array([*gradient[:-1], -gradient[-1], -vector, known]) * (steps <= width + 0.5)
    products = np.einsum("icrs,jcrs->rij", terms, terms)
    return products / (products[:, -2, -2, None, None] + 1e-300)
