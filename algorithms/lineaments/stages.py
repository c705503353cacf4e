"""The search for linear sources, stage by stage."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..progress import SILENT, Progress
from ..rows import Rows
from ..threads import in_threads
from ..transform.flights import NO_FLIGHTS
from ..transform.ground import Ground
from ..transform.pyramid import Pyramid
from .crests import find_crests
from .dip import dip_sides
from .measures import Measures
from .measuring import Stack
from .sections import Sampler
from .selection import real_lines
from .tracing import Traces, joined, merged, traced

_DEPTH_PER_SCALE = 1.7
_SCALES_PER_SAMPLE = 1.35
_PASSES = 3
_STEP = 0.9  # depths between vertices
_GAP = 2.5  # depths across which pieces are joined: a fine scale sees a deep line in pieces, with gaps wide for it
_CLOSE = 0.08  # the misfit below which a dyke's dip is looked for


@dataclass(frozen=True, eq=False)
class Lines(Rows):
    """Measured lines, with a row of each table for each vertex."""

    traces: Traces
    measures: Measures


def find_lines(ground: Ground, pyramid: Pyramid, progress: Progress = SILENT) -> Lines | None:
    """The lines in the field that `pyramid` holds; None if there are none.

    Each pass of measuring moves the lines onto their sources, and spaces the next pass's samples by their depths.
    """
    traces, sampler = _traced(ground, pyramid, progress.part(0, 0.6)), Sampler(pyramid)
    traces = replace(traces, size=_steady(traces, _DEPTH_PER_SCALE * traces.scale))
    for turn in progress.part(0.6, 1).each(range(_PASSES)):
        if not len(traces):
            return None
        traces = traces.resampled(_STEP, 1.5).straightened(0.7)
        # The first pass is only for the lines' places and sizes, which need neither blur nor neighbours.
        stack = Stack(traces, sampler, ground if turn else replace(ground, flights=NO_FLIGHTS))
        measures = stack.measured(turn == _PASSES - 1, _depth_around(traces) if turn else None)
        offset = traces.smoothed(measures.offset, 1)
        x, y = traces.x + offset * np.sin(traces.heading), traces.y - offset * np.cos(traces.heading)
        traces = _unhooked(replace(traces, x=x, y=y, size=_steady(traces, measures.mean_size)), ground)
        kept = real_lines(traces, measures, ground, turn)
        traces, measures = traces.where(kept, 1), measures[kept]
        if not turn and len(traces):
            traces = joined(traces.resampled(_STEP, 1.5), _GAP)
    if not len(traces):
        return None
    close = ((traces.mean(measures.misfit) < _CLOSE) & (traces.mean(measures.chances[:, 1]) > 0.5))[traces.line]
    dip = np.zeros(len(traces))
    if close.any():
        dip[close] = dip_sides(traces.where(close, 1), sampler, ground.field)
    return Lines(traces, replace(measures, offset=np.zeros(len(traces)), dip=dip))


def _traced(ground: Ground, pyramid: Pyramid, progress: Progress) -> Traces:
    octaves = {scale: pyramid.octave(scale / _SCALES_PER_SAMPLE) for scale in ground.scales(2, 2**0.5, 14)}

    def at_scale(scale: float) -> Traces:
        octave = octaves[scale]
        return traced(find_crests(octave, scale, ground.field), scale, max(octave.dx, octave.dy))

    return merged(in_threads(at_scale, list(octaves), progress))


def _steady(traces: Traces, size: np.ndarray) -> np.ndarray:
    return np.exp(traces.smoothed(np.log(np.maximum(size, 2)), 3))


def _unhooked(traces: Traces, ground: Ground) -> Traces:
    """Near the border a line bends towards its own mirror image in the padding, so there it is carried straight on."""
    seen = ground.coverage(traces.x, traces.y, 1.8 * traces.size) == 1
    straight = traces.straightened(1.8, np.where(seen, 1, 0.01))
    return replace(traces, x=np.where(seen, traces.x, straight.x), y=np.where(seen, traces.y, straight.y))


def _depth_around(traces: Traces) -> np.ndarray:
    """The typical depth of the other lines around each vertex; NaN where there are none."""
    points, sparse = np.c_[traces.x, traces.y], np.arange(len(traces))
    sparse = sparse[(sparse - traces.starts[traces.line]) % 4 == 1]
    away, near = cKDTree(points[sparse]).query(points, 32)
    near = np.append(sparse, 0)[near]
    weights = np.exp(-0.5 * (away / (10 * traces.size[near])) ** 2) * (traces.line[near] != traces.line[:, None])
    total = weights.sum(axis=1)
    return np.where(total > 0.5, np.exp((weights * np.log(traces.size[near])).sum(axis=1) / (total + 1e-9)), np.nan)
