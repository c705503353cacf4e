"""How many of a magnetic survey's better sources stay when it is searched in small tiles, or cut by a third."""

from __future__ import annotations

import argparse
from collections.abc import Sequence

import checkout  # noqa: F401
import numpy as np
from scipy.spatial import cKDTree
from terranes import terrane
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.grid.window import Window
from wavelet_sources.algorithms.results.source import Source
from wavelet_sources.algorithms.sources.search import Settings, find_sources

_CLEAR = 120  # cells from the cut, beyond which sources are compared


def kept(whole: Sequence[Source], other: Sequence[Source], north_of: float) -> str:
    """The shares of the better half of the bodies, and of the stations, that keep their place and depth in `other`."""
    shares = []
    for linear in (False, True):
        ours, theirs = ([s for s in sources if bool(s.line_id) == linear] for sources in (whole, other))
        better = [s for s in ours[: len(ours) // 2] if s.y > north_of]
        near = cKDTree([(s.x, s.y) for s in theirs]).query_ball_point(
            [(s.x, s.y) for s in better], [s.depth / 4 for s in better]
        )
        same = [any(abs(theirs[i].depth / s.depth - 1) < 0.1 for i in at) for s, at in zip(better, near)]
        shares.append(f"{100 * np.mean(same):.0f} % of {len(same):,}")
    return " | ".join(shares)


def row(name: str, grid: Grid) -> str:
    survey, (rows, cols) = Survey.from_grid(grid), grid.values.shape
    whole = find_sources(survey, Settings()).sources
    tiled = find_sources(survey, Settings(tile_side=700)).sources
    part = find_sources(survey.crop(Window(rows // 3, rows, 0, cols)), Settings()).sources
    return f"| {name} | {kept(whole, tiled, -np.inf)} | {kept(whole, part, (rows // 3 + _CLEAR) * grid.dy)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rasters", nargs="*", help="surveys to try as well; these need rasterio")
    print("| Ground | Bodies, tiled | Stations, tiled | Bodies, cut | Stations, cut |\n|---|" + "--:|" * 4)
    for path in parser.parse_args().rasters:
        from wavelet_sources.api import Raster

        with Raster.open(path) as raster:
            print(row(path, raster.survey.grid()), flush=True)
    print(row("shield terrane", terrane("shield", 1, (800, 800)).grid))


if __name__ == "__main__":
    main()
