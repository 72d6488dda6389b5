"""The cost of re-identifying annotations after an edit, against importing the part."""

import tempfile
from statistics import median

import FreeCAD
import Import
from sieve import annotated, seconds, sieve

from toleranceworkbench import model

shapes = [sieve(), sieve(length=575, first=12)]


def edit(obj, number):
    obj.Shape = shapes[number % 2].copy()
    return seconds(obj.Document.recompute)


with tempfile.TemporaryDirectory() as folder:
    shapes[0].exportStep(f"{folder}/sieve.step")
    importing = median(
        seconds(lambda: Import.insert(f"{folder}/sieve.step", FreeCAD.newDocument().Name))
        for _ in range(5)
    )
adding, following = {}, {}
for count in (50, 500):
    document = FreeCAD.newDocument()
    adding[count] = seconds(lambda: annotated(document, shapes[0].copy(), count))  # noqa: B023
    following[count] = median(edit(document.Part, n) for n in range(1, 6))
    assert [each["status"] for each in model.list_annotations(document)] == ["ok"] * count
print(
    f"Re-identifying 500: {following[500]:.2f} s,",
    f"importing {importing:.2f} s: {following[500] / importing:.2f}× (goal 2)",
)
print(
    f"500 against 50: following {following[500] / following[50]:.1f}×,",
    f"adding {adding[500] / adding[50]:.1f}× (goal 12)",
)
