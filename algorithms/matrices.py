"""Many small positive definite systems, solved together.

LAPACK is called once for each matrix, and OpenBLAS wakes its threads each time, which costs more than the sums.
"""

from __future__ import annotations

import numpy as np


def inverted(matrices: np.ndarray) -> np.ndarray:
    """Of a stack of positive definite matrices, by Gauss–Jordan elimination. They need no pivoting."""
    work = np.array(np.moveaxis(matrices, 0, -1), float, order="C")
    for i, row in enumerate(work):
        column = work[:, i].copy()
        work[:, i] = 0
        row[i] = 1
        row /= column[i]
        column[i] = 0
        work -= column[:, None] * row
    return np.ascontiguousarray(np.moveaxis(work, -1, 0), matrices.dtype)
