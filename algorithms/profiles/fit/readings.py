"""What a search needs of the data along a line, and the fit of any number of candidates to them."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ...field import Field
from ...progress import SILENT, Progress
from ..section import Section
from .patches import Patches
from .solver import fitted

_POINTS_AT_ONCE = 30_000
_BURIED = 0.2  # of its depth: a candidate that the sensor dips closer to is no source


class Readings(Protocol):
    """The data along a line, less the candidates that have been taken away.

    `sides` are the samples along the patches of one, two or three candidates, which reach `margin` depths beyond them.
    """

    section: Section
    field: Field
    sides: tuple[int, int, int]
    margin: float

    def sensor_above(self, candidates: np.ndarray) -> np.ndarray:
        """The sensor's elevation, or NaN."""

    def exchange(self, old: np.ndarray, new: np.ndarray) -> None:
        """Put the fields of some candidates back, and take those of others away."""

    def rest(self, progress: Progress) -> Section:
        """The section of what is left."""

    def patches(self, groups: np.ndarray) -> Patches:
        """What is left around each row of candidates."""


def fit_groups(
    readings: Readings, groups: np.ndarray, progress: Progress = SILENT, starts: np.ndarray | None = None
) -> np.ndarray:
    """`fitted`, in batches, with each depth then counted from the sensor above the new place."""
    section, size, batches = readings.section, groups.shape[1], []
    count = max(_POINTS_AT_ONCE // (size * readings.sides[size - 1] ** len(section.position)), 1)
    for start in progress.each(range(0, len(groups), count)):
        batch = slice(start, start + count)
        others = None if starts is None else starts[batch]
        batches.append(fitted(readings.patches(groups[batch]), groups[batch], readings.field, others))
    result = np.concatenate(batches).ravel()
    result["sample"] = section.nearest(np.array([result["x"], result["y"]]), result["sample"])
    sensor = np.where(np.isnan(result["datum"]), np.nan, readings.sensor_above(result))
    ratio = 1 + np.nan_to_num(sensor - result["datum"]) / result["depth"]
    result["gain"][ratio < _BURIED], ratio[ratio < _BURIED] = -np.inf, 1
    result["depth"], result["datum"] = ratio * result["depth"], np.where(np.isnan(sensor), result["datum"], sensor)
    # These are in units of the depth.
    result["weights"] *= (ratio ** -result["index"])[:, None]
    result["covariance"][:, 0] /= ratio[:, None]
    result["covariance"][:, :, 0] /= ratio[:, None]
    return result.reshape(groups.shape)


def under_the_sensor(readings: Readings, candidates: np.ndarray, planar: bool) -> np.ndarray:
    """Set to be fitted at the sensor's true heights or, if `planar`, on the plane that has their slope around each."""
    result = candidates.copy()
    result["datum"], result["tilt"] = np.nan if planar else readings.sensor_above(candidates), 0
    for axis, name in enumerate("xy"[: len(readings.section.position)] if planar else ""):
        for depths in (-3, -2, -1, 1, 2, 3):
            beside = candidates.copy()
            beside[name] += depths * candidates["depth"]
            result["tilt"][:, axis] += depths * readings.sensor_above(beside) / (28 * candidates["depth"])
    result["tilt"] = np.nan_to_num(result["tilt"])
    return result
