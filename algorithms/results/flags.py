"""The warnings that a source or a lineament can carry."""

from __future__ import annotations

from dataclasses import replace

from ..messages import tr
from .source import Source


def flag_meanings() -> dict[str, str]:
    """The words that `flags` can hold. They are stored in layers, so only their meanings are translated."""
    return {
        "border": tr("Near the border or a hole: part of its anomaly is missing."),
        "shallow": tr("Shallower than the cells or the flight lines resolve: the depth is an upper bound."),
        "misfit": tr("Poor fit: no simple body explains its anomaly, so depth and index are rough."),
        "vague": tr("The data hardly fix its depth: the error is over half of it."),
        "resampled": tr("The raster was resampled by nearest neighbour, which may have changed this depth."),
        "airborne": tr("Above the ground: check the sensor height or flight altitude, or suspect a building."),
        "noterrain": tr("The terrain or sensor elevation raster has no value here, so the sensor height was used."),
    }


def flagged(source: Source, flag: str) -> Source:
    return replace(source, flags=f"{source.flags},{flag}" if source.flags else flag)
