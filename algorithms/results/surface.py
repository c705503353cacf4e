"""Elevations from a raster of any size and CRS, at any points."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..grid.survey import Survey
from ..grid.window import Window

Projection = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]

_BLOCK = 1024  # cells a side, read at once
_LATTICE = 16  # cells over which a change of CRS is as good as linear


@dataclass(frozen=True, eq=False)
class Surface:
    """`raster` holds metres. `project` takes arrays of map x and y into its CRS, if that is not the map's."""

    raster: Survey
    project: Projection | None = None

    def __call__(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Interpolated between cells; NaN off the raster and on its blanks."""
        return _sampled(self.raster, *self._cells(x, y))

    def on(self, survey: Survey) -> np.ndarray:
        """On the cells of another raster. Where those are the larger, each gets the mean of the surface around it."""
        counts = [size // _LATTICE + 2 for size in survey.shape]
        rows, cols = np.meshgrid(*(np.linspace(0, n - 1, m) for n, m in zip(survey.shape, counts)), indexing="ij")
        lattice = np.array(self._cells(*survey.georeference.to_map(cols, rows)))
        shrink = np.subtract(counts, 1) / np.maximum(np.subtract(survey.shape, 1), 1)
        col, row = (
            ndimage.affine_transform(axis, np.diag(shrink), output_shape=survey.shape, order=1, mode="nearest")
            for axis in lattice
        )
        inside = _inside(self.raster, col, row)
        strides = [np.hypot(*np.diff(lattice, axis=axis + 1)) * shrink[axis] for axis in (0, 1)]
        step = int(min(np.median(np.nan_to_num(stride)) for stride in strides) + 0.01)
        if step < 2 or not inside.any():
            return _sampled(self.raster, col, row)
        # Blocks start at the first cell's corner, so a reduced survey gets the means of its own blocks.
        row0, col0 = (max(round(axis[inside].min() - (step - 1) / 2), 0) for axis in (row, col))
        row1, col1 = (round(axis[inside].max() + (step + 1) / 2) for axis in (row, col))
        means = self.raster.crop(Window(row0, row1, col0, col1).grown(0, self.raster.shape)).reduced(step)
        values = _sampled(means, (col - col0 + 0.5) / step - 0.5, (row - row0 + 0.5) / step - 0.5)
        partial = np.isnan(values) & inside
        values[partial] = _sampled(self.raster, col[partial], row[partial])
        return values

    def _cells(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        if self.project:
            x, y = (np.reshape(axis, np.shape(x)) for axis in self.project(np.ravel(x), np.ravel(y)))
        known = np.isfinite(x) & np.isfinite(y)
        return self.raster.georeference.to_cell(np.where(known, x, np.nan), np.where(known, y, np.nan))


def _inside(raster: Survey, col: np.ndarray, row: np.ndarray) -> np.ndarray:
    rows, cols = raster.shape
    return (col >= -0.5) & (col <= cols - 0.5) & (row >= -0.5) & (row <= rows - 0.5)


def _sampled(raster: Survey, col: np.ndarray, row: np.ndarray) -> np.ndarray:
    """Bilinear among the cells that have data. Only the blocks that hold points are read."""
    values, points = np.full(np.shape(col), np.nan), np.flatnonzero(_inside(raster, col, row))
    at = np.array([np.ravel(row)[points], np.ravel(col)[points]]).clip(0, np.subtract(raster.shape, 1)[:, None])
    blocks = (at[0] // _BLOCK * raster.shape[1] + at[1] // _BLOCK).astype(int)
    order = np.argsort(blocks, kind="stable")
    for own in np.split(order, np.flatnonzero(np.diff(blocks[order])) + 1) if len(order) else []:
        (row0, col0), (row1, col1) = at[:, own].min(axis=1).astype(int), np.ceil(at[:, own].max(axis=1)).astype(int) + 1
        cells, local = raster.read(Window(int(row0), int(row1), int(col0), int(col1))), at[:, own] - [[row0], [col0]]
        total, weight = (
            ndimage.map_coordinates(part, local, float, order=1, mode="nearest")
            for part in (np.nan_to_num(cells), np.isfinite(cells).astype(float))
        )
        on_data = np.isfinite(cells[tuple(np.round(local).astype(int))])
        values.flat[points[own]] = total / np.where(on_data, weight, np.nan)
    return values
