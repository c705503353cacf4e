"""The figure and the report section of one analysed profile."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.interpolate import make_interp_spline

from ..messages import tr
from ..profiles.result import Pick, ProfileResult, pick_columns
from .figures import distance_unit, literal, new_figure
from .page import Page

_COLOURS = ("#d62728", "#1f77b4", "#2ca02c", "#9467bd", "#e6850e", "#17a2b0", "#8c564b", "#d957a8")
_ROWS, _MOST_COLUMNS = 80, 1200
_TABLE = ("rank", "distance", "depth", "depth_err", "elevation", "si", "shape", "width", "strike", "offset")
_TABLE_END = ("amplitude", "quality", "flags")


def add_profile(page: Page, result: ProfileResult, title: str, level: int = 2) -> None:
    """A heading, the figure and the table of sources."""
    page.heading(title, level)
    caption = tr(
        "The profile, and the modulus and phase of its {wavelet} transform above a depth section. Thin lines are zero "
        "crossings; dashed lines continue them to the source. The slope β of the log–log fit gives the index."
    )
    page.figure(profile_figure(result), caption.format(wavelet=result.wavelet.label))
    if not result.picks:
        page.warning(tr("No source was found under this line."))
        return
    rows, aliases = result.rows(), {column.name: column.alias for column in pick_columns()}
    names = [name for name in (*_TABLE, *_TABLE_END) if any(row[name] is not None for row in rows)]
    page.table([aliases[name] for name in names], [[_rounded(name, row[name]) for name in names] for row in rows])


def profile_figure(result: ProfileResult, title: str = "", width: float = 11, height: float = 8) -> Any:
    """The profile over its two scalograms, with the log–log fits beside them. Eight sources at most are numbered."""
    figure = new_figure(width, height)
    cells = figure.add_gridspec(3, 2, height_ratios=(2, 3, 3), width_ratios=(3, 1))
    above = figure.add_subplot(cells[0, 0])
    modulus, phase = (figure.add_subplot(cells[row, 0], sharex=above) for row in (1, 2))
    unit, name = distance_unit(result.profile.length)

    above.plot(result.profile.distance / unit, result.profile.values, color="#1d2733", linewidth=1)
    above.set(ylabel=tr("Field\n(data's unit)"), title=literal(title))
    above.set_xlim(result.profile.distance[[0, -1]] / unit)
    above.ticklabel_format(useOffset=False)
    if result.profile.heights is not None:
        sensor = above.twinx()
        sensor.plot(result.profile.distance / unit, result.profile.heights, color="#8a94a0", linewidth=0.8)
        sensor.set_ylabel(tr("Sensor elevation (m)"), color="#6b7480")
        sensor.ticklabel_format(useOffset=False)
    shown = _scalograms(figure, modulus, phase, result, unit)
    for axes in (modulus, phase):
        _depth_section(axes, result, unit, shown)
        axes.set_ylabel(tr("Depth (−) and\nscale (+), {unit}").format(unit=name))
    for pick, colour in zip(result.picks, _COLOURS):
        above.axvline(pick.distance / unit, color=colour, linewidth=0.8, linestyle=":")
        for axes in (modulus, phase):
            _converging_lines(axes, result, pick, unit, colour)
    phase.set_xlabel(tr("Distance along the line ({unit})").format(unit=name))
    for axes in (above, modulus):
        axes.tick_params(labelbottom=False)
    _log_log(figure.add_subplot(cells[:, 1]), result)
    return figure


def _scalograms(figure: Any, modulus: Any, phase: Any, result: ProfileResult, unit: float) -> float:
    """Draw both up to a scale that suits the sources, and return that scale."""
    best = [pick.source for pick in result.picks[: len(_COLOURS)]]
    wanted = max((1.5 * max(source.scale, source.depth + result.sensor_height) for source in best), default=np.inf)
    top = min(wanted, result.scales[-1])
    scales = np.linspace(result.scales[0], max(top, result.scales[2]), _ROWS)
    samples = slice(None, None, -(-len(result.profile.values) // _MOST_COLUMNS))
    x, y = result.profile.distance[samples] / unit, (scales + result.sensor_height) / unit
    gaps = np.tile(np.isnan(result.profile.values[samples]), (_ROWS, 1))
    between = make_interp_spline(result.scales, np.eye(len(result.scales)), k=1)(scales)
    size = np.ma.array(between @ result.modulus[:, samples], mask=gaps)
    angle = np.ma.array(np.angle(between @ np.exp(1j * result.phase[:, samples])), mask=gaps)
    mesh = modulus.pcolormesh(x, y, size, cmap="YlGnBu", shading="nearest", vmin=0)
    figure.colorbar(mesh, ax=modulus, pad=0.01, label=tr("Modulus\n(data's unit)"))
    mesh = phase.pcolormesh(x, y, np.degrees(angle), cmap="twilight", shading="nearest", vmin=-180, vmax=180)
    figure.colorbar(mesh, ax=phase, pad=0.01, label=tr("Phase (°)"), ticks=(-180, -90, 0, 90, 180))
    for part in (np.cos(angle), np.sin(angle)):
        if part.min() < 0 < part.max():
            phase.contour(x, y, part, [0], colors="white", linewidths=0.4)
    return float(top + result.sensor_height)


def _depth_section(axes: Any, result: ProfileResult, unit: float, top: float) -> None:
    depths = [pick.source.depth + (pick.source.depth_err or 0) for pick in result.picks]
    bottom = -max(1.4 * max(depths, default=0), top / 4) / unit
    axes.axhspan(bottom, 0, color="#f3ead8", zorder=0)
    axes.axhline(0, color="#6b5531", linewidth=0.8)
    axes.set_ylim(bottom, top / unit)
    rest = result.picks[len(_COLOURS) :]
    axes.plot([p.distance / unit for p in rest], [-p.source.depth / unit for p in rest], ".", color="#6b6b6b")
    for rank, (pick, colour) in enumerate(zip(result.picks, _COLOURS), 1):
        place, error = (pick.distance / unit, -pick.source.depth / unit), (pick.source.depth_err or 0) / unit
        axes.errorbar(*place, yerr=error, fmt="o", color=colour, markersize=5, zorder=5)
        label = f"{rank}: {_rounded('depth', pick.source.depth)} m" if len(result.picks) <= 4 else str(rank)
        axes.annotate(label, place, xytext=(5, -10), textcoords="offset points", color=colour, weight="bold", size=9)


def _converging_lines(axes: Any, result: ProfileResult, pick: Pick, unit: float, colour: str) -> None:
    """From the source through the maximum and the zero crossings nearest to it, at the scale that saw it best.

    A sheet has no such lines, and is drawn at its width.
    """
    if pick.decay is None:
        ends = pick.distance + np.array([-0.5, 0.5]) * (pick.source.width or 0)
        axes.plot(ends / unit, np.full(2, -pick.source.depth / unit), color=colour, linewidth=2.5, alpha=0.6)
        return
    level = int(np.abs(np.log(result.scales / pick.source.scale)).argmin())
    height = result.scales[level] + result.sensor_height
    near = result.profile.around(pick.distance, 1.1 * (height + pick.source.depth))
    distance, wave = result.profile.distance[near], np.sin(2 * result.phase[level, near])
    before = np.flatnonzero(wave[:-1] * wave[1:] < 0)
    crossings = distance[before] + result.profile.step * wave[before] / (wave[before] - wave[before + 1])
    for through in crossings[np.argsort(np.abs(crossings - pick.distance))[:4]]:
        ends = np.array([[pick.distance, through], [-pick.source.depth, height]]) / unit
        axes.plot(*ends, color=colour, linewidth=0.9, linestyle="--")
    axes.plot(
        np.full(2, pick.distance / unit), np.array([-pick.source.depth, height]) / unit, color=colour, linewidth=1
    )
    axes.plot(pick.distance / unit, height / unit, "+", color=colour)


def _log_log(axes: Any, result: ProfileResult) -> None:
    for rank, (pick, colour) in enumerate(zip(result.picks, _COLOURS), 1):
        decay = pick.decay
        if decay is None:
            continue
        axes.plot(np.log10(decay.heights), np.log10(decay.observed), "o", color=colour, markersize=3.5)
        label = f"{rank}: β = {decay.slope:.2f}, N = {pick.source.si:.2f}".replace("-", "−")
        axes.plot(np.log10(decay.heights), np.log10(decay.fitted), color=colour, linewidth=1, label=label)
    axes.set(
        xlabel=tr("log₁₀(a + z), in m"),
        ylabel=tr("log₁₀(|W| / a^γ), from the data's unit and m").replace("a^γ", "$a^γ$"),
    )
    axes.grid(alpha=0.3)
    if axes.lines:
        low, high = axes.get_ylim()
        axes.set_ylim(low, high + 0.02 * len(axes.lines) * (high - low))
        axes.legend(fontsize=8, loc="upper right")


def _rounded(name: str, value: Any) -> Any:
    if value is None or name in ("rank", "shape", "amplitude", "flags"):
        return value
    return round(value, 2) if name in ("si", "quality") or abs(value) < 10 else round(value)
