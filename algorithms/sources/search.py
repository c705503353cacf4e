"""Sources under a survey of any size, on the map."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..field import Field
from ..grid.grid import Grid
from ..grid.survey import Survey, block_mean
from ..grid.tiles import Tile, map_tiles, plan_tiles
from ..grid.window import Window
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..published.on_grid import published_sources
from ..published.procedure import Procedure
from ..results.reference import Reference
from ..results.source import Source
from .detector import Detection, Scope, detections
from .explained import compact_field
from .moduli import LARGEST_STEP
from .patch import REACH, reach_depth
from .quality import ranked
from .seams import Placed, with_joined_lines, without_doubles

TILE_SIDE = 2048
_DEEPEST_CELLS = 32  # what a tile answers for; deeper sources are found on the next level
_MARGIN = int(REACH * _DEEPEST_CELLS) + 8
_LEVEL_STEP = 7  # odd, so that a block's centre is a cell
_OVERLAP = 0.7  # a level also offers sources down to this share of the last level's deepest


@dataclass(frozen=True)
class Settings:
    """`procedure` None is the default method. The depth limits apply to the reported depths, in metres."""

    field: Field = Field.MAGNETIC
    procedure: Procedure | None = None
    min_depth: float | None = None
    max_depth: float | None = None
    reference: Reference = Reference()  # noqa: RUF009
    tile_side: int = TILE_SIDE

    def __post_init__(self) -> None:
        if self.min_depth is not None and self.max_depth is not None and self.min_depth >= self.max_depth:
            raise InputError(tr("The minimum depth must be less than the maximum depth. Swap them, or unset one."))

    def admits(self, depth: float) -> bool:
        return (self.min_depth is None or depth >= self.min_depth) and (
            self.max_depth is None or depth <= self.max_depth
        )


@dataclass(frozen=True)
class Result:
    """`sources` are in map coordinates, best first. `detections` are the same with their bodies, for `explained`."""

    sources: list[Source]
    detections: list[Detection]


def find_sources(
    survey: Survey, settings: Settings, progress: Progress = SILENT, executor: Executor | None = None
) -> Result:
    """Search the survey in tiles, then a reduced copy without what they found, until one tile holds it all."""
    step = survey.oversampling
    level = survey.reduced(step, progress.part(0, 0.02)) if step > 1 else survey
    whole = level
    found: list[Placed] = []
    kept: list[Placed] = []
    progress, count, shallowest = progress.part(0.02, 1), 0, 0.0
    while True:
        tiles = [_aligned(tile) for tile in plan_tiles(level, settings.tile_side, _MARGIN)]
        last = len(tiles) == 1 or min(level.shape) < 4 * _DEEPEST_CELLS
        deepest = np.inf if last else _DEEPEST_CELLS
        here, progress = (progress, progress) if last else (progress.part(0, 0.93), progress.part(0.93, 1))
        task = partial(_task, level, whole, settings, deepest)
        fresh = []
        for tile, result in map_tiles(task, tiles, here.part(0, 1 if last else 0.9), executor):
            count += 1
            placed = (_placed(detection, level, tile, step, count) for detection in result)
            fresh += [p for p in placed if shallowest <= p.size <= deepest * step]
        new = without_doubles(fresh, kept)
        found, kept = found + fresh, kept + new
        if last:
            break
        reduced = level.reduced(_LEVEL_STEP, here.part(0.9, 0.92))
        whole = reduced if whole is level else whole.reduced(_LEVEL_STEP)
        level = _without(reduced, new, step, here.part(0.92, 1))
        shallowest, step = _OVERLAP * deepest * step, step * _LEVEL_STEP
    joined = with_joined_lines(kept, found)
    sources = [settings.reference.applied(detection.source) for detection in progress.part(1, 1).each(joined)]
    admitted = [detection for detection, source in zip(joined, sources) if settings.admits(source.depth)]
    return Result([source for source in ranked(sources) if settings.admits(source.depth)], admitted)


def _aligned(tile: Tile) -> Tile:
    """Grown to start on the lattice of the coarse scales' samples, so that every tile samples the same points."""
    row, col = (start - start % LARGEST_STEP for start in (tile.padded.row0, tile.padded.col0))
    return replace(tile, padded=replace(tile.padded, row0=row, col0=col))


def _task(
    level: Survey, whole: Survey, settings: Settings, deepest: float, tile: Tile
) -> Callable[[Progress], list[Detection]]:
    grid = level.crop(tile.padded).grid()
    if settings.procedure:
        return partial(_published, grid, settings.field, settings.procedure)
    before = None if whole is level else whole.read(tile.padded)
    return partial(detections, grid, settings.field, Scope(deepest, (tile.padded.row0, tile.padded.col0), before))


def _published(grid: Grid, field: Field, procedure: Procedure, progress: Progress) -> list[Detection]:
    sources = published_sources(grid, field, procedure.method, procedure.constants, procedure.normalisation, progress)
    return [Detection(source) for source in sources]


def _placed(detection: Detection, level: Survey, tile: Tile, step: int, number: int) -> Placed:
    """A tile's detection in map coordinates and in the cells of the survey, which are 1/`step` of the level's."""
    part, source, body, core = level.crop(tile.padded), detection.source, detection.body, tile.core
    dx, dy = part.cell_size
    col, row = source.x / dx + tile.padded.col0, source.y / dy + tile.padded.row0
    gaps = (
        (row + 0.5 - core.row0, core.row0 > 0),
        (core.row1 - row - 0.5, core.row1 < level.shape[0]),
        (col + 0.5 - core.col0, core.col0 > 0),
        (core.col1 - col - 0.5, core.col1 < level.shape[1]),
    )
    inside = min((gap for gap, shared in gaps if shared), default=np.inf)
    size = reach_depth(body) + body.radius / REACH if body else source.scale / max(dx, dy)
    origin = Window.whole(level.shape).moved(-tile.padded.row0, -tile.padded.col0)
    frame = detection.frame and detection.frame.cropped(origin).reduced(1 / step)
    placed = Detection(_on_map(source, part), body, frame)
    return Placed(placed, (col + 0.5) * step, (row + 0.5) * step, size * step, number, inside * step)


def _on_map(source: Source, part: Survey) -> Source:
    def turned(angle: float | None, period: int) -> float | None:
        return None if angle is None else (angle + part.bearing) % period

    x, y = part.to_map(source.x, source.y)
    return replace(
        source,
        x=float(x),
        y=float(y),
        strike=turned(source.strike, 180),
        azimuth=turned(source.azimuth, 180),
        dip_dir=turned(source.dip_dir, 360),
        outline=tuple(part.to_map(*corner) for corner in source.outline),
    )


def _without(reduced: Survey, found: Sequence[Placed], step: int, progress: Progress) -> Survey:
    """A level's block means, less those of the fields of the sources found on it."""
    n = _LEVEL_STEP
    values = reduced.read(Window.whole(reduced.shape))
    values -= compact_field([p.detection for p in found], Window.whole(reduced.shape), step * n, progress.part(0, 0.5))
    numbers = sorted({p.tile for p in found})
    for done, number in enumerate(numbers):
        # Near a source, the mean of a block is not the value at its centre.
        own = [p for p in found if p.tile == number]
        rows, cols = np.array([(p.row, p.col) for p in own]).T / (step * n)
        blocks = Window(int(rows.min()), int(rows.max()) + 1, int(cols.min()), int(cols.max()) + 1)
        blocks = blocks.grown(_MARGIN // n, reduced.shape)
        cells = Window(blocks.row0 * n, blocks.row1 * n, blocks.col0 * n, blocks.col1 * n)
        part = progress.part(0.5, 1).part(done / len(numbers), (done + 1) / len(numbers))
        field = compact_field([p.detection for p in own], cells, step, part)
        values[blocks.slices] -= block_mean(field, n) - field[n // 2 :: n, n // 2 :: n]
    return Survey.from_array(values, reduced.georeference)
