"""The shape and depth of each vertex, from how well the library's sections fit along its line."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .courses import Courses
from .library import DEPTH_STEP, LOG_DEPTHS, lowest
from .sections import BASIS
from .shapes import WIDTHS, Shape

ALONG_DEPTH, ALONG_KIND = 3, 15
"""Standard deviations along a line, in depths, over which its depth and its kind are taken to be steady."""

_EXACT = 1e-4  # the share of χ² that the library's own interpolation leaves
_SHARED = 2.0  # times the variance of one section's fit, whose neighbours share its errors
_NEIGHBOURLY, _APART = 0.15, 0.1  # the spread in log depth among neighbours, and the odds of a line of its own depth


class Depths(NamedTuple):
    """By vertex and shape: the best log depth, its variance, the offset there, and −2 log likelihood."""

    log_depth: np.ndarray
    variance: np.ndarray
    offset: np.ndarray
    cost: np.ndarray


def best_depths(
    courses: Courses, left: np.ndarray, offsets: np.ndarray, spacing: np.ndarray, near: np.ndarray | None
) -> Depths:
    """From the library's `misfits` for samples `spacing` apart. `near` is the depth of the other lines, or NaN.

    The size of the background is left free. Most lines reach up to the same surface as those around them, which is a
    prior that yields to a clear fit.
    """
    left, count = left + _EXACT, BASIS.shape[1]
    place, least, bend = lowest(courses.smoothed(left / left.min(axis=(1, 2), keepdims=True), ALONG_DEPTH))
    log_depth, least = LOG_DEPTHS[0] + DEPTH_STEP * place + np.log(spacing), np.maximum(least, 0.05)
    variance, cost = _SHARED * DEPTH_STEP**2 * least / count / np.maximum(bend, 0.01), count * np.log(least)
    if near is not None:
        away, spread = np.nan_to_num(log_depth - np.log(near)[:, None]), variance + _NEIGHBOURLY**2
        alike = np.exp(-0.5 * away**2 / spread)
        log_depth = log_depth - away * variance / spread * alike / (alike + _APART)
        cost = cost - 3 * np.log(alike + _APART)
    lower = np.minimum(place.astype(int), len(LOG_DEPTHS) - 2)
    above, below = (np.take_along_axis(offsets, lower[..., None] + i, 2)[..., 0] for i in (0, 1))
    return Depths(log_depth, variance, (above + (place - lower) * (below - above)) * spacing, cost)


def chosen(
    courses: Courses, depths: Depths, shapes: Sequence[Shape], penalties: np.ndarray
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """The column of the likeliest shape, and the fields of `Measures` that the choice settles.

    `depths` has a column for each of the `shapes`, or several runs of them. `penalties` add to the shapes' own.
    """
    rows, runs = np.arange(len(courses)), depths.cost.shape[1] // len(shapes)
    forms, kinds, priors = (np.array(column * runs, float) for column in zip(*shapes))
    # A long line has more sections to tell its kind by, but they share their errors.
    count = np.clip(courses.total(1) / 6, 1, 3)[courses.line, None]
    total = courses.smoothed(depths.cost, ALONG_KIND) * count + priors + penalties
    best = total.argmin(axis=1)
    odds = np.exp((total[rows, best, None] - total) / (2 * _SHARED))
    odds /= odds.sum(axis=1, keepdims=True)
    form, log_depth = forms[best], depths.log_depth[rows, best]
    if len(shapes) > len(WIDTHS):
        _between_widths(form, log_depth, best, total, depths.log_depth, len(shapes))
    # Where one width is all but certain, the mean cannot fall between two by itself.
    mean = (odds * depths.log_depth).sum(axis=1) + (log_depth - depths.log_depth[rows, best]) * odds[rows, best] ** 4
    return best, {
        "form": form,
        "offset": depths.offset[rows, best],
        "depth": np.exp(log_depth),
        "mean_depth": np.exp(mean),
        "mean_size": np.exp(mean + odds @ np.log(np.hypot(1, forms[:, 1] / 2))),
        "error": np.sqrt((odds * ((depths.log_depth - mean[:, None]) ** 2 + depths.variance)).sum(axis=1)),
        "chances": odds @ (kinds[:, None] == np.arange(3)),
    }


def _between_widths(
    form: np.ndarray, log_depth: np.ndarray, best: np.ndarray, total: np.ndarray, log_depths: np.ndarray, shapes: int
) -> None:
    """Give the dykes the width between two of the library's that suits them, and the depth that goes with it."""
    rows = np.flatnonzero(best % shapes < len(WIDTHS))
    columns = (best[rows] // shapes * shapes)[:, None] + np.arange(len(WIDTHS))
    place = lowest(total[rows[:, None], columns])[0]
    lower = np.minimum(place.astype(int), len(WIDTHS) - 2)
    narrow, wide = (log_depths[rows, columns[:, 0] + lower + step] for step in (0, 1))
    form[rows, 1] = np.interp(place, np.arange(len(WIDTHS)), WIDTHS).round(2)
    log_depth[rows] = narrow + (place - lower) * (wide - narrow)
