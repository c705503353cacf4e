"""Each line's constant error: what no field of sources could give, as it stops at the next line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..progress import SILENT, Progress
from .fit import Fit
from .readings import Readings
from .tiling import Finder, Tile

_ROUNDS = 8
_FEW_TILES = 150
_TAILS = 4  # the degrees of freedom of Student's distribution, which lets a few lines be far out
_MOST_DRIFT = 4  # times the usual: more, in one place, is geology that runs along the lines


@dataclass(frozen=True, eq=False)
class Levels:
    """The error of each line, and the most variance that may be put down to drift along lines in any one tile."""

    errors: np.ndarray
    most_drift: float


def line_levels(readings: Readings, tiles: Sequence[Tile], find: Finder, progress: Progress = SILENT) -> Levels:
    """Least squares over all the tiles at once, so quiet ground and crossings with tie lines count for most."""
    count = int(np.max(np.asarray(readings.lines))) + 1
    right, entries, drifts = np.zeros(count), [], []
    seen: list[list[float]] = [[] for _ in range(count)]
    for tile in progress.each(_spread(tiles)):
        fit = Fit(tile, readings[find(tile.centre, tile.reach)])
        if fit.drift:
            lines, matrix, side = fit.level_equations()
            right[lines] += side
            entries.append((matrix.ravel(), np.repeat(lines, len(lines)), np.tile(lines, len(lines))))
            drifts.append(fit.drift)
            for line in lines:
                seen[line].append(fit.drift)
    if not drifts:
        return Levels(right, 0)
    products, rows, cols = map(np.concatenate, zip(*entries))
    normal, usual = sparse.csc_matrix((products, (rows, cols)), (count, count)), float(np.median(drifts))
    variances = np.array([np.median(own or [usual]) for own in seen])
    for _ in range(_ROUNDS):
        errors = np.atleast_1d(spsolve(sparse.csc_matrix(normal + sparse.diags(1 / variances)), right))
        variances = (_TAILS * usual + errors**2) / (_TAILS + 1)
    return Levels(errors, _MOST_DRIFT * usual)


def _spread(tiles: Sequence[Tile]) -> list[Tile]:
    """Of many tiles, the black squares of the chessboard: with their margins they hold nearly every reading."""
    if len(tiles) <= _FEW_TILES:
        return list(tiles)
    origin = tiles[0].centre - tiles[0].half
    return [tile for tile in tiles if not np.floor((tile.centre - origin) / (2 * tile.half)).sum() % 2]
