"""The CRS of a Geosoft grid, as QGIS knows it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...algorithms.formats.geosoft_crs import crs_names, is_definition
from ...algorithms.messages import tr
from ...algorithms.progress import Progress


def recorded_crs(grid: Path, progress: Progress) -> Any:
    """The CRS named in the grid's .xml file. It is invalid, with a warning, if there is none that QGIS knows."""
    names = crs_names(grid)
    for name in names:
        crs = crs_from_text(name if is_definition(name) else _code_of(name))
        if crs.isValid():
            progress.info(tr("The grid's .xml file gives the CRS {name}.").format(name=crs.description() or name))
            return crs
    if names:
        progress.warn(
            tr("QGIS does not know the grid's CRS, {name}. Choose it under CRS.").format(name=" = ".join(names[:2]))
        )
    else:
        progress.warn(tr("No .xml file beside the grid gives its CRS, so the result has none. Choose it under CRS."))
    return QgsCoordinateReferenceSystem()


def crs_from_text(text: str) -> Any:
    """From an EPSG code, WKT or a PROJ string."""
    if text.startswith("+"):
        return QgsCoordinateReferenceSystem.fromProj(text)
    if not text or text.startswith("EPSG:"):
        return QgsCoordinateReferenceSystem(text)
    return QgsCoordinateReferenceSystem.fromWkt(text)


def _code_of(name: str) -> str:
    """The EPSG code of the 2-D CRS with exactly this name, or nothing."""
    flat = (osr.OSR_CRS_TYPE_PROJECTED, osr.OSR_CRS_TYPE_GEOGRAPHIC_2D)
    known = [crs for crs in osr.GetCRSInfoListFromDatabase("EPSG") if crs.name.lower() == name.lower()]
    return next((f"EPSG:{crs.code}" for crs in known if crs.type in flat and not crs.deprecated), "")
