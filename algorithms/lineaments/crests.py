"""Stage 1: the points at which one direction's wavelet stands out of all the others."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..field import Field
from ..rows import Rows
from ..transform.directional import DIRECTIONS, log_moduli
from ..transform.pyramid import Octave

SPACING = 2
"""Samples between crest points."""

_LEAST_CONTRAST = 0.65  # a crest is e^this times its background, which one in eight of a random field's moduli is too
_NEAR = 3.0  # scales over which the background of all directions is averaged
_WIDE = 14.0  # ... and that of one direction
_BY_DIRECTION = 0.6


@dataclass(frozen=True, eq=False)
class Crests(Rows):
    """`heading` is along the line, anticlockwise from x. `level` is the log modulus.

    `contrast` is its excess over the background, and `alone` that over the lines of the same strike around it.
    """

    x: np.ndarray
    y: np.ndarray
    heading: np.ndarray
    level: np.ndarray
    contrast: np.ndarray
    alone: np.ndarray


def find_crests(octave: Octave, scale: float, field: Field) -> Crests:
    """Maxima across the strike and in the direction, on every other row or column."""
    logs = log_moduli(octave, scale, 6 - field.sphere_index)
    near = _mean(logs.mean(axis=0)[None], octave.valid, _NEAR * scale / octave.dy, _NEAR * scale / octave.dx)[0]
    # The magnetic equator and flight lines both favour a direction over wide areas.
    row, col = (-first % 4 for first in octave.first)
    sparse = np.s_[row::4, col::4]
    wide = _mean(logs[(..., *sparse)], octave.valid[sparse], *(_WIDE * scale / d / 4 for d in (octave.dy, octave.dx)))
    favour = _BY_DIRECTION * (wide - wide.mean(axis=0))
    found = []
    for j in range(DIRECTIONS):
        angle = j * np.pi / DIRECTIONS
        rows, cols, offset = _peaks(logs[j], near + _LEAST_CONTRAST + favour[j].min(initial=0), angle, octave)
        at = [(rows - row) / 4, (cols - col) / 4]
        before, here, after = (
            logs[i, rows, cols] - ndimage.map_coordinates(favour[i], at, order=1, mode="nearest")
            for i in (j - 1, j, (j + 1) % DIRECTIONS)
        )
        contrast = here - near[rows, cols]
        kept = (here > before) & (here >= after) & (contrast > _LEAST_CONTRAST) & octave.valid[rows, cols]
        turn = (after - before)[kept] / (2 * (2 * here - before - after)[kept])
        level = logs[j, rows, cols][kept]
        alone = level - ndimage.map_coordinates(wide[j], [v[kept] for v in at], order=1, mode="nearest")
        x, y = octave.places((rows + offset[0])[kept], (cols + offset[1])[kept])
        found.append((x, y, angle + np.pi / 2 + turn * np.pi / DIRECTIONS, level, contrast[kept], alone))
    return Crests(*(np.concatenate(column).astype(float) for column in zip(*found)))


def _peaks(image: np.ndarray, least: np.ndarray, normal: float, octave: Octave) -> tuple[np.ndarray, ...]:
    """Rows, columns and offsets of the maxima along whichever axis is nearer to the `normal`."""
    down = abs(np.sin(normal)) * octave.dy > abs(np.cos(normal)) * octave.dx + 1e-9
    first = -octave.first[1 if down else 0] % SPACING
    image, least = (values.T[first::SPACING] if down else values[first::SPACING] for values in (image, least))
    middle = image[:, 1:-1]
    lines, places = np.nonzero((middle > image[:, :-2]) & (middle >= image[:, 2:]) & (middle > least[:, 1:-1]))
    before, here, after = (image[lines, places + step] for step in range(3))
    offset = (after - before) / (2 * (2 * here - before - after))
    lines, places = first + SPACING * lines, places + 1
    return (places, lines, np.array([offset, 0 * offset])) if down else (lines, places, np.array([0 * offset, offset]))


def _mean(images: np.ndarray, valid: np.ndarray, rows: float, cols: float) -> np.ndarray:
    """Running means over the data, with standard deviations of about so many rows and columns."""
    size = [1, *(2 * max(round(1.2 * sigma), 1) + 1 for sigma in (rows, cols))]
    sums = np.concatenate([images * valid, valid[None]]).astype(np.float32)
    for _ in range(2):
        sums = ndimage.uniform_filter(sums, size, mode="constant")
    return sums[:-1] / np.maximum(sums[-1], 1e-6)
