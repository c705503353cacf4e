"""Multiscale edges."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsGeometry, QgsLineString

from ....algorithms.edges.edge import Edge, edge_columns
from ....algorithms.edges.edges import EdgeSettings, find_edges
from ....algorithms.messages import tr
from ....algorithms.progress import Progress
from ... import compat, parameters
from ...algorithm import Algorithm
from ...io.loading import Style
from ...io.outputs import Row
from ...job import Job
from ...styles.scales import style_edges
from .scales import given_scales, scales_parameter


class Edges(Algorithm):
    def displayName(self) -> str:
        return tr("Multiscale edges")

    def shortHelpString(self) -> str:
        return tr(
            "Traces contacts, faults and the outlines of bodies as lines (“worms”) along the crests of the field's "
            "gradient, at several heights of upward continuation. Edges that last to coarse scales reach deep. Lines "
            "of one edge share an id, and have a depth where they weaken with scale as an ideal body's would."
        )

    def parameters(self) -> list[Any]:
        return [
            *parameters.raster_input(),
            parameters.field(),
            scales_parameter(tr("If empty, up to nine in steps of √2, from one cell or more on a large raster.")),
            parameters.choice(
                "GRADIENT",
                tr("Gradient to trace"),
                [tr("Total for magnetic, horizontal for gravity"), tr("Horizontal"), tr("Total")],
                tr(
                    "The total gradient peaks over an edge whatever its magnetisation. The horizontal gradient is "
                    "sharper, and is right for gravity and for magnetic data that are reduced to the pole."
                ),
                advanced=True,
            ),
            parameters.number(
                "THRESHOLD",
                tr("Noise threshold (standard deviations)"),
                tr("How far a line must stand above the noise, which is estimated from the raster."),
                EdgeSettings.threshold,
                minimum=0,
                advanced=True,
            ),
            parameters.number(
                "WEAKEST",
                tr("Weakest edge (%)"),
                tr("Lines below this percentage of their scale's strongest are left out. Raise it to thin a busy map."),
                100 * EdgeSettings.weakest,
                0,
                100,
                advanced=True,
            ),
            parameters.extent(),
            parameters.layer_output("OUTPUT", tr("Edges"), compat.LINE_LAYER, tr("A line for each edge and scale.")),
        ]

    def analyse(self, job: Job) -> None:
        total = (None, False, True)[job.choice("GRADIENT")]
        settings = EdgeSettings(
            job.field, given_scales(job), total, job.number("THRESHOLD"), job.number("WEAKEST") / 100
        )
        edges = find_edges(job.survey(), settings, job.progress.part(0, 0.9))
        if not edges:
            job.progress.warn(tr("No edge stands above the noise. Try coarser scales or a lower noise threshold."))
        write_edges(job, "OUTPUT", edges, job.progress.part(0.9, 1))


def write_edges(job: Job, name: str, edges: Sequence[Edge], progress: Progress, style: Style = style_edges) -> None:
    """Hand the edges to the output `name`."""
    job.outputs.layer(name, edge_columns(), compat.LINE, job.crs, _rows(edges, progress), style)


def _rows(edges: Sequence[Edge], progress: Progress) -> Iterator[Row]:
    for edge in progress.each(edges):
        yield QgsGeometry(QgsLineString(edge.x.tolist(), edge.y.tolist())), edge.attributes
