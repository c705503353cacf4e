import numpy as np
import pytest
from basement_fields import CELL, rocks
from wavelet_sources.algorithms.basement.boreholes import Boreholes, borehole_columns, compared, tied
from wavelet_sources.algorithms.basement.estimate import find_basement
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.formats.tables.files import open_table
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.progress import Progress
from wavelet_sources.algorithms.results.reference import Reference


@pytest.fixture(scope="module")
def basement():
    """220 m of cover, over rocks whose spectrum makes them look deeper."""
    return find_basement(Survey.from_grid(rocks(300, exponent=3.2)), Field.MAGNETIC, Reference(80))


def holes(*rows):
    x, y, depth = np.array(rows, float).T
    return Boreholes(x, y, depth, np.array([f"H{number}" for number in range(1, len(x) + 1)], object))


def test_the_tied_surface_honours_the_holes_and_is_surer_near_them(basement):
    drilled = holes((1010, 1490, 150), (4020, 3975, 220), (6500, 2222, 330), (6100, 2800, 250), (10, 7900, 200))
    after = tied(basement, drilled)
    there = after.at(drilled.x, drilled.y)
    assert there.depth == pytest.approx(drilled.depth, rel=0.03)
    assert (there.error < 0.35 * basement.at(drilled.x, drilled.y).error).all()
    assert (after.share <= basement.share).all() and after.share[-1, -1] > 0.95 * basement.share[-1, -1]


def test_holes_correct_what_the_whole_surface_gets_wrong(basement):
    after = tied(basement, holes(*((x, y, 220) for x in (1000, 3000) for y in (1000, 4000, 7000))))
    before, now = (np.median(np.abs(each.on_blocks.depth[:, -8:] - 220)) for each in (basement, after))
    assert before > 30 and now < 0.6 * before


def test_twin_holes_that_disagree_do_not_make_the_surface_swing(basement):
    depth = tied(basement, holes((4000, 4000, 180), (4000, 4000, 260), (4010, 4060, 200))).on_blocks.depth
    assert depth.min() > 150 and depth.max() < 400


def test_a_hole_resolves_an_upper_bound_and_gives_barren_ground_a_depth():
    noise = Grid(np.random.default_rng(0).standard_normal((100, 100)), CELL, CELL)
    for grid in (rocks(30, (100, 100)), noise):
        there = tied(find_basement(Survey.from_grid(grid), Field.MAGNETIC), holes((2500, 2500, 35))).at([2500], [2500])
        assert there.depth == pytest.approx(35, rel=0.1) and there.bound == 0


def test_bad_holes_are_named_and_left_out(basement):
    warnings = []
    drilled = holes((1000, 1000, 220), (2000, 1000, np.nan), (9e5, 0, 100), (3000, 3000, -5), (np.nan, 0, 50))
    comparison = compared(basement, drilled, Progress(warn=warnings.append))
    assert comparison.holes.names.tolist() == ["H1"] and "compared: 1." in comparison.summary
    assert "H2, H4" in warnings[0] and "H3, H5" in warnings[1]
    with pytest.raises(InputError, match="CRS"):
        compared(basement, holes((9e5, 0, 100)))
    with pytest.raises(InputError, match="metres below the ground"):
        compared(basement, holes((1000, 1000, -220)))


@pytest.mark.parametrize(
    ("header", "depth"),
    [
        ("Hole_ID,x,y,Total depth,Depth to basement", "Depth to basement"),
        ("Hole_ID,x,y,rl,Depth (m)", "Depth (m)"),
        ("Hole_ID,x,y,depth,basement_depth", "basement_depth"),
        ("Hole_ID,x,y,rl,total_depth", None),
    ],
)
def test_the_depth_column_is_found_but_never_guessed(tmp_path, header, depth):
    (tmp_path / "holes.csv").write_text(f"{header}\nA,1,2,3,4\nB,5,6,7,8\n")
    table = open_table(tmp_path / "holes.csv")
    if depth:
        assert borehole_columns(table) == ([depth], ["Hole_ID"])
    else:
        with pytest.raises(InputError, match="total_depth"):
            borehole_columns(table)
