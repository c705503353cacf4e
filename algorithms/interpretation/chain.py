"""Sources, profiles, edges and separation of one survey, with every setting left to the data."""

from __future__ import annotations

from dataclasses import dataclass

from ..edges.edge import Edge
from ..edges.edges import EdgeSettings, find_edges
from ..grid.survey import Survey
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..results.source import Source
from ..separation.separation import Separation
from ..sources.search import Result, Settings, find_sources
from .crossing import Crossing, cross
from .targets import Target, targets

CROSSED = 6
"""How many of the best sources get a profile."""


@dataclass(frozen=True, eq=False)
class Interpretation:
    survey: Survey
    settings: Settings
    sources: list[Source]
    targets: list[Target]
    crossings: list[Crossing]
    edges: list[Edge]
    separation: Separation
    result: Result


def interpret(survey: Survey, settings: Settings, progress: Progress = SILENT) -> Interpretation:
    """Every step reads the survey itself. A residual has lost the long waves that tell a source's depth."""
    separation = Separation.of(survey, None, progress.part(0, 0.1))
    result = find_sources(survey, settings, progress.part(0.1, 0.8))
    sources = result.sources
    found = targets(sources)
    crossings = [
        cross(
            survey,
            target,
            settings.field,
            settings.reference,
            progress.part(0.8, 0.85).part(i / CROSSED, (i + 1) / CROSSED),
        )
        for i, target in enumerate(found[:CROSSED])
    ]
    try:
        edges = find_edges(survey, EdgeSettings(settings.field), progress.part(0.85, 1))
    except InputError as limit:
        edges = []
        progress.warn(tr("The edges are left out; run Multiscale edges for them. {reason}").format(reason=limit))
    return Interpretation(survey, settings, sources, found, crossings, edges, separation, result)
