"""Designations such as "Ø40 H7/g6", read as people type them."""

from __future__ import annotations

import re
from functools import lru_cache

from ..errors import ToleranceError, quoted
from ..typed import latin, tidy
from ..units import Amount, in_unit
from .iso286 import GRADES, LETTERS

#: Letter and grade.
ToleranceClass = tuple[str, str]

_CLASS = r"[^\W\d_]+ ?[0-9]+"
_DESIGNATION = re.compile(rf"(?P<size>.*?)(?P<classes>{_CLASS}(?: ?[/\\-] ?{_CLASS})?)")
_GLUED_UNIT = re.compile(r"(mm|cm|inch|in)(?=[A-Za-z])")
_CLEAN = re.compile(r"([0-9]{1,4}(?:\.[0-9]{1,6})?) ?([A-Z]{1,2}[0-9]{1,2}/[a-z]{1,2}[0-9]{1,2})")


def read(designation: str, size: Amount = None) -> tuple[float, tuple[ToleranceClass, ...]]:
    """The size in mm and the one or two classes.

    >>> read("⌀12,5 Н7 / к6")
    (12.5, (('H', '7'), ('k', '6')))
    """
    if not isinstance(designation, str):
        raise ToleranceError(
            "{text} is not a designation such as 40H7 or 40H7/g6.", text=quoted(designation)
        )
    if size is None and (clean := _CLEAN.fullmatch(designation)):
        return float(clean[1]) if "." in clean[1] else int(clean[1]), read_classes(clean[2])

    match = _DESIGNATION.fullmatch(latin(tidy(designation)).lstrip("⌀ "))
    if not match:
        raise ToleranceError(
            "{text} is not a designation such as 40H7 or 40H7/g6.", text=quoted(designation)
        )
    size_text, names = match["size"].strip(), match["classes"]
    if size_text and (unit := _GLUED_UNIT.match(names)):
        size_text, names = size_text + unit[1], names[unit.end() :]
    if bool(size_text) == (size is not None):
        raise ToleranceError(
            "Give the size once, in front of the class (as in 40H7): {text}.",
            text=quoted(designation),
        )
    if re.fullmatch(r"[12],[0-9]{3}|3,(?:0[0-9]{2}|1[0-4][0-9]|150)", size_text):
        raise ToleranceError(
            "{text} may mean {small} or {large} mm; write one of those.",
            text=quoted(size_text),
            small=size_text.replace(",", "."),
            large=size_text.replace(",", ""),
        )
    found = read_classes(names)
    return in_unit(size_text or size, "mm"), found


@lru_cache(maxsize=4096)
def read_classes(text: str) -> tuple[ToleranceClass, ...]:
    """The classes of "H7" or "H7/g6"."""
    return tuple(map(_read_class, re.split(r"[/\\-]", latin(tidy(text)).replace(" ", ""))))


def _read_class(name: str) -> ToleranceClass:
    letter = name.rstrip("0123456789")
    grade = name[len(letter) :]
    if letter.istitle():  # Js, as GOST prints it
        letter = letter.upper()
    if letter.lower() not in LETTERS or not (letter.isupper() or letter.islower()):
        raise ToleranceError(
            "ISO 286 has no letter {letter}. Shafts take the Latin letters {letters}; "
            "holes take the same in capitals.",
            letter=quoted(letter),
            letters=" ".join(LETTERS),
        )
    if grade not in GRADES:
        raise ToleranceError(
            "{name} has no valid grade; the grades are 01, 0 and 1 to 18.", name=quoted(name)
        )
    return letter, grade
