"""The Python API, for use without QGIS. See docs/python.md."""

from .algorithms.messages import InputError
from .algorithms.progress import Cancelled, Progress
from .algorithms.results.lineament import Lineament
from .algorithms.results.source import Source
from .standalone.basement import basement
from .standalone.console import progress_bar
from .standalone.grids import forward_model, write_raster
from .standalone.interpretation import interpret
from .standalone.labelled import from_xarray, to_xarray
from .standalone.layers import Layer
from .standalone.maps import Fields, filter_map, find_edges, separate, separate_to_files, wavelet_transform
from .standalone.profiles import profile, profile_table
from .standalone.raster import InputWarning, Raster
from .standalone.readings import grid_points
from .standalone.sources import Sources, find_sources, write_sources

__all__ = [
    "Cancelled",
    "Fields",
    "InputError",
    "InputWarning",
    "Layer",
    "Lineament",
    "Progress",
    "Raster",
    "Source",
    "Sources",
    "basement",
    "filter_map",
    "find_edges",
    "find_sources",
    "forward_model",
    "from_xarray",
    "grid_points",
    "interpret",
    "profile",
    "profile_table",
    "progress_bar",
    "separate",
    "separate_to_files",
    "to_xarray",
    "wavelet_transform",
    "write_raster",
    "write_sources",
]
