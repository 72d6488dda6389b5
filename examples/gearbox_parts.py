"""The demo's parts, as PartDesign bodies: a stepped shaft and the housing of its bearing."""

from itertools import pairwise

import Part
from FreeCAD import Placement, Rotation, Vector

ALONG_Y = Rotation(Vector(1, 0, 0), 90)  # a sketch in the XZ plane, with its normal along −Y


def sketch(body, name, geometry, placement=None):
    made = body.newObject("Sketcher::SketchObject", name)
    made.Placement = placement or Placement()
    made.addGeometry(geometry)
    made.Visibility = False
    return made


def lines(*points):
    corners = [Vector(x, y) for x, y in points]
    return [Part.LineSegment(a, b) for a, b in pairwise(corners)]


def circle(x, y, diameter):
    return Part.Circle(Vector(x, y), Vector(0, 0, 1), diameter / 2)


def arc(*points):
    return Part.ArcOfCircle(*(Vector(x, y) for x, y in points))


def feature(body, kind, name, profile, **values):
    previous = body.Tip
    made = body.newObject(f"PartDesign::{kind}", name)
    made.Profile = profile
    for key, value in {"Refine": True, **values}.items():
        setattr(made, key, value)
    if previous:
        previous.Visibility = False
    body.Document.recompute()
    return made


def shaft(document):
    """A gearbox output shaft: coupling end, seal, two 6206 bearing seats, gear seat and collar."""
    body = document.addObject("PartDesign::Body", "Shaft")
    outline = [
        (0, 0),
        (0, 11),
        (1, 12),
        (42, 12),
        (42, 14),
        (72, 14),
        (72, 15),
        (100, 15),
        (100, 18),
    ]
    outline += [
        (148, 18),
        (148, 22),
        (160, 22),
        (160, 18),
        (172, 18),
        (172, 15),
        (193, 15),
        (194, 14),
    ]
    profile = sketch(body, "Outline", lines(*outline, (194, 0), (0, 0)))
    feature(body, "Revolution", "Turning", profile, ReferenceAxis=(profile, ["H_Axis"]), Angle=360)
    for name, start, end, width, radius, depth in (
        ("CouplingKeyway", 5, 37, 8, 12, 4),
        ("GearKeyway", 104, 144, 10, 18, 5),
    ):
        half = width / 2
        left, right = start + half, end - half
        slot = [
            *lines((left, half), (right, half)),
            arc((right, half), (end, 0), (right, -half)),
            *lines((right, -half), (left, -half)),
            arc((left, -half), (start, 0), (left, half)),
        ]
        plane = Placement(Vector(0, -radius, 0), ALONG_Y)
        feature(body, "Pocket", name, sketch(body, name + "Sketch", slot, plane), Length=depth)
    return body


def housing(document):
    """A pillow block for a 6206 bearing, 62 × 16 mm."""
    body = document.addObject("PartDesign::Body", "Housing")
    base = lines((-70, -20), (70, -20), (70, 20), (-70, 20), (-70, -20))
    feature(body, "Pad", "Base", sketch(body, "BaseSketch", base), Length=16)
    front = Placement(Vector(0, -20, 0), ALONG_Y)
    dome = [*lines((-42, 55), (-42, 0), (42, 0), (42, 55)), arc((42, 55), (0, 97), (-42, 55))]
    feature(body, "Pad", "Dome", sketch(body, "DomeSketch", dome, front), Length=40, Reversed=True)
    for name, diameter, depth in (("Passage", 54, 40), ("Seat", 62, 28)):
        bore = sketch(body, name + "Sketch", [circle(0, 55, diameter)], front)
        feature(body, "Pocket", name, bore, Length=depth)
    top = Placement(Vector(0, 0, 16), Rotation())
    holes = sketch(body, "BoltSketch", [circle(x, 0, 13.5) for x in (-56, 56)], top)
    feature(body, "Pocket", "BoltHoles", holes, Length=16)
    return body
