"""Numbers in the cells of a table, as people and spreadsheets write them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ...messages import InputError, tr
from ...progress import SILENT, Progress
from .table import MOST_BAD, Cells, skip_or_refuse

_MISSING = {"", "-", "--", ".", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nodata", "inf", "-inf"}
_FEW_NOTES = 5
_MINUS = str.maketrans("−–—", "---")
_GROUP_SPACE = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_ACCOUNTANTS_MINUS = re.compile(r"^(?:\(([\d.,]+)\)|([\d.,]+)-)$")
_EXPONENT = r"(?:[ed][+-]?\d+)?"
_SPELLED = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+)(?:[{mark}]\d+)?|[{mark}]\d+|\d+\.){_EXPONENT}"
    )
    for mark, group in (".,", ",.")
}
# Among cells joined by newlines: one such as 1,234, whose mark may be decimal or part thousands, and one that is not.
_EITHER = {mark: rf"[^\S\n]*[+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}[^\S\n]*$" for mark in ".,"}
_DOUBTFUL = {mark: re.compile(f"^{either}", re.M) for mark, either in _EITHER.items()}
_DECIMAL = {mark: re.compile(rf"^(?!{either}).*[{mark}]", re.M) for mark, either in _EITHER.items()}


def is_number(cell: str) -> bool:
    """Whether text is a number with either decimal mark."""
    return bool(_respelled(cell))


def numeric_columns(columns: Sequence[Cells], progress: Progress = SILENT, strict: bool = False) -> list[np.ndarray]:
    """The columns as floats, with NaN for what is missing.

    A row with text in the first of them is a note, and is left out with a warning. So are a few rows with text in
    another, unless `strict`; many are an error.
    """
    parsed = [_Parsed(column) for column in progress.each(columns)]
    notes = parsed[0].words if parsed and not strict else []
    if len(notes) > _FEW_NOTES and len(notes) > MOST_BAD * len(columns[0].cells):
        notes = []
    if notes:
        first = columns[0]
        progress.warn(
            tr("Rows left out as “{name}” is not a number: {count}. The first is row {row}: “{cell}”.").format(
                name=first.name, count=len(notes), row=first.rows[notes[0]], cell=first.shown(notes[0])
            )
        )
    skipped, marks = set(notes), {mark for column in parsed for mark in column.marks}
    for column, own in zip(columns, parsed):
        if bad := [index for index in own.words if index not in skipped]:
            fault = tr("Row {row}: “{cell}” in the column “{name}” is not a number. Correct it or empty it.").format(
                row=column.rows[bad[0]], cell=column.shown(bad[0]), name=column.name
            )
            skip_or_refuse([column.rows[index] for index in bad], len(column.cells), fault, progress, strict)
            skipped.update(bad)
    numbers = [column.numbers(marks) for column in parsed]
    for values in numbers:
        values[list(skipped)] = np.nan
    return numbers


class _Parsed:
    """A column read as if every lone mark were decimal. `words` indexes the cells that hold other text.

    `marks` holds the decimal marks that some cell proves.
    """

    def __init__(self, column: Cells) -> None:
        self._column, self._text = column, ""
        self.words: list[int] = []
        self.marks: set[str] = set()
        if str not in set(map(type, column.cells)):
            self._values = np.array(column.cells, float)
            return
        cells = ["" if cell is None else str(cell).replace("\n", " ") for cell in column.cells]
        self._values = np.array([_float(cell) for cell in cells])
        for index in np.flatnonzero(np.isnan(self._values)).tolist():
            spelled = _respelled(cells[index])
            if spelled is None:
                self.words.append(index)
            cells[index] = spelled or ""
            self._values[index] = _float(cells[index])
        self._text = "\n".join(cells)
        self.marks = {mark for mark in ".," if mark in self._text and _DECIMAL[mark].search(self._text)}

    def numbers(self, in_table: set[str]) -> np.ndarray:
        """A cell such as 1,234 is read as the cells of its column, or else of its table, that allow only one way."""
        evidence = self.marks or in_table or {"."}
        for mark in ".,":
            if evidence == {mark} or mark not in self._text or not _DOUBTFUL[mark].search(self._text):
                continue
            doubtful = [index for index, cell in enumerate(self._text.split("\n")) if _DOUBTFUL[mark].match(cell)]
            if len(evidence) > 1 or not in_table:
                column, first = self._column, doubtful[0]
                raise InputError(
                    tr(
                        "Row {row}: “{cell}” in the column “{name}” could have decimals or thousands. "
                        "Save the table with decimal points and no thousands separators."
                    ).format(row=column.rows[first], cell=column.shown(first), name=column.name)
                )
            self._values[doubtful] = np.round(1000 * self._values[doubtful])
        return np.where(np.isfinite(self._values), self._values, np.nan)


def _float(cell: str) -> float:
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        return np.nan


@lru_cache(4096)
def _respelled(cell: str) -> str | None:
    """The number with one mark at most, in a form that proves no more than the cell did; "" if missing, else None."""
    cell = unicodedata.normalize("NFKC", cell).strip().strip("=\"'\u200b\ufeff").strip()
    cell = _GROUP_SPACE.sub("", cell.translate(_MINUS).lower())
    cell = _ACCOUNTANTS_MINUS.sub(r"-\1\2", cell)
    if cell.strip("*") in _MISSING:
        return ""
    marks = [mark for mark, pattern in _SPELLED.items() if pattern.fullmatch(cell)]
    if not marks:
        return None
    if len(marks) == 1 and (group := ".,".replace(marks[0], "")) in cell:
        cell = cell.replace(group, "") + ("" if marks[0] in cell else marks[0]) + "0" * ("e" not in cell)
    return cell.replace("d", "e")
