"""The axes of a netCDF grid, through GDAL's multidimensional interface."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal

from ...algorithms.formats.netcdf import STORED_ORDER, Axis, Layout, layout
from .gdal_band import open_layer_source
from .gdal_calls import attempt, try_open


def netcdf_layout(dataset: Any) -> Layout | None:
    """None for another format, or where the axes add nothing to what GDAL knows."""
    if dataset.GetDriver().ShortName != "netCDF" or not dataset.RasterCount:
        return None
    axes = attempt(_axes, dataset) or []
    return layout(axes, dataset.GetGeoTransform(can_return_null=True), bool(dataset.GetProjection()))


def open_as_stored(source: str) -> Any:
    """The dataset, with its rows in the order of its axis."""
    ((option, value),) = STORED_ORDER.items()
    earlier = gdal.GetThreadLocalConfigOption(option)
    gdal.SetThreadLocalConfigOption(option, value)
    try:
        return open_layer_source(source)
    finally:
        gdal.SetThreadLocalConfigOption(option, earlier)


def _axes(dataset: Any) -> list[Axis]:
    files, name = dataset.GetFileList(), dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME")
    file = try_open(files[0], gdal.OF_MULTIDIM_RASTER, allowed_drivers=["netCDF"]) if files and name else None
    if file is None:
        return []
    in_group = dataset.GetDescription().rpartition('":')[2]
    is_path = '":/' in dataset.GetDescription()
    grid = file.GetRootGroup().OpenMDArrayFromFullname(in_group if is_path else f"/{name}")
    variables = [dimension.GetIndexingVariable() for dimension in grid.GetDimensions()[-2:]] if grid else []
    double = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    return [
        Axis(
            variable.GetName(),
            np.frombuffer(variable.Read(buffer_datatype=double)) * (variable.GetScale() or 1)
            + (variable.GetOffset() or 0),
            variable.GetUnit() or "",
        )
        for variable in variables
        if variable is not None
    ]
