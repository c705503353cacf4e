"""Grids of readings against the fields that the readings were taken from."""

import numpy as np
import pytest
from flights import anomaly, flown, ground
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.gridding.chain import grid_readings
from wavelet_sources.algorithms.gridding.continuation import on_level
from wavelet_sources.algorithms.gridding.coverage import Coverage
from wavelet_sources.algorithms.gridding.readings import Readings
from wavelet_sources.algorithms.gridding.screening import screened
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.progress import Progress

POINTS, VALUES, LINES = flown()
RANDOM = np.random.default_rng(1)
STATIONS = RANDOM.uniform(0, 2800, (500, 2))


def cells(made):
    """x, y, z and value of each cell."""
    rows, cols = np.indices(made.field.shape)
    return *made.field.georeference.to_map(cols, rows), made.surface.grid().values, made.field.grid().values


def error(made, field=anomaly, metres=1.0):
    """As a share of the field's standard deviation, away from the border."""
    x, y, z, values = cells(made)
    inner = np.maximum(np.abs(x * metres - 1400), np.abs(y * metres - 1400)) < 1100
    true = field(x * metres, y * metres, z)[inner]
    return np.std(values[inner] - true) / true.std()


def test_lines_at_uneven_heights_give_the_field_on_a_smooth_surface():
    made = grid_readings(Readings(POINTS, VALUES + 50_000, LINES))
    x, y, z, values = cells(made)
    assert error(made) < 0.035
    assert np.nanmedian(values - anomaly(x, y, z)) == pytest.approx(50_000, abs=0.5)
    assert np.nanstd(z - ground(x, y)) < 16  # the lines are 25 m out
    assert (made.spacing, made.cell) == (pytest.approx(200, rel=0.05), 50)
    assert 0.3 < made.held_out < 0.05 * VALUES.std()
    assert np.abs(made.level_errors).max() < 1


def test_level_errors_are_found_and_a_level_grid_is_true():
    errors = np.random.default_rng(2).normal(0, 15, 15)
    points, values, lines = (np.concatenate(pair) for pair in zip((POINTS, VALUES, LINES), tie_lines()))
    made = grid_readings(Readings(points, values + np.r_[errors, -20, 10][lines], lines), level=350)
    assert np.std(made.level_errors[:15] - errors) < 2
    assert error(made) < 0.04
    assert np.nanmax(np.abs(made.surface.grid().values - 350)) == 0


def tie_lines():
    line, x = np.repeat([15, 16], 71), np.tile(np.arange(0, 2801.0, 40), 2)
    y = np.where(line == 15, 500.0, 2400.0)
    return np.c_[x, y, ground(x, y) + 130], anomaly(x, y, ground(x, y) + 130), line


@pytest.mark.parametrize(("strike", "depth", "most"), [(0, 300, 0.04), (30, 150, 0.07)])
def test_a_dyke_is_neither_levelled_away_nor_beaded(strike, depth, most):
    def dyke(x, y, z):
        across = (x - 1450) * np.cos(np.radians(strike)) - (y - 1400) * np.sin(np.radians(strike))
        return (3e4 * np.exp(0.7j) / (across + 1j * depth)).real

    flat = POINTS * (1, 1, 0)
    assert error(grid_readings(Readings(flat, dyke(*flat.T), LINES)), dyke) < most


def test_stations_in_feet_with_a_lake_among_them():
    x, y = STATIONS[np.hypot(*(STATIONS - (2800, 0)).T) > 1100].T
    x, y = np.r_[x, 2800, 2750, 2800], np.r_[y, 0, 0, 60]
    feet = Georeference((0, 1, 0, 0, 0, -1), 0.3048)
    made = grid_readings(Readings(np.c_[x / 0.3048, y / 0.3048, ground(x, y)], anomaly(x, y, ground(x, y))), feet, 40)
    east, north, z, values = cells(made)
    east, north = east * 0.3048, north * 0.3048
    assert made.field.cell_size == pytest.approx((40, 40))
    assert np.isnan(values[np.hypot(east - 2450, north - 350) < 150]).all()
    among = np.hypot(east - 1200, north - 1700) < 900
    assert np.std((values - anomaly(east, north, z))[among]) < 0.04 * values[among].std()


@pytest.mark.parametrize(("level", "cell"), [(600, 50), (200, 50), (300, 20)])
def test_continuation_from_hills_to_a_level(level, cell):
    y, x = np.mgrid[-1000:4000:cell, -1000:4000:cell].astype(float)
    surface = ground(x, y) + 100
    values = on_level(anomaly(x, y, surface) + x / 50, surface, level, cell, 50)
    true = anomaly(x, y, level)
    assert np.abs(values - true - x / 50).max() < 0.015 * np.ptp(true)


def test_a_level_beneath_the_hills_is_blank_there_or_refused():
    few, said = Readings(POINTS, VALUES)[(LINES < 7) & (POINTS[:, 1] < 1500)], []
    values = grid_readings(few, level=50, progress=Progress(warn=said.append)).field.grid().values
    assert 0.1 < np.isnan(values).mean() < 0.9
    assert "too far below" in said[0]
    with pytest.raises(InputError, match="too far below"):
        grid_readings(few, level=-500)


@pytest.mark.parametrize("turn", [0, 0.6])
@pytest.mark.parametrize("step", [2, 40, 190])
def test_the_spacing_is_that_between_the_lines_however_they_are_sampled(turn, step):
    points, values, _ = flown(step=step)
    turned = (points[:, 0] + 1j * points[:, 1]) * np.exp(1j * turn)
    assert Coverage(Readings(np.c_[turned.real, turned.imag, values], values)).spacing == pytest.approx(200, rel=0.07)


@pytest.mark.parametrize(
    ("kept", "cell", "cause"),
    [
        (LINES < 1, None, "one or two lines"),
        (LINES < 2, None, "one or two lines"),
        (LINES < 9, 0.01, "Change the cell"),
    ],
)
def test_what_cannot_be_gridded_is_named(kept, cell, cause):
    with pytest.raises(InputError, match=cause):
        grid_readings(Readings(POINTS, VALUES)[kept], cell=cell)


def test_dropouts_and_spikes_go_and_peaks_stay():
    points, values, said = POINTS.copy(), VALUES + 50_000, []
    values[[20, 21, 22, 23]], values[700], points[40, 2], points[41, 2] = 0, 90_000, np.nan, 30_000
    kept = screened(Readings(points, values), np.arange(len(values)), Progress(warn=said.append))
    np.testing.assert_array_equal(kept.values, np.delete(values, [20, 21, 22, 23, 700]))
    np.testing.assert_allclose(kept.points[36:38, 2], POINTS[40:42, 2], atol=10)
    assert "5 (20, 21, 22, 23, 700)" in said[0]
    assert "2 (40, 41)" in said[1]
