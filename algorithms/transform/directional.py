"""One-sided directional Poisson wavelets, which answer to a line of one strike and average along it."""

from __future__ import annotations

import numpy as np

from .pyramid import Octave

DIRECTIONS = 12


def log_moduli(octave: Octave, scale: float, order: int) -> np.ndarray:
    """The logarithm of the modulus, with an image for each of the `DIRECTIONS`.

    Image j belongs to lines whose normal is j·π/`DIRECTIONS` anticlockwise from x. The spectrum is
    kⁿ e^(−ak) cos¹⁶(φ − θ) on one side of the origin, about a Gaussian of 0.25 rad in the angle. Being one-sided, its
    modulus peaks over a dyke or contact whatever the magnetisation.
    """
    k = np.maximum(octave.k, np.float32(1e-6))
    half = octave.coefficients * (octave.lift(scale) * (k * np.float32(scale)) ** order)
    rows, cols = octave.valid.shape
    result = np.empty((DIRECTIONS, rows, cols), np.float32)
    east, north = octave.kx / k, octave.ky / k
    for j, angle in enumerate(np.arange(DIRECTIONS) * np.pi / DIRECTIONS):
        cosine = east * np.float32(np.cos(angle)) + north * np.float32(np.sin(angle))
        window = np.maximum(np.abs(cosine), np.float32(0.3))
        for _ in range(4):
            window *= window
        both = half * window
        # The real and the imaginary part are each a real field.
        odd = both * np.sign(cosine)
        odd *= 1j
        real, imaginary = octave.image(both), octave.image(odd)
        np.multiply(real, real, out=result[j])
        result[j] += imaginary * imaginary
    result += np.float32(1e-30)
    np.log(result, out=result)
    result *= 0.5
    return result
