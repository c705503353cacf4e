"""One run of an algorithm: its inputs as plain Python values, its progress and its outputs."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterNumber, QgsProcessingParameterRasterLayer
from qgis.PyQt.QtCore import QVariant

from ..algorithms.checks import checked_number
from ..algorithms.field import Field
from ..algorithms.grid.screening import SMALLEST_SIDE, screened
from ..algorithms.grid.survey import Survey
from ..algorithms.progress import Cancelled, Progress
from . import compat
from .io.extent import extent_in
from .io.outputs import Outputs
from .io.raster_input import RasterInput, not_a_raster

_SCREENING_SHARE = 0.02


class Job:
    """A context manager: numbers and outputs are checked on the way in, and uncommitted outputs removed on exit."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        feedback: Any,
        rasters: dict[str, RasterInput],
        loaded: dict[Path, str],
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        self.rasters, self._loaded = rasters, loaded
        self.warnings: list[str] = []
        overall = Progress(partial(_report, feedback), feedback.pushInfo, partial(_warn, feedback, self.warnings))
        self.outputs = Outputs(algorithm, parameters, context, overall, compat.in_batch(feedback))
        self._screening = overall.part(0, _SCREENING_SHARE)
        self.progress = overall.part(_SCREENING_SHARE, 1)

    def __enter__(self) -> Job:
        try:
            self._check_numbers()
            self.outputs.reserve((file for raster in self.rasters.values() for file in raster.files), self._loaded)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.outputs.discard()
        for raster in self.rasters.values():
            raster.close()

    def _check_numbers(self) -> None:
        """Processing's own check passes NaN, and sees neither expressions nor what a model hands on."""
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            if isinstance(definition, QgsProcessingParameterNumber) and self.is_set(name):
                label = f"{definition.description()} ({name})"
                checked_number(label, self.number(name), definition.minimum(), definition.maximum())

    @staticmethod
    def detach_rasters(algorithm: Any, parameters: dict[str, Any], context: Any) -> dict[str, RasterInput]:
        """The run's raster layers by parameter name, in a form that another thread may read."""
        layers = {
            definition.name(): algorithm.parameterAsRasterLayer(parameters, definition.name(), context)
            for definition in algorithm.parameterDefinitions()
            if isinstance(definition, QgsProcessingParameterRasterLayer)
        }
        return {name: RasterInput(layer) for name, layer in layers.items() if layer is not None}

    @staticmethod
    def refusal(algorithm: Any, parameters: dict[str, Any], context: Any) -> str | None:
        """Why a raster given by its path does not load. Processing's own check would only call the value incorrect."""
        for definition in algorithm.parameterDefinitions():
            value = parameters.get(definition.name())
            is_raster = isinstance(definition, QgsProcessingParameterRasterLayer)
            if is_raster and value and isinstance(value, str) and not definition.checkValueIsAcceptable(value, context):
                return str(not_a_raster(value))
        return None

    def is_set(self, name: str) -> bool:
        """Whether the caller gave the parameter a value."""
        value = self.parameters.get(name)
        return not (value is None or value == "" or (isinstance(value, QVariant) and value.isNull()))

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.is_set(name) else None

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    @property
    def field(self) -> Field:
        return Field(self.choice("FIELD"))

    @property
    def crs(self) -> Any:
        """The CRS of the `INPUT` raster."""
        return self.raster().crs

    @property
    def band(self) -> int:
        return int(self.number("BAND")) if self.is_set("BAND") else 1

    def extent(self, crs: Any) -> tuple[float, ...] | None:
        """West, south, east and north of `EXTENT` in a CRS, if it is set."""
        if not self.is_set("EXTENT"):
            return None
        return extent_in(crs, self.algorithm, self.parameters, "EXTENT", self.context)

    def raster(self, name: str = "INPUT") -> RasterInput:
        if name not in self.rasters:
            raise not_a_raster(self.text(name))
        return self.rasters[name]

    def survey(self, smallest_side: int = SMALLEST_SIDE) -> Survey:
        """Band `BAND` of `INPUT`, within `EXTENT` if that is set, screened for faults. Little of it is read."""
        survey, box = self.raster().survey(self.band, self._screening), self.extent(self.crs)
        return screened(survey.within(*box) if box else survey, self._screening, smallest_side)


def _warn(feedback: Any, warnings: list[str], text: str) -> None:
    warnings.append(text)
    feedback.pushWarning(text)


def _report(feedback: Any, fraction: float) -> None:
    # Not a method: a job in a reference cycle would keep its context, and that its layers, open after the run.
    if feedback.isCanceled():
        raise Cancelled
    feedback.setProgress(100 * fraction)
