"""The `wavelet-sources` command."""

from __future__ import annotations

import glob
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from ..algorithms.formats.staging import Staging
from ..algorithms.messages import InputError
from .arguments import parser
from .console import progress_bar
from .runs import RUNS, Run

_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Work through all the inputs. The exit status is 1 if any of them failed."""
    options = parser().parse_args(arguments)
    # The Windows shell leaves patterns to the program.
    paths = [p for given in options.inputs for p in (not os.path.exists(given) and sorted(glob.glob(given))) or [given]]
    failed = 0
    # It only reserves names, so that no result replaces another input of this run, or that input's result.
    with Staging(map(Path, paths)) as names:
        for number, path in enumerate(paths, 1):
            label = f"[{number}/{len(paths)}] {path}"
            try:
                with progress_bar(label, options.quiet) as progress, Run(path, options, names, progress) as run:
                    counted = RUNS[options.command](run)
            except KeyboardInterrupt:
                print(f"{label}: interrupted", file=sys.stderr)
                return _INTERRUPTED
            except Exception as error:
                failed += 1
                print(f"{label}: error: {error if isinstance(error, InputError) else repr(error)}", file=sys.stderr)
            else:
                files = ", ".join(str(file) for file in run.files if file.exists())
                if not options.quiet:
                    print(f"{label}: wrote {counted} to {files}" if counted else f"{label}: wrote {files}", flush=True)
    if failed and len(paths) > 1:
        print(f"{failed} of {len(paths)} inputs failed.", file=sys.stderr)
    return int(failed > 0)
