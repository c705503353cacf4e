"""The three complex 1-D wavelets, by their spectra.

The Fourier transform is ψ̂(ω) = ∫ ψ(x) e^(−iωx) dx, and the wavelets are

    Poisson          −(2/π) x/(1+x²)² − (i/π) (1−x²)/(1+x²)²
    Poisson–Hardy    −(2/π) (1−3x²)/(1+x²)³ + (2i/π) (x³−3x)/(1+x²)³
    Farshad–Sailhac  (4−2x²)/(x²+4)^(5/2) − (1−2x²)/(x²+1)^(5/2) + i·(the Hilbert transform of that)

Each holds frequencies of one sign only: negative for Poisson, positive for the other two.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from scipy.special import k0

from ..messages import tr


class Wavelet(IntEnum):
    """In the order of the `WAVELET` parameter of the profile algorithms."""

    POISSON_HARDY = 0
    POISSON = 1
    FARSHAD_SAILHAC = 2

    @property
    def label(self) -> str:
        return (tr("Poisson–Hardy"), tr("Poisson"), tr("Farshad–Sailhac"))[self]

    @property
    def order(self) -> int:
        """How many derivatives the wavelet takes."""
        return 1 if self is Wavelet.POISSON else 2

    def real_spectrum(self, omega: np.ndarray) -> np.ndarray:
        """Fourier transform of the real part, at angular frequencies of either sign."""
        size = np.abs(omega)
        if self is Wavelet.POISSON:
            return 1j * omega * np.exp(-size)
        if self is Wavelet.POISSON_HARDY:
            return -(size**2) * np.exp(-size)
        safe = np.where(size > 0, size, 1)
        return -2 * size**2 * (k0(safe) - k0(2 * safe))

    def spectrum(self, omega: np.ndarray) -> np.ndarray:
        """Fourier transform of the complex wavelet.

        Multiplying a profile's spectrum by `conj(spectrum(a·ω))` gives W(b, a) = (1/a) ∫ f(x) ψ*((x − b)/a) dx.
        """
        side = -1 if self is Wavelet.POISSON else 1
        return self.real_spectrum(omega) * (1 + side * np.sign(omega))
