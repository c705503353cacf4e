"""The whole chain in one step."""

from __future__ import annotations

from typing import Any

from ....algorithms.interpretation.chain import CROSSED, interpret
from ....algorithms.messages import tr
from ....algorithms.report.maps import Preview
from ... import compat, parameters
from ...algorithm import Algorithm
from ...basement import write_basement
from ...interpretation import GroupOverImage, write_crossings, write_report
from ...io.defaults import always_made
from ...job import Job
from ...sources import lineaments_output, search_parameters, search_settings, write_sources
from ...styles.scales import style_outline_edges
from ..maps.edges import write_edges
from ..maps.separate import write_separation

_HIDDEN = ("BASEMENT", "BASEMENT_ERROR", "RESIDUAL", "REGIONAL")
_TOP_DOWN = ("LINEAMENTS", "OUTPUT", "FOOTPRINTS", "PROFILES", "EDGES", *_HIDDEN)


class Interpret(Algorithm):
    def displayName(self) -> str:
        return tr("Interpret a survey")

    def shortHelpString(self) -> str:
        return tr(
            "Start here. From a magnetic or gravity raster alone it finds the lineaments and compact bodies, maps the "
            "depth to basement, traces the edges, separates regional and residual, and checks {count} leading targets "
            "with a profile across each. It loads a styled group of layers over a shaded image, and writes a report "
            "to hand on: open it from the Results Viewer.\n"
            "The sources are those of Find sources. They are fitted to the raster as it is, so the separation moves "
            "no depth. To tune a step, run its own algorithm."
        ).format(count=CROSSED)

    def parameters(self) -> list[Any]:
        layer, raster = parameters.layer_output, parameters.raster_output
        outputs = [
            parameters.report_output(
                tr("One file with the interpretation, its tables, the leading targets and the settings.")
            ),
            layer("OUTPUT", tr("Sources"), compat.POINT_LAYER, tr("A point for each source."), True),
            lineaments_output(),
            layer(
                "FOOTPRINTS",
                tr("Footprints"),
                compat.POLYGON_LAYER,
                tr("The outline of each source whose size the data resolve."),
                True,
            ),
            layer(
                "PROFILES",
                tr("Profiles"),
                compat.LINE_LAYER,
                tr("A line across each leading target, with the depth that the profile gives."),
                True,
            ),
            layer("EDGES", tr("Edges"), compat.LINE_LAYER, tr("A line for each edge and scale."), True),
            raster("RESIDUAL", tr("Residual"), tr("The input less the regional."), True),
            raster("REGIONAL", tr("Regional"), tr("The smooth field of deep sources."), True),
            raster("BASEMENT", tr("Depth to basement"), tr("In metres, on the input's grid."), True),
            raster("BASEMENT_ERROR", tr("Error of the depth"), tr("One standard error, in metres."), True),
        ]
        inputs = [*parameters.raster_input(), parameters.field(), *search_parameters(), parameters.extent()]
        return [*inputs, *map(always_made, outputs)]

    def analyse(self, job: Job) -> None:
        survey, progress = job.survey(), job.progress
        found = interpret(survey, search_settings(job), progress.part(0, 0.72))
        write_sources(job, found.result)
        write_crossings(job, found.crossings)
        field = Preview.of(survey, progress.part(0.72, 0.74))
        regional, residual = write_separation(job, found.separation, progress.part(0.74, 0.78))
        if found.basement:
            names = {"depth": "BASEMENT", "error": "BASEMENT_ERROR"}
            write_basement(job, found.basement, names, progress.part(0.78, 0.8))
        write_edges(job, "EDGES", found.edges, progress.part(0.97, 1), style_outline_edges)
        write_report(job, progress.part(0.8, 0.97), **vars(found), field=field, regional=regional, residual=residual)
        job.outputs.group = GroupOverImage(job, field, _TOP_DOWN, _HIDDEN)
