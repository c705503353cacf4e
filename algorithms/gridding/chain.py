"""From readings to a grid: the stages in order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..checks import checked_number
from ..formats.metadata import LINE_SPACING
from ..grid.georeference import Georeference
from ..grid.survey import Survey
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .continuation import FARTHEST_DOWN, on_level
from .coverage import Coverage
from .fit import Fit
from .levelling import Levels, line_levels
from .mosaic import Blend, Cells
from .readings import Readings
from .tiling import Finder, Tile, plan_tiles
from .validation import held_out_errors

_CELLS_PER_SPACING = 4
_ROUND_SIZES = np.array([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10])


@dataclass(frozen=True, eq=False)
class Gridded:
    """The field, and the elevation at which it holds. `spacing` and `cell` are in metres.

    `held_out` is the root mean square error at held-out readings, and `level_errors` what was taken off each line.
    """

    field: Survey
    surface: Survey
    spacing: float
    cell: float
    held_out: float
    level_errors: np.ndarray

    @property
    def metadata(self) -> dict[str, str]:
        """For the field's raster."""
        return {LINE_SPACING: f"{self.spacing:.4g}", "HELD_OUT_ERROR": f"{self.held_out:.3g}"}


def grid_readings(
    readings: Readings,
    crs: Georeference | None = None,
    cell: float | None = None,
    level: float | None = None,
    progress: Progress = SILENT,
) -> Gridded:
    """On the readings' own smooth surface, or at the elevation `level`, in cells of `cell` metres.

    x and y are in the projected `crs`, whose transform is ignored; without it they are metres.
    """
    cell = None if cell is None else checked_number("CELL", cell, 1e-3)
    level = None if level is None else checked_number("LEVEL", level)
    crs = crs or Georeference((0, 1, 0, 0, 0, -1))
    middle = np.median(readings.xy, axis=0)
    metres = crs.ground_length(middle[0], middle[1], 10, 0) / 10
    readings = replace(readings, points=np.c_[(readings.xy - middle) * metres, readings.points[:, 2]])

    coverage = Coverage(readings, cell, progress.part(0, 0))
    size = cell or _round_size(coverage.spacing / _CELLS_PER_SPACING)
    progress.info(
        tr("Lines or stations are about {spacing:g} m apart. Cells are {cell:g} m.").format(
            spacing=float(f"{coverage.spacing:.3g}"), cell=size
        )
    )
    cells = Cells(coverage, size, middle * metres, progress.part(0.02, 0.04))
    # Detail finer than the cells would only be aliased.
    tiles = plan_tiles(coverage, 2 * size)
    readings = readings.averaged(min(tile.unit for tile in tiles) / 12)
    find, levels = Finder(readings.xy), Levels(np.empty(0), 0)
    if readings.lines is not None:
        levels = line_levels(readings, tiles, find, progress.part(0.04, 0.3))
        readings = replace(readings, values=readings.values - levels.errors[readings.lines])
        progress.info(
            tr("Level errors taken off {count} lines: {usual:.3g} (root mean square), at most {most:.3g}.").format(
                count=len(levels.errors), usual=_rms(levels.errors), most=np.abs(levels.errors).max()
            )
        )
    errors = held_out_errors(readings, tiles, find, levels.most_drift, progress.part(0.3, 0.34))
    if len(errors):
        progress.info(
            tr(
                "Error at {count} held-out readings: {error:.3g} (root mean square), {median:.3g} (median). "
                "The readings' standard deviation is {spread:.3g}."
            ).format(
                count=len(errors), error=_rms(errors), median=np.median(np.abs(errors)), spread=readings.values.std()
            )
        )
    end = 1 if level is None else 0.85
    values, heights = _blended(readings, tiles, find, cells, levels.most_drift, progress.part(0.34, end))
    if level is not None:
        step = coverage.usual_gap / _CELLS_PER_SPACING
        _check_level(level, heights, FARTHEST_DOWN * max(step, size), progress)
        values = on_level(values, heights, level, size, step, progress.part(end, 1))
        heights = np.where(np.isnan(values), np.nan, level)

    (west, north), step = np.divide(cells.corner, metres), size / metres
    place = replace(crs, transform=(west, step, 0, north, 0, -step))
    field, surface = (Survey.from_array(each, place) for each in (values, heights))
    return Gridded(
        replace(field, line_spacing=coverage.spacing), surface, coverage.spacing, size, _rms(errors), levels.errors
    )


def _blended(
    readings: Readings, tiles: Sequence[Tile], find: Finder, cells: Cells, most_drift: float, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The field on the drape at each cell, and the drape's height."""
    blend = Blend(cells.shape, 2)
    for tile in progress.each(tiles):
        where, xy = cells.of(tile)
        if len(where):
            fit = Fit(tile, readings[find(tile.centre, tile.reach)], most_drift)
            heights = fit.surface(xy)
            blend.add(where, np.array([fit.field(np.c_[xy, heights]), heights]), tile.weight(xy))
    values, heights = blend.means()
    return values, heights


def _check_level(level: float, drape: np.ndarray, farthest_down: float, progress: Progress) -> None:
    lost = np.mean(drape[np.isfinite(drape)] - farthest_down > level)
    if lost:
        text = tr(
            "The level of {level:g} m lies too far below the readings over {share:.0%} of the survey, which gets no "
            "value. They reach {top:.0f} m: choose a level near or above that."
        ).format(level=level, share=max(lost, 0.01), top=np.nanmax(drape))
        if lost > 0.9:
            raise InputError(text)
        progress.warn(text)


def _round_size(size: float) -> float:
    sizes = _ROUND_SIZES * 10 ** np.floor(np.log10(size))
    return float(f"{sizes[np.abs(np.log(sizes / size)).argmin()]:.3g}")


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2))) if len(values) else np.nan
