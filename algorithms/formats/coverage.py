"""Which parts of a virtual or sparse raster hold nothing, known without reading them."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np

Emptiness = Callable[[slice, slice], bool]
"""Whether these rows and columns, in the file's order, are certain to hold no data."""

_RECTANGLE = ("yOff", "ySize", "xOff", "xSize")


def virtual_emptiness(xml: str, band: int) -> Emptiness | None:
    """For a VRT, from the rectangles that its sources fill. None if its cells come about in any other way."""
    bands = xml.split("<VRTRasterBand")
    if "subClass" in xml or "<MaskBand" in xml or band >= len(bands):
        return None
    rectangles = [dict(re.findall(r'(\w+)="([^"]*)"', tag)) for tag in re.findall(r"<DstRect([^>]*)>", bands[band])]
    if len(rectangles) != len(re.findall(r"<\w+Source[ >]", bands[band])):
        return None
    top, height, left, width = (np.array([float(r[name]) for r in rectangles]) for name in _RECTANGLE)
    return lambda rows, cols: (
        not np.any((top < rows.stop) & (top + height > rows.start) & (left < cols.stop) & (left + width > cols.start))
    )


def sparse_emptiness(block_shape: tuple[int, int], tiff_item: Callable[[str], str | None]) -> Emptiness:
    """For a GeoTIFF, from the blocks that it leaves out. `tiff_item` looks up the band's TIFF metadata."""
    height, width = block_shape
    return lambda rows, cols: (
        not any(
            tiff_item(f"BLOCK_OFFSET_{col}_{row}")
            for row in range(rows.start // height, -(-rows.stop // height))
            for col in range(cols.start // width, -(-cols.stop // width))
        )
    )
