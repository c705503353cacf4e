"""Many profiles in one run: the lines drawn over a raster, or those of a table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Protocol

import numpy as np

from ..grid.survey import Survey
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from .analysis import ProfileSettings, analyse_profile, analyse_track, coarseness, with_heights
from .result import ProfileResult
from .tables.lines import Traverse, named_lines, passes, traverse
from .tables.neighbours import Neighbours, Plan
from .tables.stations import Stations
from .tables.traverse import Repairs
from .track import UnusableLine, lay_track

MOST_LINES = 10_000


@dataclass(frozen=True, eq=False)
class Line:
    """A feature's id, its name if it has one, and the (x, y) points of each of its parts."""

    number: int
    name: str | None
    parts: Sequence[np.ndarray]

    def title(self, part: int = 0) -> str:
        title = tr("Line {number}").format(number=self.number) + (f" ({self.name})" if self.name else "")
        return _of_part(title, part, len(self.parts))


class Collector(Protocol):
    """Takes each result as it comes, so that a run need not keep every line's scalogram."""

    def check_size(self, profiles: int, samples: int) -> None: ...

    def add(self, result: ProfileResult, title: str, number: int, name: str | None, line: str | None) -> None: ...

    def skip(self, title: str, reason: Exception) -> str: ...


def analyse_lines(
    survey: Survey, lines: Sequence[Line], settings: ProfileSettings, into: Collector, progress: Progress = SILENT
) -> None:
    """Lines in the survey's CRS. One that cannot be used is skipped; if none can, `InputError` is raised."""
    tracks, skipped = [], []
    for line in lines:
        start = 0.0
        for part, points in enumerate(line.parts):
            try:
                track = lay_track(survey, points, coarseness(survey, settings), progress.part(0, 0), start)
            except UnusableLine as reason:
                skipped.append(into.skip(line.title(part), reason))
            except InputError as limit:
                raise InputError(f"{line.title(part)}: {limit}") from None
            else:
                tracks.append((line, part, track))
                start = track.end
    sizes, analysed = [track.cells.shape[1] for *_, track in tracks], False
    into.check_size(len(tracks), sum(sizes))
    for (line, part, track), share in zip(tracks, _shares(progress, sizes)):
        try:
            result = analyse_track(survey, track, settings, share)
        except UnusableLine as reason:
            skipped.append(into.skip(line.title(part), reason))
        else:
            into.add(result, line.title(part), line.number, line.name, line.name or str(line.number))
            analysed = True
    if not analysed:
        raise _no_line(skipped)


def analyse_table(
    stations: Stations, title: str, settings: ProfileSettings, into: Collector, progress: Progress = SILENT
) -> None:
    """Every line of a table. Where they are on the map, each source is sought on the lines beside it too."""
    if stations.heights is not None and settings.reference.altitude is not None:
        raise InputError(tr("Both a constant flight altitude and the sensor's elevations are given. Unset one."))
    if stations.points is None and settings.reference.terrain is not None:
        raise InputError(tr("The table has no positions at which to read the terrain. Give x and y, or unset it."))
    lines = _traverses(stations, title, into, progress.part(0, 0.1))
    sizes = [len(line.profile.values) for _, line in lines]
    into.check_size(len(lines), sum(sizes))
    draped = [_draped(line, settings) for _, line in lines]
    plan = Plan(draped) if len(lines) > 1 and stations.points is not None else None
    for number, ((heading, line), share) in enumerate(zip(lines, _shares(progress.part(0.1, 1), sizes)), 1):
        around = Neighbours(plan, draped[number - 1]) if plan else None
        # On a copy, whose cached transforms go when it does.
        result = analyse_profile(replace(line.profile), settings, share, line.places, around)
        into.add(result, heading, number, title, line.name)


def _draped(line: Traverse, settings: ProfileSettings) -> Traverse:
    if line.places is None or line.profile.heights is not None:
        return line
    return replace(line, profile=with_heights(line.profile, line.places, settings.reference))


def _traverses(stations: Stations, title: str, into: Collector, progress: Progress) -> list[tuple[str, Traverse]]:
    """Each usable line with its heading."""
    named, repairs = named_lines(stations, progress), Repairs()
    if len(named) > MOST_LINES:
        raise InputError(
            tr("The table names {count} lines, past the limit of {limit}. Check the line column.").format(
                count=len(named), limit=MOST_LINES
            )
        )
    lines, skipped = [], []
    for name, own in progress.each(named):
        whole = title if name is None else tr("Line {number}").format(number=name)
        try:
            parts = passes(own)
        except UnusableLine as reason:
            skipped.append(into.skip(whole, reason))
            continue
        if len(parts) > 1:
            progress.warn(
                tr(
                    "{line} holds {count} lines whose readings differ. They were told apart by the order of the rows, "
                    "and each is analysed on its own."
                ).format(line=whole, count=len(parts))
            )
        for part, each in enumerate(parts):
            heading, label = _of_part(whole, part, len(parts)), name or (str(part + 1) if len(parts) > 1 else None)
            told = Progress(warn=partial(_warn_of, progress, heading))
            try:
                lines.append((heading, traverse(label, each, repairs, told)))
            except UnusableLine as reason:
                skipped.append(into.skip(heading, reason))
    repairs.tell(progress)
    if not lines:
        raise _no_line(skipped)
    return lines


def _warn_of(progress: Progress, heading: str, text: str) -> None:
    progress.warn(f"{heading}: {text}")


def _of_part(title: str, part: int, parts: int) -> str:
    return tr("{line}, part {part}").format(line=title, part=part + 1) if parts > 1 else title


def _shares(progress: Progress, sizes: Sequence[int]) -> list[Progress]:
    ends = np.cumsum([0, *sizes]) / (sum(sizes) + 1)
    return [progress.part(start, end) for start, end in zip(ends.tolist(), ends[1:].tolist())]


def _no_line(skipped: Sequence[str]) -> InputError:
    return InputError(tr("No line could be used. {first}").format(first="".join(skipped[:1])))
