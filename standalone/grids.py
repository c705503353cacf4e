"""New grids: forward models, and rasters written as GeoTIFFs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..algorithms.checks import check_lengths, checked_number
from ..algorithms.field import Field
from ..algorithms.formats.metadata import LINE_SPACING
from ..algorithms.formats.tables.rows import Placing
from ..algorithms.forward.description import Physics
from ..algorithms.forward.model import blank_survey, check_work, described, modelled_windows
from ..algorithms.forward.rows import body_columns, body_rows
from ..algorithms.grid.tiles import check_output_size, even_tiles
from ..algorithms.grid.window import Window
from ..algorithms.progress import Progress
from .inputs import Input, Inputs, known_crs, member
from .outputs import Outputs, Place, Target
from .raster import WARN, Raster, georeference
from .sources import source_layer
from .tables import moved, opened_table, table_rows

_TILE_SIDE = 2048


def forward_model(
    bodies: Any,
    field: str = "magnetic",
    *,
    like: Input = None,
    crs: Any = None,
    extent: tuple[float, float, float, float] | None = None,
    cell: float | None = None,
    noise: float = 0.0,
    seed: int = 0,
    output: Target = None,
    progress: Progress = WARN,
    **physics: float,
) -> Raster | Path:
    """The anomaly of a table of bodies or a list of sources, as the `forwardmodel` algorithm gives it.

    The grid is that of the raster `like`, or else has cells of `cell` metres over `extent` (west, south, east, north).
    `physics` are `inclination`, `declination`, `magnetisation`, `density` and `sensor_height`.
    """
    check_lengths(noise=noise, seed=seed, sensor_height=physics.get("sensor_height"))
    cell = None if cell is None else checked_number("cell", cell, 0.001)
    given = Physics(member(Field, field), **{name: checked_number(name, value) for name, value in physics.items()})
    checked_number("inclination", given.inclination, -90, 90)
    with Inputs(progress) as inputs:
        grid = None if like is None else inputs.raster(like)
        table, files = opened_table(source_layer(bodies) if isinstance(bodies, list) else bodies)
        assumed, placing = crs or table.crs or (grid and grid.crs), Placing(required=True, survey=False)
        rows, own = table_rows(table, *body_columns(table), placing, progress.part(0, 0), assumed, strict=True)
        crs = grid.crs if grid else known_crs(own)
        points = moved(rows.positions, own, crs)
        listed = described(body_rows(table, rows, points, progress))
        if grid is None:
            grid = Raster(blank_survey(listed, given, georeference((0, 1, 0, 0, 0, -1), crs), extent, cell), crs)
        elif extent:
            grid = grid.within(*extent)
        check_output_size(grid.survey, 1)
        check_work(grid.survey, listed)
        unit = "nT" if given.field is Field.MAGNETIC else "mGal"
        used = {name.upper(): value for name, value in asdict(given).items() if name != "field"}
        windows = modelled_windows(grid.survey, listed, given, noise, seed, inputs.progress)
        with Outputs([*inputs.files, *files], output) as outputs:
            return new_grid(outputs, output, grid, unit, {"UNIT": unit, **used, "NOISE": noise, "SEED": seed}, windows)


def write_raster(raster: Input, path: Place, progress: Progress = WARN) -> None:
    """Any raster, such as a Geosoft grid, as a GeoTIFF with the same cells. They keep the precision that they need."""
    with Inputs(progress) as inputs:
        opened = inputs.raster(raster)
        survey = opened.survey
        check_output_size(survey, 1)
        windows = [tile.core for tile in even_tiles(survey.shape, _TILE_SIDE)]
        cells = map(survey.read, inputs.progress.part(0, 0.4).each(windows))
        double = not all(np.array_equal(values, values.astype(np.float32), equal_nan=True) for values in cells)
        spacing = {LINE_SPACING: survey.line_spacing} if survey.line_spacing else {}
        with Outputs(inputs.files, path) as outputs:
            file = outputs.raster(path, opened, [inputs.name], spacing, double)
            for window in inputs.progress.part(0.4, 1).each(windows):
                file.write(window, survey.read(window))


def new_grid(
    outputs: Outputs,
    target: Target,
    like: Raster,
    name: str,
    metadata: Mapping[str, object],
    windows: Iterable[tuple[Window, np.ndarray]],
) -> Raster | Path:
    """The windows as a GeoTIFF or, without a target, as a `Raster` in memory."""
    if target is not None:
        file = outputs.raster(target, like, [name], metadata)
        for window, values in windows:
            file.write(window, values)
        return Path(target)
    cells = np.empty(like.survey.shape)
    for window, values in windows:
        cells[window.slices] = values
    survey = replace(like.survey, read=lambda window: cells[window.slices].copy())
    return replace(like, survey=survey, files=(), _dataset=None)
