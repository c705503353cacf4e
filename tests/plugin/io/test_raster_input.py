"""However a survey is saved, the algorithms get its values, at their places and in ground metres."""

import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from geosoft_files import grd_bytes, sample
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterRange,
)
from saved_surveys import DEGREES, SAVINGS, Saving, resampled, write_raster
from wavelet_sources.plugin.io.raster_input import georeference
from wavelet_sources.plugin.job import Job

PLAIN = SAVINGS["plain"]


@pytest.mark.parametrize("saving", SAVINGS.values(), ids=list(SAVINGS))
def test_values_places_and_lengths(probe, tmp_path, saving):
    probe(INPUT=saving.save(tmp_path))
    saving.check(*(probe.seen[key] for key in ("survey", "values", "warnings")))


@pytest.mark.parametrize("method", ["near", "bilinear", "cubic"])
def test_resampling_is_recognised(probe, tmp_path, method):
    probe(INPUT=resampled(PLAIN.save(tmp_path), 6, method))
    assert probe.seen["oversampling"] == 6


def test_the_layers_crs_overrides_the_files(probe, tmp_path):
    layer = QgsRasterLayer(str(PLAIN.save(tmp_path)))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:2232"))
    probe(INPUT=layer)
    assert probe.seen["survey"].cell_size == pytest.approx((30.48, 30.48), rel=1e-3)


def test_the_users_nodata_is_honoured(probe, tmp_path):
    stored = np.arange(400, dtype=np.int16).reshape(20, 20)
    layer = QgsRasterLayer(str(write_raster(tmp_path / "a.tif", stored, PLAIN.transform, nodata=7, scale=(0.1, 5))))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(5.3, 5.3), QgsRasterRange(40, np.nan)])
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    probe(INPUT=layer)
    np.testing.assert_array_equal(np.isnan(probe.seen["values"][::-1]), (stored == 3) | (stored >= 350))


def test_a_mask_band_hides_cells(probe, tmp_path):
    path = PLAIN.save(tmp_path)
    file = gdal.Open(str(path), gdal.GA_Update)
    file.CreateMaskBand(gdal.GMF_PER_DATASET)
    file.GetRasterBand(1).GetMaskBand().WriteArray(np.where(PLAIN.cells() > 0, 255, 0))
    del file
    probe(INPUT=path)
    np.testing.assert_array_equal(np.isfinite(probe.seen["values"][::-1]), PLAIN.cells() > 0)


def test_band_and_extent(probe, tmp_path):
    path = write_raster(tmp_path / "a.tif", np.stack([PLAIN.cells(), -PLAIN.cells()]), PLAIN.transform)
    probe(INPUT=path, BAND=2, EXTENT="500000,501000,1000000,1002000 [EPSG:32648]")
    np.testing.assert_array_equal(probe.seen["values"][::-1], -PLAIN.cells()[20:40, 45:55])
    with pytest.raises(QgsProcessingException, match="no band 3"):
        probe(INPUT=path, BAND=3)


def test_an_extent_in_metres_on_longitudes_from_0_to_360(probe, tmp_path):
    path = Saving("EPSG:4326", (255, 40), DEGREES).save(tmp_path)
    probe(INPUT=path, EXTENT="499000,501000,4427000,4429000 [EPSG:32613]")
    assert probe.seen["survey"].shape == pytest.approx((21, 21), abs=1)


def test_a_layer_that_is_not_a_file(probe, tmp_path):
    saving = SAVINGS["NaN"]
    uri = f"?crs=EPSG:32648&extent=495500,996000,504500,1004000&width=90&height=80&formula=%22a@1%22*2&a:uri={saving.save(tmp_path)}&a:provider=gdal"  # noqa: E501
    probe(INPUT=QgsRasterLayer(uri, "doubled", "virtualraster"))
    np.testing.assert_allclose(probe.seen["values"][::-1], 2 * saving.cells(), atol=1e-4)


@pytest.mark.parametrize("kind", ["rgb.tif", "rgb.png", "palette.tif"])
def test_a_picture_is_not_data(probe, tmp_path, kind):
    colours = np.random.default_rng(0).integers(0, 255, (1 if "palette" in kind else 3, 30, 30), dtype=np.uint8)
    path = write_raster(tmp_path / kind, colours, PLAIN.transform, driver="PNG" if "png" in kind else "GTiff")
    if kind != "rgb.png":
        file = gdal.Open(str(path), gdal.GA_Update)
        file.GetRasterBand(1).SetColorInterpretation(gdal.GCI_RedBand)
        if "palette" in kind:
            table = gdal.ColorTable()
            table.CreateColorRamp(0, (0, 0, 255), 255, (255, 0, 0))
            file.GetRasterBand(1).SetColorTable(table)
        del file
    with pytest.raises(QgsProcessingException, match="picture of a map"):
        probe(INPUT=path)


@pytest.mark.parametrize("name", ["plain", "ER Mapper", "netCDF", "Surfer 7", "ESRI ASCII", "GXF"])
def test_a_truncated_file_is_not_read_as_gaps(probe, tmp_path, name):
    path = SAVINGS[name].save(tmp_path)
    data = max(tmp_path.iterdir(), key=lambda file: file.stat().st_size)
    data.write_bytes(data.read_bytes()[: data.stat().st_size * 2 // 3])
    with pytest.raises(QgsProcessingException, match="truncated"):
        probe(INPUT=path)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.grd", grd_bytes(sample()), "importgrid"),
        ("a.tif", b"not a raster", "cannot be opened"),
        ("a.xyz", b"0 0 1\n7.3 2 1\n1 9.1 4\n", "gridpoints"),
        ("a.tif", None, "There is no raster"),
    ],
    ids=["Geosoft", "damaged", "scattered points", "missing"],
)
def test_a_file_that_does_not_load_is_explained(probe, tmp_path, name, content, message):
    if content:
        (tmp_path / name).write_bytes(content)
    assert message in Job.refusal(probe.algorithm, {"INPUT": str(tmp_path / name)}, QgsProcessingContext())


def test_a_file_of_several_grids_lists_them(probe, tmp_path):
    path = write_raster(tmp_path / "a.nc", np.stack([PLAIN.cells()] * 2), PLAIN.transform, driver="netCDF")
    assert "Band2" in Job.refusal(probe.algorithm, {"INPUT": str(path)}, QgsProcessingContext())
    probe(INPUT=QgsRasterLayer(f'NETCDF:"{path}":Band2'))
    np.testing.assert_array_equal(probe.seen["values"][::-1], PLAIN.cells())


def test_cells_keep_their_size_after_an_earlier_job_s_thread_has_ended(qgis_app):
    crs = QgsCoordinateReferenceSystem("EPSG:2193")

    def size():
        return georeference((1_600_000, 100, 0, 5_400_000, 0, -100), crs).cell_size(0, 0)

    with ThreadPoolExecutor(1) as earlier:
        sizes = [earlier.submit(size).result(), size()]
    for _ in range(3):
        with ThreadPoolExecutor(1) as later:
            sizes.append(later.submit(size).result())
    assert set(sizes) == {(100, 100)}


def test_a_crs_from_a_thread_that_has_ended_reaches_the_output(run, tmp_path):
    layer = QgsRasterLayer(str(PLAIN.save(tmp_path)))
    with ThreadPoolExecutor(1) as earlier:
        layer.setCrs(earlier.submit(QgsCoordinateReferenceSystem, "EPSG:32647").result())
    time.sleep(0.2)  # the thread's own clean-up outlasts the join
    run("transform", INPUT=layer, OUTPUT=tmp_path / "a.tif")
    assert QgsRasterLayer(str(tmp_path / "a.tif")).crs().authid() == "EPSG:32647"
