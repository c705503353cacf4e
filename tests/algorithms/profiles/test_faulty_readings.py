import numpy as np
import pytest
from fields import two_dimensional
from wavelet_sources.algorithms.profiles.tables.spikes import faulty

DISTANCE = np.arange(200) * 5.0
NOISE = np.random.default_rng(0).normal(0, 0.3, 200)
ANOMALY = two_dimensional(DISTANCE - 300, 30, 1) + two_dimensional(DISTANCE - 700, 50, 2) + NOISE


@pytest.mark.parametrize(
    ("level", "where", "values"),
    [
        (50_000, [0, 20, 199], 0),
        (50_000, [20, 22, 100, 101], [99_999.99, 0, 12_345, 77_777]),
        (50_000, range(90, 120), 0),
        (50_000, range(170, 200), 0),
        (50_000, [30], 50_040),
        (50_000, [65], 50_300),
        (0, range(135, 141), 0),
        (0, [10, 100], [-25, 1e32]),
    ],
    ids=["zeros", "bursts", "long dropout", "dead end", "small spike", "on an anomaly", "zeros in an anomaly", "mixed"],
)
def test_faults_are_found_and_nothing_else(level, where, values):
    readings = ANOMALY + level
    readings[list(where)] = values
    assert np.flatnonzero(faulty(DISTANCE, readings)).tolist() == list(where)


@pytest.mark.parametrize("index", [0, 1, 2])
@pytest.mark.parametrize("rounded", [False, True])
def test_a_source_two_stations_deep_is_no_spike(index, rounded):
    for phase in range(0, 180, 30):
        for shift in (0, 2.5):
            readings = two_dimensional(DISTANCE - 500 - shift, 10, index, phase, 500) + NOISE * (not rounded)
            assert not faulty(DISTANCE, readings.round() if rounded else readings).any()


def test_rows_that_are_there_several_times_are_no_dropouts():
    assert not faulty(np.repeat(DISTANCE, 6), np.repeat(ANOMALY, 6)).any()
