"""The standard maps against closed forms."""

import numpy as np
import pytest
from fields import as_grid, direction, mesh
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.progress import Progress
from wavelet_sources.algorithms.transform.standard import MapKind, StandardMap

X, Y = mesh(130, 110, 100.0, 80.0)
POINTS = [(3000, 3000, 450), (7500, 4500, 650), (5000, 7600, 550)]


def anomaly(main=(55, -15), east=0.0, north=0.0, up=0.0, x=X, y=Y, points=POINTS):
    f, total = direction(*main), 0
    for x0, y0, depth in points:
        offset = np.stack([x + east - x0, y + north - y0, np.full(x.shape, -depth - up)], axis=-1)
        r = np.linalg.norm(offset, axis=-1)
        total = total + 100 * depth**3 * (3 * (offset @ f) ** 2 / r**5 - 1 / r**3)
    return total


def made(survey, kind, side=1100, **settings):
    result = np.zeros(survey.shape)
    for window, values in StandardMap.of(survey, kind, **settings).tiles(side=side):
        result[window.slices] = values
    return result


def surveyed(values, noise=0.0, x=X, y=Y):
    return Survey.from_grid(as_grid(values, x, y, noise))


def error(result, true):
    return np.nanstd((result - true)[10:-10, 10:-10]) / np.nanstd(true[10:-10, 10:-10])


DOWN = anomaly(up=-0.5) - anomaly(up=0.5)
ACROSS = np.hypot(anomaly(east=0.5) - anomaly(east=-0.5), anomaly(north=0.5) - anomaly(north=-0.5))
TRUE = {
    MapKind.VERTICAL_DERIVATIVE: DOWN,
    MapKind.TOTAL_GRADIENT: np.hypot(DOWN, ACROSS),
    MapKind.HORIZONTAL_GRADIENT: ACROSS,
    MapKind.TILT: np.where(np.hypot(DOWN, ACROSS) > 0.01, np.degrees(np.arctan2(DOWN, ACROSS)), np.nan),
    MapKind.UPWARD: anomaly(up=400),
    MapKind.POLE: anomaly((90, 0)),
}


@pytest.mark.parametrize("kind", MapKind)
@pytest.mark.parametrize("unit", [1, 1e-9])
def test_each_map_of_a_total_field_with_a_hole(kind, unit):
    values = np.where(np.hypot(X - 9000, Y - 8500) < 500, np.nan, anomaly() + 48000)
    result = made(surveyed(values * unit), kind, height=400, inclination=55, declination=-15)
    assert (np.isnan(result) == np.isnan(values)).all()
    assert error(result / (1 if kind is MapKind.TILT else unit), TRUE[kind]) < (0.05 if kind is MapKind.POLE else 0.02)


def test_a_regional_slope_is_a_horizontal_gradient_and_survives_continuation():
    plane = 500 + 0.03 * X - 0.04 * Y
    np.testing.assert_allclose(made(surveyed(plane), MapKind.HORIZONTAL_GRADIENT), 0.05, rtol=1e-3)
    np.testing.assert_allclose(made(surveyed(plane), MapKind.VERTICAL_DERIVATIVE), 0, atol=1e-6)
    np.testing.assert_allclose(made(surveyed(plane), MapKind.UPWARD, height=900), plane, atol=1e-2)
    np.testing.assert_allclose(made(surveyed(plane), MapKind.POLE, inclination=0, declination=0), plane, atol=1e-2)


@pytest.mark.parametrize("main", [(0, 0), (3, 40), (-8, -100), (18, 10)])
@pytest.mark.parametrize("noise", [0, 2])
def test_reduction_near_the_equator_leaves_no_stripes(main, noise):
    result = made(surveyed(anomaly(main), noise), MapKind.POLE, inclination=main[0], declination=main[1])
    wrong = result - TRUE[MapKind.POLE]
    assert error(result, TRUE[MapKind.POLE]) < 0.2
    assert np.abs(wrong - np.median(wrong))[10:-10, 10:-10].max() < 0.13 * TRUE[MapKind.POLE].max()


def test_reduction_does_not_amplify_pure_noise():
    assert made(surveyed(0 * X, 1), MapKind.POLE, inclination=2, declination=0).std() < 1


def test_at_the_pole_nothing_changes():
    survey = surveyed(anomaly((-90, 0)), 3)
    result = made(survey, MapKind.POLE, inclination=-90, declination=0)
    np.testing.assert_allclose(result, survey.grid().values, atol=1e-3)


def test_the_declination_is_from_the_maps_north_on_a_rotated_grid():
    cos, sin = 100 * np.cos(0.6), 100 * np.sin(0.6)
    place = Georeference((4000, cos, -sin, -2500, sin, cos))
    x, y = place.to_map(*np.meshgrid(np.arange(120), np.arange(120)))
    survey = Survey.from_array(anomaly((30, 20), x=x, y=y), place)
    assert error(made(survey, MapKind.POLE, inclination=30, declination=20), anomaly((90, 0), x=x, y=y)) < 0.08


@pytest.mark.parametrize(("kind", "most"), [(MapKind.VERTICAL_DERIVATIVE, 0.01), (MapKind.POLE, 0.2)])
def test_tiles_give_the_same_map(kind, most):
    x, y = mesh(420, 400)
    places = np.random.default_rng(0).uniform((3000, 3000, 350), (37000, 39000, 900), (14, 3))
    given = {"x": x, "y": y, "points": places}
    survey = surveyed(anomaly((5, 10), **given), 0.5, x, y)
    whole, tiled = (made(survey, kind, side, inclination=5, declination=10) for side in (1100, 220))
    assert error(tiled, whole) < most
    steps = np.sqrt(np.mean(np.diff(tiled - whole, axis=0) ** 2, axis=1))
    assert steps[209] < 0.1, "the seam must stay far below the noise"


@pytest.mark.parametrize(
    ("kind", "settings", "cause"),
    [
        (MapKind.UPWARD, {}, "height"),
        (MapKind.UPWARD, {"height": np.nan}, "height"),
        (MapKind.POLE, {"declination": 3}, "inclination"),
        (MapKind.POLE, {"inclination": 120}, "inclination"),
        (MapKind.POLE, {"inclination": 20, "declination": np.inf}, "declination"),
    ],
)
def test_a_missing_setting_is_named(kind, settings, cause):
    with pytest.raises(InputError, match=cause):
        StandardMap.of(surveyed(anomaly()), kind, **settings)


def test_an_assumed_declination_is_warned_of():
    said = []
    StandardMap.of(surveyed(anomaly()), MapKind.POLE, inclination=55, progress=Progress(warn=said.append))
    assert "declination" in said[0]
