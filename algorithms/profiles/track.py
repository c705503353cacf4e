"""Evenly spaced stations along a line drawn over a survey."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..grid.survey import Survey
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .profile import MOST_SAMPLES

_LEG_CELLS = 32  # the ground scale is taken as constant over this length


class UnusableLine(InputError):
    """One line gives no profile, and others may. The message follows the line's name."""


@dataclass(frozen=True, eq=False)
class Track:
    """Stations `step` ground metres apart, the first at the distance `start` along a line that stops at `end`.

    `cells` holds their columns and rows, and `sizes` the ground metres of a cell along each.
    The step is `coarseness` times the shorter side of a cell.
    """

    cells: np.ndarray
    sizes: np.ndarray
    step: float
    start: float
    end: float
    coarseness: int

    def part(self, first: int, last: int) -> Track:
        """From station `first` up to but without `last`."""
        kept = slice(first, last)
        return replace(self, cells=self.cells[:, kept], sizes=self.sizes[:, kept], start=self.start + first * self.step)

    @cached_property
    def position(self) -> np.ndarray:
        """The stations in ground metres from the first, on the raster's axes."""
        return np.cumsum(np.diff(self.cells, axis=1, prepend=self.cells[:, :1]) * self.sizes, axis=1)

    def cell_at(self, distance: float) -> np.ndarray:
        """Column and row at a distance along the line."""
        stations = np.arange(self.cells.shape[1])
        return np.array([np.interp((distance - self.start) / self.step, stations, axis) for axis in self.cells])


def lay_track(
    survey: Survey, line: np.ndarray, coarseness: int = 1, progress: Progress = SILENT, start: float = 0
) -> Track:
    """Stations `coarseness` cells apart, from where a line of (x, y) map points enters the survey to where it leaves.

    A line that misses the survey gives none. Distances count from `start` at its first point.
    """
    line = np.asarray(line, dtype=float).reshape(-1, 2)
    if not np.isfinite(line).all():
        raise UnusableLine(tr("it has a vertex that cannot be placed in the raster's CRS. Check the layer's CRS."))
    if len(line) < 2 or not np.diff(line, axis=0).any():
        raise UnusableLine(tr("it has no length. Draw it again."))
    corners = np.column_stack(survey.georeference.to_cell(*_same_turn(survey, line).T))
    size = np.array(survey.shape[::-1])
    points, distances, inside = [corners[0]], [0.0], []
    for segment in progress.each(range(len(corners) - 1)):
        for point in _legs(corners[segment], corners[segment + 1], size):
            middle = (points[-1] + point) / 2
            if np.all((middle >= -0.5) & (middle <= size - 0.5)):
                inside.append(len(points))
            before, after = (np.array(survey.georeference.to_map(*cell)) for cell in (points[-1], point))
            leg = survey.georeference.ground_length(*(before + after) / 2, *(after - before))
            distances.append(distances[-1] + leg)
            points.append(point)
    if not inside:
        return Track(np.empty((2, 0)), np.empty((2, 0)), 1.0, start, start + distances[-1], coarseness)
    step = coarseness * min(survey.georeference.cell_size(*points[inside[len(inside) // 2]]))
    first, last = np.ceil(distances[inside[0] - 1] / step - 1e-6), np.floor(distances[inside[-1]] / step + 1e-6)
    if last - first >= MOST_SAMPLES:
        raise InputError(
            tr("A line runs for {count} samples, past the limit of {limit}. Split it.").format(
                count=int(last - first + 1), limit=MOST_SAMPLES
            )
        )
    stations = step * np.arange(first, last + 1)
    cells = np.array([np.interp(stations, distances, axis) for axis in np.transpose(points)])
    measured = np.arange(0, len(stations) + _LEG_CELLS, _LEG_CELLS).clip(0, len(stations) - 1)[: len(stations)]
    sizes = np.array([survey.georeference.cell_size(*cell) for cell in cells[:, measured].T]).reshape(-1, 2).T
    if len(stations):
        sizes = np.array([np.interp(stations, stations[measured], axis) for axis in sizes])
    return Track(cells, sizes, step, start + first * step, start + distances[-1], coarseness)


def _legs(start: np.ndarray, end: np.ndarray, size: np.ndarray) -> np.ndarray:
    """Ends of the legs of a segment: it is cut at the survey's border, and into short pieces inside."""
    with np.errstate(divide="ignore", invalid="ignore"):
        borders = np.sort([(-0.5 - start) / (end - start), (size - 0.5 - start) / (end - start)], axis=0)
    enter, leave = np.fmax.reduce(borders[0], initial=0.0), np.fmin.reduce(borders[1], initial=1.0)
    cuts = np.ones(1)
    if enter < leave:
        count = int((leave - enter) * np.abs(end - start).max() / _LEG_CELLS) + 1
        cuts = np.unique(np.r_[np.linspace(enter, leave, count + 1), 1.0])
    return start + cuts[cuts > 0, None] * (end - start)


def _same_turn(survey: Survey, line: np.ndarray) -> np.ndarray:
    """The line with its longitudes counted as the survey counts them: from −180° or from 0°, and on past 180°."""
    if survey.georeference.unit is not None:
        return line
    middle, _ = survey.georeference.to_map(survey.shape[1] / 2, survey.shape[0] / 2)
    longitude = np.degrees(np.unwrap(np.radians(line[:, 0])))
    return np.column_stack([longitude + 360 * np.round((middle - longitude.mean()) / 360), line[:, 1]])
