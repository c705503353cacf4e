"""Fails unless the command's CSV files have the bodies and lineaments of the plugin's GeoPackage.

The two run on different versions of numpy and scipy, so they may differ in rounding. That can add a station to a
line, so lines are compared as wholes.
"""

import csv
import math
import sqlite3
import sys
from pathlib import Path

sources, lineaments, geopackage = map(Path, sys.argv[1:])


def difference(table: Path, layer: str, names: tuple[str, ...]) -> float:
    """The most by which a feature differs from the other side's nearest, as a share of its last attribute."""
    rows = csv.DictReader(table.read_text(encoding="utf-8").splitlines())
    command = [[float(row[name]) for name in names] for row in rows if layer == "lineaments" or not row["line_id"]]
    bodies_only = " WHERE line_id IS NULL" * (layer == "sources")
    plugin = sqlite3.connect(geopackage).execute(f"SELECT {', '.join(names)} FROM {layer}{bodies_only}").fetchall()
    sides = (command, plugin), (plugin, command)
    worst = max(min(math.dist(one, other) for other in others) / one[-1] for ones, others in sides for one in ones)
    print(f"{layer}: {len(command)} from the command, {len(plugin)} from the plugin, {worst:.2g} depths apart")
    return worst


bodies = difference(sources, "sources", ("x", "y", "depth"))
lines = difference(lineaments, "lineaments", ("length", "depth_top"))
sys.exit(max(bodies, lines) > 0.02)
