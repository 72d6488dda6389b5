"""How the members of a pattern lie: evenly on a circle, in a row or on a grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise

from ..vectors import Vector, across, along, cross, dot, length, minus, times, unit
from .surfaces import overlap

#: A member may lie so far from its place, in mm: sketches are typed to two decimals.
PLACE_MM = 0.02


@dataclass(frozen=True)
class Circle:
    """`closed` where the steps go all round. Two points leave the `axis` open: it is then zero."""

    centre: Vector
    axis: Vector
    radius: float
    closed: bool

    def holds(self, point: Vector) -> bool:
        offset = minus(point, self.centre)
        return max(abs(dot(offset, self.axis)), abs(length(offset) - self.radius)) < PLACE_MM

    def becomes(self, other: Layout, shift_mm: float) -> bool:
        """Whether the other is this one with another count or radius, about the same axis."""
        if not isinstance(other, Circle) or (self.closed and not other.closed):
            return False
        offset = minus(other.centre, self.centre)
        return (
            _aligned(self.axis, other.axis)
            and length(across(offset, max(self.axis, other.axis, key=length))) < PLACE_MM
            and length(offset) < shift_mm
        )


@dataclass(frozen=True)
class Grid:
    """A row has one direction. `levels` are the places along each, counted from `origin`."""

    origin: Vector
    directions: tuple[Vector, ...]
    levels: tuple[tuple[float, ...], ...]

    def _aside_mm(self, point: Vector) -> float:
        return length(reduce(across, self.directions, minus(point, self.origin)))

    def holds(self, point: Vector) -> bool:
        """Whether a point lies in line with a row or a column."""
        in_line = len(self.directions) == 1 or any(
            abs(dot(minus(point, self.origin), direction) - level) < PLACE_MM
            for direction, levels in zip(self.directions, self.levels, strict=True)
            for level in levels
        )
        return in_line and self._aside_mm(point) < PLACE_MM

    def _range(self, direction: Vector) -> tuple[float, float]:
        ends = [
            reduce(
                lambda point, step: along(point, step[0], step[1][end]),
                zip(self.directions, self.levels, strict=True),
                self.origin,
            )
            for end in (0, -1)
        ]
        low, high = sorted(dot(each, direction) for each in ends)
        return low, high

    def becomes(self, other: Layout, shift_mm: float) -> bool:
        """Whether the other is this one with other counts or pitches, over the same ground."""
        return (
            isinstance(other, Grid)
            and len(other.directions) == len(self.directions)
            and self._aside_mm(other.origin) < shift_mm
            and all(
                any(_aligned(own, each) for each in other.directions)
                and overlap(self._range(own), other._range(own)) > PLACE_MM
                for own in self.directions
            )
        )


Layout = Circle | Grid


def layouts(points: Sequence[Vector]) -> list[Layout]:
    """Each regular reading of some points: four on a square are a circle and a grid."""
    if len(points) < 2:
        return []
    return [each for each in (_circle(points), _grid(points)) if each]


def mirrored(some: Sequence[Vector], others: Sequence[Vector], middle: Vector) -> bool:
    """Whether the others are the mirror image of some points, in a plane through `middle`."""
    if not some or len(some) != len(others):
        return False
    first, second = _mean(some), _mean(others)
    normal = unit(minus(second, first))
    images = (along(each, normal, 2 * dot(minus(middle, each), normal)) for each in some)
    return all(any(math.dist(image, each) < PLACE_MM for each in others) for image in images)


def _aligned(first: Vector, second: Vector) -> bool:
    return length(cross(first, second)) < 2e-3


def _mean(points: Sequence[Vector]) -> Vector:
    return times(reduce(along, points), 1 / len(points))


def _even(steps: Sequence[float]) -> bool:
    return max(steps) - min(steps) < 2 * PLACE_MM


def _circle(points: Sequence[Vector]) -> Circle | None:
    start = points[0]
    if len(points) == 2:
        return Circle(_mean(points), (0, 0, 0), math.dist(*points) / 2, True)
    # The widest triangle gives the surest centre.
    a = max((minus(each, start) for each in points), key=length)
    b = max((minus(each, start) for each in points), key=lambda each: length(cross(a, each)))
    normal = cross(a, b)
    if length(normal) <= 10 * PLACE_MM * length(a):
        return None
    towards = cross(minus(times(b, dot(a, a)), times(a, dot(b, b))), normal)
    centre = along(start, towards, 0.5 / dot(normal, normal))
    axis, radius, first = unit(normal), math.dist(start, centre), unit(minus(start, centre))
    if not all(map(Circle(centre, axis, radius, False).holds, points)):
        return None
    offsets = (minus(each, centre) for each in points)
    angles = sorted(math.atan2(dot(each, cross(axis, first)), dot(each, first)) for each in offsets)
    steps = sorted(radius * (b - a) for a, b in pairwise([*angles, angles[0] + math.tau]))
    if _even(steps[:-1]) or _even(steps[1:]):
        return Circle(centre, axis, radius, _even(steps))
    return None


def _grid(points: Sequence[Vector]) -> Grid | None:
    """A full grid, or only its border, as round a cover."""
    offsets = [minus(each, points[0]) for each in points]
    nearest = unit(min(offsets[1:], key=length))
    in_line = (each for each in offsets if length(cross(unit(each), nearest)) < 0.01)
    directions = [unit(max(in_line, key=length))]
    aside = max((across(each, directions[0]) for each in offsets), key=length)
    directions += [unit(aside)] * (length(aside) > PLACE_MM)
    if any(length(reduce(across, directions, each)) > PLACE_MM for each in offsets):
        return None
    levels = []
    for direction in directions:
        places = sorted(dot(each, direction) for each in offsets)
        own = (places[0], *(b for a, b in pairwise(places) if b - a > PLACE_MM))
        if len(own) < 2 or not _even([b - a for a, b in pairwise(own)]):
            return None
        levels.append(own)
    whole, inner = (math.prod(len(each) - less for each in levels) for less in (0, 2))
    on_border = all(
        any(
            abs(dot(offset, direction) - own[end]) < PLACE_MM
            for direction, own in zip(directions, levels, strict=True)
            for end in (0, -1)
        )
        for offset in offsets
    )
    if len(points) == whole or (on_border and len(points) == whole - inner):
        return Grid(points[0], tuple(directions), tuple(levels))
    return None
