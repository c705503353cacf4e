"""Finding sources and separating fields, on a file or a `Raster`."""

from __future__ import annotations

import os
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import ExitStack, closing, contextmanager
from enum import Enum
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, Union

import numpy as np
import rasterio

from ..algorithms.field import Field
from ..algorithms.formats.staging import Staging
from ..algorithms.grid.screening import screened
from ..algorithms.grid.tiles import check_output_size
from ..algorithms.messages import InputError, tr
from ..algorithms.progress import Progress
from ..algorithms.published.procedure import Method as SourceMethod
from ..algorithms.published.procedure import Procedure
from ..algorithms.results.reference import Reference
from ..algorithms.results.source import Source
from ..algorithms.separation.separation import Separation
from ..algorithms.separation.settings import Method as SeparationMethod
from ..algorithms.separation.settings import Settings as SeparationSettings
from ..algorithms.sources import search
from .geotiff import GeoTiff
from .raster import WARN, Raster

Input = Union[Raster, str, os.PathLike]
E = TypeVar("E", bound=Enum)

# GDAL's block cache would otherwise grow to 5 % of the machine's memory.
_CACHE_BYTES = 2**27


class Fields(NamedTuple):
    """Arrays in the input's row order, with NaN for no data, and the settings that were used."""

    regional: np.ndarray
    residual: np.ndarray
    settings: dict[str, object]


def find_sources(
    raster: Input,
    field: str = "magnetic",
    *,
    method: str = "default",
    min_depth: float | None = None,
    max_depth: float | None = None,
    sensor_height: float = 0.0,
    tile_side: int = search.TILE_SIDE,
    executor: Executor | None = None,
    progress: Progress = WARN,
) -> list[Source]:
    """The sources under a raster, best first, as the `findsources` algorithm gives them.

    Positions are in the raster's CRS and lengths in metres. Tiles of at most `tile_side` cells a side go to `executor`.
    """
    chosen = _member(SourceMethod, method)
    procedure = None if chosen is SourceMethod.DEFAULT else Procedure(chosen)
    if tile_side < 128:
        raise InputError(tr("A tile must have at least 128 cells a side."))
    reference = Reference(sensor_height)
    settings = search.Settings(_member(Field, field), procedure, min_depth, max_depth, reference, tile_side)
    with _opened(raster, progress) as opened:
        survey = screened(opened.survey, progress.part(0, 0.02))
        return search.find_sources(survey, settings, progress.part(0.02, 1), executor).sources


def separate(raster: Input, *, executor: Executor | None = None, progress: Progress = WARN, **settings: Any) -> Fields:
    """The regional and residual fields, in memory, as the `separate` algorithm gives them.

    `settings` are `method`, `wavelet`, `level`, `distance`, `degree` and `robust`. The data decide those left out.
    """
    with _opened(raster, progress) as opened:
        survey = opened.survey
        separation = _separation(opened, progress.part(0, 0.5), **settings)
        regional, residual = np.empty(survey.shape), np.empty(survey.shape)
        for window, *parts in separation.tiles(progress.part(0.5, 1), executor):
            for whole, part in zip((regional, residual), parts):
                place, values = survey.to_file(window, part)
                whole[place.slices] = values
        return Fields(regional, residual, separation.metadata)


def separate_to_files(
    raster: Input,
    regional: str | os.PathLike,
    residual: str | os.PathLike,
    *,
    executor: Executor | None = None,
    progress: Progress = WARN,
    **settings: Any,
) -> dict[str, object]:
    """As `separate`, but tile by tile into two GeoTIFFs, for a raster of any size. Returns the settings used."""
    targets = {tr("Regional"): Path(regional), tr("Residual"): Path(residual)}
    with _opened(raster, progress) as opened, Staging(opened.files) as staging:
        staged = {name: staging.stage(GeoTiff.checked(target)) for name, target in targets.items()}
        check_output_size(opened.survey, len(targets))
        separation = _separation(opened, progress.part(0, 0.5), **settings)
        with ExitStack() as stack:
            files = [
                stack.enter_context(closing(GeoTiff(staged[name], target, opened, name, separation.metadata)))
                for name, target in targets.items()
            ]
            for window, *parts in separation.tiles(progress.part(0.5, 1), executor):
                for file, part in zip(files, parts):
                    file.write(window, part)
            for file in files:
                file.finish()
        staging.place()
        return separation.metadata


def choices(kind: type[Enum]) -> list[str]:
    """The names by which the API and the command know an enum's members."""
    return [member.name.lower() for member in kind]


def _separation(raster: Raster, progress: Progress, method: str = "stationary", **settings: Any) -> Separation:
    asked = SeparationSettings(_member(SeparationMethod, method), **settings)
    return Separation.of(screened(raster.survey, progress.part(0, 0.02), 1), asked, progress.part(0.02, 1))


def _member(kind: type[E], name: str) -> E:
    if str(name).lower() not in choices(kind):
        raise InputError(tr("{name} is not one of: {names}.").format(name=name, names=", ".join(choices(kind))))
    return kind[name.upper()]


@contextmanager
def _opened(raster: Input, progress: Progress) -> Iterator[Raster]:
    if not isinstance(raster, (Raster, str, os.PathLike)):
        raise InputError(tr("Give a path or a Raster. Raster.from_array makes one of an array and its cell size."))
    with ExitStack() as stack:
        stack.enter_context(rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES))
        yield raster if isinstance(raster, Raster) else stack.enter_context(Raster.open(raster, progress=progress))
