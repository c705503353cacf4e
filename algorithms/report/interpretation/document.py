"""The report's sections, in order."""

from __future__ import annotations

from datetime import date

from ...basement.outputs import remarks
from ...messages import tr
from ...profiles.crossing import AGREEMENT, Crossing
from ...progress import SILENT, Progress
from ...results.flags import flag_meanings
from ...separation.settings import Settings
from ...version import version
from ..basement import describe_basement
from ..datum import datum_text
from ..digits import length_text, with_error
from ..page import Page
from ..separation import add_separation_maps
from .close_up import close_up
from .contents import Contents
from .overview import add_edge_map, add_main_map
from .summary import cautions, findings
from .tables import add_bodies, add_lineaments
from .wording import depth_text, shape_text, span


def interpretation_page(found: Contents, progress: Progress = SILENT) -> Page:
    page = Page(tr("Interpretation of {name}").format(name=found.name))
    (rows, cols), (dx, dy) = found.survey.shape, found.survey.cell_size
    page.aside(f"{found.settings.field.label}, {length_text(cols * dx)} × {length_text(rows * dy)}. {date.today()}")
    page.points([*findings(found), datum_text(found.settings.reference)])
    add_main_map(page, found)
    progress(0.2)
    with page.together():
        page.heading(tr("How far to trust it"))
        page.points(cautions(found))
    elsewhere = remarks(found.basement)[1] if found.basement else []
    for warning in dict.fromkeys(text for text in found.warnings if text not in elsewhere):
        page.warning(warning)
    if found.basement:
        page.heading(tr("Depth to basement"))
        describe_basement(page, found.basement, progress=progress.part(0.2, 0.25))
    for targets, add_table in ((found.bodies, add_bodies), (found.lines, add_lineaments)):
        if targets:
            with page.together():
                add_table(page, found)
    for number, crossing in enumerate(progress.part(0.25, 0.75).each(found.crossings)):
        with page.together():
            if not number:
                _introduce_targets(page)
            _add_target(page, found, crossing)
    with page.together():
        page.heading(tr("Regional and residual fields"))
        text = tr(
            "The regional holds the waves longer than about {length}, and the residual the rest. These maps are for "
            "viewing: the sources were fitted to the input, so the split moves no depth."
        )
        page.paragraph(text.format(length=length_text(found.separation.wavelength)))
        add_separation_maps(page, found.regional, found.residual)
    progress(0.9)
    if found.edges:
        page.heading(tr("Edges"))
        add_edge_map(page, found)
    progress(1)
    with page.together():
        _add_settings(page, found)
    return page


def _introduce_targets(page: Page) -> None:
    page.heading(tr("The leading targets"))
    page.paragraph(
        tr(
            "The maps show the data less a smooth regional, the field of all the sources, and their difference. "
            "A fit is good if its leftover shows no trace of the target. The wavelet section along A–B checks the "
            "depth by another method: its white lines converge on the source. The two agree if they differ by less "
            "than {percent:.0f} %, or by less than both {most:.0f} % and two standard errors."
        ).format(percent=100 * AGREEMENT, most=200 * AGREEMENT)
    )


def _add_target(page: Page, found: Contents, crossing: Crossing) -> None:
    target = crossing.target
    title = tr("Lineament {label}: {shape}, {depth}") if target.lineament else tr("Body {label}: {shape}, {depth}")
    page.heading(title.format(label=target.label, shape=shape_text(target), depth=depth_text(target.source)), 3)
    notes = [verdict(crossing), *(flag_meanings()[flag] for flag in target.flags)]
    if target.lineament:
        text = tr("This is its best station. Along its {length}, the depth is mostly {depths}.")
        depths = span([source.depth for source in found.result.sources if source.line_id == target.source.line_id])
        notes.insert(0, text.format(length=length_text(target.lineament.length), depths=depths))
    (page.paragraph if crossing.agrees and not target.flags else page.warning)(" ".join(notes))
    page.figure(
        close_up(found, crossing),
        tr("Data, fit and leftover in the raster's unit, and the wavelet section."),
        maps=True,
    )


def verdict(crossing: Crossing) -> str:
    if crossing.result is None:
        return tr("Not checked: the line across it has too few data for a profile.")
    if crossing.reading is None:
        return tr("Not confirmed: the profile finds no source in this place.")
    depth, error, index = crossing.reading
    if index is None:
        how = tr("it gives {depth} m from the section's decay, at the fit's structural index of {fitted:.1f}.")
    else:
        how = tr("it gives {depth} m, at a structural index of {si:.1f} (fit: {fitted:.1f}).")
    how = how.format(depth=with_error(depth, error), si=index, fitted=crossing.target.source.si)
    if index is None and crossing.match:
        free = crossing.match.source
        text = tr("Left free, it prefers an index of {si:.1f} and a depth of {depth} m.")
        how += " " + text.format(si=free.si, depth=with_error(free.depth, free.depth_err))
    if not crossing.agrees:
        return tr("The profile differs: {how} Trust the depth less than its error says.").format(how=how)
    if crossing.broad:
        return tr(
            "The profile is consistent: {how} It takes this wide body for a narrow one, and so reads a point inside it."
        ).format(how=how)
    return tr("The profile agrees: {how}").format(how=how)


def _add_settings(page: Page, found: Contents) -> None:
    (rows, cols), (dx, dy), settings = found.survey.shape, found.survey.cell_size, found.settings
    scales = sorted({edge.scale for edge in found.edges})
    facts = [
        (tr("Anomaly raster"), found.name),
        (tr("Cells"), f"{cols} × {rows}, {dx:.4g} × {dy:.4g} m"),
        *found.facts,
        (tr("Kind of field"), found.settings.field.label),
        (tr("The raster holds"), settings.gradiometer.measured.label),
        (tr("Spacing of two sensors (m)"), _number(settings.sensor_spacing)),
        (tr("nT or mGal in the raster's unit"), _number(settings.unit)),
        (tr("Main field's inclination (°)"), _number(settings.inclination)),
        (tr("Main field's declination (°)"), _number(settings.declination)),
        (tr("Sensor height above ground (m)"), _number(settings.reference.sensor_height)),
        (tr("Constant flight altitude (m)"), _number(settings.reference.altitude)),
        (tr("Separation"), _separation(found.separation.settings)),
        (tr("Scales of the edges (m)"), ", ".join(f"{scale:.6g}" for scale in scales) or None),
        (tr("Made with"), ", ".join(filter(None, [f"Wavelet Sources {version()}", found.host]))),
    ]
    page.heading(tr("Settings"))
    page.table([tr("Setting"), tr("Value")], [fact for fact in facts if fact[1] is not None])


def _separation(settings: Settings) -> str:
    level = tr("{wavelet}, level {level}").format(wavelet=settings.wavelet, level=settings.level)
    return f"{settings.method.label} ({level})"


def _number(value: float | None) -> str | None:
    return None if value is None else f"{value:g}"
