"""Marks for "no data" that a file uses without declaring them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..messages import tr

# No field reaches this in any unit. Geosoft's -1e32, Surfer's 1.70141e38 and netCDF's fill values all lie beyond.
_IMPOSSIBLE = 1e15
# These could be measurements, so each must first stand out from the cells around it.
_NINES = (999.0, 9999.0, 99999.0, 999999.0, 9999999.0, 99999999.0, 999999999.0)
_SUSPECTS = (
    *(-nines for nines in _NINES),
    *_NINES[1:],
    *(-999.25, -999.9, -999.99, -9999.9, -9999.99, -99999.9, -99999.99, -88888.0, -1e10),
    *(-32768.0, -32767.0, 32767.0, 65535.0, -2147483648.0, -2147483647.0, 2147483647.0, 4294967295.0),
)
_CLIFF = 10
_ENOUGH_CELLS = 64


class Dummies:
    """Blanks the dummies in each window it is given. It needs no pass over the raster, and remembers what it finds."""

    def __init__(self, stored_as: np.dtype, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._suspects = np.array(_SUSPECTS, stored_as if stored_as == np.float32 else float).astype(float)
        self._found: set[float] = set()

    def blank(self, values: np.ndarray, whole: bool = True) -> None:
        """Set the dummies and infinities among float64 `values` to NaN. `whole` says that they are all there are."""
        lowest, highest = extremes(values)
        if max(-lowest, highest) >= _IMPOSSIBLE:
            impossible = np.abs(values) >= _IMPOSSIBLE
            self._note(values.flat[impossible.argmax()], impossible, whole)
            values[impossible] = np.nan
            lowest, highest = extremes(values)
        suspects = self._suspects[(lowest <= self._suspects) & (self._suspects <= highest)]
        for suspect in sorted(suspects, key=abs, reverse=True):
            marked = values == suspect
            if marked.any() and (suspect in self._found or _stands_out(values, marked)):
                self._note(suspect, marked, whole)
                values[marked] = np.nan
        if 0 in (lowest, highest) and (0 in self._found or _is_padded_with_zeros(values)):
            self._note(0, values == 0, whole)
            values[values == 0] = np.nan

    def _note(self, dummy: float, cells: np.ndarray, whole: bool) -> None:
        if dummy not in self._found and len(self._found) < len(_SUSPECTS):
            self._found.add(dummy)
            self._warn(dummy_warning(dummy, np.count_nonzero(cells), whole))


def dummy_warning(value: float, count: int, whole: bool) -> str:
    return tr("The value {value} is taken as no-data, although the file does not declare it: {cells}.").format(
        value=f"{value:.7g}", cells=how_many(count, whole)
    )


def how_many(count: int, whole: bool) -> str:
    """A count of cells, in all of a raster or only in the part that has been read."""
    return (tr("{count} cells") if whole else tr("at least {count} cells")).format(count=count)


def extremes(values: np.ndarray) -> tuple[float, float]:
    """The least and the greatest value that is not NaN; (inf, -inf) if there is none."""
    return np.fmin.reduce(values, None, initial=np.inf), np.fmax.reduce(values, None, initial=-np.inf)


def _stands_out(values: np.ndarray, marked: np.ndarray) -> bool:
    """Whether the field meets the marked cells in a cliff, where a measured value would continue its slope."""
    jumps, slopes = [], []
    for turn in range(4):
        turned, mark = np.rot90(values, turn), np.rot90(marked, turn)
        rows, cols = np.nonzero(mark[:, :-2] & ~mark[:, 1:-1] & ~mark[:, 2:])
        jumps.append(turned[rows, cols + 1] - turned[rows, cols])
        slopes.append(turned[rows, cols + 2] - turned[rows, cols + 1])
    jump, slope = np.abs(np.concatenate(jumps)), np.abs(np.concatenate(slopes))
    known = np.isfinite(slope)
    if not known.any():
        return bool(marked.sum() >= np.isfinite(values).sum() / 2)
    # The slope of whole numbers can be 0 where the field is not flat.
    return bool(np.median(jump[known]) > _CLIFF * (np.mean(slope[known]) + 1))


def _is_padded_with_zeros(values: np.ndarray) -> bool:
    """Zero is a dummy only beside data that stay far from it, as a total field does."""
    rest = np.abs(values[np.abs(values) > 0])
    return bool(rest.size >= _ENOUGH_CELLS and 0 < 5 * np.ptp(rest) < rest.min())
