import numpy as np
import pytest
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.grid.window import Window
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.results.reference import Reference
from wavelet_sources.algorithms.results.source import Source

PLACE = Georeference((0, 10, 0, 600, 0, -10))
X, Y = PLACE.to_map(*np.indices((60, 90))[::-1])
SLOPE = Survey.from_array(1000 + 0.1 * X + 0.2 * Y, PLACE)
FLAT = Survey.from_array(900 + 0 * X, PLACE)


def source(x=123.0, y=456.0):
    return Source(x, y, 400, 10, 3, "sphere", 1, 1, 1, depth_top=350)


@pytest.mark.parametrize(
    ("reference", "x", "depth", "elevation", "flags"),
    [
        (Reference(sensor_elevation=SLOPE), 123, 400, 703.5, None),
        (Reference(80, sensor_elevation=SLOPE), 123, 320, 703.5, None),
        (Reference(80, terrain=FLAT, sensor_elevation=SLOPE), 123, 196.5, 703.5, None),
        (Reference(80, terrain=SLOPE), 123, 320, 783.5, None),
        (Reference(80, terrain=FLAT, sensor_elevation=SLOPE), -20, 320, None, "noterrain"),
        (Reference(altitude=1400, terrain=FLAT), 123, -100, 1000, "airborne"),
        (Reference(altitude=-2000), 123, 400, -2400, None),
    ],
)
def test_depth_and_elevation(reference, x, depth, elevation, flags):
    (found,) = reference.applied_to([source(x)])
    assert (found.depth, found.depth_top, found.elevation) == pytest.approx((depth, depth - 50, elevation))
    assert found.flags == flags
    assert reference.applied_to([]) == []


def test_the_sensor_on_a_cropped_and_reduced_survey_is_the_mean_of_each_block():
    rough = Survey.from_array(np.random.default_rng(0).normal(1000, 30, X.shape), PLACE)
    part = Window(4, 53, 10, 80)
    for step in (1, 7):
        expected = rough.crop(part).reduced(step).grid().values
        assert Reference(50, terrain=rough).sensor_on(FLAT.crop(part).reduced(step)) == pytest.approx(expected + 50)


def test_gaps_in_the_sensors_surface_are_bridged_for_the_geometry_but_give_no_elevation():
    holed = Survey.from_array(np.where(np.hypot(X - 400, Y - 300) < 50, np.nan, 1000 + 0.1 * X + 0.2 * Y), PLACE)
    reference = Reference(sensor_elevation=holed)
    assert reference.sensor_on(FLAT) == pytest.approx(SLOPE.grid().values, abs=1)
    assert reference.applied(source(400, 300)).elevation is None


@pytest.mark.parametrize("reference", [Reference(80), Reference(0, 1300, SLOPE), Reference(sensor_elevation=FLAT)])
def test_a_level_sensor_has_no_surface(reference):
    assert reference.sensor_on(FLAT) is None


@pytest.mark.parametrize("given", [(np.nan,), (np.inf,), (-1,), (0, np.nan), (0, -np.inf), (0, 1300, None, SLOPE)])
def test_impossible_heights_are_refused(given):
    with pytest.raises(InputError):
        Reference(*given)


def test_elevations_of_another_place_are_refused():
    Reference(sensor_elevation=SLOPE).check_covers(FLAT)
    with pytest.raises(InputError, match="no values over the survey"):
        Reference(sensor_elevation=SLOPE).check_covers(Survey.from_array(X, PLACE.regridded(500, 0)))
