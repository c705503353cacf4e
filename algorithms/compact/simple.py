"""Stage 3: each anomaly as a sphere, a thin pipe and a plug, and how likely each of them is."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bodies.plug import Plug
from ..bodies.point import Ideal, Point
from ..rows import stacked
from .findings import Findings, described
from .fitting import fit, no_weights
from .patches import REACH, TINY, Cutter, Patches
from .ridges import Seeds

SHAPE_DETAIL = 5.0
"""Wavenumber times the depth of a thin pipe in its place, up to which a rough body shows its shape."""
_DEPTH_PER_SCALE = 1.35
_ANCHOR = np.array([0.15, 0.15, 0.3])  # how far a first fit may stray from its ridge, as shares of the depth
_PENALTIES = np.array([0, 1, 2])  # the prior of a sphere, a thin pipe and a plug, as −2 log probability


def first_look(cutter: Cutter, seeds: Seeds) -> Findings:
    """A sphere for each seed, fitted within the seed's band of scales, which keeps it off false optima."""
    depth, field = np.maximum(seeds.depth, _DEPTH_PER_SCALE * seeds.scale), cutter.ground.field
    patches = cutter.cut(seeds.x, seeds.y, 0.85 * REACH * depth, TINY).trusting(np.minimum(3 / seeds.scale, 8 / depth))
    start = Ideal(field, seeds.x, seeds.y, depth, no_weights(field, len(seeds)), 0 * depth + field.sphere_index)
    fitted = described(patches, fit(patches, [start], 2, _ANCHOR))
    return Findings(
        **fitted, seed=seeds, chances=np.outer(0 * depth + 1, [1, 0, 0]), depths=np.outer(fitted["top"], [1] * 3)
    )


def trusted(found: Findings, closely: bool = False) -> np.ndarray:
    """The wavenumber up to which a fit may follow an anomaly. A poor one would creep up to some detail of it."""
    detail = np.interp(found.verdict.misfit * (not closely), [0.12, 0.3], [9, 4])
    return np.maximum(
        np.maximum(detail / found.size, 3 / found.seed.scale), found.shaped * SHAPE_DETAIL / found.depths[:, 1]
    )


def simplest(patches: Patches, point: Point, seeds: Seeds) -> Findings:
    """The likeliest of the three bodies, starting from a point with any index."""
    field, count, ones = point.field, len(point), np.ones(len(point))
    top = point.top * np.exp(0.3 * np.clip(field.sphere_index - point.index, -0.5, 1.2))
    sphere = fit(patches, [Ideal(field, point.x, point.y, top, point.weights, ones * field.sphere_index)], 5)
    pipe = fit(patches, [replace(sphere.body, top=0.73 * sphere.body.top, index=ones * (field.sphere_index - 1))], 3)
    plug = fit(patches, [Plug(field, pipe.body.x, pipe.body.y, 0.9 * pipe.body.top, point.weights, 0.55 * ones)], 4)
    results = (sphere, pipe, plug)
    parts = [described(patches, result) for result in results]
    variance = np.cbrt(np.prod([result.variance for result in results], axis=0, dtype=float))
    cost = np.stack([(result.leftover**2 / variance).sum(axis=1) for result in results], axis=1)
    # A leftover that gathers at the body is not the noise that the likelihood takes it for.
    doubt = np.min(
        [part["verdict"].inflation * np.maximum(part["verdict"].excess / 1.3, 1) ** 2 for part in parts], axis=0
    )
    cost = cost / doubt[:, None] + _PENALTIES
    chances = np.exp((cost.min(axis=1, keepdims=True) - cost) / 2)
    shared = {
        "seed": seeds,
        "chances": chances / chances.sum(axis=1, keepdims=True),
        "depths": np.stack([part["top"] for part in parts], axis=1),
    }
    return stacked([Findings(**part, **shared) for part in parts])[
        likeliest(shared["chances"]) * count + np.arange(count)
    ]


def likeliest(chances: np.ndarray) -> np.ndarray:
    """The sphere if it is likelier than not, and otherwise the likelier of the two upright bodies."""
    return np.where(chances[:, 0] > 0.5, 0, 1 + chances[:, 1:].argmax(axis=1))


def as_points(found: Findings) -> Point:
    """The likelier of the sphere and the thin pipe that stand for each."""
    sphere = found.chances[:, 0] > 0.5
    depth = np.where(sphere, found.depths[:, 0], found.depths[:, 1])
    return Point(found.field, found.x, found.y, depth, found.weights, found.field.sphere_index - 1.0 + sphere)
