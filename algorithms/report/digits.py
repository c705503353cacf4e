"""Numbers with no more digits than their errors allow."""

from __future__ import annotations

import math
from decimal import Decimal

from .page import Numeric

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def with_error(value: float, error: float | None) -> Numeric:
    """The error has one digit, or two from 10 to 15, and the value ends where it does. Neither has over three.

    >>> with_error(2963.2, 48), with_error(412.26, 13.4), with_error(400.13, 0.2), with_error(87.4, None)
    ('2960 ± 50', '412 ± 13', '400 ± 1', '87')
    """
    if not error or not math.isfinite(error):
        return rough(value)
    power = last_place(value, error)
    return Numeric(f"{to_place(value, power)} ± {to_place(max(error, 10.0**power), power)}")


def last_place(value: float, error: float | None) -> int:
    """The power of ten of the last digit worth giving. Without an error, that is the second."""
    if not error or not math.isfinite(error):
        return _magnitude(value) - 1
    return max(_magnitude(error / 1.5), _magnitude(value) - 2 if value else -99)


def rough(value: float) -> Numeric:
    """Two digits, and a power of ten for the very large and small.

    >>> rough(1234), rough(-1.04e11), rough(0.5)
    ('1200', '−1.0 × 10¹¹', '0.50')
    """
    digits, power = f"{value:.1e}".split("e")
    if -4 < int(power) < 6:
        return to_place(value, int(power) - 1 if value else 0)
    return Numeric(f"{digits.replace('-', '−')} × 10{str(int(power)).translate(_RAISED)}")


def to_place(value: float, power: int) -> Numeric:
    """Rounded to a multiple of 10 to the `power`."""
    return Numeric(f"{Decimal(round(value / 10.0**power)).scaleb(power):f}".replace("-", "−"))


def length_text(metres: float) -> str:
    return f"{rough(metres / 1000)} km" if metres >= 995 else f"{rough(metres)} m"


def _magnitude(value: float) -> int:
    return math.floor(math.log10(abs(value))) if value else 0
