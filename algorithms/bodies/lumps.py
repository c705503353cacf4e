"""Compact bodies of no ideal shape."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ..field import Field
from .body import Body, against
from .plug import for_parts
from .point import Ideal

FITTED_LUMPS = 4
_SHALLOWEST = 0.3  # a lump's depth, as a share of the centroid's


@dataclass(frozen=True)
class Lumps(Body):
    """A few spheres of one magnetisation direction, or one sign of density. Make it with `of`.

    `lumps` holds x, y, depth and share of each. The lumps themselves mean little, but their centroid is the body's.
    """

    lumps: np.ndarray

    freedom: ClassVar[int] = 4 * FITTED_LUMPS

    @classmethod
    def of(cls, field: Field, lumps: Any, weights: Any) -> Lumps:
        table = np.array(lumps, float)
        x, y, depth, share = np.moveaxis(table, -1, 0)
        share /= share.sum(axis=-1, keepdims=True)
        return cls(field, (share * x).sum(axis=-1), (share * y).sum(axis=-1), depth.min(axis=-1), weights, table)

    @property
    def depth(self) -> Any:
        return (self.lumps[..., 2] * self.lumps[..., 3]).sum(axis=-1)

    @property
    def radius(self) -> Any:
        return np.hypot(*self._offsets()[:2]).max(axis=-1)

    @property
    def spread(self) -> Any:
        """The root mean square of the lumps' horizontal distances from the centroid."""
        return np.sqrt(((self._offsets()[:2] ** 2).sum(axis=0) * self.lumps[..., 3]).sum(axis=-1))

    def lean(self) -> np.ndarray:
        offsets = self._offsets()
        return (offsets[:2] * offsets[2] * self.lumps[..., 3]).sum(axis=-1)

    def moved(self, step: np.ndarray) -> Lumps:
        table, step = self.lumps.copy(), np.moveaxis(step, 0, -1).reshape(self.lumps.shape)
        table[..., :2] += step[..., :2] * table[..., 2:3]
        table[..., 2:] *= np.exp(step[..., 2:] * [1, 2])
        table[..., 2] = np.maximum(table[..., 2], _SHALLOWEST * self.depth[..., None])
        return self.of(self.field, table, self.weights)

    def lowered(self, drop: np.ndarray) -> Lumps:
        return self.of(self.field, self.lumps + drop[..., None, None] * [0, 0, 1, 0], self.weights)

    def columns(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        points = for_parts(x, y, rise)
        return (self._spheres().columns(*points) * against(points[0], self.lumps[..., 3])[0]).sum(axis=-3)

    def slopes(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        points = for_parts(x, y, rise)
        (share,), (here, *slopes) = against(points[0], self.lumps[..., 3]), self._spheres().with_slopes(*points)
        parts = share * np.stack([*slopes, 2 * (here - (share * here).sum(axis=-3, keepdims=True))])
        return np.concatenate(np.moveaxis(parts, -3, 0))

    def _offsets(self) -> np.ndarray:
        return np.moveaxis(self.lumps[..., :3], -1, 0) - np.array([self.x, self.y, self.depth])[..., None]

    def _spheres(self) -> Ideal:
        x, y, depth, _ = np.moveaxis(self.lumps, -1, 0)
        return Ideal(self.field, x, y, depth, np.asarray(self.weights)[..., None, :], self.field.sphere_index)
