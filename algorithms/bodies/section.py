"""Cross-sections of sources that are long along strike."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy.special import gamma


class Section(NamedTuple):
    """A thin source whose structural index is `order`, or one of some `width`, which may end `drop` below its top.

    Both lengths are in depths to the top. Its bottom lies `shear` times the drop to the right. The three may be arrays
    that are all zero or nowhere so.
    """

    order: float
    width: Any = 0.0
    drop: Any = 0.0
    shear: Any = 0.0

    def field(self, distance: np.ndarray, depth: np.ndarray | float, below: np.ndarray | float = 0.0) -> np.ndarray:
        """The complex field f at a distance to the right, with the sensor `below` higher than above the source.

        Whatever the magnetisation, the anomaly is Re(c·f) plus a plane. The spectrum of f is k^(N−1) e^(−kz).
        """
        w = depth + below - 1j * distance
        top = self._edge(w, self.width * depth)
        if not np.any(self.drop):
            return top
        return top - self._edge(w + self.drop * depth * (1 + 1j * self.shear), self.width * depth)

    def _edge(self, w: np.ndarray, width: np.ndarray | float) -> np.ndarray:
        if not np.any(self.width):
            return _power(w, self.order)
        return (_power(w - 0.5j * width, self.order - 1) - _power(w + 0.5j * width, self.order - 1)) / (1j * width)


def _power(w: np.ndarray, index: float) -> np.ndarray:
    """Γ(N) w^−N. At N = 0 and −1 that is infinite, but differs from these limits only by a plane."""
    if index not in (0, -1):
        return 1 / w if index == 1 else gamma(index) * w**-index
    log = np.log(w.real * w.real + w.imag * w.imag) / 2 + 1j * np.arctan2(w.imag, w.real)  # quicker than np.log(w)
    return w * log if index else -log
