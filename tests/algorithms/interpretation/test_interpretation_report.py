import doctest
import re
from dataclasses import replace

import numpy as np
import pytest
from basement_fields import rocks
from fields import across, as_grid, masses, mesh, two_dimensional
from wavelet_sources.algorithms.basement.estimate import find_basement
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.interpretation.chain import interpret, leading_targets
from wavelet_sources.algorithms.interpretation.crossing import cross
from wavelet_sources.algorithms.report import digits
from wavelet_sources.algorithms.report.figures import new_figure
from wavelet_sources.algorithms.report.interpretation.contents import Contents
from wavelet_sources.algorithms.report.interpretation.document import interpretation_page, verdict
from wavelet_sources.algorithms.report.interpretation.rose import main_strike
from wavelet_sources.algorithms.report.interpretation.summary import findings
from wavelet_sources.algorithms.report.interpretation.tables import LISTED, add_bodies
from wavelet_sources.algorithms.report.maps import Preview, draw_map
from wavelet_sources.algorithms.report.page import Page
from wavelet_sources.algorithms.results.lineament import Lineament
from wavelet_sources.algorithms.results.reference import Reference
from wavelet_sources.algorithms.results.source import Source
from wavelet_sources.algorithms.results.target import Target
from wavelet_sources.algorithms.sources.search import Settings
from wavelet_sources.algorithms.transform.gradiometer import Measured

X, Y = mesh(60, 60)
SPHERE = Source(3000, 3000, 400, 5, 2, "sphere", 100, 400, 0.9)
FIELD = masses(X, Y, [(3000, 3000, 400)])


@pytest.fixture(scope="module")
def found():
    made = interpret(Survey.from_grid(as_grid(FIELD, X, Y, 0.1)), Settings(Field.GRAVITY))
    picture = Preview.of(made.survey)
    return Contents(**vars(made), field=picture, regional=picture, residual=picture, name="<b>survey</b>")


def holding(found, sources, lineaments=()):
    return replace(found, result=replace(found.result, sources=sources, lineaments=list(lineaments)))


def test_the_page_stays_small_with_20000_bodies_and_3000_lineaments(found):
    places = np.random.default_rng(0).uniform(0, 5500, (23_000, 2))
    sources = [
        replace(SPHERE, x=x, y=y, flags="border" if i % 20 == 1 else None, line_id=i - 19_999 if i >= 20_000 else None)
        for i, (x, y) in enumerate(places)
    ]
    lines = [
        Lineament(
            s.line_id,
            "dyke",
            250,
            30,
            1,
            45,
            141,
            0.5,
            9,
            course=np.array([(s.x, s.y, 250), (s.x + 100, s.y + 100, 250)]),
        )
        for s in sources[20_000:]
    ]
    html = interpretation_page(holding(found, sources, lines)).html()
    assert len(html) < 3e6 and html.count("<td>Sphere</td>") == html.count("<td>Dyke</td>") == LISTED
    assert "Lineaments: 3000 (dyke), 420 km in all" in html and "The main strike is 045°" in html
    assert "Results with a warning: 1000 of 23000" in html and "“border”: Near the border" in html
    assert "<b>" not in html and "<script" not in html and "http" not in re.sub('base64,[^"]*', "", html)


def test_depths_to_top_and_to_centre_have_their_own_columns_and_only_sound_digits(found):
    pipe = replace(SPHERE, shape="pipe", depth=2963.2, depth_err=48, depth_top=2963.2)
    prism = replace(SPHERE, shape="prism", depth=1234.5, depth_err=260, depth_top=871.3)
    page = Page("")
    add_bodies(page, holding(found, [pipe, prism]))
    header, *rows = (re.findall(r"<t[dh][^>]*>(.*?)<", row) for row in re.findall("<tr>.*?</tr>", page.html()))
    depths = [[row[header.index(f"Depth to {part} (m)")] for part in ("top", "centre")] for row in rows]
    assert depths == [["2960 ± 50", "–"], ["900", "1200 ± 300"]]
    assert not doctest.testmod(digits).failed


def test_the_opening_names_remanent_bodies_and_takes_no_upper_bound_for_a_depth(found):
    bodies = [replace(SPHERE, mag_inc=dip, mag_dec=heading) for dip, heading in ((80, 180), (-60, 0), (None, None))]
    shallow = find_basement(Survey.from_grid(rocks(30)), Field.MAGNETIC)
    aimed = replace(holding(found, bodies), settings=Settings(inclination=75, declination=0), basement=shallow)
    *_, basement, remanence = findings(aimed)
    assert basement.startswith("The data do not resolve") and remanence.endswith("remanent: 2.")


def test_the_opening_doubts_bodies_that_are_mostly_unresolved(found):
    for count, doubted in ((1, False), (2, True)):
        bodies = [SPHERE, *[replace(SPHERE, flags="shallow")] * count]
        assert ("single readings" in " ".join(findings(holding(found, bodies)))) == doubted


def test_a_second_body_under_one_anomaly_leads_only_for_want_of_others(found):
    def ranks(places):
        result = holding(found, [replace(SPHERE, x=x) for x in places]).result
        return [target.rank for target in leading_targets(found.survey, result, Reference())]

    assert ranks([0, 300, *range(1000, 7000, 1000)]) == [1, 3, 4, 5, 6, 7]
    assert ranks([0, 300, 1000]) == [1, 2, 3]


def test_the_main_strike_wraps_round_north_and_even_strikes_have_none():
    assert main_strike(np.array([176, 2, 90]), np.array([2, 2, 1])) == pytest.approx((179, 0.8))
    assert main_strike(np.arange(180), np.ones(180))[0] is None


def test_the_scale_bar_lies_off_the_map_and_is_true(found):
    axes = new_figure(5, 5).subplots()
    draw_map(axes, found.field, "")
    (bar,), (label,) = axes.lines, axes.texts
    axes.figure.canvas.draw()
    assert bar.get_transform().transform(bar.get_xydata())[:, 1].min() > axes.bbox.y1
    assert label.get_text().strip() == "1 km" and np.ptp(bar.get_xdata()) * 6000 == pytest.approx(1000)


def test_the_profile_is_a_check_that_can_fail(found):
    def check(**changes):
        return cross(found.survey, Target(1, replace(SPHERE, **changes)), Field.GRAVITY, Reference())

    right, too_deep, elsewhere = check(), check(depth=700), check(x=800, y=800)
    assert check(depth=550, depth_err=100).agrees and not check(depth=800, depth_err=400).agrees
    assert too_deep.match.source.depth == pytest.approx(400, rel=0.05)
    said = [verdict(each).split(":")[0] for each in (right, too_deep, elsewhere, replace(right, result=None))]
    assert said == ["The profile agrees", "The profile differs", "Not confirmed", "Not checked"]


def test_without_a_pick_the_decay_over_the_target_gives_its_depth(found):
    for depth in (300, 400, 700):
        crossing = cross(found.survey, Target(1, replace(SPHERE, depth=depth - 50)), Field.GRAVITY, Reference(50))
        unpicked = replace(crossing, result=replace(crossing.result, picks=[]))
        assert unpicked.reading.depth == pytest.approx(350, abs=20) and unpicked.agrees == (depth == 400)


def test_depths_are_compared_at_one_index_and_the_other_is_told(found):
    crossing = cross(
        found.survey, Target(1, replace(SPHERE, shape="pipe", si=1, depth=200)), Field.GRAVITY, Reference()
    )
    assert crossing.match.source.depth == pytest.approx(400, rel=0.05) and crossing.reading.depth < 300
    assert "Left free, it prefers an index of 2.0" in verdict(crossing)


def test_a_reading_inside_a_wide_body_agrees_but_one_above_it_does_not(found):
    def check(top, width):
        plug = replace(SPHERE, shape="plug", depth=top, width=width)
        return cross(found.survey, Target(1, plug), Field.GRAVITY, Reference())

    assert check(250, 400).agrees and "inside it" in verdict(check(250, 400))
    assert not check(250, 100).agrees and not check(600, 400).agrees


def test_the_line_crosses_the_strike_on_a_rotated_grid_and_stays_on_it():
    c, s = 100 * np.cos(0.5), 100 * np.sin(0.5)
    place = Georeference((0, c, -s, 0, s, c))
    x, y = place.to_map(*mesh(60, 60, 1, 1))
    centre = place.to_map(12, 30)
    survey = Survey.from_array(two_dimensional(across(x, y, *centre, 160), 400, 1), place)
    dyke = replace(SPHERE, x=centre[0], y=centre[1], si=1, strike=160, line_id=1)
    crossing = cross(survey, Target(1, dyke), Field.MAGNETIC, Reference())
    assert np.degrees(np.arctan2(*(crossing.ends[1] - crossing.ends[0]))) == pytest.approx(70)
    assert np.min(place.to_cell(*crossing.ends.T)) == pytest.approx(0, abs=1e-6)
    assert crossing.agrees


def test_the_other_steps_get_the_field_of_a_gradient():
    upper = masses(X, Y, [(3000, 3000, 500)], 100 * (400 / 500) ** 2)
    settings = Settings(Field.GRAVITY, measured=Measured.DIFFERENCE, sensor_spacing=100)
    seen = interpret(Survey.from_grid(as_grid(FIELD - upper, X, Y, 0.02)), settings).crossings[0].match.source
    assert (seen.depth, seen.si) == pytest.approx((400, 2), rel=0.1)
