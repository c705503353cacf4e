"""Stage 4: depth, kind and width at each vertex, from the sections stacked along the line."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..transform.ground import Ground, gridding_response
from .choice import ALONG_KIND, best_depths, chosen
from .courses import Courses
from .library import misfits
from .measures import Measures, section_fields
from .sections import BASIS, OFFSETS, WAVENUMBERS, Sampler, section_places
from .shapes import Shape, all_shapes, plain_shapes

_SAMPLES_PER_DEPTH = 3
# Standard deviations along the line, in depths: of the stack with their shares, and of the background's spectrum.
_STACK = ((1, 1.5), (0.02, 4.0))  # the wider part bridges a stretch that is left out
_BACKGROUND = 4.0
_TRUSTED = 7  # wavenumber times depth, beyond which finer detail gains no weight
_MIDDLE = BASIS.T * np.exp(-0.5 * (OFFSETS / 4) ** 2)  # from coefficients to the part of a section over its source
_UNBLURRED = 4  # the prior against a grid that kept all detail across its flight lines, as −2 log probability


class Stack:
    """The sections across some courses, whose `size` is about their depth."""

    def __init__(self, courses: Courses, sampler: Sampler, ground: Ground) -> None:
        self._courses, self._ground = courses, ground
        self._spacing = np.maximum(courses.size / _SAMPLES_PER_DEPTH, 1)[:, None]
        self._raw = sampler.sections(courses, self._spacing[:, 0])
        self._blurs = [np.ones((1, 1)), *_gridding_blur(courses, self._spacing, ground)]
        band = _band(courses.size[:, None] / self._spacing, ground.field.sphere_index)
        self._own = _undisturbed(courses, self._raw, band)
        self._unlike_a_cylinder = np.zeros(len(courses))

    def measured(self, final: bool, near: np.ndarray | None = None) -> Measures:
        """A first look at the plain shapes, or the `final` one at all. `near` is the depth of other lines."""
        field, raw = self._ground.field, self._raw
        # At first the background is taken to have the spectrum of geology, up to the line's own band.
        reduced = WAVENUMBERS * self._courses.size[:, None] / self._spacing
        weights = np.minimum(reduced, 3) ** (9 - 2 * field.sphere_index)
        for shapes in [plain_shapes(field)] * 2 + [all_shapes(field)] * final:
            measures, leftover = self._fitted(raw, weights, shapes, 0.35 if final else 0.7, near)
            weights = self._weights(leftover, measures.mean_depth)
            # A dyke that is smoothed, ragged or too shallow for the cells also looks like a cylinder.
            doubt = np.maximum(measures.misfit - 0.08, 0) + (measures.depth < 1.5)
            self._unlike_a_cylinder = 200 * self._courses.smoothed(doubt, ALONG_KIND)
            raw = self._raw - self._due_to_relief(measures)
        return measures

    def _fitted(
        self, raw: np.ndarray, weights: np.ndarray, shapes: Sequence[Shape], step: float, near: np.ndarray | None
    ) -> tuple[Measures, np.ndarray]:
        """The measures, and what they leave over. Offsets are tried `step` samples apart."""
        courses, spacing, blurs = self._courses, self._spacing, self._blurs
        data, sections = self._stacked(raw), [shape.section for shape in shapes]
        left, offsets = np.concatenate([misfits(data / b, weights * b * b, sections, step) for b in blurs], 2)
        penalties = np.outer(self._unlike_a_cylinder, [shape.kind == 2 for shape in shapes] * len(blurs))
        penalties[:, : len(shapes)] += _UNBLURRED
        best, fields = chosen(courses, best_depths(courses, left, offsets, spacing, near), shapes, penalties)
        depth = fields["depth"][:, None]
        sharp = section_fields(fields["form"], OFFSETS * spacing - fields["offset"][:, None], depth) @ BASIS
        columns = sharp * np.where((best < len(shapes))[:, None], 1, blurs[-1])
        factor = _factor(columns, data, weights)
        model, band = (factor[:, None] * columns).real, _band(depth / spacing, self._ground.field.sphere_index)
        own, other = (((values * np.sqrt(band)) @ _MIDDLE) ** 2 for values in (model, data - model))
        measures = Measures(
            **fields,
            factor=factor,
            amplitude=np.ptp((factor[:, None] * sharp).real @ BASIS.T, axis=1),
            significance=np.sqrt((model * model * weights).sum(axis=1)),
            misfit=np.sqrt(other.sum(axis=1) / (own.sum(axis=1) + 1e-300)),
            support=_support(courses, raw, band),
            dip=np.zeros(len(raw)),
        )
        return measures, data - model

    def _stacked(self, raw: np.ndarray) -> np.ndarray:
        return sum(share * self._courses.smoothed(raw * self._own, sigma) for share, sigma in _STACK) / sum(
            share * self._courses.smoothed(self._own, sigma) for share, sigma in _STACK
        )

    def _weights(self, leftover: np.ndarray, depth: np.ndarray) -> np.ndarray:
        """One over the variance of what is left, which is smooth in the wavenumber and never grows with it."""
        tilt = np.minimum(WAVENUMBERS, 1) ** (3 + 6 - 2 * self._ground.field.sphere_index)
        order = np.arange(len(WAVENUMBERS))
        mixing = np.exp(-0.5 * ((order[:, None] - order) / 1.2) ** 2)
        variance = (self._courses.smoothed(leftover**2, _BACKGROUND) * tilt) @ (mixing / mixing.sum(axis=0)) / tilt
        variance = np.maximum.accumulate(variance[:, ::-1], axis=1)[:, ::-1]
        finest = np.interp(_TRUSTED * self._spacing / depth[:, None], WAVENUMBERS, order + 0.5).clip(
            0, order[-1] - 1e-6
        )
        lower = finest.astype(int)
        more, less = (np.take_along_axis(variance, lower + i, 1) + 1e-24 for i in (0, 1))
        return 1 / np.maximum(variance, more * (less / more) ** (finest - lower))

    def _due_to_relief(self, measures: Measures) -> np.ndarray | float:
        """What the sections hold because the sensor rises and falls across them."""
        courses, ground = self._courses, self._ground
        if ground.relief is None:
            return 0.0
        distance, above = OFFSETS * self._spacing, ground.sensor(courses.x, courses.y)[:, None]
        rise = ground.sensor(*section_places(courses, self._spacing[:, 0])) - above
        rise = np.maximum(rise, -0.8 * measures.depth[:, None] - np.abs(distance))  # never down into the source
        return (measures.factor[:, None] * (measures.fields(distance, rise) - measures.fields(distance))).real @ BASIS


def _factor(columns: np.ndarray, data: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The c that brings Re(c·columns) nearest to the data."""
    own, cross, seen = ((weights * columns * other).sum(axis=1) for other in (columns.conj(), columns, data))
    return 2 * (own.real * seen.conj() - cross.conj() * seen) / (own.real**2 - np.abs(cross) ** 2 + 1e-300)


def _band(depth: np.ndarray, sphere_index: int) -> np.ndarray:
    """The power response of the wavelet that suits a line `depth` samples down."""
    ka = WAVENUMBERS * np.maximum(0.6 * depth, 1.5)
    return ka ** (12 - 2 * sphere_index) * np.exp(-2 * ka)


def _support(courses: Courses, raw: np.ndarray, band: np.ndarray) -> np.ndarray:
    seen = (raw * np.sqrt(band)) @ _MIDDLE
    usual = courses.smoothed(seen, 4)
    return (courses.smoothed(seen, 0.5) * usual).sum(axis=1) / ((usual * usual).sum(axis=1) + 1e-300)


def _undisturbed(courses: Courses, raw: np.ndarray, band: np.ndarray) -> np.ndarray:
    """Weights near 0 for the sections that differ far more from the others than is usual on their line.

    A plug or a crossing line then stays out of the line's own field. The beads of a beaded dyke are usual, and count.
    """
    seen = (raw * np.sqrt(band)) @ _MIDDLE
    mean = courses.smoothed(seen, ALONG_KIND)
    own = np.ones((len(raw), 1))
    for _ in range(2):
        size = np.log(((seen - mean) ** 2).sum(axis=1) + 0.003 * (mean * mean).sum(axis=1) + 1e-300)
        own = 1 / (1 + np.exp(np.minimum(2 * (size - courses.smoothed(size, ALONG_KIND) - 1.5), 12)))[:, None]
        mean = courses.smoothed(seen * own, _BACKGROUND) / courses.smoothed(own, _BACKGROUND)
    return own


def _gridding_blur(courses: Courses, spacing: np.ndarray, ground: Ground) -> list[np.ndarray]:
    """The response across each vertex of interpolation between the flight lines, if they are known."""
    gap = ground.flights.gap(courses.x, courses.y, courses.heading, unknown=0)[:, None]
    return [gridding_response(WAVENUMBERS / spacing * gap)] if gap.any() else []
