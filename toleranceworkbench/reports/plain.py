"""A result as a JSON object or as text."""

from __future__ import annotations

from typing import Any

from ..core.language import say, translate
from ..core.numbers import plain, signed
from ..core.results import Result

_UNITS = {"mm": " mm", "um": " µm", "deg": "°", "percent": " %"}


def as_data(result: Result, outermost: bool = True) -> dict[str, Any]:
    """The result under its stable keys, with the standing of the tables behind it."""
    data = {
        key: as_data(value, False) if isinstance(value, Result) else value
        for key, _, value in result.entries()
    }
    if outermost:
        data["tables"] = [table.source for table in result.tables()]
    return data


def shown(key: str, value: object) -> str:
    """A value with the unit that its key ends in."""
    if not isinstance(value, (int, float)):
        return translate("Tolerance", str(value))
    unit = key.rpartition("_")[2]
    if key in ("upper_um", "lower_um"):
        return signed(value) + _UNITS[unit]
    places = {"mm": 6, "deg": 4}.get(unit, 2 if abs(value) > 0.1 else 3)
    return plain(value, places) + _UNITS.get(unit, "")


def caveats(result: Result) -> list[str]:
    """A sentence for each table that deserves less than full trust."""
    sentences = []
    for table in result.tables():
        name = f"{table.name} ({table.standard})"
        if table.overridden:
            sentences.append(say("The table {name} comes from your own folder.", name=name))
        elif table.status == "recalled":
            sentences.append(say("The table {name} is recalled, not sourced: check it.", name=name))
        elif table.status == "single-source":
            sentences.append(say("The table {name} rests on a single source.", name=name))
    return sentences


def as_text(result: Result) -> str:
    """The result for a terminal."""
    return "\n".join([result.title(), *_lines(result, "  "), *caveats(result)])


def _lines(result: Result, indent: str) -> list[str]:
    entries = [entry for entry in result.entries() if entry[2] is not None]
    width = max(len(label) for _, label, _ in entries)
    lines = []
    for key, label, value in entries:
        if isinstance(value, Result):
            lines += [indent + label, *_lines(value, indent + "  ")]
        else:
            lines.append(f"{indent}{label:<{width}}  {shown(key, value)}")
    return lines
