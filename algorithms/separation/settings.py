"""What a user may ask of a separation, and the limits on it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

from ..grid.survey import Survey
from ..messages import InputError, tr
from ..transform.scales import ground_sides
from .discrete import pywavelets, wavelet_name

MOST_LEVELS = 16
MOST_DEGREE = 12


class Method(IntEnum):
    """In the order of the `METHOD` parameter."""

    STATIONARY = 0
    MALLAT = 1
    RING = 2
    POLYNOMIAL = 3
    LOW_PASS = 4
    UPWARD = 5
    LOCAL_REGRESSION = 6

    @property
    def uses_wavelet(self) -> bool:
        return self <= Method.MALLAT

    @property
    def label(self) -> str:
        return (
            tr("Stationary wavelet transform"),
            tr("Mallat's decimated wavelet transform"),
            tr("Griffin's ring average"),
            tr("Polynomial trend"),
            tr("Fourier low-pass"),
            tr("Upward continuation"),
            tr("Robust local regression"),
        )[self]


@dataclass(frozen=True)
class Settings:
    """None leaves a setting to the data. A method ignores the settings of the others.

    `distance` is the ring's radius, the height of continuation, or else the cut wavelength, in metres.
    `robust` sets local anomalies aside first; by default only a wavelet method that chooses its own level does.
    """

    method: Method = Method.STATIONARY
    wavelet: str | None = None
    level: int | None = None
    distance: float | None = None
    degree: int | None = None
    robust: bool | None = None

    def checked(self, survey: Survey) -> Settings:
        """Only what the method uses. Raises `InputError` for a setting past its limit."""
        robust = self.method.uses_wavelet and self.level is None if self.robust is None else self.robust
        kept = Settings(self.method, robust=robust or self.method is Method.LOCAL_REGRESSION)
        if self.method is Method.MALLAT:
            pywavelets()
        if self.method.uses_wavelet:
            _check(self.level, 1, most_levels(survey), tr("The level"))
            return replace(kept, wavelet=wavelet_name(self.wavelet) if self.wavelet else None, level=self.level)
        if self.method is Method.POLYNOMIAL:
            _check(self.degree, 0, MOST_DEGREE, tr("The degree"))
            return replace(kept, degree=self.degree)
        _check(self.distance, min(survey.cell_size) / 10, 2 * max(ground_sides(survey)), tr("The distance in metres"))
        return replace(kept, distance=self.distance)


def most_levels(survey: Survey) -> int:
    """The level at which one block covers the survey."""
    return min(max((max(survey.shape) - 1).bit_length(), 1), MOST_LEVELS)


def _check(value: float | None, least: float, most: float, name: str) -> None:
    if value is not None and not least <= value <= most:
        raise InputError(
            tr(
                "{name} is {value:g}, and the limits for this raster are {least:.6g} and {most:.6g}. "
                "Choose a value between them, or leave it unset."
            ).format(name=name, value=value, least=least, most=most)
        )
