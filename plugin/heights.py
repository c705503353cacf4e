"""The parameters that say where the sensor and the ground were."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import osr
from qgis.core import QgsProcessingParameterRasterLayer

from ..algorithms.messages import InputError, tr
from ..algorithms.results.reference import Reference
from ..algorithms.results.surface import Projection, Surface
from . import compat, parameters
from .io.gdal_calls import attempt
from .job import Job


def reference_parameters(on_raster: bool = True) -> list[Any]:
    """`SENSOR_HEIGHT`, `ALTITUDE`, `TERRAIN` and, for work on a raster, `SENSOR_ELEVATION`; `reference` reads them."""
    sensor_elevation = parameters.described(
        QgsProcessingParameterRasterLayer("SENSOR_ELEVATION", tr("Sensor elevation raster (m)"), optional=True),
        tr(
            "The uneven surface on which the anomaly raster holds, above sea level and in any CRS. Sources are placed "
            "under that surface instead of a level one, and get an elevation."
        ),
        advanced=True,
    )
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
            tr(
                "Ground elevation, in any CRS. Unless the sensor's altitude or elevation is given, the sensor is taken "
                "to have followed this ground at the sensor height."
            ),
            advanced=True,
        ),
        *[sensor_elevation] * on_raster,
    ]


def reference(job: Job) -> Reference:
    """For the raster `INPUT`."""
    heights = reference_in(job, job.crs)
    if heights.sensor_elevation is not None:
        survey, box = job.raster().survey(job.band), job.extent(job.crs)
        heights.check_covers(survey.within(*box) if box else survey)
    return heights


def reference_in(job: Job, crs: Any) -> Reference:
    """For positions in a CRS."""
    terrain, sensor = (
        _surface(job, name, crs) if job.is_set(name) else None for name in ("TERRAIN", "SENSOR_ELEVATION")
    )
    return Reference(job.number("SENSOR_HEIGHT"), job.optional_number("ALTITUDE"), terrain, sensor)


def _surface(job: Job, name: str, crs: Any) -> Surface:
    raster = job.raster(name)
    same = not crs.isValid() or not raster.crs.isValid() or crs == raster.crs
    return Surface(raster.survey(), None if same else _projection(crs, raster.crs, raster.name))


def _projection(start: Any, end: Any, name: str) -> Projection:
    """Through GDAL, which takes many points at once and fails for each alone."""
    systems = [osr.SpatialReference(crs.toWkt(compat.FULL_WKT)) for crs in (start, end)]
    for system in systems:
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = attempt(osr.CoordinateTransformation, *systems)
    if transform is None or transform.this is None:
        raise InputError(
            tr("The CRS of “{name}” cannot be related to the survey's. Give both layers the same CRS.").format(
                name=name
            )
        )

    def project(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        points = np.column_stack([x, y]).tolist()
        moved = attempt(transform.TransformPoints, points) if points else []
        if moved is None:  # with its exceptions on, GDAL gives up all for one
            moved = [attempt(transform.TransformPoint, *point) or (np.nan,) * 3 for point in points]
        east, north, _ = np.reshape(moved, (-1, 3)).T
        return east, north

    return project
