"""Raster outputs in formats other than GeoTIFF, which are copied from one."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ...algorithms.formats.staging import unwritable
from ...algorithms.grid.georeference import Georeference
from ...algorithms.grid.window import Window
from ...algorithms.messages import InputError, tr
from ...algorithms.progress import Progress
from .gdal_band import file_band
from .gdal_calls import failing_as, limit_cache, try_open
from .geopackage import tables

GEOTIFF = "GTiff"
# Several drivers claim each of these extensions.
_DRIVERS = {".tif": GEOTIFF, ".tiff": GEOTIFF, ".grd": "GS7BG", ".nc": "netCDF", ".asc": "AAIGrid", ".img": "HFA"}
# GDAL 3.12.2 mixes up rows and columns as it writes Surfer 7. Every Surfer reads version 6 too.
_STAND_INS = {"GS7BG": "GSBG"}


def raster_driver(target: Path) -> str:
    """The GDAL driver for a file's extension. Raises `InputError` if it cannot hold field values."""
    suffix = target.suffix.lower()
    name = _DRIVERS.get(suffix) or QgsRasterFileWriter.driverForExtension(suffix)
    driver = gdal.GetDriverByName(name) if name else None
    # A VRT would only point at the temporary GeoTIFF.
    if (
        driver is None
        or name == "VRT"
        or "Float32" not in (driver.GetMetadataItem("DMD_CREATIONDATATYPES") or "Float32")
    ):
        raise _unfit(target)
    if name == "GPKG" and any(table != target.stem.lower() or not raster for table, raster in tables(target).items()):
        raise InputError(tr("{path} holds other layers, which a raster would replace. Use .tif.").format(path=target))
    return name


def holding_driver(driver: str, staged: Path, target: Path, transform: tuple[float, ...], bands: int) -> str:
    """`driver`, or else a stand-in, once it has proved to hold such a raster. Raises `InputError` if none does."""
    try:
        _check_holds(driver, staged, target, transform, bands)
    except InputError:
        if driver not in _STAND_INS:
            raise
        return holding_driver(_STAND_INS[driver], staged, target, transform, bands)
    return driver


def _check_holds(driver: str, staged: Path, target: Path, transform: tuple[float, ...], bands: int) -> None:
    """Raise `InputError` unless a small sample comes back from the format with each value in its place."""
    folder = staged.parents[1] / driver
    folder.mkdir()
    values = np.arange(20, dtype=np.float32).reshape(4, 5) + 0.25
    with failing_as(lambda _: _unfit(target)):
        sample = gdal.GetDriverByName("MEM").Create("", 5, 4, bands, gdal.GDT_Float32)
        sample.SetGeoTransform(transform)
        sample.GetRasterBand(bands).WriteRaster(0, 0, 5, 4, values.tobytes())
        gdal.GetDriverByName(driver).CreateCopy(str(folder / staged.name), sample, strict=0)
        copy = gdal.Open(str(folder / staged.name))
        if (copy.RasterCount, copy.RasterYSize, copy.RasterXSize) != (bands, 4, 5):
            raise _unfit(target)
        read = np.frombuffer(copy.GetRasterBand(bands).ReadRaster(buf_type=gdal.GDT_Float32), np.float32)
        rows, cols = np.indices((4, 5)).reshape(2, -1)
        cols, rows = Georeference(transform).to_cell(*Georeference(copy.GetGeoTransform()).to_map(cols, rows))
        del copy
    on_centres = np.allclose([cols, rows], np.round([cols, rows]), atol=0.01, rtol=0)
    if not (on_centres and np.array_equal(read, 5 * np.round(rows) + np.round(cols) + 0.25)):
        raise _unfit(target)


def convert(geotiff: Path, driver: str, staged: Path, target: Path, progress: Progress) -> None:
    stopped: list[Exception] = []

    def report(_fraction: float, *_: Any) -> bool:
        limit_cache(source)
        try:
            progress(1)
        except Exception as error:
            stopped.append(error)
        return not stopped

    with failing_as(lambda message: stopped[0] if stopped else unwritable(target, message)):
        source = gdal.Open(str(geotiff))
        gdal.GetDriverByName(driver).CreateCopy(str(staged), source, strict=0, callback=report)
        source = None
    # Not every driver reports a full disk, so the first and last rows are read back.
    copy = try_open(str(staged))
    try:
        if copy is None:
            raise InputError
        band = file_band(lambda: copy, copy.RasterCount)
        for row in (0, band.shape[0] - 1):
            band.read(Window(row, row + 1, 0, band.shape[1]))
    except InputError:
        raise unwritable(target, tr("the file came out incomplete")) from None


def _unfit(target: Path) -> InputError:
    return InputError(
        tr("The format of {path} cannot hold this raster's values, bands and grid. Use .tif.").format(path=target)
    )
