"""The section of an ideal source that is endless along strike, and its fit to a real one.

Such a field is Re c/ζ^N with ζ = u + i·z, u being the distance across strike. Its lines of equal phase are straight
and its modulus follows a power law, so fitting it is the search for converging lines with noise kept out of the
derivatives. It also lets a strong source be taken away from its weaker neighbours.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from ..transform.wavelets import Wavelet
from .convergence import Convergence
from .ridges import LEAST_COVER
from .section import Section

_MODEL_ERROR = 0.01  # no scale is trusted to more than this share of its signal
_REDUNDANCY = 3.8  # neighbouring coefficients share their noise, so errors are larger than their count suggests
_FEWEST_POINTS = 12
_NUDGE = 1e-6
_REACH = 12  # times (scale + depth): how far along the line a source is taken away


@cache
def _poisson_mixture(wavelet: Wavelet) -> tuple[np.ndarray, np.ndarray]:
    """Heights t and weights w for which the size of the wavelet's spectrum is ω^γ Σ w·e^(−ωt)."""
    heights = np.geomspace(1, 24, 8) if wavelet is Wavelet.FARSHAD_SAILHAC else np.ones(1)
    omega = np.geomspace(0.01, 20, 200)
    parts = omega[:, None] ** wavelet.order * np.exp(-np.outer(omega, heights))
    return heights, np.linalg.lstsq(parts, np.abs(wavelet.real_spectrum(omega)), rcond=None)[0]


def response(wavelet: Wavelet, scale: np.ndarray, zeta: np.ndarray, power: float) -> np.ndarray:
    """a^γ/(ζ + i·a)^power for a Poisson wavelet, and the sum of such terms that stands for any other."""
    heights, weights = _poisson_mixture(wavelet)
    return scale**wavelet.order * sum(w * (zeta + 1j * t * scale) ** -power for t, w in zip(heights, weights))


@dataclass(frozen=True, eq=False)
class LineSource:
    """An ideal source that crosses the line. `normal` is its unit normal on the section's axes."""

    found: Convergence
    normal: np.ndarray
    strength: complex

    def add_to(self, section: Section, sign: int) -> None:
        """Add this source's section to another's arrays, or take it away, in place."""
        found, wavelet = self.found, section.wavelet
        power, ways = found.index + wavelet.order + 1, np.r_[self.normal, 1j]
        scales = section.scales[section.scales <= 8 * (section.scales[found.band[-1].level] + found.depth), None]
        near = section.profile.around(found.distance, _REACH * (section.scales[found.band[-1].level] + found.depth))
        zeta = _across(section, near, found.distance, self.normal) + 1j * found.depth
        value, coarser = (sign * self.strength * response(wavelet, a, zeta, power) for a in (scales, 1.0001 * scales))
        slope = -power * sign * self.strength * response(wavelet, scales, zeta, power + 1)
        part = (..., slice(len(scales)), near)
        section.vector[part] += np.multiply.outer(ways, value).real
        section.growth[part] += np.multiply.outer(ways, 1e4 * (coarser - value)).real
        section.gradient[part] += np.multiply.outer(np.outer(ways, ways), slope).real


def fit_line_sources(section: Section, starts: Sequence[Convergence], indices: tuple[float, float]) -> list[LineSource]:
    """The ideal sources nearest to `starts`, fitted together, with indices in a range; none if there are too few data.

    Each scale is weighted by its noise and by what the fit leaves there, which mutes those that other sources spoil.
    """
    trials = [_Trial(section, start, indices) for start in starts]
    if min(len(trial.cone) for trial in trials) < _FEWEST_POINTS:
        return []
    points = np.unique(np.concatenate([trial.cone for trial in trials]))
    levels, samples = np.divmod(points, len(section.profile.values))
    data, counts = section.vector[:, levels, samples], np.bincount(levels)[levels]
    noise = section.noise[levels, samples] ** 2

    def per_level(values: np.ndarray) -> np.ndarray:
        return np.bincount(levels, np.sum(values**2, axis=0))[levels] / counts

    @lru_cache(maxsize=1)  # the solver asks for the residual and then for its slopes at the same guess
    def best_fit(guess: tuple[float, ...]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each source's model, the complex strengths, and an orthonormal basis of what the strengths can fit."""
        owns = np.reshape(guess, (len(trials), -1))
        shapes = np.array([trial.shape(own, levels, samples) for trial, own in zip(trials, owns)])
        columns = (shapes * weight).reshape(len(trials), -1)
        basis, triangle = np.linalg.qr(np.concatenate([columns.real, -columns.imag]).T)
        real, imaginary = np.linalg.solve(
            triangle + 1e-300 * np.eye(len(triangle)), (data * weight).ravel() @ basis
        ).reshape(2, -1)
        strengths = real + 1j * imaginary
        return (strengths[:, None, None] * shapes).real, strengths, basis

    def residual(guess: np.ndarray) -> np.ndarray:
        return ((best_fit(tuple(guess))[0].sum(axis=0) - data) * weight).ravel()

    def slopes(guess: np.ndarray) -> np.ndarray:
        """Kaufman's (1975) Jacobian for variable projection."""
        models, strengths, basis = best_fit(tuple(guess))
        changes = [
            ((strength * trial.shape(own + step, levels, samples)).real - model) * weight
            for trial, own, model, strength in zip(trials, guess.reshape(len(trials), -1), models, strengths)
            for step in _NUDGE * np.eye(len(own))
        ]
        columns = np.reshape(changes, (len(guess), -1)).T / _NUDGE
        return columns - basis @ (basis.T @ columns)

    guess, lower, upper = np.concatenate([trial.range for trial in trials]).T
    variance = noise + 0.1**2 * per_level(data)
    for _ in range(2):
        weight = np.sqrt(len(data) / variance)
        best_fit.cache_clear()
        fit = least_squares(residual, guess, slopes, (lower, upper), ftol=1e-3, max_nfev=12 + 3 * len(trials))
        guess, (models, strengths, _) = fit.x, best_fit(tuple(fit.x))
        left = per_level(data - models.sum(axis=0))
        variance = np.maximum(noise, left) + _MODEL_ERROR**2 * per_level(data)
    spreads = np.abs(np.diag(np.linalg.pinv(fit.jac.T @ fit.jac, 1e-30))) * max(np.mean(fit.fun**2), 0.1)
    sources = []
    for trial, own, spread, model, strength in zip(
        trials, guess.reshape(len(trials), -1), spreads.reshape(len(trials), -1), models, strengths
    ):
        # Judge the fit where the source stands out most, and leave the noise out of the verdict.
        power = per_level(model) + 1e-100
        misfit = np.sqrt(np.average(np.maximum(left - noise, 0) / power, weights=(power / variance) ** 2 / counts))
        distance, depth, index, normal = trial.unpack(own)
        found = replace(
            trial.start,
            distance=distance,
            offset=np.zeros(len(normal)),
            strike=None if len(normal) == 1 else np.array([-normal[1], normal[0]]),
            depth=depth,
            depth_err=float(depth * np.hypot(_REDUNDANCY * np.sqrt(spread[1]), misfit)),
            index=index,
            misfit=float(misfit),
        )
        sources.append(LineSource(found, normal, strength))
    return sources


class _Trial:
    """One source's unknowns: its shift in depths, the logarithm of its depth, its index and the angle of its normal.

    `range` holds a first guess and the bounds of each, and `cone` the flat indices of the coefficients to fit.
    """

    def __init__(self, section: Section, start: Convergence, indices: tuple[float, float]) -> None:
        self.section, self.start = section, start
        top = section.scales[start.band[-1].level]
        self.depth = float(np.clip(start.depth, max(section.profile.step, top / 6), 3 * top))
        self.cone = _cone(section, start.distance, self.depth, 1.6 * top)
        leeway, index = 2 + top / self.depth, np.clip(start.index, indices[0] + 0.5, indices[1] - 0.5)
        self.range = [(0, -leeway, leeway), (0, -3, 2), (index, *indices)]
        if start.strike is not None:
            angle = np.arctan2(-start.strike[0], start.strike[1])
            heading = section.heading[:, section.profile.index(start.distance)]
            angle += np.pi * (heading @ (np.cos(angle), np.sin(angle)) < 0)
            self.range.append((angle, angle - 1, angle + 1))

    def unpack(self, guess: Any) -> tuple[float, float, float, np.ndarray]:
        """Distance, depth, index and normal."""
        normal = np.array([np.cos(guess[3]), np.sin(guess[3])]) if len(guess) > 3 else np.ones(1)
        distance, depth = self.start.distance + self.depth * guess[0], self.depth * np.exp(guess[1])
        return float(distance), float(depth), float(guess[2]), normal

    def shape(self, guess: Any, levels: np.ndarray, samples: np.ndarray) -> np.ndarray:
        """The section's vector at these points is the real part of this times a complex strength."""
        section, near = self.section, slice(samples.min(), samples.max() + 1)
        distance, depth, index, normal = self.unpack(guess)
        zeta = _across(section, near, distance, normal)[samples - near.start] + 1j * depth
        power = index + section.wavelet.order + 1
        return np.outer(np.append(normal, 1j), response(section.wavelet, section.scales[levels], zeta, power))


def _across(section: Section, near: slice, distance: float, normal: np.ndarray) -> np.ndarray:
    """Distance across strike from the source. A line that turns back is unfolded, so each crossing is a source."""
    rising = np.cumsum(np.abs(np.diff(normal @ section.position[:, near], prepend=0)))
    along = section.profile.distance[near]
    beyond = distance - min(max(distance, along[0]), along[-1])
    return rising - np.interp(distance, along, rising) - beyond


def _cone(section: Section, distance: float, depth: float, top: float) -> np.ndarray:
    """Flat indices, by scale and sample, of points on data about half a scale apart in the cone above a source."""
    count, points = len(section.profile.values), []
    for level in np.flatnonzero((section.scales <= top) & (section.scales >= depth / 8)):
        scale = section.scales[level]
        near, stride = section.profile.around(distance, scale + depth), max(int(scale / section.profile.step / 2), 1)
        row = np.arange(near.start + -near.start % stride, min(near.stop, count), stride)
        points.append(level * count + row[section.cover[level, row] >= LEAST_COVER])
    return np.concatenate(points)
