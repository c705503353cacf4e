"""New compact bodies from seeds, stage by stage. Each function takes a `Cutter` on the field less all known sources."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from ..rows import stacked
from ..threads import in_threads
from . import selection
from .batches import LOOKS, QUICK, SHAPED, SIMPLE, batches, reworked, with_own
from .findings import Findings, no_findings
from .patches import LARGE, SMALL, Cutter, Patches
from .ridges import Seeds
from .shapes import best_shapes, prism_if_better
from .simple import as_points, first_look, simplest, trusted


def first_looks(seeds: Seeds, cutter: Cutter, progress: Progress) -> Findings:
    looks = in_threads(lambda rows: first_look(cutter, seeds[rows]), batches(np.ones(len(seeds)), LOOKS), progress)
    return stacked([no_findings(cutter.ground.field), *looks])


def new_bodies(looks: Findings, cutter: Cutter, known: Findings, progress: Progress) -> Findings:
    """Those of some first looks that prove to be sources, each in its best shape."""

    def simple(own: Findings) -> Findings:
        patches = cutter.cut(own.x, own.y, own.reach, SMALL)
        return simplest(patches.trusting(trusted(own)), as_points(own), own.seed)

    found = reworked(looks, batches(np.ones(len(looks)), SIMPLE), simple, progress.part(0, 0.5))
    wanting = selection.wanting_a_shape(found) & selection.leading(found)
    found = reshaped(found, wanting, cutter, progress.part(0.5, 1), taken_out=False)
    found = found[selection.stands_out(found, cutter.ground)]
    return found[selection.distinct(stacked([known, found]), len(known))[len(known) :]]


def reshaped(found: Findings, chosen: np.ndarray, cutter: Cutter, progress: Progress, taken_out: bool) -> Findings:
    """With other shapes tried for the `chosen`, which come last. One may become two."""

    def patches_of(rows: np.ndarray, side: int) -> Patches:
        own = found[rows]
        patches = cutter.cut(own.x, own.y, np.maximum(own.reach, 2.7 * own.depths[:, 0]), side)
        return with_own(patches, own) if taken_out else patches

    def quick(rows: np.ndarray) -> tuple[Findings, np.ndarray]:
        own = found[rows]
        better, revealed = prism_if_better(
            patches_of(rows, SMALL), own, selection.broad(own) | selection.in_the_clear(own)
        )
        return better, revealed | selection.worth_all_shapes(better)

    clear = selection.worth_all_shapes(found)
    groups = batches(chosen & ~clear, QUICK)
    rough = in_threads(quick, groups, progress.part(0, 0.5))
    for rows, (_, promising) in zip(groups, rough):
        clear[rows] = promising
    groups = batches(chosen & clear, SHAPED)
    full = in_threads(lambda rows: best_shapes(patches_of(rows, LARGE), found[rows]), groups, progress.part(0.5, 1))
    return stacked([found[~chosen], *(own[~promising] for own, promising in rough), *full])
