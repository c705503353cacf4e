"""Sources as an interpreter counts them: a dyke is one, however many points trace it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..results.source import Source


@dataclass(frozen=True, eq=False)
class Target:
    """A compact source, or all the points of a linear one, best first. `rank` is that of the best, as in the layer."""

    rank: int
    points: list[Source]

    @property
    def best(self) -> Source:
        return self.points[0]

    @property
    def linear(self) -> bool:
        return self.best.line_id is not None

    @property
    def trend(self) -> float | None:
        """The strike, or the azimuth of the long side."""
        return self.best.azimuth if self.best.strike is None else self.best.strike

    @property
    def flags(self) -> list[str]:
        return self.best.flags.split(",") if self.best.flags else []


def targets(sources: Sequence[Source]) -> list[Target]:
    """From sources that come best first, and in the same order."""
    found: dict[tuple[str, int], Target] = {}
    for rank, source in enumerate(sources, 1):
        key = ("point", rank) if source.line_id is None else ("line", source.line_id)
        found.setdefault(key, Target(rank, [])).points.append(source)
    return list(found.values())
