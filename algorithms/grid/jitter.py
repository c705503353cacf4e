"""Recognises a raster that was resampled by nearest neighbour to about its own cell size, as Warp does by default.

Each value then lies up to half a cell from its place. The offset changes by a whole cell along seams, where the field
stands still, or jumps by exactly one cell's worth of its gradient along or across the seam.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

_FEWEST = 12
_CONTRAST = 2
# A step counts only where the gradient is this many times the field's own roughness.
_CLEAR = 6
_MOST_CELLS = 2**20


def is_jittered(patches: Sequence[np.ndarray]) -> bool:
    """Whether these samples of a raster show such seams."""
    bands = [band for patch in patches for band in np.array_split(patch, -(-len(patch) // 128))]
    every = -(-sum(band.size for band in bands) // _MOST_CELLS)
    views = [view for band in bands[::every] for view in (band, band.T)]
    for evidence in (_repeats, _jumps):
        seams, chance = np.sum([evidence(view) for view in views], axis=0)
        if seams >= _FEWEST + _CONTRAST * chance:
            return True
    return False


def _repeats(values: np.ndarray) -> tuple[int, int]:
    """Between steep steps along the rows: how many are nil for several rows on end, and how many are merely tiny."""
    steps = np.diff(values, axis=1)
    sizes = np.abs(steps)
    rounding = _rounding(steps)
    steep = np.minimum(sizes[:, :-2], sizes[:, 2:]) > 3.5 * rounding
    steep &= np.abs(steps[:, :-2] + steps[:, 2:]) > 1.5 * rounding  # or it is the axis of a symmetric field
    step = sizes[:, 1:-1]
    nil, tiny = (
        np.count_nonzero(cells[:-2] & cells[1:-1] & cells[2:])
        for cells in (steep & (step == 0), steep & (step > 0) & (step < 1.5 * rounding))
    )
    return nil, tiny


def _jumps(values: np.ndarray) -> tuple[int, int]:
    """How many steps along the rows exceed their neighbours by a whole cell's gradient, and by a part of one."""
    steps = np.diff(values[1:-1], axis=1)
    along = (steps[:, :-2] + steps[:, 2:]) / 2
    jumps = np.abs(steps[:, 1:-1] - along)
    across = (values[2:] - values[:-2]) / 2
    across = (across[:, 1:-2] + across[:, 2:-1]) / 2
    rough = np.maximum(np.maximum(jumps[:, :-6], jumps[:, 1:-5]), np.maximum(jumps[:, 5:-1], jumps[:, 6:]))
    least = _CLEAR * np.maximum(rough, 3 * _rounding(steps))
    whole = part = 0
    for gradient in (np.abs(along[:, 3:-3]), np.abs(across[:, 3:-3])):
        clear = gradient > least
        share = jumps[:, 3:-3][clear] / gradient[clear]
        whole += np.count_nonzero(np.abs(share - 1) < 0.1)
        part += np.count_nonzero(np.abs(share - 0.75) < 0.1)
    return whole, part


def _rounding(steps: np.ndarray) -> float:
    """The least step that is not nil."""
    return float(np.abs(steps[np.abs(steps) > 0]).min(initial=np.inf))
