"""All that the report is made from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...basement.basement import Basement
from ...edges.edge import Edge
from ...grid.survey import Survey
from ...profiles.crossing import Crossing
from ...results.target import Target, body_targets, line_targets
from ...separation.separation import Separation
from ...sources.search import Result, Settings
from ..maps import Preview


@dataclass(frozen=True, eq=False)
class Contents:
    """What the chain found, pictures of its rasters, and what only the caller knows.

    That is the raster's `name`, labelled `facts` about it, the `warnings` that were logged, and the `host` program.
    """

    survey: Survey
    settings: Settings
    result: Result
    basement: Basement | None
    crossings: Sequence[Crossing]
    edges: Sequence[Edge]
    separation: Separation
    field: Preview
    regional: Preview
    residual: Preview
    name: str
    facts: Sequence[tuple[str, str]] = ()
    warnings: Sequence[str] = ()
    host: str = ""

    @cached_property
    def bodies(self) -> list[Target]:
        return body_targets(self.result.sources)

    @cached_property
    def lines(self) -> list[Target]:
        return line_targets(self.result.sources, self.result.lineaments)

    @cached_property
    def stretches(self) -> tuple[np.ndarray, np.ndarray]:
        """The strike in degrees and the length in metres of each straight piece of the lineaments."""
        courses = (line.course for line in self.result.lineaments)
        steps = [np.diff(self.survey.to_grid(course[:, 0], course[:, 1])) for course in courses]
        along_x, along_y = np.hstack([np.empty((2, 0)), *steps])
        return (np.degrees(np.arctan2(along_x, along_y)) + self.survey.bearing) % 180, np.hypot(along_x, along_y)
