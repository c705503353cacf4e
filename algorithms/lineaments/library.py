"""Ideal sections at a range of depths and offsets, all compared with many measured ones at once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ..bodies.section import Section
from ..threads import in_threads
from .sections import BASIS, OFFSETS

DEPTH_STEP = 0.15
LOG_DEPTHS = np.log(0.6) + DEPTH_STEP * np.arange(18)
"""In samples."""
_SHIFTS = np.arange(-2, 3)
_BATCH = 128


def misfits(data: np.ndarray, weights: np.ndarray, shapes: Sequence[Section], step: float) -> np.ndarray:
    """By section, shape and depth: the share of χ² that is left at the best offset, and that offset in samples.

    The offsets that are tried lie `step` apart.
    """
    real, imaginary, *products = _library(tuple(shapes), step)
    size = weights.max(axis=1, keepdims=True)
    weighted = data * weights / (np.sqrt((data * data * weights).sum(axis=1, keepdims=True) * size) + 1e-150)
    weighted, weights = weighted.astype(np.float32), (weights / size).astype(np.float32)

    def batch(part: slice) -> np.ndarray:
        # A product for each shape keeps the matrices too small for the linear algebra library to start threads.
        a, b = weighted[part] @ real, weighted[part] @ imaginary
        aa, bb, ab = (weights[part] @ product for product in products)
        left = 1 - (a * (a * bb - 2 * b * ab) + b * b * aa) / (aa * bb - ab * ab + 1e-35)
        place, left = lowest(left.reshape(len(shapes), -1, len(LOG_DEPTHS), len(_SHIFTS)))[:2]
        return np.array([np.maximum(left, 1e-7), (place + _SHIFTS[0]) * step]).swapaxes(1, 2)

    return np.concatenate(in_threads(batch, [slice(i, i + _BATCH) for i in range(0, len(data), _BATCH)]), axis=1)


def lowest(curves: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Along the last axis: the place and value of the minimum, between samples, and the second difference there."""
    best = curves.argmin(axis=-1)
    middle = np.clip(best, 1, curves.shape[-1] - 2)
    flat = np.arange(0, curves.size, curves.shape[-1]).reshape(best.shape) + middle
    before, here, after = (curves.take(flat + step) for step in (-1, 0, 1))
    # Differences first: on a flat curve a sum would round the bend away, and the minimum could land anywhere.
    slope, bend = (after - before) / 2, (before - here) + (after - here)
    shift = np.where(best == middle, -slope / np.maximum(bend, 1e-30), best - middle)
    return middle + shift, here + shift * (slope + shift * bend / 2), bend


@lru_cache(maxsize=8)
def _library(shapes: tuple[Section, ...], step: float) -> tuple[np.ndarray, ...]:
    distance = OFFSETS - step * _SHIFTS[:, None]
    fields = np.array([shape.field(distance, np.exp(LOG_DEPTHS)[:, None, None]) for shape in shapes])
    fields = (fields.reshape(len(shapes), -1, len(OFFSETS)) @ BASIS).swapaxes(1, 2)
    fields /= np.linalg.norm(fields[:, 4:], axis=1, keepdims=True)
    real, imaginary = (np.ascontiguousarray(part, np.float32) for part in (fields.real, fields.imag))
    return real, imaginary, real * real, imaginary * imaginary, real * imaginary
