import numpy as np
import pytest
from scipy.signal import hilbert
from wavelet_sources.algorithms.transform.wavelets import Wavelet

STEP = 0.05
X = (np.arange(2**15) - 2**14) * STEP
Q = 1 + X**2
CLOSED_FORMS = {
    Wavelet.POISSON: (-2 * X - 1j * (1 - X**2)) / (np.pi * Q**2),
    Wavelet.POISSON_HARDY: 2 * (-(1 - 3 * X**2) + 1j * (X**3 - 3 * X)) / (np.pi * Q**3),
    Wavelet.FARSHAD_SAILHAC: hilbert((4 - 2 * X**2) / (X**2 + 4) ** 2.5 - (1 - 2 * X**2) / Q**2.5),
}


@pytest.mark.parametrize("wavelet", Wavelet)
def test_spectrum_is_that_of_the_closed_form(wavelet):
    omega = 2 * np.pi * np.fft.fftfreq(X.size, STEP)
    shape = np.fft.fftshift(np.fft.ifft(wavelet.spectrum(omega))) / STEP
    np.testing.assert_allclose(shape, CLOSED_FORMS[wavelet], atol=1e-5)
