"""The main job: buried sources from a raster."""

from __future__ import annotations

from typing import Any

from ....algorithms.grid.survey import Survey
from ....algorithms.grid.tiles import check_output_size
from ....algorithms.messages import InputError, tr
from ....algorithms.progress import Progress
from ....algorithms.sources.explained import explained_windows
from ....algorithms.sources.search import Result, find_sources
from ... import compat, parameters
from ...algorithm import Algorithm
from ...job import Job
from ...methods import method_parameters, procedure
from ...sources import lineaments_output, search_parameters, search_settings, write_sources
from ...styles.rasters import style_field, style_signed


class FindSources(Algorithm):
    def displayName(self) -> str:
        return tr("Find sources")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the buried sources of a magnetic or gravity anomaly: where each is, how deep and to what error, "
            "its structural index and shape, and its size and strength where the data show them. Dykes and contacts "
            "come out as lineaments, with a row of stations that follow their depth.\n"
            "It needs no reduction to the pole, no field direction and no assumed index. Choose the raster and the "
            "kind of field, and run it.\n"
            "On the map, a point's colour is its depth, its symbol the shape, and its size the quality. The best "
            "sources carry their rank. Depths are below the sensor unless you give its height."
        )

    def parameters(self) -> list[Any]:
        return [
            *parameters.raster_input(),
            parameters.field(),
            *search_parameters(),
            parameters.number("MIN_DEPTH", tr("Minimum depth (m)"), tr("Shallower sources are left out."), minimum=0),
            parameters.number("MAX_DEPTH", tr("Maximum depth (m)"), tr("Deeper sources are left out."), minimum=0),
            *method_parameters(),
            parameters.extent(),
            parameters.layer_output("OUTPUT", tr("Sources"), compat.POINT_LAYER, tr("A point for each source.")),
            lineaments_output(),
            parameters.layer_output(
                "FOOTPRINTS",
                tr("Footprints"),
                compat.POLYGON_LAYER,
                tr("The outline of each source whose size the data resolve."),
                optional=True,
            ),
            parameters.raster_output("EXPLAINED", tr("Explained field"), tr("The anomaly of the sources found."), True),
            parameters.raster_output("LEFTOVER", tr("Leftover field"), tr("The input less the explained field."), True),
        ]

    def analyse(self, job: Job) -> None:
        limits = {name.lower(): job.optional_number(name) for name in ("MIN_DEPTH", "MAX_DEPTH")}
        published = procedure(job)
        settings = search_settings(job, procedure=published and published.on_grid, **limits)
        fields = [name for name in ("EXPLAINED", "LEFTOVER") if job.outputs.wanted(name)]
        if fields and settings.procedure:
            raise InputError(tr("The published methods fit no field. Skip the two rasters, or use the default method."))
        survey = job.survey()
        check_output_size(survey, len(fields))
        share = 0.85 if fields else 1
        result = find_sources(survey, settings, job.progress.part(0, share))
        write_sources(job, result)
        if fields:
            self._write_fields(job, survey, result, job.progress.part(share, 1))

    def _write_fields(self, job: Job, survey: Survey, result: Result, progress: Progress) -> None:
        metadata = {"ALGORITHM": self.id(), "SOURCES": len(result.sources)}
        rasters = [
            job.outputs.raster(name, survey, job.crs, [name.lower()], metadata, style)
            if job.outputs.wanted(name)
            else None
            for name, style in (("EXPLAINED", style_signed), ("LEFTOVER", style_field))
        ]
        for window, *fields in explained_windows(survey, result.detections, progress):
            for raster, values in zip(rasters, fields):
                if raster:
                    raster.write(window, values)
