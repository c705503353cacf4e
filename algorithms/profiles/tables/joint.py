"""A source that one line has found, fitted again to the lines beside it too.

One line cannot tell a source from the geology around it, nor a deep source from one off to the side. Several can.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...field import Field
from ...results.source import Source
from ..fit.candidates import CANDIDATE, index_limits
from ..fit.estimates import estimates
from ..fit.solver import fitted
from ..result import Pick
from ..search import convincing
from .swath import PARALLEL, Swath

_GOOD_ENOUGH = 0.05  # of the depth: a linear source known so well keeps the depth under its own line
_PASSES = 2
_SLANTS = [-30.0, 0.0, 30.0]  # degrees off square: a fit finds a strike from about 15° away
_SLANTED = 0.6  # a survey is flown across the strike, so a tie line runs along it and sees most sources too deep
_VAGUEST = 0.3  # of the depth: with a greater error, the lines show no simple body
_OVERSURE = 2  # one line's error is often so many times too small
_SAME_PLACE = 0.8  # along the line, in the depths at which it saw the source
_SAME_DISTANCE = 2.5  # times nearer to the line, or farther


def jointly(pick: Pick, heading: np.ndarray, swath: Swath, field: Field) -> Pick:
    """As the lines of a swath see the source of a line with this heading, if that is surer."""
    source, bearing = pick.source, float(np.degrees(np.arctan2(*swath.heading)))
    turn = complex(*swath.heading) / complex(*heading)  # from the swath's axes to the line's
    crossing = abs(turn.real) < PARALLEL
    source = replace(source, strike=None) if crossing else source  # the lines that gave it are farther off than these
    starts = _starts(source, bearing, field)
    starts["depth"] *= _SLANTED if crossing else 1
    found = _best_fit(starts, swath, field)
    if found is None:
        return pick
    (fit,), (index,), (depth,), (error,) = found, *(each.tolist() for each in estimates(found, field, True))
    linear, place, normal = bool(fit["linear"]), complex(fit["x"], fit["y"]) * turn, np.exp(1j * fit["normal"]) * turn
    if linear:
        place = complex((place / normal).real / normal.real)
    # How deep it seems from the line, which took that for its depth.
    seems = depth / abs(normal.real) if linear and source.strike is None else float(np.hypot(depth, place.imag))
    near = abs(place.real) < _SAME_PLACE * source.depth and abs(np.log(seems / source.depth)) < np.log(_SAME_DISTANCE)
    if not (near and _surer(error / depth, linear, source, seems - depth)):
        return pick
    sensor = swath.sensor_above((place / turn).real, (place / turn).imag)
    depth += float(np.nan_to_num(sensor - fit["datum"]))
    if depth <= 0:
        return pick
    source = replace(
        source,
        depth=depth,
        depth_err=error,
        si=index,
        shape=field.shape(index, linear=linear),
        strike=float(bearing + 90 - np.degrees(fit["normal"])) % 180 if linear else None,
        misfit=float(fit["misfit"]),
    )
    above = None if np.isnan(sensor) else sensor
    return replace(pick, source=source, distance=pick.distance + place.real, offset=0 - place.imag, sensor=above)


def _surer(error: float, linear: bool, alone: Source, excess: float) -> bool:
    """Whether a depth with this share of error beats one line's, which missed an `excess` by its slant or offset."""
    own = float(np.hypot(alone.depth_err or 0, excess)) / alone.depth
    if alone.strike is not None and not linear:
        return error < _VAGUEST
    return error < min(_OVERSURE * own, _VAGUEST) and (alone.strike is None or own > _GOOD_ENOUGH)


def _starts(source: Source, bearing: float, field: Field) -> np.ndarray:
    """Under the line, a compact candidate and a linear one for its strike, or for each of several."""
    slants = _SLANTS if source.strike is None else [(bearing + 180 - source.strike) % 180 - 90]
    sphere, starts = field.sphere_index, np.zeros(1 + len(slants), CANDIDATE)
    starts["depth"], starts["squeeze"] = source.depth, 1
    starts["linear"][1:], starts["normal"][1:] = True, np.radians(slants)
    starts["index"] = np.clip(source.si, sphere - 2.8, sphere - 1)
    starts["index"][0] = np.clip(source.si + 0.5, sphere - 1, sphere)
    return starts


def _best_fit(candidates: np.ndarray, swath: Swath, field: Field) -> np.ndarray | None:
    """The candidate that gains most, as an array of one, fitted again on a patch around its new place."""
    for _ in range(_PASSES):
        y = float(candidates["y"][0])
        patch = swath.patch(y, float(candidates["depth"][0]))
        if patch is None:
            return None
        candidates["datum"], candidates["weights"] = swath.sensor_above(float(candidates["x"][0]), y), 0
        fits = fitted(patch[np.zeros(len(candidates), int)], candidates[:, None], field)[:, 0]
        lowest, highest = index_limits(fits, field)
        fits = fits[(lowest + 0.01 < fits["index"]) & (fits["index"] < highest - 0.01) & np.isfinite(fits["gain"])]
        if not len(fits):
            return None
        candidates = fits[[fits["gain"].argmax()]]
    return candidates if convincing(candidates)[0] else None
