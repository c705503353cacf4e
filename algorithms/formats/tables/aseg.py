"""ASEG-GDF2: records of fixed width in a .dat file, which a .dfn file beside it defines."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

from ...messages import InputError, tr
from ...progress import Progress
from .table import Table, skip_or_refuse
from .text import text_lines

_DEFINITION = re.compile(r"\s*DEFN\s*\d*\s*ST\s*=\s*\w+\s*,\s*RT\s*=\s*(\w*)\s*;(.*)", re.I)
_FIELD = re.compile(r"\s*([^:]+?)\s*:\s*(\d{0,4})\s*([AIFEDGL])(\d+)(?:\.\d+)?\s*(?:[:,](.*))?", re.I)
_NULL = re.compile(r"NULL\s*=\s*([-+]?\d*\.?\d+(?:E[-+]?\d+)?)", re.I)


@dataclass(frozen=True)
class _Field:
    name: str
    width: int
    null: float | None


class AsegTable(Table):
    """An array such as `EM:3F10.2` gives the columns EM[1] to EM[3]."""

    def __init__(self, data: Path, definitions: Path) -> None:
        self.name, self._path = data.name, data
        self._fields: list[_Field] = []
        self._others = {"COMM"}  # the types of record that hold no readings
        for line in text_lines(definitions):
            if defined := _DEFINITION.match(line):
                if defined[1].upper() in ("", "DATA"):
                    self._fields += [field for text in defined[2].split(";") for field in _fields(text)]
                else:
                    self._others.add(defined[1].upper())
        if not self._fields:
            raise InputError(
                tr("{path} defines no fields. Check that it is the survey's ASEG-GDF2 definition.").format(
                    path=definitions.name
                )
            )
        self.header = [field.name for field in self._fields]

    def blank_of(self, name: str) -> float | None:
        return self._fields[self.position(name)].null

    def read(self, columns: Sequence[int], progress: Progress, strict: bool) -> tuple[list[list], list[int], None]:
        ends = list(accumulate(field.width for field in self._fields))
        spans = [slice(ends[at] - self._fields[at].width, ends[at]) for at in columns]
        kept: list[list] = [[] for _ in columns]
        rows, short, others = [], [], tuple(self._others)
        for number, line in enumerate(text_lines(self._path, (), progress), 1):
            if not line.strip() or line.startswith(others):
                continue
            # Files often ignore their own widths, and part the fields by tabs or spaces.
            line = line[4:] if line.startswith("DATA") else line
            words = line.split("\t" if "\t" in line else None)
            if len(words) == len(ends):
                cells = [words[at] for at in columns]
            elif "\t" not in line and (len(line) == ends[-1] or ends[-1] - self._fields[-1].width < len(line.rstrip())):
                cells = [line[span] for span in spans]
            else:
                short.append(number)
                continue
            rows.append(number)
            for column, cell in zip(kept, cells):
                column.append(cell)
        if short:
            fault = tr("Row {row} does not have the fields that the .dfn file defines.").format(row=short[0])
            skip_or_refuse(short, len(rows) + len(short), fault, progress, strict)
        return kept, rows, None


def _fields(text: str) -> list[_Field]:
    field = _FIELD.fullmatch(text)
    if field is None or field[1].upper() == "RT":
        return []
    null = _NULL.search(field[5] or "")
    names = [f"{field[1]}[{n + 1}]" for n in range(int(field[2]))] if int(field[2] or 1) > 1 else [field[1]]
    return [_Field(name, int(field[4]), float(null[1]) if null else None) for name in names]
