"""Overlapping squares, each of a size that suits the spacing of the readings in it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from .coverage import Coverage
from .readings import Readings

# Lengths are in a tile's units.
_USUAL_SIDE, _LONGEST_SIDE = 8, 10
_MARGIN = 2.5  # readings farther out hardly bear on the tile
_BLEND = 0.75
_BLOCK = 1 / 3  # the shallowest sources give no shorter waves than these blocks hold
_FEWEST_NODES, _MOST_BLOCKS = 30, 900


@dataclass(frozen=True, eq=False)
class Tile:
    """A square within `half` of `centre`. Its `unit` is the gap between its readings; all are in metres.

    Its readings are averaged over blocks of `block` units.
    """

    centre: np.ndarray
    half: float
    unit: float
    block: float = _BLOCK

    @property
    def reach(self) -> float:
        """How far from the centre it takes readings."""
        return self.half + _MARGIN * self.unit

    @property
    def rim(self) -> float:
        """How far from the centre it has a weight."""
        return self.half + _BLEND * self.unit

    def weight(self, xy: np.ndarray) -> np.ndarray:
        """1 inside, falling smoothly to 0 across the border."""
        ramp = np.clip((self.rim - np.abs(xy - self.centre)) / (2 * _BLEND * self.unit), 0, 1)
        return np.prod(ramp**2 * (3 - 2 * ramp), axis=1)

    def blocks(self, readings: Readings) -> Readings:
        """Its readings, averaged to as many as a fit can use."""
        size = self.block * self.unit
        while len(blocks := readings.averaged(size)) > _MOST_BLOCKS:
            size *= 1.25
            if size > self.unit:  # so many lines that they cannot be kept apart
                readings = Readings(readings.points, readings.values)
        return blocks


class Finder:
    """Finds the points in a square."""

    def __init__(self, xy: np.ndarray) -> None:
        self._tree = cKDTree(xy, balanced_tree=False)

    def __call__(self, centre: np.ndarray, half: float) -> np.ndarray:
        return np.sort(np.array(self._tree.query_ball_point(centre, half, p=np.inf), int))


def plan_tiles(coverage: Coverage, least_unit: float = 0) -> list[Tile]:
    """Tiles over all the covered ground."""
    (low, high), side = coverage.bounds, _USUAL_SIDE * max(coverage.usual_gap, least_unit)
    # A whole number of the usual tiles, centred on the survey.
    counts = np.maximum(np.ceil((high - low) / side - 0.1), 1)
    side = max(side, ((high - low) / counts).max())
    corner, half = (low + high - counts * side) / 2, side * 2 ** np.ceil(np.log2(counts.max())) / 2
    return list(_quartered(coverage, Finder(coverage.nodes), corner + half, half, least_unit))


def _quartered(coverage: Coverage, find: Finder, centre: np.ndarray, half: float, least: float) -> Iterator[Tile]:
    low, high = coverage.bounds
    if (centre - half >= high - 1e-6 * half).any() or (centre + half <= low).any():
        return
    inside = find(centre, half)
    if not len(inside):
        distance, inside = coverage.tree.query(centre[None], p=np.inf)
        if distance[0] - half > 2 * max(coverage.gaps[inside[0]], coverage.spacing):
            return
    unit = max(float(np.quantile(coverage.gaps[inside], 0.3)), least)
    if 2 * half > _LONGEST_SIDE * unit:
        for way in ((-1, -1), (1, -1), (-1, 1), (1, 1)):
            yield from _quartered(coverage, find, centre + np.array(way) * half / 2, half / 2, least)
        return
    tile = Tile(centre, half, max(float(np.median(coverage.gaps[inside])), unit))
    while len(find(centre, tile.reach)) < min(_FEWEST_NODES, len(coverage.nodes)):
        tile = Tile(centre, half, 1.25 * tile.unit)
    yield tile
