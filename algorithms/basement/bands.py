"""Morlet wavelets in several directions and bands, and the energy that rocks at a given depth put into each.

Rocks that reach up to depth z have a power spectrum near k^−β e^(−2kz). The wavelets are Gaussian in space and in
wavenumber, so that smoothing can give every band the same footprint: a strong anomaly then weighs alike in all of them.
Lengths are in cells, and wavenumbers in radians a cell, where a cell is its longer side.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft

from ..field import Field
from ..transform.resolution import FlightLines
from ..transform.spectrum import Spectrum
from .lattice import BLOCK, block_sums

WAVENUMBERS = 2.8 / np.sqrt(2) ** np.arange(12)
DEPTHS = 2 ** np.arange(-2, 7.6, 0.125)
"""At which the model is tabulated."""

_DIRECTIONS = 6
_BANDWIDTH = 0.22  # standard deviation over wavenumber. In wider bands the far stronger long waves drown the short.
FOOTPRINTS = 1 / (np.sqrt(2) * _BANDWIDTH * WAVENUMBERS)
"""The standard deviation in space of each band's energy."""

# β is 1 over thin dykes and 3 over contacts, and 2 more in gravity.
_EXPONENT = {Field.MAGNETIC: 2.2, Field.GRAVITY: 4.4}
_ACROSS = 1.1  # of the shortest wave that the flight lines sample
_LEAST_PASSED = 0.15


@dataclass(frozen=True, eq=False)
class Bands:
    """Arrays run over bands, directions and then `DEPTHS`.

    `log_energy` is the model's, and `wavenumber` and `log_wavenumber` its means within the band, which give its
    derivatives by z and β. `noise` is the energy of white noise. Both allow for gridding by splines across the lines.
    Minimum curvature also makes short waves fade between the lines, and adds `signal_loss` and `noise_loss` to their
    logarithms. `usable` is False where the lines leave too little of a band.
    """

    lines: FlightLines | None
    log_energy: np.ndarray
    wavenumber: np.ndarray
    log_wavenumber: np.ndarray
    signal_loss: np.ndarray
    noise: np.ndarray
    usable: np.ndarray
    noise_loss: np.ndarray

    @classmethod
    def of(cls, field: Field, lines: FlightLines | None) -> Bands:
        """The spacing of the `lines` is in cells, and their heading must be known."""
        steps = np.linspace(-3.5, 3.5, 20) * _BANDWIDTH
        offsets = np.add.outer(steps, 1j * steps).ravel()
        centres = _centres(lines)[..., None]
        waves = centres + offsets * np.abs(centres)
        area = ((steps[1] - steps[0]) * np.abs(centres) / (2 * np.pi)) ** 2
        gain = _response(waves, centres, lines) ** 2 * area + 1e-200
        usable = gain.sum(axis=-1) > _LEAST_PASSED * (_response(waves, centres, None) ** 2 * area).sum(axis=-1)
        k, kept, copies = np.abs(waves), np.ones(gain.shape), 1
        if lines:
            usable[:, _DIRECTIONS // 2] = False  # straight across the lines lie their level errors
            usable[:, 0] = True
            images = waves + np.arange(-3, 4)[:, None, None, None] * _sampling(lines)
            # Splines and minimum curvature both share a wave among its images as k^−4.
            spline, curvature = (
                ((size[3] / size) ** 4).sum(axis=0) ** -2
                for size in (np.abs((images / _sampling(lines)).real) + 1e-9, np.abs(images))
            )
            gain, kept = gain * spline, np.minimum(curvature / spline, 10)
            # The lines fold the nearest images into the band.
            k, copies = np.concatenate(np.maximum(np.abs(images[2:5]), k / 4), axis=-1), 3
        noise, loss = gain.sum(axis=-1), np.average(kept, axis=-1, weights=gain)
        gain, kept = np.tile(gain, copies), np.tile(kept, copies)
        tables = np.zeros((4, *noise.shape, len(DEPTHS)), np.float32)
        for band, (size, share) in enumerate(zip(k, gain)):
            logs = (np.log(share) - _EXPONENT[field] * np.log(size))[:, None] - 2 * size[:, None] * DEPTHS[:, None]
            top = logs.max(axis=-1)
            weights = np.exp(np.maximum(logs - top[..., None], -40))
            total = weights.sum(axis=-1)
            means = weights @ np.stack([size, np.log(size), kept[band]], axis=-1) / total[..., None]
            tables[:, band] = np.log(total) + top, means[..., 0], means[..., 1], np.log(means[..., 2])
        return cls(
            lines, tables[0], tables[1], tables[2], tables[3], noise.astype("f4"), usable, np.log(loss).astype("f4")
        )

    def energies(self, spectrum: Spectrum, band: int) -> np.ndarray:
        """The band's energy by row of blocks, column of blocks and direction. The spectrum's unit is the cell."""
        found = np.zeros((*(-(-size // BLOCK) for size in spectrum.shape), _DIRECTIONS), np.float32)
        for direction in np.flatnonzero(self.usable[band]):
            found[..., direction] = _energy(spectrum, _centres(self.lines)[band, direction], self.lines)
        return found

    @staticmethod
    def beading(spectrum: Spectrum, lines: FlightLines) -> tuple[np.ndarray, np.ndarray, float]:
        """The energy of short waves along the lines, that of their first images, and its ratio by minimum curvature."""
        wave, shift = _centres(lines)[1, 0], _sampling(lines)
        own, *images = (_energy(spectrum, wave, lines, side * shift) for side in (0, -1, 1))
        return own, (images[0] + images[1]) / 2, float(abs(wave / (wave + shift)) ** 8)


def _centres(lines: FlightLines | None) -> np.ndarray:
    """The wavelets' wavenumbers as kx + i·ky. The first direction runs along the lines."""
    first = np.pi / 2 - np.radians(lines.heading) if lines else 0
    return np.outer(WAVENUMBERS, np.exp(1j * (first + np.arange(_DIRECTIONS) * np.pi / _DIRECTIONS)))


def _sampling(lines: FlightLines) -> complex:
    """The wavenumber of the lines themselves."""
    return complex(2 * np.pi / lines.spacing * np.exp(-1j * np.radians(lines.heading)))


def _response(waves: np.ndarray, centre: np.ndarray | complex, lines: FlightLines | None) -> np.ndarray:
    size = np.abs(centre)
    exponent = np.abs(waves - centre) ** 2 / (2 * (_BANDWIDTH * size) ** 2)
    exponent = exponent + np.square(np.square(exponent / 4))  # ends the Gaussian within 3.5 deviations
    if lines:
        exponent = exponent + np.square(np.square(2 * (waves / _sampling(lines)).real / _ACROSS))
    return np.exp(-np.minimum(exponent, 40)) * -np.expm1(-np.minimum(np.abs(waves / (0.4 * size)) ** 4, 40))


def _energy(spectrum: Spectrum, centre: complex, lines: FlightLines | None, shift: complex = 0) -> np.ndarray:
    """Only the wavenumbers around the band are transformed back, which gives its modulus on a coarser grid."""
    step = BLOCK if 3.5 * _BANDWIDTH * abs(centre) < np.pi / BLOCK else BLOCK // 2
    sizes = len(spectrum.ky), 2 * (spectrum.kx.size - 1)
    units = float(spectrum.ky[1, 0]), float(spectrum.kx[0, 1])
    rows, cols = (
        np.arange(size // step) - size // step // 2 + round(part / unit)
        for size, unit, part in zip(sizes, units, ((centre + shift).imag, (centre + shift).real))
    )
    mirrored = cols % sizes[1] > sizes[1] // 2
    part = np.empty((len(rows), len(cols)), np.complex64)
    part[:, ~mirrored] = spectrum.coefficients[np.ix_(rows % sizes[0], cols[~mirrored] % sizes[1])]
    part[:, mirrored] = spectrum.coefficients[np.ix_(-rows % sizes[0], -cols[mirrored] % sizes[1])].conj()
    waves = np.add.outer(1j * units[0] * rows, units[1] * cols - shift).astype(np.complex64)
    part *= _response(waves, centre, lines)
    for index, size, axis in ((rows, sizes[0], np.s_[:, None]), (cols, sizes[1], np.s_[None, :])):
        part *= np.exp(1j * np.pi * (step - 1) * index / size).astype(np.complex64)[axis] / step  # to the centres
    energy = np.abs(fft.ifft2(part, overwrite_x=True)) ** 2
    blocks = energy if step == BLOCK else block_sums(energy, 2) / 4
    return blocks[: -(-spectrum.shape[0] // BLOCK), : -(-spectrum.shape[1] // BLOCK)]
