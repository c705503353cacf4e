"""The standard maps of a survey: its derivatives, its upward continuation and its reduction to the pole."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..grid.survey import Survey
from ..grid.tiles import check_output_size
from ..grid.window import Window
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .filters import Filter, modulus
from .pole import MOST_GAIN, PoleReduction
from .power import Power
from .spectrum import FADING
from .tiling import TILE_SIDE, filter_tiles


class MapKind(IntEnum):
    """In the order of the `FILTER` parameter."""

    VERTICAL_DERIVATIVE = 0
    TOTAL_GRADIENT = 1
    HORIZONTAL_GRADIENT = 2
    TILT = 3
    UPWARD = 4
    POLE = 5

    @property
    def label(self) -> str:
        return (
            tr("Vertical derivative"),
            tr("Total gradient (analytic signal)"),
            tr("Horizontal gradient"),
            tr("Tilt angle"),
            tr("Upward continuation"),
            tr("Reduction to the pole"),
        )[self]


@dataclass(frozen=True, eq=False)
class StandardMap:
    """A request that has passed the checks. `metadata` holds its settings, to be stored with the result."""

    survey: Survey
    kind: MapKind
    chosen: Filter
    metadata: dict[str, object]

    @classmethod
    def of(
        cls,
        survey: Survey,
        kind: MapKind,
        height: float | None = None,
        inclination: float | None = None,
        declination: float | None = None,
        progress: Progress = SILENT,
    ) -> StandardMap:
        """`height` is in metres, and serves only `UPWARD`. The main field's direction, in degrees, serves `POLE`."""
        check_output_size(survey, 1)
        named = {"FILTER": kind.name.lower()}
        if kind is MapKind.UPWARD:
            if height is None or not 0 < height < np.inf:
                raise InputError(tr("Upward continuation needs a height. Give one above zero, in metres."))
            return cls(survey, kind, _Continuation(height), {**named, "HEIGHT_M": height})
        if kind is MapKind.POLE:
            pole = _pole_reduction(survey, inclination, declination, progress)
            used = {"INCLINATION": inclination, "DECLINATION": declination or 0, "NOISE": f"{pole.power.deviation:.3g}"}
            return cls(survey, kind, pole, {**named, **used})
        return cls(survey, kind, _Gradient(kind), {**named})

    def tiles(
        self, progress: Progress = SILENT, executor: Executor | None = None, side: int = TILE_SIDE
    ) -> Iterator[tuple[Window, np.ndarray]]:
        """Windows that cover the survey, with the map in each; NaN where the survey has no data."""
        for window, _, values in filter_tiles(self.survey, [self.chosen], progress, executor, side):
            yield window, values


def _pole_reduction(
    survey: Survey, inclination: float | None, declination: float | None, progress: Progress
) -> PoleReduction:
    if inclination is None or not -90 <= inclination <= 90:
        raise InputError(
            tr("Reduction to the pole needs the main field's inclination. Give it in degrees, from −90 to 90.")
        )
    if declination is None:
        progress.warn(tr("No declination was given, so the main field is taken to point north."))
    elif not -360 <= declination <= 360:
        raise InputError(tr("The declination must be in degrees east of north, from −360 to 360."))
    power = Power.of(survey, progress)
    pole = PoleReduction(inclination, (declination or 0) - survey.bearing, power, min(survey.cell_size))
    progress.info(tr("The damping suits a noise of {noise:.2g}, in the raster's unit.").format(noise=power.deviation))
    if pole.least_damping:
        progress.info(
            tr(
                "At this inclination, rocks that strike along the main field have little anomaly. It is amplified "
                "{most} times at most, so long ones stay too weak."
            ).format(most=MOST_GAIN)
        )
    return pole


@dataclass(frozen=True)
class _Gradient(Filter):
    """A map made of first derivatives, per metre; z points down."""

    kind: MapKind
    reach, trend = 0.0, FADING

    def responses(self, kx: np.ndarray, ky: np.ndarray) -> Iterator[np.ndarray]:
        if self.kind is not MapKind.HORIZONTAL_GRADIENT:
            yield np.hypot(kx, ky)
        if self.kind is not MapKind.VERTICAL_DERIVATIVE:
            yield from (1j * kx, 1j * ky)

    def combine(self, parts: list[np.ndarray], window: Window, core: Window) -> np.ndarray:
        if self.kind is MapKind.TILT:
            return np.degrees(np.arctan2(parts[0], modulus(parts[1:])))
        return parts[0] if self.kind is MapKind.VERTICAL_DERIVATIVE else modulus(parts)


@dataclass(frozen=True)
class _Continuation(Filter):
    height: float
    trend = FADING

    @property
    def reach(self) -> float:
        return 2 * self.height

    @property
    def limit(self) -> float:
        return 15 / self.height

    def responses(self, kx: np.ndarray, ky: np.ndarray) -> Iterator[np.ndarray]:
        yield np.exp(-np.minimum(np.hypot(kx, ky) * self.height, 50))
