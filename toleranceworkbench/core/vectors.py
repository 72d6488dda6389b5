"""Arithmetic on points and directions held as tuples; at this size it is quicker than numpy."""

from __future__ import annotations

import math

Vector = tuple[float, float, float]

AXES: tuple[Vector, Vector, Vector] = ((1, 0, 0), (0, 1, 0), (0, 0, 1))
#: Lengths closer than this are equal, in mm. Exported models are seldom better.
SAME_MM = 1e-4


def along(point: Vector, direction: Vector, distance: float = 1) -> Vector:
    """`point` moved by `distance` times `direction`."""
    return (
        point[0] + distance * direction[0],
        point[1] + distance * direction[1],
        point[2] + distance * direction[2],
    )


def minus(a: Vector, b: Vector) -> Vector:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def times(a: Vector, factor: float) -> Vector:
    return a[0] * factor, a[1] * factor, a[2] * factor


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def length(a: Vector) -> float:
    return math.hypot(*a)


def unit(a: Vector) -> Vector:
    return times(a, 1 / (length(a) or 1))


def across(a: Vector, direction: Vector) -> Vector:
    """The part of `a` that is square to a unit `direction`."""
    return along(a, direction, -dot(a, direction))


def parallel(a: Vector, b: Vector) -> bool:
    """Whether two unit vectors lie along one line, either way round."""
    return length(cross(a, b)) < 1e-5


def square(a: Vector, b: Vector) -> bool:
    """Whether two unit vectors are at right angles."""
    return abs(dot(a, b)) < 1e-5


def forward(a: Vector) -> Vector:
    """Of a unit vector and its opposite, the one whose first clear component is positive."""
    return a if next((each for each in a if abs(each) > 0.1), 1) > 0 else times(a, -1)


def normal_pair(direction: Vector) -> tuple[Vector, Vector]:
    """Two unit vectors square to `direction` and to each other, along the axes where possible."""
    first = unit(across(min(AXES, key=lambda axis: round(abs(dot(axis, direction)), 3)), direction))
    return first, cross(direction, first)
