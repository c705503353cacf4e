"""Scores the default method on random ideal bodies, beside the best of 27 settings of Euler deconvolution.

Euler's setting is picked for each family with the truth in hand, which flatters it. Prints a Markdown table.
"""

from __future__ import annotations

import argparse
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import product

import checkout  # noqa: F401
import euler
import numpy as np
import scenes
from wavelet_sources.algorithms.bodies.body import Body
from wavelet_sources.algorithms.bodies.line import Line
from wavelet_sources.algorithms.bodies.prism import Prism
from wavelet_sources.algorithms.results.source import Source
from wavelet_sources.algorithms.sources.search import detect

HEADER = ("Found", "Real", "Depth error", "Index right", "Within 2 errors", "Stated error", "Size error")


@dataclass
class Score:
    """A hit lies within half the body's depth. A compact body takes one point, a linear one all along it."""

    values: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))

    def add(self, bodies: Sequence[Body], sources: Sequence[Source], geology: bool) -> None:
        """In geology, other points may be real too: they cost nothing, but only the best ten for each body count."""
        free = sorted(sources, key=lambda source: -source.quality)[: 10 * len(bodies) if geology else None]
        for body in bodies:
            hits = sorted((s for s in free if _offset(body, s) < body.depth / 2), key=partial(_offset, body))
            hits = hits if isinstance(body, Line) else hits[:1]
            free = [source for source in free if source not in hits]
            self.values["Found"].append(bool(hits))
            if hits:
                self._add_errors(body, hits)
            self.values["Real"] += [] if geology else [True] * len(hits)
        self.values["Real"] += [] if geology else [False] * len(free)

    def _add_errors(self, body: Body, hits: Sequence[Source]) -> None:
        depth, error, index = np.median([(s.depth, s.depth_err, s.si) for s in hits], axis=0)
        self.values["Depth error"].append(abs(depth / body.depth - 1))
        self.values["Within 2 errors"].append(abs(depth - body.depth) <= 2 * error)
        self.values["Stated error"].append(error / body.depth)
        if hasattr(body, "index"):
            self.values["Index right"].append(abs(index - body.index) < 0.5)
        if isinstance(body, Prism):
            pairs = (hits[0].width, body.width), (hits[0].length, body.length), (hits[0].depth_top, body.top)
            self.values["Size error"] += [abs(got / true - 1) if got else np.inf for got, true in pairs]

    def figure(self, name: str) -> float:
        """A percentage: the median of errors, the share of anything else."""
        values = self.values[name]
        return 100 * float((np.median if name.endswith("error") else np.mean)(values)) if values else np.nan

    @property
    def merit(self) -> float:
        real, depth = np.nan_to_num([self.figure("Real"), self.figure("Depth error")], nan=100)
        return np.nan_to_num(self.figure("Found")) * real / 100 - depth

    def row(self, *labels: str) -> str:
        figures = [(self.figure(name), name.endswith("error")) for name in HEADER]
        cells = [f"{value:.{int(error)}f} %" if np.isfinite(value) else "" for value, error in figures]
        return "| " + " | ".join([*labels, *cells]) + " |"


def _offset(body: Body, source: Source) -> float:
    if isinstance(body, Line):
        return abs(float(body.offset(source.x, source.y)))
    return float(np.hypot(source.x - body.x, source.y - body.y))


def score(family: Callable[[scenes.Scene], None], count: int, seed: int) -> Score:
    result = Score()
    for scene in scenes.scenes(family, count, seed):
        result.add(scene.bodies, detect(scene.grid, scene.kind), family is scenes.geology)
    return result


def best_euler(family: Callable[[scenes.Scene], None], count: int, seed: int) -> Score:
    scores: dict[tuple[object, ...], Score] = defaultdict(Score)
    for scene, below, (window, lift) in product(
        scenes.scenes(family, count, seed), range(3), ((12, 1), (20, 3), (20, 6))
    ):
        index = scene.kind.sphere_index - below
        (found,) = euler.solutions(scene.grid, [index], window, lift)
        for share in (0.1, 0.25, 0.5):
            sources = euler.clouds(scene.grid, found, window, index, share)
            scores[below, window, lift, share].add(scene.bodies, sources, family is scenes.geology)
    return max(scores.values(), key=lambda result: result.merit)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scenes", type=int, default=8, help="for each family")
    parser.add_argument("--seed", type=int, default=7000)
    parser.add_argument("--pairs", action="store_true", help="score pairs of spheres by their separation instead")
    options = parser.parse_args()
    run = options.scenes, options.seed
    print("| " + " | ".join(["Scenes", "Method", *HEADER]) + " |\n|---|---|" + "--:|" * len(HEADER))
    if options.pairs:
        for gap in (0.9, 1.0, 1.1, 1.2, 1.3, 1.5):
            print(score(partial(scenes.adjacent, gaps=(gap, gap)), *run).row(f"{gap} depths apart", "ours"), flush=True)
        return
    for family in scenes.FAMILIES:
        print(score(family, *run).row(family.__name__, "ours"), flush=True)
        print(best_euler(family, *run).row("", "Euler"), flush=True)
    print("Points in pure noise:", len(score(scenes.empty, *run).values["Real"]))


if __name__ == "__main__":
    main()
