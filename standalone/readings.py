"""Flight lines and stations onto a grid."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..algorithms.gridding.chain import grid_readings
from ..algorithms.gridding.tables import Columns, projection_for, table_readings
from ..algorithms.messages import tr
from ..algorithms.progress import Progress
from .inputs import known_crs
from .outputs import Outputs, Target
from .raster import WARN, Raster, georeference
from .tables import moved, opened_table, table_rows


class Gridded(NamedTuple):
    """The field, the elevation at which it holds, and the root mean square error at readings that were held out."""

    field: Raster
    surface: Raster
    held_out: float


def grid_points(
    table: Any,
    value: str | None = None,
    *,
    x: str | None = None,
    y: str | None = None,
    height: str | None = None,
    line: str | None = None,
    crs: Any = None,
    cell: float | None = None,
    level: float | None = None,
    output: Target = None,
    surface: Target = None,
    progress: Progress = WARN,
) -> Gridded:
    """Readings on a grid, as the `gridpoints` algorithm gives it. `output` and `surface` name GeoTIFFs to write too.

    `value`, `x`, `y`, `height` and `line` name columns, and are sought by their usual names if left out.
    """
    columns, reading = Columns(value, x, y, height, line), progress.part(0, 0.08)
    opened, files = opened_table(table, columns.names)
    with Outputs(files, output, surface) as outputs:
        columns = columns.completed(opened)
        rows, crs = table_rows(opened, columns.numbers, columns.labels, columns.placing, reading, crs)
        points = rows.positions
        if rows.degrees:
            projected = known_crs(projection_for(points))
            points, crs = moved(points, crs, projected), projected
            progress.info(tr("Degrees were projected to {crs}.").format(crs=f"{crs.to_string()} - {crs.name}"))
        elif crs is None:
            progress.warn(tr("The positions have no CRS, and are taken as metres. Set it to put the grid on the map."))
        readings, place = table_readings(columns, rows, points, level, reading), georeference((0, 1, 0, 0, 0, -1), crs)
        made = grid_readings(readings, place, cell, level, progress.part(0.08, 1))
        result = Gridded(Raster(made.field, crs), Raster(made.surface, crs), made.held_out)
        for target, raster, band, metadata in (
            (output, result.field, str(columns.value), made.metadata),
            (surface, result.surface, tr("Elevation (m)"), {}),
        ):
            if target:
                file = outputs.raster(target, raster, [band], metadata)
                for window in raster.survey.strips():
                    file.write(window, raster.survey.read(window))
    return result
