"""The columns of a table that profiles are made from."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...formats.tables.choice import typed_columns, value_column
from ...formats.tables.names import metres_in_unit, usual_column
from ...formats.tables.rows import Placing, Rows, position_columns
from ...formats.tables.table import Table, tell_incomplete
from ...grid.georeference import Georeference
from ...messages import InputError, tr
from ...progress import SILENT, Progress
from ..profile import FEWEST_SAMPLES

_METRES = Georeference((0, 1, 0, 0, 0, 1))


@dataclass(frozen=True, eq=False)
class Stations:
    """An element or row for each reading, with NaN for unknown; None stands for a column that the table lacks.

    `distance` and `heights`, the sensor's elevations, are in metres. `points` are on the map, which `ground` measures.
    `lines` holds the name of each reading's line.
    """

    values: np.ndarray
    distance: np.ndarray | None = None
    points: np.ndarray | None = None
    heights: np.ndarray | None = None
    lines: np.ndarray | None = None
    ground: Georeference = _METRES

    def __getitem__(self, rows: np.ndarray) -> Stations:
        columns = (self.distance, self.points, self.heights, self.lines)
        distance, points, heights, lines = (None if column is None else column[rows] for column in columns)
        return Stations(self.values[rows], distance, points, heights, lines, self.ground)


@dataclass(frozen=True)
class Columns:
    """The names that the user gave. `unit` is the metres in one of `distance`."""

    value: str | None = None
    distance: str | None = None
    unit: float = 1.0
    line: str | None = None
    height: str | None = None
    x: str | None = None
    y: str | None = None

    @property
    def names(self) -> list[str]:
        return [name for name in (self.distance, self.value, self.line, self.height, self.x, self.y) if name]

    def overridden(self, text: str) -> Columns:
        """By text such as "value=MAG_LEV; height=GPS_HT"."""
        return replace(self, **typed_columns(text, ("value", "distance", "line", "height", "x", "y")))

    def completed(self, table: Table, progress: Progress = SILENT) -> Columns:
        """With a column for the value, which is told if it had to be guessed."""
        if self.value:
            return self
        value = value_column(table, [table.header[table.position(name)] for name in self.names])
        progress.info(tr("The readings are taken from the column “{name}”.").format(name=value))
        return replace(self, value=value)

    def request(self, table: Table) -> tuple[list[str], list[str], Placing | None]:
        """The numbers, labels and placing to read. Unless `line` is set, a column with a usual name stands in."""
        numbers = [name for name in (self.distance, self.value, self.height) if name]
        taken = [table.header[table.position(name)] for name in numbers]
        line, placing = self.line or usual_column(table.header, "line", taken), Placing(self.x, self.y)
        axes = position_columns(table, placing)
        # A plain table with a distance is a section, unless it holds a survey. Its x may be that very distance.
        wanted = self.x or self.y or not self.distance or (self.line and not set(axes) & set(taken))
        if not (self.distance or axes or table.has_points):
            raise InputError(
                tr(
                    "The table has no points to measure between. Choose the column that holds the distance, or those "
                    "of x and y."
                )
            )
        return numbers, [line] if line else [], placing if table.has_points or wanted else None

    def stations(self, rows: Rows, ground: Georeference | None = None, progress: Progress = SILENT) -> Stations:
        """From the rows of the `request`. Without `ground`, points are in metres or degrees, as the rows say."""
        numbers = iter(rows.numbers)
        distance, values = next(numbers) * self.unit if self.distance else None, next(numbers)
        heights = next(numbers) * metres_in_unit(self.height) if self.height else None
        if heights is not None and not np.isfinite(heights).any():
            raise InputError(
                tr("The column “{name}” holds no heights. Choose another, or leave it unset.").format(name=self.height)
            )
        lines = rows.labels[0] if rows.labels else None
        # A column "line" may also just count the rows.
        if lines is not None and not self.line and not 1 < len(set(lines)) <= len(lines) / FEWEST_SAMPLES:
            lines = None
        elif lines is not None and not self.line:
            progress.warn(
                tr(
                    "The table names {count} lines, and each is analysed on its own. Choose the line column to "
                    "confirm this."
                ).format(count=len(set(lines)))
            )
        points = rows.points if rows.points is not None and np.isfinite(rows.points).any() else None
        if distance is None and points is None:
            raise InputError(tr("No row has a position. Choose the column that holds the distance."))
        placed = np.isfinite(rows.positions[:, 0] if distance is None else distance)
        tell_incomplete(rows.rows[~(placed & np.isfinite(values))], progress)
        ground = ground or (replace(_METRES, unit=None) if rows.degrees else _METRES)
        return Stations(values, distance, points, heights, lines, ground)
