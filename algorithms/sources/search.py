"""Sources under a survey of any size, on the map."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from ..field import Field
from ..grid.grid import Grid
from ..grid.survey import Survey
from ..grid.window import Window
from ..memory import release_memory
from ..progress import SILENT, Progress
from ..results.lineament import Lineament
from ..results.source import Source, sources_from
from ..rows import stacked
from .explained import Detections, LevelLines, without_bodies
from .flags import graded, strong_amplitude
from .level import DEEPEST, TileSources, lattice_origin, search_level
from .seams import only, single, unseen
from .settings import TILE_SIDE, Settings
from .stations import batches_of, lineaments_of

__all__ = ["TILE_SIDE", "Result", "Settings", "detect", "find_sources"]

_LEVEL_STEP = 7  # odd, so that a block's centre is a cell
_SMALLEST_LEVEL = 64  # cells a side; a smaller level would show nothing that the one before it cannot
_ONE_LEVEL = 1100  # cells a side, up to which one tile's own scales reach the deepest source that fits into it
_OVERLAP = 0.7  # a level also offers sources down to this share of the last level's deepest


@dataclass(frozen=True)
class Result:
    """`sources` and `lineaments` are in map coordinates, best first. `detections` has their fields, for `explained`."""

    sources: list[Source]
    lineaments: list[Lineament]
    detections: Detections


def find_sources(
    survey: Survey, settings: Settings, progress: Progress = SILENT, executor: Executor | None = None
) -> Result:
    """Search the survey level by level, then rank what was found and give its depths their reference."""
    tiles, levels = _search_levels(survey, settings, progress.part(0, 0.97), executor)
    batches = list(batches_of(levels, settings.field, progress.part(0.97, 0.975)))
    release_memory()
    compact = [source for tile in tiles for source in tile.sources]
    amplitudes = [[source.amplitude for source in compact], *(batch.columns["amplitude"] for batch in batches)]
    strong = strong_amplitude(np.concatenate(amplitudes))

    def reported(below_sensor: list[Source]) -> list[Source]:
        return graded(settings.reference.applied_to(below_sensor), below_sensor, strong)

    compact = reported(compact)
    admitted = np.array([settings.admits(source.depth) for source in compact], bool)
    sources, lineaments = list(compress(compact, admitted)), []
    left_out: list[int] = []
    for batch in progress.part(0.975, 1).each(batches):
        stations = [station for station in reported(sources_from(batch.columns)) if settings.admits(station.depth)]
        left_out += set(batch.columns["line_id"].tolist()) - {station.line_id for station in stations}
        sources += stations
        lineaments += lineaments_of(stations, batch.courses, settings.reference)
    shares = np.split(admitted, np.cumsum([len(tile.sources) for tile in tiles]))
    bodies = [own for tile, kept in zip(tiles, shares) if (own := tile.only(kept).bodies)]
    firsts = np.cumsum([1] + [level.count for level in levels])
    levels = [
        replace(level, vertices=only(level.vertices, ~np.isin(level.vertices.lines.traces.line + first, left_out)))
        for level, first in zip(levels, firsts)
    ]
    sources.sort(key=lambda source: -source.quality)
    lineaments.sort(key=lambda line: -line.quality)
    progress(1)
    return Result(sources, lineaments, Detections(bodies, levels, settings))


def detect(grid: Grid, field: Field) -> list[Source]:
    """The sources under a grid in memory, best first, in the grid's own x and y."""
    return find_sources(Survey.from_grid(grid), Settings(field)).sources


def _search_levels(
    survey: Survey, settings: Settings, progress: Progress, executor: Executor | None
) -> tuple[list[TileSources], list[LevelLines]]:
    """The survey's own cells first, then ever coarser copies without the bodies found, for ever deeper sources."""
    step = survey.oversampling
    level = survey.reduced(step, progress.part(0, 0.02)) if step > 1 else survey
    before, progress, shallowest = None, progress.part(0.02, 1), 0.0
    tiles: list[TileSources] = []
    lines: list[LevelLines] = []
    while True:
        last = min(level.shape) < _SMALLEST_LEVEL * _LEVEL_STEP or max(level.shape) <= min(
            settings.tile_side, _ONE_LEVEL
        )
        here, progress = (progress, progress) if last else (progress.part(0, 0.93), progress.part(0.93, 1))
        found, vertices = search_level(level, before, last, settings, here.part(0, 1 if last else 0.95), executor)
        found = [t.only((t.placed.size > shallowest) & (last | (t.placed.size <= DEEPEST))) for t in found]
        known, tiles = len(tiles), _merged(tiles, found, level, survey)
        if vertices and before:
            places = [each.on(survey) * survey.cell_size for each in (LevelLines(vertices, level.georeference), *lines)]
            vertices = unseen(vertices, places[0], np.vstack([np.zeros((0, 2)), *places[1:]]), shallowest)
        lines += [LevelLines(vertices, level.georeference)] if vertices else []
        if last:
            return tiles, lines
        # The blocks lie on the shared lattice too.
        row, col = (-first % _LEVEL_STEP for first in lattice_origin(level.georeference))
        blocks = Window(row, level.shape[0], col, level.shape[1])
        reduced = level.crop(blocks).reduced(_LEVEL_STEP, here.part(0.95, 0.97))
        before = before.crop(blocks).reduced(_LEVEL_STEP) if before else reduced
        bodies = [tile.bodies for tile in tiles[known:] if tile.bodies]
        level = without_bodies(reduced, _LEVEL_STEP, bodies, settings, here.part(0.97, 1))
        shallowest = _OVERLAP * DEEPEST / _LEVEL_STEP


def _merged(earlier: list[TileSources], found: list[TileSources], level: Survey, survey: Survey) -> list[TileSources]:
    """With a level's sources added, in the survey's cells, less those that another tile or a finer level has."""
    step, tiles = abs(level.georeference.handedness / survey.georeference.handedness) ** 0.5, list(earlier)
    for tile in found:
        placed = tile.placed
        col, row = survey.georeference.to_cell(*level.georeference.to_map(placed.col, placed.row))
        merit = placed.merit - step * max(survey.shape) * 2
        tiles.append(
            replace(
                tile,
                placed=replace(
                    placed, col=col, row=row, size=placed.size * step, tile=placed.tile + len(tiles), merit=merit
                ),
            )
        )
    if not tiles:
        return tiles
    kept = np.split(single(stacked([tile.placed for tile in tiles])), np.cumsum([len(tile.sources) for tile in tiles]))
    return [tile.only(own) for tile, own in zip(tiles, kept)]
