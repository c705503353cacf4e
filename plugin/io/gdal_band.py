"""Bands of files, read on their own grid.

QGIS's provider would resample a rotated or south-up file, round scaled integers to single precision, and give
no-data for what it fails to read.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal

from ...algorithms.formats.coverage import Emptiness, sparse_emptiness, virtual_emptiness
from ...algorithms.formats.diagnosis import check_complete, damaged
from ...algorithms.formats.metadata import line_spacing
from ...algorithms.grid.band import Band
from ...algorithms.grid.window import Window
from .gdal_calls import attempt, failing_as, limit_cache, try_open

_TYPES = {"Byte": "uint8", "CInt16": "c8", "CInt32": "c8", "CFloat16": "c8", "CFloat32": "c8", "CFloat64": "c16"}


def open_layer_source(source: str) -> Any:
    """The dataset behind a layer of QGIS's GDAL provider, or None if only QGIS can open it."""
    name, *options = source.split("|option:")
    return try_open(name, open_options=options)


def file_band(opened: Callable[[], Any], number: int) -> Band:
    """A band of the dataset that `opened` gives. It keeps no hold on the dataset, whose owner may close it."""
    dataset = opened()
    band = dataset.GetRasterBand(number)
    name = gdal.GetDataTypeName(band.DataType)
    stored_as = np.dtype(_TYPES.get(name, name.lower()))
    shape = dataset.RasterYSize, dataset.RasterXSize
    cells = shape[0] * shape[1] * dataset.RasterCount
    check_complete(dataset.GetDriver().ShortName, dataset.GetFileList() or [], cells, stored_as.itemsize)
    return Band(
        partial(_read, opened, number),
        shape,
        stored_as,
        gdal.GetColorInterpretationName(band.GetColorInterpretation()).lower(),
        band.GetNoDataValue(),
        band.GetScale() or 1.0,
        band.GetOffset() or 0.0,
        line_spacing=line_spacing(band.GetMetadata(), dataset.GetMetadata()),
        is_empty=_emptiness(opened, number),
    )


def _emptiness(opened: Callable[[], Any], number: int) -> Emptiness | None:
    driver = opened().GetDriver().ShortName
    if driver == "VRT":
        return virtual_emptiness(opened().GetMetadata("xml:VRT")[0], number)
    if driver != "GTiff":
        return None

    def item(name: str) -> str | None:
        return attempt(opened().GetRasterBand(number).GetMetadataItem, name, "TIFF")

    return sparse_emptiness(opened().GetRasterBand(number).GetBlockSize()[::-1], item)


def _read(opened: Callable[[], Any], number: int, window: Window) -> np.ndarray:
    dataset = opened()
    band = dataset.GetRasterBand(number)
    place = window.col0, window.row0, *window.shape[::-1]
    with failing_as(partial(damaged, dataset.GetDescription())):
        # Not ReadAsArray, which fails where GDAL's bindings were built for another numpy.
        cells = band.ReadRaster(*place, buf_type=gdal.GDT_Float64)
        mask = band.GetMaskBand().ReadRaster(*place) if band.GetMaskFlags() & gdal.GMF_PER_DATASET else None
        limit_cache(dataset)
    if cells is None:
        raise damaged(dataset.GetDescription(), gdal.GetLastErrorMsg())
    values = np.require(np.frombuffer(cells, float), requirements="W")
    if mask is not None:
        values[np.frombuffer(mask, np.uint8) == 0] = np.nan
    return values.reshape(window.shape)
