"""Calls into QGIS's own GDAL, whether or not another plugin has switched its exceptions on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal

# GDAL's block cache may grow to 5 % of the machine's memory, and its limit is QGIS's to set.
_CACHE_BYTES = 2**27


@contextmanager
def failing_as(error: Callable[[str], Exception], harmless: tuple[str, ...] = ()) -> Iterator[None]:
    """Raise `error(GDAL's message)` if anything in the block fails. Many failures are only ever logged.

    Messages that start with one of `harmless` are false alarms.
    """
    failures = []

    def note(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure and not message.startswith(harmless):
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as raised:
        failures.append(str(raised))
    except AttributeError:
        # Without exceptions, a call that failed gives None.
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise error(failures[0])


def attempt(call: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """The call's result, or None if GDAL fails in it."""
    try:
        with failing_as(LookupError):
            return call(*arguments, **options)
    except LookupError:
        return None


def try_open(source: str, flags: int = gdal.OF_RASTER, **options: Any) -> Any:
    """The dataset, or None."""
    return attempt(gdal.OpenEx, source, flags, **options)


def limit_cache(dataset: Any) -> None:
    """Drop the dataset's cached blocks once the cache is large."""
    if gdal.GetCacheUsed() > _CACHE_BYTES:
        dataset.FlushCache()
