"""The equivalent sources of one tile, with the smoothing that its own readings ask for.

The readings are the sum of the sources' fields, a plane, an error that drifts along each line, and noise. Each is
random with a variance of its own, and the sources and the noise have one for each neighbourhood. MacKay's (1992)
rule brings those variances towards the likeliest, so quiet ground is smoothed while a sharp anomaly beside it is kept.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.linalg import cho_solve, cholesky, solve_triangular
from scipy.spatial.distance import cdist

from .drape import Drape
from .layers import point_layers, rod_layer, scattered_pool
from .readings import Readings, along_lines
from .tiling import Tile

_ROUNDS = 3
_PROBES = 32  # random vectors that stand in for the inverse of the covariance
_FIRST_NOISE, _FIRST_DRIFT, _FIRST_RODS = 3e-4, 2e-3, 0.1
_NOISE_RADIUS = 1.0
_SHARED = 0.005  # of a layer's mean, in each neighbourhood's variance
_PLANE = 10
_BATCH = 1024


class Fit:
    """Takes and gives metres and the readings' unit. `most_drift` limits the variance of the lines' errors."""

    def __init__(self, tile: Tile, readings: Readings, most_drift: float = np.inf) -> None:
        self._tile, self._blocks = tile, tile.blocks(readings)
        self._points = points = self._local(self._blocks.points)
        self._mean, self._scale = self._blocks.values.mean(), self._blocks.values.std() or 1e-30
        self._values = (self._blocks.values - self._mean) / self._scale
        self._drape = Drape(points, self._blocks.lines)
        self._layers = point_layers(points, self._drape, tile.reach / tile.unit)
        self._fields = np.hstack([layer.fields(points) for layer in self._layers])
        # Energy grows with depth, as it does in most geology.
        self._variances = np.concatenate([np.full(len(each.centres), 4.0**n) for n, each in enumerate(self._layers)])
        self._variances /= np.mean(self._fields**2 @ self._variances)
        self._noise, self._noise_pool = np.full(len(points), _FIRST_NOISE), scattered_pool(points[:, :2], _NOISE_RADIUS)
        self._trend = _PLANE * _plane(points) @ _plane(points).T
        self._along_lines = along_lines(points, self._blocks.lines)
        self._most_drift = 0 if self._blocks.lines is None else most_drift / self._scale**2
        self._drift = min(_FIRST_DRIFT, self._most_drift)
        self._solve()
        for done in range(_ROUNDS):
            self._reweigh()
            if not done:
                self._add_rods()
            self._solve()

    @property
    def drift(self) -> float:
        """The variance of the lines' errors."""
        return self._drift * self._scale**2

    def surface(self, xy: np.ndarray) -> np.ndarray:
        """The height of the drape."""
        local = (xy - self._tile.centre) / self._tile.unit
        return np.concatenate([self._drape(part)[:, 2] for part in _batches(local)]) * self._tile.unit

    def field(self, points: np.ndarray) -> np.ndarray:
        """Without the noise and the lines' errors."""
        return self._mean + self._scale * np.concatenate([self._field(part) for part in _batches(self._local(points))])

    def level_equations(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The tile's lines, and the matrix and right side of the normal equations for a constant error in each."""
        lines, which = np.unique(np.asarray(self._blocks.lines), return_inverse=True)
        # Most of what was taken for drift is now the unknown.
        factor = self._factor(self._drift / 10)
        design = solve_triangular(factor, np.c_[np.eye(len(lines))[which], self._values], lower=True)
        products = design[:, :-1].T @ design
        return lines, products[:, :-1] / self._scale**2, products[:, -1] / self._scale

    def _local(self, points: np.ndarray) -> np.ndarray:
        return (points - (*self._tile.centre, 0)) / self._tile.unit

    def _field(self, points: np.ndarray) -> np.ndarray:
        parts = zip(self._layers, self._by_layer(self._strengths))
        return sum(layer.fields(points) @ strengths for layer, strengths in parts) + _plane(points) @ self._slopes

    def _by_layer(self, values: np.ndarray) -> list[np.ndarray]:
        return np.split(values, np.cumsum([len(layer.centres) for layer in self._layers])[:-1])

    def _factor(self, drift: float) -> np.ndarray:
        scaled = self._fields * np.sqrt(self._variances)
        covariance = scaled @ scaled.T
        covariance += self._trend
        if drift:
            covariance += drift * self._along_lines
        covariance[np.diag_indices_from(covariance)] += self._noise + 1e-10 * covariance.diagonal().max()
        return cholesky(covariance.T, lower=True, overwrite_a=True, check_finite=False)

    def _solve(self) -> None:
        self._lower = self._factor(self._drift)
        self._dual = cho_solve((self._lower, True), self._values, check_finite=False)
        self._strengths = self._variances * (self._dual @ self._fields)
        self._slopes = _PLANE * self._dual @ _plane(self._points)

    def _reweigh(self) -> None:
        """Each variance becomes the energy that its unknowns took, over the degrees of freedom that they used."""
        signs = np.random.default_rng(0).choice([-1.0, 1.0], (len(self._values), _PROBES)) / np.sqrt(_PROBES)
        probes = solve_triangular(self._lower, signs, lower=True, trans="T", check_finite=False)
        freedom = self._variances * np.sum((probes.T @ self._fields) ** 2, axis=0)
        parts = zip(self._layers, self._by_layer(self._strengths**2), self._by_layer(freedom))
        self._variances = np.concatenate([_ratio(layer.pool, energy, used) for layer, energy, used in parts])
        misfit, left = self._noise * self._dual, self._noise * np.sum(probes**2, axis=1)
        self._noise = _ratio(self._noise_pool, misfit**2, left)
        if self._drift:
            gain = self._dual @ self._along_lines @ self._dual / np.sum(probes * (self._along_lines @ probes))
            self._drift = min(self._drift * gain, self._most_drift)

    def _add_rods(self) -> None:
        net = self._layers[0]
        rods, clarity = rod_layer(self._points, self._drape, net, self._field)
        nearest = cdist(rods.centres[:, :2], net.centres[:, :2], "sqeuclidean").argmin(axis=1)
        self._variances = np.r_[self._variances, _FIRST_RODS * clarity**2 * self._variances[nearest]]
        self._fields = np.c_[self._fields, rods.fields(self._points)]
        self._layers.append(rods)


def _ratio(pool: Callable[[np.ndarray], np.ndarray], energy: np.ndarray, freedom: np.ndarray) -> np.ndarray:
    return (pool(energy) + _SHARED * energy.mean()) / (pool(freedom) + _SHARED * freedom.mean() + 1e-300)


def _plane(points: np.ndarray) -> np.ndarray:
    return np.c_[np.ones(len(points)), points[:, :2] / 6]


def _batches(points: np.ndarray) -> list[np.ndarray]:
    return np.array_split(points, len(points) // _BATCH + 1)
