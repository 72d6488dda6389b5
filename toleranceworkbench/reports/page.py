"""A result as one self-contained, printable HTML page."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from ..core.language import say
from ..core.numbers import plain
from ..core.results import Result
from .plain import caveats, shown
from .zones import zone_diagram

_STYLE = (
    "body{font:15px/1.45 sans-serif;max-width:46em;margin:2em auto;padding:0 1em;color:#111}"
    "table{border-collapse:collapse}th,td{text-align:left;padding:.2em 1.2em .2em 0;"
    "border-bottom:1px solid #ddd}th{font-weight:normal;color:#444}tr,svg{break-inside:avoid}"
)


def as_html(result: Result) -> str:
    """Results, diagram, worked steps and sources."""
    title = escape(result.title())
    body = [f"<h1>{title}</h1>"]
    if result.bands():
        body.append(zone_diagram(result.bands(), plain(getattr(result, "nominal_mm", 0)) + " mm"))
    body.append(results_table(result))
    if result.steps():
        rows = [(step.what, step.formula, step.working) for step in result.steps()]
        body += [f"<h2>{escape(say('Calculation'))}</h2>", _table(rows)]
    if result.tables():
        sources = [tuple(table.source.values()) for table in result.tables()]
        body += [f"<h2>{escape(say('Tables used'))}</h2>", _table(sources)]
    body += [f"<p><strong>{escape(sentence)}</strong></p>" for sentence in caveats(result)]
    head = (
        f'<!DOCTYPE html><html><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
    )
    return "\n".join([head, *body, "</html>\n"])


def results_table(result: Result) -> str:
    """The values alone; a nested result follows under its own heading."""
    entries = [entry for entry in result.entries() if entry[2] is not None]
    own = [
        (name, shown(key, value)) for key, name, value in entries if not isinstance(value, Result)
    ]
    return _table(own) + "".join(
        f"<h2>{escape(name)}</h2>{results_table(value)}"
        for _, name, value in entries
        if isinstance(value, Result)
    )


def _table(rows: Sequence[Sequence[str]]) -> str:
    lines = (
        f"<tr><th align=left>{escape(first)}</th>"
        + "".join(f"<td>{escape(cell)}</td>" for cell in rest)
        + "</tr>"
        for first, *rest in rows
    )
    return "<table>" + "\n".join(lines) + "</table>"
