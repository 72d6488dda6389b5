"""The two faces of a gap: the direction between them, and the level of each along it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import FreeCAD

from ...core.errors import ToleranceError
from ...core.geometric.surfaces import Surface
from ...core.vectors import SAME_MM, normal_pair
from ..mating import COAXIAL_MM, seat_of
from ..parts import PartRef
from .contacts import Station

#: Two parts' faces that have passed each other by no more than this overlap, in mm.
OVERLAP_MM = 1


@dataclass(frozen=True)
class End:
    """`measure` is "radius" where a bore counts by its surface against another on its axis."""

    part: PartRef
    surface: Surface
    measure: str = "radius"

    def placed(self) -> tuple[Any, Any]:
        """Its middle, and its normal or axis, in the document's coordinates."""
        placement = self.part.placement()
        middle, direction = (
            FreeCAD.Vector(*each) for each in (self.surface.middle, self.surface.direction)
        )
        return placement.multVec(middle), placement.Rotation.multVec(direction)

    def station(self, kind: str, level: float, side: int) -> Station:
        own = self.surface
        return Station(
            self.part, kind, level + side * own.radius, own.faces, side, own.radius, own.internal
        )


def is_backwards(first: End, last: End) -> bool:
    """Whether a new chain is turned round, so that its closing link is positive."""
    _, start, end = stations(first, last, False, False)
    opposed = (
        first.part != last.part and start.side == -end.side and start.kind == end.kind == "plane"
    )
    slack_mm = COAXIAL_MM if start.kind == end.kind == "skin" else 1e-6
    return end.level - start.level < -(OVERLAP_MM if opposed else slack_mm)


def is_seated(first: End, last: End) -> bool:
    """Whether one is a shaft that lies in the other, a bore of another part, on one axis."""
    bore, shaft = (first, last) if first.surface.internal else (last, first)
    hole, pin = bore.surface, shaft.surface
    return (
        hole.form == pin.form == "cylinder"
        and hole.internal > pin.internal
        and bore.part != shaft.part
        and pin.radius - hole.radius <= OVERLAP_MM
        and seat_of(bore.part, hole).shares(seat_of(shaft.part, pin)) is not None
        # The outside of a thin sleeve that lies round the bore's part is no shaft in it.
        and not any(
            each.internal and each.coaxial(pin) and hole.radius + SAME_MM < each.radius < pin.radius
            for each in (shaft.part.survey().surfaces if pin.radius > hole.radius else ())
            if each.form == "cylinder"
        )
    )


def stations(first: End, last: End, backwards: bool, axes: bool) -> tuple[Any, Station, Station]:
    """The chain's direction and its two ends."""
    ends = first, last
    same = (first.part, first.surface.faces) == (last.part, last.surface.faces)
    if same or not {each.surface.form for each in ends} <= {"plane", "cylinder"}:
        raise ToleranceError("A chain runs between two faces, each a plane or a cylinder.")
    (start, own), (end, other) = first.placed(), last.placed()
    planes = [
        way for each, way in zip(ends, (own, other), strict=True) if each.surface.form == "plane"
    ]
    aligned = abs(own.dot(other)) if len(planes) == 1 else own.cross(other).Length
    if aligned > 1e-5:
        raise ToleranceError(
            "The two faces are not parallel, so no one distance lies between them."
        )
    if planes:
        direction = planes[0] * (-1 if backwards else 1)
    else:
        offset = (end - start) - own * (end - start).dot(own)
        coaxial = offset.Length < COAXIAL_MM
        within = offset.Length < abs(first.surface.radius - last.surface.radius) + SAME_MM
        direction = _radial(first, last) if coaxial else offset.normalize()
        if side := 0 if axes else _common_side(first, last, coaxial, within):
            direction = direction * (side if coaxial else 1)  # one place, in either order
            # A shaft that is too large for its bore leaves a negative gap, and not a wall.
            unlike = first.surface.internal != last.surface.internal
            if backwards and unlike and not is_seated(first, last):
                direction, side = direction * -1, -side
            return (
                direction,
                first.station("skin", start.dot(direction), side),
                last.station("skin", end.dot(direction), side),
            )
    found = []
    for each, middle, way, toward in ((first, start, own, end), (last, end, other, start)):
        level = middle.dot(direction)
        if each.surface.form == "plane":
            found.append(each.station("plane", level, 1 if way.dot(direction) > 0 else -1))
        elif axes or each.surface.internal:
            found.append(each.station("axis", level, 0))
        else:
            found.append(each.station("skin", level, 1 if toward.dot(direction) > level else -1))
    return direction, found[0], found[1]


def _radial(first: End, last: End) -> Any:
    """Along an axis of the outer part, where its datums are likely to lie, however it is placed."""
    outer = max(first, last, key=lambda e: (round(e.surface.radius, 4), e.surface.internal))
    own = FreeCAD.Vector(*normal_pair(outer.surface.direction)[0])
    return outer.part.placement().Rotation.multVec(own)


def _common_side(first: End, last: End, coaxial: bool, within: bool) -> int:
    """The side of their axes on which two cylinders count by their surfaces; 0 if they do not."""
    a, b = first.surface, last.surface
    if a.internal != b.internal:
        return (-1 if a.internal else 1) if coaxial or within else 0
    # Between two equal bores in line there is no step to speak of, only an offset.
    by_axes = a.internal and (abs(a.radius - b.radius) < SAME_MM or first.measure != "radius")
    return 0 if by_axes or not coaxial else 1 if b.radius > a.radius - SAME_MM else -1
