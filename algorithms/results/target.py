"""Sources as an interpreter counts them: a compact body, or a whole lineament."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .lineament import Lineament
from .source import Source

_CENTRED = ("sphere", "prism", "irregular", "cylinder")


@dataclass(frozen=True, eq=False)
class Target:
    """`rank` is that in its own layer. For a lineament, `source` is its best station."""

    rank: int
    source: Source
    lineament: Lineament | None = None

    @property
    def label(self) -> str:
        """What maps call it."""
        return f"L{self.rank}" if self.lineament else str(self.rank)

    @property
    def shape(self) -> str:
        return self.lineament.kind if self.lineament else self.source.shape

    @property
    def trend(self) -> float | None:
        """The strike, or the azimuth of the long side."""
        return self.source.azimuth if self.source.strike is None else self.source.strike

    @property
    def flags(self) -> list[str]:
        flags = (self.lineament or self.source).flags
        return flags.split(",") if flags else []


def is_centred(source: Source) -> bool:
    """Whether its `depth` is to its centre or axis, rather than to its top."""
    return source.shape in _CENTRED or (source.depth_top is not None and source.depth_top < source.depth - 1e-6)


def body_targets(sources: Sequence[Source]) -> list[Target]:
    return [Target(rank, source) for rank, source in enumerate(sources, 1) if source.line_id is None]


def line_targets(sources: Sequence[Source], lineaments: Sequence[Lineament]) -> list[Target]:
    """From sources and lineaments that come best first."""
    best = {source.line_id: source for source in reversed(sources)}
    return [Target(rank, best[line.line_id], line) for rank, line in enumerate(lineaments, 1) if line.line_id in best]
