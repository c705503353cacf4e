from dataclasses import replace

import numpy as np
import pytest
from scipy import interpolate, ndimage
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.transform.resolution import FlightLines, flight_lines, least_depth, survey_lines


def ground(seed, stretch=1.0, side=260):
    """The field of fractal rocks three cells down, with noise."""
    random = np.random.default_rng(seed)
    k = np.hypot(*np.meshgrid(2 * np.pi * np.fft.fftfreq(side) * stretch, 2 * np.pi * np.fft.fftfreq(side)))
    values = np.fft.ifft2(np.fft.fft2(random.standard_normal((side, side))) * np.exp(-3 * k) / (k + 0.05)).real
    return 100 * values / values.std() + 0.3 * random.standard_normal((side, side))


def flown(values, spacing, heading):
    """Read on straight lines, and gridded by splines across them."""
    sin, cos = np.sin(np.radians(heading)), np.cos(np.radians(heading))
    across, along = np.arange(-125, 125, spacing), np.arange(-125.0, 125)
    u, v = np.meshgrid(across, along, indexing="ij")
    readings = ndimage.map_coordinates(values, [130 - u * sin + v * cos, 130 + u * cos + v * sin], mode="mirror")
    y, x = np.mgrid[-80:80, -80:80]
    return interpolate.RectBivariateSpline(across, along, readings).ev(x * cos - y * sin, x * sin + y * cos)


@pytest.mark.parametrize(("spacing", "heading"), [(4, 0), (4, 90), (3, 90), (5.4, 30), (6.5, 135), (10, 0)])
def test_spacing_and_heading_are_recovered(spacing, heading):
    lines = flight_lines(Grid(flown(ground(1), spacing, heading), 50, 50))
    assert lines.spacing == pytest.approx(50 * spacing, rel=0.03)
    assert abs((lines.heading - heading + 90) % 180 - 90) < 2


def test_oblong_cells_and_gaps_do_not_mislead():
    values = flown(ground(2), 4, 90)
    values[:50, :70] = np.nan
    assert flight_lines(Grid(values, 30, 50)).spacing == pytest.approx(200, rel=0.03)


def _dyke():
    y, x = np.mgrid[:160, :160]
    return np.real(300j / (0.8 * x + 0.6 * y - 110 + 2j))


@pytest.mark.parametrize(
    "values",
    [
        ground(3),
        ground(4, stretch=4),
        _dyke(),
        np.round(np.add.outer(np.arange(160) * 0.21, np.arange(160) * 0.02)),
        ndimage.zoom(ground(5, side=50), 4),
        np.zeros((99, 99)),
        np.full((99, 99), np.nan),
        np.ones((5, 300)),
    ],
    ids=["fractal", "elongated", "dyke", "terraces", "resampled", "flat", "empty", "narrow"],
)
def test_ground_that_was_never_flown_has_no_lines(values):
    assert flight_lines(Grid(values, 50, 50)) is None


def test_a_stated_spacing_is_believed():
    survey = Survey.from_grid(Grid(ground(3), 50, 50))
    assert survey_lines(survey) is None
    assert survey_lines(replace(survey, line_spacing=400.0)) == FlightLines(400.0)


def test_the_coarser_of_cells_and_lines_limits_the_depth():
    assert least_depth(50) == least_depth(50, FlightLines(60)) == 50
    assert 100 <= least_depth(50, FlightLines(200)) <= 200
