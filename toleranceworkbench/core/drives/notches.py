"""What weakens a shaft, place by place: shoulders, keyways, threads and the seats of hubs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ..errors import ToleranceError, quoted
from ..fits.sizes import read_size
from ..language import say
from ..numbers import plain
from ..tables import table
from ..units import in_unit, positive, together, within
from ..worksheet import Worksheet
from .beams import BESIDE_MM, Beam
from .fatigue import Steel
from .lookups import entry, interpolated
from .placings import placed

#: Of a pressed hub's concentration, what a sliding and a transition fit have.
SLIDING, TRANSITION = 0.65, 0.75
_SEATS_MM = (30, 50, 100)


@dataclass(frozen=True)
class Notch:
    """`factors` are Kσ/Kd and Kτ/Kd. A thread's root lies `thinner_mm` inside the diameter."""

    name: str
    start: float
    end: float
    factors: tuple[float, float]
    lost_mm3: float = 0
    thinner_mm: float = 0


def notches_of(
    sheet: Worksheet, beam: Beam, steel: Steel, typed: Any, fillet_mm: float
) -> list[Notch]:
    radii, found = {}, []
    for start, end, what in placed(typed, beam.length, "117..162: keyway"):
        kind, _, detail = what.partition(" ")
        if kind.lower() == "fillet":
            radii[start] = positive(detail.lstrip("Rr"), "mm", quoted(what))
        else:
            found.append(_notch(sheet, beam, steel, start, end, what))
    return [*_shoulders(sheet, beam, steel, radii, fillet_mm), *found]


def _shoulders(
    sheet: Worksheet, beam: Beam, steel: Steel, radii: dict[float, float], usual: float
) -> Iterator[Notch]:
    assumed = False
    for before, after in pairwise(beam.segments):
        small, large = sorted((before.end_diameter, after.diameter))
        if large - small > 0.01:
            stated = next((radii.pop(x) for x in list(radii) if abs(x - after.start) < 0.01), None)
            assumed, radius = assumed or not stated, stated or usual
            at = after.start + BESIDE_MM * (1 if small == after.diameter else -1)
            name = say("shoulder R{radius} mm", radius=plain(radius))
            yield Notch(name, at, at, steel.fillet(small, large, radius))
    for each in radii:
        raise ToleranceError("The shaft has no shoulder at {place} mm.", place=plain(each))
    if assumed:
        sheet.notes.append(
            say("A shoulder with no fillet is taken to have R{radius} mm.", radius=plain(usual))
        )


def _tabled(sheet: Worksheet, name: str, steel: Steel) -> list[float]:
    row = entry(sheet, "shaft_notches", name)
    if steel.tensile_mpa > max(row["strengths"]):
        raise ToleranceError(
            "The table of notches ends at a tensile strength of {most} MPa; give your own factors.",
            most=plain(max(row["strengths"])),
        )
    return [
        interpolated(steel.tensile_mpa, row["strengths"], row[e]) for e in ("bending", "torsion")
    ]


def _notch(
    sheet: Worksheet, beam: Beam, steel: Steel, start: float, end: float, what: str
) -> Notch:
    kind, _, detail = what.partition(" ")
    kind, middle = kind.lower(), (start + end) / 2
    diameter = beam.segment_at(middle).diameter_at(middle)
    lost = thinner = 0.0
    if kind == "seat":
        return Notch(
            say("seat {fit}", fit=detail), start, end, _seat(sheet, steel, diameter, detail)
        )
    if kind == "keyway":
        sheet.uses(keys := table("joints", "iso773_keys"))
        sizes = (
            together(re.split("[x×х*]", detail), "mm", what)
            if detail
            else [keys.figure(e, diameter) for e in ("width", "shaft_depth")]
        )
        width, depth = (within(sizes[n], "mm", quoted(what), 0.1, 0.6 * diameter) for n in (0, -1))
        lost = width * depth * (diameter - depth) ** 2 / (2 * diameter)
        name, factors = say("keyway"), _tabled(sheet, kind, steel)
    elif kind == "thread" and detail:
        thinner = 1.227 * within(detail, "mm", quoted(what), 0.1, diameter / 3)
        name, factors = say("thread"), _tabled(sheet, kind, steel)
    elif kind[0].isdigit():
        own = what.split("/")
        name, factors = (
            say("notch"),
            [within(in_unit(own[n], ""), "", quoted(what), 1, 20) for n in (0, -1)],
        )
    else:
        raise ToleranceError(
            "{text} is not a notch: fillet 2, keyway, keyway 10x5, thread 1.5, seat k6, or Kσ/Kτ "
            "as in 1.9/1.7.",
            text=quoted(what),
        )
    first, second = (
        k / size for k, size in zip(factors, steel.size_factors(diameter), strict=True)
    )
    return Notch(name, start, end, (first, second), lost, thinner)


def _seat(sheet: Worksheet, steel: Steel, diameter: float, fit: str) -> tuple[float, float]:
    """A seat counts as pressed from the class n on, and as sliding up to h."""
    size = read_size(diameter, fit, False)
    share = SLIDING if size.upper <= 0 else TRANSITION
    share = 1 if size.lower >= read_size(diameter, "n6", False).lower else share
    rows = [_tabled(sheet, f"seat {each}", steel) for each in _SEATS_MM]
    bending, torsion = (interpolated(diameter, _SEATS_MM, each) for each in zip(*rows, strict=True))
    return share * bending, share * (torsion - 0.4) + 0.4
