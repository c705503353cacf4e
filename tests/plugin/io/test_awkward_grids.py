"""Grids that GDAL refuses or misplaces come out right, through the plugin and the API alike."""

import numpy as np
import pyproj
import pytest
from geosoft_files import grd_bytes, sample
from osgeo import gdal
from qgis.core import QgsProcessingException
from saved_surveys import SAVINGS, write_raster
from scipy.io import netcdf_file
from wavelet_sources import api
from wavelet_sources.algorithms.progress import SILENT

VALUES = SAVINGS["plain"].cells()[:40, :40].astype(np.float32).astype(float)  # the southern row first
METRES = 500_050 + 100.3 * np.arange(40), 7_190_050 + 80.3 * np.arange(40)
DEGREES = 148.2 + np.arange(40) / 1200, -35.3 + np.arange(40) / 1200


def assert_placed(survey, x, y, values=VALUES):
    np.testing.assert_allclose(survey.grid().values, values, atol=1e-4)
    east, north = survey.georeference.to_map(np.arange(len(x)), np.arange(len(y)))
    np.testing.assert_allclose(east, x, rtol=0, atol=0.03 * (x[1] - x[0]))
    np.testing.assert_allclose(north, y, rtol=0, atol=0.03 * (y[1] - y[0]))


@pytest.fixture
def imported(run, tmp_path):
    """The raster that `importgrid` makes of a file, and the one that the API reads from it."""

    def both(path):
        output = run("importgrid", INPUT=path, OUTPUT=tmp_path / "imported.tif")["OUTPUT"]
        return [api.Raster.open(source, progress=SILENT) for source in (output, path)]

    return both


def write_netcdf(path, axes, values, kind="d", units=("", "")):
    with netcdf_file(path, "w") as file:
        for (name, axis), unit in zip(axes.items(), units):
            file.createDimension(name, len(axis))
            file.createVariable(name, kind, (name,))[:] = axis
            if unit:
                file.variables[name].units = unit
        file.createVariable("anomaly", "f", tuple(axes))[:] = values
    return path


(X, Y), (LON, LAT) = METRES, DEGREES
NETCDFS = {
    "bare": (METRES, {"y": Y, "x": X}, VALUES),
    "north first": (METRES, {"northing": Y[::-1], "easting": X}, VALUES[::-1]),
    "swapped": (METRES, {"x": X, "y": Y}, VALUES.T),
    "single precision": (METRES, {"y": Y, "x": X}, VALUES, "f"),
    "kilometres": (METRES, {"y": Y / 1000, "x": X / 1000}, VALUES, "d", ("km", "km")),
    "bare degrees": (DEGREES, {"lat": LAT, "lon": LON}, VALUES, "f"),
    "swapped degrees": (
        DEGREES,
        {"lon": LON, "lat": LAT[::-1]},
        VALUES[::-1].T,
        "d",
        ("degrees_east", "degrees_north"),
    ),
    "across 180": ((LON + 31.79, LAT), {"lat": LAT, "lon": (LON + 211.79) % 360 - 180}, VALUES),
}


@pytest.mark.parametrize("version", [3, 4])
@pytest.mark.parametrize("case", NETCDFS.values(), ids=list(NETCDFS))
def test_netcdf_axes(probe, imported, tmp_path, case, version):
    path = write_netcdf(tmp_path / "a.nc", *case[1:])
    if version == 4:
        gdal.MultiDimTranslate(str(tmp_path / "b.nc"), str(path), format="netCDF")
        path = tmp_path / "b.nc"
    probe(INPUT=path)
    for survey in (raster.survey for raster in imported(path)):
        assert_placed(survey, *case[0])
        assert survey.cell_size == pytest.approx(probe.seen["survey"].cell_size) and 70 < survey.cell_size[0] < 101
    assert_placed(probe.seen["survey"], *case[0])


@pytest.mark.parametrize(
    ("axes", "message"), [({"depth": Y, "x": X}, "vertical section"), ({"y": Y, "x": X + (X - X[0]) ** 1.2}, "evenly")]
)
def test_a_netcdf_that_is_no_even_map_is_refused(probe, tmp_path, axes, message):
    path = write_netcdf(tmp_path / "a.nc", axes, VALUES)
    with pytest.raises(QgsProcessingException, match=message):
        probe(INPUT=path)
    with pytest.raises(api.InputError, match=message):
        api.Raster.open(path)


HOLED = np.where(np.add(*np.indices(VALUES.shape)) < 9, np.nan, VALUES)
TABLES = {
    "NaN": (METRES, "", "{x:.2f} {y:.2f} {z:.5f}", "NaN"),
    "Geosoft's": (METRES, "/ X Y TMI\n/=====\nLine 1\n", "{x:12.2f} {y:12.2f} {z:12.5f}", "*"),
    "a title and other columns": (METRES, "Survey 7\nnT;North;East\n", "{z:.5f};{y:.2f};{x:.2f}", ""),
    "rounded degrees": (DEGREES, "lon,lat,tmi\n", "{x:.4f},{y:.4f},{z:.5f}", "-99999"),
}


@pytest.mark.parametrize("case", TABLES.values(), ids=list(TABLES))
def test_grids_in_tables(imported, tmp_path, case):
    (x, y), head, form, blank = case
    cells = np.random.default_rng(0).permutation(list(np.ndindex(VALUES.shape)))
    rows = [form.format(x=x[col], y=y[row], z=HOLED[row, col]).replace("nan", blank) for row, col in cells]
    (tmp_path / "a.xyz").write_text(head + "\n".join(rows))
    for raster in imported(tmp_path / "a.xyz"):
        assert_placed(raster.survey, x, y, HOLED)


def test_a_table_that_gdal_would_misread(probe, tmp_path):
    rows = [f"{X[c]:.2f} {Y[r]:.2f} {z:.5f}" for (r, c), z in np.ndenumerate(VALUES)]
    rows[900] += "-"
    (tmp_path / "a.xyz").write_text("\n".join(rows))
    probe(INPUT=tmp_path / "a.xyz")
    assert "row 901" in probe.seen["warnings"][0]
    for survey in (probe.seen["survey"], api.Raster.open(tmp_path / "a.xyz", progress=SILENT).survey):
        assert_placed(survey, X, Y, np.where(np.arange(1600).reshape(40, 40) == 900, np.nan, VALUES))


def test_scattered_points_are_not_a_grid(run, tmp_path):
    np.savetxt(tmp_path / "a.xyz", np.random.default_rng(0).integers(5000, 5200, (3000, 3)), "%d")
    with pytest.raises(QgsProcessingException, match="gridpoints"):
        run("importgrid", INPUT=tmp_path / "a.xyz", OUTPUT="TEMPORARY_OUTPUT")


ELLIPSOID = 'radius="6378137" eccentricity="0.0818191908426"'
UTM_48 = 'scale="0.9996" false_east="500000" false_north="0" lat_origin="0" lon_origin="105"'
LAMBERT = 'false_east="700000" false_north="6600000" lat_origin="46.5" lon_origin="3" parallel1="49" parallel2="44"'
WKT = pyproj.CRS(28355).to_wkt("WKT1_ESRI")


def geosoft(folder, projection, after=""):
    (folder / "a.grd").write_bytes(grd_bytes(sample()))
    (folder / "a.grd.xml").write_text(f"<m><geo:georeference>{projection}</geo:georeference>{after}</m>")
    return folder / "a.grd"


@pytest.mark.parametrize(
    ("projection", "after", "code"),
    [
        ('<geo:projection geo:wellknown_epsg="26910"/>', "", 26910),
        (f'<projection type="TRANSVERSE_MERCATOR" name="Ours" {ELLIPSOID}><parameters {UTM_48}/>', "", 32648),
        (f'<projection type="LAMBERT_CONIC_CONFORMAL_2SP" {ELLIPSOID}><geo:parameters {LAMBERT}/>', "", 2154),
        ('<projection type="OTHER"/>', f"<gmd:referenceSystemInfo><c>{WKT}</c></gmd:referenceSystemInfo>", 28355),
        (f'<projection type="TRANSVERSE_MERCATOR" {ELLIPSOID}><parameters {UTM_48} turn="3"/>', "", None),
    ],
    ids=["prefixes", "transverse Mercator", "Lambert", "WKT", "an unknown parameter"],
)
def test_a_geosoft_grid_keeps_its_crs(imported, tmp_path, projection, after, code):
    for raster in imported(geosoft(tmp_path, projection, after)):
        if code is None:
            assert raster.crs is None
        else:
            places = [pyproj.Proj(crs)(600_000, 6_000_000, inverse=True) for crs in (raster.crs, code)]
            assert places[0] == pytest.approx(places[1], abs=1e-6)


@pytest.mark.parametrize(
    "content",
    [
        '<projection wellknown_epsg="26910"><orientation type="SECTION"/></projection>',
        '<projection wellknown_epsg="26910"><crookedpoint sectionx="0" x="1" y="2"/></projection>',
        '<dataextents><extent3d minz="-300" maxz="20"/></dataextents>',
    ],
)
def test_a_geosoft_section_is_not_a_map(run, tmp_path, content):
    with pytest.raises(QgsProcessingException, match="vertical section"):
        run("importgrid", INPUT=geosoft(tmp_path, content), OUTPUT="TEMPORARY_OUTPUT")


@pytest.mark.parametrize(
    ("kind", "colours", "options"),
    [("u2", 0, ["PHOTOMETRIC=RGB"]), ("u2", 3, ["PHOTOMETRIC=RGB"]), ("f4", 3, ["PHOTOMETRIC=RGB"]), ("f4", 3, [])],
)
def test_values_stored_as_or_beside_colours_are_found(probe, tmp_path, kind, colours, options):
    values = np.round(50 * VALUES + 20_000)
    bands = [*np.random.default_rng(0).integers(0, 256, (colours, 40, 40)), *[values] * (1 if colours else 3)]
    path = write_raster(tmp_path / "a.tif", np.array(bands, kind), SAVINGS["plain"].transform, options=options)
    probe(INPUT=path)
    with api.Raster.open(path, progress=SILENT) as raster:
        np.testing.assert_array_equal([probe.seen["values"], raster.survey.grid().values], [values[::-1]] * 2)


@pytest.mark.parametrize(
    ("west", "extent", "shape"),
    [
        (179.98, "-180,180,-90,90 [EPSG:4326]", (40, 40)),
        (179.98, "179.99,-179.99,10,10.02 [EPSG:4326]", (20, 20)),
        (-180.02, "179.99,180.01,10,10.02", (20, 20)),
        (179.98, "827900,830100,1106900,1109100 [EPSG:32660]", (21, 21)),
    ],
)
def test_an_extent_across_180(probe, tmp_path, west, extent, shape):
    probe(
        INPUT=write_raster(tmp_path / "a.tif", VALUES, (west, 0.001, 0, 10.03, 0, -0.001), "EPSG:4326"), EXTENT=extent
    )
    assert probe.seen["survey"].shape == pytest.approx(shape, abs=1)


@pytest.mark.parametrize(("first", "west", "east"), [(-180, 170, -175), (-180, -190, -175), (0, -10, 5)])
def test_an_extent_across_the_seam_of_a_global_raster(first, west, east):
    longitudes = np.tile(first + 0.5 + np.arange(360), (20, 1))
    part = api.Raster.from_array(longitudes, (first, 1, 0, 10, 0, -1), 4326).within(west, -5, east, 5).survey
    expected = (west + 0.5 + np.arange(15)) % 360
    np.testing.assert_array_equal(part.grid().values[0] % 360, expected)
    np.testing.assert_array_equal(part.georeference.to_map(np.arange(15), 0)[0] % 360, expected)
