"""What every kind of table offers, be it a file or a layer."""

from __future__ import annotations

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...messages import InputError, tr
from ...progress import SILENT, Progress

# With more bad rows than this, the table is being misunderstood, and skipping them would hide that.
MOST_BAD = 0.2
_NAMED_ROWS = 5


@dataclass(frozen=True, eq=False)
class Cells:
    """A column's name and its cells: text, numbers or None. `rows` numbers them as the user's program does."""

    name: str
    cells: Sequence[object]
    rows: Sequence[int]

    def shown(self, index: int) -> str:
        """A cell, short enough for a message."""
        return str(self.cells[index]).strip()[:40]


class Table(ABC):
    """`crs` is what the table says of its coordinates, as WKT or "EPSG:n". A layer may have points besides columns."""

    name: str
    header: list[str]
    crs: str | None = None
    has_points = False

    @abstractmethod
    def read(
        self, columns: Sequence[int], progress: Progress, strict: bool
    ) -> tuple[list[list], Sequence[int], np.ndarray | None]:
        """The cells of the columns at these positions, the rows' numbers, and their (x, y) points if it has any."""

    def blank_of(self, name: str) -> float | None:
        """The number that the table declares to mean "no reading" in a column."""
        return None

    def position(self, name: str) -> int:
        """Of a column, in any letter case. `2` and `field_2` also name the second."""
        if name in self.header:
            return self.header.index(name)
        keys = [key(cell) for cell in self.header]
        if key(name) in keys:
            return keys.index(key(name))
        number = re.fullmatch(r"(?:field_)?([1-9]\d{0,3})", name.strip())
        if number and int(number[1]) <= len(self.header):
            return int(number[1]) - 1
        raise InputError(
            tr("{path} has no column “{name}”. Give one of these, or its number from 1: {columns}.").format(
                path=self.name, name=name, columns=self.listing()
            )
        )

    def listing(self) -> str:
        return ", ".join(self.header)[:400] or "–"

    def cells(self, names: Sequence[str], progress: Progress = SILENT, strict: bool = False) -> list[Cells]:
        """Columns by name. A row that cannot be split is left out with a warning, or is an error if `strict`."""
        columns, rows, _ = self.read([self.position(name) for name in names], progress, strict)
        return [Cells(name, column, rows) for name, column in zip(names, columns)]


def key(name: str) -> str:
    """A name without the differences that people do not see."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().strip("\ufeff'\" ").split())


def some_rows(rows: Sequence[int] | np.ndarray) -> str:
    """The first few of these row numbers."""
    return ", ".join(map(str, rows[:_NAMED_ROWS])) + ("…" if len(rows) > _NAMED_ROWS else "")


def tell_incomplete(rows: np.ndarray, progress: Progress) -> None:
    """Name the rows, if there are any, that are left out as a cell of theirs is blank or was found to be wrong."""
    if len(rows):
        progress.info(
            tr("Rows without a position or a value: {count} ({rows}).").format(count=len(rows), rows=some_rows(rows))
        )


def skip_or_refuse(bad: Sequence[int], total: int, fault: str, progress: Progress, strict: bool) -> None:
    """Warn that the `bad` rows are left out, or raise if they are too many. `fault` describes the first."""
    if strict or len(bad) > MOST_BAD * total:
        raise InputError(fault)
    progress.warn(f"{fault} " + tr("Rows left out: {count} ({rows}).").format(count=len(bad), rows=some_rows(bad)))
