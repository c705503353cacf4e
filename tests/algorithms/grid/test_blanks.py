import fields
import numpy as np
import pytest
from scipy import ndimage
from wavelet_sources.algorithms.grid import screening
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.grid.tiles import even_tiles
from wavelet_sources.algorithms.progress import Progress

X, Y = fields.mesh(100, 120)
ROWS, COLS = np.indices(X.shape)
NOISE = np.random.default_rng(0).standard_normal(X.shape)
SMOOTH = fields.dipoles(X, Y, [(3000, 3000, 500), (8000, 6000, 700)])
SMOOTH *= 200 / np.ptp(SMOOTH)
FIELD = SMOOTH + 0.5 * NOISE
SHAPES = {
    "clip": np.hypot(ROWS - 50, COLS - 60) > 48,
    "frame": (ROWS == 0) | (COLS == 119),
    "hole": (abs(ROWS - 80) < 4) & (abs(COLS - 20) < 5),
    "dropouts": (ROWS * 7 + COLS) % 97 == 0,
    "one cell": (ROWS == 80) & (COLS == 20),
}


def screen(values):
    warnings = []
    survey = screening.screened(Survey.from_grid(Grid(values, 100, 100)), Progress(warn=warnings.append))
    return survey, warnings


@pytest.mark.parametrize("blank", SHAPES.values(), ids=list(SHAPES))
@pytest.mark.parametrize(
    ("values", "null"),
    [
        (FIELD - 80, 0),
        (50 * FIELD + 50_000, 0),
        (FIELD, -9998.9990234),
        (FIELD + 300, -1),
        (np.round(FIELD + 900), 255),
    ],
    ids=["zeros", "zeros in a total field", "an altered null", "minus one", "whole numbers"],
)
def test_blanks_are_found_and_counted(values, null, blank):
    survey, (warning,) = screen(np.where(blank, null, values))
    np.testing.assert_array_equal(survey.grid().values, np.where(blank, np.nan, values))
    assert f": {blank.sum()} cells" in warning


@pytest.mark.parametrize(("values", "null"), [(FIELD, 0), (np.round(20 * FIELD), 0), (FIELD, FIELD.mean())])
def test_what_fills_a_clip_needs_no_cliff(values, null):
    clip = SHAPES["clip"]
    valid = screen(np.where(clip, null, values))[0].grid().valid
    assert not valid[clip].any() and valid[~clip].mean() > 0.998


def test_a_null_that_a_trend_was_taken_from_is_still_found():
    values = np.where(SHAPES["clip"], -99_999, FIELD + 50_000) - (50_000 + 0.003 * X + 0.001 * Y)
    np.testing.assert_array_equal(screen(values)[0].grid().valid, ~SHAPES["clip"])


def test_a_single_null_that_was_smeared_is_left_out():
    values = ndimage.shift(np.where(SHAPES["one cell"], -99_999, FIELD), (0.3, 0.4), order=1, mode="nearest")
    kept = screen(values)[0].grid().values
    assert np.nanmin(kept) > FIELD.min() and np.isnan(kept).sum() <= 25


def test_tiles_of_a_sampled_raster_get_the_same_blanks(monkeypatch):
    values = ndimage.convolve(np.where(SHAPES["clip"], 0, FIELD + 50_000), np.full((2, 2), 0.25))
    values[50, 59:61] += 9000, 0
    whole = screen(values)[0].grid().values
    monkeypatch.setattr(screening, "_READ_WHOLE", 1000)
    monkeypatch.setattr(screening, "_PATCH", 40)
    survey, warnings = screen(values)
    for tile in even_tiles(values.shape, 30):
        np.testing.assert_array_equal(survey.read(tile.core), whole[tile.core.slices])
    assert np.isnan(whole[50, 59]) and np.nanmin(whole) > 49_000 and "at least" in warnings[0]


@pytest.mark.parametrize("depth", [100, 220, 1000])
@pytest.mark.parametrize(
    "stored",
    [np.float32, np.round, lambda v: np.round(v, 1), lambda v: np.round(v + NOISE), lambda v: v - 3000],
    ids=["single", "whole", "tenths", "noisy whole", "negative"],
)
def test_sharp_smooth_and_rounded_fields_are_left_alone(depth, stored):
    lines = [fields.two_dimensional((X - 6000) * np.cos(a) + Y * np.sin(a), depth, 1) for a in (0, 0.3, np.pi / 4)]
    for field in [
        *lines,
        fields.dipoles(X, Y, [(6000, 5000, depth)], field=(90, 0)),
        fields.masses(X, Y, [(0, 0, depth)]),
    ]:
        assert screen(stored(500 * field / np.ptp(field)).astype(float))[1] == []


@pytest.mark.parametrize("gap", [np.nan, 0])
@pytest.mark.parametrize(
    "flown",
    [ROWS % 4 == 0, COLS % 10 < 2, (ROWS % 5 == 0) | (COLS % 40 == 0), (ROWS + COLS // 2) % 6 == 0, NOISE > 1.5],
    ids=["rows", "wide columns", "with ties", "oblique", "stations"],
)
def test_data_only_along_lines_are_called_that(flown, gap):
    assert "only along flight lines" in screen(np.where(flown, FIELD + 100, gap))[1][-1]


@pytest.mark.parametrize("missing", [*SHAPES.values(), NOISE > 0.8, abs(ROWS - COLS) > 3])
def test_other_gaps_are_not(missing):
    assert screen(np.where(missing, np.nan, FIELD))[1] == []


@pytest.mark.parametrize("step", [0.8, 0.99, 1.1])
def test_repeated_and_dropped_rows_are_jitter(step):
    values = SMOOTH if step > 1 else FIELD
    rows, cols = (np.arange(0.5, size - 1, step).astype(int) for size in values.shape)
    survey, (warning,) = screen(values[rows][:, cols])
    assert survey.jittered and survey.reduced(2).jittered and "cubic" in warning


def test_a_small_hole_of_zeros_among_many_measured_zeros():
    values = np.round(4 * NOISE)
    hole = (abs(ROWS - 80) < 4) & (abs(COLS - 20) < 5)
    valid = screen(np.where(hole, 0, values))[0].grid().valid
    assert not valid[hole].any() and (~valid).sum() < hole.sum() + 15
