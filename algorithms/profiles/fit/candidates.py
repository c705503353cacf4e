"""Candidates for sources, as rows of an array so that a whole line's are fitted at once, and their fields.

`points` are the sensors' x, y and elevation, on the first axis, with a row for each candidate on the second.
An elevation of NaN stands for a level sensor.
"""

from __future__ import annotations

import numpy as np

from ...bodies.endless import line_terms
from ...bodies.point import Point
from ...field import Field

CANDIDATE = np.dtype(
    [
        ("x", float),  # metres on the section's axes
        ("y", float),
        ("depth", float),  # below the elevation `datum`, which is the sensor's above the source
        ("datum", float),  # NaN if the sensor is taken to keep to a plane, which has the slopes `tilt`
        ("tilt", float, 2),
        ("index", float),
        ("linear", bool),
        ("normal", float),  # of a linear source, in radians from x towards y
        ("bend", float),  # its curvature, per metre
        ("squeeze", float),  # metres across its strike for each metre of a profile that has no map
        ("strike", float),  # in degrees on the map, if other lines show it
        ("slant_error", float),  # what is unknown of the strike, as a share of the depth
        ("weights", float, 5),
        ("sample", int),  # the nearest on the line
        ("scale", float),  # of the wavelet that saw it best
        ("gain", float),  # in twice the log likelihood, over no source and over what its unknowns gain by chance
        ("misfit", float),
        ("amplitude", float),
        ("cover", float),  # the share of its surroundings that has data
        ("covariance", float, (2, 2)),  # of log(depth) and the index
    ]
)
DEPTH, INDEX = 1, 2
"""Places in a step, which holds: across or east, log(depth), index, and on a map turn or north, and bend."""

_PARALLEL = np.cos(np.radians(25))


def index_limits(candidates: np.ndarray, field: Field) -> tuple[np.ndarray, float]:
    """From somewhat below a contact's, or for a compact source above none, to beyond a sphere's."""
    return np.where(candidates["linear"], field.sphere_index - 3.9, 0.3), field.sphere_index + 1.5


def columns(candidates: np.ndarray, points: np.ndarray, field: Field) -> np.ndarray:
    """The fields that `weights` multiply, on the second axis: two of them, or five if a candidate may need them."""
    linear, offsets = candidates["linear"], _offsets(candidates, points)
    if linear.all():
        value = line_terms(_across(candidates, *offsets[:2])[0], offsets[2], candidates["index"])[0]
        return np.stack([value.real, value.imag], axis=1)
    east, north, above = offsets[:, ~linear]
    compact = _points(candidates[~linear], field).columns(east, north, above - 1).swapaxes(0, 1)
    result = np.zeros((len(candidates), max(compact.shape[1], 2), offsets.shape[2]))
    result[~linear, : compact.shape[1]] = compact
    if linear.any():
        result[linear, :2] = columns(candidates[linear], points[:, linear], field)
    return result


def anomalies(candidates: np.ndarray, points: np.ndarray, field: Field) -> np.ndarray:
    parts = columns(candidates, points, field)
    return (candidates["weights"][:, None, : parts.shape[1]] @ parts)[:, 0]


def slopes(candidates: np.ndarray, points: np.ndarray, field: Field, freedom: int) -> np.ndarray:
    """The anomalies' derivatives by the first `freedom` elements of a step, but for multiples of the `columns`."""
    linear, result = candidates["linear"], np.zeros((len(candidates), freedom, points.shape[2]))
    if linear.any():
        lines = candidates[linear]
        east, north, above = _offsets(lines, points[:, linear])
        across, along = _across(lines, east, north)
        strength = (lines["weights"][:, 0] - 1j * lines["weights"][:, 1])[:, None]
        _, by_place, by_index = (strength * term for term in line_terms(across, above, lines["index"]))
        uphill = lines["tilt"][:, 0] * np.cos(lines["normal"]) + lines["tilt"][:, 1] * np.sin(lines["normal"])
        parts = [-by_place.imag - by_place.real * (uphill / lines["squeeze"])[:, None], by_place.real, by_index.real]
        if freedom > 3:
            parts += [by_place.imag * along, by_place.imag * along**2 / 2]
        result[linear] = np.stack(parts, axis=1)
    if not linear.all():
        compact = candidates[~linear]
        east, north, above = _offsets(compact, points[:, ~linear])
        by_east, by_north, by_depth, by_index = _points(compact, field).slopes(east, north, above - 1)
        by_east, by_north = (
            slope - tilt * by_depth for slope, tilt in zip((by_east, by_north), compact["tilt"].T[..., None])
        )
        result[~linear, :4] = np.stack([by_east, by_depth, by_index / 2, by_north][:freedom], axis=1)
    return result


def moved(candidates: np.ndarray, steps: np.ndarray, field: Field) -> np.ndarray:
    """With other geometry. Steps have no unit, and one of 1 is a large change."""
    result, linear, depth = candidates.copy(), candidates["linear"], candidates["depth"]
    shift, normal = steps[:, 0] * depth / candidates["squeeze"], candidates["normal"] * linear
    result["x"] += shift * np.cos(normal)
    result["depth"] *= np.exp(steps[:, DEPTH])
    result["index"] = np.clip(candidates["index"] + steps[:, INDEX], *index_limits(candidates, field))
    if steps.shape[1] > 3:
        result["y"] += np.where(linear, shift * np.sin(normal), steps[:, 3] * depth)
        result["normal"] += steps[:, 3] * linear
        result["bend"] += steps[:, 4] * linear / depth
    return result


def apart(ones: np.ndarray, others: np.ndarray) -> np.ndarray:
    """Metres between candidates, which broadcast. Two stretches of one linear source are measured across it."""
    east, north = (ones["x"] - others["x"]) * ones["squeeze"], ones["y"] - others["y"]
    parallel = ones["linear"] & others["linear"] & (np.abs(np.cos(ones["normal"] - others["normal"])) > _PARALLEL)
    mean = np.angle(np.exp(2j * ones["normal"]) + np.exp(2j * others["normal"])) / 2
    return np.where(parallel, np.abs(east * np.cos(mean) + north * np.sin(mean)), np.hypot(east, north))


def alike(ones: np.ndarray, others: np.ndarray) -> np.ndarray:
    """Whether candidates, which broadcast, explain the same anomaly."""
    lesser, greater = np.minimum(ones["depth"], others["depth"]), np.maximum(ones["depth"], others["depth"])
    return (apart(ones, others) < 0.6 * greater) & (greater < 3 * lesser)


def _points(compact: np.ndarray, field: Field) -> Point:
    """At the origin and one unit down, as `_offsets` measures."""
    origin, weights = np.zeros(len(compact)), compact["weights"][:, : 5 if field is Field.MAGNETIC else 1]
    return Point(field, origin, origin, origin + 1, weights, compact["index"])


def _offsets(candidates: np.ndarray, points: np.ndarray) -> np.ndarray:
    depth = candidates["depth"][:, None]
    rise = points[2] - candidates["datum"][:, None]
    east, north = points[0] - candidates["x"][:, None], points[1] - candidates["y"][:, None]
    rise = np.where(np.isnan(rise), candidates["tilt"][:, :1] * east + candidates["tilt"][:, 1:] * north, rise)
    return np.array([east, north, depth + rise]) / depth


def _across(lines: np.ndarray, east: np.ndarray, north: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Distances across the strike and along it. The bend levels off, as it is only known near the line."""
    if not lines["normal"].any() and not lines["bend"].any():
        return east * lines["squeeze"][:, None], north
    cos, sin = np.cos(lines["normal"])[:, None], np.sin(lines["normal"])[:, None]
    along = north * cos - east * sin
    bow = (lines["bend"] * lines["depth"])[:, None] * along**2 / (2 + along**2 / 100)
    return east * cos + north * sin + bow, along
