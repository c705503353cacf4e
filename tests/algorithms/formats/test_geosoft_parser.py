import struct
import tracemalloc
import zlib

import numpy as np
import pytest
from geosoft_files import DUMMIES, grd_bytes, metadata, sample
from wavelet_sources.algorithms.formats.geosoft import GeosoftGrid
from wavelet_sources.algorithms.formats.geosoft_crs import crs_names
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.messages import InputError


@pytest.fixture
def opened(tmp_path):
    def opened(content):
        (tmp_path / "a.grd").write_bytes(content)
        return GeosoftGrid.open(tmp_path / "a.grd")

    return opened


@pytest.mark.parametrize("kind", DUMMIES)
@pytest.mark.parametrize("by_columns", [False, True])
@pytest.mark.parametrize("per_block", [0, 5, 300])
def test_values_come_back(opened, kind, by_columns, per_block):
    factor = 2 if kind[1] == "1" else 500
    grid = opened(grd_bytes(sample(), kind, by_columns, per_block, base=-3 if kind[0] == "u" else 50, factor=factor))
    np.testing.assert_allclose(grid.read()[::-1], sample(), atol=0.51 / factor)


@pytest.mark.parametrize("by_columns", [False, True])
def test_cells_turn_anticlockwise_about_the_first(opened, by_columns):
    where = Georeference(opened(grd_bytes(sample(), by_columns=by_columns, rotation=90)).transform)
    assert where.to_map(0, 22) == pytest.approx((500_000, 1_000_000))
    assert where.to_map(10, 22) == pytest.approx((500_000, 1_000_500))
    assert where.to_map(0, 12) == pytest.approx((499_200, 1_000_000))


def test_padding_after_the_data_is_ignored(opened):
    np.testing.assert_array_equal(opened(grd_bytes(sample(), "f8") + bytes(300)).read()[::-1], sample())


@pytest.mark.parametrize("per_block", [0, 5])
@pytest.mark.parametrize("kept", [100, 520, 900, -1])
def test_truncation_is_named(opened, per_block, kept):
    with pytest.raises(InputError, match="truncated"):
        opened(grd_bytes(sample(), per_block=per_block)[:kept]).read()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"DSAA\n3 3\n", "Surfer"),
        (b"", "not a Geosoft"),
        (b"II*\0" + bytes(600), "not a Geosoft"),
        (struct.pack("<5i", 4, 3, 2, 2, 1) + bytes(600), "picture"),
        (struct.pack("<5i", 4, 2, 2**30, 2**30, 1) + bytes(600), "limit"),
        (struct.pack("<5i", 4, 2, 2, 2, 1) + bytes(600), "impossible"),
    ],
)
def test_other_files_are_named(opened, content, message):
    with pytest.raises(InputError, match=message):
        opened(content)


def test_a_block_that_inflates_too_far_is_refused(opened):
    block = bytes(16) + zlib.compress(bytes(10**7))
    with pytest.raises(InputError, match="corrupt"):
        opened(grd_bytes(sample(), per_block=23)[:536] + struct.pack("<i", len(block)) + block).read()


def test_fuzzed_files_give_a_grid_or_a_clear_error_in_little_memory(opened):
    rng = np.random.default_rng(7)
    seeds = [grd_bytes(sample(), k, c, b) for k in ("i1", "f4", "f8") for c in (False, True) for b in (0, 4)]
    extremes = [0, 1, -1, 3, 1028, 2**20, 2**31 - 1, -(2**31)]
    refused = 0
    tracemalloc.start()
    try:
        for _ in range(3000):
            content = bytearray(seeds[rng.integers(len(seeds))])
            for _ in range(rng.integers(1, 4)):
                at = 4 * rng.choice([rng.integers(19), rng.integers(128, 152), rng.integers(len(content) // 4)])
                content[at : at + 4] = rng.bytes(4) if rng.random() < 0.5 else struct.pack("<i", rng.choice(extremes))
            try:
                grid = opened(content[: rng.integers(len(content))] if rng.random() < 0.1 else content)
                assert grid.read().shape == grid.shape
                assert np.isfinite(grid.transform).all()
            except InputError:
                refused += 1
        assert tracemalloc.get_traced_memory()[1] < 2e7
    finally:
        tracemalloc.stop()
    assert 500 < refused < 2900


@pytest.mark.parametrize(
    ("xml", "names"),
    [
        (metadata('type="PROJECTED" name="A &amp; B" wellknown_epsg="28355"'), ["EPSG:28355", "A & B"]),
        (metadata('type="PROJECTED" name="GDA94 / MGA zone 55"'), ["GDA94 / MGA zone 55"]),
        (metadata('type="UNKNOWN"'), []),
        ("\0 not XML <", []),
    ],
)
def test_crs_is_that_of_the_grid_and_not_of_its_history(tmp_path, xml, names):
    (tmp_path / "a.grd.xml").write_text(xml)
    assert crs_names(tmp_path / "a.grd") == names
