"""Why a file is not the raster that it was taken for."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..messages import InputError, tr
from .geosoft import is_geosoft
from .text_grid import is_text_table

# GDAL can read the missing part of these uncompressed formats as zeros, without a word.
_RAW_DRIVERS = ("ERS", "ENVI", "EHdr", "netCDF")
_ASCII_HEADER_WORDS = 10


def unreadable(source: str, variables: Sequence[str] = ()) -> InputError:
    """The error for a source that does not open as a raster; `variables` are the grids inside it, if any."""
    if variables:
        message = tr("{path} holds several grids. Add one of them as a layer, or name it: {names}")
    elif not os.path.exists(source):
        message = tr("There is no raster {path}. Check the path or the layer's name.")
    elif is_geosoft(Path(source)):
        message = tr('{path} is a Geosoft grid. Convert it with "Import grid" (importgrid) and use the result.')
    elif os.path.exists(f"{source}.ers"):
        message = tr("{path} is the data of an ER Mapper grid. Choose its header, {path}.ers.")
    elif is_text_table(Path(source)):
        message = tr(
            "{path} is a table that QGIS cannot open as a raster: it has a title, blanks such as NaN or *, or unsorted "
            'or uneven coordinates. Convert a regular grid with "Import grid" (importgrid), and grid other readings '
            "with gridpoints."
        )
    else:
        message = tr("{path} cannot be opened as a raster: it is damaged, or in a format that GDAL does not read.")
    return InputError(message.format(path=source, names=", ".join(variables)))


def damaged(source: str, reason: object) -> InputError:
    return InputError(
        tr("{path} is truncated or damaged ({reason}). Copy or export it again.").format(path=source, reason=reason)
    )


def check_complete(driver: str, files: Sequence[str], cells: int, cell_bytes: int) -> None:
    """Raise `InputError` if the files of an uncompressed raster are too small for its cells."""
    if not files or not all(map(os.path.isfile, files)):
        return
    # Asked for a row beyond the end of an ESRI ASCII file, GDAL searches for it almost for ever.
    short = driver == "AAIGrid" and _count_words(files[0]) < cells + _ASCII_HEADER_WORDS
    short = short or (driver == "GXF" and _is_short_gxf(files[0], cells))
    if short or (driver in _RAW_DRIVERS and _is_short_binary(driver, files, cells * cell_bytes)):
        raise damaged(files[0], tr("it has fewer values than cells"))


def _is_short_gxf(path: str, cells: int) -> bool:
    with open(path, "rb") as file:
        header, found, _ = file.read(2**16).upper().partition(b"#GRID")
    packed = re.search(rb"#GTYPE\s+[1-9]", header)
    return bool(found) and not packed and _count_words(path) < cells + len(header.split()) + 1


def _is_short_binary(driver: str, files: Sequence[str], size: int) -> bool:
    largest = max(files, key=os.path.getsize)
    with open(largest, "rb") as file:
        start = file.read(4)
    packed = not start.startswith(b"CDF") if driver == "netCDF" else start.startswith(b"\x1f\x8b")
    # An ER Mapper header may also stand for a file in another format, such as ECW.
    wrapped = driver == "ERS" and Path(largest).suffix.lower() in (".ecw", ".jp2", ".tif", ".tiff")
    return not packed and not wrapped and os.path.getsize(largest) < size


def _count_words(path: str) -> int:
    count, last = 0, b" "
    with open(path, "rb") as file:
        while chunk := file.read(2**24):
            printed = np.frombuffer(last + chunk, np.uint8) > ord(" ")
            count += np.count_nonzero(printed[1:] & ~printed[:-1])
            last = chunk[-1:]
    return count
