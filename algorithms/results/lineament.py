"""A dyke, contact or horizontal cylinder as one line on the map."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..messages import tr
from ..table import Column


@dataclass(frozen=True)
class Lineament:
    """The summary of the stations that share a `line_id`. Units are those of a `Source`, and None is unknown.

    `course` has a row for each vertex: x, y, and the depth there. `kind` takes the values of a source's `shape`.
    """

    line_id: int
    kind: str
    depth_top: float
    depth_err: float
    si: float
    strike: float
    length: float
    quality: float
    amplitude: float
    width: float | None = None
    dip_dir: float | None = None
    elevation: float | None = None
    flags: str | None = None
    course: np.ndarray = field(default_factory=lambda: np.zeros((0, 3)), compare=False, repr=False)


def lineament_columns() -> list[Column]:
    """The attributes of a layer of lineaments. `rank` counts from 1, best quality first."""
    return [
        Column("rank", int, tr("Rank")),
        Column("line_id", int, tr("Linear source number")),
        Column("kind", str, tr("Kind")),
        Column("depth_top", float, tr("Depth to top (m)")),
        Column("depth_err", float, tr("Depth error (m)")),
        Column("si", float, tr("Structural index")),
        Column("strike", float, tr("Strike (°)")),
        Column("length", float, tr("Length (m)")),
        Column("quality", float, tr("Quality (0–1)")),
        Column("amplitude", float, tr("Amplitude (raster's unit)")),
        Column("width", float, tr("Width (m)")),
        Column("dip_dir", float, tr("Dip direction (°)")),
        Column("elevation", float, tr("Elevation (m)")),
        Column("flags", str, tr("Warnings")),
    ]
