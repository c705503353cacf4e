"""The check on a target's depth, on random terranes: when fit and profile differ, which is nearer the truth?"""

from __future__ import annotations

import argparse
from collections import defaultdict

import checkout  # noqa: F401
import numpy as np
from terranes import CELL, Terrane, terrane
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.interpretation.chain import leading_targets
from wavelet_sources.algorithms.interpretation.crossing import cross
from wavelet_sources.algorithms.profiles.crossing import Crossing
from wavelet_sources.algorithms.results.target import is_centred
from wavelet_sources.algorithms.sources.search import Settings, find_sources

_VERDICTS = "agrees", "is consistent", "differs", "not confirmed"


def _verdict(crossing: Crossing) -> str:
    if crossing.reading is None:
        return "not confirmed"
    return "differs" if not crossing.agrees else "is consistent" if crossing.broad else "agrees"


def _misses(crossing: Crossing, scene: Terrane) -> tuple[float, float]:
    """Of the fit and of the profile, in per cent of the depth of the rocks' top."""
    source = crossing.target.source
    cell = np.clip(np.round([source.y / CELL, source.x / CELL]).astype(int), 0, np.subtract(scene.top.shape, 1))
    top, read = scene.top[tuple(cell)], crossing.reading.depth if crossing.reading else np.nan
    return 100 * abs(source.depth / top - 1), 100 * abs(read / top - 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, nargs="+", default=range(101, 107))
    seeds, found = parser.parse_args().seeds, defaultdict(list)
    for scene in (terrane(family, seed) for family in ("shield", "basin", "flown") for seed in seeds):
        survey, settings = Survey.from_grid(scene.grid), Settings(scene.field)
        for target in leading_targets(survey, find_sources(survey, settings), settings.reference):
            if not is_centred(target.source):  # the terranes know only the top
                crossing = cross(survey, target, scene.field, settings.reference)
                found[_verdict(crossing)].append(_misses(crossing, scene))
    print("| The profile | Targets | Median error of the fit | Of the profile | The fit is nearer |")
    for verdict in filter(found.get, _VERDICTS):
        fit, profile = np.transpose(found[verdict])
        cells = f"{np.median(fit):.0f} %", f"{np.median(profile):.0f} %", f"{100 * np.mean(fit < profile):.0f} %"
        print("|", " | ".join([verdict, str(len(fit)), *(cells[:1] if np.isnan(profile).all() else cells)]), "|")


if __name__ == "__main__":
    main()
