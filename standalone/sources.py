"""The search for sources, and its layers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from copy import copy
from typing import Any

from ..algorithms.field import Field
from ..algorithms.grid.tiles import check_output_size
from ..algorithms.messages import InputError, tr
from ..algorithms.progress import Progress
from ..algorithms.published.procedure import PUBLISHED_EXPONENT, Constants, Method, Procedure
from ..algorithms.results.courses import elevated_courses
from ..algorithms.results.lineament import Lineament, lineament_columns
from ..algorithms.results.reference import Reference
from ..algorithms.results.source import Source, source_columns
from ..algorithms.sources import search
from ..algorithms.sources.explained import explained_windows
from ..algorithms.transform.gradiometer import Measured
from .inputs import Input, Inputs, member
from .layers import ENDINGS, LINE, POINT, POLYGON, Layer, write_layers
from .outputs import Outputs, Place, Target
from .raster import WARN, Raster


class Sources(list):
    """A list of `Source`, best first. It also holds the `lineaments`, of which some of them are stations, and `crs`."""

    def __init__(self, sources: Iterable[Source] = (), lineaments: Iterable[Lineament] = (), crs: Any = None) -> None:
        super().__init__(sources)
        self.lineaments, self.crs = list(lineaments), crs
        self.courses = [line.course[:, :2] for line in self.lineaments]

    @classmethod
    def of(cls, result: search.Result, reference: Reference, crs: Any) -> Sources:
        """Where elevations are known, the `courses` get them as a third column."""
        found = cls(result.sources, result.lineaments, crs)
        if _raised(found):
            found.courses = elevated_courses(found.lineaments, reference)
        return found

    @property
    def layers(self) -> dict[str, Layer]:
        """The plugin's layers `sources`, `lineaments` and `footprints`."""
        lines = zip(self.courses, (values for _, values in _ranked(self.lineaments)))
        outlines = ((source.outline, values) for source, values in _ranked(self) if source.outline)
        return {
            "sources": source_layer(self),
            "lineaments": Layer.of("lineaments", lineament_columns(), LINE, self.crs, lines),
            "footprints": Layer.of("footprints", source_columns(), POLYGON, self.crs, outlines),
        }


def find_sources(
    raster: Input,
    field: str = "magnetic",
    *,
    method: str = "default",
    min_depth: float | None = None,
    max_depth: float | None = None,
    sensor_height: float = 0.0,
    tile_side: int = search.TILE_SIDE,
    explained: Target = None,
    leftover: Target = None,
    executor: Executor | None = None,
    progress: Progress = WARN,
    **survey: Any,
) -> Sources:
    """The sources under a raster, best first, as the `findsources` algorithm gives them.

    Positions are in the raster's CRS and lengths in metres. Tiles of at most `tile_side` cells a side go to `executor`.
    `explained` and `leftover` name GeoTIFFs for the sources' field and the rest.

    `survey` takes `altitude`, `terrain` and `sensor_elevation`; the main field's `inclination` and `declination`;
    `measured`, `sensor_spacing` and `unit`; and a published method's `constants` and `normalisation`.
    """
    if tile_side < 128:
        raise InputError(tr("A tile must have at least 128 cells a side."))
    procedure = published(
        method, **{name: survey.pop(name) for name in ("constants", "normalisation") if name in survey}
    )
    targets = {index: target for index, target in enumerate((explained, leftover)) if target}
    if targets and procedure:
        raise InputError(tr("The published methods fit no field. Skip the two rasters, or use the default method."))
    with Inputs(progress) as inputs:
        opened, progress, share = inputs.anomaly(raster), inputs.progress, 0.85 if targets else 1
        limits: dict[str, Any] = {
            "min_depth": min_depth,
            "max_depth": max_depth,
            "tile_side": tile_side,
            "procedure": procedure and procedure.on_grid,
        }
        settings = search_settings(inputs, opened, field, sensor_height=sensor_height, **limits, **survey)
        check_output_size(opened.survey, len(targets))
        with Outputs(inputs.files, explained, leftover) as outputs:
            result = search.find_sources(opened.survey, settings, progress.part(0, share), executor)
            found = Sources.of(result, settings.reference, opened.crs)
            files = {i: outputs.raster(to, opened, [("explained", "leftover")[i]], {}) for i, to in targets.items()}
            if files:
                for window, *fields in explained_windows(opened.survey, result.detections, progress.part(share, 1)):
                    for index, file in files.items():
                        file.write(window, fields[index])
    return found


def write_sources(sources: Sequence[Source], path: Place, crs: Any = None) -> None:
    """Write the plugin's fields to a .csv or .geojson file, or with lineaments and footprints to a .gpkg.

    `crs` is needed only for a plain list: what `find_sources` returns knows its own.
    """
    found = copy(sources) if isinstance(sources, Sources) else Sources(sources)
    found.crs = crs or found.crs
    with Outputs((), path, endings=ENDINGS) as outputs:
        write_layers(outputs, path, list(found.layers.values()))


def search_settings(
    inputs: Inputs, raster: Raster, field: str, measured: str = "field", **given: Any
) -> search.Settings:
    """`given` are the heights of `Inputs.reference`, and other members of the settings."""
    reference = inputs.reference_over(raster, **inputs.heights(given))
    return search.Settings(member(Field, field), reference=reference, measured=member(Measured, measured), **given)


def published(method: str, constants: str = "derived", normalisation: float = PUBLISHED_EXPONENT) -> Procedure | None:
    """None for the default method."""
    chosen = member(Method, method)
    return None if chosen is Method.DEFAULT else Procedure(chosen, member(Constants, constants), normalisation)


def source_layer(sources: Sequence[Source]) -> Layer:
    axes = 3 if _raised(sources) else 2
    points = (((s.x, s.y, -s.depth if s.elevation is None else s.elevation)[:axes], row) for s, row in _ranked(sources))
    return Layer.of("sources", source_columns(), POINT, getattr(sources, "crs", None), points)


def _raised(sources: Sequence[Source]) -> bool:
    return any(source.elevation is not None for source in sources)


def _ranked(results: Iterable[Any]) -> Iterable[tuple[Any, dict[str, Any]]]:
    return ((result, {**vars(result), "rank": rank}) for rank, result in enumerate(results, 1))
