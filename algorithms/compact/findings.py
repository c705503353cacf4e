"""Fitted bodies of all forms in one table, each judged in its own band of scales and against its own amplitude."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

import numpy as np

from ..bodies.body import Body
from ..bodies.lumps import FITTED_LUMPS, Lumps
from ..bodies.plug import Plug
from ..bodies.point import Ideal
from ..bodies.prism import Prism
from ..bodies.slab import Slab
from ..field import Field
from ..rows import Rows
from .fitting import Fit, no_weights
from .patches import GRID_ERROR, REACH, Patches
from .ridges import Seeds

FORMS = (Ideal, Plug, Prism, Slab, Lumps)
_EXACT = 0.004  # the misfit that block means and single precision leave
_MEDIAN_CHI_SQUARED = 0.455


@dataclass(frozen=True, eq=False)
class Verdicts(Rows):
    """What a fit says of a body.

    significance  its anomaly, in standard deviations of the background
    misfit        the leftover at the body, as a share of its anomaly
    excess        the same leftover, as a multiple of the leftover around it
    redness       the power of the leftover in that band, over its power in the finest detail
    inflation     how much more the leftover disturbs the body than the whole patch's spectrum says
    amplitude     from the lowest to the highest of its anomaly
    coverage      the share of its near surroundings that holds data
    floor         the misfit that the grid's own errors can cause
    """

    significance: np.ndarray
    misfit: np.ndarray
    excess: np.ndarray
    redness: np.ndarray
    inflation: np.ndarray
    amplitude: np.ndarray
    coverage: np.ndarray
    floor: np.ndarray

    @property
    def prominence(self) -> np.ndarray:
        """The anomaly in its own band, as a multiple of what is left around it."""
        return self.excess / (self.misfit + 1e-9)

    @property
    def settled(self) -> np.ndarray:
        """Whether the body explains its anomaly as well as the background allows."""
        return (self.excess < 1.7) | (self.misfit < self.floor)


@dataclass(frozen=True, eq=False)
class Findings(Rows):
    """`form` counts in `FORMS`. `numbers` holds the rest of that form's fields, and `covariance` is that of its steps.

    `size` is the depth that sets how wide the anomaly is, which a far-off bottom does not.
    `chances` and `depths` are of a sphere, a thin pipe and a plug in its place.
    """

    field: Field
    form: np.ndarray
    x: np.ndarray
    y: np.ndarray
    top: np.ndarray
    weights: np.ndarray
    numbers: np.ndarray
    covariance: np.ndarray
    size: np.ndarray
    radius: np.ndarray
    verdict: Verdicts
    seed: Seeds
    chances: np.ndarray
    depths: np.ndarray

    @property
    def reach(self) -> np.ndarray:
        """How far a patch for each must reach."""
        return REACH * self.size + self.radius

    @property
    def shaped(self) -> np.ndarray:
        """Whether each is more than a sphere, a pipe or a plug."""
        return self.form > FORMS.index(Plug)

    def bodies(self) -> Iterator[tuple[np.ndarray, Body]]:
        """The rows of each form, with their bodies."""
        for number in np.unique(self.form):
            rows = np.flatnonzero(self.form == number)
            yield rows, self[rows].as_form(FORMS[number])

    def shifted(self, east: float, north: float) -> Findings:
        lumpy = (self.form == FORMS.index(Lumps))[:, None]
        numbers = self.numbers + lumpy * np.tile([east, north, 0, 0], FITTED_LUMPS)
        return replace(self, x=self.x + east, y=self.y + north, numbers=numbers)

    def as_form(self, form: type) -> Body:
        """The bodies, which must all have this form."""
        own = [self.numbers.reshape(-1, FITTED_LUMPS, 4)] if form is Lumps else self.numbers.T[: len(fields(form)) - 5]
        return form(self.field, self.x, self.y, self.top, self.weights, *own)


def described(patches: Patches, result: Fit, i: int = 0) -> dict:
    """The fields of `Findings` that body `i` of a fit gives."""
    body, count, most = result.bodies[i], len(patches), Lumps.freedom
    verdict, numbers, covariance = judged(patches, result, i), np.zeros((count, most)), np.zeros((count, most, most))
    own = np.column_stack([getattr(body, field.name).reshape(count, -1) for field in fields(body)[5:]])
    numbers[:, : own.shape[1]] = own
    covariance[:, : body.freedom, : body.freedom] = result.covariance(i) * verdict.inflation[:, None, None]
    place = {name: getattr(body, name) for name in ("field", "x", "y", "top", "weights", "radius")}
    form = np.full(count, FORMS.index(type(body)))
    return dict(place, form=form, numbers=numbers, covariance=covariance, size=size_of(body), verdict=verdict)


def size_of(body: Body) -> np.ndarray:
    return (
        np.hypot(body.top, body.radius / 2)
        if isinstance(body, Plug)
        else np.minimum(body.depth, body.top + body.radius)
    )


def band(patches: Patches, depth: np.ndarray) -> np.ndarray:
    """The wavelet's response, on the patches' coefficients, at the scale that suits a source at `depth`."""
    ka = patches.k * np.maximum(0.5 * depth / patches.spacing, 0.8).astype(np.float32)[:, None]
    return ka * ka * np.exp(-np.minimum(ka, 30))


def footprint(patches: Patches, part: np.ndarray, depth: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A body's `band`, weights that add up to 1 where its anomaly is in that band, and the anomaly's power there."""
    response = band(patches, depth)
    own = patches.image(part * response).astype(float) ** 2
    near = patches.blurred(own, patches.side / 21)
    near /= near.sum(axis=(1, 2), keepdims=True) + 1e-300
    return response, near, (near * own).sum(axis=(1, 2)) + 1e-300


def judged(patches: Patches, result: Fit, i: int = 0) -> Verdicts:
    body, part, valid = result.bodies[i], result.parts[:, i], patches.valid
    depth, seen = size_of(body), np.maximum(valid.sum(axis=(1, 2)), 1)
    response, near, power = footprint(patches, part, depth)
    left, white = (
        patches.image(v * response) ** 2 for v in (result.leftover, result.leftover / np.sqrt(result.variance))
    )
    inside = (near * left).sum(axis=(1, 2))
    ordered = np.sort(np.where(valid, left, np.inf).reshape(len(left), -1))
    around = ordered[np.arange(len(left)), seen // 2] / _MEDIAN_CHI_SQUARED
    inflation = (near * white).sum(axis=(1, 2)) * seen / ((white * valid).sum(axis=(1, 2)) + 1e-30)
    finest = (result.leftover[:, patches.k > 2.2] ** 2).mean(axis=1)
    # A body that falls between the samples of a coarse patch fits one of them, and means nothing.
    unresolved = (depth < 0.8 * patches.spacing) & (patches.spacing > 1.5)
    return Verdicts(
        significance=np.sqrt((part * part / result.variance).sum(axis=1) * patches.coverage),
        misfit=np.sqrt(inside / power) + unresolved,
        excess=np.sqrt(inside / (around + 1e-300)),
        redness=(left * valid).sum(axis=(1, 2)) / (finest * (response * response).sum(axis=1) + 1e-30),
        inflation=np.maximum(inflation, 1) / np.maximum(patches.coverage, 0.1),
        amplitude=np.ptp(patches.image(part), axis=(1, 2)).astype(float),
        coverage=patches.ground.coverage(body.x, body.y, np.maximum(depth + body.radius, 2)),
        floor=np.where(patches.ground.flights.at(body.x, body.y)[0] > 0, 1.25 * GRID_ERROR, _EXACT),
    )


def no_findings(field: Field) -> Findings:
    none, three, most = np.zeros(0), np.zeros((0, 3)), Lumps.freedom
    fitted = none, none, none, no_weights(field, 0), np.zeros((0, most)), np.zeros((0, most, most)), none, none
    return Findings(
        field,
        none.astype(int),
        *fitted,
        Verdicts(*[none] * 8),
        Seeds(none.astype(int), none, none, none, none, none, none, none, none > 0, none),
        three,
        three,
    )
