"""The whole chain, from a raster to a GeoPackage, rasters and a report."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ..algorithms.interpretation import chain
from ..algorithms.interpretation.crossing import crossing_columns
from ..algorithms.messages import tr
from ..algorithms.progress import Progress
from ..algorithms.report.figures import require_matplotlib
from ..algorithms.report.interpretation.contents import Contents
from ..algorithms.report.interpretation.document import interpretation_page
from ..algorithms.report.maps import Preview
from .basement import write_basement
from .inputs import Input, Inputs
from .layers import LINE, Layer, write_layers
from .maps import edge_layer, write_separation
from .outputs import Outputs, Place, make_folder
from .raster import WARN, Raster
from .sources import Sources, search_settings

FILES = {
    "layers": ".gpkg",
    "report": "_report.html",
    "regional": "_regional.tif",
    "residual": "_residual.tif",
    "depth": "_basement.tif",
    "error": "_basement_error.tif",
}
"""What follows the survey's name."""


class Interpreted(NamedTuple):
    """What was found, and the path of each of `FILES`."""

    sources: Sources
    files: dict[str, Path]


def interpret(
    raster: Input,
    field: str = "magnetic",
    *,
    folder: Place = ".",
    name: str | None = None,
    executor: Executor | None = None,
    progress: Progress = WARN,
    **survey: Any,
) -> Interpreted:
    """Write all that the `interpret` algorithm gives into a folder, as NAME.gpkg, NAME_report.html and GeoTIFFs.

    `name` is by default the raster's. `survey` describes the heights and what was measured, as for `find_sources`.
    """
    require_matplotlib()
    warnings, progress = recorded(progress)
    with Inputs(progress) as inputs:
        opened, progress = inputs.anomaly(raster), inputs.progress
        settings, name = search_settings(inputs, opened, field, **survey), name or inputs.name
        files = {key: make_folder(Path(folder)) / f"{name}{ending}" for key, ending in FILES.items()}
        with Outputs(inputs.files, *files.values(), endings=(".gpkg", ".html", ".tif")) as outputs:
            found = chain.interpret(opened.survey, settings, progress.part(0, 0.7), executor)
            fields = files["regional"], files["residual"]
            _, previews = write_separation(
                outputs, fields, opened, found.separation, progress.part(0.7, 0.75), executor
            )
            if found.basement:
                maps = {name: files[name] for name in ("depth", "error")}
                write_basement(outputs, maps, opened, found.basement, progress.part(0.75, 0.78))
            pictures: dict[str, Any] = dict(zip(("regional", "residual"), previews), field=Preview.of(opened.survey))
            sources = Sources.of(found.result, settings.reference, opened.crs)
            if not sources:
                progress.warn(tr("No source stands out of the noise within the depths searched."))
            origin: dict[str, Any] = {"name": name, "facts": list(_facts(opened, survey)), "warnings": warnings}
            page = interpretation_page(Contents(**vars(found), **pictures, **origin), progress.part(0.78, 0.97))
            outputs.text(files["report"], page.html())
            lines = ((crossing.ends, crossing.attributes) for crossing in found.crossings)
            profiles = Layer.of("profiles", crossing_columns(), LINE, opened.crs, lines)
            write_layers(
                outputs, files["layers"], [*sources.layers.values(), profiles, edge_layer(found.edges, opened.crs)]
            )
            progress(1)
    return Interpreted(sources, files)


def recorded(progress: Progress) -> tuple[list[str], Progress]:
    """A list for the report, and a `Progress` that also adds its warnings to it."""
    warnings: list[str] = []

    def warn(text: str) -> None:
        warnings.append(text)
        progress.warn(text)

    return warnings, replace(progress, warn=warn)


def _facts(raster: Raster, given: dict[str, Any]) -> Iterator[tuple[str, str]]:
    yield "CRS", raster.crs.name if raster.crs else "–"
    for key, label in (("terrain", tr("Terrain raster (m)")), ("sensor_elevation", tr("Sensor elevation raster (m)"))):
        if isinstance(given.get(key), (str, Path)):
            yield label, Path(given[key]).name
