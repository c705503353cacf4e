"""From fitted bodies to the numbers that users read."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..bodies.body import Body
from ..bodies.plug import Plug
from ..bodies.prism import Prism
from ..results.source import Source, sources_from
from .findings import FORMS, Findings

_DETAIL_ERROR = 0.05  # the share of the depth that a body's unseen detail is worth, per depth of its radius
_EDGES_SEEN = 1.5  # breadth over depth to the top, from which a prism is plainly one, and has no unseen detail
_RESOLVED = 0.15  # the largest relative error of a size that is reported, and in radians of an azimuth
_ROUGH = 0.1  # the misfit beyond which a prism's bottom only follows the background
_SURE = 0.9  # the probability from which a shape is named
_LEAST_LEAN, _SIGNIFICANT_LEAN = 0.015, 4.0  # second moment of depth and distance: in depths squared, and in errors
_PLUG_ODDS = 4.0  # for the depth to the top: a pipe has some width, even where that hardly shows
_HALF_SURE = 15.0  # the significance at which confidence is one half


def compact_sources(found: Findings) -> list[Source]:
    """A source for each finding, in order, with depths below the sensor and the confidence as its quality."""
    sources: list[Any] = [None] * len(found)
    for rows, body in found.bodies():
        own = found[rows]
        columns = _shaped(own, body) if own.shaped[0] else _simple(own)
        verdict = own.verdict
        # Misfit beyond the background's says that the body is not the fitted one.
        wrong_shape = verdict.misfit * np.sqrt(np.maximum(1 - (1.2 / verdict.excess) ** 2, 0))
        error = np.sqrt(columns.pop("variance") + (0.75 * verdict.floor) ** 2 + (0.7 * wrong_shape) ** 2)
        # A fit takes the ragged outskirts of a very strong anomaly for its background, and so underrates it.
        sure = np.maximum(verdict.significance, own.seed.clarity)
        confidence = sure / (sure + _HALF_SURE) * np.maximum(1 - verdict.misfit, 0)
        columns.update(
            x=own.x,
            y=own.y,
            depth_err=error * columns["depth"],
            amplitude=verdict.amplitude,
            scale=own.seed.scale,
            quality=confidence * np.minimum(verdict.coverage / 0.75, 1),
            misfit=verdict.misfit,
        )
        for row, source in zip(rows, sources_from(columns)):
            sources[row] = _outlined(source) if isinstance(body, Prism) else source
    return sources


def _index(found: Findings) -> dict[str, np.ndarray]:
    sphere = found.chances[:, 0]
    return {"si": found.field.sphere_index - 1 + sphere, "si_err": np.sqrt(np.abs(sphere * (1 - sphere)))}


def _simple(found: Findings) -> dict[str, np.ndarray]:
    """The depth leans to the likeliest body's, and its error spans the others as far as they are likely."""
    chances, rows = found.chances, np.arange(len(found))
    best = np.where(found.form == FORMS.index(Plug), 2, found.numbers[:, 0] < found.field.sphere_index).astype(int)
    shares = chances**2 / (chances**2).sum(axis=1, keepdims=True)
    logs = np.log(found.depths * (found.top / found.depths[rows, best])[:, None])
    depth = np.exp((shares * logs).sum(axis=1))
    apart = logs - np.log(depth)[:, None]
    round_, upright = chances[:, 0] > _SURE, chances[:, 0] < 1 - _SURE
    wide = upright & (best == 2) & (np.sqrt(found.covariance[:, 3, 3]) < _RESOLVED * found.numbers[:, 0] ** 2 * 2)
    odds = (shares[:, 1:] + 1e-12) * [1, _PLUG_ODDS]
    top = np.exp((odds * logs[:, 1:]).sum(axis=1) / odds.sum(axis=1))
    return {
        **_index(found),
        "depth": depth,
        "variance": found.covariance[:, 2, 2] + (np.maximum(chances - 0.03, 0) * apart**2).sum(axis=1),
        "shape": np.select([round_, wide, upright], ["sphere", "plug", "pipe"], "unresolved"),
        "depth_top": np.where(chances[:, 0] > 0.999, np.nan, top),
        "width": np.where(wide, 2 * found.radius, np.nan),
    }


def _shaped(found: Findings, body: Body) -> dict[str, np.ndarray]:
    def variance(quantity: Any) -> np.ndarray:
        gradient = body.gradient(quantity).T
        return np.einsum("ni,nij,nj->n", gradient, found.covariance[:, : body.freedom, : body.freedom], gradient)

    # Maxima drift down-dip as the scale grows, but also under oblique magnetisation. Only the fitted lean counts.
    lean = body.lean()
    size = np.hypot(*lean) + 1e-300
    clear = size > _LEAST_LEAN * body.depth**2
    clear &= size**2 > _SIGNIFICANT_LEAN**2 * variance(lambda moved: (moved.lean() * lean / size).sum(axis=0))
    detail = _DETAIL_ERROR * body.radius / body.depth
    columns = {
        **_index(found),
        "depth": body.depth,
        "variance": variance(lambda moved: np.log(moved.depth)) + detail**2,
        "shape": np.full(len(found), "irregular"),
        "dip_dir": np.where(clear, np.degrees(np.arctan2(*lean)) % 360, np.nan),
    }
    if not isinstance(body, Prism):
        return columns
    top_error, length_error, azimuth_error = np.sqrt(np.einsum("nii->in", found.covariance)[[2, 5, 6]])
    sides = np.array([body.breadth, body.length])
    known = np.array([variance(lambda moved: np.log(moved.breadth)) < _RESOLVED**2, length_error < _RESOLVED])
    order = np.argsort(sides, axis=0)
    (short, long), (short_known, long_known) = (np.take_along_axis(values, order, 0) for values in (sides, known))
    # Where its bottom hardly shows, it is a plug or a short dyke, whose depth is to its top.
    bottomless = (body.thickness > 3 * (body.top + body.radius)) | (columns["variance"] > top_error**2 + 0.25**2)
    bottomless |= found.verdict.misfit > _ROUGH
    columns["variance"] = np.where(bottomless, top_error**2 + detail**2, columns["variance"])
    columns["variance"] -= (short > _EDGES_SEEN * body.top) * detail**2
    azimuth = (np.degrees(body.azimuth) + 90 * (body.breadth > body.length)) % 180
    return {
        **columns,
        "depth": np.where(bottomless, body.top, body.depth),
        "si": np.where(bottomless, found.field.sphere_index - 1, columns["si"]),
        "shape": np.select(
            [bottomless & (long > 4 * short), bottomless, long_known], ["dyke", "plug", "prism"], "irregular"
        ),
        "width": np.where(short_known, short, np.nan),
        "length": np.where(long_known, long, np.nan),
        "azimuth": np.where(long_known & (azimuth_error < _RESOLVED), azimuth, np.nan),
        "depth_top": np.where((top_error < 2 * _RESOLVED) | bottomless, body.top, np.nan),
        "outline": np.where(short_known & long_known, azimuth, np.nan),
    }


def _outlined(source: Source) -> Source:
    """With the corners of its footprint, anticlockwise, in place of the azimuth that `outline` holds."""
    azimuth: Any = source.outline
    if azimuth is None or source.width is None or source.length is None:
        return replace(source, outline=())
    corners = (np.array([-1, 1, 1, -1]) * source.width + 1j * np.array([-1, -1, 1, 1]) * source.length) / 2
    corners = complex(source.x, source.y) + corners * np.exp(-1j * np.radians(azimuth))
    return replace(source, outline=tuple(zip(corners.real.tolist(), corners.imag.tolist())))
