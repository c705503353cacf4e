import numpy as np
import pytest
from fields import two_dimensional
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.profiles.analysis import ProfileSettings, analyse_profile
from wavelet_sources.algorithms.profiles.profile import Profile
from wavelet_sources.algorithms.profiles.tables.lines import distance_along
from wavelet_sources.algorithms.profiles.tables.traverse import traverse_profile
from wavelet_sources.algorithms.progress import Progress
from wavelet_sources.algorithms.transform.wavelets import Wavelet

EVEN = np.arange(400) * 5.0


def picks_of(distance, values, noise=0.2, **settings):
    values = values + noise * np.random.default_rng(1).standard_normal(len(values))
    return analyse_profile(traverse_profile(distance, values), ProfileSettings(**settings)).picks


def test_transform_equals_the_integral():
    values = np.exp(-(((EVEN - 900) / 60) ** 2))
    u = (EVEN - 950) / 40
    wavelet = -2 / np.pi * (1 + 1j * u) ** 3 / (1 + u**2) ** 3
    coefficient = Profile(values, 5.0).spectrum.transform(Wavelet.POISSON_HARDY, 40)[190]
    assert coefficient == pytest.approx(np.sum(values * wavelet.conj()) * 5 / 40, rel=1e-4)


@pytest.mark.parametrize("wavelet", Wavelet)
@pytest.mark.parametrize(("index", "shape"), [(0, "contact"), (1, "dyke"), (2, "cylinder")])
def test_each_wavelet_finds_each_shape(wavelet, index, shape):
    (pick,) = picks_of(EVEN, two_dimensional(EVEN - 1003, 40, index) + 50_000 + 0.05 * EVEN, 0.02, wavelet=wavelet)
    assert (pick.distance, pick.source.depth) == pytest.approx((1003, 40), abs=0.8)
    assert (pick.source.si, pick.source.shape) == (pytest.approx(index, abs=0.05), shape)
    assert pick.decay.slope == pytest.approx(-(index + wavelet.order + 1), abs=0.05)
    np.testing.assert_allclose(pick.decay.observed, pick.decay.fitted, rtol=0.15)


def test_amplitude_and_apparent_width_of_a_cylinder():
    (pick,) = picks_of(EVEN, two_dimensional(EVEN - 1000, 60, 2, phase=0, peak=80), 0.01)
    assert pick.source.amplitude == pytest.approx(80, rel=0.02)
    assert pick.source.width == pytest.approx(2 * 60 * np.tan(np.pi / 8), rel=0.02)


def test_uneven_unsorted_repeated_and_gappy_stations():
    distance = np.random.default_rng(0).uniform(-500, 2500, 600)
    distance = np.r_[distance, distance[:100], distance[100:200] + 0.01]
    distance = distance[(distance < 900) | (distance > 1200)]
    values = two_dimensional(distance - 300, 50, 2) + two_dimensional(distance - 1800, 70, 1)
    values[::50] = np.nan
    found = sorted((pick.distance, pick.source.depth) for pick in picks_of(distance, values))
    np.testing.assert_allclose(found, [(300, 50), (1800, 70)], atol=3)
    profile = traverse_profile(distance, values)
    assert np.isnan(profile.values[profile.around(1050, 120)]).all()


def test_neighbours_three_depths_apart():
    values = two_dimensional(EVEN - 900, 40, 2) + two_dimensional(EVEN - 1030, 45, 1, phase=100)
    found = sorted((pick.distance, pick.source.depth) for pick in picks_of(EVEN, values))
    np.testing.assert_allclose(found, [(900, 40), (1030, 45)], atol=2)


def test_a_wide_body_with_sloping_flanks_is_found_near_its_centre_of_mass():
    layers = [(depth, 300 + 2 * depth) for depth in range(20, 161, 10)]
    values = -sum(np.arctan((EVEN - 1000 + half) / z) - np.arctan((EVEN - 1000 - half) / z) for z, half in layers)
    best = picks_of(EVEN, values, 0.01, field=Field.GRAVITY)[0]
    assert (best.source.shape, best.distance) == ("sheet", pytest.approx(1000, abs=10))
    assert (
        abs(best.source.depth - np.average(*np.transpose(layers)[:1], weights=np.transpose(layers)[1]))
        < 2 * best.source.depth_err
    )
    assert best.source.width == pytest.approx(960, rel=0.15)


def test_two_errors_cover_the_depth_without_being_idle():
    random, misses = np.random.default_rng(2), []
    for _ in range(20):
        values = two_dimensional(EVEN - 1000, 40, 1, random.uniform(0, 360)) + random.standard_normal(400)
        source = picks_of(EVEN, values, 0)[0].source
        misses.append(abs(source.depth - 40) / source.depth_err)
    assert np.mean(np.less(misses, 2)) >= 0.8
    assert np.median(misses) > 0.3


@pytest.mark.parametrize("noise", [0, 3])
def test_a_trend_has_no_source(noise):
    assert picks_of(EVEN, 0.01 * EVEN, noise) == []


@pytest.mark.parametrize(
    ("distance", "values", "cause"),
    [
        (EVEN[:10], EVEN[:10], "10 stations"),
        (0 * EVEN, EVEN, "1 stations"),
        (EVEN, 0 * EVEN + 7, "constant"),
        (np.r_[EVEN, 1e9], np.r_[EVEN, 1], "limit of 50000"),
    ],
)
def test_an_unusable_traverse_says_why(distance, values, cause):
    with pytest.raises(InputError, match=cause):
        traverse_profile(distance, values)


def test_distance_is_measured_from_the_first_station_and_a_bend_is_reported():
    order, warnings = np.r_[399, :399], []
    np.testing.assert_allclose(distance_along(np.outer(EVEN, (0.6, -0.8))[order]), 1995 - EVEN[order], atol=1e-6)
    distance_along(np.c_[EVEN, np.abs(EVEN - 1000)], Progress(warn=warnings.append))
    assert "off a straight line" in warnings[0]
