"""Layers whose Z is an elevation, shown there in the 3-D view and in elevation profiles."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsWkbTypes
from qgis.PyQt.QtGui import QColor

from .. import compat

POINT_Z, LINE_Z = QgsWkbTypes.addZ(compat.POINT), QgsWkbTypes.addZ(compat.LINE)


def show_in_3d(layer: Any, classes: list[tuple[str, str]], radius: float | None = None) -> None:
    """`classes` holds a filter and a colour for each. With a `radius` in metres they are spheres, and without lines."""
    if not QgsWkbTypes.hasZ(layer.wkbType()):
        return
    if compat.VERSION >= 32600:
        layer.elevationProperties().setClamping(Qgis.AltitudeClamping.Absolute)
    try:
        from qgis import _3d
    except ImportError:  # QGIS can be built without its 3-D view
        return
    root = _3d.QgsRuleBased3DRenderer.Rule(None)
    for condition, colour in classes:
        symbol, material = _3d.QgsPoint3DSymbol() if radius else _3d.QgsLine3DSymbol(), _3d.QgsPhongMaterialSettings()
        material.setDiffuse(QColor(colour))
        material.setAmbient(QColor(colour).darker(150 if radius else 100))
        getattr(symbol, "setMaterialSettings" if compat.VERSION >= 33000 else "setMaterial")(material)
        symbol.setAltitudeClamping(
            Qgis.AltitudeClamping.Absolute if compat.VERSION >= 32600 else _3d.Qgs3DTypes.AltClampAbsolute
        )
        if radius:
            symbol.setShape(Qgis.Point3DShape.Sphere if compat.VERSION >= 33600 else _3d.QgsPoint3DSymbol.Sphere)
            symbol.setShapeProperties({"radius": radius})
        else:
            symbol.setRenderAsSimpleLines(True)
            symbol.setWidth(3)
        root.appendChild(_3d.QgsRuleBased3DRenderer.Rule(symbol, condition))
    layer.setRenderer3D(_3d.QgsRuleBased3DRenderer(root))
