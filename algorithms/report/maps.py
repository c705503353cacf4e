"""Rasters drawn as maps in a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..grid.grid import Grid
from ..grid.resampling import overview, reduction_step
from ..grid.survey import Survey
from ..grid.window import Window
from ..progress import SILENT, Progress
from ..transform.scales import ground_sides
from . import palettes
from .figures import literal
from .stretch import OPACITY, colour_stops, shadows

_SIDE = 1000


@dataclass(frozen=True, eq=False)
class Preview:
    """A raster on a survey's grid, reduced to one cell in `step` along each side."""

    survey: Survey
    values: np.ndarray
    step: int

    @classmethod
    def of(cls, survey: Survey, progress: Progress = SILENT) -> Preview:
        """The survey's own values."""
        grid, step = overview(survey, _SIDE, progress)
        return cls(survey, grid.values, step)

    @classmethod
    def blank(cls, survey: Survey) -> Preview:
        """For a result, to `write` as its windows go by."""
        step = reduction_step(survey.shape, _SIDE)
        return cls(survey, np.full([-(-size // step) for size in survey.shape], np.nan), step)

    def write(self, window: Window, values: np.ndarray) -> None:
        row, col = ((self.step // 2 - start) % self.step for start in (window.row0, window.col0))
        kept = values[row :: self.step, col :: self.step]
        top, left = (window.row0 + row) // self.step, (window.col0 + col) // self.step
        self.values[top : top + kept.shape[0], left : left + kept.shape[1]] = kept

    @property
    def grid(self) -> Grid:
        return Grid(self.values, *(size * self.step for size in self.survey.cell_size))

    @property
    def aspect(self) -> float:
        """Height over width, on the ground."""
        width, height = ground_sides(self.survey)
        return height / width

    def limits(self, signed: bool = False) -> tuple[float, float]:
        """A colour range without the extremes; with `signed`, symmetric about zero."""
        finite = self.values[np.isfinite(self.values)]
        low, high = np.quantile(finite, [palettes.CLIPPED, 1 - palettes.CLIPPED]) if finite.size else (0, 0)
        return (-max(-low, high), max(-low, high)) if signed else (low, high)


def draw_map(
    axes: Any,
    preview: Preview,
    title: str,
    palette: Sequence[str] = palettes.FIELD,
    limits: Sequence[float] | None = None,
    shaded: bool = False,
    bars: bool = True,
) -> Any:
    """Draw the raster north up and true to ground shape and, with `bars`, its colour bar and scale bar.

    `limits` are the values at the ends of the palette, or of each colour; by default they are those of its layer.
    A `shaded` map is lit, and paler, to carry symbols. The axes are in the survey's map coordinates, so points and
    lines can be drawn on top. Returns the image.
    """
    from matplotlib.colors import LinearSegmentedColormap
    from matplotlib.transforms import Affine2D

    survey = preview.survey
    x0, a, b, y0, d, e = survey.georeference.transform
    stops = colour_stops(preview.values, palette) if limits is None else np.asarray(limits, float)
    shares = np.linspace(0, 1, len(palette)) if len(stops) == 2 else (stops - stops[0]) / np.ptp(stops)
    colours = LinearSegmentedColormap.from_list("", list(zip(shares, palette)), 2048)
    if shaded:
        colours = LinearSegmentedColormap.from_list("", 1 - OPACITY * (1 - colours(np.arange(2048))), 2048)
    place = {
        "origin": "lower",
        "extent": (0, preview.values.shape[1] * preview.step, 0, preview.values.shape[0] * preview.step),
        "transform": Affine2D.from_values(a, d, b, e, x0, y0) + axes.transData,
    }
    image = axes.imshow(preview.values, colours, vmin=stops[0], vmax=stops[-1], interpolation="bilinear", **place)
    if shaded:
        grid = preview.grid
        shadow = np.zeros((*grid.values.shape, 4), np.float32)
        shadow[..., 3] = grid.valid * shadows(grid.values, grid.dx, grid.dy, survey.bearing)
        axes.imshow(shadow, interpolation="bilinear", **place)
    rows, cols = survey.shape
    x, y = survey.georeference.to_map(np.array([0, cols, 0, cols]) - 0.5, np.array([0, 0, rows, rows]) - 0.5)
    steps = np.hypot(a, d) * np.eye(2)
    east, north = (survey.georeference.ground_length(x.mean(), y.mean(), *step) for step in steps)
    axes.set(xlim=(x.min(), x.max()), ylim=(y.min(), y.max()), aspect=north / east)
    axes.set_title(literal(title), loc="left", fontsize=10.5)
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.locator_params(nbins=4)
    axes.tick_params(labelsize=8)
    for label in axes.get_yticklabels():
        label.set(rotation=90, verticalalignment="center")
    if bars:
        layout = {"orientation": "horizontal", "extend": "both", "shrink": 0.85, "aspect": 32, "pad": 0.02}
        axes.figure.colorbar(image, ax=axes, **layout).ax.tick_params(labelsize=8)
        scale_bar(axes, survey)
    return image


def scale_bar(axes: Any, survey: Survey) -> None:
    """Above the map's right-hand corner, where it can neither hide a symbol nor be hidden."""
    from matplotlib.transforms import ScaledTranslation

    x, y, width = np.mean(axes.get_xlim()), np.mean(axes.get_ylim()), np.ptp(axes.get_xlim())
    across = 100 * survey.georeference.ground_length(x, y, width / 100, 0)
    length = _round_length(across / 4)
    above = axes.transAxes + ScaledTranslation(0, 0.1, axes.figure.dpi_scale_trans)
    style = {"color": palettes.INK, "transform": above}
    axes.plot([1 - length / across, 1], [1, 1], linewidth=3, solid_capstyle="butt", clip_on=False, **style)
    text = f"{length / 1000:g} km " if length >= 1000 else f"{length:g} m "
    axes.text(1 - length / across, 1, text, ha="right", va="center", fontsize=8, **style)


def _round_length(most: float) -> float:
    power = 10 ** np.floor(np.log10(most))
    return float(max(factor for factor in (1, 2, 5) if factor * power <= most * 1.001) * power)
