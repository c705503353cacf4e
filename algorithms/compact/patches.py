"""Square pieces of a grid around many sources, in a basis where noise and geology are nearly uncorrelated."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy.linalg import block_diag

from ..matrices import inverted
from ..rows import Rows
from ..transform.basis import smooth_to_rough
from ..transform.ground import Ground, gridding_response

TINY, SMALL, LARGE = 16, 20, 32
"""Samples along a side: for a first look, for a point, and for a body with a shape."""
REACH = 3.3
"""Depths from a body to its patch's edge."""
GRID_ERROR = 0.04
"""The share by which a grid of flight lines is off even in its long waves."""

_RING_SIZE = 10
_FLOOR = 1e-4  # of the largest coefficient: no data are trusted beyond it
_STRIPED = 2.5  # power along an axis, over the ring's, at which it is taken for stripes


@dataclass(frozen=True, eq=False)
class Patches(Rows):
    """`data` has the coefficients of block means, `spacing` apart, at `x`, `y` and the elevation `sensor`.

    Data and models go through the same `project`, so holes, borders and sampling bias no fit. Detail beyond the
    coefficient `finest` is trusted no more than that is. `doubt` is the variance that gridding adds to each.
    """

    x: np.ndarray
    y: np.ndarray
    sensor: np.ndarray
    valid: np.ndarray
    coverage: np.ndarray
    spacing: np.ndarray
    data: np.ndarray
    finest: np.ndarray
    doubt: np.ndarray
    ground: Ground
    response: np.ndarray | None = None

    @property
    def side(self) -> int:
        return self.valid.shape[-1]

    @property
    def k(self) -> np.ndarray:
        """Each coefficient's wavenumber per sample."""
        return _spectral(self.side).k

    def trusting(self, wavenumber: np.ndarray) -> Patches:
        """Up to a wavenumber only. Real bodies have detail that no simple model has, and grids smooth it away."""
        first = self.side + 1
        diagonal = np.searchsorted(self.k[first::first][:-1], wavenumber * self.spacing)
        return replace(self, finest=first * (1 + diagonal))

    def gridded(self) -> Patches:
        """With models blurred as by interpolation between the flight lines."""
        return replace(self, response=self.kept_by_gridding()[:, None])

    def kept_by_gridding(self) -> np.ndarray:
        """The share of each coefficient that such interpolation keeps. An unknown heading may be any."""
        middle = self.side // 2
        spacing, heading = self.ground.flights.at(self.x[:, middle, middle], self.y[:, middle, middle])
        down, along = (np.nan_to_num(part(heading), nan=0.8) * spacing / self.spacing for part in (np.sin, np.cos))
        rows, cols = (np.outer(steps, smooth_to_rough(self.side)[1]).astype(np.float32) ** 2 for steps in (down, along))
        return gridding_response(np.sqrt(rows[:, :, None] + cols[:, None])).reshape(len(self), -1)

    def project(self, images: np.ndarray) -> np.ndarray:
        """From (image, patch, row, column) to (patch, image, coefficient), with holes bridged and planes removed."""
        gappy = self.coverage < 1
        if gappy.any():
            images = np.array(images)
            images[:, gappy] = _bridged(images[:, gappy], self.valid[gappy])
        basis = smooth_to_rough(self.side)[0].astype(images.dtype)
        result = basis.T @ images.swapaxes(0, 1) @ basis
        result[..., 0, :2] = result[..., 1, 0] = 0
        result = result.reshape(*result.shape[:2], self.side**2)
        return result if self.response is None else result * self.response

    def image(self, coefficients: np.ndarray) -> np.ndarray:
        """The inverse of `project`, for one image on each patch."""
        basis = smooth_to_rough(self.side)[0].astype(coefficients.dtype)
        return basis @ coefficients.reshape(self.valid.shape) @ basis.T

    def blurred(self, images: np.ndarray, sigma: float) -> np.ndarray:
        """Gaussian means over `sigma` samples, where there are data."""
        order = np.arange(self.side, dtype=np.float32)
        kernel = np.exp(-0.5 * np.minimum(((order[:, None] - order) / np.float32(sigma)) ** 2, 40))
        return kernel @ images @ kernel * self.valid

    def variance(self, leftover: np.ndarray) -> np.ndarray:
        """The variance of each coefficient, judged from what a fit leaves over.

        It depends on the wavenumber and never grows with it, except that stripes may raise it along the two axes.
        """
        spectral, power = _spectral(self.side), leftover * leftover
        floor = (_FLOOR * np.abs(self.data).max(axis=1, keepdims=True)) ** 2 + np.float32(1e-20)
        rings = np.maximum.accumulate((power[:, None] @ spectral.means)[:, 0, ::-1], axis=1)[:, ::-1] + floor
        result = np.exp(np.log(rings)[:, None] @ spectral.between)[:, 0]
        result = np.maximum(result, np.take_along_axis(result, self.finest[:, None], 1))
        ratio = (power[:, spectral.axes] / result[:, spectral.axes]) @ spectral.along_axes
        result[:, spectral.axes] *= np.maximum(ratio * np.minimum(ratio - (_STRIPED - 1), 1), 1)
        return result + self.doubt


class Cutter:
    """Cuts patches from a field on the ground's cells, through running sums: any block size costs the same."""

    def __init__(self, values: np.ndarray, ground: Ground) -> None:
        self.ground, valid = ground, np.isfinite(values)
        self._sums = _running(np.where(valid, values, 0))
        self._counts = None if valid.all() else _running(valid.astype(np.int32))

    def cut(self, x: np.ndarray, y: np.ndarray, reach: np.ndarray, side: int) -> Patches:
        """Patches that reach about so far from each place. At the border they move inward."""
        grid, axes = self.ground.grid, []
        for size, cell, centre in zip(grid.values.shape, (grid.dy, grid.dx), (y, x)):
            step = np.clip(np.rint(np.maximum(2 * reach / side, 1) / cell), 1, max(size // side, 1)).astype(int)
            first = np.rint(centre / cell - (side * step - 1) / 2).astype(int)
            edges = np.clip(first, 0, np.maximum(size - side * step, 0))[:, None] + step[:, None] * np.arange(side + 1)
            centres = ((edges[:, 1:] + edges[:, :-1] - 1) * (cell / 2)).astype(np.float32)
            axes.append((np.minimum(edges, size), step, centres))
        (rows, row_step, ys), (cols, col_step, xs) = axes

        def blocks(table: np.ndarray) -> np.ndarray:
            return np.diff(np.diff(table[rows[:, :, None], cols[:, None]], axis=1), axis=2)

        count = np.diff(rows)[:, :, None] * np.diff(cols)[:, None] if self._counts is None else blocks(self._counts)
        # Scattered gaps leave a block's mean near its centre; an outline does not.
        valid = count >= np.maximum(0.8 * np.quantile(count.reshape(len(x), side**2), 0.7, axis=1), 1)[:, None, None]
        # Whole arrays, because numpy broadcasts slowly over short rows.
        xs, ys = (np.array(axis) for axis in np.broadcast_arrays(xs[:, None], ys[:, :, None]))
        spacing = np.maximum(row_step * grid.dy, col_step * grid.dx)
        coverage, finest = valid.mean(axis=(1, 2)), np.full(len(x), side**2 - 1)
        patches = Patches(
            xs,
            ys,
            self.ground.sensor(xs, ys),
            valid,
            coverage,
            spacing,
            x,
            finest,
            np.zeros((len(x), 1), np.float32),
            self.ground,
        )
        blur = (_blur(side, row_step)[:, :, None] * _blur(side, col_step)[:, None]).reshape(len(x), side**2)
        data = patches.project((blocks(self._sums) / np.maximum(count, 1))[None])[:, 0] / blur
        patches = replace(patches, data=data.astype(np.float32))
        if not self.ground.flights.spacing.any():
            return patches
        # Gridders differ in how much they keep, and fold the rest onto longer waves.
        share = (1 - patches.kept_by_gridding()) ** 2 + np.float32(GRID_ERROR**2)
        share *= self.ground.flights.at(x, y)[0][:, None] > 0
        return replace(patches, doubt=patches.variance(patches.data) * share)


def _running(values: np.ndarray) -> np.ndarray:
    table = np.zeros(np.add(values.shape, 1), values.dtype)
    np.cumsum(values, axis=1, out=table[1:, 1:])
    for earlier, row in zip(table, table[1:]):  # many times faster than cumsum along this axis
        row += earlier
    return table


def _blur(side: int, step: np.ndarray) -> np.ndarray:
    """Response of a mean over `step` cells."""
    cycles = smooth_to_rough(side)[1] / (2 * np.pi)
    return np.sinc(cycles) / np.sinc(cycles / step[:, None])


def _bridged(images: np.ndarray, valid: np.ndarray) -> np.ndarray:
    """Images less their best plane, with each hole filled by a mean of the nearest data."""
    side, mask = valid.shape[-1], valid.astype(images.dtype)
    order = np.arange(side, dtype=images.dtype)
    terms = np.stack(np.broadcast_arrays(np.ones_like(order), order[:, None] / side, order / side)).reshape(3, -1)
    seen = terms * mask.reshape(len(mask), 1, -1)
    solver = inverted(seen @ terms.T + np.eye(3, dtype=images.dtype) * 1e-6) @ seen
    flat = images.swapaxes(0, 1).reshape(len(mask), len(images), -1)
    level = (flat - flat @ solver.swapaxes(1, 2) @ terms).reshape(len(mask), -1, side, side).swapaxes(0, 1) * mask
    kernel = (1 + (order[:, None] - order) ** 2) ** -2
    return np.where(valid, level, kernel @ level @ kernel / (kernel @ mask @ kernel + 1e-20))


@dataclass(frozen=True)
class _Spectral:
    """`means` averages coefficients in rings of wavenumber, and `between` interpolates back between the rings.

    `axes` are the coefficients on the two axes, which no ring holds, and `along_axes` gives their running means.
    """

    k: np.ndarray
    means: np.ndarray
    between: np.ndarray
    axes: np.ndarray
    along_axes: np.ndarray


@lru_cache(maxsize=4)
def _spectral(side: int) -> _Spectral:
    k = np.hypot(smooth_to_rough(side)[1][:, None], smooth_to_rough(side)[1])
    order = np.argsort(k[1:, 1:], axis=None, kind="stable")
    # Rings of equal width hold 1, 3, 5 … times as many coefficients as the first.
    inner = np.empty(order.size, int)
    inner[order] = np.minimum(np.sqrt(np.arange(order.size) / _RING_SIZE), int(np.sqrt(order.size / _RING_SIZE)) - 1)
    rings = np.pad(inner.reshape(side - 1, side - 1) + 1, [(1, 0), (1, 0)]).ravel()
    means = (rings[:, None] == np.arange(1, rings.max() + 1)) / np.bincount(rings)[1:]
    centres = np.append(0, k.ravel() @ means)
    between = np.array([np.interp(k.ravel(), centres, unit) for unit in np.eye(len(centres))])
    # Red backgrounds keep rising inside the first ring.
    between[1] += 2.5 * between[0]
    between[2] -= 1.5 * between[0]
    running = (np.abs(np.subtract.outer(range(1, side), range(1, side))) <= 2) / 5
    k, means, between, along = (
        a.astype(np.float32) for a in (k.ravel(), means, between[1:], block_diag(running, running))
    )
    return _Spectral(k, means, between, np.r_[1:side, side : side * side : side], along)
