"""Upright rectangular prisms of any azimuth."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ..field import Field
from .body import Body, against, turned

# Sides are held within these multiples of the depth to the top; outside them the field no longer changes.
_THINNEST, _THICKEST = 0.02, 100.0


@dataclass(frozen=True)
class Prism(Body):
    """`length` runs along `azimuth` (radians clockwise from y). Weights refer to the axes (across, along, up).

    The field is a signed sum over the eight corners (Nagy et al., 2000).
    """

    thickness: Any
    width: Any
    length: Any
    azimuth: Any

    freedom: ClassVar[int] = 7

    @property
    def depth(self) -> Any:
        return self.top + self.thickness / 2

    @property
    def radius(self) -> Any:
        return np.maximum(self.breadth, self.length) / 2

    @property
    def breadth(self) -> Any:
        """The footprint's side across the length."""
        return self.width

    @property
    def stride(self) -> Any:
        """How far a step of 1 moves the prism."""
        return self.top + self.radius / 2

    def moved(self, step: np.ndarray) -> Prism:
        across, along, deeper, thicker, wider, longer, turn = step
        east, north = turned(across * self.stride, along * self.stride, -self.azimuth)
        top = self.top * np.exp(deeper)
        thickness, width, length = (
            np.clip(side * np.exp(change), _THINNEST * top, _THICKEST * top)
            for side, change in ((self.thickness, thicker), (self.width, wider), (self.length, longer))
        )
        x, y = self.x + east, self.y + north
        return Prism(self.field, x, y, top, self.weights, thickness, width, length, self.azimuth + turn)

    def columns(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        corners = self._corners(x, y, rise)
        return gradients(*corners) if self.field is Field.MAGNETIC else attraction(*corners)[None]

    def slopes(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        a, b, c, r = self._corners(x, y, rise)
        if self.field is Field.GRAVITY:
            (mass,) = self._weights(x)
            by_a, by_b = -mass * _log_sum(b, r, a, c), -mass * _log_sum(a, r, b, c)
            by_c = mass * np.arctan(a * b / (c * r))
        else:
            zz, xz, yz, split, xy = self._weights(x)
            over_r = 1 / r
            p, q, s = over_r / _sum(a, r, b, c), over_r / _sum(b, r, a, c), over_r / (c + r)
            # Laplace's equation removes the third derivatives along a single axis.
            by_a = ((zz - split) * c + xz * a) * q + 2 * (xy * a - split * b) * s + yz * over_r
            by_b = ((zz + split) * c + yz * b) * p + 2 * (xy * b + split * a) * s + xz * over_r
            by_c = (xz * c + (split - zz) * a) * q + (yz * c - (split + zz) * b) * p + 2 * xy * over_r
        sides, ends = _faces(by_a), _faces(by_b.swapaxes(0, 1))
        top, bottom = _faces(np.moveaxis(by_c, 2, 0))
        across, along = sides[1] - sides[0], ends[1] - ends[0]
        u, v = self._in_own_axes(x, y)
        stride, depth, thickness, width, length = against(
            x, self.stride, self.top, self.thickness, self.width, self.length
        )
        return np.stack(
            [
                -stride * across,
                -stride * along,
                depth * (bottom - top),
                thickness * bottom,
                width / 2 * (sides[0] + sides[1]),
                length / 2 * (ends[0] + ends[1]),
                u * along - v * across,
            ]
        )

    def _in_own_axes(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x0, y0, azimuth = against(x, self.x, self.y, self.azimuth)
        return turned(x - x0, y - y0, azimuth)

    def _corners(self, x: np.ndarray, y: np.ndarray, rise: Any) -> tuple[np.ndarray, ...]:
        """Offsets from the corners to the points, on three leading axes of two, and their lengths."""
        offsets = zip(self._from_centre(x, y, rise), against(x, self.width, self.length, self.thickness))
        a, b, c = (np.stack([offset - side / 2, offset + side / 2]) for offset, side in offsets)
        a, b, c = a[:, None, None], b[None, :, None], c[None, None, :]
        return a, b, c, np.sqrt(a * a + (b * b + c * c))

    def _from_centre(self, x: np.ndarray, y: np.ndarray, rise: Any) -> tuple[np.ndarray, ...]:
        return *self._in_own_axes(x, y), against(x, self.depth)[0] + rise


def attraction(a: np.ndarray, b: np.ndarray, c: np.ndarray, r: np.ndarray) -> np.ndarray:
    """−V_c of a box, from the offsets of the points from its corners and their lengths."""
    return -_total(a * _log_sum(b, r, a, c) + b * _log_sum(a, r, b, c) - c * _angle(a * b, c * r))


def gradients(a: np.ndarray, b: np.ndarray, c: np.ndarray, r: np.ndarray) -> np.ndarray:
    """The five magnetic columns of a box, from the same."""
    zz, xx = -_angle_total(a * b / (c * r + 1e-9)), -_angle_total(b * c / (a * r + 1e-9))
    xz, yz, xy = (_log_total(s) for s in (_sum(b, r, a, c), _sum(a, r, b, c), _sum(c, r, a, b)))
    return np.array([zz, xz, yz, 2 * xx + zz, 2 * xy])


def _angle(rise: np.ndarray, run: np.ndarray) -> np.ndarray:
    return np.arctan(rise / (run + 1e-20))


def _angle_total(tangents: np.ndarray) -> np.ndarray:
    """`_total` of the angles, with half as many arctangents."""
    turns = np.arctan2(tangents[1] - tangents[0], 1 + tangents[1] * tangents[0])
    return turns[1, 1] - turns[1, 0] - turns[0, 1] + turns[0, 0]


def _sum(offset: np.ndarray, r: np.ndarray, other: np.ndarray, depth: np.ndarray) -> np.ndarray:
    """offset + r, without the cancellation far on the negative side."""
    far = r + np.abs(offset)
    return np.where(offset >= 0, far, (other * other + depth * depth + 1e-20) / far)


def _log_sum(offset: np.ndarray, r: np.ndarray, other: np.ndarray, depth: np.ndarray) -> np.ndarray:
    return np.log(_sum(offset, r, other, depth))


def _faces(values: np.ndarray) -> np.ndarray:
    """Signed sums over the corners of the two faces along the first axis."""
    return values[:, 1, 1] - values[:, 1, 0] - values[:, 0, 1] + values[:, 0, 0]


def _total(values: np.ndarray) -> np.ndarray:
    near, far = _faces(values)
    return far - near


def _log_total(values: np.ndarray) -> np.ndarray:
    """`_total` of the logarithms, with one logarithm."""
    near, far = values[:, 1, 1] * values[:, 0, 0] / (values[:, 1, 0] * values[:, 0, 1])
    return np.log(far / near)
