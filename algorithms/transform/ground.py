"""One tile as the search for sources sees it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..field import Field
from ..grid.grid import Grid
from .flights import NO_FLIGHTS, Flights


@dataclass(frozen=True, eq=False)
class Ground:
    """Lengths are in cells, by their longer side, so that no unit can matter.

    `origin` is the row and column of the first cell on a lattice that all parts of the survey share. `relief` is the
    sensor's elevation, if that is uneven. Scales go up to `largest_scale`.
    """

    grid: Grid
    field: Field
    origin: tuple[int, int] = (0, 0)
    relief: np.ndarray | None = None
    flights: Flights = NO_FLIGHTS
    largest_scale: float = 32.0

    def scales(self, first: float, ratio: float, across: float) -> list[float]:
        """From `first` on, for as long as `across` of them fit into the grid. There is at least one."""
        largest = min(self.largest_scale, self.grid.x[-1] / across, self.grid.y[-1] / across)
        return [first * ratio**i for i in range(max(int(np.log(largest / first) / np.log(ratio) + 1.001), 1))]

    def sensor(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """The sensor's elevation at points whose `x` and `y` broadcast; a single zero if it is level."""
        if self.relief is None:
            return np.zeros([len(x)] + [1] * (np.ndim(x) - 1), np.float32)
        return sampled(self.relief, self.grid.dx, self.grid.dy)(x, y)

    def holds(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Whether each point lies on a cell with data."""
        values = self.grid.values
        rows, cols = np.broadcast_arrays(*(np.rint(at).astype(int) for at in (y / self.grid.dy, x / self.grid.dx)))
        row, col = np.clip(rows, 0, values.shape[0] - 1), np.clip(cols, 0, values.shape[1] - 1)
        return (row == rows) & (col == cols) & np.isfinite(values[row, col])

    def coverage(self, x: np.ndarray, y: np.ndarray, radius: np.ndarray) -> np.ndarray:
        """The share of a circle around each point that lies on data."""
        ring = np.exp(2j * np.pi * np.arange(12) / 12) * radius[:, None]
        return self.holds(x[:, None] + ring.real, y[:, None] + ring.imag).mean(axis=1)


def sampled(values: np.ndarray, dx: float, dy: float) -> Callable[[np.ndarray, np.ndarray], np.ndarray]:
    """A grid's values as a function of x and y, which broadcast."""
    return lambda x, y: ndimage.map_coordinates(
        values, np.broadcast_arrays(y / dy, x / dx), np.float32, order=1, mode="nearest"
    )


def gridding_response(angle: np.ndarray) -> np.ndarray:
    """What interpolation between flight lines leaves of a wave that turns by `angle` radians from one to the next.

    It is that of a cubic spline, as for minimum curvature. Some gridders do better, so it is only ever a hypothesis.
    """
    angle = np.minimum(angle, 5)
    return np.maximum(np.sinc(angle / (2 * np.pi)) ** 4 * 3 / (2 + np.cos(angle)), 0.03)
