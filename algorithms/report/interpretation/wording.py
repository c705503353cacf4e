"""How targets, places and depths are put in words."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...grid.survey import Survey
from ...messages import tr
from ...results.classes import shape_names
from ...results.source import Source
from ...results.target import Target, is_centred
from ..digits import rough, to_place, with_error
from ..page import Numeric


def shape_text(target: Target) -> str:
    return shape_names()[target.shape].lower()


def depth_text(source: Source) -> str:
    """Says what the depth is to."""
    text = tr("{depth} m to its centre") if is_centred(source) else tr("{depth} m to its top")
    return text.format(depth=with_error(source.depth, source.depth_err))


def place(survey: Survey, source: Source) -> tuple[Numeric, Numeric]:
    """Its map coordinates, to about a tenth of a cell."""
    power = round(np.log10(np.abs(survey.georeference.transform)[[1, 2, 4, 5]].max()) - 1)
    return to_place(source.x, power), to_place(source.y, power)


def span(depths: Sequence[float] | np.ndarray) -> str:
    """The range of the middle four fifths, or of all if they are few."""
    low, high = map(rough, np.quantile(depths, [0.1, 0.9] if len(depths) >= 10 else [0, 1]))
    return f"{low} m" if low == high else tr("{low} to {high} m").format(low=low, high=high)


def bearing_text(degrees: float) -> Numeric:
    """A strike, as geologists write it."""
    return Numeric(f"{round(degrees) % 180:03d}°")
