import numpy as np
import pytest
import wavelet_sources
from fields import across, as_grid, dipoles, mesh, two_dimensional
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsProject, QgsRenderContext

X, Y = mesh()
BOX = [
    (8500 + u, 5000 + v, z) for u in range(-450, 500, 100) for v in range(-750, 800, 100) for z in (450, 550, 650, 750)
]
FIELD = dipoles(X, Y, [(3000, 4000, 400)]) + dipoles(X, Y, BOX, peak=60)


@pytest.fixture
def survey(save_raster):
    return save_raster(as_grid(FIELD, X, Y, 0.3))


def features(run, **parameters):
    return list(run("findsources", OUTPUT="TEMPORARY_OUTPUT", **parameters)["OUTPUT"].getFeatures())


def test_points_footprints_and_fields(run, survey, tmp_path):
    wanted = {"FOOTPRINTS": "TEMPORARY_OUTPUT", "EXPLAINED": tmp_path / "e.tif", "LEFTOVER": tmp_path / "l.tif"}
    result = run("findsources", INPUT=survey, OUTPUT="TEMPORARY_OUTPUT", **wanted)
    sphere, prism = sorted(result["OUTPUT"].getFeatures(), key=lambda f: f["depth"])
    assert result["OUTPUT"].crs().authid() == "EPSG:32648"
    assert (sphere["x"], sphere["y"], sphere["depth"]) == pytest.approx((503_000, 1_004_000, 400), abs=4)
    assert sphere.geometry().asPoint().x() == sphere["x"] and not sphere["width"]
    (footprint,) = result["FOOTPRINTS"].getFeatures()
    assert footprint["rank"] == prism["rank"] and footprint.geometry().area() == pytest.approx(1000 * 1600, rel=0.05)
    explained, leftover = (gdal.Open(str(result[name])).ReadAsArray() for name in ("EXPLAINED", "LEFTOVER"))
    assert np.abs(explained[::-1] - FIELD).max() < 1
    assert leftover.std() == pytest.approx(0.3, rel=0.05)


def test_terrain_in_another_crs_gives_depth_below_ground(run, survey, save_raster, tmp_path):
    x, y = mesh(30, 30, 1000, 1000)
    hills = save_raster(as_grid(900 + 0 * x, x, y), "hills.tif", (490_000, 990_000))
    gdal.Warp(str(tmp_path / "degrees.tif"), str(hills), dstSRS="EPSG:4326")
    (source,) = features(run, INPUT=survey, ALTITUDE=1000, TERRAIN=tmp_path / "degrees.tif", MAX_DEPTH=400)
    assert (source["depth"], source["elevation"]) == pytest.approx((300, 600), abs=4)


def test_a_dyke_loads_as_a_styled_line_at_its_elevation(run, save_raster, tmp_path):
    raster = save_raster(as_grid(two_dimensional(across(X, Y, 6000, 5000, 40), 400, 1), X, Y, 0.3))
    QgsProject.instance().clear()
    outputs = {"OUTPUT": tmp_path / "stations.gpkg", "LINEAMENTS": tmp_path / "lines.gpkg"}
    run("findsources", load=True, INPUT=raster, ALTITUDE=1000, **outputs)
    stations, lines = sorted(QgsProject.instance().mapLayers().values(), key=lambda layer: -layer.featureCount())
    (line,) = lines.getFeatures()
    assert {station["line_id"] for station in stations.getFeatures()} == {line["line_id"]}
    assert (line["kind"], round(line["strike"])) == ("dyke", 40)
    assert line["length"] == pytest.approx(line.geometry().length(), rel=0.01)
    assert np.median([vertex.z() for vertex in line.geometry().vertices()]) == pytest.approx(600, abs=10)
    assert [rule.label() for rule in lines.renderer().rootRule().children()] == ["Dyke", "Dyke, inferred"]
    QgsProject.instance().clear()


def test_an_extent_limits_the_work(run, survey):
    (source,) = features(run, INPUT=survey, EXTENT="500000,505500,1001000,1007000 [EPSG:32648]", SENSOR_HEIGHT=80)
    assert source["depth"] == pytest.approx(320, abs=4)


@pytest.mark.parametrize("method", [1, 2])
def test_published_methods_find_the_sphere(run, survey, method):
    nearest = min(
        features(run, INPUT=survey, METHOD=method), key=lambda f: np.hypot(f["x"] - 503_000, f["y"] - 1_004_000)
    )
    assert nearest["depth"] == pytest.approx(400, rel=0.25)


def test_the_layer_loads_with_a_legend_and_a_symbol_for_every_source(run, survey, tmp_path):
    QgsProject.instance().clear()
    run("findsources", load=True, INPUT=survey, OUTPUT=tmp_path / "sources.gpkg")
    (layer,) = QgsProject.instance().mapLayers().values()
    renderer, context = layer.renderer(), QgsRenderContext()
    assert [rule.label() for rule in renderer.rootRule().children()] == ["Sphere", "Prism"]
    renderer.startRender(context, layer.fields())
    colours = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colours += [symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context)]
    renderer.stopRender(context)
    assert len(set(colours)) == len(colours) == 2
    assert layer.attributeDisplayName(layer.fields().indexOf("depth")) == "Depth (m)"
    QgsProject.instance().clear()


def test_cancelling_leaves_nothing(run, survey, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 20 and feedback.cancel())
    run("findsources", feedback, INPUT=survey, OUTPUT=tmp_path / "s.gpkg", LEFTOVER=tmp_path / "l.tif")
    assert [path for path in tmp_path.iterdir() if not path.name.startswith(survey.name)] == []


@pytest.mark.parametrize(
    ("values", "cause"),
    [(np.full(X.shape, np.nan), "empty"), (np.full(X.shape, 7.0), "constant"), (X[:5, :5], "too small")],
)
def test_an_unusable_raster_says_why(run, save_raster, values, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        features(run, INPUT=save_raster(as_grid(values, *mesh(*values.shape))))


def test_the_plugin_unloads_and_loads_again(plugin):
    registry = QgsApplication.processingRegistry()
    plugin.unload()
    assert registry.providerById("wavelet_sources") is None
    again = wavelet_sources.classFactory(None)
    again.initProcessing()
    assert registry.algorithmById("wavelet_sources:findsources").displayName() == "Find sources"
    again.unload()
    plugin.initProcessing()
