"""The rasters of a basement surface, and what to tell of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from ..grid.window import Window
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..table import Column
from .basement import Basement

MOSTLY_BOUNDS = 0.8
"""The share of upper bounds over which a surface says next to nothing."""

_ALOFT = 0.05  # of the surface
_CONTOURS, _MOST_CONTOURS = 10, 500


def write_maps(
    basement: Basement, writers: Mapping[str, Callable[[Window, np.ndarray], None]], progress: Progress = SILENT
) -> None:
    """Hand each window of "depth", "error", "elevation" or "bound" to its writer, and log the notes and cautions."""
    for window, maps in basement.windows(progress):
        for name, write in writers.items():
            write(window, getattr(maps, name))
    notes, cautions = remarks(basement)
    for say, texts in ((progress.info, notes), (progress.warn, cautions)):
        for text in texts:
            say(text)


def remarks(basement: Basement) -> tuple[list[str], list[str]]:
    """What a reader of the maps should know, and what should make them wary."""
    maps = basement.on_blocks
    known = np.isfinite(maps.depth)
    if not known.any():
        return list(basement.notes), [
            tr("No depth to basement: the raster holds only noise or lone bodies, or is too small for their depth.")
        ]
    low, middle, high = np.quantile(maps.depth[known], [0.05, 0.5, 0.95])
    summary = tr(
        "{share:.0f} % of the survey has a depth to basement. Its median is {middle} m, nine tenths lie between {low} "
        "and {high} m, and the median error is {error} m."
    ).format(
        share=100 * known.sum() / basement.filled.sum(),
        error=two_digits(np.median(maps.error[known])),
        **{name: two_digits(value) for name, value in (("low", low), ("middle", middle), ("high", high))},
    )
    notes, cautions, share = list(basement.notes), [], maps.bound[known].mean()
    if share <= MOSTLY_BOUNDS:
        notes.append(summary)
        if np.std(maps.depth[known]) < np.median(maps.error[known]):
            notes.append(
                tr(
                    "The relief is within the errors, so its highs and lows may not be real. A raster that was "
                    "smoothed also gives a level surface, which is then too deep."
                )
            )
    if share >= 0.005:
        cautions.append(
            tr(
                "{share:.0f} % of the basement depths are only upper bounds: the cells and flight lines resolve "
                "nothing nearer the sensor than {limit} m."
            ).format(share=100 * share, limit=two_digits(basement.limit))
        )
    if share > MOSTLY_BOUNDS:
        cautions.append(
            tr(
                "A grid of scattered stations gives such bounds too, however deep the basement is. If this is one, "
                "grid it again with cells about as wide as the stations are apart."
            )
        )
    if (share := maps.aloft[known].mean()) >= _ALOFT:
        cautions.append(
            tr(
                "{share:.0f} % of the basement came out well above the ground, and was set to 0. Check the heights."
            ).format(share=100 * share)
        )
    return notes, cautions


def contour_columns() -> list[Column]:
    return [Column("depth", float, tr("Depth (m)"))]


def contour_levels(depth: np.ndarray, interval: float | None = None) -> np.ndarray:
    """Multiples of the interval within the depths; by default of a round one that gives about ten."""
    known = depth[np.isfinite(depth)].astype(float)
    if not known.size or not np.ptp(known):
        return np.zeros(0)
    if not interval:
        low, high = np.quantile(known, [0.01, 0.99])
        # Relief of under a few per cent is not real.
        least = max(high - low, 0.2 * high, np.ptp(known) / 10) / _CONTOURS
        power = 10 ** np.floor(np.log10(least))
        interval = float(power * min(factor for factor in (1, 2, 5, 10) if factor * power >= least))
    if np.ptp(known) / interval > _MOST_CONTOURS:
        raise InputError(
            tr("An interval of {interval:g} m gives over {most} contours. Choose a wider one, or none.").format(
                interval=interval, most=_MOST_CONTOURS
            )
        )
    return interval * np.arange(np.floor(known.min() / interval) + 1, np.ceil(known.max() / interval))


def two_digits(metres: float) -> str:
    return f"{float(f'{metres:.2g}'):.10g}"
