"""Form from measured points: straightness, flatness, roundness and cylindricity (ISO 1101)."""

from __future__ import annotations

import math
import re
from typing import Any, NamedTuple

import numpy

from ..errors import ToleranceError
from ..language import say
from ..numbers import exact, figure, plain
from ..plots import Plot, Series, thinned
from ..units import Amount, positive
from ..worksheet import Calculation, Worksheet
from .columns import Column, Columns, columns_of
from .fitting import (
    Flat,
    Round,
    bounded,
    first_circle,
    first_cylinder,
    least_squares,
    principal_axes,
)
from .indicators import judge_zone
from .polar import cartesian, is_polar, refuse_unnamed_polar
from .series import stated_size

_HEIGHT = re.compile(r"(?:[zh]|height|level|elevation|depth|höhe|высота)(?![^\W\d_]).*|")
_READING = re.compile(
    r"(?:reading|indicator|dev(?:iation)?|value|messwert|отклонение|показание)\b.*"
)
#: A measuring machine gives the direction of probing with each point.
_DIRECTION = re.compile(r"[ijk]|n[xyz]")


class _Points(NamedTuple):
    #: A row for each coordinate.
    values: Any
    #: The length of the unit that they were in.
    scale: float
    #: Nothing but their order in a file says that they are coordinates.
    are_unnamed: bool = False


def _coordinates(table: Columns, column: str, least: int, angles: bool = False) -> list[Column]:
    names = [each.name for each in table.columns if not each.counter]
    axes = [each for each in "xyz" if each in names]
    is_named = not column and axes[:2] == ["x", "y"]
    directions = [each for each in names if _DIRECTION.fullmatch(each)]
    if is_named and len(directions) > 1 and least <= len(axes) == len(names) - len(directions):
        column = ",".join(axes)
    chosen = table.chosen(column, least, 3, angles)
    for each in chosen if is_named else ():
        is_height = _HEIGHT.fullmatch(each.name) or (least == 3 and _READING.fullmatch(each.name))
        if each.name not in axes and not is_height:
            raise ToleranceError(
                "Column {name} beside x and y may be no coordinate. Name the coordinates with "
                "“column”.",
                name=each.caption,
            )
    return _in_order(chosen)


def _in_order(columns: list[Column]) -> list[Column]:
    """Coordinates that are headed x, y and z are those, however they stand."""
    is_named = all(each.name in ("x", "y", "z") for each in columns)
    return sorted(columns, key=lambda each: each.name) if is_named else columns


def _points(sheet: Worksheet, table: Any, column: str, least: int, step: Amount = None) -> _Points:
    is_file, table = isinstance(table, Columns), columns_of(table)
    sheet.notes += table.notes
    if step is None:
        chosen = _coordinates(table, column, least)
        is_named = bool(column) or "x" in (each.name for each in chosen)
        return _Points(table.whole_rows(chosen).T, chosen[-1].scale, is_file and not is_named)
    chosen = table.chosen(column)
    heights = table.whole_rows(chosen).T
    if heights.shape != (1, table.places()[-1] + 1):
        raise ToleranceError("With a step, the heights are one column with no empty cell.")
    along = positive(step, "mm", say("The step")) * numpy.arange(heights.shape[1])
    return _Points(numpy.vstack([along, heights]), chosen[0].scale)


def _round_points(
    sheet: Worksheet, table: Any, column: str, least: int, polar: bool, radius_mm: Amount
) -> _Points:
    """The same, from a table that may be polar."""
    table = columns_of(table)
    sheet.notes += table.notes
    angles = polar or radius_mm is not None or bool(column) or is_polar(table.columns)
    chosen = _coordinates(table, column, least, angles)
    points = table.whole_rows(chosen).T
    if polar or radius_mm is not None or any(each.is_angle for each in chosen):
        scale = next((each.scale for each in chosen if each.scale != 1), 1)
        return _Points(cartesian(sheet, chosen, points, radius_mm), scale)
    refuse_unnamed_polar(chosen, points)
    return _Points(points, chosen[0].scale)


def _surround(offsets: Any, widest: float) -> bool:
    """Whether the points leave no gap of the `widest` angle round the origin."""
    angles = numpy.sort(numpy.arctan2(offsets[1], offsets[0]))
    return bool(numpy.diff(angles, append=angles[0] + math.tau).max() < widest)


class _Cloud:
    """The points about their middle, and scaled to a size of one, which the fits rely on."""

    def __init__(self, sheet: Worksheet, read: _Points, needed: int) -> None:
        self.sheet, self.read, points = sheet, read, read.values
        self.count = self.sheet.state("count", say("Points"), points.shape[1])
        self.needed = needed
        if self.count < needed:
            raise ToleranceError("This needs at least {count} points.", count=needed)
        self.origin = points.mean(axis=1)
        points = numpy.ascontiguousarray(points - self.origin[:, None])
        self.scale = float(abs(points).max()) or 1
        self.points = points / self.scale
        self.spreads, self.axes = principal_axes(self.points)

    def must_span(self, dimensions: int) -> None:
        if self.spreads[dimensions - 1] < 1e-7:
            raise ToleranceError("The points do not spread enough to fix this shape.")

    def must_be_coordinates(self, dimensions: int) -> None:
        """A grid of heights, read as points, is a speck or a lump, and no line or plane."""
        width = numpy.ptp(self.axes[dimensions - 1] @ self.points) * self.scale
        is_lump = self.spreads[dimensions] > 0.2 * self.spreads[dimensions - 1]
        if self.read.are_unnamed and (width < 1 or is_lump):
            raise ToleranceError(
                "These look like heights alone. Give each point a row, with its coordinates "
                "under x, y and z."
            )

    def place(self, key: str, label: str, vector: Any) -> None:
        """A point, if the key ends in mm; or else a direction."""
        is_point = key.endswith("_mm")
        biggest = vector[abs(vector).argmax()]
        vector = self.origin + vector * self.scale if is_point else vector * numpy.sign(biggest)
        self.sheet.state(key, "", [exact(each) for each in vector.tolist()])
        self.sheet.state(key.removesuffix("_mm") + "_text", label, "; ".join(map(plain, vector)))

    def conclude(self, key: str, label: str, fitted: float, zone: float, tolerance: Amount) -> None:
        fitted, zone = (exact(float(each) * self.scale) for each in (fitted, zone))
        self.sheet.state("least_squares_mm", say("{what}, by least squares", what=label), fitted)
        self.sheet.state(f"{key}_mm", say("{what}, by minimum zone", what=label), zone)
        if self.count == self.needed:
            if tolerance is not None:
                raise ToleranceError(
                    "{count} points fit any such shape; measure more.", count=self.count
                )
            self.sheet.notes.append(say("So few points show nothing of the form."))
        judge_zone(self.sheet, label, zone, tolerance, self.read.scale)

    def plot(self, title: str, unit: str, along: Any, heights: Any, kind: str = "points") -> None:
        """The deviations between the two sides of the zone."""
        order = along.argsort(kind="stable")
        microns = 1000 * self.scale * (heights - (heights.max() + heights.min()) / 2)
        x, y = thinned(along[order], microns[order])
        sides = (Series("dashed", [x[0], x[-1]], [each] * 2) for each in (min(y), max(y)))
        self.sheet.plots.append(Plot(title, unit, "µm", (Series(kind, x, y), *sides)))

    def flat(self, key: str, label: str, tolerance: Amount) -> Flat:
        fitted = Flat(self.axes[-1] * (1 if self.axes[-1][-1] >= 0 else -1))
        zone = bounded(fitted, self.points)
        widths = [numpy.ptp(each.heights(self.points)) for each in (fitted, zone)]
        self.conclude(key, label, widths[0], widths[1], tolerance)
        return zone

    def along(self, axis: Any) -> Any:
        lengths = (axis * numpy.sign(axis[abs(axis).argmax()])) @ self.points * self.scale
        return lengths - lengths.min()

    def _bounds(self, fitted: Round, points: Any) -> tuple[float | None, float]:
        """The inscribed and circumscribed diameters. The first needs points all round it."""
        inside = bounded(fitted, points, outer=False)
        inner = float(inside.heights(points).min())
        outer = float(bounded(fitted, points, inner=False).heights(points).max())
        is_held = inner < outer + 1e-9 and _surround(inside.local(points), math.pi + 1e-6)
        diameters = [exact(2 * each * self.scale) for each in (min(inner, outer), outer)]
        return diameters[0] if is_held else None, diameters[1]

    def round(
        self, fitted: Round, points: Any, key: str, label: str, tolerance: Amount, size: str
    ) -> Round:
        sheet, radii = self.sheet, fitted.heights(points)
        if radii.mean() > 1000 or numpy.ptp(radii) > radii.mean():
            raise ToleranceError("The points do not lie round one centre; check their columns.")
        across = fitted.local(points)[:2]
        if radii.std() > principal_axes(across - across.mean(axis=1)[:, None])[0][1] * 0.6:
            raise ToleranceError(
                "The points scatter about as much as they curve, so they fix no diameter. Measure "
                "a longer arc, or check their columns."
            )
        diameter = exact(2 * float(radii.mean()) * self.scale)
        sheet.state("diameter_mm", say("Diameter, by least squares"), diameter)
        is_whole = _surround(across, 0.95 * math.pi)
        inner, outer = self._bounds(fitted, points) if is_whole else (None, None)
        sheet.state("inscribed_mm", say("Greatest inscribed"), inner)
        sheet.state("circumscribed_mm", say("Least circumscribed"), outer)
        if is_whole and inner is None:
            sheet.notes.append(say("An inscribed circle would slip out between the points."))
        if not is_whole:
            sheet.notes.append(say("The points cover only an arc, which fixes a diameter poorly."))
        zone = bounded(fitted, points)
        self.conclude(key, label, numpy.ptp(radii), numpy.ptp(zone.heights(points)), tolerance)
        if limits := stated_size(sheet, size, diameter, self.read.scale):
            message = say(
                "The least-squares diameter is {size} mm, and must be {limits} mm.",
                size=plain(diameter),
                limits=limits,
            )
            sheet.judge(limits.smallest <= diameter <= limits.largest, message)
        return zone


def line(
    table: Any, *, tolerance_mm: Amount = None, step_mm: Amount = None, column: str = ""
) -> Calculation:
    """Straightness from points: of a line in a plane, or with three columns of an axis.

    table: a file of x and y, or of x, y and z
    tolerance_mm: of straightness
    step_mm: between the readings, where the file has only heights
    column: the headings or letters of the coordinates, where the file has others too

    >>> line([[0, 0], [10, 0.003], [20, 0]]).straightness_mm
    0.003
    """
    sheet, label = Worksheet(), say("Straightness")
    cloud = _Cloud(sheet, _points(sheet, table, column, 2, step_mm), 2)
    cloud.must_span(1)
    cloud.must_be_coordinates(1)
    along = cloud.along(cloud.axes[0])
    if len(cloud.points) == 2:
        heights = cloud.flat("straightness", label, tolerance_mm).heights(cloud.points)
    else:
        fitted = Round(numpy.zeros(3), cloud.axes[0])
        heights = bounded(fitted, cloud.points, inner=False).heights(cloud.points)
        widths = 2 * fitted.heights(cloud.points).max(), 2 * heights.max()
        cloud.conclude("straightness", label, *widths, tolerance_mm)
        cloud.sheet.notes.append(say("In space the zone is a cylinder, and this is its diameter."))
        first = cloud.axes[1] @ cloud.points
        heights = first - numpy.polyval(numpy.polyfit(along, first, 1), along)
    cloud.place("direction", say("Direction"), cloud.axes[0])
    cloud.plot(say("Deviation"), "mm", along, heights, "line")
    return cloud.sheet.done(label, "ISO 1101, ISO 12780")


def plane(table: Any, *, tolerance_mm: Amount = None, column: str = "") -> Calculation:
    """Flatness from points.

    table: a file of x, y and z
    tolerance_mm: of flatness
    column: the headings or letters of the coordinates, where the file has others too
    """
    sheet, label = Worksheet(), say("Flatness")
    cloud = _Cloud(sheet, _points(sheet, table, column, 3), 3)
    cloud.must_span(2)
    cloud.must_be_coordinates(2)
    heights = cloud.flat("flatness", label, tolerance_mm).heights(cloud.points)
    cloud.place("normal", say("Normal"), cloud.axes[2])
    for title, axis in ((say("Deviation, lengthwise"), 0), (say("Deviation, crosswise"), 1)):
        cloud.plot(title, "mm", cloud.along(cloud.axes[axis]), heights)
    return cloud.sheet.done(label, "ISO 1101, ISO 12781")


def circle(
    table: Any,
    *,
    tolerance_mm: Amount = None,
    size: str = "",
    column: str = "",
    polar: bool = False,
    radius_mm: Amount = None,
) -> Calculation:
    """Diameter and roundness from points.

    table: a file of x and y, or of x, y and z
    tolerance_mm: of roundness
    size: what the diameter must be, such as 40H7
    column: the headings or letters of the coordinates, where the file has others too
    polar: the columns are angle and radius, though their headings do not say so
    radius_mm: added to each polar reading, where those are deviations

    >>> circle([[13, 0], [5, 12], [-12, 5], [0, -13]]).diameter_mm
    26
    """
    sheet, label = Worksheet(), say("Roundness")
    cloud = _Cloud(sheet, _round_points(sheet, table, column, 2, polar, radius_mm), 3)
    cloud.must_span(2)
    basis = cloud.axes[:2] if len(cloud.points) == 3 else numpy.eye(2)
    if len(cloud.points) == 3 and cloud.spreads[2] > 0.2 * cloud.spreads[1]:
        raise ToleranceError("The points do not lie in one plane; fit a cylinder to them.")
    points = basis @ cloud.points
    fitted = least_squares(first_circle(points), points)
    zone = cloud.round(fitted, points, "roundness", label, tolerance_mm, size)
    cloud.place("centre_mm", say("Centre"), fitted.centre @ basis)
    if len(cloud.points) == 3:
        cloud.place("normal", say("Normal"), cloud.axes[2])
    cloud.sheet.plots.append(_polar(zone.local(points) * cloud.scale))
    return cloud.sheet.done(label, "ISO 1101, ISO 12181")


def _polar(offsets: Any) -> Plot:
    """As a roundness tester draws it: the deviations much enlarged, between the zone's circles."""
    angles, radii = numpy.arctan2(offsets[1], offsets[0]), numpy.hypot(*offsets)
    width, outer = float(numpy.ptp(radii)), float(radii.max())
    gain = max(float(f"{0.3 * outer / width:.1g}"), 1) if width > 1e-9 else 1
    order = angles.argsort()
    turn, drawn = map(numpy.array, thinned(angles[order], outer + gain * (radii[order] - outer)))
    whole = numpy.linspace(0, math.tau, 91)
    curves: list[tuple[str, Any, Any]] = [("line" if len(turn) > 60 else "points", turn, drawn)]
    curves += [("dashed", whole, each) for each in (outer, outer - gain * width)]
    series = (
        Series(kind, (r * numpy.cos(a)).tolist(), (r * numpy.sin(a)).tolist())
        for kind, a, r in curves
    )
    return Plot(
        say("Deviation, ×{gain}", gain=figure(gain)), "mm", "mm", tuple(series), square=True
    )


def cylinder(
    table: Any,
    *,
    tolerance_mm: Amount = None,
    size: str = "",
    column: str = "",
    polar: bool = False,
    radius_mm: Amount = None,
) -> Calculation:
    """Diameter and cylindricity from points.

    table: a file of x, y and z
    tolerance_mm: of cylindricity
    size: what the diameter must be, such as 40H7
    column: the headings or letters of the coordinates, where the file has others too
    polar: the columns are angle and radius, though their headings do not say so
    radius_mm: added to each polar reading, where those are deviations
    """
    sheet, label = Worksheet(), say("Cylindricity")
    cloud = _Cloud(sheet, _round_points(sheet, table, column, 3, polar, radius_mm), 8)
    cloud.needed = 5
    if cloud.spreads[2] < 0.01 * cloud.spreads[1] + 1e-7:
        raise ToleranceError("The points lie in one plane; a cylinder needs two sections or more.")
    fitted = least_squares(first_cylinder(cloud.points), cloud.points)
    zone = cloud.round(fitted, cloud.points, "cylindricity", label, tolerance_mm, size)
    axis = fitted.direction
    cloud.place("centre_mm", say("Centre"), fitted.centre - axis * (axis @ fitted.centre))
    cloud.place("direction", say("Direction"), axis)
    heights, (x, y, _) = zone.heights(cloud.points), zone.local(cloud.points)
    cloud.plot(
        say("Deviation, round the axis"), "°", numpy.degrees(numpy.arctan2(y, x)) % 360, heights
    )
    cloud.plot(say("Deviation, along the axis"), "mm", cloud.along(axis), heights)
    return cloud.sheet.done(label, "ISO 1101, ISO 12180")
