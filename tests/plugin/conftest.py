"""The plugin, loaded as QGIS loads it, and helpers to run its algorithms."""

import gc

import numpy as np
import pytest
import wavelet_sources
from osgeo import gdal, osr
from qgis.core import Qgis


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing):
    if Qgis.QGIS_VERSION_INT >= 34400:
        from processing.gui import Postprocessing

        Postprocessing.iface = None  # as in qgis_process: loading hands the layer tree's view to C++, and a mock fails
    loaded = wavelet_sources.classFactory(None)
    loaded.initProcessing()
    yield loaded
    gc.collect()  # the tracebacks of failed runs hold layers, which crash if freed after QGIS has shut down
    loaded.unload()


@pytest.fixture
def run(plugin):
    """run("findsources", INPUT=path, ...) gives the results. `load=True` also loads and styles the outputs."""
    import processing

    def run(algorithm, feedback=None, load=False, **parameters):
        parameters = {k: str(v) if hasattr(v, "__fspath__") else v for k, v in parameters.items()}
        runner = processing.runAndLoadResults if load else processing.run
        return runner(f"wavelet_sources:{algorithm}", parameters, feedback=feedback)

    return run


@pytest.fixture
def save_raster(tmp_path):
    """save_raster(grid) writes a north-up GeoTIFF whose first (south-west) cell centre is at `origin`."""

    def save(grid, name="survey.tif", origin=(500_000, 1_000_000), epsg=32648):
        rows, cols = grid.values.shape
        file = gdal.GetDriverByName("GTiff").Create(str(tmp_path / name), cols, rows, 1, gdal.GDT_Float32)
        file.SetGeoTransform((origin[0] - grid.dx / 2, grid.dx, 0, origin[1] + (rows - 0.5) * grid.dy, 0, -grid.dy))
        crs = osr.SpatialReference()
        crs.ImportFromEPSG(epsg)
        file.SetSpatialRef(crs)
        file.GetRasterBand(1).SetNoDataValue(-1e30)
        file.GetRasterBand(1).WriteArray(np.nan_to_num(grid.values[::-1], nan=-1e30))
        return tmp_path / name

    return save
