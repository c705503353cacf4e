"""The product's version."""

from __future__ import annotations

from configparser import ConfigParser
from importlib import metadata
from pathlib import Path


def version() -> str:
    """From metadata.txt in the plugin or a checkout, and else from the installed wheel."""
    plugin = ConfigParser(interpolation=None)
    if plugin.read(Path(__file__).parents[1] / "metadata.txt", encoding="utf-8"):
        return plugin["general"]["version"]
    return metadata.version("wavelet-sources")
