"""Apparent width, from the phase of the transform."""

from __future__ import annotations

import numpy as np

from ..transform.wavelets import Wavelet
from .profile import Profile

_CLEAR = 8  # times the noise
_REACH = 4  # times the scale or the depth: phase edges farther out belong to something else


def apparent_width(
    profile: Profile, wavelet: Wavelet, distance: float, coarsest: float, depth: float | None = None
) -> float | None:
    """Distance between the points either side of a centre where the phase has turned by a quarter; None if it does not.

    Over a symmetric anomaly these are the zero crossings of the real part: the inflection points of the field. They
    are read at the finest scale, from half a sample up to `coarsest`, that is clear of the noise. Given a `depth`,
    they are followed from there down their converging lines to the surface.
    """
    spectrum = profile.spectrum
    centre, scale = profile.index(distance), profile.step / 2
    while True:
        coefficients = spectrum.transform(wavelet, scale)
        if abs(coefficients[centre]) > _CLEAR * spectrum.gain(wavelet, scale) * profile.noise_at(centre):
            break
        scale *= 2
        if scale > max(coarsest, profile.step):
            return None
    width, reach = 0.0, int(_REACH * max(coarsest, depth or 0) / profile.step) + 3
    for side in (coefficients[centre:][:reach], coefficients[centre::-1][:reach]):
        turn = np.abs(np.cumsum(np.angle(side * np.conj(np.concatenate([side[:1], side[:-1]])))))
        past = int(np.argmax(turn >= np.pi / 2))
        if not past:
            return None
        width += float(np.interp(np.pi / 2, turn[past - 1 : past + 1], [past - 1, past])) * profile.step
    return width if depth is None else width * depth / (depth + scale)
