"""Freed memory handed back to the system."""

from __future__ import annotations

import ctypes
import sys


def release_memory() -> None:
    """On Linux, freed arrays stay in the heap of the thread that made them, where nothing else can use the room.

    Over a large raster that adds up to a gigabyte. Other systems' allocators hand large blocks back by themselves.
    """
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
