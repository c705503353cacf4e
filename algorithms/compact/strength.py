"""A body's magnetic moment and its direction, or its mass, from the weights of its fit."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..bodies.body import Body, magnetic_weights, turned
from ..bodies.prism import Prism
from ..field import Field
from .findings import Findings

_NANOTESLA = 100.0  # μ₀/4π, in nT·m³ per A·m²
_MILLIGAL = 6.6743e-6  # G, in mGal·m² per kg
_WORST_MISFIT, _LEAST_SIGNIFICANCE = 0.3, 12.0
_INCONSISTENT = 0.25  # the share of the weights that no magnetisation in the given main field explains
_SURE = 0.8


def strengths(found: Findings, cell: float, unit: float, main: np.ndarray | None) -> list[dict[str, Any]]:
    """For each body, those of `moment`, `mag_inc`, `mag_dec` and `mass` that its fit fixes.

    `cell` is in metres, and `unit` the nT or mGal in one of the fitted values. `main` is the main field's direction on
    the grid (x, y, up), and the declination is from the grid's y. A body without a bottom has no finite strength.
    """
    result: list[dict[str, float]] = [{} for _ in range(len(found))]
    sound = (found.verdict.misfit < _WORST_MISFIT) & (found.verdict.significance > _LEAST_SIGNIFICANCE)
    for rows, bodies in found.bodies():
        for i in np.flatnonzero(sound[rows]):
            body, row = bodies[i], rows[i]
            if isinstance(body, Prism):
                finite = body.thickness < 3 * (body.top + body.radius)
                volume = body.thickness * body.width * body.length
            else:
                finite = found.shaped[row] or found.chances[row, 0] > _SURE
                volume = 0.5 if found.field is Field.MAGNETIC else 1  # the Γ(N) of a point's columns
            size = volume * cell**found.field.sphere_index * unit
            if found.field is Field.GRAVITY:
                result[row] = {"mass": float(body.weights[0] * size / _MILLIGAL)} if finite else {}
            else:
                moment, result[row] = _magnetisation(body, main)
                result[row].update({"moment": float(moment * size / _NANOTESLA)} if finite else {})
    return result


def direction(inclination: float, declination: float) -> np.ndarray:
    """The unit vector (x, y, up) for angles in degrees."""
    down, around = np.radians([inclination, declination])
    return np.array([np.cos(down) * np.sin(around), np.cos(down) * np.cos(around), -np.sin(down)])


def _magnetisation(body: Body, main: np.ndarray | None) -> tuple[float, dict[str, float]]:
    """Its size, which the weights give whatever the main field, and its angles if that is known."""
    zz, xz, yz, split, xy = body.weights
    # The weights are a symmetric product of two vectors, whose eigenvalues span the product of their lengths.
    size = float(np.ptp(np.linalg.eigvalsh([[split, xy, xz / 2], [xy, -split, yz / 2], [xz / 2, yz / 2, zz]])))
    if main is None:
        return size, {}
    design = np.array([magnetic_weights(_in_own_axes(body, main), _in_own_axes(body, axis)) for axis in np.eye(3)]).T
    east, north, up = vector = np.linalg.lstsq(design, body.weights, rcond=None)[0]
    if np.linalg.norm(design @ vector - body.weights) > _INCONSISTENT * np.linalg.norm(body.weights):
        return size, {}
    angles = np.degrees([np.arctan2(-up, np.hypot(east, north)), np.arctan2(east, north)]).tolist()
    return float(np.linalg.norm(vector)), dict(zip(("mag_inc", "mag_dec"), angles))


def _in_own_axes(body: Any, vector: np.ndarray) -> np.ndarray:
    across, along = turned(vector[0], vector[1], getattr(body, "azimuth", 0))
    across, up = turned(across, vector[2], -getattr(body, "tilt", 0))
    return np.array([across, along, up])
