"""One target's data, fit and leftover, and its wavelet section."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...grid.grid import Grid
from ...grid.survey import Survey
from ...grid.trend import Trend
from ...grid.window import Window
from ...messages import tr
from ...profiles.crossing import Crossing
from ...results.surface import Surface
from ...sources.explained import explained_windows
from .. import palettes
from ..figures import distance_unit, new_figure
from ..maps import Preview, draw_map, scale_bar
from . import symbols
from .contents import Contents

_FIT, _CHECK, _GROUND = "#c8372d", "#1f63a8", "#f3ead8"
_WIDEST = 400  # cells to each side of the target


def close_up(found: Contents, crossing: Crossing) -> Any:
    """Three maps on one colour scale, over the profile and its section."""
    figure = new_figure(10.8, 4.8)
    rows = figure.add_gridspec(2, 1, height_ratios=(3, 2))
    part = _surroundings(found.survey, crossing)
    data, fit = _data_and_fit(part, found)
    maps = [figure.add_subplot(cell) for cell in rows[0].subgridspec(1, 3)]
    limit = _limit(part, data, crossing)
    for axes, values, title in zip(maps, (data, fit, data - fit), (tr("Data"), tr("Fit"), tr("Leftover"))):
        image = draw_map(axes, Preview(part, values, 1), title, palettes.SIGNED, (-limit, limit), bars=False)
        axes.locator_params(nbins=3)
        axes.tick_params(labelleft=axes is maps[0], labelsize=7)
        axes.plot(crossing.target.source.x, crossing.target.source.y, "+", color=palettes.INK, markersize=9)
    figure.colorbar(image, ax=maps, extend="both", shrink=0.9, pad=0.01).ax.tick_params(labelsize=8)
    scale_bar(maps[2], part)
    _draw_line(maps[0], crossing)
    symbols.draw_footprints(maps[1], [crossing.target])
    if crossing.target.lineament:
        maps[1].plot(*crossing.target.lineament.course.T[:2], color=palettes.INK, linewidth=0.8)
    left, right = (figure.add_subplot(cell) for cell in rows[1].subgridspec(1, 2))
    unit, name = distance_unit(crossing.length)
    _draw_profile(left, part, data, fit, crossing, unit)
    _draw_section(right, crossing, unit)
    right.set_ylabel(tr("Depth (−) and\nscale (+), {unit}").format(unit=name), fontsize=8)
    for axes in (left, right):
        axes.set_xlim(0, max(crossing.length, 1) / unit)
        axes.set_xlabel(tr("Distance from A to B ({unit})").format(unit=name), fontsize=8)
        axes.tick_params(labelsize=8)
        axes.legend(fontsize=7.5, loc="lower right" if axes is right else "best", framealpha=0.7)
    return figure


def _surroundings(survey: Survey, crossing: Crossing) -> Survey:
    source = crossing.target.source
    col, row = (round(position) for position in survey.georeference.to_cell(source.x, source.y))
    reach = max(crossing.distance, crossing.length - crossing.distance, source.scale)
    cols, rows = (min(int(1.05 * reach / size) + 2, _WIDEST * survey.oversampling) for size in survey.cell_size)
    return survey.crop(Window(row - rows, row + rows + 1, col - cols, col + cols + 1).grown(0, survey.shape))


def _data_and_fit(part: Survey, found: Contents) -> tuple[np.ndarray, np.ndarray]:
    """The data less the quadratic surface that the sources leave, and the sources' field, both about zero."""
    fit, rest = np.empty((2, *part.shape))
    for window, explained, leftover in explained_windows(part, found.result.detections):
        fit[window.slices], rest[window.slices] = explained, leftover
    rest -= Trend.fit(Survey.from_array(rest, part.georeference), 2).on(Window.whole(part.shape))
    fit -= np.nanmedian(fit)
    return fit + rest, fit


def _limit(part: Survey, data: np.ndarray, crossing: Crossing) -> float:
    """A colour range that suits the target itself, not a stronger neighbour at the rim."""
    x, y = part.to_grid(crossing.target.source.x, crossing.target.source.y)
    grid = Grid(data, *part.cell_size)
    near = np.hypot(grid.x - x, grid.y[:, None] - y) < crossing.length / 4 + grid.cell
    return float(np.abs(np.nan_to_num(data[near])).max(initial=0)) or 1.0


def _draw_line(axes: Any, crossing: Crossing) -> None:
    axes.plot(*crossing.ends.T, color=palettes.INK, linewidth=0.8, linestyle="--")
    ahead = 8 * np.array([np.sin(np.radians(crossing.azimuth)), np.cos(np.radians(crossing.azimuth))])
    for name, end, shift in zip("AB", crossing.ends, (ahead, -ahead)):
        symbols.draw_label(axes, name, end, shift)


def _draw_profile(axes: Any, part: Survey, data: np.ndarray, fit: np.ndarray, crossing: Crossing, unit: float) -> None:
    x, y = np.linspace(crossing.ends[0], crossing.ends[1], 300).T
    distance = np.linspace(0, crossing.length / unit, len(x))
    for values, colour, label in ((data, palettes.INK, tr("Data")), (fit, _FIT, tr("Fit"))):
        along = Surface(Survey.from_array(values, part.georeference))(x, y)
        axes.plot(distance, along, color=colour, linewidth=1.2, label=label)
    axes.set_ylabel(tr("Field\n(data's unit)"), fontsize=8)


def _draw_section(axes: Any, crossing: Crossing, unit: float) -> None:
    """The modulus above the sensor, with its lines of equal phase, which point to the source below the ground."""
    source, result = crossing.target.source, crossing.result
    below = source.depth + crossing.height
    top, style = 2 * below + crossing.height, {"markersize": 6, "capsize": 3, "zorder": 3}
    if result:
        levels = max(int(np.searchsorted(result.scales, 2 * below)) + 1, 3)
        x, y = result.profile.distance / unit, (result.scales[:levels] + crossing.height) / unit
        gaps = np.where(np.isnan(result.profile.values), np.nan, 0)
        axes.pcolormesh(x, y, np.ma.masked_invalid(result.modulus[:levels] + gaps), cmap="YlGnBu", shading="gouraud")
        for wave in (np.cos(result.phase[:levels]) + gaps, np.sin(result.phase[:levels]) + gaps):
            if (wave < 0).any() and (wave > 0).any():
                axes.contour(x, y, wave, [0], colors="white", linewidths=0.5)
        top = y[-1] * unit
    error = (source.depth_err or 0) / unit
    axes.errorbar(crossing.distance / unit, -source.depth / unit, error, fmt="o", c=_FIT, label=tr("Fit"), **style)
    seen = [(p.distance, -p.source.depth, p.source.depth_err or 0) for p in (result.picks if result else [])]
    if crossing.reading and crossing.reading.si is None:
        seen.append((crossing.distance, -crossing.reading.depth, 0))
    if seen:
        at, depth, errors = np.transpose(seen) / unit
        axes.errorbar(at, depth, errors, fmt="D", c=_CHECK, fillstyle="none", label=tr("Profile"), **style)
    deepest = max(below, crossing.reading.depth + crossing.height if crossing.reading else 0)
    bottom = min(crossing.height - 1.6 * deepest, -0.2 * top) / unit
    axes.set_facecolor("#f4f4f4")
    axes.axhspan(bottom, 0, color=_GROUND, zorder=0)
    axes.axhline(0, color="#6b5531", linewidth=0.8)
    axes.set_ylim(bottom, top / unit)
