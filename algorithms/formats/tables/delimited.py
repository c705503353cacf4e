"""Delimited text with any separator and preamble. Geosoft XYZ is such text, with a record before each line."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from ...messages import InputError, tr
from ...progress import Progress
from .names import is_usual
from .numbers import is_number
from .table import Table, key, skip_or_refuse
from .text import text_lines

_SEPARATORS = ("\t", ";", "|", " ", ",")
_HEAD = 500  # lines in which the header and the first readings must lie
_LINES_IN_A_CELL = 20
_SUMMARIES = {"total", "totals", "grand total", "sum", "mean", "average", "tổng", "tổng cộng", "trung bình"}
_RECORD = re.compile(r"\s*(line|tie|base|trend|test|random|special)[\s,;]+([a-z]?\d[\w.:-]*)[\s,;]*", re.I)
_COMMENT = re.compile(r"/|#(?!N/A|[A-Z/0]+[!?]$)")  # but not a spreadsheet's #DIV/0!
_STARTS_A_NUMBER = frozenset("0123456789-+")


class DelimitedTable(Table):
    """`names` are columns that it should have: they help to find its header. Line records give a column `Line`."""

    def __init__(self, path: Path, names: Sequence[str] = ()) -> None:
        self.name, self._path, self._names = path.name, path, names
        lines = list(islice(text_lines(path, names), _HEAD))
        # A header is often written as a comment.
        head = ["" if _RECORD.fullmatch(line) else re.sub(r"^\s*[#/%!]+ *(?=[^\t;|,])", "", line) for line in lines]
        stated = re.fullmatch(r'"?sep=(.)"?[\s,;]*', lines[0], re.I) if lines else None
        splits = {mark: [_split(line, mark) for line in head] for mark in ([stated[1]] if stated else _SEPARATORS)}
        self._separator = max(splits, key=lambda mark: _merit(splits[mark], names))
        header, self._first = _header(splits[self._separator], names)
        self._width = len(header)
        lined = any(map(_RECORD.fullmatch, lines)) and "line" not in map(key, header)
        self.header = header + ["Line"] * lined

    def read(self, columns: Sequence[int], progress: Progress, strict: bool) -> tuple[list[list], list[int], None]:
        width, separator = self._width, self._separator
        splitter = None if separator == " " else separator
        kept: list[list] = [[] for _ in columns]
        takers = [(column.append, position) for column, position in zip(kept, columns)]
        rows, shifted, label = [], {}, ""
        for number, line in _whole_rows(text_lines(self._path, self._names, progress), separator):
            cells = line.split(splitter)
            plain = len(cells) == width and line.lstrip()[:1] in _STARTS_A_NUMBER and '"' not in line
            if not plain and (record := _RECORD.fullmatch(line)):
                label = record[2] if record[1].lower() == "line" else f"{record[1].title()} {record[2]}"
                continue
            if number <= self._first:
                continue
            if not plain:
                cells = _split(line, separator)
                if not self._holds_readings(cells, number, progress):
                    continue
                # Too many cells, or too few between spaces, and nobody can tell which belongs to which column.
                if (any(cells[width:]) or (splitter is None and len(cells) < width)) and _is_numeric(cells):
                    shifted[number] = len(cells)
                    continue
                cells = (cells + [""] * width)[:width]
            cells.append(label)
            rows.append(number)
            for take, position in takers:
                take(cells[position])
        if shifted:
            row, count = next(iter(shifted.items()))
            fault = tr(
                "Row {row} has {count} cells where the table has {columns} columns. "
                "Check it for a decimal comma or a missing cell."
            ).format(row=row, count=count, columns=width)
            skip_or_refuse(list(shifted), len(rows) + len(shifted), fault, progress, strict)
        return kept, rows, None

    def _holds_readings(self, cells: list[str], number: int, progress: Progress) -> bool:
        if not any(cells) or cells == self.header[: self._width] or _COMMENT.match(cells[0]):
            return False
        if key(cells[0]).rstrip(":") in _SUMMARIES:
            progress.warn(tr("Row {row} is a summary, “{cell}”, and was left out.").format(row=number, cell=cells[0]))
            return False
        return True


def _whole_rows(lines: Iterator[str], separator: str) -> Iterator[tuple[int, str]]:
    """Numbered lines. Those that a quoted cell runs across are joined; a quote that never closes joins nothing."""
    left_open = re.compile(rf'(?:^|{re.escape(separator)})"(?:[^"]|"")*$')
    held: list[tuple[int, str]] = []
    for row in enumerate(lines, 1):
        odd = '"' in row[1] and row[1].count('"') % 2
        if held:
            held.append(row)
            if odd:
                yield held[0][0], " ".join(line for _, line in held)
                held = []
            elif len(held) > _LINES_IN_A_CELL:
                yield from held
                held = []
        elif odd and left_open.search(row[1]):
            held = [row]
        else:
            yield row
    yield from held


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        line = line.replace("\t", " ").strip()
    if '"' not in line:
        return line.split() if separator == " " else [cell.strip() for cell in line.split(separator)]
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])]
    except csv.Error:
        return [line]


def _is_numeric(row: list[str]) -> bool:
    return len(list(islice(filter(is_number, row), 2))) > 1


def _merit(rows: list[list[str]], names: Sequence[str]) -> tuple[bool, int, bool]:
    """How well a separator serves: it shows the wanted names, gives rows of numbers, and a header as wide as they."""
    numeric = sum(map(_is_numeric, rows))
    return _named_row(rows, names) is not None, numeric, bool(numeric) and _header(rows, ())[0][0] != "field_1"


def _header(rows: list[list[str]], names: Sequence[str]) -> tuple[list[str], int]:
    """The columns' names, made up where the table has none, and how many rows lie above the readings."""
    named = _named_row(rows, names)
    if named is not None:
        return rows[named], named + 1
    numeric = [index for index, row in enumerate(rows) if _is_numeric(row)]
    if not numeric:
        raise InputError(tr("The file holds no table of numbers. Give a text table, a spreadsheet or a point layer."))
    typical = sorted((rows[index] for index in numeric), key=len)[len(numeric) // 2]
    count, used = len(typical), _used(typical)
    numbers = sum(map(is_number, typical))
    first = next(i for i in numeric if used <= len(rows[i]) <= count and 2 * sum(map(is_number, rows[i])) > numbers)
    # Titles, rules and units may lie around the header, which is the row that has the most usual names.
    above = [i for i in range(first) if used <= len(rows[i]) <= count and 2 * sum(map(_is_name, rows[i])) > used]
    if not above:
        return [f"field_{number}" for number in range(1, count + 1)], first
    best = max(above, key=lambda i: (len(set(filter(is_usual, rows[i]))), len(set(rows[i])), i))
    return rows[best], best + 1


def _used(row: list[str]) -> int:
    """The cells up to the last that is filled."""
    return max((index + 1 for index, cell in enumerate(row) if cell), default=0)


def _is_name(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not is_number(cell)


def _named_row(rows: list[list[str]], names: Sequence[str]) -> int | None:
    """The last row before the readings that holds all the names; a title above it may hold them too."""
    wanted, found = {key(name) for name in names}, None
    for index, row in enumerate(rows if not all(map(is_number, names)) else []):
        if found is not None and _is_numeric(row):
            break
        if wanted <= set(map(key, row)) and len(row) > 1:
            found = index
    return found
