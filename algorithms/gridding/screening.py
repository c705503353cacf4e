"""Readings that cannot be true: dropouts and lone spikes, in the values and in the heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..formats.tables.table import some_rows
from ..messages import tr
from ..progress import SILENT, Progress
from .readings import Readings

_NEIGHBOURS = 8
_SPIKE = 30  # times the spread of the neighbours: no field of a buried source is so abrupt


def screened(readings: Readings, rows: np.ndarray, progress: Progress = SILENT) -> Readings:
    """Without false values, and with the nearest reading's height for one that is missing or false."""
    false = _false(readings.xy, readings.values)
    if false.any():
        progress.warn(
            tr("Rows left out as dropouts or lone spikes: {count} ({rows}).").format(
                count=false.sum(), rows=some_rows(rows[false])
            )
        )
        readings, rows = readings[~false], rows[~false]
    heights = readings.points[:, 2].copy()
    sound = np.isfinite(heights)
    if not sound.any():
        return replace(readings, points=np.c_[readings.xy, np.zeros(len(heights))])
    sound[sound] = ~_false(readings.xy[sound], heights[sound])
    if not sound.all():
        progress.warn(
            tr("Rows whose elevation is missing or false, and is taken from the nearest: {count} ({rows}).").format(
                count=np.sum(~sound), rows=some_rows(rows[~sound])
            )
        )
        heights[~sound] = heights[sound][cKDTree(readings.xy[sound]).query(readings.xy[~sound])[1]]
    return replace(readings, points=np.c_[readings.xy, heights])


def _false(xy: np.ndarray, values: np.ndarray) -> np.ndarray:
    false = values == 0
    rest = np.abs(values[~false])
    # An instrument that loses its lock writes 0, which shows only where all true values stay far from it.
    if len(rest) < len(values) / 2 or np.quantile(rest, 0.01) < np.ptp(np.quantile(rest, (0.01, 0.99))):
        false[:] = False
    kept = np.flatnonzero(~false)
    if len(kept) <= 2 * _NEIGHBOURS:
        return false
    low, high = np.quantile(values[kept], (0.02, 0.98))
    suspects = kept[(values[kept] < 2 * low - high) | (values[kept] > 2 * high - low)]
    if len(suspects):
        around = values[kept[cKDTree(xy[kept], balanced_tree=False).query(xy[suspects], _NEIGHBOURS + 1)[1]]]
        lower, middle, upper = np.quantile(around, (0.25, 0.5, 0.75), axis=1)
        false[suspects] = np.abs(values[suspects] - middle) > np.maximum(_SPIKE * (upper - lower), high - low)
    return false
