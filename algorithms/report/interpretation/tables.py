"""The tables of bodies and of lineaments."""

from __future__ import annotations

from collections.abc import Sequence

from ...field import Field
from ...grid.survey import Survey
from ...messages import tr
from ...results.classes import shape_names
from ...results.flags import flag_meanings
from ...results.lineament import Lineament
from ...results.target import Target, is_centred
from ...transform.gradiometer import Measured
from ..digits import last_place, rough, to_place, with_error
from ..page import Numeric, Page
from .contents import Contents
from .wording import bearing_text, place

LISTED = 15
"""The most rows in a table."""

Row = dict[str, object]


def add_bodies(page: Page, found: Contents) -> None:
    page.heading(tr("Compact bodies"))
    text = tr(
        "Best first: {listed} of {count}. The rank is that in the Sources layer, which also holds the stations along "
        "the lineaments. The figure after ± is one standard error. A depth without one follows from the other."
    )
    page.paragraph(text.format(listed=len(found.bodies[:LISTED]), count=len(found.bodies)))
    _table(page, [_body(found.survey, target) for target in found.bodies[:LISTED]], found.bodies[:LISTED])
    _explain_columns(page)
    if any(target.source.moment or target.source.mass for target in found.bodies[:LISTED]):
        unit = "mGal" if found.settings.field is Field.GRAVITY else "nT"
        text = tr("Moments and masses take the raster's unit to be {unit}.")
        per = "/m" if found.settings.measured == Measured.DERIVATIVE else ""
        page.aside(text.format(unit=f"{found.settings.unit:g} {unit}{per}"))


def add_lineaments(page: Page, found: Contents) -> None:
    page.heading(tr("Lineaments"))
    text = tr("Best first: {listed} of {count}. The position is that of the best station, and the rest are averages.")
    page.paragraph(text.format(listed=len(found.lines[:LISTED]), count=len(found.lines)))
    listed = found.lines[:LISTED]
    _table(page, [_line(found.survey, target, target.lineament) for target in listed if target.lineament], listed)
    if not found.bodies:
        _explain_columns(page)


def _explain_columns(page: Page) -> None:
    page.aside(
        tr(
            "The index says how fast the anomaly fades with distance, and so tells the shape. The amplitude is in the "
            "raster's unit. The quality runs from 0 to 1, and says how well a source is defined, not what it is worth."
        )
    )


def _table(page: Page, rows: Sequence[Row], listed: Sequence[Target]) -> None:
    """Without the columns that are empty for all, and with the meaning of each warning in it."""
    names = [name for name in rows[0] if any(row[name] is not None for row in rows)]
    page.table(names, [[row[name] for name in names] for row in rows])
    used = {flag for target in listed for flag in target.flags}
    if used:
        page.aside(" ".join(f"“{flag}”: {meaning}" for flag, meaning in flag_meanings().items() if flag in used))


def _body(survey: Survey, target: Target) -> Row:
    source, centred = target.source, is_centred(target.source)
    depth, power = with_error(source.depth, source.depth_err), last_place(source.depth, source.depth_err)
    top = source.depth_top
    sides = [rough(side) for side in (source.length, source.width) if side]
    aimed = source.mag_inc is not None and source.mag_dec is not None
    return {
        **_identity(survey, target, tr("Shape")),
        tr("Depth to top (m)"): depth
        if not centred
        else None
        if top is None
        else to_place(top, max(power, last_place(top, None))),
        tr("Depth to centre (m)"): depth if centred else None,
        tr("Elevation (m)"): None if source.elevation is None else to_place(source.elevation, power),
        tr("Size (m)"): Numeric(" × ".join(dict.fromkeys(sides))) or None,
        tr("Index"): to_place(source.si, -1),
        tr("Amplitude"): rough(source.amplitude),
        tr("Moment (A·m²)"): source.moment and rough(source.moment),
        tr("Magnetised: inc., dec."): Numeric(f"{_angle(source.mag_inc)}, {_angle(source.mag_dec)}") if aimed else None,
        tr("Mass (kg)"): source.mass and rough(source.mass),
        tr("Quality"): to_place(source.quality, -2),
        tr("Warnings"): ", ".join(target.flags) or None,
    }


def _line(survey: Survey, target: Target, line: Lineament) -> Row:
    power = last_place(line.depth_top, line.depth_err)
    return {
        **_identity(survey, target, tr("Kind")),
        tr("Strike"): bearing_text(line.strike),
        tr("Length (m)"): rough(line.length),
        tr("Depth to top (m)"): with_error(line.depth_top, line.depth_err),
        tr("Elevation (m)"): None if line.elevation is None else to_place(line.elevation, power),
        tr("Width (m)"): line.width and rough(line.width),
        tr("Index"): to_place(line.si, -1),
        tr("Amplitude"): rough(line.amplitude),
        tr("Quality"): to_place(line.quality, -2),
        tr("Warnings"): ", ".join(target.flags) or None,
    }


def _identity(survey: Survey, target: Target, heading: str) -> Row:
    x, y = place(survey, target.source)
    return {tr("Rank"): Numeric(target.label), heading: shape_names()[target.shape], "X": x, "Y": y}


def _angle(degrees: float | None) -> str:
    """To five degrees, which is the best that real data give."""
    return f"{to_place(5 * round((degrees or 0) / 5), 0)}°"
