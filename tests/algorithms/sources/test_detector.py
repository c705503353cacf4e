"""Known sources come back, and move as physics says when the survey is shifted, turned or rescaled."""

from dataclasses import replace

import numpy as np
import pytest
from fields import across, as_grid, dipoles, masses, mesh, two_dimensional
from scipy import ndimage
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.sources.search import detect

X, Y = mesh()


def found(values, noise=0.5, field=Field.MAGNETIC, seed=0):
    return detect(as_grid(values, X, Y, noise, seed), field)


def block(x, y, width, length, top, bottom, azimuth=0, lean=(0, 0), counts=(8, 12, 5)):
    """Points that fill a box, which shifts by `lean` metres per metre of depth."""
    u, v, w = (a.ravel() for a in np.meshgrid(*[(np.arange(n) + 0.5) / n - 0.5 for n in counts]))
    u, v, w, turn = u * width, v * length, w * (bottom - top), np.radians(azimuth)
    east, north = u * np.cos(turn) + v * np.sin(turn), v * np.cos(turn) - u * np.sin(turn)
    return list(zip(x + east + lean[0] * w, y + north + lean[1] * w, (top + bottom) / 2 + w))


def turn_between(a, b, period=360):
    return abs((a - b + period / 2) % period - period / 2)


@pytest.mark.parametrize("field", [(0, 0), (4, 15), (-35, 20), (90, 0)])
def test_a_sphere_is_found_at_any_inclination_and_remanence(field):
    (source,) = found(dipoles(X, Y, [(6030, 4960, 600)], field, (-50, 110)) + 48_000 + 0.02 * X)
    assert (source.x, source.y, source.depth) == pytest.approx((6030, 4960, 600), abs=6)
    assert (source.shape, round(source.si, 1)) == ("sphere", 3)
    assert source.width is source.strike is source.dip_dir is source.flags is None
    assert 0.9 < source.quality <= 1


def test_gravity_has_an_index_one_lower():
    pipe = [(8500, 6500, z) for z in np.arange(425, 80_000, 50)]
    sources = found(masses(X, Y, [(3000, 3000, 700)]) + masses(X, Y, pipe, peak=-60), field=Field.GRAVITY)
    assert sorted((s.shape, round(s.si), round(s.depth, -2)) for s in sources) == [("pipe", 1, 400), ("sphere", 2, 700)]


def test_a_broad_anomaly_is_found_beside_a_sharp_one():
    sources = found(dipoles(X, Y, [(6000, 5000, 2200)]) + dipoles(X, Y, [(3000, 7000, 250)]))
    assert sorted(s.depth for s in sources) == pytest.approx([250, 2200], rel=0.02)


@pytest.mark.parametrize("seed", range(4))
def test_noise_a_trend_and_the_edge_of_a_hole_are_not_sources(seed):
    values = 0.05 * X - 0.03 * Y + np.where(np.hypot(X - 4000, Y - 6000) < 1500, np.nan, 0)
    assert found(np.where(X + Y < 3000, np.nan, values), noise=5, seed=seed) == []


def test_a_plane_alone_has_no_source():
    assert found((50_000 + 0.01 * X).astype(np.float32), noise=0) == []


@pytest.mark.parametrize("axis", [0, 1])
def test_flight_line_stripes_are_not_sources(axis):
    errors = ndimage.map_coordinates(np.random.default_rng(3).normal(0, 4, 40), [(X, Y)[axis] / 400])
    (source,) = found(dipoles(X, Y, [(6000, 5000, 600)]) + errors)
    assert source.depth == pytest.approx(600, rel=0.02)


def test_neighbours_one_and_a_half_depths_apart_are_two():
    sources = found(dipoles(X, Y, [(5500, 5000, 600)]) + dipoles(X, Y, [(6550, 5000, 800)], moment=(30, 40)))
    assert sorted((round(s.x, -1), round(s.depth, -1)) for s in sources) == [(5500, 600), (6550, 800)]


def test_a_lumpy_body_is_one_source_at_its_centroid():
    lumps = [(5750, 5000, 700), (6200, 5150, 950), (6050, 4750, 800), (6000, 5100, 1050)]
    (source,) = found(dipoles(X, Y, lumps, (-35, 20)))
    assert abs(source.depth - 875) < min(2 * source.depth_err, 45)


def test_a_prism_gets_its_size_and_outline():
    (source,) = found(dipoles(X, Y, block(6000, 5000, 1200, 2200, 400, 1000, azimuth=35), moment=(20, -60)))
    assert (source.width, source.length, source.depth_top, source.depth) == pytest.approx(
        (1200, 2200, 400, 700), rel=0.04
    )
    assert source.azimuth == pytest.approx(35, abs=1)
    assert source.dip_dir is None
    assert np.mean(source.outline, axis=0) == pytest.approx((6000, 5000), abs=10)


@pytest.mark.parametrize(("index", "shape"), [(0, "contact"), (1, "dyke"), (2, "cylinder")])
def test_a_linear_source_is_one_row_of_points(index, shape):
    sources = found(two_dimensional(across(X, Y, 6000, 5000, 62), 450, index))
    assert len(sources) > 8
    assert {(s.line_id, s.shape, s.dip_dir) for s in sources} == {(1, shape, None)}
    assert np.median([s.depth for s in sources]) == pytest.approx(450, rel=0.02)
    assert max(turn_between(s.strike, 62, 180) for s in sources) < 3
    assert max(abs(across(s.x, s.y, 6000, 5000, 62)) for s in sources) < 50


def test_a_thick_dyke_gets_its_width_and_the_depth_of_its_top():
    u = across(X, Y, 6000, 5000, 25)
    sources = found((np.exp(0.7j) * (np.log(u + 450 + 400j) - np.log(u - 450 + 400j))).real * 60)
    assert {(s.line_id, s.shape) for s in sources} == {(1, "dyke")}
    assert np.median([(s.width, s.depth) for s in sources], axis=0) == pytest.approx((900, 400), rel=0.03)


def test_each_dyke_of_a_swarm_is_its_own_source():
    sources = found(sum(two_dimensional(across(X, Y, x, 5000, 10), 300, 1) for x in range(3000, 9001, 1500)))
    assert {round(across(s.x, s.y, 0, 5000, 10) / np.cos(np.radians(10)) / 1500) for s in sources} == {2, 3, 4, 5, 6}
    assert np.median([s.depth for s in sources]) == pytest.approx(300, rel=0.05)


def test_the_ends_of_a_dyke_are_not_sources_of_their_own():
    sources = found(dipoles(X, Y, block(6000, 5000, 1, 6000, 300, 4300, 60, counts=(1, 50, 32)), (60, 0), (20, 100)))
    assert {s.line_id for s in sources} == {1}


@pytest.mark.parametrize(("azimuth", "moment"), [(17, (-60, 130)), (215, (50, -60)), (100, (10, 20))])
def test_a_dyke_stops_at_its_ends(azimuth, moment):
    x, y = mesh(150, 150)
    dyke = block(7500, 7500, 1, 5200, 400, 12_400, azimuth, counts=(1, 30, 70))
    sources = detect(as_grid(dipoles(x, y, dyke, (68, 0), moment), x, y, 0.7), Field.MAGNETIC)
    assert sources and max(np.hypot(s.x - 7500, s.y - 7500) for s in sources) < 3000
    assert np.median([s.depth for s in sources]) == pytest.approx(400, rel=0.1)


@pytest.mark.parametrize("index", [0, 1, 2])
def test_a_plug_on_a_linear_source_is_a_source_of_its_own(index):
    plug = dipoles(X, Y, [(6100, 5000, 450)], (60, 0), peak=90)
    sources = found(two_dimensional(across(X, Y, 6000, 5000, 25), 400, index) + plug)
    (compact,) = [s for s in sources if s.line_id is None]
    assert (compact.x, compact.y, compact.depth) == pytest.approx((6100, 5000, 450), abs=45)


def test_a_ring_dyke_is_followed_all_the_way_round():
    sources = found(two_dimensional(np.hypot(X - 6000, Y - 5000) - 3500, 300, 1))
    assert {s.line_id for s in sources} == {1}
    bearings = np.sort([np.degrees(np.arctan2(s.x - 6000, s.y - 5000)) for s in sources])
    assert np.diff(bearings, append=bearings[0] + 360).max() < 25
    assert [np.hypot(s.x - 6000, s.y - 5000) for s in sources] == pytest.approx([3500] * len(sources), abs=30)


@pytest.mark.parametrize("field", [(4, 0), (68, -10)])
@pytest.mark.parametrize("towards", [None, 0, 120])
def test_a_short_sheet_dips_only_if_it_does(field, towards):
    lean = (0, 0) if towards is None else (np.sin(np.radians(towards)), np.cos(np.radians(towards)))
    sheet = block(6000, 5000, 1, 800, 500, 1300, (towards or 0) + 90, lean, counts=(1, 6, 10))
    (source,) = found(dipoles(X, Y, sheet, field, (35, 60)), noise=0.2)
    assert source.dip_dir is None if towards is None else turn_between(source.dip_dir, towards) < 20


@pytest.mark.parametrize("phase", [10, 100])
@pytest.mark.parametrize(("shift", "expected"), [(0, None), (1500, 120), (-1500, 300)])
def test_a_long_sheet_dips_only_if_it_does(phase, shift, expected):
    u = across(X, Y, 6000, 5000, 30)
    values = (np.exp(1j * np.radians(phase)) * (1 / (u + 400j) - 1 / (u - shift + 1900j))).real * 40_000
    dips = {s.dip_dir and round(s.dip_dir / 30) * 30 for s in found(values) if s.line_id == 1}
    assert dips == {expected}


def test_errors_are_honest_in_noise():
    misses = []
    for seed in range(24):
        (source,) = found(dipoles(X, Y, [(6000, 5000, 600)], moment=(seed * 7, seed * 50)), noise=6, seed=seed)
        misses.append((source.depth - 600) / source.depth_err)
    assert 0.5 < np.sqrt(np.mean(np.square(misses))) < 1.4


class TestSymmetries:
    values = as_grid(dipoles(X, Y, [(3520, 6480, 500)]) + dipoles(X, Y, [(8010, 3330, 800)], peak=60), X, Y, 1).values

    def places(self, grid):
        return np.array(
            [(s.x, s.y, s.depth, s.amplitude) for s in sorted(detect(grid, Field.MAGNETIC), key=lambda s: s.depth)]
        )

    @pytest.fixture
    def grid(self):
        return Grid(self.values, 100, 100)

    def test_shifting(self, grid):
        moved = self.places(replace(grid, values=self.values[7:, 11:]))
        assert moved == pytest.approx(self.places(grid) - [1100, 700, 0, 0], abs=3)

    def test_turning(self, grid):
        x, y, depth, amplitude = self.places(grid).T
        turned = self.places(replace(grid, values=np.rot90(self.values)))
        assert turned == pytest.approx(np.c_[y, X.max() - x, depth, amplitude], abs=3)

    def test_rescaling_length_and_field(self, grid):
        scaled = self.places(Grid(self.values * -1e-9, 2.5, 2.5))
        assert scaled == pytest.approx(self.places(grid) * [0.025, 0.025, 0.025, 1e-9], rel=1e-4)

    def test_oblong_cells(self, grid):
        assert self.places(Grid(self.values[::2], 100, 200))[:, :3] == pytest.approx(self.places(grid)[:, :3], abs=10)


def test_a_source_cut_by_the_border_is_flagged_and_ranks_lower():
    whole, cut = found(dipoles(X, Y, [(6000, 5000, 600)]) + dipoles(X, Y, [(150, 3000, 600)]))
    assert (whole.flags, cut.flags) == (None, "border")
    assert cut.depth == pytest.approx(600, rel=0.05)
