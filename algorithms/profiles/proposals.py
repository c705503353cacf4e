"""Every ridge of a section proposes a source."""

from __future__ import annotations

import numpy as np

from ..field import Field
from ..progress import SILENT, Progress
from .convergence import converge
from .fit.candidates import CANDIDATE
from .ridges import trace_ridges
from .section import SCALES_PER_OCTAVE, Section

_SHORTEST_RIDGE = 3
_UNCOVERED = 0.25  # of the modulus there: less than this, left by a fit, is the fit's own fault


def proposals(rest: Section, whole: Section, field: Field, progress: Progress = SILENT) -> np.ndarray:
    """Candidates for the ridges in what is left of a section, from the band whose lines converge best.

    A ridge can run on from one source to a deeper one, so its strongest band gives another if that lies an octave off.
    There is a row of linear ones and, on a map, a row of compact ones in the same places.
    """
    ridges, axes = trace_ridges(rest, progress), len(rest.position)
    at = ridges.level, ridges.sample
    ridges = ridges[rest.modulus[at] > _UNCOVERED * whole.modulus[at]].at_least(_SHORTEST_RIDGE)
    if not len(ridges.ridge):
        return np.zeros((axes, 0), CANDIDATE)
    found = converge(rest, ridges)
    level, sample = ridges.level[found.middle], ridges.sample[found.middle]
    surest = _least_of_each(found.ridge, found.doubt)
    highest = _least_of_each(found.ridge, -rest.modulus[level, sample] * rest.scales[level])
    best = np.r_[surest, highest[np.abs(level[highest] - level[surest]) >= SCALES_PER_OCTAVE]]
    middle, scale = ridges[found.middle[best]], rest.scales[level[best]]
    depth = np.clip(found.depth[best], np.maximum(rest.profile.step, scale / 2.5), 3 * scale)
    crest = rest.position[:, middle.sample].T
    # Lines that converge far from their own crest were bent by a neighbour.
    astray = np.linalg.norm(found.place[best] - crest, axis=1) > (depth if axes == 1 else 2 * depth)
    place, normal = np.where(astray[:, None], crest, found.place[best]), found.normal[best]

    result = np.zeros((axes, len(best)), CANDIDATE)
    result["x"], result["depth"], result["squeeze"] = place[:, 0], depth, 1
    result["sample"], result["scale"], result["linear"][0] = middle.sample, rest.scales[middle.level], True
    result["strike"] = np.nan
    result["index"][0] = np.clip(found.index[best], field.sphere_index - 2.8, field.sphere_index - 1)
    if axes == 2:
        result["y"], result["normal"][0] = place[:, 1], np.arctan2(normal[:, 1], normal[:, 0])
        result["index"][1] = np.clip(found.index[best], field.sphere_index - 1.2, field.sphere_index)
    return result


def _least_of_each(ridge: np.ndarray, values: np.ndarray) -> np.ndarray:
    order = np.lexsort((values, ridge))
    return order[np.unique(ridge[order], return_index=True)[1]]
