"""What the fit of a line says at each of its vertices."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..bodies.section import Section
from ..rows import Rows


@dataclass(frozen=True, eq=False)
class Measures(Rows):
    """The likeliest section makes the line's field. Users read means over all sections, which no near tie upsets.

    form          the four numbers of that `Section`
    offset        of its source, to the right of the vertex
    depth         of its top
    factor        the complex c for which the anomaly is Re(c·f), with f its field
    mean_depth    over all sections, by their chances
    mean_size     the same of the length that sets the anomaly's width
    error         of the mean depth, as a share of it
    chances       of a contact, a dyke and a cylinder
    amplitude     from the lowest to the highest of the anomaly
    significance  the anomaly in standard deviations of the background
    misfit        the leftover in the source's own band, as a share of its anomaly
    support       the anomaly at this vertex alone, as a share of the stacked one
    dip           1 if it dips to the right, −1 if to the left, and otherwise 0
    """

    form: np.ndarray
    offset: np.ndarray
    depth: np.ndarray
    factor: np.ndarray
    mean_depth: np.ndarray
    mean_size: np.ndarray
    error: np.ndarray
    chances: np.ndarray
    amplitude: np.ndarray
    significance: np.ndarray
    misfit: np.ndarray
    support: np.ndarray
    dip: np.ndarray

    def fields(self, distance: np.ndarray, below: np.ndarray | float = 0.0) -> np.ndarray:
        """The complex field f of each vertex's source, on a row of distances to its right."""
        return section_fields(self.form, distance - self.offset[:, None], self.depth[:, None], below)


def section_fields(
    form: np.ndarray, distance: np.ndarray, depth: np.ndarray, below: np.ndarray | float = 0.0
) -> np.ndarray:
    """`Section.field` with a row for each row of `form`."""
    result, below = np.empty(distance.shape, complex), np.broadcast_to(below, distance.shape)
    index, width, drop, _ = form.T
    kind = 4 * index + 2 * (width > 0) + (drop > 0)
    for each in np.unique(kind):
        rows = kind == each
        section = Section(index[rows][0], *form[rows, 1:].T[..., None])
        result[rows] = section.field(distance[rows], depth[rows], below[rows])
    return result
