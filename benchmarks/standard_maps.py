"""The maps of `filter` beside Harmonica's, each against the true map. Needs Harmonica.

The truth is computed on a grid four times as wide as the survey, so that it owes nothing to padding. Errors are
standard deviations, as a share of the true map's, ten cells or more from the border. The tilt is scored where the
gradient has 1 % of its peak.
"""

from __future__ import annotations

import time
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import checkout  # noqa: F401
import harmonica
import numpy as np
import xarray
from scipy import fft
from wavelet_sources.algorithms.grid.grid import Grid
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.transform.standard import MapKind, StandardMap

SIDE, CELL, HEIGHT, DECLINATION, SEEDS = 256, 100.0, 500.0, 15.0, 3
KX = 2 * np.pi * fft.rfftfreq(4 * SIDE, CELL)[None, :]
KY = 2 * np.pi * fft.fftfreq(4 * SIDE, CELL)[:, None]
K = np.hypot(KX, KY)


def at_the_pole(scene: str, seed: int) -> np.ndarray:
    """The spectrum of dipoles 4 to 10 cells deep, or of a fractal layer 4 cells deep, with a deviation of 30 nT."""
    random, shape = np.random.default_rng(seed), (4 * SIDE, 4 * SIDE)
    if scene == "fractal":
        spectrum = fft.rfft2(random.normal(size=shape)) * np.exp(-4 * CELL * K) / np.sqrt(K + 1e-4)
    else:
        spikes = (random.random(shape) < 3e-5 for _ in range(7))
        spectrum = sum(fft.rfft2(s) * z**3 * K * np.exp(-z * CELL * K) for z, s in enumerate(spikes, 4))
    return spectrum * 30 / seen(spectrum).std()


def seen(spectrum: np.ndarray) -> np.ndarray:
    return fft.irfft2(spectrum)[:SIDE, :SIDE]


def inclined(pole: np.ndarray, inclination: float) -> np.ndarray:
    dip, turn = np.radians([inclination, DECLINATION])
    return pole * (np.sin(dip) + 1j * np.cos(dip) * (KX * np.sin(turn) + KY * np.cos(turn)) / np.where(K, K, 1)) ** 2


def true_map(kind: MapKind, pole: np.ndarray, field: np.ndarray) -> np.ndarray:
    down, across = seen(field * K), np.hypot(seen(field * 1j * KX), seen(field * 1j * KY))
    size = np.hypot(down, across)
    tilt = np.where(size > 0.01 * size.max(), np.degrees(np.arctan2(down, across)), np.nan)
    return (down, size, across, tilt, seen(field * np.exp(-HEIGHT * K)), seen(pole))[kind]


def ours(kind: MapKind, values: np.ndarray, inclination: float) -> np.ndarray:
    made = StandardMap.of(Survey.from_grid(Grid(values, CELL, CELL)), kind, HEIGHT, inclination, DECLINATION)
    return next(made.tiles())[1]


def theirs(kind: MapKind, values: np.ndarray, inclination: float, mode: str) -> np.ndarray:
    """Padded by a third, as in Harmonica's user guide. Its z points up."""
    padded = np.pad(values - values.mean(), SIDE // 3, mode)
    axis = np.arange(len(padded)) * CELL
    grid = xarray.DataArray(padded, {"northing": axis, "easting": axis})
    functions: tuple[Callable[[], Any], ...] = (
        lambda: -harmonica.derivative_upward(grid),
        lambda: harmonica.total_gradient_amplitude(grid),
        lambda: np.hypot(harmonica.derivative_easting(grid), harmonica.derivative_northing(grid)),
        lambda: -np.degrees(harmonica.tilt_angle(grid)),
        lambda: harmonica.upward_continuation(grid, HEIGHT),
        lambda: harmonica.reduction_to_pole(grid, inclination, DECLINATION),
    )
    return functions[kind]().values[SIDE // 3 :, SIDE // 3 :][:SIDE, :SIDE]


def scored(method: Callable[..., np.ndarray], kind: MapKind, scene: str, inclination: float, noise: float) -> Any:
    """The median error and processor time."""
    scores = []
    for seed in range(SEEDS):
        pole = at_the_pole(scene, seed)
        field = inclined(pole, inclination)
        values = seen(field) + np.random.default_rng(seed).normal(0, noise, (SIDE, SIDE))
        start = time.process_time()
        result = method(kind, values, inclination)
        spent, true = time.process_time() - start, true_map(kind, pole, field)
        scores.append((np.nanstd((result - true)[10:-10, 10:-10]) / np.nanstd(true[10:-10, 10:-10]), spent))
    return np.median(scores, axis=0)


def main() -> None:
    warnings.simplefilter("ignore", FutureWarning)
    cases: list[tuple[MapKind, int, int]] = [(kind, 60, 0) for kind in MapKind if kind is not MapKind.POLE]
    cases += [(MapKind.POLE, inclination, 1) for inclination in (60, 35, 15, 4, 0)]
    print(f"Harmonica {harmonica.__version__}, at the best of three paddings. Error and time, ours then theirs.")
    for kind, *conditions in cases:
        line = f"{kind.name.lower():<20} I {conditions[0]:>2}°"
        for scene in ("dipoles", "fractal"):
            mine = scored(ours, kind, scene, *conditions)
            peers = [
                scored(partial(theirs, mode=m), kind, scene, *conditions) for m in ("constant", "edge", "linear_ramp")
            ]
            peer = min(peers, key=lambda score: score[0])
            line += f" | {scene} {mine[0]:6.1%} {peer[0]:9.1%} {1e3 * mine[1]:4.0f} ms {1e3 * peer[1]:4.0f} ms"
        print(line, flush=True)


if __name__ == "__main__":
    main()
