"""Bare lengths, typed where a document or a scheme is in inches, given their unit.

Calculators and documents take bare numbers in mm and µm, so the unit is written into the text.
"""

from __future__ import annotations

import re
from typing import Any

from .calculators import Input
from .fits.sizes import Size
from .inches import field_text, inch_unit
from .texture.marks import stated_in
from .units import with_unit

_MARKS = ("mark", "roughness", "hole_roughness", "shaft_roughness")
_SIZES = ("size", "hole", "shaft", "steps")
_SIZED_BY_DESIGNATION = ("gauges", "instrument")
_PLACED = ("loads", "couples", "notches", "finishes")


def unit_in(system: str, command: str, each: Input) -> str:
    """The unit of an input's bare lengths in "mm" or "in" practice; empty if it has none."""
    if inch := inch_unit(each.name):
        return inch[0] if system == "in" else each.unit
    if each.name in _MARKS:
        return "µin" if system == "in" else "µm"
    sized = each.name == "designation" and command in _SIZED_BY_DESIGNATION
    return system if sized or each.name in (*_SIZES, *_PLACED) else ""


def stated(system: str, command: str, each: Input, value: Any) -> Any:
    """An input as typed in a system, with its unit where it has none.

    >>> from .calculators import inputs
    >>> stated("in", "shaft", inputs("shaft")[1], "2.5: 500 @ 90; 1..2: 5 kN")
    '2.5 in: 500 @ 90; 1..2 in: 5 kN'
    """
    unit = unit_in(system, command, each)
    if not unit:
        return value
    if isinstance(value, (list, tuple)):
        return [stated(system, command, each, item) for item in value]
    if each.name in _MARKS:
        return stated_in(str(value), system)
    if each.name in _PLACED:
        return "; ".join(_placed(item, each.name, system) for item in re.split("[;\n]", str(value)))
    return with_unit(value, unit)


def _placed(item: str, name: str, system: str) -> str:
    where, colon, what = (each.strip() for each in item.partition(":"))
    if name == "finishes":
        what = stated_in(what, system)
    elif name == "notches" and what[:1].isalpha():
        what = with_unit(what, system)
    return f"{with_unit(where, system)}{colon} {what}".strip()


def tolerance_text(size: Size, inch: bool) -> str:
    """A size's tolerance for a field, which `stated` reads back unchanged.

    >>> [tolerance_text(Size(9, "deviations", "", each, 0), True) for each in (0.127, 0.1)]
    ['+.005/0', '+0.1/0 mm']
    """
    if not inch or size.angular or size.tolerance_class or not size.has_limits:
        return size.statement
    ends = [field_text(each, "_mm", True, sign=True) for each in (size.upper, size.lower)]
    is_round = not size.is_maximum and not any(each.endswith("mm") for each in ends)
    return "/".join(ends) if is_round else with_unit(size.statement, "mm")
