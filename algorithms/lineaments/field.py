"""The field of measured lines, as an inverse wavelet transform.

Each line's spectrum is a sum of the wavelets ka·e^(−ka), half an octave apart, and of their slopes across it. Its
weights are spread along its course, on cells that suit each scale, and the scales are summed in the Fourier domain. The
result is harmonic, and right for lines that bend, swell and end. Every line is given a bottom, twenty depths down.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np
from scipy import fft, sparse

from ..progress import SILENT, Progress
from .measures import Measures
from .stages import Lines
from .tracing import Traces

_SCALES = 0.6 * 2 ** (np.arange(22) / 2)
_K = np.geomspace(1e-3, 4.5, 90)
_SPLINE = np.array([[1, 4, 1, 0], [-3, 0, 3, 0], [3, -6, 3, 0], [-1, 3, -3, 1]]) / 6
_BOTTOM = 20.0
_LARGEST_STEP = 16


def line_field(
    lines: Lines, size: Sequence[int], dx: float, dy: float, margin: int = 64, progress: Progress = SILENT
) -> np.ndarray:
    """At x = column·dx and y = row·dy of a grid of this `size`, from the lines within `margin` cells of it."""
    traces, measures, multiple = lines.traces, lines.measures, 2 * _LARGEST_STEP
    shape = [multiple * fft.next_fast_len((side + 2 * margin) // multiple + 1, True) for side in size]
    weights, total = _weights(measures), np.zeros((shape[0], shape[1] // 2 + 1), np.complex64)
    steps = np.clip(2 ** np.floor(np.log2(_SCALES / 3.3)), 1, _LARGEST_STEP).astype(int)
    turn = np.angle(np.exp(1j * (traces.heading[traces.neighbours[1]] - traces.heading)))
    for step in progress.each(np.unique(steps).tolist()):
        rows, cols = shape[0] // step, shape[1] // step
        kx = (2 * np.pi * fft.rfftfreq(cols, dx * step)).astype(np.float32)
        ky = (2 * np.pi * fft.fftfreq(rows, dy * step)).astype(np.float32)[:, None]
        k, part = np.sqrt(kx * kx + ky * ky), np.zeros((rows, len(kx)), np.complex64)
        vertex, share, x, y, length = _along(traces, step * min(dx, dy))
        col, row = x / dx / step, y / dy / step
        near = (
            np.maximum(np.abs(y / dy - size[0] / 2) - size[0] / 2, np.abs(x / dx - size[1] / 2) - size[1] / 2) < margin
        )
        vertex, share, after = vertex[near], share[near], traces.neighbours[1][vertex[near]]
        normal = np.exp(1j * (traces.heading[vertex] + turn[vertex] * share - np.pi / 2))
        across = normal.real / (dx * step), normal.imag / (dy * step)
        spread = _spreader(row[near], col[near], length[near] / (dx * dy * step**2), across, rows, cols)
        own = weights[:, steps == step]
        own = own[vertex] + share[:, None] * (own[after] - own[vertex])
        for scale, amounts in zip(_SCALES[steps == step].tolist(), own.T):
            density = spread @ np.r_[amounts.real, amounts.imag].astype(np.float32)
            part += fft.rfft2(density.reshape(rows, cols)) * (k * scale * np.exp(np.maximum(k * -scale, -30)))
        part *= (
            np.float32(step**2) / (np.sinc(kx * (dx * step / 2 / np.pi)) * np.sinc(ky * (dy * step / 2 / np.pi))) ** 4
        )
        total[np.r_[: rows // 2, -(rows // 2) : 0], : len(kx)] += part
    return fft.irfft2(total, workers=-1)[: size[0], : size[1]].astype(float)


def _weights(measures: Measures) -> np.ndarray:
    """By vertex and scale. The real part is for the field that is even across the line, the imaginary for the odd."""
    (index, width, drop, _), depth = measures.form.T[..., None], measures.depth[:, None]
    kz = _K * depth
    spectrum = _K ** (index - 1) * np.exp(-kz) * np.sinc(kz * width / (2 * np.pi)) * np.expm1(-_BOTTOM * kz) ** 4
    spectrum = spectrum * (1 - (drop > 0) * np.exp(-kz * drop))
    even, odd = (np.where(index < 0, spectrum @ _analysis(n, 2.2), spectrum @ _analysis(n, 1.2)) for n in (1, 2))
    return np.pi * (measures.factor.real[:, None] * even + 1j * measures.factor.imag[:, None] * odd)


@cache
def _analysis(order: int, whitening: float) -> np.ndarray:
    """From a spectrum to its weights for the wavelets, or with an `order` of 2 for their slopes."""
    emphasis = _K**whitening
    wavelets = _K**order * _SCALES[:, None] * np.exp(-_K * _SCALES[:, None]) * emphasis
    sizes = np.linalg.norm(wavelets, axis=1)
    return emphasis[:, None] * np.linalg.pinv(wavelets / sizes[:, None], 1e-3) / sizes


def _along(traces: Traces, spacing: float) -> tuple[np.ndarray, ...]:
    """Points at most `spacing` apart: the vertex before each, its share of the way on, x, y and its length."""
    after = traces.neighbours[1]
    lengths = np.hypot(traces.x[after] - traces.x, traces.y[after] - traces.y)
    counts = np.ceil(lengths / spacing).astype(int)
    vertex = np.repeat(np.arange(len(traces)), counts)
    share = (np.arange(len(vertex)) - (np.cumsum(counts) - counts)[vertex] + 0.5) / counts[vertex]
    x, y = (at[vertex] + share * (at[after] - at)[vertex] for at in (traces.x, traces.y))
    return vertex, share, x, y, lengths[vertex] / counts[vertex]


def _spreader(
    row: np.ndarray, col: np.ndarray, amount: np.ndarray, across: Sequence[np.ndarray], rows: int, cols: int
) -> sparse.csc_matrix:
    """The matrix that spreads points over the 16 nearest cells of a periodic grid, by cubic B-splines.

    Its second half spreads their slopes in the direction `across`, which is given in columns and rows.
    """
    cells, shares, slopes = [], [], []
    for at, size in ((row, rows), (col, cols)):
        first = np.floor(at)
        powers = np.vander(at - first, 4, increasing=True)
        cells.append((first.astype(int)[:, None] + np.arange(-1, 3)) % size)
        shares.append(powers @ _SPLINE)
        slopes.append(powers[:, :3] * [-1, -2, -3] @ _SPLINE[1:])
    even = shares[0][:, :, None] * shares[1][:, None]
    odd = shares[0][:, :, None] * (slopes[1] * across[0][:, None])[:, None]
    odd += (slopes[0] * across[1][:, None])[:, :, None] * shares[1][:, None]
    values = (np.array([even, odd]) * amount[:, None, None]).astype(np.float32)
    places = np.tile((cells[0][:, :, None] * cols + cells[1][:, None]).ravel(), 2)
    return sparse.csc_matrix((values.ravel(), places, 16 * np.arange(2 * len(row) + 1)), (rows * cols, 2 * len(row)))
