"""A table's rows as numbers, labels and positions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...messages import InputError, tr
from ...progress import SILENT, Progress
from .blanks import dummies
from .names import metres_in_unit, usual_column
from .numbers import numeric_columns
from .positions import look_like_degrees, on_the_globe, strays, unwrapped
from .table import Cells, Table, some_rows


@dataclass(frozen=True)
class Placing:
    """Where positions are: in the columns `x` and `y`, else a layer's points, else the columns with the usual names.

    `degrees` says whether their CRS is geographic, and is None without one. With `survey`, they lie close together.
    """

    x: str | None = None
    y: str | None = None
    degrees: bool | None = None
    required: bool = False
    survey: bool = True


@dataclass(frozen=True, eq=False)
class Rows:
    """The columns in the order asked for, with NaN or "" for what is missing, and each row's number in its table.

    `points` holds (x, y), NaN where unknown; it is None if the table has none. If `degrees`, they are longitudes,
    with no jump at 180°, and latitudes. `axes` names their columns. `in_crs` is False if they cannot be in the CRS.
    """

    numbers: list[np.ndarray]
    labels: list[np.ndarray]
    rows: np.ndarray
    points: np.ndarray | None = None
    degrees: bool = False
    axes: tuple[str, ...] = ()
    in_crs: bool = True

    @property
    def positions(self) -> np.ndarray:
        """`points`, or NaN for every row."""
        return np.full((len(self.rows), 2), np.nan) if self.points is None else self.points


def read_rows(
    table: Table,
    numbers: Sequence[str],
    labels: Sequence[str] = (),
    placing: Placing | None = None,
    progress: Progress = SILENT,
    strict: bool = False,
) -> Rows:
    """Columns of numbers and of labels by name, and positions if `placing` is given.

    Dummies and impossible positions become NaN. Bad rows are named and left out, or are an error if `strict`.
    """
    axes = position_columns(table, placing) if placing else ()
    names = [table.header[table.position(name)] for name in (*numbers, *axes, *labels)]
    columns, rows, points = table.read([table.position(name) for name in names], progress.part(0, 0.6), strict)
    count, numbered = len(numbers) + len(axes), np.array(rows, int)
    cells = [Cells(name, column, rows) for name, column in zip(names, columns[:count])]
    values = numeric_columns(cells, progress.part(0.6, 1), strict)
    for name, column in zip(names, values):
        column[column == table.blank_of(name)] = np.nan
        for dummy in [] if strict else dummies(column):
            progress.warn(
                tr("“{name}” is {value} in {count} rows, which is taken to mean no reading.").format(
                    name=name, value=f"{dummy:.10g}", count=np.sum(column == dummy)
                )
            )
            column[column == dummy] = np.nan
    texts = [_labels(column) for column in columns[count:]]
    points = np.column_stack(values[-2:]) if axes else points
    if placing is None or points is None:
        return Rows(values, texts, numbered)
    points, degrees, in_crs = _placed(points, axes, placing, numbered, progress)
    return Rows(values[: len(numbers)], texts, numbered, points, degrees, axes, in_crs)


def position_columns(table: Table, placing: Placing) -> tuple[str, ...]:
    """The x and y columns that `read_rows` takes; none if it takes a layer's points, or finds no positions."""
    if table.has_points and not (placing.x or placing.y):
        return ()
    # With no CRS for eastings and northings, only longitudes and latitudes can be put on the map.
    pairs = [("x", "y"), ("longitude", "latitude")][:: 1 if placing.degrees is False else -1]
    for roles in sorted(pairs, key=lambda roles: not _has_role((placing.x, placing.y), roles)):
        x, y = (name or usual_column(table.header, role) for name, role in zip((placing.x, placing.y), roles))
        if x and y:
            return table.header[table.position(x)], table.header[table.position(y)]
    if placing.required:
        raise InputError(
            tr(
                "{path} has no points, and no columns named x and y or longitude and latitude. It has: {columns}."
            ).format(path=table.name, columns=table.listing())
        )
    return ()


def _has_role(names: Sequence[str | None], roles: Sequence[str]) -> bool:
    return any(name and usual_column([name], role) for name, role in zip(names, roles))


def _placed(
    points: np.ndarray, axes: tuple[str, ...], placing: Placing, rows: np.ndarray, progress: Progress
) -> tuple[np.ndarray, bool, bool]:
    """The points without the impossible ones, whether they are degrees, and whether that agrees with their CRS."""
    known = np.isfinite(points).all(axis=1)
    points = np.where(known[:, None], points, np.nan)
    turned = on_the_globe(points).sum() < known.sum() / 2 and look_like_degrees(points[:, ::-1])
    if _has_role(axes, ("latitude", "longitude")) or (turned and placing.degrees is not False):
        progress.warn(tr("Longitude and latitude are the wrong way round, and were swapped."))
        points, axes = points[:, ::-1], axes[::-1]
    possible = on_the_globe(points).sum() >= known.sum() / 2
    named = _has_role(axes, ("longitude", "latitude"))
    scale = [metres_in_unit(name) if placing.degrees is None else 1 for name in axes] or [1, 1]
    guessed = scale == [1, 1] and (placing.degrees is None or placing.survey) and look_like_degrees(points)
    degrees = bool(possible and (placing.degrees or named or guessed))
    if degrees and placing.degrees is None:
        say = progress.info if named else progress.warn
        say(tr("The positions have no CRS, and are taken as degrees of longitude and latitude in WGS 84."))
    elif degrees and not placing.degrees:
        progress.info(tr("The positions are degrees although the CRS is not, and are taken to be in WGS 84."))
    elif placing.degrees and not degrees:
        progress.warn(tr("The CRS is in degrees, which these positions cannot be. They are taken as metres."))
    bad = known & ~on_the_globe(points) if degrees else np.zeros(len(points), bool)
    points = np.where(bad[:, None], np.nan, points * (1 if degrees else np.array(scale)))
    if placing.survey:
        lost = ~points.any(axis=1)
        points = np.where(lost[:, None], 0, unwrapped(np.where(lost[:, None], np.nan, points))) if degrees else points
        bad |= strays(points)
    if bad.any():
        progress.warn(
            tr("Rows left out as their position is far from all others, or impossible: {count} ({rows}).").format(
                count=bad.sum(), rows=some_rows(rows[bad])
            )
        )
    return np.where(bad[:, None], np.nan, points), degrees, placing.degrees in (None, degrees)


def _labels(cells: Sequence[object]) -> np.ndarray:
    """As text in an array of objects; 10, "10" and "10.0" are one label."""
    spelled = {cell: "" if cell is None else re.sub(r"(?<=\d)[.,]0+$", "", str(cell).strip()) for cell in set(cells)}
    return np.array([spelled[cell] for cell in cells], object)
