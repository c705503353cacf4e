"""A georeferenced raster of any size, read in windows."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..checks import checked_number
from ..progress import SILENT, Progress
from .extent import cells_around_globe, touched_cells
from .georeference import Georeference
from .grid import Grid
from .oversampling import oversampling
from .reduction import block_mean_of_strips
from .window import Window

Reader = Callable[[Window], np.ndarray]
_STRIP_CELLS = 2**22


def _unknown(_: Window) -> bool:
    return False


@dataclass(frozen=True, eq=False)
class Survey:
    """The one door through which rasters come in and positions go out.

    Rows are in the order of a `Grid`, whatever the file's; `flipped` says that the file has them reversed.
    `read` gives a new float64 array with NaN for no data, and is only called from the thread that does the job.
    `nodata` is the value with which the file marks no data, for outputs to keep.
    `line_spacing` is the distance between the flight lines in metres, if the file records it.
    `jittered` says that screening found it resampled by nearest neighbour to about its own cell size.
    `is_empty` says, without reading, that a window is certain to hold no data, as in a gap of a virtual raster.
    """

    read: Reader
    shape: tuple[int, int]
    georeference: Georeference
    flipped: bool = False
    nodata: float | None = None
    line_spacing: float | None = None
    jittered: bool = False
    is_empty: Callable[[Window], bool] = _unknown

    @classmethod
    def from_file(cls, read: Reader, shape: tuple[int, int], georeference: Georeference) -> Survey:
        """From a reader and a georeference that count rows as the file does."""
        if georeference.unit is None:
            georeference = replace(georeference, meridian=georeference.to_map(shape[1] / 2, shape[0] / 2)[0])
        if georeference.handedness > 0:
            return cls(read, shape, georeference)
        return cls(
            lambda window: read(window.flipped(shape[0]))[::-1],
            shape,
            georeference.regridded(0, shape[0], 1, -1),
            flipped=True,
        )

    @classmethod
    def from_array(cls, values: np.ndarray, georeference: Georeference) -> Survey:
        rows, cols = values.shape
        return cls.from_file(lambda window: values[window.slices].astype(float), (rows, cols), georeference)

    @classmethod
    def from_grid(cls, grid: Grid) -> Survey:
        """A survey whose map coordinates are the grid's own x and y."""
        return cls.from_array(grid.values, Georeference((-grid.dx / 2, grid.dx, 0, -grid.dy / 2, 0, grid.dy)))

    @cached_property
    def cell_size(self) -> tuple[float, float]:
        """Ground size (dx, dy) of the middle cell. Crop first where the scale changes across the survey."""
        return self.georeference.cell_size(*self._middle)

    @cached_property
    def bearing(self) -> float:
        """Degrees to add to a direction on the grid to make it clockwise from the map's north."""
        return self.georeference.row_bearing(*self._middle)

    @cached_property
    def oversampling(self) -> int:
        """How many cells the raster spends on one cell of the survey it was resampled from. Reads a few patches."""
        return oversampling(self.read, self.shape)

    @property
    def _middle(self) -> tuple[float, float]:
        return (self.shape[1] - 1) / 2, (self.shape[0] - 1) / 2

    def grid(self) -> Grid:
        """All of the survey, in memory."""
        return Grid(self.read(Window.whole(self.shape)), *self.cell_size)

    def to_map(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Map coordinates of positions on `grid()`."""
        dx, dy = self.cell_size
        return self.georeference.to_map(x / dx, y / dy)

    def to_grid(self, x: Any, y: Any) -> tuple[Any, Any]:
        """The inverse of `to_map`."""
        col, row = self.georeference.to_cell(x, y)
        return col * self.cell_size[0], row * self.cell_size[1]

    def crop(self, part: Window) -> Survey:
        """The survey within `part`, with a ground scale of its own. Nothing is read."""
        return replace(
            self,
            read=lambda window: self.read(window.moved(part.row0, part.col0)),
            is_empty=lambda window: self.is_empty(window.moved(part.row0, part.col0)),
            shape=part.shape,
            georeference=self.georeference.regridded(part.col0, part.row0),
        )

    def within(self, west: float, south: float, east: float, north: float) -> Survey:
        """The survey cropped to the cells that a rectangle on the map touches. It may cross 180°, as 179 to −179."""
        west, south, east, north = (checked_number("EXTENT", side) for side in (west, south, east, north))
        part = touched_cells(self.georeference, self.shape, west, south, east, north)
        if part.col1 <= self.shape[1]:
            return self.crop(part)
        around = cells_around_globe(self.georeference)

        def read(window: Window) -> np.ndarray:
            before, after = (
                replace(window, col1=min(window.col1, around)),
                replace(window, col0=max(window.col0, around)),
            )
            return np.hstack([self.read(side) for side in (before, after.moved(0, -around)) if side.shape[1] > 0])

        middle = self.georeference.to_map((part.col0 + part.col1) / 2, part.row0)[0]
        joined = replace(self, read=read, is_empty=_unknown, georeference=replace(self.georeference, meridian=middle))
        return joined.crop(part)

    def strips(self, multiple: int = 1) -> list[Window]:
        """Full-width windows of modest size that cover the survey, each a multiple of `multiple` rows but the last."""
        rows, cols = self.shape
        height = max(_STRIP_CELLS // (cols * multiple), 1) * multiple
        return [Window(row, min(row + height, rows), 0, cols) for row in range(0, rows, height)]

    def reduced(self, step: int, progress: Progress = SILENT) -> Survey:
        """In memory, with each block of `step` × `step` cells replaced by its mean; see `block_mean_of_strips`."""
        values = block_mean_of_strips(map(self.read, progress.each(self.strips(step))), step)
        coarse = Survey.from_array(values, self.georeference.regridded(0, 0, step, step))
        return replace(coarse, line_spacing=self.line_spacing, jittered=self.jittered)

    @property
    def file_transform(self) -> tuple[float, ...]:
        """The GDAL geotransform for writing this survey's cells in the file's row order."""
        if self.flipped:
            return self.georeference.regridded(0, self.shape[0], 1, -1).transform
        return self.georeference.transform

    def to_file(self, window: Window, values: np.ndarray) -> tuple[Window, np.ndarray]:
        """A window and its values in the file's row order."""
        return (window.flipped(self.shape[0]), values[::-1]) if self.flipped else (window, values)


def block_mean(values: np.ndarray, step: int) -> np.ndarray:
    """What `Survey.reduced` makes of an array."""
    return block_mean_of_strips([values], step)
