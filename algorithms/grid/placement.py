"""Checks on where a raster says it lies."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .georeference import Georeference

UNPLACED = (0.0, 1.0, 0.0, 0.0, 0.0, -1.0)
"""The transform of a raster without georeferencing, as QGIS draws it."""

# Surveys are hardly ever gridded finer than this in metres, nor coarser in degrees.
_DEGREE_CELL = 0.1
_SKEW_DEGREES = 2.0


def placed(
    georeference: Georeference, shape: tuple[int, int], has_crs: bool, progress: Progress = SILENT
) -> Georeference:
    """The georeference to work with. Warns of what had to be assumed, and raises `InputError` if it is impossible."""
    if not (np.isfinite(georeference.transform).all() and georeference.handedness):
        raise InputError(tr("The raster's cells have no size. Correct its georeferencing."))
    rows, cols = shape
    x, y = georeference.to_map(np.array([0, cols - 1, 0, cols - 1]), np.array([0, 0, rows - 1, rows - 1]))
    cell = float(np.abs(georeference.transform)[[1, 2, 4, 5]].max())
    on_globe = x.min() >= -360 and x.max() <= 360.001 and np.abs(y).max() <= 90.001
    # A local grid, such as an archaeological one, starts at its own origin.
    like_degrees = on_globe and cell <= _DEGREE_CELL and np.hypot(x, y).min() > 2 * cell

    if georeference.transform == UNPLACED and georeference.unit is not None:
        progress.warn(tr("The raster is not georeferenced: its cells are taken as 1 m, so depths are in cells."))
    elif not has_crs and (like_degrees or georeference.unit is None):
        georeference = replace(georeference, unit=None)
        progress.warn(
            tr(
                "The raster has no CRS, and its coordinates look like degrees: they are taken as longitude and "
                "latitude. Set the layer's CRS to confirm or correct this."
            )
        )
    elif not has_crs:
        progress.warn(tr("The raster has no CRS: its coordinates are taken as metres. If they are not, set its CRS."))
        if on_globe:
            progress.warn(tr("Coordinates as small as these could also be degrees or kilometres."))
    elif georeference.unit is None and georeference.to_lonlat is None and np.abs(y).max() > 90 + min(cell, 1):
        raise InputError(
            tr(
                "The raster's CRS is in degrees, but it reaches latitude {latitude:.0f}. "
                "Set the CRS that it was made in."
            ).format(latitude=y[np.abs(y).argmax()])
        )
    elif georeference.unit is not None and like_degrees:
        progress.warn(tr("The raster's CRS is a projected one, but its coordinates look like degrees. Check its CRS."))

    skew = georeference.skew((cols - 1) / 2, (rows - 1) / 2)
    if skew > _SKEW_DEGREES:
        progress.warn(
            tr(
                "On the ground, the raster's rows and columns are {angle:.0f}° from a right angle, which distorts "
                "shapes and depths. Reproject it to a local CRS such as UTM."
            ).format(angle=skew)
        )
    return georeference
