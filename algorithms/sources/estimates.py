"""From fitted bodies to the numbers that users read."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ..bodies.line import Line
from ..bodies.point import Point
from ..bodies.prism import Prism
from ..results.source import Source
from .catalogue import Entry
from .dip import plunge, pooled
from .finding import Finding
from .quality import confidence, flags
from .tracing import Trace

_IDEAL = 0.8  # the prior probability that a well-fitted body has a whole index
_STEPS = 41
# Errors of the model, as shares of the depth. The first holds for any fit; the second is for a body's unseen detail,
# per depth of its radius.
_LEAST_ERROR, _DETAIL_ERROR = 0.003, 0.04
_EDGES_SEEN = 1.5  # breadth over depth to the top, from which a prism is plainly one, and has no unseen detail
_RESOLVED = 0.15  # the largest relative error of a size that is reported, and in radians of an azimuth


def compact_source(entry: Entry) -> Source:
    finding, body, point = entry.finding, entry.body, cast(Point, entry.as_point.body)
    sphere = body.field.sphere_index
    ideals = [] if finding.rough or not isinstance(body, Point) else [sphere - 1, sphere]
    index, spread = _index(point.index, 2 * np.sqrt(entry.as_point.covariance[3, 3]), ideals, sphere - 2.7, sphere)
    if isinstance(body, Point):
        shape, (depth, error) = body.field.shape(index, linear=False), _depth_at_index(finding, index, spread)
    else:
        gradient = body.gradient(lambda moved: moved.depth)
        shape, depth = "irregular", body.depth
        error = _with_model_error(finding, gradient @ finding.covariance @ gradient / depth**2)
    source = Source(
        body.x,
        body.y,
        depth,
        depth * error,
        index,
        shape,
        finding.amplitude,
        entry.scale,
        confidence(finding),
        dip_dir=plunge(finding),
        misfit=finding.misfit,
        flags=flags(finding, poor=finding.rough),
    )
    return _sized(source, finding, body) if isinstance(body, Prism) else source


def linear_sources(trace: Trace, number: int) -> list[Source]:
    """A source for each station. One body has one index, so theirs are pooled."""
    field = trace.lines[0].field
    sphere = field.sphere_index
    variances = np.array([4 * station.covariance[3, 3] for station in trace.stations])
    mean, error = pooled(np.array([line.index for line in trace.lines]), variances)
    index, spread = _index(mean, np.hypot(error, 0.02), [sphere - 3, sphere - 2, sphere - 1], sphere - 3, sphere - 1)
    side, sources = trace.dip_side, []
    for station, line in zip(trace.stations, trace.lines):
        depth, error = _depth_at_index(station, index, spread)
        strike = float(np.degrees(line.strike))
        sources.append(
            Source(
                line.x,
                line.y,
                depth,
                depth * error,
                index,
                field.shape(index, linear=True),
                station.amplitude,
                trace.scale,
                confidence(station),
                strike=strike % 180,
                line_id=number,
                width=2 * line.radius or None,
                dip_dir=(strike + 90 * side) % 360 if side else None,
                misfit=station.misfit,
                flags=flags(station),
            )
        )
    return sources


def _index(estimate: float, error: float, ideals: list[int], lowest: float, highest: float) -> tuple[float, float]:
    """Posterior mean and variance of an index that lies between two limits, most likely at one of the `ideals`."""
    nearest = min(max(estimate, lowest), highest)
    between = np.linspace(max(lowest, nearest - 5 * error), min(highest, nearest + 5 * error), _STEPS)
    prior = [_IDEAL / len(ideals) for _ in ideals] + [
        (1 - _IDEAL) * np.ptp(between) / (highest - lowest) / _STEPS
    ] * _STEPS
    values = np.append(ideals, between)
    deviation = ((values - estimate) / error) ** 2
    weights = prior * np.exp((deviation.min() - deviation) / 2) + 1e-300
    mean = np.average(values, weights=weights)
    return float(mean), float(np.average((values - mean) ** 2, weights=weights))


def _depth_at_index(finding: Finding, index: float, index_variance: float) -> tuple[float, float]:
    """Depth and its relative error, moved along the trade-off with the index to what is known of that."""
    body, c = cast("Point | Line", finding.body), finding.covariance
    slope = c[2, 3] / c[3, 3] / 2
    variance = max(c[2, 2] - c[2, 3] ** 2 / c[3, 3], 0) + slope**2 * index_variance
    return float(body.top * np.exp(np.clip(slope * (index - body.index), -0.7, 0.7))), _with_model_error(
        finding, variance
    )


def _with_model_error(finding: Finding, variance: float) -> float:
    """Relative error of a depth. Misfit beyond the background's says that the body is not the fitted one."""
    body = finding.body
    wrong_shape = finding.misfit * np.sqrt(max(1 - (1.2 / finding.excess) ** 2, 0))
    plain = isinstance(body, Prism) and min(body.breadth, body.length) > _EDGES_SEEN * body.top
    detail = 0 if plain else _DETAIL_ERROR * body.radius / body.depth
    return float(np.sqrt(variance + _LEAST_ERROR**2 + wrong_shape**2 + detail**2))


def _sized(source: Source, finding: Finding, prism: Prism) -> Source:
    """The source with those dimensions of its prism that the data resolve."""
    errors = np.sqrt(finding.covariance.diagonal())
    top, length, azimuth = errors[[2, 5, 6]] < _RESOLVED
    gradient = prism.gradient(lambda moved: np.log(moved.breadth))
    sides = [(prism.breadth, gradient @ finding.covariance @ gradient < _RESOLVED**2), (prism.length, length)]
    (short, short_known), (long, long_known) = sorted(sides)
    source = replace(
        source,
        shape="prism" if long_known else source.shape,
        width=short if short_known else None,
        length=long if long_known else None,
        azimuth=float(np.degrees(prism.azimuth) + 90 * (prism.breadth > prism.length)) % 180
        if long_known and azimuth
        else None,
        depth_top=prism.top if top and long_known else None,
        outline=tuple(prism.outline()) if short_known and long_known else (),
    )
    if prism.thickness > 3 * (prism.top + prism.radius):
        # Its bottom hardly shows, so this is a pipe or a short dyke, whose depth is to its top.
        return replace(
            source,
            shape="dyke" if long > 4 * short else "pipe",
            depth=prism.top,
            depth_err=prism.top * _with_model_error(finding, errors[2] ** 2),
        )
    return source
