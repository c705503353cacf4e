"""The colour and the name of each class of depth that `depth_breaks` makes. Class `i` lies above break `i`."""

from __future__ import annotations

from collections.abc import Sequence

from ..messages import tr
from ..results.classes import DEPTH_COLOURS


def depth_colour(breaks: Sequence[float], i: int) -> str:
    return DEPTH_COLOURS[round(i * (len(DEPTH_COLOURS) - 1) / max(len(breaks), 1))]


def depth_label(breaks: Sequence[float], i: int) -> str:
    if not breaks:
        return tr("all depths")
    if i == 0:
        return tr("less than {depth:.10g} m deep").format(depth=breaks[0])
    if i == len(breaks):
        return tr("{depth:.10g} m or deeper").format(depth=breaks[-1])
    return tr("{low:.10g}–{high:.10g} m deep").format(low=breaks[i - 1], high=breaks[i])
