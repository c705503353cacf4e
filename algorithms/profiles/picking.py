"""The default method's findings, as users see them."""

from __future__ import annotations

import numpy as np
from scipy.special import poch

from ..field import Field
from ..progress import SILENT, Progress
from ..results.source import Source
from .convergence import Convergence
from .ideal import response
from .phase_edges import apparent_width
from .result import Decay, Pick, ProfileResult
from .search import search
from .section import Section
from .sheets import sheets
from .transform import ProfileSpectrum

_FAINTEST = 0.005  # of the profile's range


def pick_sources(section: Section, field: Field, progress: Progress = SILENT) -> ProfileResult:
    """Sources with x as the distance along the line, strikes on the section's axes and depths below the sensor."""
    profile, spectrum = section.profile, ProfileSpectrum.of(section.profile)
    known = np.isfinite(profile.values)
    trend = np.polynomial.Polynomial.fit(profile.distance[known], profile.values[known], 1)
    span = float(np.ptp((profile.values - trend(profile.distance))[known]))
    picks = [
        _pick(section, spectrum, field, *found)
        for found in progress.part(0.8, 0.9).each(search(section, field, progress.part(0, 0.8)))
    ]
    picks += [_squared(section, sheet) for sheet in sheets(profile, field, picks, progress.part(0.9, 1))]
    picks = [
        pick.changed(quality=_quality(pick.source, span)) for pick in picks if pick.source.amplitude > _FAINTEST * span
    ]
    modulus = section.modulus * section.scales[:, None]
    return ProfileResult(profile, section.wavelet, section.scales, modulus, np.angle(section.coefficients), picks)


def _squared(section: Section, sheet: Pick) -> Pick:
    """A sheet as a line at right angles to its edges would see it. The horizontal gradients tell the angle."""
    source = sheet.source
    over = section.profile.around(sheet.distance, source.width or 0)
    level = int(np.abs(np.log(section.scales / source.depth)).argmin())
    sideways = section.vector[:-1, level, over]
    cosine = float(np.linalg.norm(np.sum(sideways * section.heading[:, over], axis=0)) / np.linalg.norm(sideways))
    return sheet.changed(**{name: cosine * getattr(source, name) for name in ("depth", "depth_err", "width")})


def _quality(source: Source, span: float) -> float:
    """High for a source that is a good part of the profile's range, fits well and has a small error."""
    doubt = ((source.misfit or 0) / 0.25) ** 2 + ((source.depth_err or 0) / source.depth / 0.5) ** 2
    return float(np.sqrt(min(source.amplitude / span, 1)) / (1 + doubt))


def _pick(section: Section, spectrum: ProfileSpectrum, field: Field, found: Convergence, modulus: np.ndarray) -> Pick:
    order, levels = section.wavelet.order, [crest.level for crest in found.band]
    power, reach = found.index + order + 1, np.hypot(found.depth, np.linalg.norm(found.offset))
    ideal = np.abs(response(section.wavelet, section.scales, np.array(1j * reach), power))
    strength = float(np.exp(np.mean(np.log(modulus[levels] / ideal[levels]))))
    # The field c/ζ^N has the derivatives c·N(N + 1)…/ζ^power. A contact has no peak: there the first factor is 1.
    amplitude = strength / max(found.index, 1) / poch(max(found.index, 0) + 1, order) / found.depth**found.index
    shown = slice(max(levels[0] - 3, 0), levels[-1] + 2)
    unweighted = section.scales[shown] ** -order
    decay = Decay(
        section.scales[shown] + reach, modulus[shown] * unweighted, strength * ideal[shown] * unweighted, -power
    )

    scale = float(section.scales[levels[len(levels) // 2]])
    width = apparent_width(spectrum, section.wavelet, found.distance, 2 * scale, found.depth)
    heading = section.heading[:, section.profile.index(found.distance)]
    offset = strike = None
    if len(heading) == 2:
        right = np.array([heading[1], -heading[0]])
        offset = float(found.offset @ right)
        if found.strike is not None:
            strike = float(np.degrees(np.arctan2(*found.strike)) % 180)
            width = width and width * abs(float(found.strike @ right))
    source = Source(
        x=found.distance,
        y=0.0,
        depth=found.depth,
        depth_err=found.depth_err,
        si=found.index,
        shape=field.shape(found.index, linear=strike is not None or len(heading) == 1),
        amplitude=float(amplitude),
        scale=scale,
        quality=0.0,
        strike=strike,
        width=width,
        misfit=found.misfit,
    )
    return Pick(source, found.distance, decay, offset)
