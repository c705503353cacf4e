"""The summed field of many bodies on a grid, at a cost per body that does not grow with the grid.

It is a sum of levels, each four times coarser than the last. A level holds what interpolation from the coarser ones
misses. That is negligible away from a body, yet the body's field reaches everywhere, to a few 10⁻⁴ of its peak.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ..bodies.body import Body
from ..bodies.prism import Prism
from ..field import Field
from ..grid.window import Window
from ..progress import SILENT, Progress
from ..threads import in_threads
from .findings import Findings

_RATIO = 4
_REACH = 4  # nodes of the next coarser level within which a body's field is too sharp to interpolate from it
_SMOOTH = 7  # ... and the depth, in such nodes, below which it is smooth everywhere
_COARSEST_SIDE = 32
_BATCH = 32

Sensor = Callable[[np.ndarray, np.ndarray], np.ndarray]


def field_of(
    found: Findings,
    shape: tuple[int, ...],
    dx: float,
    dy: float,
    sensor: Sensor | None = None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """At x = column·dx and y = row·dy. `sensor` gives the elevation there, if it is uneven."""
    spans = [Window.whole(shape)]
    while max(spans[-1].shape) > _COARSEST_SIDE:
        spans.append(_support(spans[-1]))
    levels = [np.zeros(span.shape) for span in spans]
    batches = [body[i : i + _BATCH] for _, body in found.bodies() for i in range(0, len(body), _BATCH)]
    for first in progress.each(range(0, len(batches), 8)):
        for stamps in in_threads(lambda body: _stamps(body, spans, dx, dy, sensor), batches[first : first + 8]):
            for level, place, values in stamps:
                inside = place.moved(-spans[level].row0, -spans[level].col0)
                seen = inside.grown(0, spans[level].shape)
                if min(seen.shape) > 0:
                    levels[level][seen.slices] += values[seen.moved(-inside.row0, -inside.col0).slices]
    field = levels[-1]
    for own, span in zip(levels[-2::-1], spans[-2::-1]):
        field = own + _lifted(field, span)
    return field


def _stamps(
    body: Body, spans: list[Window], dx: float, dy: float, sensor: Sensor | None
) -> list[tuple[int, Window, np.ndarray]]:
    """What to add to which level, and where."""
    # Far from a prism, its corners' terms cancel beyond single precision.
    exact = (1 if body.field is Field.MAGNETIC else -1) if isinstance(body, Prism) else len(spans)

    def sampled(part: Body, level: int, window: Window, row: np.ndarray, col: np.ndarray) -> np.ndarray:
        """On the window, moved by a row and column for each body."""
        stride, precision = _RATIO**level, float if level > exact else np.float32
        x = ((col[:, None] + np.arange(window.col0, window.col1)) * (stride * dx)).astype(precision)[:, None]
        y = ((row[:, None] + np.arange(window.row0, window.row1)) * (stride * dy)).astype(precision)[:, :, None]
        x, y = (np.array(axis) for axis in np.broadcast_arrays(x, y))
        return part.anomaly(x, y, sensor(x, y) - sensor(part.x, part.y)[:, None, None] if sensor else 0.0)

    coarsest, unmoved = len(spans) - 1, np.zeros(len(body))
    stamps = [(coarsest, spans[-1], sampled(body, coarsest, spans[-1], unmoved, unmoved).sum(axis=0))]
    for level, span in enumerate(spans[:-1]):
        node_x, node_y = (_RATIO ** (level + 1) * cell for cell in (dx, dy))
        row, col = (np.floor(at / node).astype(int) for at, node in ((body.y, node_y), (body.x, node_x)))
        reaches = _REACH + np.rint(body.radius / max(node_x, node_y))
        for reach in np.unique(reaches):
            rows, cols = (round(reach * max(node_x, node_y) / node) for node in (node_y, node_x))
            own = (reaches == reach) & (body.top < _SMOOTH * max(node_x, node_y))
            own &= (_RATIO * (row + rows + 1) > span.row0) & (_RATIO * (row - rows) < span.row1)
            own &= (_RATIO * (col + cols + 1) > span.col0) & (_RATIO * (col - cols) < span.col1)
            if own.any():
                near = Window(-_RATIO * rows, _RATIO * (rows + 1), -_RATIO * cols, _RATIO * (cols + 1))
                missed = sampled(body[own], level, near, _RATIO * row[own], _RATIO * col[own])
                missed = missed - _lifted(sampled(body[own], level + 1, _support(near), row[own], col[own]), near)
                places = zip((_RATIO * row[own]).tolist(), (_RATIO * col[own]).tolist())
                stamps += [(level, near.moved(*place), values) for place, values in zip(places, missed)]
    return stamps


def _support(window: Window) -> Window:
    """The nodes of the next coarser level from which a window is interpolated."""
    return Window(
        window.row0 // _RATIO - 2,
        (window.row1 - 1) // _RATIO + 4,
        window.col0 // _RATIO - 2,
        (window.col1 - 1) // _RATIO + 4,
    )


def _lifted(coarse: np.ndarray, window: Window) -> np.ndarray:
    """Values on the window's support, interpolated onto the window."""
    matrix = _lagrange(max(coarse.shape[-2:]) // 64 * 64 + 64)
    down, right = (
        matrix[start % _RATIO :][:size, :nodes]
        for start, size, nodes in zip((window.row0, window.col0), window.shape, coarse.shape[-2:])
    )
    return down @ coarse @ right.T


@lru_cache(maxsize=8)
def _lagrange(nodes: int) -> np.ndarray:
    """Six-point interpolation from `nodes` coarse nodes, to fine ones that start at the third."""
    taps = np.arange(-2, 4)
    fine = np.arange(_RATIO * (nodes - 5))
    matrix = np.zeros((len(fine), nodes))
    for tap in taps:
        others = taps[taps != tap]
        matrix[fine, fine // _RATIO + tap + 2] = np.prod(
            ((fine % _RATIO / _RATIO)[:, None] - others) / (tap - others), axis=1
        )
    return matrix
