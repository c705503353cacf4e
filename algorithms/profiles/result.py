"""What the analysis of one profile gives."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..messages import tr
from ..results.source import Source, source_columns
from ..table import Column
from ..transform.wavelets import Wavelet
from .profile import Profile

_SHARED_COLUMNS = ("rank", "x", "y", "depth", "depth_err", "si", "shape", "quality", "amplitude", "scale", "strike")


@dataclass(frozen=True, eq=False)
class Decay:
    """The log–log plot behind an index: |W|/a^γ, as `observed` and as `fitted`, at the `heights` a + z."""

    heights: np.ndarray
    observed: np.ndarray
    fitted: np.ndarray
    slope: float


@dataclass(frozen=True, eq=False)
class Pick:
    """A source at `distance` metres along the line and `offset` to the right of it. Its `width` is the apparent one.

    A broad body read as a sheet has no `decay`. `sensor` is the elevation that its depth counts from, where that is
    not the line's own.
    """

    source: Source
    distance: float
    decay: Decay | None
    offset: float | None = None
    sensor: float | None = None

    def changed(self, **changes: Any) -> Pick:
        """With these attributes of the source replaced."""
        return replace(self, source=replace(self.source, **changes))


@dataclass(frozen=True, eq=False)
class ProfileResult:
    """`picks` come best first. `modulus` (in the field's unit) and `phase` have a row for each of the `scales`.

    `places` holds the map x and y of each sample; without it the sources' x and y mean nothing.
    Depths are below the ground, which lies `sensor_height` below the profile, or on average so.
    """

    profile: Profile
    wavelet: Wavelet
    scales: np.ndarray
    modulus: np.ndarray
    phase: np.ndarray
    picks: list[Pick]
    places: np.ndarray | None = None
    sensor_height: float = 0.0

    def rows(self) -> list[dict[str, Any]]:
        """The picks by the names of `pick_columns`."""
        unplaced = {"x": None, "y": None} if self.places is None else {}
        return [
            {**vars(pick.source), "rank": rank, "distance": pick.distance, "offset": pick.offset, **unplaced}
            for rank, pick in enumerate(self.picks, 1)
        ]


def line_columns() -> list[Column]:
    """What says which line a point belongs to, and where on it."""
    return [
        Column("profile_id", int, tr("Line (feature id)")),
        Column("line_name", str, tr("Line name")),
        Column("distance", float, tr("Distance along the line (m)")),
    ]


def pick_columns() -> list[Column]:
    """The attributes of a layer of sources under profiles. `rank` counts within each line."""
    shared = {column.name: column for column in source_columns()}
    return [
        *line_columns(),
        *(shared[name] for name in _SHARED_COLUMNS),
        Column("width", float, tr("Apparent width (m)")),
        Column("offset", float, tr("Offset to the right of the line (m)")),
        *(shared[name] for name in ("misfit", "elevation", "flags")),
        _line(),
    ]


def sample_columns() -> list[Column]:
    return [*line_columns(), Column("value", float, tr("Field value")), _line()]


def _line() -> Column:
    return Column("line", str, tr("Line"))
