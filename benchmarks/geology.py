"""The rocks of a random terrane; see `terranes.py`. Lengths are in cells of the survey."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage, spatial

FINE = 2  # samples of the rock to a cell

_UNIT_SIDE = 95
_CELLS_PER_DYKE, _CELLS_PER_PLUG = 11000, 20000
_CLEAR_CONTRAST = 0.3  # where the units' own values deviate by 1


@dataclass(frozen=True, eq=False)
class _Dyke:
    """Points that fill the dyke's top, how far they move for a cell of depth, and the rock that each stands for."""

    points: np.ndarray
    lean: np.ndarray
    top: np.ndarray
    amount: np.ndarray
    direction: np.ndarray


class Geology:
    """Units, dykes and plugs under a basement whose depth is `top`. Without a `main` field they differ in density.

    `lines` holds each dyke's and contact's kind, its path as rows of x and y, and where along it it is clear.
    `plugs` holds each plug's x, y, radius and magnetisation or density.
    """

    def __init__(
        self,
        random: np.random.Generator,
        shape: tuple[int, int],
        depths: tuple[float, float],
        faults: int,
        main: np.ndarray | None,
    ) -> None:
        self._random, self._shape, self._main = random, shape, np.ones(1) if main is None else main
        self._y, self._x = np.indices((shape[0] * FINE, shape[1] * FINE), np.float32) / FINE
        self._k = np.hypot(
            *np.meshgrid(*(2 * np.pi * FINE * f(n) for f, n in zip((fft.rfftfreq, fft.fftfreq), self._x.shape[::-1])))
        )
        self.lines: list[tuple[str, np.ndarray, np.ndarray]] = []
        self.top = self._basement(depths, faults)
        self._units = self._rock_units()
        self._lean = 0.3 * np.array([self._smooth(60), self._smooth(60)])
        area = shape[0] * shape[1]
        swarms = [(random.uniform(0, np.pi), self._remanence()) for _ in range(3)]
        count = 0 if main is None else area // _CELLS_PER_DYKE
        self._dykes = [self._dyke(*swarms[random.integers(3)]) for _ in range(count)]
        self.plugs = [self._plug() for _ in range(area // _CELLS_PER_PLUG)]

    def layer(self, upper: float, lower: float) -> np.ndarray:
        """The density, or the east, north and down parts of the magnetisation, between two depths."""
        middle = (upper + lower) / 2
        moved = np.array([self._y, self._x]) - self._lean * np.maximum(middle - self.top, 0)
        units = ndimage.map_coordinates(self._units, moved * FINE, order=1, mode="wrap")
        rock = self._main.astype(np.float32)[:, None, None] * units
        for x, y, radius, value in self.plugs:
            box = tuple(slice(max(int((at - radius - 1) * FINE), 0), int((at + radius + 2) * FINE)) for at in (y, x))
            inside = np.clip(0.5 + FINE * (radius - np.hypot(self._x[box] - x, self._y[box] - y)), 0, 1)
            rock[(slice(None), *box)] += value[:, None, None] * inside
        for dyke in self._dykes:
            places = FINE * (dyke.points + dyke.lean * np.maximum(middle - dyke.top, 0))
            (col, row), (east, north) = np.floor(places).astype(int), places % 1
            for i, j in np.ndindex(2, 2):
                share = dyke.amount * (north if i else 1 - north) * (east if j else 1 - east)
                cells = (row + i) % rock.shape[1], (col + j) % rock.shape[2]
                for part, size in zip(rock, dyke.direction):
                    np.add.at(part, cells, size * share)
        return rock * np.clip((lower - self.top) / (lower - upper), 0, 1)

    def _noise(self, amplitude: np.ndarray) -> np.ndarray:
        """A random field of unit deviation with this spectrum."""
        spectrum = fft.rfft2(self._random.standard_normal(self._x.shape, np.float32)) * amplitude.astype(np.float32)
        spectrum[0, 0] = 0
        values = fft.irfft2(spectrum, self._x.shape)
        return values / values.std()

    def _smooth(self, length: float) -> np.ndarray:
        return self._noise(np.exp(-np.minimum((self._k * length) ** 2 / 4, 40)))

    def _at(self, values: np.ndarray, points: np.ndarray) -> np.ndarray:
        return ndimage.map_coordinates(values, FINE * points[::-1], order=1, mode="nearest")

    def _basement(self, depths: tuple[float, float], faults: int) -> np.ndarray:
        relief = self._smooth(70) + 0.5 * self._smooth(30) + 0.15 * self._smooth(12)
        for _ in range(faults):
            turn, (y, x) = self._random.uniform(0, 2 * np.pi), self._random.uniform(0.3, 0.7, 2) * self._shape
            across = (self._x - x) * np.cos(turn) + (self._y - y) * np.sin(turn) + 12 * self._smooth(90)
            relief += self._random.uniform(0.4, 0.8) * np.tanh(across)
        low, high = np.quantile(relief[::8, ::8], [0.005, 0.995])
        return (depths[0] * (depths[1] / depths[0]) ** np.clip((relief - low) / (high - low), 0, 1)).astype(np.float32)

    def _rock_units(self) -> np.ndarray:
        """Voronoi cells, seen through a smooth warp, each with its own value and unevenness."""
        random, size = self._random, np.array(self._shape[::-1])
        seeds = random.uniform(-1, 2, (max(9 * size.prod() // _UNIT_SIDE**2, 18), 2)) * size
        warp = [10 * self._smooth(60) + 1.5 * self._smooth(18) for _ in range(2)]
        unit = spatial.cKDTree(seeds).query(np.stack([self._x + warp[0], self._y + warp[1]], -1))[1]
        value, uneven = random.standard_normal(len(seeds)), np.exp(random.uniform(-2.8, -0.9, len(seeds)))
        # The insides' power falls as k^-1.5 in some units, as k^-3 in others, and is a blend of the two in the rest.
        rough, even = (self._noise(np.hypot(self._k, 0.1) ** (-exponent / 2)) for exponent in (1.5, 3.0))
        blend = random.uniform(0, np.pi / 2, len(seeds))[unit]
        cells = spatial.Voronoi(seeds)
        for (a, b), ends in zip(cells.ridge_points, cells.ridge_vertices):
            if min(ends) < 0 or np.abs(cells.vertices[ends] / size - 0.5).max() > 1.5:
                continue
            start, end = cells.vertices[ends]
            path = straight = np.linspace(start, end, int(np.hypot(*(end - start))) + 2).T
            for _ in range(40):
                path = (path + straight - [self._at(part, path) for part in warp]) / 2
            clear = abs(value[a] - value[b]) > max(_CLEAR_CONTRAST, 2 * uneven[[a, b]].max()) and path.shape[1] > 25
            self.lines.append(("contact", path.T, np.full(path.shape[1], clear)))
        inside = uneven[unit] * (np.cos(blend) * rough + np.sin(blend) * even)
        return (value[unit] + inside).astype(np.float32)

    def _remanence(self) -> np.ndarray:
        if len(self._main) == 1:
            return self._random.choice([-1.0, 1.0], 1)
        direction = self._random.standard_normal(3) + 0.7 * self._main
        return direction / np.linalg.norm(direction)

    def _dyke(self, strike: float, direction: np.ndarray) -> _Dyke:
        random = self._random
        steps = int(random.uniform(60, 260)) * 4

        def wave(length: float) -> np.ndarray:
            values = ndimage.gaussian_filter1d(random.standard_normal(steps), 4 * length)
            return values * np.sqrt(8 * length * np.sqrt(np.pi))

        heading = strike + random.normal(0, 0.15) + 0.2 * wave(20) + 0.06 * wave(5)
        path = np.cumsum([np.sin(heading), np.cos(heading)], axis=1) / 4
        path += (random.uniform(0, 1, 2) * self._shape[::-1] - path.mean(axis=1))[:, None]
        inside = ((path > 0) & (path < np.array(self._shape[::-1])[:, None] - 1)).all(axis=0)
        across, top = np.array([np.cos(heading), -np.sin(heading)]), self._at(self.top, path)
        thickness = random.uniform(0.15, 0.6) * np.median(top)
        beads = np.exp(0.3 * wave(4)) * np.minimum(np.minimum(np.arange(steps), np.arange(steps)[::-1]) / 20, 1)
        strength = random.uniform(0.5, 2.0) * np.median(top) * beads * inside
        self.lines.append(("dyke", path.T[::4], (strength > 0.3 * top)[::4]))
        strands = (np.arange(5) - 2) / 5
        points = np.hstack([path + thickness * strand * across for strand in strands])
        lean = np.tile(across * random.uniform(-0.4, 0.4), len(strands))
        amount = np.tile(strength * FINE**2 / 4 / len(strands), len(strands))
        return _Dyke(points, lean, np.tile(top, len(strands)), amount.astype(np.float32), direction.astype(np.float32))

    def _plug(self) -> tuple[float, float, float, np.ndarray]:
        place = self._random.uniform(0.05, 0.95, (2, 1)) * np.array(self._shape[::-1])[:, None]
        radius = float(self._at(self.top, place)[0]) * self._random.uniform(0.5, 1.1)
        return float(place[0, 0]), float(place[1, 0]), radius, self._random.uniform(2, 4) * self._remanence()
