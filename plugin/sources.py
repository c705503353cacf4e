"""The parameters and layers of a search for sources, for the algorithms that run one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsPointXY

from ..algorithms.messages import tr
from ..algorithms.results.courses import elevated_courses
from ..algorithms.results.lineament import Lineament, lineament_columns
from ..algorithms.results.reference import Reference
from ..algorithms.results.source import Source, source_columns
from ..algorithms.sources.search import Result, Settings
from ..algorithms.transform.gradiometer import Measured
from . import compat, parameters
from .heights import reference, reference_parameters
from .job import Job
from .styles.elevation import LINE_Z, POINT_Z
from .styles.lineaments import style_lineaments
from .styles.sources import style_footprints, style_sources


def search_parameters() -> list[Any]:
    """The heights, the main field and what was measured, which `search_settings` reads."""
    main_field = tr("With both angles of the main field, compact sources get the direction of their magnetisation.")
    return [
        *reference_parameters(),
        parameters.number("INCLINATION", tr("Main field's inclination (°)"), main_field, None, -90, 90, advanced=True),
        parameters.number(
            "DECLINATION", tr("Main field's declination (°)"), main_field, None, -360, 360, advanced=True
        ),
        parameters.choice(
            "MEASURED",
            tr("The raster holds"),
            [kind.label for kind in Measured],
            tr("A gradient that is taken for the field gives depths that are too shallow, and wrong shapes."),
            advanced=True,
        ),
        parameters.number(
            "SENSOR_SPACING",
            tr("Spacing of two sensors (m)"),
            tr("How far the upper sensor was above the lower. Heights and depths refer to the lower one."),
            minimum=0,
            advanced=True,
        ),
        parameters.number(
            "UNIT",
            tr("nT or mGal in the raster's unit"),
            tr(
                "Only moments and masses depend on it. Give 0.1 for µm/s², or 0.001 for pT. "
                "A derivative is taken to be per metre: give 0.001 for nT/km, or 0.0001 for eötvös."
            ),
            default=1,
            minimum=0,
            advanced=True,
        ),
    ]


def search_settings(job: Job, **more: Any) -> Settings:
    """`more` are the settings that `search_parameters` does not hold."""
    settings = Settings(job.field, reference=reference(job), **more)
    return replace(
        settings,
        inclination=job.optional_number("INCLINATION"),
        declination=job.optional_number("DECLINATION"),
        measured=Measured(job.choice("MEASURED")),
        sensor_spacing=job.optional_number("SENSOR_SPACING"),
        unit=job.number("UNIT") if job.is_set("UNIT") else 1,
    )


def lineaments_output() -> Any:
    help_text = tr("A line for each dyke, contact and horizontal cylinder. Its stations are among the sources.")
    output = parameters.layer_output("LINEAMENTS", tr("Lineaments"), compat.LINE_LAYER, help_text, optional=True)
    output.setCreateByDefault(True)
    return output


def write_sources(job: Job, result: Result) -> None:
    """`OUTPUT`, and `LINEAMENTS` and `FOOTPRINTS` if they are wanted. Where elevations are known, they are the Z."""
    sources, lines = result.sources, result.lineaments
    raised = any(source.elevation is not None for source in sources)
    points = ((_point(source, raised), values) for source, values in _ranked(sources))
    job.outputs.layer("OUTPUT", source_columns(), POINT_Z if raised else compat.POINT, job.crs, points, style_sources)
    if job.outputs.wanted("LINEAMENTS"):
        courses = _courses(lines, result.detections.settings.reference if raised else None)
        rows = ((course, values) for course, (_, values) in zip(courses, _ranked(lines)))
        job.outputs.layer(
            "LINEAMENTS", lineament_columns(), LINE_Z if raised else compat.LINE, job.crs, rows, style_lineaments
        )
    if job.outputs.wanted("FOOTPRINTS"):
        outlines = [
            (QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in source.outline]]), values)
            for source, values in _ranked(sources)
            if source.outline
        ]
        job.outputs.layer("FOOTPRINTS", source_columns(), compat.POLYGON, job.crs, outlines, style_footprints)
    if sources:
        bodies = sum(source.line_id is None for source in sources)
        job.progress.info(tr("Compact sources: {bodies}. Lineaments: {lines}.").format(bodies=bodies, lines=len(lines)))
    else:
        job.progress.warn(tr("No source stands out of the noise within the depths searched."))


def _ranked(found: Sequence[Any]) -> Iterator[tuple[Any, dict[str, Any]]]:
    return ((each, {**vars(each), "rank": rank}) for rank, each in enumerate(found, 1))


def _point(source: Source, raised: bool) -> Any:
    if not raised:
        return QgsGeometry.fromPointXY(QgsPointXY(source.x, source.y))
    return QgsGeometry(QgsPoint(source.x, source.y, -source.depth if source.elevation is None else source.elevation))


def _courses(lines: Sequence[Lineament], heights: Reference | None) -> list[Any]:
    courses = elevated_courses(lines, heights) if heights else [line.course[:, :2] for line in lines]
    return [QgsGeometry(QgsLineString(*course.T.tolist())) for course in courses]
