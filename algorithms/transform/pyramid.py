"""A grid's spectrum at every octave, so that coarse scales are worked on at coarse cells."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import fft, ndimage

from ..grid.grid import Grid
from .spectrum import Spectrum

LARGEST_STEP = 16
_MARGIN = 32
_FLAT = 0.75  # the share of the wavenumbers that the taper leaves alone


@dataclass(frozen=True, eq=False)
class Octave:
    """Samples at x = x0 + column·dx and y = y0 + row·dy, with the real FFT of the padded grid behind them.

    `first` is the first sample's row and column on a lattice that all parts of one survey share.
    """

    coefficients: np.ndarray
    kx: np.ndarray
    ky: np.ndarray
    valid: np.ndarray
    x0: float
    y0: float
    dx: float
    dy: float
    first: tuple[int, int]

    @cached_property
    def k(self) -> np.ndarray:
        return np.sqrt(self.kx * self.kx + self.ky * self.ky)

    @cached_property
    def taper(self) -> np.ndarray:
        """Falls to 0 at the shortest waves. A filter that is cut off there rings across the whole survey."""
        beyond = (
            np.clip((np.abs(k) * d / np.pi - _FLAT) / (1 - _FLAT), 0, 1)
            for k, d in ((self.kx, self.dx), (self.ky, self.dy))
        )
        across, down = (np.cos(np.pi / 2 * share).astype(np.float32) ** 2 for share in beyond)
        return np.maximum(across * down, np.float32(1e-6))

    def lift(self, height: float) -> np.ndarray:
        """The response of upward continuation, tapered. It is capped: denormal numbers make FFTs many times slower."""
        return np.exp(np.maximum(self.k * np.float32(-height), np.float32(-30))) * self.taper

    def image(self, coefficients: np.ndarray) -> np.ndarray:
        """The samples of a real field, from coefficients like the octave's own, which are overwritten."""
        rows = fft.ifft(coefficients, axis=0, overwrite_x=True)[: self.valid.shape[0]]
        return fft.irfft(rows, axis=1, overwrite_x=True)[:, : self.valid.shape[1]]

    def at(self, image: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Bilinear values of an image of the samples."""
        return ndimage.map_coordinates(image, self.cells(x, y), order=1, mode="nearest")

    def cells(self, x: np.ndarray, y: np.ndarray) -> list[np.ndarray]:
        return [(y - self.y0) / self.dy, (x - self.x0) / self.dx]

    def places(self, rows: np.ndarray, cols: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return self.x0 + cols * self.dx, self.y0 + rows * self.dy


class Pyramid:
    """`origin` is the row and column of the grid's first cell on the survey's lattice."""

    def __init__(self, grid: Grid, origin: tuple[int, int] = (0, 0)) -> None:
        self.grid, self._origin, self._valid = grid, origin, grid.valid
        self._spectrum = Spectrum.of(grid, _MARGIN, 2 * LARGEST_STEP, trend=6)
        self._octaves: dict[tuple[int, int], Octave] = {}

    def octave(self, spacing: float) -> Octave:
        """The coarsest octave whose samples are at most about `spacing` apart."""
        grid = self.grid
        rows, cols = (min(2 ** max(int(np.log2(spacing / d) + 0.2), 0), LARGEST_STEP) for d in (grid.dy, grid.dx))
        if (rows, cols) not in self._octaves:
            self._octaves[rows, cols] = self._decimated(rows, cols)
        return self._octaves[rows, cols]

    def _decimated(self, rows: int, cols: int) -> Octave:
        grid, part = self.grid, self._spectrum.decimated(rows, cols)
        row, col = -self._origin[0] % rows, -self._origin[1] % cols
        x0, y0, coefficients = col * grid.dx, row * grid.dy, part.coefficients
        if row or col:
            coefficients = coefficients * np.exp(part.kx * np.complex64(1j * x0))
            coefficients *= np.exp(part.ky * np.complex64(1j * y0))
        first = (self._origin[0] + row) // rows, (self._origin[1] + col) // cols
        valid = self._valid[row::rows, col::cols]
        return Octave(coefficients, part.kx, part.ky, valid, x0, y0, grid.dx * cols, grid.dy * rows, first)
