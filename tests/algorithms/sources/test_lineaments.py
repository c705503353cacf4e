"""Dykes and contacts as lines: on ideal ones, and in a terrane that no fitted formula made."""

import numpy as np
import pytest
from fields import across, as_grid, dipoles, mesh, two_dimensional
from geologist import Tally
from scipy.spatial import cKDTree
from terranes import terrane
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.grid.window import Window
from wavelet_sources.algorithms.lineaments.linking import walked
from wavelet_sources.algorithms.results.reference import Reference
from wavelet_sources.algorithms.sources.search import Settings, find_sources

X, Y = mesh(140, 160)


def searched(values, noise=0.5, **settings):
    return find_sources(Survey.from_grid(as_grid(values, X, Y, noise)), Settings(**settings))


@pytest.fixture(scope="module")
def shield():
    rock = terrane("shield", 1, (300, 300))
    return rock, find_sources(Survey.from_grid(rock.grid), Settings())


def test_a_terrane_s_lines_are_traced_and_its_plugs_found(shield):
    rock, result = shield
    tally = Tally()
    tally.add(rock, result.sources)
    got = tally.figures()
    assert got["Traced"] > 75 and got["On a line"] > 85 and got["Kind right"] > 85
    assert got["Depth error"] < 7 and got["Within 2 errors"] > 80
    assert got["Plugs found"] >= 60
    assert sum(source.line_id is None for source in result.sources) <= 3 * len(rock.plugs)


def test_a_part_of_a_survey_has_the_same_sources(shield):
    rock, whole = shield
    part = find_sources(Survey.from_grid(rock.grid).crop(Window(71, 300, 0, 300)), Settings()).sources
    better = [s for s in whole.sources[: len(whole.sources) // 2] if s.y > 14_000]
    away, near = cKDTree([(s.x, s.y) for s in part]).query([(s.x, s.y) for s in better])
    same = [d < s.depth / 4 and abs(part[i].depth / s.depth - 1) < 0.1 for s, d, i in zip(better, away, near)]
    assert len(same) > 50 and np.mean(same) >= 0.95


def test_lines_that_are_reported_a_few_at_a_time_are_the_same(shield, monkeypatch):
    rock, whole = shield
    monkeypatch.setattr("wavelet_sources.algorithms.sources.stations._LINES_IN_A_BATCH", 3)
    batched = find_sources(Survey.from_grid(rock.grid), Settings())
    assert len(whole.lineaments) > 6 and (batched.sources, batched.lineaments) == (whole.sources, whole.lineaments)
    np.testing.assert_equal(*([line.course for line in found.lineaments] for found in (batched, whole)))


def test_no_vague_source_goes_unflagged_or_ranks_high(shield):
    rock, _ = shield
    # So low a survey puts many sources within an error of the ground.
    sources = find_sources(Survey.from_grid(rock.grid), Settings(reference=Reference(250))).sources
    vague = [s for s in sources if s.depth_err > abs(s.depth)]
    assert vague and all("vague" in s.flags and s.quality < 0.25 for s in vague)


def test_crossing_lines_keep_their_own_kinds_depths_and_strikes():
    dyke = two_dimensional(across(X, Y, 8000, 7000, 20), 300, 1)
    result = searched(dyke + two_dimensional(across(X, Y, 8000, 7000, 115), 450, 0, peak=250))
    got = sorted((line.kind, line.depth_top, line.strike, line.length) for line in result.lineaments)
    assert [line[0] for line in got] == ["contact", "dyke"]
    assert [line[1:] for line in got] == [
        pytest.approx((450, 115, 17_500), rel=0.06),
        pytest.approx((300, 20, 14_800), rel=0.06),
    ]
    assert {s.line_id for s in result.sources} == {line.line_id for line in result.lineaments}


def test_the_stations_follow_a_plunging_dyke():
    sources = searched(two_dimensional(across(X, Y, 8000, 7000, 75), 250 + 0.02 * X, 1)).sources
    inner = [s for s in sources if 2000 < s.x < 14_000]
    # Three cells down, a thin dyke and a wider one 6 % shallower fit alike.
    errors = [abs(s.depth / (250 + 0.02 * s.x) - 1) for s in inner]
    assert max(errors) < 0.07 and np.median(errors) < 0.025
    assert np.diff(sorted(s.x for s in inner)).max() < 2 * max(s.depth for s in inner)


@pytest.mark.parametrize("strike", [0, 90])
def test_a_dyke_along_an_axis_is_no_stripe(strike):
    (line,) = searched(two_dimensional(across(X, Y, 8030, 7030, strike), 300, 1)).lineaments
    assert (line.kind, line.flags) == ("dyke", None) and line.depth_top == pytest.approx(300, rel=0.03)


def test_a_dyke_under_a_cell_deep_is_traced_as_an_upper_bound():
    (line,) = searched(two_dimensional(across(X, Y, 8000, 7000, 33), 60, 1)).lineaments
    assert line.depth_top < 150 and "shallow" in line.flags


def test_gravity_contacts_are_lines():
    w = across(X, Y, 8000, 7000, 50) + 500j
    (line,) = searched(
        (w * np.log(w) - (w + 3000j) * np.log(w + 3000j)).imag / 1e3, 0.002, field=Field.GRAVITY
    ).lineaments
    assert line.kind == "contact" and line.depth_top == pytest.approx(500, rel=0.1)


@pytest.mark.parametrize("field", [(4, 0), (70, 10)])
def test_a_strong_wide_plug_draws_no_star_of_lines(field):
    disc = [(u, v) for u in range(-400, 401, 100) for v in range(-400, 401, 100) if np.hypot(u, v) < 450]
    plug = [(8000 + u, 7000 + v, z) for u, v in disc for z in np.arange(450, 6000, 100)[:30]]
    result = searched(dipoles(X, Y, plug, field, peak=3000))
    assert not result.lineaments
    assert result.sources[0].depth_top == pytest.approx(400, rel=0.1)


def test_chains_and_rings_are_walked_in_order():
    partner = np.full(14, -1)
    for a, b in ((1, 5), (4, 2), (7, 8), (9, 10), (11, 6)):  # 0, 2 backwards and 1; a ring of 3, 4 and 5; 6 alone
        partner[a], partner[b] = b, a
    pieces, backwards, chain = walked(partner, 2)
    assert (pieces.tolist(), chain.tolist()) == ([0, 2, 1, 3, 4, 5], [0, 0, 0, 1, 1, 1])
    assert backwards.tolist() == [False, True, False, False, False, False]
