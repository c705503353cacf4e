"""The page that an interpretation is handed on as."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..messages import tr
from ..progress import SILENT, Progress
from ..report.maps import Preview
from ..report.page import Page
from ..report.separation import describe_separation
from ..results.classes import shape_names
from ..results.flags import flag_meanings
from ..results.reference import Reference
from .chain import Interpretation
from .crossing import AGREEMENT, Crossing
from .figures import close_up, edge_map, source_map
from .table import add_table, depth_text, metres

LISTED, MAPPED, MOST_EDGES = 30, 300, 5000
"""The most sources in the table and on the map, and the most edge lines, which bound the page's size."""


@dataclass(frozen=True)
class Provenance:
    """What the caller knows of the run: the raster's name, labelled facts about it, and the warnings it logged."""

    name: str
    facts: Sequence[tuple[str, str]] = ()
    warnings: Sequence[str] = ()


def interpretation_page(
    found: Interpretation, regional: Preview, residual: Preview, origin: Provenance, progress: Progress = SILENT
) -> Page:
    page = Page(tr("Interpretation of {name}").format(name=origin.name))
    _summary(page, found)
    for warning in dict.fromkeys(origin.warnings):
        page.warning(warning)
    field = Preview.of(found.survey, progress.part(0, 0.1))
    caption = tr(
        "Numbers are ranks in the table, and larger symbols have a higher quality. Outlines are footprints and dashed "
        "lines are the profiles. Sources drawn: {drawn} of {count}. The colour bar is in the raster's unit."
    ).format(drawn=len(found.targets[:MAPPED]), count=len(found.targets))
    figure = source_map(field, found.targets[:MAPPED], LISTED, found.crossings)
    page.figure(figure, caption if found.targets else tr("The colour bar is in the raster's unit."))
    if found.targets:
        _ranking(page, found)
        _weak_results(page, found)
        _best_sources(page, found, progress.part(0.2, 0.7))
    page.heading(tr("Regional and residual fields"))
    page.paragraph(tr("These maps are for viewing. The sources were fitted to the input, so the split moves no depth."))
    describe_separation(page, found.separation, regional, residual, progress.part(0.7, 0.9))
    _edges(page, found, residual)
    progress(1)
    _settings(page, found, origin)
    return page


def _summary(page: Page, found: Interpretation) -> None:
    if found.targets:
        linear, best = sum(target.linear for target in found.targets), found.targets[0].best
        depths = [target.best.depth for target in found.targets]
        counts = tr("Sources: {compact} compact and {linear} linear, at depths from {least} to {most} m.")
        sentences = [
            counts.format(
                compact=len(depths) - linear, linear=linear, least=metres(min(depths)), most=metres(max(depths))
            ),
            tr("The best ({shape}) lies at {depth}.").format(
                shape=shape_names()[best.shape].lower(), depth=depth_text(best)
            ),
            _datum(found.settings.reference),
            tr("Sources with a warning: {count}.").format(count=sum(bool(target.flags) for target in found.targets)),
        ]
        page.paragraph(" ".join(sentences))


def _datum(reference: Reference) -> str:
    if reference.altitude is not None and reference.terrain:
        return tr("Depths are below the ground of the terrain raster.")
    if reference.sensor_height:
        return tr("Depths are below the ground, {height:g} m under the sensor.").format(height=reference.sensor_height)
    return tr("Depths are below the sensor, not the ground: no sensor height was given.")


def _ranking(page: Page, found: Interpretation) -> None:
    page.heading(tr("Ranked sources"))
    page.paragraph(
        tr(
            "Listed, best first: {listed} of {count}. The Sources layer has all. Each depth is that of a 2-D fit "
            "to the raster: to the centre of a sphere, prism or cylinder, and to the top of a pipe, dyke or contact. "
            "Its error is one standard error, and holds only if the body is as simple as its shape says."
        ).format(listed=len(found.targets[:LISTED]), count=len(found.targets))
    )
    if any(target.linear for target in found.targets[:LISTED]):
        page.paragraph(
            tr(
                "A linear source is a row of points in the layer. It is listed once, with the rank and values of its "
                "best point, so some ranks are passed over."
            )
        )
    add_table(page, found.survey, found.targets[:LISTED])


def _weak_results(page: Page, found: Interpretation) -> None:
    page.heading(tr("Warnings"))
    for flag, meaning in flag_meanings().items():
        count = sum(flag in target.flags for target in found.targets)
        ranks = ", ".join(str(target.rank) for target in found.targets[:LISTED] if flag in target.flags)
        if count:
            text = tr("“{flag}”, on {count} of {total} sources. {meaning}")
            text = text.format(flag=flag, count=count, total=len(found.targets), meaning=meaning)
            page.warning(f"{text} {tr('In the table: {ranks}.').format(ranks=ranks)}" if ranks else text)
    if not any(target.flags for target in found.targets):
        page.paragraph(tr("No source is near the border, shallower than the cells resolve, or poorly fitted."))
    page.paragraph(tr("Different bodies can give the same field. Weigh every depth against the geology."))


def _best_sources(page: Page, found: Interpretation, progress: Progress) -> None:
    page.heading(tr("The best sources"))
    page.paragraph(
        tr(
            "The table's depth is the 2-D fit's. Each profile is an independent check on it: the same data, read by "
            "another method, from how the wavelet transform changes with scale along one line. The two agree if they "
            "differ by less than {percent:.0f} %, or by less than both {most:.0f} % and two standard errors."
        ).format(percent=100 * AGREEMENT, most=200 * AGREEMENT)
    )
    for crossing in progress.each(found.crossings):
        target, source = crossing.target, crossing.target.best
        title = tr("Source {rank}: {shape} at {depth}")
        page.heading(
            title.format(rank=target.rank, shape=shape_names()[source.shape].lower(), depth=depth_text(source)), 3
        )
        if len(target.points) > 1:
            depths = [point.depth for point in target.points]
            text = tr("Along its {count} points the depth runs from {least} to {most} m.")
            page.paragraph(text.format(count=len(depths), least=metres(min(depths)), most=metres(max(depths))))
        (page.paragraph if crossing.agrees else page.warning)(_verdict(crossing))
        for flag in target.flags:
            page.warning(flag_meanings()[flag])
        caption = tr(
            "Source {rank} in red, its neighbours in white, and the profile from A to B at azimuth {azimuth:.0f}°."
        )
        figure = close_up(found.survey, crossing, found.targets[:MAPPED])
        page.figure(figure, caption.format(rank=target.rank, azimuth=crossing.azimuth))


def _verdict(crossing: Crossing) -> str:
    if crossing.result is None:
        return tr("Not checked: the line across it has too few data for a profile.")
    if crossing.match is None:
        return tr("Not confirmed: the profile finds no source in this place.")
    if crossing.agrees:
        text = tr("The profile agrees: it gives {depth}, at a structural index of {si:.1f} (2-D fit: {fitted:.1f}).")
    else:
        text = tr(
            "The profile differs: it gives {depth}, at a structural index of {si:.1f} (2-D fit: {fitted:.1f}). A lower "
            "index goes with a lesser depth, as for the top of a broad body. Trust the depth less than its error says."
        )
    return text.format(
        depth=depth_text(crossing.match.source), si=crossing.match.source.si, fitted=crossing.target.best.si
    )


def _edges(page: Page, found: Interpretation, residual: Preview) -> None:
    if not found.edges:
        return
    page.heading(tr("Edges"))
    drawn = sorted(found.edges, key=lambda edge: -edge.strength * edge.length)[:MOST_EDGES]
    caption = tr(
        "Crests of the field's gradient, which follow contacts, faults and the outlines of bodies. Those that last to "
        "coarse scales reach deep. Lines drawn, strongest first: {drawn} of {count}."
    )
    figure = edge_map(residual, drawn, [crossing.target for crossing in found.crossings])
    page.figure(figure, caption.format(drawn=len(drawn), count=len(found.edges)))


def _settings(page: Page, found: Interpretation, origin: Provenance) -> None:
    (rows, cols), (dx, dy), reference = found.survey.shape, found.survey.cell_size, found.settings.reference
    scales = sorted({edge.scale for edge in found.edges})
    facts = [
        (tr("Anomaly raster"), origin.name),
        (tr("Cells"), f"{cols} × {rows}, {dx:.4g} × {dy:.4g} m"),
        (tr("Kind of field"), found.settings.field.label),
        (tr("Sensor height above ground (m)"), f"{reference.sensor_height:g}"),
        (tr("Constant flight altitude (m)"), None if reference.altitude is None else f"{reference.altitude:g}"),
        (tr("Separation"), found.separation.settings.method.label),
        (tr("Scales of the edges (m)"), ", ".join(f"{scale:.6g}" for scale in scales) or None),
        *origin.facts,
    ]
    page.heading(tr("Settings"))
    page.table([tr("Setting"), tr("Value")], [fact for fact in facts if fact[1] is not None])
