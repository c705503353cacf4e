"""Found sources beside a terrane's known dykes, contacts and plugs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import checkout  # noqa: F401
import numpy as np
from scipy.spatial import cKDTree
from terranes import CELL, Terrane
from wavelet_sources.algorithms.results.source import Source

COLUMNS = ("Traced", "On a line", "Depth error", "Within 2 errors", "Kind right", "Plugs found", "Top error")
_RIM = 10  # cells along the border that are not scored


class Tally:
    """Gathers the scores of several terranes."""

    def __init__(self) -> None:
        self._values: dict[str, list[float]] = defaultdict(list)

    def add(self, rock: Terrane, sources: Sequence[Source], undirected: bool = False) -> None:
        """If `undirected`, the points have no strike, and each counts as a station and as a compact body."""
        inner = [s for s in sources if self._inside(rock, s)]
        self._add_stations(rock, [s for s in inner if undirected or s.line_id])
        bodies = [s for s in inner if not s.line_id]
        for plug in rock.plugs:
            over = (np.hypot(s.x - plug.x, s.y - plug.y) < plug.radius + plug.top / 2 for s in bodies)
            self._values["Plugs found"].append(any(over))
        tops = [(s.depth_top or s.depth) / rock.top[round(s.y / CELL), round(s.x / CELL)] for s in bodies]
        self._values["Top error"] += np.abs(np.subtract(tops, 1)).tolist()

    def figures(self) -> dict[str, float]:
        """Percentages: the medians of errors, and the shares of anything else."""
        return {
            name: 100 * float((np.median if name.endswith(" error") else np.mean)(self._values[name] or [np.nan]))
            for name in COLUMNS
        }

    def _add_stations(self, rock: Terrane, stations: Sequence[Source]) -> None:
        traces, values = rock.traces, self._values
        x, y, top, clear = (np.concatenate([getattr(t, name) for t in traces]) for name in ("x", "y", "top", "clear"))
        owner = np.concatenate([np.full(len(trace.x), i) for i, trace in enumerate(traces)])
        strike = np.concatenate([np.arctan2(np.gradient(trace.x), np.gradient(trace.y)) for trace in traces])
        tree, traced = cKDTree(np.c_[x, y]), np.zeros(len(x), bool)
        for station in stations:
            away, near = tree.query((station.x, station.y), 24)
            fits = away < np.maximum(top[near] / 2, 1.5 * CELL)
            if station.strike is not None:
                fits &= np.abs(np.sin(strike[near] - np.radians(station.strike))) < np.sin(np.radians(25))
            values["On a line"].append(fits.any())
            if fits.any():
                at = near[fits][0]
                traced |= (owner == owner[at]) & (np.hypot(x - x[at], y - y[at]) < 1.5 * top[at])
                index = rock.field.sphere_index - (3 if traces[owner[at]].kind == "contact" else 2)
                values["Depth error"].append(abs(station.depth / top[at] - 1))
                values["Within 2 errors"].append(abs(station.depth - top[at]) < 2 * (station.depth_err or 0))
                values["Kind right"].append(abs((station.si or 0) - index) < 0.5)
        values["Traced"] += traced[clear].tolist()

    @staticmethod
    def _inside(rock: Terrane, source: Source) -> bool:
        return all(_RIM <= at / CELL < size - _RIM for at, size in zip((source.y, source.x), rock.top.shape))
