"""An HTML page that needs no other file and runs no script."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from numbers import Number
from typing import Any

from .figures import jpeg, png

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1d2733; background: #fff; max-width: 66em; margin: 2em auto;
       padding: 0 1em; overflow-wrap: break-word }
h1 { margin-bottom: .2em; line-height: 1.2 }
h2 { border-bottom: 1px solid #ccd3db; margin: 1.6em 0 .5em }
h1 + .aside { margin-top: 0 }
li { margin: .2em 0 }
ul { padding-left: 1.2em; margin: .4em 0 }
.table { overflow-x: auto }
table { border-collapse: collapse; margin: 1em 0; font-size: .85em }
th, td { border-bottom: 1px solid #ccd3db; padding: .25em .45em; text-align: left }
th { background: #eef2f6; vertical-align: bottom }
.number { text-align: right; font-variant-numeric: tabular-nums }
td.number { white-space: nowrap }
.warning { background: #fff6df; border-left: 4px solid #d99a00; padding: .4em .8em; margin: .5em 0 }
figure { margin: 1em 0; text-align: center }
img { max-width: 100% }
figcaption, .aside { color: #53606e; font-size: .9em; text-align: left }
figure, section, tr, .warning { break-inside: avoid }
h2, h3 { break-after: avoid }
@page { margin: 14mm }
@media print { body { font-size: 9pt; line-height: 1.35; max-width: none; margin: 0; padding: 0 }
               table { font-size: 6.5pt } .table { overflow: visible } img { max-height: 185mm; object-fit: contain }
               h2 { margin-top: 1em } * { print-color-adjust: exact; -webkit-print-color-adjust: exact } }
"""


class Numeric(str):
    """Text, such as “410 ± 20”, that a table sets as a number."""


class Page:
    """Built from top to bottom. Every string given to it is shown as text, never read as markup."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._body = [_element("h1", title)]

    def heading(self, text: str, level: int = 2) -> None:
        self._body.append(_element(f"h{level:d}", text))

    def paragraph(self, text: str) -> None:
        self._body.append(_element("p", text))

    def aside(self, text: str) -> None:
        """A paragraph in small print."""
        self._body.append(_element("p", text, "aside"))

    def points(self, texts: Iterable[str]) -> None:
        self._body.append("<ul>" + "".join(_element("li", text) for text in texts) + "</ul>")

    @contextmanager
    def together(self) -> Iterator[None]:
        """What is added meanwhile is printed on one page."""
        self._body.append("<section>")
        yield
        self._body.append("</section>")

    def warning(self, text: str) -> None:
        self._body.append(_element("p", text, "warning"))

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """None is shown as a dash. Columns of numbers are set right, floats to four significant digits or whole.

        A `Decimal` keeps the digits it has.
        """
        cells = [list(row) for row in rows]
        styles = [
            "number" if any(isinstance(value, (Number, Numeric)) for value in column) else "" for column in zip(*cells)
        ]
        styles = styles or [""] * len(header)
        lines = ["<thead>" + _row("th", header, styles) + "</thead>", *(_row("td", row, styles) for row in cells)]
        self._body.append('<div class="table"><table>\n' + "\n".join(lines) + "\n</table></div>")

    def figure(self, figure: Any, caption: str, maps: bool = False) -> None:
        """Embed a figure from `new_figure`. The caption is also its alternative text. `maps` are stored as JPEG."""
        kind, picture = ("jpeg", jpeg(figure)) if maps else ("png", png(figure, fitted=True))
        image = f'<img alt="{escape(caption)}" src="data:image/{kind};base64,{b64encode(picture).decode()}">'
        self._body.append(f"<figure>{image}{_element('figcaption', caption)}</figure>")

    def html(self) -> str:
        head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
        head += _element("title", self._title) + f"<style>{_STYLE}</style>"
        return "\n".join(["<!DOCTYPE html>", f"<html><head>{head}</head><body>", *self._body, "</body></html>", ""])


def _element(tag: str, text: str, style: str = "") -> str:
    attributes = f' class="{style}"' if style else ""
    return f"<{tag}{attributes}>{escape(text)}</{tag}>"


def _row(tag: str, values: Sequence[object], styles: Sequence[str]) -> str:
    return "<tr>" + "".join(_element(tag, _shown(value), style) for value, style in zip(values, styles)) + "</tr>"


def _shown(value: object) -> str:
    if value is None:
        return "–"
    if isinstance(value, float):
        return f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    return str(value)
