"""What the pointer shows over a source."""

from __future__ import annotations

from collections.abc import Collection
from html import escape

from qgis.core import QgsExpression

from ...algorithms.messages import tr
from ...algorithms.results.classes import shape_names
from ...algorithms.results.flags import flag_meanings


def map_tip(fields: Collection[str], kind: str = "shape", depth: str = "depth") -> str:
    """A template for a layer with these fields. A line whose value is NULL is left out."""
    shapes = " ".join(f"WHEN \"{kind}\" = '{shape}' THEN {_text(name)}" for shape, name in shape_names().items())
    values = {
        depth: (
            tr("Depth"),
            f"""concat(round("{depth}"), ' ± ' || round("depth_err", if("depth_err" < 1, 1, 0)), ' m')""",
        ),
        "si": (tr("Structural index"), 'round("si", 1)'),
        "strike": (tr("Strike (°)"), 'round("strike")'),
        "length": (tr("Length (m)"), 'round("length")'),
        "moment": (tr("Magnetic moment (A·m²)"), _rounded("moment")),
        "mass": (tr("Excess mass (kg)"), _rounded("mass")),
        "quality": (tr("Quality"), 'round("quality", 2)'),
        "rank": (tr("Rank"), '"rank"'),
    }
    lines = [f"'<b>' || CASE {shapes} END || '</b>'"]
    lines += [
        f"'<br>' || {_text(label)} || ': ' || {value}" for name, (label, value) in values.items() if name in fields
    ]
    if "flags" in fields:
        warnings = flag_meanings().items()
        lines += [
            f"""if("flags" LIKE '%{flag}%', '<br><i>' || {_text(text)} || '</i>', '')""" for flag, text in warnings
        ]
    # Without a width QGIS wraps the tip to its longest word.
    return f"""<div style="width: 17em; font-family: sans-serif">[% concat({", ".join(lines)}) %]</div>"""


def _rounded(name: str) -> str:
    """To two digits and a power of ten."""
    power = f'floor(log10(abs("{name}")))'
    return f"""round("{name}" / 10 ^ {power}, 1) || 'e' || {power}"""


def _text(text: str) -> str:
    return QgsExpression.quotedString(escape(text))
