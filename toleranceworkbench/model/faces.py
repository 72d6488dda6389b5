"""The geometry of one face."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import Part
from FreeCAD import Vector as Point

from ..core.geometric.surfaces import Surface
from ..core.vectors import (
    Vector,
    across,
    along,
    cross,
    dot,
    forward,
    length,
    minus,
    normal_pair,
    times,
    unit,
)
from .host import exact_box

#: How closely a spline must follow a plane or a cylinder to be taken as one, in mm.
SPLINE_FIT_MM = 1e-3

#: The middle and the width of the arc that a face covers round its axis, in degrees.
Arc = tuple[float, float]


def vector(value: Any) -> Vector:
    return value.x, value.y, value.z


def is_mesh(shape: Any) -> bool:
    """Whether it has faces of triangles alone, as 1.x makes of a tessellated STEP file.

    They have no outline and no surface, and asking for a point of one crashes FreeCAD.
    """
    return not shape.isNull() and shape.countElement("Wire") < shape.countElement("Face")


def read_face(face: Any, number: int) -> tuple[Surface, Arc]:
    """One face as a surface of its own."""
    u0, u1, v0, v1 = face.ParameterRange
    u, v = (u0 + u1) / 2, (v0 + v1) / 2
    point = vector(face.valueAt(u, v))
    try:
        carrier, normal = face.Surface, vector(face.normalAt(u, v))
    except (TypeError, RuntimeError, Part.OCCError):  # no Python type for it, or a singular point
        carrier, normal = None, (0, 0, 1)
    is_ring = isinstance(carrier, Part.Toroid) and carrier.MajorRadius > carrier.MinorRadius
    box = _ring_box(face, carrier) if is_ring else exact_box(face)
    low, high = (box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)
    area, centroid = _measured(face, carrier, point, normal)
    surface = Surface("other", (number,), normal, centroid, area, centroid, low, high)

    if isinstance(carrier, Part.Plane):
        return replace(surface, form="plane"), (0, 0)
    if isinstance(carrier, Part.Sphere):
        centre = vector(carrier.Center)
        internal = dot(normal, minus(point, centre)) < 0
        ball = {"origin": centre, "radius": carrier.Radius, "internal": internal}
        return replace(surface, form="sphere", direction=(0, 0, 1), **ball), (0, 0)
    if not isinstance(carrier, (Part.Cylinder, Part.Cone, Part.Toroid)):
        return _fitted(face, surface) if carrier else (surface, (0, 0))

    axis, origin = forward(vector(carrier.Axis)), vector(carrier.Center)
    outward = radial = across(minus(point, origin), axis)
    if isinstance(carrier, Part.Cylinder):
        surface = replace(surface, form="cylinder", radius=carrier.Radius)
        origin = across(origin, axis)
    elif isinstance(carrier, Part.Cone):
        origin = vector(carrier.Apex)
        axis = times(axis, math.copysign(1, dot(minus(point, origin), axis)))
        surface = replace(surface, form="cone", half_angle=abs(math.degrees(carrier.SemiAngle)))
    else:
        surface = replace(surface, form="torus", radius=carrier.MinorRadius)
        outward = minus(point, along(origin, unit(radial), carrier.MajorRadius))
    first, last = sorted(dot(minus(vector(face.valueAt(u, t)), origin), axis) for t in (v0, v1))
    if surface.form == "cone":
        surface = replace(surface, radius=last * math.tan(math.radians(surface.half_angle)))
    internal = dot(normal, outward) < 0
    surface = replace(surface, direction=axis, origin=origin, span=(first, last), internal=internal)
    return surface, (bearing(radial, axis), math.degrees(u1 - u0))


def _measured(face: Any, carrier: Any, middle: Vector, normal: Vector) -> tuple[float, Vector]:
    """The area and the centroid. Each costs the kernel an integral, which plain faces can spare."""
    if (
        isinstance(carrier, Part.Plane)
        and abs(height := dot(middle, normal)) > length(middle) / 100
    ):
        moments = face.StaticMoments  # the area times the centroid, whose height is known
        if (area := dot(moments, normal) / height) > 0:
            return area, times(moments, 1 / area)
    if isinstance(carrier, Part.Cylinder) and face.countElement("Edge") <= 4:
        u0, u1, v0, v1 = face.ParameterRange
        half, arc = (u1 - u0) / 2, carrier.Radius * (u1 - u0)
        # With so few edges, only a rectangle has the perimeter of the rectangle round it.
        if half > 0 and math.isclose(face.Length, 2 * (arc + v1 - v0), rel_tol=1e-11):
            radial = across(minus(middle, vector(carrier.Center)), vector(carrier.Axis))
            return arc * (v1 - v0), along(middle, radial, math.sin(half) / half - 1)
    return face.Area, vector(face.CenterOfMass)


def _ring_box(face: Any, torus: Any) -> Any:
    """A torus reaches furthest on its edges or at known points. The kernel's search is slow."""
    box, axis = exact_box(Part.Compound(face.Wires)), torus.Axis
    u0, _, v0, _ = face.ParameterRange
    for way in (
        Point(*each) * sign for each in ((1, 0, 0), (0, 1, 0), (0, 0, 1)) for sign in (1, -1)
    ):
        out = way - axis * way.dot(axis)
        out = out.normalize() if out.Length > 1e-9 else Point(*normal_pair(vector(axis))[0])
        point = torus.Center + out * torus.MajorRadius + way * torus.MinorRadius
        u, v = torus.parameter(point)
        if face.isPartOfDomain(u0 + (u - u0) % math.tau, v0 + (v - v0) % math.tau):
            box.add(point)
    return box


def bearing(radial: Vector, axis: Vector) -> float:
    """The angle of a direction round an axis, in degrees."""
    first, second = normal_pair(axis)
    return math.degrees(math.atan2(dot(radial, second), dot(radial, first)))


def sweep(arcs: list[Arc]) -> float:
    """360 less the widest gap between arcs."""
    spans = sorted(((middle - width / 2) % 360, width) for middle, width in arcs)
    reached, widest = max(start + width for start, width in spans) - 360, 0.0
    for start, width in spans:
        widest, reached = max(widest, start - reached), max(reached, start + width)
    return 360 - widest


def _fitted(face: Any, surface: Surface) -> tuple[Surface, Arc]:
    """Some systems export planes and cylinders as splines, extrusions or revolutions."""
    u0, u1, v0, v1 = face.ParameterRange
    grid = [(u0 + (u1 - u0) * i / 6, v0 + (v1 - v0) * j / 6) for i in range(7) for j in range(7)]
    try:
        points = [vector(face.valueAt(*uv)) for uv in grid]
        normals = [vector(face.normalAt(*uv)) for uv in grid]
    except (RuntimeError, Part.OCCError):
        return surface, (0, 0)
    point, normal = points[24], normals[24]
    if all(abs(dot(minus(each, point), normal)) < SPLINE_FIT_MM / 10 for each in points):
        return replace(surface, form="plane"), (0, 0)
    other = max(range(len(grid)), key=lambda index: length(cross(normal, normals[index])))
    axis, turned = forward(unit(cross(normal, normals[other]))), minus(normals[other], normal)
    if length(turned) < 0.05:
        return surface, (0, 0)
    signed_radius = dot(minus(points[other], point), turned) / dot(turned, turned)
    origin, radius = across(along(point, normal, -signed_radius), axis), abs(signed_radius)
    radials = [across(minus(each, origin), axis) for each in points]
    if any(abs(length(each) - radius) > SPLINE_FIT_MM for each in radials):
        return surface, (0, 0)
    heights = [dot(each, axis) for each in points]
    span = min(heights), max(heights)
    covered = min(360, math.degrees(surface.area / (radius * (span[1] - span[0]))))
    cylinder = replace(
        surface,
        form="cylinder",
        direction=axis,
        origin=origin,
        radius=round(2 * radius, 3) / 2,
        internal=signed_radius < 0,
        span=span,
    )
    seen = sweep([(bearing(each, axis), 0) for each in radials])
    return cylinder, (bearing(radials[24], axis), max(seen, covered))
