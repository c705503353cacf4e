"""How values become colours and shading, in reports and layers alike."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from . import palettes

SUN_AZIMUTH, SUN_ALTITUDE = 45, 45
"""Degrees. The light comes from the north-east, as is usual for magnetic images."""

OPACITY, SHADE = 0.6, 0.55
"""Of the colours and of the shading in an image that carries symbols."""

_STRONGEST_BEND = 30


def colour_stops(values: np.ndarray, palette: Sequence[str]) -> Any:
    """The value for each colour of a palette, without the extremes.

    Potential fields have a few strong anomalies among many weak ones. The steps therefore widen away from the middle,
    as an inverse hyperbolic sine whose straight part holds half of the cells. `SIGNED` is white at zero, and
    `MAGNITUDE` starts there.
    """
    finite = values[np.isfinite(values)].astype(float)
    if not finite.size:
        finite = np.zeros(1)
    middle = 0.0 if palette in (palettes.SIGNED, palettes.MAGNITUDE) else float(np.median(finite))
    below, above = np.quantile(finite, [palettes.CLIPPED, 1 - palettes.CLIPPED]) - middle
    reach = max(-below, above) or float(np.abs(finite - middle).max()) or 1.0
    if palette == palettes.MAGNITUDE:
        below, above = 0, reach
    elif palette == palettes.SIGNED or below == above:
        below, above = -reach, reach
    knee = max(2 * float(np.median(np.abs(finite - middle))), reach / _STRONGEST_BEND)
    return middle + knee * np.sinh(np.linspace(np.arcsinh(below / knee), np.arcsinh(above / knee), len(palette)))


def exaggeration(values: np.ndarray, dx: float, dy: float) -> float:
    """The factor that turns values into heights, in the unit of the cell sizes, whose relief shows well."""
    slopes = np.hypot(np.diff(values, axis=1)[:-1] / dx, np.diff(values, axis=0)[:, :-1] / dy)
    slopes = slopes[np.isfinite(slopes)]
    typical, steep = np.quantile(slopes, [0.7, 0.99]) if slopes.size else (0, 0)
    return float(0.5 / (max(typical, steep / _STRONGEST_BEND) or 1))


def shadows(values: np.ndarray, dx: float, dy: float, bearing: float = 0.0) -> np.ndarray:
    """The share of the light that a grid's relief takes away, as in a hillshade. `bearing` is that of its y axis."""
    level = float(np.sin(np.radians(SUN_ALTITUDE)))
    if min(values.shape) < 2:
        return np.zeros(values.shape)
    north, east = np.gradient(values * exaggeration(values, dx, dy), dy, dx)
    turn = np.radians(SUN_AZIMUTH - bearing)
    facing = level - np.cos(np.radians(SUN_ALTITUDE)) * (east * np.sin(turn) + north * np.cos(turn))
    return SHADE * (1 - np.nan_to_num(facing / np.sqrt(1 + east**2 + north**2), nan=level).clip(0, 1))
