"""What all ideal bodies have in common."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, ClassVar, TypeVar

import numpy as np

from ..field import Field
from ..rows import Rows

B = TypeVar("B", bound="Body")
_NUDGE = 1e-6


@dataclass(frozen=True)
class Body(Rows):
    """One body, or with arrays for its numbers a row of like ones. Its anomaly is a weighted sum of a few `columns`.

    For a 3-D magnetic body they are Vzz, Vxz, Vyz, Vxx − Vyy and 2Vxy, with V the body's Newtonian potential and
    z up, so that `weights` absorb every direction of field and magnetisation (Blakely, 1995, ch. 4–5).
    Gravity has the single column −Vz. Depths are positive down.

    Observations lie at `x` and `y`, and `rise` above depth 0. These broadcast, have the bodies' axis first if there is
    one, and set the precision of the result.
    """

    field: Field
    x: Any
    y: Any
    top: Any
    weights: Any

    freedom: ClassVar[int]
    """The length of the steps that `moved` takes."""

    @property
    def depth(self) -> Any:
        """Depth of the point that stands for the body."""
        return self.top

    @property
    def radius(self) -> Any:
        """How far the body reaches sideways from its position."""
        return 0.0 * self.top

    def lean(self) -> np.ndarray:
        """Second moments between depth and x, and depth and y, about the centre. They point towards the deep end."""
        return np.zeros((2, *np.shape(self.top)))

    def columns(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        """The columns, along a new first axis."""
        raise NotImplementedError

    def moved(self: B, step: np.ndarray) -> B:
        """With other geometry. `step` has its elements along the first axis. They have no unit, and 1 is large."""
        raise NotImplementedError

    def weighted(self: B, weights: Any) -> B:
        return replace(self, weights=weights)

    def lowered(self: B, drop: np.ndarray) -> B:
        return replace(self, top=self.top + drop)

    def anomaly(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        return sum(weight * column for weight, column in zip(self._weights(x), self.columns(x, y, rise)))

    def slopes(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        """Derivatives of the anomaly with respect to each element of a step."""
        return self.gradient(lambda moved: moved.anomaly(x, y, rise), _NUDGE if x.dtype == float else 3e-3)

    def gradient(self: B, quantity: Callable[[B], Any], nudge: float = _NUDGE) -> np.ndarray:
        """Derivatives of a property of the body with respect to each element of a step."""
        here, ones = quantity(self), np.ones(np.shape(self.top))
        steps = np.multiply.outer(nudge * np.eye(self.freedom), ones)
        return np.array([quantity(self.moved(step)) - here for step in steps]) / nudge

    def _weights(self, x: np.ndarray) -> list[np.ndarray]:
        weights = np.asarray(self.weights)
        return against(x, *(weights[..., i] for i in range(weights.shape[-1])))


def against(x: np.ndarray, *numbers: Any) -> list[np.ndarray]:
    """A body's numbers, with the axes and the precision to meet the points `x`."""
    precision = np.float32 if x.dtype == np.float32 else float
    arrays = [np.asarray(number, precision) for number in numbers]
    return [array.reshape(array.shape + (1,) * (x.ndim - array.ndim)) for array in arrays]


def magnetic_weights(field: np.ndarray, magnetisation: np.ndarray) -> np.ndarray:
    """Weights for which the columns sum to Σ fᵢ mⱼ Vᵢⱼ. Both vectors are (x, y, up) in the body's own axes."""
    m = np.outer(field, magnetisation)
    m = (m + m.T) / 2
    return np.array([m[2, 2] - (m[0, 0] + m[1, 1]) / 2, 2 * m[0, 2], 2 * m[1, 2], (m[0, 0] - m[1, 1]) / 2, m[0, 1]])


def turned(x: Any, y: Any, azimuth: Any) -> tuple[np.ndarray, np.ndarray]:
    """Components across (to the right) and along a direction `azimuth` radians clockwise from y."""
    cos, sin = np.cos(azimuth), np.sin(azimuth)
    return x * cos - y * sin, x * sin + y * cos
