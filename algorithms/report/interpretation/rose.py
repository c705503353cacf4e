"""The strikes of the lineaments, weighted by length."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...messages import tr
from .. import palettes
from ..figures import distance_unit

_PETAL, _SPREAD = 10, 15  # degrees
_PREVAILING = 0.28  # of the length within the spread; even strikes would put a sixth there


def main_strike(strikes: np.ndarray, lengths: np.ndarray) -> tuple[float | None, float]:
    """The strike within 15° of which most length lies, if any prevails, and its share of the length."""
    whole = np.bincount(np.round(strikes).astype(int) % 180, lengths, 180)
    offsets = np.arange(-_SPREAD, _SPREAD + 1)
    windows = whole[(np.arange(180)[:, None] + offsets) % 180]
    best = int(windows.sum(axis=1).argmax())
    share = float(windows[best].sum() / (whole.sum() or 1))
    return (best + np.average(offsets, weights=windows[best])) % 180 if share >= _PREVAILING else None, share


def draw_rose(axes: Any, strikes: np.ndarray, lengths: np.ndarray) -> None:
    """On polar axes. A petal's area, not its radius, goes with the length, so that the largest is not flattered."""
    from matplotlib.ticker import MaxNLocator

    unit, name = distance_unit(lengths.sum())
    petals = np.bincount(np.round(strikes / _PETAL).astype(int) % (180 // _PETAL), lengths / unit, 180 // _PETAL)
    angles = np.radians(np.arange(0, 360, _PETAL))
    axes.bar(angles, np.sqrt(np.tile(petals, 2)), np.radians(_PETAL), color="#3b528b", edgecolor="white", linewidth=0.4)
    rings = [ring for ring in MaxNLocator(3).tick_values(0, petals.max()) if 0 < ring <= petals.max()]
    axes.set(theta_zero_location="N", theta_direction=-1, yticks=np.sqrt(rings), axisbelow=False)
    axes.set_yticklabels([])
    if rings:
        axes.set_xlabel(tr("A ring for each {length}").format(length=f"{rings[0]:g} {name}"), fontsize=8)
    axes.set_thetagrids(range(0, 360, 45), ["0°", "45°", "", "135°", "180°", "225°", "", "315°"])
    axes.tick_params(labelsize=8, colors=palettes.INK, pad=0, grid_linewidth=0.4)
    axes.set_title(tr("Strikes"), fontsize=10.5)
