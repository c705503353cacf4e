import re
from dataclasses import replace

import numpy as np
import pytest
from fields import across, as_grid, masses, mesh, two_dimensional
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.interpretation.chain import interpret
from wavelet_sources.algorithms.interpretation.crossing import cross
from wavelet_sources.algorithms.interpretation.report import LISTED, Provenance, interpretation_page
from wavelet_sources.algorithms.interpretation.targets import Target, targets
from wavelet_sources.algorithms.report.maps import Preview
from wavelet_sources.algorithms.results.reference import Reference
from wavelet_sources.algorithms.results.source import Source
from wavelet_sources.algorithms.sources.search import Settings

X, Y = mesh(60, 60)
SPHERE = Source(3000, 3000, 400, 5, 2, "sphere", 100, 400, 0.9)


@pytest.fixture(scope="module")
def found():
    return interpret(Survey.from_grid(as_grid(masses(X, Y, [(3000, 3000, 400)]), X, Y, 0.1)), Settings(Field.GRAVITY))


def page(found):
    preview = Preview.of(found.survey)
    return interpretation_page(found, preview, preview, Provenance("<b>survey</b>")).html()


def test_a_linear_source_is_one_target_with_the_rank_of_its_best_point():
    found = targets([replace(SPHERE, line_id=line) for line in (3, 3, None, 1, 3, None, 1)])
    assert [(target.rank, len(target.points)) for target in found] == [(1, 3), (3, 1), (4, 2), (6, 1)]


def test_the_page_stays_small_with_20000_sources_and_names_their_warnings(found):
    places = np.random.default_rng(0).uniform(0, 5900, (20_000, 2))
    sources = [
        replace(SPHERE, x=x, y=y, flags="border,misfit" if i % 20 == 1 else None) for i, (x, y) in enumerate(places)
    ]
    html = page(replace(found, sources=sources, targets=targets(sources)))
    assert len(html) < 2e6 and html.count("<td>Sphere</td>") == LISTED
    assert re.search("“border”, on 1000 of 20000 sources. Near the border.*In the table: 2, 22.", html)
    assert "<b>" not in html and "<script" not in html and "http" not in re.sub('base64,[^"]*', "", html)


def test_the_profile_is_a_check_that_can_fail(found):
    def check(**changes):
        return cross(found.survey, Target(1, [replace(SPHERE, **changes)]), Field.GRAVITY, Reference())

    right, too_deep, elsewhere = check(), check(depth=700), check(x=800, y=800)
    assert right.agrees and not too_deep.agrees and elsewhere.match is None
    assert check(depth=550, depth_err=100).agrees and not check(depth=800, depth_err=400).agrees
    assert too_deep.match.source.depth == pytest.approx(400, rel=0.05)
    html = page(replace(found, crossings=[right, too_deep, elsewhere, replace(right, result=None)]))
    verdicts = ["The profile agrees", "The profile differs", "Not confirmed", "Not checked"]
    assert re.findall("|".join(verdicts), html) == verdicts


def test_the_line_crosses_the_strike_on_a_rotated_grid_and_stays_on_it():
    c, s = 100 * np.cos(0.5), 100 * np.sin(0.5)
    place = Georeference((0, c, -s, 0, s, c))
    x, y = place.to_map(*mesh(60, 60, 1, 1))
    centre = place.to_map(12, 30)
    survey = Survey.from_array(two_dimensional(across(x, y, *centre, 160), 400, 1), place)
    dyke = replace(SPHERE, x=centre[0], y=centre[1], strike=160, line_id=1)
    crossing = cross(survey, Target(1, [dyke]), Field.MAGNETIC, Reference())
    assert np.degrees(np.arctan2(*(crossing.ends[1] - crossing.ends[0]))) == pytest.approx(70)
    assert np.min(place.to_cell(*crossing.ends.T)) == pytest.approx(0, abs=1e-6)
    assert crossing.agrees
