"""The ZIP, installed in a profile whose language is Vietnamese."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import wavelet_sources
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication
from wavelet_sources.algorithms.messages import tr
from wavelet_sources.plugin import language
from wavelet_sources.scripts.main_job import find_qgis_process

ROOT = Path(wavelet_sources.__file__).parent
PROGRAM = find_qgis_process()


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The plugin's folder in a new profile."""
    home = tmp_path_factory.mktemp("home")
    archive = subprocess.check_output([sys.executable, ROOT / "scripts" / "plugin_zip.py", home], text=True).strip()
    with zipfile.ZipFile(archive) as files:
        files.extractall(home / "profiles/default/python/plugins")
    return home / "profiles/default/python/plugins/wavelet_sources"


@pytest.fixture
def speak(qgis_app, installed, monkeypatch):
    """speak("vi") sets the language as QGIS's options do."""
    monkeypatch.setattr(language, "ROOT", installed)

    def speak(code):
        QgsSettings().setValue("locale/overrideFlag", True)
        QgsSettings().setValue("locale/userLocale", code)

    yield speak
    QgsSettings().remove("locale")


@pytest.mark.parametrize("code", ["vi", "vi_VN"])
def test_every_text_arrives_and_unloading_takes_them_away(script, speak, monkeypatch, code):
    # The registry may already hold the provider for other tests.
    monkeypatch.setattr(type(QgsApplication.processingRegistry()), "addProvider", lambda *_: True)
    monkeypatch.setattr(type(QgsApplication.processingRegistry()), "removeProvider", lambda *_: True)
    expected = script.read(ROOT / "i18n" / "wavelet_sources_vi.ts")
    speak(code)
    plugin = wavelet_sources.classFactory(None)
    plugin.initProcessing()
    arrived = {text: tr(text) for text in expected}
    plugin.unload()
    assert arrived == expected
    assert arrived["Structural index"] == "Chỉ số cấu trúc"
    assert tr("Band") == QCoreApplication.translate("wavelet_sources", "Band") == "Band"


def test_another_language_stays_english(speak):
    speak("fi")
    translation = language.Translation()
    assert tr("Band") == "Band"
    translation.remove()


@pytest.mark.skipif(PROGRAM is None, reason="needs qgis_process")
def test_qgis_process_writes_a_vietnamese_report(installed, tmp_path):
    profile = installed.parents[2]
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text("[locale]\noverrideFlag=true\nuserLocale=vi\n")
    environment = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(profile.parents[1]),
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]),
        "PYTHONWARNINGS": "error:Glyph",  # matplotlib only warns of a letter that its font lacks
    }

    def qgis_process(*arguments):
        return subprocess.check_output([PROGRAM, *arguments], env=environment, encoding="utf-8")

    qgis_process("plugins", "enable", "wavelet_sources")
    files = {"REGIONAL": "a.tif", "RESIDUAL": "b.tif", "REPORT": "report.html"}
    outputs = [f"{name}={tmp_path / file}" for name, file in files.items()]
    example = installed / "examples" / "north_england_tmi_1300m.tif"
    log = qgis_process("run", "wavelet_sources:separate", "--", f"INPUT={example}", *outputs)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "dị thường khu vực gồm các bước sóng" in log
    assert "Dị thường khu vực và dị thường địa phương của" in report
    assert "data:image/png" in report
    assert "wavelength" not in report
