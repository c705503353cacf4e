"""Source centres, from the maxima of the separable 2-D transform."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage
from scipy.spatial import cKDTree

from ..grid.grid import Grid
from ..grid.window import Window
from ..profiles.profile import scale_ladder
from ..progress import SILENT, Progress
from ..transform.maxima import local_maxima
from ..transform.separable import separable_transform
from ..transform.wavelets import Wavelet
from .along_profile import WEAKEST
from .rule import PUBLISHED_EXPONENT

_SIGNIFICANT = 4.5  # times the noise
_PER_OCTAVE = 3
_SHORTEST_CHAIN = 4


@dataclass(frozen=True)
class Centre:
    """A maximum of the modulus at one scale, in metres on the grid."""

    x: float
    y: float
    scale: float
    modulus: float


def find_centres(grid: Grid, wavelet: Wavelet, noise: float, progress: Progress = SILENT) -> list[Centre]:
    """Maxima that last for an octave, strongest first.

    The papers choose by eye a scale near the depth. Here each maximum is followed across scales and read where it is
    largest under a^−0.9, which comes to the same. The weight moves no maximum within a scale.
    """
    rows, cols = grid.values.shape
    scales = scale_ladder(grid.cell, max(min(rows * grid.dy, cols * grid.dx) / 8, 3 * grid.cell), _PER_OCTAVE)
    clearance = ndimage.distance_transform_edt(np.pad(grid.valid, 1), sampling=(grid.dy, grid.dx))[1:-1, 1:-1]
    whole = Window.whole(grid.values.shape)
    chains: list[list[Centre]] = []
    growing: list[list[Centre]] = []
    transforms = separable_transform(grid, wavelet, list(scales), PUBLISHED_EXPONENT)
    for scale, coefficients in zip(progress.each(list(scales)), transforms):
        floor = _SIGNIFICANT * noise * _noise_gain(grid, wavelet, scale)
        centres = [
            Centre(float(col * grid.dx), float(row * grid.dy), float(scale), float(size))
            for col, row, size in local_maxima(np.abs(coefficients), whole, whole)
            if size > floor and clearance[round(row), round(col)] > scale
        ]
        growing = _extended(growing, centres)
        chains += [chain for chain in growing if len(chain) == _SHORTEST_CHAIN]
    best = sorted((max(chain, key=lambda centre: centre.modulus) for chain in chains), key=lambda c: -c.modulus)
    return [centre for centre in best if centre.modulus >= WEAKEST * best[0].modulus]


def _extended(chains: list[list[Centre]], centres: list[Centre]) -> list[list[Centre]]:
    """A chain for each centre: the nearest of `chains` within its scale, or a new one. The strongest go first."""
    tree = cKDTree([(chain[-1].x, chain[-1].y) for chain in chains]) if chains else None
    grown, taken = [], {len(chains)}
    for centre in sorted(centres, key=lambda centre: -centre.modulus):
        nearest = tree.query((centre.x, centre.y), distance_upper_bound=centre.scale)[1] if tree else len(chains)
        grown.append([] if nearest in taken else chains[nearest])
        grown[-1].append(centre)
        taken.add(nearest)
    return grown


def _noise_gain(grid: Grid, wavelet: Wavelet, scale: float) -> float:
    """Root mean square modulus of white noise of unit deviation."""
    omega = 2 * np.pi * fft.fftfreq(4096)
    powers = [np.mean(np.abs(wavelet.spectrum(scale * omega / cell)) ** 2) for cell in (grid.dx, grid.dy)]
    return float(scale ** (1 - PUBLISHED_EXPONENT) * np.sqrt(np.prod(powers)))
