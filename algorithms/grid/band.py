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
_PATCH = 512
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

    @classmethod
    def of(cls, values: np.ndarray) -> Band:
        """Of an array of floats in memory."""
        return cls(lambda window: values[window.slices].astype(float), (values.shape[0], values.shape[1]), values.dtype)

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

    def turned(self, transposed: bool, flipped: bool) -> Band:
        """With rows and columns exchanged, and then upside down, as asked."""
        shape = self.shape[::-1] if transposed else self.shape

        def read(window: Window) -> np.ndarray:
            part = window.flipped(shape[0]) if flipped else window
            values = self.read(Window(part.col0, part.col1, part.row0, part.row1)).T if transposed else self.read(part)
            return np.ascontiguousarray(values[::-1] if flipped else values)

        return replace(self, read=read, shape=shape, is_empty=None)

    @property
    def is_bytes(self) -> bool:
        """Whether it holds whole numbers from 0 to 255, as colours are. Reads a patch from the middle."""
        if self.scale != 1 or self.stored_as == np.uint8:
            return self.scale == 1
        row, col = (size // 2 for size in self.shape)
        values = self.read(Window(row, row, col, col).grown(_PATCH // 2, self.shape))
        values = values[np.isfinite(values) & (values != self.nodata)]
        return bool(values.size and np.array_equal(values, values.round().clip(0, 255)))

    def _is_empty(self, window: Window) -> bool:
        return self.is_empty is not None and self.is_empty(*window.slices)

    def _check_kind(self, progress: Progress) -> None:
        if self.stored_as.kind == "c":
            raise InputError(tr("The band holds complex numbers. Use a band of real field values."))
        if self.stored_as.kind != "u" or self.scale != 1:
            return
        if self.colour in _COLOURS[:3] and self.stored_as.itemsize == 2:
            progress.warn(tr("The band is labelled as a colour. If it is a picture, use the grid of values instead."))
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


def band_of_values(band: Callable[[int], Band], number: int, count: int, progress: Progress = SILENT) -> Band:
    """Band `number` or, if that holds a picture's colours, the one with the values. Raises `InputError` without one."""
    check_band_number(number, count)
    chosen = band(number)
    # Colours stored beside the values share their number type, and are often not labelled.
    labelled = chosen.colour in _COLOURS
    if not ((labelled or (number <= 3 and count in (4, 5))) and chosen.is_bytes):
        return chosen
    valued = [other for other in range(1, count + 1) if not band(other).is_bytes]
    if not labelled and (not valued or valued[0] <= 3):
        return chosen
    if not valued:
        raise picture_error()
    progress.warn(
        tr("Band {band} holds a picture's colours, so band {other} is used.").format(band=number, other=valued[0])
    )
    return band(valued[0])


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
