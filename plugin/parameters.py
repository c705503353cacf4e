"""Parameter definitions. Each takes its help text, so none can go without."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ..algorithms.messages import tr
from . import compat

_DECIMALS = 3  # in the dialog, in place of QGIS's six


def described(parameter: Any, help_text: str, advanced: bool = False) -> Any:
    """Any Processing parameter, with its help; `advanced` folds it away in the dialog."""
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    return parameter


def raster_input() -> list[Any]:
    """`INPUT` and `BAND`, which `Job.survey` reads."""
    return [
        described(
            QgsProcessingParameterRasterLayer("INPUT", tr("Anomaly raster")),
            tr("A grid of magnetic or gravity values, in any unit and CRS. It needs no reduction to the pole."),
        ),
        described(
            QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", optional=True),
            tr("The band that holds the anomaly."),
            advanced=True,
        ),
    ]


def extent() -> Any:
    """`EXTENT`, which `Job.survey` honours."""
    return described(
        QgsProcessingParameterExtent("EXTENT", tr("Limit to extent"), optional=True),
        tr("Work on this part of the raster only. Leave room around the anomalies of interest."),
        advanced=True,
    )


def field() -> Any:
    """`FIELD`, which `Job.field` reads."""
    return choice(
        "FIELD",
        tr("Kind of field"),
        [tr("Magnetic"), tr("Gravity")],
        tr("What was measured. The same body has a structural index one lower in gravity than in magnetics."),
    )


def choice(name: str, label: str, options: Sequence[str], help_text: str, advanced: bool = False) -> Any:
    """An enum whose first option is the default. An advanced one is optional, so models saved without it stay valid."""
    parameter = QgsProcessingParameterEnum(name, label, list(options), defaultValue=0, optional=advanced)
    return described(parameter, help_text, advanced)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    integer: bool = False,
    advanced: bool = False,
) -> Any:
    """A number; it is optional without a default, or if it is advanced, as for `choice`."""
    kind = compat.INTEGER if integer else compat.DOUBLE
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional=advanced or default is None)
    parameter.setMetadata({"widget_wrapper": {"decimals": _DECIMALS}})
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return described(parameter, help_text, advanced)


def layer_output(name: str, label: str, kind: Any, help_text: str, optional: bool = False) -> Any:
    """A vector output; `kind` is a `compat.*_LAYER`. Optional outputs are made only when asked for."""
    return described(QgsProcessingParameterFeatureSink(name, label, kind, None, optional, not optional), help_text)


def raster_output(name: str, label: str, help_text: str, optional: bool = False) -> Any:
    return described(QgsProcessingParameterRasterDestination(name, label, None, optional, not optional), help_text)


def report_output(help_text: str, optional: bool = True) -> Any:
    """`REPORT`, an HTML page that QGIS lists in its results viewer."""
    pages = tr("HTML files") + " (*.html)"
    return described(
        QgsProcessingParameterFileDestination("REPORT", tr("Report"), pages, None, optional, not optional), help_text
    )
