"""Bodies fitted to many patches at once, together with the spectrum of what they leave over."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Generic, TypeVar

import numpy as np

from ..bodies.body import Body
from ..field import Field
from ..matrices import inverted
from ..rows import Rows, stacked
from .patches import Patches

B = TypeVar("B", bound=Body)

_LONGEST_STEP = 0.4
_CONVERGED = 0.6  # in χ², so less than a standard error
_VAGUE = 0.1  # a prior of ±3 steps on every parameter keeps unresolved ones finite


@dataclass(frozen=True, eq=False)
class Fit(Rows, Generic[B]):
    """On each patch a `body` and perhaps a `partner`. `parts` has their coefficients, and `leftover` what remains.

    `normal` is the information on their steps, and `gradient` what drives the next.
    """

    body: B
    partner: B | None
    parts: np.ndarray
    leftover: np.ndarray
    variance: np.ndarray
    normal: np.ndarray
    gradient: np.ndarray

    @property
    def bodies(self) -> list[B]:
        return [self.body] if self.partner is None else [self.body, self.partner]

    @property
    def cost(self) -> np.ndarray:
        """−2 log likelihood, comparable between fits to the same patch."""
        return (self.leftover**2 / self.variance + np.log(self.variance)).sum(axis=1, dtype=float)

    def covariance(self, i: int) -> np.ndarray:
        """Of the steps of body `i`."""
        own = slice(self.body.freedom, None) if i else slice(self.body.freedom)
        return inverted(self.normal + _diagonal(_VAGUE + 1e-7 * np.einsum("nii->ni", self.normal)))[:, own, own]


def fit(patches: Patches, bodies: Sequence[B], rounds: int = 10, anchor: np.ndarray | None = None) -> Fit[B]:
    """Levenberg–Marquardt with variable projection (Kaufman, 1975), weighted anew by the leftover at each step.

    There is a row of one or two `bodies` for each patch, and no patch's result depends on another's. Depths are below
    the sensor above each body. `anchor` holds prior standard deviations, in steps, about the starting geometry.
    """
    ground, freedom = patches.ground, sum(body.freedom for body in bodies)
    datums = np.stack([ground.sensor(body.x, body.y) for body in bodies], axis=1)
    stiffness = np.zeros(freedom) if anchor is None else anchor**-2.0
    columns = _design(patches, bodies, datums)
    state = _settled(
        patches, bodies, datums, columns, _linear(columns, patches.data, patches.variance(patches.data))[1]
    )
    rows, travelled, damping = np.arange(len(patches)), np.zeros((len(patches), freedom)), np.full(len(patches), 1e-3)
    finished, places, start = [], [], datums
    for _ in range(rounds):
        normal, gradient = state.normal + np.diag(stiffness), state.gradient - stiffness * travelled
        damped = normal + _diagonal(damping[:, None] * np.einsum("nii->ni", normal) + 1)
        step = (inverted(damped) @ gradient[..., None])[..., 0]
        step /= np.maximum(np.abs(step).max(axis=1, keepdims=True) / _LONGEST_STEP, 1)
        going = (step * (2 * gradient - (normal @ step[..., None])[..., 0])).sum(axis=1) > _CONVERGED
        if not going.all():
            finished.append(state[~going])
            places.append(rows[~going])
            state, patches = state[going], patches[going]
            rows, travelled, damping, step, datums = (each[going] for each in (rows, travelled, damping, step, datums))
        if not len(rows):
            break
        ends = accumulate(body.freedom for body in bodies)
        trial = [body.moved(step.T[end - body.freedom : end]) for body, end in zip(state.bodies, ends)]
        columns = _design(patches, trial, datums)
        leftover = _linear(columns, patches.data, state.variance)[1]
        gain = ((state.leftover**2 - leftover**2) / state.variance).sum(axis=1)
        better = gain > (step * (2 * travelled + step)) @ stiffness
        damping = np.where(better, np.maximum(damping / 10, 1e-6), 10 * damping + 1e-2)
        travelled += step * better[:, None]
        if better.all():
            state = _settled(patches, trial, datums, columns, leftover)
        elif better.any():
            trial = [body[better] for body in trial]
            state = state.updated(
                better, _settled(patches[better], trial, datums[better], columns[better], leftover[better])
            )
    result = stacked([*finished, state])[np.argsort(np.concatenate([*places, rows]))]
    if ground.relief is None:
        return result
    own = [b.lowered(np.maximum(ground.sensor(b.x, b.y) - d, -0.9 * b.top)) for b, d in zip(result.bodies, start.T)]
    return replace(result, body=own[0], partner=own[1] if own[1:] else None)


def projected(patches: Patches, body: Body) -> np.ndarray:
    """The coefficients of each body's anomaly on its patch."""
    rise = patches.sensor - patches.ground.sensor(body.x, body.y)[:, None, None]
    return patches.project(body.anomaly(patches.x, patches.y, rise)[None])[:, 0]


def no_weights(field: Field, count: int) -> np.ndarray:
    return np.zeros((count, 5 if field is Field.MAGNETIC else 1))


def _design(patches: Patches, bodies: Sequence[Body], datums: np.ndarray) -> np.ndarray:
    columns = [b.columns(patches.x, patches.y, patches.sensor - d[:, None, None]) for b, d in zip(bodies, datums.T)]
    return patches.project(np.concatenate(columns))


def _settled(
    patches: Patches, bodies: Sequence[Body], datums: np.ndarray, columns: np.ndarray, leftover: np.ndarray
) -> Fit:
    """The state at one geometry, weighted by the spectrum of a first `leftover`."""
    variance = patches.variance(leftover)
    weights, leftover, weighted, inverse = _linear(columns, patches.data, variance)
    bodies = [body.weighted(own) for body, own in zip(bodies, np.split(weights, len(bodies), axis=1))]
    slopes = [b.slopes(patches.x, patches.y, patches.sensor - d[:, None, None]) for b, d in zip(bodies, datums.T)]
    beyond = patches.project(np.concatenate(slopes))
    beyond -= (beyond @ weighted.swapaxes(1, 2) @ inverse).astype(np.float32) @ columns
    white = beyond / variance[:, None]
    normal, gradient = (white @ beyond.swapaxes(1, 2)).astype(float), (white @ leftover[..., None])[..., 0]
    own = columns.reshape(len(columns), len(bodies), -1, columns.shape[-1])
    parts = (weights.astype(np.float32).reshape(len(columns), len(bodies), 1, -1) @ own)[:, :, 0]
    return Fit(bodies[0], bodies[1] if bodies[1:] else None, parts, leftover, variance, normal, gradient)


def _linear(columns: np.ndarray, data: np.ndarray, variance: np.ndarray) -> tuple[np.ndarray, ...]:
    """Weighted least squares: the weights, the leftover, the weighted columns and the inverse normal matrix."""
    weighted = columns / variance[:, None]
    normal = (weighted @ columns.swapaxes(1, 2)).astype(float)
    inverse = inverted(normal + _diagonal(1e-6 * np.einsum("nii->ni", normal) + 1e-100))
    weights = (inverse @ (weighted @ data[..., None]))[..., 0]
    return weights, data - (weights[:, None].astype(np.float32) @ columns)[:, 0], weighted, inverse


def _diagonal(rows: np.ndarray) -> np.ndarray:
    return rows[..., None] * np.eye(rows.shape[-1])
