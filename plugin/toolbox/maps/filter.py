"""The standard derivative maps."""

from __future__ import annotations

from functools import partial
from typing import Any

from ....algorithms.messages import tr
from ....algorithms.report import palettes
from ....algorithms.transform.standard import MapKind, StandardMap
from ... import parameters
from ...algorithm import Algorithm
from ...io.loading import Style
from ...job import Job
from ...styles.rasters import paint, style_field, style_magnitude, style_signed

_STYLES: dict[MapKind, Style] = {
    MapKind.VERTICAL_DERIVATIVE: style_signed,
    MapKind.TOTAL_GRADIENT: style_magnitude,
    MapKind.HORIZONTAL_GRADIENT: style_magnitude,
    MapKind.TILT: partial(paint, palette=palettes.SIGNED, low=-90, high=90),
    MapKind.UPWARD: style_field,
    MapKind.POLE: style_field,
}


class FilterMap(Algorithm):
    def displayName(self) -> str:
        return tr("Derivatives and filters")

    def shortHelpString(self) -> str:
        return tr(
            "The standard maps of a magnetic or gravity raster. The derivatives and the tilt sharpen shallow sources "
            "and edges, and upward continuation leaves the deep ones. Reduction to the pole moves each magnetic "
            "anomaly over its source, and works down to the magnetic equator.\n"
            "These maps are for viewing. Find sources needs none of them: give it the raster as it was measured."
        )

    def parameters(self) -> list[Any]:
        return [
            *parameters.raster_input(),
            parameters.choice(
                "FILTER",
                tr("Filter"),
                [kind.label for kind in MapKind],
                tr(
                    "Derivatives are in the raster's unit per metre, and the vertical one is positive downward. The "
                    "tilt is in degrees, and positive over a source."
                ),
            ),
            parameters.number(
                "HEIGHT", tr("Height (m)"), tr("For upward continuation: how far to raise the sensor."), minimum=0
            ),
            parameters.number(
                "INCLINATION",
                tr("Inclination of the main field (°)"),
                tr("For reduction to the pole. Positive downward, at the place and date of the survey."),
                minimum=-90,
                maximum=90,
            ),
            parameters.number(
                "DECLINATION",
                tr("Declination of the main field (°)"),
                tr("For reduction to the pole. Clockwise from the map's north."),
                minimum=-360,
                maximum=360,
            ),
            parameters.extent(),
            parameters.raster_output("OUTPUT", tr("Filtered raster"), tr("On the input's grid.")),
        ]

    def analyse(self, job: Job) -> None:
        kind = MapKind(job.choice("FILTER"))
        height, inclination, declination = map(job.optional_number, ("HEIGHT", "INCLINATION", "DECLINATION"))
        made = StandardMap.of(job.survey(), kind, height, inclination, declination, job.progress.part(0, 0.05))
        raster = job.outputs.raster("OUTPUT", made.survey, job.crs, [kind.label], made.metadata, _STYLES[kind])
        for window, values in made.tiles(job.progress.part(0.05, 1)):
            raster.write(window, values)
