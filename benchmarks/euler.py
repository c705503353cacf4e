"""The peer: Euler deconvolution in a moving window, solved for every cell at once by running sums."""

from __future__ import annotations

from collections.abc import Sequence

import checkout  # noqa: F401
import numpy as np
from scipy import fft, ndimage
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.results.source import Source


def solutions(grid: Grid, indices: Sequence[float], window: int, lift: float = 0) -> np.ndarray:
    """By index, row and column: x, y, the depth and its error, from the field `lift` cells above the survey.

    Euler's equation is (x − x₀)·∂T/∂x + (y − y₀)·∂T/∂y + z·∂T/∂h = −N·T + b, with h up. Taking each window's means
    out removes b, and leaves three unknowns, which Cramer's rule gives.
    """
    height, (field, *slopes) = lift * grid.cell, _derivatives(grid, lift * grid.cell)
    terms = [*slopes, grid.x * slopes[0] + grid.y[:, None] * slopes[1], field]
    means = [ndimage.uniform_filter(term, window) for term in terms]

    def covariance(i: int, j: int) -> np.ndarray:
        return ndimage.uniform_filter(terms[i] * terms[j], window) - means[i] * means[j]

    table = {(i, j): covariance(i, j) for i in range(5) for j in range(i, 5)}
    normal = np.array([[table[min(i, j), max(i, j)] for j in range(3)] for i in range(3)])
    inverse = np.array([np.cross(normal[i - 2], normal[i - 1], axis=0) for i in range(3)])
    inverse /= (inverse[0] * normal[0]).sum(axis=0) + 1e-300
    results = []
    for index in indices:
        right = np.array([table[i, 3] + index * table[i, 4] for i in range(3)])
        x, y, up = place = (inverse * right).sum(axis=1)
        left = table[3, 3] + 2 * index * table[3, 4] + index**2 * table[4, 4] - (place * right).sum(axis=0)
        results.append(np.stack([x, y, -up - height, np.sqrt(np.abs(left * inverse[2, 2]) / (window**2 - 4))], axis=-1))
    return np.array(results)


def clouds(grid: Grid, found: np.ndarray, window: int, index: float, share: float) -> list[Source]:
    """Of one index's solutions that lie under their windows, the best-determined `share`.

    Where a square of three cells holds more than those around it, and at least `window`, their median is a point.
    """
    own = np.maximum(np.abs(found[..., 0] - grid.x) / grid.dx, np.abs(found[..., 1] - grid.y[:, None]) / grid.dy)
    found = found[(own < window / 2) & (found[..., 2] > 0)]
    best = found[np.argsort(found[:, 3] / found[:, 2])[: int(share * len(found))]]
    if not len(best):
        return []
    counts = np.zeros(grid.values.shape)
    cells = tuple(
        np.rint(best[:, i] / d).astype(int).clip(0, n - 1) for i, d, n in zip((1, 0), (grid.dy, grid.dx), counts.shape)
    )
    np.add.at(counts, cells, 1)
    crowd = np.rint(9 * ndimage.uniform_filter(counts, 3)) + 1e-3 * ndimage.gaussian_filter(counts, 1.5)
    peaks = np.argwhere((crowd == ndimage.maximum_filter(crowd, 5)) & (crowd >= window))
    sources = []
    for row, col in peaks:
        members = best[(np.abs(cells[0] - row) <= 1) & (np.abs(cells[1] - col) <= 1)]
        x, y, depth, error = np.median(members, axis=0).tolist()
        sources.append(Source(x, y, depth, error, index, "", 0, 0, len(members)))
    return sources


def _derivatives(grid: Grid, height: float) -> list[np.ndarray]:
    """The field at a height, and its slopes east, north and up."""
    rows, cols = grid.values.shape
    margin = min(48, rows - 1, cols - 1)
    padding = [(margin, fft.next_fast_len(size + 2 * margin, True) - size - margin) for size in (rows, cols)]
    padded = np.pad(np.nan_to_num(grid.values - np.nanmean(grid.values)), padding, "linear_ramp")
    kx, ky = 2 * np.pi * fft.rfftfreq(padded.shape[1], grid.dx), 2 * np.pi * fft.fftfreq(len(padded), grid.dy)[:, None]
    k = np.hypot(kx, ky)
    lifted = fft.rfft2(padded) * np.exp(-k * height)
    inner = np.s_[margin : margin + rows, margin : margin + cols]
    return [fft.irfft2(lifted * response, padded.shape)[inner] for response in (1, 1j * kx, 1j * ky, -k)]
