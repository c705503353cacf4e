"""What a raster's metadata say about the survey behind it."""

from __future__ import annotations

import math
from collections.abc import Mapping

LINE_SPACING = "LINE_SPACING"
"""The item, of a band or of its dataset, that holds the distance between flight lines in metres."""


def line_spacing(*metadata: Mapping[str, str]) -> float | None:
    """The first sound `LINE_SPACING` among these sets of items."""
    for items in metadata:
        for key, text in items.items():
            # netCDF gives the dataset's items back with a prefix.
            if key.upper().removeprefix("NC_GLOBAL#").removeprefix("GDAL_") != LINE_SPACING:
                continue
            try:
                spacing = float(text)
            except ValueError:
                continue
            if 0 < spacing < math.inf:
                return spacing
    return None
