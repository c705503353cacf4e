"""What Oasis montaj records of a grid's place in the .xml file beside it."""

from __future__ import annotations

import html
import math
import re
from pathlib import Path

from ..messages import InputError, tr

_LARGEST_FILE = 2**24
_LONGEST_TAG = 4096
# One element is needed, so no parser is used: a file that is damaged elsewhere serves, and entities are not expanded.
_TAG = re.compile(rf"<(?:[\w.-]{{1,40}}:)?(\w+)([^<>]{{0,{_LONGEST_TAG}}})>")
_ATTRIBUTE = re.compile(r"""\s(?:[\w.-]+:)?(\w+)\s*=\s*(["'])(.*?)\2""", re.S)
_ESRI_WKT = re.compile(r"(?:PROJCS|GEOGCS)\[[^<]*\]")
# By a word of the projection's type, PROJ's name and the parameters that it cannot do without.
_PROJECTIONS = {
    "OBLIQUE_STEREO": ("sterea", "lon_0"),
    "POLAR_STEREO": ("stere", "lat_0"),
    "TRANSVERSE_MERCATOR": ("tmerc", "lon_0"),
    "LAMBERT_CON": ("lcc", "lat_1"),
    "ALBERS": ("aea", "lat_2"),
    "GEOGRAPHIC": ("longlat", "a"),
}
_PARAMETERS = {"scale": "k_0", "false_east": "x_0", "false_north": "y_0", "lat_origin": "lat_0", "lon_origin": "lon_0"}

Tags = dict[str, dict[str, str]]


def sidecar(grid: Path) -> Path | None:
    """The grid's metadata file, if it has one."""
    candidates = (path for suffix in (".xml", ".XML") for path in (Path(f"{grid}{suffix}"), grid.with_suffix(suffix)))
    return next((path for path in candidates if path.is_file()), None)


def crs_names(grid: Path) -> list[str]:
    """Ways to give the grid's CRS, best first: an EPSG code, a name such as "GDA94 / MGA zone 55", WKT, and PROJ."""
    text = _text(grid)
    tags = _georeference(text)
    projection = tags.get("projection", {})
    if not projection or projection.get("type") == "UNKNOWN":
        return []
    code, name = projection.get("wellknown_epsg", ""), projection.get("name", "").lstrip("*")
    wkt = _ESRI_WKT.search(_element(text, "referenceSystemInfo"))
    ways = f"EPSG:{code}" * code.isdigit(), name, wkt and html.unescape(wkt[0]), _proj_text(tags)
    return [way for way in ways if way]


def is_definition(way: str) -> bool:
    """Whether one of `crs_names` defines the CRS, and is not just a name to look up."""
    return way.startswith(("EPSG:", "PROJCS[", "GEOGCS[", "+proj="))


def check_is_map(grid: Path) -> None:
    """Raise `InputError` if the grid stands upright, as sections of conductivity or of a model do."""
    tags = _georeference(_text(grid))
    words = [word for tag, attributes in tags.items() for word in (tag, attributes.get("type", ""))]
    low, high = (_number(tags.get("extent3d", {}), name) for name in ("minz", "maxz"))
    if high > low or any(re.search("section|crooked", word, re.I) for word in words):
        raise vertical_section(grid.name)


def vertical_section(name: object) -> InputError:
    return InputError(
        tr(
            "The grid is a vertical section, not a map ({name}). Use a grid of the field in plan, "
            "or analyse the line's readings with profiletable."
        ).format(name=name)
    )


def _text(grid: Path) -> str:
    path = sidecar(grid)
    if path is None:
        return ""
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST_FILE)
    except OSError:
        return ""
    return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8", "replace")


def _element(text: str, name: str) -> str:
    """The content of the last element of that name. The history before it holds the projections of earlier grids."""
    starts = [tag.end() for tag in _TAG.finditer(text) if tag[1] == name]
    return re.split(rf"</(?:[\w.-]{{1,40}}:)?{name}\b", text[starts[-1] :], maxsplit=1)[0] if starts else ""


def _georeference(text: str) -> Tags:
    """The attributes of the first of each tag in the grid's own georeference."""
    found = reversed(_TAG.findall(_element(text, "georeference")))
    return {tag: {name: html.unescape(value) for name, _, value in _ATTRIBUTE.findall(rest)} for tag, rest in found}


def _number(attributes: dict[str, str], name: str) -> float:
    try:
        return float(attributes.get(name, ""))
    except ValueError:
        return math.nan


def _proj_text(tags: Tags) -> str:
    """The CRS from its parameters; nothing if one of them is not understood, as a wrong CRS is worse than none."""
    projection, given = tags["projection"], tags.get("parameters", {})
    kind = projection.get("type", "").upper()
    method, needed = next((known for word, known in _PROJECTIONS.items() if word in kind), ("", ""))
    values = {"a": _number(projection, "radius"), "e": _number(projection, "eccentricity")}
    for name in given:
        parallel = re.fullmatch(r"\w*(?:parallel|lat)\w*([12])", name)
        values[f"lat_{parallel[1]}" if parallel else _PARAMETERS.get(name, "")] = _number(given, name)
    if method == "lcc" and "lat_1" not in values:
        values["lat_1"] = values.get("lat_0", math.nan)
    if method == "stere" and abs(latitude := values.get("lat_0", 90)) != 90:
        values.update(lat_ts=latitude, lat_0=math.copysign(90, latitude))
    if method != "longlat":
        values["to_meter"] = _number(tags.get("units", {"unit_scale": "1"}), "unit_scale")
    sound = needed in values and "" not in values and all(map(math.isfinite, values.values()))
    # Offsets in another unit than the metre could be meant in either.
    doubtful = values.get("to_meter", 1) != 1 and (values.get("x_0") or values.get("y_0"))
    if not (method and sound) or doubtful or "SOUTH" in kind:
        return ""
    shift = [_number(tags.get("shift", {}), axis) for axis in "xyz"]
    datum = f" +towgs84={','.join(map(str, shift))}" if all(map(math.isfinite, shift)) else ""
    return f"+proj={method} {' '.join(f'+{name}={value!r}' for name, value in values.items())}{datum} +type=crs"
