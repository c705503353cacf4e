"""The one fill–pad–FFT–unpad routine behind every Fourier filter."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import fft

from ..grid.fill import filled
from ..grid.grid import Grid

FADING = -1
"""The `trend` for a padding that holds the border's slope for a few cells, and then sinks to the grid's plane."""

_SLOPE_CELLS, _SINKING_CELLS = 5, 10


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Single-precision real FFT of a grid less its best plane, with holes filled and borders padded.

    `kx` (a row) and `ky` (a column) are wavenumbers in radians per metre; a derivative along x is `1j * kx`.
    The padding follows the data, so `coefficients` belongs to a larger grid with the same first cell.
    `plane` is the value at the origin and the slopes along x and y of the plane that was taken out.
    `width` is the number of padded columns, kept once `below` has dropped wavenumbers.
    """

    coefficients: np.ndarray
    kx: np.ndarray
    ky: np.ndarray
    shape: tuple[int, ...]
    plane: tuple[float, float, float]
    width: int | None = None

    @classmethod
    def of(
        cls, grid: Grid, margin: int | tuple[int, int], multiple: int = 2, trend: int = 0, flat: bool = False
    ) -> Spectrum:
        """Pad by at least `margin` cells a side, to sides that are a multiple of the even number `multiple`.

        The padding continues value and slope, by default those of the very last cells. With `trend` it continues the
        mean slope of at least that many cells, and of more farther out, so that what lies on the border fades away.
        A `flat` grid is known to have no plane, and none is taken out.
        """
        margins = margin if isinstance(margin, tuple) else (margin, margin)
        level, slope_x, slope_y = plane = (0.0, 0.0, 0.0) if flat else best_plane(grid)
        values = grid.values if flat else grid.values - (level + slope_x * grid.x) - slope_y * grid.y[:, None]
        values = filled(values).astype(np.float32)
        for axis, size in enumerate(grid.values.shape):
            total = multiple * fft.next_fast_len(-(-(size + 2 * margins[axis]) // multiple), True)
            values = _wrapped(values, axis, total, trend)
        kx = 2 * np.pi * fft.rfftfreq(values.shape[1], grid.dx).astype(np.float32)
        ky = 2 * np.pi * fft.fftfreq(values.shape[0], grid.dy).astype(np.float32)
        return cls(fft.rfft2(values, workers=-1), kx[None, :], ky[:, None], grid.values.shape, plane)

    @cached_property
    def k(self) -> np.ndarray:
        return np.hypot(self.kx, self.ky)

    def filtered(self, response: np.ndarray) -> np.ndarray:
        """The grid, without its plane, after multiplying its spectrum by `response` (which must give a real field)."""
        rows = fft.ifft(self.coefficients * response, axis=0, workers=-1, overwrite_x=True)[: self.shape[0]]
        return fft.irfft(rows, self.width, axis=1, workers=-1, overwrite_x=True)[:, : self.shape[1]]

    def below(self, limit: float) -> Spectrum:
        """Without the columns where `kx` is over `limit`: faster, for a response that has died away there."""
        kept = slice(max(int(np.searchsorted(self.kx[0], limit)), 2))
        width = self.width or 2 * (self.kx.size - 1)
        return replace(self, coefficients=self.coefficients[:, kept], kx=self.kx[:, kept], width=width)

    def decimated(self, row_step: int, col_step: int) -> Spectrum:
        """The spectrum of every `row_step`-th row and `col_step`-th column, without the wavenumbers they cannot hold.

        Each step must divide half of the `multiple` that the spectrum was made with.
        """
        if row_step == col_step == 1:
            return self
        half = len(self.ky) // row_step // 2
        rows, cols = np.r_[:half, -half:0], slice((self.kx.size - 1) // col_step + 1)
        shape = -(-self.shape[0] // row_step), -(-self.shape[1] // col_step)
        kept = self.coefficients[rows, cols] / np.float32(row_step * col_step)
        return Spectrum(kept, self.kx[:, cols], self.ky[rows], shape, self.plane)


def best_plane(grid: Grid) -> tuple[float, float, float]:
    """Least-squares plane through the data: its value at the origin and its slopes along x and y."""
    valid = grid.valid
    values = np.where(valid, grid.values, 0)
    per_col, per_row = valid.sum(axis=0), valid.sum(axis=1)
    count = max(per_col.sum(), 1)
    mid_x, mid_y, mean = per_col @ grid.x / count, per_row @ grid.y / count, values.sum() / count
    x, y = grid.x - mid_x, grid.y - mid_y
    cross = y @ (valid @ x)
    normal = [[per_col @ x**2, cross], [cross, per_row @ y**2]]
    slope_x, slope_y = np.linalg.lstsq(normal, [values.sum(axis=0) @ x, values.sum(axis=1) @ y], rcond=1e-12)[0]
    return float(mean - slope_x * mid_x - slope_y * mid_y), float(slope_x), float(slope_y)


def _wrapped(values: np.ndarray, axis: int, total: int, trend: int) -> np.ndarray:
    """Extend an axis to `total` cells so that it is periodic: each end is continued and fades into the other."""
    values = np.moveaxis(values, axis, 0)
    extra = total - len(values)
    if extra:
        after, before = _continued(values[::-1], extra, trend), _continued(values, extra, trend)[::-1]
        fade = (np.sin(np.pi / 2 * np.arange(1, extra + 1) / (extra + 1)) ** 2).astype(values.dtype)[:, None]
        if trend:  # flatter at both ends, so that less of the far side comes round
            fade = np.sin(np.pi / 2 * fade) ** 2
        values = np.concatenate([values, after * (1 - fade) + before * fade])
    return np.moveaxis(values, 0, axis)


def _continued(values: np.ndarray, count: int, trend: int) -> np.ndarray:
    """The rows that would precede the first, nearest first.

    They are reflected through its values. With `trend` they are mirrored instead, and tilted to the least-squares
    slope of the rows that lie within the same distance, or of `trend` rows if that is more.
    """
    if trend == FADING:
        far = np.arange(1, count + 1, dtype=values.dtype)[:, None]
        slope = values[0] - values[min(1, len(values) - 1)]
        return (values[0] + slope * far * np.exp(-np.minimum(far / _SLOPE_CELLS, 30))) / np.sqrt(
            1 + (far / _SINKING_CELLS) ** 2
        )
    reach = np.minimum(np.arange(1, count + 1), len(values) - 1)
    if not trend or len(values) == 1:
        return 2 * values[0] - values[reach]
    last = np.maximum(reach, min(trend, len(values) - 1))
    near = np.subtract(values[: last[-1] + 1], values[0], order="C")
    sums = np.stack([near, near * np.arange(len(near), dtype=near.dtype)[:, None]], axis=1)
    for earlier, row in zip(sums, sums[1:]):  # many times faster than cumsum along this axis
        row += earlier
    moments = sums[last, 1] - sums[last, 0] * (last / 2).astype(near.dtype)[:, None]
    return values[reach] - moments * (24.0 * reach / last / (last + 1) / (last + 2)).astype(near.dtype)[:, None]
