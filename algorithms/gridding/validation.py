"""How well readings that a fit has not seen are predicted."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..progress import SILENT, Progress
from .fit import Fit
from .readings import Readings
from .tiling import Finder, Tile

_TILES, _TARGETS = 40, 4
_HOLE = 0.6  # units. Neighbours on a line are so close that holding out one reading alone would prove nothing.


def held_out_errors(
    readings: Readings, tiles: Sequence[Tile], find: Finder, most_drift: float, progress: Progress = SILENT
) -> np.ndarray:
    """At random readings, each left out with those around it: it is then as far from the rest as any cell is."""
    generator, errors = np.random.default_rng(0), [np.empty(0)]
    for number in progress.each(np.resize(generator.permutation(len(tiles)), min(_TILES, 5 * len(tiles))).tolist()):
        tile = tiles[number]
        core, near = find(tile.centre, tile.half), readings[find(tile.centre, tile.reach)]
        if len(core):
            targets = readings[generator.choice(core, min(_TARGETS, len(core) // 20 + 1), replace=False)]
            kept = cKDTree(targets.xy).query(near.xy)[0] > _HOLE * tile.unit
            if kept.sum() > len(near) / 2:
                errors.append(Fit(tile, near[kept], most_drift).field(targets.points) - targets.values)
    return np.concatenate(errors)
