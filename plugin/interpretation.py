"""What only an interpretation has: its profile lines, its report, and the image under its layers."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from qgis.core import Qgis, QgsGeometry, QgsLineString, QgsRasterLayer

from ..algorithms.interpretation.crossing import crossing_columns
from ..algorithms.messages import tr
from ..algorithms.profiles.crossing import Crossing
from ..algorithms.progress import Progress
from ..algorithms.report import palettes
from ..algorithms.report.figures import has_matplotlib
from ..algorithms.report.interpretation.contents import Contents
from ..algorithms.report.interpretation.document import interpretation_page
from ..algorithms.report.maps import Preview
from ..algorithms.report.stretch import colour_stops, exaggeration
from . import compat
from .io.layer_group import LayerGroup
from .job import Job
from .styles.profiles import style_profile_lines
from .styles.rasters import style_backdrop, style_shading


class GroupOverImage(LayerGroup):
    """A group that also shows the input twice at its foot, as colour and as shading, like the report's first map."""

    def __init__(self, job: Job, field: Preview, order: Sequence[str], hidden: Collection[str]) -> None:
        raster, grid = job.raster(), field.grid
        super().__init__(tr("Interpretation of {name}").format(name=raster.name), [*order, "SHADE", "COLOUR"], hidden)
        self._source, self._crs, self._band = raster.source, raster.crs, job.band
        self._stops = colour_stops(field.values, palettes.FIELD).tolist()
        _, a, b, _, d, e = field.survey.georeference.transform
        self._height = exaggeration(grid.values, *(field.step * abs(side) for side in (complex(a, d), complex(b, e))))

    def adopt(self, name: str, project: Any, layer: Any) -> None:
        super().adopt(name, project, layer)
        source, self._source = self._source, ""
        for place, title in (("COLOUR", tr("Anomaly")), ("SHADE", tr("Shading"))) if source else ():
            image = QgsRasterLayer(source, title)
            if image.isValid():
                image.setCrs(self._crs)
                if place == "SHADE":
                    style_shading(image, self._band, self._height)
                else:
                    style_backdrop(image, self._band, self._stops)
                project.layerTreeRoot().addLayer(project.addMapLayer(image, False))
                super().adopt(place, project, image)


def write_crossings(job: Job, crossings: Sequence[Crossing]) -> None:
    rows = [(QgsGeometry(QgsLineString(*crossing.ends.T.tolist())), crossing.attributes) for crossing in crossings]
    job.outputs.layer("PROFILES", crossing_columns(), compat.LINE, job.crs, rows, style_profile_lines)


def write_report(job: Job, progress: Progress, **contents: Any) -> None:
    """`contents` are those of `Contents` that do not come from the job."""
    if not has_matplotlib():
        progress.warn(tr("There is no report, as the Python package matplotlib is missing. Install it to get one."))
        return
    facts = [(tr("Band"), str(job.band)), ("CRS", f"{job.crs.authid()} {job.crs.description()}".strip() or "–")]
    if box := job.extent(job.crs):
        facts.append((tr("Limit to extent"), "X {0:.10g} … {2:.10g}, Y {1:.10g} … {3:.10g}".format(*box)))
    for name in filter(job.is_set, ("TERRAIN", "SENSOR_ELEVATION")):
        facts.append((job.algorithm.parameterDefinition(name).description(), job.raster(name).name))
    origin = {"name": job.raster().name, "facts": facts, "warnings": job.warnings, "host": f"QGIS {Qgis.version()}"}
    job.outputs.text("REPORT", interpretation_page(Contents(**contents, **origin), progress).html())
