"""Which published procedure to follow, and its rule from peak scale to depth."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy.optimize import minimize_scalar

from ..messages import InputError, tr
from ..transform.line_spectrum import modulus_above
from ..transform.wavelets import Wavelet

PUBLISHED_EXPONENT = 0.9
LARGEST_EXPONENT = 1.5

# k, and c in metres, for N = 1, 2 and 3, by the exponent n (Tín et al., 2022, tables 1 and 2).
_POISSON_HARDY = {
    0.0: ((0.20442, -804.45), (0.62516, -513.79), (0.76421, -171.13)),
    PUBLISHED_EXPONENT: ((0.69813, 172.92), (1.50320, -583.90), (1.75020, -367.08)),
}
# k as a polynomial in N, through 0.1993, 0.6541 and 0.8933 (Tín et al., 2020, equation 15).
_FARSHAD_SAILHAC = (-0.1078, 0.7782, -0.4711)


class Method(IntEnum):
    """In the order of the `METHOD` parameter."""

    DEFAULT = 0
    FARSHAD_SAILHAC = 1
    POISSON_HARDY = 2


class Constants(IntEnum):
    """In the order of the `CONSTANTS` parameter."""

    OURS = 0
    PUBLISHED = 1


@dataclass(frozen=True)
class Rule:
    """A published method and its constants. `normalisation` is the n of a^−n, which only Poisson–Hardy uses."""

    method: Method
    constants: Constants = Constants.OURS
    normalisation: float = PUBLISHED_EXPONENT

    def __post_init__(self) -> None:
        if self.method not in (Method.FARSHAD_SAILHAC, Method.POISSON_HARDY):
            raise ValueError(f"not a published method: {self.method!r}")
        if not 0 <= self.exponent <= LARGEST_EXPONENT:
            raise InputError(tr("The exponent n must lie between 0 and {limit}.").format(limit=LARGEST_EXPONENT))
        if self.constants == Constants.PUBLISHED and self.exponent not in _POISSON_HARDY:
            raise InputError(
                tr("Constants are published only for n = 0 and n = 0.9. Use one of those, or the derived constants.")
            )

    @property
    def wavelet(self) -> Wavelet:
        return Wavelet.POISSON_HARDY if self.method == Method.POISSON_HARDY else Wavelet.FARSHAD_SAILHAC

    @property
    def exponent(self) -> float:
        """The n that applies."""
        return round(self.normalisation, 6) if self.method == Method.POISSON_HARDY else 0.0

    def depth(self, peak_scale: float, index: float) -> float:
        """z = k·a + c in metres, for a peak scale in metres. The published c can make it negative on a fine grid."""
        if self.constants == Constants.OURS:
            return self.derived_factor(index) * peak_scale
        index = float(np.clip(index, 1, 3))
        if self.method == Method.FARSHAD_SAILHAC:
            return float(np.polyval(_FARSHAD_SAILHAC, index)) * peak_scale
        factor, offset = _POISSON_HARDY[self.exponent][round(index) - 1]
        return factor * peak_scale + offset

    def derived_factor(self, index: float) -> float:
        """k: depth over peak scale for the model Re c/(x + iz)^N. A ratio of lengths, it holds at any cell size.

        Below N = 0.5 − n the modulus has no peak, so the index is held a little above that.
        """
        power = float(np.clip(index, 0.75 - self.exponent, 3.5)) + self.wavelet.order

        def lack(log_scale: float) -> float:
            modulus = modulus_above(self.wavelet, np.exp(log_scale), 1, power)
            return float(-np.log(modulus) - (0.5 - self.exponent) * log_scale)

        return float(np.exp(-minimize_scalar(lack, bounds=(-4, 4), method="bounded").x))
