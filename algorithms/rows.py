"""Many like things as one dataclass of arrays, with a row for each along the first axis."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import fields
from functools import cache
from typing import Any, TypeVar

import numpy as np

R = TypeVar("R", bound="Rows")


class Rows:
    """A base for dataclasses. Their arrays and nested `Rows` have the rows; any other attribute is shared by all."""

    def __len__(self) -> int:
        return next(len(value) for value in vars(self).values() if isinstance(value, (np.ndarray, Rows)))

    def __getitem__(self: R, rows: Any) -> R:
        """The rows that an index array, a mask or a slice selects."""
        return self._mapped(lambda name: getattr(self, name)[rows])

    def updated(self: R, rows: np.ndarray, other: R) -> R:
        """With these rows replaced by all those of `other`."""
        order = np.arange(len(self))
        order[rows] = len(self) + np.arange(len(other))
        return stacked([self, other])[order]

    def _mapped(self: Any, column: Callable[[str], Any]) -> Any:
        kind: Any = type(self)
        own, result = vars(self), object.__new__(kind)  # several times quicker than `replace`
        vars(result).update(
            {name: column(name) if isinstance(own[name], (np.ndarray, Rows)) else own[name] for name in _names(kind)}
        )
        return result


@cache
def _names(kind: Any) -> list[str]:
    return [field.name for field in fields(kind)]


def stacked(parts: Sequence[R]) -> R:
    """The rows of one or more tables of a kind, in order."""

    def column(name: str) -> Any:
        pieces = [getattr(part, name) for part in parts]
        return stacked(pieces) if isinstance(pieces[0], Rows) else np.concatenate(pieces)

    return parts[0] if len(parts) == 1 else parts[0]._mapped(column)
