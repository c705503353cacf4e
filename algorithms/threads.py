"""Array work spread over the machine's cores. numpy and scipy let go of the interpreter while they compute."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from .progress import SILENT, Progress

T = TypeVar("T")
R = TypeVar("R")

_MOST_THREADS = 4  # beyond this they mostly wait for the interpreter


def in_threads(work: Callable[[T], R], items: Sequence[T], progress: Progress = SILENT) -> list[R]:
    """`work` on each item, with the results in order. `progress` is only ever called from the calling thread."""
    count = min(os.cpu_count() or 1, _MOST_THREADS, len(items))
    if count < 2:
        return [work(item) for item in progress.each(items)]
    with ThreadPoolExecutor(count) as pool:
        futures = [pool.submit(work, item) for item in items]
        try:
            for done, future in enumerate(progress.each(futures)):
                while not wait([future], timeout=0.2).done:
                    progress(done / len(futures))
        finally:
            for future in futures:
                future.cancel()
        return [future.result() for future in futures]
