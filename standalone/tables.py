"""Tables and lines: text files, the layers that GDAL reads, and columns in memory."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..algorithms.formats.staging import dataset_files
from ..algorithms.formats.tables.files import open_table, table_files
from ..algorithms.formats.tables.rows import Placing, Rows, read_rows
from ..algorithms.formats.tables.table import Table
from ..algorithms.messages import InputError, tr
from ..algorithms.progress import Progress
from .inputs import known_crs, projection
from .layers import POINT, Layer

_LAYER_ENDINGS = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".gml", ".kml", ".sqlite", ".tab", ".gdb")


def opened_table(given: Any, names: Sequence[str | None] = ()) -> tuple[Table, list[Path]]:
    """A path, a `Layer`, a `DataFrame` or a dictionary of columns as a table, and the files that it is read from."""
    if isinstance(given, Layer):
        columns = {column.name: [row[column.name] for row in given.rows] for column in given.columns}
        points = np.array([shape[:2] for shape in given.shapes]) if given.geometry == POINT else None
        return _Columns(given.name, columns, points, given.crs), []
    if hasattr(given, "keys"):
        return _Columns(tr("The table"), {str(name): given[name] for name in given}, None, None), []
    if not isinstance(given, (str, os.PathLike)):
        raise InputError(tr("Give the table as a path, a DataFrame or a dictionary of columns."))
    path = layer_path(given)
    if path.suffix.lower() not in _LAYER_ENDINGS:
        return open_table(path, [name for name in names if name]), table_files(path)
    fields, features, crs = read_features(given)
    places = [(values, part[0]) for _, values, parts in features for part in parts or [np.full((1, 2), np.nan)]]
    columns = {name: [values[name] for values, _ in places] for name in fields}
    pointed = any(parts for *_, parts in features) and all(len(part) == 1 for *_, parts in features for part in parts)
    points = np.array([point for _, point in places]) if pointed else None
    return _Columns(path.name, columns, points, crs), dataset_files(path)


def table_rows(
    table: Table,
    numbers: Sequence[str],
    labels: Sequence[str],
    placing: Placing | None,
    progress: Progress,
    crs: Any = None,
    strict: bool = False,
) -> tuple[Rows, Any]:
    """`read_rows`, and the CRS that its points turned out to be in. `crs` overrides the table's own."""
    crs = known_crs(crs or table.crs)
    placing = placing and replace(placing, degrees=crs and crs.is_geographic)
    rows = read_rows(table, numbers, labels, placing, progress, strict)
    return rows, crs if crs and rows.in_crs else known_crs("EPSG:4326" if rows.degrees else None)


def moved(points: np.ndarray, start: Any, end: Any) -> np.ndarray:
    """Rows of x and y in another CRS, with NaN where it cannot place them."""
    project = projection(start, end)
    result = np.column_stack(project(points[:, 0], points[:, 1])) if project else points
    return np.where(np.isfinite(result), result, np.nan)


def layer_path(given: Any) -> Path:
    """The file, without the `|layername=` that may follow it as in QGIS."""
    return Path(os.fspath(given).partition("|layername=")[0])


def read_features(given: Any) -> tuple[list[str], list[tuple[int, dict[str, Any], list[np.ndarray]]], Any]:
    """A vector file's fields; each feature's id, attributes and parts, as rows of x and y; and its CRS."""
    import fiona

    try:
        with fiona.open(layer_path(given), layer=os.fspath(given).partition("|layername=")[2] or None) as file:
            features = [(int(each.id), dict(each.properties), list(_parts(each.geometry))) for each in file]
            return list(file.schema["properties"]), features, known_crs(file.crs_wkt)
    except (fiona.errors.FionaError, OSError, ValueError) as error:
        raise InputError(
            tr("{path} cannot be read as a layer: {reason}").format(path=os.fspath(given), reason=error)
        ) from None


def _parts(geometry: Any) -> Iterator[np.ndarray]:
    if geometry and geometry.type.endswith(("Point", "LineString")) and geometry.coordinates:
        for part in geometry.coordinates if geometry.type.startswith("Multi") else [geometry.coordinates]:
            yield np.atleast_2d(np.array(part, float))[:, :2]


class _Columns(Table):
    def __init__(self, name: str, columns: dict[str, Any], points: np.ndarray | None, crs: Any) -> None:
        self.name, self.header, self.crs, self.has_points = (
            name,
            list(columns),
            crs and crs.to_wkt(),
            points is not None,
        )
        self._columns, self._points = list(columns.values()), points

    def read(
        self, columns: Sequence[int], progress: Progress, strict: bool
    ) -> tuple[list[list], Sequence[int], np.ndarray | None]:
        cells = [[_plain(cell) for cell in np.asarray(self._columns[at], object).ravel().tolist()] for at in columns]
        counts = {len(column) for column in [*cells, *([] if self._points is None else [self._points])]}
        if len(counts) > 1:
            raise InputError(tr("The columns differ in length. Give each a value for every row."))
        return cells, range(1, max(counts, default=0) + 1), self._points


def _plain(cell: Any) -> Any:
    """A number or text; None for NaN and for other types."""
    cell = cell.item() if isinstance(cell, np.generic) else cell
    return cell if isinstance(cell, (int, float, str)) and cell == cell else None
