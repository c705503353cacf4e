"""Sources under lines: those drawn over a raster, and those of a table."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..algorithms.checks import check_lengths
from ..algorithms.field import Field
from ..algorithms.formats.staging import dataset_files
from ..algorithms.messages import InputError, tr
from ..algorithms.profiles import runs
from ..algorithms.profiles.analysis import ProfileSettings
from ..algorithms.profiles.result import pick_columns, sample_columns
from ..algorithms.profiles.tables.stations import Columns
from ..algorithms.progress import Progress
from ..algorithms.report.profile_findings import Findings, Point
from ..algorithms.results.reference import Reference
from ..algorithms.transform.wavelets import Wavelet
from .inputs import Input, Inputs, member, projection
from .layers import ENDINGS, POINT, Layer, check_format, write_layers
from .outputs import Outputs, Target
from .raster import WARN, georeference
from .sources import published
from .tables import layer_path, moved, opened_table, read_features, table_rows

_UNITS = {"m": 1, "km": 1000}
_PIECES = 64  # a segment that is straight in one CRS is a curve in another


def profile(
    raster: Input,
    lines: Any,
    field: str = "magnetic",
    *,
    line_name: str | None = None,
    output: Target = None,
    samples: Target = None,
    report: Target = None,
    progress: Progress = WARN,
    **settings: Any,
) -> Layer:
    """The sources under lines over a raster, as the `profile` algorithm gives them.

    `lines` is a file of lines in any CRS, named by its column `line_name`; or one list of (x, y) points in the
    raster's CRS, or several. `settings` are the heights and methods of `find_sources`, `wavelet` and `max_depth`.
    """
    with Inputs(progress) as inputs:
        opened = inputs.anomaly(raster)
        chosen = _settings(field, inputs.reference_over(opened, **inputs.heights(settings)), **settings)
        if isinstance(lines, (str, os.PathLike)):
            inputs.files += dataset_files(layer_path(lines))
            lines = _read_lines(lines, line_name, opened.crs)
        else:
            lines = _given_lines(lines)
        run = _Run(inputs, inputs.name, opened.crs, chosen, settings.get("method", "default"))
        return run.into(
            output,
            samples,
            report,
            lambda into: runs.analyse_lines(opened.survey, lines, chosen, into, inputs.progress),
        )


def profile_table(
    table: Any,
    value: str | None = None,
    field: str = "magnetic",
    *,
    distance: str | None = None,
    distance_unit: str = "m",
    line: str | None = None,
    height: str | None = None,
    x: str | None = None,
    y: str | None = None,
    crs: Any = None,
    output: Target = None,
    samples: Target = None,
    report: Target = None,
    progress: Progress = WARN,
    **settings: Any,
) -> Layer:
    """The sources under a traverse or every line of a survey, as the `profiletable` algorithm gives them.

    `value`, `distance`, `line`, `height`, `x` and `y` name columns; `value` and `line` are sought by their usual
    names if left out. `settings` are as for `profile`.
    """
    if distance_unit not in _UNITS:
        raise InputError(tr("{name} is not one of: {names}.").format(name=distance_unit, names=", ".join(_UNITS)))
    columns = Columns(value, distance, _UNITS[distance_unit], line, height, x, y)
    with Inputs(progress) as inputs:
        opened, files = opened_table(table, columns.names)
        inputs.files += files
        columns = columns.completed(opened, progress)
        rows, crs = table_rows(opened, *columns.request(opened), progress.part(0, 0.05), crs)
        stations = columns.stations(rows, georeference((0, 1, 0, 0, 0, 1), crs), progress)
        crs, name = None if stations.points is None else crs, Path(opened.name).stem
        chosen = _settings(field, inputs.reference(crs, **inputs.heights(settings)), **settings)
        run = _Run(inputs, name, crs, chosen, settings.get("method", "default"))
        return run.into(
            output,
            samples,
            report,
            lambda into: runs.analyse_table(stations, name, chosen, into, progress.part(0.05, 1)),
        )


class _Run(NamedTuple):
    inputs: Inputs
    name: str
    crs: Any
    settings: ProfileSettings
    method: str

    def into(self, output: Target, samples: Target, report: Target, analyse: Callable[[Findings], None]) -> Layer:
        findings = Findings(samples is not None, self.inputs.progress)
        with Outputs(self.inputs.files, output, samples, endings=ENDINGS) as outputs:
            outputs.reserve(report, ".html")
            check_format(output or samples or "", self.crs)
            if report:
                findings.start_report(self.name, self.method, self.settings)
            analyse(findings)
            sources = Layer.of("sources", pick_columns(), POINT, self.crs, _points(findings.sources))
            if output:
                write_layers(outputs, output, [sources])
            if samples:
                points = _points(findings.samples())
                write_layers(outputs, samples, [Layer.of("samples", sample_columns(), POINT, self.crs, points)])
            if report and findings.page:
                outputs.text(report, findings.page.html())
        return sources


def _settings(
    field: str,
    reference: Reference,
    wavelet: str = "poisson_hardy",
    max_depth: float | None = None,
    method: str = "default",
    **of_published: Any,
) -> ProfileSettings:
    check_lengths(max_depth=max_depth)
    procedure = published(method, **of_published)
    return ProfileSettings(member(Field, field), member(Wavelet, wavelet), procedure, reference, max_depth)


def _points(points: Iterable[Point]) -> Iterable[tuple[Any, dict[str, Any]]]:
    return (((x, y), values) for x, y, values in points)


def _given_lines(lines: Sequence[Any]) -> list[runs.Line]:
    try:
        parts = [np.array(line, float).reshape(-1, 2) for line in ([lines] if np.ndim(lines[0]) == 1 else lines)]
    except (TypeError, ValueError, IndexError, KeyError):
        raise InputError(tr("Give the lines as a file, or as lists of (x, y) points.")) from None
    return [runs.Line(number, None, [points]) for number, points in enumerate(parts, 1)]


def _read_lines(path: Any, name: str | None, crs: Any) -> list[runs.Line]:
    fields, features, own = read_features(path)
    if name is not None and name not in fields:
        text = tr("The layer has no column “{name}”. Choose one of these: {columns}.")
        raise InputError(text.format(name=name, columns=", ".join(fields)))
    if not any(len(part) > 1 for *_, parts in features for part in parts):
        raise InputError(tr("{path} has no lines.").format(path=path))

    def placed(points: np.ndarray) -> np.ndarray:
        if projection(own, crs) is None:
            return points
        steps = np.linspace(0, len(points) - 1, (len(points) - 1) * -(-_PIECES // len(points)) + 1)
        return moved(np.transpose([np.interp(steps, range(len(points)), axis) for axis in points.T]), own, crs)

    labels = (values.get(name or "") for _, values, _ in features)
    return [
        runs.Line(number, None if label is None else str(label), [*map(placed, parts)] or [np.empty((0, 2))])
        for (number, _, parts), label in zip(features, labels)
    ]
