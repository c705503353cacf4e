"""The depth to basement on random terranes, beside source parameter imaging and tilt-depth.

Each rival gets the best of 36 settings for each family, chosen by the truth. `basement` runs at its defaults.
"""

from __future__ import annotations

import argparse
import time
from collections.abc import Callable, Iterator
from itertools import product

import checkout  # noqa: F401
import numpy as np
from scipy import ndimage
from terranes import CELL, FAMILIES, Terrane, terrane
from wavelet_sources.algorithms.basement.estimate import find_basement
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.transform.spectrum import Spectrum

_INNER = np.s_[10:-10:4, 10:-10:4]
_HEIGHTS, _INDICES, _WIDTHS = (0, 1, 2, 4), (0, 0.5, 1), (8, 16, 32)  # cells, structural indices, cells

Picker = Callable[[Terrane, float], tuple[np.ndarray, np.ndarray]]


def _gradients(scene: Terrane, height: float, to_pole: bool) -> tuple[np.ndarray, np.ndarray]:
    """The horizontal and vertical gradients, `height` up. For gravity, those of its vertical derivative."""
    spectrum = Spectrum.of(scene.grid, 64, trend=4)
    kx, ky, k = spectrum.kx, spectrum.ky, np.maximum(spectrum.k, 1e-12)
    shared = np.exp(-k * height)
    if scene.field is Field.GRAVITY:
        shared = shared * k
    elif to_pole:
        dip, heading = np.radians([scene.inclination, scene.declination])
        phase = (np.sin(dip) + 1j * np.cos(dip) * (kx * np.sin(heading) + ky * np.cos(heading)) / k) ** 2
        shared = shared * phase.conj() / (np.abs(phase) ** 2 + 0.01)  # damped, for the magnetic equator
    east, north, down = (spectrum.filtered(shared * part) for part in (1j * kx, 1j * ky, k))
    return np.hypot(east, north), down


def _tilt_slope(horizontal: np.ndarray, vertical: np.ndarray) -> np.ndarray:
    return np.hypot(*np.gradient(np.arctan2(vertical, horizontal), CELL))


def source_parameter_imaging(scene: Terrane, height: float) -> tuple[np.ndarray, np.ndarray]:
    """The local wavenumber, and its crests where the total gradient is above its median."""
    horizontal, vertical = _gradients(scene, height, False)
    wavenumber, total = _tilt_slope(horizontal, vertical), np.hypot(horizontal, vertical)
    crests = sum(
        (wavenumber > np.roll(wavenumber, step, (0, 1))) & (wavenumber > np.roll(wavenumber, np.negative(step), (0, 1)))
        for step in ((0, 1), (1, 0), (1, 1), (1, -1))
    )
    return wavenumber, (crests >= 2) & (total > np.median(total))


def tilt_depth(scene: Terrane, height: float) -> tuple[np.ndarray, np.ndarray]:
    """The slope of the tilt after reduction to the pole, and its zero contour where the gradient is strong."""
    horizontal, vertical = _gradients(scene, height, True)
    crossing = ndimage.maximum_filter(vertical, 2) * ndimage.minimum_filter(vertical, 2) < 0
    return _tilt_slope(horizontal, vertical), crossing & (horizontal > np.median(horizontal))


def _surfaces(scene: Terrane, picker: Picker) -> Iterator[np.ndarray]:
    """One for each setting: (N + 1) / wavenumber at the picks, spread by a Gaussian mean of its logarithm."""
    for height in _HEIGHTS:
        wavenumber, picked = picker(scene, height * CELL)
        logs = -np.log(np.maximum(wavenumber, 1e-6)) * picked
        means = {
            width: np.exp(ndimage.gaussian_filter(logs, width) / (ndimage.gaussian_filter(picked * 1.0, width) + 1e-30))
            for width in _WIDTHS
        }
        for index, width in product(_INDICES, _WIDTHS):
            yield (index + 1) * means[width] - height * CELL


def _misses(depth: np.ndarray, scene: Terrane) -> np.ndarray:
    """In per cent. A cell without a depth counts as wrong without bound."""
    return 100 * np.nan_to_num(np.abs(depth / scene.top - 1)[_INNER], nan=1e9).ravel()


def _figures(misses: np.ndarray) -> str:
    return f"{np.median(misses):.1f} / {np.quantile(misses, 0.9):.0f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, nargs="+", default=range(101, 107), help="none served to set the method")
    seeds = parser.parse_args().seeds
    print("Median / 90th percentile of the error, %")
    print("| Family | `basement` | Within two errors | Median stated error | SPI | Tilt-depth | CPU, s |")
    for family in FAMILIES:
        scenes, misses, errors = [terrane(family, seed) for seed in seeds], [], []
        start = time.process_time()
        for scene in scenes:
            strips = [maps for _, maps in find_basement(Survey.from_grid(scene.grid), scene.field).windows()]
            misses.append(_misses(np.vstack([maps.depth for maps in strips]), scene))
            errors.append(100 * (np.vstack([maps.error for maps in strips]) / scene.top)[_INNER].ravel())
        seconds, miss, error = (time.process_time() - start) / len(scenes), np.hstack(misses), np.hstack(errors)
        rivals = [
            min(
                np.hstack([[_misses(each, scene) for each in _surfaces(scene, picker)] for scene in scenes]),
                key=np.median,
            )
            for picker in (source_parameter_imaging, tilt_depth)
        ]
        cells = family, _figures(miss), f"{100 * np.mean(miss <= 2 * error):.0f}", f"{np.nanmedian(error):.0f}"
        print("", *cells, *map(_figures, rivals), f"{seconds:.1f}", "", sep=" | ", flush=True)


if __name__ == "__main__":
    main()
