"""Form and orientation from two-point diameters and from a dial indicator."""

from __future__ import annotations

import math
import re
from typing import Any

import numpy

from ..errors import ToleranceError
from ..language import say
from ..numbers import exact, figure, plain
from ..plots import Plot, Series
from ..units import Amount, in_unit, listed, positive
from ..worksheet import Calculation, Worksheet
from .bare_limits import check_bare, scale_of
from .columns import Column, columns_of
from .series import judge_sizes, on_stack, stated_size

_POSITION = re.compile(
    r"(?:depth|height|pos(?:ition)?|distance|[xzl]|tiefe|höhe|глубина|высота)\b.*"
)


def judge_zone(
    sheet: Worksheet, what: str, value_mm: float, tolerance_mm: Amount, scale: float
) -> None:
    """`scale` is the length of the readings' own unit."""
    if tolerance_mm is not None:
        allowed = positive(tolerance_mm, "mm", say("The tolerance"))
        check_bare(sheet, tolerance_mm, allowed, value_mm, scale)
        sheet.given("tolerance_mm", say("Tolerance"), allowed)
        # With all its digits, if fewer would make a miss look like the limit itself.
        shown = plain(value_mm, 9 if 0 < value_mm - allowed < 1e-6 else 6)
        message = say(
            "{what} is {value} mm, and may be {allowed} mm.",
            what=what,
            value=shown,
            allowed=figure(allowed),
        )
        sheet.judge(exact(value_mm) <= allowed, message)


def _is_position(first: Column, planes: list[Column]) -> bool:
    """Whether it runs along the part in long steps, and is not headed as the planes are."""
    steps = numpy.diff(first.values)
    if not (planes and len(steps) and ((steps >= 1).all() or (steps <= -1).all())):
        return False
    own, *others = (re.sub("[0-9]+", "0", each.name) for each in (first, *planes))
    is_apart = len(others) > 1 and len(set(others)) == 1 and own not in others
    return is_apart or bool(_POSITION.fullmatch(first.name))


def form(
    table: Any,
    *,
    tolerance_mm: Amount = None,
    size: str = "",
    stack_mm: Amount = None,
    column: str = "",
) -> Calculation:
    """Ovality, taper, barrel and saddle from diameters.

    table: a file with a row for each section along the part, and a column for each plane
    tolerance_mm: of form, for the largest of them
    size: what the diameters must be, such as 8h11
    stack_mm: the gauge blocks that a comparator was set to; added to each reading
    column: the headings or letters of the planes, where the file has others too

    >>> form([[8.016, 7.985], [8.002, 7.998], [7.985, 7.97]]).taper_mm
    0.0155
    """
    sheet, table = Worksheet(), columns_of(table)
    sheet.notes += table.notes
    planes = table.chosen(column, 1, 12)
    if not column and _is_position(planes[0], planes[1:]):
        place, *planes = planes
        sheet.notes.append(
            say("Column {name} is taken as the places of the sections.", name=place.caption)
        )
    sizes = on_stack(sheet, table.whole_rows(planes), stack_mm)
    if sizes.size < 2 or len(sizes) > 1000:
        raise ToleranceError("Form needs from two diameters to a thousand sections.")
    if numpy.ptp(sizes) > max(0.2 * abs(sizes).max(), 1):
        raise ToleranceError(
            "The figures run from {low} to {high}, so they are not all diameters of one feature. "
            "Name their columns with “column”.",
            low=figure(sizes.min()),
            high=figure(sizes.max()),
        )
    sheet.state("sections", say("Sections"), len(sizes))
    sheet.state("planes", say("Planes"), len(planes))
    ends, inner = (sizes[0] + sizes[-1]) / 2, sizes[1:-1]
    # Each is half the greatest difference between two arrays of diameters.
    pairs = {
        "ovality": (say("Ovality"), sizes.max(axis=1), sizes.min(axis=1), len(planes) > 1),
        "taper": (say("Conicity"), sizes[[0, -1]], sizes[[-1, 0]], len(sizes) > 1),
        "barrel": (say("Barrel"), inner, ends + 0 * inner, len(sizes) > 2),
        "saddle": (say("Saddle"), ends + 0 * inner, inner, len(sizes) > 2),
    }
    found = {}
    for key, (label, larger, smaller, is_measured) in pairs.items():
        if not is_measured:
            sheet.state(f"{key}_mm", label, None)
            continue
        at = (larger - smaller).argmax()
        first, second = exact(float(larger.flat[at])), exact(float(smaller.flat[at]))
        sheet.symbols |= {"d1": max(first, second), "d2": second}
        value = exact(max(first - second, 0) / 2)
        found[label] = sheet.work(f"{key}_mm", label, "Δ = (d1 − d2) / 2", value)
    worst = max(found, key=found.__getitem__)
    sheet.state("largest_mm", say("The largest"), found[worst])
    judge_zone(sheet, worst, found[worst], tolerance_mm, planes[0].scale)
    if limits := stated_size(sheet, size, float(abs(sizes).max()), planes[0].scale):
        judge_sizes(sheet, sizes, limits)
    sheet.notes.append(say("Diameters do not show a bent axis, or an odd number of lobes."))
    along = list(range(1, len(sizes) + 1))
    curves = (
        Series("line", along, own.tolist(), each.name[:12])
        for each, own in zip(planes, sizes.T, strict=True)
    )
    sheet.plots += [Plot(say("Diameters"), say("section"), "mm", tuple(curves))] * (len(sizes) > 1)
    return sheet.done(say("Form from diameters"))


def runout(*, readings_mm: Amount, tolerance_mm: Amount = None) -> Calculation:
    """Runout from an indicator's readings over one turn.

    readings_mm: with commas or semicolons between
    tolerance_mm: the runout allowed

    >>> runout(readings_mm="0.01,-0.02,0.03").runout_mm
    0.05
    """
    sheet, readings = Worksheet(), listed(readings_mm, "mm", 2)
    most = sheet.state("max_mm", say("Greatest reading"), max(readings), "xmax")
    least = sheet.state("min_mm", say("Least reading"), min(readings), "xmin")
    value = sheet.work("runout_mm", say("Runout"), "Δ = xmax − xmin", exact(most - least))
    judge_zone(sheet, say("Runout"), value, tolerance_mm, scale_of(readings_mm))
    turn = [360 * n / len(readings) for n in range(len(readings))]
    sheet.plots.append(
        Plot(say("Readings, if equally spaced"), "°", "mm", (Series("line", turn, readings),))
    )
    return sheet.done(say("Runout"))


def squareness(
    *,
    reading_mm: Amount,
    distance_mm: Amount,
    length_mm: Amount = None,
    tolerance_mm: Amount = None,
) -> Calculation:
    """Squareness or parallelism from an indicator's change over a distance.

    reading_mm: the change of the indicator
    distance_mm: over which it was moved
    length_mm: of the whole feature, if that is longer
    tolerance_mm: over that length

    >>> round(squareness(reading_mm=0.34, distance_mm=80).angle_arcmin, 1)
    14.6
    """
    sheet = Worksheet()
    reading = sheet.given("reading_mm", say("Reading"), abs(in_unit(reading_mm, "mm")), "a")
    distance = positive(distance_mm, "mm", say("The distance"))
    length = positive(distance if length_mm is None else length_mm, "mm", say("The length"))
    sheet.given("distance_mm", say("Distance"), distance, "l")
    sheet.given("length_mm", say("Length of the feature"), length, "L")
    angle = math.degrees(math.atan(reading / distance))
    sheet.work("angle_deg", say("Angle"), "α = atan(a / l)", angle)
    sheet.state("angle_arcmin", say("In minutes"), 60 * angle)
    value = exact(reading * length / distance)
    sheet.work("error_mm", say("Over the length"), "Δ = a × L / l", value)
    judge_zone(sheet, say("Squareness"), value, tolerance_mm, scale_of([reading_mm]))
    return sheet.done(say("Squareness"))
