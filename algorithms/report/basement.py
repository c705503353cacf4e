"""The part of a page that shows the depth to basement."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..basement.basement import Basement
from ..basement.boreholes import Comparison
from ..basement.outputs import contour_levels, remarks
from ..messages import tr
from ..progress import SILENT, Progress
from . import palettes
from .datum import datum_name, datum_text
from .digits import last_place, to_place, with_error
from .figures import distance_unit, new_figure
from .maps import Preview, draw_map
from .page import Page

DEPTH = palettes.MAGNITUDE[::-1]
"""Shallow is light, and deep is dark."""
ERROR = ("#ffffcc", "#fed976", "#fd8d3c", "#e31a1c", "#800026")  # ColorBrewer's YlOrRd

_SIDE = 600
_SECTION_POINTS = 400
_MOST_ROWS = 200


def describe_basement(
    page: Page, basement: Basement, comparison: Comparison | None = None, progress: Progress = SILENT
) -> None:
    """Add the remarks, the maps of depth and error, a section, and the boreholes if there are any."""
    notes, cautions = remarks(basement)
    page.paragraph(" ".join([*notes, datum_text(basement.reference)]))
    for caution in cautions:
        page.warning(caution)
    if np.isfinite(basement.on_blocks.depth).any():
        ends = _section_ends(basement)
        page.figure(
            _maps(basement, ends, comparison),
            tr(
                "Depth to the top of the magnetic or dense rocks, and its standard error. Hatched depths are upper "
                "bounds, and blank ground has no depth."
            ),
            maps=True,
        )
        progress(0.7)
        page.figure(
            _section(basement, ends),
            tr("The basement from A to B, with bands of one and two errors. It is dotted where it is an upper bound."),
        )
    if comparison:
        _boreholes(page, comparison)


def _section_ends(basement: Basement) -> np.ndarray:
    """The map x and y of both ends of the row or column along which the depth varies most, away from the borders."""
    depth, best, ends = basement.on_blocks.depth, -1.0, np.zeros((2, 2))
    for turned, values in enumerate((depth, depth.T)):
        holding = np.flatnonzero(np.isfinite(values).any(axis=1))
        for line in holding[(np.linspace(0.15, 0.85, 15) * len(holding)).astype(int)]:
            known = np.flatnonzero(np.isfinite(values[line]))
            merit = len(known) * (np.std(values[line, known]) + 0.05 * np.mean(values[line, known]))
            if merit > best:
                best, ends = merit, np.array([known[[0, -1]] + (-0.3, 0.3), [line, line]])[:: -1 if turned else 1]
    return np.array(basement.blocks.georeference.to_map(*ends))


def _maps(basement: Basement, ends: np.ndarray, comparison: Comparison | None) -> Any:
    maps, thin = basement.on_blocks, -(-max(basement.below.shape) // _SIDE)
    depth, error, bound = (values[::thin, ::thin] for values in (maps.depth, maps.error, maps.bound))
    previews = [Preview(basement.survey, values, basement.step * thin) for values in (depth, error)]
    figure = new_figure(11, float(np.clip(5 * previews[0].aspect, 1.5, 8)) + 1.3)
    left, right = figure.subplots(1, 2)
    for axes, preview, title, palette in zip(
        (left, right), previews, (tr("Depth (m)"), tr("Error (m)")), (DEPTH, ERROR)
    ):
        low, high = preview.limits()
        draw_map(axes, preview, title, palette, (low, max(high, 1.2 * low, low + 0.01 * basement.limit)))
        axes.autoscale(False)
    if min(depth.shape) > 1:
        x, y = basement.blocks.georeference.to_map(*(np.indices(depth.shape)[::-1] + 0.5) * thin - 0.5)
        if len(levels := contour_levels(depth)):
            left.contour(x, y, np.ma.masked_invalid(depth), levels, colors="black", linewidths=0.4, alpha=0.5)
        if (bound == 1).any():
            left.contourf(x, y, np.nan_to_num(bound), [0.5, 2], colors="none", hatches=["///"])
    left.plot(*ends, color="#d7191c", linewidth=1.5)
    for name, share in (("A", 0.03), ("B", 0.97)):
        box = {"facecolor": "white", "edgecolor": "none", "pad": 1.5}
        left.text(*ends @ (1 - share, share), name, ha="center", va="center", bbox=box)
    if comparison:
        holes = comparison.holes
        for axes in (left, right):
            axes.plot(holes.x, holes.y, "o", color="white", markeredgecolor="black", markersize=4)
    return figure


def _section(basement: Basement, ends: np.ndarray) -> Any:
    x, y = (np.linspace(*pair, _SECTION_POINTS) for pair in ends)
    maps = basement.at(x, y)
    east, north = basement.survey.to_grid(x, y)
    metres, unit = distance_unit(length := float(np.hypot(np.ptp(east), np.ptp(north))))
    along, elevated = np.linspace(0, length / metres, len(x)), np.isfinite(maps.elevation).any()
    top, down = (maps.elevation, -1) if elevated else (maps.depth, 1)
    ground = top - down * maps.depth
    figure = new_figure(11, 3.2)
    axes = figure.subplots()
    axes.fill_between(along, ground, top, color="#f6ecd0", linewidth=0)
    for errors in (1, 2):
        upper = top - down * np.minimum(errors * maps.error, maps.depth)
        lower = top + down * errors * maps.error * (1 - maps.bound)
        axes.fill_between(along, upper, lower, color="#2c728e", alpha=0.2, linewidth=0)
    axes.plot(along, ground, color="#8c6d31", linewidth=1.5, label=datum_name(basement.reference))
    axes.plot(along, top, color="black", linestyle=":")
    axes.plot(along, np.where(maps.bound == 1, np.nan, top), color="black", label=tr("Basement"))
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncol=2, frameon=False, fontsize=9, borderaxespad=0)
    axes.set(
        xlim=(0, along[-1]),
        xlabel=tr("Distance from A ({unit})").format(unit=unit),
        ylabel=tr("Elevation (m)") if elevated else tr("Depth (m)"),
    )
    if not elevated:
        axes.set_ylim(axes.get_ylim()[1], 0)
    axes.grid(alpha=0.3)
    return figure


def _boreholes(page: Page, comparison: Comparison) -> None:
    page.heading(tr("Boreholes"), 3)
    page.paragraph(comparison.summary)
    miss = comparison.depth - comparison.holes.depth
    order = np.sort(np.argsort(-np.nan_to_num(np.abs(miss)), kind="stable")[:_MOST_ROWS])
    if len(order) < len(miss):
        page.paragraph(tr("The table holds the {count} that differ most.").format(count=len(order)))
    page.table(
        [tr("Borehole"), tr("Drilled (m)"), tr("Untied surface (m)"), tr("Difference (m)"), ""],
        (_row(comparison, index) for index in order),
    )


def _row(comparison: Comparison, index: int) -> list[object]:
    name, drilled = str(comparison.holes.names[index]), float(comparison.holes.depth[index])
    depth, error = float(comparison.depth[index]), float(comparison.error[index])
    if np.isnan(depth):
        return [name, drilled, None, None, ""]
    miss = to_place(depth - drilled, last_place(depth, error))
    return [name, drilled, with_error(depth, error), miss, tr("upper bound") if comparison.bound[index] else ""]
