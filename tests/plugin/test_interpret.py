import re
import sys
from pathlib import Path

import numpy as np
import pytest
from fields import across, as_grid, dipoles, mesh, two_dimensional
from osgeo import gdal
from qgis.core import QgsProcessingFeedback, QgsProject, QgsVectorLayer
from wavelet_sources.plugin.io.layer_group import LayerGroup

X, Y = mesh(90, 120)
REGIONAL = dipoles(X, Y, [(2000, 9000, 15_000)], peak=150)
FIELD = dipoles(X, Y, [(3000, 4000, 400)]) + two_dimensional(across(X, Y, 8500, 4500, 10), 300, 1, peak=60) + REGIONAL
LAYERS = (
    "OUTPUT",
    "LINEAMENTS",
    "FOOTPRINTS",
    "PROFILES",
    "EDGES",
    "RESIDUAL",
    "REGIONAL",
    "BASEMENT",
    "BASEMENT_ERROR",
)


@pytest.fixture
def survey(save_raster):
    return save_raster(as_grid(FIELD, X, Y, 0.3))


@pytest.fixture
def small(save_raster):
    x, y = mesh(50, 50)
    return save_raster(as_grid(dipoles(x, y, [(2500, 2500, 400)]), x, y, 0.3), "small.tif")


def rows(layer):
    return [feature.attributes() for feature in layer.getFeatures()]


def report(result):
    return Path(result["REPORT"]).read_text(encoding="utf-8")


def test_a_raster_alone_gives_everything_and_the_sources_of_findsources(run, survey):
    result = run("interpret", INPUT=survey)
    assert set(result) == {*LAYERS, "REPORT"}
    assert rows(result["OUTPUT"]) == rows(run("findsources", INPUT=survey, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"])
    regional, residual = (gdal.Open(result[name]).ReadAsArray() for name in ("REGIONAL", "RESIDUAL"))
    np.testing.assert_allclose(regional + residual, gdal.Open(str(survey)).ReadAsArray(), atol=1e-4)
    assert result["EDGES"].featureCount() > 0

    lines = {line["target"]: line for line in result["PROFILES"].getFeatures()}
    assert list(lines) == re.findall(r"<h3>\w+ (\w+):", report(result))
    body = next(source for source in result["OUTPUT"].getFeatures() if source["shape"] == "sphere")
    dyke = next(result["LINEAMENTS"].getFeatures())
    for label, target, depth, azimuth in ((str(body["rank"]), body, 400, 0), ("L1", dyke, 300, 100)):
        line = lines[label]
        assert (line["depth"], line["prof_depth"]) == pytest.approx((depth, depth), rel=0.08)
        assert line["azimuth"] == pytest.approx(azimuth, abs=2)
        assert line.geometry().distance(target.geometry()) < 1


def test_the_profile_shares_the_depth_reference(run, small, save_raster):
    x, y = mesh(30, 30, 1000, 1000)
    hills = save_raster(as_grid(900 + 0 * x, x, y), "hills.tif", (490_000, 990_000))
    extent = "500400,504600,1000400,1004600 [EPSG:32648]"
    result = run("interpret", INPUT=small, ALTITUDE=1000, TERRAIN=hills, EXTENT=extent)
    (line,) = result["PROFILES"].getFeatures()
    assert (line["depth"], line["prof_depth"]) == pytest.approx((300, 300), abs=20)
    assert gdal.Open(result["RESIDUAL"]).RasterXSize == 43
    assert "below the ground of the terrain" in report(result) and "Elevation (m)" in report(result)


def test_layers_load_as_one_group_over_a_shaded_image(run, small, tmp_path, qgis_new_project):
    outputs = dict.fromkeys(LAYERS, "TEMPORARY_OUTPUT") | {
        "OUTPUT": tmp_path / "a.gpkg",
        "REGIONAL": tmp_path / "b.tif",
    }
    run("interpret", load=True, INPUT=small, **outputs)
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert group.name() == "Interpretation of small"
    assert [(node.name(), node.isVisible(), node.layer().renderer().type()) for node in group.children()] == [
        ("Lineaments", True, "RuleRenderer"),
        ("Sources", True, "RuleRenderer"),
        ("Footprints", True, "singleSymbol"),
        ("Profiles", True, "singleSymbol"),
        ("Edges", True, "categorizedSymbol"),
        ("Depth to basement", False, "singlebandpseudocolor"),
        ("Error of the depth", False, "singlebandpseudocolor"),
        ("Residual", False, "singlebandpseudocolor"),
        ("Regional", False, "singlebandpseudocolor"),
        ("Shading", True, "hillshade"),
        ("Anomaly", True, "singlebandpseudocolor"),
    ]


def test_the_order_holds_when_qgis_loads_layers_into_the_group_itself(qgis_new_project):
    project, order = QgsProject.instance(), "abcd"
    root, group = project.layerTreeRoot(), LayerGroup("group", order)
    for name in "adbc":
        layer = project.addMapLayer(QgsVectorLayer("Point", name, "memory"), False)
        (root.findGroup("group") or root).insertLayer(0, layer)
        group.adopt(name, project, layer)
    assert [node.name() for node in root.findLayers()] == list(order)


def test_without_matplotlib_and_pywavelets_the_layers_are_still_made(run, small, monkeypatch):
    monkeypatch.setitem(sys.modules, "pywt", None)
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    feedback = QgsProcessingFeedback()
    assert set(run("interpret", feedback, INPUT=small)) == set(LAYERS)
    assert "matplotlib is missing" in feedback.textLog()


@pytest.mark.parametrize("side", [8, 60])
def test_noise_gives_empty_layers_and_a_report_that_says_so(run, save_raster, side):
    x, y = mesh(side, side)
    result = run("interpret", INPUT=save_raster(as_grid(0 * x, x, y, 1), "a&b $x^$.tif"))
    assert result["OUTPUT"].featureCount() == result["PROFILES"].featureCount() == 0
    assert "No compact body stands out" in report(result) and "Interpretation of a&amp;b $x^$" in report(result)


def test_cancelling_during_the_report_leaves_nothing(run, small, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 83 and feedback.cancel())
    files = {"OUTPUT": "s.gpkg", "RESIDUAL": "r.tif", "REPORT": "r.html"}
    run("interpret", feedback, INPUT=small, **{name: tmp_path / file for name, file in files.items()})
    assert [path for path in tmp_path.iterdir() if not path.name.startswith(small.name)] == []
