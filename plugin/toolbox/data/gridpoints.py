"""`gridpoints`: flight lines or stations onto a grid."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ....algorithms.gridding.chain import grid_readings
from ....algorithms.gridding.readings import Readings
from ....algorithms.gridding.tables import Columns, projection_for, table_readings
from ....algorithms.messages import tr
from ... import compat, parameters
from ...io.point_transform import EpsgCrs, transformed
from ...io.raster_input import georeference
from ...job import Job
from ...styles.rasters import style_field
from ...table_algorithm import TableAlgorithm

_COLUMNS = "VALUE", "X", "Y", "HEIGHT", "LINE"


class GridPoints(TableAlgorithm):
    def displayName(self) -> str:
        return tr("Grid flight lines or stations")

    def shortHelpString(self) -> str:
        return tr(
            "Makes a raster from magnetic or gravity readings, with equivalent sources at the readings' true heights. "
            "Unlike a general interpolator, it keeps the derivatives that depths rest on.\n\n"
            "It reads a point layer, a text table, Geosoft XYZ or ASEG-GDF2. Columns with the usual names are found by "
            "themselves, and the log says which were taken. Degrees are projected to UTM.\n\n"
            "Given the lines, it removes each line's level error. Cell size and smoothing come from the data, and the "
            "log gives the error at readings that were held out."
        )

    def parameters(self) -> list[Any]:
        described = parameters.described
        return [
            described(
                QgsProcessingParameterFeatureSource("INPUT", tr("Table or point layer"), [compat.TABLE_LAYER]),
                tr("A row for each reading. For ASEG-GDF2, choose the .dat file, with its .dfn beside it."),
            ),
            _column("VALUE", tr("Value column"), tr("The readings, in any unit. Unset, a usual name is sought.")),
            _column("X", tr("X column"), tr("Easting or longitude. Unset, a layer's points or a usual name.")),
            _column("Y", tr("Y column"), tr("Northing or latitude. Unset, a layer's points or a usual name.")),
            described(
                QgsProcessingParameterCrs("CRS", tr("CRS of the positions"), optional=True),
                tr("Unset, it is the layer's. Without any, positions are taken as metres, or as degrees in WGS 84."),
            ),
            _column(
                "HEIGHT",
                tr("Sensor elevation column"),
                tr("Metres above sea level, not above the ground. Unset, a usual name is sought."),
            ),
            _column(
                "LINE", tr("Line column"), tr("Each reading's line, for levelling. Unset, a usual name is sought.")
            ),
            parameters.number("CELL", tr("Cell size (m)"), tr("Unset, a quarter of the line spacing."), minimum=0.001),
            parameters.number(
                "LEVEL",
                tr("Elevation of the grid (m)"),
                tr("Gives the field on this level. Unset, it is given on the smooth surface that the sensor followed."),
            ),
            described(
                QgsProcessingParameterString("COLUMNS", tr("Columns by name"), optional=True),
                tr(
                    "For a file whose columns QGIS cannot list, such as value=MAG_LEV; height=GPS_HT. "
                    "With height=none or line=none, that column is not used."
                ),
            ),
            parameters.raster_output("OUTPUT", tr("Gridded anomaly"), tr("No-data far from any reading.")),
            parameters.raster_output(
                "SURFACE",
                tr("Sensor elevation"),
                tr("The elevation at which the grid holds. Give it to Find sources as the sensor's elevation."),
                optional=True,
            ),
        ]

    def analyse(self, job: Job) -> None:
        level = job.optional_number("LEVEL")
        readings, crs, name = self._readings(job, level)
        place = georeference((0, 1, 0, 0, 0, -1), crs)
        made = grid_readings(readings, place, job.optional_number("CELL"), level, job.progress.part(0.08, 0.99))
        for output, survey, band, metadata in (
            ("OUTPUT", made.field, name, made.metadata),
            ("SURFACE", made.surface, tr("Elevation (m)"), {}),
        ):
            if output == "OUTPUT" or job.outputs.wanted(output):
                raster = job.outputs.raster(output, survey, crs, [band], metadata, style_field)
                for window in survey.strips():
                    raster.write(window, survey.read(window))

    def _readings(self, job: Job, level: float | None) -> tuple[Readings, Any, str]:
        """In a projected CRS, with that CRS and the name of their column."""
        source, progress = self.table(job), job.progress.part(0, 0.08)
        columns = Columns(*(job.text(name) or None for name in _COLUMNS)).overridden(job.text("COLUMNS"))
        table = source.open(columns.names)
        columns = columns.completed(table)
        rows, crs = source.read(table, columns.numbers, columns.labels, columns.placing, progress)
        points = rows.positions
        if rows.degrees:
            projected = EpsgCrs(projection_for(points))
            points, crs = transformed(points, crs, projected), projected
            progress.info(tr("Degrees were projected to {crs}.").format(crs=crs.userFriendlyIdentifier()))
        elif not crs.isValid():
            progress.warn(tr("The positions have no CRS, and are taken as metres. Set it to put the grid on the map."))
        return table_readings(columns, rows, points, level, progress), crs, str(columns.value)


def _column(name: str, label: str, help_text: str) -> Any:
    definition = QgsProcessingParameterField(name, label, parentLayerParameterName="INPUT", optional=True)
    return parameters.described(definition, help_text)
