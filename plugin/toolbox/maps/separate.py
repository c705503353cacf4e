"""Separate regional and residual fields."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterString

from ....algorithms.grid.tiles import check_output_size
from ....algorithms.messages import tr
from ....algorithms.progress import Progress
from ....algorithms.report.figures import require_matplotlib
from ....algorithms.report.maps import Preview
from ....algorithms.report.page import Page
from ....algorithms.report.separation import describe_separation
from ....algorithms.separation.separation import Separation
from ....algorithms.separation.settings import MOST_DEGREE, MOST_LEVELS, Method, Settings
from ... import parameters
from ...algorithm import Algorithm
from ...job import Job
from ...styles.rasters import style_field, style_signed


class Separate(Algorithm):
    def displayName(self) -> str:
        return tr("Separate regional and residual")

    def shortHelpString(self) -> str:
        return tr(
            "Splits an anomaly raster into the smooth regional field of deep sources and the residual of shallow "
            "ones. The two add up to the input. Left alone, it finds the wavelength that parts them, chooses the "
            "wavelet and level, and gives its reasons in the log. Classical filters are included for comparison."
        )

    def parameters(self) -> list[Any]:
        return [
            *parameters.raster_input(),
            parameters.choice(
                "METHOD",
                tr("Method"),
                [method.label for method in Method],
                tr(
                    "The stationary transform is the best choice. Mallat's is the published one, and prints its "
                    "blocks on the map; it needs PyWavelets."
                ),
            ),
            parameters.described(
                QgsProcessingParameterString("WAVELET", tr("Wavelet"), optional=True),
                tr(
                    "Such as haar, db2 or sym6; with PyWavelets, also coif3, bior4.4 and its other discrete wavelets. "
                    "If empty it is chosen with the level, or is db4 if you set the level."
                ),
            ),
            parameters.number(
                "LEVEL",
                tr("Level"),
                tr(
                    "The regional holds wavelengths longer than 2^(level + 1) cells. Unset, it is chosen from the "
                    "data. At most {most}, and no more than it takes for 2^level cells to span the raster."
                ).format(most=MOST_LEVELS),
                minimum=1,
                integer=True,
            ),
            parameters.number(
                "DISTANCE",
                tr("Radius, cut wavelength or height (m)"),
                tr(
                    "The radius of the ring average, the cut wavelength of the low-pass and of local regression, "
                    "or the height of upward continuation. Unset, it is chosen from the data."
                ),
                minimum=0,
                advanced=True,
            ),
            parameters.number(
                "DEGREE",
                tr("Degree of the polynomial"),
                tr("From 0 to {most}; 1 is a plane. Unset, it is chosen from the data.").format(most=MOST_DEGREE),
                minimum=0,
                integer=True,
                advanced=True,
            ),
            parameters.choice(
                "ROBUST",
                tr("Set local anomalies aside first"),
                [tr("When the wavelet level is automatic"), tr("Always"), tr("Never")],
                tr("Keeps strong anomalies from leaving halos. Without it, each method gives its textbook result."),
                advanced=True,
            ),
            parameters.extent(),
            parameters.raster_output("REGIONAL", tr("Regional"), tr("The smooth field of deep sources.")),
            parameters.raster_output("RESIDUAL", tr("Residual"), tr("The input less the regional.")),
            parameters.raster_output(
                "DETAILS",
                tr("Details"),
                tr("For the wavelet methods, one band for each level, finest first. They add up to the residual."),
                optional=True,
            ),
            parameters.report_output(tr("The three maps side by side, and the radial spectrum with the cut.")),
        ]

    def analyse(self, job: Job) -> None:
        level, degree = (int(job.number(name)) if job.is_set(name) else None for name in ("LEVEL", "DEGREE"))
        method, robust = Method(job.choice("METHOD")), (None, True, False)[job.choice("ROBUST")]
        settings = Settings(method, job.text("WAVELET").strip(), level, job.optional_number("DISTANCE"), degree, robust)
        report, details = job.outputs.wanted("REPORT"), job.outputs.wanted("DETAILS")
        if report:
            require_matplotlib()
        if details and not method.uses_wavelet:
            job.progress.warn(tr("Only the wavelet methods have details, so none are written."))
            details = False
        survey = job.survey(smallest_side=1)
        check_output_size(survey, 2 + details * (level or 1))
        progress = job.progress.part(0, 0.4 if details else 0.95)
        middle = 0.6 if settings.checked(survey).robust else 0.1
        separation = Separation.of(survey, settings, progress.part(0, middle))
        check_output_size(survey, 2 + details * max(separation.levels))
        previews = write_separation(job, separation, progress.part(middle, 1))
        if details:
            _write_details(job, separation, job.progress.part(0.4, 0.95))
        if report:
            page = Page(tr("Regional and residual fields of {name}").format(name=job.raster().name))
            describe_separation(page, separation, *previews, job.progress.part(0.95, 1))
            job.outputs.text("REPORT", page.html())


def write_separation(job: Job, separation: Separation, progress: Progress) -> tuple[Preview, Preview]:
    """Write `REGIONAL` and `RESIDUAL`, and return what a report needs of them."""
    survey = separation.survey
    rasters = [
        job.outputs.raster(name, survey, job.crs, [label], separation.metadata, style)
        for name, label, style in (
            ("REGIONAL", tr("Regional"), style_field),
            ("RESIDUAL", tr("Residual"), style_signed),
        )
    ]
    previews = Preview.blank(survey), Preview.blank(survey)
    for window, *fields in separation.tiles(progress):
        for raster, preview, values in zip(rasters, previews, fields):
            raster.write(window, values)
            preview.write(window, values)
    return previews


def _write_details(job: Job, separation: Separation, progress: Progress) -> None:
    cell = min(separation.survey.cell_size)
    bands = [
        tr("Level {level}: {short:.6g} to {long:.6g} m").format(
            level=level, short=cell * 2**level, long=cell * 2 ** (level + 1)
        )
        for level in range(1, max(separation.levels) + 1)
    ]
    raster = job.outputs.raster("DETAILS", separation.survey, job.crs, bands, separation.metadata, style_signed)
    for window, band, values in separation.details(progress):
        raster.write(window, values, band)
