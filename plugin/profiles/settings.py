"""The parameters that both profile algorithms take."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterField

from ...algorithms.messages import tr
from ...algorithms.profiles.analysis import ProfileSettings
from ...algorithms.results.reference import Reference
from ...algorithms.transform.wavelets import Wavelet
from .. import compat, parameters
from ..heights import reference_parameters
from ..job import Job
from ..methods import method_parameters, procedure


def column(name: str, label: str, layer: str, help_text: str, optional: bool = False, advanced: bool = False) -> Any:
    """A column of any type, as text files often hold their numbers as text."""
    definition = QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=optional)
    return parameters.described(definition, help_text, advanced)


def profile_parameters(on_raster: bool) -> list[Any]:
    """All but the input, ending in the outputs."""
    method, *of_published = method_parameters()
    return [
        parameters.field(),
        method,
        *reference_parameters(on_raster),
        parameters.choice(
            "WAVELET",
            tr("Wavelet (default method)"),
            [wavelet.label for wavelet in Wavelet],
            tr(
                "Poisson–Hardy parts neighbours best. Poisson, one order lower, looks at broader anomalies and feels "
                "the regional field more. The published methods each have their own wavelet."
            ),
            advanced=True,
        ),
        parameters.number(
            "MAX_DEPTH",
            tr("Maximum depth (m)"),
            tr(
                "Deeper sources are left out. On a raster the search reaches about 130 cells down; "
                "a greater depth here makes it average cells to reach that far."
            ),
            minimum=0.01,
            advanced=True,
        ),
        *of_published,
        parameters.layer_output(
            "OUTPUT",
            tr("Sources"),
            compat.POINT_LAYER,
            tr("A point for each source, with its depth, error, structural index, apparent width and distance."),
        ),
        parameters.layer_output(
            "SAMPLES",
            tr("Samples"),
            compat.POINT_LAYER,
            tr("The evenly spaced profile that was analysed."),
            optional=True,
        ),
        parameters.report_output(
            tr("The profile, its scalograms, a depth section and the log–log fit, for each line.")
        ),
    ]


def profile_settings(job: Job, reference: Reference) -> ProfileSettings:
    wavelet = Wavelet(job.choice("WAVELET"))
    return ProfileSettings(job.field, wavelet, procedure(job), reference, job.optional_number("MAX_DEPTH"))
