"""Units at the door: anything a caller passes becomes a plain number here."""

from __future__ import annotations

import math
import re
from functools import cache
from typing import Any, TypeAlias

from .errors import ToleranceError, quoted
from .language import say
from .numbers import exact
from .typed import NUMBER, number, tidy

#: A number in the parameter's own unit, a string such as "1 in", or a pint quantity.
Amount: TypeAlias = Any

_AMOUNT = re.compile(
    rf"(?P<sign>[+-]?) ?(?:(?:(?P<whole>[0-9]+)[ -])?(?P<over>[0-9]+)/(?P<under>[1-9][0-9]*)"
    rf"(?= ?(?:in|\"))|(?P<decimal>[0-9]{{1,3}}(?: [0-9]{{3}})+(?:[.,][0-9]+)?|{NUMBER}"
    rf"(?:[eE][+-]?[0-9]{{1,2}})?)) ?(?P<unit>[^\W\d]{{1,24}}|[\"'°])?"
)
_SPELLINGS = {'"': "inch", "'": "arcminute", "°": "deg", "µm": "um", "MM": "mm", "IN": "inch"}
# The workbench's own fields use these, so they work where pint is not installed.
_OWN = {("um", "mm"): 1e-3, ("mm", "um"): 1e3, ("arcminute", "deg"): 1 / 60}
_LARGEST = 1e12


def in_unit(amount: Amount, unit: str) -> float:
    """`amount` as a plain number of `unit`.

    >>> in_unit("12,5", "mm"), in_unit("50 µm", "mm"), in_unit('1 1/2"', "mm")
    (12.5, 0.05, 38.1)
    """
    if isinstance(amount, str):
        value = _from_text(amount, unit)
    elif hasattr(amount, "dimensionality"):
        value = _convert(amount, unit, amount)
    elif hasattr(amount, "__float__") and not isinstance(amount, bool):
        value = float(amount) if abs(amount) < _LARGEST else math.inf
    else:
        raise ToleranceError("{value} is not a number.", value=quoted(amount))
    if not abs(value) < _LARGEST:
        raise ToleranceError("{value} is not a usable number.", value=quoted(amount))
    return exact(value)


def positive(amount: Amount, unit: str, what: str) -> float:
    """`in_unit`, for a quantity that must be above zero."""
    value = in_unit(amount, unit)
    if value <= 0:
        raise ToleranceError(
            "{what} must be above zero, not {value}.", what=what, value=quoted(amount)
        )
    return value


def _from_text(text: str, unit: str) -> float:
    match = _AMOUNT.fullmatch(tidy(text))
    if not match:
        raise ToleranceError(
            "{value} is not a number. Write it like 12.5, 12,5 or 0.5 in.", value=quoted(text)
        )
    if match["decimal"]:
        value = number(match["decimal"])
    else:
        value = int(match["whole"] or 0) + int(match["over"]) / int(match["under"])
    if match["sign"] == "-":
        value = -value
    typed = _SPELLINGS.get(match["unit"], match["unit"]) or unit
    if typed == unit:
        return value
    if (typed, unit) in _OWN:
        return value * _OWN[typed, unit]
    registry = _registry(typed, unit)
    try:
        quantity = registry.Quantity(value, registry.parse_units(typed))
    except (AttributeError, ValueError, TypeError):
        raise ToleranceError(
            "{unit} in {value} is not a known unit.", unit=quoted(typed), value=quoted(text)
        ) from None
    return _convert(quantity, unit, text)


def _convert(quantity: Any, unit: str, shown: object) -> float:
    try:
        return float(quantity.to(unit).magnitude)
    except TypeError:  # pint's DimensionalityError is one
        raise ToleranceError(
            "{value} is not {kind}; give it in {unit} or another unit of that kind.",
            value=quoted(shown),
            kind=say("an angle") if unit == "deg" else say("a length"),
            unit=unit,
        ) from None


def _registry(typed: str, unit: str) -> Any:
    try:
        return _pint_registry()
    except ImportError:
        raise ToleranceError(
            "Reading the unit {typed} needs the Python package pint. Give the value in {unit}, or "
            "install pint for FreeCAD's Python: python -m pip install pint "
            "(Debian and Ubuntu: apt install python3-pint).",
            typed=quoted(typed),
            unit=unit,
        ) from None


@cache
def _pint_registry() -> Any:
    import pint

    return pint.UnitRegistry()
