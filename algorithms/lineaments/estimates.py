"""From measured lines to the numbers that users read."""

from __future__ import annotations

import numpy as np

from ..field import Field
from .stages import Lines

_HALF_SURE = 8.0  # the significance at which confidence is one half
_HALF_LONG = 6.0  # ... and the length, in depths
_SURE = 0.75  # the probability from which a kind is named
_WIDE = 0.9  # the width, in depths, from which it shows


def station_columns(lines: Lines, field: Field, cell: np.ndarray, azimuth: np.ndarray) -> dict[str, np.ndarray]:
    """Attributes of a `Source` at each vertex, with NaN for unknown, and the confidence as its quality.

    `cell` is the metres in the lines' unit of length, and `azimuth` their direction of travel in degrees.
    """
    traces, measures = lines.traces, lines.measures
    width = measures.form[:, 1]
    depth, indices = measures.mean_depth * cell, field.sphere_index - 3 + np.arange(3)
    index = measures.chances @ indices
    error = np.sqrt(measures.error**2 + 0.015**2 + (0.25 * measures.misfit) ** 2)
    length = traces.total(1)[traces.line]
    confidence = measures.significance / (measures.significance + _HALF_SURE) * np.maximum(1 - measures.misfit, 0.1)
    kinds = np.array(["contact", "dyke", "cylinder"], object)[measures.chances.argmax(axis=1)]
    return {
        "depth": depth,
        "depth_err": depth * error,
        "si": index,
        "si_err": np.sqrt(np.abs(measures.chances @ indices**2 - index**2)),
        "shape": np.where(measures.chances.max(axis=1) > _SURE, kinds, "unresolved"),
        "amplitude": measures.amplitude,
        "scale": traces.scale * cell,
        "quality": confidence * length / (length + _HALF_LONG),
        "strike": azimuth % 180,
        "width": np.where(width > _WIDE, width * depth, np.nan),
        "depth_top": np.where(kinds == "cylinder", np.nan, depth),
        "dip_dir": np.where(measures.dip, (azimuth + 90 * measures.dip) % 360, np.nan),
        "misfit": measures.misfit,
    }
