"""Where the user asked for an output to go, and which files the run reads."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameters,
    QgsProcessingParameterVectorLayer,
    QgsProject,
    QgsProperty,
    QgsProviderRegistry,
)

TEMPORARY = "TEMPORARY_OUTPUT"
# "memory:", "postgres://" and the like, but not a drive letter.
_PROVIDER = re.compile(r"[A-Za-z][\w]+:|/vsi")


@dataclass(frozen=True)
class Location:
    """A file, and the layer in it if one was named."""

    path: Path
    layer: str | None = None


def destination(definition: Any, value: Any, context: Any) -> Location | None:
    """The file for an output parameter; None for a temporary layer, a database or appending, which are left to QGIS."""
    is_sink = isinstance(definition, QgsProcessingParameterFeatureSink)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        if value.useRemapping():
            return None
        value = value.sink
    text = _text(value, context)
    if text == TEMPORARY:
        text = definition.generateTemporaryDestination()
    if is_sink and text.startswith("ogr:"):
        uri = QgsDataSourceUri(text[4:])
        if uri.database():
            return Location(Path(uri.database()), uri.table() or None)
        text = text[4:]
    elif is_sink and _PROVIDER.match(text):
        return None
    path, _, layer = text.partition("|layername=") if is_sink else (text, "", "")
    if not Path(path).suffix and not Path(path).is_dir():
        path = f"{path}.{definition.defaultFileExtension()}"
    if is_sink and path.endswith(".SHP"):
        path = f"{path[:-4]}.shp"  # GDAL writes it so, whatever it is asked for
    return Location(Path(path), layer or None)


def is_given(value: Any, context: Any) -> bool:
    """Whether an output parameter names a place. The batch dialog wraps even an empty cell in a definition."""
    return bool(_text(value.sink, context) if isinstance(value, QgsProcessingOutputLayerDefinition) else value)


def table_inputs(algorithm: Any, parameters: dict[str, Any], context: Any) -> list[Location]:
    """The files behind the run's vector layers and file parameters."""
    found = []
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if value is None:
            continue
        if isinstance(definition, QgsProcessingParameterFile):
            found.append(Location(Path(_text(value, context))))
        elif isinstance(definition, (QgsProcessingParameterFeatureSource, QgsProcessingParameterVectorLayer)):
            layer = QgsProcessingParameters.parameterAsVectorLayer(definition, value, context)
            if layer is not None and (location := _location(layer)):
                found.append(location)
    return found


def loaded_files(context: Any) -> dict[Path, str]:
    """The name of the project's layer on each file. Call it in the project's thread."""
    layers = (context.project() or QgsProject.instance()).mapLayers().values()
    return {location.path: layer.name() for layer in layers if (location := _location(layer))}


def _location(layer: Any) -> Location | None:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Location(Path(parts["path"]), parts.get("layerName") or None) if parts.get("path") else None


def _text(value: Any, context: Any) -> str:
    return value.valueAsString(context.expressionContext())[0] if isinstance(value, QgsProperty) else str(value)
