import numpy as np
import pytest
from basement_fields import CELL, rocks
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from wavelet_sources.algorithms.grid.grid import Grid

NORTHWARDS = 150 + 1.5 * np.arange(130.0)[:, None] + np.zeros(110)


def cells(path):
    file = gdal.Open(str(path))
    band = file.GetRasterBand(1)
    values = band.ReadAsArray()[::-1].astype(float)
    return np.where(values == np.float32(band.GetNoDataValue()), np.nan, values)


@pytest.fixture
def survey(save_raster):
    grid = rocks(NORTHWARDS, NORTHWARDS.shape)
    grid.values[:10, :10] = np.nan
    return save_raster(grid)


@pytest.fixture
def outputs(tmp_path):
    return {"OUTPUT": tmp_path / "depth.tif", "ERROR": tmp_path / "error.tif"}


def test_every_output_is_on_the_inputs_grid_and_styled(run, survey, outputs, tmp_path, qgis_new_project):
    more = {"ELEVATION": "z.tif", "BOUNDS": "bounds.tif", "CONTOURS": "contours.gpkg", "REPORT": "report.html"}
    more = {name: tmp_path / file for name, file in more.items()}
    run("basement", load=True, INPUT=survey, SENSOR_HEIGHT=50, ALTITUDE=900, INTERVAL=25, **outputs, **more)
    depth = cells(outputs["OUTPUT"])
    assert gdal.Open(str(outputs["ERROR"])).GetGeoTransform() == gdal.Open(str(survey)).GetGeoTransform()
    assert np.isnan(depth).sum() == 100 and np.isnan(depth[:10, :10]).all()
    assert np.nanmedian(np.abs(depth + 50 - NORTHWARDS) / NORTHWARDS) < 0.08
    assert np.nanmax(np.abs(cells(more["ELEVATION"]) + depth - 850)) < 0.01
    assert np.nanmax(cells(more["BOUNDS"])) == 0
    assert more["REPORT"].read_text().count("<img") == 2
    layers = list(QgsProject.instance().mapLayers().values())
    kinds = sorted(layer.renderer().type() for layer in layers)
    assert kinds == ["paletted", "singleSymbol", *["singlebandpseudocolor"] * 3]
    lines = next(layer for layer in layers if isinstance(layer, QgsVectorLayer))
    raster = QgsRasterLayer(str(outputs["OUTPUT"]))
    assert lines.labelsEnabled() and lines.featureCount() >= 5
    for line in lines.getFeatures():
        middle = line.geometry().interpolate(line.geometry().length() / 2).asPoint()
        assert line["depth"] % 25 == 0
        assert raster.dataProvider().sample(middle, 1)[0] == pytest.approx(line["depth"], abs=3)
    QgsProject.instance().removeAllMapLayers()


def test_boreholes_in_another_crs_are_compared_and_tie_the_surface(run, survey, outputs, tmp_path):
    holes = QgsVectorLayer("Point?crs=EPSG:4326&field=name:string&field=cover:double", "holes", "memory")
    to_degrees = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:32648"), holes.crs(), QgsProject.instance())
    for name, col, row, depth in (("<b>A</b>", 30, 40, 100.0), ("B", 80, 100, 310.0), ("dry", 50, 50, None)):
        feature = QgsFeature(holes.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(to_degrees.transform(500_000 + col * CELL, 1e6 + row * CELL)))
        feature.setAttributes([name, depth])
        holes.dataProvider().addFeature(feature)
    log, report = QgsProcessingFeedback(), tmp_path / "report.html"
    given = {"INPUT": survey, "SENSOR_HEIGHT": 50, "BOREHOLES": holes, "DEPTH_FIELD": "cover", **outputs}
    run("basement", log, **given, REPORT=report)
    assert "Boreholes compared: 2" in log.textLog() and "(dry)" in log.textLog()
    assert "&lt;b&gt;A&lt;/b&gt;" in report.read_text()
    assert cells(outputs["OUTPUT"])[40, 30] > 130
    run("basement", **given, TIE=True)
    assert cells(outputs["OUTPUT"])[[40, 100], [30, 80]] == pytest.approx([100, 310], rel=0.03)


def test_boreholes_may_be_a_text_table(run, survey, outputs, tmp_path):
    (tmp_path / "holes.csv").write_text("Hole;Easting;Northing;Depth to basement\nA;501500;1002000;120,5\n")
    run("basement", INPUT=survey, SENSOR_HEIGHT=50, BOREHOLES=tmp_path / "holes.csv", TIE=True, **outputs)
    assert cells(outputs["OUTPUT"])[40, 30] == pytest.approx(120.5, rel=0.03)


def test_noise_gives_blank_outputs_and_a_warning(run, save_raster, outputs, tmp_path):
    noise, log = Grid(np.random.default_rng(0).standard_normal((80, 80)), CELL, CELL), QgsProcessingFeedback()
    more = {"CONTOURS": "TEMPORARY_OUTPUT", "REPORT": tmp_path / "report.html"}
    made = run("basement", log, INPUT=save_raster(noise), **outputs, **more)
    assert np.isnan(cells(outputs["OUTPUT"])).all() and made["CONTOURS"].featureCount() == 0
    assert "only noise" in log.textLog() and "only noise" in more["REPORT"].read_text()


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"ELEVATION": "TEMPORARY_OUTPUT"}, "flight altitude"),
        ({"TIE": True}, "no boreholes"),
        ({"CONTOURS": "TEMPORARY_OUTPUT", "INTERVAL": 0.001}, "wider"),
    ],
)
def test_what_cannot_be_done_is_refused_and_leaves_nothing(run, survey, outputs, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("basement", INPUT=survey, **outputs, **given)
    assert not any(path.exists() for path in outputs.values())


def test_a_script_may_ask_for_the_depth_alone(run, survey, outputs):
    assert set(run("basement", INPUT=survey, OUTPUT=outputs["OUTPUT"])) == {"OUTPUT"}
    assert np.nanmedian(np.abs(cells(outputs["OUTPUT"]) / NORTHWARDS - 1)) < 0.08
