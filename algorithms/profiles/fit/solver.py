"""Joint fits of neighbours, each wavenumber weighted by the spectrum of what the fit leaves over.

Levenberg–Marquardt steps in the geometry, with the weights solved for at each. Arrays have a row for each group.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...bodies.endless import line_amplitude
from ...field import Field
from .candidates import DEPTH, INDEX, anomalies, columns, moved, slopes
from .patches import Patches

_MOST_STEPS = 10
_LONGEST_STEP = np.array([0.5, 0.4, 0.8, 0.4, 0.1])
_CONVERGED = 0.2  # in χ²: less than half a standard error
# Weak priors keep finite what the data leave open: the index about the middle of its range, and the bend about none.
_INDEX_SPREAD, _BEND_SPREAD, _VAGUE = 1.0, 0.1, 0.1
# Wavenumber times depth beyond which detail is trusted no further: gridding and filters have smoothed it away, and
# real bodies have none that an ideal one shares.
_TRUSTED = 10
_TRUSTED_AT_FIRST = 3  # or a poor first guess gets no weight, and its anomaly passes for background
_GAIN_BY_CHANCE = 3  # for each unknown
_CANCELLING = 2.5  # times the data: a larger field needs another, or the background, to cancel it
_BAND = 0.6  # the scale at which a source is judged, in depths


def fitted(patches: Patches, groups: np.ndarray, field: Field, starts: np.ndarray | None = None) -> np.ndarray:
    """Groups of candidates with a better geometry, their weights, and all that is known of the fit.

    The patches hold what the candidates' present fields leave. `starts` are others to try in their places.
    """
    leftover, known = patches.data, groups["weights"].any()
    patches = replace(patches, data=leftover + _parts(patches, groups, field).sum(axis=1)) if known else patches
    groups = (groups if starts is None else starts).copy()
    design = _design(patches, groups, field)
    if not known:
        leftover = _solved(design, patches.data, _variance(patches, groups, leftover**2, _TRUSTED_AT_FIRST))[1]
    variance = _variance(patches, groups, leftover**2, _TRUSTED if known else _TRUSTED_AT_FIRST)
    active, damping = np.arange(len(groups)), np.full(len(groups), 1e-3)
    for _ in range(_MOST_STEPS):
        some = groups[active]
        going, lower = _improve(patches[active], some, design, variance, damping, active, field)
        groups[active] = some
        damping[active] = np.where(lower, damping[active] / 10, 10 * damping[active] + 1e-2)
        active = active[going]
        if not len(active):
            break
    _judge(patches, groups, design, variance, field)
    return groups


def _improve(
    patches: Patches,
    groups: np.ndarray,
    designs: np.ndarray,
    variances: np.ndarray,
    damping: np.ndarray,
    rows: np.ndarray,
    field: Field,
) -> tuple[np.ndarray, np.ndarray]:
    """One step, in place, for these rows of the designs and variances. Which should go on, and which gained."""
    design, variance = designs[rows], variances[rows]
    leftover = _weigh(groups, design, patches.data, variance)
    white, normal, pull = _linearised(patches, groups, design, variance, field)
    gradient = (white @ (leftover / np.sqrt(variance))[..., None])[..., 0] + pull
    geometry = np.arange(len(pull[0])) >= design.shape[1]
    inverse = _inverse(normal, damping[rows, None] * geometry)
    step = (inverse @ gradient[..., None])[..., 0]
    promise, step = (step * gradient).sum(axis=1), step[:, geometry].reshape(*groups.shape, -1)
    step /= np.maximum(np.abs(step / _LONGEST_STEP[: step.shape[2]]).max(axis=(1, 2), keepdims=True), 1)
    shallowest, deepest = np.log(patches.depths.T[..., None] / groups["depth"])
    step[..., DEPTH] = np.clip(step[..., DEPTH], np.minimum(shallowest, 0), np.maximum(deepest, 0))
    trial = moved(groups.ravel(), step.reshape(groups.size, -1), field).reshape(groups.shape)
    trial_design = _design(patches, trial, field, design.shape[1])
    outcome = _solved(trial_design, patches.data, variance)[1]
    before, after = (
        (left**2 / variance).sum(axis=1) + _penalty(own, field) for left, own in ((leftover, groups), (outcome, trial))
    )
    lower = after < before
    groups[lower], designs[rows[lower]], leftover[lower] = trial[lower], trial_design[lower], outcome[lower]
    # What the fit has absorbed of the background is put back, or it would trust those wavenumbers ever more.
    leverage = np.minimum((inverse @ white * white).sum(axis=1), 0.9)
    variances[rows] = _variance(patches, groups, leftover**2 + leverage * np.minimum(variance, 30 * leftover**2))
    settled = np.abs(np.log(variances[rows] / variance)).mean(axis=1) < 0.2
    return (np.where(lower, before - after, promise) > _CONVERGED) | ~settled, lower


def _judge(patches: Patches, groups: np.ndarray, design: np.ndarray, variance: np.ndarray, field: Field) -> None:
    """Fill in the weights, covariance, gain, misfit, amplitude and cover."""
    basis, size = patches.basis, groups.shape[1]
    leftover, cover = _weigh(groups, design, patches.data, variance), patches.valid.mean(axis=1)
    inverse = _inverse(_linearised(patches, groups, design, variance, field)[1]) / cover[:, None, None].clip(0.1)
    parts, floor = _parts(patches, groups, field), variance.min(axis=1, keepdims=True)
    least = np.maximum(floor - basis.spectrum(leftover**2 + patches.floor)[0].min(axis=1, keepdims=True), patches.floor)
    width, freedom = (design.shape[1] - 1) // size, (inverse.shape[1] - design.shape[1]) // size
    for member in range(size):
        own, first = groups[:, member], design.shape[1] + member * freedom
        own["covariance"] = inverse[:, first + DEPTH : first + INDEX + 1, first + DEPTH : first + INDEX + 1]
        others = np.delete(design, slice(member * width, (member + 1) * width), axis=1)
        without = _solved(others, patches.data, variance)[1]
        costs = [basis.spectrum(left**2 + least)[1] for left in (without, leftover)]
        weights = design[:, member * width : (member + 1) * width].any(axis=2).sum(axis=1)
        unknowns = weights + np.where(own["linear"], freedom, min(freedom, 4))
        own["gain"] = (costs[0] - costs[1]) * cover - _GAIN_BY_CHANCE * unknowns
        own["gain"][
            np.linalg.norm(parts[:, member], axis=1) > _CANCELLING * np.linalg.norm(patches.data, axis=1)
        ] = -np.inf

        depth, (x, y, _) = own["depth"][:, None], patches.points
        scaled = basis.k * _BAND * depth / patches.spacing[:, None]
        band = scaled**2 * np.exp(-scaled)
        beyond_noise = np.sqrt(np.maximum(1 - variance[:, -1:] / variance, 0))
        away = np.hypot((x - own["x"][:, None]) * own["squeeze"][:, None], y - own["y"][:, None])
        near = np.exp(-np.minimum((away / (1.5 * depth)) ** 2, 50))
        left, explained = (
            (basis.images(band * part) ** 2 * near).sum(axis=1) for part in (leftover * beyond_noise, parts[:, member])
        )
        own["misfit"] = np.sqrt(left / (explained + 1e-200))
        seen = (near * patches.valid).sum(axis=1) * patches.spacing ** (1 + (basis.shape[0] > 1))
        own["cover"] = seen / (np.sqrt(np.pi) * 1.5 * own["depth"]) ** (1 + (basis.shape[0] > 1))
        own["amplitude"] = line_amplitude(np.hypot(*own["weights"][:, :2].T), own["index"])
        if not own["linear"].all():
            peaks = np.abs(anomalies(own, patches.points, field)).max(axis=1)
            own["amplitude"] = np.where(own["linear"], own["amplitude"], peaks)


def _variance(patches: Patches, groups: np.ndarray, power: np.ndarray, trusted: float = _TRUSTED) -> np.ndarray:
    k = patches.basis.k
    variance = patches.basis.spectrum(power + patches.floor)[0]
    finest = np.abs(k - (trusted * patches.spacing / groups["depth"].min(axis=1))[:, None]).argmin(axis=1)
    return np.maximum(variance, variance[np.arange(len(variance)), finest, None])


def _members(patches: Patches, groups: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return groups.ravel(), np.repeat(patches.points, groups.shape[1], axis=1)


def _parts(patches: Patches, groups: np.ndarray, field: Field) -> np.ndarray:
    return patches.project(anomalies(*_members(patches, groups), field).reshape(*groups.shape, -1))


def _design(patches: Patches, groups: np.ndarray, field: Field, length: int | None = None) -> np.ndarray:
    """The members' columns, and last the sensor's elevation, for the vertical gradient of the regional field."""
    own, (count, size) = columns(*_members(patches, groups), field), groups.shape
    images = np.zeros((count, length or size * own.shape[1] + 1, own.shape[2]))
    width = (images.shape[1] - 1) // size
    for member, part in enumerate(own.reshape(count, size, *own.shape[1:]).swapaxes(0, 1)):
        images[:, member * width : member * width + own.shape[1]] = part
    images[:, -1] = np.nan_to_num(patches.points[2] - groups["datum"][:, :1])
    return patches.project(images)


def _weigh(groups: np.ndarray, design: np.ndarray, data: np.ndarray, variance: np.ndarray) -> np.ndarray:
    """Give the groups their best weights, and return the leftover."""
    weights, leftover = _solved(design, data, variance)
    width = (design.shape[1] - 1) // groups.shape[1]
    groups["weights"][..., :width] = weights[:, :-1].reshape(*groups.shape, width)
    return leftover


def _solved(design: np.ndarray, data: np.ndarray, variance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    weighted = design / variance[:, None]
    weights = (_inverse(weighted @ design.swapaxes(1, 2)) @ (weighted @ data[..., None])).swapaxes(1, 2)
    return weights[:, 0], data - (weights @ design)[:, 0]


def _linearised(
    patches: Patches, groups: np.ndarray, design: np.ndarray, variance: np.ndarray, field: Field
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The whitened derivatives by weights and steps, their normal matrix with the priors, and the priors' pull."""
    count, freedom = len(groups), 3 if patches.basis.shape[0] == 1 else 5
    changes = slopes(*_members(patches, groups), field, freedom).reshape(count, groups.shape[1] * freedom, -1)
    white = np.concatenate([design, patches.project(changes)], axis=1) / np.sqrt(variance)[:, None]
    stiffness, pull = np.full((*groups.shape, 5), _VAGUE), np.zeros((*groups.shape, 5))
    for element, (spread, excess) in zip((INDEX, 4), _priors(groups, field)):
        stiffness[..., element], pull[..., element] = spread**-2, -excess / spread**2
    stiffness, pull = (
        np.concatenate([np.zeros(design.shape[:2]), part[..., :freedom].reshape(count, -1)], axis=1)
        for part in (stiffness, pull)
    )
    return white, white @ white.swapaxes(1, 2) + stiffness[:, None] * np.eye(white.shape[1]), pull


def _priors(groups: np.ndarray, field: Field) -> list[tuple[float, np.ndarray]]:
    """For the index and the bend: the spread, and how far each candidate lies from the middle."""
    middle = field.sphere_index - np.where(groups["linear"], 1.8, 0.5)
    return [(_INDEX_SPREAD, groups["index"] - middle), (_BEND_SPREAD, groups["bend"] * groups["depth"])]


def _penalty(groups: np.ndarray, field: Field) -> np.ndarray:
    return np.sum([(excess / spread) ** 2 for spread, excess in _priors(groups, field)], axis=(0, 2))


def _inverse(normal: np.ndarray, damping: np.ndarray | float = 0.0) -> np.ndarray:
    """Of symmetric matrices with any units, some of whose rows may be empty."""
    size = np.sqrt(np.einsum("gii->gi", normal))
    size[size == 0] = 1
    outer = size[:, :, None] * size[:, None]
    scaled = normal / outer
    np.einsum("gii->gi", scaled)[:] = 1 + 1e-10 + damping
    return np.linalg.inv(scaled) / outer
