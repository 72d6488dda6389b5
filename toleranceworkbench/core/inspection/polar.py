"""Points given by angle and radius, as a roundness tester or a rotary table gives them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

import numpy

from ..errors import ToleranceError
from ..language import say
from ..units import Amount, positive
from ..worksheet import Worksheet
from .columns import ANGLE_UNITS, Column

_RADIUS = re.compile(r"r|rho|ρ|rad(?:ius|ial)?\b.*|радиус.*")
_DIAMETER = re.compile(r"d|⌀|dia(?:meter)?\b.*|durchmesser|диаметр.*")
_DEVIATION = re.compile(r".*(?:dev|error|reading|indicator|runout|abweich|отклон|биение|δ).*|dr")


def is_polar(columns: Sequence[Column]) -> bool:
    """By their headings. An angle beside x and y is only a remark."""
    return any(e.is_angle for e in columns) and not {"x", "y"} <= {e.name for e in columns}


def refuse_unnamed_polar(columns: Sequence[Column], points: Any) -> None:
    """One column runs through a turn, in degrees or radians, while the rest hardly change."""
    if {"x", "y"} <= {each.name for each in columns}:
        return
    spans = numpy.ptp(points, axis=1)
    at = int(spans.argmax())
    if numpy.delete(spans, at).max() > spans[at] / 20:
        return
    angles = points[at] / columns[at].scale
    for turn in (360, math.tau):
        if abs(angles).max() < 1.001 * turn and 0.49 < numpy.ptp(angles) / turn < 1.001:
            raise ToleranceError(
                "These look like angles and radii. If they are, say so with “polar”; if not, head "
                "the columns x and y."
            )


def cartesian(sheet: Worksheet, columns: Sequence[Column], points: Any, radius_mm: Amount) -> Any:
    """`points` has a row for each of `columns`: the angle, the radius and maybe the height."""
    named = [n for n, each in enumerate(columns) if each.is_angle]
    at = named[0] if named else int(numpy.ptp(points[1]) > numpy.ptp(points[0]))
    others = [n for n in range(len(columns)) if n != at]
    others.sort(key=lambda n: (not _RADIUS.fullmatch(columns[n].name), columns[n].name == "z"))
    angle, radial = columns[at], columns[others[0]]
    angles, radii = points[at] / angle.scale, points[others[0]]
    if radial.is_angle or _DIAMETER.fullmatch(radial.name):
        raise ToleranceError(
            "Column {name} holds no radii. Diameters do not show roundness; for their ovality use "
            "“tolwb measure form”.",
            name=radial.caption,
        )
    if radius_mm is not None:
        base = positive(radius_mm, "mm", say("The radius"))
        if abs(radii).max() > base / 2:
            raise ToleranceError("The readings are radii already; leave out the “radius”.")
        radii = radii + sheet.given("radius_mm", say("Radius at a reading of zero"), base)
    elif radii.min() < radii.max() / 2 or _DEVIATION.fullmatch(radial.name):
        raise ToleranceError(
            "Column {name} holds deviations, not radii. Give the “radius” that they count from.",
            name=radial.caption,
        )
    radians = angle.unit == "rad" or (
        angle.unit not in ANGLE_UNITS and abs(angles).max() < 1.001 * math.tau
    )
    words = {"angle": angle.caption, "radius": radial.caption}
    sheet.notes.append(
        say("Column {angle} is read as the angle in radians, and {radius} as the radius.", **words)
        if radians
        else say("Column {angle} is read as the angle in gon, and {radius} as the radius.", **words)
        if angle.unit == "gon"
        else say(
            "Column {angle} is read as the angle in degrees, and {radius} as the radius.", **words
        )
    )
    angles = angles if radians else numpy.radians(angles * (0.9 if angle.unit == "gon" else 1))
    return numpy.vstack([radii * numpy.cos(angles), radii * numpy.sin(angles), points[others[1:]]])
