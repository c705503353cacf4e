"""Regular grids written as a table of x, y and value, in any order and with any header."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .lattice import node_numbers
from .tables.files import TEXT_SUFFIXES, open_table
from .tables.names import usual_column
from .tables.rows import Placing, position_columns, read_rows

# Points in whole metres lie on a lattice too, but few of them lie next to each other.
_MOST_CELLS_A_ROW, _FEWEST_NEIGHBOURS = 50, 0.5
_LARGEST_REREAD = 10**8


def is_text_table(path: Path) -> bool:
    """By its name. An .asc file is more likely an ESRI grid."""
    name = path.name.lower().removesuffix(".gz").removesuffix(".xz")
    return path.is_file() and name.endswith(TEXT_SUFFIXES) and not name.endswith(".asc")


@dataclass(frozen=True, eq=False)
class TextGrid:
    """`values` has its northern row first, and NaN for no data. `crs` is that of a .prj file, or of degrees."""

    values: np.ndarray
    transform: tuple[float, ...]
    crs: str | None

    @classmethod
    def read(cls, path: Path, progress: Progress = SILENT) -> TextGrid:
        """Raises `InputError` unless the rows are the nodes of a grid. Nodes may be left out."""
        table = open_table(path)
        x, y, *others = dict.fromkeys([*position_columns(table, Placing()), *table.header, "", ""])
        others = [name for name in others if name not in ("", "Line")]
        if not others:
            raise _irregular(path)
        value = usual_column(others, "value") or others[0]
        if len(others) > 1:
            progress.warn(tr("The grid's values are taken from the column “{name}”.").format(name=value))
        degrees = table.crs.upper().startswith("GEOG") if table.crs else None
        rows = read_rows(table, [value], (), Placing(x, y, degrees, required=True), progress)
        points = np.empty((0, 2)) if rows.points is None else rows.points
        placed = np.isfinite(points).all(axis=1)
        across, down = node_numbers(points[placed, 0]), node_numbers(-points[placed, 1])
        if across is None or down is None:
            raise _irregular(path)
        (cols, west, width), (lines, top, height) = across, down
        shape = int(lines.max()) + 1, int(cols.max()) + 1
        if shape[0] * shape[1] > _MOST_CELLS_A_ROW * len(cols):
            raise _irregular(path)
        values, listed = np.full(shape, np.nan), np.zeros(shape, bool)
        values[lines, cols], listed[lines, cols] = rows.numbers[0][placed], True
        neighbours = min(np.sum(listed[1:] & listed[:-1]), np.sum(listed[:, 1:] & listed[:, :-1]))
        repeats_agree = np.array_equal(values[lines, cols], rows.numbers[0][placed], equal_nan=True)
        if neighbours < _FEWEST_NEIGHBOURS * listed.sum() or not repeats_agree:
            raise _irregular(path)
        transform = west - width / 2, width, 0.0, height / 2 - top, 0.0, -height
        return cls(values, transform, table.crs or ("EPSG:4326" if rows.degrees else None))


def reread(driver: str, source: str, progress: Progress = SILENT) -> TextGrid | None:
    """A table that GDAL has opened as a grid, read with more care: it takes any text for a number.

    None for another format, for a file too large to hold, and for sound rows in which only GDAL sees a grid.
    """
    path = Path(source)
    if not (driver == "XYZ" and path.is_file() and path.stat().st_size < _LARGEST_REREAD):
        return None
    faults: list[str] = []
    try:
        grid = TextGrid.read(path, replace(progress.part(0, 0), warn=faults.append))
    except InputError as error:
        if faults:
            raise InputError(" ".join([*faults, str(error)])) from None
        return None
    for fault in faults:
        progress.warn(fault)
    return grid


def _irregular(path: Path) -> InputError:
    return InputError(
        tr(
            "{path} is not a regular grid of x, y and value, with one value at each node. "
            "Grid lines or scattered points with gridpoints."
        ).format(path=path)
    )
