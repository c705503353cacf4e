"""Stage 4: depth, kind and width at each vertex, from the sections stacked along the line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..bodies.section import Section
from ..rows import Rows
from ..transform.ground import Ground, gridding_response
from .courses import Courses
from .library import DEPTH_STEP, LOG_DEPTHS, lowest, misfits
from .sections import BASIS, OFFSETS, WAVENUMBERS, Sampler, section_places
from .shapes import WIDTHS, Shape, all_shapes, plain_shapes

_SAMPLES_PER_DEPTH = 3
# Standard deviations along the line, in depths, over which each thing is taken to be steady.
_STACK = ((1, 1.5), (0.02, 4.0))  # the wider part bridges a stretch that is left out
_DEPTH, _BACKGROUND, _KIND = 3, 4.0, 15
_TRUSTED = 7  # wavenumber times depth, beyond which finer detail gains no weight
_MIDDLE = BASIS.T * np.exp(-0.5 * (OFFSETS / 4) ** 2)  # from coefficients to the part of a section over its source
_EXACT = 1e-4  # the share of χ² that the library's own interpolation leaves
_SHARED = 2.0  # times the variance of one section's fit, whose neighbours share its errors
_NEIGHBOURLY, _APART = 0.15, 0.1  # the spread in log depth among neighbours, and the odds of a line of its own depth


@dataclass(frozen=True, eq=False)
class Measures(Rows):
    """What the fit says at each vertex. `form` holds the four numbers of a `Section`.

    offset        of the source, to the right of the vertex
    error         of the depth, as a share of it
    chances       of a contact, a dyke and a cylinder
    factor        the complex c for which the anomaly is Re(c·f), with f the section's field
    amplitude     from the lowest to the highest of that anomaly
    significance  the anomaly in standard deviations of the background
    misfit        the leftover in the source's own band, as a share of its anomaly
    support       the anomaly at this vertex alone, as a share of the stacked one
    dip           1 if it dips to the right, −1 if to the left, and otherwise 0
    """

    offset: np.ndarray
    depth: np.ndarray
    mean_depth: np.ndarray
    mean_size: np.ndarray
    error: np.ndarray
    form: np.ndarray
    chances: np.ndarray
    factor: np.ndarray
    amplitude: np.ndarray
    significance: np.ndarray
    misfit: np.ndarray
    support: np.ndarray
    dip: np.ndarray

    def fields(self, distance: np.ndarray, below: np.ndarray | float = 0.0) -> np.ndarray:
        """The complex field f of each vertex's source, on a row of distances to its right."""
        return section_fields(self.form, distance - self.offset[:, None], self.depth[:, None], below)


class Stack:
    """The sections across some courses, whose `size` is about their depth."""

    def __init__(self, courses: Courses, sampler: Sampler, ground: Ground) -> None:
        self._courses, self._ground = courses, ground
        self._spacing = np.maximum(courses.size / _SAMPLES_PER_DEPTH, 1)[:, None]
        self._raw = sampler.sections(courses, self._spacing[:, 0])
        self._blurs = [np.ones((1, 1)), *_gridding_blur(courses, self._spacing, ground)]
        self._own = _undisturbed(
            courses, self._raw, _band(courses.size[:, None] / self._spacing, ground.field.sphere_index)
        )
        self._unlike_a_cylinder = np.zeros(len(courses))

    def measured(self, final: bool, near: np.ndarray | None = None) -> Measures:
        """A first look at the plain shapes, or the `final` one at all. `near` is the depth of other lines."""
        field, raw = self._ground.field, self._raw
        weights = np.minimum(WAVENUMBERS * self._courses.size[:, None] / self._spacing, 3) ** (
            9 - 2 * field.sphere_index
        )
        turns = [plain_shapes(field)] * 2 + [all_shapes(field)] * final
        for shapes in turns:
            measures, leftover = self._fitted(raw, weights, shapes, 0.35 if final else 0.7, near)
            weights = self._weights(leftover, measures.mean_depth)
            # A dyke that is smoothed, ragged or too shallow for the cells also looks like a cylinder.
            doubt = np.maximum(measures.misfit - 0.08, 0) + (measures.depth < 1.5)
            self._unlike_a_cylinder = 200 * self._courses.smoothed(doubt, _KIND)
            raw = self._raw - self._due_to_relief(measures)
        return measures

    def _fitted(
        self, raw: np.ndarray, weights: np.ndarray, shapes: Sequence[Shape], step: float, near: np.ndarray | None
    ) -> tuple[Measures, np.ndarray]:
        courses, spacing, rows = self._courses, self._spacing, np.arange(len(raw))
        data, sections = self._stacked(raw), [shape.section for shape in shapes]
        left, offsets = np.concatenate([misfits(data / b, weights * b * b, sections, step) for b in self._blurs], 2)
        left += _EXACT
        place, least, bend = lowest(courses.smoothed(left / left.min(axis=(1, 2), keepdims=True), _DEPTH))
        log_depths = LOG_DEPTHS[0] + DEPTH_STEP * place + np.log(spacing)
        # −2 log likelihood, with the size of the background left free.
        least = np.maximum(least, 0.05)
        variances, least = (
            _SHARED * DEPTH_STEP**2 * least / data.shape[1] / np.maximum(bend, 0.01),
            data.shape[1] * np.log(least),
        )
        if near is not None:
            log_depths, cost = _drawn_to(log_depths, variances, np.log(near)[:, None])
            least += cost
        # A long line has more sections to tell its kind by, but they share their errors.
        count = np.clip(courses.total(1) / 6, 1, 3)[courses.line, None]
        penalties = np.array([shape.penalty for shape in shapes] * len(self._blurs))
        penalties[: len(shapes)] += 4 * (len(self._blurs) > 1)
        kinds = np.array([shape.kind for shape in shapes] * len(self._blurs))
        total = courses.smoothed(least, _KIND) * count + penalties + (kinds == 2) * self._unlike_a_cylinder[:, None]
        best = total.argmin(axis=1)
        odds = np.exp((total[rows, best, None] - total) / 4)
        odds /= odds.sum(axis=1, keepdims=True)
        form, log_depth = np.array(sections, float)[best % len(shapes)], log_depths[rows, best]
        if len(shapes) > len(WIDTHS):
            _between_widths(form, log_depth, best, total, log_depths, len(shapes))
        mean = (odds * log_depths).sum(axis=1) + (log_depth - log_depths[rows, best]) * odds[rows, best] ** 4
        widths = np.log(np.hypot(1, np.array([s.width for s in sections] * len(self._blurs)) / 2))
        variance = (odds * (log_depths - mean[:, None]) ** 2).sum(axis=1)
        variance += (odds * variances).sum(axis=1)
        lower = np.minimum(place.astype(int), len(LOG_DEPTHS) - 2)[..., None]
        above, below = (np.take_along_axis(offsets, lower + i, 2)[..., 0] for i in (0, 1))
        offsets = (above + (place - lower[..., 0]) * (below - above)) * spacing
        offset = offsets[rows, best]
        depth = np.exp(log_depth)
        blur = np.where((best < len(shapes))[:, None], 1, self._blurs[-1])
        profile = section_fields(form, OFFSETS * spacing - offset[:, None], depth[:, None])
        columns = profile @ BASIS * blur
        factor = _factor(columns, data, weights)
        model = (factor[:, None] * columns).real
        band = _band(depth[:, None] / spacing, self._ground.field.sphere_index)
        own, other = (((values * np.sqrt(band)) @ _MIDDLE) ** 2 for values in (model, data - model))
        measures = Measures(
            offset,
            depth,
            np.exp(mean),
            np.exp(mean + odds @ widths),
            np.sqrt(variance),
            form,
            odds @ (kinds[:, None] == np.arange(3)),
            factor,
            amplitude=np.ptp((factor[:, None] * profile @ BASIS).real @ BASIS.T, axis=1),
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
        rise = (
            ground.sensor(*section_places(courses, self._spacing[:, 0])) - ground.sensor(courses.x, courses.y)[:, None]
        )
        distance, rise = (
            OFFSETS * self._spacing,
            np.maximum(rise, -0.8 * measures.depth[:, None] - np.abs(OFFSETS) * self._spacing),
        )
        return (measures.factor[:, None] * (measures.fields(distance, rise) - measures.fields(distance))).real @ BASIS


def section_fields(
    form: np.ndarray, distance: np.ndarray, depth: np.ndarray, below: np.ndarray | float = 0.0
) -> np.ndarray:
    """`Section.field` with a row for each row of `form`."""
    result, below = np.empty(distance.shape, complex), np.broadcast_to(below, distance.shape)
    kinds, which = np.unique(form.round(2), axis=0, return_inverse=True)
    for i, numbers in enumerate(kinds.tolist()):
        rows = which.ravel() == i
        result[rows] = Section(*numbers).field(distance[rows], depth[rows], below[rows])
    return result


def _drawn_to(log_depth: np.ndarray, variance: np.ndarray, near: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Depths and their cost under the prior that most lines reach up to the same surface as the lines around them."""
    away, spread = np.nan_to_num(log_depth - near), variance + _NEIGHBOURLY**2
    alike = np.exp(-0.5 * away**2 / spread)
    return log_depth - away * variance / spread * alike / (alike + _APART), -3 * np.log(alike + _APART)


def _between_widths(
    form: np.ndarray, log_depth: np.ndarray, best: np.ndarray, total: np.ndarray, log_depths: np.ndarray, shapes: int
) -> None:
    """Give the dykes the width between two of the library's that suits them, and the depth that goes with it."""
    rows = np.flatnonzero(best % shapes < len(WIDTHS))
    columns = (best[rows] // shapes * shapes)[:, None] + np.arange(len(WIDTHS))
    place = lowest(total[rows[:, None], columns])[0]
    lower = np.minimum(place.astype(int), len(WIDTHS) - 2)
    narrow, wide = (log_depths[rows, columns[:, 0] + lower + step] for step in (0, 1))
    form[rows, 1] = np.interp(place, np.arange(len(WIDTHS)), WIDTHS)
    log_depth[rows] = narrow + (place - lower) * (wide - narrow)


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
    mean = courses.smoothed(seen, _KIND)
    own = np.ones((len(raw), 1))
    for _ in range(2):
        size = np.log(((seen - mean) ** 2).sum(axis=1) + 0.003 * (mean * mean).sum(axis=1) + 1e-300)
        own = 1 / (1 + np.exp(np.minimum(2 * (size - courses.smoothed(size, _KIND) - 1.5), 12)))[:, None]
        mean = courses.smoothed(seen * own, _BACKGROUND) / courses.smoothed(own, _BACKGROUND)
    return own


def _gridding_blur(courses: Courses, spacing: np.ndarray, ground: Ground) -> list[np.ndarray]:
    """The response across each vertex of interpolation between the flight lines, if they are known."""
    gap = ground.flights.gap(courses.x, courses.y, courses.heading, unknown=0)[:, None]
    return [gridding_response(WAVENUMBERS / spacing * gap)] if gap.any() else []
