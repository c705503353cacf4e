"""The field of measured lines, as an inverse wavelet transform.

Each line's spectrum is a sum of the wavelets (ka)² e^(−ka), half an octave apart. Its weights are spread along its
course, on cells that suit each scale, and the scales are summed in the Fourier domain. The result is harmonic, and
right for lines that bend, swell and end. Every line is given a bottom, twenty depths down.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import fft, sparse

from ..progress import SILENT, Progress
from .measuring import Measures
from .stages import Lines
from .tracing import Traces

_SCALES = 0.6 * 2 ** (np.arange(22) / 2)
_K = np.geomspace(1e-3, 4.5, 90)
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
        spread = _spreader(row[near], col[near], length[near] / (dx * dy * step**2), rows, cols)
        normal = np.exp(1j * (traces.heading - np.pi / 2))
        for scale, own in zip(_SCALES[steps == step].tolist(), weights.T[steps == step]):
            parts = np.c_[own.real, own.imag * normal.real, own.imag * normal.imag]
            densities = spread @ (parts[vertex] + share[:, None] * (parts[after] - parts[vertex])).astype(np.float32)
            even, east, north = fft.rfft2(densities.T.reshape(3, rows, cols), workers=-1)
            part += (k * even + 1j * (kx * east + ky * north)) * (k * scale**2 * np.exp(np.maximum(k * -scale, -30)))
        part *= np.float32(step**2) / (
            np.sinc(kx * (dx * step / 2 / np.pi)) ** 3 * np.sinc(ky * (dy * step / 2 / np.pi)) ** 3
        )
        total[np.r_[: rows // 2, -(rows // 2) : 0], : len(kx)] += part
    return fft.irfft2(total, workers=-1)[: size[0], : size[1]].astype(float)


def _weights(measures: Measures) -> np.ndarray:
    """By vertex and scale. The real part is for the field that is even across the line, the imaginary for the odd."""
    (index, width, drop, _), depth = measures.form.T[..., None], measures.depth[:, None]
    kz = _K * depth
    spectrum = _K ** (index - 1) * np.exp(-kz) * np.sinc(kz * width / (2 * np.pi)) * np.expm1(-_BOTTOM * kz) ** 4
    spectrum = spectrum * (1 - (drop > 0) * np.exp(-kz * drop))
    emphasis = _K ** (1.2 - index.min(initial=0))
    wavelets = (_K * _SCALES[:, None]) ** 2 * np.exp(-_K * _SCALES[:, None]) * emphasis
    sizes = np.linalg.norm(wavelets, axis=1)
    return (
        np.pi
        * measures.factor[:, None]
        * (spectrum * emphasis @ np.linalg.pinv(wavelets / sizes[:, None], 1e-3))
        / sizes
    )


def _along(traces: Traces, spacing: float) -> tuple[np.ndarray, ...]:
    """Points at most `spacing` apart: the vertex before each, its share of the way on, x, y and its length."""
    after = traces.neighbours[1]
    lengths = np.hypot(traces.x[after] - traces.x, traces.y[after] - traces.y)
    counts = np.ceil(lengths / spacing).astype(int)
    vertex = np.repeat(np.arange(len(traces)), counts)
    share = (np.arange(len(vertex)) - (np.cumsum(counts) - counts)[vertex] + 0.5) / counts[vertex]
    x, y = (at[vertex] + share * (at[after] - at)[vertex] for at in (traces.x, traces.y))
    return vertex, share, x, y, lengths[vertex] / counts[vertex]


def _spreader(row: np.ndarray, col: np.ndarray, amount: np.ndarray, rows: int, cols: int) -> sparse.csc_matrix:
    """The matrix that spreads points over the nine nearest cells of a periodic grid, by quadratic B-splines."""
    cells, shares = [], []
    for at, size in ((row, rows), (col, cols)):
        nearest = np.rint(at)
        off = at - nearest
        cells.append((nearest.astype(int)[:, None] + np.arange(-1, 2)) % size)
        shares.append(np.c_[(0.5 - off) ** 2 / 2, 0.75 - off * off, (0.5 + off) ** 2 / 2])
    values = (shares[0][:, :, None] * shares[1][:, None] * amount[:, None, None]).astype(np.float32)
    places = cells[0][:, :, None] * cols + cells[1][:, None]
    return sparse.csc_matrix((values.ravel(), places.ravel(), 9 * np.arange(len(row) + 1)), (rows * cols, len(row)))
