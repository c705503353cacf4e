"""The readings of several lines around a place on one of them, as a patch that a fit can use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..fit.patches import SAMPLES_PER_DEPTH, Patches
from .lines import Traverse

PARALLEL = np.cos(np.radians(15))

_BLOCKS = 28  # along each line
_FEWEST_LINES, _MOST_LINES = 4, 13
_HALF_WIDTH = 3.5  # depths
# In depths. Lines farther apart miss how a real body winds and swells between them, and a fit to them all would blur
# it as a grid does.
_WIDEST_SPACING = 1.8
_LEAST_KNOWN = 0.6


@dataclass(frozen=True, eq=False)
class Swath:
    """Lines that run side by side, in metres from `place`: x along `heading`, and y to the left of it.

    `beside` holds the y at which each line passes, in rising order.
    """

    lines: Sequence[Traverse]
    beside: np.ndarray
    place: np.ndarray
    heading: np.ndarray
    metres: np.ndarray

    def resolves(self, y: float, depth: float) -> bool:
        """Whether there are enough lines around `y`, close enough together, for a source of this depth."""
        chosen = self._chosen(y, depth)
        return len(chosen) >= _FEWEST_LINES and bool(np.diff(self.beside[chosen]).mean() <= _WIDEST_SPACING * depth)

    def patch(self, y: float, depth: float) -> Patches | None:
        """Around x = 0 and `y`, for a source of this depth; None if the lines cannot show it."""
        if not self.resolves(y, depth):
            return None
        chosen = self._chosen(y, depth)
        step = float(np.median([self.lines[number].profile.step for number in chosen]))
        first, last = np.median([self._local(self.lines[number])[0, [0, -1]] for number in chosen], axis=0)
        block = max(min(depth / SAMPLES_PER_DEPTH, (last - first) / _BLOCKS), step)
        edges = max(min(-block * _BLOCKS / 2, last - block * _BLOCKS), first) + block * np.arange(_BLOCKS + 1)
        values, left, heights = np.hstack([self._means(self.lines[number], edges) for number in chosen])
        known = np.isfinite(values)
        if known.mean() < _LEAST_KNOWN:
            return None
        # A block without data is bridged, but needs a place.
        left = np.where(known, left, np.repeat(self.beside[chosen], _BLOCKS))
        heights = np.where(known, heights, heights[known].mean())
        points = np.array([np.tile(edges[1:] - block / 2, len(chosen)), left, heights])
        aspect = 2 ** (round(2 * np.log2(np.mean(np.diff(self.beside[chosen])) / block)) / 2)
        strides = np.array([[1, block / step]])
        return Patches.of((len(chosen), _BLOCKS), points[:, None], values[None], strides, np.array([block]), aspect)

    def sensor_above(self, x: float, y: float) -> float:
        """Its elevation, between those of the lines to either side; NaN if they have none."""
        after = int(np.searchsorted(self.beside, y))
        pair = slice(max(after - 1, 0), after + 1)
        heights = [np.interp(x, *self._local(line)[::3]) for line in self.lines[pair]]
        return float(np.interp(y, self.beside[pair], heights))

    def _chosen(self, y: float, depth: float) -> np.ndarray:
        """The nearest lines, without those that follow another so closely that they add nothing."""
        away = np.abs(self.beside - y)
        chosen: list[int] = []
        for number in np.argsort(away).tolist():
            if len(chosen) == _MOST_LINES or (len(chosen) >= _FEWEST_LINES and away[number] > _HALF_WIDTH * depth):
                break
            if np.abs(self.beside[chosen] - self.beside[number]).min(initial=np.inf) > depth / 4:
                chosen.append(number)
        return np.sort(np.array(chosen, int))

    def _local(self, line: Traverse) -> np.ndarray:
        """The x, y, value and elevation of its samples, by rising x."""
        east, north = (np.asarray(line.places) - self.place[:, None]) * self.metres[:, None]
        (cos, sin), profile = self.heading, line.profile
        heights = np.full(len(east), np.nan) if profile.heights is None else profile.heights
        samples = np.array([east * cos + north * sin, north * cos - east * sin, profile.values, heights])
        return samples if samples[0, -1] > samples[0, 0] else samples[:, ::-1]

    def _means(self, line: Traverse, edges: np.ndarray) -> np.ndarray:
        """Of a line's value, y and elevation between edges; NaN where part of a block was not read."""
        x, y, values, heights = self._local(line)
        first, last = np.searchsorted(x, edges[[0, -1]])
        near, step = slice(max(first - 1, 0), last + 1), line.profile.step
        borders = np.r_[x[near][0] - step / 2, (x[near][1:] + x[near][:-1]) / 2, x[near][-1] + step / 2]
        parts = [np.nan_to_num(values[near]), y[near], heights[near], np.isfinite(values[near])]
        totals = np.pad(np.cumsum(parts * np.diff(borders), axis=1), [(0, 0), (1, 0)])
        means = np.diff([np.interp(edges, borders, total) for total in totals]) / np.diff(edges)
        return np.where(means[3] > 1 - 1e-6, means[:3], np.nan)
