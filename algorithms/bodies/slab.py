"""Prisms that dip."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ..field import Field
from .body import Body, against, turned
from .prism import Prism, attraction, gradients

_STEEPEST_TILT = 1.1


@dataclass(frozen=True)
class Slab(Prism):
    """A prism turned by `tilt` radians about its length, so that its bottom swings to the right.

    `top` is the depth of its highest edge, and its position is its centre. Magnetic weights refer to its own axes.
    """

    tilt: Any

    freedom: ClassVar[int] = 8

    @classmethod
    def tilted(cls, prism: Prism, tilt: Any) -> Slab:
        """An upright prism, turned about the middle of its top."""
        east, north = turned(prism.thickness / 2 * np.sin(tilt), 0.0, -prism.azimuth)
        sides = prism.thickness, prism.width, prism.length
        return cls(prism.field, prism.x + east, prism.y + north, prism.top, prism.weights, *sides, prism.azimuth, tilt)

    @property
    def depth(self) -> Any:
        return self.top + (self.thickness * np.cos(self.tilt) + self.width * np.abs(np.sin(self.tilt))) / 2

    @property
    def breadth(self) -> Any:
        return self.width * np.cos(self.tilt) + self.thickness * np.abs(np.sin(self.tilt))

    def moved(self, step: np.ndarray) -> Slab:
        upright = Prism.moved(self.tilted(self, -self.tilt), step[:-1])
        return self.tilted(upright, np.clip(self.tilt + step[-1], -_STEEPEST_TILT, _STEEPEST_TILT))

    def lean(self) -> np.ndarray:
        moment = (self.thickness**2 - self.width**2) / 24 * np.sin(2 * self.tilt)
        return np.array(turned(moment, 0.0, -self.azimuth))

    def columns(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        a, b, c, r = self._corners(x, y, rise)
        if self.field is Field.MAGNETIC:
            return gradients(a, b, c, r)
        (tilt,) = against(x, self.tilt)
        return (np.cos(tilt) * attraction(a, b, c, r) + np.sin(tilt) * attraction(c, b, a, r))[None]

    def slopes(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        return Body.slopes(self, x, y, rise)

    def _from_centre(self, x: np.ndarray, y: np.ndarray, rise: Any) -> tuple[np.ndarray, ...]:
        u, v, height = super()._from_centre(x, y, rise)
        across, up = turned(u, height, -against(x, self.tilt)[0])
        return across, v, up
