"""Layers added to a GeoPackage that is already there."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path

from osgeo import gdal

from ...algorithms.formats.staging import check_room, unwritable
from ...algorithms.messages import InputError
from .gdal_calls import failing_as, try_open


def is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def tables(path: Path) -> dict[str, bool]:
    """The layers of a GeoPackage, in lower case, and whether each is a raster. Empty for any other path."""
    dataset = try_open(str(path), gdal.OF_VECTOR | gdal.OF_RASTER, allowed_drivers=["GPKG"]) if path.is_file() else None
    if dataset is None:
        return {}
    rows = dataset.ExecuteSQL("SELECT table_name, data_type FROM gpkg_contents")
    found = {row.GetField(0).lower(): row.GetField(1) not in ("features", "attributes") for row in rows}
    dataset.ReleaseResultSet(rows)
    return found


def merge(staged: Path, target: Path) -> None:
    """Copy the staged file's layer into `target`, in place of one of that name, in one transaction.

    The file is not swapped for a new one, as QGIS may have it open.
    """
    check_room(staged, target, 2 * staged.stat().st_size)
    options = ["-overwrite", "-ds_transaction", "-gt", "unlimited"]
    try:
        # GDAL 3.12 says this of any name that is not ASCII, and replaces the layer all the same.
        with failing_as(partial(unwritable, target), harmless=("Cannot find table",)):
            merged = gdal.VectorTranslate(str(target), str(staged), options=options) is not None
        if not merged:
            raise unwritable(target, gdal.GetLastErrorMsg())
    except InputError:
        # The rows are rolled back, but GDAL goes on to record how many there would have been.
        with suppress(InputError), failing_as(InputError):
            forget = "UPDATE gpkg_ogr_contents SET feature_count = NULL"
            gdal.OpenEx(str(target), gdal.OF_VECTOR | gdal.OF_UPDATE).ExecuteSQL(forget)
        raise
