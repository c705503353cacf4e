"""Lineaments in three dimensions."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .lineament import Lineament
from .reference import Reference


def elevated_courses(lines: Sequence[Lineament], reference: Reference) -> list[np.ndarray]:
    """For each line, a row of x, y and elevation for each vertex. Where the ground's is unknown, it counts as 0."""
    x, y, depth = np.vstack([np.zeros((0, 3)), *(line.course for line in lines)]).T
    sensor, height = reference.sensor_at(x, y)
    ground = np.nan_to_num(sensor - np.where(np.isnan(height), reference.sensor_height, height))
    return np.split(
        np.column_stack([x, y, ground - depth]), np.cumsum([len(line.course) for line in lines], dtype=int)
    )[:-1]
