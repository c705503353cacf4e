"""The names that columns usually have."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence

_UNIT = r"( (m|km|ft|metres|meters|deg|degrees|dd))?"
_FRAME = r"(utm|mga|gda|nad|wgs|gps|map|grid|proj|local|point|pos|coord|coordinate|toa do)\d*"


def _axis(letter: str, initial: str, word: str) -> tuple[str, ...]:
    short = f"({letter}|{initial})"
    return (
        f"({letter}|{word}(ings?)?){_UNIT}",
        rf"(.* )?{word}(ings?)?( .*)?|{short} ?{_FRAME}( .*)?|{_FRAME}( \d+)? ?{short}{_UNIT}",
        f"{initial}{_UNIT}",
    )


# For each role, patterns from the surest to the least sure. They match a whole name, in lower-case words.
_USUAL = {
    "x": _axis("x", "e", "east"),
    "y": _axis("y", "n", "north"),
    "longitude": (r"(.*[ \d]|gps)?(lon|long|lng|longitude|kinh do)([ \d].*)?",),
    "latitude": (r"(.*[ \d]|gps)?(lat|latitude|vi do)([ \d].*)?",),
    "line": (
        r"(flight ?|flt ?|survey ?)?line( ?(no|nr|num|number|id|name))?",
        r"(profile|traverse|tuyen)( ?(no|nr|num|number|id|name))?",
    ),
    "height": (
        r"(sensor|gps|gnss|bird|flight) ?(elev|elevation|alt|altitude|z)( .*)?|(gps|gnss) ?(ht|height)( .*)?",
        r"(.* )?(height|alt|altitude|elev|elevation|z) (.* )?(orthometric|ellipsoid|ellipsoidal|msl|asl|sea)( .*)?",
        f"(alt|altitude){_UNIT}",
        f"(elev|elevation|cao do|do cao){_UNIT}",
        f"(z|height|ht){_UNIT}",
    ),
    "value": (
        r"(.* )?(anomaly|anom|di thuong|bouguer|cba|rmf|rmi|residual)( .*)?",
        r"(mag|tmi) ?(m?lev|level|levell?ed|final|fin)( .*)?",
        r"(tmi|tfa|total field|free air|faa|gravity disturbance)( .*)?",
        r"(mag|grav) ?(corr|cor|corrected|comp)",
        r"(mag|magnetic|magnetics|grav|gravity|gz|g|value|reading|field)( (nt|mgal))?|(.* )?(nt|mgal)",
    ),
}


def usual_column(header: Sequence[str], role: str, taken: Iterable[str | None] = ()) -> str | None:
    """The likeliest column for "x", "y", "longitude", "latitude", "line", "height" or "value", but for those taken."""
    used = set(taken)
    free = [(name, _words(name)) for name in header if name not in used]
    return next((name for usual in _USUAL[role] for name, words in free if re.fullmatch(usual, words)), None)


def is_usual(name: str) -> bool:
    return any(usual_column([name], role) for role in _USUAL)


def metres_in_unit(name: str) -> float:
    """Of a length whose column states its unit, as `x_km` and `Alt (ft)` do; 1 if it does not."""
    return {"km": 1000.0, "ft": 0.3048, "feet": 0.3048}.get(_words(name).rpartition(" ")[2], 1.0)


def _words(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.casefold().replace("đ", "d"))
    return " ".join(re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c))))
