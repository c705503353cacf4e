"""What the API's functions are given: rasters in any form, choices by name, and heights."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from enum import Enum
from pathlib import Path
from typing import Any, TypeVar

import pyproj
import rasterio

from ..algorithms.grid.screening import SMALLEST_SIDE, screened
from ..algorithms.messages import InputError, tr
from ..algorithms.progress import Progress
from ..algorithms.results.reference import Reference
from ..algorithms.results.surface import Projection, Surface
from . import labelled
from .raster import Raster

Input = Any
"""A path, a `Raster` or an `xarray.DataArray`."""

E = TypeVar("E", bound=Enum)

_SCREENING_SHARE = 0.02
# GDAL's block cache would otherwise grow to 5 % of the machine's memory.
_CACHE_BYTES = 2**27


class Inputs(ExitStack):
    """Opens the rasters of one job, and closes them after it.

    `files` are those that no output may replace, and `name` is the first raster's.
    """

    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self._screening, self.progress = progress.part(0, _SCREENING_SHARE), progress.part(_SCREENING_SHARE, 1)
        self.files: list[Path] = []
        self.name = ""

    def __enter__(self) -> Inputs:
        self.enter_context(rasterio.Env(GDAL_CACHEMAX=_CACHE_BYTES))
        return self

    def raster(self, given: Input) -> Raster:
        if labelled.is_labelled(given):
            raster: Raster = labelled.from_xarray(given, progress=self._screening)
        elif isinstance(given, (str, os.PathLike)):
            raster = self.enter_context(Raster.open(given, progress=self._screening))
        elif isinstance(given, Raster):
            raster = given
        else:
            raise InputError(
                tr("Give a path, a Raster or a DataArray. Raster.from_array makes one of an array and its cell size.")
            )
        self.files += raster.files
        self.name = self.name or (raster.files[0].stem if raster.files else labelled.name_of(raster))
        return raster

    def anomaly(self, given: Input, smallest_side: int = SMALLEST_SIDE) -> Raster:
        """A raster that has been screened for faults."""
        raster = self.raster(given)
        return replace(raster, survey=screened(raster.survey, self._screening, smallest_side))

    @staticmethod
    def heights(keywords: dict[str, Any]) -> dict[str, Any]:
        """Take out of the keywords those that `reference` takes."""
        names = "sensor_height", "altitude", "terrain", "sensor_elevation"
        return {name: keywords.pop(name) for name in names if name in keywords}

    def reference(
        self,
        crs: Any,
        sensor_height: float = 0.0,
        altitude: float | None = None,
        terrain: Input = None,
        sensor_elevation: Input = None,
    ) -> Reference:
        """For positions in `crs`."""
        return Reference(sensor_height, altitude, *self._surfaces(crs, terrain, sensor_elevation))

    def reference_over(self, raster: Raster, **heights: Any) -> Reference:
        """For a raster. One that came with its own elevations needs none."""
        if heights.get("altitude") is None and heights.get("sensor_elevation") is None:
            heights |= labelled.sensor_elevations(raster)
        reference = self.reference(raster.crs, **heights)
        reference.check_covers(raster.survey)
        return reference

    def _surfaces(self, crs: Any, *given: Input) -> Iterator[Surface | None]:
        for each in given:
            raster = None if each is None else self.raster(each)
            yield Surface(raster.survey, projection(crs, raster.crs)) if raster else None


def projection(start: Any, end: Any) -> Projection | None:
    """From arrays of x and y in one CRS to the other. None if they are the same, or one has no place on the Earth."""
    if not (on_earth(start) and on_earth(end)) or start == end:
        return None
    try:
        return pyproj.Transformer.from_crs(start, end, always_xy=True).transform
    except pyproj.exceptions.ProjError:
        raise InputError(
            tr("{start} cannot be related to {end}. Give both inputs the same CRS.").format(
                start=start.name, end=end.name
            )
        ) from None


def on_earth(crs: Any) -> bool:
    return bool(crs and crs.geodetic_crs)


def known_crs(crs: Any) -> Any:
    """A `pyproj.CRS`, or None for none."""
    try:
        return pyproj.CRS.from_user_input(crs) if crs else None
    except pyproj.exceptions.CRSError:
        raise InputError(tr("{crs} is not a known CRS. Give one such as EPSG:32648.").format(crs=crs)) from None


def choices(kind: type[Enum]) -> list[str]:
    """The names by which the API and the command know an enum's members."""
    return [member.name.lower() for member in kind]


def member(kind: type[E], name: str) -> E:
    if str(name).lower() not in choices(kind):
        raise InputError(tr("{name} is not one of: {names}.").format(name=name, names=", ".join(choices(kind))))
    return kind[name.upper()]
