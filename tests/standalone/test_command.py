import csv
import sys

import fields
import fiona
import numpy as np
import pytest
import rasterio
from geosoft_files import grd_bytes, sample
from saved_surveys import AWKWARD_NAME, SAVINGS, SPHERES, write_raster
from wavelet_sources import api
from wavelet_sources.standalone.command import main
from wavelet_sources.standalone.interpretation import FILES


def test_it_goes_on_past_a_bad_file_and_fails_at_the_end(tmp_path, capsys):
    (tmp_path / "bad.tif").write_text("not a raster")
    good = SAVINGS["an awkward path"].save(tmp_path)
    assert (
        main(["find", str(tmp_path / "bad.tif"), str(good), "-o", str(tmp_path / "out"), "--sensor-height", "100"]) == 1
    )
    printed = capsys.readouterr()
    assert "bad.tif: error: " in printed.err and " %" in printed.err and "wrote 2 sources" in printed.out
    (table,) = (tmp_path / "out").iterdir()
    assert table.name == f"{AWKWARD_NAME}_sources.csv"
    depths = sorted(float(row["depth"]) for row in csv.DictReader(table.read_text().splitlines()))
    assert depths == pytest.approx([depth - 100 for *_, depth in SPHERES], rel=0.02)


def test_separate_takes_patterns_and_can_be_quiet(tmp_path, capsys):
    SAVINGS["plain"].save(tmp_path)
    assert main(["separate", str(tmp_path / "*.tif"), "-o", str(tmp_path), "--level", "3", "-q"]) == 0
    assert sorted(path.stem for path in tmp_path.iterdir()) == ["survey", "survey_regional", "survey_residual"]
    assert tuple(capsys.readouterr()) == ("", "")


def test_rasters_of_one_name_do_not_overwrite_each_others_results(tmp_path, capsys):
    paths = [str(SAVINGS[name].save(tmp_path)) for name in ("plain", "netCDF")]
    assert main(["separate", *paths, "-o", str(tmp_path), "--level", "3"]) == 1
    assert "survey.nc: error: Two outputs" in capsys.readouterr().err


def cells(path):
    with rasterio.open(path) as file:
        return file.read(masked=True).filled(np.nan)


def features(path, layer=None):
    with fiona.open(path, layer=layer) as file:
        return list(file), file.crs


def test_a_model_of_a_table_gives_its_bodies_back(tmp_path):
    (tmp_path / "ore.csv").write_text("Planned bodies\nx;y;depth;radius\n500000;1000000;400,0;150\n")
    common = ["-o", str(tmp_path), "--field", "gravity"]
    assert main(["model", str(tmp_path / "ore.csv"), *common, "--crs", "EPSG:32648", "--noise", "0.0002"]) == 0
    assert main(["find", str(tmp_path / "ore_model.tif"), *common, "--format", "gpkg", "--leftover"]) == 0
    (found,), crs = features(tmp_path / "ore_model_sources.gpkg", "sources")
    assert crs.to_epsg() == 32648 and found.properties["depth"] == pytest.approx(400, rel=0.02)
    assert found.geometry.coordinates[:2] == pytest.approx((500_000, 1_000_000), abs=10)
    assert cells(tmp_path / "ore_model_leftover.tif").std() < 0.05 * cells(tmp_path / "ore_model.tif").std()


def test_maps_and_lines_are_those_of_the_api(tmp_path):
    path = SAVINGS["plain"].save(tmp_path)
    given = [str(path), "-o", str(tmp_path), "-q"]
    assert main(["filter", *given, "--filter", "pole", "--inclination", "-20", "--declination", "3"]) == 0
    expected = api.filter_map(path, "pole", inclination=-20, declination=3)
    np.testing.assert_allclose(cells(tmp_path / "survey_pole.tif")[0], expected, atol=1e-3)
    assert main(["transform", *given, "--scales", "200:800:3", "--maxima", "--format", "csv"]) == 0
    expected = api.wavelet_transform(path, [200, 400, 800])[0]
    np.testing.assert_allclose(cells(tmp_path / "survey_transform.tif"), expected, atol=1e-3)
    assert {row.properties["scale"] for row in features(tmp_path / "survey_maxima.csv")[0]} == {
        "200.0",
        "400.0",
        "800.0",
    }
    edges = api.find_edges(path, "gravity")
    for ending in ("gpkg", "csv", "geojson"):
        assert main(["edges", *given, "--field", "gravity", "--format", ending]) == 0
        lines = features(tmp_path / f"survey_edges.{ending}")[0]
        assert [len(line.geometry.coordinates) for line in lines] == [len(shape) for shape in edges.shapes] != []


def test_import_keeps_double_precision_and_never_replaces_its_input(tmp_path, capsys):
    (tmp_path / "a.grd").write_bytes(grd_bytes(sample() + 1e-9, "f8"))
    assert main(["import", str(tmp_path / "a.grd"), "-o", str(tmp_path), "--crs", "EPSG:32648"]) == 0
    np.testing.assert_array_equal(api.Raster.open(tmp_path / "a.tif").survey.grid().values, sample() + 1e-9)
    assert main(["import", str(tmp_path / "a.tif"), "-o", str(tmp_path)]) == 1
    assert "overwrite the input" in capsys.readouterr().err


@pytest.mark.parametrize("option", ["--sensor-height=nan", "--max-depth=-5", "--altitude=inf"])
def test_impossible_numbers_are_refused(tmp_path, capsys, option):
    assert main(["find", str(SAVINGS["plain"].save(tmp_path)), "-o", str(tmp_path / "out"), option]) == 1
    assert "Give" in capsys.readouterr().err and not list((tmp_path / "out").iterdir())


def test_a_terminal_gets_a_bar(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with api.progress_bar("survey") as progress:
        progress(0.5)
        progress.warn("no CRS")
    printed = capsys.readouterr().err
    assert "survey:  50 % |" in printed and "survey: warning: no CRS\n" in printed


def test_interpret_writes_every_layer_the_rasters_and_the_report(tmp_path):
    x, y = fields.mesh(80, 100)
    dyke = fields.two_dimensional(fields.across(x, y, 7000, 4000, 10), 300, 1)
    values = fields.as_grid(dyke + fields.dipoles(x, y, [(2500, 4000, 400)]), x, y, 0.3).values
    path = write_raster(tmp_path / "a.tif", values[None], (500_000, 100, 0, 1_000_000, 0, 100), "EPSG:32648")
    assert main(["interpret", str(path), "-o", str(tmp_path / "out"), "--altitude", "1000"]) == 0
    assert {file.name for file in (tmp_path / "out").iterdir()} == {f"a{ending}" for ending in FILES.values()}
    layers = tmp_path / "out" / "a.gpkg"
    assert set(fiona.listlayers(layers)) == {"sources", "lineaments", "footprints", "profiles", "edges"}
    line = features(layers, "lineaments")[0][0]
    assert line.properties["strike"] == pytest.approx(10, abs=2)
    assert np.median(np.array(line.geometry.coordinates)[:, 2]) == pytest.approx(700, abs=20)
    assert "The main strike is 010°" in (tmp_path / "out" / "a_report.html").read_text(encoding="utf-8")
