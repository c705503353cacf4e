"""Matplotlib figures that any thread may draw: no pyplot, no GUI backend, no change to global settings."""

from __future__ import annotations

import io
import threading
from importlib.util import find_spec
from typing import Any

from ..messages import InputError, tr

# Matplotlib's font and text caches are shared between figures and are not thread-safe.
_DRAWING = threading.Lock()


def has_matplotlib() -> bool:
    return find_spec("matplotlib") is not None


def require_matplotlib() -> None:
    """Raise `InputError` if figures cannot be drawn. Call it before long work that ends in a report."""
    if not has_matplotlib():
        raise InputError(
            tr("Figures need the Python package matplotlib, which is missing. Install it, or ask for no report.")
        )


def new_figure(width: float, height: float) -> Any:
    """An empty `matplotlib.figure.Figure` with constrained layout; sizes are in inches."""
    require_matplotlib()
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(width, height), constrained_layout=True, facecolor="white")
    FigureCanvasAgg(figure)
    return figure


def literal(text: str) -> str:
    """A user's text for a title or label, where matplotlib would read a pair of dollar signs as a formula."""
    return text.replace("$", r"\$")


def distance_unit(length: float) -> tuple[int, str]:
    """The metres in the unit for an axis of this length, and its symbol."""
    return (1000, "km") if length > 3000 else (1, "m")


def png(figure: Any, dpi: float = 110, fitted: bool = False) -> bytes:
    """The figure as a PNG file; if `fitted`, cut or widened to what is drawn."""
    return _saved(figure, fitted, format="png", dpi=dpi)


def jpeg(figure: Any, dpi: float = 150) -> bytes:
    """Sharp enough to print, and for a shaded map a fifth of the PNG's size. It is `fitted`."""
    return _saved(figure, True, format="jpeg", dpi=dpi, pil_kwargs={"quality": 85, "subsampling": 0})


def _saved(figure: Any, fitted: bool, **options: Any) -> bytes:
    file = io.BytesIO()
    with _DRAWING:
        figure.savefig(file, facecolor="white", bbox_inches="tight" if fitted else None, **options)
    return file.getvalue()
