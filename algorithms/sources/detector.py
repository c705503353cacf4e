"""The default method on one tile. `explain` calls the stages in order."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..compact import selection
from ..compact.canvas import field_of
from ..compact.findings import Findings, no_findings
from ..compact.moduli import Modulus, find_moduli
from ..compact.patches import Cutter
from ..compact.refitting import finished, refitted
from ..compact.ridges import Seeds, find_seeds
from ..compact.stages import first_looks, new_bodies, reshaped
from ..lineaments.field import line_field
from ..lineaments.stages import Lines, find_lines
from ..progress import SILENT, Progress
from ..rows import stacked
from ..transform.ground import Ground
from ..transform.pyramid import Pyramid
from .competition import bodies_off_lines, leaving, lines_off_bodies, prolonged

_CLOSE = 0.1  # the misfit below which polishing pays


def explain(
    ground: Ground, before: np.ndarray | None = None, progress: Progress = SILENT
) -> tuple[Findings, Lines | None]:
    """Compact bodies and lines. Each stage treats all candidates alike and at once, so no result depends on an order.

    If shallower sources were taken out of the ground, `before` is what it was.
    """
    tile = _Tile(ground, before, progress.part(0, 0.08))
    tile.add_bodies(progress.part(0.08, 0.25), plain_only=True)  # these would draw stars of false lines
    tile.add_lines(progress.part(0.25, 0.55))
    tile.add_bodies(progress.part(0.55, 0.9), plain_only=False)
    tile.polish(progress.part(0.9, 1))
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
        self.bodies = self._blobs = no_findings(ground.field)
        self.lines: Lines | None = None

    def add_bodies(self, progress: Progress, plain_only: bool) -> None:
        """On a quiet background, what lay hidden beside stronger bodies gets further rounds."""
        tried = self._round(progress.part(0, 0.7), plain_only, None)
        for start in (0.7, 0.85)[: 1 + plain_only]:
            if selection.quiet(self.bodies).any():
                tried = self._round(progress.part(start, start + 0.15), plain_only, tried)
        if plain_only:
            self._take_out(self.bodies[selection.plain(self.bodies)], progress.part(1, 1))

    def add_lines(self, progress: Progress) -> None:
        ground, grid = self._ground, self._ground.grid
        lines = find_lines(ground, self._rest.pyramid, progress.part(0, 0.9))
        self.lines = lines = lines and lines_off_bodies(lines, self.bodies, self._blobs)
        if lines:
            endless = prolonged(lines, leaving(lines.traces, ground))
            field = line_field(endless, grid.values.shape, grid.dx, grid.dy, progress=progress.part(0.9, 1))
            self._rest = _View(self._rest.values - field, ground)

    def polish(self, progress: Progress) -> None:
        """Where the background is quiet, what limits a fit is the error of its neighbours'."""
        for start in (0, 0.4):
            close = (selection.quiet if start else selection.in_the_clear)(self.bodies) & (
                self.bodies.verdict.misfit < _CLOSE
            )
            self._refit(close, progress.part(start, start + 0.4))
        self.bodies = finished(self.bodies, self._rest.cutter, progress.part(0.8, 1))

    def _round(self, progress: Progress, plain_only: bool, tried: Seeds | None) -> Seeds:
        """Add the bodies that the rest of the field shows. Returns its seeds."""
        seeds = find_seeds(self._rest.moduli(progress.part(0, 0.15)), progress.part(0.15, 0.2))
        fresh = seeds = seeds[selection.worth_a_look(seeds, seeds.share_of(self._original), self._ground, plain_only)]
        if tried is not None:
            fresh = seeds[selection.worth_another_look(seeds, tried, self.bodies)]
        looks = first_looks(fresh, self._rest.cutter, progress.part(0.2, 0.35))
        self._blobs = stacked([self._blobs, looks[selection.blob(looks)]])
        looks = looks[bodies_off_lines(looks, self.lines, leniently=True)]
        new = new_bodies(
            looks[selection.worth_a_fit(looks, plain_only)], self._rest.cutter, self.bodies, progress.part(0.35, 0.7)
        )
        new = new[selection.hopeful(new) if plain_only else bodies_off_lines(new, self.lines)]
        self._take_out(stacked([self.bodies, new]), progress.part(0.7, 0.75))
        self._refit(selection.disturbed(self.bodies, new, plain_only), progress.part(0.75, 1))
        return seeds

    def _refit(self, chosen: np.ndarray, progress: Progress) -> None:
        """Fit bodies again with all else out of the way, and try other shapes where that has helped much."""
        bodies = self.bodies
        if chosen.any():
            bodies = bodies.updated(chosen, refitted(bodies[chosen], self._rest.cutter, progress.part(0, 0.5)))
        again = chosen & selection.worth_another_contest(bodies, self.bodies)
        if again.any():
            self._take_out(bodies, progress.part(0.5, 0.6))
            bodies = reshaped(bodies, again, self._rest.cutter, progress.part(0.6, 0.9), taken_out=True)
        bodies = bodies[selection.stands_out(bodies, self._ground) & bodies_off_lines(bodies, self.lines)]
        self._take_out(bodies[selection.distinct(bodies)], progress.part(0.9, 1))

    def _take_out(self, bodies: Findings, progress: Progress) -> None:
        """Make these the bodies. Only the field of those that differ from the present ones is worked out."""
        old, self.bodies = self.bodies, bodies
        gone, come = (a[~np.isin(a.weights[:, 0], b.weights[:, 0])] for a, b in ((old, bodies), (bodies, old)))
        if gone or come:
            ground, grid = self._ground, self._ground.grid
            changed, sensor = (
                stacked([replace(gone, weights=-gone.weights), come]),
                None if ground.relief is None else ground.sensor,
            )
            change = field_of(changed, grid.values.shape, grid.dx, grid.dy, sensor, progress)
            self._rest = _View(self._rest.values - change, self._ground)
