"""The depth to basement under a survey: the stages in order."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import replace

import numpy as np

from ..field import Field
from ..grid.survey import Survey
from ..messages import tr
from ..progress import SILENT, Progress
from ..results.reference import Reference
from ..transform.resolution import FlightLines, least_depth, survey_lines
from .basement import Basement
from .lattice import BLOCK, widely_blurred
from .outputs import two_digits
from .surface import joined
from .tiles import TILE_SIDE, coarser, survey_fits

_MOST_CELLS = 1.6e8  # more are averaged first, so that the blocks fit into memory
# Rocks at any lesser depth come out about this deep. Along the flight lines, short waves outlast the gridding.
_LEAST_IN_CELLS, _LEAST_IN_SPACINGS = 1.8, 0.4
_DATUM_WIDTH = 12  # cells over which the windows see an uneven sensor as level
_NO_HEIGHTS = Reference()


def find_basement(
    survey: Survey,
    field: Field,
    reference: Reference = _NO_HEIGHTS,
    progress: Progress = SILENT,
    executor: Executor | None = None,
    side: int = TILE_SIDE,
) -> Basement:
    """The depth to the top of the magnetic or dense rocks, with its error. Tiles have at most `side` cells a side."""
    step = max(survey.oversampling, int(np.ceil(np.sqrt(survey.shape[0] * survey.shape[1] / _MOST_CELLS))))
    notes = []
    if step > 1:
        notes.append(tr("Depths come from the means of {step} × {step} cells.").format(step=step))
    coarse = replace(coarser(survey, step), line_spacing=survey.line_spacing)
    lines, blocks = survey_lines(coarse), coarser(survey, step * BLOCK)
    cell, aspect = _cell_sizes(blocks) / BLOCK, max(coarse.cell_size) / np.array(coarse.cell_size[::-1])
    datum, lift = _datum(reference.sensor_on(blocks), aspect)
    lift = None if lift is None else (lift / cell).astype(np.float32)
    seen = _in_cells(lines, max(coarse.cell_size))
    fits, filled = survey_fits(coarse, field, seen, lift, progress.part(0, 0.85), executor, side)
    log_depth, error = joined(fits, filled, aspect, progress.part(0.85, 1))
    least = _LEAST_IN_SPACINGS * lines.spacing if lines and seen else least_depth(0, lines)
    limit = np.maximum(_LEAST_IN_CELLS * cell, least)
    margin = np.exp(log_depth) * cell / limit
    # At the limit, the rocks may be anywhere between it and the sensor.
    error = np.maximum(error, 0.5 * np.clip((1.25 - margin) / 0.25, 0, 1))
    if lines:
        text = tr("The raster was gridded from lines about {spacing} m apart.")
        notes.append(text.format(spacing=two_digits(lines.spacing)))
    depth = np.maximum(margin, 1) * limit
    return Basement(
        survey, reference, step * BLOCK, depth, error, margin < 1, filled, datum, float(np.median(limit)), tuple(notes)
    )


def _in_cells(lines: FlightLines | None, cell: float) -> FlightLines | None:
    """The lines as the wavelets can allow for them."""
    known = lines and lines.heading is not None and 2 < lines.spacing / cell < 20
    return replace(lines, spacing=lines.spacing / cell) if lines and known else None


def _cell_sizes(survey: Survey) -> np.ndarray:
    """The longer side of each cell in metres, which changes across a raster in degrees or in Mercator."""
    rows, cols = (np.linspace(0, size - 1, 17) for size in survey.shape)
    sizes = np.array([[max(survey.georeference.cell_size(col, row)) for col in cols] for row in rows])
    for places, size in zip((rows, cols), survey.shape):
        sizes = np.array([np.interp(np.arange(size), places, line) for line in sizes.T], np.float32)
    return sizes


def _datum(sensor: np.ndarray | None, aspect: np.ndarray) -> tuple[np.ndarray | None, np.ndarray | None]:
    """The smoothed surface of an uneven sensor, below which the basement is measured, and the sensor's lift over it."""
    if sensor is None:
        return None, None
    widths = _DATUM_WIDTH * aspect / BLOCK
    rim, level = int(4 * widths.max()) + 4, sensor.mean()
    datum = widely_blurred(np.pad(sensor - level, rim, "reflect", reflect_type="odd"), widths)[rim:-rim, rim:-rim]
    return datum + level, sensor - datum - level
