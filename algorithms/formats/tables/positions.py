"""What a table's coordinates are, and which of them cannot be true."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

# No stations stand this few metres apart, while in degrees it is over 5 km.
_CLOSEST = 0.05
_SAMPLE = 20_000
_FEWEST = 8
_MOST_STRAYS, _LEAP = 0.1, 10


def on_the_globe(points: np.ndarray) -> np.ndarray:
    """Which (x, y) could be longitude and latitude."""
    return (np.abs(points[:, 0]) <= 360) & (np.abs(points[:, 1]) <= 90)


def look_like_degrees(points: np.ndarray) -> bool:
    """Whether coordinates of unknown kind are longitudes and latitudes, and not the metres of a small local grid."""
    known = points[np.isfinite(points).all(axis=1) & points.any(axis=1)]
    possible = on_the_globe(known)
    if not len(known) or possible.mean() < 1 - _MOST_STRAYS:
        return False
    known = np.unique(known[possible][:_SAMPLE], axis=0)
    # A local grid starts near its origin, and is not measured to a tenth of a millimetre.
    remote = np.hypot(*np.median(known, axis=0)) > 2 * np.ptp(known, axis=0).max()
    if len(known) > 1 and np.median(cKDTree(known).query(known, 2)[0][:, 1]) < _CLOSEST:
        return bool(remote or np.ptp(known, axis=0).max() < 10)
    return bool(remote and np.mean(np.abs(known - known.round(3)) > 1e-7) >= 0.5)


def unwrapped(points: np.ndarray) -> np.ndarray:
    """Longitudes and latitudes with no jump at 180° or at 0°."""
    known = points[np.isfinite(points[:, 0]), 0]
    if not len(known):
        return points
    middle = np.sort(known)[len(known) // 2]
    return np.c_[points[:, 0] - 360 * np.round((points[:, 0] - middle) / 360), points[:, 1]]


def strays(points: np.ndarray) -> np.ndarray:
    """Positions ten times as far from the survey's middle as all the rest: a lost fix, or a slipped digit."""
    known = np.isfinite(points).all(axis=1)
    lost = known & ~points.any(axis=1)  # a receiver without a fix writes zeros, for any share of the rows
    if np.sum(known & ~lost) < _FEWEST:
        return np.zeros(len(points), bool)
    distance = np.hypot(*(points - np.median(points[known & ~lost], axis=0)).T)
    outer = np.sort(distance[known & ~lost])
    outer = outer[int((1 - _MOST_STRAYS) * len(outer)) - 1 :]
    leaps = np.flatnonzero((outer[1:] > _LEAP * outer[:-1]) & (outer[:-1] > 0))
    reach = outer[leaps[0] if len(leaps) else -1]
    return np.where(lost, distance > 3 * reach, known & (distance > reach))
