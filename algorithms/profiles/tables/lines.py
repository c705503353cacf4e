"""Which stations make a line, and where along it each lies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ...messages import tr
from ...progress import SILENT, Progress
from ..profile import FEWEST_SAMPLES, Profile
from ..track import UnusableLine
from .stations import Stations
from .traverse import Repairs, traverse_profile

_STRAY = 0.05  # of the line's length
_ROUGHER = 3  # than among true neighbours: so rough is a profile that mixes lines
_ZIGZAG = 0.15  # the least share of that roughness which is no slope
_IN_RUNS = 0.8  # the share of the stations that must lie in runs, for those to be taken as lines


@dataclass(frozen=True, eq=False)
class Traverse:
    """A line as a profile. `places` holds each sample's map x and y, and `metres` the ground length of their units."""

    name: str | None
    profile: Profile
    places: np.ndarray | None
    metres: np.ndarray

    def place_at(self, distance: np.ndarray) -> np.ndarray:
        return np.array([np.interp(distance, self.profile.distance, axis) for axis in np.asarray(self.places)])


def named_lines(stations: Stations, progress: Progress = SILENT) -> list[tuple[str | None, Stations]]:
    """The usable rows of each line, in the order in which the table first names them."""
    placed = np.isfinite(np.asarray(stations.points)[:, 0] if stations.distance is None else stations.distance)
    usable = placed & np.isfinite(stations.values)
    if stations.lines is None or not any(stations.lines):
        return [(None, stations[usable])]
    names = stations.lines
    named = np.flatnonzero(names != "")
    if len(named) <= len(set(names)):  # written once, on the first row of each line
        names = names[named[np.maximum(np.searchsorted(named, np.arange(len(names)), "right") - 1, 0)]]
    elif len(named) < len(names):
        progress.warn(tr("Rows left out as they name no line: {count}.").format(count=len(names) - len(named)))
    numbers: dict[str, int] = {}
    which = np.array([numbers.setdefault(name, len(numbers)) for name in names])
    rows = np.flatnonzero(usable)[np.argsort(which[usable], kind="stable")]
    parts = np.split(rows, np.searchsorted(which[rows], np.arange(1, len(numbers))))
    return [(name, stations[part]) for name, part in zip(numbers, parts) if name]


def passes(stations: Stations) -> list[Stations]:
    """The stations as one line or, if they disagree and the rows' order shows several, as each of those.

    Raises `UnusableLine` if they are several lines that cannot be told apart.
    """
    if len(stations.values) < 2 * FEWEST_SAMPLES or not _mixed(stations):
        return [stations]
    along = stations.distance
    if along is None:
        steps = np.diff(_local(stations)[0] @ (1, 1j))
        along = (_local(stations)[0] @ (1, 1j) / np.sqrt(np.sum(np.exp(2j * np.angle(steps))) + 1e-9)).real
    step = np.diff(along)
    way = ndimage.median_filter(np.sign(step), 9, mode="nearest")
    ends = (step * way < -4 * np.median(np.abs(step))) | np.r_[False, way[1:] * way[:-1] <= 0] & (way != 0)
    runs = [run for run in np.split(np.arange(len(along)), np.flatnonzero(ends) + 1) if len(run) >= FEWEST_SAMPLES]
    lines = [stations[run] for run in runs]
    if len(runs) < 2 or sum(map(len, runs)) < _IN_RUNS * len(along) or any(map(_mixed, lines)):
        raise UnusableLine(
            tr(
                "it holds several lines, or stations scattered over an area. Choose the column that names the lines, "
                "or grid the readings."
            )
        )
    return lines


def traverse(name: str | None, stations: Stations, repairs: Repairs, progress: Progress = SILENT) -> Traverse:
    """Raises `UnusableLine` if the stations give no profile."""
    placed = np.zeros(0, int) if stations.points is None else np.flatnonzero(np.isfinite(stations.points[:, 0]))
    local, metres = _local(stations[placed]) if len(placed) else (np.zeros((0, 2)), np.ones(2))
    distance = distance_along(local, progress) if stations.distance is None else stations.distance
    profile = traverse_profile(distance, stations.values, stations.heights, repairs)
    if stations.points is None:
        return Traverse(name, profile, None, metres)
    if not len(placed):
        raise UnusableLine(tr("none of its stations has a position. Check their coordinates."))
    order = placed[np.argsort(distance[placed])]
    places = np.array([np.interp(profile.distance, distance[order], axis) for axis in stations.points[order].T])
    return Traverse(name, profile, places, metres)


def distance_along(points: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """Distances of (x, y) stations, in metres, along their best straight line, from the end nearer to the first."""
    if not len(points):
        return np.zeros(0)
    centred = points - points.mean(axis=0)
    across, along = (centred @ np.linalg.eigh(centred.T @ centred)[1]).T
    if np.abs(across).max() > _STRAY * np.ptp(along):
        progress.warn(
            tr(
                "Stations lie up to {offset:.0f} m off a straight line, and were projected onto it. "
                "For a bent traverse, give a distance column."
            ).format(offset=np.abs(across).max())
        )
    return along - along.min() if along[0] - along.min() <= along.max() - along[0] else along.max() - along


def _local(stations: Stations) -> tuple[np.ndarray, np.ndarray]:
    """The points in ground metres from their middle, and the metres in a unit of each axis."""
    points = np.asarray(stations.points)
    middle, reach = np.median(points, axis=0), max(np.ptp(points, axis=0).max() / 100, 1e-6)
    metres = np.array([stations.ground.ground_length(*middle, *way) / reach for way in reach * np.eye(2)])
    return (points - middle) * metres, metres


def _mixed(stations: Stations) -> bool:
    """Whether readings that are neighbours along one line differ far more than those that truly are."""
    values, shuffle = stations.values, np.random.default_rng(0).permutation(len(stations.values))
    if stations.distance is None:
        points = _local(stations)[0]
        along, near = distance_along(points), cKDTree(points).query(points, 3)[1]
        jumps = np.linalg.norm(np.diff(points[shuffle[np.argsort(along[shuffle], kind="stable")]], axis=0), axis=1)
        wide = jumps[jumps > _STRAY * np.ptp(along)]
        if wide.sum() > 2 * np.ptp(along) and len(wide) > 4:
            return True  # they cover an area, whatever was read there
        truly = _typical(np.ptp(values[near], axis=1))
    else:
        along, truly = stations.distance, _typical(_triples(values))
        _, which, repeats = np.unique(along, return_inverse=True, return_counts=True)
        if np.mean(repeats > 1) > 0.5 and len(repeats) >= FEWEST_SAMPLES:
            # Lines that were sorted together: the mean of each station's readings is smooth. So is that of repeats,
            # but by no more than the root of their number.
            truly = min(truly, _typical(_triples(np.bincount(which, values) / repeats)) * np.sqrt(repeats.mean()) / 1.5)
    in_line = values[shuffle[np.argsort(along[shuffle], kind="stable")]]
    rough = _typical(_triples(in_line))
    zigzag = _typical(np.abs(in_line - ndimage.median_filter(in_line, 3, mode="nearest")))
    return bool(rough > _ROUGHER * truly > 0 and zigzag > _ZIGZAG * rough)


def _triples(values: np.ndarray) -> np.ndarray:
    return np.ptp([values[:-2], values[1:-1], values[2:]], axis=0)


def _typical(sizes: np.ndarray) -> float:
    """A mean that dropouts do not sway."""
    return float(np.minimum(sizes, np.quantile(sizes, 0.9)).mean())
