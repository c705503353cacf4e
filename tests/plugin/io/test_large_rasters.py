"""Virtual and sparse rasters of any size, in the plugin and the API."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from saved_surveys import SAVINGS, UTM
from wavelet_sources import api
from wavelet_sources.algorithms.grid.window import Window

PLAIN = SAVINGS["plain"]
PART = 495_500, 996_000, 504_500, 1_004_000


def virtual(folder, side):
    """The plain survey in the north-west corner of a virtual raster."""
    path, (west, _, _, north) = folder / "wide.vrt", PART
    bounds = west, north - 100 * side, west + 100 * side, north
    gdal.BuildVRT(str(path), [str(PLAIN.save(folder))], outputBounds=bounds).FlushCache()
    return path


def sparse(folder, side):
    path = folder / "wide.tif"
    file = gdal.GetDriverByName("GTiff").Create(
        str(path), side, side, 1, gdal.GDT_Float32, ["TILED=YES", "SPARSE_OK=YES"]
    )
    file.SetGeoTransform(PLAIN.transform)
    file.SetProjection(UTM)
    file.GetRasterBand(1).WriteArray(PLAIN.cells())
    return path


def test_an_endless_raster_is_refused_and_an_extent_cures_it(probe, tmp_path):
    path = virtual(tmp_path, 10**6)
    with pytest.raises(QgsProcessingException, match=r"too large.*EXTENT"):
        probe(INPUT=path)
    with pytest.raises(api.InputError, match=r"too large.*EXTENT"):
        api.find_sources(path)
    probe(INPUT=path, EXTENT="495500,504500,996000,1004000")
    np.testing.assert_allclose(probe.seen["values"][::-1], PLAIN.cells(), atol=1e-4)


@pytest.mark.parametrize("make", [virtual, sparse])
def test_parts_that_are_not_stored_are_known_to_be_empty(probe, tmp_path, make):
    def check(survey):
        data, gap = Window(900, 1000, 0, 100), Window(0, 700, 0, 1000)
        assert (survey.is_empty(data), survey.is_empty(gap)) == (False, True)
        assert np.isnan(survey.read(gap)).all()
        assert not survey.crop(data).is_empty(Window(50, 60, 0, 10))

    path = make(tmp_path, 1000)
    probe(INPUT=path, then=lambda job: check(job.survey()))
    with api.Raster.open(path) as raster:
        check(raster.survey)


@pytest.mark.parametrize(
    ("on_band", "text", "metres"), [(True, "200", 200), (False, "87.5", 87.5), (False, "-1", None)]
)
def test_the_line_spacing_comes_from_the_metadata(probe, tmp_path, on_band, text, metres):
    path = PLAIN.save(tmp_path)
    file = gdal.Open(str(path), gdal.GA_Update)
    (file.GetRasterBand(1) if on_band else file).SetMetadataItem("LINE_SPACING", text)
    del file
    probe(INPUT=path, EXTENT="500000,502000,1000000,1002000")
    assert probe.seen["survey"].line_spacing == metres
    with api.Raster.open(path) as raster:
        assert raster.within(*PART).survey.reduced(2).line_spacing == metres
