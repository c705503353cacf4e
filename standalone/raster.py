"""Files and arrays as surveys, through rasterio and pyproj."""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
import rasterio
from rasterio.enums import MaskFlags
from rasterio.errors import NotGeoreferencedWarning, RasterioError

from ..algorithms.formats.coverage import Emptiness, sparse_emptiness, virtual_emptiness
from ..algorithms.formats.diagnosis import check_complete, damaged, unreadable
from ..algorithms.formats.geosoft import DUMMY, GeosoftGrid, is_geosoft
from ..algorithms.formats.geosoft_crs import crs_names, is_definition
from ..algorithms.formats.metadata import line_spacing
from ..algorithms.formats.netcdf import STORED_ORDER, Layout
from ..algorithms.formats.text_grid import TextGrid, is_text_table, reread
from ..algorithms.grid.band import Band, band_of_values, check_band_number
from ..algorithms.grid.georeference import Georeference
from ..algorithms.grid.placement import UNPLACED
from ..algorithms.grid.survey import Survey
from ..algorithms.grid.window import Window
from ..algorithms.messages import InputError, tr
from ..algorithms.progress import Progress
from .netcdf import netcdf_layout


class InputWarning(UserWarning):
    """Something about the input had to be assumed."""


WARN = Progress(warn=lambda text: warnings.warn(text, InputWarning, stacklevel=2))


@dataclass(frozen=True, eq=False)
class Raster:
    """One band of a grid. `crs` is a `pyproj.CRS` or None. A file stays open until `close` or the end of a `with`."""

    survey: Survey
    crs: Any
    files: tuple[Path, ...] = ()
    _dataset: Any = None

    @classmethod
    def open(cls, path: str | os.PathLike, band: int = 1, crs: Any = None, progress: Progress = WARN) -> Raster:
        """Any raster that GDAL reads, a Geosoft grid, or a table of a grid's nodes. `crs` overrides the file's."""
        source = os.fspath(path)
        if is_geosoft(Path(source)):
            return cls._open_geosoft(Path(source), band, crs, progress)
        try:
            dataset, axes = _opened(source)
        except (RasterioError, OSError):
            if is_text_table(Path(source)):
                return cls._open_table(Path(source), band, crs, progress)
            raise unreadable(source) from None
        try:
            if not dataset.count:
                raise unreadable(dataset.name, dataset.subdatasets)
            cells = band_of_values(partial(_band, dataset), band, dataset.count, progress)
            transform = UNPLACED if dataset.transform.is_identity else dataset.transform.to_gdal()
            if axes and not axes.as_gdal_has_it:
                cells, transform = cells.turned(axes.transposed, axes.flipped), axes.transform
            elif table := reread(dataset.driver, source, progress):
                cells, transform = Band.of(table.values), table.transform
            own = dataset.crs.to_wkt() if dataset.crs else "EPSG:4326" if axes and axes.in_degrees else None
            raster = cls._of(cells, transform, crs or own, progress)
        except BaseException:
            dataset.close()
            raise
        return replace(raster, files=tuple(map(Path, dataset.files)), _dataset=dataset)

    @classmethod
    def from_array(
        cls, values: Any, transform: Any, crs: Any = None, nodata: float | None = None, progress: Progress = WARN
    ) -> Raster:
        """A 2-D array, with NaN, a mask or `nodata` for gaps.

        `transform` is an `affine.Affine` or GDAL's six numbers. It may also be the side of a cell in metres: the first
        row is then the northernmost, and the south-west corner lies at (0, 0).
        """
        array = np.ma.asanyarray(values)
        if array.ndim != 2 or array.dtype.kind not in "iuf":
            raise InputError(tr("The values must be a two-dimensional array of real numbers."))
        if np.isscalar(transform):
            side = np.array(transform, float).item()
            transform, crs = (0, side, 0, side * len(array), 0, -side), crs or 'LOCAL_CS["Local",UNIT["metre",1]]'
        six = transform.to_gdal() if hasattr(transform, "to_gdal") else tuple(transform)
        if len(six) != 6:
            raise InputError(tr("The transform must be an Affine, GDAL's six numbers, or the side of a cell."))
        rows, cols = array.shape
        cells = Band(lambda w: array[w.slices].astype(float).filled(np.nan), (rows, cols), array.dtype, nodata=nodata)
        return cls._of(cells, six, crs, progress)

    def within(self, west: float, south: float, east: float, north: float) -> Raster:
        """The cells that a rectangle in the raster's CRS touches."""
        return replace(self, survey=self.survey.within(west, south, east, north))

    def close(self) -> None:
        if self._dataset is not None:
            self._dataset.close()

    def __enter__(self) -> Raster:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @classmethod
    def _open_geosoft(cls, path: Path, band: int, crs: Any, progress: Progress) -> Raster:
        check_band_number(band, 1)
        grid = GeosoftGrid.open(path)
        for name in crs_names(path):
            with suppress(pyproj.exceptions.CRSError):
                found = pyproj.CRS(name)
                # PROJ also answers with a CRS whose name is merely similar.
                crs = crs or (found if is_definition(name) or found.name.lower() == name.lower() else None)
        raster = cls.from_array(grid.read(), grid.transform, crs, DUMMY, progress)
        return replace(raster, files=(path,))

    @classmethod
    def _open_table(cls, path: Path, band: int, crs: Any, progress: Progress) -> Raster:
        check_band_number(band, 1)
        grid = TextGrid.read(path, progress.part(0, 0))
        return replace(cls.from_array(grid.values, grid.transform, crs or grid.crs, None, progress), files=(path,))

    @classmethod
    def _of(cls, cells: Band, transform: Sequence[float], crs: Any, progress: Progress) -> Raster:
        try:
            crs = pyproj.CRS.from_user_input(crs) if crs else None
        except pyproj.exceptions.CRSError:
            raise InputError(tr("{crs} is not a known CRS. Give one such as EPSG:32648.").format(crs=crs)) from None
        return cls(cells.survey(georeference(tuple(transform), crs), crs is not None, progress), crs)


def _opened(source: str) -> tuple[Any, Layout | None]:
    """The dataset and, for netCDF, its layout. If GDAL has that wrong, the rows are in their stored order."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        with ExitStack() as stack:
            dataset = rasterio.open(source)
            stack.callback(dataset.close)
            axes = netcdf_layout(dataset)
            if axes is None or axes.as_gdal_has_it:
                stack.pop_all()
                return dataset, axes
        with rasterio.Env(**STORED_ORDER):
            return rasterio.open(source), axes


def _band(dataset: Any, number: int) -> Band:
    if dataset.gcps[0] and dataset.transform.is_identity:
        raise InputError(tr("The raster is placed by control points only. Warp it onto a grid first, with gdalwarp."))
    index = number - 1
    stored_as = np.dtype("c8" if dataset.dtypes[index].startswith("complex") else dataset.dtypes[index])
    check_complete(dataset.driver, dataset.files, dataset.count * dataset.height * dataset.width, stored_as.itemsize)
    return Band(
        partial(_read, dataset, number),
        dataset.shape,
        stored_as,
        dataset.colorinterp[index].name,
        dataset.nodatavals[index],
        dataset.scales[index] or 1.0,
        dataset.offsets[index] or 0.0,
        line_spacing=line_spacing(dataset.tags(number), dataset.tags()),
        is_empty=_emptiness(dataset, number),
    )


def _emptiness(dataset: Any, number: int) -> Emptiness | None:
    if dataset.driver == "VRT":
        return virtual_emptiness(dataset.tags(ns="xml:VRT").get("xml:VRT", ""), number)
    if dataset.driver != "GTiff":
        return None
    return sparse_emptiness(dataset.block_shapes[number - 1], partial(dataset.get_tag_item, dm="TIFF", bidx=number))


def _read(dataset: Any, number: int, window: Window) -> np.ndarray:
    part = (window.row0, window.row1), (window.col0, window.col1)
    try:
        values = dataset.read(number, window=part, out_dtype="float64")
        if MaskFlags.per_dataset in dataset.mask_flag_enums[number - 1]:
            values[dataset.read_masks(number, window=part) == 0] = np.nan
    except (RasterioError, OSError) as error:
        raise damaged(dataset.name, error.__cause__ or error) from None
    return values


def georeference(transform: tuple[float, ...], crs: Any) -> Georeference:
    if crs is None:
        return Georeference(transform)
    unit = crs.axis_info[0].unit_conversion_factor
    if crs.is_geographic:
        return Georeference.angular(transform, unit)
    if not crs.is_projected:
        return Georeference(transform, unit)
    degrees = np.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
    unproject = pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform
    return Georeference(transform, unit, lambda x, y: tuple(np.multiply(unproject(x, y), degrees)))
