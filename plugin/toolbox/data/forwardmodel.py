"""The anomaly of bodies from a point layer."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
)

from ....algorithms.field import Field
from ....algorithms.formats.tables.rows import Placing
from ....algorithms.forward.description import Description, Physics
from ....algorithms.forward.model import blank_survey, check_work, described, modelled_windows
from ....algorithms.forward.rows import body_columns, body_rows
from ....algorithms.grid.tiles import check_output_size
from ....algorithms.messages import tr
from ... import compat, parameters
from ...io.point_transform import transformed
from ...io.raster_input import georeference
from ...job import Job
from ...styles.rasters import style_signed
from ...table_algorithm import TableAlgorithm


class ForwardModel(TableAlgorithm):
    TABLE = "BODIES"

    def displayName(self) -> str:
        return tr("Forward model")

    def shortHelpString(self) -> str:
        return tr(
            "Computes the magnetic (nT) or gravity (mGal) anomaly of spheres, pipes, horizontal cylinders, dykes, "
            "contacts and prisms, to test a survey design or an interpretation.\n"
            "Each point is a body. It needs the attribute depth, in metres, and may have shape (sphere if missing), "
            "radius, width, length, azimuth, depth_top, depth_bot, magnet, mag_inc, mag_dec and density. "
            "A layer from Find sources works as it is."
        )

    def parameters(self) -> list[Any]:
        number, defaults = parameters.number, Physics()
        return [
            parameters.described(
                QgsProcessingParameterFeatureSource("BODIES", tr("Bodies"), [compat.TABLE_LAYER]),
                tr(
                    "A point for each body, or a table with x and y. Depth is to the centre of a sphere, cylinder or "
                    "prism, else to the top."
                ),
            ),
            parameters.field(),
            parameters.described(
                QgsProcessingParameterRasterLayer("INPUT", tr("Raster to take the grid from"), optional=True),
                tr("The result gets its cells, CRS and no-data. Without it, extent and cell size give the grid."),
            ),
            parameters.described(
                QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
                tr("Unset, it is the raster's, or surrounds the bodies."),
            ),
            number("CELL_SIZE", tr("Cell size (m)"), tr("Unset, a fifth of the least depth."), minimum=0.001),
            number(
                "INCLINATION",
                tr("Inclination of the main field (°)"),
                tr("Positive down."),
                defaults.inclination,
                -90,
                90,
            ),
            number(
                "DECLINATION",
                tr("Declination of the main field (°)"),
                tr("Clockwise from north."),
                defaults.declination,
                -360,
                360,
            ),
            number(
                "MAGNETISATION",
                tr("Magnetisation (A/m)"),
                tr("For bodies with neither magnet nor amplitude."),
                defaults.magnetisation,
            ),
            number(
                "DENSITY",
                tr("Density contrast (kg/m³)"),
                tr("For bodies with neither density nor amplitude."),
                defaults.density,
            ),
            number("SENSOR_HEIGHT", tr("Sensor height above ground (m)"), tr("Added to every depth."), 0, 0),
            number("NOISE", tr("Noise (nT or mGal)"), tr("The standard deviation of added white noise."), 0, 0),
            number(
                "SEED", tr("Random seed"), tr("The same seed gives the same noise."), 0, 0, integer=True, advanced=True
            ),
            parameters.raster_output("OUTPUT", tr("Modelled anomaly"), tr("The summed anomaly of the bodies.")),
        ]

    def analyse(self, job: Job) -> None:
        names = "INCLINATION", "DECLINATION", "MAGNETISATION", "DENSITY", "SENSOR_HEIGHT"
        physics = Physics(job.field, *map(job.number, names))
        bodies, crs = self._bodies(job)
        box = job.extent(crs)
        if job.is_set("INPUT"):
            survey = job.raster().survey(1, job.progress.part(0, 0))
            survey = survey.within(*box) if box else survey
        else:
            place = georeference((0, 1, 0, 0, 0, -1), crs)
            survey = blank_survey(bodies, physics, place, box, job.optional_number("CELL_SIZE"))
        check_output_size(survey, 1)
        check_work(survey, bodies)
        unit = "nT" if job.field is Field.MAGNETIC else "mGal"
        metadata = {"UNIT": unit, **{name: job.number(name) for name in (*names, "NOISE", "SEED")}}
        raster = job.outputs.raster("OUTPUT", survey, crs, [unit], metadata, style_signed)
        for window, values in modelled_windows(
            survey, bodies, physics, job.number("NOISE"), int(job.number("SEED")), job.progress
        ):
            raster.write(window, values)

    def _bodies(self, job: Job) -> tuple[list[Description], Any]:
        """In the CRS of the model. Bodies with no CRS of their own are in the raster's."""
        source, progress = self.table(job), job.progress.part(0, 0)
        table, placing = source.open(), Placing(required=True, survey=False)
        assumed = job.crs if job.is_set("INPUT") else None
        rows, own = source.read(table, *body_columns(table), placing, progress, assumed, strict=True)
        crs = job.crs if job.is_set("INPUT") else own
        return described(body_rows(table, rows, transformed(rows.positions, own, crs), progress)), crs
