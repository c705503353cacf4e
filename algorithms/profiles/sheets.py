"""Broad anomalies that no ideal source explains, each read as one horizontal sheet.

Over a wide body with sloping flanks the lines of equal phase do not converge, and an ideal source fitted there lies
far too deep. A sheet of free width keeps the body as one source, near its centre of mass.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.optimize import least_squares

from ..bodies.endless import line_terms
from ..field import Field
from ..progress import SILENT, Progress
from ..results.source import Source
from ..transform.wavelets import Wavelet
from .profile import FEWEST_SAMPLES, Profile
from .result import Pick
from .scalogram import Peak, Scalogram

_WEAKEST = 0.2  # of the profile's strongest peak
_STRONG = 0.05  # of an anomaly's range: weaker sources cannot account for it
_WORST_MISFIT = 0.2
_REACH = 3  # peak scales
_MOST_SAMPLES = 300
_LEAST_ERROR = 0.2  # of the depth: the body's true shape is unknown


def sheets(profile: Profile, field: Field, picks: Sequence[Pick], progress: Progress = SILENT) -> list[Pick]:
    """A sheet for each strong peak of the field's scalogram that `picks` leave unexplained, where one fits."""
    peaks = Scalogram(profile, Wavelet.POISSON, 0.5, progress.part(0, 0.5)).peaks
    found: list[Pick] = []
    for peak in progress.part(0.5, 1).each([peak for peak in peaks if peak.modulus > _WEAKEST * peaks[0].modulus]):
        near = profile.around(peak.distance, _REACH * peak.scale)
        known = np.isfinite(profile.values[near])
        distance, values = profile.distance[near][known], profile.values[near][known]
        heights = np.zeros(len(values)) if profile.heights is None else profile.heights[near][known]
        if peak.scale < 3 * profile.step or len(values) < FEWEST_SAMPLES:
            continue
        thinned = slice(None, None, len(values) // _MOST_SAMPLES + 1)
        distance, heights, values = distance[thinned], heights[thinned], values[thinned]
        strong = [
            pick
            for pick in picks
            if distance[0] < pick.distance < distance[-1] and pick.source.amplitude > _STRONG * np.ptp(values)
        ]
        for sheet in _fitted(distance, heights, values, field, peak):
            taken = any(_overlap(sheet, pick) for pick in (*strong, *found))
            rivals = _but_edges(sheet, strong)
            if not taken and _unexplained(distance, heights, values, rivals) > 1.5 * (sheet.source.misfit or 0):
                found.append(sheet)
    return found


def _but_edges(sheet: Pick, picks: Sequence[Pick]) -> Sequence[Pick]:
    """Without those on the sheet's two edges, which are ideal sources themselves, if it fits closely."""
    source = sheet.source
    edges = [
        [pick for pick in picks if abs(pick.distance - sheet.distance - side * (source.width or 0)) < source.depth]
        for side in (-0.5, 0.5)
    ]
    both = all(edges) and (source.misfit or 0) < _WORST_MISFIT / 2
    return [pick for pick in picks if not (both and pick in edges[0] + edges[1])]


def _overlap(sheet: Pick, other: Pick) -> bool:
    """Whether a source of like strength already stands at the sheet's centre."""
    reach = max(sheet.source.depth, (sheet.source.width or 0) / 4)
    return abs(other.distance - sheet.distance) < reach and other.source.amplitude > sheet.source.amplitude / 3


def _unexplained(distance: np.ndarray, heights: np.ndarray, values: np.ndarray, picks: Sequence[Pick]) -> float:
    """The share of the detrended values that ideal sources in the places of `picks` cannot fit."""
    place, depth, index = np.reshape([(pick.distance, pick.source.depth, pick.source.si) for pick in picks], (-1, 3)).T
    rise = heights - np.interp(place, distance, heights)[:, None]
    fields = line_terms((distance - place[:, None]) / depth[:, None], 1 + rise / depth[:, None], index)[0]
    columns = np.column_stack([np.vander((distance - distance[0]) / np.ptp(distance), 2), *fields.real, *fields.imag])
    with_picks, without = (
        np.linalg.norm(values - part @ np.linalg.lstsq(part, values, rcond=None)[0])
        for part in (columns, columns[:, :2])
    )
    return float(with_picks / without)


def _fitted(distance: np.ndarray, heights: np.ndarray, values: np.ndarray, field: Field, peak: Peak) -> list[Pick]:
    along = (distance - peak.distance) / peak.scale
    trend = np.linalg.qr(np.vander(along, 2))[0]
    data = (values - trend @ (trend.T @ values)) / np.ptp(values)

    def columns(guess: np.ndarray) -> np.ndarray:
        centre, half_width, depth = guess
        above = depth + (heights - np.interp(centre, along, heights)) / peak.scale
        left, right = (along - centre + side * half_width + 1j * above for side in (1, -1))
        if field is Field.GRAVITY:
            return np.angle(right / left)[:, None]
        return np.column_stack([(1 / right - 1 / left).real, (1 / right - 1 / left).imag])

    def solve(guess: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        shapes = columns(guess)
        detrended = shapes - trend @ (trend.T @ shapes)
        weights = np.linalg.lstsq(detrended, data, rcond=None)[0]
        return data - detrended @ weights, shapes @ weights

    fit = least_squares(lambda guess: solve(guess)[0], [0, 0.7, 0.4], bounds=([-1, 0.01, 0.05], [1, _REACH, 2]))
    misfit = float(np.linalg.norm(fit.fun) / np.linalg.norm(data))
    centre, half_width, depth = (float(length) for length in fit.x * peak.scale)
    if not misfit < _WORST_MISFIT or half_width < depth / 2 or fit.active_mask.any():
        return []
    # From a cylinder's index, for a narrow sheet, down to that of a sheet's edge.
    index = field.sphere_index - 1 - half_width**2 / (half_width**2 + depth**2)
    amplitude = float(np.abs(solve(fit.x)[1]).max() * np.ptp(values))
    place, error = peak.distance + centre, depth * float(np.hypot(_LEAST_ERROR, misfit))
    source = Source(
        place, 0, depth, error, index, "sheet", amplitude, peak.scale, 0, width=2 * half_width, misfit=misfit
    )
    return [Pick(source, place, None)]
