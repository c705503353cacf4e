"""Builds the plugin's ZIP. Run it through scripts/build-zip."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "wavelet_sources"

# What goes in, as patterns from the repository's root.
SHIPPED = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "algorithms/**/*.py",
    "plugin/**/*",
    "docs/**/*",
    "examples/*",
)
_LITTER = (".pyc", ".aux.xml", "~")

Entry = tuple[str, bytes]


def shipped_files() -> Iterator[Entry]:
    for pattern in SHIPPED:
        for path in ROOT.glob(pattern):
            name = path.relative_to(ROOT).as_posix()
            if path.is_file() and not name.endswith(_LITTER) and "/." not in name:
                yield name, path.read_bytes()


def compiled_translations() -> Iterator[Entry]:
    # On Debian, the lrelease on the path is only a chooser between versions of Qt.
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    with tempfile.TemporaryDirectory() as folder:
        for source in ROOT.glob("i18n/*.ts"):
            compiled = Path(folder, f"{source.stem}.qm")
            subprocess.run([lrelease, "-silent", source, "-qm", compiled], check=True)
            yield f"i18n/{compiled.name}", compiled.read_bytes()


# To ship something that is generated, add a function that yields its names and contents.
PARTS = (shipped_files, compiled_translations)


def build(folder: Path) -> Path:
    """Write the ZIP into `folder`. The same sources give the same bytes."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    entries = dict(entry for part in PARTS for entry in part())
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{PACKAGE}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in sorted(entries.items()):
            entry = zipfile.ZipInfo(f"{PACKAGE}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
