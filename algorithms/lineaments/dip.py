"""The side to which a sheet dips.

Its maxima drift down-dip as the scale grows, but oblique magnetisation makes them drift too. So only the place of a
fitted bottom counts, and that shows only in the wide flanks of a line that is otherwise fitted closely.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bodies.section import Section
from ..field import Field
from .courses import Courses
from .library import lowest, misfits
from .sections import WAVENUMBERS, Sampler

_SPACING = 0.6  # depths between samples
_DROPS, _SHEARS = (1.3, 2.2, 3.6, 6), (-1.1, -0.55, 0, 0.55, 1.1)
_DECISIVE = 0.35  # the share of χ² that one side's best sheet may leave, of what the other's and the upright ones do


def dip_sides(courses: Courses, sampler: Sampler, field: Field) -> np.ndarray:
    """For each vertex, 1 if its line dips to the right, −1 if to the left, and 0 if it is upright or does not show."""
    sheets = [Section(field.sphere_index - 2, 0, drop, shear) for shear in _SHEARS for drop in (*_DROPS, 0)]
    sparse = replace(courses, size=np.maximum(courses.size, 1 / _SPACING))
    data = sparse.smoothed(sampler.sections(sparse, _SPACING * sparse.size), 3)[::3]
    weights = np.broadcast_to(np.minimum(WAVENUMBERS, 0.6) ** (8 - 2 * field.sphere_index), data.shape)
    left = np.log(np.maximum(lowest(misfits(data, weights, sheets, 0.2)[0])[1], 1e-7))
    means = np.array([courses.mean(np.repeat(column, 3)[: len(courses)]) for column in left.T]).T
    best = means.reshape(-1, len(_SHEARS), len(_DROPS) + 1).min(axis=2)
    to_left, to_right = (
        best[:, :2].min(axis=1) - best[:, 2:].min(axis=1),
        best[:, 3:].min(axis=1) - best[:, :3].min(axis=1),
    )
    return ((to_right < np.log(_DECISIVE)) * 1.0 - (to_left < np.log(_DECISIVE)))[courses.line]
