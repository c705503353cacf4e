"""Fourier filters on a survey of any size.

A potential-field filter feels the whole survey, so no overlap between tiles is enough. The survey is therefore split
into a plane, a smooth part and the rest. The smooth part is filtered whole, on a reduced grid. The rest holds only
short waves, so a tile with a modest margin gives it exactly; coarse scales do not see it and skip it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..grid.fill import filled_locally
from ..grid.grid import Grid
from ..grid.resampling import RIM, Surface, reduced, reduction_step
from ..grid.survey import Survey
from ..grid.tiles import Tile, even_tiles, map_tiles
from ..grid.trend import Trend
from ..grid.window import Window
from ..progress import SILENT, Progress
from .filters import UNSTRETCHED, Blend, Filter, Unchanged, add_plane, parts_of
from .spectrum import FADING, Spectrum
from .stretch import Stretch

TILE_SIDE = 1100

_FILTERS_AT_ONCE = 10
_MARGIN_IN_STEPS = 16
_LEAST_REACH = 0.025  # of the survey: the kernels' tails reach its far side at any scale
_LEAST_PADDING, _MOST_PADDING = 32, 512
_SMOOTH_BAND = 1.3  # radians a reduced cell: low enough for the spline to carry it faithfully
_COARSE_BAND = 2.4
_LONG_BAND = 0.5  # the smooth part holds 98 % of such a wave
_FADE = 40


def filter_tiles(
    survey: Survey,
    filters: Sequence[Filter],
    progress: Progress = SILENT,
    executor: Executor | None = None,
    side: int = TILE_SIDE,
) -> Iterator[tuple[Window, int, Any]]:
    """Yield a window, the index of a filter and what it `combine`s there, until each filter has covered the survey.

    Tiles have at most `side` cells a side. The filters must agree in `on_ground`.
    """
    stretch = Stretch.of(survey) if filters[0].on_ground else Stretch.none(survey)
    breadth = min(size * cell for size, cell in zip(survey.shape[::-1], survey.cell_size))
    reach = max(_LEAST_REACH * breadth, *(chosen.reach for chosen in filters))
    job = _Job(filters, stretch, survey.cell_size, reach)
    if fits_whole(survey.shape, side):
        whole = Window.whole(survey.shape)
        results = job.results(Tile(whole, whole), survey.read(whole), progress)
        yield from ((whole, index, result) for index, result in enumerate(results))
        progress(1)
        return
    step = smooth_step(survey.shape, side)
    trend = Trend.fit(survey, 1, progress.part(0, 0.04))
    survey = trend.removed_from(survey)
    smooth = _Smooth(reduced(survey, step, progress.part(0.04, 0.1), antialias=True), step, stretch, reach)
    (level, east), (north, _) = trend.on(Window(0, 2, 0, 2))[np.ix_(*(np.minimum([0, 1], n - 1) for n in survey.shape))]
    plane = np.array([level, east - level, north - level]) / (1, *survey.cell_size)
    ringing = min(max(chosen.ringing for chosen in filters), _MOST_PADDING * min(survey.cell_size))
    margin = max(_MARGIN_IN_STEPS * step, round(ringing / min(survey.cell_size)) + _FADE) + max(f.halo for f in filters)
    tiles = even_tiles(survey.shape, side, margin)
    for first in range(0, len(filters), _FILTERS_AT_ONCE):
        group = filters[first : first + _FILTERS_AT_ONCE]
        share = progress.part(0.1, 1).part(first / len(filters), (first + len(group)) / len(filters))
        job = _Job(group, stretch, survey.cell_size, ringing / 8, plane, *smooth.filtered(group, share.part(0, 0.1)))
        for tile, found in map_tiles(partial(job.task, survey), tiles, share.part(0.1, 1), executor):
            yield from ((tile.core, first + index, result) for index, result in enumerate(found))


def fits_whole(shape: tuple[int, int], side: int) -> bool:
    """Whether a survey is too small to be worth cutting into tiles of `side`."""
    return shape[0] * shape[1] <= 1.5 * side**2


def smooth_step(shape: tuple[int, int], side: int) -> int:
    """The reduction that brings a tiled survey down to about the size of a tile."""
    return max(reduction_step(shape, 3 * side // 2), 4)


def padded_spectrum(grid: Grid, reach: float, trend: float = 0.0, step: int = 1, flat: bool = False) -> Spectrum:
    """With room for a filter that reaches `reach` metres. `trend` is as in `Filter`, `step` the grid's reduction."""
    rows, cols = (
        int(np.clip(min(4 * reach / cell, size), max(_LEAST_PADDING // step, 2 * RIM), _MOST_PADDING))
        for size, cell in zip(grid.values.shape, (grid.dy, grid.dx))
    )
    cells = FADING if trend == FADING else max(round(trend / grid.cell), 1)
    return Spectrum.of(grid, (rows, cols), trend=cells, flat=flat)


def spline_spectrum(spectrum: Spectrum, grid: Grid, means: int) -> Spectrum:
    """Of a reduced grid, such that filtering it gives a `Surface`'s coefficients.

    The loss from taking block means `means` times over is made good.
    """
    along_x, along_y = (
        (np.exp(-1j * RIM * angle) / Surface.gain(angle) / np.sinc(angle / (2 * np.pi)) ** means).astype(np.complex64)
        for angle in (spectrum.kx * grid.dx, spectrum.ky * grid.dy)
    )
    shape = tuple(size + 2 * RIM for size in spectrum.shape)
    return replace(spectrum, coefficients=spectrum.coefficients * along_x * along_y, shape=shape)


def surfaces_of(spectrum: Spectrum, grid: Grid, step: int, chosen: Filter, blend: Blend = UNSTRETCHED) -> list[Surface]:
    """The filter's parts of a reduced grid, from its `spline_spectrum`."""
    parts = [part.copy() for part in parts_of(spectrum, chosen, blend)]
    add_plane(parts, chosen, spectrum.plane, Window.whole(spectrum.shape).moved(-RIM, -RIM), (grid.dx, grid.dy), blend)
    return [Surface(part, step) for part in parts]


def _is_coarse(chosen: Filter, step: int, cell_size: tuple[float, float], stretch: Stretch) -> bool:
    """Whether the reduced grid holds all that the filter passes."""
    return chosen.limit * step * max(cell_size) * stretch.largest <= _COARSE_BAND


def _shares(filters: Sequence[Filter], progress: Progress) -> Iterator[tuple[Filter, Progress]]:
    for done, chosen in enumerate(progress.each(filters)):
        yield chosen, progress.part(done / len(filters), (done + 1) / len(filters))


@dataclass(frozen=True, eq=False)
class _Smooth:
    """The smooth part of a survey, on its reduced grid."""

    grid: Grid
    step: int
    stretch: Stretch
    reach: float

    def filtered(self, filters: Sequence[Filter], progress: Progress) -> tuple[Surface, list[list[Surface]]]:
        """The smooth part itself, and each filter's parts of it."""
        grid, step = self.grid, self.step
        cell_size = grid.dx / step, grid.dy / step
        plain = padded_spectrum(grid, self.reach, max(f.trend for f in filters), step)
        taper = np.exp(-((np.hypot(plain.kx * grid.dx, plain.ky * grid.dy) / _SMOOTH_BAND) ** 4))
        whole = spline_spectrum(plain, grid, 3)
        smooth = replace(whole, coefficients=whole.coefficients * taper)
        blend = list(self.stretch.blend(*((np.arange(size) - RIM + 0.5) * step - 0.5 for size in whole.shape)))
        surfaces = []
        for chosen, share in _shares(filters, progress):
            spectrum = whole if _is_coarse(chosen, step, cell_size, self.stretch) else smooth
            if (prepared := chosen.prepared(plain, grid.valid, share)) is not plain:
                spectrum = spline_spectrum(replace(prepared, coefficients=prepared.coefficients * taper), grid, 3)
            surfaces.append(surfaces_of(spectrum, grid, step, chosen, blend))
        return surfaces_of(smooth, grid, step, Unchanged())[0], surfaces


@dataclass(frozen=True, eq=False)
class _Job:
    """All that a worker needs besides the tile's values. Without `base` the tile is the whole survey."""

    filters: Sequence[Filter]
    stretch: Stretch
    cell_size: tuple[float, float]
    reach: float
    plane: Any = None
    base: Surface | None = None
    surfaces: Sequence[Sequence[Surface]] = ()

    def task(self, survey: Survey, tile: Tile) -> partial[list[Any]]:
        surfaces = [[surface.around(tile.padded) for surface in parts] for parts in self.surfaces]
        near = replace(self, base=self.base and self.base.around(tile.padded), surfaces=surfaces)
        return partial(near.listed, tile, survey.read(tile.padded))

    def listed(self, tile: Tile, values: np.ndarray, progress: Progress) -> list[Any]:
        return list(self.results(tile, values, progress))

    def results(self, tile: Tile, values: np.ndarray, progress: Progress) -> Iterator[Any]:
        missing, spectrum = np.isnan(values), None
        for index, (chosen, share) in enumerate(_shares(self.filters, progress)):
            window = tile.core.grown(chosen.halo, self.stretch.shape)
            inner = window.moved(-tile.padded.row0, -tile.padded.col0)
            blend = list(self.stretch.blend(*(np.arange(cells.start, cells.stop) for cells in window.slices)))
            parts = [surface.on(window) for surface in self.surfaces[index]] if self.base else []
            plane, gaps = self.plane, missing[inner.slices]
            if not (self.base and (gaps.all() or _is_coarse(chosen, self.base.step, self.cell_size, self.stretch))):
                spectrum = spectrum or self._spectrum(tile, values)
                fine = parts_of(self._short(spectrum, chosen.prepared(spectrum, ~missing, share)), chosen, blend, inner)
                parts = [np.add(part, rest, out=part) for part, rest in zip(parts, fine)] if parts else fine
                plane = plane if self.base else spectrum.plane
            add_plane(parts, chosen, plane, window, self.cell_size, blend)
            if gaps.any():
                for part in parts:
                    part[gaps] = np.nan
            yield chosen.combine(parts, window, tile.core)

    def _short(self, plain: Spectrum, prepared: Spectrum) -> Spectrum:
        """Without the long waves that preparing made. They differ from tile to tile, and would show as seams."""
        if prepared is plain or not self.base:
            return prepared
        angle = np.hypot(plain.kx * self.cell_size[0], plain.ky * self.cell_size[1]) * self.base.step
        long = np.exp(-(np.minimum(angle / _LONG_BAND, 2.5) ** 4))
        return replace(plain, coefficients=prepared.coefficients * (1 - long) + plain.coefficients * long)

    def _spectrum(self, tile: Tile, values: np.ndarray) -> Spectrum:
        if self.base:
            values = filled_locally(values - self.base.on(tile.padded))
            # A cut end would add long waves, which carry into the core. The survey's own borders stay as they are.
            for view, cells, size in zip((values, values.T), tile.padded.slices, self.stretch.shape):
                ramp = np.sin(np.linspace(0, np.pi / 2, _FADE)[: len(view), None]) ** 2
                if cells.start > 0:
                    view[:_FADE] *= ramp
                if cells.stop < size:
                    view[::-1][:_FADE] *= ramp
        trend = max(chosen.trend for chosen in self.filters)
        return padded_spectrum(Grid(values, *self.cell_size), self.reach, trend, flat=self.base is not None)
