"""The maps of the whole survey."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...edges.edge import Edge, outline_scale
from ...messages import tr
from ...results.classes import depth_breaks
from .. import palettes
from ..figures import new_figure
from ..maps import draw_map
from ..page import Page
from . import symbols
from .contents import Contents
from .rose import draw_rose

MAPPED_BODIES, MAPPED_LINES, MAPPED_STATIONS, MAPPED_EDGES, NAMED = 150, 2000, 300, 5000, 10
"""The most that a map draws, which keeps it legible, and the most bodies and lineaments that it names."""

_UNCROWDED = 30  # lineaments; more are drawn thinner


def add_main_map(page: Page, found: Contents) -> None:
    """Everything over the shaded anomaly, beside its legend and the rose diagram."""
    field = found.field
    height = float(np.clip(6.6 * field.aspect, 3.8, 7.6))
    figure = new_figure(float(np.clip(height / field.aspect, 3.5, 6.6)) + 2.7, height + 1)
    cells = figure.add_gridspec(2, 2, width_ratios=(figure.get_figwidth() - 2.3, 2), height_ratios=(height - 1.3, 2.3))
    axes, key = figure.add_subplot(cells[:, 0]), figure.add_subplot(cells[0, 1])
    draw_map(axes, field, tr("Interpretation"), shaded=True)
    bodies, lines = found.bodies[:MAPPED_BODIES], found.lines[:MAPPED_LINES]
    breaks = depth_breaks([target.source.depth for target in (*found.bodies, *found.lines)])
    size = float(np.clip((_UNCROWDED / max(len(lines), 1)) ** 0.25, 0.7, 1))
    stations = [source for source in found.result.sources if source.line_id is not None]
    entries = symbols.draw_lineaments(axes, found.result.lineaments[:MAPPED_LINES], size)
    entries += symbols.draw_stations(axes, stations if len(stations) <= MAPPED_STATIONS else [], breaks, size)
    entries += symbols.draw_bodies(axes, bodies, breaks)
    scale = outline_scale(edge.scale for edge in found.edges)
    if edges := _strongest([edge for edge in found.edges if edge.scale == scale]):
        entries.append(symbols.draw_edges(axes, edges, colors=palettes.EDGE, linewidths=0.45, label=tr("Edge")))
    for crossing in found.crossings:
        (line,) = axes.plot(*crossing.ends.T, color=palettes.INK, linewidth=0.8, linestyle=":", label=tr("Profile"))
    entries += [line, *symbols.depth_entries(axes, breaks)] if found.crossings else []
    symbols.draw_labels(axes, bodies[:NAMED] + lines[:NAMED])
    key.axis("off")
    if entries:
        key.legend(handles=entries, loc="upper left", frameon=False, fontsize=8.5, borderaxespad=0).set_in_layout(False)
    caption = tr("The anomaly, in the raster's unit, lit from the north-east.")
    if bodies or lines:
        caption += " " + tr(
            "The colour of a symbol is its depth, and larger ones are better defined. "
            "Numbers are ranks in the tables, with L for a "
            "lineament. Drawn: {drawn} of {count}."
        ).format(drawn=len(bodies) + len(lines), count=len(found.bodies) + len(found.lines))
    if lines:
        draw_rose(figure.add_subplot(cells[1, 1], projection="polar"), *found.stretches)
        caption += " " + tr("A petal's area is the length of lineaments with that strike.")
    page.figure(figure, caption, maps=True)


def add_edge_map(page: Page, found: Contents) -> None:
    """The edges over the residual in grey, coloured by scale as their layer is."""
    from matplotlib.colors import LinearSegmentedColormap

    residual, edges = found.residual, _strongest(found.edges)
    figure = new_figure(9, float(np.clip(7 * residual.aspect, 2.5, 7)) + 1)
    axes = figure.subplots()
    draw_map(axes, residual, tr("Residual and edges"), palettes.BACKDROP, residual.limits(signed=True))
    scales, ramp = sorted({edge.scale for edge in edges}), LinearSegmentedColormap.from_list("", palettes.SCALES)
    for scale, share in reversed(list(zip(scales, np.linspace(0, 1, len(scales))))):
        own = [edge for edge in edges if edge.scale == scale]
        symbols.draw_edges(axes, own, colors=[ramp(share)], linewidths=0.5 + share, label=f"{scale:.6g}")
    axes.legend(title=tr("Scale (m)"), loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9)
    caption = tr(
        "Crests of the field's gradient, which follow contacts, faults and the outlines of bodies. Those that last to "
        "coarse scales reach deep. Lines drawn, strongest first: {drawn} of {count}."
    )
    page.figure(figure, caption.format(drawn=len(edges), count=len(found.edges)), maps=True)


def _strongest(edges: Sequence[Edge]) -> list[Edge]:
    return sorted(edges, key=lambda edge: -edge.strength * edge.length)[:MAPPED_EDGES]
