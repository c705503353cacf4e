"""Accuracy of profiles on random scenes. Prints the table of docs/profiles.md."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

import checkout  # noqa: F401
import numpy as np
import scenes
from wavelet_sources.algorithms.bodies.body import Body
from wavelet_sources.algorithms.bodies.line import Line
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.profiles.analysis import ProfileSettings, analyse_line, analyse_profile
from wavelet_sources.algorithms.profiles.strip import sample_profile
from wavelet_sources.algorithms.profiles.tables.lines import Traverse
from wavelet_sources.algorithms.profiles.tables.neighbours import Neighbours, Plan
from wavelet_sources.algorithms.profiles.track import UnusableLine, lay_track
from wavelet_sources.algorithms.published.procedure import Method, Procedure
from wavelet_sources.algorithms.results.source import Source
from wavelet_sources.algorithms.transform.wavelets import Wavelet


@dataclass
class Tally:
    """A body is found by a source within half its depth."""

    bodies: int = 0
    false: int = 0
    hits: list[tuple[float, float, float]] = field(default_factory=list)

    def add(self, scene: scenes.Scene, sought: list, sources: list[Source]) -> None:
        self.bodies += len(sought)
        self.false += sum(all(away(b, s) > b.depth / 2 for b in scene.bodies) for s in sources)
        for body in sought:
            for source in [s for s in sources if away(body, s) <= body.depth / 2][:1]:
                miss = abs(source.depth - body.depth)
                covered = np.nan if source.depth_err is None else miss <= 2 * source.depth_err
                self.hits.append((miss / body.depth, abs(source.si - body.index) < 0.5, covered))

    def row(self, name: str) -> str:
        errors, right, covered = 100 * np.transpose(self.hits)
        shares = 100 * len(errors) / self.bodies, right.mean(), covered.mean()
        found, index, within = ("–" if np.isnan(share) else f"{share:.0f} %" for share in shares)
        return f"| {name} | {self.bodies} | {found} | {self.false} | {np.median(errors):.1f} % | {index} | {within} |"


def away(body: Body, source: Source) -> float:
    if isinstance(body, Line):
        return abs(float(body.offset(source.x, source.y)))
    return float(np.hypot(source.x - body.x, source.y - body.y))


def rough_linear(scene: scenes.Scene) -> None:
    scenes.linear(scene)
    scenes.geology(scene, count=0)


def segment(x: float, y: float, bearing: float, reach: float) -> np.ndarray:
    return np.array([x, y]) + np.outer([-reach, reach], (np.sin(bearing), np.cos(bearing)))


def from_raster(survey: Survey, line: np.ndarray, settings: ProfileSettings) -> list[Source]:
    return [pick.source for pick in analyse_line(survey, line, settings).picks]


def from_profile_alone(survey: Survey, line: np.ndarray, settings: ProfileSettings) -> list[Source]:
    """As `profiletable` would, with the samples as stations."""
    track, profile = sample_profile(survey, lay_track(survey, line))
    places = np.array(survey.georeference.to_map(*track.cells))
    return [pick.source for pick in analyse_profile(profile, settings, places=places).picks]


def from_a_survey(survey: Survey, line: np.ndarray, settings: ProfileSettings) -> list[Source]:
    """The same among lines 400 m apart, of which the nearest passes up to 200 m to its side."""
    east, north = np.diff(line, axis=0)[0] / np.linalg.norm(np.diff(line, axis=0))
    miss, lines = np.random.default_rng(int(abs(line[0, 0]))).uniform(-200, 200), []
    for number in sorted(range(-6, 7), key=abs):
        with suppress(UnusableLine):
            beside = line + (miss + 400 * number) * np.array([north, -east])
            track, profile = sample_profile(survey, lay_track(survey, beside))
            lines.append(Traverse(None, profile, np.array(survey.georeference.to_map(*track.cells)), np.ones(2)))
    own = lines[0]
    result = analyse_profile(own.profile, settings, places=own.places, around=Neighbours(Plan(lines), own))
    return [pick.source for pick in result.picks]


def crossings(scene: scenes.Scene, off_square: float) -> Iterator[tuple[list, np.ndarray]]:
    """One line across all the linear sources of a scene, or one at a random bearing over each of four compact ones."""
    middle = scene.bodies[1]
    if isinstance(middle, Line):
        yield scene.bodies, segment(middle.x, middle.y, middle.strike + np.radians(90 + off_square), 11_000)
    else:
        for body in scene.bodies[:4]:
            yield [body], segment(body.x, body.y, scene.random.uniform(0, np.pi), 3000)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scenes", type=int, default=16)
    parser.add_argument("--seed", type=int, default=1000)
    parser.add_argument("--rows", default="", help="only those whose names hold this")
    options = parser.parse_args()
    cases: list[tuple[str, Callable, float, Callable, dict]] = [
        ("Linear, at right angles", scenes.linear, 0, from_raster, {}),
        ("Linear, 25° off", scenes.linear, 25, from_raster, {}),
        ("… with Poisson", scenes.linear, 25, from_raster, {"wavelet": Wavelet.POISSON}),
        ("… with Farshad–Sailhac", scenes.linear, 25, from_raster, {"wavelet": Wavelet.FARSHAD_SAILHAC}),
        ("… published Poisson–Hardy", scenes.linear, 25, from_raster, {"procedure": Procedure(Method.POISSON_HARDY)}),
        ("Linear, in a fractal background", rough_linear, 0, from_raster, {}),
        ("Compact", scenes.compact, 0, from_raster, {}),
        ("Compact, in a fractal background", scenes.geology, 0, from_raster, {}),
        ("Compact, in close pairs", scenes.adjacent, 0, from_raster, {}),
        ("Table: linear, at right angles", scenes.linear, 0, from_profile_alone, {}),
        ("Table: linear, 25° off", scenes.linear, 25, from_profile_alone, {}),
        ("Table: linear, in a fractal background", rough_linear, 0, from_profile_alone, {}),
        ("Table: compact", scenes.compact, 0, from_profile_alone, {}),
        ("Table: compact, in a fractal background", scenes.geology, 0, from_profile_alone, {}),
        ("Survey: linear, 25° off", scenes.linear, 25, from_a_survey, {}),
        ("Survey: linear, 25° off, in a fractal background", rough_linear, 25, from_a_survey, {}),
        ("Survey: compact, in a fractal background", scenes.geology, 0, from_a_survey, {}),
    ]
    print("| Sources and line | Sources | Found | False | Median depth error | Index right | Within two errors |")
    print("|---" * 7 + "|")
    for name, family, off_square, analyse, settings in [case for case in cases if options.rows in case[0]]:
        tally = Tally()
        for scene in scenes.scenes(family, options.scenes, options.seed):
            for sought, line in crossings(scene, off_square):
                tally.add(
                    scene, sought, analyse(Survey.from_grid(scene.grid), line, ProfileSettings(scene.kind, **settings))
                )
        print(tally.row(name), flush=True)


if __name__ == "__main__":
    main()
