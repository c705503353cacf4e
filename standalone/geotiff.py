"""GeoTIFFs written window by window, through rasterio."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
import rasterio
from rasterio.errors import RasterioError

from ..algorithms.formats.cells import output_nodata, stored_cells
from ..algorithms.formats.staging import check_room, unwritable
from ..algorithms.grid.window import Window
from ..algorithms.messages import tr
from .raster import Raster


class GeoTiff:
    """Named bands on a raster's exact grid, written at `staged` for the file `target`."""

    def __init__(
        self,
        staged: Path,
        target: Path,
        like: Raster,
        bands: Sequence[str],
        metadata: Mapping[str, object],
        double: bool = False,
    ) -> None:
        self._staged, self._target, self._survey = staged, target, like.survey
        self._nodata, self._dtype = output_nodata(like.survey.nodata), np.float64 if double else np.float32
        rows, cols = like.survey.shape
        self._size = np.dtype(self._dtype).itemsize * rows * cols * len(bands)
        check_room(staged, target, self._size)
        place = {
            "crs": like.crs and like.crs.to_wkt(),
            "transform": rasterio.Affine.from_gdal(*like.survey.file_transform),
        }
        layout = {"dtype": self._dtype, "nodata": self._nodata, "tiled": cols > 512, "interleave": "band"}
        with self._reporting():
            self._file = rasterio.open(staged, "w", "GTiff", cols, rows, len(bands), **layout, **place)
            self._file.descriptions = tuple(bands)
            self._file.update_tags(**metadata)

    def write(self, window: Window, values: np.ndarray, band: int = 0) -> None:
        """Store values that are in the survey's row order."""
        window, values = self._survey.to_file(window, values)
        place = (window.row0, window.row1), (window.col0, window.col1)
        with self._reporting():
            self._file.write(stored_cells(values, self._nodata, self._dtype), band + 1, window=place)

    def result(self, scales: Sequence[float] = ()) -> Path:
        return self._target

    def finish(self) -> None:
        """Raise `InputError` unless all of the file reached the disk. Closing does not report that, so it is read."""
        with self._reporting():
            self._file.close()
            with rasterio.open(self._staged) as written:
                written.checksum(written.count)
        if self._staged.stat().st_size < self._size:
            raise unwritable(self._target, tr("the file came out incomplete"))

    def close(self) -> None:
        with suppress(RasterioError, OSError):
            self._file.close()

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except (RasterioError, OSError) as error:
            raise unwritable(self._target, error.__cause__ or error) from None
