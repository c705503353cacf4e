"""What candidates leave of the raster around a line."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...field import Field
from ...grid.grid import Grid
from ...grid.survey import Survey
from ...grid.window import Window
from ...progress import Progress
from ...results.reference import Reference
from ..section import Section
from ..strip import Piece, strip_section
from ..track import Track
from .candidates import CANDIDATE, alike, anomalies
from .patches import SAMPLES_PER_DEPTH, Patches

_SIDES = 28, 34, 40  # samples along the patch of one, two and three candidates
_REACH = 10  # depths: what a candidate gives farther off is smooth, and passes for background


class OnRaster:
    """See `Readings`."""

    sides = _SIDES
    margin = 3.0

    def __init__(self, section: Section, field: Field, survey: Survey, track: Track, reference: Reference) -> None:
        self.section, self.field = section, field
        self._survey, self._track, self._reference = survey, track, reference
        self._taken = np.zeros(0, CANDIDATE)

    def cells(self, candidates: np.ndarray) -> np.ndarray:
        """Their columns and rows in the survey."""
        track, sample = self._track, candidates["sample"]
        offsets = np.array([candidates["x"], candidates["y"]]) - track.position[:, sample]
        return track.cells[:, sample] + offsets / track.sizes[:, sample]

    def sensor_above(self, candidates: np.ndarray) -> np.ndarray:
        return self._reference.sensor_at(*self._survey.georeference.to_map(*self.cells(candidates)))[0]

    def exchange(self, old: np.ndarray, new: np.ndarray) -> None:
        gone = (self._taken["weights"][:, None] == old["weights"]).all(axis=2).any(axis=1)
        self._taken = np.concatenate([self._taken[~gone], new])

    def rest(self, progress: Progress) -> Section:
        def without(piece: Piece, sample: int) -> Grid:
            return self._without(piece, sample, self._taken[:0])[0]

        return strip_section(self._survey, self._track, self.section.profile, self.section.wavelet, progress, without)

    def patches(self, groups: np.ndarray) -> Patches:
        coarseness = self._track.coarseness
        rows, cols = (min(_SIDES[groups.shape[1] - 1], size // coarseness) for size in self._survey.shape)
        points, means, strides, spacing = (
            np.array(part) for part in zip(*(self._patch(g, (rows, cols)) for g in groups))
        )
        return Patches.of((rows, cols), points.swapaxes(0, 1), means, strides, spacing)

    def _patch(self, group: np.ndarray, shape: tuple[int, int]) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
        coarseness, sample, room = self._track.coarseness, group["sample"][0], np.array(self._survey.shape)
        size, cells = self._track.sizes[::-1, sample], self.cells(group)[::-1]
        reach = self.margin * group["depth"] / size[:, None]
        first, last = (cells - reach).min(axis=1), (cells + reach).max(axis=1)
        spacing = max(group["depth"].min() / SAMPLES_PER_DEPTH, *((last - first) * size / shape), size.max())
        strides = np.clip(np.round(spacing / size / coarseness), 1, room // coarseness // shape).astype(int)
        extent = strides * shape * coarseness
        row, col = np.clip(np.round((first + last - extent + 1) / 2), 0, room - extent).astype(int).tolist()
        piece = Piece.of(self._survey, Window(row, row + int(extent[0]), col, col + int(extent[1])), coarseness)
        grid, points = self._without(piece, sample, group)
        blocks = np.array([*points, grid.values, grid.valid]).reshape(5, shape[0], strides[0], shape[1], strides[1])
        blocks[3][blocks[4] == 0] = 0
        *places, total, share = blocks.mean(axis=(2, 4)).reshape(5, -1)
        means = total / np.where(share > 0.8 * share.max(), share, np.nan)
        return np.array(places), means, strides, float(np.sqrt(np.prod(strides * size)) * coarseness)

    def _without(self, piece: Piece, sample: int, first: np.ndarray) -> tuple[Grid, np.ndarray]:
        """A piece less the candidates near it, and its points. Where a line crosses a source twice, one counts."""
        track, grid = self._track, piece.grid
        x, y = (
            track.position[axis, sample] + (cells - track.cells[axis, sample]) * track.sizes[axis, sample]
            for axis, cells in enumerate(piece.cells)
        )
        heights = self._reference.sensor_on(piece.survey)
        points = np.array(np.broadcast_arrays(x, y[:, None], np.nan if heights is None else heights))
        middle, half = np.array([x.mean(), y.mean()]), np.array([np.ptp(x), np.ptp(y)]) / 2
        offsets = np.abs(np.column_stack([self._taken["x"], self._taken["y"]]) - middle)
        near = np.flatnonzero((offsets - half).max(axis=1) < _REACH * self._taken["depth"])
        near = self._taken[near[np.argsort(np.hypot(*offsets[near].T))]]
        own = (near["weights"][:, None] == first["weights"]).all(axis=2).any(axis=1)
        near, values = np.concatenate([near[own], near[~own]]), grid.values.copy()
        doubles = np.tril(alike(near[:, None], near), -1).any(axis=1)
        doubles[: own.sum()] = False
        for candidate in near[~doubles, None]:
            values -= anomalies(candidate, points.reshape(3, 1, -1), self.field).reshape(values.shape)
        return replace(grid, values=values), points
