"""What depths are measured from, on grids and on profiles."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import isfinite, isnan
from typing import Any, Union

import numpy as np

from ..grid.fill import filled
from ..grid.survey import Survey
from ..messages import InputError, tr
from .flags import flagged
from .source import Source
from .surface import Surface

Elevations = Union[Survey, Surface, Callable[[Any, Any], Any]]
"""A raster in the map's CRS, a `Surface`, or a function of arrays of map x and y that gives NaN for unknown."""

_LEVEL = 1e-3  # of a cell: less relief than this changes no depth


@dataclass(frozen=True)
class Reference:
    """Where the sensor and the ground were. All are in metres.

    The sensor followed `sensor_elevation`, or flew at the constant `altitude`, or else kept `sensor_height` above the
    `terrain`. Where both the sensor's elevation and the ground's are known, their difference takes the place of the
    sensor height.
    """

    sensor_height: float = 0.0
    altitude: float | None = None
    terrain: Elevations | None = None
    sensor_elevation: Elevations | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.sensor_height < np.inf:
            raise InputError(
                tr("The sensor height is {value:g}. Give the metres above the ground, 0 or more.").format(
                    value=self.sensor_height
                )
            )
        # An altitude may be negative: magnetometers are towed under the sea.
        if self.altitude is not None and not isfinite(self.altitude):
            raise InputError(
                tr("The flight altitude is {value:g}. Give the metres above sea level, or leave it unset.").format(
                    value=self.altitude
                )
            )
        if self.altitude is not None and self.sensor_elevation is not None:
            raise InputError(tr("Both a constant flight altitude and the sensor's elevations are given. Unset one."))

    def sensor_at(self, x: Any, y: Any) -> tuple[np.ndarray, np.ndarray]:
        """The sensor's elevation and its height above the ground at map points; NaN where a raster leaves it unknown.

        Without a terrain, the height is `sensor_height` everywhere.
        """
        x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
        ground = _at(self.terrain, x, y)
        if self.sensor_elevation is not None:
            sensor = _at(self.sensor_elevation, x, y)
        else:
            sensor = ground + self.sensor_height if self.altitude is None else np.full(x.shape, float(self.altitude))
        return sensor, np.full(x.shape, float(self.sensor_height)) if self.terrain is None else sensor - ground

    def sensor_on(self, survey: Survey) -> np.ndarray | None:
        """The sensor's elevation on the cells of a survey, with its gaps filled; None if it is level or unknown."""
        draped = self.sensor_elevation is None
        followed = _callable(self.terrain if draped else self.sensor_elevation)
        if followed is None or self.altitude is not None:
            return None
        if isinstance(followed, Surface):
            values = followed.on(survey)
        else:
            values = _at(followed, *survey.georeference.to_map(*np.indices(survey.shape)[::-1]))
        known = values[np.isfinite(values)]
        if not known.size or np.ptp(known) < _LEVEL * min(survey.cell_size):
            return None
        return filled(values) + self.sensor_height * draped

    def check_covers(self, survey: Survey) -> None:
        """Raise `InputError` if the sensor's elevations are given, but for another place."""
        rows, cols = np.meshgrid(*(np.linspace(0, size - 1, 32) for size in survey.shape))
        places = survey.georeference.to_map(cols, rows)
        if self.sensor_elevation is not None and np.isnan(_at(self.sensor_elevation, *places)).all():
            raise InputError(tr("The sensor elevation raster has no values over the survey. Check both layers' CRS."))

    def applied(self, source: Source) -> Source:
        """A source with its depths below the ground, not the sensor above it, and its elevation if that is known."""
        return self.applied_to([source])[0]

    def applied_to(self, sources: Sequence[Source]) -> list[Source]:
        """`applied` for many sources at once."""
        sensors, heights = self.sensor_at([source.x for source in sources], [source.y for source in sources])
        return [self._below_ground(*each) for each in zip(sources, sensors.tolist(), heights.tolist())]

    def _below_ground(self, source: Source, sensor: float, height: float) -> Source:
        if isnan(height):
            source, height = flagged(source, "noterrain"), self.sensor_height
        source = replace(
            source,
            depth=source.depth - height,
            depth_top=None if source.depth_top is None else source.depth_top - height,
            elevation=None if isnan(sensor) else sensor - source.depth,
        )
        return flagged(source, "airborne") if source.depth < 0 else source


def _callable(elevations: Elevations | None) -> Callable[[Any, Any], Any] | None:
    return Surface(elevations) if isinstance(elevations, Survey) else elevations


def _at(elevations: Elevations | None, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    function = _callable(elevations)
    return np.zeros(x.shape) + (np.nan if function is None else function(x, y))
