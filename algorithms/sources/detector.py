"""The default method on one grid: ridges find the sources, and fits sharpen them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..bodies.body import Body
from ..field import Field
from ..grid.grid import Grid
from ..progress import SILENT, Progress
from ..results.source import Source
from ..transform.spectrum import best_plane
from .canvas import Frame
from .catalogue import Catalogue
from .estimates import compact_source, linear_sources
from .moduli import Modulus, moduli
from .proposals import Proposer
from .quality import ranked
from .ridges import Seed, find_seeds
from .shapes import challenge
from .sharpening import sharpened

_ROUND_ENDS = (0.5, 0.75, 0.85, 0.9)  # as progress
_SHAPE_TURNS = (0.4, 0.75, 0.85, 0.92, 0.97, 1)  # likewise
_UNEXPLAINED = 0.35  # the share of the data's own modulus that a seed in the residual must keep
_HINTING = 0.12  # ... and to suggest that the body next to it has the wrong shape
_WORTH_A_ROUND = 0.03  # new sources, as a share of the known ones, below which another round is not worth its time
_SCALES_ACROSS = 7
_FLAT = 1e-6  # variation, as a share of the values' size, that single precision would already lose


@dataclass(frozen=True)
class Detection:
    """A source, with the body whose field explains its anomaly on the cells that `frame` describes."""

    source: Source
    body: Body | None = None
    frame: Frame | None = None


@dataclass(frozen=True)
class Scope:
    """How a grid belongs to a larger search.

    `deepest` is the depth in cells that it answers for. `origin` is the row and column of its first cell on the
    survey. If other sources were taken out of it, `before` is what it was, so that what they left is not taken
    for a source.
    """

    deepest: float = np.inf
    origin: tuple[int, int] = (0, 0)
    before: np.ndarray | None = None


def detect(grid: Grid, field: Field, progress: Progress = SILENT) -> list[Source]:
    """The sources under a grid that fits in memory, best first."""
    return ranked([found.source for found in detections(grid, field, Scope(), progress)])


def detections(grid: Grid, field: Field, scope: Scope, progress: Progress) -> list[Detection]:
    """Unranked sources.

    The work is done in cells and standard deviations, so that no unit of length or field can matter.
    """
    level, slope_x, slope_y = best_plane(grid)
    values = grid.values - (level + slope_x * grid.x) - slope_y * grid.y[:, None]
    known = values[grid.valid]
    if known.size < 36 or min(values.shape) < 8 or known.std() <= _FLAT * np.abs(grid.values[grid.valid]).max() / 10:
        return []
    unit = float(known.std())
    catalogue = Catalogue(Grid(values / unit, grid.dx / grid.cell, grid.dy / grid.cell), 1.25 * scope.deepest)
    _search(catalogue, field, scope if scope.before is None else replace(scope, before=scope.before / unit), progress)
    pairs = [(compact_source(entry), entry.body) for entry in catalogue.entries]
    for number, trace in enumerate(catalogue.traces, 1):
        pairs += zip(linear_sources(trace, number), trace.lines)
    frame = Frame(grid.dx / grid.cell, grid.dy / grid.cell)
    return [
        Detection(source.scaled(grid.cell, unit), body.weighted(np.multiply(body.weights, unit)), frame)
        for source, body in pairs
    ]


def _search(catalogue: Catalogue, field: Field, scope: Scope, progress: Progress) -> None:
    """Each round transforms what the last left over, so that weak sources emerge from under strong ones."""
    grid, done = catalogue.residual.grid, 0.0
    largest_scale = min(0.85 * scope.deepest, min(grid.x[-1], grid.y[-1]) / _SCALES_ACROSS)

    def report(fraction: float) -> None:
        nonlocal done
        done = fraction
        progress(done)

    steady = Progress(report)
    proposer = Proposer(catalogue, field, lambda: progress(done))
    original: list[Modulus] = []
    if scope.before is not None:
        original = moduli(replace(grid, values=scope.before), largest_scale, scope.origin, progress.part(0, 0))
    for start, end in zip((0, *_ROUND_ENDS), _ROUND_ENDS):
        turn = steady.part(start, end)
        current = moduli(catalogue.unexplained(proposer.tick), largest_scale, scope.origin, turn.part(0, 0.3))
        original = original or current
        proposer.begin_round()
        shares = _unexplained(find_seeds(current, field, proposer.tick), original)
        seeds = [seed for seed, share in shares if share > _UNEXPLAINED]
        fresh = np.zeros((0, 3))
        for seed in turn.part(0.3, 0.6).each(seeds):
            if not _near(fresh, seed) and (body := proposer.sharp(seed, current)):
                fresh = np.vstack([fresh, (body.x, body.y, body.top)])
        leftovers = [seed for seed, share in shares if share > _HINTING and not _near(fresh, seed)]
        hinted = sum(proposer.hint(seed) for seed in leftovers)
        if not len(fresh) and not hinted:
            break
        _settle(catalogue, turn.part(0.6, 1), proposer.tick)
        if len(fresh) + hinted < _WORTH_A_ROUND * len(catalogue.entries):
            break
    last = steady.part(done, 1)
    catalogue.refresh(last.part(0, 0.3))
    for entry in [entry for entry in catalogue.entries if catalogue.on_a_trace(entry.finding)]:
        catalogue.remove(entry)
    traces = catalogue.traces
    for i in last.part(0.3, 0.5).each(range(len(traces))):
        traces[i] = sharpened(traces[i], catalogue.residual, traces[:i] + traces[i + 1 :], proposer.tick)
    for seed in last.part(0.5, 1).each(seeds):
        proposer.rough(seed)


def _near(fresh: np.ndarray, seed: Seed) -> bool:
    """Whether a seed is out of date, lying next to one of the bodies (x, y, depth) that are new in this round."""
    return bool((np.hypot(fresh[:, 0] - seed.x, fresh[:, 1] - seed.y) < 1.5 * fresh[:, 2] + seed.scale).any())


def _unexplained(seeds: list[Seed], original: list[Modulus]) -> list[tuple[Seed, float]]:
    """Each seed with its modulus as a share of the data's own."""
    x, y, level, modulus = np.array([(s.x, s.y, s.level, s.modulus) for s in seeds]).reshape(-1, 4).T
    for i, before in enumerate(original):
        modulus[level == i] /= before.at(x[level == i], y[level == i])
    return list(zip(seeds, modulus))


def _settle(catalogue: Catalogue, progress: Progress, tick: Callable[[], None]) -> None:
    """Refit with the neighbours out of the way, then look for better shapes while one change enables others."""
    catalogue.refresh(progress.part(0, _SHAPE_TURNS[0]))
    for start, end in zip(_SHAPE_TURNS, _SHAPE_TURNS[1:]):
        turn = progress.part(start, end)
        doubtful = [entry for entry in catalogue.entries if entry.doubtful]
        for entry in turn.part(0, 0.7).each(doubtful):
            if entry.doubtful and entry in catalogue.entries:
                challenge(catalogue, entry, tick)
        if doubtful:
            catalogue.refresh(turn.part(0.7, 1))
