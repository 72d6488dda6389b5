"""A large part for the benchmarks: a plate with 594 holes, so 600 faces."""

import time

import Part
from parts import cylinder, solid

from toleranceworkbench import model


def sieve(length=560, first=8):
    holes = [
        cylinder(first if n == 0 else 8 + n % 3, 10, (20 + 20 * (n % 27), 20 + 20 * (n // 27), 0))
        for n in range(594)
    ]
    return Part.makeBox(length, 460, 10).cut(holes).Solids[0]


def annotated(document, shape, count):
    obj = solid(document, shape)
    holes = [
        f"Face{n}"
        for n, each in enumerate(obj.Shape.Faces, 1)
        if isinstance(each.Surface, Part.Cylinder)
    ]
    with model.transaction(document, "Annotate"):
        for number, face in enumerate(holes[:: len(holes) // count][:count]):
            if number % 3 == 0:
                model.add_size(obj, face, "H7")
            elif number % 3 == 1:
                model.add_frame(obj, face, "cylindricity", 0.01)
            else:
                model.add_roughness(obj, face, "Ra 1.6")
    document.recompute()
    return obj


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start
