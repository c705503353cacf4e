"""The algorithms described in Markdown, from their own definitions and in the user's language."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import Qgis, QgsProcessingParameterDefinition, QgsProcessingParameterEnum, QgsProcessingParameterNumber

from ...algorithms.basement.outputs import contour_columns
from ...algorithms.edges.edge import edge_columns
from ...algorithms.interpretation.crossing import crossing_columns
from ...algorithms.messages import tr
from ...algorithms.profiles.result import pick_columns, sample_columns
from ...algorithms.results.lineament import lineament_columns
from ...algorithms.results.source import source_columns
from ...algorithms.table import Column
from ...algorithms.transform.maxima import maxima_columns
from .. import compat

_OPTIONAL = (
    Qgis.ProcessingParameterFlag.Optional if compat.VERSION >= 33600 else QgsProcessingParameterDefinition.FlagOptional
)
# The page of docs/ that explains each algorithm.
GUIDES = {
    "interpret": "interpret.md",
    "findsources": "sources.md",
    "basement": "basement.md",
    "gridpoints": "gridding.md",
    "filter": "filters.md",
    "separate": "separation.md",
    "transform": "transform-and-edges.md",
    "edges": "transform-and-edges.md",
    "profile": "profiles.md",
    "profiletable": "profiles.md",
    "forwardmodel": "forward-model.md",
    "importgrid": "files.md",
}
_PREFACE = """# Algorithm reference

`scripts/update-reference` writes this page from the code. Run an algorithm by its id, and give a choice by its number:

```sh
qgis_process run wavelet_sources:findsources -- INPUT=survey.tif FIELD=1 OUTPUT=sources.gpkg
```

[Conventions](conventions.md) gives the axes, signs and units."""


def layer_columns(name: str) -> dict[str, list[Column]]:
    """The attributes of an algorithm's vector outputs."""
    sources = {"OUTPUT": source_columns(), "LINEAMENTS": lineament_columns(), "FOOTPRINTS": source_columns()}
    profiles = {"OUTPUT": pick_columns(), "SAMPLES": sample_columns()}
    return {
        "interpret": {**sources, "PROFILES": crossing_columns(), "EDGES": edge_columns()},
        "findsources": sources,
        "basement": {"CONTOURS": contour_columns()},
        "transform": {"MAXIMA": maxima_columns()},
        "edges": {"OUTPUT": edge_columns()},
        "profile": profiles,
        "profiletable": profiles,
    }.get(name, {})


def reference(algorithms: Sequence[Any]) -> str:
    """docs/reference.md. A table of fields stands under the first algorithm that has it."""
    rows = [(f"[`{a.name()}`](#{a.name()})", a.displayName(), a.group()) for a in algorithms]
    listed: dict[tuple[Column, ...], str] = {}
    sections = [_section(algorithm, f"## {algorithm.name()}", listed) for algorithm in algorithms]
    return "\n\n".join([_PREFACE, _table(["Id", "In the toolbox", "Group"], rows), *sections]) + "\n"


def page(algorithm: Any) -> str:
    """One algorithm's own page."""
    return _section(algorithm, f"# {algorithm.displayName()}", {}) + "\n"


def _section(algorithm: Any, heading: str, listed: dict[tuple[Column, ...], str]) -> str:
    name, definitions = algorithm.name(), algorithm.parameterDefinitions()
    inputs = [(f"`{d.name()}`", _label(d), _default(d), _meaning(d)) for d in definitions if not d.isDestination()]
    outputs = [(f"`{d.name()}`", _label(d), _plain(d.help())) for d in definitions if d.isDestination()]
    guide = tr("Method, results and limits: {page}.").format(page=f"[{GUIDES[name][:-3]}]({GUIDES[name]})")
    parts = [
        heading,
        f"**{algorithm.displayName()}**, `wavelet_sources:{name}`. {guide}",
        *map(_plain, filter(None, algorithm.shortHelpString().split("\n"))),
        _table([tr("Parameter"), tr("Label"), tr("Default"), tr("Meaning")], inputs),
        _table([tr("Output"), tr("Label"), tr("Meaning")], outputs),
    ]
    for output, columns in layer_columns(name).items():
        if tuple(columns) in listed:
            parts.append(tr("{one} has the fields of {other}.").format(one=f"`{output}`", other=listed[tuple(columns)]))
        else:
            listed[tuple(columns)] = f"`{name}` ▸ `{output}`"
            header = [tr("Field of {output}").format(output=f"`{output}`"), tr("Type"), tr("Meaning")]
            kinds = {int: tr("integer"), float: tr("real"), str: tr("text")}
            parts.append(_table(header, [(f"`{c.name}`", kinds[c.kind], _plain(c.alias)) for c in columns]))
    return "\n\n".join(parts)


def _label(definition: Any) -> str:
    notes = [(_OPTIONAL, tr("optional")), (compat.ADVANCED, tr("advanced"))]
    made_anyway = definition.isDestination() and definition.createByDefault()
    held = "" if made_anyway else ", ".join(note for flag, note in notes if definition.flags() & flag)
    return _plain(definition.description()) + (f" *({held})*" if held else "")


def _default(definition: Any) -> str:
    value = definition.defaultValue()
    return f"{value:g}" if isinstance(value, (int, float)) else _plain(value or "")


def _meaning(definition: Any) -> str:
    parts = [_plain(definition.help())]
    if isinstance(definition, QgsProcessingParameterEnum):
        parts.append("; ".join(f"`{i}` {_plain(option)}" for i, option in enumerate(definition.options())) + ".")
    if isinstance(definition, QgsProcessingParameterNumber):
        # QGIS marks a missing limit with the largest number of the type.
        limits = [(tr("At least {limit:g}."), definition.minimum()), (tr("At most {limit:g}."), definition.maximum())]
        parts += [text.format(limit=limit) for text, limit in limits if abs(limit) < 2**31 - 1]
    return " ".join(parts)


def _plain(text: str) -> str:
    return re.sub(r"([\\`*|<\[])", r"\\\1", text).replace("\n", " ")


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (header, *rows)]
    return "\n".join([lines[0], "|---" * len(header) + "|", *lines[1:]])
