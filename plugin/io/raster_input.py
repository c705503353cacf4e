"""Raster layers as surveys, with the CRS and no-data values that the user gave them in QGIS."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import osr
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsRasterBlockFeedback, QgsRectangle

from ...algorithms.formats.diagnosis import damaged, unreadable
from ...algorithms.formats.netcdf import Layout
from ...algorithms.formats.text_grid import reread
from ...algorithms.grid.band import Band, band_of_values, check_band_number, picture_error
from ...algorithms.grid.georeference import Georeference
from ...algorithms.grid.placement import UNPLACED
from ...algorithms.grid.survey import Survey
from ...algorithms.grid.window import Window
from ...algorithms.messages import InputError, tr
from ...algorithms.progress import SILENT, Progress
from .. import compat
from .gdal_band import file_band, open_layer_source
from .gdal_calls import attempt
from .netcdf_input import netcdf_layout, open_as_stored


class RasterInput:
    """What a job needs of a raster layer. Make it in the layer's thread; then any one thread may use it."""

    def __init__(self, layer: Any) -> None:
        self.name, self.source, self.crs = layer.name(), layer.source(), usable_crs(layer)
        self._is_file = layer.providerType() == "gdal"
        self._provider = layer.dataProvider().clone()
        self._stored: Any = None
        self._shape, self._extent = (layer.height(), layer.width()), layer.extent()

    @property
    def files(self) -> list[Path]:
        """All the files that the raster is read from."""
        return [Path(file) for file in (self._dataset and self._dataset.GetFileList()) or [self.source]]

    def survey(self, band: int = 1, progress: Progress = SILENT) -> Survey:
        """One band, unscreened. What had to be assumed goes to `progress.warn`."""
        if not self._provider.bandCount():
            raise not_a_raster(self.source)
        check_band_number(band, self._provider.bandCount())
        axes = self._dataset and netcdf_layout(self._dataset)
        cells, transform = self._cells(band, axes, progress)
        ranges = [(r.min(), r.max()) for r in self._provider.userNoDataValues(band)]
        cells = replace(
            cells,
            nodata=cells.nodata if self._provider.useSourceNoDataValue(band) else None,
            blanked=[(-np.inf if np.isnan(low) else low, np.inf if np.isnan(high) else high) for low, high in ranges],
        )
        in_degrees = axes and axes.in_degrees and not self.crs.isValid()
        where = Georeference(transform, None) if in_degrees else georeference(transform, self.crs)
        return cells.survey(where, self.crs.isValid(), progress)

    def close(self) -> None:
        """Let go of the file now. Left to the garbage collector, it would stay locked, or outlive GDAL itself."""
        self._dataset = self._stored = self._provider = None

    @cached_property
    def _dataset(self) -> Any:
        return open_layer_source(self.source) if self._is_file else None

    def _cells(self, band: int, axes: Layout | None, progress: Progress) -> tuple[Band, tuple[float, ...]]:
        """The band and its geotransform, from whichever reader gets this file right."""
        transform = self._dataset and self._dataset.GetGeoTransform(can_return_null=True)
        if axes and not axes.as_gdal_has_it:
            progress.warn(
                tr(
                    "QGIS misreads this netCDF file's axes. The results are in the true coordinates, so they do not "
                    'overlay the layer. Convert it with "Import grid" (importgrid) to see it in its place.'
                )
            )
            self._stored = self._stored or open_as_stored(self.source)
            return file_band(lambda: self._stored, band).turned(axes.transposed, axes.flipped), axes.transform
        # A file placed by control points has no grid of its own on the map, so QGIS's warped one serves.
        if not self._dataset or (not transform and self._dataset.GetGCPCount()):
            return self._provider_band(band)
        if table := reread(self._dataset.GetDriver().ShortName, self.source, progress):
            return Band.of(table.values), table.transform
        bands = partial(file_band, lambda: self._dataset)
        return band_of_values(bands, band, self._dataset.RasterCount, progress), transform or UNPLACED

    def _provider_band(self, band: int) -> tuple[Band, tuple[float, ...]]:
        if self._provider.dataType(band) in (Qgis.DataType.ARGB32, Qgis.DataType.ARGB32_Premultiplied):
            raise picture_error()
        (rows, cols), box = self._shape, self._extent
        if not rows * cols:
            raise InputError(tr("The layer has no grid of its own. Export it as a GeoTIFF, and use that."))
        transform = box.xMinimum(), box.width() / cols, 0, box.yMaximum(), 0, -box.height() / rows
        single = self._provider.dataType(band) == Qgis.DataType.Float32
        read = partial(self._read_provider, band, Georeference(transform))
        return Band(read, self._shape, np.dtype(np.float32 if single else float)), transform

    def _read_provider(self, band: int, where: Georeference, window: Window) -> np.ndarray:
        west, north = where.to_map(window.col0 - 0.5, window.row0 - 0.5)
        east, south = where.to_map(window.col1 - 0.5, window.row1 - 0.5)
        rows, cols = window.shape
        feedback = QgsRasterBlockFeedback()
        block = self._provider.block(band, QgsRectangle(west, south, east, north), cols, rows, feedback)
        if feedback.errors() or not block.isValid() or not block.convert(Qgis.DataType.Float64):
            raise damaged(self.name, "; ".join(feedback.errors()) or tr("no cells came back"))
        values = np.frombuffer(block.data().data(), dtype=np.float64).reshape(rows, cols).copy()
        if block.hasNoDataValue():
            values[values == block.noDataValue()] = np.nan
        elif block.hasNoData():
            values.flat[[cell for cell in range(values.size) if block.isNoData(cell)]] = np.nan
        return values


def usable_crs(layer: Any) -> Any:
    """QGIS empties a CRS when the thread that first made it ends, yet still calls it valid."""
    crs = layer.crs()
    if crs.toWkt() or not crs.isValid():
        return crs
    QgsCoordinateReferenceSystem.invalidateCache()
    return QgsCoordinateReferenceSystem(crs.authid()) if crs.authid() else layer.dataProvider().clone().crs()


def not_a_raster(source: str) -> InputError:
    """The error for a source that QGIS does not load as a raster."""
    dataset = open_layer_source(source)
    return unreadable(source, [name for name, _ in dataset.GetSubDatasets()] if dataset else [])


def georeference(transform: tuple[float, ...], crs: Any) -> Georeference:
    """The georeference of a GDAL geotransform in a QGIS CRS. Without a valid CRS, map units are taken as metres."""
    if not crs.isValid():
        return Georeference(transform)
    definition = osr.SpatialReference(crs.toWkt(compat.FULL_WKT))
    if crs.isGeographic():
        return Georeference.angular(transform, definition.GetAngularUnits())
    if not definition.IsProjected():
        # A mine's local grid has a unit but no place on the globe.
        return Georeference(transform, definition.GetLinearUnits())
    # On the CRS's own datum, and not through QGIS, whose cached transforms can silently stop working in a job's thread.
    datum = definition.CloneGeogCS()
    degrees = np.degrees(datum.GetAngularUnits())
    for system in (definition, datum):
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    unproject = attempt(osr.CoordinateTransformation, definition, datum)

    def to_lonlat(x: float, y: float) -> tuple[float, float]:
        point = attempt(unproject.TransformPoint, float(x), float(y))
        if point is None or not np.isfinite(point[0]):
            return np.nan, np.nan
        return point[0] * degrees, point[1] * degrees

    return Georeference(transform, definition.GetLinearUnits(), None if unproject is None else to_lonlat)
