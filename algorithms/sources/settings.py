"""What a search is asked for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..checks import check_lengths, checked_number
from ..field import Field
from ..grid.grid import Grid
from ..messages import InputError, tr
from ..progress import Progress
from ..results.reference import Reference
from ..results.source import Source
from ..transform.gradiometer import Gradiometer, Measured

TILE_SIDE = 1400


@dataclass(frozen=True)
class Settings:
    """`procedure` finds the sources of a grid in place of the default method.

    The depth limits apply to the reported depths, in metres. `inclination` and `declination` are the main field's, in
    degrees. `unit` is the nT or mGal in one unit of the raster, or for a derivative the nT/m or mGal/m.
    """

    field: Field = Field.MAGNETIC
    procedure: Callable[[Grid, Field, Progress], list[Source]] | None = None
    min_depth: float | None = None
    max_depth: float | None = None
    reference: Reference = Reference()  # noqa: RUF009
    tile_side: int = TILE_SIDE
    inclination: float | None = None
    declination: float | None = None
    measured: Measured = Measured.FIELD
    sensor_spacing: float | None = None
    unit: float = 1.0

    def __post_init__(self) -> None:
        check_lengths(min_depth=self.min_depth, max_depth=self.max_depth, sensor_spacing=self.sensor_spacing)
        if self.min_depth is not None and self.max_depth is not None and self.min_depth >= self.max_depth:
            raise InputError(tr("The minimum depth must be less than the maximum depth. Swap them, or unset one."))
        if (self.inclination is None) != (self.declination is None):
            raise InputError(tr("The main field needs both an inclination and a declination. Give both, or neither."))
        if self.inclination is not None:
            checked_number("inclination", self.inclination, -90, 90)
            checked_number("declination", self.declination, -360, 360)
        if self.measured == Measured.DIFFERENCE and not self.sensor_spacing:
            raise InputError(tr("A difference of two sensors needs their spacing. Give it, in metres."))
        if checked_number("unit", self.unit) <= 0:
            raise InputError(tr("The raster's unit must be more than 0. Give 1 for nT or mGal."))

    @property
    def gradiometer(self) -> Gradiometer:
        return Gradiometer(Measured(self.measured), self.sensor_spacing)

    def admits(self, depth: float) -> bool:
        return (self.min_depth is None or depth >= self.min_depth) and (
            self.max_depth is None or depth <= self.max_depth
        )
