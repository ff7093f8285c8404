"""Plots and self-contained HTML reports. All text is escaped."""

import base64
import html
import io
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ...core.numerics.libraries import require

_STYLE = (
    "body{font-family:sans-serif;max-width:62em;margin:2em auto;padding:0 1em}img{max-width:100%}"
    "table{border-collapse:collapse}td,th{padding:.25em .8em;border-bottom:1px solid #ccc;"
    "text-align:right}td:first-child,th:first-child{text-align:left}"
)


def new_figure(width: float = 9, height: float = 5) -> Any:
    """A matplotlib figure, in inches, that needs no screen and shares no state with pyplot."""
    figure = require("matplotlib.figure").Figure((width, height), constrained_layout=True)
    require("matplotlib.backends.backend_agg").FigureCanvasAgg(figure)
    return figure


def plot_text(text: str) -> str:
    """A user's text for a plot, where dollar signs would otherwise start a formula."""
    return text.replace("$", r"\$")


def paragraph(text: str) -> str:
    return f"<p>{html.escape(text)}</p>"


def picture(figure: Any, description: str) -> str:
    """A figure as HTML, with the image inside."""
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=130)
    data = base64.b64encode(image.getvalue()).decode()
    return f'<p><img alt="{html.escape(description)}" src="data:image/png;base64,{data}"></p>'


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Text cells as HTML."""

    def line(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    return "<table>" + line("th", header) + "".join(line("td", row) for row in rows) + "</table>"


def write_report(path: Path, title: str, blocks: Iterable[str]) -> None:
    """Write a page of blocks made by `paragraph`, `picture` and `table`."""
    title = html.escape(title)
    head = f'<meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
    body = "\n".join([f"<h1>{title}</h1>", *blocks])
    path.write_text(
        f"<!DOCTYPE html>\n<html><head>{head}</head><body>{body}</body></html>", "utf-8"
    )
