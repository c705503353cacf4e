"""Analysed profiles as layers and a report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY

from ...algorithms.profiles.analysis import ProfileSettings
from ...algorithms.profiles.result import pick_columns, sample_columns
from ...algorithms.report.profile_findings import Findings, Point
from .. import compat
from ..io.outputs import Row
from ..job import Job
from ..methods import method_labels
from ..styles.profiles import style_samples
from ..styles.sources import style_sources


def wanted_findings(job: Job, settings: ProfileSettings, name: str) -> Findings:
    findings = Findings(job.outputs.wanted("SAMPLES"), job.progress)
    if job.outputs.wanted("REPORT"):
        findings.start_report(name, method_labels()[job.choice("METHOD")], settings)
    return findings


def write_findings(job: Job, findings: Findings, crs: Any) -> None:
    job.progress(1)
    job.outputs.layer("OUTPUT", pick_columns(), compat.POINT, crs, list(layer_rows(findings.sources)), style_sources)
    if job.outputs.wanted("SAMPLES"):
        job.outputs.layer("SAMPLES", sample_columns(), compat.POINT, crs, layer_rows(findings.samples()), style_samples)
    if findings.page:
        job.outputs.text("REPORT", findings.page.html())


def layer_rows(points: Iterable[Point]) -> Iterator[Row]:
    return ((QgsGeometry.fromPointXY(QgsPointXY(float(x), float(y))), values) for x, y, values in points)
