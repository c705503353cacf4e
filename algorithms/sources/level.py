"""The survey at one size of cell, searched tile by tile."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..compact.findings import Findings
from ..compact.patches import REACH
from ..grid.georeference import Georeference
from ..grid.survey import Survey
from ..grid.tiles import Tile, map_tiles, plan_tiles
from ..memory import release_memory
from ..progress import Progress
from ..results.source import Source
from .seams import Placed, depth_in_core, in_core, joined
from .settings import Settings
from .tile import TileInput, TileResult, Vertices, search_tile

DEEPEST = 40
"""The depth in cells that a tile answers for. Deeper sources are found on the next level."""
_LARGEST_SCALE = 81.0  # on the last level, which has no other to leave the deepest sources to
_MARGIN = int(REACH * DEEPEST) + 4


@dataclass(frozen=True, eq=False)
class TileBodies:
    """Bodies in the cells of one tile, whose sides are `dx` and `dy` in their unit of length."""

    bodies: Findings
    georeference: Georeference
    dx: float
    dy: float


@dataclass(frozen=True, eq=False)
class TileSources:
    """A tile's compact sources on the map, with a row of `placed` and of the bodies for each."""

    sources: list[Source]
    placed: Placed
    bodies: TileBodies | None

    def only(self, kept: np.ndarray) -> TileSources:
        bodies = self.bodies and replace(self.bodies, bodies=self.bodies.bodies[kept])
        return TileSources([self.sources[i] for i in np.flatnonzero(kept)], self.placed[kept], bodies)


def lattice_origin(georeference: Georeference) -> tuple[int, int]:
    """The first cell's row and column on a lattice through the map's origin, which every part of a survey shares."""
    col, row = replace(georeference, meridian=None).to_cell(0.0, 0.0)
    return -int(np.floor(row + 0.2468)), -int(np.floor(col + 0.2468))  # no usual offset is near a rounding's edge


def search_level(
    level: Survey, before: Survey | None, last: bool, settings: Settings, progress: Progress, executor: Executor | None
) -> tuple[list[TileSources], Vertices | None]:
    """Each tile's compact sources, placed in the level's cells, and the lines of all. See `TileInput` for `before`."""
    tiles = [tile for tile in plan_tiles(level, settings.tile_side, _MARGIN) if not level.is_empty(tile.core)]

    def task(tile: Tile) -> Callable[[Progress], TileResult]:
        part = level.crop(tile.padded)
        grid = part.grid()
        if not grid.valid[tile.inner.slices].any():
            return _nothing
        origin, relief = lattice_origin(part.georeference), settings.reference.sensor_on(part)
        given = TileInput(
            grid, origin, relief, level.line_spacing, part.bearing, level.jittered, before and before.read(tile.padded)
        )
        given = replace(given, largest_scale=_LARGEST_SCALE) if last else given
        # The reference reads files, and stays in this thread.
        return partial(search_tile, given, replace(settings, reference=Settings.reference))

    compact, pieces = [], []
    for tile, result in map_tiles(task, tiles, progress, executor):
        if result.sources:
            compact.append(_on_the_map(result, level, tile))
        if result.vertices:
            pieces.append(in_core(result.vertices, tile))
        release_memory()
    pieces = [piece for piece in pieces if piece[0]]
    return compact, joined(pieces) if pieces else None


def _nothing(_: Progress) -> TileResult:
    return TileResult()


def _on_the_map(result: TileResult, level: Survey, tile: Tile) -> TileSources:
    part, bodies = level.crop(tile.padded), result.bodies
    (dx, dy), cell = part.cell_size, max(part.cell_size)
    x, y, scale = np.array([(source.x, source.y, source.scale) for source in result.sources]).T
    col, row = x / dx + tile.padded.col0, y / dy + tile.padded.row0
    size, inside = bodies.reach / REACH if bodies else scale / cell, depth_in_core(col, row, tile, level.shape)
    fitted = TileBodies(bodies, part.georeference, dx / cell, dy / cell) if bodies else None
    found = TileSources([_turned(s, part) for s in result.sources], Placed(col, row, size, 0 * col, inside), fitted)
    # Two tiles may put one source on either side of their border, so each also offers what lies just outside.
    return found.only(inside > -1 - 0.3 * size)


def _turned(source: Source, part: Survey) -> Source:
    def turned(angle: float | None, period: int, least: int = 0) -> float | None:
        return None if angle is None else (angle + part.bearing - least) % period + least

    x, y = part.to_map(source.x, source.y)
    return replace(
        source,
        x=float(x),
        y=float(y),
        strike=turned(source.strike, 180),
        azimuth=turned(source.azimuth, 180),
        dip_dir=turned(source.dip_dir, 360),
        mag_dec=turned(source.mag_dec, 360, -180),
        outline=tuple(part.to_map(*corner) for corner in source.outline),
    )
