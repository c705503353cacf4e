"""How sure a source is, and how it ranks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..results.source import Source
from .finding import Finding
from .patch import reach_depth

_HALF_SURE = 6.0  # the significance at which confidence is one half
_PROMINENCE_POWER = 0.35
_NEAR_BORDER, _POOR_FIT, _RESOLVED_CELLS = 0.75, 0.3, 1.5


def flags(finding: Finding, poor: bool = False) -> str | None:
    """The warnings that follow from a fit whose lengths are in cells."""
    found = {
        "border": finding.coverage < _NEAR_BORDER,
        "shallow": reach_depth(finding.body) < _RESOLVED_CELLS,
        "misfit": poor or finding.misfit > _POOR_FIT,
    }
    return ",".join(flag for flag, holds in found.items() if holds) or None


def confidence(finding: Finding) -> float:
    """0–1: the source stands out of its background, is well explained, and is seen whole."""
    stands_out = finding.significance / (finding.significance + _HALF_SURE)
    return stands_out * max(1 - finding.misfit, 0) * min(finding.coverage / _NEAR_BORDER, 1)


def ranked(sources: Sequence[Source]) -> list[Source]:
    """Best first, with each confidence lowered as far as its anomaly is weaker than the survey's strong ones."""
    if not sources:
        return []
    strong = float(np.percentile([source.amplitude for source in sources], 95))
    weighted = (replace(s, quality=s.quality * min(s.amplitude / strong, 1) ** _PROMINENCE_POWER) for s in sources)
    return sorted(weighted, key=lambda source: -source.quality)
