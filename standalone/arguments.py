"""The options of the `wavelet-sources` command. Most are keywords of the API, which also holds their defaults."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..algorithms.field import Field
from ..algorithms.published.procedure import Constants
from ..algorithms.published.procedure import Method as SourceMethod
from ..algorithms.separation.settings import Method as SeparationMethod
from ..algorithms.transform.continuous import Component, MapWavelet
from ..algorithms.transform.gradiometer import Measured
from ..algorithms.transform.standard import MapKind
from ..algorithms.transform.wavelets import Wavelet
from ..algorithms.version import version
from .inputs import choices
from .layers import FORMATS

Add = Callable[..., Any]

_METRES: dict[str, Any] = {"type": float, "metavar": "METRES"}
_DEGREES: dict[str, Any] = {"type": float, "metavar": "DEGREES"}
_BOX: dict[str, Any] = {"type": float, "nargs": 4, "metavar": ("WEST", "SOUTH", "EAST", "NORTH")}
_SCALES = "in metres, such as 200,400,800, or first:last:count (default: chosen from the raster)"


def parser() -> ArgumentParser:
    main = ArgumentParser(prog="wavelet-sources", description="Buried sources from magnetic and gravity surveys.")
    main.add_argument("--version", action="version", version=version())
    commands = main.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary, *groups in (
        ("interpret", "the whole job; writes NAME.gpkg, NAME_report.html and rasters", _rasters, _field, _survey),
        ("find", "find sources; writes NAME_sources.csv and NAME_lineaments.csv", _rasters, _field, _survey, _find),
        (
            "basement",
            "depth to basement; writes NAME_basement.tif and its error",
            _rasters,
            _field,
            _heights,
            _basement,
        ),
        ("filter", "derivatives, continuation, reduction to the pole; writes NAME_FILTER.tif", _rasters, _filter),
        ("separate", "separate the fields; writes NAME_regional.tif and NAME_residual.tif", _rasters, _separate),
        ("transform", "the wavelet transform; writes NAME_transform.tif", _rasters, _transform),
        ("edges", "trace multiscale edges; writes NAME_edges.gpkg", _rasters, _field, _edges),
        (
            "profile",
            "sources under lines over a raster; writes NAME_profile.csv",
            _rasters,
            _heights,
            _lines,
            _profiles,
        ),
        ("traverse", "sources under a table's lines; writes NAME_traverse.csv", _tables, _ground, _traverse, _profiles),
        ("grid", "grid lines or stations; writes NAME_grid.tif and NAME_surface.tif", _tables, _grid),
        ("model", "the anomaly of a table of bodies; writes NAME_model.tif", _tables, _field, _model),
        ("import", "convert a Geosoft or any other grid; writes NAME.tif", _rasters),
    ):
        add = commands.add_parser(name, help=summary, description=summary).add_argument
        add("-o", "--output", type=Path, default=Path(), metavar="FOLDER", help="for the results (default: this one)")
        add("-q", "--quiet", action="store_true", help="print only warnings and errors")
        for group in groups:
            group(add)
    return main


def _rasters(add: Add) -> None:
    add("inputs", nargs="+", metavar="RASTER", help="magnetic or gravity grids: any that GDAL reads, or Geosoft .grd")
    add("--band", type=int, default=1, help="the band that holds the anomaly (default: 1)")
    add("--crs", help="the rasters' CRS, such as EPSG:32648, in place of their own")
    add("--extent", **_BOX, help="work on this part only")


def _tables(add: Add) -> None:
    add("inputs", nargs="+", metavar="TABLE", help="delimited text, Geosoft XYZ, ASEG-GDF2, or a point layer")
    add("--crs", help="of the positions, such as EPSG:32648, in place of the table's own")


def _field(add: Add) -> None:
    add("--field", choices=choices(Field), help="what was measured (default: magnetic)")


def _format(add: Add, default: str) -> None:
    add("--format", choices=FORMATS, default=default, help=f"of points and lines (default: {default})")


def _ground(add: Add) -> None:
    add("--sensor-height", **_METRES, help="above the ground; taken off the depths")
    add("--altitude", **_METRES, help="of a survey flown level, above sea level")
    add("--terrain", type=Path, metavar="RASTER", help="the ground's elevation")


def _heights(add: Add) -> None:
    _ground(add)
    add("--sensor-elevation", type=Path, metavar="RASTER", help="the uneven surface on which the anomaly holds")


def _main_field(add: Add) -> None:
    add("--inclination", **_DEGREES, help="of the main field, positive down")
    add("--declination", **_DEGREES, help="of the main field, clockwise from north")


def _survey(add: Add) -> None:
    _heights(add)
    _main_field(add)
    add(
        "--measured",
        choices=choices(Measured),
        help="the field (default), its vertical derivative, or lower less upper",
    )
    add("--sensor-spacing", **_METRES, help="between the two sensors of a difference")
    add("--unit", type=float, help="the nT or mGal in the raster's unit, for moments and masses (default: 1)")


def _method(add: Add) -> None:
    add("--method", choices=choices(SourceMethod), help="the default, or a published procedure")
    add("--constants", choices=choices(Constants), help="of a published procedure (default: derived)")
    add("--normalisation", type=float, metavar="N", help="of the published Poisson-Hardy procedure (default: 0.9)")
    add("--max-depth", **_METRES, help="leave out deeper sources")


def _find(add: Add) -> None:
    _method(add)
    add("--min-depth", **_METRES, help="leave out shallower sources")
    add("--explained", action="store_true", help="also write the sources' field, NAME_explained.tif")
    add("--leftover", action="store_true", help="also write the input less that field, NAME_leftover.tif")
    _format(add, "csv")


def _basement(add: Add) -> None:
    add("--boreholes", type=Path, metavar="TABLE", help="points where drilling reached the basement")
    add("--depth-field", metavar="COLUMN", help="of the drilled depths (default: a usual name)")
    add("--tie", action="store_true", help="bend the surface through the boreholes")
    add("--elevation", action="store_true", help="also write NAME_basement_elevation.tif")
    add("--bounds", action="store_true", help="also write NAME_basement_bounds.tif, 1 where a depth is an upper bound")
    add("--contours", action="store_true", help="also write NAME_basement_contours.gpkg")
    add("--interval", **_METRES, help="of the contours (default: a round one that gives about ten)")
    add("--report", action="store_true", help="also write NAME_basement_report.html")
    _format(add, "gpkg")


def _filter(add: Add) -> None:
    add("--filter", choices=choices(MapKind), default="vertical_derivative", help="default: vertical_derivative")
    add("--height", **_METRES, help="of the upward continuation")
    _main_field(add)


def _separate(add: Add) -> None:
    add("--method", choices=choices(SeparationMethod), help="default: stationary")
    add("--wavelet", help="a discrete wavelet, such as db2 (default: chosen from the data)")
    add("--level", type=int, help="of the wavelet decomposition (default: chosen from the data)")
    add("--distance", **_METRES, help="ring radius, cut wavelength or height of continuation")
    add("--degree", type=int, help="of the polynomial")
    add("--report", action="store_true", help="also write the maps and spectra, NAME_separation.html")


def _transform(add: Add) -> None:
    add("--scales", help=_SCALES)
    add("--wavelet", choices=choices(MapWavelet), help="default: poisson_1")
    add("--component", choices=choices(Component), help="default: modulus")
    add("--normalisation", type=float, metavar="N", help="multiply by scale to the power -N (default: 0)")
    add("--maxima", action="store_true", help="also write the peaks of the modulus, NAME_maxima.gpkg")
    add("--weakest", type=float, metavar="PERCENT", help="of a scale's largest peak (default: 10)")
    _format(add, "gpkg")


def _edges(add: Add) -> None:
    add("--scales", help=_SCALES)
    add("--gradient", choices=("horizontal", "total"), help="default: total for magnetic, horizontal for gravity")
    add("--threshold", type=float, metavar="DEVIATIONS", help="above the noise (default: 4)")
    add("--weakest", type=float, metavar="PERCENT", help="of a scale's strongest line (default: 5)")
    _format(add, "gpkg")


def _lines(add: Add) -> None:
    add("--lines", type=Path, required=True, metavar="LAYER", help="a GeoPackage, Shapefile or GeoJSON, in any CRS")
    add("--line-name", metavar="COLUMN", help="that names the lines")


def _columns(add: Add) -> None:
    add("--line", metavar="COLUMN", help="of each reading's line")
    add("--height", metavar="COLUMN", help="of the sensor's elevation above sea level")
    add("--x", metavar="COLUMN", help="of easting or longitude (default: a usual name)")
    add("--y", metavar="COLUMN", help="of northing or latitude (default: a usual name)")


def _traverse(add: Add) -> None:
    add("--value", required=True, metavar="COLUMN", help="of the readings")
    add("--distance", metavar="COLUMN", help="along the traverse (default: measured between the positions)")
    add("--distance-unit", choices=("m", "km"), help="default: m")
    _columns(add)


def _profiles(add: Add) -> None:
    _field(add)
    _method(add)
    add("--wavelet", choices=choices(Wavelet), help="of the default method (default: poisson_hardy)")
    add("--samples", action="store_true", help="also write the evenly spaced profile, NAME_samples.csv")
    add("--report", action="store_true", help="also write each line's figures, as HTML")
    _format(add, "csv")


def _grid(add: Add) -> None:
    add("--value", metavar="COLUMN", help="of the readings (default: a usual name, as for the line and the height)")
    _columns(add)
    add("--cell", **_METRES, help="default: a quarter of the line spacing")
    add("--level", **_METRES, help="give the field at this elevation (default: on the sensor's own surface)")


def _model(add: Add) -> None:
    add("--like", type=Path, metavar="RASTER", help="take the grid from this raster")
    add("--extent", **_BOX, help="default: the raster's, or around the bodies")
    add("--cell", **_METRES, help="default: a fifth of the least depth")
    _main_field(add)
    add("--magnetisation", type=float, metavar="A/M", help="for bodies that give none (default: 1)")
    add("--density", type=float, metavar="KG/M3", help="contrast, for bodies that give none (default: 300)")
    add("--sensor-height", **_METRES, help="added to every depth")
    add("--noise", type=float, help="the deviation of added white noise, in nT or mGal")
    add("--seed", type=int, help="of the noise")
