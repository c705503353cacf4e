"""The cells along an outline into which a resampling has mixed the null value from beyond it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import ndimage

_WIDEST = 16
_CLEAN_RINGS = 3
# No field dies away so fast all along an outline: by this factor within two cells.
_DROP = 8
_FEWEST_STEPS = 8


def fringe(values: np.ndarray, width: int) -> np.ndarray:
    """The cells with data within `width` of a gap, or of the border, where a thin gap leaves only spoilt cells."""
    missing = np.isnan(values)
    return ndimage.maximum_filter(missing, 2 * width + 1, mode="constant", cval=True) & ~missing


def fringe_width(patches: Sequence[np.ndarray]) -> int:
    """How many rings of cells around the gaps in these samples of a raster are spoilt; 0 if none is."""
    step = _steps_by_distance(patches, _WIDEST + _CLEAN_RINGS + 2)
    for ring in range(_WIDEST, 0, -1):
        clean = step[ring + 2 : ring + 2 + _CLEAN_RINGS].max()
        # Under a wide kernel the first rings are nearly all null, and so are flatter.
        if step[(ring + 1) // 2 : ring + 1].min() > _DROP * clean > 0 and step[1:3].max() > 2 * clean:
            return ring + 1 + (ring + 1) // 2  # the next rings are spoilt here and there
    return 0


def _steps_by_distance(patches: Sequence[np.ndarray], rings: int) -> np.ndarray:
    """The typical step between cells, by their distance from a gap; NaN where there are too few."""
    sums, counts = np.zeros((2, rings + 1))
    for patch in patches:
        valid = np.isfinite(patch)
        if valid.all() or not valid.any():
            continue
        distance = ndimage.distance_transform_cdt(valid)
        for values, ring in ((patch, distance), (patch.T, distance.T)):
            nearer = np.minimum(ring[1:], ring[:-1])
            counted = (nearer > 0) & (nearer <= rings)
            # A mean of roots is swayed by one side of an outline, but hardly by a few cells.
            roots = np.abs(values[1:][counted] - values[:-1][counted]) ** 0.25
            sums += np.bincount(nearer[counted], roots, rings + 1)
            counts += np.bincount(nearer[counted], minlength=rings + 1)
    return np.where(counts >= _FEWEST_STEPS, sums / np.maximum(counts, 1), np.nan) ** 4
