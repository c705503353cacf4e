"""Findings worked on in batches: large enough to hide the interpreter, small enough to stay in the cache."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ..progress import Progress
from ..rows import stacked
from ..threads import in_threads
from .findings import Findings
from .fitting import projected
from .patches import Cutter, Patches

LOOKS, SIMPLE, QUICK, SHAPED = 480, 160, 96, 8
"""The most in a batch, for each kind of fit."""


def batches(chosen: np.ndarray, most: int) -> list[np.ndarray]:
    """The chosen rows in batches of about equal size, and in two at least where that gives a second thread work."""
    rows = np.flatnonzero(chosen)
    return np.array_split(rows, max(-(-len(rows) // most), 1 + (len(rows) > most // 2))) if len(rows) else []


def reworked(
    found: Findings, groups: Sequence[np.ndarray], work: Callable[[Findings], Findings], progress: Progress
) -> Findings:
    """With each group of rows replaced by what `work` makes of it."""
    results = in_threads(lambda rows: work(found[rows]), groups, progress)
    return found.updated(np.concatenate(groups), stacked(results)) if groups else found


def with_own(patches: Patches, found: Findings) -> Patches:
    """With the field of a body put back on each patch."""
    data = patches.data.copy()
    for rows, body in found.bodies():
        data[rows] += projected(patches[rows], body)
    return replace(patches, data=data)


def around(found: Findings, cutter: Cutter, side: int) -> Patches:
    """A patch for each body, from a field that it was taken out of."""
    return with_own(cutter.cut(found.x, found.y, found.reach, side), found)
