"""Stage 2: crests become lines by their continuity, before and apart from any fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..rivals import close_pairs, unrivalled
from ..rows import stacked
from .courses import Courses
from .crests import Crests
from .linking import chained, facing_pairs, matched, walked

_LINK, _TURN = 5, 0.5  # the samples and the radians by which two crests of a line may differ
# A vertex's evidence is its contrast, in part over lines of its own strike, less the line's unsteadiness.
_ALONE, _UNSTEADY = 0.25, 0.45
_LOW = 0.76  # the running evidence at which a line breaks
_BAR = 0.78  # the evidence of a random field's crests. Its excess along a line, in sizes, is the line's proof
_PROOF, _PIECE_PROOF, _REST_PROOF = 4.0, 2.0, 0.9  # of a whole line; at one scale; of what no other scale saw better
_FINER = 0.3  # the evidence that a scale e times finer is worth
_GAP = 5  # sizes across which two pieces are joined


@dataclass(frozen=True, eq=False)
class Traces(Courses):
    """`scale` found the vertex, and the rest is as for its crest."""

    scale: np.ndarray
    contrast: np.ndarray
    alone: np.ndarray
    evidence: np.ndarray

    @property
    def proof(self) -> np.ndarray:
        """For each line, how far its continuity goes beyond chance."""
        return self.total(self.evidence - _BAR)

    def proven(self, least: float) -> Traces:
        return self.where((self.proof > least)[self.line])


def traced(crests: Crests, scale: float, spacing: float) -> Traces:
    """The lines that one scale shows. `spacing` is that of its samples."""
    a, b = facing_pairs(np.c_[crests.x, crests.y], _LINK * spacing)
    heading = crests.heading.astype(np.float32)
    turn = (heading[b] - heading[a] + np.float32(np.pi / 2)) % np.float32(np.pi) - np.float32(np.pi / 2)
    alike = np.abs(turn) < _TURN
    a, b, turn = a[alike], b[alike], turn[alike]
    east, north = (((at[b] - at[a]) / spacing).astype(np.float32) for at in (crests.x, crests.y))
    cos, sin = np.cos(heading[a] + turn / 2), np.sin(heading[a] + turn / 2)
    along, aside = east * cos + north * sin, np.abs(north * cos - east * sin)
    ahead_a = along > 0
    ahead_b = ahead_a ^ (np.cos(heading[b] - heading[a]) > 0)
    fits = aside < 0.7 + 0.3 * np.abs(along)
    cost = np.abs(along) + 2 * aside + 4 * np.abs(turn) + np.abs(crests.level[a] - crests.level[b])
    order, _, line = walked(matched(2 * len(crests), (2 * a + ahead_a)[fits], (2 * b + ahead_b)[fits], cost[fits]), 4)
    linked, size = crests[order], np.full(len(order), scale)
    evidence = (1 - _ALONE) * linked.contrast + _ALONE * linked.alone
    traces = Traces(line, linked.x, linked.y, size, size, linked.contrast, linked.alone, evidence)
    mean, square = traces.smoothed(np.c_[linked.level, linked.level**2], 5).T
    traces = replace(traces, evidence=evidence - _UNSTEADY * np.sqrt(np.abs(square - mean * mean)))
    traces = traces.where(traces.smoothed(traces.evidence, 2) > _LOW, 3)
    return traces.proven(_PIECE_PROOF).straightened(1)


def merged(by_scale: Sequence[Traces]) -> Traces:
    """One set of lines from those of all scales: the clearest view of each stretch, joined across gaps."""
    firsts = np.cumsum([0] + [len(traces.starts) for traces in by_scale])
    traces = stacked([replace(traces, line=traces.line + first) for traces, first in zip(by_scale, firsts)])
    traces = traces.resampled(1)
    return joined(traces.where(~_seen_better(traces), 3).proven(_REST_PROOF), _GAP).proven(_PROOF)


def _seen_better(traces: Traces) -> np.ndarray:
    """Which vertices lie on a line that another scale shows more clearly, or as clearly and in more detail."""
    length = traces.total(1)
    merit = np.minimum(traces.mean(traces.evidence), 2) * length / (length + 4)
    return doubled(traces, merit[traces.line] - _FINER * np.log(traces.scale), 2 * traces.scale)


def doubled(courses: Courses, merit: np.ndarray, reach: np.ndarray) -> np.ndarray:
    """Which vertices lie within the `reach` of either from a parallel line of greater `merit`."""
    a, b = close_pairs(courses.x, courses.y, reach)
    rivals = (courses.line[a] != courses.line[b]) & (np.abs(np.sin(courses.heading[a] - courses.heading[b])) < 0.5)
    a, b = a[rivals], b[rivals]
    winner, places = np.where(merit[a] > merit[b], a, b), courses.x + 1j * courses.y
    along = ((places[a] - places[b]) * np.exp(-1j * courses.heading[winner])).real
    abreast = np.abs(along) < 0.7 * courses.size[winner]
    return ~unrivalled(a[abreast], b[abreast], merit, np.ones(len(courses), bool))


def joined(traces: Traces, gap: float) -> Traces:
    """Lines that continue one another across a `gap` of so many sizes, or a small step aside, as one."""
    tips = np.c_[traces.starts, traces.ends].ravel()
    inner = np.c_[np.minimum(traces.starts + 4, traces.ends), np.maximum(traces.ends - 4, traces.starts)].ravel()
    places = traces.x + 1j * traces.y
    outward, size = np.exp(1j * np.angle(places[tips] - places[inner])), traces.size[tips]
    a, b = facing_pairs(np.c_[traces.x, traces.y][tips], 1.5 * gap * size)
    along, aside, turn = _meeting(
        (places[tips[b]] - places[tips[a]]) / np.sqrt(size[a] * size[b]), outward[a], outward[b]
    )
    fits = (a // 2 != b // 2) & (along > -1) & (along < gap) & (turn < 0.7) & (aside < 1.2 + 0.2 * along)
    partner = matched(len(tips), a[fits], b[fits], (along + 3 * aside + 5 * turn)[fits])
    # A tip that is joined is left out, so that overlapping ends make no hook.
    order, _, line = chained(traces, partner)
    kept = ~np.isin(order, tips[partner >= 0])
    return replace(traces[order[kept]], line=line[kept])


def _meeting(gap: np.ndarray, out_a: np.ndarray, out_b: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The gap along and aside, and the turn, between two ends. Directions point out of them, and all are complex."""
    turn = np.angle(-out_b * out_a.conj())
    gap = gap * (out_a * np.exp(0.5j * turn)).conj()
    return gap.real, np.abs(gap.imag), np.abs(turn)
