"""The maps and sections of an interpretation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..edges.edge import Edge
from ..grid.survey import Survey
from ..grid.window import Window
from ..messages import tr
from ..report import palettes
from ..report.figures import distance_unit, new_figure
from ..report.legend import depth_colour, depth_label
from ..report.maps import Preview, draw_map
from ..results.classes import depth_breaks, shape_names
from .crossing import Crossing
from .targets import Target

_INK, _FIT, _CHECK = "#111111", "#c8372d", "#1f63a8"
_MARKERS = {"sphere": "o", "pipe": "^", "prism": "s", "irregular": "p", "sheet": "D", "cylinder": "h", "dyke": "d"}
_OTHER_MARKER = "v"


def source_map(field: Preview, shown: Sequence[Target], numbered: int, crossings: Sequence[Crossing]) -> Any:
    """The targets over the field, coloured by depth, with numbers on the first `numbered`."""
    figure, axes = _large_map(field, tr("Anomaly and sources"), palettes.FIELD)
    points = [point for target in shown for point in target.points]
    breaks = depth_breaks([target.best.depth for target in shown])
    for crossing in crossings:
        axes.plot(*crossing.ends.T, color=_INK, linewidth=0.7, linestyle="--")
    _outlines(axes, shown)
    handles, classes = [], np.searchsorted(breaks, [point.depth for point in points], "right")
    for shape, name in shape_names().items():
        own = [(point, i) for point, i in zip(points, classes) if point.shape == shape][::-1]
        if own:
            marker = _MARKERS.get(shape, _OTHER_MARKER)
            x, y, size = np.array([(p.x, p.y, (32 + 90 * p.quality) / (2 if p.line_id else 1)) for p, _ in own]).T
            colours = [depth_colour(breaks, i) for _, i in own]
            axes.scatter(x, y, size, colours, marker=marker, edgecolors=_INK, linewidths=0.6, zorder=3)
            handles += axes.plot([], [], marker, color="white", markeredgecolor=_INK, label=name)
    for i in sorted(set(classes)):
        handles += axes.plot([], [], color=depth_colour(breaks, i), linewidth=7, label=depth_label(breaks, i))
    _numbers(axes, shown[:numbered])
    if handles:
        axes.legend(handles=handles, loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9)
    return figure


def edge_map(residual: Preview, edges: Sequence[Edge], numbered: Sequence[Target]) -> Any:
    """The edges over the residual in grey, coloured by scale as their layer is."""
    from matplotlib.collections import LineCollection
    from matplotlib.colors import LinearSegmentedColormap

    figure, axes = _large_map(residual, tr("Residual and edges"), palettes.BACKDROP, residual.limits(signed=True))
    scales, ramp = sorted({edge.scale for edge in edges}), LinearSegmentedColormap.from_list("", palettes.SCALES)
    for scale, share in reversed(list(zip(scales, np.linspace(0, 1, len(scales))))):
        paths = [np.column_stack([edge.x, edge.y]) for edge in edges if edge.scale == scale]
        lines = LineCollection(paths, colors=[ramp(share)], linewidths=0.6 + share, label=f"{scale:.6g}")
        axes.add_collection(lines, autolim=False)
    axes.plot(
        [t.best.x for t in numbered], [t.best.y for t in numbered], "o", color="white", markeredgecolor=_INK, zorder=3
    )
    _numbers(axes, numbered)
    axes.legend(title=tr("Scale (m)"), loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9)
    return figure


def close_up(survey: Survey, crossing: Crossing, neighbours: Sequence[Target]) -> Any:
    """The map around a target, beside the field along its line and the depths that the two methods find."""
    target, figure = crossing.target, new_figure(11, 4.6)
    cells = figure.add_gridspec(2, 2, width_ratios=(2, 3))
    plan, above = figure.add_subplot(cells[:, 0]), figure.add_subplot(cells[0, 1])
    below = figure.add_subplot(cells[1, 1], sharex=above)
    # The colours suit the source itself, not a stronger neighbour at the rim.
    around, near = (Preview.of(_surroundings(survey, crossing, share)) for share in (1.1, 0.5))
    draw_map(plan, around, "", limits=near.limits() if near.grid.valid.any() else None)
    _outlines(plan, neighbours)
    others = [point for other in neighbours if other is not target for point in other.points]
    for points, colour in ((others, "white"), (target.points, _FIT)):
        plan.plot(
            [p.x for p in points],
            [p.y for p in points],
            "o",
            color=colour,
            markeredgecolor=_INK,
            markersize=4,
            zorder=3,
        )
    plan.plot(*crossing.ends.T, color=_INK, linewidth=1.2)
    plan.plot(target.best.x, target.best.y, "o", color=_FIT, markeredgecolor="white", markersize=9, zorder=4)
    _numbers(plan, [target])
    for name, end, inward in zip("AB", crossing.ends, (1, -1)):
        shift = 9 * inward * np.array([np.sin(np.radians(crossing.azimuth)), np.cos(np.radians(crossing.azimuth))])
        _label(plan, name, end, shift)
    unit, name = distance_unit(crossing.length)
    if crossing.result:
        above.plot(crossing.result.profile.distance / unit, crossing.result.profile.values, color=_INK, linewidth=1.2)
    above.axvline(crossing.distance / unit, color=_FIT, linewidth=0.8, linestyle=":")
    above.set(ylabel=tr("Field\n(data's unit)"), xlim=(0, max(crossing.length, 1) / unit))
    above.set_title("A", loc="left")
    above.set_title("B", loc="right")
    above.ticklabel_format(useOffset=False)
    above.tick_params(labelbottom=False)
    _section(below, crossing, unit)
    below.set(xlabel=tr("Distance along the line ({unit})").format(unit=name), ylabel=tr("Depth (m)"))
    return figure


def _large_map(
    preview: Preview, title: str, palette: Sequence[str], limits: tuple[float, float] | None = None
) -> tuple[Any, Any]:
    figure = new_figure(10.5, float(np.clip(8 * preview.aspect, 2.5, 9)) + 1.2)
    axes = figure.subplots()
    draw_map(axes, preview, title, palette, limits)
    return figure, axes


def _surroundings(survey: Survey, crossing: Crossing, share: float) -> Survey:
    """The survey out to a share of the line's longer arm from the source."""
    source = crossing.target.best
    col, row = (round(position) for position in survey.georeference.to_cell(source.x, source.y))
    reach = max(crossing.distance, crossing.length - crossing.distance, (source.length or 0) / 2, source.scale)
    cols, rows = (int(share * reach / size) + 2 for size in survey.cell_size)
    return survey.crop(Window(row - rows, row + rows + 1, col - cols, col + cols + 1).grown(0, survey.shape))


def _section(axes: Any, crossing: Crossing, unit: float) -> None:
    source, picks = crossing.target.best, crossing.result.picks if crossing.result else []
    style = {"markersize": 7, "capsize": 3}
    label = tr("2-D fit (in the table)")
    axes.errorbar(crossing.distance / unit, source.depth, source.depth_err, fmt="o", color=_FIT, label=label, **style)
    if picks:
        distance, depth, error = np.array([(p.distance, p.source.depth, p.source.depth_err or 0) for p in picks]).T
        label = tr("Profile (independent check)")
        axes.errorbar(distance / unit, depth, error, fmt="D", color=_CHECK, fillstyle="none", label=label, **style)
    depths = [source.depth, *(pick.source.depth + (pick.source.depth_err or 0) for pick in picks)]
    top = min(0, source.depth, *(pick.source.depth for pick in picks))
    bottom = max(max(depths) + 0.8 * (source.depth + crossing.height), 1)
    axes.axhspan(0, bottom, color="#f3ead8", zorder=0)
    axes.set_ylim(bottom, top)
    axes.legend(fontsize=8, loc="lower left", ncol=2)


def _outlines(axes: Any, shown: Sequence[Target]) -> None:
    for target in shown:
        if target.best.outline:
            axes.fill(*np.transpose(target.best.outline), facecolor="none", edgecolor=_INK, linewidth=0.9)


def _numbers(axes: Any, numbered: Sequence[Target]) -> None:
    """Each number goes to the side of its point that is farthest from the other points and numbers."""
    span = max(np.ptp(axes.get_xlim()), np.ptp(axes.get_ylim()) * axes.get_aspect())
    places = np.array([(t.best.x, t.best.y * axes.get_aspect()) for t in numbered]) * 550 / span  # about in points
    sides, taken = 9.0 * np.array([(1.2, 1), (-1.2, 1), (1.2, -1), (-1.2, -1)]), list(places)
    for target, place in zip(numbered, places):
        side = max(sides, key=lambda side: np.linalg.norm(place + side - np.array(taken), axis=1).clip(0, 25).sum())
        taken.append(place + side)
        _label(axes, str(target.rank), (target.best.x, target.best.y), side)


def _label(axes: Any, text: str, place: Any, shift: Any) -> None:
    from matplotlib.patheffects import withStroke

    style = {"ha": "center", "va": "center", "weight": "bold", "size": 10, "zorder": 5}
    halo = [withStroke(linewidth=2.8, foreground="white")]
    label = axes.annotate(text, place, xytext=shift, textcoords="offset points", path_effects=halo, **style)
    label.set_in_layout(False)
