"""What a Fourier filter is, and its effect on a grid in memory."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..grid.window import Window
from ..progress import Progress
from .spectrum import Spectrum

Blend = Sequence[tuple[float, float, Any]]
"""From `Stretch.blend`."""

UNSTRETCHED: Blend = ((1.0, 1.0, None),)


class Filter:
    """One or more linear filters, its parts, and what to make of them. Subclasses are picklable dataclasses."""

    on_ground = True
    """Whether its lengths are ground metres everywhere, rather than a fixed number of cells."""

    @property
    def reach(self) -> float:
        """Metres within which most of its weight lies."""
        raise NotImplementedError

    @property
    def limit(self) -> float:
        """The wavenumber beyond which it passes nothing."""
        return np.inf

    @property
    def trend(self) -> float:
        """For a smoothing filter, the metres whose mean slope goes on beyond a border. Or `FADING`."""
        return 0.0

    @property
    def ringing(self) -> float:
        """Metres over which it carries short waves, if that is far. Tiles overlap by as much."""
        return 0.0

    @property
    def halo(self) -> int:
        """Cells that `combine` needs around the tile."""
        return 0

    def prepared(self, spectrum: Spectrum, known: np.ndarray, progress: Progress) -> Spectrum:
        """What `responses` apply to: the place for a step that is not linear. `known` marks the cells with data."""
        return spectrum

    def responses(self, kx: np.ndarray, ky: np.ndarray) -> Iterator[np.ndarray]:
        """The spectrum of each part, at a row and a column of wavenumbers in radians per metre."""
        raise NotImplementedError

    def combine(self, parts: list[np.ndarray], window: Window, core: Window) -> Any:
        """The result for the tile `core`, from parts that cover `window` and are NaN where there is no data."""
        return parts[0]

    def on_plane(self, cell: float) -> list[tuple[float, float, float]]:
        """For each part, the factors on a plane's value, slope along x and slope along y that give its result."""
        small = np.array([[0, 1e-6 / max(self.reach, cell)]])
        tables = (np.broadcast_to(response, (2, 2)) for response in self.responses(small, small.T))
        return [
            (float(t[0, 0].real), float(t[0, 1].imag / small[0, 1]), float(t[1, 0].imag / small[0, 1])) for t in tables
        ]


class Unchanged(Filter):
    """Passes everything."""

    reach = 0.0

    def responses(self, kx: np.ndarray, ky: np.ndarray) -> Iterator[np.ndarray]:
        yield np.ones_like(kx)


@dataclass(frozen=True)
class Wrapped(Filter):
    """Has the parts of another filter, for subclasses that `combine` them."""

    inner: Filter

    @property
    def reach(self) -> float:
        return self.inner.reach

    @property
    def limit(self) -> float:
        return self.inner.limit

    def responses(self, kx: np.ndarray, ky: np.ndarray) -> Iterator[np.ndarray]:
        return self.inner.responses(kx, ky)


def modulus(parts: Sequence[np.ndarray]) -> np.ndarray:
    """The root of the sum of the squares."""
    sample = np.nan_to_num(np.abs(parts[0][::16, ::16])).max()
    # Single precision cannot square a field in tesla that has been normalised as well.
    total = np.square(parts[0], dtype=np.float32 if 1e-12 < sample < 1e12 else float)
    for part in parts[1:]:
        total += np.square(part, dtype=total.dtype)
    return np.sqrt(total, out=total).astype(np.float32, copy=False)


def parts_of(
    spectrum: Spectrum, chosen: Filter, blend: Blend = UNSTRETCHED, inner: Window | None = None
) -> list[np.ndarray]:
    """The filter's parts within `inner`, without the spectrum's plane."""
    cells = (inner or Window.whole(spectrum.shape)).slices
    spectrum = replace(spectrum, shape=(cells[0].stop, cells[1].stop))
    total: list[np.ndarray] = []
    for along_x, along_y, weight in blend:
        band = spectrum.below(chosen.limit * along_x)
        parts = [band.filtered(r)[cells] for r in chosen.responses(band.kx / along_x, band.ky / along_y)]
        if weight is not None:
            parts = [part * weight for part in parts]
        total = [earlier + part for earlier, part in zip(total, parts)] if total else parts
    return total


def add_plane(
    parts: list[np.ndarray],
    chosen: Filter,
    plane: Sequence[float],
    window: Window,
    cell_size: tuple[float, float],
    blend: Blend = UNSTRETCHED,
) -> None:
    """Add to the parts, which cover `window`, what the filter makes of a plane."""
    level, slope_x, slope_y = plane
    for part, (gain, gain_x, gain_y) in zip(parts, chosen.on_plane(max(cell_size))):
        if gain:
            y, x = (np.arange(cells.start, cells.stop) * size for cells, size in zip(window.slices, cell_size[::-1]))
            part += gain * (level + slope_x * x + slope_y * y[:, None])
        if max(abs(gain_x), abs(gain_y)) > 1e-4 * chosen.reach:
            for along_x, along_y, weight in blend:
                slope = gain_x * slope_x / along_x + gain_y * slope_y / along_y
                part += slope if weight is None else slope * weight


def filtered(spectrum: Spectrum, chosen: Filter, cell_size: tuple[float, float]) -> np.ndarray:
    """The filter's first part of a whole grid, plane and all."""
    parts = parts_of(spectrum, chosen)
    add_plane(parts, chosen, spectrum.plane, Window.whole(spectrum.shape), cell_size)
    return parts[0]
