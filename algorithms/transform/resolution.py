"""What a grid cannot know: the flight lines behind it, and the least depth that it resolves.

A grid is rough on its flight lines, where it must pass through readings, and smooth between them. The size of its
fourth differences therefore swells with the period of the lines, which shows as one sharp peak in the spectrum of that
size. A field that is merely smooth in one direction, as over elongated rocks, has no such peak.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage

from ..grid.grid import Grid
from ..grid.survey import Survey
from ..grid.window import Window

_PATCH, _SMALLEST_PATCH, _MOST_PATCHES = 128, 32, 8
_FEWEST_LINES = 7  # in a patch
# A peak is this share of the mean size, and this many times the power of its surroundings.
_SWELL, _CONTRAST = 0.04, 28.0
# Rounding alone gives a fourth difference of about 2 steps, and on a slope it makes parallel terraces.
_TERRACES = 3
DEPTH_PER_SPACING = 0.6
_CYCLES = np.array(np.meshgrid(fft.fftfreq(_PATCH), fft.fftfreq(_PATCH), indexing="ij"))
_SIZES = np.hypot(*_CYCLES)


@dataclass(frozen=True)
class FlightLines:
    """`spacing` is in metres. `heading` is in degrees clockwise from the grid's y axis, under 180; None if unknown."""

    spacing: float
    heading: float | None = None


def least_depth(cell: float, lines: FlightLines | None = None) -> float:
    """Rocks at any lesser depth look about this deep, so a depth at or under it is only an upper bound. In metres."""
    return max(cell, DEPTH_PER_SPACING * lines.spacing if lines else 0.0)


def flight_lines(grid: Grid) -> FlightLines | None:
    """The lines from which a grid was made, if they are 2.2 to 18 cells apart and still show. Reads a few patches."""
    return _find(lambda window: grid.values[window.slices], grid.values.shape, (grid.dx, grid.dy))


def survey_lines(survey: Survey) -> FlightLines | None:
    """As `flight_lines`, for a survey of any size. A spacing that the raster states is believed."""
    found = _find(survey.read, survey.shape, survey.cell_size)
    if survey.line_spacing:
        return FlightLines(survey.line_spacing, found.heading if found else None)
    return found


def _find(
    read: Callable[[Window], np.ndarray], shape: tuple[int, ...], cell_size: tuple[float, float]
) -> FlightLines | None:
    if min(shape) < _SMALLEST_PATCH:
        return None
    powers = [power for patch in _patches(read, shape) if (power := _swell_power(patch)) is not None]
    if not powers:
        return None
    peaks = [_peak(power, min(*shape, _PATCH)) for power in np.mean(powers, axis=0)]
    strength, cycles = max(peaks, key=lambda peak: peak[0])
    if not strength:
        return None
    # A raster that was resampled swells alike along both axes. Tie lines are much farther apart than the others.
    for other, across in peaks[:2]:
        sizes = np.hypot(*cycles), np.hypot(*across)
        if other > strength / 4 and abs(cycles @ across) < 0.3 * sizes[0] * sizes[1] and max(sizes) < 1.5 * min(sizes):
            return None
    north, east = cycles / cell_size[::-1]
    return FlightLines(float(1 / np.hypot(east, north)), float(np.degrees(np.arctan2(-north, east)).round(1) % 180))


def _patches(read: Callable[[Window], np.ndarray], shape: tuple[int, ...]) -> Iterator[np.ndarray]:
    """A few squares that are mostly data, spread over the grid."""
    side = min(*shape, _PATCH)
    wanted = min(_MOST_PATCHES, -(-shape[0] // side) * -(-shape[1] // side))
    for turn in range(5 * wanted):
        row, col = (round((size - side) * ((0.5 + turn * step) % 1)) for size, step in zip(shape, (0.7549, 0.5698)))
        patch = read(Window(row, row + side, col, col + side))
        if np.isfinite(patch).mean() > 0.3:
            yield patch
            if not (wanted := wanted - 1):
                return


def _swell_power(patch: np.ndarray) -> np.ndarray | None:
    """Power spectra of the relative size of the fourth differences: along y, x, both, and each diagonal."""
    bends = np.diff(patch, 2, axis=0), np.diff(patch, 2, axis=1)
    fourth = np.diff(bends[0], 2, axis=0)[:, 2:-2], np.diff(bends[1], 2, axis=1)[2:-2]
    both = fourth[0] + fourth[1] + 2 * np.diff(bends[0], 2, axis=1)[1:-1, 1:-1]
    diagonals = [patch, patch]
    for _ in range(4):
        diagonals = [diagonals[0][1:, 1:] - diagonals[0][:-1, :-1], diagonals[1][1:, :-1] - diagonals[1][:-1, 1:]]
    differences = np.array([*fourth, both, *diagonals])
    valid = np.isfinite(differences).all(axis=0)
    step = float(np.spacing(np.float32(np.nanmax(np.abs(patch)))))
    step = max(step, np.abs(bends[1][np.abs(bends[1]) > 4 * step]).min(initial=np.inf))
    if not valid.any() or not np.isfinite(step):
        return None
    sizes = np.sqrt(np.abs(np.where(valid, differences, 0)) / step).astype(np.float32)
    cover = np.maximum(ndimage.uniform_filter(valid.astype(np.float32), 19), 1e-3)
    usual = ndimage.uniform_filter(sizes, (1, 19, 19)) / cover
    taper = np.hanning(len(valid)).astype(np.float32)
    weight = np.outer(taper, taper) * (valid & (usual.min(axis=0) > 0) & (usual[2] ** 2 > 3 * _TERRACES))
    if weight.sum() < 0.05 * weight.size:
        return None
    swell = (sizes / np.maximum(usual, 1e-6) - 1) * (weight / weight.sum())
    return np.abs(fft.rfft2(swell, (_PATCH, _PATCH))) ** 2


def _peak(half: np.ndarray, side: int) -> tuple[float, np.ndarray]:
    """The power of the lines' peak, or 0, and its cycles per row and per column."""
    floor = max(_SWELL**2, _CONTRAST * np.median(half[::3, ::3]))
    if half.max() <= floor:
        return 0.0, np.zeros(2)
    power = np.hstack([half, np.roll(half[::-1, -2:0:-1], 1, axis=0)])
    cycles, size, width = _CYCLES, _SIZES, _PATCH / side
    # Ripples around an anomaly make peaks too, but lesser ones than the anomaly's own.
    summit = (power > max(floor, 0.6 * half.max())) & (size >= _FEWEST_LINES / side)
    summit &= (size < 0.46) & (cycles[1] >= 0)
    found = []
    for row, col in np.argwhere(summit):
        near = np.arange(-1, 2)
        around = power.take(row + near, 0, mode="wrap").take(col + near, 1, mode="wrap")
        if power[row, col] < around.max():
            continue
        # A straight body spreads its power along a ray from the origin, so the surroundings on that ray count apart.
        ray, here = cycles[:, row, col] / size[row, col], np.array([[row], [col]])
        along, beside = (
            power[tuple(np.round(here + np.outer(way, (-5, -4, -3, 3, 4, 5)) * width).astype(int) % _PATCH)]
            for way in (ray, ray[::-1] * (1, -1))
        )
        usual = np.median(along)
        if power[row, col] > _CONTRAST * max(np.sqrt(usual * beside.mean()), usual / 2):
            shift = np.array([around.sum(axis=1), around.sum(axis=0)]) @ near / around.sum()
            found.append((float(power[row, col]), cycles[:, row, col] + shift / _PATCH))
    # Harmonics can be as strong as the peak itself.
    return min(found, key=lambda peak: np.hypot(*peak[1]), default=(0.0, np.zeros(2)))
