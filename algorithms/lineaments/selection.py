"""Stage 5: which measured lines are real. Every reason to reject one is here."""

from __future__ import annotations

import numpy as np

from ..transform.ground import Ground
from .measuring import Measures
from .tracing import Traces, doubled


def real_lines(traces: Traces, measures: Measures, ground: Ground) -> np.ndarray:
    """Which vertices to keep."""
    kept = _between(traces, (measures.support > 0.45) & ground.holds(traces.x, traces.y))
    kept &= ~_on_the_outline(traces, ground)
    kept &= ~doubled(traces, traces.total(kept)[traces.line], 0.6 * traces.size)  # a thick dyke's two edges meet
    length = traces.total(kept)
    steady = traces.total(kept * np.clip(measures.support, 0, 1)) / np.maximum(length, 1e-9)
    real = (length > 4.5) & (steady > 0.7)
    real &= traces.mean(measures.misfit) < 0.75
    real &= traces.mean(np.log(traces.size / traces.scale)) > np.log(0.5)
    real &= ~_stripes(traces, measures, ground)
    kept &= real[traces.line]
    return kept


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
    """Levelling errors are dead straight and fit no source closely. They follow the flight lines, or come in crowds."""
    turning = np.exp(2j * traces.heading)
    strike = traces.mean(turning.real) + 1j * traces.mean(turning.imag)
    alone, suspect = traces.mean(traces.alone), (np.abs(strike) > 0.97) & (traces.mean(measures.misfit) > 0.1)
    flown = np.exp(2j * ground.flights.at(traces.x, traces.y)[1][(traces.starts + traces.ends) // 2])
    parallel = (-strike * flown).real > 0.995 * np.abs(strike)
    crowded = (alone < 1.35) & (traces.mean(traces.contrast) - alone > 0.3)
    return suspect & np.where(np.isnan(flown), crowded, parallel & (alone < 2.2))
