"""Readings at their places in space."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

_DRIFT_LENGTH = 10


@dataclass(frozen=True, eq=False)
class Readings:
    """`points` holds east, north and up in ground metres. `lines` numbers each one's line from 0, if they are known."""

    points: np.ndarray
    values: np.ndarray
    lines: np.ndarray | None = None

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, chosen: np.ndarray) -> Readings:
        return Readings(self.points[chosen], self.values[chosen], None if self.lines is None else self.lines[chosen])

    @property
    def xy(self) -> np.ndarray:
        return self.points[:, :2]

    def averaged(self, size: float) -> Readings:
        """The mean of each line's readings in each square of this size."""
        col, row = ((self.xy - self.xy.min(axis=0)) / size + 0.5).astype(np.int64).T
        keys = col * (row.max() + 1) + row
        if self.lines is not None:
            keys = keys * (self.lines.max() + 1) + self.lines
        _, first, block, count = np.unique(keys, return_index=True, return_inverse=True, return_counts=True)
        *axes, values = (np.bincount(block, column) / count for column in (*self.points.T, self.values))
        return Readings(np.column_stack(axes), values, None if self.lines is None else self.lines[first])


def along_lines(points: np.ndarray, lines: np.ndarray | None) -> np.ndarray:
    """The correlation of an error that drifts along each line, between points whose lengths are in line spacings."""
    correlation = np.zeros((len(points),) * 2)
    if lines is not None:
        first, second = np.nonzero(lines[:, None] == lines)
        correlation[first, second] = np.exp(-np.hypot(*(points[first, :2] - points[second, :2]).T) / _DRIFT_LENGTH)
    return correlation
