"""A few plain sentences on what was found, and how far to trust it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ...basement.basement import Basement
from ...basement.outputs import MOSTLY_BOUNDS
from ...messages import tr
from ...results.target import Target
from ..digits import length_text, rough
from .contents import Contents
from .rose import main_strike
from .tables import LISTED
from .wording import bearing_text, depth_text, place, shape_text, span

_REMANENT = 45  # degrees; errors of the fit and self-demagnetisation seldom turn it so far


def findings(found: Contents) -> Iterator[str]:
    yield _lineaments(found) if found.lines else tr("No dyke, contact or other lineament was traced.")
    yield _bodies(found) if found.bodies else tr("No compact body stands out.")
    if found.basement:
        yield _basement(found.basement)
    yield from _remanence(found)


def _basement(basement: Basement) -> str:
    depth, error = basement.on_blocks.depth, basement.on_blocks.error
    known = np.isfinite(depth)
    if not known.any():
        return tr("The data give no depth to basement.")
    bounds = float(basement.on_blocks.bound[known].mean())
    if bounds > MOSTLY_BOUNDS:
        text = tr("The data do not resolve the depth to basement: {share:.0f} % of its map holds only upper bounds.")
        return text.format(share=100 * bounds)
    text = tr(
        "The basement lies mostly at {depths}, with a typical error of {error} m. "
        "It is mapped under {share:.0f} % of the survey."
    )
    share = 100 * known.sum() / basement.filled.sum()
    text = text.format(depths=span(depth[known]), error=rough(float(np.median(error[known]))), share=share)
    if bounds < 0.05:
        return text
    return text + " " + tr("Of those depths, {share:.0f} % are only upper bounds.").format(share=100 * bounds)


def _remanence(found: Contents) -> Iterator[str]:
    """Names the listed bodies that are magnetised well away from the main field."""
    main = found.settings.inclination, found.settings.declination
    turned = [
        target.label
        for target in found.bodies[:LISTED]
        if _angle_between(*main, target.source.mag_inc, target.source.mag_dec) > _REMANENT
    ]
    if turned:
        text = tr("Bodies magnetised over {angle}° from the main field, and so probably remanent: {labels}.")
        yield text.format(angle=_REMANENT, labels=", ".join(turned))


def _angle_between(*angles: float | None) -> float:
    """In degrees, between two directions given as inclination and declination; 0 if any is unknown."""
    if None in angles:
        return 0.0
    dip, heading, other_dip, other_heading = np.radians(angles)
    cosine = np.sin(dip) * np.sin(other_dip) + np.cos(dip) * np.cos(other_dip) * np.cos(heading - other_heading)
    return float(np.degrees(np.arccos(np.clip(cosine, -1, 1))))


def _bodies(found: Contents) -> str:
    best = found.bodies[0]
    x, y = place(found.survey, best.source)
    text = tr(
        "Compact bodies: {count} ({kinds}). The best defined is number {label} ({shape}), at {x}, {y}: {depth}."
    ).format(
        count=len(found.bodies),
        kinds=_kinds(found.bodies),
        label=best.label,
        shape=shape_text(best),
        x=x,
        y=y,
        depth=depth_text(best.source),
    )
    if 2 * sum("shallow" in target.flags for target in found.bodies) <= len(found.bodies):
        return text
    doubt = tr("Most are shallower than the grid resolves, and may be single readings or buildings rather than rock.")
    return f"{text} {doubt}"


def cautions(found: Contents) -> Iterator[str]:
    targets = [*found.bodies, *found.lines]
    yield _resolution(found)
    if not targets:
        return
    text = tr(
        "A typical depth has a standard error of {error} m, if the rock is as simple as its shape says. "
        "Results with a warning: {flagged} of {count}."
    )
    error = rough(float(np.median([(target.lineament or target.source).depth_err or 0 for target in targets])))
    yield text.format(error=error, flagged=sum(bool(target.flags) for target in targets), count=len(targets))
    if found.settings.measured:
        yield tr(
            "The raster is a gradient, and the sources were fitted to it as such. The basement, edges and wavelet "
            "sections come from the field that was recovered from it."
        )
    if checked := [crossing for crossing in found.crossings if crossing.result]:
        loosely = sum(crossing.agrees and crossing.broad for crossing in checked)
        text = tr(
            "A second reading of the same data agrees with the depths of {agreed} of the {count} leading targets."
        ).format(agreed=sum(crossing.agrees for crossing in checked) - loosely, count=len(checked))
        wide = tr("For {count} more it gives a point inside a wide body, which does not check its top.")
        yield f"{text} {wide.format(count=loosely)}" if loosely else text
    yield tr("Different bodies can give the same field. Weigh every depth against the geology before drilling.")


def _lineaments(found: Contents) -> str:
    lines = found.result.lineaments
    text = tr("Lineaments: {count} ({kinds}), {length} in all, with their tops mostly at {depths}.").format(
        count=len(lines),
        kinds=_kinds(found.lines),
        length=length_text(sum(line.length for line in lines)),
        depths=span([line.depth_top for line in lines]),
    )
    strike, share = main_strike(*found.stretches)
    if strike is None:
        return f"{text} {tr('No one strike prevails.')}"
    prevailing = tr("The main strike is {strike}, along {percent:.0f} % of that length.")
    return f"{text} {prevailing.format(strike=bearing_text(strike), percent=100 * share)}"


def _kinds(targets: Sequence[Target]) -> str:
    counts = Counter(map(shape_text, targets)).most_common()
    return ", ".join(name if len(counts) == 1 else f"{name} {count}" for name, count in counts)


def _resolution(found: Contents) -> str:
    text = tr(
        "The cells are {cell} wide. A source nearer to the sensor than that, or "
        "than half the spacing of the survey's lines, comes out too deep."
    )
    return text.format(cell=length_text(max(found.survey.cell_size)))
