"""Equivalent sources beneath one tile. Lengths are in the tile's units, from its centre.

Each source has the potential of a point or of a rod, which obeys Laplace's equation as any magnetic or gravity
anomaly does. So sources that give the readings give the field around and above them too (Dampney, 1969).
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from .drape import Drape

# Shallower points would show one by one between the lines; deeper ones could not give what the lines hold.
_DEPTHS = 0.8 * 2.0 ** np.arange(4)
_STEP = 0.8  # in depths
_ROD_DEPTH, _ROD_HALF = 0.6, 1.5
_NEIGHBOURHOOD = 1.3  # over which sources share a variance, and a strike holds


@dataclass(frozen=True, eq=False)
class Layer:
    """Points at `centres`, or rods that reach `arms` to either side. `pool` averages over each one's neighbours."""

    centres: np.ndarray
    pool: Callable[[np.ndarray], np.ndarray]
    arms: np.ndarray | None = None

    def fields(self, points: np.ndarray) -> np.ndarray:
        """Of each source (columns) at each point (rows), for unit strength."""
        if self.arms is None:
            fields = cdist(points, self.centres)
            return np.reciprocal(fields, out=fields)
        ends = cdist(points, self.centres + self.arms)
        ends += cdist(points, self.centres - self.arms)
        ends -= 2 * _ROD_HALF
        # In single precision the logarithm is several times faster.
        return np.log(1 + 4 * _ROD_HALF / ends.astype(np.float32)) / (2 * _ROD_HALF)


def point_layers(points: np.ndarray, drape: Drape, reach: float) -> list[Layer]:
    """Square nets that follow the drape, each twice as deep and as open as the one above."""
    layers, tree = [], cKDTree(points[:, :2])
    for depth in _DEPTHS:
        step = _STEP * depth
        count = int(np.ceil((reach + depth / 2) / step))
        axis = step * np.arange(-count, count + 1)
        xy = np.column_stack([each.ravel() for each in np.meshgrid(axis, axis)])
        layers.append(Layer(_beneath(xy, depth, drape, points, tree), _net_pool(len(axis))))
    return layers


def rod_layer(
    points: np.ndarray, drape: Drape, net: Layer, field: Callable[[np.ndarray], np.ndarray]
) -> tuple[Layer, np.ndarray]:
    """Rods beneath the readings along the strike of a first `field`, and how clear that strike is, from 0 to 1.

    They carry a dyke from one line to the next, where points alone would leave a string of beads.
    """
    side = round(len(net.centres) ** 0.5)
    north, east = np.gradient(field(drape(net.centres[:, :2])).reshape(side, side))
    doubled = ((east + 1j * north) ** 2).ravel()
    nearest = cKDTree(net.centres[:, :2]).query(points[:, :2])[1]
    mean = ((net.pool(doubled.real) + 1j * net.pool(doubled.imag)) / (net.pool(np.abs(doubled)) + 1e-300))[nearest]
    strike = np.angle(mean) / 2 + np.pi / 2
    arms, tree = _ROD_HALF * np.c_[np.cos(strike), np.sin(strike)], cKDTree(points[:, :2])
    # Both ends and the middle must clear the surface, whatever its slope and curve.
    ahead, middle, behind = (
        _beneath(points[:, :2] + way * arms, _ROD_DEPTH, drape, points, tree) for way in (1, 0, -1)
    )
    middle[:, 2] = np.minimum(middle[:, 2], (ahead[:, 2] + behind[:, 2]) / 2)
    arms = _ROD_HALF * (ahead - behind) / np.linalg.norm(ahead - behind, axis=1)[:, None]
    return Layer(middle, scattered_pool(points[:, :2], _NEIGHBOURHOOD), arms), np.abs(mean)


def scattered_pool(xy: np.ndarray, radius: float) -> Callable[[np.ndarray], np.ndarray]:
    """The mean over Gaussian neighbourhoods, as a function of one value for each place."""
    weights = np.exp(np.maximum(cdist(xy, xy, "sqeuclidean") / (-2 * radius**2), -50).astype(np.float32)).astype(float)
    total = weights.sum(axis=1)
    return lambda values: weights @ values / total


def _net_pool(side: int) -> Callable[[np.ndarray], np.ndarray]:
    sigma = _NEIGHBOURHOOD / (_STEP * _DEPTHS[0])
    return lambda values: ndimage.gaussian_filter(values.reshape(side, side), sigma, mode="nearest").ravel()


def _beneath(xy: np.ndarray, depth: float, drape: Drape, points: np.ndarray, tree: cKDTree) -> np.ndarray:
    """At a depth below the drape, and well below any reading close by that was taken beneath it."""
    centres = drape(xy)
    distance, nearest = (each.reshape(len(xy), -1) for each in tree.query(xy, min(8, len(points))))
    centres[:, 2] = np.minimum(centres[:, 2] - depth, (points[nearest, 2] + distance).min(axis=1) - 0.7 * depth)
    return centres
