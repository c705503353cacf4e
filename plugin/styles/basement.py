"""The layers of a basement surface."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsLineSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.messages import tr
from ...algorithms.report import palettes
from .. import compat
from .rasters import paint


def style_range(palette: Sequence[str], values: np.ndarray) -> Any:
    """A style that spreads the palette evenly over these values, without their extremes."""
    known = values[np.isfinite(values)]
    low, high = np.quantile(known, [palettes.CLIPPED, 1 - palettes.CLIPPED]).tolist() if known.size else (0, 1)
    return lambda layer: paint(layer, palette, low, high)


def style_bounds(layer: Any) -> None:
    """A veil over the depths that are upper bounds."""
    veil = QgsPalettedRasterRenderer.Class(1, QColor(230, 230, 230, 190), tr("upper bound"))
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, [veil]))


def style_contours(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#333333", "width": "0.2"})))
    halo, text, labels = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    text.setSize(8)
    text.setBuffer(halo)
    labels.fieldName = "depth"
    labels.placement = Qgis.LabelPlacement.Line if compat.VERSION >= 32600 else QgsPalLayerSettings.Placement.Line
    labels.minFeatureSize = 15
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
