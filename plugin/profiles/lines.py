"""Line features as map points in a raster's CRS."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsFeatureRequest, QgsGeometry

from ...algorithms.messages import InputError, tr
from ...algorithms.profiles.runs import MOST_LINES, Line
from .. import compat
from ..job import Job

MOST_VERTICES = 200_000
_PIECES = 64  # a segment that is straight in one CRS is a curve in another


def feature_source(job: Job, name: str) -> Any:
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise InputError(tr("The layer for {name} cannot be opened. Check that QGIS can load it.").format(name=name))
    return source


def features(source: Any) -> Any:
    """All the features. Processing would stop at the first whose geometry it finds invalid."""
    return source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)


def attribute(feature: Any, index: int) -> Any:
    """A number or text; None for NULL and for other types."""
    value = feature[index]
    return value if isinstance(value, (int, float, str)) else None


def column_index(source: Any, name: str) -> int:
    index = source.fields().lookupField(name)
    if index < 0:
        raise InputError(
            tr("The layer has no column “{name}”. Choose one of these: {columns}.").format(
                name=name, columns=", ".join(source.fields().names())
            )
        )
    return index


def read_lines(job: Job) -> list[Line]:
    """`LINES`, named by `LINE_NAME`. Raises `InputError` for none, or for more than the limits allow."""
    source, vertices = feature_source(job, "LINES"), 0
    lines: list[Line] = []
    name = column_index(source, job.text("LINE_NAME")) if job.is_set("LINE_NAME") else None
    if not source.sourceCrs().isValid() or not job.crs.isValid():
        job.progress.info(tr("A layer has no CRS, so the lines are taken to be in the raster's coordinates."))
    transform = QgsCoordinateTransform(source.sourceCrs(), job.crs, job.context.transformContext())
    for feature in features(source):
        job.progress(0)
        geometry = feature.geometry()
        vertices += 0 if geometry.isNull() else geometry.constGet().nCoordinates()
        if vertices > MOST_VERTICES or max(source.featureCount(), len(lines) + 1) > MOST_LINES:
            raise InputError(
                tr(
                    "The limit is {lines} lines with {vertices} vertices in all. Select fewer, or simplify them."
                ).format(lines=MOST_LINES, vertices=MOST_VERTICES)
            )
        label = None if name is None else attribute(feature, name)
        lines.append(Line(feature.id(), None if label is None else str(label), line_parts(geometry, transform)))
    if not lines:
        raise InputError(tr("There are no lines. Draw one, or untick “Selected features only”."))
    return lines


def line_parts(geometry: Any, transform: Any) -> list[np.ndarray]:
    """The points of each part, or one empty part. A part that the transform cannot place is NaN."""
    parts = []
    for part in [] if geometry.isEmpty() else geometry.constParts():
        line = QgsGeometry(part.segmentize())
        try:
            if not transform.isShortCircuited():
                line = line.densifyByDistance(line.length() / _PIECES) if line.length() > 0 else line
                line.transform(transform)
            parts.append(np.array([(point.x(), point.y()) for point in line.vertices()]))
        except QgsCsException:
            parts.append(np.full((2, 2), np.nan))
    return parts or [np.empty((0, 2))]
