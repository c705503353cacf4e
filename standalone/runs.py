"""What each command does with one input."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from .. import api
from ..algorithms.formats.staging import Staging
from ..algorithms.progress import Progress
from ..algorithms.transform.scales import parse_scales
from .interpretation import FILES
from .layers import check_format
from .outputs import make_folder
from .raster import Raster
from .tables import layer_path

_COMMON = ("command", "inputs", "output", "quiet", "format")


class Run(ExitStack):
    """One input of a command. `settings` are the options that are still unused, as keywords for the API."""

    def __init__(self, path: str, options: Namespace, names: Staging, progress: Progress) -> None:
        super().__init__()
        self.path, self._options, self._names = path, options, names
        self.settings: dict[str, Any] = {
            name: value for name, value in vars(options).items() if name not in _COMMON and value is not None
        }
        self.settings["progress"] = progress
        self.files: list[Path] = []
        given = [value for value in self.settings.values() if isinstance(value, Path)]
        names.inputs += map(layer_path, given)

    @property
    def name(self) -> str:
        """The input's, with which its results' names begin."""
        path = layer_path(self.path)
        return Path(path.stem).stem if path.suffix.lower() in (".gz", ".xz", ".bz2") else path.stem

    def raster(self) -> Raster:
        band, crs, extent = (self.settings.pop(name, None) for name in ("band", "crs", "extent"))
        whole = self.enter_context(Raster.open(self.path, band, crs, self.settings["progress"]))
        self._names.inputs += whole.files
        return whole.within(*extent) if extent else whole

    def file(self, ending: str) -> Path:
        """The place for a result."""
        self.files.append(make_folder(self._options.output) / f"{self.name}{ending}")
        self._names.stage(self.files[-1])
        self._names.discard()
        return self.files[-1]

    def layer(self, name: str, raster: Raster | None = None) -> Path:
        """The place for features, in the chosen format."""
        if raster:
            check_format(f"{name}.{self._options.format}", raster.crs)
        return self.file(f"_{name}.{self._options.format}")

    def optional(self, name: str, ending: str, called: str = "") -> None:
        """Turn the switch `name`, if it is on, into the path that the API takes."""
        if self.settings.pop(name, False):
            self.settings[name] = self.file(f"_{called or name}.{ending or self._options.format}")


def _interpret(run: Run) -> str:
    raster, files = run.raster(), [run.file(ending) for ending in FILES.values()]
    return _counted(api.interpret(raster, folder=files[0].parent, name=run.name, **run.settings).sources)


def _counted(found: api.Sources) -> str:
    return f"{len(found)} sources and {len(found.lineaments)} lineaments"


def _find(run: Run) -> str:
    raster = run.raster()
    target = run.layer("sources", raster)
    lines = None if target.suffix == ".gpkg" else run.layer("lineaments")
    run.optional("explained", "tif")
    run.optional("leftover", "tif")
    found = api.find_sources(raster, **run.settings)
    api.write_sources(found, target)
    if lines and (found.lineaments or lines.exists()):
        found.layers["lineaments"].write(lines)
    return _counted(found)


def _basement(run: Run) -> None:
    raster, depth, error = run.raster(), run.file("_basement.tif"), run.file("_basement_error.tif")
    for name, ending in (("elevation", "tif"), ("bounds", "tif"), ("contours", ""), ("report", "html")):
        run.optional(name, ending, f"basement_{name}")
    api.basement(raster, output=depth, error=error, **run.settings)


def _filter(run: Run) -> None:
    raster, kind = run.raster(), run.settings.pop("filter")
    api.filter_map(raster, kind, output=run.file(f"_{kind}.tif"), **run.settings)


def _separate(run: Run) -> None:
    raster, regional, residual = run.raster(), run.file("_regional.tif"), run.file("_residual.tif")
    run.optional("report", "html", "separation")
    api.separate_to_files(raster, regional, residual, **run.settings)


def _transform(run: Run) -> None:
    raster, scales = run.raster(), parse_scales(run.settings.pop("scales", ""))
    output = run.file("_transform.tif")
    run.optional("maxima", "")
    api.wavelet_transform(raster, scales, output=output, **run.settings)


def _edges(run: Run) -> str:
    raster, scales = run.raster(), parse_scales(run.settings.pop("scales", ""))
    target, total = (
        run.layer("edges", raster),
        {"total": True, "horizontal": False}.get(run.settings.pop("gradient", "")),
    )
    edges = api.find_edges(raster, scales=scales, total=total, **run.settings)
    edges.write(target)
    return f"{len(edges)} lines"


def _profile(run: Run) -> str:
    return f"{len(api.profile(run.raster(), **_profile_settings(run, 'profile')))} sources"


def _traverse(run: Run) -> str:
    return f"{len(api.profile_table(run.path, **_profile_settings(run, 'traverse')))} sources"


def _profile_settings(run: Run, name: str) -> dict[str, Any]:
    output = run.layer(name)
    run.optional("samples", "")
    run.optional("report", "html", name)
    return {**run.settings, "output": output}


def _grid(run: Run) -> None:
    api.grid_points(run.path, output=run.file("_grid.tif"), surface=run.file("_surface.tif"), **run.settings)


def _model(run: Run) -> None:
    api.forward_model(run.path, output=run.file("_model.tif"), **run.settings)


def _import(run: Run) -> None:
    api.write_raster(run.raster(), run.file(".tif"), **run.settings)


RUNS: dict[str, Callable[[Run], str | None]] = {
    "interpret": _interpret,
    "find": _find,
    "basement": _basement,
    "filter": _filter,
    "separate": _separate,
    "transform": _transform,
    "edges": _edges,
    "profile": _profile,
    "traverse": _traverse,
    "grid": _grid,
    "model": _model,
    "import": _import,
}
"""Each gives a count of what it found, if it has one."""
