"""Stage 3: cross-sections of the field along each line."""

from __future__ import annotations

import numpy as np
from scipy import fft, ndimage

from ..transform.basis import smooth_to_rough
from ..transform.pyramid import Octave, Pyramid
from .courses import Courses

SAMPLES = 28
OFFSETS = np.arange(SAMPLES) - (SAMPLES - 1) / 2
BASIS, WAVENUMBERS = (values[..., 2:] for values in smooth_to_rough(SAMPLES))
"""A section is held as its coefficients in this basis, which leaves out its level and slope."""


def section_places(courses: Courses, spacing: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """x and y of the samples across each vertex, from left to right."""
    across = OFFSETS * spacing[:, None]
    heading = courses.heading[:, None]
    return courses.x[:, None] + across * np.sin(heading), courses.y[:, None] - across * np.cos(heading)


class Sampler:
    """Reads sections from the octave that suits their spacing, so that finer detail is averaged and not aliased."""

    def __init__(self, pyramid: Pyramid) -> None:
        self._pyramid = pyramid
        self._splines: dict[Octave, np.ndarray] = {}

    def sections(self, courses: Courses, spacing: np.ndarray) -> np.ndarray:
        x, y = section_places(courses, spacing)
        values, levels = np.empty(x.shape), np.floor(np.log2(np.maximum(spacing, 1)))
        for level in np.unique(levels):
            octave, chosen = self._pyramid.octave(2**level), levels == level
            spline = self._spline(octave)
            cells = [
                at % size + 2 for at, size in zip(octave.cells(x[chosen], y[chosen]), np.subtract(spline.shape, 5))
            ]
            values[chosen] = ndimage.map_coordinates(spline, cells, float, prefilter=False)
        return values @ BASIS

    def _spline(self, octave: Octave) -> np.ndarray:
        """Cubic spline coefficients of the whole padded grid, wrapped round by two samples and three."""
        if octave not in self._splines:
            response = 9 / ((2 + np.cos(octave.kx * octave.dx)) * (2 + np.cos(octave.ky * octave.dy)))
            response = response * (octave.taper if octave.dx * octave.dy > 1 else 1)
            self._splines[octave] = np.pad(fft.irfft2(octave.coefficients * response), (2, 3), mode="wrap")
        return self._splines[octave]
