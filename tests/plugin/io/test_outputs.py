"""Outputs arrive whole, or nothing changes."""

import csv
import resource
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from saved_surveys import AWKWARD_NAME, SAVINGS, Saving

NOTE = "=Cà Mau, 'x'"


@pytest.fixture
def survey(tmp_path):
    return SAVINGS["plain"].save(tmp_path)


def contents(folder):
    """All but what QGIS itself leaves beside a layer that it opens."""
    paths = (path for path in folder.iterdir() if not path.name.endswith(("-wal", "-shm", ".aux.xml")))
    return {path.name: path.is_file() and path.read_bytes() for path in paths}


def layer_of(path, table):
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)"


def counts(path):
    with closing(sqlite3.connect(path)) as file:
        names = [name for (name,) in file.execute("SELECT table_name FROM gpkg_contents")]
        return {name: file.execute(f'SELECT count(*) FROM "{name}"').fetchone()[0] for name in names}


@contextmanager
def disk_full_at(size):
    """No file can grow past `size`, and writes fail as they do on a full disk."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.parametrize("extension", [".gpkg", ".shp", ".geojson", ".SHP", ""])
@pytest.mark.parametrize("rows", [0, 3])
def test_layer_formats(probe, survey, tmp_path, extension, rows):
    layer = QgsVectorLayer(probe(INPUT=survey, POINTS=tmp_path / f"{AWKWARD_NAME}{extension}", rows=rows)["POINTS"])
    assert layer.isValid() and layer.featureCount() == rows
    for feature in layer.getFeatures():
        assert layer.crs().authid() == "EPSG:32648"
        assert feature["note"] == NOTE and not isinstance(feature["depth"], float)
        assert tuple(feature.geometry().asPoint()) == (feature["x"], feature["y"]) == (495_550, 996_050)
    assert not list(tmp_path.glob(".*"))


def test_csv_keeps_text_as_text(probe, survey, tmp_path):
    with open(probe(INPUT=survey, POINTS=tmp_path / "a.csv")["POINTS"], encoding="utf-8") as file:
        assert list(csv.DictReader(file)) == [{"x": "495550", "y": "996050", "depth": "", "note": f"'{NOTE}"}] * 3


def test_geojson_in_a_crs_without_a_code_is_in_degrees(probe, tmp_path):
    path = Saving("+proj=tmerc +lon_0=105.3 +lat_0=9 +datum=WGS84", (0, 0)).save(tmp_path)
    layer = QgsVectorLayer(probe(INPUT=path, POINTS=tmp_path / "a.geojson")["POINTS"])
    assert tuple(next(layer.getFeatures()).geometry().asPoint()) == pytest.approx((105.26, 8.964), abs=1e-3)


@pytest.mark.parametrize("name", ["TEMPORARY_OUTPUT", "a.gpkg", "a.shp"])
def test_outputs_load_styled_and_with_aliases(probe, survey, tmp_path, qgis_new_project, name):
    points, copy = (name, name) if name.isupper() else (tmp_path / name, tmp_path / "a.tif")
    probe(INPUT=survey, POINTS=points, COPY=copy, load=True)
    layers = list(QgsProject.instance().mapLayers().values())
    assert [layer.opacity() for layer in layers] == [0.5, 0.5]
    (vector,) = (layer for layer in layers if isinstance(layer, QgsVectorLayer))
    assert vector.fields().field("depth").alias() == "DEPTH" and vector.featureCount() == 3


def test_a_temporary_layer_has_no_crs_if_the_raster_has_none(probe, tmp_path, qgis_new_project):
    probe(INPUT=Saving(declares_crs=False).save(tmp_path), POINTS="TEMPORARY_OUTPUT", load=True)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert layer.featureCount() == 3 and not layer.crs().isValid()


def test_layers_join_a_geopackage_and_replace_only_their_namesakes(probe, survey, tmp_path):
    path = tmp_path / "all.gpkg"
    probe(INPUT=survey, POINTS=layer_of(path, "one"), MORE=layer_of(path, "hai từ"))
    held_open = QgsVectorLayer(f"{path}|layername=one")
    results = probe(INPUT=survey, POINTS=layer_of(path, "hai từ"), LINES=held_open, rows=5)
    results.update(probe(INPUT=survey, MORE=path, rows=5))
    assert counts(path) == {"one": 3, "hai từ": 5, "all": 5}
    assert [QgsVectorLayer(results[name]).featureCount() for name in ("POINTS", "MORE")] == [5, 5]
    assert len(list(held_open.getFeatures())) == 3


@pytest.mark.parametrize("name", ["a", "nguồn", "hai từ"])
def test_a_second_run_replaces_the_first(probe, survey, tmp_path, name):
    path = tmp_path / f"{name}.gpkg"
    for rows in (5, 4, 2):
        assert probe(INPUT=survey, POINTS=path, rows=rows) == {"POINTS": str(path)}
    assert counts(path) == {name: 2}


@pytest.mark.parametrize(("output", "name", "held"), [("COPY", "a.tif", "a.tif"), ("POINTS", "a.shp", "a.dbf")])
def test_a_locked_output_is_refused_first_and_its_layer_named(
    probe, survey, tmp_path, qgis_new_project, monkeypatch, output, name, held
):
    def replace_as_on_windows(source, target, replace=Path.replace):
        if source.name == held:
            raise PermissionError(13, "The file is being used by another process")
        return replace(source, target)

    probe(INPUT=survey, load=True, **{output: tmp_path / name})
    (layer,) = QgsProject.instance().mapLayers().values()
    layer.setName("Lần một")
    monkeypatch.setattr(Path, "replace", replace_as_on_windows)
    with pytest.raises(QgsProcessingException, match="loaded as the layer “Lần một”"):
        probe(INPUT=survey, **{output: tmp_path / name})
    QgsProject.instance().clear()
    with pytest.raises(QgsProcessingException, match="no other program"):
        probe(INPUT=survey, **{output: tmp_path / name})
    assert "survey" not in probe.seen


def test_stale_sidecars_go_and_styles_stay(probe, survey, tmp_path):
    probe(INPUT=survey, POINTS=tmp_path / "a.shp", COPY=tmp_path / "b.tif")
    stale = [tmp_path / name for name in ("a.qix", "b.tif.aux.xml", "b.tif.ovr")]
    for path in [*stale, tmp_path / "a.qml"]:
        path.write_text("old")
    probe(INPUT=survey, POINTS=tmp_path / "a.shp", COPY=tmp_path / "b.tif")
    assert not any(path.exists() for path in stale) and (tmp_path / "a.qml").exists()


@pytest.mark.parametrize("name", ["plain", "south-up", "east to west", "rotated", "degrees", "no CRS", "ER Mapper"])
def test_a_raster_keeps_the_files_exact_grid(probe, tmp_path, name):
    path = SAVINGS[name].save(tmp_path)
    original, copy = gdal.Open(str(path)), gdal.Open(probe(INPUT=path, COPY=tmp_path / "b.tif", bands=2)["COPY"])
    assert copy.GetGeoTransform() == pytest.approx(original.GetGeoTransform(), rel=1e-14)
    assert (
        copy.GetSpatialRef().IsSame(original.GetSpatialRef())
        if SAVINGS[name].declares_crs
        else not copy.GetProjection()
    )
    band = copy.GetRasterBand(2)
    np.testing.assert_array_equal(band.ReadAsArray(), original.ReadAsArray())
    np.testing.assert_equal(band.GetNoDataValue(), SAVINGS[name].dummy or np.nan)
    assert band.GetDescription() == "b" and copy.GetMetadataItem("made") == "here"


@pytest.mark.parametrize("extension", ["asc", "ers", "nc", "grd", "img", "gpkg"])
def test_raster_formats(probe, tmp_path, extension):
    path = probe(INPUT=SAVINGS["NaN"].save(tmp_path), COPY=tmp_path / f"b.{extension}")["COPY"]
    written = probe.seen["values"]
    assert gdal.Open(path).GetDriver().ShortName != "GTiff"
    probe(INPUT=path)
    np.testing.assert_allclose(probe.seen["values"], written, atol=1e-5)
    assert probe.seen["survey"].file_transform == pytest.approx(SAVINGS["NaN"].transform)


@pytest.mark.parametrize(
    ("saving", "name", "bands"),
    [
        ("plain", "b.png", 1),
        ("plain", "b.vrt", 1),
        ("plain", "b.zzz", 1),
        ("plain", "b.asc", 2),
        ("rotated", "b.asc", 1),
    ],
)
def test_a_format_that_would_spoil_the_raster_is_refused(probe, tmp_path, saving, name, bands):
    path = SAVINGS[saving].save(tmp_path)
    with pytest.raises(QgsProcessingException, match=r"Use \.tif"):
        probe(INPUT=path, COPY=tmp_path / name, bands=bands)
    assert list(contents(tmp_path)) == [path.name]


@pytest.mark.parametrize(
    ("outputs", "message"),
    [
        ({"COPY": "{}/survey.asc"}, "overwrite the input"),
        ({"COPY": "{}/folder.tif/../survey.asc"}, "overwrite the input"),
        ({"REPORT": "{}/survey.asc"}, "overwrite the input"),
        ({"POINTS": "{}/survey.shp"}, r"overwrite the input .*survey\.prj"),
        ({"POINTS": "{}/lines.gpkg"}, "overwrite the input"),
        ({"POINTS": layer_of("{}/lines.gpkg", "LINES")}, "overwrite the input"),
        ({"COPY": "{}/lines.gpkg"}, "overwrite the input"),
        ({"POINTS": "{}/a.gpkg", "MORE": "{}/a.gpkg"}, "Two outputs"),
        ({"POINTS": "{}/a.shp", "MORE": "{}/a.shp"}, "Two outputs"),
        ({"POINTS": "{}/a.gpkg", "COPY": "{}/a.gpkg"}, "Two outputs"),
        ({"POINTS": "{}/a.gpkg", "COPY": "{}/missing/a.tif"}, "does not exist"),
        ({"POINTS": "{}/survey.asc/a.gpkg"}, "does not exist"),
        ({"COPY": "{}/folder.tif"}, "is a folder"),
        ({"COPY": "{}/" + "x" * 300 + ".tif"}, "cannot be written"),
        ({"POINTS": "{}/a.zzz"}, r"Use \.gpkg"),
    ],
)
def test_bad_places_are_refused_before_the_work(probe, tmp_path, outputs, message):
    path = SAVINGS["ESRI ASCII"].save(tmp_path)
    lines = probe(INPUT=path, POINTS=tmp_path / "lines.gpkg")["POINTS"]
    (tmp_path / "folder.tif").mkdir()
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match=message):
        probe(INPUT=path, LINES=lines, **{name: value.format(tmp_path) for name, value in outputs.items()})
    assert "survey" not in probe.seen
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("output", "name"),
    [
        *(("POINTS", f"a.{e}") for e in ("gpkg", "shp", "geojson", "csv")),
        ("COPY", "a.tif"),
        ("COPY", "a.asc"),
        ("REPORT", "a.html"),
    ],
)
def test_a_full_disk_keeps_the_earlier_result(probe, tmp_path, output, name):
    survey = tmp_path / "fine.tif"
    gdal.Translate(str(survey), str(SAVINGS["plain"].save(tmp_path)), width=150 if name == "a.asc" else 900)
    probe(INPUT=survey, **{output: tmp_path / name})
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="cannot be written"), disk_full_at(150_000):
        probe(INPUT=survey, rows=12_000, **{output: tmp_path / name})
    assert contents(tmp_path) == before


def test_a_full_disk_keeps_the_layers_of_a_geopackage(probe, survey, tmp_path):
    path = tmp_path / "all.gpkg"
    probe(INPUT=survey, POINTS=layer_of(path, "one"), rows=3000)
    probe(INPUT=survey, POINTS=layer_of(path, "two"))
    with pytest.raises(QgsProcessingException, match="cannot be written"), disk_full_at(path.stat().st_size + 20_000):
        probe(INPUT=survey, POINTS=layer_of(path, "two"), COPY=tmp_path / "b.tif", rows=2000)
    assert QgsVectorLayer(f"{path}|layername=two").featureCount() == 3
    assert counts(path) == {"one": 3000, "two": 3} and not (tmp_path / "b.tif").exists()


def test_cancelling_leaves_no_file(probe, survey, tmp_path):
    outputs = {"POINTS": tmp_path / "a.shp", "COPY": tmp_path / "a.tif", "REPORT": tmp_path / "a.html"}
    assert probe(INPUT=survey, then=lambda job: job.feedback.cancel(), **outputs) == {}
    assert list(contents(tmp_path)) == [survey.name]
