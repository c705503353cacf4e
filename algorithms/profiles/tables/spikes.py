"""Readings that no source can have caused: dropouts and lone spikes."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage

from ...grid.noise import robust_deviation

_CLIFF = 6  # times the steps beside it
_FAR_OUT = ((9, 30), (5, 10))  # a running median of so many readings, and how many of its ranges a reading may lie off
_CLEAR = 7  # times the noise
# An anomaly from 1.5 station spacings down leaves at least twice this share of its fourth differences unexplained.
_UNEXPLAINED = 0.03
_NOISE_ALLOWANCE = 20  # times the noise's variance, over nine differences
_MOST_MISPLACED = 0.2  # of the spacing
_FEWEST = 10


def faulty(stations: np.ndarray, readings: np.ndarray) -> np.ndarray:
    """Which readings to leave out, at rising distances. What only one station sees cannot be told from a fault."""
    # A row that is there twice is no stuck instrument.
    _, first, copy_of = np.unique(stations + 1j * readings, return_index=True, return_inverse=True)
    stations, readings = stations[first], readings[first]
    bad = np.abs(readings) > 1e15
    for test in (_stuck, _far_out, _lone, _lone):
        kept = np.flatnonzero(~bad)
        if len(kept) >= _FEWEST:
            bad[kept] = test(stations[kept], readings[kept])
    return bad[copy_of]


def station_noise(stations: np.ndarray, readings: np.ndarray) -> np.ndarray:
    """The deviation of each reading's noise, at distinct distances.

    Rounded readings have at least that of their rounding. On a steep slope, a small error of position adds more.
    """
    differences = _fourth_differences(stations, readings)[0]
    least = max(robust_deviation(differences), _resolution(readings) / np.sqrt(12), 1e-9 * np.ptp(readings))
    rise = ndimage.median_filter(np.abs(np.diff(readings, prepend=readings[1])), 7, mode="mirror")
    steep = (rise > max(np.quantile(rise, 0.9), 3 * least))[2:-2]
    misplaced = robust_deviation(differences[steep] / rise[2:-2][steep]) if steep.sum() >= _FEWEST else 0
    return np.hypot(least, min(misplaced, _MOST_MISPLACED) * rise)


def _stuck(_: np.ndarray, readings: np.ndarray) -> np.ndarray:
    """Runs of one value that the field meets in a cliff, on both sides. Zeros need only a large step on one."""
    steps, bad = np.abs(np.diff(readings)), np.zeros(len(readings), bool)
    edges = np.r_[0, np.flatnonzero(steps) + 1, len(readings)]
    least = max(_resolution(readings), float(np.median(steps)))
    for first, end in np.column_stack([edges[:-1], edges[1:]])[np.diff(edges) > 1].tolist():
        sides = [side for side in (steps[:first][::-1][:4], steps[end - 1 :][:4]) if len(side)]
        cliffs = [side[0] > _CLIFF * max([least, *side[1:]]) for side in sides]
        zeros = readings[first] == 0 and end - first > 2 and any(side[0] > _CLIFF * least for side in sides)
        bad[first:end] = zeros or (any(cliffs) and all(cliffs))
    return bad


def _far_out(_: np.ndarray, readings: np.ndarray) -> np.ndarray:
    bad, least = np.zeros(len(readings), bool), max(_resolution(readings), float(np.median(np.abs(np.diff(readings)))))
    for width, ranges in _FAR_OUT:
        middle = ndimage.median_filter(readings, width, mode="mirror")
        bad |= np.abs(readings - middle) > ranges * max(np.ptp(middle), least)
    return bad


def _lone(stations: np.ndarray, readings: np.ndarray) -> np.ndarray:
    """Readings whose change alone would make the curve around them smooth."""
    count = len(readings)
    stations = stations + np.arange(count) * 1e-6 * np.ptp(stations) / count  # parts the repeats of a station
    differences, weights = _fourth_differences(stations, readings)
    noise = np.maximum(station_noise(stations, readings), _resolution(readings) / 2)
    members = (np.arange(count - 4)[:, None] + np.arange(5)).ravel()
    match, size = (np.bincount(members, part.ravel()) for part in (weights * differences[:, None], weights**2))
    explained = match**2 / size
    around = np.convolve(differences**2, np.ones(9))[2:-2]
    lone = around - explained < _UNEXPLAINED * np.minimum(size, 1) * explained + _NOISE_ALLOWANCE * noise**2
    worst = explained == ndimage.maximum_filter1d(explained, 5)
    return lone & worst & (explained > (_CLEAR * noise) ** 2)


def _fourth_differences(stations: np.ndarray, readings: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Divided differences, scaled so that white noise keeps its size, and the five weights of each."""
    fives = sliding_window_view(stations, 5)
    weights = np.ones(fives.shape)
    for shift in range(1, 5):
        weights *= (fives[:, -1:] - fives[:, :1]) / (fives - np.roll(fives, shift, axis=1))
    weights /= np.linalg.norm(weights, axis=1, keepdims=True)
    return np.sum(weights * sliding_window_view(readings - np.median(readings), 5), axis=1), weights


def _resolution(readings: np.ndarray) -> float:
    """The step to which the readings were rounded, where it shows in their repeating."""
    levels = np.unique(readings)
    return float(np.diff(levels).min()) if 4 < len(levels) < 0.8 * len(readings) else 0.0
