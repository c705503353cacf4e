"""A basis for short runs of samples, in which noise and geology are nearly uncorrelated."""

from __future__ import annotations

from functools import lru_cache

import numpy as np


@lru_cache(maxsize=32)
def smooth_to_rough(size: int) -> tuple[np.ndarray, np.ndarray]:
    """Orthonormal columns from smooth to rough, and their wavenumbers per sample.

    They are the eigenvectors of the third-difference penalty (Demmler and Reinsch, 1975): polynomials, then waves.
    Unlike with cosines, a smooth field that is cut off at the edges hardly leaks into the rough ones.
    """
    third = np.diff(np.eye(size), 3, axis=0)
    vectors = np.linalg.eigh(third.T @ third)[1]
    vectors[:, :3] = np.linalg.qr(np.vander(np.linspace(-1, 1, size), 3, increasing=True))[0]
    order = np.arange(size)
    return vectors, np.pi * np.maximum(order - 1, order / 2) / (size - 2)
