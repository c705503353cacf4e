"""Colour ramps for rasters. Those for outputs show the first band."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsBilinearRasterResampler,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsHillshadeRenderer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor, QPainter

from ...algorithms.report import palettes, stretch

_SAMPLE_CELLS = 250_000


def style_field(layer: Any) -> None:
    """For a field with no special zero."""
    _stretch(layer, palettes.FIELD)


def style_signed(layer: Any) -> None:
    """White at zero, for a residual or a derivative."""
    _stretch(layer, palettes.SIGNED)


def style_magnitude(layer: Any) -> None:
    _stretch(layer, palettes.MAGNITUDE)


def style_backdrop(layer: Any, band: int, stops: list[float]) -> None:
    """Pale colours, to lie under `style_shading` and carry symbols."""
    _paint_at(layer, palettes.FIELD, stops, band)
    _blend(layer, stretch.OPACITY)


def style_shading(layer: Any, band: int, exaggeration: float) -> None:
    """Shadows for the layers beneath. `exaggeration` turns the values into map units."""
    renderer = QgsHillshadeRenderer(layer.dataProvider(), band, stretch.SUN_AZIMUTH, stretch.SUN_ALTITUDE)
    renderer.setZFactor(exaggeration)
    layer.setRenderer(renderer)
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    _blend(layer, stretch.SHADE)


def _blend(layer: Any, opacity: float) -> None:
    layer.renderer().setOpacity(opacity)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())


def colour_ramp(palette: Sequence[str]) -> Any:
    colours = [QColor(name) for name in palette]
    stops = [QgsGradientStop(index / (len(colours) - 1), colour) for index, colour in enumerate(colours)]
    return QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])


def paint(layer: Any, palette: Sequence[str], low: float, high: float) -> None:
    """Spread the palette from `low` to `high`."""
    if not high > low:
        low, high = np.nan_to_num(low) - 1, np.nan_to_num(low) + 1
    _paint_at(layer, palette, np.linspace(low, high, len(palette)).tolist())


def _stretch(layer: Any, palette: Sequence[str]) -> None:
    _paint_at(layer, palette, stretch.colour_stops(_sample(layer), palette).tolist())


def _paint_at(layer: Any, palette: Sequence[str], values: list[float], band: int = 1) -> None:
    low, high = values[0], values[-1]
    ramp = QgsColorRampShader(low, high, colour_ramp(palette))
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(value, QColor(name), f"{value:.4g}") for value, name in zip(values, palette)]
    )
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def _sample(layer: Any) -> np.ndarray:
    """Evenly spread cells of the first band, with NaN for no data."""
    step = max((layer.width() * layer.height() / _SAMPLE_CELLS) ** 0.5, 1)
    cols, rows = (max(int(size / step), 1) for size in (layer.width(), layer.height()))
    block = layer.dataProvider().block(1, layer.extent(), cols, rows)
    values = np.frombuffer(bytes(block.data()), f"f{block.dataTypeSize()}")  # outputs are always floating-point
    return np.where(values == values.dtype.type(block.noDataValue()), np.nan, values)
