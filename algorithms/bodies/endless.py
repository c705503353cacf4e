"""The fields of many endless sources at once, with their derivatives, for fits at sensors of any height.

Arrays hold a row for each source. Lengths run from the source to the sensors, in units of the source's depth, and
`above` is positive up. The complex strength c absorbs the directions of field and magnetisation.
"""

from __future__ import annotations

import numpy as np

_CLEARANCE = 1e-3


def line_terms(across: np.ndarray, above: np.ndarray, index: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """F = w^−N with w = above − i·across, and its derivatives by w and by N. An endless source's field is Re c·F.

    Near N = 0 and N = −1, w^−N is nearly a plane, and the logarithm of a contact is what remains. So the plane is
    taken out. The branch cut runs straight down from the source.
    """
    index = _not_whole(index)[:, None]
    w = above - 1j * across
    logarithm = 0.5 * np.log(across * across + above * above + 1e-12) - 1j * np.arctan2(across, above)
    power, sloping = np.exp(-index * logarithm), index < -0.5
    return power - np.where(sloping, w, 1), -index * power / (w + 1e-12) - sloping, -logarithm * power


def line_amplitude(strength: np.ndarray, index: np.ndarray) -> np.ndarray:
    """The height of the anomaly Re c·F, for |c|. A contact has no peak: its rise over one depth stands in."""
    index = _not_whole(index)
    return strength * np.minimum(np.abs(index), 1) * np.minimum(np.abs(index + 1), 1)


def _not_whole(index: np.ndarray) -> np.ndarray:
    return np.where(np.abs(index - np.round(index)) < _CLEARANCE, np.round(index) + _CLEARANCE, index)
