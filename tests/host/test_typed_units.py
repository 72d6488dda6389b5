"""Schemes in inches, and sizes with one limit, on a model."""

import math

import Part
import pytest
from FreeCAD import Vector
from parts import face_at, new_document, solid

from toleranceworkbench import model

SCHEME = """
style: {standard: ASME, units: inch}
annotations:
  - {face: {diameter: DIAMETER}, size: ±.005}
"""


def wedge():
    """A cone with an included angle of 90°, on a ⌀.5 in pin."""
    return Part.makeCylinder(6.35, 20).fuse(Part.makeCone(6.35, 1.35, 5, Vector(0, 0, 20)))


def test_a_scheme_in_inches_leaves_angles_in_degrees(doc, tmp_path):
    solid(doc, wedge())
    cone = f"  - {{face: {{at: [{3.85 / 25.4}, 0, {22.5 / 25.4}]}}, size: ±0.5}}\n"
    (tmp_path / "s.yaml").write_text("unit: in" + SCHEME.replace("DIAMETER", ".5") + cone, "utf-8")
    model.apply_scheme(doc, str(tmp_path / "s.yaml"))
    pin, angle = model.list_annotations(doc)
    assert (pin["text"], pin["upper_um"], angle["upper_deg"]) == ("⌀.500 ±.005", 127, 0.5)


def test_tolwb_warns_of_an_inch_scheme_with_no_unit(tolwb, tmp_path):
    wedge().exportStep(str(tmp_path / "pin.step"))
    (tmp_path / "s.yaml").write_text(SCHEME.replace("DIAMETER", "12.7"), "utf-8")
    found = tolwb("annotate", "pin.step", "s.yaml", "-o", "pin.FCStd")
    assert found["annotations"][0]["upper_um"] == 5
    assert any("unit: in" in each for each in found["warnings"])


def test_a_greatest_radius_goes_through_step(doc, tmp_path):
    block = Part.makeBox(20, 20, 10)
    (edge,) = (each for each in block.Edges if each.CenterOfMass == Vector(0, 0, 5))
    obj, on = solid(doc, block.makeFillet(0.5, [edge])), 0.5 - 0.5 / math.sqrt(2)
    assert model.add_size(obj, face_at(obj, on, on, 5), "0.5 max").Text == "R0.5 max"
    assert model.export_step(doc, str(tmp_path / "block.step")) == []
    model.import_step(other := new_document(), str(tmp_path / "block.step"))
    (again,) = model.list_annotations(other)
    assert (again["text"], again["lower_um"]) == ("R0.5 max", pytest.approx(-500))
