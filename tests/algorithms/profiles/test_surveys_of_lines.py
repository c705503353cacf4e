import numpy as np
import pytest
from fields import across, dipoles, two_dimensional
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.profiles.analysis import ProfileSettings, analyse_line
from wavelet_sources.algorithms.profiles.runs import analyse_table
from wavelet_sources.algorithms.profiles.tables.stations import Stations
from wavelet_sources.algorithms.progress import Progress
from wavelet_sources.algorithms.report.profile_findings import Findings
from wavelet_sources.algorithms.results.reference import Reference

ALONG = np.arange(0, 4000, 20.0)


def found(stations, **settings):
    warnings = []
    findings = Findings(progress=Progress(warn=warnings.append))
    analyse_table(stations, "table", ProfileSettings(**settings), findings, Progress(warn=warnings.append))
    return [row for *_, row in findings.sources], " ".join(warnings)


def flown(count):
    """East–west lines 200 m apart, flown to and fro: x, y and the lines' names."""
    x = np.concatenate([ALONG[:: (-1) ** line] for line in range(count)])
    line = np.repeat(np.arange(count), len(ALONG))
    return x, 200.0 * (line - count // 2), line.astype(str)


def noisy(values):
    return values + np.random.default_rng(0).normal(0, 0.1, values.shape)


def hills(x, y):
    return 1000 + 90 * np.sin(x / 310 + 1) + 0.1 * y


@pytest.mark.parametrize("strike", [40, 170])
def test_an_oblique_dyke_under_hills_gets_its_strike_and_elevation(strike):
    x, y, names = flown(3)
    values = two_dimensional(across(x, y, 2000, 0, strike), hills(x, y) - 850, 1)
    rows, _ = found(Stations(noisy(values), None, np.c_[x, y], hills(x, y), names), reference=Reference(60))
    assert [row["line"] for row in rows] == ["0", "1", "2"]
    for row in rows:
        assert row["strike"] == pytest.approx(strike, abs=5)
        assert across(row["x"], row["y"], 2000, 0, strike) == pytest.approx(0, abs=8)
        assert abs(row["elevation"] - 850) < row["depth_err"] < 0.15 * row["depth"]
        assert row["depth"] == pytest.approx(hills(row["x"], row["y"]) - 60 - row["elevation"], abs=1)


def test_a_sphere_gets_no_strike_from_the_lines_beside_it():
    x, y, names = flown(5)
    rows, _ = found(Stations(noisy(dipoles(x, y, [(2000, 0, 200)], (60, 10))), None, np.c_[x, y], None, names))
    (over,) = (row for row in rows if row["line"] == "2")
    assert (over["shape"], over["depth"]) == ("sphere", pytest.approx(200, rel=0.03))
    assert [row["strike"] for row in rows] == [None] * len(rows)


@pytest.mark.parametrize("terrain", [False, True])
def test_each_line_near_a_sphere_under_hills_places_it_where_it_lies(terrain):
    x, y, names = flown(7)
    above = hills(x, y) - 750
    r = np.sqrt((x - 2000) ** 2 + (y - 130) ** 2 + above**2)
    values = noisy(2e9 * (3 * above**2 - r**2) / r**5) + 5 * np.cos(y)  # each line has a level of its own
    stations = Stations(values, None, np.c_[x, y], None if terrain else hills(x, y), names)
    rows, _ = found(stations, reference=Reference(terrain=hills if terrain else None))
    near = [row for row in rows if row["line"] in "345"]
    assert [row["line"] for row in near] == ["3", "4", "5"]
    for row in near:
        assert (row["shape"], row["strike"]) == ("sphere", None)
        assert (row["x"], row["y"], row["elevation"]) == pytest.approx((2000, 130, 750), abs=10)
        assert row["depth"] == pytest.approx(hills(2000, 130) - 750, abs=10)
    # The middle line was flown westward, and its neighbours eastward.
    assert [row["offset"] for row in near] == pytest.approx([130, 70, -270], abs=10)


def test_a_tie_line_takes_its_strike_from_the_lines_that_it_crosses():
    x, y, names = flown(13)
    along = np.arange(-1900, 1900, 20.0)
    x, y, names = np.r_[x, 2100 + 0 * along], np.r_[y, along], np.r_[names, ["tie"] * len(along)]
    values = noisy(two_dimensional(across(x, y, 2000, 0, 30), 200, 1))
    rows, _ = found(Stations(values, None, np.c_[x, y], None, names))
    (tie,) = (row for row in rows if row["line"] == "tie")
    assert (tie["strike"], tie["depth"], tie["x"], tie["y"]) == pytest.approx((30, 200, 2100, 173), abs=4)


def test_a_winding_dyke_shallower_than_the_spacing_is_not_blurred():
    x, y, names = flown(5)
    values = noisy(two_dimensional(x - 2000 - 45 * np.cos(np.pi * y / 200), 60, 1)) + 2 * np.sin(x / 70 + y)
    rows, _ = found(Stations(values, None, np.c_[x, y], None, names))
    dyke = [row["depth"] for row in rows if abs(row["x"] - 2000) < 80]
    assert dyke == pytest.approx([60] * 5, rel=0.2)


def test_detail_of_the_heights_that_the_sensor_never_followed_does_no_harm():
    ground = 1000 + 60 * np.exp(-(((ALONG - 2050) / 70) ** 2)) + 8 * np.sin(ALONG / 17)
    (row,), _ = found(Stations(noisy(two_dimensional(ALONG - 2000, 120, 1)), ALONG, None, ground))
    assert (row["distance"], row["depth"]) == pytest.approx((2000, 120), abs=8)


@pytest.mark.parametrize("kind", ["dyke", "sphere"])
def test_a_line_over_a_draped_raster_gives_the_true_elevation(kind):
    place = Georeference((0, 40, 0, 2400, 0, -40))
    x, y = place.to_map(*np.indices((60, 100))[::-1])
    above = hills(x, y) - 900
    r = np.sqrt((x - 2000) ** 2 + (y - 1200) ** 2 + above**2)
    values = (
        two_dimensional(across(x, y, 2000, 1200, 20), above, 1)
        if kind == "dyke"
        else 1e9 * (3 * above**2 - r**2) / r**5
    )
    settings = ProfileSettings(reference=Reference(50, terrain=Survey.from_array(hills(x, y) - 50, place)))
    (pick,) = analyse_line(Survey.from_array(noisy(values), place), [(0, 1200), (4000, 1200)], settings).picks
    source = pick.source
    assert (source.shape, source.x, source.y) == (kind, pytest.approx(2000, abs=4), pytest.approx(1200, abs=4))
    assert (source.elevation, source.depth) == pytest.approx((900, hills(2000, 1200) - 950), abs=4)


def two_lines():
    x, y, _ = flown(2)
    return x, y, noisy(np.where(y, two_dimensional(x - 1200, 100, 1), two_dimensional(x - 2600, 200, 1, 100)))


@pytest.mark.parametrize("on_map", [False, True])
def test_unnamed_lines_are_told_apart_by_the_order_of_the_rows(on_map):
    x, y, values = two_lines()
    rows, warnings = found(Stations(values, None, np.c_[x, y]) if on_map else Stations(values, x))
    assert [(row["line"], row["depth"]) for row in rows] == [
        ("1", pytest.approx(100, rel=0.03)),
        ("2", pytest.approx(200, rel=0.03)),
    ]
    assert "holds 2 lines" in warnings


@pytest.mark.parametrize("on_map", [False, True])
@pytest.mark.parametrize("order", ["sorted", "shuffled"])
def test_lines_that_cannot_be_told_apart_are_refused(on_map, order):
    x, y, values = two_lines()
    rows = np.argsort(x) if order == "sorted" else np.random.default_rng(0).permutation(len(x))
    with pytest.raises(InputError, match="several lines"):
        found((Stations(values, None, np.c_[x, y]) if on_map else Stations(values, x))[rows])


def test_a_traverse_walked_twice_is_one_line():
    x, _, _ = flown(2)
    (row,), warnings = found(Stations(noisy(two_dimensional(x - 1200, 100, 1)), x))
    assert (row["depth"], row["line"], warnings) == (pytest.approx(100, rel=0.02), None, "")


def test_a_short_line_is_skipped_and_dropouts_are_counted():
    values = 50_000 + noisy(two_dimensional(np.r_[ALONG, ALONG[:5]] - 1200, 100, 1))
    values[[50, 130]] = 0
    (row,), warnings = found(Stations(values, np.r_[ALONG, ALONG[:5]], lines=np.repeat(["A", "B"], [200, 5])))
    assert (row["line"], row["depth"]) == ("A", pytest.approx(100, rel=0.02))
    assert "Line B was skipped: it has 5 stations" in warnings
    assert "missing readings: 2. The first is 0 at 1000 m" in warnings


def test_stations_over_an_area_are_no_traverse_even_if_their_readings_are_noise():
    points = np.random.default_rng(0).uniform(0, 1000, (400, 2))
    with pytest.raises(InputError, match="scattered over an area"):
        found(Stations(noisy(np.zeros(400)), None, points))
