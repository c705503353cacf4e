"""The ranked table of an interpretation, and how its numbers are rounded."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from ..grid.survey import Survey
from ..messages import tr
from ..report.page import Page
from ..results.classes import shape_names
from ..results.source import Source, source_columns
from .targets import Target


def add_table(page: Page, survey: Survey, listed: Sequence[Target]) -> None:
    """A row for each target, without the columns that are empty for all."""
    headers = {column.name: column.alias for column in source_columns()} | {"points": tr("Points")}
    rows = [_row(survey, target) for target in listed]
    names = [name for name in rows[0] if any(row[name] is not None for row in rows)]
    page.table([headers[name] for name in names], [[row[name] for name in names] for row in rows])


def metres(length: float, beside: float | None = None) -> Decimal:
    """Whole metres, or three digits of a small length. `beside` is a depth whose decimals it takes."""
    size = abs(length if beside is None else beside)
    return _fixed(length, 0 if size >= 100 else 1 if size >= 10 else 2)


def depth_text(source: Source) -> str:
    error = f" ± {metres(source.depth_err, source.depth)}" if source.depth_err else ""
    return f"{metres(source.depth)}{error} m"


def _row(survey: Survey, target: Target) -> dict[str, object]:
    source = target.best
    # Positions are given to a tenth of a cell, or to whole map units.
    digits = max(int(np.ceil(1 - np.log10(np.abs(survey.georeference.transform)[[1, 2, 4, 5]].max()))), 0)
    lengths = {
        name: getattr(source, name) for name in ("depth", "depth_err", "depth_top", "elevation", "width", "length")
    }
    return {
        "rank": target.rank,
        "shape": shape_names()[source.shape],
        "x": _fixed(source.x, digits),
        "y": _fixed(source.y, digits),
        **{name: None if length is None else metres(length, source.depth) for name, length in lengths.items()},
        "strike": None if target.trend is None else round(target.trend) % 180,
        "points": len(target.points) if target.linear else None,
        "si": _fixed(source.si, 1),
        "amplitude": float(f"{source.amplitude:.3g}"),
        "quality": _fixed(source.quality, 2),
        "flags": ", ".join(target.flags) or None,
    }


def _fixed(value: float, digits: int) -> Decimal:
    return Decimal(f"{round(value, digits) + 0:.{digits}f}")
