"""The depth to basement."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterFeatureSource, QgsProcessingParameterField

from ....algorithms.basement.basement import require_elevations
from ....algorithms.basement.boreholes import Boreholes, borehole_columns, compared, tied
from ....algorithms.basement.estimate import find_basement
from ....algorithms.formats.tables.rows import Placing
from ....algorithms.grid.tiles import check_output_size
from ....algorithms.messages import InputError, tr
from ....algorithms.report.basement import describe_basement
from ....algorithms.report.figures import require_matplotlib
from ....algorithms.report.page import Page
from ... import compat, parameters
from ...basement import write_basement, write_contours
from ...heights import reference, reference_parameters
from ...io.point_transform import transformed
from ...job import Job
from ...table_algorithm import TableAlgorithm

_OPTIONAL = {"error": "ERROR", "elevation": "ELEVATION", "bound": "BOUNDS"}


class Basement(TableAlgorithm):
    TABLE = "BOREHOLES"

    def displayName(self) -> str:
        return tr("Depth to basement")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the depth to the top of the magnetic or dense rocks, which is the thickness of the cover over them, "
            "with a standard error for every cell. It reads the depth from how fast the local wavelet spectrum falls.\n"
            "Ground with only noise or a lone body gets no depth, or a wide error. Where the cells or flight lines are "
            "too coarse, the depth is an upper bound.\n"
            "Depths are below the sensor unless you give its height. Boreholes are compared with the surface, and can "
            "tie it."
        )

    def parameters(self) -> list[Any]:
        holes = QgsProcessingParameterFeatureSource("BOREHOLES", tr("Boreholes"), [compat.POINT_LAYER], optional=True)
        depth = QgsProcessingParameterField("DEPTH_FIELD", tr("Drilled depth field"), None, "BOREHOLES", optional=True)
        tie = QgsProcessingParameterBoolean("TIE", tr("Tie the surface to the boreholes"), False)
        error = parameters.raster_output("ERROR", tr("Error of the depth"), tr("One standard error, in metres."), True)
        error.setCreateByDefault(True)
        return [
            *parameters.raster_input(),
            parameters.field(),
            *reference_parameters(),
            parameters.described(holes, tr("Points where drilling reached the basement, in any CRS.")),
            parameters.described(depth, tr("Metres from the ground to the basement. Unset, a usual name is sought.")),
            parameters.described(tie, tr("Bends the surface through the boreholes, and shrinks its error near them.")),
            parameters.number(
                "INTERVAL",
                tr("Contour interval (m)"),
                tr("Unset, a round one that gives about ten contours."),
                minimum=0,
                advanced=True,
            ),
            parameters.extent(),
            parameters.raster_output("OUTPUT", tr("Depth to basement"), tr("In metres, on the input's grid.")),
            error,
            parameters.raster_output(
                "ELEVATION",
                tr("Basement elevation"),
                tr("Needs the flight altitude, the terrain or the sensor's elevation."),
                optional=True,
            ),
            parameters.raster_output(
                "BOUNDS", tr("Upper bounds"), tr("1 where the basement may be at any lesser depth, and else 0."), True
            ),
            parameters.layer_output(
                "CONTOURS", tr("Depth contours"), compat.LINE_LAYER, tr("Lines of equal depth."), optional=True
            ),
            parameters.report_output(tr("Maps of the depth and its error, a section, and the boreholes.")),
        ]

    def analyse(self, job: Job) -> None:
        names = {"depth": "OUTPUT"}
        names.update({kind: name for kind, name in _OPTIONAL.items() if job.outputs.wanted(name)})
        heights, holes, progress = reference(job), self._boreholes(job), job.progress
        tie = self.parameterAsBoolean(job.parameters, "TIE", job.context)
        if tie and not holes:
            raise InputError(tr("There are no boreholes to tie the surface to. Choose their layer, or untick the tie."))
        if "elevation" in names:
            require_elevations(heights)
        if job.outputs.wanted("REPORT"):
            require_matplotlib()
        survey = job.survey()
        check_output_size(survey, len(names))
        basement, comparison = find_basement(survey, job.field, heights, progress.part(0, 0.85)), None
        if holes:
            comparison = compared(basement, holes, progress)
            progress.info(comparison.summary)
            basement = tied(basement, comparison.holes, progress.part(0.85, 0.87)) if tie else basement
        if job.outputs.wanted("CONTOURS"):
            write_contours(job, "CONTOURS", basement, job.optional_number("INTERVAL"))
        write_basement(job, basement, names, progress.part(0.87, 0.98))
        if job.outputs.wanted("REPORT"):
            page = Page(tr("Depth to basement under {name}").format(name=job.raster().name))
            describe_basement(page, basement, comparison, progress.part(0.98, 1))
            job.outputs.text("REPORT", page.html())

    def _boreholes(self, job: Job) -> Boreholes | None:
        if not job.is_set("BOREHOLES"):
            return None
        source, field = self.table(job), job.text("DEPTH_FIELD")
        table, placing = source.open([field] if field else []), Placing(required=True, survey=False)
        columns = borehole_columns(table, field)
        job.progress.info(tr("Drilled depths are read from “{name}”.").format(name=columns[0][0]))
        rows, crs = source.read(table, *columns, placing, job.progress.part(0, 0), job.crs)
        return Boreholes.of(rows, transformed(rows.positions, crs, job.crs))
