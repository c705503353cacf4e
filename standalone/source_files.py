"""Sources as CSV or GeoJSON."""

from __future__ import annotations

import csv
import json
import math
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TextIO

import pyproj

from ..algorithms.formats.staging import Staging, unwritable
from ..algorithms.messages import InputError, tr
from ..algorithms.results.source import Source, source_columns

FORMATS = ("csv", "geojson")


def write_sources(sources: Sequence[Source], path: str | os.PathLike, crs: Any = None) -> None:
    """Write a .csv or .geojson file with the plugin's fields. GeoJSON needs `crs`, as its points are in degrees."""
    target = Path(path)
    check_format(target, crs)
    columns = source_columns()
    rows = []
    for rank, source in enumerate(sources, 1):
        values = {**vars(source), "rank": rank}
        rows.append({column.name: _cell(values[column.name], column.kind) for column in columns})
    with Staging() as staging:
        try:
            with staging.stage(target).open("w", encoding="utf-8", newline="") as file:
                if target.suffix.lower() == ".geojson":
                    _write_geojson(file, rows, crs)
                else:
                    table = csv.DictWriter(file, [column.name for column in columns])
                    table.writeheader()
                    table.writerows(rows)
        except OSError as error:
            raise unwritable(target, error) from None
        staging.place()


def check_format(target: Path, crs: Any) -> None:
    """Raise `InputError` if sources in this CRS cannot go into a file of this name."""
    extension = target.suffix.lower()[1:]
    if extension not in FORMATS:
        raise InputError(tr("{path} must end in .csv or .geojson.").format(path=target))
    if extension == "geojson" and not (crs and pyproj.CRS.from_user_input(crs).geodetic_crs):
        raise InputError(tr("GeoJSON holds longitude and latitude, so it needs the raster's CRS. Give it, or use CSV."))


def _cell(value: Any, kind: type) -> Any:
    return None if value is None or (kind is float and not math.isfinite(value)) else kind(value)


def _write_geojson(file: TextIO, rows: list[dict[str, Any]], crs: Any) -> None:
    to_lonlat = pyproj.Transformer.from_crs(crs, "EPSG:4326", always_xy=True).transform
    features = []
    for row in rows:
        lon, lat = to_lonlat(row["x"], row["y"])
        point = {"type": "Point", "coordinates": [(lon + 180) % 360 - 180, lat]}
        features.append({"type": "Feature", "geometry": point, "properties": row})
    json.dump({"type": "FeatureCollection", "features": features}, file)
