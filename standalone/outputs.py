"""A job's results. Its files appear together when it succeeds, and not at all otherwise."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any, Optional, Union

import numpy as np

from ..algorithms.formats.staging import Staging, unwritable
from ..algorithms.grid.window import Window
from ..algorithms.messages import InputError, tr
from .geotiff import GeoTiff
from .labelled import as_given
from .raster import Raster

Place = Union[str, os.PathLike]
Target = Optional[Place]


class Outputs(ExitStack):
    """A context manager. It checks the `targets` on the way in, before any work, and places them on the way out.

    Targets that are None are passed over. Each must end in one of `endings`.
    """

    def __init__(self, inputs: Iterable[Path], *targets: Target, endings: Sequence[str] = (".tif", ".tiff")) -> None:
        super().__init__()
        self._staging = self.enter_context(Staging(inputs))
        self._staged: dict[Path, Path] = {}
        self._rasters: list[GeoTiff] = []
        try:
            for target in targets:
                self.reserve(target, *endings)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, kind: Any, *error: Any) -> Any:
        try:
            if kind is None:
                for raster in self._rasters:
                    raster.finish()
                self._staging.place()
        finally:
            super().__exit__(kind, *error)

    def reserve(self, target: Target, *endings: str) -> None:
        if target is None:
            return
        if Path(target).suffix.lower() not in endings:
            raise InputError(
                tr("{path} must end in one of: {endings}.").format(path=target, endings=", ".join(endings))
            )
        self._staged[Path(target)] = self._staging.stage(Path(target))

    def staged(self, target: Place) -> Path:
        """Where to write a target for now."""
        return self._staged[Path(target)]

    def raster(
        self, target: Target, like: Raster, bands: Sequence[str], metadata: Mapping[str, object], double: bool = False
    ) -> GeoTiff | Cells:
        """A raster on the grid of `like`, to `write` window by window. Without a target it is kept in memory."""
        if target is None:
            return Cells(like, len(bands), metadata)
        file = GeoTiff(self.staged(target), Path(target), like, bands, metadata, double)
        self._rasters.append(self.enter_context(closing(file)))
        return file

    def text(self, target: Place, content: str) -> None:
        try:
            self.staged(target).write_text(content, encoding="utf-8", errors="replace")
        except OSError as error:
            raise unwritable(target, error) from None


def make_folder(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder, error) from None
    return folder


class Cells:
    """What a `GeoTiff` is on disk, in memory."""

    def __init__(self, like: Raster, bands: int, metadata: Mapping[str, object]) -> None:
        self._like, self._metadata = like, metadata
        self._values = np.full((bands, *like.survey.shape), np.nan)

    def write(self, window: Window, values: np.ndarray, band: int = 0) -> None:
        window, values = self._like.survey.to_file(window, values)
        self._values[band][window.slices] = values

    def result(self, scales: Sequence[float] = ()) -> Any:
        """An array in the input's row order, or a `DataArray` if it was one. `scales` label several bands."""
        return as_given(self._like, self._values if scales else self._values[0], self._metadata, scales)
