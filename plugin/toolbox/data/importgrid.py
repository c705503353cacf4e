"""Grids that QGIS cannot open, or misreads, as GeoTIFFs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile, QgsRasterLayer

from ....algorithms.formats.geosoft import DUMMY, GeosoftGrid
from ....algorithms.formats.netcdf import is_netcdf
from ....algorithms.formats.text_grid import TextGrid, is_text_table
from ....algorithms.grid.georeference import Georeference
from ....algorithms.grid.survey import Survey
from ....algorithms.grid.window import Window
from ....algorithms.messages import tr
from ....algorithms.progress import SILENT
from ... import parameters
from ...algorithm import Algorithm
from ...io.geosoft_input import crs_from_text, recorded_crs
from ...io.raster_input import RasterInput
from ...job import Job
from ...styles.rasters import style_field


class ImportGrid(Algorithm):
    def displayName(self) -> str:
        return tr("Import grid (Geosoft, XYZ, netCDF)")

    def shortHelpString(self) -> str:
        return tr(
            "Converts a grid that QGIS cannot open, or draws in the wrong place, into a raster: a Geosoft (Oasis "
            "montaj) binary .grd file of any kind, a regular grid written as a table of x, y and value, or a netCDF "
            "file with plain axes. Nothing is resampled: the values and the cells' positions stay as they are."
        )

    def parameters(self) -> list[Any]:
        grids = tr("Grids") + " (*.grd *.GRD *.xyz *.XYZ *.csv *.txt *.dat *.nc);;" + tr("All files") + " (*.*)"
        return [
            parameters.described(
                QgsProcessingParameterFile("INPUT", tr("Grid file"), fileFilter=grids),
                tr("Keep a Geosoft grid's .xml file, or a table's .prj file, beside it, as that holds the CRS."),
            ),
            parameters.described(
                QgsProcessingParameterCrs("CRS", tr("CRS of the grid"), optional=True),
                tr("The CRS that the grid was made in. Leave it unset to take the one that came with the file."),
            ),
            parameters.raster_output(
                "OUTPUT", tr("Imported grid"), tr("The grid's values, with its dummies as no-data.")
            ),
        ]

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        prepared = super().prepareAlgorithm(parameters, context, feedback)
        path = Path(self.parameterAsFile(parameters, "INPUT", context))
        if is_netcdf(path) and (layer := QgsRasterLayer(str(path), path.stem)).isValid():
            self._rasters["INPUT"] = RasterInput(layer)
        return prepared

    def analyse(self, job: Job) -> None:
        path = Path(self.parameterAsFile(job.parameters, "INPUT", job.context))
        chosen = self.parameterAsCrs(job.parameters, "CRS", job.context)
        if is_netcdf(path):
            survey = job.raster().survey(1, SILENT)
            own = job.crs if job.crs.isValid() or survey.georeference.unit else crs_from_text("EPSG:4326")
            pieces = ((strip, survey.read(strip)) for strip in job.progress.each(survey.strips()))
            _write(job, path, survey, chosen if chosen.isValid() else own, pieces, double=True)
        elif is_text_table(path):
            table = TextGrid.read(path, job.progress.part(0, 0.9))
            survey = Survey.from_array(table.values, Georeference(table.transform))
            crs = chosen if chosen.isValid() else crs_from_text(table.crs or "")
            if not crs.isValid():
                job.progress.warn(tr("No .prj file beside the table gives its CRS. Choose it under CRS."))
            _write(job, path, survey, crs, [(Window.whole(survey.shape), survey.grid().values)], double=True)
        else:
            _import_geosoft(job, path, chosen)


def _import_geosoft(job: Job, path: Path, chosen: Any) -> None:
    grid = GeosoftGrid.open(path)
    crs = chosen if chosen.isValid() else recorded_crs(path, job.progress)
    survey = Survey.from_file(lambda window: grid.read()[window.slices], grid.shape, Georeference(grid.transform))
    # Reversing the rows is its own inverse.
    pieces = (
        survey.to_file(Window.whole(values.shape).moved(row, col), values)
        for row, col, values in grid.pieces(job.progress)
    )
    _write(job, path, replace(survey, nodata=DUMMY), crs, pieces, grid.needs_double)


def _write(
    job: Job, path: Path, survey: Survey, crs: Any, pieces: Iterable[tuple[Window, np.ndarray]], double: bool
) -> None:
    output = job.outputs.raster("OUTPUT", survey, crs, [path.stem], {}, style_field, double)
    for window, values in pieces:
        output.write(window, values)
