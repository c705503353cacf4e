"""The flight lines under each part of a grid. A compilation's blocks were flown at different spacings."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..grid.grid import Grid
from .resolution import flight_lines

_BLOCK = 128  # cells a side
_INHERITED = 1.5  # blocks, over which one whose lines do not show takes those of the nearest


@dataclass(frozen=True, eq=False)
class Flights:
    """By block: the lines' spacing, or 0, and their heading in radians clockwise from y, or NaN.

    The first block starts at `x0`, `y0`, and all have the sides `width` and `height`.
    """

    spacing: np.ndarray
    heading: np.ndarray
    x0: float = 0.0
    y0: float = 0.0
    width: float = 1.0
    height: float = 1.0

    def at(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The spacing and heading over points."""
        row = np.clip((y - self.y0) // self.height, 0, len(self.spacing) - 1).astype(int)
        col = np.clip((x - self.x0) // self.width, 0, self.spacing.shape[1] - 1).astype(int)
        return self.spacing[row, col], self.heading[row, col]

    def gap(self, x: np.ndarray, y: np.ndarray, course: np.ndarray, unknown: float) -> np.ndarray:
        """The spacing's part across a `course`, anticlockwise from x. `unknown` is the share for no heading."""
        spacing, heading = self.at(x, y)
        return spacing * np.nan_to_num(np.abs(np.sin(course + heading)), nan=unknown)


NO_FLIGHTS = Flights(np.zeros((1, 1)), np.full((1, 1), np.nan))


def flights_of(grid: Grid, origin: tuple[int, int], stated: float | None = None) -> Flights:
    """`origin` is the first cell on the survey's lattice, on which the blocks lie. A `stated` spacing is believed."""
    rows, cols = (_starts(first, size) for first, size in zip(origin, grid.values.shape))
    spacing, heading = np.zeros((len(rows), len(cols))), np.full((len(rows), len(cols)), np.nan)
    for i, j in np.ndindex(spacing.shape):
        row, col = (min(max(at, 0), max(size - _BLOCK, 0)) for at, size in zip((rows[i], cols[j]), grid.values.shape))
        lines = flight_lines(replace(grid, values=grid.values[row : row + _BLOCK, col : col + _BLOCK]))
        if lines and lines.heading is not None:
            # Rounded, so that a block that the border has moved gives the same.
            spacing[i, j] = round(4 * lines.spacing / grid.cell) / 4 * grid.cell
            heading[i, j] = np.radians(round(lines.heading))
    if spacing.any():
        away, nearest = ndimage.distance_transform_edt(spacing == 0, return_indices=True)
        near = away < _INHERITED
        spacing, heading = spacing[tuple(nearest)] * near, np.where(near, heading[tuple(nearest)], np.nan)
    spacing = np.full(spacing.shape, stated) if stated else spacing
    return Flights(spacing, heading, cols[0] * grid.dx, rows[0] * grid.dy, _BLOCK * grid.dx, _BLOCK * grid.dy)


def _starts(first: int, size: int) -> range:
    """Of the blocks whose middles lie on an axis; or of one that spans it."""
    return range((_BLOCK // 2 - first) % _BLOCK - _BLOCK // 2, size - _BLOCK // 2, _BLOCK) or range(1)
