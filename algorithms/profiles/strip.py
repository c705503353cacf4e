"""The profile and the section of a line, from the strip of raster around it.

The wavelets act on the raster in two dimensions, so they continue the field upward exactly, whatever the source's
strike or shape. The strip is read piece by piece, and no cell farther than `MARGIN` from a piece is read at all.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement

import numpy as np
from scipy import ndimage

from ..grid.fill import filled
from ..grid.grid import Grid
from ..grid.noise import quieter_axis_noise
from ..grid.survey import Survey
from ..grid.window import Window
from ..messages import tr
from ..progress import SILENT, Progress
from ..transform.line_spectrum import responses
from ..transform.spectrum import Spectrum
from ..transform.wavelets import Wavelet
from .profile import FEWEST_SAMPLES, Profile, cubic_weights, scale_ladder
from .section import SCALES_PER_OCTAVE, Section
from .track import Track, UnusableLine

LARGEST_SCALE = 64  # samples
MARGIN = 3 * LARGEST_SCALE
_PIECE, _OVERLAP = 384, 48
_SAMPLES_PER_SCALE = 4  # a grid this much finer than the scale holds all that the wavelet passes

_Arrays = list[np.ndarray]
"""Quantities along a piece of track, each with the stations on its last axis."""


@dataclass(frozen=True, eq=False)
class Piece:
    """A window of a survey, in cells of a track's coarseness. `cells` are its columns and its rows in the whole."""

    survey: Survey
    grid: Grid
    cells: tuple[np.ndarray, np.ndarray]

    @classmethod
    def of(cls, whole: Survey, window: Window, coarseness: int, progress: Progress = SILENT) -> Piece:
        """Coarse cells are means of blocks, less the blur that averaging adds, which would read as depth."""
        survey = whole.crop(window).reduced(coarseness, progress) if coarseness > 1 else whole.crop(window)
        grid = survey.grid()
        if coarseness > 1:
            blur = np.nan_to_num(ndimage.laplace(grid.values, mode="constant", cval=np.nan))
            grid = replace(grid, values=grid.values - blur * (1 - coarseness**-2) / 24)
        rows, cols = ((np.arange(count) + 0.5) * coarseness - 0.5 for count in survey.shape)
        return cls(survey, grid, (window.col0 + cols, window.row0 + rows))


def sample_profile(survey: Survey, track: Track, progress: Progress = SILENT) -> tuple[Track, Profile]:
    """The values under a track, and the track without the stations before the first datum and after the last."""

    def sample(piece: Piece, cells: np.ndarray, *_: object) -> _Arrays:
        grid = piece.grid
        values = ndimage.map_coordinates(filled(grid.values), cells[::-1], order=3, mode="nearest")
        known = ndimage.map_coordinates(grid.valid, cells[::-1], order=0, mode="nearest")
        noise = quieter_axis_noise(grid.values)
        return [np.where(known, values, np.nan), np.full(len(values), noise)]

    values, noise = _by_pieces(survey, track, 8, sample, progress) if track.cells.size else np.empty((2, 0))
    # A bent line may leave the raster and come back.
    on_raster = np.all(
        np.abs(track.cells.T + 0.5 - np.divide(survey.shape[::-1], 2)) <= np.divide(survey.shape[::-1], 2), 1
    )
    values = np.where(on_raster, values, np.nan)
    known = np.flatnonzero(np.isfinite(values))
    if not len(known):
        raise UnusableLine(tr("it does not cross the raster's data. Check where it lies, and the CRS of both layers."))
    if len(known) < FEWEST_SAMPLES:
        raise UnusableLine(
            tr("it has data for only {count} samples, and {least} are needed. Draw it longer.").format(
                count=len(known), least=FEWEST_SAMPLES
            )
        )
    if np.ptp(values[known]) <= 1e-12 * np.abs(values[known]).max():
        raise UnusableLine(tr("the raster is constant along it. Check the band, or draw it across an anomaly."))
    kept = slice(known[0], known[-1] + 1)
    track = track.part(kept.start, kept.stop)
    return track, Profile(values[kept], track.step, track.start, noise[kept])


def strip_section(
    survey: Survey,
    track: Track,
    profile: Profile,
    wavelet: Wavelet,
    progress: Progress = SILENT,
    values: Callable[[Piece, int], Grid] | None = None,
) -> Section:
    """The section above a track, for the pair that `sample_profile` gave.

    `values` gives others in place of a piece's own, for the piece and a station in its middle.
    """
    largest = np.clip(len(profile.values) / 3, LARGEST_SCALE / 4, LARGEST_SCALE)
    scales = scale_ladder(track.step, largest * track.step, SCALES_PER_OCTAVE)

    def transform(piece: Piece, cells: np.ndarray, station: int, progress: Progress) -> _Arrays:
        grid = values(piece, station) if values else piece.grid
        spectrum = Spectrum.of(grid, int(largest), multiple=2 * LARGEST_SCALE // _SAMPLES_PER_SCALE)
        layers = [_layer(grid, spectrum, cells, wavelet, scale) for scale in progress.each(list(scales))]
        return [np.stack(parts, axis=-2) for parts in zip(*layers)]

    margin = round(MARGIN * largest / LARGEST_SCALE)
    vector, gradient, growth, gain, cover = _by_pieces(survey, track, margin, transform, progress)
    position, heading = track.position, np.gradient(track.position, axis=1)
    heading /= np.maximum(np.linalg.norm(heading, axis=0), 1e-9 * track.step)
    # Single precision leaves a noise of its own.
    noise = np.maximum(profile.noise, 1e-6 * np.nanstd(profile.values))
    cover = cover * np.isfinite(profile.values)
    return Section(profile, wavelet, scales, position, heading, vector, gradient, growth, gain * noise, cover)


def _layer(grid: Grid, spectrum: Spectrum, cells: np.ndarray, wavelet: Wavelet, scale: float) -> _Arrays:
    """At one scale: `Section`'s vector, gradient and growth, the modulus of unit noise, and the cover."""
    steps = [2 ** max(int(np.log2(1.01 * scale / _SAMPLES_PER_SCALE / size)), 0) for size in (grid.dy, grid.dx)]
    steps = [min(step, LARGEST_SCALE // _SAMPLES_PER_SCALE) for step in steps]
    # Keep the padding, so that stations on the last cells have neighbours to interpolate between.
    whole = replace(spectrum, shape=(len(spectrum.ky), 2 * (spectrum.kx.size - 1))).decimated(*steps)
    at = cells[::-1] / np.array(steps)[:, None]
    size, growth = (part.astype(np.float32) for part in responses(wavelet, np.float32(scale) * whole.k))
    # Dividing by the cubic B-spline's response here spares its prefilter.
    spline = (2 + np.cos(whole.kx * grid.dx * steps[1])) * (2 + np.cos(whole.ky * grid.dy * steps[0])) / 9
    nabla = (1j * whole.kx, 1j * whole.ky, -whole.k)
    knots = np.floor(at).astype(int)[:, None] + np.arange(-1, 3)[:, None]
    down, right = cubic_weights(at % 1).swapaxes(0, 1)
    rows, cols, weights = knots[0][:, None] % whole.shape[0], knots[1] % whole.shape[1], down[:, None] * right

    def sampled(response: np.ndarray) -> np.ndarray:
        return (whole.filtered(response / spline)[rows, cols] * weights).sum(axis=(0, 1))

    gradient = np.empty((3, 3, at.shape[1]))
    for i, j in list(combinations_with_replacement(range(3), 2))[:-1]:
        gradient[i, j] = gradient[j, i] = sampled(nabla[i] * nabla[j] * size)
    gradient[2, 2] = -gradient[0, 0] - gradient[1, 1]  # Laplace's equation
    gain = np.sqrt(2 * np.mean((size * whole.k) ** 2) / np.prod(steps))
    valid = grid.valid[:: steps[0], :: steps[1]].astype(np.float32)
    cover = ndimage.gaussian_filter(valid, scale / np.multiply(steps, (grid.dy, grid.dx)), mode="constant", truncate=3)
    return [
        np.array([sampled(axis * size) for axis in nabla]),
        gradient,
        np.array([sampled(axis * growth) for axis in nabla]),
        np.full(at.shape[1], gain),
        ndimage.map_coordinates(cover, at, order=1, mode="nearest"),
    ]


def _by_pieces(
    survey: Survey,
    track: Track,
    margin: int,
    work: Callable[[Piece, np.ndarray, int, Progress], _Arrays],
    progress: Progress,
) -> _Arrays:
    """Do `work(piece, columns and rows on it, middle station, progress)` on pieces, each faded into the next."""
    count, coarseness = track.cells.shape[1], track.coarseness
    cuts = np.linspace(0, count, -(-count // _PIECE) + 1).round().astype(int)
    sums: _Arrays = []
    weights = np.zeros(count)
    for start, end in zip(cuts, cuts[1:]):
        share = progress.part(start / count, end / count)
        stations = slice(max(start - _OVERLAP // 2, 0), min(end + _OVERLAP // 2, count))
        cells = track.cells[:, stations]
        (col0, row0), (col1, row1) = np.clip(
            [cells.min(axis=1), cells.max(axis=1)], 0, np.array(survey.shape[::-1]) - 1
        ).astype(int)
        window = Window(int(row0), int(row1) + 1, int(col0), int(col1) + 1).grown(margin * coarseness, survey.shape)
        piece = Piece.of(survey, window, coarseness, share.part(0, 0.2))
        on_piece = (cells - [[window.col0], [window.row0]] + 0.5) / coarseness - 0.5
        share(0.2)
        results = work(piece, on_piece, (start + end) // 2, share.part(0.2, 1))
        rising = np.arange(1, cells.shape[1] + 1)
        weight = np.sin(np.pi / 2 * np.minimum(np.minimum(rising, rising[::-1]) / _OVERLAP, 1)) ** 2
        sums = sums or [np.zeros((*result.shape[:-1], count)) for result in results]
        for total, result in zip(sums, results):
            total[..., stations] += weight * result
        weights[stations] += weight
    return [total / weights for total in sums]
