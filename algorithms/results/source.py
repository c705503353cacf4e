"""A source as users see it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..messages import tr
from ..table import Column


@dataclass(frozen=True)
class Source:
    """Lengths are ground metres, angles degrees clockwise from north, and None is unknown.

    A method that works on a `Grid` gives positions and angles on that grid, and depths below the sensor.
    `outline` holds the corners of the footprint.
    """

    x: float
    y: float
    depth: float
    depth_err: float | None
    si: float
    shape: str
    amplitude: float
    scale: float
    quality: float
    strike: float | None = None
    line_id: int | None = None
    width: float | None = None
    length: float | None = None
    azimuth: float | None = None
    depth_top: float | None = None
    dip_dir: float | None = None
    elevation: float | None = None
    misfit: float | None = None
    flags: str | None = None
    outline: tuple[tuple[float, float], ...] = ()
    si_err: float | None = None
    moment: float | None = None
    mag_inc: float | None = None
    mag_dec: float | None = None
    mass: float | None = None

    def scaled(self, length: float, amplitude: float) -> Source:
        """The source in other units."""
        lengths = ("x", "y", "depth", "depth_err", "scale", "width", "length", "depth_top")
        changed: dict[str, Any] = {
            name: value * length for name in lengths if (value := getattr(self, name)) is not None
        }
        outline = tuple((x * length, y * length) for x, y in self.outline)
        return replace(self, amplitude=self.amplitude * amplitude, outline=outline, **changed)


def sources_from(columns: Mapping[str, Any]) -> list[Source]:
    """From an array for each attribute, in which NaN is unknown."""
    rows = zip(*(column.tolist() for column in columns.values()))
    known: Iterator[Any] = ({name: v if v == v else None for name, v in zip(columns, row)} for row in rows)
    return [Source(**values) for values in known]


def source_columns() -> list[Column]:
    """The attributes of a layer of sources. `rank` counts from 1, best quality first."""
    return [
        Column("rank", int, tr("Rank")),
        Column("x", float, tr("X (map units)")),
        Column("y", float, tr("Y (map units)")),
        Column("depth", float, tr("Depth (m)")),
        Column("depth_err", float, tr("Depth error (m)")),
        Column("si", float, tr("Structural index")),
        Column("shape", str, tr("Shape")),
        Column("quality", float, tr("Quality (0–1)")),
        Column("amplitude", float, tr("Amplitude (raster's unit)")),
        Column("scale", float, tr("Wavelet scale (m)")),
        Column("strike", float, tr("Strike (°)")),
        Column("line_id", int, tr("Linear source number")),
        Column("width", float, tr("Width (m)")),
        Column("length", float, tr("Length (m)")),
        Column("azimuth", float, tr("Azimuth of the length (°)")),
        Column("depth_top", float, tr("Depth to top (m)")),
        Column("dip_dir", float, tr("Dip direction (°)")),
        Column("elevation", float, tr("Elevation (m)")),
        Column("misfit", float, tr("Misfit (share of the anomaly)")),
        Column("flags", str, tr("Warnings")),
        Column("si_err", float, tr("Error of the index")),
        Column("moment", float, tr("Magnetic moment (A·m²)")),
        Column("mag_inc", float, tr("Inclination of the magnetisation (°)")),
        Column("mag_dec", float, tr("Declination of the magnetisation (°)")),
        Column("mass", float, tr("Excess mass (kg)")),
    ]
