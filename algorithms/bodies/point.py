"""Sources that look the same from any height: spheres, pipes and all between."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, ClassVar, TypeVar

import numpy as np

from ..field import Field
from .body import Body, against

P = TypeVar("P", bound="Point")
_TERMS = 8
_LOWEST_INDEX = 0.3
# Fits may overshoot the sphere's index, so that their errors are symmetric.
_OVERSHOOT = 1.0


@dataclass(frozen=True)
class Point(Body):
    """A harmonic field that is homogeneous of degree −`index` about one point.

    Its columns are cos mθ and sin mθ times ∫ k^(N−1) e^(−kz) J_m(kρ) dk / Γ(N), for m = 0, 1, 2 (gravity: m = 0).
    A sphere's index gives a dipole or point mass, one less a vertical pipe from `top` downwards.
    """

    index: Any

    freedom: ClassVar[int] = 4

    def moved(self: P, step: np.ndarray) -> P:
        index = self.index
        if self.freedom > 3:
            index = np.clip(index + 2 * step[3], _LOWEST_INDEX, self.field.sphere_index + _OVERSHOOT)
        x, y = self.x + step[0] * self.top, self.y + step[1] * self.top
        return replace(self, x=x, y=y, top=self.top * np.exp(step[2]), index=index)

    def columns(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        east, north, z, r = self._offsets(x, y, rise)
        radial = self._radial(z, r, self._series(self.index))
        if self.field is Field.GRAVITY:
            return radial
        r += z
        u, v = east / r, north / r
        return np.stack([radial[0], radial[1] * u, radial[1] * v, radial[2] * (u * u - v * v), radial[2] * (2 * u * v)])

    def slopes(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        return np.stack(self.with_slopes(x, y, rise)[1:])

    def with_slopes(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> list[np.ndarray]:
        """The anomaly, then its slopes for steps east, north, down and, if that is free, in the index."""
        east, north, z, r = self._offsets(x, y, rise)
        top, index = against(x, self.top, self.index)
        own = self._series(self.index)
        series = [own, np.roll(own * np.arange(own.shape[-1]), -1, axis=-1)]
        if self.freedom > 3:
            series.append((self._series(self.index + 1e-6) - own) / 1e-6)
        radial = self._radial(z, r, np.concatenate(series, axis=-2)).reshape(len(series), -1, *r.shape)
        # `sums` holds the anomaly, and its derivatives through the series' argument and coefficients.
        weights, inverse = self._weights(x), 1 / r
        sums = weights[0] * radial[:, 0]
        turning: Any = 0.0
        by_east = by_north = turning
        shrink = 1 / (r + z)
        if self.field is Field.MAGNETIC:
            _, a, b, c, d = weights
            u, v = east * shrink, north * shrink
            p, q = c * u + d * v, d * u - c * v
            first, second = radial[:, 1] * (a * u + b * v), radial[:, 2] * (p * u + q * v)
            sums += first + second
            turning = (first[0] + 2 * second[0]) * inverse
            by_east = (a * radial[0, 1] + 2 * p * radial[0, 2]) * shrink
            by_north = (b * radial[0, 1] + 2 * q * radial[0, 2]) * shrink
        half = 0.5 * sums[1] * inverse
        radially = (half * z - index * sums[0]) * inverse * inverse
        outward = radially - turning * shrink
        by_depth = radially * z - half - turning
        result = [sums[0], -top * (outward * east + by_east), -top * (outward * north + by_north), top * by_depth]
        return [*result, 2 * (sums[2] - np.log(r) * sums[0])] if self.freedom > 3 else result

    def _offsets(self, x: np.ndarray, y: np.ndarray, rise: Any) -> tuple[np.ndarray, ...]:
        x0, y0, top = against(x, self.x, self.y, self.top)
        east, north, z = x - x0, y - y0, top + rise
        return east, north, z, np.sqrt(east * east + (north * north + z * z))

    def _radial(self, z: np.ndarray, r: np.ndarray, series: np.ndarray) -> np.ndarray:
        """r^−N times each series in t = (1 − z/r)/2, along a new first axis."""
        bodies, terms = np.shape(self.top), series.shape[-1]
        powers = np.empty((*bodies, terms, r.size // max(np.size(self.top), 1)), r.dtype)
        powers[..., 0, :] = np.exp(-against(r, self.index)[0] * np.log(r)).reshape(*bodies, -1)
        half_versine = (0.5 - (0.5 * z) / r).reshape(*bodies, -1)
        for j in range(1, terms):
            np.multiply(powers[..., j - 1, :], half_versine, out=powers[..., j, :])
        return np.moveaxis(series.astype(r.dtype) @ powers, -2, 0).reshape(-1, *r.shape)

    def _series(self, index: Any) -> np.ndarray:
        """Coefficients of (N)_m/m! · ₂F₁(1 − N, N; 1 + m; t), a row per order m. The series ends for whole N."""
        n = np.asarray(index, float)[..., None, None]
        terms = _TERMS if self.freedom > 3 else int(n.max(initial=1))
        m, j = np.arange(3 if self.field is Field.MAGNETIC else 1)[:, None], np.arange(terms - 1)
        first = np.cumprod(np.where(m > 0, (n + m - 1) / np.maximum(m, 1), 1), axis=-2)
        return np.cumprod(np.concatenate([first, (j + 1 - n) * (j + n) / ((j + 1 + m) * (j + 1))], axis=-1), axis=-1)


@dataclass(frozen=True)
class Ideal(Point):
    """A sphere or a thin pipe: a point whose index is whole, and stays so."""

    freedom: ClassVar[int] = 3

    def columns(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> np.ndarray:
        if not self._is_pipe:
            return super().columns(x, y, rise)
        east, north, z, r = self._offsets(x, y, rise)
        result, cube, shrink = np.empty((5, *r.shape), r.dtype), 1 / (r * r * r), r + z
        twice = (shrink + r) / (shrink * shrink) * cube
        for out, a, b in zip(
            result, (z, east, north, east * east - north * north, east * north), (cube,) * 3 + (twice, 2 * twice)
        ):
            np.multiply(a, b, out=out)
        return result

    def with_slopes(self, x: np.ndarray, y: np.ndarray, rise: Any = 0.0) -> list[np.ndarray]:
        if not self._is_pipe:
            return super().with_slopes(x, y, rise)
        east, north, z, r = self._offsets(x, y, rise)
        (top,), (w, a, b, c, d) = against(x, self.top), self._weights(x)
        inverse, shrink = 1 / r, 1 / (r + z)
        square = inverse * inverse
        p, q, bend = c * east + d * north, d * east - c * north, shrink + r * shrink * shrink
        second = p * east + q * north
        total, cube = w * z + a * east + b * north + second * bend, square * inverse
        by_z = second * shrink * (shrink - 2 * bend)
        outward = (by_z * inverse + second * shrink * shrink * inverse) - 3 * total * square
        anomaly, cube, bend = total * cube, top * cube, 2 * bend
        return [
            anomaly,
            cube * (-a - outward * east - bend * p),
            cube * (-b - outward * north - bend * q),
            cube * (w + by_z + outward * z),
        ]

    @property
    def _is_pipe(self) -> bool:
        """Magnetic pipes make up plugs, and are so most of the work. They have shorter closed forms."""
        return self.field is Field.MAGNETIC and bool(np.all(np.equal(self.index, 2)))
