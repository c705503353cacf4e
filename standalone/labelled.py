"""Grids as `xarray.DataArray`, the form that Harmonica, Verde and rioxarray use. xarray itself is optional."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..algorithms.formats.lattice import even_spacing
from ..algorithms.grid.survey import Survey
from ..algorithms.messages import InputError, tr
from ..algorithms.progress import Progress
from .raster import WARN, Raster

_EAST, _NORTH = ("easting", "east", "x", "longitude", "lon"), ("northing", "north", "y", "latitude", "lat")
_METRES = 'LOCAL_CS["Local",UNIT["metre",1]]'


@dataclass(frozen=True, eq=False)
class LabelledRaster(Raster):
    """A raster that came as `grid`, whose results go back in the same form."""

    grid: Any = None


def is_labelled(given: object) -> bool:
    xarray = sys.modules.get("xarray")  # whoever holds a DataArray has imported it
    return xarray is not None and isinstance(given, (xarray.DataArray, xarray.Dataset))


def from_xarray(grid: Any, crs: Any = None, progress: Progress = WARN) -> LabelledRaster:
    """A two-dimensional `DataArray` on evenly spaced coordinates, or a `Dataset` that holds one.

    Without `crs` it has the one that rioxarray gave it. Else longitude and latitude are WGS 84, and the rest metres.
    """
    if hasattr(grid, "data_vars"):
        names = [name for name, variable in grid.data_vars.items() if variable.ndim > 1]
        if len(names) != 1:
            raise InputError(tr("The Dataset has {count} grids. Select one of them.").format(count=len(names)))
        grid = grid[names[0]]
    grid = grid.squeeze()
    if grid.ndim != 2 or not all(name in grid.coords for name in grid.dims):
        raise InputError(tr("The DataArray must have two dimensions, each with its coordinates."))
    north, east = _axes(grid)
    (west, width), (top, height) = (_spacing(grid[name]) for name in (east, north))
    degrees = str(east).lower().startswith("lon")
    crs = crs or _recorded_crs(grid) or ("EPSG:4326" if degrees else _METRES if str(east).lower() != "x" else None)
    values, place = grid.transpose(north, east).values, (west, width, 0, top, 0, height)
    raster = Raster.from_array(values, place, crs, grid.attrs.get("_FillValue"), progress)
    return LabelledRaster(raster.survey, raster.crs, grid=grid)


def name_of(raster: Raster) -> str:
    return str((isinstance(raster, LabelledRaster) and raster.grid.name) or "survey")


def sensor_elevations(raster: Raster) -> dict[str, Any]:
    """The heights that Harmonica and Verde keep in the coordinate `upward`, as keywords; none if it is missing."""
    if not isinstance(raster, LabelledRaster) or "upward" not in raster.grid.coords:
        return {}
    upward = raster.grid["upward"].reset_coords(drop=True).broadcast_like(raster.grid)
    if float(upward.max()) == float(upward.min()):
        return {"altitude": float(upward.max())}
    return {"sensor_elevation": from_xarray(upward, raster.crs, Progress())}


def as_given(raster: Raster, values: np.ndarray, attributes: Mapping[str, object], scales: Sequence[float] = ()) -> Any:
    """Cells in the raster's row order, as a `DataArray` like its own if it came as one. `scales` label a first axis."""
    if not isinstance(raster, LabelledRaster):
        return values
    grid, (north, east) = raster.grid, _axes(raster.grid)
    first = {}
    for name, edge, size in zip((north, east), np.take(raster.survey.file_transform, [3, 0]), raster.survey.shape):
        start, step = _spacing(grid[name])
        first[name] = np.arange(size) + round((edge - start) / step)
    # `upward` would be wrong after a continuation, so heights are left out, as Harmonica's filters do.
    part = grid.isel(first).drop_vars("upward", errors="ignore")
    extra = {"scale": list(scales)} if scales else {}
    result = type(grid)(values, {**part.coords, **extra}, (*extra, north, east), attrs=dict(attributes))
    if "crs" in grid.attrs:
        result.attrs["crs"] = grid.attrs["crs"]
    return result.transpose(*extra, *grid.dims)


def to_xarray(raster: Raster) -> Any:
    """A raster in memory as a `DataArray`, with rising coordinates, and its CRS where rioxarray looks for it."""
    try:
        import xarray
    except ImportError:
        raise InputError(tr("This needs the Python package xarray, which is missing. Install it.")) from None
    survey: Survey = raster.survey
    _, _, skew_x, _, skew_y, _ = survey.georeference.transform
    if skew_x or skew_y:
        raise InputError(tr("A DataArray cannot hold a rotated grid. Warp it north-up first, with gdalwarp."))
    names = ("northing", "easting") if survey.georeference.unit else ("latitude", "longitude")
    north, east = (np.arange(size) for size in survey.shape)
    coords = dict(zip(names, (survey.georeference.to_map(0, north)[1], survey.georeference.to_map(east, 0)[0])))
    grid = xarray.DataArray(survey.grid().values, coords, names).sortby(list(names))
    grid[names[0]].attrs["axis"], grid[names[1]].attrs["axis"] = "YX"
    return grid.assign_coords(spatial_ref=((), 0, {"crs_wkt": raster.crs.to_wkt()})) if raster.crs else grid


def _axes(grid: Any) -> tuple[Any, Any]:
    """The dimensions that run north and east. Unless their names say otherwise, they come in that order."""
    first, second = grid.dims
    return (second, first) if str(first).lower() in _EAST or str(second).lower() in _NORTH else (first, second)


def _spacing(axis: Any) -> tuple[float, float]:
    """The outer edge of the first cell, and the step."""
    fitted = even_spacing(axis.values.astype(float), np.arange(axis.size)) if axis.dtype.kind in "iuf" else None
    if fitted is None:
        raise InputError(
            tr("The coordinate “{name}” is not evenly spaced. Resample the grid first.").format(name=axis.name)
        )
    return fitted[0] - fitted[1] / 2, fitted[1]


def _recorded_crs(grid: Any) -> Any:
    holders = [grid.attrs, *(coordinate.attrs for coordinate in grid.coords.values())]
    return next((held[key] for held in holders for key in ("crs_wkt", "spatial_ref", "crs") if held.get(key)), None)
