"""A job's outputs, which appear together when it succeeds and not at all otherwise."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSink, QgsProcessingParameterRasterDestination

from ...algorithms.formats.staging import Staging, dataset_files, named_twice, names_input, same_file, unwritable
from ...algorithms.grid.survey import Survey
from ...algorithms.messages import InputError, tr
from ...algorithms.progress import SILENT, Progress
from ...algorithms.table import Column
from . import geopackage
from .defaults import with_defaults
from .destination import Location, destination, is_given, table_inputs
from .layer_group import LayerGroup
from .loading import Style, load_when_done, style_on_load
from .raster_formats import raster_driver
from .raster_output import RasterOutput
from .vector_output import Row, VectorOutput, vector_driver

__all__ = ["Outputs", "Row"]


class Outputs:
    """Outputs by parameter name. Files are written aside and moved into place by `commit`.

    Set `group` to have the layers load together.
    """

    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, progress: Progress = SILENT, batch: bool = False
    ) -> None:
        self._algorithm, self._context, self._progress = algorithm, context, progress
        self._parameters = with_defaults(algorithm, parameters, context)
        self._batch = batch
        self.group: LayerGroup | None = None
        self._staging = Staging()
        self._targets: dict[str, Location] = {}
        self._staged: dict[str, Path] = {}
        self._merged: list[str] = []
        self._rasters: list[RasterOutput] = []
        self._layers: dict[str, VectorOutput] = {}
        self._styles: dict[str, Style | None] = {}

    def reserve(self, raster_files: Iterable[Path], loaded: Mapping[Path, str]) -> None:
        """Before the work: raise `InputError` for an output that cannot be written, or would overwrite something."""
        inputs = [*map(Location, raster_files), *table_inputs(self._algorithm, self._parameters, self._context)]
        files = [file for source in inputs for file in dataset_files(source.path) if file.is_file()]
        self._staging = Staging(files, loaded)
        for definition in self._algorithm.destinationParameterDefinitions():
            name = definition.name()
            target = destination(definition, self._parameters[name], self._context) if self.wanted(name) else None
            if target is None:
                continue
            merged = False
            if isinstance(definition, QgsProcessingParameterFeatureSink):
                vector_driver(target.path)
                merged = geopackage.is_geopackage(target.path) and self._joins_geopackage(target, inputs)
            self._staged[name] = self._staging.stage(target.path, placed=not merged)
            self._targets[name] = target
            if merged:
                self._merged.append(name)
            if isinstance(definition, QgsProcessingParameterRasterDestination):
                raster_driver(target.path)

    def wanted(self, name: str) -> bool:
        """Whether an optional output was asked for."""
        return is_given(self._parameters.get(name), self._context)

    def layer(
        self, name: str, columns: Sequence[Column], geometry: Any, crs: Any, rows: Iterable[Row], style: Style
    ) -> None:
        """A vector layer; `geometry` is `compat.POINT`, `LINE` or `POLYGON`."""
        self._layers[name] = VectorOutput(columns, geometry, crs, rows)
        self._styles[name] = partial(_aliased, self._layers[name], style)

    def raster(
        self,
        name: str,
        survey: Survey,
        crs: Any,
        bands: Sequence[str],
        metadata: Mapping[str, object],
        style: Style,
        double: bool = False,
    ) -> RasterOutput:
        """A raster on the survey's grid, to be filled window by window; in single precision unless `double`."""
        staged, target = self._file(name)
        self._rasters.append(RasterOutput(staged, survey, crs, bands, metadata, double, target))
        self._styles[name] = style
        return self._rasters[-1]

    def text(self, name: str, content: str) -> None:
        """A text file, such as a report."""
        staged, target = self._file(name)
        try:
            staged.write_text(content, encoding="utf-8", errors="replace")
        except OSError as error:
            raise unwritable(target, error) from None
        self._styles[name] = None

    def commit(self) -> dict[str, Any]:
        """Put everything in place, and return the algorithm's results."""
        for raster in self._rasters:
            raster.finish(self._progress)
        for name, layer in self._layers.items():
            if name in self._targets:
                layer.to_file(*self._file(name), _layer_name(self._targets[name]), self._context, self._progress)
        self._progress(1)
        results = {}
        with self._staging.placing():
            for name, layer in self._layers.items():
                if name not in self._targets:
                    results[name] = layer.to_sink(self._algorithm, self._parameters, name, self._context, SILENT)
            for name in self._merged:
                if name in self._layers:
                    geopackage.merge(*self._file(name))
        for name, style in self._styles.items():
            if name in self._targets:
                results[name] = self._address(name)
                definition = self._algorithm.parameterDefinition(name)
                load_when_done(self._context, results[name], definition, self._parameters.get(name))
            if style is None and self._batch:
                # QGIS's batch dialog fails, and stays locked, when it tries to list a page among the results.
                self._progress.info(f"{self._algorithm.parameterDefinition(name).description()}: {results.pop(name)}")
            if style:
                style_on_load(
                    self._context, results[name], style, partial(self.group.adopt, name) if self.group else None
                )
        return results

    def discard(self) -> None:
        """Remove whatever has not been committed."""
        for raster in self._rasters:
            raster.close()
        self._staging.discard()

    def _file(self, name: str) -> tuple[Path, Path]:
        """Where an output is written for now, and where it will go."""
        if name not in self._targets:
            # A caller that skips Processing's checks may leave out a required output.
            definition = self._algorithm.parameterDefinition(name)
            self._targets[name] = Location(Path(definition.generateTemporaryDestination()))
            self._staged[name] = self._staging.stage(self._targets[name].path)
        return self._staged[name], self._targets[name].path

    def _joins_geopackage(self, target: Location, inputs: Sequence[Location]) -> bool:
        """Whether a layer goes into a GeoPackage that exists, or that an earlier output makes."""
        layer, tables = _layer_name(target).lower(), geopackage.tables(target.path)
        for source in inputs:
            maybe_read = layer == source.layer.lower() if source.layer else layer in tables
            if same_file(source.path, target.path) and (target.layer is None or maybe_read):
                raise names_input(target.path, source.path)
        if tables.get(layer):
            raise InputError(
                tr("{path} has a raster named {layer}. Choose another name.").format(path=target.path, layer=layer)
            )
        sharing = {name: other for name, other in self._targets.items() if same_file(other.path, target.path)}
        for name, other in sharing.items():
            is_layer = isinstance(self._algorithm.parameterDefinition(name), QgsProcessingParameterFeatureSink)
            if not is_layer or _layer_name(other).lower() == layer:
                raise named_twice(target.path)
        return bool(tables or sharing)

    def _address(self, name: str) -> str:
        target = self._targets[name]
        has_layers = name in self._layers and geopackage.is_geopackage(target.path)
        if has_layers and (target.layer or len(geopackage.tables(target.path)) > 1):
            return f"{target.path}|layername={_layer_name(target)}"
        return str(target.path)


def _layer_name(target: Location) -> str:
    return target.layer or target.path.stem


def _aliased(output: VectorOutput, style: Style, layer: Any) -> None:
    output.set_aliases(layer)
    style(layer)
