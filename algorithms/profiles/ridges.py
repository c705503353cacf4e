"""Lines of modulus maxima in a section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.signal import find_peaks, peak_widths

from ..progress import SILENT, Progress
from .section import Section

SIGNIFICANT = 4.0  # times the noise; pure noise passes it at one point in 10⁷
_LEAST_COVER = 0.8
_FLANK = 0.7  # share of a maximum's height above its valleys, counted from the top, that belongs to it


@dataclass(frozen=True, eq=False)
class Ridges:
    """Crests, which are maxima at one scale: ridge by ridge, and from fine to coarse.

    Each has the numbers of its ridge, its scale and its sample, and of the first and last sample on its flanks.
    """

    ridge: np.ndarray
    level: np.ndarray
    sample: np.ndarray
    first: np.ndarray
    last: np.ndarray

    def __getitem__(self, crests: np.ndarray) -> Ridges:
        return Ridges(*(part[crests] for part in vars(self).values()))

    def at_least(self, crests: int) -> Ridges:
        """The ridges that are so long."""
        return self[np.bincount(self.ridge, minlength=1)[self.ridge] >= crests]


def trace_ridges(section: Section, progress: Progress = SILENT) -> Ridges:
    """Where two ridges merge, the nearer goes on."""
    levels, count = [], 0
    tips = numbers = np.zeros(0, int)
    for level in progress.each(range(len(section.scales))):
        samples, first, last = _crests(section, level)
        own = count + np.arange(len(samples))
        if len(tips) and len(samples):
            nearest = _nearest(tips, samples)
            tip = tips[nearest]
            linked = (_nearest(samples, tip) == np.arange(len(samples))) & (first <= tip) & (tip <= last)
            own = np.where(linked, numbers[nearest], own)
        levels.append([own, np.full(len(samples), level), samples, first, last])
        tips, numbers, count = samples, own, count + len(samples)
    crests = np.hstack(levels)
    return Ridges(*crests[:, np.argsort(crests[0], kind="stable")])


def _nearest(rising: np.ndarray, samples: np.ndarray) -> np.ndarray:
    return np.searchsorted((rising[:-1] + rising[1:]) / 2, samples)


def _crests(section: Section, level: int) -> np.ndarray:
    modulus, noise = section.modulus[level], section.noise[level]
    peaks, found = find_peaks(modulus, height=SIGNIFICANT * noise, prominence=np.maximum(2 * noise, 0.05 * modulus))
    shoulders = found["prominences"], found["left_bases"], found["right_bases"]
    _, _, left, right = peak_widths(modulus, peaks, _FLANK, shoulders)
    valleys = np.array([0, *(a + modulus[a:b].argmin() for a, b in zip(peaks, peaks[1:])), len(modulus) - 1])
    first, last = np.maximum(np.floor(left), valleys[:-1]), np.minimum(np.ceil(right), valleys[1:])
    return np.array([peaks, first, last], int)[:, section.cover[level, peaks] >= _LEAST_COVER]
