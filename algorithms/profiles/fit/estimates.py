"""From a fit to the index, depth and error that users read."""

from __future__ import annotations

import numpy as np

from ...field import Field

_IDEAL = 0.8  # the prior probability that a source has a whole index
# Factors on the fit's covariance, set so that two errors cover the depth of eight or nine in ten sources in a fractal
# background. A profile has so few independent values that its fit takes much of the background for the source.
_ON_MAP, _ON_PROFILE = 0.65, 2.2
_STEPS = np.linspace(0, 1, 41)
_LEAST_ERROR = 0.005  # of the depth
_SHAPE_ERROR = 0.3  # in depths and in the index, per unit of misfit: what is left over may be the body's own


def estimates(candidates: np.ndarray, field: Field, on_map: bool) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The index, the depth below the sensor and its standard error.

    The index is a posterior mean, under a prior that favours those of ideal bodies. Depth trades off against it, and
    follows. A profile without a map takes every source as linear, so there the index may reach a sphere's.
    """
    sphere, linear = field.sphere_index, candidates["linear"][:, None]
    covariance = candidates["covariance"] * (_ON_MAP if on_map else _ON_PROFILE)
    (depth_variance, cross), (_, index_variance) = covariance.transpose(1, 2, 0)
    wrong_shape = _SHAPE_ERROR * candidates["misfit"]
    fitted, spread = candidates["index"][:, None], np.sqrt(index_variance + wrong_shape**2 + 1e-4)[:, None]
    lowest, highest = np.where(linear, sphere - 3, max(sphere - 2.7, 0.2)), sphere - (linear & on_map)
    nearest = np.clip(fitted, lowest, highest)
    first, last = np.maximum(lowest, nearest - 5 * spread), np.minimum(highest, nearest + 5 * spread)
    ideals = sphere - np.where(linear, [3, 2, 1], [1, 0, 0])
    shares = _IDEAL * np.where(linear, [1 / 3] * 3, [0.5, 0.5, 0])
    between = (1 - _IDEAL) * (last - first) / (highest - lowest) / len(_STEPS) + 0 * _STEPS
    values = np.hstack([ideals, first + (last - first) * _STEPS])
    deviation = ((values - fitted) / spread) ** 2
    weights = np.hstack([shares, between]) * np.exp((deviation.min(axis=1, keepdims=True) - deviation) / 2) + 1e-300
    weights /= weights.sum(axis=1, keepdims=True)
    index = (weights * values).sum(axis=1)
    trade = cross / index_variance
    variance = np.maximum(depth_variance - cross * trade, 0)
    variance += trade**2 * (weights * (values - index[:, None]) ** 2).sum(axis=1)
    depth = candidates["depth"] * np.exp(np.clip(trade * (index - candidates["index"]), -0.7, 0.7))
    return index, depth, depth * np.sqrt(variance + wrong_shape**2 + candidates["slant_error"] ** 2 + _LEAST_ERROR**2)
