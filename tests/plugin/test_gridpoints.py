import numpy as np
import pytest
from flights import anomaly, flown
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsVectorLayer

POINTS, VALUES, LINES = flown(9, step=60)
POINTS, VALUES, LINES = (each[POINTS[:, 1] < 1700] for each in (POINTS, VALUES, LINES))
EAST, NORTH = 500_000, 1_000_000
X, Y, Z = (POINTS + np.array([EAST, NORTH, 0])).T


def text(form, *columns):
    return "".join(form.format(*row) + "\n" for row in zip(*columns))


def degrees():
    systems = [osr.SpatialReference(), osr.SpatialReference()]
    for system, code in zip(systems, (32648, 4326)):
        system.ImportFromEPSG(code)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*systems).TransformPoints(np.c_[X, Y].tolist()))[:, :2].T


CSV = "line,x,y,z,tmi\n" + text("{},{:.2f},{:.2f},{:.1f},{:.2f}", LINES, X, Y, Z, VALUES)
XYZ = "/ E N A B\n" + "".join(
    f"Line {n}\n" + text("{:.2f} {:.2f} {:.1f} {:.2f}", *(each[n == LINES] for each in (X, Y, Z, VALUES)))
    for n in range(9)
)
GPS = "Đo năm 2024\nTuyến;Lat;Lon;Alt;Dị thường\n" + text(
    "L{};{:.7f};{:.7f};{:.1f};{:.2f}", LINES, *degrees()[::-1], Z, VALUES
).replace(".", ",")


def check(made):
    grid, surface = gdal.Open(made["OUTPUT"]), gdal.Open(made["SURFACE"])
    west, cell, _, north, _, _ = grid.GetGeoTransform()
    assert (cell, west % 50, grid.GetSpatialRef().GetAuthorityCode(None)) == (50, 0, "32648")
    assert float(grid.GetMetadataItem("LINE_SPACING")) == pytest.approx(200, rel=0.05)
    rows, cols = np.indices((grid.RasterYSize, grid.RasterXSize)) + 0.5
    true = anomaly(west + 50 * cols - EAST, north - 50 * rows - NORTH, surface.ReadAsArray())
    assert np.abs(grid.ReadAsArray() - true)[5:-5, 5:-5].max() < 0.05 * np.nanmax(true)


@pytest.mark.parametrize(
    ("name", "content", "given"),
    [
        ("a.csv", CSV + "4,500800,1000400,200,-9999.99\n4,0,0,200,5\n", {"CRS": "EPSG:32648"}),
        ("a.xyz", XYZ, {"CRS": "EPSG:32648", "VALUE": "B", "COLUMNS": "height=A"}),
        ("a.txt", GPS, {}),
    ],
    ids=["csv", "xyz", "degrees"],
)
def test_files_give_the_field_on_the_surface_that_is_written(run, tmp_path, name, content, given):
    (tmp_path / name).write_text(content, encoding="utf-8")
    check(run("gridpoints", INPUT=tmp_path / name, OUTPUT=tmp_path / "g.tif", SURFACE=tmp_path / "s.tif", **given))


def test_a_point_layer_on_a_level(run, tmp_path):
    (tmp_path / "a.csv").write_text(CSV)
    layer = QgsVectorLayer(f"{(tmp_path / 'a.csv').as_uri()}?xField=x&yField=y&crs=EPSG:32648", "a", "delimitedtext")
    made = run("gridpoints", INPUT=layer, LEVEL=280, OUTPUT=tmp_path / "g.tif", SURFACE=tmp_path / "s.tif")
    check(made)
    assert np.nanmin(gdal.Open(made["SURFACE"]).ReadAsArray()) == 280


@pytest.mark.parametrize(
    ("content", "given", "cause"),
    [
        (CSV, {"VALUE": "mag"}, "no column “mag”"),
        (CSV, {"COLUMNS": "tmi"}, "does not name columns"),
        (CSV, {"LEVEL": 500, "COLUMNS": "height=none"}, "needs the elevation"),
        (CSV.replace("z,tmi", "a,b"), {}, "Choose the column.*line, x, y, a, b"),
        (CSV.replace("x,y", "a,b"), {}, "no columns named x and y"),
        ("\n".join(CSV.splitlines()[:6]), {}, "has 5 rows"),
    ],
    ids=range(6),
)
def test_a_table_that_cannot_be_gridded_leaves_no_file(run, tmp_path, content, given, cause):
    (tmp_path / "a.csv").write_text(content)
    with pytest.raises(QgsProcessingException, match=cause):
        run("gridpoints", INPUT=tmp_path / "a.csv", OUTPUT=tmp_path / "g.tif", **given)
    assert [file.name for file in tmp_path.iterdir()] == ["a.csv"]
