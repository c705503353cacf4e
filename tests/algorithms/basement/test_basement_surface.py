from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from basement_fields import CELL, gridded_from_lines, rocks
from scipy import ndimage
from wavelet_sources.algorithms.basement.estimate import find_basement
from wavelet_sources.algorithms.basement.outputs import contour_levels, remarks
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.progress import Cancelled, Progress
from wavelet_sources.algorithms.results.reference import Reference

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
Y, X = np.mgrid[:160, :160] - 80.0


def mapped(grid, field=Field.MAGNETIC, **options):
    basement = find_basement(Survey.from_grid(grid) if isinstance(grid, Grid) else grid, field, **options)
    strips = [maps for _, maps in basement.windows()]
    names = ("depth", "error", "elevation", "bound")
    maps = {name: np.vstack([getattr(strip, name) for strip in strips]) for name in names}
    return SimpleNamespace(**maps, basement=basement, cautions=" ".join(remarks(basement)[1]))


def miss(found, true):
    return np.median(np.nan_to_num(np.abs(found / true - 1), nan=1))


@pytest.mark.parametrize(
    ("depth", "field", "exponent"), [(150, Field.MAGNETIC, 2.2), (500, Field.MAGNETIC, 2.2), (300, Field.GRAVITY, 4.4)]
)
def test_a_level_basement_is_found_within_its_error(depth, field, exponent):
    found = mapped(rocks(depth, exponent=exponent, noise=0.02), field)
    assert miss(found.depth, depth) < 0.08
    assert np.mean(np.abs(found.depth - depth) < 2 * found.error) > 0.95
    assert np.median(found.error) < 0.17 * depth
    assert not found.bound.any() and not found.cautions
    assert "relief is within the errors" in remarks(found.basement)[0][-1]


def test_a_fault_shows_as_a_step_with_a_wider_error():
    found = mapped(rocks(275 + 125 * np.tanh(X / 6)))
    assert "relief" not in remarks(found.basement)[0][-1]
    assert miss(found.depth[:, :50], 150) < 0.1 and miss(found.depth[:, 125:], 400) < 0.12
    assert np.median((found.error / found.depth)[:, 75:95]) > 1.3 * np.median((found.error / found.depth)[:, 10:40])


def test_a_basement_too_deep_for_a_tiles_windows_is_found():
    assert miss(mapped(rocks(3000, (700, 700), noise=0.05)).depth, 3000) < 0.15


def test_the_unit_a_trend_and_the_cell_shape_do_not_matter():
    grid = rocks(200)
    plain = mapped(grid).depth
    for values in (grid.values * 1e-9, grid.values * 1e12, grid.values + 50_000 + 3 * X):
        assert np.median(np.abs(mapped(Grid(values, CELL, CELL)).depth / plain - 1)) < 0.01
    assert miss(mapped(rocks(200, (120, 240), cell=(25, CELL))).depth, 200) < 0.08
    assert miss(mapped(Grid(np.kron(grid.values, np.ones((3, 3))), CELL / 3, CELL / 3)).depth, 200) < 0.08


def test_depths_are_in_ground_metres_where_the_scale_changes():
    grid = rocks(200, cell=(25, CELL))
    degrees = Georeference((10, CELL / 111_400, 0, 60, 0, CELL / 111_400), None)
    assert miss(mapped(Survey.from_array(grid.values, degrees)).depth, 200) < 0.08


def test_gaps_stay_blank_and_do_not_pass_for_rock():
    values = rocks(250).values
    values[(X + Y > 60) | (np.hypot(X + 30, Y) < 12) | (np.random.default_rng(1).random(X.shape) < 0.02)] = np.nan
    found = mapped(Grid(values, CELL, CELL))
    assert np.isnan(found.depth[np.isnan(values)]).all()
    assert miss(found.depth[np.isfinite(values)], 250) < 0.1
    assert np.nanmax(np.abs(found.depth - 250) / found.error) < 3


def test_tiles_leave_no_seams():
    grid = rocks(250 + 100 * np.sin(np.arange(650) / 60), (97, 650))
    with ThreadPoolExecutor(1) as executor:
        tiled = mapped(grid, side=220, executor=executor)
    whole = mapped(grid)
    assert np.abs(tiled.depth / whole.depth - 1).max() < 0.01
    assert np.abs(tiled.error / whole.error - 1).max() < 0.03


@pytest.mark.parametrize("spacing", [4, 5, 6])
def test_gridding_from_flight_lines_is_allowed_for(spacing):
    found = mapped(gridded_from_lines(rocks(200, (180, 160)), spacing))
    assert miss(found.depth, 200) < 0.1
    assert f"{spacing * CELL:.0f} m apart" in " ".join(found.basement.notes)


def test_rocks_nearer_than_the_cells_resolve_give_an_upper_bound():
    found = mapped(rocks(30))
    assert np.nanmean(found.bound) > 0.95 and np.nanmin(found.depth) > 30
    assert np.nanmin(found.error[found.bound == 1] / found.depth[found.bound == 1]) > 0.45
    assert "upper bounds" in found.cautions and "scattered stations" in found.cautions


def test_a_stated_line_spacing_bounds_the_depth():
    found = mapped(replace(Survey.from_grid(rocks(150)), line_spacing=500.0))
    assert found.bound.all() and found.depth.min() > 250


NOISE = np.random.default_rng(3).standard_normal(X.shape)
SPHERE = 12_500 * (50 - X**2 - Y**2) / (X**2 + Y**2 + 25) ** 2.5


@pytest.mark.parametrize(
    "values", [NOISE, NOISE + 0.5 * X, 2.0 * X - Y, 0 * X], ids=["noise", "sloping", "plane", "flat"]
)
def test_noise_has_no_basement(values):
    found = mapped(Grid(values, CELL, CELL))
    assert np.isnan(found.depth).all() and np.isnan(found.error).all()
    assert "only noise" in found.cautions


@pytest.mark.parametrize(
    "values",
    [SPHERE, SPHERE + 0.3 * NOISE, np.round(SPHERE + 0.05 * X), np.real(600j / (0.8 * X + 0.6 * Y + 3j)) + 0.3 * NOISE],
    ids=["clean", "noisy", "rounded", "dyke"],
)
def test_a_lone_body_is_no_confident_basement(values):
    found = mapped(Grid(values, CELL, CELL))
    assert not (found.error < 0.3 * found.depth).any()


@pytest.mark.parametrize("shape", [(8, 8), (9, 300), (33, 47)])
def test_small_rasters_give_maps_of_their_own_shape(shape):
    found = mapped(rocks(150, shape))
    assert found.depth.shape == shape
    assert not (np.abs(found.depth - 150) > 3 * found.error).any()


def test_heights_turn_depths_below_the_sensor_into_cover_and_elevation():
    grid = rocks(200)
    plain, flown = mapped(grid), mapped(grid, reference=Reference(80, altitude=500))
    assert np.isnan(plain.elevation).all()
    assert flown.depth == pytest.approx(plain.depth - 80, abs=1e-3)
    assert flown.elevation == pytest.approx(500 - plain.depth, abs=1e-3)
    too_high = mapped(grid, reference=Reference(400))
    assert not too_high.depth.any() and "above the ground" in too_high.cautions


def test_an_uneven_sensor_leaves_no_print_on_a_level_basement():
    relief = ndimage.gaussian_filter(NOISE, 6)
    sensor = 1000 + 45 * relief / relief.std()
    grid, surface = rocks(sensor - 750), Survey.from_grid(Grid(sensor, CELL, CELL))
    found = mapped(grid, reference=Reference(sensor_elevation=surface))
    offset_afterwards = sensor - mapped(grid).depth
    assert np.median(np.abs(found.elevation - 750)) < 0.5 * np.median(np.abs(offset_afterwards - 750))
    assert abs(np.median(found.elevation) - 750) < 15
    terrain = Survey.from_grid(Grid(sensor - 60, CELL, CELL))
    draped = mapped(grid, reference=Reference(60, terrain=terrain))
    assert draped.elevation == pytest.approx(found.elevation, abs=0.01)
    assert draped.depth == pytest.approx(found.depth - 60, abs=0.01)


def test_points_agree_with_the_cells():
    found = mapped(rocks(200 + X))
    there = found.basement.at(np.array([10, 150, -3]) * CELL, np.array([20, 77, 5]) * CELL)
    assert there.depth[:2] == pytest.approx(found.depth[[20, 77], [10, 150]], rel=1e-3)
    assert np.isnan(there.depth[2])


def test_it_can_be_cancelled():
    def stop(fraction):
        if fraction > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        mapped(rocks(200), progress=Progress(stop))


def test_contour_levels_are_round_and_not_endless():
    depth = np.linspace(103, 587, 500)
    assert contour_levels(depth).tolist() == list(range(150, 600, 50))
    assert contour_levels(depth, 250).tolist() == [250, 500]
    assert not len(contour_levels(np.full(5, np.nan)))
    with pytest.raises(InputError, match="wider"):
        contour_levels(depth, 0.01)
