"""The axes of a netCDF grid, of which rasterio tells nothing."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..algorithms.formats.netcdf import Axis, Layout, is_netcdf, layout


def netcdf_layout(dataset: Any) -> Layout | None:
    """None for another format, or where the axes add nothing to what GDAL knows."""
    if dataset.driver != "netCDF" or not (dataset.count and dataset.files and is_netcdf(Path(dataset.files[0]))):
        return None
    import netCDF4  # slow to load, and seldom needed

    in_group = dataset.name.rpartition(":")[2]
    name = in_group if in_group.startswith("/") and in_group not in dataset.files else dataset.tags(1)["NETCDF_VARNAME"]
    try:
        with netCDF4.Dataset(dataset.files[0]) as file:
            axes = [_axis(dimension.group()[dimension.name]) for dimension in file[name].get_dims()[-2:]]
    except (OSError, LookupError, ValueError):
        return None
    return layout(axes, None if dataset.transform.is_identity else dataset.transform.to_gdal(), bool(dataset.crs))


def _axis(variable: Any) -> Axis:
    return Axis(variable.name, np.ma.getdata(variable[:]).astype(float), str(getattr(variable, "units", "")))
