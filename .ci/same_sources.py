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


def rows_of(table: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(table.read_text(encoding="utf-8").splitlines()))


def difference(what: str, rows: list[dict[str, str]], query: str) -> float:
    """The most by which a feature differs from the other side's nearest, as a share of the query's last column."""
    cursor = sqlite3.connect(geopackage).execute(query)
    command = [[float(row[column[0]]) for column in cursor.description] for row in rows]
    plugin = cursor.fetchall()
    sides = (command, plugin), (plugin, command)
    worst = max(min(math.dist(one, other) for other in others) / one[-1] for ones, others in sides for one in ones)
    print(f"{what}: {len(command)} from the command, {len(plugin)} from the plugin, {worst:.2g} depths apart")
    return worst


compact = [row for row in rows_of(sources) if not row["line_id"]]
bodies = difference("bodies", compact, "SELECT x, y, depth FROM sources WHERE line_id IS NULL")
lines = difference("lineaments", rows_of(lineaments), "SELECT length, depth_top FROM lineaments")
sys.exit(max(bodies, lines) > 0.02)
