"""Between a field and what a gradiometer measures of it."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..grid.grid import Grid
from ..messages import tr
from .spectrum import Spectrum

_MARGIN = 64


class Measured(IntEnum):
    """In the order of the `MEASURED` parameter."""

    FIELD = 0
    DERIVATIVE = 1
    DIFFERENCE = 2

    @property
    def label(self) -> str:
        return (tr("The field"), tr("Its vertical derivative"), tr("Lower less upper of two sensors"))[self]


@dataclass(frozen=True)
class Gradiometer:
    """It gives the downward derivative per metre, or the field less that `spacing` metres higher."""

    measured: Measured = Measured.FIELD
    spacing: float | None = None

    def field_from(self, grid: Grid) -> np.ndarray:
        """The field, at the lower sensor. A gradient says nothing of its level or trend, and no fit uses them."""
        return self._filtered(grid, -1)

    def reading_of(self, grid: Grid) -> np.ndarray:
        return self._filtered(grid, 1)

    def _filtered(self, grid: Grid, power: int) -> np.ndarray:
        if self.measured is Measured.FIELD:
            return grid.values
        spectrum = Spectrum.of(grid, _MARGIN, trend=6)
        k = np.where(spectrum.k > 0, spectrum.k, np.float32(1))
        response = k if self.measured is Measured.DERIVATIVE else -np.expm1(-k * np.float32(self.spacing))
        return np.where(grid.valid, spectrum.filtered(response**power * (spectrum.k > 0)), np.nan).astype(float)
