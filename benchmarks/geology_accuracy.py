"""Scores the default method on random terranes, beside the best of 24 settings of Euler deconvolution.

Euler's setting is picked for each family with the truth in hand, which flatters it. Prints a Markdown table.
"""

from __future__ import annotations

import argparse
from collections import defaultdict
from itertools import product

import checkout  # noqa: F401
import euler
from geologist import COLUMNS, Tally
from terranes import FAMILIES, terrane
from wavelet_sources.algorithms.sources.search import detect


def merit(tally: Tally) -> float:
    got = tally.figures()
    return got["Traced"] * got["On a line"] / 100 - got["Depth error"]


def row(tally: Tally, *labels: str) -> str:
    return "| " + " | ".join([*labels, *(f"{value:.0f} %" for value in tally.figures().values())]) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--terranes", type=int, default=6, help="for each family")
    parser.add_argument("--seed", type=int, default=100)
    options = parser.parse_args()
    print("| " + " | ".join(["Terranes", "Method", *COLUMNS]) + " |\n|---|---|" + "--:|" * len(COLUMNS))
    for family in FAMILIES:
        ours, peers = Tally(), defaultdict[tuple[float, ...], Tally](Tally)
        for seed in range(options.seed, options.seed + options.terranes):
            rock = terrane(family, seed)
            ours.add(rock, detect(rock.grid, rock.field))
            for window, lift, index in product((9, 15), (0, 2), (0, 1)):
                (found,) = euler.solutions(rock.grid, [index], window, lift)
                for share in (0.1, 0.25, 0.5):
                    points = euler.clouds(rock.grid, found, window, index, share)
                    peers[window, lift, index, share].add(rock, points, undirected=True)
        print(row(ours, family, "ours"), row(max(peers.values(), key=merit), "", "Euler"), sep="\n", flush=True)


if __name__ == "__main__":
    main()
