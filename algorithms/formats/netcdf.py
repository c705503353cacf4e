"""Where a netCDF grid lies, from its own axes.

GDAL ignores axes without CF attributes and those that single precision has made uneven, and takes the last dimension
for x whatever its name.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..messages import InputError, tr
from .geosoft_crs import vertical_section
from .lattice import even_spacing

STORED_ORDER = {"GDAL_NETCDF_BOTTOMUP": "NO"}
"""The setting under which GDAL gives a grid's rows in the order of its axis."""

_EAST = re.compile(r"x([_\W].*|c|\d|coord.*)?|.*(east|lon(gitude|g)?\b).*")
_NORTH = re.compile(r"y([_\W].*|c|\d|coord.*)?|.*(north|lat(itude)?\b).*")
_VERTICAL = re.compile(r"z|depth|height|elev(ation)?|alt(itude)?|level|upward|time")
_METRES = {"km": 1000.0, "kilometer": 1000.0, "kilometre": 1000.0, "ft": 0.3048, "feet": 0.3048, "foot": 0.3048}
_SAME_PLACE = 0.02  # of a cell


def is_netcdf(path: Path) -> bool:
    """Whether the file starts as netCDF does, classic or version 4. GMT calls them .grd."""
    try:
        with path.open("rb") as file:
            return file.read(4).startswith((b"CDF", b"\x89HDF"))
    except (OSError, ValueError):
        return False


@dataclass(frozen=True, eq=False)
class Axis:
    name: str
    values: np.ndarray
    units: str = ""

    def runs(self, direction: re.Pattern[str]) -> bool:
        return any(direction.fullmatch(word.lower()) for word in (self.name, self.units))

    @property
    def in_degrees(self) -> bool:
        return self.units.lower().startswith("deg") or (not self.units and self.name.lower()[:3] in ("lon", "lat"))

    def spacing(self, has_crs: bool) -> tuple[float, float]:
        """The first centre and the step. Lengths are in metres unless a CRS says what they are in."""
        values = self.values
        if self.in_degrees:
            values = values - 360 * np.r_[0, np.round(np.diff(values) / 360).cumsum()]
        spacing = even_spacing(values, np.arange(len(values)))
        if spacing is None:
            raise InputError(
                tr("The coordinate “{name}” is not evenly spaced. Resample the grid first.").format(name=self.name)
            )
        unit = 1 if has_crs else _METRES.get(self.units.lower().removesuffix("s"), 1)
        return spacing[0] * unit, spacing[1] * unit


@dataclass(frozen=True)
class Layout:
    """The stored cells, `transposed` and then `flipped` upside down, are the north-up raster of `transform`."""

    transform: tuple[float, ...]
    transposed: bool
    flipped: bool
    in_degrees: bool
    as_gdal_has_it: bool


def layout(axes: Sequence[Axis], gdal_transform: Sequence[float] | None, has_crs: bool) -> Layout | None:
    """For a grid whose last two dimensions have these axes; None if they say nothing of its place."""
    if len(axes) != 2 or min(len(axis.values) for axis in axes) < 2:
        return None
    for axis in axes:
        if _VERTICAL.fullmatch(axis.name.lower()):
            raise vertical_section(axis.name)
    transposed = axes[0].runs(_EAST) or axes[1].runs(_NORTH)
    north, east = axes[::-1] if transposed else axes
    # With a CRS, GDAL also converts units, and may have the transform from an attribute.
    if gdal_transform and has_crs and not transposed:
        return None
    (west, width), (first, step) = east.spacing(has_crs), north.spacing(has_crs)
    top = max(first, first + step * (len(north.values) - 1)) + abs(step) / 2
    transform = west - width / 2, width, 0.0, top, 0.0, -abs(step)
    cells = np.array([1, len(east.values), 1, 1, 1, len(north.values)]) / np.repeat(np.abs([width, step]), 3)
    same = bool(gdal_transform) and not transposed
    same = same and np.abs(np.subtract(transform, gdal_transform) * cells).max() < _SAME_PLACE
    return Layout(transform, transposed, step > 0, east.in_degrees and north.in_degrees, bool(same))
