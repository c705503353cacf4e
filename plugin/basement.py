"""A basement surface as a job's layers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsLineString

from ..algorithms.basement.basement import Basement
from ..algorithms.basement.outputs import contour_columns, contour_levels, write_maps
from ..algorithms.messages import InputError
from ..algorithms.progress import Progress
from ..algorithms.report import palettes
from ..algorithms.report.basement import DEPTH, ERROR
from . import compat
from .io.gdal_calls import failing_as
from .io.outputs import Row
from .job import Job
from .styles.basement import style_bounds, style_contours, style_range

_BLANK = -1.0


def write_basement(job: Job, basement: Basement, names: Mapping[str, str], progress: Progress) -> None:
    """Hand the rasters to their outputs. `names` gives the output for "depth", "error", "elevation" or "bound"."""
    palette = {"depth": DEPTH, "error": ERROR, "elevation": palettes.MAGNITUDE}
    metadata = {"ALGORITHM": job.algorithm.id(), "LEAST_DEPTH_BELOW_SENSOR": f"{basement.limit:.4g}"}
    writers = {}
    for kind, name in names.items():
        style = style_range(palette[kind], getattr(basement.on_blocks, kind)) if kind in palette else style_bounds
        writers[kind] = job.outputs.raster(name, basement.survey, job.crs, [kind], metadata, style).write
    write_maps(basement, writers, progress)


def write_contours(job: Job, name: str, basement: Basement, interval: float | None = None) -> None:
    """Hand the contours of the depth to the output `name`."""
    rows = _contours(basement, contour_levels(basement.on_blocks.depth, interval))
    job.outputs.layer(name, contour_columns(), compat.LINE, job.crs, rows, style_contours)


def _contours(basement: Basement, levels: np.ndarray) -> Iterator[Row]:
    if not len(levels):
        return
    depth = basement.on_blocks.depth
    rows, cols = basement.survey.shape
    with failing_as(InputError):
        raster = gdal.GetDriverByName("MEM").Create("", *depth.shape[::-1], 1, gdal.GDT_Float32)
        raster.SetGeoTransform((-0.5, basement.step, 0, -0.5, 0, basement.step))
        raster.WriteRaster(0, 0, *depth.shape[::-1], np.nan_to_num(depth, nan=_BLANK).astype(np.float32).tobytes())
        store: Any = ogr.GetDriverByName("Memory").CreateDataSource("")
        layer = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
        layer.CreateField(ogr.FieldDefn("depth", ogr.OFTReal))
        gdal.ContourGenerate(raster.GetRasterBand(1), 0, 0, levels.tolist(), 1, _BLANK, layer, -1, 0)
    for feature in layer:
        cells = np.minimum(np.array(feature.GetGeometryRef().GetPoints())[:, :2], (cols - 0.5, rows - 0.5))
        x, y = basement.survey.georeference.to_map(*cells.T)
        yield QgsGeometry(QgsLineString(x.tolist(), y.tolist())), {"depth": float(f"{feature['depth']:.9g}")}
