"""Traces, advice and contact, used as a person would."""

from driving import command, keep_picture, look_at_all, press_ok, select
from parts import face_at, hub_on_shaft, trace_file

from toleranceworkbench import model
from toleranceworkbench.gui.panels.base import choose


def marked_pair(doc):
    hub, bore, shaft, seat = sides = hub_on_shaft(doc)
    model.add_fit(*sides, "H7/f7")
    model.add_roughness(hub, bore, "Ra 1.6", process="bored")
    model.add_roughness(shaft, seat, "Ra 0.4", process="ground")
    for part, name in ((hub, "bronze"), (shaft, "C45")):
        model.set_defaults(part, material=name)
    look_at_all()
    return hub, shaft


def test_a_trace_is_recorded_for_the_selected_face(doc, tmp_path):
    _, shaft = marked_pair(doc)
    select(shaft, (0, 20, 5))
    panel = command("Profile")
    panel.fields["profile"]["traces"].setText(str(trace_file(tmp_path / "seat.csv", 0.5)))
    assert "Ra 0.4 µm is missed by the 16 % rule" in panel.outcome.verdict.text()
    keep_picture("profile-form", panel.form)
    choose(panel.fields["profile"]["edition"], "21920")
    assert "maximum rule" in panel.outcome.verdict.text()
    steps = doc.UndoCount
    press_ok()
    assert (doc.Inspection.Status, doc.UndoCount) == ("failed", steps + 1)


def test_advice_and_old_grades_in_the_roughness_panel(doc):
    hub, _ = marked_pair(doc)
    select(hub, (40, 0, 20))
    panel = command("Roughness")
    choose(panel.grade, "class 9")
    panel.grade.activated.emit(panel.grade.currentIndex())
    panel.process.setText("milled")
    assert "grinding, honing" in panel.details.text() and "value is 0.2" in panel.details.text()
    assert "Ra 0.8 to 6.3" in panel.message.text() and "0.8" in panel.sampling.placeholderText()
    keep_picture("roughness-form", panel.form)
    press_ok()
    assert (doc.Roughness002.Limits, doc.Roughness002.Faces) == (
        "Ra 0.32",
        [face_at(hub, 40, 0, 20)],
    )


def test_contact_friction_and_wear_of_two_marked_faces(doc):
    hub, shaft = marked_pair(doc)
    select(hub, (0, 20, 15))
    select(shaft, (0, 20, 5), add=True)
    panel = command("Contact")
    for name in ("contact", "friction"):
        choose(panel.which, name)
        for key, text in (("contour_pressure_mpa", "5"), ("hardness_mpa", "900")):
            panel.fields[name][key].setText(text)
        if name == "friction":
            panel.fields[name]["molecular"].setText("0.08")
        result = panel.outcome.result
        assert (result.ra_um, result.modulus_1_mpa, result.regime) == (2, 110000, "plastic")
        keep_picture(f"{name}-form", panel.form)
    choose(panel.which, "wear")
    for key, text in (("allowed_um", "200"), ("intensity", "2e-11"), ("speed_rpm", "500")):
        panel.fields["wear"][key].setText(text)
    assert round(panel.outcome.result.life_min_h) == 1658
