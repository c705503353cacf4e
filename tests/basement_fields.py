"""Fields of fractal rocks under a known basement."""

import numpy as np
from scipy import fft
from wavelet_sources.algorithms.grid.grid import Grid

CELL = 50.0


def rocks(depth, shape=(160, 160), seed=0, noise=0.2, exponent=2.2, cell=(CELL, CELL)):
    """Rocks whose power falls as k^-exponent, `depth` metres (a number or an array) under each cell of the sensor."""
    random, depth = np.random.default_rng(seed), np.broadcast_to(np.asarray(depth, float), shape)
    size = [n + 40 for n in shape]
    k = 2 * np.pi * np.hypot(fft.fftfreq(size[0], cell[1])[:, None], fft.rfftfreq(size[1], cell[0]))
    spectrum = fft.rfft2(random.standard_normal(size)) * (k + 0.02 / CELL) ** (-exponent / 2)
    levels = np.geomspace(depth.min(), depth.max(), 1 + int(np.ceil(np.log(depth.max() / depth.min()) / 0.04)))
    values = np.zeros(shape)
    for index, level in enumerate(levels):
        share = np.interp(depth, levels, np.arange(len(levels)) == index)
        values += share * fft.irfft2(spectrum * np.exp(-k * level), size)[: shape[0], : shape[1]]
    return Grid(100 * values / values.std() + noise * random.standard_normal(shape), *cell)


def gridded_from_lines(grid, spacing):
    """Read on every `spacing`-th row, and gridded by minimum curvature. The spacing must divide the rows."""
    rows, cols = grid.values.shape
    read = np.zeros((rows, cols))
    read[::spacing] = spacing * grid.values[::spacing]
    bend = 4 - 2 * np.cos(2 * np.pi * fft.fftfreq(cols)) - 2 * np.cos(2 * np.pi * fft.fftfreq(rows))[:, None]
    green = (bend + 1e-9) ** -2
    shared = green / sum(np.roll(green, image * rows // spacing, 0) for image in range(spacing))
    return Grid(fft.ifft2(fft.fft2(read) * shared).real, grid.dx, grid.dy)
