"""Rasters written window by window, on a survey's exact grid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...algorithms.formats.cells import output_nodata, stored_cells
from ...algorithms.formats.staging import check_room, unwritable
from ...algorithms.grid.survey import Survey
from ...algorithms.grid.window import Window
from ...algorithms.messages import InputError
from ...algorithms.progress import Progress
from .. import compat
from .gdal_calls import failing_as, limit_cache
from .raster_formats import GEOTIFF, convert, holding_driver, raster_driver

# Programs that read the other formats seldom know NaN.
_PLAIN_NODATA = -99999.0
_TILE = 256


class RasterOutput:
    """A raster with one named band per entry of `bands`, written at `staged`; `target` is where it will be moved."""

    def __init__(
        self,
        staged: Path,
        survey: Survey,
        crs: Any,
        bands: Sequence[str],
        metadata: Mapping[str, object],
        double: bool = False,
        target: Path | None = None,
    ) -> None:
        target = target or staged
        self._staged, self._target, self._survey = staged, target, survey
        self._failing = partial(failing_as, partial(unwritable, target))
        self._driver = raster_driver(target)
        direct = self._driver == GEOTIFF
        self._path = staged if direct else staged.parents[1] / "working.tif"
        self._nodata = output_nodata(survey.nodata, np.nan if direct else _PLAIN_NODATA)
        self._dtype: type = np.float64 if double else np.float32
        kind = gdal.GDT_Float64 if double else gdal.GDT_Float32
        rows, cols = survey.shape
        check_room(staged, target, rows * cols * len(bands) * np.dtype(self._dtype).itemsize * (1 if direct else 2))
        if not direct:
            self._driver = holding_driver(self._driver, staged, target, survey.file_transform, len(bands))
        options = [
            f"TILED={'YES' if cols > 2 * _TILE else 'NO'}",
            "INTERLEAVE=BAND",
            "BIGTIFF=IF_SAFER",
            "SPARSE_OK=YES",
        ]
        with self._failing():
            file = gdal.GetDriverByName(GEOTIFF).Create(str(self._path), cols, rows, len(bands), kind, options)
            file.SetGeoTransform(survey.file_transform)
            if crs.isValid():
                file.SetProjection(crs.toWkt(compat.FULL_WKT))
            file.SetMetadata({key: str(value) for key, value in metadata.items()})
            for number, name in enumerate(bands, 1):
                file.GetRasterBand(number).SetDescription(name)
                file.GetRasterBand(number).SetNoDataValue(self._nodata)
            # Created sparse, a cancelled file closes without being filled. Reopened, it stores its empty blocks too,
            # as programs other than GDAL need.
            del file
            self._file = gdal.Open(str(self._path), gdal.GA_Update)

    def write(self, window: Window, values: np.ndarray, band: int = 0) -> None:
        """Store values that are in the survey's row order. Bands count from 0."""
        window, values = self._survey.to_file(window, values)
        cells = stored_cells(values, self._nodata, self._dtype).tobytes()
        with self._failing():
            self._file.GetRasterBand(band + 1).WriteRaster(window.col0, window.row0, *window.shape[::-1], cells)
            limit_cache(self._file)

    def finish(self, progress: Progress) -> None:
        """Complete the staged file. Raises `InputError` if not all of it reached the disk."""
        with self._failing():
            self._file.FlushCache()
            self._file = None
        if self._driver != GEOTIFF:
            convert(self._path, self._driver, self._staged, self._target, progress)

    def close(self) -> None:
        """Let go of the file, in whatever state."""
        with suppress(InputError), self._failing():
            self._file = None
