"""Fields of many ideal sources at once, at sensors of any height.

Arrays hold a row for each source. Lengths run from the source to the sensors, in units of the source's depth, and
`above` is positive up. Each field falls off with the power `index` of the distance, and is linear in a few weights
that absorb the directions of field and magnetisation.
"""

from __future__ import annotations

import numpy as np

from ..field import Field

_TERMS = 8
_CLEARANCE = 1e-3


def line_terms(across: np.ndarray, above: np.ndarray, index: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """F = w^−N with w = above − i·across, and its derivatives by w and by N. An endless source's field is Re c·F.

    Near N = 0 and N = −1, w^−N is nearly a plane, and the logarithm of a contact is what remains. So the plane is
    taken out. The branch cut runs straight down from the source.
    """
    index = np.where(np.abs(index - np.round(index)) < _CLEARANCE, np.round(index) + _CLEARANCE, index)[:, None]
    w = above - 1j * across
    logarithm = 0.5 * np.log(across * across + above * above + 1e-12) - 1j * np.arctan2(across, above)
    power, sloping = np.exp(-index * logarithm), index < -0.5
    return power - np.where(sloping, w, 1), -index * power / (w + 1e-12) - sloping, -logarithm * power


def line_amplitude(strength: np.ndarray, index: np.ndarray) -> np.ndarray:
    """The height of the anomaly Re c·F, for |c|. A contact has no peak: its rise over one depth stands in."""
    index = np.where(np.abs(index - np.round(index)) < _CLEARANCE, np.round(index) + _CLEARANCE, index)
    return strength * np.minimum(np.abs(index), 1) * np.minimum(np.abs(index + 1), 1)


def point_columns(
    east: np.ndarray, north: np.ndarray, above: np.ndarray, index: np.ndarray, field: Field
) -> np.ndarray:
    """The harmonic fields about a point, on the second axis: a sphere's, a pipe's below it, or one in between.

    They are cos mθ and sin mθ times ∫ k^(N−1) e^(−kz) J_m(kρ) dk / Γ(N), for m = 0, 1, 2 (gravity: m = 0), which is
    r^−N tan^m(φ/2) (N)_m/m! · ₂F₁(1 − N, N; 1 + m; sin²(φ/2)) at the angle φ from the vertical.
    """
    r = np.sqrt(east * east + north * north + above * above + 1e-12)
    orders = np.arange(3 if field is Field.MAGNETIC else 1)[:, None]
    n, j = index[:, None, None], np.arange(_TERMS - 1)
    ratios = (j + 1 - n) * (j + n) / ((j + 1 + orders) * (j + 1))
    series = np.cumprod(np.concatenate([np.ones_like(ratios[..., :1]), ratios], axis=-1), axis=-1)
    powers, haversine = np.empty((len(r), _TERMS, r.shape[1])), 0.5 - 0.5 * above / r
    powers[:, 0] = np.exp(-index[:, None] * np.log(r))
    for term in range(1, _TERMS):
        np.multiply(powers[:, term - 1], haversine, out=powers[:, term])
    radial = series @ powers
    if field is Field.GRAVITY:
        return radial
    u, v = (offset / (r + above + 1e-9) for offset in (east, north))
    first, second = radial[:, 1], radial[:, 2]
    return np.stack([radial[:, 0], first * u, first * v, second * (u * u - v * v), second * (2 * u * v)], axis=1)
