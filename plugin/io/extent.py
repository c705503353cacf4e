"""An extent parameter in a raster's CRS."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException

_POINTS_A_SIDE = 11


def extent_in(crs: Any, algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> tuple[float, ...]:
    """West, south, east and north. Across 180°, where QGIS would give the rest of the globe, east is above 180°."""
    given, moved = (_sides(algorithm.parameterAsExtent(parameters, name, context, *to)) for to in ((), (crs,)))
    own = algorithm.parameterAsExtentCrs(parameters, name, context)
    west, south, east, north = given
    crosses = _is_reversed(parameters[name]) and east - west > 180 and (crs if given == moved else own).isGeographic()
    if crosses:
        west, east = east, west + 360
    if given == moved:
        return west, south, east, north
    if not (crosses or crs.isGeographic()):
        return moved
    transform = QgsCoordinateTransform(own, crs, context.transformContext())
    columns, rows = np.linspace(west, east, _POINTS_A_SIDE).tolist(), np.linspace(south, north, _POINTS_A_SIDE).tolist()
    try:
        x, y = np.array([tuple(transform.transform(x, y)) for x in columns for y in rows]).T
    except QgsCsException:
        return moved
    if crs.isGeographic():
        x -= 360 * np.round((x - x[len(x) // 2]) / 360)
        if np.ptp(x) > 180:  # around a pole, or much of the globe
            return moved
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def _sides(box: Any) -> tuple[float, ...]:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def _is_reversed(value: Any) -> bool:
    """Whether a typed extent, "west,east,south,north", has its west above its east. QGIS puts the two in order."""
    try:
        west, east = map(float, str(value).split(",")[:2])
    except ValueError:
        return False
    return west > east
