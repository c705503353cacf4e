"""Maps made from a raster: filters, separation, the wavelet transform and edges."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from typing import Any, NamedTuple

import numpy as np

from ..algorithms.checks import check_lengths, checked_number
from ..algorithms.edges import edges as tracing
from ..algorithms.edges.edge import Edge, edge_columns
from ..algorithms.field import Field
from ..algorithms.grid.tiles import check_output_size
from ..algorithms.messages import tr
from ..algorithms.progress import Progress
from ..algorithms.report.figures import require_matplotlib
from ..algorithms.report.maps import Preview
from ..algorithms.report.page import Page
from ..algorithms.report.separation import describe_separation
from ..algorithms.separation.separation import Separation
from ..algorithms.separation.settings import Method, Settings
from ..algorithms.transform.continuous import Component, MapWavelet, Transform
from ..algorithms.transform.maxima import Maxima, maxima_columns
from ..algorithms.transform.standard import MapKind, StandardMap
from .inputs import Input, Inputs, member
from .layers import ENDINGS, LINE, POINT, Layer, check_format, write_layers
from .outputs import Outputs, Place, Target
from .raster import WARN, Raster


class Fields(NamedTuple):
    """Arrays in the input's row order, with NaN for no data, and the settings that were used."""

    regional: np.ndarray
    residual: np.ndarray
    settings: dict[str, object]


def filter_map(
    raster: Input,
    kind: str,
    *,
    height: float | None = None,
    inclination: float | None = None,
    declination: float | None = None,
    output: Target = None,
    executor: Executor | None = None,
    progress: Progress = WARN,
) -> Any:
    """A derivative, the upward continuation or the reduction to the pole, as the `filter` algorithm gives it."""
    chosen = member(MapKind, kind)
    with Inputs(progress) as inputs:
        opened, progress = inputs.anomaly(raster), inputs.progress
        with Outputs(inputs.files, output) as outputs:
            made = StandardMap.of(opened.survey, chosen, height, inclination, declination, progress.part(0, 0.05))
            cells = outputs.raster(output, opened, [chosen.label], made.metadata)
            for window, values in made.tiles(progress.part(0.05, 1), executor):
                cells.write(window, values)
    return cells.result()


def separate(raster: Input, *, executor: Executor | None = None, progress: Progress = WARN, **settings: Any) -> Fields:
    """The regional and residual fields, in memory, as the `separate` algorithm gives them.

    `settings` are `method`, `wavelet`, `level`, `distance`, `degree` and `robust`. The data decide those left out.
    `report` names an HTML file.
    """
    return _separated(raster, (None, None), executor, progress, **settings)


def separate_to_files(
    raster: Input,
    regional: Place,
    residual: Place,
    *,
    executor: Executor | None = None,
    progress: Progress = WARN,
    **settings: Any,
) -> dict[str, object]:
    """As `separate`, but tile by tile into two GeoTIFFs, for a raster of any size. Returns the settings used."""
    return _separated(raster, (regional, residual), executor, progress, **settings).settings


def wavelet_transform(
    raster: Input,
    scales: Sequence[float] | None = None,
    *,
    wavelet: str = "poisson_1",
    component: str = "modulus",
    normalisation: float = 0.0,
    output: Target = None,
    maxima: Target = None,
    weakest: float = 10.0,
    executor: Executor | None = None,
    progress: Progress = WARN,
) -> tuple[Any, list[float]]:
    """A map for each scale, finest first, as the `transform` algorithm gives them, and the scales in metres.

    `maxima` names a file for the peaks of the modulus that have `weakest` per cent of their scale's largest.
    """
    chosen, share = (member(MapWavelet, wavelet), member(Component, component)), _share(weakest)
    with Inputs(progress) as inputs:
        opened = inputs.anomaly(raster)
        with Outputs(inputs.files, output) as outputs:
            outputs.reserve(maxima, *ENDINGS)
            check_format(maxima or "", opened.crs)
            made = Transform.of(opened.survey, scales, *chosen, normalisation)
            cells = outputs.raster(output, opened, made.bands, made.metadata)
            peaks = [Maxima(share) for _ in made.scales]
            for tile in made.tiles(inputs.progress, executor, maxima is not None):
                cells.write(tile.window, tile.values, tile.band)
                if tile.maxima is not None:
                    peaks[tile.band].add(tile.maxima)
            if maxima is not None:
                points = made.placed(peaks, inputs.progress)
                write_layers(outputs, maxima, [Layer.of("maxima", maxima_columns(), POINT, opened.crs, points)])
    return cells.result(made.scales), list(made.scales)


def find_edges(
    raster: Input,
    field: str = "magnetic",
    *,
    scales: Sequence[float] | None = None,
    total: bool | None = None,
    threshold: float = tracing.EdgeSettings.threshold,
    weakest: float = 100 * tracing.EdgeSettings.weakest,
    executor: Executor | None = None,
    progress: Progress = WARN,
) -> Layer:
    """The lines of the `edges` algorithm. `total` chooses the total gradient or the horizontal; `weakest` is in %."""
    least = checked_number("threshold", threshold, 0)
    settings = tracing.EdgeSettings(member(Field, field), scales, total, least, _share(weakest))
    with Inputs(progress) as inputs:
        opened = inputs.anomaly(raster)
        return edge_layer(tracing.find_edges(opened.survey, settings, inputs.progress, executor), opened.crs)


def edge_layer(edges: Iterable[Edge], crs: Any) -> Layer:
    return Layer.of("edges", edge_columns(), LINE, crs, ((np.column_stack([e.x, e.y]), e.attributes) for e in edges))


def write_separation(
    outputs: Outputs,
    targets: Sequence[Target],
    like: Raster,
    separation: Separation,
    progress: Progress,
    executor: Executor | None,
) -> tuple[list[Any], list[Preview]]:
    """The regional and the residual, and what a report needs of them."""
    names = tr("Regional"), tr("Residual")
    rasters = [outputs.raster(target, like, [name], separation.metadata) for target, name in zip(targets, names)]
    previews = [Preview.blank(like.survey) for _ in names]
    for window, *fields in separation.tiles(progress, executor):
        for raster, preview, values in zip(rasters, previews, fields):
            raster.write(window, values)
            preview.write(window, values)
    return rasters, previews


def _separated(
    raster: Input,
    targets: Sequence[Target],
    executor: Executor | None,
    progress: Progress,
    method: str = "stationary",
    report: Target = None,
    **settings: Any,
) -> Fields:
    check_lengths(distance=settings.get("distance"))
    asked = Settings(member(Method, method), **settings)
    if report:
        require_matplotlib()
    with Inputs(progress) as inputs:
        opened, progress = inputs.anomaly(raster, 1), inputs.progress
        check_output_size(opened.survey, 2)
        with Outputs(inputs.files, *targets) as outputs:
            outputs.reserve(report, ".html")
            separation = Separation.of(opened.survey, asked, progress.part(0, 0.5))
            rasters, previews = write_separation(outputs, targets, opened, separation, progress.part(0.5, 1), executor)
            if report:
                page = Page(tr("Regional and residual fields of {name}").format(name=inputs.name))
                describe_separation(page, separation, previews[0], previews[1])
                outputs.text(report, page.html())
    return Fields(rasters[0].result(), rasters[1].result(), separation.metadata)


def _share(percent: float) -> float:
    return checked_number("weakest", percent, 0, 100) / 100
