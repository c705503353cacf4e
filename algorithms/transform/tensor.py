"""The modulus of the isotropic Poisson wavelets of order 2."""

from __future__ import annotations

import numpy as np

from .pyramid import Octave


def tensor_norm(octave: Octave, scale: float) -> np.ndarray:
    """Norm of the tensor of second derivatives of the field, continued upward by `scale`.

    It peaks over a source at any inclination and is blind to a plane.
    """
    kx, ky, k = octave.kx, octave.ky, octave.k
    lifted = octave.coefficients * octave.lift(scale)
    once = lifted * k
    parts = (
        (1.5, once, k),
        (2, once, 1j * kx),
        (2, once, 1j * ky),
        (0.5, lifted, kx * kx - ky * ky),
        (2, lifted, kx * ky),
    )
    total = np.full(octave.valid.shape, 1e-36, np.float32)
    for weight, coefficients, response in parts:
        part = octave.image(coefficients * response)
        part *= part
        part *= weight
        total += part
    return np.sqrt(total, out=total)
