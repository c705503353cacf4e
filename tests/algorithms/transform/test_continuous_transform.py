import numpy as np
import pytest
from fields import as_grid, dipoles, masses, mesh
from scipy.signal import hilbert
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.transform.continuous import Component, MapWavelet, Transform
from wavelet_sources.algorithms.transform.maxima import Maxima
from wavelet_sources.algorithms.transform.scales import parse_scales
from wavelet_sources.algorithms.transform.separable import separable_transform
from wavelet_sources.algorithms.transform.wavelets import Wavelet

X, Y = mesh(150, 131, 100.0, 80.0)
BUMP = np.exp(-((X - 6400) ** 2 + (Y - 6000) ** 2) / 300**2) * (1 + (X - 6400) / 400)
SURVEY = Survey.from_grid(as_grid(BUMP, X, Y))
POINTS = [(75, 64), (72, 66), (80, 60), (77, 70)]


def maps(survey, *settings, **options):
    transform = Transform.of(survey, *settings)
    bands = np.full((len(transform.scales), *survey.shape), np.inf)
    for tile in transform.tiles(**options):
        assert np.isinf(bands[tile.band][tile.window.slices]).all()
        bands[tile.band][tile.window.slices] = tile.values
    return bands


def poisson_kernels(order, x, y, a):
    """The z, x and y wavelets: derivatives of the continuation kernel a / 2π(r² + a²)^(3/2), with z downward."""
    s = x**2 + y**2 + a**2
    vertical = [3 * a**2 / s**2.5 - 1 / s**1.5, 15 * a**3 / s**3.5 - 9 * a / s**2.5]
    vertical.append(105 * a**4 / s**4.5 - 90 * a**2 / s**3.5 + 9 / s**2.5)
    radial = [-3 * a / s**2.5, 3 / s**2.5 - 15 * a**2 / s**3.5, 45 * a / s**3.5 - 105 * a**3 / s**4.5]
    return [a**order / (2 * np.pi) * k for k in (vertical[order - 1], x * radial[order - 1], y * radial[order - 1])]


def poisson_hardy(x):
    return 2 / np.pi * (-(1 - 3 * x**2) + 1j * (x**3 - 3 * x)) / (1 + x**2) ** 3


def farshad_sailhac(x):
    u = np.arange(-20_000, 20_000) * 0.02
    analytic = hilbert((4 - 2 * u**2) / (u**2 + 4) ** 2.5 - (1 - 2 * u**2) / (u**2 + 1) ** 2.5)
    return np.interp(x, u, analytic)


@pytest.mark.parametrize("order", [1, 2, 3])
def test_poisson_wavelets_match_direct_convolution(order):
    found = [maps(SURVEY, [450], MapWavelet(order - 1), component)[0] for component in Component]
    for point in POINTS:
        z, x, y = ((BUMP * k).sum() * 8000 for k in poisson_kernels(order, X[point] - X, Y[point] - Y, 450.0))
        expected = np.hypot(z, np.hypot(x, y)), np.degrees(np.arctan2(np.hypot(x, y), z)), z, np.hypot(x, y)
        for values, value in zip(found, expected):
            assert values[point] == pytest.approx(value, abs=0.003 * np.abs(values).max())


@pytest.mark.parametrize("name, wavelet", [("POISSON_HARDY", poisson_hardy), ("FARSHAD_SAILHAC", farshad_sailhac)])
def test_separable_wavelets_match_direct_convolution(name, wavelet):
    real, imaginary = (maps(SURVEY, [450], MapWavelet[name], c)[0] for c in (Component.REAL, Component.IMAGINARY))
    (whole,) = separable_transform(SURVEY.grid(), Wavelet[name], [450])
    for point in POINTS:
        kernel = wavelet((X - X[point]) / 450) * wavelet((Y - Y[point]) / 450)
        expected = pytest.approx((BUMP * kernel.conj()).sum() * 8000 / 450, abs=0.003 * float(np.abs(whole).max()))
        assert real[point] + 1j * imaginary[point] == expected
        assert whole[point] == expected


@pytest.mark.parametrize("wavelet", [MapWavelet.POISSON_2, MapWavelet.POISSON_HARDY])
@pytest.mark.parametrize("unit, power", [(1, 0.9), (1e-15, 3)])
def test_normalisation_divides_by_a_power_of_the_scale_in_any_unit(wavelet, unit, power):
    scaled = maps(Survey.from_grid(as_grid(BUMP * unit, X, Y)), [800], wavelet, Component.MODULUS, power)
    plain = maps(SURVEY, [800], wavelet)
    np.testing.assert_allclose(scaled * 800.0**power / unit, plain, atol=1e-4 * plain.max())


@pytest.mark.parametrize("side", [1000, 60])
def test_a_plane_gives_its_slope_at_order_one_and_nothing_at_order_two(side):
    survey = Survey.from_grid(as_grid(50_000 + 0.03 * X - 0.04 * Y, X, Y))
    np.testing.assert_allclose(maps(survey, [400], side=side), 400 * 0.05, rtol=1e-4)
    assert maps(survey, [400], MapWavelet.POISSON_2, side=side).max() < 1e-3


@pytest.mark.parametrize("wavelet", [MapWavelet.POISSON_1, MapWavelet.POISSON_3, MapWavelet.FARSHAD_SAILHAC])
def test_tiles_agree_with_the_whole_and_keep_the_holes(wavelet):
    x, y = mesh(401, 455)
    bodies = np.random.default_rng(0).uniform((5000, 5000, 300), (40_000, 35_000, 600), (40, 3))
    values = dipoles(x, y, bodies) + masses(x, y, [(20_000, 25_000, 5000)], 300) + 50_000 + 0.002 * x
    values[10:40, 20:45] = np.nan
    survey = Survey.from_grid(as_grid(values, x, y, 0.2))
    whole, tiled = (maps(survey, [200, 900, 3500], wavelet, side=side) for side in (1000, 150))
    for one, other in zip(whole, tiled):
        assert (np.isnan(other) == np.isnan(values)).all()
        assert np.abs(one - other)[80:-80, 80:-80].max() < 0.01 * np.nanmax(one)


def test_a_maximum_on_a_tile_border_is_found_once():
    x, y = mesh(300, 300)
    bodies = [(14_930, 7020, 400), (8000, 14_980, 400), (21_040, 22_000, 400)]
    found = Maxima(0.2)
    for tile in Transform.of(Survey.from_grid(as_grid(masses(x, y, bodies), x, y)), [300]).tiles(maxima=True, side=150):
        found.add(tile.maxima)
    np.testing.assert_allclose(sorted(map(tuple, found.points[:, :2] * 100)), [b[:2] for b in sorted(bodies)], atol=10)


@pytest.mark.parametrize("side", [1000, 150])
def test_a_continent_in_degrees_has_the_right_ground_scale_at_every_latitude(side):
    lon, lat = np.meshgrid(np.arange(300) * 0.1, 10 + np.arange(600) * 0.1)
    values = 0
    for middle in (18, 40, 62):
        east, north = (lon - 15) * 111_300 * np.cos(np.radians(lat)), (lat - middle) * 111_000
        values = values + masses(east, north, [(0, 0, 40_000)])
    survey = Survey.from_array(values, Georeference((-0.05, 0.1, 0, 9.95, 0, 0.1), None))
    scales = np.array([30_000, 90_000])
    found = maps(survey, scales, MapWavelet.POISSON_1, Component.REAL, side=side)[:, [80, 300, 520], 150]
    expected = 200 * scales * 40_000**2 / (40_000.0 + scales) ** 3
    np.testing.assert_allclose(found, np.tile(expected[:, None], 3), rtol=0.02)


def test_scales_are_read_from_lists_and_series():
    assert parse_scales(" 50; 75 [100, 200 : 800 : 3]") == pytest.approx([50, 75, 100, 200, 400, 800])
    assert parse_scales(" ") is None


@pytest.mark.parametrize(
    "text, message",
    [
        ("2 km", "“km” is not a scale"),
        ("-200", "not a scale"),
        ("nan", "not a scale"),
        ("100:200", "not a scale"),
        ("100:900:1e12", "limit is 64"),
        (" ".join(str(100 + n) for n in range(65)), "limit is 64"),
        ("4", "50 m .half a cell"),
        ("1e6", "13100 m"),
    ],
)
def test_bad_scales_are_refused_with_the_limit(text, message):
    with pytest.raises(InputError, match=message):
        Transform.of(SURVEY, parse_scales(text))


def test_an_output_past_the_limit_is_refused_before_anything_is_read():
    with pytest.raises(InputError, match="limit is 20 GB"):
        Transform.of(Survey(None, (20_000, 20_000), SURVEY.georeference), parse_scales("100:9000:30"))
