"""The cells of the grid, blended from the tiles."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .coverage import Coverage
from .tiling import Tile

MOST_CELLS = 25_000_000
_STRIP_CELLS = 2**17


class Cells:
    """Square cells over the covered ground, rows from the north. `x` and `y` are their centres.

    Their edges are whole multiples of `size` once `origin` is added, so that neighbouring grids line up.
    """

    def __init__(self, coverage: Coverage, size: float, origin: np.ndarray, progress: Progress = SILENT) -> None:
        low, high = (coverage.bounds + origin) / size
        low, high = np.floor(low + 1e-6), np.ceil(high - 1e-6)
        cols, rows = high - low
        if rows * cols > MOST_CELLS or min(rows, cols) < 3:
            raise InputError(
                tr(
                    "Cells of {cell:g} m give a grid of {cols:.0f} × {rows:.0f}, which must be between 3 × 3 and "
                    "{limit} cells. Change the cell size, or grid distant areas apart."
                ).format(cell=size, cols=cols, rows=rows, limit=MOST_CELLS)
            )
        self.x = (np.arange(low[0], high[0]) + 0.5) * size - origin[0]
        self.y = (np.arange(high[1], low[1], -1) - 0.5) * size - origin[1]
        self.corner, self.shape = (low[0] * size, high[1] * size), (len(self.y), len(self.x))
        inside, height = np.zeros(self.shape, bool), max(_STRIP_CELLS // len(self.x), 1)
        for row in progress.each(range(0, len(self.y), height)):
            xy = np.column_stack([axis.ravel() for axis in np.meshgrid(self.x, self.y[row : row + height])])
            inside[row : row + height] = coverage.covers(xy).reshape(-1, len(self.x))
        col, row = np.round((coverage.nodes - (self.x[0], self.y[0])) / (size, -size)).astype(int).T
        inside[row.clip(0, len(self.y) - 1), col.clip(0, len(self.x) - 1)] = True
        self.covered = ndimage.maximum_filter(inside, 2 * round(coverage.border / size) + 1)

    def of(self, tile: Tile) -> tuple[np.ndarray, np.ndarray]:
        """The flat indices and the (x, y) of the covered cells on which a tile has a weight."""
        cols, rows = (np.flatnonzero(np.abs(axis - at) < tile.rim) for axis, at in zip((self.x, self.y), tile.centre))
        row, col = np.nonzero(self.covered[np.ix_(rows, cols)])
        return rows[row] * len(self.x) + cols[col], np.c_[self.x[cols[col]], self.y[rows[row]]]


class Blend:
    """The weighted means of several quantities in each cell."""

    def __init__(self, shape: tuple[int, int], count: int) -> None:
        self._shape, self._sums = shape, np.zeros((count + 1, shape[0] * shape[1]))

    def add(self, where: np.ndarray, values: np.ndarray, weights: np.ndarray) -> None:
        self._sums[:, where] += np.vstack([np.ones(len(where)), values]) * weights

    def means(self) -> np.ndarray:
        """NaN where nothing was added. Call it once: it uses up the sums."""
        with np.errstate(invalid="ignore"):
            self._sums[1:] /= self._sums[0]
        return self._sums[1:].reshape(-1, *self._shape)
