"""The smooth surface that a sensor followed."""

from __future__ import annotations

import numpy as np
from scipy.linalg import cho_solve, cholesky
from scipy.spatial.distance import cdist

from .readings import Readings, along_lines

_LENGTH = 5.0  # spacings
_ROUGHNESS = 0.002
_WANDERS = (0.003, 0.02, 0.15, 1.0)  # variances of each line's own height, as shares of the relief's


class Drape:
    """A smoothing spline through the heights of points whose lengths are in spacings.

    One line is flown higher than the next. That is kept out of the surface, where it would print stripes on the grid.
    """

    def __init__(self, points: np.ndarray, lines: np.ndarray | None = None) -> None:
        self._mean, self._flat = points[:, 2].mean(), np.ptp(points[:, 2]) < 1e-6
        if self._flat:
            return
        knots = Readings(points, points[:, 2] - self._mean, lines).averaged(1.0)
        self._knots = knots.xy
        relief = self._covariance(knots.xy) + _ROUGHNESS * np.eye(len(knots))
        wander = np.eye(len(knots)) if lines is None else along_lines(knots.points, knots.lines)
        trials = [_solved(relief + share * wander, knots.values) for share in _WANDERS]
        self._weights = min(trials, key=lambda trial: trial[0])[1]

    def __call__(self, xy: np.ndarray) -> np.ndarray:
        """Points on the surface."""
        return np.c_[xy, self._mean + (np.zeros(len(xy)) if self._flat else self._covariance(xy) @ self._weights)]

    def _covariance(self, xy: np.ndarray) -> np.ndarray:
        covariance = cdist(np.c_[xy, np.full(len(xy), _LENGTH)], np.c_[self._knots, np.zeros(len(self._knots))])
        return _LENGTH / covariance + xy @ self._knots.T / 100


def _solved(covariance: np.ndarray, heights: np.ndarray) -> tuple[float, np.ndarray]:
    """How unlikely the heights are, at the best scale of this covariance, and the spline's weights."""
    lower = cholesky(covariance, lower=True, check_finite=False)
    weights = cho_solve((lower, True), heights, check_finite=False)
    return len(heights) * np.log(weights @ heights + 1e-300) / 2 + np.log(lower.diagonal()).sum(), weights
