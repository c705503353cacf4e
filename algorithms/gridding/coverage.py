"""How far apart the readings are, and which ground they cover."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .readings import Readings

_FIRST_SQUARES = 64  # along the survey's longer side
_WIDEST_GAP = 3.5  # local spacings: two missing lines are bridged
_BORDER = 0.5  # spacings beyond the outermost readings


class Coverage:
    """From triangles between the readings, thinned until they span neighbouring lines instead of lying along one.

    `spacing` is the usual distance between lines or stations. Around each of `nodes`, `gaps` is the usual length of
    the triangles, which is about the line spacing there, or 1.4 station spacings.
    """

    spacing: float

    def __init__(self, readings: Readings, cell: float | None = None, progress: Progress = SILENT) -> None:
        places = Readings(readings.points, readings.values)
        size, count = np.ptp(readings.xy, axis=0).max() / _FIRST_SQUARES, 0
        if _width(readings.xy) <= 1e-6 * size:
            raise _too_narrow()
        while True:
            progress(0)
            self._triangulate(places.averaged(size).xy)
            if self.spacing > 1.8 * size or len(self.nodes) < 1.05 * count:
                break
            size, count = size / 2, len(self.nodes)
        if _width(self.nodes) < 1.3 * np.median(self._lengths):
            raise _too_narrow()
        if cell and 2 * cell < size / 2:
            # Finer cells than the usual spacing needs are a request for the detail of an infill survey.
            spacing = self.spacing
            self._triangulate(places.averaged(max(2 * cell, size / 8)).xy)
            self.spacing = spacing
        self.gaps, self.tree = self._local_gaps(), cKDTree(self.nodes)
        self.usual_gap = float(np.median(self.gaps))
        self._spanned = self._lengths <= _WIDEST_GAP * np.maximum(self.gaps[self._mesh.simplices].min(1), self.spacing)

    def covers(self, xy: np.ndarray) -> np.ndarray:
        """Which places lie between readings."""
        triangle = self._mesh.find_simplex(xy)
        return (triangle >= 0) & self._spanned[triangle]

    @property
    def border(self) -> float:
        """How far a grid reaches beyond the outermost readings."""
        return _BORDER * self.spacing

    @property
    def bounds(self) -> np.ndarray:
        """The south-west and north-east corners of the grid."""
        return np.array([self.nodes.min(axis=0) - self.border, self.nodes.max(axis=0) + self.border])

    def _triangulate(self, nodes: np.ndarray) -> None:
        try:
            self.nodes, self._mesh = nodes, Delaunay(nodes)
        except (RuntimeError, ValueError):  # Qhull's own error has moved between versions of scipy
            raise _too_narrow() from None
        corners = nodes[self._mesh.simplices]
        sides = corners - np.roll(corners, 1, axis=1)
        lengths = np.linalg.norm(sides, axis=2)
        areas = np.abs(sides[:, 0, 0] * sides[:, 1, 1] - sides[:, 0, 1] * sides[:, 1, 0])
        # Slivers along a line and spans across a hole both count for little.
        self._lengths, self._weights = lengths.max(axis=1), np.minimum(areas, np.quantile(areas, 0.75)) + 1e-12
        heights = areas / lengths.min(axis=1)
        order = np.argsort(heights)
        shares = np.cumsum(self._weights[order])
        self.spacing = float(heights[order[np.searchsorted(shares, shares[-1] / 2)]])

    def _local_gaps(self) -> np.ndarray:
        corners, weights = self._mesh.simplices.ravel(), np.repeat(self._weights, 3)
        total = np.bincount(corners, weights, len(self.nodes)) + 1e-30
        # A mean of reciprocals, so that the rim of a hole keeps the gaps of the ground beside it.
        closeness = 1 / self._lengths
        for _ in range(2):
            at_nodes = np.bincount(corners, weights * np.repeat(closeness, 3), len(self.nodes)) / total
            closeness = at_nodes[self._mesh.simplices].mean(axis=1)
        return 1 / np.where(at_nodes > 0, at_nodes, 1 / self.spacing)


def _width(xy: np.ndarray) -> float:
    centred = xy - xy.mean(axis=0)
    return float(np.ptp(centred @ np.linalg.eigh(centred.T @ centred)[1][:, 0]))


def _too_narrow() -> InputError:
    return InputError(
        tr(
            "The readings lie along one or two lines, and a grid needs at least three. Check the columns of x and y, "
            "or use “Analyse traverses or flight lines from a table”."
        )
    )
