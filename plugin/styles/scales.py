"""Points and lines coloured by their wavelet scale."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
)

from ...algorithms.edges.edge import outline_scale
from ...algorithms.report import palettes
from .rasters import colour_ramp


def style_edges(layer: Any) -> None:
    """Fine scales thin and dark, over coarse ones that are wide and light."""
    _by_scale(layer, lambda share: QgsLineSymbol.createSimple({"width": f"{0.25 + 0.5 * share}", "capstyle": "round"}))


def style_outline_edges(layer: Any) -> None:
    """Faint, and only at the scale that the report's first map has. The other scales can be ticked in the legend."""
    style_edges(layer)
    renderer = layer.renderer()
    scales = [category.value() for category in renderer.categories()]
    for index, scale in enumerate(scales):
        if scale == outline_scale(scales):
            renderer.updateCategorySymbol(index, QgsLineSymbol.createSimple({"width": "0.15", "color": palettes.EDGE}))
        else:
            renderer.updateCategoryRenderState(index, False)


def style_maxima(layer: Any) -> None:
    """Dots that grow with the scale and with their share of its largest maximum."""

    def dot(share: float) -> Any:
        size = 2 + 3 * share
        symbol = QgsMarkerSymbol.createSimple({"size": f"{size}", "outline_color": "white", "outline_width": "0.2"})
        symbol.setDataDefinedSize(QgsProperty.fromExpression(f'{size} * (0.5 + 0.5 * "relative")'))
        return symbol

    _by_scale(layer, dot)


def _by_scale(layer: Any, symbol_for: Callable[[float], Any]) -> None:
    """`symbol_for` takes the place of a scale among the layer's, from 0 to 1."""
    scales = sorted(layer.uniqueValues(layer.fields().indexOf("scale")))
    ramp, categories = colour_ramp(palettes.SCALES), []
    for index, scale in enumerate(scales):
        share = index / max(len(scales) - 1, 1)
        symbol = symbol_for(share)
        symbol.setColor(ramp.color(share))
        categories.append(QgsRendererCategory(scale, symbol, f"{float(scale):.6g} m"))
    renderer = QgsCategorizedSymbolRenderer("scale", categories)
    renderer.setSourceColorRamp(ramp)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("scale", False)]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)
