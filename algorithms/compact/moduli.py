"""Stage 1: the modulus of the transform from the finest scale to the coarsest, and its background."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..progress import Progress
from ..threads import in_threads
from ..transform.ground import Ground
from ..transform.pyramid import Octave, Pyramid
from ..transform.tensor import tensor_norm

SCALE_RATIO = 2 ** (2 / 3)
_SCALES_ACROSS = 7
_BLOCK_SCALES = 14  # side of the square in which the background is estimated


@dataclass(frozen=True, eq=False)
class Modulus:
    """The `tensor_norm` at one scale, on the samples of an octave."""

    scale: float
    values: np.ndarray
    octave: Octave
    order: int

    def at(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return self.octave.at(self.values, x, y)

    def background(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """The typical modulus around points: medians of blocks, interpolated. It follows noise and geology alike."""
        axes = zip(self.octave.cells(x, y), self.octave.first, self._blocks)
        where = [((cells - first % 2) / 2 + lead) / size - 0.5 for cells, first, (size, lead) in axes]
        return ndimage.map_coordinates(self._medians, where, order=1, mode="nearest")

    @property
    def least_background(self) -> float:
        return float(self._medians.min())

    @cached_property
    def _blocks(self) -> list[tuple[int, int]]:
        """For rows and columns of every other sample: a block's size, and how far before the grid the first starts."""
        side = _BLOCK_SCALES * (self.scale + 2) / 3
        sizes = [max(round(side / d / 2), 1) for d in (self.octave.dy, self.octave.dx)]
        return [(size, (first + 1) // 2 % size) for size, first in zip(sizes, self.octave.first)]

    @cached_property
    def _medians(self) -> np.ndarray:
        (rows, _), (cols, _) = self._blocks
        every_other = tuple(slice(first % 2, None, 2) for first in self.octave.first)
        sparse = np.where(self.octave.valid[every_other], self.values[every_other], np.nan)
        padding = [(lead, -(lead + count) % size) for count, (size, lead) in zip(sparse.shape, self._blocks)]
        sparse = np.pad(sparse, padding, constant_values=np.nan)
        blocks = sparse.reshape(-1, rows, sparse.shape[1] // cols, cols).swapaxes(1, 2)
        blocks = np.sort(blocks.reshape(*blocks.shape[:2], -1))
        known = np.isfinite(blocks).sum(axis=2, keepdims=True)
        medians = np.take_along_axis(blocks, known // 2, axis=2)[..., 0]
        thin = known[..., 0] < max(known.max() / 4, 1)
        nearest = ndimage.distance_transform_edt(thin, return_distances=False, return_indices=True)
        # Small blocks and a running mean over them, so that little depends on where the blocks happen to lie.
        logs = ndimage.median_filter(np.log(np.nan_to_num(medians[tuple(nearest)], nan=1.0)), 3, mode="reflect")
        return np.exp(ndimage.uniform_filter(logs, 3, mode="reflect"))


def find_moduli(ground: Ground, pyramid: Pyramid, progress: Progress) -> list[Modulus]:
    """From one cell upward, at least three. One order more makes gravity look like the magnetic field."""
    order = 5 - ground.field.sphere_index
    count = max(len(ground.scales(1, SCALE_RATIO, _SCALES_ACROSS)), 3)
    octaves = {scale: pyramid.octave(scale / 2.2) for scale in SCALE_RATIO ** np.arange(count)}

    def modulus(scale: float) -> Modulus:
        return Modulus(scale, tensor_norm(octaves[scale], scale, order), octaves[scale], order)

    return in_threads(modulus, list(octaves), progress)
