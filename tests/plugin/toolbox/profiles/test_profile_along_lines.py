import numpy as np
import pytest
from fields import as_grid, mesh, two_dimensional
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

TEMPORARY = "TEMPORARY_OUTPUT"
ACROSS = "LINESTRING(501000 1003000, 511000 1003000)"


@pytest.fixture
def dyke(save_raster):
    """400 m deep, running north at x = 506,000."""
    x, y = mesh(80, 120)
    return save_raster(as_grid(two_dimensional(x - 6000, 400, 1), x, y, noise=0.1))


def lines(*shapes, crs="EPSG:32648", kind="MultiLineString"):
    layer = QgsVectorLayer(f"{kind}?crs={crs}&field=name:string", "lines", "memory")
    transform = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:32648"), layer.crs(), QgsProject.instance())
    for number, shape in enumerate(shapes, 1):
        feature, geometry = QgsFeature(layer.fields()), QgsGeometry.fromWkt(shape)
        geometry.transform(transform)
        feature.setGeometry(geometry)
        feature["name"] = f"<b>L{number}</b>"
        layer.dataProvider().addFeature(feature)
    return layer


def test_sources_samples_and_report_from_lines_in_another_crs(run, dyke, tmp_path):
    parts = "MULTILINESTRING((502000 1005000, 510000 1005000), (509000 1002000, 503000 1006000))"
    layer = lines(
        ACROSS,
        "LINESTRING(400000 900000, 401000 900000)",
        parts,
        "LINESTRING(501000 1003000, 501000 1003000)",
        "",
        crs="EPSG:4326",
    )
    log, report = QgsProcessingFeedback(), tmp_path / "report.html"
    made = run(
        "profile", log, INPUT=dyke, LINES=layer, LINE_NAME="name", OUTPUT=TEMPORARY, SAMPLES=TEMPORARY, REPORT=report
    )
    sources = list(made["OUTPUT"].getFeatures())
    assert made["OUTPUT"].crs().authid() == "EPSG:32648"
    assert [(source["profile_id"], source["shape"]) for source in sources] == [(1, "dyke"), (3, "dyke"), (3, "dyke")]
    assert [source["distance"] for source in sources] == pytest.approx(
        [5000, 4000, 8000 + np.hypot(3000, 2000)], abs=15
    )
    for source in sources:
        assert (source.geometry().asPoint().x(), source["x"], source["depth"]) == pytest.approx(
            (506_000, 506_000, 400), abs=10
        )
        assert 0 < source["depth_err"] < 20 < source["width"]
    samples = [sample for sample in made["SAMPLES"].getFeatures() if sample["profile_id"] == 1]
    expected = two_dimensional(np.array([sample["distance"] for sample in samples]) - 5000, 400, 1)
    np.testing.assert_allclose([sample["value"] for sample in samples], expected, atol=0.5)
    assert sorted(line[:6] for line in log.textLog().splitlines() if "was skipped" in line) == [
        "Line 2",
        "Line 4",
        "Line 5",
    ]
    page = report.read_text(encoding="utf-8")
    assert page.count("data:image/png") == 3
    assert "&lt;b&gt;L2&lt;/b&gt;) was skipped" in page
    assert "<b>" not in page


def test_only_the_selected_lines_and_a_styled_result(run, dyke):
    layer = QgsProject.instance().addMapLayer(lines(ACROSS, ACROSS))
    layer.selectByIds([2])
    made = run(
        "profile", load=True, INPUT=dyke, LINES=QgsProcessingFeatureSourceDefinition(layer.id(), True), OUTPUT=TEMPORARY
    )
    loaded = QgsProject.instance().mapLayer(made["OUTPUT"])
    assert [source["profile_id"] for source in loaded.getFeatures()] == [2]
    assert loaded.renderer().type() != "singleSymbol"
    QgsProject.instance().clear()


@pytest.mark.parametrize("method", [0, 1, 2])
def test_each_method_on_a_curve_less_the_sensor_height(run, dyke, method):
    arc = lines("CIRCULARSTRING(500000 1003000, 506000 1003300, 511900 1003000)", kind="CircularString")
    made = run("profile", INPUT=dyke, LINES=arc, METHOD=method, SENSOR_HEIGHT=100, OUTPUT=TEMPORARY)
    assert [source["depth"] for source in made["OUTPUT"].getFeatures()] == pytest.approx([300], abs=40)


@pytest.mark.parametrize(
    ("shapes", "extra", "cause"),
    [
        ([], {}, "no lines"),
        (["LINESTRING(0 0, 9000 0)"], {}, "No line could be used. Line 1 .* does not cross"),
        (["LINESTRING(" + "0 0, 1 1, " * 100_000 + "0 0)"], {}, "200000 vertices"),
        ([ACROSS] * 201, {"REPORT": TEMPORARY}, "limit for a report is 200"),
    ],
    ids=["none", "off the raster", "vertices", "figures"],
)
def test_refusals_leave_no_file(run, dyke, tmp_path, shapes, extra, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("profile", INPUT=dyke, LINES=lines(*shapes), OUTPUT=tmp_path / "sources.gpkg", **extra)
    assert not list(tmp_path.glob("sources*"))


def test_cancelling_leaves_no_file(run, dyke, tmp_path):
    log = QgsProcessingFeedback()
    log.progressChanged.connect(lambda percent: percent > 60 and log.cancel())
    run("profile", log, INPUT=dyke, LINES=lines(ACROSS, ACROSS), OUTPUT=tmp_path / "a.gpkg", REPORT=tmp_path / "a.html")
    assert log.isCanceled()
    assert not list(tmp_path.glob("a.*"))


def test_the_sensors_elevation_may_be_in_another_crs(run, save_raster, tmp_path):
    x, y = mesh(80, 120)
    sensor = 1000 + 200 * np.sin(x / 900)
    survey = save_raster(as_grid(two_dimensional(x - 6000, sensor - 600, 1), x, y, noise=0.1))
    heights = str(tmp_path / "degrees.tif")
    made = str(save_raster(as_grid(sensor, x, y), "sensor.tif"))
    gdal.Warp(heights, made, dstSRS="EPSG:4326", resampleAlg="cubic", dstNodata=-9999)
    made = run("profile", INPUT=survey, LINES=lines(ACROSS), SENSOR_ELEVATION=heights, OUTPUT=TEMPORARY)
    (source,) = made["OUTPUT"].getFeatures()
    assert (source["x"], source["elevation"], source["depth"]) == pytest.approx((506_000, 600, 475), abs=8)
