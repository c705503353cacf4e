"""Any table, text file or point layer as columns and positions."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...algorithms.formats.tables.files import TEXT_SUFFIXES, declared_crs, open_table, table_files
from ...algorithms.formats.tables.rows import Placing, Rows, read_rows
from ...algorithms.formats.tables.table import Table
from ...algorithms.messages import InputError, tr
from ...algorithms.progress import SILENT, Progress
from .. import compat
from .raster_input import usable_crs

_REPORT_EVERY = 2**12


class TableInput:
    """What a job needs of a feature source parameter. Make it in the main thread; then any one thread may use it.

    `crs` is the algorithm's parameter `CRS`, if it has one that is set, or else the layer's or the file's own.
    """

    def __init__(self, algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> None:
        self.path = text_file(algorithm, parameters, name, context)
        self._source, self.crs = None, QgsCoordinateReferenceSystem()
        self._wgs84 = _living(lambda: QgsCoordinateReferenceSystem("EPSG:4326"))
        if self.path is None:
            self._source = algorithm.parameterAsSource(parameters, name, context)
            layer = _layer(algorithm, parameters.get(name), name, context)
            if self._source is not None:
                self.crs = self._source.sourceCrs() if layer is None else usable_crs(layer)
        elif wkt := declared_crs(self.path):
            self.crs = _living(lambda: QgsCoordinateReferenceSystem.fromWkt(wkt))
        if algorithm.parameterDefinition("CRS") and parameters.get("CRS"):
            given = _living(lambda: algorithm.parameterAsCrs(parameters, "CRS", context))
            self.crs = given if given.isValid() else self.crs
        self.title = self.path.stem if self.path else self._source.sourceName() if self._source is not None else name

    def open(self, names: Sequence[str] = ()) -> Table:
        """Its header. `names` are the columns that the user asked for, which help to find it in a text file."""
        if self.path:
            return open_table(self.path, names)
        if self._source is None:
            raise InputError(
                tr("The layer for {name} cannot be opened. Check that QGIS can load it.").format(name=self.title)
            )
        return _LayerTable(self._source)

    def read(
        self,
        table: Table,
        numbers: Sequence[str],
        labels: Sequence[str] = (),
        placing: Placing | None = None,
        progress: Progress = SILENT,
        crs: Any = None,
        strict: bool = False,
    ) -> tuple[Rows, Any]:
        """`read_rows`, and the CRS that its points turned out to be in. `crs` serves a table that has none."""
        crs = self.crs if crs is None or self.crs.isValid() else crs
        if placing and crs.isValid():
            placing = replace(placing, degrees=crs.isGeographic())
        rows = read_rows(table, numbers, labels, placing, progress, strict)
        if rows.in_crs and crs.isValid():
            return rows, crs
        return rows, self._wgs84 if rows.degrees else QgsCoordinateReferenceSystem()

    def check_not_an_output(self, job: Any) -> None:
        """`Outputs` guards the inputs that QGIS can open as layers, and a text file need not be one."""
        for definition in job.algorithm.destinationParameterDefinitions() if self.path else ():
            name = definition.name()
            wanted = job.outputs.wanted(name)
            target = job.algorithm.parameterAsFileOutput(job.parameters, name, job.context) if wanted else ""
            if self.path and os.path.exists(target) and any(file.samefile(target) for file in table_files(self.path)):
                raise InputError(tr("{name} would overwrite the table. Choose another file.").format(name=name))


def text_file(algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> Path | None:
    """The file behind a parameter, if it is a plain text table to be read whole.

    QGIS takes the first line of such a file for its header and knows few encodings, so the plugin reads it itself.
    """
    given = parameters.get(name)
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        if given.selectedFeaturesOnly or given.featureLimit >= 0 or getattr(given, "filterExpression", ""):
            return None
        given = given.source.staticValue()
    layer = _layer(algorithm, given, name, context)
    if layer is None:
        return Path(given) if isinstance(given, str) and os.path.isfile(given) else None
    path = Path(layer.source().split("|")[0])
    customised = layer.isSpatial() or layer.subsetString() or layer.isModified()
    added = layer.fields().count() != layer.dataProvider().fields().count()
    plain = layer.providerType() == "ogr" and path.suffix.lower() in TEXT_SUFFIXES and not (customised or added)
    return path if plain and path.is_file() else None


def _layer(algorithm: Any, given: Any, name: str, context: Any) -> Any:
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        given = given.source
    layer = algorithm.parameterAsVectorLayer({name: given}, name, context)
    return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() else None


def _living(make: Callable[[], Any]) -> Any:
    """QGIS caches each CRS, and empties it when the thread that first made it ends. So all are made in the main one."""
    if make().isValid() and not make().toWkt():
        QgsCoordinateReferenceSystem.invalidateCache()
    return make()


class _LayerTable(Table):
    """Each point of a feature is a row, numbered by the feature's place in the layer."""

    def __init__(self, source: Any) -> None:
        self._source, self.name, self.header = source, source.sourceName(), source.fields().names()
        self.has_points = QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.geometryType(compat.POINT)

    def read(
        self, columns: Sequence[int], progress: Progress, strict: bool
    ) -> tuple[list[list], list[int], np.ndarray | None]:
        kept: list[list] = [[] for _ in columns]
        rows, points, total = [], [], max(self._source.featureCount(), 1)
        request = QgsFeatureRequest().setSubsetOfAttributes(list(columns))
        for number, feature in enumerate(self._features(request), 1):
            if number % _REPORT_EVERY == 1:
                progress(min(number / total, 1))
            cells, geometry = feature.attributes(), feature.geometry()
            places = [(point.x(), point.y()) for point in geometry.vertices()] if self.has_points else []
            for place in places or [(np.nan, np.nan)]:
                rows.append(number)
                points.append(place)
                for column, at in zip(kept, columns):
                    column.append(cells[at] if isinstance(cells[at], (int, float, str)) else None)
        return kept, rows, np.array(points).reshape(-1, 2) if self.has_points else None

    def _features(self, request: Any) -> Any:
        """Processing would stop at the first whose geometry it finds invalid."""
        return self._source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS)
