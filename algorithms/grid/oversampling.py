"""Recognises a raster that was resampled much finer than its survey.

Interpolation is smooth between the old cells and breaks at them, in the value (nearest), the slope (bilinear) or a
higher derivative (cubic). The size of a finite difference then rises and falls with the period of the old cells,
along both axes. Smoothness alone proves nothing, as any deep source gives a smooth field.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import fft, ndimage

from .window import Window

_PATCH = 320
_PLACES = ((0.5, 0.5), (0.15, 0.15), (0.85, 0.85), (0.15, 0.85), (0.85, 0.15))
_FEWEST_PERIODS = 8
_SMALLEST_SIDE = 32
# A lattice shows as a spectral line that holds this share of the mean size, and is this far above its surroundings.
_DEPTH = 0.06
_CONTRAST = 5.0
# Harmonics can be as strong as the line itself, so the longest period wins among lines within this of the strongest.
_AS_STRONG = 0.75
# Doubling the lag makes the fourth difference of a smooth field 16 times as large, and that of noise no larger.
_SMOOTH_GROWTH, _NOISE_GROWTH = 10, 1.6
# Rounding alone gives a fourth difference of about 2.4 steps.
_TERRACES = 4


def oversampling(read: Callable[[Window], np.ndarray], shape: tuple[int, int]) -> int:
    """Cells of a raster to one cell of the survey behind it, judged from a few patches; 1 if any has finer detail."""
    rows, cols = shape
    height, width = min(rows, _PATCH), min(cols, _PATCH)
    if min(height, width) < _SMALLEST_SIDE:
        return 1
    places = _PLACES if rows * cols > 1.5 * height * width else _PLACES[:1]
    patches = []
    for row, col in ((round((rows - height) * down), round((cols - width) * along)) for down, along in places):
        patch = read(Window(row, row + height, col, col + width))
        if np.isfinite(patch).mean() > 0.2 and np.nanstd(patch) > 0:
            if _is_noisy(patch) and _is_noisy(patch.T):
                return 1
            patches.append(patch)
    periods = [_period(patch) for patch in patches]
    period = max(periods, default=1)
    # A flat or smooth patch may show no lattice. It counts against one only if it has something to lose.
    if period < 2 or any(found < 0.9 * period and _has_detail(p, period) for p, found in zip(patches, periods)):
        return 1
    # Rounding down loses nothing, but 3.9 is a measured 4.
    return int(period * 1.04)


def _is_noisy(patch: np.ndarray) -> bool:
    """Whether each cell along the rows has noise of its own, beyond rounding. This settles most rasters quickly."""
    rows = patch[::8]
    steps, bends, fine, coarse = (_sizes(rows, order, lag) for order, lag in ((1, 1), (2, 1), (4, 1), (4, 2)))
    if (
        not (coarse.size and steps.size and bends.size and fine.size)
        or np.mean(steps == 0) > 0.3
        or np.quantile(bends, 0.2) < 0.1 * np.median(bends)
    ):
        return False
    return bool(np.median(coarse) < _NOISE_GROWTH * np.median(fine) and np.median(fine) > _TERRACES * _quantum(rows))


def _has_detail(patch: np.ndarray, period: float) -> bool:
    one, two = (_sizes(patch[::3], 4, round(period) * step) for step in (1, 2))
    if not two.size or _rms(one) < _TERRACES * _quantum(patch[::3]):
        return False
    return _rms(two) < _SMOOTH_GROWTH / 2 * _rms(one) and not _is_interpolated(patch, period)


def _quantum(rows: np.ndarray) -> float:
    """The step to which values were rounded, taken to be at least that of single precision."""
    bends = _sizes(rows, 2, 1)
    single = float(np.spacing(np.float32(np.fmax.reduce(np.abs(rows), None, initial=0))))
    steps = _sizes(rows, 1, 1)
    whole = steps[steps > 0].min(initial=np.inf)
    return float(max(min(whole, bends[bends > 4 * single].min(initial=np.inf)), single))


def _period(patch: np.ndarray) -> float:
    """The shorter side of the lattice on which the patch was interpolated, in cells, or 1."""
    longest = 1.0
    for order in (1, 2, 3, 4):
        along_rows = _line(patch, order)
        along_cols = _line(patch.T, order) if along_rows else None
        if along_rows is None or along_cols is None:
            continue
        waves = np.array([along_rows, along_cols[::-1]])
        periods = 1 / np.hypot(*waves.T)
        # Flight lines and their ties are far from equally spaced, and the terraces of a rounded slope are parallel.
        if periods.max() > 2.5 * periods.min() or abs(waves[0] @ waves[1]) * periods.prod() > 0.25:
            continue
        if periods.min() > longest and _is_interpolated(patch, periods[0]) and _is_interpolated(patch.T, periods[1]):
            longest = max(periods.min(), 2)
    return longest


def _line(patch: np.ndarray, order: int) -> tuple[float, float] | None:
    """Cycles per row and per column with which the differences along the rows swell, if they do."""
    size = np.abs(np.diff(patch, order, axis=1))
    valid = np.isfinite(size)
    size = np.sqrt(np.where(valid, size, 0) / (np.nanstd(patch))).astype(np.float32)
    reach = max(min(size.shape) // _FEWEST_PERIODS, 5)
    cover = ndimage.uniform_filter(valid.astype(np.float32), reach)
    usual = ndimage.uniform_filter(size, reach) / np.maximum(cover, 1e-3)
    weight = np.outer(*(np.hanning(n) for n in size.shape)).astype(np.float32) * (valid & (usual > 1e-6))
    if weight.sum() < _SMALLEST_SIDE**2 / 8:
        return None
    swell = (size / np.maximum(usual, 1e-6) - 1) * weight / weight.sum()
    shape = [2 * fft.next_fast_len((n + 1) // 2) for n in size.shape]
    power = np.abs(fft.fft2(swell, shape)) ** 2
    down, along = np.meshgrid(fft.fftfreq(shape[0]), np.abs(fft.fftfreq(shape[1])), indexing="ij", sparse=True)
    # Summed over its width, a line has the same strength wherever it falls between frequencies.
    strength = ndimage.uniform_filter(power, 3, mode="wrap") * 9 / 2.25
    allowed = (along >= _FEWEST_PERIODS / shape[1]) & (np.abs(down) <= 1.05 * along)
    allowed[:, shape[1] // 2 + 1 :] = False
    strongest = strength[allowed].max()
    if strongest < _DEPTH**2:
        return None
    rows, cols = np.nonzero(allowed & (strength >= _AS_STRONG**2 * strongest))
    first = np.hypot(down[rows, 0], along[0, cols]).argmin()
    near = np.arange(-2, 3)
    around = power.take(rows[first] + near, 0, mode="wrap").take(cols[first] + near, 1, mode="wrap")
    step_down, step_along = np.unravel_index(around.argmax(), around.shape)
    row, col = rows[first] + near[step_down], cols[first] + near[step_along]
    # A straight body spreads its power along a ray from the origin, where a line has none beside it.
    ray = np.array([row if row < shape[0] / 2 else row - shape[0], col])
    beside = np.round(ray[:, None] * (1 + np.array([-5, -4, -3, 3, 4, 5]) / np.hypot(*ray))).astype(int)
    if around.max() < _CONTRAST**2 * power[beside[0] % shape[0], beside[1] % shape[1]].mean():
        return None
    peak = power.take(row + near[1:-1], 0, mode="wrap").take(col + near[1:-1], 1, mode="wrap")
    shift = np.array([peak.sum(axis=1), peak.sum(axis=0)]) @ near[1:-1] / peak.sum()
    cycles = (ray + shift) / shape
    return float(cycles[0]), float(cycles[1])


def _is_interpolated(patch: np.ndarray, period: float) -> bool:
    """Whether the rows hold nothing between points `period` apart.

    A lattice is not enough: resampling to nearly the same cell size leaves a moiré, and a field may repeat.
    """
    lag = round(period)
    rows = patch[::3]
    fine, one, two = (_sizes(rows, 4, step) for step in (1, lag, 2 * lag))
    if not two.size or _rms(one) < _TERRACES * _quantum(rows):
        return False
    # The field is smooth even at the period, so nothing would be lost.
    if _rms(two) > _SMOOTH_GROWTH * _rms(one):
        return True
    # A polynomial piece has no difference of the next order, where any other field has its share of the coarse one.
    for order in (1, 2, 4):
        share = 0.9 * (1 - order / period)
        within, across = (_sizes(rows, order, step) for step in (1, lag))
        if share > 0.1 and np.quantile(within, share) < 0.3 * np.quantile(across, share) / lag**order:
            return True
    # Pieces too short for that, or another kernel: the field is noise down to the period, and smooth below it.
    noise = 0.5 * np.median(one) < np.median(two) < _NOISE_GROWTH * np.median(one)
    return bool(noise and _rms(fine) < 1.3 * _rms(one) / period**2.5)


def _sizes(rows: np.ndarray, order: int, lag: int) -> np.ndarray:
    """The sizes of the differences along the rows, where there are data."""
    for _ in range(order):
        rows = rows[:, lag:] - rows[:, :-lag]
    return np.abs(rows[np.isfinite(rows)])


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))
