"""Gridding and profiles, from tables and layers."""

import csv
import json
import re

import fields
import numpy as np
import pyproj
import pytest
from saved_surveys import write_raster
from wavelet_sources import api
from wavelet_sources.standalone.command import main

WEST, SOUTH = 500_000, 1_000_000
TO_DEGREES = pyproj.Transformer.from_crs("EPSG:32648", "EPSG:4326", always_xy=True).transform


def dyke(x, y):
    return fields.two_dimensional(fields.across(x, y, 3000, 3000, 0), 300, 1)


def table(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def test_from_flight_lines_in_degrees_to_a_source_with_its_elevation(tmp_path):
    x, y = fields.mesh(25, 100, 50, 200)
    values = fields.as_grid(fields.dipoles(x, y, [(2500, 2400, 500)], (60, 0)), x, y, 0.1).values
    rows = zip(*map(np.ravel, (y / 200, *TO_DEGREES(x + WEST, y + SOUTH), 0 * x + 800, values)))
    (tmp_path / "a.csv").write_text("line,lon,lat,gps,tmi\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))
    assert main(["grid", str(tmp_path / "a.csv"), "--height", "gps", "--cell", "100", "-o", str(tmp_path)]) == 0
    with api.Raster.open(tmp_path / "a_grid.tif") as grid:
        assert grid.crs.to_epsg() == 32648 and grid.survey.line_spacing == pytest.approx(200, rel=0.05)
        best = api.find_sources(grid, sensor_elevation=tmp_path / "a_surface.tif")[0]
    assert (best.x - WEST, best.y - SOUTH, best.elevation) == pytest.approx((2500, 2400, 300), abs=30)


def test_lines_in_another_crs_give_what_points_do(tmp_path):
    x, y = fields.mesh(60, 60)
    place = (WEST - 50, 100, 0, SOUTH - 50, 0, 100)
    path = write_raster(tmp_path / "a.tif", fields.as_grid(dyke(x, y), x, y, 0.1).values[None], place, "EPSG:32648")
    ends = [(WEST + 200, SOUTH + 3000), (WEST + 5700, SOUTH + 3000)]
    line = {"type": "LineString", "coordinates": [TO_DEGREES(*end) for end in ends]}
    (tmp_path / "l.geojson").write_text(json.dumps({"type": "Feature", "geometry": line, "properties": {"n": "=A1"}}))
    options = ["--lines", str(tmp_path / "l.geojson"), "--line-name", "n", "--report", "--samples"]
    assert main(["profile", str(path), *options, "-o", str(tmp_path)]) == 0
    row, direct = table(tmp_path / "a_profile.csv")[0], api.profile(path, ends).rows[0]
    assert (float(row["depth"]), direct["depth"], float(row["x"]) - WEST) == pytest.approx((300, 300, 3000), abs=15)
    assert row["line_name"] == "'=A1" and len(table(tmp_path / "a_samples.csv")) > 50
    assert "<img" in (tmp_path / "a_profile.html").read_text(encoding="utf-8")


def test_a_traverse_from_a_file_or_from_columns(tmp_path):
    x = np.arange(0, 6000, 25.0)
    values = dyke(x, 0 * x) + np.random.default_rng(0).normal(0, 0.1, x.shape)
    (tmp_path / "t.txt").write_text("km\tnT\n" + "".join(f"{a / 1000}\t{b}\n" for a, b in zip(x, values)))
    options = ["--value", "nT", "--distance", "km", "--distance-unit", "km", "--sensor-height", "50"]
    assert main(["traverse", str(tmp_path / "t.txt"), *options, "-o", str(tmp_path)]) == 0
    found = api.profile_table({"d": x, "nT": values}, "nT", distance="d", sensor_height=50)
    depths = float(table(tmp_path / "t_traverse.csv")[0]["depth"]), found.rows[0]["depth"]
    assert depths == pytest.approx((250, 250), abs=10)
    with pytest.raises(api.InputError, match="no column"):
        api.profile_table({"d": x, "nT": values}, "mGal", distance="d")


def test_the_basement_is_tied_to_boreholes_and_contoured(tmp_path):
    k = 2 * np.pi * np.hypot(np.fft.fftfreq(160, 100)[:, None], np.fft.rfftfreq(160, 100))
    white = np.random.default_rng(0).normal(size=(2, 160, 160))
    values = np.fft.irfft2(np.fft.rfft2(white[0]) * np.exp(-400 * k) / (k + 1e-4)) + 0.01 * white[1]
    path = write_raster(tmp_path / "a.tif", values[None], (WEST, 100, 0, SOUTH, 0, 100), "EPSG:32648")
    maps = api.basement(path, altitude=1000)
    assert np.nanmedian(maps.depth) == pytest.approx(400, rel=0.25)
    np.testing.assert_allclose(maps.elevation, 1000 - maps.depth, atol=0.1)
    (tmp_path / "holes.csv").write_text("lon,lat,depth\n{},{},600\n".format(*TO_DEGREES(WEST + 8050, SOUTH + 5050)))
    options = ["--boreholes", str(tmp_path / "holes.csv"), "--tie", "--contours", "--format", "csv", "--report"]
    assert main(["basement", str(path), *options, "-o", str(tmp_path)]) == 0
    with api.Raster.open(tmp_path / "a_basement.tif") as tied:
        depth = tied.survey.grid().values
    assert depth[50, 80] == pytest.approx(600, rel=0.03)
    line = table(tmp_path / "a_basement_contours.csv")[0]
    x, y = np.array(re.findall(r"[\d.]+", line["WKT"]), float).reshape(-1, 2).T
    along = depth[((y - SOUTH) // 100).astype(int), ((x - WEST) // 100).astype(int)]
    assert np.nanmedian(along) == pytest.approx(float(line["depth"]), rel=0.02)
    assert "Boreholes" in (tmp_path / "a_basement_report.html").read_text(encoding="utf-8")
