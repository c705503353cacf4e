"""Which columns of a table hold the readings, and the readings in them."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ..formats.tables.choice import typed_columns, value_column
from ..formats.tables.names import metres_in_unit, usual_column
from ..formats.tables.rows import Placing, Rows, position_columns
from ..formats.tables.table import Table, key, tell_incomplete
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .readings import Readings
from .screening import screened

NONE = "none"
"""In place of a column's name: do without it, although the table has one with a usual name."""

_FEWEST_READINGS, _FEWEST_ON_A_LINE = 10, 3
_WIDEST = 40  # degrees of longitude in one UTM zone, which is then 6 % out at the edges


@dataclass(frozen=True)
class Columns:
    """Names of columns; None where one is to be guessed, or there is none."""

    value: str | None = None
    x: str | None = None
    y: str | None = None
    height: str | None = None
    line: str | None = None

    @property
    def names(self) -> list[str]:
        return [name for name in vars(self).values() if name and key(name) != NONE]

    @property
    def numbers(self) -> list[str]:
        """For `read_rows`, like `labels` and `placing`."""
        return [name for name in (self.value, self.height) if name]

    @property
    def labels(self) -> list[str]:
        return [self.line] if self.line else []

    @property
    def placing(self) -> Placing:
        return Placing(self.x, self.y, required=True)

    def overridden(self, text: str) -> Columns:
        """By text such as "value=MAG_LEV; height=none"."""
        return replace(self, **typed_columns(text, [role.name for role in fields(self)]))

    def completed(self, table: Table) -> Columns:
        """As the table spells them, with the usual names for those of value, height and line that are not given."""
        unwanted = [role for role in ("height", "line") if key(getattr(self, role) or "") == NONE]
        chosen = {
            role: table.header[table.position(name)]
            for role, name in vars(self).items()
            if name and role not in unwanted
        }
        taken = [*chosen.values(), *position_columns(table, self.placing)]
        for role in ("value", "line", "height"):
            name = chosen.get(role)
            if not name and role not in unwanted:
                name = value_column(table, taken) if role == "value" else usual_column(table.header, role, taken)
            if name:
                chosen[role] = name
                taken.append(name)
        return Columns(**chosen)


def table_readings(
    columns: Columns, rows: Rows, points: np.ndarray, level: float | None = None, progress: Progress = SILENT
) -> Readings:
    """The sound readings among `rows`, whose projected positions are `points`. Says which columns they came from."""
    progress.info(
        tr("Value: {value}. Position: {position}. Sensor elevation: {height}. Line: {line}.").format(
            value=columns.value,
            position=", ".join(rows.axes) or tr("the layer's points"),
            height=columns.height or "–",
            line=columns.line or "–",
        )
    )
    values = rows.numbers[0]
    heights = rows.numbers[1] * metres_in_unit(columns.height) if columns.height else np.full(len(values), np.nan)
    if level is not None and np.isnan(heights).all():
        raise InputError(
            tr("A level needs the elevation of each reading. Choose its column, or leave the level unset.")
        )
    if np.isnan(heights).all():
        progress.info(tr("With no elevations, the readings are taken to lie on a level surface, at 0 m."))
        heights = np.zeros(len(values))
    known = np.isfinite(values) & np.isfinite(points).all(axis=1)
    if known.sum() < _FEWEST_READINGS:
        raise InputError(
            tr(
                "The table has {count} rows with a position and a value in “{name}”, and a grid needs at least "
                "{least}. Check the columns that were chosen."
            ).format(count=known.sum(), name=columns.value, least=_FEWEST_READINGS)
        )
    if np.ptp(values[known]) == 0:
        raise InputError(tr("The values are constant. Choose the column that holds the anomaly."))
    progress.info(tr("Readings: {count}.").format(count=known.sum()))
    tell_incomplete(rows.rows[~known], progress)
    lines = _numbered(rows.labels[0][known], progress) if columns.line else None
    return screened(Readings(np.c_[points, heights][known], values[known], lines), rows.rows[known], progress)


def projection_for(degrees: np.ndarray) -> int:
    """The EPSG code of the UTM zone, or the polar projection, for (longitude, latitude) points."""
    known = degrees[np.isfinite(degrees).all(axis=1)]
    lon, lat = np.median(known, axis=0) if len(known) else (0, 0)
    if lat > 84 or lat < -80:
        return 3995 if lat > 0 else 3031
    if len(known) and np.ptp(known[:, 0]) > _WIDEST:
        raise InputError(
            tr(
                "The readings span {span:.0f}° of longitude, too much for one UTM zone. If they are not in degrees, "
                "set their CRS; if they are, reproject them first."
            ).format(span=np.ptp(known[:, 0]))
        )
    return (32601 if lat >= 0 else 32701) + int((lon + 180) % 360 // 6)


def _numbered(labels: np.ndarray, progress: Progress) -> np.ndarray | None:
    numbers: dict[str, int] = {}
    lines = np.array([numbers.setdefault(label, len(numbers)) for label in labels])
    if len(numbers) > 1 and len(lines) >= _FEWEST_ON_A_LINE * len(numbers):
        return lines
    progress.warn(tr("The line column does not part the readings into lines, so they are not levelled."))
    return None
