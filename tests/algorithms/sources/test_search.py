"""Whole surveys: tiles, levels, the map's coordinates and the depth reference."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from fields import across, as_grid, dipoles, masses, mesh, two_dimensional
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.progress import Cancelled, Progress
from wavelet_sources.algorithms.results.reference import Reference
from wavelet_sources.algorithms.sources.explained import explained_windows
from wavelet_sources.algorithms.sources.search import Settings, find_sources

X, Y = mesh(400, 440)
# On a tile border, on the corner of four, inside one, and too deep for any.
BURIED = [(21_950, 8000, 500), (21_950, 19_950, 700), (35_000, 31_000, 900), (12_000, 26_000, 6000)]


def survey_of(values, noise=0.3):
    return Survey.from_grid(as_grid(values, *mesh(*values.shape), noise))


def places(result):
    return np.array(sorted((s.depth, s.x, s.y) for s in result.sources))[:, [1, 2, 0]]


@pytest.fixture(scope="module")
def large():
    return survey_of(sum(masses(X, Y, [point]) for point in BURIED))


@pytest.fixture(scope="module")
def small():
    x, y = mesh()
    return survey_of(dipoles(x, y, [(3500, 5000, 400)]) + dipoles(x, y, [(8500, 5000, 900)]))


def test_tiles_neither_lose_nor_double_a_source(large):
    whole, tiled = (find_sources(large, Settings(Field.GRAVITY, tile_side=side)) for side in (1000, 220))
    assert places(whole) == pytest.approx(np.array(BURIED), rel=0.01)
    assert places(tiled) == pytest.approx(places(whole), rel=0.005)


def test_an_executor_changes_nothing(large):
    settings = Settings(Field.GRAVITY, tile_side=220)
    with ThreadPoolExecutor(2) as executor:
        assert find_sources(large, settings, executor=executor).sources == find_sources(large, settings).sources


def test_a_dyke_keeps_one_id_and_its_spacing_across_tiles():
    survey = survey_of(two_dimensional(across(X, Y, 20_000, 21_000, 70), 700, 1))
    sources = find_sources(survey, Settings(tile_side=220)).sources
    assert {s.line_id for s in sources} == {1}
    gaps = np.diff(sorted(s.x for s in sources))
    assert gaps.min() > 0.25 * np.median(gaps) and gaps.max() < 2.1 * np.median(gaps)


def test_the_sources_explain_all_but_the_noise(large):
    result = find_sources(large, Settings(Field.GRAVITY, tile_side=220))
    ((_, explained, leftover),) = explained_windows(large, result.detections)
    assert (explained - sum(masses(X, Y, [point]) for point in BURIED)).std() < 0.2
    assert leftover.std() < 0.4


def test_a_dyke_is_explained_along_its_length():
    x, y = mesh()
    survey = survey_of(two_dimensional(across(x, y, 6000, 5000, 70), 400, 1))
    ((_, _, leftover),) = explained_windows(survey, find_sources(survey, Settings()).detections)
    assert np.gradient(leftover, axis=0).std() < 0.1 * np.gradient(survey.grid().values, axis=0).std()


def test_depth_limits_select_and_change_nothing(small):
    shallow, deep = sorted(find_sources(small, Settings()).sources, key=lambda s: s.depth)
    assert find_sources(small, Settings(max_depth=600)).sources == [shallow]
    assert find_sources(small, Settings(min_depth=600)).sources == [deep]
    with pytest.raises(InputError, match="minimum depth"):
        Settings(min_depth=600, max_depth=500)


@pytest.mark.parametrize(
    ("reference", "depth", "elevation", "flags"),
    [
        (Reference(100), 300, None, None),
        (Reference(altitude=1300), 400, 900, None),
        (Reference(altitude=1300, terrain=lambda x, y: 1050), 150, 900, None),
        (Reference(100, terrain=lambda x, y: 1050), 300, 750, None),
        (Reference(50, 1300, lambda x, y: np.nan), 350, 900, "noterrain"),
        (Reference(500), -100, None, "airborne"),
    ],
)
def test_depth_reference(small, reference, depth, elevation, flags):
    source = reference.applied(replace(find_sources(small, Settings()).sources[0], depth=400, depth_top=350))
    assert (source.depth, source.depth_top, source.elevation, source.flags) == (depth, depth - 50, elevation, flags)


def test_progress_only_rises_and_can_cancel(large):
    seen = []
    find_sources(large, Settings(Field.GRAVITY, tile_side=220), Progress(seen.append))
    assert len(seen) > 50 and np.diff(seen).min() > -1e-9 and seen[-1] == pytest.approx(1)

    def cancel(fraction):
        if fraction > 0.2:
            raise Cancelled

    with pytest.raises(Cancelled):
        find_sources(large, Settings(), Progress(cancel))
