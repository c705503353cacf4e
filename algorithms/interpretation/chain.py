"""Sources, basement, profiles, edges and separation of one survey, with every setting left to the data."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np

from ..basement.basement import Basement
from ..basement.estimate import find_basement
from ..edges.edge import Edge
from ..edges.edges import EdgeSettings, find_edges
from ..grid.survey import Survey
from ..grid.tiles import check_output_size
from ..messages import InputError, tr
from ..profiles.crossing import Crossing
from ..progress import SILENT, Progress
from ..results.reference import Reference
from ..results.target import Target, body_targets, line_targets
from ..separation.separation import Separation
from ..sources.search import Result, Settings, find_sources
from ..transform.gradiometer import Measured
from .crossing import cross

CROSSED = 6
"""How many targets get a profile."""

_CROSSED_LINES = 2  # of those, unless bodies are too few
_MOST_GRADIENT_CELLS = 16_000_000  # the field is recovered in one piece


@dataclass(frozen=True, eq=False)
class Interpretation:
    survey: Survey
    settings: Settings
    result: Result
    basement: Basement | None
    crossings: list[Crossing]
    edges: list[Edge]
    separation: Separation


def interpret(
    survey: Survey, settings: Settings, progress: Progress = SILENT, executor: Executor | None = None
) -> Interpretation:
    """Every step reads the survey itself. A residual has lost the long waves that tell a source's depth."""
    check_output_size(survey, 4)
    separation = Separation.of(survey, None, progress.part(0, 0.1))
    result = find_sources(survey, settings, progress.part(0.1, 0.6), executor)
    field = _field(survey, settings, progress)
    if field is None:
        return Interpretation(survey, settings, result, None, [], [], separation)
    basement = find_basement(field, settings.field, settings.reference, progress.part(0.6, 0.75), executor)
    crossings = [
        cross(field, target, settings.field, settings.reference, progress.part(0.75 + i / 60, 0.75 + (i + 1) / 60))
        for i, target in enumerate(leading_targets(survey, result, settings.reference))
    ]
    try:
        edges = find_edges(field, EdgeSettings(settings.field), progress.part(0.85, 1), executor)
    except InputError as limit:
        edges = []
        progress.warn(tr("The edges are left out; run Multiscale edges for them. {reason}").format(reason=limit))
    return Interpretation(survey, settings, result, basement, crossings, edges, separation)


def _field(survey: Survey, settings: Settings, progress: Progress) -> Survey | None:
    """For the steps that know only the field, which would read a gradient as a shallower one. None if too large."""
    if settings.measured == Measured.FIELD:
        return survey
    if survey.shape[0] * survey.shape[1] > _MOST_GRADIENT_CELLS:
        text = tr(
            "A gradient of over {most:g} million cells gets no basement, edges or profiles. Set an extent to have them."
        )
        progress.warn(text.format(most=_MOST_GRADIENT_CELLS / 1e6))
        return None
    values = settings.gradiometer.field_from(survey.grid())
    return replace(survey, read=lambda window: values[window.slices].copy())


def leading_targets(survey: Survey, result: Result, reference: Reference) -> list[Target]:
    """The best bodies, one to an anomaly while there are enough, then the best lineaments."""
    bodies, lines = body_targets(result.sources), line_targets(result.sources, result.lineaments)
    count = CROSSED - min(len(lines), _CROSSED_LINES)
    apart: list[Target] = []
    for body in bodies:
        if len(apart) < count and not any(_share_an_anomaly(survey, reference, body, other) for other in apart):
            apart.append(body)
    rest = [body for body in bodies[:count] if body not in apart]
    bodies = sorted((apart + rest)[:count], key=lambda body: body.rank)
    return bodies + lines[: CROSSED - len(bodies)]


def _share_an_anomaly(survey: Survey, reference: Reference, *pair: Target) -> bool:
    """Whether they are nearer than the sum of their depths below the sensor."""
    x, y, depth = np.transpose([(target.source.x, target.source.y, target.source.depth) for target in pair])
    height = np.nan_to_num(reference.sensor_at(x, y)[1], nan=reference.sensor_height)
    return bool(np.hypot(*np.diff(survey.to_grid(x, y)).ravel()) < (depth + height).sum())
