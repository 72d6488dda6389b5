"""Bare lengths, typed where a document or a scheme is in inches, given their unit.

Calculators and documents take bare numbers in mm and µm, so the unit is written into the text.
"""

from __future__ import annotations

import re
from typing import Any

from .calculators import Input
from .everyday_units import INCH_MM
from .numbers import MINUS, plain
from .texture.marks import stated_in
from .units import with_unit

#: What is counted in µm and is a height of texture, which inch practice gives in µin.
_HEIGHTS = re.compile(
    r"(?:r[a-z]{1,3}[0-9]*|w[azt]|p[azt]|\w*radius|wave_height|short_cutoff|smoothing)"
    r"(?:_[0-9]|_min|_max)?_um"
)
_MARKS = ("mark", "roughness", "hole_roughness", "shaft_roughness")
_SIZES = ("size", "hole", "shaft", "steps")
_SIZED_BY_DESIGNATION = ("gauges", "instrument")
_PLACED = ("loads", "couples", "notches", "finishes")


def inch_unit(key: str) -> tuple[str, float] | None:
    """The unit of inch practice for a key such as "clearance_um", and its size in the key's unit.

    >>> inch_unit("clearance_um"), inch_unit("ra_um"), inch_unit("force_n")
    (('in', 25400.0), ('µin', 0.0254), None)
    """
    if key.endswith("_um"):
        return ("µin", INCH_MM / 1000) if _HEIGHTS.fullmatch(key) else ("in", INCH_MM * 1000)
    return ("in", INCH_MM) if key.endswith("_mm") and not key.endswith("_per_mm") else None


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


def field_text(value: float, key: str, system: str, sign: bool = False) -> str:
    """A kept length for a field that takes a system's unit: with its own, if it is not round there.

    >>> [field_text(each, "_mm", "in", sign=True) for each in (0.127, -0.1, 0)]
    ['+.005', '-0.1 mm', '0']
    """
    inch, ending = inch_unit(key) if system == "in" else None, ""
    places = 6 if inch and inch[0] == "in" else 1
    if inch and abs(round(value / inch[1], places) * inch[1] - value) < 1e-9:
        text = re.sub(r"^(\D?)0\.", r"\1.", plain(value / inch[1], places))
    else:
        text, ending = plain(value, 9), {"_mm": " mm", "_um": " µm"}[key[-3:]] if inch else ""
    return "+" * (sign and value > 0) + text.replace(MINUS, "-" if inch else MINUS) + ending
