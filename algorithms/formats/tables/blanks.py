"""Numbers that stand for "no reading" in a column that does not say so."""

from __future__ import annotations

import re

import numpy as np

_IMPOSSIBLE = 1e15
_SUSPECT = re.compile(r"-9{3,}(\.9+|\.25)?|9{4,}(\.9+)?|-8{5,}|-10{10}|-?3276[78]|65535|-?214748364[78]")
_NEIGHBOURS = 10
_APART, _HEAPED = 20, 10


def dummies(values: np.ndarray) -> list[float]:
    """Values such as −9999.99. They could be readings, so each must stand apart from the rest, or be heaped up."""
    distinct, counts = np.unique(values[np.isfinite(values)], return_counts=True)
    size = np.abs(distinct)
    with np.errstate(divide="ignore", invalid="ignore"):
        nearly_round = np.abs(np.log10(size) - np.round(np.log10(size))) < 1e-3
    maybe = np.flatnonzero((size >= 999) & (nearly_round | np.isin(size, (88888, 32767, 32768, 65535)) | (size > 2e9)))
    suspect = size >= _IMPOSSIBLE

    suspect[[i for i in maybe if _SUSPECT.fullmatch(f"{distinct[i]:.{_digits(distinct[i])}g}")]] = True
    rest, repeats = distinct[~suspect], counts[~suspect]
    found = []
    for value, count in zip(distinct[suspect], counts[suspect]):
        at = int(np.searchsorted(rest, value))
        near = slice(max(at - _NEIGHBOURS, 0), at + _NEIGHBOURS)
        if abs(value) < _IMPOSSIBLE and len(rest) > 1:
            apart = np.abs(rest[near] - value).min() > _APART * np.median(np.diff(rest[near]))
            if not apart and count < max(_HEAPED * np.median(repeats[near]), 3):
                continue
        found.append(float(value))
    return found


def _digits(value: float) -> int:
    """As many as were meant: single precision turns −9999.99 into −9999.990234."""
    return 7 if np.float32(value) == value and abs(value) < 1e6 else 12
