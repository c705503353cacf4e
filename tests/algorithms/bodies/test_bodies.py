from dataclasses import replace

import numpy as np
import pytest
from fields import across, dipoles, direction, masses, mesh, scaled, two_dimensional
from wavelet_sources.algorithms.bodies.body import magnetic_weights, turned
from wavelet_sources.algorithms.bodies.line import Line
from wavelet_sources.algorithms.bodies.lumps import Lumps
from wavelet_sources.algorithms.bodies.plug import Plug
from wavelet_sources.algorithms.bodies.point import Ideal, Point
from wavelet_sources.algorithms.bodies.prism import Prism
from wavelet_sources.algorithms.bodies.slab import Slab
from wavelet_sources.algorithms.field import Field

X, Y = mesh(30, 34)
FIELD, MOMENT = (4, 10), (-40, 70)
MIXED = (0.3, -0.5, 0.7, 0.4, -0.6)


def weights(azimuth=0):
    field, moment = (direction(i, d - azimuth) * [1, 1, -1] for i, d in (FIELD, MOMENT))
    return tuple(magnetic_weights(field, moment))


def filling(prism, count=18):
    """Centres of equal blocks that fill a prism."""
    u, v, w = np.meshgrid(*[(np.arange(count) + 0.5) / count - 0.5] * 3)
    east, north = turned(u.ravel() * prism.width, v.ravel() * prism.length, -prism.azimuth)
    return list(zip(prism.x + east, prism.y + north, prism.depth + w.ravel() * prism.thickness))


def test_a_sphere_is_a_dipole_or_a_point_mass():
    magnetic = Point(Field.MAGNETIC, 1500, 1400, 500, weights(), 3).anomaly(X, Y)
    np.testing.assert_allclose(scaled(magnetic, 100), dipoles(X, Y, [(1500, 1400, 500)], FIELD, MOMENT), atol=1e-9)
    gravity = Point(Field.GRAVITY, 1500, 1400, 500, (1,), 2).anomaly(X, Y)
    np.testing.assert_allclose(scaled(gravity, 100), masses(X, Y, [(1500, 1400, 500)]))


def test_a_pipe_is_a_column_of_dipoles():
    column = [(1500, 1400, z) for z in np.arange(510, 60_000, 20)]
    pipe = Point(Field.MAGNETIC, 1500, 1400, 500, weights(), 2).anomaly(X, Y)
    np.testing.assert_allclose(scaled(pipe, 100), dipoles(X, Y, column, FIELD, MOMENT), atol=0.05)


def test_any_index_gives_a_harmonic_field():
    body, h = Point(Field.MAGNETIC, 1500, 1400, 500, MIXED, 1.6), 1.0
    vertical = sum(replace(body, top=500 + s).anomaly(X, Y) for s in (-h, h)) - 2 * body.anomaly(X, Y)
    around = sum(body.anomaly(X + a, Y + b) for a, b in ((h, 0), (-h, 0), (0, h), (0, -h))) - 4 * body.anomaly(X, Y)
    assert np.abs(vertical + around).max() < 1e-3 * np.abs(vertical).max()


def test_a_prism_is_the_sum_of_its_parts():
    prism = Prism(Field.MAGNETIC, 1500, 1400, 400, weights(30), 500, 600, 1100, np.radians(30))
    np.testing.assert_allclose(scaled(prism.anomaly(X, Y), 100), dipoles(X, Y, filling(prism), FIELD, MOMENT), atol=0.3)
    dense = replace(prism, field=Field.GRAVITY, weights=(1,))
    np.testing.assert_allclose(scaled(dense.anomaly(X, Y), 100), masses(X, Y, filling(prism)), atol=0.1)


@pytest.mark.parametrize("tilt", [0, 0.7, -1])
def test_a_slab_is_the_sum_of_its_parts_and_leans_as_they_do(tilt):
    upright = Prism(Field.GRAVITY, 1500, 1400, 400, (1,), 900, 200, 700, 0)
    slab = Slab.tilted(upright, tilt)
    x, y, z = (np.array(filling(upright)) - (1500, 1400, upright.depth)).T
    east, down = x * np.cos(tilt) + z * np.sin(tilt), z * np.cos(tilt) - x * np.sin(tilt)
    points = list(zip(slab.x + east, slab.y + y, slab.depth + down))
    np.testing.assert_allclose(scaled(slab.anomaly(X, Y), 100), masses(X, Y, points), atol=0.1)
    assert slab.lean() == pytest.approx([np.mean(east * down), 0], rel=0.01, abs=1e-6)
    columns = replace(slab, field=Field.MAGNETIC).columns(X, Y).reshape(5, -1).T
    expected = dipoles(X, Y, points, FIELD, MOMENT).ravel()
    assert np.abs(columns @ np.linalg.lstsq(columns, expected, rcond=None)[0] - expected).max() < 0.2


def test_a_straight_line_is_a_power_of_complex_distance():
    line = Line(Field.MAGNETIC, 1500, 1400, 400, (np.cos(np.pi / 6), -np.sin(np.pi / 6)), 2, np.radians(25))
    expected = two_dimensional(across(X, Y, 1500, 1400, 25), 400, 2, phase=30)
    np.testing.assert_allclose(scaled(line.anomaly(X, Y), 100), expected, atol=1e-9)


@pytest.mark.parametrize(
    "body",
    [
        Point(Field.MAGNETIC, 1500, 1400, 500, MIXED, 2.4),
        Point(Field.GRAVITY, 1500, 1400, 500, (2,), 1.2),
        Lumps.of(Field.MAGNETIC, [(1500, 1400, 500, 1), (1700, 1300, 700, 2), *[(1400, 1200, 600, 1)] * 2], MIXED),
        Ideal(Field.MAGNETIC, 1500, 1400, 500, MIXED, 3),
        Plug(Field.MAGNETIC, 1500, 1400, 400, MIXED, 0.7),
        Plug(Field.GRAVITY, 1500, 1400, 400, (2,), 1.2),
        Prism(Field.MAGNETIC, 1500, 1400, 300, MIXED, 500, 600, 1100, 0.5),
        Prism(Field.GRAVITY, 1500, 1400, 300, (2,), 500, 600, 1100, 0.5),
    ],
)
def test_analytic_slopes_equal_differences(body):
    rise = 150 * np.sin(X / 700)
    for analytic, numeric in zip(body.slopes(X, Y, rise), body.gradient(lambda moved: moved.anomaly(X, Y, rise))):
        np.testing.assert_allclose(analytic, numeric, atol=1e-3 * np.abs(numeric).max())


def test_a_plug_is_a_bundle_of_pipes():
    east, north = (axis.ravel() for axis in np.meshgrid(*[np.linspace(-400, 400, 61)] * 2))
    pipes = [(1500 + a, 1400 + b) for a, b in zip(east, north) if np.hypot(a, b) <= 400]
    expected = np.mean([Point(Field.MAGNETIC, x, y, 400, MIXED, 2).anomaly(X, Y) for x, y in pipes[::7]], axis=0)
    found = Plug(Field.MAGNETIC, 1500, 1400, 400, MIXED, 1.0).anomaly(X, Y)
    np.testing.assert_allclose(found, expected, atol=0.03 * np.abs(expected).max())


def test_a_row_of_bodies_gives_the_field_of_each():
    numbers = np.array([[1500, 1400, 300, 500, 600, 1100, 0.5], [900, 1700, 450, 200, 900, 400, -1]])
    row = Prism(Field.MAGNETIC, *numbers.T[:3], np.array([MIXED, MIXED[::-1]]), *numbers.T[3:])
    for found, each, own in zip(row.anomaly(X[None], Y[None]), numbers, row.weights):
        np.testing.assert_allclose(found, Prism(Field.MAGNETIC, *each[:3], own, *each[3:]).anomaly(X, Y))
