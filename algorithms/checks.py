"""The one check of a number that a user gives, whether in a dialog, a script or the command."""

from __future__ import annotations

import math
from typing import Any

from .messages import InputError, tr


def checked_number(name: str, value: Any, minimum: float = -math.inf, maximum: float = math.inf) -> float:
    """`value` as a float. Raises `InputError`, naming it, unless it is a finite number from `minimum` to `maximum`."""
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise InputError(tr("{name} is {value}. Give a finite number.").format(name=name, value=value))
    if number < minimum:
        message, limit = tr("{name} is {value:g}. Give {limit:g} or more."), minimum
    elif number > maximum:
        message, limit = tr("{name} is {value:g}. Give {limit:g} or less."), maximum
    else:
        return number
    raise InputError(message.format(name=name, value=number, limit=limit))


def check_lengths(**lengths: float | None) -> None:
    """Raise `InputError` for a height, depth or distance that is NaN, infinite or negative. None is one left unset."""
    for name, value in lengths.items():
        if value is not None:
            checked_number(name, value, minimum=0)
