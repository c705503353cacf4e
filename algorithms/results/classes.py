"""The classes by which maps of sources are drawn, in QGIS and in reports alike."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..messages import tr

DEPTH_COLOURS = ("#fde725", "#5ec962", "#21918c", "#3b528b", "#440154")
"""From shallow to deep: five steps of viridis."""
LINE_STYLES = {
    "dyke": ("#c1121f", 0.7),
    "contact": ("#111111", 0.45),
    "cylinder": ("#1d4ed8", 0.7),
    "unresolved": ("#6b21a8", 0.45),
}
"""The colour of each kind of lineament, and its width in millimetres."""
INFERRED = 0.1
"""The quality below which a lineament is drawn dashed."""


def shape_names() -> dict[str, str]:
    """The values of `shape`, each with its name for people."""
    return {
        "sphere": tr("Sphere"),
        "pipe": tr("Pipe"),
        "plug": tr("Plug"),
        "prism": tr("Prism"),
        "irregular": tr("Irregular body"),
        "sheet": tr("Sheet"),
        "cylinder": tr("Horizontal cylinder"),
        "dyke": tr("Dyke"),
        "contact": tr("Contact"),
        "unresolved": tr("Shape unresolved"),
    }


def depth_breaks(depths: Sequence[float]) -> list[float]:
    """Round depths that part the sources into classes of about equal size, one fewer than the colours at most."""
    if not depths:
        return []
    shares = np.arange(1, len(DEPTH_COLOURS)) / len(DEPTH_COLOURS)
    breaks = {float(f"{depth:.2g}") for depth in np.quantile(depths, shares)}
    return sorted(depth for depth in breaks if min(depths) < depth <= max(depths))
