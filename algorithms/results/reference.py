"""What depths are measured from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import isnan, nan

from ..grid.survey import Survey
from ..grid.window import Window
from .flags import flagged
from .source import Source


@dataclass(frozen=True)
class Reference:
    """The sensor is `sensor_height` above the ground, or flew at the constant `altitude`. All are in metres.

    `terrain` gives the ground's elevation at a map position, and NaN where it has none. With an altitude it takes the
    place of the sensor height.
    """

    sensor_height: float = 0.0
    altitude: float | None = None
    terrain: Callable[[float, float], float] | None = None

    def applied(self, source: Source) -> Source:
        """A source with its depths below the ground instead of below the sensor, and its elevation if that is known."""
        ground = self.terrain(source.x, source.y) if self.terrain else nan
        if self.altitude is None:
            height, sensor = self.sensor_height, ground + self.sensor_height
        else:
            height, sensor = self.sensor_height if isnan(ground) else self.altitude - ground, self.altitude
        source = replace(
            source,
            depth=source.depth - height,
            depth_top=None if source.depth_top is None else source.depth_top - height,
            elevation=None if isnan(sensor) else sensor - source.depth,
        )
        if self.terrain and isnan(ground):
            source = flagged(source, "noterrain")
        return flagged(source, "airborne") if source.depth < 0 else source


def value_at(survey: Survey, x: float, y: float) -> float:
    """The value of the cell at a map position, as `terrain` wants it."""
    col, row = (round(position) for position in survey.georeference.to_cell(x, y))
    cell = Window(row, row + 1, col, col + 1)
    return float(survey.read(cell)[0, 0]) if cell.grown(0, survey.shape) == cell else nan
