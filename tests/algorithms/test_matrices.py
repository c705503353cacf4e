import numpy as np
import pytest
from wavelet_sources.algorithms.matrices import inverted


@pytest.mark.parametrize("count, size", [(0, 3), (1, 1), (40, 5), (3, 16)])
def test_inverses_are_lapack_s_even_where_the_unknowns_differ_in_scale(count, size):
    random = np.random.default_rng(size)
    design = random.normal(size=(count, 30, size)) * 10 ** random.uniform(-4, 4, (count, 1, size))
    normal = design.swapaxes(1, 2) @ design
    before = normal.copy()
    np.testing.assert_allclose(inverted(normal), np.linalg.inv(normal), rtol=1e-6)
    assert (normal == before).all()
