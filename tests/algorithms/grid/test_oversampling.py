import fields
import numpy as np
import pytest
from scipy import ndimage
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey

X, Y = fields.mesh(70, 80)
SMOOTH = fields.dipoles(X, Y, [(2500, 3000, 500), (5500, 4500, 900)])
NOISY = SMOOTH + 0.5 * np.random.default_rng(0).standard_normal(X.shape)


def factor(values):
    return Survey.from_grid(Grid(values, 1, 1)).oversampling


def zoomed(values, zoom, order):
    sizes = [(size, round(size * zoom)) for size in values.shape]
    at = np.meshgrid(*((np.arange(new) + 0.5) * old / new - 0.5 for old, new in sizes), indexing="ij")
    return ndimage.map_coordinates(values, at, order=order, mode="nearest")


@pytest.mark.parametrize("order", [0, 1, 3])
@pytest.mark.parametrize("zoom", [4, 6.5, 10])
def test_resampling_is_measured(order, zoom):
    values = zoomed(NOISY, zoom, order).astype(np.float32)
    values[:60, :90] = np.nan
    assert factor(values) == int(zoom)


@pytest.mark.parametrize("order", [0, 1])
def test_it_needs_no_noise(order):
    assert factor(zoomed(SMOOTH, 5, order)) == 5


@pytest.mark.parametrize("order", [0, 1, 3])
@pytest.mark.parametrize("zoom", [0.8, 0.95, 1.1, 1.3])
@pytest.mark.parametrize("values", [SMOOTH, NOISY], ids=["smooth", "noisy"])
def test_the_moire_of_a_slight_resampling_is_not_a_coarse_survey(values, order, zoom):
    assert factor(zoomed(values, zoom, order)) == 1


@pytest.mark.parametrize(
    "values",
    [
        SMOOTH,
        NOISY,
        fields.masses(X, Y, [(4000, 3500, 6000)]).astype(np.float32) + 50_000,
        np.round(0.003 * X + 0.0017 * Y),
        np.sin(X / 200) * np.sin(Y / 200),
        fields.masses(X, Y, [(x, y, 200) for x in range(0, 8000, 800) for y in range(0, 7000, 800)]),
        fields.two_dimensional(X - 3000, 400, 1) + fields.two_dimensional(Y - 3000, 300, 2),
    ],
    ids=["smooth", "noisy", "very smooth", "terraces", "waves", "a lattice of sources", "crossing dykes"],
)
def test_an_ordinary_grid_is_never_oversampled(values):
    assert factor(values) == 1


def test_a_detailed_block_in_a_coarse_compilation_is_kept():
    values = zoomed(NOISY, 8, 1)
    values[-250:, -250:] += np.random.default_rng(1).standard_normal((250, 250))
    assert factor(values) == 1
