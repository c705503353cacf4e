"""The rows and the report of a run of profiles."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..messages import InputError, tr
from ..profiles.analysis import ProfileSettings
from ..profiles.result import ProfileResult
from ..progress import SILENT, Progress
from .figures import require_matplotlib
from .page import Page
from .profiles import add_profile

MOST_FIGURES = 200
MOST_SAMPLE_POINTS = 2_000_000

Point = tuple[float, float, dict[str, Any]]


def source_points(result: ProfileResult, line: dict[str, Any]) -> list[Point]:
    """With the values of `pick_columns`. Sources with no place on a map form a section: distance across, depth down."""
    return [
        (row["distance"], -row["depth"], row | line) if row["x"] is None else (row["x"], row["y"], row | line)
        for row in result.rows()
    ]


class Findings:
    """Gathers profile after profile, and keeps of each only what the outputs need."""

    def __init__(self, samples: bool = False, progress: Progress = SILENT) -> None:
        self.sources: list[Point] = []
        self.page: Page | None = None
        self._wants_samples, self._progress = samples, progress
        self._samples: list[tuple[np.ndarray, dict[str, Any]]] = []

    def start_report(self, name: str, method: str, settings: ProfileSettings) -> None:
        require_matplotlib()
        reference, self.page = settings.reference, Page(tr("Profiles: {name}").format(name=name))
        if reference.terrain is not None:
            datum = tr("Depths are below the ground of the terrain raster.")
        else:
            datum = tr("Depths are less a sensor height of {height:g} m.").format(height=reference.sensor_height)
        self.page.paragraph(
            tr("Field: {field}. Method: {method}.").format(field=settings.field.label, method=method) + " " + datum
        )

    def check_size(self, profiles: int, samples: int) -> None:
        """Refuse outputs past their limits, before any work is done."""
        if self.page and profiles > MOST_FIGURES:
            raise InputError(
                tr("The limit for a report is {limit} lines, and there are {count}. Select fewer.").format(
                    limit=MOST_FIGURES, count=profiles
                )
            )
        if self._wants_samples and samples > MOST_SAMPLE_POINTS:
            raise InputError(
                tr("The limit for the samples is {limit} points, and there are {count}. Select fewer lines.").format(
                    limit=MOST_SAMPLE_POINTS, count=samples
                )
            )

    def add(self, result: ProfileResult, title: str, number: int, name: str | None, line: str | None) -> None:
        which, profile = {"profile_id": number, "line_name": name, "line": line}, result.profile
        self._progress.info(tr("{line}: sources found: {count}.").format(line=title, count=len(result.picks)))
        self.sources += source_points(result, which)
        if self._wants_samples:
            x, y = (profile.distance, np.zeros_like(profile.distance)) if result.places is None else result.places
            samples = np.column_stack([x, y, profile.distance, profile.values])
            self._samples.append((samples[np.isfinite(profile.values)], which))
        if self.page:
            add_profile(self.page, result, title)

    def skip(self, title: str, reason: Exception) -> str:
        """Warn that a line gives no profile, and return the warning."""
        warning = tr("{line} was skipped: {reason}").format(line=title, reason=reason)
        self._progress.warn(warning)
        if self.page:
            self.page.warning(warning)
        return warning

    def samples(self) -> Iterator[Point]:
        """With the values of `sample_columns`."""
        for samples, which in self._samples:
            self._progress(1)
            for x, y, distance, value in samples.tolist():
                yield x, y, {**which, "distance": distance, "value": value}
