"""Which reader a text file needs."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from ...messages import InputError, tr
from .aseg import AsegTable
from .delimited import DelimitedTable
from .table import Table
from .text import text_lines

TEXT_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".dat", ".dfn", ".asc", ".xyz", ".prn")
_LINES_OF_WKT = 200


def open_table(path: Path, names: Sequence[str] = ()) -> Table:
    """Reads the header only. `names` are columns that it should have. A .prj file beside it gives its CRS."""
    table: Table
    data, definitions = _beside(path, ".dat"), _beside(path, ".dfn")
    if definitions and path.suffix.lower() in (".dat", ".dfn"):
        if data is None:
            raise InputError(
                tr("{path} only defines the columns. Put the survey's .dat file beside it.").format(path=path.name)
            )
        table = AsegTable(data, definitions)
    else:
        table = DelimitedTable(path, names)
    table.crs = declared_crs(path)
    return table


def declared_crs(path: Path) -> str | None:
    """The WKT in a .prj file beside a table, if there is one that can be read."""
    projection = _beside(path, ".prj")
    try:
        return (projection and " ".join(islice(text_lines(projection), _LINES_OF_WKT)).strip()) or None
    except InputError:
        return None


def table_files(path: Path) -> list[Path]:
    """All the files that a table is read from, which no output may replace."""
    return [path, *filter(None, (_beside(path, suffix) for suffix in (".dat", ".dfn")))]


def _beside(path: Path, suffix: str) -> Path | None:
    spellings = (path.parent / (path.stem + spelled) for spelled in (suffix, suffix.upper()))
    return next((file for file in spellings if file.is_file()), None)
