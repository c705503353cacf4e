"""Minima between the samples of the library of sections."""

import numpy as np
import pytest
from wavelet_sources.algorithms.lineaments.library import lowest


def test_a_parabola_s_minimum_is_found_between_samples():
    place, value, bend = lowest(3 * (np.arange(5) - np.array([[1.3], [2.6]])) ** 2 + 7)
    assert place == pytest.approx([1.3, 2.6]) and value == pytest.approx(7) and bend == pytest.approx(6)


def test_the_minimum_of_a_curve_that_is_flat_to_rounding_stays_beside_its_lowest_sample():
    curves = (1 - np.random.default_rng(0).integers(0, 4, (2000, 5)) * 2.0**-24).astype(np.float32)
    assert np.abs(lowest(curves)[0] - curves.argmin(axis=1)).max() <= 0.5
