"""Maps of wavelet coefficients."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY

from ....algorithms.messages import tr
from ....algorithms.report import palettes
from ....algorithms.transform.continuous import MOST_NORMALISATION, Component, MapWavelet, Transform
from ....algorithms.transform.maxima import Maxima, maxima_columns
from ... import compat, parameters
from ...algorithm import Algorithm
from ...io.loading import Style
from ...job import Job
from ...styles.rasters import paint, style_magnitude, style_signed
from ...styles.scales import style_maxima
from .scales import given_scales, scales_parameter


class TransformMaps(Algorithm):
    def displayName(self) -> str:
        return tr("Wavelet transform")

    def shortHelpString(self) -> str:
        return tr(
            "The 2-D continuous wavelet transform, as a raster with one band for each scale. Fine scales show shallow "
            "sources and coarse scales deep ones. The modulus peaks near a source whatever its magnetisation, so no "
            "reduction to the pole is needed. The layer shows the first band; choose another in its symbology."
        )

    def parameters(self) -> list[Any]:
        return [
            *parameters.raster_input(),
            parameters.choice(
                "WAVELET",
                tr("Wavelet"),
                [wavelet.label for wavelet in MapWavelet],
                tr(
                    "A Poisson wavelet is a derivative of the field continued upward; a higher order is sharper and "
                    "noisier. The separable wavelets are the published ones, and miss features along a row or column."
                ),
            ),
            scales_parameter(tr("If empty, up to six that double from two cells.")),
            parameters.choice(
                "COMPONENT",
                tr("Component"),
                [component.label for component in Component],
                tr(
                    "For a Poisson wavelet the real part is the vertical derivative and the imaginary part the size "
                    "of the horizontal one. The phase is in degrees."
                ),
            ),
            parameters.number(
                "NORMALISATION",
                tr("Normalisation exponent n"),
                tr(
                    "Coefficients are multiplied by a^−n, with the scale a in metres, which favours fine scales. "
                    "From 0 to {most}; the publications use 0.9."
                ).format(most=MOST_NORMALISATION),
                0,
                minimum=0,
                advanced=True,
            ),
            parameters.number(
                "WEAKEST",
                tr("Weakest maximum (%)"),
                tr("Maxima below this percentage of their scale's largest are left out."),
                10,
                0,
                100,
                advanced=True,
            ),
            parameters.extent(),
            parameters.raster_output(
                "OUTPUT", tr("Wavelet coefficients"), tr("One band for each scale, finest first.")
            ),
            parameters.layer_output(
                "MAXIMA",
                tr("Modulus maxima"),
                compat.POINT_LAYER,
                tr("The peaks of the modulus at each scale. Their drift from scale to scale shows a body's dip."),
                optional=True,
            ),
        ]

    def analyse(self, job: Job) -> None:
        scales, wavelet, component = given_scales(job), MapWavelet(job.choice("WAVELET")), job.choice("COMPONENT")
        transform = Transform.of(job.survey(), scales, wavelet, Component(component), job.number("NORMALISATION"))
        bands = transform.bands
        job.progress.info(tr("Scales: {scales}").format(scales=", ".join(bands)))
        raster = job.outputs.raster("OUTPUT", transform.survey, job.crs, bands, transform.metadata, _style(transform))
        maxima = [Maxima(job.number("WEAKEST") / 100) for _ in bands if job.outputs.wanted("MAXIMA")]
        for tile in transform.tiles(job.progress, maxima=bool(maxima)):
            raster.write(tile.window, tile.values, tile.band)
            if tile.maxima is not None:
                maxima[tile.band].add(tile.maxima)
        if maxima:
            points = transform.placed(maxima, job.progress)
            rows = ((QgsGeometry.fromPointXY(QgsPointXY(*point)), values) for point, values in points)
            job.outputs.layer("MAXIMA", maxima_columns(), compat.POINT, job.crs, rows, style_maxima)


def _style(transform: Transform) -> Style:
    isotropic = transform.wavelet.isotropic
    if transform.component is Component.PHASE:
        palette, low = (palettes.SIGNED[::-1], 0) if isotropic else (palettes.CYCLIC, -180)
        return partial(paint, palette=palette, low=low, high=180)
    signed = transform.component is Component.REAL or (transform.component is Component.IMAGINARY and not isotropic)
    return style_signed if signed else style_magnitude
