"""Surveys that are not a level sheet of the field, and what a source's strength says."""

import numpy as np
import pytest
from fields import across, as_grid, direction, mesh, two_dimensional
from scipy.interpolate import CubicSpline
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.results.reference import Reference
from wavelet_sources.algorithms.sources.search import Settings, find_sources
from wavelet_sources.algorithms.transform.flights import flights_of
from wavelet_sources.algorithms.transform.gradiometer import Measured

X, Y = mesh()


def dipole(up=0.0, moment=(60, 10), size=2e8):
    """In nT, of a moment in A·m² at (6000, 5000), 600 m below the level 0, under a main field at 60° and 10°."""
    f, m = direction(60, 10), direction(*moment)
    offset = np.stack(np.broadcast_arrays(X - 6000, Y - 5000, -600.0 - up), axis=-1)
    r = np.linalg.norm(offset, axis=-1)
    return 100 * size * (3 * (offset @ f) * (offset @ m) / r**5 - (f @ m) / r**3)


def found(values, noise, **settings):
    return find_sources(Survey.from_grid(as_grid(values, X, Y, noise)), Settings(**settings)).sources


def test_a_remanent_body_gets_its_moment_and_direction():
    (source,) = found(dipole(moment=(-30, 150)), 0.3, inclination=60, declination=10)
    assert source.moment == pytest.approx(2e8, rel=0.03) and source.mass is None
    assert (source.mag_inc, source.mag_dec) == pytest.approx((-30, 150), abs=2)


def test_without_the_main_field_there_is_no_direction():
    (source,) = found(dipole(), 0.3)
    assert source.mag_inc is source.mag_dec is None


@pytest.mark.parametrize("unit", [1, 0.1])
def test_a_cave_has_a_negative_mass_in_any_unit(unit):
    milligal = 6.674e-11 * -3e10 * 500 / ((X - 6000) ** 2 + (Y - 5000) ** 2 + 500**2) ** 1.5 * 1e5
    (source,) = found(milligal / unit, 0.002 / unit, field=Field.GRAVITY, unit=unit)
    assert source.mass == pytest.approx(-3e10, rel=0.03) and source.moment is None


@pytest.mark.parametrize(
    ("values", "noise", "settings"),
    [
        (dipole(-0.5) - dipole(0.5), 0.002, {"measured": Measured.DERIVATIVE}),
        (dipole() - dipole(200), 0.2, {"measured": Measured.DIFFERENCE, "sensor_spacing": 200}),
    ],
)
def test_a_gradiometer_gives_the_depth_and_index_of_the_body(values, noise, settings):
    (source,) = found(values, noise, **settings)
    assert (source.shape, source.depth) == ("sphere", pytest.approx(600, rel=0.02))


def test_an_uneven_sensor_is_part_of_the_geometry():
    def sensor(x, y):
        return 1000 + 250 * np.sin((x - 6000) / 900) * np.cos((y - 5000) / 1400)

    values = dipole(sensor(X, Y) - 1000)
    (source,) = found(values, 0.3, reference=Reference(sensor_elevation=sensor))
    assert (source.x, source.y, source.elevation) == pytest.approx((6000, 5000, 400), abs=6)
    level = found(values, 0.3)[0]
    assert np.hypot(level.x - 6000, level.depth - 600) > 40


def flown(values, spacing):
    """Read on every so many rows, and gridded by cubic splines."""
    rows = np.arange(len(values))
    return CubicSpline(rows[::spacing], values[::spacing])(rows)


def rough_ground(rows, cols):
    x, y = mesh(rows, cols)
    spectrum = np.fft.rfft2(np.random.default_rng(2).standard_normal(x.shape))
    k = 2 * np.pi * np.hypot(np.fft.fftfreq(rows)[:, None], np.fft.rfftfreq(cols))
    return x, y, 10 * np.fft.irfft2(spectrum * np.exp(-1.5 * k), x.shape)


def test_each_block_of_a_compilation_has_its_own_line_spacing():
    values = rough_ground(257, 256)[2]
    flights = flights_of(Grid(np.hstack([flown(values, 4)[:, :128], flown(values, 8)[:, 128:]]), 1, 1), (0, 0))
    spacing, heading = flights.at(np.array([60, 200]), np.array([100, 100]))
    assert spacing.tolist() == [4, 8] and heading == pytest.approx(np.pi / 2, abs=0.02)
    assert not flights_of(Grid(values, 1, 1), (0, 0)).spacing.any()


def test_a_dyke_that_the_flight_lines_cannot_resolve_is_an_upper_bound():
    x, y, ground = rough_ground(161, 160)
    values = flown(ground + two_dimensional(across(x, y, 8000, 8000, 65), 200, 1, peak=300), 5)
    line = find_sources(Survey.from_grid(as_grid(values, x, y)), Settings()).lineaments[0]
    assert line.strike == pytest.approx(65, abs=3) and "shallow" in line.flags
    assert line.depth_top == pytest.approx(200, rel=0.3)
