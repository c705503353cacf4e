import numpy as np
import pytest
from fields import across, as_grid, dipoles, masses, mesh, two_dimensional
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.profiles.analysis import ProfileSettings, analyse_line
from wavelet_sources.algorithms.profiles.strip import MARGIN
from wavelet_sources.algorithms.profiles.track import UnusableLine
from wavelet_sources.algorithms.progress import Cancelled, Progress
from wavelet_sources.algorithms.results.reference import Reference
from wavelet_sources.algorithms.transform.wavelets import Wavelet

X, Y = mesh()
DYKE = two_dimensional(across(X, Y, 6000, 5000, 20), 400, 1)


def survey_of(values, noise=0.2):
    return Survey.from_grid(as_grid(values + 0.002 * X, X, Y, noise))


def through(x, y, bearing, reach=4000):
    way = np.array([np.sin(np.radians(bearing)), np.cos(np.radians(bearing))])
    return [(x, y) - reach * way, (x, y) + reach * way]


@pytest.mark.parametrize(
    ("off_square", "wavelet"), [(0, Wavelet.POISSON_HARDY), (25, Wavelet.POISSON), (-50, Wavelet.FARSHAD_SAILHAC)]
)
def test_depth_and_width_do_not_depend_on_the_crossing_angle(off_square, wavelet):
    (pick,) = analyse_line(
        survey_of(DYKE), through(6000, 5000, 110 + off_square), ProfileSettings(wavelet=wavelet)
    ).picks
    source = pick.source
    assert (source.x, source.y, pick.distance) == pytest.approx((6000, 5000, 4000), abs=15)
    assert source.depth == pytest.approx(400, rel=0.02)
    assert (source.si, source.shape) == (pytest.approx(1, abs=0.05), "dyke")
    assert source.strike == pytest.approx(20, abs=1)
    assert source.width == pytest.approx(2 * 400 * np.tan(np.pi / 2 / (1 + wavelet.order)), rel=0.2)


def test_a_weak_contact_between_strong_neighbours():
    x, y = mesh(60, 160)
    bodies = [(4000, 300, 2, 200), (8000, 500, 0, 60), (12_000, 600, 1, 200)]
    values = sum(two_dimensional(x - at, depth, index, peak=peak) for at, depth, index, peak in bodies)
    picks = analyse_line(Survey.from_grid(as_grid(values, x, y, 0.05)), [(0, 2000), (15_900, 4000)]).picks
    sources = sorted((pick.source for pick in picks), key=lambda source: source.x)
    assert [source.shape for source in sources] == ["cylinder", "contact", "dyke"]
    assert [source.depth for source in sources] == pytest.approx([300, 500, 600], rel=0.08)


@pytest.mark.parametrize(
    ("field", "values"),
    [
        (Field.MAGNETIC, dipoles(X, Y, [(6000, 5000, 500)], moment=(50, 70))),
        (Field.GRAVITY, masses(X, Y, [(6000, 5000, 500)])),
    ],
    ids=["magnetic", "gravity"],
)
@pytest.mark.parametrize("beside", [0, 300])
def test_a_sphere_has_its_own_index_and_place(field, values, beside):
    (pick,) = analyse_line(survey_of(values), through(6000, 5000 + beside, 90), ProfileSettings(field)).picks
    source = pick.source
    assert (source.x, source.y, source.depth, pick.offset) == pytest.approx((6000, 5000, 500, beside), abs=15)
    assert (source.si, source.shape, source.strike) == (pytest.approx(field.sphere_index, abs=0.15), "sphere", None)


def test_a_line_that_turns_back_gives_both_crossings():
    picks = analyse_line(survey_of(DYKE), [(2000, 3000), (10_000, 3000), (10_000, 7000), (3000, 7000)]).picks
    shift = 2000 * np.tan(np.radians(20))
    assert sorted(pick.distance for pick in picks) == pytest.approx([4000 - shift, 16_000 - shift], abs=20)
    assert [pick.source.depth for pick in picks] == pytest.approx([400, 400], rel=0.03)


def test_distance_counts_the_stretch_off_the_data_and_holes_are_gaps():
    values = DYKE.copy()
    values[40:60, 90:100] = np.nan
    result = analyse_line(survey_of(values), [(-1e6, 5000), (50_000, 5000)])
    (pick,) = result.picks
    assert pick.distance == pytest.approx(1e6 + 6000, abs=15)
    assert np.isnan(result.profile.values).sum() == 10
    np.testing.assert_allclose(result.places[0], X[0], atol=1e-6)


def test_degrees_and_longitudes_past_180():
    step = 100 / 55_800, 100 / 111_412  # at 60° north
    survey = Survey.from_array(DYKE[::-1], Georeference((200, step[0], 0, 60 + 50 * step[1], 0, -step[1]), None))
    (pick,) = analyse_line(survey, [(-160, 60), (-159.8, 60)]).picks
    assert (pick.source.depth, pick.source.strike) == pytest.approx((400, 20), rel=0.02)


def test_sensor_height_and_greatest_depth():
    line = through(6000, 5000, 110)
    (pick,) = analyse_line(survey_of(DYKE), line, ProfileSettings(reference=Reference(150), max_depth=300)).picks
    assert pick.source.depth == pytest.approx(250, abs=10)
    assert analyse_line(survey_of(DYKE), line, ProfileSettings(max_depth=300)).picks == []


def test_an_oversampled_survey_is_averaged():
    fine = Grid(np.kron(survey_of(DYKE).grid().values, np.ones((4, 4))), 25.0, 25.0)
    result = analyse_line(Survey.from_grid(fine), through(6000, 5000, 110))
    assert result.profile.step == 100
    assert (result.picks[0].source.x, result.picks[0].source.depth) == pytest.approx((6040, 400), abs=25)


def test_noise_has_no_source():
    assert analyse_line(survey_of(0 * X, noise=5), [(0, 0), (11_900, 9900)]).picks == []


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ([(5, 5), (5, 5)], "no length"),
        ([(-9000, 0), (-500, 9000)], "does not cross"),
        ([(0, 0), (500, 0)], "only 6 samples"),
        ([(0, 0), (np.nan, 0)], "cannot be placed"),
    ],
)
def test_an_unusable_line_says_why(line, reason):
    with pytest.raises(UnusableLine, match=reason):
        analyse_line(survey_of(DYKE), line)


def endless_survey(windows):
    """10⁶ cells a side, with a dyke at x = 50,000 km; it notes what is read."""

    def read(window):
        windows.append(window)
        w = 100.0 * np.arange(window.col0, window.col1) - 5e7 + 400j
        return np.tile((4e4 / w).imag, (window.shape[0], 1))

    survey = Survey(read, (10**6, 10**6), Georeference((-50, 100, 0, -50, 0, 100)))
    assert survey.oversampling == 1  # screening finds this out once, from a few patches
    windows.clear()
    return survey


def test_only_cells_near_the_line_are_read_and_pieces_leave_no_seam():
    windows = []
    (pick,) = analyse_line(endless_survey(windows), [(5e7 - 2e4, 5e7), (5e7 + 2e4, 5e7)]).picks
    assert pick.source.depth == pytest.approx(400, rel=0.01)
    assert sum(np.prod(window.shape) for window in windows) < 5 * (2 * MARGIN + 1) * (400 + MARGIN)
    assert max(window.shape[0] for window in windows) == 2 * MARGIN + 1


def test_a_line_past_the_limit_is_refused_before_anything_is_read():
    windows = []
    with pytest.raises(InputError, match="limit of 50000"):
        analyse_line(endless_survey(windows), [(0, 0), (6e6, 0)])
    assert windows == []


def test_progress_rises_and_can_cancel():
    seen = []

    def report(fraction):
        seen.append(fraction)
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        analyse_line(survey_of(DYKE), through(6000, 5000, 110), progress=Progress(report))
    assert seen == sorted(seen)
    assert seen[-1] < 0.6
