"""Which sources are doubtful, and how they rank. Every flag but those of the depth reference is decided here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..compact.findings import Findings
from ..lineaments.stages import Lines
from ..results.flags import flagged
from ..results.source import Source
from ..transform.ground import Ground
from ..transform.resolution import least_depth

FLAGS = ("border", "shallow", "misfit", "resampled")
"""By their bits."""
_NEAR_BORDER = 0.75  # the share of its surroundings that a source needs data on
_POOR_FIT = 0.5
_RESOLVED_CELLS = 1.25
_JITTERED_CELLS, _JITTERED_FIT = 5.0, 0.1  # the depth and misfit within which a shift of half a cell is felt
_VAGUE, _VAGUE_QUALITY = 0.5, 0.25
_PROMINENCE_POWER = 0.35


def body_flags(sources: Sequence[Source], bodies: Findings, ground: Ground, jittered: bool) -> list[Source]:
    verdict, depth = bodies.verdict, np.array([source.depth for source in sources])
    moved = jittered & ((bodies.size < _JITTERED_CELLS) | (verdict.misfit > _JITTERED_FIT))
    shallow = depth < least_depth(_RESOLVED_CELLS, ground.lines)
    bits = _bits(verdict.coverage < _NEAR_BORDER, shallow, verdict.misfit > _POOR_FIT, moved)
    return [replace(source, flags=words(own)) for source, own in zip(sources, bits.tolist())]


def line_flags(lines: Lines, ground: Ground) -> np.ndarray:
    """The bits of each vertex. Flight lines blur a source only as far as it runs along them."""
    traces, measures, flown = lines.traces, lines.measures, ground.lines
    ring = np.exp(2j * np.pi * np.arange(12) / 12) * traces.size[:, None]
    coverage = ground.holds(traces.x[:, None] + ring.real, traces.y[:, None] + ring.imag).mean(axis=1)
    along = 1 if flown is None or flown.heading is None else np.abs(np.sin(traces.heading + np.radians(flown.heading)))
    shallow = measures.depth < np.maximum(_RESOLVED_CELLS, least_depth(0, flown) * along)
    return _bits(coverage < _NEAR_BORDER, shallow, measures.misfit > _POOR_FIT)


def words(bits: int) -> str | None:
    return ",".join(flag for i, flag in enumerate(FLAGS) if bits >> i & 1) or None


def graded(sources: Sequence[Source], below_sensor: Sequence[Source]) -> list[Source]:
    """With confidence lowered as far as an anomaly is weaker than the survey's strong ones, and the vague flagged.

    An error is judged against the depth below the sensor, and against the reported one, which may be far less.
    """
    strong = float(np.percentile([source.amplitude for source in sources], 99)) if sources else 1
    result = []
    for source, own in zip(sources, below_sensor):
        quality = source.quality * min(source.amplitude / strong, 1) ** _PROMINENCE_POWER
        if source.depth_err is not None and source.depth_err > min(_VAGUE * own.depth, abs(source.depth)):
            source, quality = flagged(source, "vague"), _VAGUE_QUALITY * quality
        result.append(replace(source, quality=quality))
    return result


def _bits(*conditions: np.ndarray) -> np.ndarray:
    return sum(condition.astype(int) << i for i, condition in enumerate(conditions))
