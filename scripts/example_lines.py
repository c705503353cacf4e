"""Writes examples/hill_lines.csv: a made-up helicopter survey over three bodies and a dyke."""

from __future__ import annotations

from pathlib import Path

import numpy as np

CORNER = np.array([640_000, 1_330_000, 0])  # in EPSG:32648
MAIN_FIELD = np.array([0, np.cos(np.radians(12)), -np.sin(np.radians(12))])  # east, north and up
CLEARANCE = 80
# East, north, depth below the ground, and moment in A·m².
SPHERES = [(1100, 3900, 270, 1.0e8), (1500, 1300, 370, 2.0e8), (2600, 2800, 220, 0.5e8)]
DYKE_EAST, DYKE_STRIKE, DYKE_TOP = 4200, np.radians(25), 330  # it crosses north = 2,500; its top is an elevation


def ground(x: np.ndarray | float, y: np.ndarray | float) -> np.ndarray:
    return 500 + 330 * np.exp(-((x - 1200) ** 2 + (y - 3200) ** 2) / 1700**2) + 20 * np.sin(y / 500)


def anomaly(points: np.ndarray) -> np.ndarray:
    across = (points[:, 0] - DYKE_EAST) * np.cos(DYKE_STRIKE) - (points[:, 1] - 2500) * np.sin(DYKE_STRIKE)
    total = (2e4 * np.exp(-1j) / (across + 1j * (points[:, 2] - DYKE_TOP))).real
    for east, north, depth, moment in SPHERES:
        offset = points - (east, north, ground(east, north) - depth)
        far = np.linalg.norm(offset, axis=1)
        total += 100 * moment * (3 * (offset @ MAIN_FIELD) ** 2 / far**2 - 1) / far**3
    return total


def main() -> None:
    random, along = np.random.default_rng(0), np.arange(0, 5001.0, 40)
    flights = {100 + 10 * n: (along, 200 * n + 15 * np.sin(along / 500 + n)) for n in range(26)}
    flights |= {900 + 10 * n: (500 + 1600 * n + 15 * np.sin(along / 500), along) for n in range(3)}
    rows = ["line,easting,northing,gps_alt,tmi"]
    for line, (x, y) in flights.items():
        points = np.c_[x, y, ground(x, y) + CLEARANCE + 8 * np.sin(along / 400 + random.uniform(0, 7))]
        values = anomaly(points) + random.normal(0, 4) + random.normal(0, 0.3, len(x))
        values[60:63] = -9999.99 if line == 150 else values[60:63]
        rows += [f"{line},{e:.1f},{n:.1f},{z:.1f},{v:.2f}" for (e, n, z), v in zip(points + CORNER, values)]
    (Path(__file__).parents[1] / "examples" / "hill_lines.csv").write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
