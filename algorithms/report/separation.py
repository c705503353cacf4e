"""The page that shows a separation."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..messages import tr
from ..progress import SILENT, Progress
from ..separation.separation import Separation
from ..transform.power import radial_spectrum
from . import palettes
from .figures import new_figure
from .maps import Preview, draw_map
from .page import Page
from .stretch import colour_stops


def describe_separation(
    page: Page, separation: Separation, regional: Preview, residual: Preview, progress: Progress = SILENT
) -> None:
    """Add the reasons, the three maps and the radial spectrum to a page."""
    for note in separation.notes:
        page.paragraph(note)
    whole = add_separation_maps(page, regional, residual)
    progress(0.6)
    figure = new_figure(8, 4)
    _draw_spectra(figure.subplots(), separation.wavelength, whole, regional, residual)
    progress(0.8)
    page.figure(figure, tr("Radially averaged power spectra, and the wavelength at which the fields are parted."))
    if whole.step > 1:
        page.paragraph(tr("The maps and spectra use one cell in {step} along each side.").format(step=whole.step))


def add_separation_maps(page: Page, regional: Preview, residual: Preview) -> Preview:
    """Add the input beside its two parts, and return it."""
    whole = Preview(regional.survey, regional.values + residual.values, regional.step)
    figure = new_figure(12, float(np.clip(3.7 * whole.aspect, 1, 7)) + 1.2)
    left, middle, right = figure.subplots(1, 3)
    draw_map(left, whole, tr("Input"))
    draw_map(middle, regional, tr("Regional"), limits=colour_stops(whole.values, palettes.FIELD))
    draw_map(right, residual, tr("Residual"), palettes.SIGNED)
    page.figure(figure, tr("The input and the regional share one colour scale. Values are in the raster's unit."), True)
    return whole


def _draw_spectra(axes: Any, cut: float, *previews: Preview) -> None:
    styles = (tr("Input"), "#9aa5b1", 4), (tr("Regional"), "#2166ac", 1.5), (tr("Residual"), "#b2182b", 1.5)
    spectra = [radial_spectrum(preview.grid) for preview in previews]
    for (wavelengths, power), (label, colour, width) in zip(spectra, styles):
        axes.plot(wavelengths, power, color=colour, linewidth=width, label=label)
    axes.axvline(cut, color="black", linestyle="--", label=tr("Cut: {wavelength:.0f} m").format(wavelength=cut))
    axes.set(xscale="log", xlabel=tr("Wavelength (m)"), ylabel=tr("Power (unit² m²)"))
    power = spectra[0][1][spectra[0][1] > 0]
    if power.size:
        axes.set(yscale="log", ylim=(power.min() / 100, power.max() * 5))
    axes.grid(alpha=0.3)
    axes.legend()
