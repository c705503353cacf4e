"""Columns that were not picked from a list: those typed by name, and the readings' when none is named."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...messages import InputError, tr
from .names import is_usual, usual_column
from .table import Table, key

_BOOKKEEPING = re.compile(r"(fid|id|no|station|stn|name|date|time|fiducial|flight|)([ _].*)?")


def typed_columns(text: str, roles: Sequence[str]) -> dict[str, Any]:
    """The column, or None, for each role in text such as "value=MAG_LEV; height=GPS_HT"."""
    pairs = [[side.strip() for side in part.split("=", 1)] for part in re.split("[;,]", text) if part.strip()]
    if any(len(pair) != 2 or pair[0].lower() not in roles for pair in pairs):
        raise InputError(
            tr("“{text}” does not name columns. Write value=NAME; height=NAME, with any of: {roles}.").format(
                text=text, roles=", ".join(roles)
            )
        )
    return {role.lower(): name or None for role, name in pairs}


def value_column(table: Table, taken: Sequence[str]) -> str:
    """The one with a usual name, or else the one column that can be nothing else, or the z of x, y and z."""
    if usual := usual_column(table.header, "value", taken):
        return usual
    free = [name for name in table.header if name not in taken and not _BOOKKEEPING.fullmatch(key(name))]
    candidates = [name for name in free if not is_usual(name)] or [name for name in free if key(name) == "z"]
    if len(candidates) != 1:
        raise InputError(
            tr("Choose the column that holds the readings, from: {columns}.").format(columns=table.listing())
        )
    return candidates[0]
