"""Stage 2: modulus maxima, linked into ridges, and a first position and depth from each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..grid.window import Window
from ..matrices import inverted
from ..progress import Progress
from ..rows import Rows, stacked
from ..threads import in_threads
from ..transform.maxima import local_maxima
from .moduli import SCALE_RATIO, Modulus

# A maximum counts when it is this many times the background. Noise is uniform, and needs a high bar; geology is made of
# other sources, and the fit has the last word.
_OVER_NOISE, _OVER_GEOLOGY = 3.6, 1.4
_LONE_MAXIMUM = 1.5  # times the bar, for a maximum seen at one scale only
_WHITE, _RED = 1.8, 3.5  # background over that of white noise, between which the bar goes from one to the other
_FADING = 0.65  # a maximum that keeps more than this at the next scale is a ripple on something much deeper
_PIPE_SHARE = 0.9  # a seed is at least this share as deep as a pipe that fades alike
_CLEAR_PEAK = 2.5  # the contrast from which its peak along a ridge is a seed too
_STENCIL = np.mgrid[-2:3, -2:3].reshape(2, 1, -1)


@dataclass(frozen=True, eq=False)
class Seeds(Rows):
    """What each ridge says at the scale where its source stands out most.

    `level` counts that scale, and `contrast` is the ratio of the `modulus` there to the
    background. `roundness` runs from 0 for a source that is endless along strike to 1. `clarity` is the greatest
    contrast in its place at any scale up to its own, for a wide anomaly is its own background at coarse ones.
    """

    level: np.ndarray
    scale: np.ndarray
    x: np.ndarray
    y: np.ndarray
    depth: np.ndarray
    roundness: np.ndarray
    modulus: np.ndarray
    contrast: np.ndarray
    in_geology: np.ndarray
    clarity: np.ndarray

    def share_of(self, moduli: list[Modulus]) -> np.ndarray:
        """Each seed's modulus over that of another field."""
        share = self.modulus.copy()
        for i, other in enumerate(moduli):
            own = self.level == i
            share[own] /= other.at(self.x[own], self.y[own])
        return share


@dataclass(eq=False)
class _Maxima(Rows):
    """The maxima of one scale. `excess` is the contrast over the bar; `parent` continues the ridge, or is −1."""

    points: np.ndarray
    modulus: np.ndarray
    contrast: np.ndarray
    excess: np.ndarray
    in_geology: np.ndarray
    parent: np.ndarray


def find_seeds(moduli: list[Modulus], progress: Progress) -> Seeds:
    """A seed for each peak of strength or of contrast along each ridge."""
    levels = in_threads(lambda i: _maxima(moduli[i], moduli[0], moduli[: i + 4][-1]), range(len(moduli)), progress)
    for finer, coarser, modulus in zip(levels, levels[1:], moduli[1:]):
        _link(finer, coarser, 0.8 * modulus.scale + 2 * moduli[0].scale)
    # With the square of the scale, a sphere's ridge peaks at about two thirds of its depth.
    strengths = [level.modulus * modulus.scale**2 for level, modulus in zip(levels, moduli)]
    fadings = [coarser.at(*level.points.T) / level.modulus for level, coarser in zip(levels, moduli[1:])]
    fadings.append(0 * levels[-1].modulus)
    contrasts = [level.contrast * (fading < _FADING) for level, fading in zip(levels, fadings)]
    seeds = []
    for i, level in enumerate(levels):
        below, above = _along_ridge(levels, strengths, i)
        peak = (strengths[i] >= below) & (strengths[i] > above) & ((below + above > 0) | (level.excess > _LONE_MAXIMUM))
        below, above = _along_ridge(levels, contrasts, i)
        peak |= (level.contrast >= np.maximum(below, _CLEAR_PEAK)) & (level.contrast > above) & (above > 0)
        peak &= fadings[i] < _FADING
        seeds.append(_seeds(level[peak], fadings[i][peak], moduli, i))
    return stacked(seeds)


def _seeds(peaks: _Maxima, fading: np.ndarray, moduli: list[Modulus], i: int) -> Seeds:
    """From maxima at scale `i`. `fading` is the share of each that is left at the next scale."""
    scale, pair, count = moduli[i].scale, min(max(i - 1, 0), len(moduli) - 2), len(fading)
    x, y, depth, roundness = _homogeneity(peaks.points, moduli[pair], moduli[pair + 1])
    # Noise makes a deep source look shallow at a fine scale, but not fade faster than a pipe's (a + z)⁻⁴.
    kept = fading**0.25
    depth = np.maximum(depth, _PIPE_SHARE * scale * (SCALE_RATIO * kept - 1) / (1 - kept))
    clarity = np.max(
        [finer.at(*peaks.points.T) / finer.background(*peaks.points.T) for finer in moduli[: i + 1]], axis=0
    )
    place = np.full(count, i), np.full(count, scale), x, y, depth
    return Seeds(*place, roundness, peaks.modulus, peaks.contrast, peaks.in_geology, clarity)


def _along_ridge(levels: list[_Maxima], values: list[np.ndarray], i: int) -> tuple[np.ndarray, np.ndarray]:
    """For the maxima of level `i`, the values one scale finer and one coarser; 0 where the ridge ends."""
    below = np.zeros(len(values[i]) + 1)
    if i:
        below[levels[i - 1].parent] = values[i - 1]
    return below[:-1], np.append(values[i + 1] if i + 1 < len(values) else [], 0)[levels[i].parent]


def _maxima(modulus: Modulus, finest: Modulus, coarse: Modulus) -> _Maxima:
    cell = finest.scale
    # The padding distorts the outermost samples.
    rim = 2 if modulus.scale < 2 * cell else 1
    values = np.pad(modulus.values[rim:-rim, rim:-rim], rim, constant_values=1e-30)
    whole = Window.whole(values.shape)
    col, row, height = local_maxima(values, whole, whole, _OVER_GEOLOGY * modulus.least_background).T
    on_data = modulus.octave.valid[row.round().astype(int), col.round().astype(int)]
    (x, y), height = modulus.octave.places(row[on_data], col[on_data]), height[on_data]
    if not len(x):
        return _Maxima(np.zeros((0, 2)), height, height, height, height > 0, np.zeros(0, int))
    # White noise falls with the scale to one more than the order. Geology falls more slowly, before and beyond.
    background = modulus.background(x, y)
    redness = background / finest.background(x, y) * (modulus.scale / cell) ** (modulus.order + 1)
    if coarse.scale > 2 * modulus.scale:
        beyond = coarse.background(x, y) / background * (coarse.scale / modulus.scale) ** (modulus.order + 1)
        redness = np.minimum(redness, 0.7 * beyond)
    contrast = height / background
    excess = contrast / np.interp(redness, [_WHITE, _RED], [_OVER_NOISE, _OVER_GEOLOGY])
    keep = excess > 1
    in_geology = redness[keep] > 0.85 * _RED
    return _Maxima(np.c_[x, y][keep], height[keep], contrast[keep], excess[keep], in_geology, np.full(keep.sum(), -1))


def _link(finer: _Maxima, coarser: _Maxima, reach: float) -> None:
    """Continue each coarse maximum from the strongest of the fine ones nearest to it."""
    if not len(finer.points) or not len(coarser.points):
        return
    distance, nearest = cKDTree(coarser.points).query(finer.points)
    order = np.argsort(-finer.modulus)
    order = order[distance[order] < reach]
    children = order[np.unique(nearest[order], return_index=True)[1]]
    finer.parent[children] = nearest[children]


def _homogeneity(points: np.ndarray, fine: Modulus, coarse: Modulus) -> tuple[np.ndarray, ...]:
    """x, y, depth and roundness of the sources under maxima.

    Whatever the magnetisation, L = log modulus obeys (x − x₀) L_x + (y − y₀) L_y + (a + z) L_a = −(N + 2),
    which is solved by least squares around each maximum, between two scales.
    """
    scale = (fine.scale + coarse.scale) / 2
    spacing = max(0.6 * scale, coarse.octave.dx, coarse.octave.dy)
    east, north = _STENCIL * spacing

    def logs(right: float, up: float) -> np.ndarray:
        return np.log([m.at(points[:, :1] + east + right, points[:, 1:] + north + up) for m in (fine, coarse)])

    here, h = logs(0, 0), spacing / 2
    by_x, by_y = ((logs(a, b) - logs(-a, -b)).mean(axis=0) / spacing for a, b in ((h, 0), (0, h)))
    by_scale = (here[1] - here[0]) / (coarse.scale - fine.scale)
    weight = np.exp(here[0] - here[0].max(axis=1, keepdims=True, initial=-np.inf))
    design = np.stack([by_x * scale, by_y * scale, -by_scale * scale, -np.ones_like(by_x)], axis=2) * weight[..., None]
    normal = design.swapaxes(1, 2) @ design
    xx, yy, xy = normal[:, 0, 0].copy(), normal[:, 1, 1].copy(), normal[:, 0, 1].copy()
    spread = np.hypot(xx - yy, 2 * xy)
    roundness = (xx + yy - spread) / (xx + yy + spread + 1e-12)
    # Weak priors: the position along strike is otherwise free, and so is the index in noise.
    prior = np.diag([0.05, 0.05, 0, 0.003]) * (xx + yy + 1e-6)[:, None, None] + 1e-9 * np.eye(4)
    right = design.swapaxes(1, 2) @ ((east * by_x + north * by_y) * weight)[..., None] + prior[:, :, 3:] * 4
    x, y, height, _ = (inverted(normal + prior) @ right)[..., 0].T
    x, y = points[:, 0] + np.clip(x, -0.4, 0.4) * scale, points[:, 1] + np.clip(y, -0.4, 0.4) * scale
    depth = np.clip(height - 1, 0.6, 4) * scale
    return x, y, depth, roundness
