import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import pywt
from fields import as_grid, masses, mesh
from scipy import ndimage
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.progress import Cancelled, Progress
from wavelet_sources.algorithms.separation.separation import Separation
from wavelet_sources.algorithms.separation.settings import Method, Settings

NORTH_UP = Georeference((0, 100, 0, 0, 0, -100))
EXPLICIT = [
    Settings(Method.STATIONARY, "haar", 3),
    Settings(Method.STATIONARY, "db4", 6),
    Settings(Method.STATIONARY, "db4", 4, robust=True),
    Settings(Method.MALLAT, "db2", 1),
    Settings(Method.MALLAT, "haar", 4),
    Settings(Method.MALLAT, "sym5", 5),
    Settings(Method.RING, distance=1500),
    Settings(Method.POLYNOMIAL, degree=4),
    Settings(Method.LOW_PASS, distance=3000),
    Settings(Method.UPWARD, distance=600),
    Settings(Method.LOCAL_REGRESSION, distance=3000),
]


def separated(values, settings=None, **options):
    """Regional and residual of an array in a file's row order, with 100 m cells."""
    survey = Survey.from_array(values, NORTH_UP)
    fields = np.full((2, *values.shape), np.inf)
    for window, *pair in Separation.of(survey, settings).tiles(**options):
        fields[(slice(None), *window.slices)] = pair
    return fields[:, ::-1]


def rough(rows, cols, seed=0):
    noise = np.random.default_rng(seed).standard_normal((rows, cols))
    return noise + 30 * ndimage.gaussian_filter(noise, 3) + 1000 * ndimage.gaussian_filter(noise, 20)


@pytest.mark.parametrize(
    "wavelet, level",
    [("haar", 3), ("db2", 1), ("db2", 3), ("db10", 1), ("sym5", 2), ("coif1", 2), ("bior2.4", 2), ("rbio3.3", 2)],
)
def test_stationary_equals_pywavelets_away_from_the_border(wavelet, level):
    values = rough(128, 160)
    levels = pywt.swt2(values, wavelet, level)
    expected = pywt.iswt2([(approximation, (0 * values,) * 3) for approximation, _ in levels], wavelet)
    regional, _ = separated(values, Settings(Method.STATIONARY, wavelet, level))
    np.testing.assert_allclose(regional[32:-32, 32:-32], expected[32:-32, 32:-32], atol=1e-3)


@pytest.mark.parametrize("shape, wavelet, level", [((33, 36), "Daubechies-2", 1), ((201, 187), "db3", 4)])
@pytest.mark.parametrize("side", [1000, 64])
def test_mallat_equals_pywavelets(shape, wavelet, level, side):
    values, name = rough(*shape), "db" + wavelet[-1]
    approximation, *details = pywt.wavedec2(values, name, "antireflect", level)
    blank = [tuple(0 * band for band in bands) for bands in details]
    expected = pywt.waverec2([approximation, *blank], name, "antireflect")[: shape[0], : shape[1]]
    regional, _ = separated(values, Settings(Method.MALLAT, wavelet, level), side=side)
    np.testing.assert_allclose(regional, expected, atol=1e-3)


def test_the_ring_average_is_the_mean_around_a_circle():
    values = ndimage.gaussian_filter(rough(100, 100), 1.5)
    angles = np.linspace(0, 2 * np.pi, 360, endpoint=False)
    expected = ndimage.map_coordinates(values, [45 + 15.5 * np.sin(angles), 52 + 15.5 * np.cos(angles)]).mean()
    assert separated(values, Settings(Method.RING, distance=1550))[0][45, 52] == pytest.approx(expected, abs=0.01)


def test_upward_continuation_deepens_a_mass():
    x, y = mesh()
    regional, _ = separated(masses(x, y, [(6000, 5000, 500)]), Settings(Method.UPWARD, distance=500))
    np.testing.assert_allclose(regional, masses(x, y, [(6000, 5000, 1000)], 25), atol=0.3)


def test_the_low_pass_halves_its_wavelength():
    x, _ = mesh(60, 300)
    regional, _ = separated(np.sin(2 * np.pi * x / 1500), Settings(Method.LOW_PASS, distance=1500))
    assert np.abs(regional[:, 100:200]).max() == pytest.approx(0.5, abs=0.01)


def test_a_polynomial_of_the_chosen_degree_leaves_nothing():
    x, y = (axis / 5000 for axis in mesh())
    values = 3 * x**2 * y - y**3 + x
    values[:40, :50] = np.nan
    assert np.nanmax(np.abs(separated(values, Settings(Method.POLYNOMIAL, degree=3))[1])) < 1e-5
    assert np.nanmax(np.abs(separated(values, Settings(Method.POLYNOMIAL, degree=2))[1])) > 0.1


@pytest.mark.parametrize("settings", [None, *EXPLICIT])
@pytest.mark.parametrize("side", [1000, 50])
def test_a_plane_with_a_hole_leaves_no_residual(settings, side):
    x, y = mesh(91, 103)
    values = 100 + 0.02 * x - 0.01 * y
    values[20:35, :30] = np.nan
    assert np.nanmax(np.abs(separated(values, settings, side=side)[1])) < 2e-3


@pytest.mark.parametrize("settings", EXPLICIT)
def test_tiles_agree_with_the_whole_and_keep_the_holes(settings):
    values = rough(301, 333) + 50_000
    values[140:160, 100:125] = np.nan
    whole, _ = separated(values, settings)
    regional, residual = separated(values, settings, side=120)
    assert (np.isnan([regional, residual]) == np.isnan(values)).all()
    # The regional takes the level, and the residual keeps the cell-to-cell detail.
    assert abs(np.nanmean(residual)) < 0.2 * np.nanstd(values)
    assert np.nanstd(np.diff(residual, 2)) > 0.9 * np.nanstd(np.diff(values, 2))
    difference = np.abs(regional - whole)[40:-40, 40:-40]
    assert np.nanmax(difference) < 0.05 * np.nanstd(values)
    assert np.nanmean(difference) < 0.01 * np.nanstd(values)
    seam = np.diff(regional - whole, axis=1)[:, 221]
    assert np.abs(seam).max() < 0.005 * np.nanstd(values)


@pytest.mark.parametrize("settings", [Settings(Method(number), "db2", 3, 1000) for number in (0, 1, 2, 4)])
def test_nothing_wraps_from_one_edge_to_the_other(settings):
    values = np.zeros((96, 128))
    values[40:50, :4] = 100
    assert np.abs(separated(values, settings)[0][:, -30:]).max() < 0.1


@pytest.mark.parametrize("shape", [(1, 9), (2, 2), (3, 5), (7, 400), (33, 36)])
@pytest.mark.parametrize("method", Method)
def test_any_size_works(shape, method):
    values = rough(*shape)
    regional, residual = separated(values, Settings(method))
    assert residual.std() < 1.5 * values.std()
    assert regional.min() > values.min() - np.ptp(values) / 2 and regional.max() < values.max() + np.ptp(values) / 2


@pytest.mark.parametrize("settings", [Settings(), Settings(Method.MALLAT, "db2", 3)])
def test_details_add_up_to_the_residual_and_grow_coarser(settings):
    separation = Separation.of(Survey.from_grid(Grid(rough(130, 150), 100, 100)), settings)
    bands, residual = np.zeros((max(separation.levels), 130, 150)), np.zeros((130, 150))
    for window, band, values in separation.details(side=70):
        bands[band][window.slices] = values
    for window, _, values in separation.tiles(side=70):
        residual[window.slices] = values
    np.testing.assert_allclose(bands.sum(axis=0), residual, atol=1e-6)
    assert (np.diff([np.diff(band).std() / band.std() for band in bands[:3]]) < 0).all()


@pytest.mark.parametrize("band", [0, 1, 2])
def test_a_wave_lands_in_the_detail_band_that_is_named_for_its_length(band):
    x, _ = mesh(64, 256)
    wave = np.sin(2 * np.pi * x / (100 * 2 ** (band + 1.5)))
    separation = Separation.of(Survey.from_grid(Grid(wave, 100, 100)), Settings(wavelet="db6", level=4))
    sizes = {index: values[:, 64:-64].std() for _, index, values in separation.details()}
    assert sizes[band] > 0.8 * wave.std()


class PicklingExecutor(ThreadPoolExecutor):
    """Sends its work through pickle, as a cluster would."""

    def submit(self, *call):
        return super().submit(*pickle.loads(pickle.dumps(call)))


@pytest.mark.parametrize("settings", [None, Settings(Method.MALLAT, "db2", 4)])
def test_an_executor_gives_the_same_result(settings):
    values = rough(150, 170)
    with PicklingExecutor(2) as executor:
        elsewhere = separated(values, settings, side=60, executor=executor)
    np.testing.assert_array_equal(elsewhere, separated(values, settings, side=60))


def test_progress_rises_in_small_steps_and_can_cancel():
    separation = Separation.of(Survey.from_array(rough(200, 200), NORTH_UP), Settings(wavelet="db2", level=2))
    seen = []
    list(separation.details(Progress(seen.append), side=60))
    assert 0 <= np.diff(seen).min() <= np.diff(seen).max() < 0.1

    def cancel(_):
        raise Cancelled

    with pytest.raises(Cancelled):
        next(separation.tiles(Progress(cancel)))


@pytest.mark.parametrize(
    "settings, message",
    [
        (Settings(level=8), "limits for this raster are 1 and 7"),
        (Settings(wavelet="morl"), "“morl” is not a discrete wavelet"),
        (Settings(Method.POLYNOMIAL, degree=13), "are 0 and 12"),
        (Settings(Method.RING, distance=0), "are 10 and 24000"),
    ],
)
def test_settings_past_a_limit_are_refused_before_anything_is_read(settings, message):
    with pytest.raises(InputError, match=message):
        Separation.of(Survey(None, (100, 120), NORTH_UP), settings)


def test_without_pywavelets_the_default_is_the_same_and_the_rest_say_how_to_get_it(monkeypatch):
    x, y = mesh()
    values = as_grid(masses(x, y, [(6000, 5000, 300)]), x, y, 0.1).values
    expected = separated(values)
    monkeypatch.setitem(sys.modules, "pywt", None)
    np.testing.assert_array_equal(separated(values), expected)
    assert expected[1].max() > 95
    for settings in (Settings(Method.MALLAT), Settings(wavelet="coif2")):
        with pytest.raises(InputError, match="pip install --no-deps PyWavelets"):
            separated(values, settings)
