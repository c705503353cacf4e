"""The default method's findings, as users see them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..field import Field
from ..progress import SILENT, Progress
from ..results.source import Source
from ..transform.line_spectrum import modulus_above
from .fit.estimates import estimates
from .fit.readings import Readings
from .phase_edges import apparent_width
from .result import Decay, Pick, ProfileResult
from .search import convincing, refitted, search, with_compact
from .section import Section
from .sheets import sheets

_UNKNOWN_SLANT = 0.2  # of the depth: the error where neighbouring lines were searched for a strike in vain
# In gain: a line is drawn across a strike, so a compact source must be plainly better, unless other lines speak for it.
_COMPACT_HANDICAP, _ISOLATED_HANDICAP = 6, -2
_FAINTEST = 0.015  # of the range of the readings within `_SURROUNDINGS` depths: less may be a neighbour's misfit
_SURROUNDINGS = 30
_WORST_ERROR = 0.5
_FARTHEST_OFFSET, _SAME = 1.5, 0.4  # depths
_LEAST_CROSSING = np.sin(np.radians(15))
_POOR_FIT, _LEAST_COVER, _SHALLOW = 0.25, 0.75, 1.5  # for the flags; the last is in samples


@dataclass(frozen=True)
class Strike:
    """What other lines show of a source. `cosine` is that of the angle by which the line is off square to it.

    `bearing` is in degrees on the map. `error` is what it adds to the depth's, as a share. An `isolated` source is
    absent from the lines beside it.
    """

    bearing: float | None = None
    cosine: float = 1.0
    error: float = 0.0
    sought: bool = False
    isolated: bool = False

    @property
    def doubt(self) -> float:
        return _UNKNOWN_SLANT if self.sought and self.bearing is None else self.error


class Surroundings(Protocol):
    """What other lines show of the sources of a profile."""

    def strikes(self, distances: np.ndarray, depths: np.ndarray) -> list[Strike]:
        """For sources at distances along it, and with depths if it crossed them squarely."""

    def refined(self, pick: Pick, field: Field) -> Pick:
        """Fitted to them too, or else as it was."""

    def right(self, distance: float) -> np.ndarray:
        """The map's x and y of a step of one metre to the right of the profile."""


def pick_sources(readings: Readings, progress: Progress = SILENT, around: Surroundings | None = None) -> ProfileResult:
    """Sources with x as the distance along the line and depths below the sensor.

    Strikes are on the section's axes, or else those that the lines `around` give.
    """
    section, field, profile = readings.section, readings.field, readings.section.profile
    found = search(readings, progress.part(0, 0.8))
    on_map = len(section.position) == 2
    if len(found) and not on_map:
        found = _without_a_map(readings, found, around, progress.part(0.8, 0.85))
    found = found[convincing(found)]
    index, depth, error = estimates(found, field, on_map)
    picks = [_pick(section, field, *each) for each in zip(found, index.tolist(), depth.tolist(), error.tolist())]
    picks = [pick for pick in picks if _stands(section, pick)]
    broad = sheets(profile, field, picks, progress.part(0.85, 0.9))
    if around:
        picks = [_flagged(around.refined(pick, field)) for pick in progress.part(0.9, 1).each(picks)]
        picks = _once([pick for pick in picks if _stands(section, pick)])
    picks += [_squared(section, sheet) if on_map else _struck(sheet, around) for sheet in broad]
    span = _range(profile.distance, profile.values)
    picks = [pick.changed(quality=_quality(pick.source, span)) for pick in picks]
    modulus = section.modulus * section.scales[:, None]
    return ProfileResult(profile, section.wavelet, section.scales, modulus, np.angle(section.coefficients), picks)


def _strikes(around: Surroundings | None, distances: np.ndarray, depths: np.ndarray) -> list[Strike]:
    return around.strikes(distances, depths) if around else [Strike()] * len(distances)


def _flagged(pick: Pick) -> Pick:
    """With the flag for a poor fit as its present misfit asks."""
    flags = [flag for flag in (pick.source.flags or "").split(",") if flag not in ("", "misfit")]
    return pick.changed(flags=",".join(flags + ["misfit"] * ((pick.source.misfit or 0) > _POOR_FIT)) or None)


def _once(picks: list[Pick]) -> list[Pick]:
    """Two lobes of one anomaly may have led to the same source. The surer one stays."""
    kept: list[Pick] = []
    for pick in sorted(picks, key=lambda pick: (pick.source.depth_err or 0) / pick.source.depth):
        depth, right = pick.source.depth, pick.offset
        if right is None or not any(
            np.linalg.norm([pick.distance - other.distance, right - (other.offset or 0), depth - other.source.depth])
            < _SAME * depth
            for other in kept
        ):
            kept.append(pick)
    return kept


def _without_a_map(
    readings: Readings, found: np.ndarray, around: Surroundings | None, progress: Progress
) -> np.ndarray:
    """Each linear source with distances measured across its strike, where that is known, or else perhaps compact."""
    seen, turned = _strikes(around, found["x"], found["depth"]), found.copy()
    turned["squeeze"] = [strike.cosine for strike in seen]
    turned["strike"] = [np.nan if strike.bearing is None else strike.bearing for strike in seen]
    turned["slant_error"], turned["depth"] = [strike.doubt for strike in seen], found["depth"] * turned["squeeze"]
    changed, draped = turned["squeeze"] < 1, readings.section.profile.heights is not None
    if draped:  # under a level sensor, the field along the line is the same
        readings.exchange(found[changed], turned[changed])
    handicap = np.array([_ISOLATED_HANDICAP if strike.isolated else _COMPACT_HANDICAP for strike in seen], float)
    handicap[np.isfinite(turned["strike"])] = np.inf
    turned = with_compact(readings, turned, handicap, progress.part(0, 0.5))
    if (draped and changed.any()) or not turned["linear"].all():
        return refitted(readings, turned, progress.part(0.5, 1))
    return turned


def _struck(sheet: Pick, around: Surroundings | None) -> Pick:
    source = sheet.source
    (strike,) = _strikes(around, np.array([sheet.distance]), np.array([source.depth + (source.width or 0) / 4]))
    return _narrowed(sheet, strike.cosine).changed(strike=strike.bearing)


def _narrowed(sheet: Pick, cosine: float) -> Pick:
    return sheet.changed(**{name: cosine * getattr(sheet.source, name) for name in ("depth", "depth_err", "width")})


def _squared(section: Section, sheet: Pick) -> Pick:
    """A sheet as a line at right angles to its edges would see it. The horizontal gradients tell the angle."""
    source = sheet.source
    over = section.profile.around(sheet.distance, source.width or 0)
    level = int(np.abs(np.log(section.scales / source.depth)).argmin())
    sideways = section.vector[:-1, level, over]
    cosine = float(np.linalg.norm(np.sum(sideways * section.heading[:, over], axis=0)) / np.linalg.norm(sideways))
    return _narrowed(sheet, cosine)


def _range(distance: np.ndarray, values: np.ndarray) -> float:
    """Of the values less their chord."""
    known = np.flatnonzero(np.isfinite(values))
    if not len(known):
        return np.inf
    ends = known[[0, -1]]
    return float(np.ptp(values[known] - np.interp(distance[known], distance[ends], values[ends])))


def _stands(section: Section, pick: Pick) -> bool:
    profile, source = section.profile, pick.source
    near = profile.around(pick.distance, _SURROUNDINGS * source.depth)
    return bool(
        profile.distance[0] <= pick.distance <= profile.distance[-1]
        and (source.depth_err or 0) < _WORST_ERROR * source.depth
        and abs(pick.offset or 0) < _FARTHEST_OFFSET * source.depth
        and source.amplitude > _FAINTEST * _range(profile.distance[near], profile.values[near])
    )


def _quality(source: Source, span: float) -> float:
    """High for a source that is a good part of the profile's range, fits well and has a small error."""
    doubt = ((source.misfit or 0) / 0.25) ** 2 + ((source.depth_err or 0) / source.depth / 0.5) ** 2
    return float(np.sqrt(min(source.amplitude / span, 1)) / (1 + doubt))


def _pick(section: Section, field: Field, found: np.void, index: float, depth: float, error: float) -> Pick:
    profile, sample, scale = section.profile, int(found["sample"]), float(found["scale"])
    distance, offset, crossing = _foot(section, found)
    seen = float(np.hypot(depth / found["squeeze"], offset or 0))
    width = apparent_width(profile, section.wavelet, distance, 2 * scale, seen)
    spacing = max(profile.step, np.broadcast_to(profile.spacing, profile.values.shape)[sample]) * found["squeeze"]
    strike = found["strike"] if offset is None else -np.degrees(found["normal"]) % 180
    flags = {
        "border": found["cover"] < _LEAST_COVER,
        "shallow": depth < _SHALLOW * spacing,
        "misfit": found["misfit"] > _POOR_FIT,
    }
    source = Source(
        x=distance,
        y=0.0,
        depth=depth,
        depth_err=error,
        si=index,
        shape=field.shape(index, linear=bool(found["linear"])),
        amplitude=float(found["amplitude"]),
        scale=scale,
        quality=0.0,
        strike=float(strike) if found["linear"] and np.isfinite(strike) else None,
        width=width and width * crossing,
        misfit=float(found["misfit"]),
        flags=",".join(flag for flag, raised in flags.items() if raised) or None,
    )
    return Pick(source, distance, _decay(section, profile.index(distance), scale, seen, index), offset)


def _foot(section: Section, found: np.void) -> tuple[float, float | None, float]:
    """The distance at which the line crosses a source or passes nearest to it, and the source's offset to the right.

    Last comes the cosine of the angle by which the line is off square to a linear source.
    """
    if len(section.position) == 1:
        return float(found["x"]), None, float(found["squeeze"])
    sample, crossing = found["sample"], 1.0
    way, heading = np.array([found["x"], found["y"]]) - section.position[:, sample], section.heading[:, sample]
    if found["linear"]:
        normal = np.array([np.cos(found["normal"]), np.sin(found["normal"])])
        crossing = abs(float(heading @ normal))
        way = heading * (way @ normal) / (heading @ normal) if crossing > _LEAST_CROSSING else way
    return float(section.profile.distance[sample] + way @ heading), float(way @ (heading[1], -heading[0])), crossing


def _decay(section: Section, sample: int, scale: float, depth: float, index: float) -> Decay:
    """The modulus above a source in the two octaves around its scale, beside that of its ideal body."""
    order, level = section.wavelet.order, int(np.searchsorted(section.scales, 0.99 * scale))
    shown, power = slice(max(level - 4, 0), level + 3), index + order + 1
    scales, observed = section.scales[shown], section.modulus[shown, sample] + 1e-300
    ideal = modulus_above(section.wavelet, scales, depth, power)
    ideal *= np.exp(np.mean(np.log(observed / ideal)))
    return Decay(scales + depth, observed / scales**order, ideal / scales**order, -power)
