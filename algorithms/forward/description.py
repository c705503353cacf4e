"""Bodies in physical units, as a row of attributes describes them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import isfinite, pi, radians
from typing import Any

import numpy as np

from ..bodies.body import Body, magnetic_weights
from ..bodies.line import Line
from ..bodies.point import Point
from ..bodies.prism import Prism
from ..field import Field
from ..messages import InputError, tr

_NANOTESLA = 100.0  # μ₀/4π, for A/m in and nT out
_MILLIGAL = 6.6743e-6  # G, for kg/m³ in and mGal out
_DEFAULT_SIZE = 0.2  # a missing radius or dyke width, in depths
_ENDLESS, _BOTTOMLESS = 1e4, 100.0  # a missing length and a missing depth to the bottom, in depths
_STAND_INS = {"irregular": "sphere", "sheet": "pipe", "plug": "pipe", "unresolved": "pipe"}
SHAPES = ("sphere", "pipe", "cylinder", "dyke", "contact", "prism")
NUMBERS = (
    *("depth", "depth_top", "depth_bot", "radius", "width", "length", "azimuth", "strike"),
    *("magnet", "mag_inc", "mag_dec", "density", "moment", "mass", "amplitude"),
)


@dataclass(frozen=True)
class Physics:
    """The main field's direction in degrees, the sensor's height, and the properties of bodies that give none."""

    field: Field = Field.MAGNETIC
    inclination: float = 90.0
    declination: float = 0.0
    magnetisation: float = 1.0
    density: float = 300.0
    sensor_height: float = 0.0


@dataclass(frozen=True)
class Description:
    """A body at a map position. `values` holds the numbers that its row gives, by attribute name."""

    label: str
    x: float
    y: float
    shape: str
    values: Mapping[str, float]

    @classmethod
    def of(cls, label: str, x: float, y: float, attributes: Mapping[str, Any]) -> Description:
        """From attributes in any letter case, numbers or text, with None for NULL."""
        row = {
            name.strip().lower(): value for name, value in attributes.items() if str(value).strip() not in ("", "None")
        }
        shape = str(row.get("shape", "sphere")).strip().lower()
        shape = _STAND_INS.get(shape, shape)
        if shape not in SHAPES:
            raise InputError(
                tr('Body {label} has the unknown shape "{shape}". Use one of: {shapes}.').format(
                    label=label, shape=shape, shapes=", ".join(SHAPES)
                )
            )
        return cls(label, x, y, shape, {name: _number(label, name, row[name]) for name in NUMBERS if name in row})

    def body(self, physics: Physics, x: float, y: float, bearing: float = 0) -> Body:
        """The body at (`x`, `y`) on a grid whose y axis points to `bearing`, with its field in nT or mGal."""
        unit = self._geometry(
            physics, x, y, radians(self.values.get("azimuth", self.values.get("strike", 0)) - bearing)
        )
        magnetic = physics.field is Field.MAGNETIC
        own, total, default = (
            ("magnet", "moment", physics.magnetisation) if magnetic else ("density", "mass", physics.density)
        )
        if own not in self.values and total in self.values and self.shape == "sphere":
            return unit.weighted(self._weights(unit, physics, bearing) * self.values[total])
        weights = np.multiply(self._weights(unit, physics, bearing), self.values.get(own, default) * unit.weights[0])
        body = unit.weighted(weights)
        if own in self.values or "amplitude" not in self.values:
            return body
        near = np.linspace(-4, 4, 81) * (body.top + (0 if self.shape in ("dyke", "contact") else body.radius))
        span = np.ptp(body.anomaly(x + near[None, :], y + near[:, None]))
        return body.weighted(weights * self.values["amplitude"] / span) if span else body

    def _geometry(self, physics: Physics, x: float, y: float, azimuth: float) -> Body:
        """With one weight: the volume or section that the ideal body stands for."""
        field, shape, height, values = physics.field, self.shape, physics.sensor_height, self.values
        if shape == "prism":
            top = self._positive("depth_top", height)
            bottom = (
                values["depth_bot"] + height if "depth_bot" in values else 2 * self._positive("depth", height) - top
            )
            sides = self._positive("width"), self._positive("length")
            return Prism(field, x, y, top, (1,), self._thickness(top, bottom), *sides, azimuth)
        depth = self._positive("depth", height)
        if shape in ("dyke", "contact"):
            thickness = self._thickness(depth, values.get("depth_bot", _BOTTOMLESS * depth) + height)
            length = self._positive("length", default=_ENDLESS * depth)
            dyke = Prism(
                field,
                x,
                y,
                depth,
                (1,),
                thickness,
                self._positive("width", default=_DEFAULT_SIZE * depth),
                length,
                azimuth,
            )
            if shape == "dyke":
                return dyke
            half = _ENDLESS * depth / 2
            return replace(dyke, x=x + half * np.cos(azimuth), y=y - half * np.sin(azimuth), width=2 * half)
        radius = self._positive("radius", default=values.get("width", 2 * _DEFAULT_SIZE * depth) / 2)
        if shape == "sphere":
            return Point(field, x, y, depth, (4 / 3 * pi * radius**3,), field.sphere_index)
        if shape == "pipe":
            return Point(field, x, y, depth, (pi * radius**2,), field.sphere_index - 1)
        return Line(field, x, y, depth, (pi * radius**2,), field.sphere_index - 1, azimuth)

    def _weights(self, body: Body, physics: Physics, bearing: float) -> np.ndarray:
        """For unit magnetisation or density."""
        if physics.field is Field.GRAVITY:
            return _MILLIGAL * np.array([0, -2] if isinstance(body, Line) else [1])
        axis = radians(bearing) + getattr(body, "azimuth", getattr(body, "strike", 0))
        own = self.values.get("mag_inc", physics.inclination), self.values.get("mag_dec", physics.declination)
        main, magnetisation = (
            _direction(*angles, axis) for angles in ((physics.inclination, physics.declination), own)
        )
        weights = _NANOTESLA * magnetic_weights(main, magnetisation)
        if isinstance(body, Line):  # its potential is −2 Re log w
            return 2 * np.array([weights[3] - weights[0], -weights[1]])
        return weights * (2 if self.shape == "sphere" else 1)  # the Γ(N) of a point's columns

    def _positive(self, name: str, offset: float = 0, default: float | None = None) -> float:
        value = self.values.get(name, default)
        if value is None or value + offset <= 0:
            raise InputError(
                tr('Body {label} ({shape}) needs a positive "{name}", in metres. Fill in that attribute.').format(
                    label=self.label, shape=self.shape, name=name
                )
            )
        return value + offset

    def _thickness(self, top: float, bottom: float) -> float:
        if bottom <= top:
            raise InputError(
                tr("Body {label} has its bottom or centre above its top. Correct its depths.").format(label=self.label)
            )
        return bottom - top


def _direction(inclination: float, declination: float, axis: float) -> np.ndarray:
    """Unit vector (across, along, up) for an axis `axis` radians from north."""
    dip, heading = radians(inclination), radians(declination) - axis
    return np.array([np.cos(dip) * np.sin(heading), np.cos(dip) * np.cos(heading), -np.sin(dip)])


def _number(label: str, name: str, value: Any) -> float:
    try:
        if isfinite(number := float(value)):
            return number
    except (TypeError, ValueError):
        pass
    raise InputError(
        tr('Body {label} has "{value}" for "{name}". Enter a number, with a decimal point and no unit.').format(
            label=label, value=value, name=name
        )
    )
