"""The parameters and layers of a search for sources, for the algorithms that run one."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterRasterLayer,
)

from ..algorithms.messages import tr
from ..algorithms.results.reference import Reference, value_at
from ..algorithms.results.source import Source, source_columns
from . import compat, parameters
from .job import Job
from .styles.sources import style_footprints, style_sources


def reference_parameters() -> list[Any]:
    """`SENSOR_HEIGHT`, `ALTITUDE` and `TERRAIN`, which `reference` reads."""
    return [
        parameters.number(
            "SENSOR_HEIGHT",
            tr("Sensor height above ground (m)"),
            tr("Taken off every depth, to give depths below the ground. At 0, depths are below the sensor."),
            default=0,
            minimum=0,
        ),
        parameters.number(
            "ALTITUDE",
            tr("Constant flight altitude (m)"),
            tr(
                "For a survey flown level, above sea level. Gives each source's elevation and, with a terrain "
                "raster, its depth below the ground."
            ),
            advanced=True,
        ),
        parameters.described(
            QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain raster (m)"), optional=True),
            tr("Ground elevation, in any CRS. Used with the flight altitude or the sensor height."),
            advanced=True,
        ),
    ]


def reference(job: Job) -> Reference:
    terrain = _terrain(job) if job.is_set("TERRAIN") else None
    return Reference(job.number("SENSOR_HEIGHT"), job.optional_number("ALTITUDE"), terrain)


def write_sources(job: Job, sources: Sequence[Source]) -> None:
    """`OUTPUT`, and `FOOTPRINTS` if it is wanted."""
    rows = [(source, {**vars(source), "rank": rank}) for rank, source in enumerate(sources, 1)]
    points = [(QgsGeometry.fromPointXY(QgsPointXY(source.x, source.y)), values) for source, values in rows]
    job.outputs.layer("OUTPUT", source_columns(), compat.POINT, job.crs, points, style_sources)
    if job.outputs.wanted("FOOTPRINTS"):
        outlines = [
            (QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in source.outline]]), values)
            for source, values in rows
            if source.outline
        ]
        job.outputs.layer("FOOTPRINTS", source_columns(), compat.POLYGON, job.crs, outlines, style_footprints)
    if sources:
        job.progress.info(tr("Sources found: {count}.").format(count=len(sources)))
    else:
        job.progress.warn(tr("No source stands out of the noise within the depths searched."))


def _terrain(job: Job) -> Callable[[float, float], float]:
    raster = job.raster("TERRAIN")
    survey, transform = raster.survey(), QgsCoordinateTransform(job.crs, raster.crs, job.context.transformContext())

    def elevation(x: float, y: float) -> float:
        try:
            point = transform.transform(QgsPointXY(x, y))
        except QgsCsException:
            return float("nan")
        return value_at(survey, point.x(), point.y())

    return elevation
