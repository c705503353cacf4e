"""The local spectrum of one tile in windows of several sizes, and the depth that fits each. Lengths are in cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..grid.grid import Grid
from ..progress import SILENT, Progress
from ..threads import in_threads
from ..transform.spectrum import Spectrum
from .bands import FOOTPRINTS, WAVENUMBERS, Bands
from .fit import SHORTEST, Spectra
from .lattice import BLOCK, block_sums, blurred, widely_blurred

WIDTHS = 4 * np.sqrt(2) ** np.arange(8)
"""The standard deviations of the Gaussian windows."""
DEPTHS_IN_WIDTH = 1.6
"""A window suits the depth that is its width over this."""

_PADDING, _TREND = 48, 6
_BORDER = 2.5  # footprints from the edge of the data, within which a band's energy is partly made up
_LEAST_COVER = 0.3  # of a window by data, for it to count fully
_NOISE_WIDTH, _BEADING_WIDTH = 16, 32
_LEAK = 2.2  # widths from a window at which an anomaly stops counting for it
_GLARE = 5e-4  # of the energy around a window: what the wavelets' tails and the borders may scatter into it
_TERRACE = 0.02  # the energy of a sawtooth's first harmonic, over its step squared
_WINDOWS_AT_ONCE = 4096  # so that their arrays stay in the cache
_TINY = np.float32(1e-14)  # of the variance: what single precision leaves


@dataclass(frozen=True, eq=False)
class Fits:
    """For windows of one `width`, centred on blocks of `step` × `step` of the smallest blocks.

    `information` is the inverse variance of `log_depth`, and 0 where nothing stands above the noise.
    """

    width: float
    step: int
    log_depth: np.ndarray
    information: np.ndarray


def window_step(width: float) -> int:
    return 2 ** int(np.log2(width / BLOCK) + 0.01)


def filled_blocks(grid: Grid) -> np.ndarray:
    """The blocks that are mostly data."""
    cells = (np.minimum(size - np.arange(0, size, BLOCK), BLOCK) for size in grid.values.shape)
    return 2 * block_sums(grid.valid.astype(np.float32), BLOCK) >= np.outer(*cells)


def fit_windows(
    grid: Grid, bands: Bands, widths: np.ndarray, lift: np.ndarray | None = None, progress: Progress = SILENT
) -> list[Fits]:
    """The fits for each of the `widths`. `lift` is, by block, the sensor's height over where depths count from."""
    tile = _Tile(grid, bands, lift)
    shares = np.r_[0, np.cumsum([1 / window_step(width) for width in widths])]
    parts = (progress.part(start / shares[-1], end / shares[-1]) for start, end in zip(shares, shares[1:]))
    return [tile.fits(width, part) for width, part in zip(widths.tolist(), parts)]


class _Tile:
    def __init__(self, grid: Grid, bands: Bands, lift: np.ndarray | None) -> None:
        self._bands, self._lift = bands, lift
        self._per_cell = grid.cell / np.array([grid.dy, grid.dx]) / BLOCK  # blocks
        inset = ndimage.distance_transform_edt(np.pad(filled_blocks(grid), 1), 1 / self._per_cell)[1:-1, 1:-1]
        self._inset = np.maximum(inset - BLOCK / 2, 0).astype(np.float32)
        # Single precision must hold the energies, whatever the raster's unit.
        values = grid.values / (np.nanstd(grid.values) or 1)
        in_cells = Grid(values, grid.dx / grid.cell, grid.dy / grid.cell)
        self._spectrum = Spectrum.of(in_cells, _PADDING, multiple=2 * BLOCK, trend=_TREND)
        self._terraces = self._rounding(values)
        self._beading = np.zeros_like(self._inset)
        if bands.lines:
            own, images, full = bands.beading(self._spectrum, bands.lines)
            ratio = self._typical(images, _BEADING_WIDTH) / self._typical(own, _BEADING_WIDTH)
            self._beading = np.minimum(np.sqrt(ratio / full), 1)
        # Whatever fills the finest band is taken for noise. If it is rock, the depth errs on the deep side.
        self._energies = {0: bands.energies(self._spectrum, 0)}
        gains = bands.noise[0] * np.exp(self._beading[..., None] * bands.noise_loss[0])
        finest = self._energies[0][..., bands.usable[0]] / gains[..., bands.usable[0]]
        self._noise = self._typical(finest.mean(axis=-1), _NOISE_WIDTH)

    def fits(self, width: float, progress: Progress) -> Fits:
        """From the bands that fit into a window of this width. Call it with ever greater widths."""
        bands, step, suited = self._bands, window_step(width), width / DEPTHS_IN_WIDTH
        chosen = np.flatnonzero((width >= FOOTPRINTS) & (1.5 * SHORTEST / suited > WAVENUMBERS))
        self._energies = {band: energy for band, energy in self._energies.items() if band in chosen}
        pooled = in_threads(lambda band: self._pooled(band, width, step), chosen.tolist(), progress.part(0, 0.4))
        means, covers, gains = zip(*pooled)
        shape, widths = covers[0].shape, width * self._per_cell / step
        energy = np.ascontiguousarray(np.moveaxis(means, -1, 1)) + _TINY
        glare = _GLARE * np.array([blurred(mean.mean(axis=-1), min(5, 80 / width) * widths) for mean in means])
        white, beading, terraces = (
            np.pad(part, (0, step), "edge")[step // 2 :: step, step // 2 :: step][: shape[0], : shape[1]]
            for part in (self._noise, self._beading, self._terraces)
        )
        noise = white * bands.noise[chosen, :, None, None] * np.exp(beading * bands.noise_loss[chosen, :, None, None])
        noise += terraces + glare[:, None] + _TINY
        trust = _nearness(energy[-1], widths) * np.minimum(covers[-1] / _LEAST_COVER, 1) ** 2
        samples = np.array(covers) * ((width / FOOTPRINTS[chosen, None, None]) ** 2).astype("f4")
        parts = energy, samples[:, None], trust, noise, np.array(gains)[:, None], beading
        flat = [part.reshape(*part.shape[:-2], -1) for part in parts]

        def fit(first: int) -> tuple[np.ndarray, np.ndarray]:
            spectra = Spectra(bands, chosen, *(part[..., first : first + _WINDOWS_AT_ONCE] for part in flat))
            return spectra.fit(float(np.log(suited)))

        found = in_threads(fit, range(0, beading.size, _WINDOWS_AT_ONCE), progress.part(0.4, 1))
        return Fits(width, step, *(np.concatenate(part).reshape(shape) for part in zip(*found)))

    def _pooled(self, band: int, width: float, step: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """A band's mean energy in each window, the share of the window that has data, and the sensor's log gain."""
        if band not in self._energies:
            self._energies[band] = self._bands.energies(self._spectrum, band)
        extra, trust = np.sqrt(width**2 - FOOTPRINTS[band] ** 2) * self._per_cell, self._trust(band)
        cover = blurred(trust, extra, step)
        gain = np.zeros_like(cover)
        if self._lift is not None:
            nearer = np.exp(np.clip(-2 * float(WAVENUMBERS[band]) * self._lift, -10, 10)) * trust
            gain = np.log(blurred(nearer, width * self._per_cell, step) / blurred(trust, width * self._per_cell, step))
        return blurred(self._energies[band] * trust[..., None], extra, step) / cover[..., None], cover, gain

    def _trust(self, band: int) -> np.ndarray:
        return np.square(np.square(np.minimum(self._inset / float(_BORDER * FOOTPRINTS[band]), 1))) + np.float32(1e-9)

    def _typical(self, energy: np.ndarray, width: float) -> np.ndarray:
        """The local geometric mean, which a few strong anomalies do not raise."""
        logs = np.log(blurred(energy, np.full(2, 0.8)) / blurred(np.ones_like(energy), np.full(2, 0.8)) + _TINY / 100)
        trust, widths = self._trust(0), width * self._per_cell
        return np.exp(widely_blurred(logs * trust, widths) / widely_blurred(trust, widths))

    def _rounding(self, values: np.ndarray) -> np.ndarray:
        """The energy that rounding may put into any band, where the field is so quiet that it falls into terraces."""
        rises = np.abs(np.diff(values, axis=1, append=np.nan))
        flat = blurred(block_sums((rises == 0).astype(np.float32), BLOCK), 8 * self._per_cell) / BLOCK**2
        return float(_TERRACE * np.min(rises[rises > 0], initial=1) ** 2) * np.clip(4 * flat - 1, 0, 1)


def _nearness(energy: np.ndarray, widths: np.ndarray) -> np.ndarray:
    """From 1 where a window's energy arises within it, to 0 where it only leaks in from a distant anomaly.

    The slope of the log energy is the distance to its centre, over the square of the window's width.
    """
    logs, away = np.log(energy), np.zeros_like(energy)
    for axis, width in enumerate(widths.tolist(), 1):
        if logs.shape[axis] > 1:
            away += (np.gradient(logs, axis=axis) * width / _LEAK) ** 2
    return np.exp(-np.minimum(away**2, 20))
