"""Arrays of points from one CRS to another."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import osr

from ...algorithms.messages import InputError, tr
from .. import compat
from .gdal_calls import attempt

_BATCH = 2**16


class EpsgCrs:
    """As much of a QGIS CRS as a raster output needs. A real one made in a job's thread would be emptied with it."""

    def __init__(self, code: int) -> None:
        self._code, self._system = code, osr.SpatialReference()
        self._system.ImportFromEPSG(code)

    def isValid(self) -> bool:
        return True

    def isGeographic(self) -> bool:
        return bool(self._system.IsGeographic())

    def toWkt(self, _variant: Any = None) -> str:
        return self._system.ExportToWkt()

    def userFriendlyIdentifier(self) -> str:
        return f"EPSG:{self._code} - {self._system.GetName()}"


def transformed(points: np.ndarray, source: Any, target: Any) -> np.ndarray:
    """(x, y) rows, NaN where they cannot be placed. Without a valid CRS on both sides they stay as they are."""
    if not (source.isValid() and target.isValid()) or source.toWkt() == target.toWkt():
        return points
    # Not through QGIS, whose cached transforms can silently stop working in a job's thread.
    systems = [osr.SpatialReference(crs.toWkt(compat.FULL_WKT)) for crs in (source, target)]
    for system in systems:
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = attempt(osr.CoordinateTransformation, *systems)
    if transform is None:
        raise InputError(
            tr("Positions cannot be converted from {source} to {target}. Check each layer's CRS.").format(
                source=source.userFriendlyIdentifier(), target=target.userFriendlyIdentifier()
            )
        )
    moved, known = np.full(points.shape, np.nan), np.flatnonzero(np.isfinite(points).all(axis=1))
    for start in range(0, len(known), _BATCH):
        batch = known[start : start + _BATCH]
        if results := attempt(transform.TransformPoints, points[batch].tolist()):
            moved[batch] = np.array(results)[:, :2]
    return np.where(np.isfinite(moved), moved, np.nan)
