"""How a grid's power is spread over wavelengths."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.signal.windows import tukey

from ..grid.fill import filled
from ..grid.grid import Grid
from ..grid.noise import noise_level
from ..grid.survey import Survey
from ..grid.tiles import even_tiles
from ..progress import SILENT, Progress
from .spectrum import Spectrum, best_plane

_SAMPLE_SIDE, _SAMPLES, _RINGS = 384, 12, 24
_RANGE = 1e-8  # of the greatest power: below it single precision leaves only rounding


def radial_spectrum(grid: Grid, rings: int = 50) -> tuple[np.ndarray, np.ndarray]:
    """Wavelengths in metres, and the mean power density in rings there, of the tapered grid less its plane."""
    level, slope_x, slope_y = best_plane(grid)
    rows, cols = grid.values.shape
    values = filled(grid.values - level - slope_x * grid.x - slope_y * grid.y[:, None])
    taper = np.outer(tukey(rows + 2, 0.5)[1:-1], tukey(cols + 2, 0.5)[1:-1])
    spectrum = Spectrum.of(Grid(values * taper, grid.dx, grid.dy), 0, flat=True)
    power = np.abs(spectrum.coefficients.astype(complex)) ** 2 * grid.dx * grid.dy / (taper**2).sum()
    edges = np.geomspace(1.99 * np.pi / max(rows * grid.dy, cols * grid.dx, 4 * grid.cell), np.pi / grid.cell, rings)
    count, total, sums = (
        np.histogram(spectrum.k, edges, weights=w)[0] for w in (None, spectrum.k.astype(float), power)
    )
    kept = count > 0
    return 2 * np.pi * count[kept] / total[kept], sums[kept] / count[kept]


@dataclass(frozen=True, eq=False)
class Power:
    """A survey's signal and noise, as shares of the greatest power density; `signal` falls as `k` rises.

    `deviation` is the noise in the survey's own unit.
    """

    k: np.ndarray
    signal: np.ndarray
    noise: float
    deviation: float

    @classmethod
    def of(cls, survey: Survey, progress: Progress = SILENT) -> Power:
        """From a few windows that are spread over the data."""
        tiles = [tile for tile in even_tiles(survey.shape, _SAMPLE_SIDE) if not survey.is_empty(tile.core)]
        grids: list[Grid] = []
        for index in progress.each(np.argsort(np.arange(len(tiles)) * 0.618034 % 1)):
            grid = Grid(survey.read(tiles[index].core), *survey.cell_size)
            grids += [grid] if grid.valid.any() else []
            if sum(grid.valid.mean() for grid in grids) >= _SAMPLES or len(grids) >= 4 * _SAMPLES:
                break
        fullest = max(grid.valid.sum() for grid in grids)
        grids = [grid for grid in grids if 2 * grid.valid.sum() >= fullest]
        spectra = [radial_spectrum(grid, _RINGS) for grid in grids]
        k = 2 * np.pi / spectra[0][0]
        total = np.mean([np.interp(k, 2 * np.pi / lengths, power) for lengths, power in spectra], axis=0)
        deviation = float(np.median([noise_level(grid.values) for grid in grids]))
        most = total.max() or 1.0
        noise = max(deviation**2 * np.prod(survey.cell_size) / most, _RANGE)
        signal = np.maximum(total / most - noise, noise / 100)
        return cls(k, np.maximum.accumulate(signal[::-1])[::-1], noise, deviation)

    def at(self, k: np.ndarray) -> np.ndarray:
        """The signal at these wavenumbers."""
        return np.exp(np.interp(k, self.k, np.log(self.signal))).astype(np.float32)
