"""One survey gives the same sources, however it is saved, and whether the plugin or the API reads it."""

import numpy as np
import pytest
from geosoft_files import grd_bytes
from osgeo import gdal
from saved_surveys import SAVINGS, SPHERES, Saving, resampled
from wavelet_sources import api
from wavelet_sources.algorithms.results.source import source_columns


def found(run, path):
    layer = run("findsources", INPUT=path, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    return list(layer.getFeatures())


def assert_spheres(features, saving, tolerance):
    sources = sorted((*saving.ground(*f.geometry().asPoint()), f["depth"]) for f in features)
    assert len(sources) == len(SPHERES)
    np.testing.assert_allclose(sources, SPHERES, rtol=0, atol=tolerance)


@pytest.mark.parametrize("saving", SAVINGS.values(), ids=list(SAVINGS))
def test_same_sources(run, tmp_path, saving):
    features = found(run, saving.save(tmp_path))
    assert_spheres(features, saving, 5)
    assert [feature["shape"] for feature in features] == ["sphere"] * 2


@pytest.mark.parametrize("method", ["near", "bilinear", "cubic"])
def test_same_sources_when_resampled(run, tmp_path, method):
    assert_spheres(found(run, resampled(SAVINGS["plain"].save(tmp_path), 5, method)), SAVINGS["plain"], 25)


def test_same_sources_from_geosoft(run, tmp_path):
    saving = Saving(middle=(504_450, 1_003_950))
    (tmp_path / "a.grd").write_bytes(grd_bytes(saving.cells()[::-1], by_columns=True, per_block=9, cell=(100, 100)))
    imported = run("importgrid", INPUT=tmp_path / "a.grd", CRS="EPSG:32648", OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert_spheres(found(run, imported), saving, 5)


@pytest.mark.parametrize("name", ["rotated with oblong cells", "Web Mercator", "scaled integers"])
def test_the_api_equals_the_plugin(run, tmp_path, name):
    path = SAVINGS[name].save(tmp_path)
    features, sources = found(run, path), api.find_sources(path)
    assert len(features) == len(sources)
    for feature, source in zip(features, sources):
        expected = {
            c.name: getattr(source, c.name) for c in source_columns()[1:] if getattr(source, c.name) is not None
        }
        for name, value in expected.items():
            assert feature[name] == (value if isinstance(value, str) else pytest.approx(value, rel=1e-5))

    files = run("separate", INPUT=path, REGIONAL="TEMPORARY_OUTPUT", RESIDUAL="TEMPORARY_OUTPUT")
    regional = api.separate(path).regional
    has_data = np.isfinite(regional)
    np.testing.assert_allclose(gdal.Open(files["REGIONAL"]).ReadAsArray()[has_data], regional[has_data], atol=1e-5)
