"""One line's stations, as they come, as a profile."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import spsolve

from ...messages import tr
from ...progress import Progress
from ..profile import FEWEST_SAMPLES, MOST_SAMPLES, Profile, cubic_weights
from ..track import UnusableLine
from .spikes import faulty, station_noise

_GAP = 5  # times the spacing around it
_STIFFNESS = 1e-3  # enough to bridge missing stations, too little to smooth a resolved anomaly
_TRIALS = 12


@dataclass
class Repairs:
    """What was done to make profiles, counted over any number of them."""

    faults: int = 0
    first_fault: tuple[float, float] = (0.0, 0.0)
    gaps: int = 0
    heights: int = 0

    def tell(self, progress: Progress) -> None:
        if self.faults:
            distance, value = self.first_fault
            progress.warn(
                tr(
                    "Dropouts and lone spikes, taken as missing readings: {count}. The first is {value} at "
                    "{distance:g} m."
                ).format(count=self.faults, value=f"{value:.10g}", distance=distance)
            )
        if self.heights:
            progress.warn(
                tr("Missing or wrong heights, taken from the stations around: {count}.").format(count=self.heights)
            )
        if self.gaps:
            progress.info(tr("Gaps in the traverse: {count}. No source is sought within them.").format(count=self.gaps))


def traverse_profile(
    distance: np.ndarray, values: np.ndarray, heights: np.ndarray | None = None, repairs: Repairs | None = None
) -> Profile:
    """Readings at distances in metres, in any order and spacing, and the sensor's elevations at them.

    Repeats are averaged; NaN, dropouts and spikes are left out. Raises `UnusableLine` if too little remains.
    """
    repairs, known = repairs or Repairs(), np.flatnonzero(np.isfinite(distance) & np.isfinite(values))
    known = known[np.argsort(distance[known], kind="stable")]
    _check_count(len(np.unique(distance[known])))
    bad = faulty(distance[known], values[known])
    if bad.any() and not repairs.faults:
        repairs.first_fault = distance[known[bad][0]], values[known[bad][0]]
    repairs.faults, known = repairs.faults + int(bad.sum()), known[~bad]
    stations, which, repeats = np.unique(distance[known], return_inverse=True, return_counts=True)
    _check_count(len(stations))
    readings = np.bincount(which, values[known]) / repeats
    if np.ptp(readings) <= 1e-12 * np.abs(readings).max():
        raise UnusableLine(tr("its values are constant. Choose the column that holds the anomaly."))
    # Runs of four intervals are not fooled by stations that were read twice, a hair apart.
    runs = np.pad((stations[4:] - stations[:-4]) / 4, (1, 2), "edge")
    count = _sample_count(stations, float(np.quantile(runs, 0.4)))
    step = float((stations[-1] - stations[0]) / (count - 1))
    elevations = None if heights is None else _mended(distance[known], heights[known], repairs)
    levels = (
        np.zeros(len(stations)) if elevations is None else _smoothed(stations, np.bincount(which, elevations) / repeats)
    )
    # Noise put through the same curve shows where uneven stations magnify it.
    trials = np.random.default_rng(0).standard_normal((len(stations), _TRIALS))
    samples, sensor, *echoes = _smooth_curves((stations - stations[0]) / step, np.c_[readings, levels, trials], count)

    spacing = ndimage.median_filter(runs, 17, mode="reflect")
    gap = np.diff(stations) > _GAP * np.maximum(spacing, step)
    at = stations[0] + step * np.arange(count)
    interval = np.clip(np.searchsorted(stations, at) - 1, 0, len(gap) - 1)
    unread = gap[interval] & (np.minimum(at - stations[interval], stations[interval + 1] - at) > step / 2)
    samples[unread], sensor[unread] = np.nan, np.interp(at[unread], stations, levels)
    repairs.gaps += int(gap.sum())
    apart = np.where(gap, spacing, np.diff(stations))[interval]
    variance = np.where(gap[interval], 1, np.maximum(np.mean(np.square(echoes), axis=0), 1))
    noise = np.interp(at, stations, station_noise(stations, readings))
    noise *= np.sqrt(variance * np.maximum(apart, step) / step)
    return Profile(samples, step, float(stations[0]), noise, spacing[interval], None if elevations is None else sensor)


def _check_count(count: int) -> None:
    if count < FEWEST_SAMPLES:
        raise UnusableLine(
            tr(
                "it has {count} stations with a distance and a value, and at least {least} are needed. "
                "Check the columns that you chose."
            ).format(count=count, least=FEWEST_SAMPLES)
        )


def _sample_count(stations: np.ndarray, typical: float) -> int:
    count = max(round((stations[-1] - stations[0]) / typical), FEWEST_SAMPLES) + 1
    if count > MOST_SAMPLES and len(stations) < MOST_SAMPLES / 2:
        raise UnusableLine(
            tr(
                "it runs from {first:g} to {last:g} m with stations {step:g} m apart, past the limit of "
                "{limit} samples. Check for a wrong distance, or split it at its gaps."
            ).format(first=stations[0], last=stations[-1], step=typical, limit=MOST_SAMPLES)
        )
    return min(count, MOST_SAMPLES)


def _mended(distance: np.ndarray, heights: np.ndarray, repairs: Repairs) -> np.ndarray | None:
    """The heights with missing and faulty ones interpolated; None if there are none."""
    good = np.flatnonzero(np.isfinite(heights))
    good = good[~faulty(distance[good], heights[good])]
    if not len(good):
        return None
    repairs.heights += len(heights) - len(good)
    mended = np.interp(distance, distance[good], heights[good])
    mended[good] = heights[good]
    return mended


def _smoothed(stations: np.ndarray, heights: np.ndarray) -> np.ndarray:
    """As much as their noise allows. Heights rounded to metres would put steps into every fitted field."""
    noise, best = station_noise(stations, heights).min(), heights
    for width in 2 ** np.arange(5):
        smooth = ndimage.gaussian_filter1d(heights, width, mode="nearest")
        smooth += ndimage.gaussian_filter1d(heights - smooth, width, mode="nearest")
        if np.std(heights - smooth) > 1.2 * noise:
            break
        best = smooth
    return best


def _smooth_curves(places: np.ndarray, readings: np.ndarray, count: int) -> np.ndarray:
    """Values at 0, 1 … count − 1 of the penalised cubic spline through each column (Eilers and Marx, 1996)."""
    knot = np.minimum(places.astype(int), count - 2)
    t = places - knot
    basis = cubic_weights(t)
    cells = np.tile(np.arange(len(t)), 4), (knot + np.arange(4)[:, None]).ravel()
    design = sparse.csc_matrix((basis.ravel(), cells), shape=(len(t), count + 2))
    jerk = sparse.diags([-1.0, 3.0, -3.0, 1.0], range(4), shape=(count - 1, count + 2))
    # The slope's share keeps the system solvable across a gap of any length.
    slope = sparse.diags([-1.0, 1.0], range(2), shape=(count + 1, count + 2))
    stiffness = _STIFFNESS * (1 + 30 * min(np.var(np.diff(places)) / np.mean(np.diff(places)) ** 2, 1))
    normal = design.T @ design + stiffness * jerk.T @ jerk + 1e-9 * slope.T @ slope
    level = readings.mean(axis=0)
    weights = spsolve(normal.tocsc(), design.T @ (readings - level))
    return ((weights[:-2] + 4 * weights[1:-1] + weights[2:]) / 6 + level).T
