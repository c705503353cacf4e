"""Checks that every raster passes on its way in."""

from __future__ import annotations

import numpy as np

from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .dummies import extremes
from .survey import Survey

SMALLEST_SIDE = 8
# Australia at 40 m, among the largest national compilations, is a little less.
MOST_CELLS = 10**10


def screened(survey: Survey, progress: Progress = SILENT, smallest_side: int = SMALLEST_SIDE) -> Survey:
    """The survey, fit for analysis. Raises `InputError` if it is too small, too large, empty or constant.

    It reads only until it has seen two different values, so any size of raster is cheap.
    """
    rows, cols = survey.shape
    if min(rows, cols) < smallest_side:
        raise InputError(
            tr("The raster is too small: {cols} × {rows} cells. Use one of at least {least} × {least} cells.").format(
                cols=cols, rows=rows, least=smallest_side
            )
        )
    if rows * cols > MOST_CELLS:
        raise InputError(
            tr(
                "The raster is too large: {cols} × {rows} cells, and the limit is {most} billion. "
                "Choose a part of it with EXTENT (Limit to extent, or --extent in the command)."
            ).format(cols=cols, rows=rows, most=MOST_CELLS // 10**9)
        )
    lowest, highest = np.inf, -np.inf
    for strip in progress.each(survey.strips()):
        if survey.is_empty(strip):
            continue
        low, high = extremes(survey.read(strip))
        lowest, highest = min(lowest, low), max(highest, high)
        if lowest < highest:
            return survey
    if lowest > highest:
        raise InputError(tr("The raster is empty: every cell is no-data. Check the band and its no-data value."))
    raise InputError(
        tr("The raster is constant: every cell is {value:g}. Choose the band that holds the anomaly.").format(
            value=lowest
        )
    )
