"""The rows of a table of bodies."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..formats.tables.rows import Rows
from ..formats.tables.table import Table, key, some_rows
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .description import NUMBERS

_LABELS = ("shape", "line_id")


def body_columns(table: Table) -> tuple[list[str], list[str]]:
    """Those of the table's columns that describe bodies: the numbers, and the labels."""
    present = set(map(key, table.header))
    return [name for name in NUMBERS if name in present], [name for name in _LABELS if name in present]


def body_rows(
    table: Table, rows: Rows, points: np.ndarray, progress: Progress = SILENT
) -> Iterator[tuple[str, float, float, dict[str, Any]]]:
    """What `described` takes, from the `body_columns` of a table and its points in the model's CRS."""
    numbers, labels = body_columns(table)
    placed = np.isfinite(points).all(axis=1)
    if len(placed) and not placed.any():
        raise InputError(tr("No body has a position. Check the layer's points and its CRS."))
    if not placed.all():
        progress.warn(
            tr("Bodies left out as they have no position: {count} ({rows}).").format(
                count=np.sum(~placed), rows=some_rows(rows.rows[~placed])
            )
        )
    for at in np.flatnonzero(placed):
        attributes = {name: column[at] for name, column in zip(numbers, rows.numbers) if np.isfinite(column[at])}
        attributes.update({name: column[at] for name, column in zip(labels, rows.labels) if column[at] != "0"})
        yield str(rows.rows[at]), points[at, 0], points[at, 1], attributes
