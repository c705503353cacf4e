"""Discrete wavelets, and the approximation of their stationary transform. Daubechies' need no PyWavelets."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import betainc

from ..grid.grid import Grid
from ..messages import InputError, tr
from ..transform.filters import Filter, filtered
from ..transform.tiling import padded_spectrum

_CANDIDATES = ("db2", "db3", "db4", "db6", "db8", "db10")
_FAMILIES = {"daubechies": "db", "symlet": "sym", "coiflet": "coif"}
# By name, the vanishing moments. A symlet differs from Daubechies' wavelet in phase alone.
_DAUBECHIES = {"haar": 1} | {f"db{n}": n for n in range(1, 39)} | {f"sym{n}": n for n in range(2, 21)}
_OTHERS = re.compile(r"(coif|bior|rbio)[\d.]+|dmey")
_TOLERATED_LOSS = 0.02


def pywavelets() -> Any:
    """The module. Raises `InputError` if it is not installed."""
    try:
        import pywt
    except (ImportError, ValueError):  # the second: built for another numpy
        raise InputError(
            tr(
                "Mallat's transform, and wavelets other than haar, db and sym, need the Python package PyWavelets, "
                "which is missing or does not load. Use the stationary transform with one of those, or install it: "
                "“python -m pip install --no-deps {package}” (on Windows, in the OSGeo4W Shell; on Debian or Ubuntu, "
                "“apt install python3-pywt”), and restart QGIS. Keep --no-deps, or pip may replace QGIS's numpy."
            ).format(package=_fitting_release())
        ) from None
    return pywt


def _fitting_release() -> str:
    """Without its dependencies, pip would also install a release that needs a newer numpy than this one."""
    return "PyWavelets==1.4.1" if np.lib.NumpyVersion(np.__version__) < "1.25.0" else "PyWavelets"


def wavelet_name(text: str) -> str:
    """PyWavelets' name for a discrete wavelet, such as db2 for “Daubechies-2”."""
    name = re.sub(r"[\s_-]", "", text.lower())
    for family, short in _FAMILIES.items():
        name = name.replace(family, short)
    if name not in _DAUBECHIES and not (_OTHERS.fullmatch(name) and name in pywavelets().wavelist(kind="discrete")):
        raise InputError(
            tr(
                "“{name}” is not a discrete wavelet. Use haar, db1 to db38, sym2 to sym20, coif1 to coif17, "
                "bior2.2, rbio2.2 and their kin, or dmey; or leave it empty."
            ).format(name=text)
        )
    return name


@dataclass(frozen=True)
class Stationary(Filter):
    """What `pywt.iswt2` makes of the approximation of `pywt.swt2`, as one filter.

    That needs no particular size and no wrapping. `levels` and `cells` are along rows (y) and columns (x).
    """

    wavelet: str
    levels: tuple[int, int]
    cells: tuple[float, float]
    on_ground = False

    @property
    def reach(self) -> float:
        return max(2**level * cell for level, cell in zip(self.levels, self.cells))

    @property
    def trend(self) -> float:
        return self.reach / 2

    @property
    def ringing(self) -> float:
        return min(min(_length(self.wavelet), 10) * self.reach, 256 * min(self.cells))

    def responses(self, kx: np.ndarray, ky: np.ndarray) -> Iterator[np.ndarray]:
        along_y, along_x = (
            np.prod(_level_gain(self.wavelet, np.multiply.outer(k * cell, 2.0 ** np.arange(level))), -1)
            for k, cell, level in zip((ky, kx), self.cells, self.levels)
        )
        yield along_y.astype(np.float32) * along_x.astype(np.float32)


def _length(wavelet: str) -> int:
    return 2 * _DAUBECHIES[wavelet] if wavelet in _DAUBECHIES else pywavelets().Wavelet(wavelet).dec_len


def _level_gain(wavelet: str, angle: np.ndarray) -> np.ndarray:
    """What one level's analysis and synthesis low-pass filters together do to a wave of `angle` radians a cell.

    With N vanishing moments that is cᴺ Σₖ C(N − 1 + k, k) (1 − c)ᵏ, for c = cos²(angle / 2) and k < N (Daubechies,
    1988), which is the regularised incomplete beta function I(c; N, N).
    """
    if wavelet in _DAUBECHIES:
        return betainc(_DAUBECHIES[wavelet], _DAUBECHIES[wavelet], np.cos(angle / 2) ** 2)
    bank = pywavelets().Wavelet(wavelet)
    taps = np.convolve(bank.dec_lo, bank.rec_lo)  # symmetric, for a bank that reconstructs
    return np.cos(np.multiply.outer(angle, np.arange(len(taps)) - (bank.dec_len - 1))) @ taps / taps.sum()


def fitting_wavelet(
    sample: Grid, background: np.ndarray, levels: tuple[int, int], cells: tuple[float, float]
) -> tuple[str, float]:
    """The shortest Daubechies wavelet whose approximation carries the background, and what it loses of it.

    Short wavelets ring least, and long ones cut most sharply. The loss is a share of the residual.
    """
    valid = sample.valid
    residual = max(float(np.std((sample.values - background)[valid])), 1e-300)
    filters = [Stationary(name, levels, cells) for name in _CANDIDATES]
    spectrum = padded_spectrum(Grid(background, sample.dx, sample.dy), filters[0].reach, filters[0].trend)
    kept = (filtered(spectrum, chosen, (sample.dx, sample.dy)) for chosen in filters)
    losses = np.array([np.std((values - background)[valid]) for values in kept]) / residual
    best = int(np.argmax(losses <= max(_TOLERATED_LOSS, 1.1 * losses.min())))
    return _CANDIDATES[best], float(losses[best])
