"""Registers the repository root as the package `wavelet_sources`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

ROOT = Path(__file__).parents[1]
if "wavelet_sources" not in sys.modules:  # the benchmarks run this too, and the tests use their terranes
    spec = importlib.util.spec_from_file_location(
        "wavelet_sources", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["wavelet_sources"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["wavelet_sources"])
