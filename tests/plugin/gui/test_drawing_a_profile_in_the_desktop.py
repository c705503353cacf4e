import json
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from fields import as_grid, mesh, two_dimensional

MISSING = [tool for tool in ("qgis", "xvfb-run", "xdotool", "timeout") if not shutil.which(tool)]
# Keeps QGIS from fetching its news feed and the plugin repository. The settings have moved between versions.
OFFLINE = r"""
[fonts]
downloadMissingFonts=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugins]
automatically-check-for-updates=false
[plugin-manager]
automatically-check-for-updates=false
"""


@pytest.mark.skipif(bool(MISSING), reason=f"needs {MISSING}")
def test_button_line_figure_and_layer_with_the_real_pointer(save_raster, tmp_path):
    x, y = mesh(80, 120)
    save_raster(as_grid(two_dimensional(x - 6000, 400, 1), x, y, noise=0.1))
    plugins = tmp_path / "profiles" / "default" / "python" / "plugins"
    plugins.mkdir(parents=True)
    (plugins / "wavelet_sources").symlink_to(Path(__file__).parents[3])
    settings = plugins.parents[1] / "QGIS"
    settings.mkdir()
    (settings / "QGIS3.ini").write_text(OFFLINE)
    # The desktop gets a screen of its own, so the pointer moves nowhere else.
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24 -dpi 96", "timeout", "240"]
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", tmp_path]
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "DESKTOP_TEST_FOLDER": str(tmp_path)}
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    subprocess.run(
        [*screen, *qgis, "--code", Path(__file__).with_name("desktop_session.py")], env=environment, check=True
    )

    seen = json.loads((tmp_path / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    assert seen["picture"] > 600
    assert seen["length"] == pytest.approx(np.hypot(7000, 2000) + 3000, abs=200)
    assert seen["crs"] == "EPSG:32648"
    np.testing.assert_allclose(seen["sources"], [(506_000, 400)], atol=15)
    assert "does not cross" in seen["off the raster"][0]
    assert not seen["off the raster"][1]
    assert seen["left behind"] == []
