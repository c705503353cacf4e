"""Which sources are doubtful, and how they rank. Every flag but those of the depth reference is decided here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np
from scipy.spatial import cKDTree

from ..compact.findings import Findings
from ..lineaments.stages import Lines
from ..results.flags import flagged
from ..results.source import Source
from ..transform.ground import Ground
from ..transform.resolution import DEPTH_PER_SPACING

FLAGS = ("border", "shallow", "misfit", "resampled")
"""By their bits."""
_NEAR_BORDER = 0.75  # the share of its surroundings that a source needs data on
_POOR_FIT = 0.5
_RESOLVED_CELLS = 1.25
_JITTERED_CELLS, _JITTERED_FIT = 5.0, 0.1  # the depth and misfit within which a shift of half a cell is felt
_CROWDED, _ROUGH_FIT = 0.6, 0.12  # the most confidence that a body loses so, and the misfit from which it does
_VAGUE, _HALF_VAGUE = 0.5, 0.7  # errors, as shares of the depth, that earn the flag and that halve the quality
_VAGUE_QUALITY = 0.25  # what is left of it where the error passes the depth
_PROMINENCE_POWER = 0.35


def body_flags(
    sources: Sequence[Source], bodies: Findings, lines: Lines | None, ground: Ground, jittered: bool
) -> list[Source]:
    """With their flags, and less confidence in a rough body that shares its anomaly with a line or the border."""
    verdict, depth = bodies.verdict, np.array([source.depth for source in sources])
    moved = jittered & ((bodies.size < _JITTERED_CELLS) | (verdict.misfit > _JITTERED_FIT))
    shallow = depth < np.maximum(_RESOLVED_CELLS, DEPTH_PER_SPACING * ground.flights.at(bodies.x, bodies.y)[0])
    bits = _bits(verdict.coverage < _NEAR_BORDER, shallow, verdict.misfit > _POOR_FIT, moved)
    room = ground.coverage(bodies.x, bodies.y, bodies.reach) ** 2
    if lines and bodies:
        away = cKDTree(np.c_[lines.traces.x, lines.traces.y]).query(np.c_[bodies.x, bodies.y])[0]
        room = np.minimum(room, away / bodies.reach)
    shares = 1 - _CROWDED * (1 - room) * np.minimum(verdict.misfit / _ROUGH_FIT, 1)
    return [
        replace(source, flags=words(own), quality=share * source.quality)
        for source, own, share in zip(sources, bits.tolist(), shares.tolist())
    ]


def line_flags(lines: Lines, ground: Ground) -> np.ndarray:
    """The bits of each vertex. Flight lines blur a source only as far as it runs along them."""
    traces, measures = lines.traces, lines.measures
    coverage = ground.coverage(traces.x, traces.y, traces.size)
    gap = ground.flights.gap(traces.x, traces.y, traces.heading, unknown=1)
    shallow = measures.mean_depth < np.maximum(_RESOLVED_CELLS, DEPTH_PER_SPACING * gap)
    return _bits(coverage < _NEAR_BORDER, shallow, measures.misfit > _POOR_FIT)


@cache  # so that a million stations share a few strings
def words(bits: int) -> str | None:
    return ",".join(flag for i, flag in enumerate(FLAGS) if bits >> i & 1) or None


def strong_amplitude(amplitudes: np.ndarray) -> float:
    """What counts as a strong anomaly, among those of all the survey's sources."""
    return float(np.percentile(amplitudes, 95)) if len(amplitudes) else 1


def graded(sources: Sequence[Source], below_sensor: Sequence[Source], strong: float) -> list[Source]:
    """With confidence moved by each anomaly's size beside a `strong` one, and the vague flagged.

    An error is judged against the depth below the sensor, and against the reported one, which may be far less.
    """
    result = []
    for source, own in zip(sources, below_sensor):
        weight = (source.amplitude / strong) ** _PROMINENCE_POWER
        quality = min(weight, 1) * source.quality ** (1 / max(weight, 1))
        error = source.depth_err or 0
        quality /= 1 + (error / (_HALF_VAGUE * own.depth)) ** 4 if error else 1
        quality *= _VAGUE_QUALITY if error > abs(source.depth) else 1
        if error > min(_VAGUE * own.depth, abs(source.depth)):
            source = flagged(source, "vague")
        result.append(replace(source, quality=quality))
    return result


def _bits(*conditions: np.ndarray) -> np.ndarray:
    return sum(condition.astype(int) << i for i, condition in enumerate(conditions))
