"""Accuracy of `profiletable` on random surveys of short lines over hills. Prints a table of docs/profiles.md."""

from __future__ import annotations

import argparse
from dataclasses import dataclass

import checkout  # noqa: F401
import numpy as np
from wavelet_sources.algorithms.profiles.analysis import ProfileSettings
from wavelet_sources.algorithms.profiles.runs import analyse_table
from wavelet_sources.algorithms.profiles.tables.stations import Stations
from wavelet_sources.algorithms.report.profile_findings import Findings

SPACING, LINES = 200, 11
Hit = tuple[float, float]  # the depth's error and its stated one, as shares of the depth; NaN if it was not found


@dataclass
class Flight:
    """East–west lines over a dyke up to 45° off square and two spheres, all 200–450 m below the sensor."""

    seed: int

    def __post_init__(self) -> None:
        self.random = random = np.random.default_rng(self.seed)
        self.length, self.phases = random.uniform(5000, 9000), random.uniform(0, 7, 2)
        dyke, *others = self.length * (random.permutation([0.25, 0.5, 0.75]) + random.uniform(-0.03, 0.03, 3))
        self.dyke, self.strike = dyke, np.radians(random.uniform(-45, 45))
        self.top = self.drape(dyke, 0) - random.uniform(280, 380)
        places = zip(others, random.uniform(-800, 800, 2))
        self.spheres = [np.array([x, y, self.drape(x, y) - random.uniform(200, 450)]) for x, y in places]

    def drape(self, x: np.ndarray | float, y: np.ndarray | float) -> np.ndarray:
        return 600 + 80 * np.sin(x / 900 + self.phases[0]) + 30 * np.sin(y / 700 + self.phases[1])

    def across(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return (x - self.dyke) * np.cos(self.strike) - y * np.sin(self.strike)

    def stations(self) -> Stations:
        random, along = self.random, np.arange(0, self.length, self.random.choice([10, 25, 40]))
        line, x = np.repeat(np.arange(LINES), len(along)), np.tile(along, LINES)
        y = SPACING * (line - LINES // 2) + 15 * np.sin(x / 500 + line)
        points = np.c_[x, y, self.drape(x, y) + 8 * np.sin(x / 400 + random.uniform(0, 7, LINES)[line])]
        parts = [(np.exp(1j * random.uniform(0, 7)) / (self.across(x, y) + 1j * (points[:, 2] - self.top))).real]
        dip = np.radians((12, -35, 68)[self.seed % 3])
        for sphere in self.spheres:
            far = np.linalg.norm(points - sphere, axis=1)
            parts.append((3 * ((points - sphere) @ (0, np.cos(dip), -np.sin(dip)) / far) ** 2 - 1) / far**3)
        values = sum(part * random.uniform(80, 250) / np.ptp(part) for part in parts)
        values += random.normal(0, 4, LINES)[line] + random.normal(0, 0.5, len(x))
        return Stations(values, None, points[:, :2], points[:, 2], line.astype(str))

    def hit(self, rows: list[dict], x: float, y: float, elevation: float) -> Hit:
        """By the source within half the depth of a place, on the line nearest to it."""
        depth, line = self.drape(x, y) - elevation, str(round(y / SPACING) + LINES // 2)
        near = [row for row in rows if row["line"] == line and abs(row["x"] - x) < depth / 2]
        return (abs(near[0]["elevation"] - elevation) / depth, near[0]["depth_err"] / depth) if near else (np.nan,) * 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--surveys", type=int, default=16)
    parser.add_argument("--seed", type=int, default=1000)
    options = parser.parse_args()
    dykes, spheres = [], []
    for flight in map(Flight, range(options.seed, options.seed + options.surveys)):
        findings = Findings()
        analyse_table(flight.stations(), "", ProfileSettings(), findings)
        rows = [row for *_, row in findings.sources]
        for y in SPACING * (np.arange(LINES) - LINES // 2):
            dykes.append(flight.hit(rows, flight.dyke + y * np.tan(flight.strike), y, flight.top))
        spheres += [flight.hit(rows, *sphere) for sphere in flight.spheres]
    print("| Sources | Sought | Found | Median depth error | Median stated error | Within two errors |")
    print("|---" * 6 + "|")
    for name, hits in (("Dykes, on each line", dykes), ("Spheres, on the nearest line", spheres)):
        miss, stated = 100 * np.array([hit for hit in hits if np.isfinite(hit[0])]).T
        print(
            f"| {name} | {len(hits)} | {100 * len(miss) / len(hits):.0f} % | {np.median(miss):.1f} % | "
            f"{np.median(stated):.1f} % | {100 * np.mean(miss <= 2 * stated):.0f} % |"
        )


if __name__ == "__main__":
    main()
