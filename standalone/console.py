"""Progress and messages on standard error."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

from ..algorithms.progress import Progress

_BAR = "{desc}{percentage:3.0f} % |{bar}| {elapsed}<{remaining}"
_LOG_STEP = 25


@contextmanager
def progress_bar(label: str = "", quiet: bool = False) -> Iterator[Progress]:
    """A `Progress` that draws a bar, with the time left, and prints notes and warnings above it.

    Where standard error is a file, it writes a line for each quarter instead. If `quiet`, only warnings show.
    """
    prefix, logged = f"{label}: " if label else "", -1
    drawn = sys.stderr.isatty() or "ipykernel" in sys.modules

    def say(text: str) -> None:
        tqdm.write(prefix + text, sys.stderr)

    def report(fraction: float) -> None:
        nonlocal logged
        percent = min(100 * fraction, 100)
        bar.update(max(percent - bar.n, 0))
        if not (drawn or quiet) and percent // _LOG_STEP > logged:
            logged = int(percent // _LOG_STEP)
            say(f"{logged * _LOG_STEP} %")

    layout = {"bar_format": _BAR, "leave": False, "dynamic_ncols": True, "smoothing": 0, "miniters": 0}
    with tqdm(desc=prefix, total=100.001, disable=quiet or not drawn, **layout) as bar:
        yield Progress(report, lambda text: None if quiet else say(text), lambda text: say(f"warning: {text}"))
