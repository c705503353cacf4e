"""The cells of a raster under a rectangle on the map, where longitudes repeat every 360°."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import InputError, tr
from .georeference import Georeference
from .window import Window

_SLACK = 1e-6  # an edge that lies on a cell's border does not touch the next cell


def touched_cells(
    where: Georeference, shape: tuple[int, int], west: float, south: float, east: float, north: float
) -> Window:
    """Raises `InputError` if there are none. On a raster of the whole globe, columns may run on past the last."""
    turns = [0.0]
    if where.meridian is not None:
        east += 360 * (west - east > 180)
        turns = [where.turns_to_raster((west + east) / 2) + turn for turn in (0, -360, 360)]
    flat = replace(where, meridian=None)
    boxes = [_box(*flat.to_cell(np.repeat([west, east], 2) + turn, np.tile([south, north], 2))) for turn in turns]
    parts = [part for part in (box.grown(0, shape) for box in boxes) if min(part.shape) > 0]
    if not parts:
        raise InputError(tr("The extent lies outside the raster. Choose one that overlaps it, or leave it unset."))
    around, width = cells_around_globe(where), boxes[0].shape[1]
    if len(parts) > 1 and width < around <= shape[1]:
        return replace(parts[0], col0=boxes[0].col0 % around, col1=boxes[0].col0 % around + width)
    sides = np.array([(part.row0, part.row1, part.col0, part.col1) for part in parts]).T.tolist()
    return Window(min(sides[0]), max(sides[1]), min(sides[2]), max(sides[3]))


def cells_around_globe(where: Georeference) -> int:
    """The columns that make 360° exactly; 0 if no whole number does."""
    _, step, skew_x, _, skew_y, _ = where.transform
    if where.meridian is None or skew_x or skew_y:
        return 0
    count = 360 / abs(step)
    return round(count) if abs(count - round(count)) < 0.05 else 0


def _box(cols: np.ndarray, rows: np.ndarray) -> Window:
    row0, col0 = (int(np.floor(cells.min() + 0.5 + _SLACK)) for cells in (rows, cols))
    row1, col1 = (int(np.ceil(cells.max() + 0.5 - _SLACK)) for cells in (rows, cols))
    return Window(row0, row1, col0, col1)
