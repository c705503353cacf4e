"""The publications' separable 2-D transform."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..grid.grid import Grid
from .filters import Filter, parts_of
from .tiling import padded_spectrum
from .wavelets import Wavelet


@dataclass(frozen=True)
class Separable(Filter):
    """W(b, a) = (1/a) ∬ f(x, y) ψ*((x − bx)/a) ψ*((y − by)/a) dx dy, times a^−normalisation, all in metres.

    Its parts are the real and the imaginary part. It is not invariant under rotation, and blind to a feature that
    runs exactly along a row or a column.
    """

    wavelet: Wavelet
    scale: float
    normalisation: float = 0.0

    @property
    def reach(self) -> float:
        return self.scale

    @property
    def limit(self) -> float:
        return 20 / self.scale

    def responses(self, kx: np.ndarray, ky: np.ndarray) -> Iterator[np.ndarray]:
        (real_x, imaginary_x), (real_y, imaginary_y) = self._halves(kx), self._halves(ky)
        weight = float(self.scale ** (1 - self.normalisation))
        along_y = weight * np.hstack([real_y, imaginary_y])
        yield along_y @ np.vstack([real_x, -imaginary_x])
        yield along_y @ np.vstack([imaginary_x, real_x])

    def _halves(self, k: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The responses that give the real and the imaginary part of the 1-D transform."""
        omega = self.scale * k.astype(float)
        ahead, back = np.conj(self.wavelet.spectrum(omega)), self.wavelet.spectrum(-omega)
        return ((ahead + back) / 2).astype(np.complex64), ((ahead - back) / 2j).astype(np.complex64)


def separable_transform(
    grid: Grid, wavelet: Wavelet, scales: Sequence[float], normalisation: float = 0.0
) -> Iterator[np.ndarray]:
    """The complex coefficients of `Separable` at each scale (in metres) in turn; NaN where the grid has no data."""
    spectrum = padded_spectrum(grid, max(scales))
    for scale in scales:
        real, imaginary = parts_of(spectrum, Separable(wavelet, float(scale), normalisation))
        yield np.where(grid.valid, real + 1j * imaginary, np.nan)
