"""The strike of a source, from where the neighbouring lines show the same anomaly."""

from __future__ import annotations

import numpy as np

from ..picking import Strike
from .lines import Traverse
from .swath import Swath

_SLANTS = np.radians(np.arange(-66, 66.1, 1))  # from square to the line
# In apparent depths: a nearer line shows no shift, a line beyond the second sees little of a compact source, and one
# beyond the third may show any other anomaly.
_NEAR, _FAR, _FARTHEST = 0.4, 1.8, 12
_PER_DEPTH = 4
_HALF_WINDOW = 2 * _PER_DEPTH
_TAPER = np.cos(np.linspace(-1.4, 1.4, 2 * _HALF_WINDOW + 1)) ** 2
_CURVATURE = np.convolve([1, 4, 6, 4, 1], [1, 0, -2, 0, 1])
_ALIKE, _ALIKE_ALONE, _STILL_THERE = 0.62, 0.8, 0.45
_MORE_IF_SLANTING = 0.2
_CLEAR_LEAD = 0.08  # of the best slant over any other peak
_BEND = np.radians(10)
_LEAST_ERROR, _ONE_SIDED_ERROR = np.radians([2, 6])


def strike_in(swath: Swath, own: Traverse, distance: float, depth: float) -> Strike:
    """For the source at a distance along a line of the swath, which has this depth if the line crosses it squarely."""
    anomaly, sides = _curvature(own, distance + depth / _PER_DEPTH * _steps(0)), []
    for side in (1, -1):
        away = side * swath.beside / depth
        away = np.where((away > _NEAR) & (away < _FARTHEST), away, np.inf)
        if np.isfinite(away).any():
            near, far = away.argmin(), np.where(away > _FAR, away, np.inf).argmin()
            chosen = [near] if near == far or not _FAR < away[far] < np.inf else [near, far]
            sides.append([_likeness(anomaly, swath.lines[number], swath, depth) for number in chosen])
    return _verdict(sides, swath.heading)


def _verdict(sides: list[list[np.ndarray]], heading: np.ndarray) -> Strike:
    """From the likeness at each slant, on the nearest line and perhaps a farther one to each side."""
    sides = [side for side in sides if side[0].any()]
    if not sides:
        return Strike()
    score = np.mean([side[0] for side in sides], axis=0)
    best = int(score.argmax())
    around = np.abs(_SLANTS - _SLANTS[best]) <= _BEND
    peaks = np.r_[False, (score[1:-1] > score[:-2]) & (score[1:-1] >= score[2:]), False] & ~around
    goes_on = all(side[-1][around].max() > _STILL_THERE or not side[-1].any() for side in sides)
    # A chance likeness at a great slant would do the most harm.
    needed = (_ALIKE if len(sides) == 2 else _ALIKE_ALONE) + _MORE_IF_SLANTING * np.sin(_SLANTS[best]) ** 4
    if score[best] < needed or not goes_on:
        return Strike(sought=True, isolated=True)
    if best in (0, len(score) - 1) or score[peaks].max(initial=-1) > score[best] - _CLEAR_LEAD:
        return Strike(sought=True)
    # The farther lines measure the slant more finely.
    each = [_SLANTS[around][np.sum(side, axis=0)[around].argmax()] for side in sides]
    slant, error = (
        float(np.mean(each)),
        np.hypot(np.ptp(each) / 2, _LEAST_ERROR) if len(each) == 2 else _ONE_SIDED_ERROR,
    )
    bearing = np.arctan2(*heading) + np.pi / 2 - slant
    return Strike(float(np.degrees(bearing) % 180), float(np.cos(slant)), float(abs(np.tan(slant)) * error), True)


def _likeness(anomaly: np.ndarray, line: Traverse, swath: Swath, depth: float) -> np.ndarray:
    """For each slant, an anomaly's correlation with a line where that strike crosses it, less if their sizes differ."""
    (east, north), heading = (np.asarray(line.places) - swath.place[:, None]) * swath.metres[:, None], swath.heading
    ahead = east * heading[0] + north * heading[1]
    order = slice(None, None, 1 if ahead[-1] > ahead[0] else -1)
    abreast = int(np.abs(ahead).argmin())
    shifts = (east[abreast] * heading[1] - north[abreast] * heading[0]) * np.tan(_SLANTS) * _PER_DEPTH / depth
    reach = int(np.abs(shifts).max()) + 2
    distances = np.interp(
        depth / _PER_DEPTH * _steps(reach), ahead[order], line.profile.distance[order], np.nan, np.nan
    )
    theirs = _curvature(line, distances)
    ours, energy = _TAPER @ anomaly**2 + 1e-100, np.correlate(theirs**2, _TAPER) + 1e-100
    correlation = np.correlate(theirs, _TAPER * anomaly) / np.sqrt(ours * energy)
    likeness = correlation * np.sqrt(2 * np.sqrt(ours * energy) / (ours + energy))
    # Through each three lags a parabola, as the peak lies between them.
    lag = np.round(shifts).astype(int)
    (before, here, after), part = (likeness[lag + reach + step] for step in (-1, 0, 1)), shifts - lag
    return here + part * (after - before) / 2 + part**2 * (after + before - 2 * here) / 2


def _steps(reach: int) -> np.ndarray:
    """The borders of the blocks that give `_curvature` in a window that may slide so far."""
    half = _HALF_WINDOW + reach + len(_CURVATURE) // 2
    return np.arange(-half, half + 2) - 0.5


def _curvature(line: Traverse, borders: np.ndarray) -> np.ndarray:
    """The smoothed second derivative of the means between distances; 0 where there are no data."""
    profile = line.profile
    inside = borders[np.isfinite(borders)]
    near = profile.around(inside.mean(), np.ptp(inside)) if len(inside) else slice(2)
    values, edges = profile.values[near], np.r_[profile.distance[near], profile.distance[near][-1] + profile.step]
    level = np.nan_to_num(values - np.nan_to_num(values).sum() / max(np.isfinite(values).sum(), 1))
    total, known = (
        np.diff(np.interp(borders, edges - profile.step / 2, np.r_[0, np.cumsum(part)], np.nan, np.nan))
        for part in (level, np.isfinite(values))
    )
    return np.nan_to_num(np.convolve(total / np.where(np.abs(known) > 1e-6, known, np.nan), _CURVATURE, "valid"))
