"""Interprets a raster through qgis_process, in a throw-away profile, and prints the best sources."""

from __future__ import annotations

import argparse
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import zipfile
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "wavelet_sources"

ALGORITHM = "interpret"
# The files to write, by output parameter; {} is the raster's name.
OUTPUTS = {
    "OUTPUT": "{}.gpkg|layername=sources",
    "LINEAMENTS": "{}.gpkg|layername=lineaments",
    "FOOTPRINTS": "{}.gpkg|layername=footprints",
    "PROFILES": "{}.gpkg|layername=profiles",
    "EDGES": "{}.gpkg|layername=edges",
    "REGIONAL": "{}_regional.tif",
    "RESIDUAL": "{}_residual.tif",
    "BASEMENT": "{}_basement.tif",
    "BASEMENT_ERROR": "{}_basement_error.tif",
    "REPORT": "{}_report.html",
}
# What to print: the query for each table, and its attributes with their formats.
_DEPTH = {"depth_err": ".0f", "si": ".1f", "quality": ".2f"}
PRINTED = {
    "compact bodies": (
        "SELECT * FROM sources WHERE line_id IS NULL ORDER BY rank",
        {"rank": "d", "shape": "", "x": ".7g", "y": ".7g", "depth": ".0f", **_DEPTH},
    ),
    "lineaments": (
        "SELECT * FROM lineaments ORDER BY rank",
        {"rank": "d", "kind": "", "strike": ".0f", "length": ".0f", "depth_top": ".0f", **_DEPTH},
    ),
}
BEST = 10


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/run", description=__doc__)
    parser.add_argument("raster", nargs="?", help="a magnetic or gravity raster (default: the example survey)")
    parser.add_argument("settings", nargs="*", metavar="NAME=VALUE", help="parameters, such as FIELD=1 for gravity")
    parser.add_argument("--output", type=Path, default=ROOT / "output", help="folder for the results")
    parser.add_argument("--zip", type=Path, help="run the plugin in this ZIP, not the one in this checkout")
    options = parser.parse_intermixed_args()
    if options.raster and "=" in options.raster and not Path(options.raster).exists():
        options.raster, options.settings = None, [options.raster, *options.settings]
    options.raster = Path(options.raster or ROOT / "examples" / "north_england_tmi_1300m.tif").absolute()
    if not options.raster.exists():
        parser.error(f"there is no file {options.raster}")
    return options


def make_profile(home: Path, archive: Path | None) -> dict[str, str]:
    """Install and enable the plugin in a new profile under `home`. Returns the environment that selects it."""
    profile = home / "profiles" / "default"
    plugins = profile / "python" / "plugins"
    plugins.mkdir(parents=True)
    if archive:
        with zipfile.ZipFile(archive) as files:
            files.extractall(plugins)
    else:
        (plugins / PACKAGE).symlink_to(ROOT)
    return {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(home),
        "QT_QPA_PLATFORM": "offscreen",
        "XDG_RUNTIME_DIR": str(home),
        # QGIS's embedded Python takes its library from the first python3 on the path.
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")]),
    }


def find_qgis_process() -> str | None:
    """The first on the path, or the program that it wraps: Debian 12's wrapper passes an option that is refused."""
    first = shutil.which("qgis_process")
    return first and (shutil.which(f"{first}.bin") or first)


def run_in_qgis(parameters: list[str], archive: Path | None) -> int:
    program = find_qgis_process()
    if program is None:
        sys.exit("qgis_process is not on the path. Install QGIS.")
    with tempfile.TemporaryDirectory() as home:
        environment = make_profile(Path(home), archive)
        enabled = subprocess.run([program, "plugins", "enable", PACKAGE], env=environment, capture_output=True)
        if enabled.returncode:
            sys.exit((enabled.stdout + enabled.stderr).decode(errors="replace"))
        return subprocess.run([program, "run", f"{PACKAGE}:{ALGORITHM}", "--", *parameters], env=environment).returncode


def print_best(geopackage: str) -> None:
    with closing(sqlite3.connect(geopackage)) as database:
        database.row_factory = sqlite3.Row
        for title, (query, formats) in PRINTED.items():
            rows = database.execute(query).fetchall()
            if not rows:
                print(f"\nNo {title} were found.")
                continue
            print(f"\nThe best {min(BEST, len(rows))} of {len(rows)} {title} (lengths in metres):")
            print("".join(f"{name:>11}" for name in formats))
            for row in rows[:BEST]:
                cells = ("" if row[name] is None else format(row[name], spec) for name, spec in formats.items())
                print("".join(f"{cell:>11}" for cell in cells))


def main() -> int:
    options = arguments()
    options.output.mkdir(parents=True, exist_ok=True)
    places = {name: str(options.output.absolute() / file.format(options.raster.stem)) for name, file in OUTPUTS.items()}
    parameters = [f"{name}={place}" for name, place in {"INPUT": options.raster, **places}.items()]
    status = run_in_qgis([*parameters, *options.settings], options.zip)
    if status == 0:
        files = {name: place.partition("|layername=")[0] for name, place in places.items()}
        print_best(files["OUTPUT"])
        print("", *(f"Wrote {file}" for file in dict.fromkeys(files.values()) if Path(file).exists()), sep="\n")
    return status


if __name__ == "__main__":
    sys.exit(main())
