"""Many lines as one table of vertices, so that work along them is done on whole arrays."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from scipy import sparse

from ..rows import Rows

C = TypeVar("C", bound="Courses")


@dataclass(frozen=True, eq=False)
class Courses(Rows):
    """Vertices in order along each line. `line` counts from 0 without gaps.

    `size` is the length by which distances along the line are judged: the scale that found it, and later its depth.
    """

    line: np.ndarray
    x: np.ndarray
    y: np.ndarray
    size: np.ndarray

    @cached_property
    def starts(self) -> np.ndarray:
        return np.flatnonzero(np.diff(self.line, prepend=-1))

    @cached_property
    def ends(self) -> np.ndarray:
        """The last vertex of each line."""
        return np.flatnonzero(np.diff(self.line, append=-1))

    @cached_property
    def neighbours(self) -> tuple[np.ndarray, np.ndarray]:
        """The vertex before and the one after; a line's end is its own."""
        index = np.arange(len(self))
        return np.maximum(index - 1, self.starts[self.line]), np.minimum(index + 1, self.ends[self.line])

    @cached_property
    def steps(self) -> np.ndarray:
        """The distance from the vertex before."""
        before = self.neighbours[0]
        return np.hypot(self.x - self.x[before], self.y - self.y[before])

    @cached_property
    def shares(self) -> np.ndarray:
        """The length of line that each vertex stands for."""
        after = self.neighbours[1]
        return (self.steps + np.hypot(self.x - self.x[after], self.y - self.y[after])) / 2

    @cached_property
    def run(self) -> np.ndarray:
        """Distance from the line's start, in sizes."""
        total = np.cumsum(2 * self.steps / (self.size + self.size[self.neighbours[0]]))
        return total - total[self.starts][self.line]

    @cached_property
    def heading(self) -> np.ndarray:
        """The direction of travel, anticlockwise from x."""
        before, after = self.neighbours
        return np.arctan2(self.y[after] - self.y[before], self.x[after] - self.x[before])

    def total(self, values: np.ndarray | float) -> np.ndarray:
        """For each line, the integral of values along it, in sizes."""
        return np.bincount(self.line, values * self.shares / self.size)

    def mean(self, values: np.ndarray) -> np.ndarray:
        return self.total(values) / np.maximum(self.total(1), 1e-12)

    def _window(self, sigma: float) -> sparse.csr_matrix:
        """Gaussian weights that add up to 1, over `sigma` sizes along the line: a row for each vertex."""
        place = self.run + (self.run.max(initial=0) + 6 * sigma) * self.line
        first, last = np.searchsorted(place, place - 2.5 * sigma), np.searchsorted(place, place + 2.5 * sigma)
        bounds = np.append(0, np.cumsum(last - first))
        others = np.arange(bounds[-1]) + np.repeat(first - bounds[:-1], last - first)
        away = ((place[others] - np.repeat(place, last - first)) / sigma).astype(np.float32)
        weights = np.exp(-0.5 * away * away).astype(float)
        weights /= np.repeat(np.add.reduceat(weights, bounds[:-1]), last - first)
        return sparse.csr_matrix((weights, others, bounds), (len(self), len(self)))

    def smoothed(self, values: np.ndarray, sigma: float) -> np.ndarray:
        """Running means along the first axis."""
        if not len(self):
            return values
        if sigma not in self._windows:
            self._windows[sigma] = self._window(sigma)
        return (self._windows[sigma] @ values.reshape(len(self), -1)).reshape(values.shape)

    @cached_property
    def _windows(self) -> dict[float, sparse.csr_matrix]:
        return {}

    def straightened(self: C, sigma: float, weights: np.ndarray | float = 1.0) -> C:
        """With the positions of a running straight-line fit, which leaves the ends in place."""
        run = self.run
        terms = np.c_[np.ones(len(self)), run, run * run, self.x, self.y, run * self.x, run * self.y].T * weights
        total, *sums = self.smoothed(terms.T, sigma).T
        mean, square, x, y, run_x, run_y = sums / total
        lever = (run - mean) / (square - mean * mean + 0.01 * sigma**2)
        return replace(self, x=x + lever * (run_x - mean * x), y=y + lever * (run_y - mean * y))

    def where(self: C, kept: np.ndarray, fewest: int = 2) -> C:
        """The stretches of at least `fewest` kept vertices, each a line of its own."""
        fresh = ~kept[self.neighbours[0]]
        fresh[self.starts] = True
        stretch = np.cumsum(fresh & kept)
        kept = kept & (np.bincount(stretch, kept)[stretch] >= fewest)
        return replace(self[kept], line=np.unique(stretch[kept], return_inverse=True)[1])

    def resampled(self: C, spacing: float, least: float = 0) -> C:
        """With evenly spaced vertices, at most `spacing` sizes apart unless that is under the length `least`."""
        if not len(self):
            return self
        place = np.cumsum(self.steps / np.maximum(spacing * self.size, least) + (self.steps == 0))
        first, span = place[self.starts], place[self.ends] - place[self.starts]
        counts = np.ceil(span).astype(int) + 1
        line = np.repeat(np.arange(len(counts)), counts)
        share = (np.arange(len(line)) - (np.cumsum(counts) - counts)[line]) / np.maximum(counts - 1, 1)[line]
        at = np.interp(first[line] + share * span[line], place, np.arange(len(self)))
        before = np.clip(at.astype(int), self.starts[line], self.ends[line])
        after, part = self.neighbours[1][before], at - before
        columns: dict[str, Any] = {field.name: getattr(self, field.name) for field in fields(self)}
        mixed = {name: values[before] + part * (values[after] - values[before]) for name, values in columns.items()}
        return replace(self, **{**mixed, "line": line})
