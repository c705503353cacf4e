"""Each line's constant error: what no field of sources could give, as it stops at the next line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve
from scipy.spatial.distance import cdist

from ..grid.noise import robust_deviation
from ..progress import SILENT, Progress
from .fit import Fit
from .readings import Readings
from .tiling import Finder, Tile

_ROUNDS = 8
_STEADY = 0.85
_NO_DRIFT = 1e-50
_FEW_TILES = 100
_LONG_BLOCK = 0.5  # units: an error that lasts over many tiles needs none of a line's finest detail
_TAILS = 4  # the degrees of freedom of Student's distribution, which lets a few lines be far out
_QUIET = 0.1  # the share of tiles that show the true size of the errors; elsewhere geology passes for them too
_MOST_DRIFT = 2  # times the usual: more, in one place, is geology that runs along the lines


@dataclass(frozen=True, eq=False)
class Levels:
    """The error of each line, and the most variance that may be put down to drift along lines in any one tile."""

    errors: np.ndarray
    most_drift: float


def line_levels(readings: Readings, tiles: Sequence[Tile], find: Finder, progress: Progress = SILENT) -> Levels:
    """Least squares over all the tiles at once, so quiet ground and crossings with tie lines count for most."""
    few = len(tiles) <= _FEW_TILES
    normal, right, seen = _equations(
        readings, tiles if few else _chessboard(tiles), find, progress.part(0, 1 - few / 2)
    )
    if not any(map(len, seen)):
        return Levels(right, 0)
    quiet = float(np.quantile(np.concatenate(seen)[:, 4], _QUIET))
    evidence = np.array([_agreement(own) for own in seen])
    # Lines too short to be seen twice leave only the quietest tiles' word for it.
    usual = float(np.clip(_lasting(evidence.sum(axis=0), 2), 1e-4 * quiet, quiet)) if evidence.any() else quiet
    # One line may be far out, if it is so to the same side along nearly all its length.
    steady = np.array([abs(np.sign(own[:, 3]).sum()) > _STEADY * len(own) for own in seen])
    errors = _solved(normal, right, usual, steady, np.maximum(steady * _lasting(evidence.T, 2), usual))
    if few:
        # The errors made the ground look rougher than it is, which hid part of them. Few tiles cannot outvote that.
        levelled = replace(readings, values=readings.values - errors[readings.lines])
        normal, right, _ = _equations(levelled, tiles, find, progress.part(0.5, 1))
        spread = max(usual, 2 * robust_deviation(errors) ** 2)
        errors = _solved(normal, right + normal @ errors, spread, steady, np.maximum(errors**2, spread))
    return Levels(errors, _MOST_DRIFT * usual)


def _equations(
    readings: Readings, tiles: Sequence[Tile], find: Finder, progress: Progress
) -> tuple[sparse.spmatrix, np.ndarray, list[np.ndarray]]:
    """The normal equations, and for each line a row from each tile: its x, y and reach, the error, and its variance."""
    count = int(np.max(np.asarray(readings.lines))) + 1
    right, entries = np.zeros(count), [(np.zeros(1), np.zeros(1, int), np.zeros(1, int))]
    seen: list[list[tuple[float, ...]]] = [[] for _ in range(count)]
    for tile in progress.each(tiles):
        fit = Fit(tile, readings[find(tile.centre, tile.reach)])
        if fit.drift > _NO_DRIFT:
            lines, matrix, side = fit.level_equations()
            right[lines] += side
            entries.append((matrix.ravel(), np.repeat(lines, len(lines)), np.tile(lines, len(lines))))
            for line, error in zip(lines, np.linalg.solve(matrix + np.eye(len(lines)) / fit.drift, side)):
                seen[line].append((*tile.centre, tile.reach, error, fit.drift))
    products, rows, cols = map(np.concatenate, zip(*entries))
    return (
        sparse.csc_matrix((products, (rows, cols)), (count, count)),
        right,
        [np.reshape(own, (-1, 5)) for own in seen],
    )


def _solved(
    normal: sparse.spmatrix, right: np.ndarray, usual: float, steady: np.ndarray, variances: np.ndarray
) -> np.ndarray:
    for _ in range(_ROUNDS):
        errors = np.atleast_1d(spsolve(sparse.csc_matrix(normal + sparse.diags(1 / variances)), right))
        variances = np.where(steady, (_TAILS * usual + errors**2) / (_TAILS + 1), usual)
    return errors


def _agreement(seen: np.ndarray) -> tuple[float, float, float]:
    """Over pairs of a line's tiles that lie apart: its errors' weighted products, their weights, and their squares."""
    *_, reach, error, variance = seen.T
    first, second = np.nonzero(np.triu(cdist(seen[:, :2], seen[:, :2], "chebyshev") > 0.9 * (reach[:, None] + reach)))
    weights = 1 / (variance[first] * variance[second])
    products = weights * error[first] * error[second]
    return products.sum(), weights.sum(), np.sum(products**2)


def _lasting(agreement: np.ndarray, doubt: float) -> np.ndarray:
    """The variance of errors that last along a line, less `doubt` standard errors.

    Shallow geology also differs from one line to the next, but does not last. A tile sees half of the variance.
    """
    products, weights, squares = agreement
    return 2 * np.maximum(products - doubt * np.sqrt(squares), 0) / np.where(weights > 0, weights, 1)


def _chessboard(tiles: Sequence[Tile]) -> list[Tile]:
    """The black squares, in longer blocks: with their margins they hold nearly every reading."""
    origin = tiles[0].centre - tiles[0].half
    black = [tile for tile in tiles if not np.floor((tile.centre - origin) / (2 * tile.half)).sum() % 2]
    return [replace(tile, block=_LONG_BLOCK) for tile in black]
