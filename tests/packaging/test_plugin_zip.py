"""The ZIP keeps the rules of plugins.qgis.org and holds all that the plugin needs."""

import configparser
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path, PurePosixPath

import pytest
import wavelet_sources

ROOT = Path(wavelet_sources.__file__).parent
TRANSLATION = """<TS version="2.1" language="de"><context><name>x</name>
<message><source>Depth</source><translation>Tiefe</translation></message></context></TS>"""


def build(root, folder):
    printed = subprocess.check_output([sys.executable, root / "scripts" / "plugin_zip.py", folder], text=True)
    return Path(printed.strip())


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(build(ROOT, tmp_path_factory.mktemp("zip"))) as opened:
        yield opened


def test_one_folder_named_as_the_package_with_a_licence(archive):
    assert {name.split("/")[0] for name in archive.namelist()} == {"wavelet_sources"}
    assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("wavelet_sources/LICENSE")
    assert Path(archive.filename).stat().st_size < 25e6


def test_no_binaries_hidden_files_or_executables(archive):
    for entry in archive.infolist():
        path = PurePosixPath(entry.filename)
        assert path.suffix not in {".pyc", ".pyd", ".so", ".dll", ".exe", ".sh"}
        assert not any(part.startswith(".") or part in {"__pycache__", "tests"} for part in path.parts)
        assert not (entry.external_attr >> 16) & 0o111


def test_metadata_is_complete(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("wavelet_sources/metadata.txt").decode())
    general = parser["general"]
    assert all(general[key] for key in ("name", "description", "about", "version", "author", "qgisMinimumVersion"))
    assert f"wavelet_sources/{general['icon']}" in archive.namelist()
    assert general["version"] in archive.filename


def test_the_sample_model_is_shipped(archive):
    assert b"wavelet_sources:findsources" in archive.read("wavelet_sources/plugin/models/good_sources.model3")


def test_nothing_asks_an_installer_for_packages(archive):
    assert "wavelet_sources/requirements.txt" not in archive.namelist()
    assert b"plugin_dependencies" not in archive.read("wavelet_sources/metadata.txt")


def test_every_module_is_shipped_and_none_imports_rasterio(archive):
    for path in [*ROOT.glob("plugin/**/*.py"), *ROOT.glob("algorithms/**/*.py")]:
        source = archive.read(f"wavelet_sources/{path.relative_to(ROOT).as_posix()}").decode()
        assert not re.search(r"^\s*(import|from) (rasterio|dask|distributed|pip)\b", source, re.MULTILINE)


def test_translations_are_compiled(tmp_path):
    shutil.copytree(ROOT / "scripts", tmp_path / "scripts")
    shutil.copy(ROOT / "metadata.txt", tmp_path)
    (tmp_path / "i18n").mkdir()
    (tmp_path / "i18n" / "de.ts").write_text(TRANSLATION)
    with zipfile.ZipFile(build(tmp_path, tmp_path / "dist")) as archive:
        assert "Tiefe".encode("utf-16-be") in archive.read("wavelet_sources/i18n/de.qm")
