"""The peer: Harmonica's Euler deconvolution in a moving window."""

from __future__ import annotations

import warnings

import checkout  # noqa: F401
import numpy as np
from scipy.cluster.hierarchy import fcluster, linkage
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.results.source import Source


def solutions(grid: Grid, index: float, window: int, lift: float) -> np.ndarray:
    """Rows of x, y, depth and its error, from windows a quarter of their side apart, `lift` cells above the survey."""
    import harmonica
    import xarray

    warnings.simplefilter("ignore")
    margin, height = max(grid.values.shape) // 4, lift * grid.cell
    axes = {
        name: (np.arange(size + 2 * margin) - margin) * step
        for name, size, step in zip(("northing", "easting"), grid.values.shape, (grid.dy, grid.dx))
    }
    extended = np.pad(grid.values - grid.values.mean(), margin, "reflect", reflect_type="odd")
    field = harmonica.upward_continuation(xarray.DataArray(extended, axes, tuple(axes)), height)
    filters = (harmonica.derivative_easting, harmonica.derivative_northing, harmonica.derivative_upward)
    inner = np.array([field, *(derivative(field) for derivative in filters)])[:, margin:-margin, margin:-margin]
    stack = np.concatenate([np.meshgrid(grid.x, grid.y), np.full((1, *grid.values.shape), height), inner])
    found = []
    for row in range(0, stack.shape[1] - window, window // 4):
        for col in range(0, stack.shape[2] - window, window // 4):
            part = stack[:, row : row + window, col : col + window]
            euler = harmonica.EulerDeconvolution(max(index, 0.01)).fit(tuple(part[:3]), tuple(part[3:]))
            x, y, up = euler.location_
            if up < 0 and part[0, 0, 0] <= x <= part[0, 0, -1] and part[1, 0, 0] <= y <= part[1, -1, 0]:
                found.append((x, y, -up, euler.covariance_[2, 2] ** 0.5))
    return np.reshape(found, (-1, 4))


def clouds(found: np.ndarray, cell: float, index: float, share: float) -> list[Source]:
    """The best-determined `share` of the solutions, as the median of each cloud of two or more."""
    best = found[np.argsort(found[:, 3] / found[:, 2])[: int(share * len(found))]]
    if len(best) < 2:
        return []
    labels = fcluster(linkage(best[:, :2], "average"), 3 * cell, "distance")
    groups = (best[labels == label] for label in np.unique(labels))
    medians = [(np.median(group, axis=0).tolist(), len(group)) for group in groups if len(group) > 1]
    return [Source(x, y, depth, error, index, "", 0, 0, count) for (x, y, depth, error), count in medians]
