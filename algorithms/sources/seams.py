"""One set of sources from tiles that overlap, and from levels that see the same ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..grid.tiles import Tile, within
from ..lineaments.linking import chained, facing_pairs, matched
from ..lineaments.stages import Lines
from ..rivals import close_pairs, unrivalled
from ..rows import Rows, stacked
from .tile import Vertices


@dataclass(frozen=True, eq=False)
class Placed(Rows):
    """Compact sources on the whole survey. `col`, `row` and `size` (about the depth) are in its cells.

    `tile` is unique over all levels. `merit` decides between two tiles that have the same source.
    """

    col: np.ndarray
    row: np.ndarray
    size: np.ndarray
    tile: np.ndarray
    merit: np.ndarray


def depth_in_core(col: np.ndarray, row: np.ndarray, tile: Tile, shape: tuple[int, int]) -> np.ndarray:
    """How many cells each point lies within the tile's core, negative in the margin. Only seams count as limits."""
    core, gaps = tile.core, [np.full(len(col), float(max(shape)))]
    for at, first, last, size in ((row, core.row0, core.row1, shape[0]), (col, core.col0, core.col1, shape[1])):
        gaps += [at + 0.5 - first] * (first > 0) + [last - at - 0.5] * (last < size)
    return np.min(gaps, axis=0)


def single(placed: Placed) -> np.ndarray:
    """Which sources no other tile has seen better."""
    a, b = close_pairs(placed.col, placed.row, 0.5 * placed.size + 1)
    same = (placed.tile[a] != placed.tile[b]) & (np.abs(np.log(placed.size[a] / placed.size[b])) < np.log(2))
    return unrivalled(a[same], b[same], placed.merit, np.ones(len(placed), bool))


def in_core(vertices: Vertices, tile: Tile) -> tuple[Vertices, np.ndarray]:
    """A tile's pieces of line in its core, on the cells of its level, and for each of their ends whether it was cut."""
    traces = vertices.lines.traces
    traces = replace(traces, x=traces.x + tile.padded.col0, y=traces.y + tile.padded.row0)
    kept = within(tile.core, np.rint(traces.y), np.rint(traces.x))
    pieces = traces.where(kept, 1)
    before, after = (~kept[neighbour][kept] for neighbour in traces.neighbours)
    lines = Lines(pieces, vertices.lines.measures[kept])
    return replace(vertices[kept], lines=lines), np.c_[before[pieces.starts], after[pieces.ends]].ravel()


def joined(parts: Sequence[tuple[Vertices, np.ndarray]]) -> Vertices:
    """The pieces of all tiles, with each line that crosses a seam as one."""
    firsts = np.cumsum([0] + [len(cut) // 2 for _, cut in parts])
    vertices = stacked([_numbered(part, part.lines.traces.line + first) for (part, _), first in zip(parts, firsts)])
    traces, cut = vertices.lines.traces, np.flatnonzero(np.concatenate([cut for _, cut in parts]))
    tips = np.c_[traces.starts, traces.ends].ravel()[cut]
    outward = np.radians(vertices.azimuth[tips]) + np.pi * (cut % 2 == 0)
    a, b = facing_pairs(np.c_[traces.x, traces.y][tips], 3 * traces.size[tips])
    facing = (np.cos(outward[a] - outward[b]) < -0.7) & (cut[a] // 2 != cut[b] // 2)
    gap = np.hypot(traces.x[tips[a]] - traces.x[tips[b]], traces.y[tips[a]] - traces.y[tips[b]])
    order, backwards, line = chained(
        traces, matched(2 * len(traces.starts), cut[a][facing], cut[b][facing], gap[facing])
    )
    vertices = _numbered(vertices[order], line)
    # Left and right change places on a piece that is passed backwards.
    measures = vertices.lines.measures
    measures = replace(
        measures,
        factor=np.where(backwards, measures.factor.conj(), measures.factor),
        dip=np.where(backwards, -measures.dip, measures.dip),
    )
    return replace(
        vertices, lines=replace(vertices.lines, measures=measures), azimuth=vertices.azimuth + 180 * backwards
    )


def unseen(vertices: Vertices, points: np.ndarray, finer: np.ndarray, shallowest: float) -> Vertices:
    """A coarse level's deep lines that the `finer` levels' vertices do not follow. `points` are its own."""
    traces = vertices.lines.traces
    seen = np.zeros(len(traces))
    if len(finer) and len(traces):
        seen = cKDTree(finer).query(points)[0] < traces.size * vertices.cell
    deep = traces.mean(vertices.lines.measures.depth) > shallowest
    return only(vertices, (deep & (traces.mean(seen) < 0.3))[traces.line])


def only(vertices: Vertices, kept: np.ndarray) -> Vertices:
    return vertices if kept.all() else _numbered(vertices[kept], vertices.lines.traces.where(kept, 1).line)


def _numbered(vertices: Vertices, line: np.ndarray) -> Vertices:
    return replace(vertices, lines=replace(vertices.lines, traces=replace(vertices.lines.traces, line=line)))
