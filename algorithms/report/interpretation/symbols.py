"""Bodies, lineaments and edges on a map, drawn as their layers are."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...edges.edge import Edge
from ...messages import tr
from ...results.classes import INFERRED, LINE_STYLES, shape_names
from ...results.lineament import Lineament
from ...results.source import Source
from ...results.target import Target
from ..legend import depth_colour, depth_label
from ..palettes import INK

_MARKERS = {"sphere": "o", "pipe": "^", "plug": "H", "prism": "s", "irregular": "p", "sheet": "D", "unresolved": "o"}
_SHORT_LINE = "d"
_POINTS_PER_MM = 2.2  # less than true, as a report's map is smaller than the screen's


def draw_bodies(axes: Any, bodies: Sequence[Target], breaks: Sequence[float]) -> list[Any]:
    """Their symbols and footprints. Returns the legend's entry for each shape."""
    entries = []
    for shape, name in shape_names().items():
        own = [target.source for target in reversed(bodies) if target.shape == shape]
        if own:
            marker, size = _MARKERS.get(shape, _SHORT_LINE), 0.7 if shape == "unresolved" else 1
            x, y, quality = np.transpose([(source.x, source.y, source.quality) for source in own])
            colours = [_colour(breaks, source.depth) for source in own]
            style = {"marker": marker, "edgecolors": INK, "linewidths": 0.6, "zorder": 3}
            axes.scatter(x, y, (22 + 80 * quality) * size**2, colours, **style)
            entries += axes.plot([], [], marker, color="white", markeredgecolor=INK, markersize=6 * size, label=name)
    draw_footprints(axes, bodies)
    return entries


def draw_footprints(axes: Any, bodies: Sequence[Target]) -> None:
    for target in bodies:
        if target.source.outline:
            axes.fill(*np.transpose(target.source.outline), facecolor="none", edgecolor=INK, linewidth=0.7, zorder=2.8)


def draw_lineaments(axes: Any, lines: Sequence[Lineament], size: float = 1) -> list[Any]:
    """Returns the legend's entry for each kind, and for the dashes."""
    from matplotlib.collections import LineCollection

    entries = []
    for kind, (colour, millimetres) in LINE_STYLES.items():
        width = _POINTS_PER_MM * millimetres * size
        for inferred, thickness, dashes in ((True, 0.7 * width, "dashed"), (False, width, "solid")):
            own = [line for line in lines if line.kind == kind and (line.quality < INFERRED) == inferred]
            paths = [line.course[:, :2] for line in own]
            axes.add_collection(LineCollection(paths, colors="#ffffffaa", lw=thickness + size, zorder=2.4), False)
            axes.add_collection(
                LineCollection(paths, colors=colour, lw=thickness, linestyles=dashes, zorder=2.5), False
            )
        if any(line.kind == kind for line in lines):
            entries += axes.plot([], [], color=colour, linewidth=width, label=shape_names()[kind])
    if any(line.quality < INFERRED for line in lines):
        entries += axes.plot([], [], color="#777777", linewidth=1, linestyle="--", label=tr("Inferred"))
    return entries


def draw_stations(axes: Any, stations: Sequence[Source], breaks: Sequence[float], size: float = 1) -> list[Any]:
    """Dots that show how the depth runs along the lineaments."""
    if not stations:
        return []
    x, y, colours = zip(*((station.x, station.y, _colour(breaks, station.depth)) for station in stations))
    axes.scatter(x, y, 16 * size**2, colours, edgecolors=INK, linewidths=0.2, zorder=2.45)
    return axes.plot([], [], "o", color="white", markeredgecolor=INK, markersize=3, label=tr("Station on a lineament"))


def draw_edges(axes: Any, edges: Sequence[Edge], **style: Any) -> Any:
    from matplotlib.collections import LineCollection

    paths = [np.column_stack([edge.x, edge.y]) for edge in edges]
    return axes.add_collection(LineCollection(paths, **style), autolim=False)


def depth_entries(axes: Any, breaks: Sequence[float]) -> list[Any]:
    classes = range(len(breaks) + 1)
    return [axes.plot([], [], color=depth_colour(breaks, i), lw=7, label=depth_label(breaks, i))[0] for i in classes]


def draw_labels(axes: Any, targets: Sequence[Target]) -> None:
    """Each goes to the side of its target that is farthest from the others and their labels, and inside the map."""
    corners = np.array([axes.get_xlim(), np.multiply(axes.get_ylim(), axes.get_aspect())]).T
    points = 480 / np.ptp(corners, axis=0).max()  # about as many to a map unit
    places = np.reshape([(t.source.x, t.source.y * axes.get_aspect()) for t in targets], (-1, 2)) * points
    sides, taken = 7.5 * np.array([(1.5, 1), (-1.5, 1), (1.5, -1), (-1.5, -1)]), list(places)

    def room(spot: np.ndarray) -> float:
        inside = (spot - 8 > corners[0] * points).all() and (spot + 8 < corners[1] * points).all()
        return float(np.linalg.norm(spot - np.array(taken), axis=1).clip(0, 25).sum() + 100 * inside)

    for target, spot in zip(targets, places):
        side = sides[np.argmax([room(spot + side) for side in sides])]
        taken.append(spot + side)
        draw_label(axes, target.label, (target.source.x, target.source.y), side)


def draw_label(axes: Any, text: str, spot: Any, shift: Any) -> None:
    from matplotlib.patheffects import withStroke

    style = {"ha": "center", "va": "center", "weight": "bold", "size": 8.5, "zorder": 5, "annotation_clip": False}
    halo = [withStroke(linewidth=2.5, foreground="white")]
    label = axes.annotate(text, spot, xytext=shift, textcoords="offset points", path_effects=halo, **style)
    label.set_in_layout(False)


def _colour(breaks: Sequence[float], depth: float) -> str:
    return depth_colour(breaks, int(np.searchsorted(breaks, depth, "right")))
