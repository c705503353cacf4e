"""One edge at one scale, as it goes out to a layer."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..messages import tr
from ..table import Column


@dataclass(frozen=True, eq=False)
class Edge:
    """A line through the map coordinates `x` and `y`; a ring repeats its first point. See `edge_columns`."""

    x: np.ndarray
    y: np.ndarray
    edge_id: int
    scale: float
    strength: float
    strike: float
    straight: float
    length: float
    depth: float | None
    si: int | None

    @property
    def attributes(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name not in ("x", "y")}


def outline_scale(scales: Iterable[float]) -> float | None:
    """The one scale whose edges go on a map of everything: fine enough to place them, and not the noisiest."""
    rising = sorted(set(scales))
    return rising[len(rising) // 3] if rising else None


def edge_columns() -> list[Column]:
    return [
        Column("edge_id", int, tr("Edge, the same at every scale")),
        Column("scale", float, tr("Scale (m)")),
        Column("strength", float, tr("Mean gradient (unit per km)")),
        Column("strike", float, tr("Mean strike (°)")),
        Column("straight", float, tr("Straightness (0 ring, 1 line)")),
        Column("length", float, tr("Length (m)")),
        Column("depth", float, tr("Depth (m)")),
        Column("si", int, tr("Structural index")),
    ]
