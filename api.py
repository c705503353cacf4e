"""The Python API, for use without QGIS. See docs/python.md."""

from .algorithms.messages import InputError
from .algorithms.progress import Cancelled, Progress
from .algorithms.results.source import Source
from .standalone.jobs import Fields, find_sources, separate, separate_to_files
from .standalone.raster import InputWarning, Raster
from .standalone.source_files import write_sources

__all__ = [
    "Cancelled",
    "Fields",
    "InputError",
    "InputWarning",
    "Progress",
    "Raster",
    "Source",
    "find_sources",
    "separate",
    "separate_to_files",
    "write_sources",
]
