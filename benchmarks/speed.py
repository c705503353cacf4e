"""Times `find_sources` on busy ground, beside vectorised Euler deconvolution and the FFTs that it needs."""

from __future__ import annotations

import argparse
import time
from collections.abc import Callable
from functools import partial
from unittest import mock

import checkout  # noqa: F401
import euler
from scipy import fft
from terranes import terrane
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.sources.search import Settings, find_sources


def search(grid: Grid) -> int:
    return len(find_sources(Survey.from_grid(grid), Settings()).sources)


def seconds(work: Callable[[], object], repeats: int) -> float:
    """The best of several turns."""
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return min(times)


def fft_seconds(grid: Grid) -> float:
    """The processor time that one search spends in FFTs."""
    spent: list[float] = []

    def timed(transform: Callable[..., object], *arguments: object, **options: object) -> object:
        began = time.thread_time()
        result = transform(*arguments, **{**options, "workers": 1})
        spent.append(time.thread_time() - began)
        return result

    transforms = {name: partial(timed, getattr(fft, name)) for name in ("ifft", "irfft", "rfft2", "irfft2")}
    with mock.patch.dict(vars(fft), transforms):
        search(grid)
    return sum(spent)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("rasters", nargs="*", help="magnetic surveys to time as well; these need rasterio")
    options = parser.parse_args()
    grids = {f"{family} terrane": terrane(family, 1, (800, 800)).grid for family in ("shield", "flown")}
    for path in options.rasters:
        from wavelet_sources.api import Raster

        with Raster.open(path) as raster:
            grids[path] = raster.survey.grid()
    print("| Ground | Cells | Points | Ours | Euler | Ratio | FFTs | Ratio |\n|---|" + "--:|" * 7)
    for name, grid in grids.items():
        points, floor = search(grid), fft_seconds(grid)
        ours = seconds(partial(search, grid), options.repeats)
        peer = seconds(partial(euler.solutions, grid, range(4), 9), options.repeats)
        times = f"{ours:.1f} s | {peer:.2f} s | {ours / peer:.1f} | {floor:.2f} s | {ours / floor:.0f}"
        print(f"| {name} | {grid.values.size:,} | {points:,} | {times} |", flush=True)


if __name__ == "__main__":
    main()
