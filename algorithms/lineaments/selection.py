"""Stage 5: which measured lines are real. Every reason to reject one is here."""

from __future__ import annotations

import numpy as np

from ..transform.ground import Ground
from .measures import Measures
from .tracing import Traces, doubled

_FIRM, _STEADY = 0.45, 0.7  # the support at which a line ends, and that which it needs on average
_SHORTEST = (1.5, 3.0, 3.0)  # depths, for each pass of measuring; anything shorter is a compact body
_WORST_MISFIT = 0.75
_SHALLOWEST = 0.5  # times the scale that found it; a shallower fit has strayed to some other detail
# Continuity and a clear section can stand in for each other: this is the least proof times significance squared.
_CONVINCING = (15.0, 56.0, 140.0)
_STRAIGHT, _IDEAL = 0.97, 0.1  # the length of a stripe's mean doubled direction, and a misfit that no stripe reaches


def real_lines(traces: Traces, measures: Measures, ground: Ground, turn: int) -> np.ndarray:
    """Which vertices to keep. After an early `turn` of measuring, a line has the benefit of the doubt."""
    kept = _between(traces, (measures.support > _FIRM) & ground.holds(traces.x, traces.y))
    kept &= ~_on_the_outline(traces, ground)
    kept &= ~doubled(traces, traces.total(kept)[traces.line], 0.6 * traces.size)  # a thick dyke's two edges meet
    length = traces.total(kept)
    real = (length > _SHORTEST[turn]) & (traces.total(kept * np.clip(measures.support, 0, 1)) > _STEADY * length)
    real &= traces.mean(measures.misfit) < _WORST_MISFIT
    real &= traces.mean(np.log(traces.size / traces.scale)) > np.log(_SHALLOWEST)
    real &= traces.proof * traces.mean(measures.significance) ** 2 > _CONVINCING[turn]
    return kept & (real & ~_stripes(traces, measures, ground))[traces.line]


def _between(traces: Traces, firm: np.ndarray) -> np.ndarray:
    """The vertices from the first `firm` one of each line to its last. The wavelet smears a line beyond its ends."""
    count = np.cumsum(firm)
    return (count > (count - firm)[traces.starts][traces.line]) & (count - firm < count[traces.ends][traces.line])


def _on_the_outline(traces: Traces, ground: Ground) -> np.ndarray:
    """The edge of the data, and of the values that fill in beyond it, answers like a contact."""
    across = 1.5 * traces.scale[:, None] * np.array([-1, 1]) * np.exp(1j * (traces.heading[:, None] + np.pi / 2))
    beside = ground.holds(traces.x[:, None] + across.real, traces.y[:, None] + across.imag).all(axis=1)
    return traces.smoothed(~beside * 1.0, 2.5) > 0.6


def _stripes(traces: Traces, measures: Measures, ground: Ground) -> np.ndarray:
    """Levelling errors are dead straight and fit no source closely.

    They follow the flight lines; where those are not known, they show as a crowd of like lines. One that stands far
    above the others of its strike is a source all the same.
    """
    turning = np.exp(2j * traces.heading)
    strike = traces.mean(turning.real) + 1j * traces.mean(turning.imag)
    suspect = (np.abs(strike) > _STRAIGHT) & (traces.mean(measures.misfit) > _IDEAL)
    flown = np.exp(2j * ground.flights.at(traces.x, traces.y)[1][(traces.starts + traces.ends) // 2])
    parallel = (-strike * flown).real > np.cos(np.radians(6)) * np.abs(strike)  # within 3°
    alone = traces.mean(traces.alone)
    crowded = (alone < 1.35) & (traces.mean(traces.contrast) - alone > 0.3)
    return suspect & np.where(np.isnan(flown), crowded, parallel & (alone < 2.2))
