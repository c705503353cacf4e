"""Points, lines and polygons with attributes, and their files: GeoPackage, GeoJSON and CSV."""

from __future__ import annotations

import csv
import json
import math
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..algorithms.formats.cells import spreadsheet_text
from ..algorithms.formats.staging import unwritable
from ..algorithms.messages import InputError, tr
from ..algorithms.table import Column
from .inputs import known_crs, on_earth, projection
from .outputs import Outputs, Place

FORMATS = ("csv", "geojson", "gpkg")
ENDINGS = tuple(f".{name}" for name in FORMATS)
POINT, LINE, POLYGON = "Point", "LineString", "Polygon"


@dataclass(frozen=True, eq=False)
class Layer:
    """Features with the fields of the plugin's layer. `rows` are dictionaries, with None for what is unknown.

    `shapes` holds an array for each row: a point's x and y in `crs`, or a row of them for each vertex.
    """

    name: str
    columns: Sequence[Column]
    geometry: str
    crs: Any
    shapes: list[np.ndarray]
    rows: list[dict[str, Any]]

    @classmethod
    def of(
        cls,
        name: str,
        columns: Sequence[Column],
        geometry: str,
        crs: Any,
        features: Iterable[tuple[Any, Mapping[str, Any]]],
    ) -> Layer:
        shapes, rows = [], []
        for shape, values in features:
            shapes.append(np.array([*shape, shape[0]] if geometry == POLYGON else shape, float))
            rows.append({column.name: _cell(values.get(column.name), column.kind) for column in columns})
        return cls(name, columns, geometry, known_crs(crs), shapes, rows)

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """For `geopandas.GeoDataFrame.from_features`. Coordinates are in `crs`."""
        return {"type": "FeatureCollection", "features": list(self.features(self.shapes))}

    def features(self, shapes: Iterable[np.ndarray]) -> Iterator[dict[str, Any]]:
        """As in GeoJSON, with these shapes."""
        for shape, row in zip(shapes, self.rows):
            coordinates = [shape.tolist()] if self.geometry == POLYGON else shape.tolist()
            yield {
                "type": "Feature",
                "geometry": {"type": self.geometry, "coordinates": coordinates},
                "properties": row,
            }

    def write(self, path: Place) -> None:
        """To a .gpkg, .geojson or .csv file. A GeoPackage keeps its other layers."""
        with Outputs((), path, endings=ENDINGS) as outputs:
            write_layers(outputs, path, [self])


def check_format(target: Place, crs: Any) -> None:
    """Raise `InputError` if features in this CRS cannot go into a file of this name."""
    if Path(target).suffix.lower() == ".geojson" and not on_earth(known_crs(crs)):
        raise InputError(tr("GeoJSON holds longitude and latitude, so it needs the raster's CRS. Give it, or use CSV."))


def write_layers(outputs: Outputs, target: Place, layers: Sequence[Layer]) -> None:
    """A GeoPackage takes all the layers, and the other formats the first."""
    staged, ending = outputs.staged(target), Path(target).suffix.lower()
    check_format(target, layers[0].crs)
    try:
        if ending == ".gpkg":
            _write_geopackage(staged, Path(target), layers)
        else:
            with staged.open("w", encoding="utf-8", newline="") as file:
                (_write_csv if ending == ".csv" else _write_geojson)(file, layers[0])
    except (OSError, sqlite3.Error) as error:
        raise unwritable(target, error) from None


def _cell(value: Any, kind: type) -> Any:
    return None if value is None or (kind is float and not math.isfinite(value)) else kind(value)


def _write_geopackage(staged: Path, target: Path, layers: Sequence[Layer]) -> None:
    import fiona
    from fiona._err import CPLE_BaseError

    if target.is_file() and target.stat().st_size:
        with closing(sqlite3.connect(target)) as earlier, closing(sqlite3.connect(staged)) as copy:
            earlier.backup(copy)
    for layer in layers:
        raised = any(shape.shape[-1] == 3 for shape in layer.shapes)
        fields = {column.name: column.kind.__name__ for column in layer.columns}
        schema = {"geometry": "3D " * raised + layer.geometry, "properties": fields}
        place = {"crs_wkt": layer.crs.to_wkt()} if layer.crs else {}
        try:
            with fiona.open(staged, "w", "GPKG", schema, layer=layer.name, **place) as file:
                file.writerecords(map(fiona.Feature.from_dict, layer.features(layer.shapes)))
        except (fiona.errors.FionaError, CPLE_BaseError, RuntimeError) as error:
            raise unwritable(target, error) from None


def _write_csv(file: Any, layer: Layer) -> None:
    """A layer without x and y among its fields gets its shapes in a column WKT, which QGIS and GDAL read."""
    names = [column.name for column in layer.columns]
    placed = layer.geometry == POINT and "x" in names
    table = csv.writer(file)
    table.writerow(names + ["WKT"] * (not placed))
    for shape, row in zip(layer.shapes, layer.rows):
        cells = [spreadsheet_text(value) if isinstance(value, str) else value for value in row.values()]
        vertices = ", ".join(f"{x!r} {y!r}" for x, y in np.atleast_2d(shape)[:, :2].tolist())
        text = f"POLYGON (({vertices}))" if layer.geometry == POLYGON else f"{layer.geometry.upper()} ({vertices})"
        table.writerow(cells + [text] * (not placed))


def _write_geojson(file: Any, layer: Layer) -> None:
    to_degrees = projection(layer.crs, known_crs("EPSG:4326")) or (lambda x, y: (x, y))

    def in_degrees(shape: np.ndarray) -> np.ndarray:
        lon, lat = to_degrees(shape[..., 0], shape[..., 1])
        # A line across 180° runs on past it, rather than back round the globe.
        first = np.ravel(lon)[0]
        return np.stack([(first + 180) % 360 - 180 + (np.subtract(lon, first) + 180) % 360 - 180, lat], axis=-1)

    json.dump({"type": "FeatureCollection", "features": list(layer.features(map(in_degrees, layer.shapes)))}, file)
