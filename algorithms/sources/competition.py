"""Which explanation of an anomaly wins: a line, or a compact body."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..compact.findings import Findings
from ..compact.selection import evidence, plain
from ..lineaments.stages import Lines
from ..lineaments.tracing import Traces
from ..transform.ground import Ground

_REACH, _TIP_REACH = 1.5, 2.55  # depths within which a line claims an anomaly: along it, and around its ends
_BESIDE = 0.5  # depths from a line's axis, beyond which a body is no bead of it
_EVIDENT = 21.0  # the evidence that a rough body needs within a line's reach
_RIM_LENGTH = 10.0  # depths; a longer line around a round anomaly is a contact in its own right


def bodies_off_lines(bodies: Findings, lines: Lines | None, leniently: bool = False) -> np.ndarray:
    """Which bodies are more than a bead, a kink or an end of a line; or `leniently`, may yet prove to be."""
    if not lines or not len(bodies):
        return np.ones(len(bodies), bool)
    traces, verdict = lines.traces, bodies.verdict
    away, near = cKDTree(np.c_[traces.x, traces.y]).query(np.c_[bodies.x, bodies.y])
    tip = np.isin(near, np.r_[traces.starts, traces.ends])
    reach = np.maximum(traces.size[near], 0.6 * bodies.size) * np.where(tip, _TIP_REACH, _REACH)
    stronger = verdict.amplitude / lines.measures.amplitude[near]
    ideal = plain(bodies) & (verdict.significance > 250 * verdict.misfit) & (stronger > 0.6)
    round_ = (bodies.seed.roundness > 0.5) & (verdict.misfit < 0.3) & (evidence(bodies) > _EVIDENT)
    own = ideal | (stronger > 2.5) | (round_ & ((stronger > 0.8) | ((away > _BESIDE * traces.size[near]) & ~tip)))
    if leniently:
        return own | (away > 0.7 * reach) | (stronger > 2) | ((verdict.significance > 10) & (stronger > 0.4))
    return own | (away > reach)


def lines_off_bodies(lines: Lines, bodies: Findings, rough: Findings) -> Lines | None:
    """Without the lines that are only what the `bodies` left over, or the short rims of `rough` ones."""
    traces, verdict = lines.traces, bodies.verdict
    away, near = _nearest(bodies, traces)
    reach, amplitude, misfit = (np.append(own, 0)[near] for own in (bodies.reach, verdict.amplitude, verdict.misfit))
    leftover = np.where(away < reach, 0.02 + misfit, 0.002 * (away < 10 * reach)) * amplitude
    false = traces.mean(lines.measures.amplitude < leftover.max(axis=1)) > 0.6
    away, near = _nearest(rough, traces)
    around = (away < np.append(2 * rough.size + rough.radius, 0)[near]).any(axis=1)
    false |= (traces.mean(around) > 0.7) & (traces.total(1) < _RIM_LENGTH)
    kept = ~false[traces.line]
    return Lines(traces.where(kept, 1), lines.measures[kept]) if kept.any() else None


def _nearest(bodies: Findings, traces: Traces) -> tuple[np.ndarray, np.ndarray]:
    """Distances and rows of the four bodies nearest to each vertex. A missing one is infinitely far, and last."""
    if not bodies:
        return np.full((len(traces), 1), np.inf), np.zeros((len(traces), 1), int)
    return cKDTree(np.c_[bodies.x, bodies.y]).query(np.c_[traces.x, traces.y], 4)


def leaving(traces: Traces, ground: Ground) -> np.ndarray:
    """Which vertices are ends at which a line runs off the data."""
    tips, _, onward = _tips(traces)
    result = np.zeros(len(traces), bool)
    result[tips] = ~ground.holds(traces.x[tips] + 3 * onward.real, traces.y[tips] + 3 * onward.imag)
    return result


def prolonged(lines: Lines, leaves: np.ndarray) -> Lines:
    """A line that runs off the data does not end there, so its field is that of one that runs straight on."""
    traces, (tips, inner, onward) = lines.traces, _tips(lines.traces)
    chosen, places = leaves[tips], traces.x + 1j * traces.y
    order = np.argsort(np.r_[np.arange(len(traces)), (tips + np.repeat([-0.25, 0.25], len(traces.starts)))[chosen]])
    places = np.r_[places, (places[tips] + 12 * onward)[chosen]][order]
    longer = lines[np.r_[np.arange(len(traces)), inner[chosen]][order]]
    return replace(longer, traces=replace(longer.traces, x=places.real, y=places.imag))


def _tips(traces: Traces) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """All starts and then all ends, a vertex a little within each, and a step of one depth outward."""
    tips = np.r_[traces.starts, traces.ends]
    inner = np.r_[np.minimum(traces.starts + 3, traces.ends), np.maximum(traces.ends - 3, traces.starts)]
    places = traces.x + 1j * traces.y
    return tips, inner, np.exp(1j * np.angle(places[tips] - places[inner])) * traces.size[tips]
