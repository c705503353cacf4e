"""The default method on one tile. `explain` calls the stages in order."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..compact import selection
from ..compact.findings import Findings, no_findings
from ..compact.moduli import Modulus, find_moduli
from ..compact.patches import Cutter
from ..compact.ridges import Seeds, find_seeds
from ..compact.stages import anomaly, finished, new_bodies, reconsidered, refitted
from ..lineaments.field import line_field
from ..lineaments.stages import Lines, find_lines
from ..progress import SILENT, Progress
from ..rows import stacked
from ..transform.ground import Ground
from ..transform.pyramid import Pyramid
from .competition import bodies_off_lines, leaving, lines_off_bodies, prolonged

_CLOSE = 0.1  # the misfit below which polishing pays
_PLAINLY_NOT = 0.35  # the misfit from which a body cannot become plain, however its neighbours are fitted


def explain(
    ground: Ground, before: np.ndarray | None = None, progress: Progress = SILENT
) -> tuple[Findings, Lines | None]:
    """Compact bodies and lines. Each stage treats all candidates alike and at once, so no result depends on an order.

    If shallower sources were taken out of the ground, `before` is what it was.
    """
    tile = _Tile(ground, before, progress.part(0, 0.08))
    tile.add_plain_bodies(progress.part(0.08, 0.3))  # these would draw stars of false lines
    tile.add_lines(progress.part(0.3, 0.6))
    tile.add_bodies(progress.part(0.6, 0.8))  # what the lines leave
    tile.add_bodies(progress.part(0.8, 0.95))  # what lay under stronger bodies
    tile.polish(progress.part(0.95, 1))
    return tile.bodies, tile.lines


class _View:
    """A field on the ground's cells, and its transforms once they are needed."""

    def __init__(self, values: np.ndarray, ground: Ground) -> None:
        self.values, self._ground = values, ground
        self._moduli: list[Modulus] = []

    @cached_property
    def pyramid(self) -> Pyramid:
        return Pyramid(replace(self._ground.grid, values=self.values), self._ground.origin)

    @cached_property
    def cutter(self) -> Cutter:
        return Cutter(self.values, self._ground)

    def moduli(self, progress: Progress) -> list[Modulus]:
        self._moduli = self._moduli or find_moduli(self._ground, self.pyramid, progress)
        return self._moduli


class _Tile:
    """The bodies and lines found so far, and the rest of the field."""

    def __init__(self, ground: Ground, before: np.ndarray | None, progress: Progress) -> None:
        self._ground, self._rest = ground, _View(ground.grid.values, ground)
        self._original = (self._rest if before is None else _View(before, ground)).moduli(progress)
        self._tried: Seeds | None = None
        self.bodies = self._rough = no_findings(ground.field)
        self.lines: Lines | None = None

    def add_plain_bodies(self, progress: Progress) -> None:
        """On a quiet background, bodies that hide one another get more rounds before a line may claim them."""
        self.add_bodies(progress.part(0, 0.6), plain_only=True)
        for start in (0.6, 0.8):
            if (self.bodies.seed.clarity > selection.CLEAR).any():
                self.add_bodies(progress.part(start, start + 0.2), True, selection.CLEAR / 2)
        plain = selection.plain(self.bodies)
        self._rough = self.bodies[~plain]
        self._take_out(self.bodies[plain], progress.part(1, 1))
        self._tried = None

    def add_bodies(self, progress: Progress, plain_only: bool = False, least_clarity: float = 0) -> None:
        seeds = find_seeds(self._rest.moduli(progress.part(0, 0.15)), progress.part(0.15, 0.2))
        seeds = seeds[selection.worth_a_look(seeds, seeds.share_of(self._original), self._ground, plain_only)]
        fresh, self._tried = seeds[selection.untried(seeds, self._tried) & (seeds.clarity > least_clarity)], seeds
        new = new_bodies(fresh, self._rest.cutter, self.bodies, plain_only, progress.part(0.2, 0.65))
        if plain_only:
            new = new[(new.verdict.misfit < _PLAINLY_NOT) | (new.seed.clarity > 4)]
        new = new[bodies_off_lines(new, self.lines)]
        self._take_out(stacked([self.bodies, new]), progress.part(0.65, 0.7))
        self._refit(selection.disturbed(self.bodies, new), progress.part(0.7, 1))

    def add_lines(self, progress: Progress) -> None:
        ground, grid = self._ground, self._ground.grid
        lines = find_lines(ground, self._rest.pyramid, progress.part(0, 0.9))
        self.lines = lines = lines and lines_off_bodies(lines, self.bodies, self._rough)
        if lines:
            endless = prolonged(lines, leaving(lines.traces, ground))
            field = line_field(endless, grid.values.shape, grid.dx, grid.dy, progress=progress.part(0.9, 1))
            self._rest = _View(self._rest.values - field, ground)

    def polish(self, progress: Progress) -> None:
        """Where the background is quiet, what limits a fit is the error of its neighbours'."""
        for start in (0, 0.4):
            close = selection.in_the_clear(self.bodies) & (self.bodies.verdict.misfit < _CLOSE)
            self._refit(close, progress.part(start, start + 0.4))
        self.bodies = finished(self.bodies, self._rest.cutter, progress.part(0.8, 1))

    def _refit(self, chosen: np.ndarray, progress: Progress) -> None:
        """Fit bodies again with all else out of the way, and try other shapes where that has helped much."""
        bodies = self.bodies
        if chosen.any():
            bodies = bodies.updated(chosen, refitted(bodies[chosen], self._rest.cutter, progress.part(0, 0.5)))
        again = chosen & selection.worth_another_contest(bodies, self.bodies)
        if again.any():
            self._take_out(bodies, progress.part(0.5, 0.6))
            bodies = reconsidered(bodies, again, self._rest.cutter, progress.part(0.6, 0.9))
        bodies = bodies[selection.stands_out(bodies, self._ground) & bodies_off_lines(bodies, self.lines)]
        self._take_out(bodies[selection.distinct(bodies)], progress.part(0.9, 1))

    def _take_out(self, bodies: Findings, progress: Progress) -> None:
        """Make these the bodies. Only the field of those that differ from the present ones is worked out."""
        old, self.bodies = self.bodies, bodies
        gone, come = (a[~np.isin(a.weights[:, 0], b.weights[:, 0])] for a, b in ((old, bodies), (bodies, old)))
        if gone or come:
            change = anomaly(stacked([replace(gone, weights=-gone.weights), come]), self._ground, progress)
            self._rest = _View(self._rest.values - change, self._ground)
