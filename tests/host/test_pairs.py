"""Which coaxial holes and shafts are worth a look."""

import Part
from FreeCAD import Vector
from parts import cylinder, hub_on_shaft, ring, solid

from toleranceworkbench import model


def listed(document, **more):
    return [
        (each["hole"]["diameter_mm"], each["status"], each["difference_mm"])
        for each in model.find_fits(document, **more)
    ]


def test_distant_pairs_stand_aside_and_mismatches_do_not(doc):
    solid(doc, cylinder(25, 100), "Shaft")
    for index, bore in enumerate((43, 25.2, 15, 25, 24.9, 28)):
        solid(doc, ring(60, bore, 10, 12 * index), "Ring")
    near = [(25, "none", 0), (24.9, "sizes-differ", -0.1), (25.2, "sizes-differ", 0.2)]
    near += [(28, "sizes-differ", 3), (15, "sizes-differ", -10)]
    assert listed(doc) == near
    assert listed(doc, distant=True) == [*near, (43, "distant", 18)]
    assert model.find_fits(doc)[1]["text"] == "⌀24.9 round a shaft ⌀25: interference 0.1 mm"


def test_a_hollow_shaft_round_a_nut_does_not_collide_with_its_hole(doc):
    nut = Part.makeBox(10, 10, 5, Vector(-5, -5, 0))
    solid(doc, cylinder(40, 5).cut(nut), "Knob")
    solid(doc, nut.cut(cylinder(5, 5)), "Nut")
    assert listed(doc, distant=True) == []


def test_the_halves_of_a_stated_fit_are_never_distant(doc):
    model.add_fit(*hub_on_shaft(doc), "H7/g6")
    doc.Shaft.Shape = cylinder(25, 100)
    doc.recompute()
    assert listed(doc) == [(40, "sizes-differ", 15)]
