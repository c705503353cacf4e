"""What a report's depths count from, in words."""

from __future__ import annotations

from ..messages import tr
from ..results.reference import Reference


def datum_text(reference: Reference) -> str:
    if _over_terrain(reference):
        return tr("Depths are below the ground of the terrain raster.")
    if reference.sensor_height:
        return tr("Depths are below the ground, {height:g} m under the sensor.").format(height=reference.sensor_height)
    return tr("Depths are below the sensor, not the ground: no sensor height was given.")


def datum_name(reference: Reference) -> str:
    """For the line of zero depth in a section."""
    return tr("Ground") if _over_terrain(reference) or reference.sensor_height else tr("Sensor")


def _over_terrain(reference: Reference) -> bool:
    return reference.terrain is not None and (reference.altitude is not None or reference.sensor_elevation is not None)
