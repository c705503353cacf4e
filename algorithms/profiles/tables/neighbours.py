"""What the other lines of a survey add to the sources of one."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...field import Field
from ..picking import Strike
from ..result import Pick
from .joint import jointly
from .lines import Traverse
from .strike import strike_in
from .swath import PARALLEL, Swath


class Plan:
    """The lines of a survey, all on the map."""

    def __init__(self, traverses: Sequence[Traverse]) -> None:
        self._traverses = traverses
        self._ends = np.array([np.asarray(line.places)[:, [0, -1]].T for line in traverses])
        # The line that runs nearest to the survey's mean direction. Doubled angles are the same either way along it.
        ways = (np.diff(self._ends, axis=1)[:, 0] * traverses[0].metres) @ (1, 1j)
        doubled = np.exp(2j * np.angle(ways))
        self._usual = int(np.argmax((doubled * np.conj(np.abs(ways) @ doubled)).real))

    def swath(self, own: Traverse, distance: float, crossing: bool = False) -> Swath:
        """A line and all that run beside it at a distance along it; with `crossing`, those of the usual direction."""
        number, place = self._traverses.index(own), own.place_at(np.array(distance))
        ways = np.diff(self._ends, axis=1)[:, 0] * own.metres
        lengths = np.linalg.norm(ways, axis=1) + 1e-9
        ways /= lengths[:, None]
        heading = ways[self._usual if crossing else number]
        start, forward = (self._ends[:, 0] - place) * own.metres, ways @ heading
        parallel = np.abs(forward) > PARALLEL
        abreast = -(start @ heading) / np.where(parallel, forward, 1)
        beside = (start + abreast[:, None] * ways) @ (-heading[1], heading[0])
        passing = parallel & (abreast > 0) & (abreast < lengths)
        beside[number], passing[number] = 0, parallel[number]
        order = np.flatnonzero(passing)[np.argsort(beside[passing])]
        return Swath([self._traverses[each] for each in order], beside[order], place, heading, own.metres)


class Neighbours:
    """Those of one line. See `Surroundings`."""

    def __init__(self, plan: Plan, own: Traverse) -> None:
        self._plan, self._own = plan, own

    def strikes(self, distances: np.ndarray, depths: np.ndarray) -> list[Strike]:
        return [
            strike_in(self._plan.swath(self._own, at), self._own, at, depth) for at, depth in zip(distances, depths)
        ]

    def refined(self, pick: Pick, field: Field) -> Pick:
        swath = self._plan.swath(self._own, pick.distance)
        heading = swath.heading
        if not swath.resolves(0, pick.source.depth):  # as beside a tie line
            swath = self._plan.swath(self._own, pick.distance, crossing=True)
        return jointly(pick, heading, swath, field)

    def right(self, distance: float) -> np.ndarray:
        east, north = self._plan.swath(self._own, distance).heading
        return np.array([north, -east]) / self._own.metres
