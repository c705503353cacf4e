import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import fields
import fiona
import numpy as np
import pytest
import rasterio
import wavelet_sources
from geosoft_files import grd_bytes, metadata, sample
from saved_surveys import SAVINGS, write_raster
from wavelet_sources import api

PLAIN = SAVINGS["plain"]


@pytest.fixture(scope="module")
def wide():
    """A raster of several tiles, and its sources found in this process."""
    x, y = fields.mesh(130, 420)
    values = fields.masses(x, y, [(6000, 6000, 600), (21000, 5000, 600), (36000, 8000, 600)])
    raster = api.Raster.from_array(fields.as_grid(values, x, y, noise=0.05).values[::-1], 100)
    return raster, api.find_sources(raster, "gravity", tile_side=140)


@pytest.mark.parametrize("saving", SAVINGS.values(), ids=list(SAVINGS))
def test_files_are_read_as_saved(tmp_path, saving):
    warnings = []
    with api.Raster.open(saving.save(tmp_path), progress=api.Progress(warn=warnings.append)) as raster:
        saving.check(raster.survey, raster.survey.grid().values, warnings)


def test_an_array_and_its_cell_size_are_enough(wide):
    found = sorted((source.x, source.y, source.depth) for source in wide[1])
    np.testing.assert_allclose(found, [(6050, 6050, 600), (21050, 5050, 600), (36050, 8050, 600)], atol=12)


def test_threads_give_the_same_sources(wide):
    with ThreadPoolExecutor(2) as threads:
        assert api.find_sources(wide[0], "gravity", tile_side=140, executor=threads) == wide[1]


def test_a_dask_cluster_gives_the_same_results(wide, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    # The workers are other processes, and import the package by its name.
    (tmp_path / "wavelet_sources").symlink_to(Path(wavelet_sources.__file__).parent)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), os.pathsep)
    # Without a dashboard the scheduler still serves its health page, which is kept on loopback too.
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    local = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": scheduler}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster,
        cluster.get_client() as client,
    ):
        sources = api.find_sources(wide[0], "gravity", tile_side=140, executor=client.get_executor())
        regional = api.separate(wide[0], level=3, executor=client.get_executor()).regional
        tasks = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert sum(tasks.values()) >= 3  # the tiles of the search
    np.testing.assert_allclose(*([(s.x, s.y, s.depth) for s in found] for found in (sources, wide[1])), rtol=1e-6)
    np.testing.assert_allclose(regional, api.separate(wide[0], level=3).regional, atol=1e-6)


@pytest.mark.parametrize("name", ["south-up", "rotated", "ESRI ASCII"])
def test_separated_files_and_arrays_keep_the_grid(tmp_path, name):
    path, outputs = SAVINGS[name].save(tmp_path), [tmp_path / "regional.tif", tmp_path / "residual.tif"]
    arrays = api.separate(path, level=3)
    assert api.separate_to_files(path, *outputs, level=3) == arrays.settings
    np.testing.assert_allclose(arrays.regional + arrays.residual, SAVINGS[name].cells(), atol=1e-4)
    for output, array in zip(outputs, arrays):
        with rasterio.open(output) as file:
            assert file.transform.to_gdal() == pytest.approx(SAVINGS[name].transform)
            np.testing.assert_allclose(file.read(1, masked=True).filled(np.nan), array, atol=1e-4)


def test_geosoft_grids_open_directly(tmp_path):
    (tmp_path / "a.grd").write_bytes(grd_bytes(sample(), "f8", per_block=4))
    (tmp_path / "a.grd.xml").write_text(metadata('name="WGS 84 / UTM zone 48N"'))
    raster = api.Raster.open(tmp_path / "a.grd")
    np.testing.assert_array_equal(raster.survey.grid().values, sample())
    assert raster.crs.to_epsg() == 32648


def test_geojson_is_in_degrees_and_keeps_map_coordinates(tmp_path):
    source = api.Source(500_000, 0, 300, float("nan"), 3, "sphere", 1, 100, 0.9)
    api.write_sources([source], tmp_path / "a.geojson", "EPSG:32648")
    (feature,) = json.loads((tmp_path / "a.geojson").read_text())["features"]
    assert feature["geometry"]["coordinates"] == pytest.approx([105, 0])
    assert [feature["properties"][name] for name in ("rank", "x", "depth_err")] == [1, 500_000, None]


def test_bad_input_is_named_and_nothing_is_lost(tmp_path):
    path = PLAIN.save(tmp_path)
    picture = write_raster(tmp_path / "a.png", np.ones((3, 20, 20), np.uint8), None, None, "PNG")
    (tmp_path / "cut.tif").write_bytes(path.read_bytes()[:9000])
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    for message, call in {
        "no raster": lambda: api.find_sources(tmp_path / "missing.tif"),
        "picture": lambda: api.find_sources(picture),
        "truncated": lambda: api.find_sources(tmp_path / "cut.tif"),
        "no band 2": lambda: api.Raster.open(path, band=2),
        "not a known CRS": lambda: api.Raster.open(path, crs="EPSG:1"),
        "magnetic, gravity": lambda: api.find_sources(path, "electric"),
        "from_array": lambda: api.find_sources(np.ones((9, 9))),
        "overwrite the input": lambda: api.separate_to_files(path, tmp_path / "b.tif", path),
        "needs the raster's CRS": lambda: api.write_sources([], tmp_path / "b.geojson"),
    }.items():
        with pytest.raises(api.InputError, match=message):
            call()
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_assumptions_are_python_warnings(tmp_path):
    with pytest.warns(api.InputWarning, match="no CRS"):
        api.Raster.open(SAVINGS["no CRS"].save(tmp_path)).close()


def test_cancelling_leaves_no_file(tmp_path):
    def report(fraction):
        if fraction >= 0.5:
            raise api.Cancelled

    path = PLAIN.save(tmp_path)
    with pytest.raises(api.Cancelled):
        api.separate_to_files(path, tmp_path / "a.tif", tmp_path / "b.tif", level=2, progress=api.Progress(report))
    assert list(tmp_path.iterdir()) == [path]


def test_a_geopackage_keeps_its_other_layers(wide, tmp_path):
    edges = api.find_edges(wide[0], "gravity", scales=[400])
    edges.write(tmp_path / "a.gpkg")
    for count in (3, 2):
        api.write_sources(wide[1][:count], tmp_path / "a.gpkg")
    sizes = {name: len(fiona.open(tmp_path / "a.gpkg", layer=name)) for name in ("edges", "sources")}
    assert sizes == {"edges": len(edges), "sources": 2}
    (tmp_path / "b.gpkg").write_text("some other file")
    with pytest.raises(api.InputError, match="cannot be written"):
        edges.write(tmp_path / "b.gpkg")


def test_found_sources_and_columns_can_be_modelled(wide, tmp_path):
    data = wide[0].survey.grid().values
    api.write_sources(wide[1], tmp_path / "found.gpkg")
    for bodies in (wide[1], f"{tmp_path}/found.gpkg|layername=sources"):
        assert (
            api.forward_model(bodies, "gravity", like=wide[0]).survey.grid().values - data
        ).std() < 0.05 * data.std()
    columns = {"x": np.array([5000.0]), "y": [5000], "depth": [500], "radius": [100], "density": [1000]}
    peak = api.forward_model(columns, "gravity", cell=20).survey.grid().values.max()
    assert peak == pytest.approx(6.674e-11 * 4 / 3 * np.pi * 100**3 * 1000 / 500**2 * 1e5, rel=0.01)
