"""Boreholes that reached the basement: compared with the surface, and tying it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, spatial

from ..formats.tables.rows import Rows
from ..formats.tables.table import Table, key
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .basement import Basement
from .outputs import two_digits

_DRILLED = 0.01  # the error of a borehole's depth, as a share of the depth below the sensor
_COMMON = 0.1  # the error that the whole surface shares, because β is not known
_RANGE, _RANGE_IN_DEPTHS = 5.0, 3.0  # over which the rest stays alike: in blocks, and at least in depths
_REACH = 6  # ranges
_MOST_TIES = 3000
# A hole's own length is often its "total depth", and is not the basement's.
_DEPTH_NAMES = (r"(basement|bedrock).?depth|depth.?(to)?.?(basement|bedrock)", r"^(depth|cover)(.?\(?m\)?)?$")
_HOLE_NAMES = r"(bore|drill)?.?(hole|well).?(id|name|no)?|bhid|name|id"


@dataclass(frozen=True, eq=False)
class Boreholes:
    """Map positions, and the depth of the basement below the ground in metres."""

    x: np.ndarray
    y: np.ndarray
    depth: np.ndarray
    names: np.ndarray

    @classmethod
    def of(cls, rows: Rows, points: np.ndarray) -> Boreholes:
        """From the `borehole_columns` of a table, and its positions in the survey's CRS. The nameless are numbered."""
        names = rows.labels[0] if rows.labels else [""] * len(points)
        named = np.array([name or str(row) for name, row in zip(names, rows.rows)], object)
        return cls(points[:, 0], points[:, 1], rows.numbers[0], named)

    def chosen(self, which: np.ndarray) -> Boreholes:
        return Boreholes(self.x[which], self.y[which], self.depth[which], self.names[which])


@dataclass(frozen=True, eq=False)
class Comparison:
    """The untied surface at the boreholes on the survey; NaN where it has no depth."""

    holes: Boreholes
    depth: np.ndarray
    error: np.ndarray
    bound: np.ndarray

    @property
    def summary(self) -> str:
        known = np.isfinite(self.depth)
        miss = (self.depth - self.holes.depth)[known]
        if not known.any():
            return tr("The surface has no depth at any of the boreholes.")
        return tr(
            "Boreholes compared: {count}. The untied surface less the drilled depth has a median of {bias} m and "
            "a median size of {size} m. Within two errors: {within}."
        ).format(
            count=known.sum(),
            bias=two_digits(np.median(miss)),
            size=two_digits(np.median(np.abs(miss))),
            within=np.sum(np.abs(miss) <= 2 * self.error[known]),
        )


def borehole_columns(table: Table, depth: str | None = None) -> tuple[list[str], list[str]]:
    """The column of depths, and that of names if there is one. Unless given, the first is found by its name."""
    if not depth:
        found = [[name for name in table.header if re.search(words, key(name))] for words in _DEPTH_NAMES]
        likely = next(filter(None, found), [])
        if len(likely) != 1:
            raise InputError(
                tr("Choose the field of {name} that holds the depth to basement: {columns}.").format(
                    name=table.name, columns=table.listing()
                )
            )
        depth = likely[0]
    return [depth], [name for name in table.header if re.fullmatch(_HOLE_NAMES, key(name))][:1]


def compared(basement: Basement, holes: Boreholes, progress: Progress = SILENT) -> Comparison:
    """Holes without a depth, or off the survey, are named and left out. Raises `InputError` if none remains."""
    drilled, covered = np.isfinite(holes.depth) & (holes.depth >= 0), basement.covers(holes.x, holes.y)
    if not drilled.any():
        raise InputError(tr("No borehole has a depth. Choose the field that holds metres below the ground, 0 or more."))
    if not (drilled & covered).any():
        raise InputError(tr("No borehole lies on the survey. Check both layers' CRS."))
    for left_out, text in (
        (~drilled, tr("Boreholes left out as their depth is missing or negative: {count} ({names}).")),
        (drilled & ~covered, tr("Boreholes left out as they lie off the survey: {count} ({names}).")),
    ):
        if left_out.any():
            names = ", ".join(map(str, holes.names[left_out][:5])) + "…" * bool(left_out.sum() > 5)
            progress.warn(text.format(count=left_out.sum(), names=names))
    holes = holes.chosen(drilled & covered)
    there = basement.at(holes.x, holes.y)
    if not basement.reference.sensor_height and basement.reference.terrain is None:
        progress.warn(
            tr("The sensor is taken to be on the ground. If it flew, give its height to match the boreholes.")
        )
    return Comparison(holes, there.depth, there.error, there.bound)


def tied(basement: Basement, holes: Boreholes, progress: Progress = SILENT) -> Basement:
    """The surface through boreholes on the survey, such as a `Comparison`'s.

    The logarithm of drilled over estimated depth is kriged, as a part that the whole surface shares and a local part
    of Matérn covariance. The error shrinks by the nearest hole alone, which errs on the wide side among many.
    """
    sizes = np.array(basement.survey.cell_size[::-1]) * basement.step
    places, misses = _merged(basement.places(holes.x, holes.y).T, _misses(basement, holes))
    blocks = tuple(np.clip(np.round(places).astype(int), 0, np.subtract(basement.below.shape, 1)).T)
    length = max(_RANGE * sizes.max(), _RANGE_IN_DEPTHS * float(np.median(basement.below[blocks])))
    scaled = places * sizes / length
    # One hole that is far off should move its own surroundings, and not the whole surface.
    spreads = np.maximum(basement.share[blocks], np.abs(misses - np.median(np.r_[misses, 0])) / 2)
    local = float(np.median(spreads)) ** 2
    covariance = local * _matern(spatial.distance.cdist(scaled, scaled))
    cautious = linalg.solve(covariance + np.diag(np.maximum(spreads**2 - local, 0) + _DRILLED**2), np.ones(len(misses)))
    common = cautious @ misses / (cautious.sum() + _COMMON**-2)
    weights = local * linalg.solve(covariance + _DRILLED**2 * np.eye(len(misses)), misses - common)
    change, nearest = np.full(basement.below.shape, common, np.float32), np.zeros(basement.below.shape, np.float32)
    for place, weight in progress.each(list(zip(places, weights))):
        rows, cols = (
            np.arange(max(int(at - reach), 0), min(int(at + reach) + 2, size))
            for at, reach, size in zip(place, _REACH * length / sizes, change.shape)
        )
        box = np.s_[rows[0] : rows[-1] + 1, cols[0] : cols[-1] + 1]
        alike = _matern(np.hypot((rows[:, None] - place[0]) * sizes[0], (cols - place[1]) * sizes[1]) / length)
        change[box] += weight * alike
        nearest[box] = np.maximum(nearest[box], alike)
    return replace(
        basement,
        below=basement.below * np.exp(change),
        share=np.sqrt(basement.share**2 * (1 - nearest**2) + (_DRILLED * nearest) ** 2),
        bounded=basement.bounded & (nearest < 0.7),
        notes=(*basement.notes, tr("The surface is tied to the boreholes.")),
    )


def _misses(basement: Basement, holes: Boreholes) -> np.ndarray:
    """The logarithm of the drilled depth over the estimate, both below the sensor or its datum."""
    estimate, lift = basement.below_at(holes.x, holes.y)
    return np.log(np.maximum(holes.depth + lift, estimate / 50) / estimate)


def _merged(places: np.ndarray, misses: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Holes within about a block of each other count as one, since the surface cannot bend between them."""
    radius, tree = 1.0, spatial.cKDTree(places)
    while True:
        group = np.full(len(places), -1)
        for first in range(len(places)):
            if group[first] < 0:
                near = np.array(tree.query_ball_point(places[first], radius))
                group[near[group[near] < 0]] = first
        group = np.unique(group, return_inverse=True)[1]
        if group.max() < _MOST_TIES:
            rows, cols, means = (np.bincount(group, part) / np.bincount(group) for part in (*places.T, misses))
            return np.column_stack([rows, cols]), means
        radius *= 1.5


def _matern(distance: np.ndarray) -> np.ndarray:
    return (1 + np.sqrt(3) * distance) * np.exp(-np.sqrt(3) * distance)
