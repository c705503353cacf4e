"""The marker of each shape of source. Those of linear sources lie along their strike."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Collection
from typing import Any

from qgis.core import QgsMarkerSymbol, QgsProperty, QgsSvgMarkerSymbolLayer
from qgis.PyQt.QtGui import QColor

# SVG paths around the origin, north up. They are embedded, so a project shows them without the plugin.
_COMPACT = {
    "sphere": "M-7 0A7 7 0 1 0 7 0A7 7 0 1 0-7 0z",
    "pipe": "M0-9.5L8.5 5.5H-8.5z",
    "plug": "M-4.2-7.3H4.2L8.4 0L4.2 7.3H-4.2L-8.4 0z",
    "unresolved": "M-4.5 0A4.5 4.5 0 1 0 4.5 0A4.5 4.5 0 1 0-4.5 0z",
    "prism": "M-6.5-6.5h13v13h-13z",
    "irregular": "M0-8L7.6-2.5L4.7 6.5H-4.7L-7.6-2.5z",
    "sheet": "M0-8.5L8.5 0L0 8.5L-8.5 0z",
}
_LINEAR = {
    "cylinder": "M0-9.5A4 9.5 0 1 0 0 9.5A4 9.5 0 1 0 0-9.5z",
    "dyke": "M-2.7-9h5.4v18h-5.4z",
    "contact": "M-2-9h4v7h4v4h-4v7h-4v-7h-4v-4h4z",
}
_SIZE = '3.2 + 4 * round("quality", 1)'  # in steps, so that QGIS can reuse each drawing
_STATION_SIZE = 'clamp(0.7, round(900 * "scale" / @map_scale, 1), 2.6)'  # in mm, about half their spacing


def station_marker(colour: str) -> Any:
    """A dot that grows as the map is zoomed in: far out it hides under its line, and close up it shows the depth."""
    symbol = QgsMarkerSymbol.createSimple(
        {"color": colour, "outline_color": "#111111", "outline_width": "0.1", "size": "1.8"}
    )
    symbol.setDataDefinedSize(QgsProperty.fromExpression(_STATION_SIZE))
    return symbol


def marker(shape: str, colour: str, crs: Any, fields: Collection[str]) -> Any:
    """For a layer in `crs` with these fields. A dark outline within a white one shows it on any raster."""
    path = f'<path d="{(_COMPACT | _LINEAR)[shape]}" stroke-linejoin="round"'
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-12 -12 24 24">'
        f'{path} fill="none" stroke="#fff" stroke-width="3.4"/>'
        f'{path} fill="param(fill) {colour}" stroke="#111" stroke-width="1"/></svg>'
    )
    drawing = QgsSvgMarkerSymbolLayer(f"base64:{b64encode(svg.encode()).decode()}", 5)
    drawing.setFillColor(QColor(colour))
    symbol = QgsMarkerSymbol()
    symbol.changeSymbolLayer(0, drawing)  # a list given to the constructor would be freed twice
    symbol.setDataDefinedSize(QgsProperty.fromExpression(_SIZE))
    if shape in _LINEAR:
        symbol.setDataDefinedAngle(QgsProperty.fromExpression(_strike_on_the_map(crs, fields)))
    return symbol


def _strike_on_the_map(crs: Any, fields: Collection[str]) -> str:
    """`strike` is from the layer's north, which the map's projection may turn: so project a short step along it.

    A dyke that is too short to be a lineament has an `azimuth` instead.
    """
    angle = 'coalesce("strike", "azimuth")' if "azimuth" in fields else '"strike"'
    east, north = f"sin(radians({angle}))", f"cos(radians({angle}))"
    if crs.isGeographic():
        east, north = f"0.0001 * {east} / cos(radians(y($geometry)))", f"0.0001 * {north}"
    ends = ("$geometry", f"translate($geometry, {east}, {north})")
    projected = ", ".join(f"transform({end}, @layer_crs, @map_crs)" for end in ends)
    return f"coalesce(try(degrees(azimuth({projected}))), {angle}, 0)"
