"""Surveys flown or walked over known dipoles."""

import numpy as np

DIPOLES = [(900, 1000, -350, 1.0), (1900, 1500, -300, -0.7), (1200, 2100, -400, 1.3)]


def ground(x, y):
    return 120 * np.sin(x / 700) + 80 * np.cos(y / 600)


def anomaly(x, y, z):
    """Of vertical dipoles in a vertical field, in nT."""
    total = 0
    for east, north, up, moment in DIPOLES:
        far = (x - east) ** 2 + (y - north) ** 2 + (z - up) ** 2
        total = total + 1e10 * moment * (3 * (z - up) ** 2 - far) / far**2.5
    return total


def flown(lines=15, wander=25.0, noise=0.3, step=40):
    """Points, values and line numbers: north–south lines 200 m apart, each flown at its own height over the hills."""
    random = np.random.default_rng(0)
    line, y = (axis.ravel() for axis in np.meshgrid(np.arange(lines), np.arange(0, 2801.0, step), indexing="ij"))
    x = 200 * line + 15 * np.sin(y / 400 + line)
    z = ground(x, y) + 100 + random.normal(0, wander, lines)[line]
    return np.c_[x, y, z], anomaly(x, y, z) + random.normal(0, noise, len(x)), line
