"""Random terranes with known geology, for the benchmarks of lines and of the depth to basement.

Rock units with winding, dipping contacts and uneven insides are cut by curved, beaded, remanent dykes and by plugs.
All reach up to an uneven basement, under a cover with no field of its own. The rock is a stack of layers, sampled
twice as finely as the survey, whose fields are summed in the Fourier domain: no ideal body of the product is used.
"""

from __future__ import annotations

from dataclasses import dataclass

import checkout  # noqa: F401
import numpy as np
from geology import FINE, Geology
from scipy import fft, interpolate, ndimage
from wavelet_sources.algorithms.field import Field
from wavelet_sources.algorithms.grid.grid import Grid

CELL = 100.0
_BORDER = 48  # cells of rock around the survey
_BOTTOM = 60  # cells
_THICKENING = 1.07  # of each layer that the basement cuts; those below thicken faster


@dataclass(frozen=True)
class Family:
    """The range of the basement's depth and the spacing of the flight lines are in cells."""

    depths: tuple[float, float]
    faults: int = 0
    field: Field = Field.MAGNETIC
    line_spacing: int = 0


FAMILIES = {
    "shield": Family((2, 4.5)),
    "basin": Family((3, 14), faults=2),
    "flown": Family((3, 5.5), line_spacing=4),
    "gravity": Family((3, 14), faults=2, field=Field.GRAVITY),
}


@dataclass(frozen=True, eq=False)
class Trace:
    """A "dyke" or a "contact" where it meets the basement, with a vertex every cell. In metres.

    `clear` marks the vertices that stand out from their surroundings and lie away from the border.
    """

    kind: str
    x: np.ndarray
    y: np.ndarray
    top: np.ndarray
    clear: np.ndarray


@dataclass(frozen=True)
class Plug:
    x: float
    y: float
    top: float
    radius: float


@dataclass(frozen=True, eq=False)
class Terrane:
    """`top` is the depth of the basement below the sensor under each cell of `grid`, in metres.

    `inclination` and `declination` are the main field's, and `heading` is that of the flight lines, if any.
    """

    grid: Grid
    field: Field
    top: np.ndarray
    traces: list[Trace]
    plugs: list[Plug]
    inclination: float
    declination: float
    heading: float | None


def terrane(family: str | Family, seed: int, shape: tuple[int, int] = (384, 384)) -> Terrane:
    """The field's inclination is 5°, −40° or 65°, by turns. Time and memory grow with the cells: 6 s at this shape."""
    kind = FAMILIES[family] if isinstance(family, str) else family
    random = np.random.default_rng([seed, round(10 * sum(kind.depths)), kind.field])
    inclination, declination = (5.0, -40.0, 65.0)[seed % 3], float(random.uniform(-20, 20))
    rows, cols = (2 * fft.next_fast_len(size // 2 + _BORDER + 1, True) for size in shape)
    main = None if kind.field is Field.GRAVITY else _direction(inclination, declination)
    rock = Geology(random, (rows, cols), kind.depths, kind.faults, main)
    inner = np.s_[_BORDER : _BORDER + shape[0], _BORDER : _BORDER + shape[1]]
    values = _field(rock, main)[inner].astype(float)
    values *= (130 if main is not None else 8) / values.std()
    noise = random.uniform(0.15, 0.5) if main is not None else random.uniform(0.001, 0.004)
    heading = float(90 * (seed % 2)) if kind.line_spacing else None
    measured = values + noise * random.standard_normal(shape)
    if kind.line_spacing:
        turn = np.transpose if heading == 0 else np.asarray
        measured = turn(_flown(turn(measured), kind.line_spacing, noise, random))
    top = rock.top[::FINE, ::FINE][inner].astype(float)
    traces = [trace for name, path, clear in rock.lines for trace in _traces(name, path - _BORDER, clear, top)]
    plugs = [
        Plug(x * CELL, y * CELL, top[round(y), round(x)] * CELL, radius * CELL)
        for x, y, radius in ((x - _BORDER, y - _BORDER, radius) for x, y, radius, _ in rock.plugs)
        if 12 < x < shape[1] - 13 and 12 < y < shape[0] - 13
    ]
    return Terrane(Grid(measured, CELL, CELL), kind.field, top * CELL, traces, plugs, inclination, declination, heading)


def _direction(inclination: float, declination: float) -> np.ndarray:
    """East, north and down."""
    dip, heading = np.radians([inclination, declination])
    return np.array([np.cos(dip) * np.sin(heading), np.cos(dip) * np.cos(heading), np.sin(dip)])


def _field(rock: Geology, main: np.ndarray | None) -> np.ndarray:
    """The field on the survey's cells, in arbitrary units."""
    rows, cols = (size // FINE for size in rock.top.shape)
    ky, kx = 2 * np.pi * fft.fftfreq(rows)[:, None], 2 * np.pi * fft.rfftfreq(cols)[None, :]
    k = np.maximum(np.hypot(kx, ky), 1e-9)
    along = [1j * kx / k, 1j * ky / k, np.ones_like(k)]
    kept = np.ix_(np.r_[: rows // 2, -rows // 2 : 0], range(kx.size))
    total, upper, deepest = np.zeros(k.shape, complex), float(rock.top.min()), rock.top.max()
    while upper < _BOTTOM:
        lower = upper * (_THICKENING if upper < 1.3 * deepest else _THICKENING**3)
        parts = [fft.rfft2(part)[kept] for part in rock.layer(upper, lower)]
        sources = parts[0] / k if main is None else sum(part * turn for part, turn in zip(parts, along))
        total += sources * (np.exp(-k * upper) - np.exp(-k * lower))
        upper = lower
    if main is not None:
        total *= sum(part * turn for part, turn in zip(main, along))
    total[0, 0] = 0
    # Spreading the rock over the fine cells smoothed it, which would pass for depth.
    return fft.irfft2(total / (np.sinc(kx / (2 * np.pi * FINE)) * np.sinc(ky / (2 * np.pi * FINE))), (rows, cols))


def _flown(values: np.ndarray, spacing: int, noise: float, random: np.random.Generator) -> np.ndarray:
    """Read along the rows on lines that wander and are a little out of level, and gridded by cubic splines."""
    rows, cols = values.shape
    lines = np.arange(-random.integers(spacing), rows + spacing, spacing, dtype=float)
    wander = ndimage.gaussian_filter1d(random.standard_normal((len(lines), cols)), 30)
    places = lines[:, None] + 0.06 * spacing * wander / wander.std()
    extended = np.pad(values, ((2 * spacing,) * 2, (0, 0)), "reflect", reflect_type="odd")
    readings = ndimage.map_coordinates(extended, np.broadcast_arrays(places + 2 * spacing, np.arange(cols)), order=3)
    readings += 2 * noise * random.standard_normal((len(lines), 1))
    return np.column_stack([interpolate.CubicSpline(*column)(range(rows)) for column in zip(places.T, readings.T)])


def _traces(kind: str, path: np.ndarray, clear: np.ndarray, top: np.ndarray) -> list[Trace]:
    """The stretches of a path, in cells, that lie under the survey."""
    x, y = path.T
    inset = np.minimum(np.minimum(x, top.shape[1] - 1 - x), np.minimum(y, top.shape[0] - 1 - y))
    depth = ndimage.map_coordinates(top, [y, x], order=1, mode="nearest")
    clear = clear & (inset > 10 + depth)
    return [
        Trace(kind, x[part] * CELL, y[part] * CELL, depth[part] * CELL, clear[part])
        for (part,) in ndimage.find_objects(ndimage.label(inset >= 0)[0])
        if part.stop - part.start > 3
    ]
