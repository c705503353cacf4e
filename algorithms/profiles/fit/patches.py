"""The readings around sources, in a basis where noise and geology are nearly uncorrelated."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

SAMPLES_PER_DEPTH = 3

_FLOOR = 1e-4  # of the largest coefficient: no data are trusted beyond it


class Basis:
    """For patches of one shape; a profile's have one row. `k` holds wavenumbers in radians per sample.

    Along each axis it consists of the eigenvectors of the third-difference penalty (Demmler and Reinsch, 1975):
    polynomials, then waves. A smooth field that is cut off at the edges hardly leaks into the rough ones.
    The plane has no coefficients, so that no trend affects a fit.

    With an `aspect`, the rows are flight lines so many samples apart. Each line's own level then has no coefficient.
    """

    def __init__(self, rows: int, cols: int, aspect: float | None = None) -> None:
        self.shape = rows, cols
        (self._down, ky), (self._right, kx) = _axis(rows), _axis(cols)
        down, right = np.indices(self.shape)
        self._kept = np.flatnonzero((down + right > 1) & ((right > 0) | (aspect is None)))
        self._ky, self._kx = (k.ravel()[self._kept] for k in np.meshgrid(ky, kx, indexing="ij"))
        self.k = np.hypot(self._ky / (aspect or 1), self._kx)
        # White noise, and rocks of some roughness and depth whose spectrum sinks into it at a corner wavenumber.
        corner, slope, depth = (
            axis.reshape(-1, 1)
            for axis in np.meshgrid(np.geomspace(self.k.min(), 2 * np.pi, 16), (2, 4, 7), (0, 0.7, 1.5, 2.5, 4, 7))
        )
        self._spectra = 1 + np.exp(np.clip(-slope * np.log(self.k / corner) - 2 * depth * (self.k - corner), -30, 40))
        self._inverses, self._volumes = (1 / self._spectra).T.copy(), np.log(self._spectra).sum(axis=1)

    def coefficients(self, images: np.ndarray) -> np.ndarray:
        """Of flat images, along the last axis."""
        rows, cols = self.shape
        result = images.reshape(-1, cols) @ self._right
        if rows > 1:
            result = self._down.T @ result.reshape(-1, rows, cols)
        return result.reshape(images.shape)[..., self._kept]

    def images(self, coefficients: np.ndarray) -> np.ndarray:
        whole = np.zeros((*coefficients.shape[:-1], self.shape[0] * self.shape[1]))
        whole[..., self._kept] = coefficients
        return (self._down @ whole.reshape(-1, *self.shape) @ self._right.T).reshape(whole.shape)

    def blur(self, strides: np.ndarray) -> np.ndarray:
        """The response of means over blocks of so many rows and columns, with a row for each pair."""
        down, right = (
            np.sinc(k / (2 * np.pi)) / np.sinc(k / (2 * np.pi * stride[:, None]))
            for k, stride in zip((self._ky, self._kx), strides.T)
        )
        return down * right

    def spectrum(self, power: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each row of squared coefficients, their likeliest variances and −2 log likelihood."""
        levels = power @ self._inverses / len(self.k)
        costs = len(self.k) * np.log(levels) + self._volumes
        best, each = costs.argmin(axis=1), np.arange(len(power))
        return self._spectra[best] * levels[each, best, None], costs[each, best]

    def bridge(self, valid: np.ndarray) -> np.ndarray:
        """The matrix that takes an image's valid samples to the smoothest values for the others."""
        rows, cols = self.shape
        down, right = (
            (vectors * (k**4 + 1e-6 * k**2 + 1e-12)) @ vectors.T for vectors, k in (_axis(rows), _axis(cols))
        )
        roughness = (np.kron(down, np.eye(cols)) + np.kron(np.eye(rows), right))[~valid]
        return -np.linalg.solve(roughness[:, ~valid], roughness[:, valid]).T


basis_for = lru_cache(maxsize=64)(Basis)


@dataclass(frozen=True, eq=False)
class Patches:
    """Means over blocks of readings, with a row for each patch.

    `points` are the blocks' x, y and elevation, and `spacing` the metres between them. `depths` are the least and the
    greatest that a patch can measure. Data and models go through the same `project`, so that gaps bias no fit.
    """

    basis: Basis
    points: np.ndarray
    spacing: np.ndarray
    depths: np.ndarray
    valid: np.ndarray
    bridges: np.ndarray
    data: np.ndarray

    @classmethod
    def of(
        cls,
        shape: tuple[int, int],
        points: np.ndarray,
        means: np.ndarray,
        strides: np.ndarray,
        spacing: np.ndarray,
        aspect: float | None = None,
    ) -> Patches:
        """From means, with NaN for unknown, over blocks of `strides` rows and columns. See `Basis` for `aspect`."""
        basis, valid, bridges = basis_for(*shape, aspect), np.isfinite(means), np.full(len(means), None)
        for row in np.flatnonzero(~valid.all(axis=1)):
            bridges[row] = basis.bridge(valid[row])
        depths = spacing[:, None] * np.where(strides.max(axis=1, keepdims=True) > 1, (1.8, 0), (0.45, 0))
        depths[:, 1] = spacing * max(shape) / 3
        patches = cls(basis, points, spacing, depths, valid, bridges, means)
        return replace(patches, data=patches.project(means[:, None].copy())[:, 0] / basis.blur(strides))

    def __getitem__(self, rows: np.ndarray) -> Patches:
        parts = (self.spacing, self.depths, self.valid, self.bridges, self.data)
        return Patches(self.basis, self.points[:, rows], *(part[rows] for part in parts))

    @property
    def floor(self) -> np.ndarray:
        """The least variance of a coefficient."""
        return (_FLOOR * np.abs(self.data).max(axis=1, keepdims=True)) ** 2 + 1e-60

    def project(self, images: np.ndarray) -> np.ndarray:
        """The coefficients of several images on each patch. Their gaps are overwritten."""
        for row in np.flatnonzero(~self.valid.all(axis=1)):
            valid = self.valid[row]
            images[row][:, ~valid] = images[row][:, valid] @ self.bridges[row]
        return self.basis.coefficients(images)


@lru_cache(maxsize=64)
def _axis(size: int) -> tuple[np.ndarray, np.ndarray]:
    """Orthonormal columns from smooth to rough, and their wavenumbers."""
    if size == 1:
        return np.ones((1, 1)), np.zeros(1)
    roughest_first = np.linalg.svd(np.diff(np.eye(size), 3, axis=0))[2]
    vectors, order = roughest_first[::-1].T.copy(), np.arange(size)
    vectors[:, :3] = np.linalg.qr(np.vander(np.linspace(-1, 1, size), 3, increasing=True))[0]
    return vectors, np.pi * np.maximum(order - 1, order / 2) / (size - 2)
