"""Labels with a white halo, to show on any raster."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsPalLayerSettings, QgsTextFormat, QgsVectorLayerSimpleLabeling
from qgis.PyQt.QtGui import QColor

from .. import compat


def label(layer: Any, expression: str, along_lines: bool = False) -> None:
    """A feature for which the `expression` is NULL gets none."""
    text = QgsTextFormat()
    text.setSize(10)
    text.setColor(QColor("#111111"))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.9)
    halo.setColor(QColor("white"))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 1.2 if along_lines else 2.2
    if along_lines:
        settings.placement = (Qgis.LabelPlacement if compat.VERSION >= 32600 else QgsPalLayerSettings.Placement).Line
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
