"""Modelled anomalies against textbook peak values and against each other."""

import numpy as np
import pytest
from fields import as_grid, mesh
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.forward.description import Physics
from wavelet_sources.algorithms.forward.model import described, modelled_windows
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError

X, Y = mesh(41, 41)
GRAVITY, OBLIQUE = Physics(Field.GRAVITY), Physics(inclination=25, declination=-15)
G = 6.6743e-11


def model(physics, noise=0, **attributes):
    bodies = described([("1", 2000, 2000, attributes)])
    ((_, values),) = modelled_windows(Survey.from_grid(as_grid(0 * X, X, Y)), bodies, physics, noise)
    return values


@pytest.mark.parametrize(
    ("physics", "shape", "peak"),
    [
        (GRAVITY, "sphere", 1e5 * G * 300 * 4 / 3 * np.pi * 100**3 / 500**2),
        (GRAVITY, "pipe", 1e5 * G * 300 * np.pi * 100**2 / 500),
        (GRAVITY, "cylinder", 1e5 * 2 * np.pi * G * 300 * 100**2 / 500),
        (Physics(), "sphere", 200 * 4 / 3 * np.pi * 100**3 / 500**3),
        (Physics(), "pipe", 100 * np.pi * 100**2 / 500**2),
        (Physics(), "cylinder", 200 * np.pi * 100**2 / 500**2),
    ],
)
def test_peaks(physics, shape, peak):
    assert model(physics, shape=shape, depth=500, radius=100)[20, 20] == pytest.approx(peak)


def test_far_from_its_edge_a_contact_is_a_bouguer_slab():
    values = model(GRAVITY, shape="contact", depth=10, depth_bot=30, strike=0)
    assert values[20, [0, 20, 40]] / (1e5 * 2 * np.pi * G * 300 * 20) == pytest.approx([0, 0.5, 1], abs=0.01)


@pytest.mark.parametrize("physics", [GRAVITY, OBLIQUE])
@pytest.mark.parametrize(
    ("ideal", "prism"),
    [
        (
            {"shape": "sphere", "radius": 20 * (3 / 4 / np.pi) ** (1 / 3)},
            {"depth_top": 490, "depth": 500, "length": 20},
        ),
        ({"shape": "pipe", "radius": 20 / np.pi**0.5}, {"depth_top": 500, "depth_bot": 5e6, "length": 20}),
        ({"shape": "cylinder", "radius": 20 / np.pi**0.5}, {"depth_top": 490, "depth": 500, "length": 1e6}),
        ({"shape": "dyke", "width": 20, "depth_bot": 900}, {"depth_top": 500, "depth": 700, "length": 1e6}),
    ],
)
def test_ideal_bodies_equal_thin_prisms_under_remanence(physics, ideal, prism):
    common = {"azimuth": 35, "mag_inc": -40, "mag_dec": 100}
    expected = model(physics, shape="prism", width=20, **prism, **common)
    np.testing.assert_allclose(model(physics, depth=500, **ideal, **common), expected, atol=2e-3 * np.ptp(expected))


def test_an_amplitude_stands_in_for_a_missing_magnetisation():
    assert np.ptp(model(OBLIQUE, DEPTH="400", Shape=" Irregular", amplitude=75)) == pytest.approx(75, rel=0.03)


def test_noise_has_the_size_asked_for():
    assert (model(OBLIQUE, 2, depth=400) - model(OBLIQUE, depth=400)).std() == pytest.approx(2, rel=0.05)


@pytest.mark.parametrize(
    ("attributes", "cause"),
    [
        ({"depth": None}, 'positive "depth"'),
        ({"depth": -5}, 'positive "depth"'),
        ({"depth": "1,5 km"}, "Enter a number"),
        ({"depth": 100, "shape": "blob"}, "unknown shape"),
        ({"depth": 100, "depth_top": 200, "shape": "prism", "width": 1, "length": 1}, "above its top"),
    ],
)
def test_a_faulty_body_is_named_with_the_cause(attributes, cause):
    with pytest.raises(InputError, match=f"Body 1 .*{cause}"):
        model(OBLIQUE, **attributes)


def test_a_moment_or_a_mass_sets_a_spheres_strength_and_sign():
    assert model(Physics(), depth=500, moment=1e8, amplitude=1)[20, 20] == pytest.approx(200 * 1e8 / 500**3)
    assert model(GRAVITY, depth=500, mass=-1e9, amplitude=1)[20, 20] == pytest.approx(-1e5 * G * 1e9 / 500**2)
