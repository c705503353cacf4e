"""Lineaments as a geological map draws them: dykes bold and red, contacts thin and dark, the doubtful ones dashed."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLineSymbol, QgsRuleBasedRenderer, QgsSimpleLineSymbolLayer
from qgis.PyQt.QtGui import QColor

from ...algorithms.messages import tr
from ...algorithms.results.classes import INFERRED, LINE_STYLES, shape_names
from .elevation import show_in_3d
from .labels import label
from .source_tip import map_tip
from .sources import unfold_legend

_LABELLED = 10


def style_lineaments(layer: Any) -> None:
    kinds = {feature["kind"] for feature in layer.getFeatures()} or {"dyke"}
    root, classes = QgsRuleBasedRenderer.Rule(None), []
    for kind, (colour, width) in LINE_STYLES.items():
        if kind in kinds:
            name, own = shape_names()[kind], f"\"kind\" = '{kind}'"
            inferred = tr("{kind}, inferred").format(kind=name)
            for text, test, dashed in ((name, ">=", False), (inferred, "<", True)):
                condition = f'{own} AND "quality" {test} {INFERRED}'
                root.appendChild(
                    QgsRuleBasedRenderer.Rule(_symbol(colour, width, dashed), filterExp=condition, label=text)
                )
            classes.append((own, colour))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    layer.setMapTipTemplate(map_tip(layer.fields().names(), "kind", "depth_top"))
    label(layer, f"""if("rank" <= {_LABELLED}, 'L' || "rank", NULL)""", along_lines=True)
    unfold_legend(layer, [])
    show_in_3d(layer, classes)


def _symbol(colour: str, width: float, dashed: bool) -> Any:
    """Within a pale halo, to show on any raster."""
    width *= 0.7 if dashed else 1
    symbol = QgsLineSymbol.createSimple({"color": "255,255,255,215", "width": str(width + 0.45), "capstyle": "round"})
    line = QgsSimpleLineSymbolLayer(QColor(colour), width)
    line.setUseCustomDashPattern(dashed)
    line.setCustomDashVector([2.0, 1.1])
    symbol.appendSymbolLayer(line)
    return symbol
