"""A basement surface, and its maps on the survey's own cells."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import ndimage

from ..grid.resampling import Surface as Spline
from ..grid.survey import Survey
from ..grid.window import Window
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..results.reference import Reference
from ..results.surface import Surface

WIDEST_ERROR = 0.7
"""As a share of the depth below the sensor. Where the error is wider, there is no depth."""


@dataclass(frozen=True, eq=False)
class Maps:
    """In metres, with NaN where nothing is known.

    `depth` is below the ground, and never negative. `bound` is 1 where it is only an upper bound, and else 0.
    `aloft` marks basement that came out well above the ground.
    """

    depth: np.ndarray
    error: np.ndarray
    elevation: np.ndarray
    bound: np.ndarray
    aloft: np.ndarray


@dataclass(frozen=True, eq=False)
class Basement:
    """The arrays are on blocks of `step` × `step` of the survey's cells; `filled` marks those that have data.

    `below` is in metres under the sensor or, if that is uneven, under its smoothed elevation `datum`. `share` is the
    standard error as a share of it. It is `bounded` where it stands at `limit`, the least depth that can be resolved.
    """

    survey: Survey
    reference: Reference
    step: int
    below: np.ndarray
    share: np.ndarray
    bounded: np.ndarray
    filled: np.ndarray
    datum: np.ndarray | None
    limit: float
    notes: tuple[str, ...] = ()

    def windows(self, progress: Progress = SILENT) -> Iterator[tuple[Window, Maps]]:
        """The maps on the survey's cells, strip by strip. They are blank where it is."""
        for window in progress.each(self.survey.strips()):
            part, blank = self.survey.crop(window), np.isnan(self.survey.read(window))
            values = [spline and spline.on(window) for spline in self._splines]
            yield window, _maps(values, *_heights_on(self.reference, part), blank)

    def at(self, x: Any, y: Any) -> Maps:
        """At arrays of map points. It is blank off the survey, and in its larger gaps."""
        heights = self.reference.sensor_at(x, y)
        return _maps(self._values_at(x, y), *heights, self.reference.sensor_height, ~self.covers(x, y))

    def below_at(self, x: Any, y: Any) -> tuple[np.ndarray, np.ndarray]:
        """At map points, `below` however wide its error, and how far the ground lies under where it counts from."""
        (log_below, _, _, datum), (sensor, height) = self._values_at(x, y), self.reference.sensor_at(x, y)
        height = np.where(np.isnan(height), self.reference.sensor_height, height)
        return np.exp(log_below), height if datum is None else height - np.nan_to_num(sensor - datum)

    @cached_property
    def blocks(self) -> Survey:
        """`below`, placed on the map."""
        return Survey.from_array(self.below, self.survey.georeference.regridded(0, 0, self.step, self.step))

    @cached_property
    def on_blocks(self) -> Maps:
        """The maps on the cells of `blocks`."""
        values = [np.log(self.below), np.log(self.share), self.bounded, self.datum]
        return _maps(values, *_heights_on(self.reference, self.blocks), ~self.filled)

    def places(self, x: Any, y: Any) -> np.ndarray:
        """The rows and columns of blocks, with fractions, under map points."""
        cells = self.survey.georeference.to_cell(np.asarray(x, float), np.asarray(y, float))[::-1]
        return np.nan_to_num((np.array(cells) + 0.5) / self.step - 0.5, nan=-9, posinf=-9, neginf=-9).clip(-9, 1e9)

    def covers(self, x: Any, y: Any) -> np.ndarray:
        """Whether the survey has data around map points."""
        rows, cols = self.places(x, y) + 0.5
        height, width = np.divide(self.survey.shape, self.step)
        inside = (rows >= 0) & (rows < height) & (cols >= 0) & (cols < width)
        return inside & self.filled[(rows * inside).astype(int), (cols * inside).astype(int)]

    def _values_at(self, x: Any, y: Any) -> list[Any]:
        places = self.places(x, y)
        return [
            spline and ndimage.map_coordinates(spline.coefficients, places - spline.corner[0], order=5, prefilter=False)
            for spline in self._splines
        ]

    @cached_property
    def _splines(self) -> list[Spline | None]:
        logs = (Spline.through(np.log(values), self.step) for values in (self.below, self.share))
        datum = None if self.datum is None else Spline.through(self.datum, self.step)
        return [*logs, Spline.near(self.bounded.astype(np.float32), self.step), datum]


def has_elevations(reference: Reference) -> bool:
    return any(given is not None for given in (reference.altitude, reference.terrain, reference.sensor_elevation))


def require_elevations(reference: Reference) -> None:
    """Raise `InputError` if the basement's elevation cannot be had. Call it before the work."""
    if not has_elevations(reference):
        raise InputError(
            tr("The basement's elevation needs the flight altitude, the terrain or the sensor's elevation. Give one.")
        )


def _heights_on(reference: Reference, survey: Survey) -> tuple[np.ndarray, np.ndarray, float]:
    """`Reference.sensor_at` on every cell, and the nominal height. Rasters are resampled whole, which is faster."""
    if reference.terrain is None and reference.sensor_elevation is None:
        return (*reference.sensor_at(0, 0), reference.sensor_height)

    def resampled(given: Any) -> Any:
        if isinstance(given, (Survey, Surface)):
            return lambda *_: (given if isinstance(given, Surface) else Surface(given)).on(survey)
        return given

    quick = replace(
        reference, terrain=resampled(reference.terrain), sensor_elevation=resampled(reference.sensor_elevation)
    )
    return (*quick.sensor_at(*survey.georeference.to_map(*np.indices(survey.shape)[::-1])), reference.sensor_height)


def _maps(values: list[Any], sensor: np.ndarray, height: np.ndarray, nominal: float, blank: np.ndarray) -> Maps:
    log_below, log_share, bounded, datum = values
    below, share = np.exp(log_below), np.exp(log_share)
    below = np.where(blank | (share > WIDEST_ERROR), np.nan, below)
    error = below * share
    if datum is not None:
        below = below + np.nan_to_num(sensor - datum)
    height = np.where(np.isnan(height), nominal, height)
    depth = np.maximum(below - height, 0)
    bound = np.where(np.isnan(depth), np.nan, bounded > 0.5)
    return Maps(depth, error, sensor - height - depth, bound, below + 2 * error < height)
