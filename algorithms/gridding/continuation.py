"""A grid on an uneven surface, continued to a level.

Tiles cannot do this, as the field high above one depends on ground far outside it. So one sheet of vertical dipoles is
hung beneath the whole surface. The sheet and the surface are each shared out among a stack of planes, between which
the field passes exactly by FFT, and the sheet's strength is found by iteration.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import fft, ndimage

from ..grid.georeference import Georeference
from ..grid.survey import Survey
from ..grid.trend import Trend
from ..grid.window import Window
from ..progress import SILENT, Progress

# Lengths are in steps of the working grid.
FARTHEST_DOWN = 3.0
_DEPTH = 2.2  # of the sheet: clear of the three planes that a point of the surface is interpolated from
_BETWEEN_PLANES = 0.7
_MOST_WORK = 2e8  # nodes times planes
_MOST_GAIN = 30
_MOST_ROUNDS, _REMEMBERED, _CLOSE_ENOUGH = 25, 5, 3e-3


def on_level(
    values: np.ndarray, surface: np.ndarray, level: float, cell: float, step: float, progress: Progress = SILENT
) -> np.ndarray:
    """The field at `level`, from `values` at the heights `surface`. NaN where it lies too far below them.

    The field has no detail that a grid of `step` metres would miss.
    """
    known = np.isfinite(values)
    lowest = np.where(known, surface - FARTHEST_DOWN * max(step, cell), np.inf)
    relief, stride = float(np.ptp(surface[known])), max(int(step / cell), 1)
    while 2 * values.size / stride**2 * (relief / (stride * cell * _BETWEEN_PLANES) + 5) > _MOST_WORK:
        stride += 1
    # A plane is the same at any height. The one through the rim is the best guess at the field beyond it.
    rim = np.where(ndimage.minimum_filter(ndimage.binary_fill_holes(known), 7, mode="constant"), np.nan, values)
    plane = Trend.fit(Survey.from_array(rim, Georeference((0, 1, 0, 0, 0, 1)))).on(Window.whole(values.shape))
    coarse = np.s_[::stride, ::stride]
    heights = (surface[coarse] - level) / (stride * cell)
    margin = int(min(16 + 4 * max(-np.nanmin(heights), 0), max(heights.shape)) + min(heights.shape) / 16)
    middle = np.nanmedian(heights)
    field, heights = _framed((values - plane)[coarse], margin), middle + _framed(heights - middle, margin)
    sheet = _Sheet(heights)
    strength, rest = _solved(sheet.on_surface, sheet.undone, field, progress)
    # What the sheet cannot give is the finest detail, which fades within a step.
    change = sheet.on_level(strength) + rest * np.exp(-np.abs(heights)) - field
    if stride == 1:
        change = change[margin : margin + values.shape[0], margin : margin + values.shape[1]]
    else:
        change = ndimage.affine_transform(change, np.eye(2) / stride, margin, values.shape, mode="nearest")
    return np.where(level >= lowest, values + change, np.nan)


class _Sheet:
    """Beneath a periodic surface whose `heights` are measured from the level."""

    def __init__(self, heights: np.ndarray) -> None:
        self._shape = rows, cols = heights.shape
        self._k = 2 * np.pi * np.hypot(fft.fftfreq(rows)[:, None], fft.rfftfreq(cols)).astype(np.float32)
        sheet = np.clip(0, heights - FARTHEST_DOWN, heights) - _DEPTH
        self._base = sheet.min()
        sheet, surface = ((each.ravel() - self._base) / _BETWEEN_PLANES for each in (sheet, heights))
        count = int(surface.max()) + 3
        # For each plane, the nodes that have a share in it, and their shares: linear and quadratic interpolation.
        self._sources = [_shares(sheet - plane, 1, lambda t: 1 - np.abs(t)) for plane in range(count)]
        self._sensors = [_shares(surface - plane, 1.5, _quadratic) for plane in range(count)]

    def on_surface(self, strength: np.ndarray) -> np.ndarray:
        field, decay = np.zeros(strength.size, np.float32), np.exp(-_BETWEEN_PLANES * self._k)
        planes = list(zip(self._sources, self._sensors))
        # Upward with what lies below each plane, then downward with what lies above it.
        for sign in (1, -1):
            carried = None
            for source, (nodes, shares) in planes[::sign]:
                if carried is not None:
                    carried *= decay
                    if len(nodes):
                        field[nodes] += sign * shares * fft.irfft2(carried, self._shape).ravel()[nodes]
                if len(source[0]):
                    carried = self._spectrum(strength, *source) + (0 if carried is None else carried)
        return field.reshape(self._shape)

    def on_level(self, strength: np.ndarray) -> np.ndarray:
        total = np.zeros(self._k.shape, np.complex64)
        for plane, source in enumerate(self._sources):
            rise = float(-self._base - plane * _BETWEEN_PLANES)
            if len(source[0]):
                total += np.sign(rise) * np.exp(-abs(rise) * self._k) * self._spectrum(strength, *source)
        return fft.irfft2(total, self._shape)

    def undone(self, field: np.ndarray) -> np.ndarray:
        """The strength that would give a field if the surface were flat, short of the finest detail."""
        decay = np.exp(-_DEPTH * self._k)
        return fft.irfft2(fft.rfft2(field) * (decay / (decay**2 + _MOST_GAIN**-2)), self._shape)

    def _spectrum(self, strength: np.ndarray, nodes: np.ndarray, shares: np.ndarray) -> np.ndarray:
        plane = np.zeros(strength.size, np.float32)
        plane[nodes] = shares * strength.ravel()[nodes]
        return fft.rfft2(plane.reshape(self._shape))


def _shares(offset: np.ndarray, reach: float, share: Callable[[np.ndarray], np.ndarray]) -> tuple[np.ndarray, ...]:
    nodes = np.flatnonzero((-reach <= offset) & (offset < reach))
    return nodes, share(offset[nodes]).astype(np.float32)


def _quadratic(t: np.ndarray) -> np.ndarray:
    return np.where((t >= -0.5) & (t < 0.5), 1 - t**2, (np.abs(t) - 1) * (np.abs(t) - 2) / 2)


def _framed(values: np.ndarray, margin: int) -> np.ndarray:
    """With its gaps filled, in a margin across which it falls smoothly to 0."""
    after = [fft.next_fast_len(size + 2 * margin, True) - size - margin for size in values.shape]
    padded = np.pad(values, [(margin, extra) for extra in after], constant_values=np.nan)
    # The nearest value, ever more blurred. A smoother surface would carry the edge's slope on, and overshoot.
    distance, nearest = ndimage.distance_transform_edt(np.isnan(padded), return_indices=True)
    framed = blurred = padded[tuple(nearest)]
    for width in (1, 2, 4, 8, 16, 32):
        blurred = ndimage.uniform_filter(blurred, 2 * width + 1)
        framed = framed + np.clip(distance / width - 0.5, 0, 1) * (blurred - framed)
    return framed * np.clip(2 - 2 * distance / margin, 0, 1)


def _solved(
    forward: Callable[[np.ndarray], np.ndarray],
    guess: Callable[[np.ndarray], np.ndarray],
    field: np.ndarray,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray]:
    """The x for which forward(x) is `field`, and what it leaves, by generalised conjugate residuals."""
    scale = float(np.abs(field).max()) or 1.0
    rest = (field / scale).astype(np.float32)
    solution, goal = np.zeros_like(rest), _CLOSE_ENOUGH * np.linalg.norm(rest)
    tried: list[tuple[np.ndarray, np.ndarray]] = []
    for _ in progress.each(range(_MOST_ROUNDS)):
        if np.linalg.norm(rest) <= goal:
            break
        move = guess(rest)
        effect = forward(move)
        for earlier, its_effect in tried[-_REMEMBERED:]:
            overlap = np.vdot(effect, its_effect)
            move, effect = move - overlap * earlier, effect - overlap * its_effect
        size = np.linalg.norm(effect)
        tried = [*tried[-_REMEMBERED:], (move / size, effect / size)]
        length = np.vdot(rest, effect) / size**2
        solution, rest = solution + length * move, rest - length * effect
    return solution * scale, rest * scale
