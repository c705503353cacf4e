"""Arrays of points from one CRS to another."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import osr

from ...algorithms.messages import InputError, tr
from .. import compat
from .gdal_calls import attempt

_BATCH = 2**16


def transformed(points: np.ndarray, source: Any, target: Any) -> np.ndarray:
    """(x, y) rows, NaN where they cannot be placed. Without a valid CRS on both sides they stay as they are."""
    if not (source.isValid() and target.isValid()) or source == target:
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
