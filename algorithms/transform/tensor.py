"""The modulus of the isotropic Poisson wavelets of order 2 or 3."""

from __future__ import annotations

import numpy as np

from .pyramid import Octave


def tensor_norm(octave: Octave, scale: float, order: int = 2) -> np.ndarray:
    """Norm of the tensor of second derivatives of the field, continued upward by `scale`.

    With an `order` of 3 the field is first differentiated downward.

    It peaks over a source at any inclination and is blind to a plane.
    """
    kx, ky, k = octave.kx, octave.ky, octave.k
    lifted = octave.coefficients * (octave.lift(scale) * k ** (order - 2))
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
