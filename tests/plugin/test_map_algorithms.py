"""`filter`, `separate`, `transform` and `edges`, through Processing."""

import sys

import numpy as np
import pytest
from fields import as_grid, masses, mesh
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsProject

TEMPORARY = "TEMPORARY_OUTPUT"
X, Y = mesh(101, 123)
LOCAL = masses(X, Y, [(4000, 3000, 300), (9000, 7000, 350)])


@pytest.fixture
def survey(save_raster):
    values = LOCAL + masses(X, Y, [(3000, 8000, 7000)], 300)
    values[70:80, 10:25] = np.nan
    return save_raster(as_grid(values, X, Y, 0.2))


@pytest.fixture
def loaded():
    """Finds a loaded layer by the end of its source."""
    yield lambda name: next(layer for layer in QgsProject.instance().mapLayers().values() if name in layer.source())
    QgsProject.instance().clear()


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=101):
        super().__init__()
        self.lines = []
        self.progressChanged.connect(lambda done: done >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo


def read(path):
    values = gdal.Open(str(path)).ReadAsArray().astype(float)
    return np.where(values < -1e29, np.nan, values)


def test_separation_keeps_the_grid_adds_up_and_explains_itself(run, survey, tmp_path):
    log, names = Log(), ("REGIONAL", "RESIDUAL", "DETAILS")
    outputs = {name: tmp_path / f"{name}.tif" for name in names}
    run("separate", log, INPUT=survey, REPORT=tmp_path / "page.html", **outputs)
    regional, residual, details = (read(outputs[name]) for name in names)
    np.testing.assert_allclose(regional + residual, read(survey), atol=1e-4)
    np.testing.assert_allclose(details.sum(axis=0), residual, atol=1e-3)
    assert np.nanstd(residual - LOCAL[::-1]) < 0.2 * LOCAL.std()
    source, result = gdal.Open(str(survey)), gdal.Open(str(outputs["REGIONAL"]))
    assert result.GetGeoTransform() == pytest.approx(source.GetGeoTransform())
    assert result.GetSpatialRef().IsSame(source.GetSpatialRef())
    assert len(details) == int(result.GetMetadataItem("LEVEL"))
    assert any(f"{result.GetMetadataItem('WAVELENGTH_M')} m" in line for line in log.lines)
    assert (tmp_path / "page.html").read_text(encoding="utf-8").count("<img") == 2


@pytest.mark.parametrize("method", range(7))
def test_every_method_runs_with_nothing_else_set(run, survey, method):
    result = run("separate", INPUT=survey, METHOD=method, REGIONAL=TEMPORARY, RESIDUAL=TEMPORARY)
    assert read(result["RESIDUAL"])[70, 40] > 60


def test_an_extent_limits_the_work(run, survey):
    extent = "501950,507950,1000950,1005950 [EPSG:32648]"
    result = run("separate", INPUT=survey, LEVEL=3, EXTENT=extent, REGIONAL=TEMPORARY, RESIDUAL=TEMPORARY)
    total = read(result["REGIONAL"]) + read(result["RESIDUAL"])
    np.testing.assert_allclose(total, read(survey)[41:91, 20:80], atol=1e-4)


def test_without_pywavelets_mallats_method_says_how_to_install_it(run, survey, monkeypatch):
    monkeypatch.setitem(sys.modules, "pywt", None)
    with pytest.raises(QgsProcessingException, match="--no-deps PyWavelets"):
        run("separate", INPUT=survey, METHOD=1, REGIONAL=TEMPORARY, RESIDUAL=TEMPORARY)


def test_the_residual_loads_with_a_ramp_centred_on_zero(run, survey, tmp_path, loaded):
    run("separate", load=True, INPUT=survey, REGIONAL=tmp_path / "deep.tif", RESIDUAL=tmp_path / "shallow.tif")
    renderer = loaded("shallow.tif").renderer()
    assert -renderer.classificationMin() == renderer.classificationMax() > 10
    assert loaded("deep.tif").renderer().type() == "singlebandpseudocolor"


@pytest.mark.parametrize("scales", ["400, 200", [200, 400], "200:400:2"])
def test_the_transform_has_a_named_band_for_each_scale_and_maxima_over_the_sources(run, survey, scales):
    result = run("transform", INPUT=survey, WAVELET=1, SCALES=scales, WEAKEST=30, OUTPUT=TEMPORARY, MAXIMA=TEMPORARY)
    file = gdal.Open(result["OUTPUT"])
    assert [file.GetRasterBand(band).GetDescription() for band in (1, 2)] == ["200 m", "400 m"]
    assert file.GetMetadataItem("WAVELET") == "poisson_2"
    assert (np.isnan(read(result["OUTPUT"])) == np.isnan(read(survey))).all()
    points = sorted(tuple(feature.geometry().asPoint()) for feature in result["MAXIMA"].getFeatures())
    np.testing.assert_allclose(points, [(504_000, 1_003_000)] * 2 + [(509_000, 1_007_000)] * 2, rtol=0, atol=20)


@pytest.mark.parametrize("wavelet, component", [(0, 0), (1, 1), (2, 2), (3, 1), (4, 3)])
def test_coefficients_load_with_a_colour_ramp(run, survey, tmp_path, loaded, wavelet, component):
    run("transform", load=True, INPUT=survey, WAVELET=wavelet, COMPONENT=component, OUTPUT=tmp_path / "w.tif")
    renderer = loaded("w.tif").renderer()
    assert renderer.classificationMin() <= 0 < renderer.classificationMax()


def test_edges_load_styled_by_scale(run, save_raster, tmp_path, loaded):
    contact = save_raster(as_grid(np.arctan((X - 6020) / 300), X, Y, 0.002))
    run("edges", load=True, INPUT=contact, FIELD=1, SCALES="100 200 400", OUTPUT=tmp_path / "worms.gpkg")
    layer = loaded("worms.gpkg")
    assert [category.label() for category in layer.renderer().categories()] == ["100 m", "200 m", "400 m"]
    assert layer.featureCount() == 3
    for feature in layer.getFeatures():
        assert feature["edge_id"] == 1
        assert feature["depth"] == pytest.approx(300, rel=0.15)
        assert feature.geometry().centroid().asPoint().x() == pytest.approx(506_020, abs=10)


def test_noise_gives_an_empty_layer_and_a_warning(run, save_raster):
    log = Log()
    assert run("edges", log, INPUT=save_raster(as_grid(0 * X, X, Y, 1)), OUTPUT=TEMPORARY)["OUTPUT"].featureCount() == 0
    assert any("No edge" in line for line in log.lines)


@pytest.mark.parametrize(
    "algorithm, settings, message",
    [
        ("separate", {"LEVEL": 40}, "1 and 7"),
        ("transform", {"SCALES": "100:1000:500"}, "limit is 64"),
        ("edges", {"SCALES": "2"}, "half a cell"),
    ],
)
def test_a_request_past_a_limit_is_refused(run, survey, algorithm, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(algorithm, INPUT=survey, **dict.fromkeys(("OUTPUT", "REGIONAL", "RESIDUAL"), TEMPORARY), **settings)


@pytest.mark.parametrize("algorithm, suffix", [("separate", "tif"), ("transform", "tif"), ("edges", "gpkg")])
def test_cancelling_leaves_no_file(run, survey, tmp_path, algorithm, suffix):
    folder = tmp_path / "out"
    folder.mkdir()
    outputs = {name: folder / f"{name}.{suffix}" for name in ("OUTPUT", "REGIONAL", "RESIDUAL")}
    assert run(algorithm, Log(cancel_at=50), INPUT=survey, **outputs) == {}
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize("kind", range(6))
def test_a_filter_keeps_the_holes_and_loads_with_a_stretch_that_fits(run, survey, tmp_path, loaded, kind):
    given = {"FILTER": kind, "HEIGHT": 200, "INCLINATION": 10, "DECLINATION": 0}
    run("filter", load=True, INPUT=survey, OUTPUT=tmp_path / "map.tif", **given)
    values, renderer = read(tmp_path / "map.tif"), loaded("map.tif").renderer()
    assert (np.isnan(values) == np.isnan(read(survey))).all()
    low, high = renderer.classificationMin(), renderer.classificationMax()
    assert ((values >= low) & (values <= high)).sum() / np.isfinite(values).sum() > 0.98
    assert high - low < 2.1 * (np.nanmax(values) - np.nanmin(values))
    assert (low == -high, low == 0) == (kind in (0, 3), kind in (1, 2))


def test_reduction_to_the_pole_asks_for_the_inclination(run, survey, tmp_path):
    with pytest.raises(QgsProcessingException, match="inclination"):
        run("filter", INPUT=survey, FILTER=5, OUTPUT=tmp_path / "map.tif")
    assert not (tmp_path / "map.tif").exists()
