"""Times `separate` beside bare PyWavelets and `transform` beside the bare FFTs it needs, as ratios in one run."""

from __future__ import annotations

import argparse
import time
from collections import deque
from collections.abc import Callable

import checkout  # noqa: F401
import numpy as np
from scipy import fft
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.separation.separation import Separation
from wavelet_sources.algorithms.separation.settings import Method, Settings
from wavelet_sources.algorithms.transform.continuous import MapWavelet, Transform
from wavelet_sources.algorithms.transform.tiling import padded_spectrum

CELL, PERIOD = 100.0, 1000


def synthetic(size: int) -> Survey:
    """Shallow masses over deep ones, repeated every `PERIOD` cells, with noise."""
    random = np.random.default_rng(0)
    k = 2 * np.pi * np.hypot(fft.fftfreq(PERIOD)[:, None], fft.rfftfreq(PERIOD))
    pattern = random.normal(0, 0.5, (PERIOD, PERIOD))
    for count, depth in ((170, 4), (25, 80)):
        masses = np.zeros((PERIOD, PERIOD))
        masses.flat[random.integers(masses.size, size=count)] = random.uniform(-200, 200, count)
        pattern += fft.irfft2(fft.rfft2(masses) * np.exp(-depth * k)) * 2 * np.pi * depth**2
    rows, cols = np.ogrid[:size, :size]
    values = pattern[rows % PERIOD, cols % PERIOD] + 0.02 * cols
    return Survey.from_array(values, Georeference((0, CELL, 0, 0, 0, -CELL)))


def compare(name: str, ours: Callable[[], object], floor: Callable[[], object], repeats: int) -> None:
    """Print the best time of each, taken in turns."""
    times = np.zeros((repeats, 2))
    for repeat, side in np.ndindex(times.shape):
        start = time.perf_counter()
        (ours, floor)[side]()
        times[repeat, side] = time.perf_counter() - start
    mine, bare = times.min(axis=0)
    print(f"{name:<48}{mine:8.3f} s{bare:8.3f} s{mine / bare:8.2f}", flush=True)


def separation_ratios(survey: Survey, repeats: int) -> None:
    """The floor is PyWavelets' forward transform and the inverse of its approximation, with the same settings."""
    import pywt

    values, chosen = survey.grid().values, Separation.of(survey).settings
    wavelet, level = chosen.wavelet, chosen.level or 1

    def stationary() -> object:
        even = np.pad(values, [(0, -size % 2**level) for size in values.shape])
        return pywt.iswt2([(low, (0 * low,) * 3) for low, _ in pywt.swt2(even, wavelet, level)], wavelet)

    def decimated() -> object:
        low, *details = pywt.wavedec2(values, wavelet, level=level)
        return pywt.waverec2([low, *(tuple(0 * band for band in bands) for bands in details)], wavelet)

    for name, settings, floor in (
        ("automatic", Settings(), stationary),
        ("stationary", Settings(Method.STATIONARY, wavelet, level), stationary),
        ("Mallat", Settings(Method.MALLAT, wavelet, level), decimated),
    ):

        def ours(settings: Settings = settings) -> object:
            return deque(Separation.of(survey, settings).tiles(), 0)

        compare(f"separate, {name} ({wavelet}, level {level})", ours, floor, repeats)


def transform_ratios(survey: Survey, repeats: int) -> None:
    """The floor is one forward real FFT and an inverse for each part and scale, of the same size and precision."""
    for wavelet, parts in ((MapWavelet.POISSON_1, 3), (MapWavelet.POISSON_HARDY, 2)):
        transform = Transform.of(survey, wavelet=wavelet)
        padded = fft.irfft2(padded_spectrum(survey.grid(), max(transform.scales)).coefficients)

        def floor(padded: np.ndarray = padded, count: int = parts * len(transform.scales)) -> None:
            spectrum = fft.rfft2(padded, workers=-1)
            for _ in range(count):
                fft.irfft2(spectrum, workers=-1)

        def ours(transform: Transform = transform) -> object:
            return deque(transform.tiles(), 0)

        compare(f"transform, {wavelet.name.lower()} ({len(transform.scales)} scales)", ours, floor, repeats)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=1024, help="cells a side")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    survey = synthetic(options.size)
    print(f"{options.size}² cells".ljust(48) + f"{'ours':>10}{'floor':>10}{'ratio':>8}")
    transform_ratios(survey, options.repeats)
    separation_ratios(survey, options.repeats)


if __name__ == "__main__":
    main()
