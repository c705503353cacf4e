"""The 2-D continuous wavelet transform of a survey, as one map for each scale."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..grid.survey import Survey
from ..grid.tiles import check_output_size
from ..grid.window import Window
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .filters import Filter, Wrapped, modulus
from .maxima import MOST_PER_SCALE, Maxima, local_maxima
from .poisson import Poisson
from .scales import checked_scales, default_scales
from .separable import Separable
from .tiling import TILE_SIDE, filter_tiles
from .wavelets import Wavelet

MOST_NORMALISATION = 3


class MapWavelet(IntEnum):
    """In the order of the `WAVELET` parameter."""

    POISSON_1 = 0
    POISSON_2 = 1
    POISSON_3 = 2
    POISSON_HARDY = 3
    FARSHAD_SAILHAC = 4

    @property
    def isotropic(self) -> bool:
        return self <= MapWavelet.POISSON_3

    @property
    def label(self) -> str:
        if self.isotropic:
            return tr("Poisson, isotropic, order {order}").format(order=self + 1)
        return tr("{wavelet}, separable").format(wavelet=Wavelet[self.name].label)


class Component(IntEnum):
    """In the order of the `COMPONENT` parameter.

    An isotropic wavelet's real part is its vertical derivative, and its imaginary part the length of the horizontal.
    """

    MODULUS = 0
    PHASE = 1
    REAL = 2
    IMAGINARY = 3

    @property
    def label(self) -> str:
        return (tr("Modulus"), tr("Phase"), tr("Real part"), tr("Imaginary part"))[self]


@dataclass(frozen=True, eq=False)
class Coefficients:
    """One window of the map for `scales[band]`, with the `local_maxima` of the modulus if they were asked for."""

    window: Window
    band: int
    values: np.ndarray
    maxima: np.ndarray | None


@dataclass(frozen=True)
class Transform:
    """A request that has passed the limits. Scales are in metres, and phases in degrees."""

    survey: Survey
    scales: Sequence[float]
    wavelet: MapWavelet
    component: Component
    normalisation: float

    @classmethod
    def of(
        cls,
        survey: Survey,
        scales: Sequence[float] | None = None,
        wavelet: MapWavelet = MapWavelet.POISSON_1,
        component: Component = Component.MODULUS,
        normalisation: float = 0.0,
    ) -> Transform:
        """Without `scales`, they double from two cells. Coefficients are multiplied by scale^−normalisation."""
        scales = default_scales(survey, 2, 1, 6) if scales is None else checked_scales(survey, scales)
        check_output_size(survey, len(scales))
        if not 0 <= normalisation <= MOST_NORMALISATION:
            raise InputError(tr("The normalisation must lie from 0 to {most}.").format(most=MOST_NORMALISATION))
        return cls(survey, scales, wavelet, component, normalisation)

    @property
    def metadata(self) -> dict[str, object]:
        """The settings, to be stored with the results."""
        return {
            "WAVELET": self.wavelet.name.lower(),
            "COMPONENT": self.component.name.lower(),
            "NORMALISATION": self.normalisation,
            "SCALES_M": ", ".join(f"{scale:.6g}" for scale in self.scales),
        }

    @property
    def bands(self) -> list[str]:
        return [f"{scale:.6g} m" for scale in self.scales]

    def placed(self, maxima: Sequence[Maxima], progress: Progress) -> Iterator[tuple[Any, dict[str, float]]]:
        """The map position and the `maxima_columns` of each scale's maxima."""
        if any(len(found.points) == MOST_PER_SCALE for found in maxima):
            progress.warn(tr("Only the strongest {most} maxima of a scale are kept.").format(most=MOST_PER_SCALE))
        for scale, found in zip(self.scales, maxima):
            for col, row, size in found.points.tolist():
                progress(1)
                values = {"scale": round(scale, 3), "modulus": size, "relative": size / found.points[0, 2]}
                yield self.survey.georeference.to_map(col, row), values

    def tiles(
        self, progress: Progress = SILENT, executor: Executor | None = None, maxima: bool = False, side: int = TILE_SIDE
    ) -> Iterator[Coefficients]:
        """Every band, window by window."""
        filters = [_Map(self._filter(scale, maxima), self.component, maxima) for scale in self.scales]
        for window, band, result in filter_tiles(self.survey, filters, progress, executor, side):
            yield Coefficients(window, band, *result)

    def _filter(self, scale: float, maxima: bool) -> Filter:
        if not self.wavelet.isotropic:
            return Separable(Wavelet[self.wavelet.name], scale, self.normalisation)
        axes = "z" if self.component is Component.REAL and not maxima else "zxy"
        return Poisson(self.wavelet + 1, scale, self.normalisation, axes)


@dataclass(frozen=True)
class _Map(Wrapped):
    component: Component
    maxima: bool

    @property
    def halo(self) -> int:
        return int(self.maxima)

    def combine(self, parts: list[np.ndarray], window: Window, core: Window) -> tuple[np.ndarray, np.ndarray | None]:
        maxima = local_maxima(modulus(parts), window, core) if self.maxima else None
        real, *others = (part[core.moved(-window.row0, -window.col0).slices] for part in parts)
        if self.component is Component.MODULUS:
            return modulus([real, *others]), maxima
        if self.component is Component.REAL:
            return real, maxima
        imaginary = others[0] if len(others) == 1 else modulus(others)
        return np.degrees(np.arctan2(imaginary, real)) if self.component is Component.PHASE else imaginary, maxima
