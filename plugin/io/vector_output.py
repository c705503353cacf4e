"""Features written to a file or to one of QGIS's sinks."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFields,
    QgsVectorFileWriter,
)

from ...algorithms.formats.cells import spreadsheet_text
from ...algorithms.formats.staging import unwritable
from ...algorithms.messages import InputError, tr
from ...algorithms.progress import Progress
from ...algorithms.table import Column
from .. import compat
from .gdal_calls import attempt, failing_as, try_open

Row = tuple[Any, Mapping[str, Any]]
"""A `QgsGeometry` and the attributes by column name; None, NaN or a missing name is NULL."""

_ROWS_BETWEEN_REPORTS = 1000
_NO_ERROR = QgsVectorFileWriter.WriterError.NoError


def vector_driver(path: Path) -> str:
    """The OGR driver for a file's extension."""
    driver = QgsVectorFileWriter.driverForExtension(path.suffix.lower()) if path.suffix else ""
    if not driver:
        raise InputError(
            tr("{path} is not a kind of layer that QGIS writes. Use .gpkg, .shp, .geojson or .csv.").format(path=path)
        )
    return driver


@dataclass(frozen=True)
class VectorOutput:
    columns: Sequence[Column]
    geometry: Any
    crs: Any
    rows: Iterable[Row]

    def set_aliases(self, layer: Any) -> None:
        """Most formats do not store aliases, so the layer gets them as it loads."""
        for column in self.columns:
            index = layer.fields().lookupField(column.name)
            if index >= 0:
                layer.setFieldAlias(index, column.alias)

    def to_sink(self, algorithm: Any, parameters: dict[str, Any], name: str, context: Any, progress: Progress) -> str:
        """Write wherever QGIS sends the parameter, and return the destination."""
        features = list(self._features(progress))
        sink, where = algorithm.parameterAsSink(parameters, name, context, self._fields(), self.geometry, self.crs)
        if sink is None or not all(map(sink.addFeature, features)) or not sink.flushBuffer():
            raise unwritable(name, sink.lastError() if sink else where)
        temporary = context.temporaryLayerStore().mapLayer(where)
        if temporary is not None:
            self.set_aliases(temporary)
            temporary.setCrs(self.crs)  # QGIS 3.22 puts a temporary layer that has no CRS in degrees
        return where

    def to_file(self, staged: Path, target: Path, layer: str, context: Any, progress: Progress) -> None:
        """Write the file `staged`, which is to become `target`."""
        options = self._options(vector_driver(target), layer)
        features = self._features(progress, for_spreadsheet=options.driverName == "CSV")
        crs = self.crs
        # GeoJSON can only name a CRS by its code, and without one means longitude and latitude.
        if options.driverName == "GeoJSON" and crs.isValid() and not crs.authid().startswith("EPSG:"):
            crs = QgsCoordinateReferenceSystem("EPSG:4326")
            features = map(partial(_moved, QgsCoordinateTransform(self.crs, crs, context.transformContext())), features)
        count = 0
        with failing_as(partial(unwritable, target)):
            writer = QgsVectorFileWriter.create(
                str(staged), self._fields(), self.geometry, crs, context.transformContext(), options
            )
            try:
                for feature in features:
                    if writer.hasError() != _NO_ERROR or not writer.addFeature(feature):
                        break
                    count += 1
                if writer.hasError() != _NO_ERROR:
                    raise unwritable(target, writer.errorMessage())
            finally:
                del writer
        if not _is_whole(staged, options.driverName, count, progress):
            raise unwritable(target, tr("the file came out incomplete"))

    def _options(self, driver: str, layer: str) -> Any:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = driver, layer, "UTF-8"
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
        options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
        has_position = self.geometry == compat.POINT and {"x", "y"} <= {column.name for column in self.columns}
        if driver == "CSV" and not has_position:
            options.layerOptions = [*options.layerOptions, "GEOMETRY=AS_WKT"]
        return options

    def _fields(self) -> Any:
        fields = QgsFields()
        for column in self.columns:
            fields.append(compat.field(column.name, column.kind))
        return fields

    def _features(self, progress: Progress, for_spreadsheet: bool = False) -> Iterator[Any]:
        fields = self._fields()
        for shape, values in _reporting(self.rows, progress):
            feature = QgsFeature(fields)
            feature.setGeometry(shape)
            feature.setAttributes([_cell(values.get(c.name), c.kind, for_spreadsheet) for c in self.columns])
            yield feature


def _reporting(rows: Iterable[Any], progress: Progress) -> Iterator[Any]:
    """The rows, with a chance to cancel now and then."""
    for number, row in enumerate(rows):
        if number % _ROWS_BETWEEN_REPORTS == 0:
            progress(1)
        yield row


def _cell(value: Any, kind: type, for_spreadsheet: bool) -> Any:
    if value is None or (kind is not str and not math.isfinite(value)):
        return None
    return spreadsheet_text(str(value)) if kind is str and for_spreadsheet else kind(value)


def _moved(transform: Any, feature: Any) -> Any:
    shape = feature.geometry()
    shape.transform(transform)
    feature.setGeometry(shape)
    return feature


def _is_whole(path: Path, driver: str, count: int, progress: Progress) -> bool:
    """Read the file back, as several drivers do not report a full disk."""
    if driver == "CSV":
        with path.open("rb") as file:
            size = file.seek(0, 2)
            file.seek(max(size - 1, 0))
            if file.read() != b"\n":
                return False
    if not count and driver not in ("GPKG", "ESRI Shapefile", "GeoJSON"):
        return path.exists()
    # Not as a QGIS layer: its CRS would be cached, given to the loaded output, and emptied when this thread ends.
    dataset = try_open(str(path), gdal.OF_VECTOR)
    if not (dataset and dataset.GetLayerCount()):
        return False
    attempt(dataset.GetLayer().ResetReading)  # GDAL 3.12 raises a false alarm here, once, for a name that is not ASCII
    readable = attempt(lambda: sum(1 for _ in _reporting(dataset.GetLayer(), progress)))
    return readable is not None and readable >= count
