"""`profile`: sources beneath lines drawn over a raster."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFeatureSource

from ....algorithms.messages import tr
from ....algorithms.profiles.profile import MOST_SAMPLES
from ....algorithms.profiles.runs import MOST_LINES, analyse_lines
from ....algorithms.report.profile_findings import MOST_FIGURES
from ... import compat, parameters
from ...algorithm import Algorithm
from ...heights import reference
from ...job import Job
from ...profiles.lines import MOST_VERTICES, read_lines
from ...profiles.results import wanted_findings, write_findings
from ...profiles.settings import column, profile_parameters, profile_settings


class ProfileAlongLines(Algorithm):
    def displayName(self) -> str:
        return tr("Analyse profiles along lines")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the sources beneath lines drawn over a magnetic or gravity raster, with their depth, error, "
            "structural index and apparent width.\n\n"
            "Draw each line across the anomalies, and on for a few depths either side. The default method reads the "
            "raster around the line, so the line need not cross the strike at right angles, and a compact source "
            "beside it is placed where it lies. A line that cannot be used is named in a warning.\n\n"
            "Limits: {lines} lines and {vertices} vertices in a run, {samples} samples on a line, "
            "{figures} lines in a report."
        ).format(lines=MOST_LINES, vertices=MOST_VERTICES, samples=MOST_SAMPLES, figures=MOST_FIGURES)

    def parameters(self) -> list[Any]:
        return [
            *parameters.raster_input(),
            parameters.described(
                QgsProcessingParameterFeatureSource("LINES", tr("Lines"), [compat.LINE_LAYER]),
                tr("Straight or bent lines, in any CRS. Each part of a multipart line is a profile of its own."),
            ),
            column(
                "LINE_NAME",
                tr("Column that names the lines"),
                "LINES",
                tr("Copied to the outputs, beside the feature's id, and shown in the report."),
                optional=True,
            ),
            parameters.extent(),
            *profile_parameters(on_raster=True),
        ]

    def analyse(self, job: Job) -> None:
        settings = profile_settings(job, reference(job))
        findings = wanted_findings(job, settings, job.raster().name)
        lines = read_lines(job)
        analyse_lines(job.survey(), lines, settings, findings, job.progress)
        write_findings(job, findings, job.crs)
