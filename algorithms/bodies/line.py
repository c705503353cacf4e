"""Endless horizontal sources, for forward models."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .body import Body, turned


@dataclass(frozen=True)
class Line(Body):
    """The field Re c·(u + iz)^−N, with u the distance from a circular arc through the body's position.

    `strike` is in radians, and `curvature` is positive where the arc bends to the right. The columns are the real and
    imaginary parts. At N = 0 and −1 the power is a plane, and its neighbourhood stands in for log w and w·log w.
    """

    index: float
    strike: float
    curvature: float = 0.0

    def columns(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        field = (self.offset(x, y) + 1j * (self.top + rise)) ** -self.index
        return np.array([field.real, field.imag])

    def offset(self, x: Any, y: Any) -> np.ndarray:
        """Signed distance from the arc."""
        u, v = turned(x - self.x, y - self.y, self.strike)
        k = self.curvature
        return (2 * u - k * (u * u + v * v)) / (1 + np.sqrt((1 - k * u) ** 2 + (k * v) ** 2))
