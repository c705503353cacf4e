"""The cross-sections that a line is compared with, and how likely each is beforehand."""

from __future__ import annotations

from typing import NamedTuple

from ..bodies.section import Section
from ..field import Field

WIDTHS = (0.0, 0.45, 0.8, 1.2, 1.7, 2.3, 3.0, 4.0)
"""Of dykes, in depths. Wider bodies are traced as their two contacts."""
_WIDTH_PENALTIES, _RARE = (1, 0, 1.5, 4, 7, 9, 11, 13), 12


class Shape(NamedTuple):
    """`kind` counts up from a contact through a dyke to a cylinder. `penalty` is the prior, as −2 log probability."""

    section: Section
    kind: int
    penalty: float


def plain_shapes(field: Field) -> list[Shape]:
    """One of each kind. Most dykes are about half as wide as they are deep, and horizontal cylinders are rare."""
    contact = field.sphere_index - 3
    return [
        Shape(Section(contact), 0, 0),
        Shape(Section(contact + 1, WIDTHS[1]), 1, 0),
        Shape(Section(contact + 2), 2, _RARE),
    ]


def all_shapes(field: Field) -> list[Shape]:
    """The dykes of all `WIDTHS` first; then the contact and the cylinder, and contacts with a bottom."""
    contact, dyke, cylinder = plain_shapes(field)
    dykes = [Shape(dyke.section._replace(width=width), 1, cost) for width, cost in zip(WIDTHS, _WIDTH_PENALTIES)]
    steps = [Shape(contact.section._replace(drop=drop), 0, _RARE) for drop in (3, 8)]
    return [*dykes, contact, cylinder, *steps]
