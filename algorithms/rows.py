"""Many like things as one dataclass of arrays, with a row for each along the first axis."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

R = TypeVar("R", bound="Rows")


class Rows:
    """A base for dataclasses. Their arrays and nested `Rows` have the rows; any other attribute is shared by all."""

    def __len__(self) -> int:
        return len(getattr(self, self._names()[0]))

    def __getitem__(self: R, rows: Any) -> R:
        """The rows that an index array, a mask or a slice selects."""
        return self._mapped(lambda name: getattr(self, name)[rows])

    def updated(self: R, rows: np.ndarray, other: R) -> R:
        """With these rows replaced by all those of `other`."""
        order = np.arange(len(self))
        order[rows] = len(self) + np.arange(len(other))
        return stacked([self, other])[order]

    def _names(self: Any) -> list[str]:
        return [f.name for f in fields(self) if isinstance(getattr(self, f.name), (np.ndarray, Rows))]

    def _mapped(self: Any, column: Callable[[str], Any]) -> Any:
        return replace(self, **{name: column(name) for name in self._names()})


def stacked(parts: Sequence[R]) -> R:
    """The rows of one or more tables of a kind, in order."""

    def column(name: str) -> Any:
        pieces = [getattr(part, name) for part in parts]
        return stacked(pieces) if isinstance(pieces[0], Rows) else np.concatenate(pieces)

    return parts[0] if len(parts) == 1 else parts[0]._mapped(column)
