"""Cells of an anomaly raster that hold a number but no measurement."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..messages import tr
from . import padding, spikes
from .dummies import dummy_warning, how_many
from .fringe import fringe, fringe_width
from .survey import Survey
from .window import Window


class Blanks:
    """Learns once, from samples, what is blank in a raster. A cell then gets the same verdict in every window."""

    def __init__(self, patches: Sequence[np.ndarray], warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._told: set[object] = set()
        self._paddings = padding.find_paddings(patches)
        for found in self._paddings:
            patches = [np.where(found.cells(patch), np.nan, patch) for patch in patches]
        self._fringe = fringe_width(patches)
        self._least_spike = spikes.least_spike(patches)

    def read(self, survey: Survey, window: Window) -> np.ndarray:
        """The survey's values in a window, with NaN for the blanks."""
        if survey.is_empty(window):
            return survey.read(window)
        wider = window.grown(padding.REACH + self._fringe + spikes.REACH, survey.shape)
        values = self.removed(survey.read(wider), whole=wider.shape == survey.shape)
        return values[window.moved(-wider.row0, -wider.col0).slices]

    def removed(self, values: np.ndarray, whole: bool) -> np.ndarray:
        """`values`, changed in place. Each kind is warned of once; `whole` says that they are all of the raster."""
        for found in self._paddings:
            if count := self._blank(values, found.cells(values), found):
                self._warn(dummy_warning((found.low + found.high) / 2, count, whole))
        if self._fringe and (count := self._blank(values, fringe(values, self._fringe), "fringe")):
            self._warn(
                tr(
                    "A resampling has mixed the null value into the edge of the data, which is taken as no-data: "
                    "{cells}. Declare the no-data value before you resample."
                ).format(cells=how_many(count, whole))
            )
        if count := self._blank(values, spikes.spikes(values, self._least_spike), "spikes"):
            self._warn(
                tr("Lone spikes or dropouts, too sharp for any source, are taken as no-data: {cells}.").format(
                    cells=how_many(count, whole)
                )
            )
        return values

    def _blank(self, values: np.ndarray, cells: np.ndarray | tuple[np.ndarray, ...], kind: object) -> int:
        """Set the cells to NaN. Returns how many that were, the first time that there are any of this kind."""
        is_news = kind not in self._told and values[cells].size > 0
        before = np.count_nonzero(np.isnan(values)) if is_news else 0
        values[cells] = np.nan
        if not is_news:
            return 0
        self._told.add(kind)
        return np.count_nonzero(np.isnan(values)) - before
