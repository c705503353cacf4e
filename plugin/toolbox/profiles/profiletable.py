"""`profiletable`: sources beneath a traverse, or beneath every line of a survey."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterString,
)

from ....algorithms.messages import tr
from ....algorithms.profiles.runs import MOST_LINES, analyse_table
from ....algorithms.profiles.tables.stations import Columns
from ... import compat, parameters
from ...heights import reference_in
from ...io.raster_input import georeference
from ...job import Job
from ...profiles.results import wanted_findings, write_findings
from ...profiles.settings import column, profile_parameters, profile_settings
from ...table_algorithm import TableAlgorithm


class ProfileFromTable(TableAlgorithm):
    def displayName(self) -> str:
        return tr("Analyse traverses or flight lines from a table")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the sources beneath a ground traverse, or beneath every line of a survey, from a table or a point "
            "layer. The readings still hold the detail that gridding blurs, so shallow sources get better depths than "
            "from a grid. Stations may be uneven, unsorted or repeated. Dropouts and lone spikes are left out.\n\n"
            "Where the neighbouring lines show the same anomaly, a source gets a strike and its depth is corrected "
            "for it. Any other long source is taken to strike at right angles to the line, and comes out too deep if "
            "it does not. So does a compact source beside the line.\n\n"
            "Stations with positions give sources on the map. A table with only distances gives them as a section "
            "with no CRS: distance across and depth down.\n\n"
            "Limit: {lines} lines."
        ).format(lines=MOST_LINES)

    def parameters(self) -> list[Any]:
        position = tr("Leave it unset for a point layer, or if the column has a usual name such as x or longitude.")
        return [
            parameters.described(
                QgsProcessingParameterFeatureSource("INPUT", tr("Table or point layer"), [compat.TABLE_LAYER]),
                tr(
                    "A row for each reading. A text file may have any usual separator and encoding, decimal commas, "
                    "a title above its header, or no header."
                ),
            ),
            column(
                "DISTANCE",
                tr("Distance column"),
                "INPUT",
                tr("Distance along the traverse. Leave it unset to measure it between the points of a straight one."),
                optional=True,
            ),
            parameters.choice(
                "DISTANCE_UNIT",
                tr("Unit of the distance column"),
                [tr("Metres"), tr("Kilometres")],
                tr("The results are in metres either way."),
            ),
            column(
                "VALUE",
                tr("Value column"),
                "INPUT",
                tr(
                    "The readings, in any unit. Unset, a usual name is sought. In a text file, field_2 or 2 also "
                    "names the second column."
                ),
                optional=True,
            ),
            column(
                "LINE",
                tr("Line column"),
                "INPUT",
                tr("The name or number of each reading's line. Every line is analysed, into one layer."),
                optional=True,
            ),
            column(
                "HEIGHT",
                tr("Sensor elevation column"),
                "INPUT",
                tr(
                    "The sensor's elevation above sea level, not its height above the ground. Sources are fitted at "
                    "the readings' true heights, and get an elevation."
                ),
                optional=True,
            ),
            column("X", tr("X or longitude column"), "INPUT", position, optional=True, advanced=True),
            column("Y", tr("Y or latitude column"), "INPUT", position, optional=True, advanced=True),
            parameters.described(
                QgsProcessingParameterCrs("CRS", tr("CRS of the positions"), optional=True),
                tr("For a table that states none. Without it, positions are taken as metres or as degrees."),
                advanced=True,
            ),
            parameters.described(
                QgsProcessingParameterString("COLUMNS", tr("Columns by name"), optional=True),
                tr("For a file whose columns QGIS cannot list, such as value=MAG_LEV; height=GPS_HT; line=LINE."),
                advanced=True,
            ),
            *profile_parameters(on_raster=False),
        ]

    def analyse(self, job: Job) -> None:
        named = {name.lower(): job.text(name) or None for name in ("VALUE", "DISTANCE", "LINE", "HEIGHT", "X", "Y")}
        columns = Columns(**named, unit=(1, 1000)[job.choice("DISTANCE_UNIT")]).overridden(job.text("COLUMNS"))
        source, given = self.table(job), self.parameterAsCrs(job.parameters, "CRS", job.context)
        table = source.open(columns.names)
        columns = columns.completed(table, job.progress)
        rows, crs = source.read(table, *columns.request(table), job.progress.part(0, 0.05), given)
        stations = columns.stations(rows, georeference((0, 1, 0, 0, 0, 1), crs), job.progress)
        crs = QgsCoordinateReferenceSystem() if stations.points is None else crs
        settings = profile_settings(job, reference_in(job, crs))
        findings = wanted_findings(job, settings, source.title)
        analyse_table(stations, source.title, settings, findings, job.progress.part(0.05, 1))
        write_findings(job, findings, crs)
