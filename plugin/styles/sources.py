"""Sources coloured by depth, with a symbol for each shape, and their footprints."""

from __future__ import annotations

from bisect import bisect
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsProject,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor

from ...algorithms.messages import tr
from ...algorithms.report.legend import depth_colour, depth_label
from ...algorithms.results.classes import DEPTH_COLOURS, depth_breaks, shape_names
from .elevation import show_in_3d
from .labels import label
from .source_markers import marker, station_marker
from .source_tip import map_tip

_LABELLED = 20


def style_sources(layer: Any) -> None:
    """The legend lists each shape that occurs, and under it each class of depth. Better ones are larger, on top."""
    names, leading = layer.fields().names(), _leading_points(layer)
    breaks = depth_breaks([feature["depth"] for feature in leading])
    stations = "line_id" in names
    drawn = {
        (None if stations and feature["line_id"] else feature["shape"], bisect(breaks, feature["depth"]))
        for feature in layer.getFeatures()
    }
    root = QgsRuleBasedRenderer.Rule(None)
    for shape, name in [*shape_names().items(), (None, tr("Station on a lineament"))]:
        if classes := sorted(i for kind, i in drawn if kind == shape):
            own = f"\"shape\" = '{shape}'" + ' AND "line_id" IS NULL' * stations if shape else '"line_id" IS NOT NULL'
            group = QgsRuleBasedRenderer.Rule(None, filterExp=own, label=name)
            for i in classes:
                colour, condition = depth_colour(breaks, i), _depth_filter(breaks, i)
                symbol = marker(shape, colour, layer.crs(), names) if shape else station_marker(colour)
                group.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=depth_label(breaks, i)))
            root.appendChild(group)
    if not drawn:
        root.appendChild(QgsRuleBasedRenderer.Rule(marker("sphere", DEPTH_COLOURS[0], layer.crs(), names)))
    renderer = QgsRuleBasedRenderer(root)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause('"quality"')]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)
    unfold_legend(layer, [group.ruleKey() for group in root.children()])
    layer.setMapTipTemplate(map_tip(names))
    if "rank" in names:
        # Under profiles, ranks count within each line and so repeat.
        ranks = sorted({feature["rank"] for feature in leading if not (stations and feature["line_id"])})
        label(layer, f'if("rank" IN ({", ".join(map(str, ranks[:_LABELLED])) or "NULL"}), "rank", NULL)')
    classes_3d = [(_depth_filter(breaks, i), depth_colour(breaks, i)) for i in range(len(breaks) + 1)]
    show_in_3d(layer, classes_3d, 0.4 * float(np.median([feature["scale"] or 1 for feature in leading] or [1])))


def unfold_legend(layer: Any, groups: list[str]) -> None:
    # The layer may not be in the panel until Processing has finished loading.
    QTimer.singleShot(0, partial(_unfold_legend, layer.id(), groups))


def style_footprints(layer: Any) -> None:
    symbol = QgsFillSymbol.createSimple({"color": "255,255,255,50", "outline_color": "#ffffff", "outline_width": "0.8"})
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor("#111111"), 0.35))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    layer.setMapTipTemplate(map_tip(layer.fields().names()))


def _depth_filter(breaks: list[float], i: int) -> str:
    """The expression for the class above break `i`."""
    top, bottom = breaks[max(i - 1, 0) : i], breaks[i : i + 1]
    return " AND ".join([*(f'"depth" >= {depth}' for depth in top), *(f'"depth" < {depth}' for depth in bottom)])


def _unfold_legend(layer_id: str, groups: list[str]) -> None:
    """Folded, as QGIS leaves it, the legend shows neither symbols nor depths."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
    if node is not None:
        node.setExpanded(False)  # the panel can show it folded while the node says otherwise
        node.setExpanded(True)
        node.setCustomProperty("expandedLegendNodes", groups)


def _leading_points(layer: Any) -> list[Any]:
    """The features, best first, with each linear source's best point standing for all of its points."""
    names, features = layer.fields().names(), list(layer.getFeatures())
    if "rank" in names:
        features.sort(key=lambda feature: feature["rank"])
    first: dict[int, Any] = {}
    for number, feature in enumerate(features):
        first.setdefault(("line_id" in names and feature["line_id"]) or -number, feature)
    return list(first.values())
