import fields
import numpy as np
import pytest
from wavelet_sources import api

xarray = pytest.importorskip("xarray")

X, Y = fields.mesh(70, 90)
VALUES = fields.as_grid(fields.masses(X, Y, [(3000, 4000, 600)]), X, Y, 0.02).values
GRID = xarray.DataArray(VALUES, {"northing": Y[:, 0] + 7e5, "easting": X[0] + 2e5}, name="gravity")
LAYOUTS = {
    "as Verde makes it": GRID,
    "north first": GRID[::-1],
    "transposed": GRID.T,
    "east first": GRID[:, ::-1],
    "with a band": GRID.expand_dims(band=[1]),
    "in a Dataset": GRID.to_dataset(),
}


@pytest.mark.parametrize("grid", LAYOUTS.values(), ids=list(LAYOUTS))
def test_a_map_comes_back_on_the_same_coordinates(grid):
    higher = api.filter_map(grid, "upward", height=300)
    assert higher.attrs["HEIGHT_M"] == 300
    true = GRID.copy(data=fields.masses(X, Y, [(3000, 4000, 900)], 100 * (600 / 900) ** 2))
    difference = higher - true  # aligned by coordinates
    assert difference.size == GRID.size and difference.std() < 0.05 * true.std()
    assert higher.dims == (GRID.T if grid is LAYOUTS["transposed"] else GRID).dims


def test_sources_lie_at_the_coordinates_and_below_the_upward_one():
    (source,) = api.find_sources(GRID.T.assign_coords(upward=GRID * 0 + 1000), "gravity")
    assert (source.x, source.y, source.elevation) == pytest.approx((203_000, 704_000, 400), abs=15)


def test_a_part_and_several_scales_keep_their_labels():
    part = api.from_xarray(GRID[::-1]).within(201_000, 701_000, 206_000, 706_500)
    cube, scales = api.wavelet_transform(part, [400, 200], component="real")
    assert cube.dims == ("scale", "northing", "easting") and list(cube.scale) == scales == [200, 400]
    peak = cube.sel(scale=200).stack(cell=["easting", "northing"]).idxmax().item()
    assert peak == (203_000, 704_000)


def test_the_crs_goes_both_ways():
    raster = api.Raster.from_array(VALUES, (105, 0.001, 0, 10, 0, -0.001), "EPSG:4756")
    grid = api.to_xarray(raster)
    assert grid.sel(longitude=105.0005, latitude=9.9995, method="nearest") == VALUES[0, 0]
    regional = api.separate(grid, level=3).regional
    assert api.from_xarray(regional).crs == raster.crs
    np.testing.assert_allclose(regional[::-1], api.separate(raster, level=3).regional, atol=1e-3)


def test_what_is_no_grid_is_named():
    for message, grid in {
        "evenly spaced": GRID.assign_coords(easting=X[0] ** 1.5),
        "two dimensions": GRID[0],
        "Select one": GRID.to_dataset().assign(other=GRID),
    }.items():
        with pytest.raises(api.InputError, match=message):
            api.filter_map(grid, "tilt")
