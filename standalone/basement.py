"""The depth to basement."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from concurrent.futures import Executor
from typing import Any, NamedTuple

import numpy as np

from ..algorithms.basement.basement import Basement, has_elevations, require_elevations
from ..algorithms.basement.boreholes import Boreholes, borehole_columns, compared, tied
from ..algorithms.basement.estimate import find_basement
from ..algorithms.basement.outputs import contour_columns, contour_levels, write_maps
from ..algorithms.checks import check_lengths
from ..algorithms.field import Field
from ..algorithms.formats.tables.rows import Placing
from ..algorithms.grid.tiles import check_output_size
from ..algorithms.messages import InputError, tr
from ..algorithms.progress import Progress
from ..algorithms.report.basement import describe_basement
from ..algorithms.report.figures import require_matplotlib
from ..algorithms.report.page import Page
from .inputs import Input, Inputs, member
from .layers import ENDINGS, LINE, Layer, check_format, write_layers
from .outputs import Outputs, Target
from .raster import WARN, Raster
from .tables import moved, opened_table, table_rows


class BasementMaps(NamedTuple):
    """In metres. `bound` is 1 where the depth is only an upper bound. A map that was not made is None."""

    depth: Any
    error: Any
    elevation: Any = None
    bound: Any = None


def basement(
    raster: Input,
    field: str = "magnetic",
    *,
    boreholes: Any = None,
    depth_field: str | None = None,
    tie: bool = False,
    output: Target = None,
    error: Target = None,
    elevation: Target = None,
    bounds: Target = None,
    contours: Target = None,
    interval: float | None = None,
    report: Target = None,
    executor: Executor | None = None,
    progress: Progress = WARN,
    **heights: Any,
) -> BasementMaps:
    """The depth to basement and its error, as the `basement` algorithm gives them.

    `boreholes` is a table of drilled depths, which can `tie` the surface. `heights` are those of `find_sources`.
    With `output`, only the maps that have a path are made; without it, the rest are kept in memory.
    """
    check_lengths(interval=interval)
    if tie and boreholes is None:
        raise InputError(tr("There are no boreholes to tie the surface to. Give them, or leave out the tie."))
    if report:
        require_matplotlib()
    targets = {"depth": output, "error": error, "elevation": elevation, "bound": bounds}
    with Inputs(progress) as inputs:
        opened, progress = inputs.anomaly(raster), inputs.progress
        reference = inputs.reference_over(opened, **heights)
        holes = None if boreholes is None else _boreholes(inputs, boreholes, depth_field, opened.crs)
        if elevation:
            require_elevations(reference)
        elif not has_elevations(reference):
            del targets["elevation"]
        targets = {name: target for name, target in targets.items() if target or not output}
        check_output_size(opened.survey, len(targets))
        check_format(contours or "", opened.crs)
        with Outputs(inputs.files, *targets.values()) as outputs:
            outputs.reserve(contours, *ENDINGS)
            outputs.reserve(report, ".html")
            found = find_basement(opened.survey, member(Field, field), reference, progress.part(0, 0.85), executor)
            comparison = compared(found, holes, progress) if holes else None
            if comparison:
                progress.info(comparison.summary)
                found = tied(found, comparison.holes, progress.part(0.85, 0.87)) if tie else found
            maps = write_basement(outputs, targets, opened, found, progress.part(0.87, 1))
            if contours:
                lines = _contours(found, interval)
                write_layers(outputs, contours, [Layer.of("contours", contour_columns(), LINE, opened.crs, lines)])
            if report:
                page = Page(tr("Depth to basement under {name}").format(name=inputs.name))
                describe_basement(page, found, comparison)
                outputs.text(report, page.html())
    return BasementMaps(**{"error": None, **{name: cells.result() for name, cells in maps.items()}})


def write_basement(
    outputs: Outputs, targets: Mapping[str, Target], like: Raster, found: Basement, progress: Progress
) -> dict[str, Any]:
    """The maps "depth", "error", "elevation" or "bound", each to its target."""
    metadata = {"LEAST_DEPTH_BELOW_SENSOR": f"{found.limit:.4g}"}
    maps = {name: outputs.raster(target, like, [name], metadata) for name, target in targets.items()}
    write_maps(found, {name: cells.write for name, cells in maps.items()}, progress)
    return maps


def _boreholes(inputs: Inputs, given: Any, depth: str | None, crs: Any) -> Boreholes:
    table, files = opened_table(given, [depth])
    inputs.files += files
    columns, placing = borehole_columns(table, depth), Placing(required=True, survey=False)
    inputs.progress.info(tr("Drilled depths are read from “{name}”.").format(name=columns[0][0]))
    rows, own = table_rows(table, *columns, placing, inputs.progress.part(0, 0), table.crs or crs)
    return Boreholes.of(rows, moved(rows.positions, own, crs))


def _contours(found: Basement, interval: float | None) -> Iterator[tuple[np.ndarray, dict[str, float]]]:
    from contourpy import contour_generator

    depth = found.on_blocks.depth
    for level in contour_levels(depth, interval) if min(depth.shape) > 1 else ():
        for cells in contour_generator(z=np.ma.masked_invalid(depth), line_type="Separate").lines(level):
            yield np.column_stack(found.blocks.georeference.to_map(*np.transpose(cells))), {"depth": level}
