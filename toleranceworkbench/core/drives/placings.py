"""A shaft's steps, and what is placed along it, as they are typed."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterator
from typing import Any

from ..errors import ToleranceError, quoted
from ..numbers import exact, plain
from ..typed import tidy
from ..units import figure_of, in_unit, interval, range_ends, together, two_dots, within
from .beams import Load, Segment

MOST_ITEMS = 200


def items(value: Any) -> list[str]:
    """A list of texts, or one text with semicolons."""
    own = value if isinstance(value, (list, tuple)) else re.split("[;\n]", str(value or ""))
    if len(own) > MOST_ITEMS:
        raise ToleranceError("A list along a shaft has at most {limit} items.", limit=MOST_ITEMS)
    return [*filter(None, (tidy(str(each)) for each in own))]


def read_steps(value: Any) -> tuple[Segment, ...]:
    """
    >>> [tuple(each) for each in read_steps("⌀30x24; 36..40/12 × 50")]
    [(0, 24, 30, 30, 0), (24, 74, 36, 40, 12)]
    """
    steps = []
    for each in items(value):
        match = re.fullmatch(
            r"⌀? ?([^x×х*/]+?)(?:\.\.([^x×х*/]+))?(?:/([^x×х*/]+))?[x×х*]([^x×х*]+)", two_dots(each)
        )
        if not match:
            raise ToleranceError(
                "{text} is not a step such as 30x24, 30/12x24 with a bore, or 24..28x40 for a "
                "cone. Put semicolons between steps.",
                text=quoted(each),
            )
        steps.append((each, (match[1], match[2] or match[1], match[3] or "0", match[4])))
    # Lengths are given in cm or m beside diameters in mm, as in 30x1.2 m.
    typed = [
        f"{in_unit(text, 'mm')} mm" if figure_of(text, "mm").unit in ("cm", "m") else text
        for _, texts in steps
        for text in texts
    ]
    sizes = together(typed, "mm", value)
    found: list[Segment] = []
    for index, (each, _) in enumerate(steps):
        first, last, bore, length = sizes[4 * index : 4 * index + 4]
        for own in (first, last, length):
            within(own, "mm", quoted(each), 0.001, 1e5)
        within(bore, "mm", quoted(each), 0, 0.98 * min(first, last))
        start = found[-1].end if found else 0
        found.append(Segment(start, exact(start + length), first, last, bore))
    if not found:
        raise ToleranceError("Give the shaft's steps, as diameter × length: 30x24; 36x54; 30x20.")
    return tuple(found)


def stretch(text: Any, length: float, ranged: bool = False) -> tuple[float, float]:
    """A place, or a range, on the shaft."""
    ranged = ranged or len(range_ends(tidy(str(text)), commas=False)) > 1
    start, end = interval(text, "mm") if ranged else (in_unit(text, "mm"),) * 2
    if start < 0 or end > length + 1e-3:
        raise ToleranceError(
            "{text} is not on the shaft, which runs from 0 to {length} mm.",
            text=quoted(text),
            length=plain(length),
        )
    return min(round(start, 4), length), min(round(end, 4), length)


def placed(value: Any, length: float, example: str) -> Iterator[tuple[float, float, str]]:
    """Items "place: what" or "from..to: what"."""
    for each in items(value):
        where, _, what = each.partition(":")
        if not what.strip() or ":" in what:
            raise ToleranceError(
                "{text} is not such as {example}. Put semicolons between items.",
                text=quoted(each),
                example=quoted(example),
            )
        yield *stretch(where.strip(), length), what.strip()


def read_loads(value: Any, length: float, unit: str) -> tuple[Load, ...]:
    """
    >>> read_loads("10..30: -2 kN; 50: 100 @ 90", 80, "N")[0]
    Load(start=10, end=30, value=(-2000+0j))
    """
    found = []
    for start, end, what in placed(value, length, "140: 5000 @ 90"):
        size, _, angle = what.partition("@")
        way = cmath.rect(1, math.radians(in_unit(angle or 0, "deg")))
        way = complex(round(way.real, 15), round(way.imag, 15))
        found.append(Load(start, end, in_unit(size, unit) * way + 0))
    return tuple(found)
