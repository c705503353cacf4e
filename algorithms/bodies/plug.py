"""Vertical pipes of finite radius."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, ClassVar

import numpy as np

from .body import Body, against
from .point import Ideal

# Seven thin pipes integrate over a disc up to the fifth degree, which is enough for the widest plug.
_PLACES = np.append(0, np.sqrt(2 / 3) * np.exp(1j * np.pi / 3 * np.arange(6)))
_SHARES = np.array([2, 1, 1, 1, 1, 1, 1]) / 8
_THINNEST, _WIDEST = 0.05, 1.6


@dataclass(frozen=True)
class Plug(Body):
    """A cylinder from `top` downwards, whose radius is `girth` times that depth."""

    girth: Any

    freedom: ClassVar[int] = 4

    @property
    def radius(self) -> Any:
        return self.girth * self.top

    def moved(self, step: np.ndarray) -> Plug:
        """The field changes with the square of the radius, so that is what a step changes."""
        girth = np.sqrt(np.maximum(self.girth**2 + 2 * step[3], 0)) / np.exp(step[2])
        x, y = self.x + step[0] * self.top, self.y + step[1] * self.top
        return replace(self, x=x, y=y, top=self.top * np.exp(step[2]), girth=np.clip(girth, _THINNEST, _WIDEST))

    def columns(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        return _summed(self._pipes().columns(*for_parts(x, y, rise)), _SHARES)

    def slopes(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        east, north, down = self._pipes().with_slopes(*for_parts(x, y, rise))[1:]
        wider = _summed(east, _SHARES * _PLACES.real) + _summed(north, _SHARES * _PLACES.imag)
        return np.stack([*(_summed(part, _SHARES) for part in (east, north, down)), wider / against(x, self.girth)[0]])

    def _pipes(self) -> Ideal:
        x, y, top, radius = (np.asarray(v)[..., None] for v in (self.x, self.y, self.top, self.radius))
        x, y, top = np.broadcast_arrays(x + radius * _PLACES.real, y + radius * _PLACES.imag, top)
        return Ideal(self.field, x, y, top, np.asarray(self.weights)[..., None, :], self.field.sphere_index - 1)


def for_parts(*points: Any) -> list[Any]:
    """Coordinates on a grid, with an axis for the parts of a body before their last two."""
    return [values[..., None, :, :] if np.ndim(values) else values for values in points]


def _summed(parts: np.ndarray, shares: np.ndarray) -> np.ndarray:
    flat = parts.reshape(*parts.shape[:-2], -1)
    return (shares.astype(parts.dtype) @ flat).reshape(*parts.shape[:-3], *parts.shape[-2:])
