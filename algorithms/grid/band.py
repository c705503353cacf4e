"""From the numbers that a raster band stores to field values, whichever library reads them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .dummies import Dummies
from .georeference import Georeference
from .placement import placed
from .survey import Survey
from .window import Window

# Users type a no-data value in decimals, and files hold it in single precision.
_SINGLE_PRECISION = 1.2e-7
_COLOURS = ("red", "green", "blue", "alpha", "palette", "cyan", "magenta", "yellow", "black")


@dataclass(frozen=True)
class Band:
    """`read` gives a new float64 array of stored numbers in the file's row order, with NaN where a mask hides them.

    `colour` is GDAL's colour interpretation in lower case. `nodata` is a stored number. The ranges in `blanked`
    are the user's further no-data, and refer to scaled values. `is_empty` knows rows and columns that the file
    does not store, which are then never read.
    """

    read: Callable[[Window], np.ndarray]
    shape: tuple[int, int]
    stored_as: np.dtype
    colour: str = "gray"
    nodata: float | None = None
    scale: float = 1.0
    offset: float = 0.0
    blanked: Sequence[tuple[float, float]] = ()
    line_spacing: float | None = None
    is_empty: Callable[[slice, slice], bool] | None = None

    def survey(self, georeference: Georeference, has_crs: bool, progress: Progress = SILENT) -> Survey:
        """The band's field values. Raises `InputError` if it holds something else."""
        self._check_kind(progress)
        georeference = placed(georeference, self.shape, has_crs, progress)
        dummies = Dummies(self.stored_as, progress.warn)
        survey = Survey.from_file(lambda window: self._values(window, dummies), self.shape, georeference)
        return replace(
            survey,
            nodata=self.nodata,
            line_spacing=self.line_spacing,
            is_empty=lambda window: self._is_empty(window.flipped(self.shape[0]) if survey.flipped else window),
        )

    def _is_empty(self, window: Window) -> bool:
        return self.is_empty is not None and self.is_empty(*window.slices)

    def _check_kind(self, progress: Progress) -> None:
        if self.stored_as.kind == "c":
            raise InputError(tr("The band holds complex numbers. Use a band of real field values."))
        if self.stored_as.kind != "u" or self.scale != 1:
            return
        if self.colour in _COLOURS and self.stored_as.itemsize <= 2:
            raise picture_error()
        if self.stored_as.itemsize == 1:
            progress.warn(
                tr("The band holds only 256 levels. If it is a grey picture of a map, use the grid of values instead.")
            )

    def _values(self, window: Window, dummies: Dummies) -> np.ndarray:
        if self._is_empty(window):
            return np.full(window.shape, np.nan)
        values = self.read(window)
        if self.nodata is not None and not np.isnan(self.nodata):
            with np.errstate(over="ignore"):
                stored = float(np.float32(self.nodata)) if self.stored_as == np.float32 else self.nodata
            values[values == stored] = np.nan
        for low, high in self.blanked:
            scaled = values * self.scale + self.offset
            low, high = low - abs(low) * _SINGLE_PRECISION, high + abs(high) * _SINGLE_PRECISION
            values[(scaled >= low) & (scaled <= high)] = np.nan
        dummies.blank(values, whole=window.shape == self.shape)
        if (self.scale, self.offset) != (1, 0):
            values *= self.scale
            values += self.offset
        return values


def check_band_number(number: int, count: int) -> None:
    if not 1 <= number <= count:
        raise InputError(
            tr("The raster has no band {band}. Choose one from 1 to {count}.").format(band=number, count=count)
        )


def picture_error() -> InputError:
    return InputError(
        tr(
            "The raster is a coloured picture of a map, not data: its cells hold colours instead of field values. "
            "Use the grid that the picture was made from."
        )
    )
