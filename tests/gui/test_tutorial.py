"""docs/tutorial.md, step by step, in each language; with --official-build, on fewer packages."""

import FreeCADGui
import ImportGui
import pytest
from driving import close_messages, command, keep_picture, look_at_all, press_ok, select, settle
from parts import ROOT, fill_plan

from toleranceworkbench import model
from toleranceworkbench.exchange.translations import read_translation
from toleranceworkbench.gui import actions
from toleranceworkbench.gui.panels.base import Panel, choose
from toleranceworkbench.gui.qt import QtCore
from toleranceworkbench.model import lookup

SHOULDER, COLLAR, FAR_SHOULDER, GEAR = (112, 0, 17), (166, 0, 20), (186, 0, 17), (139, 0, 18)


@pytest.fixture(params=["English", pytest.param("Russian", marks=pytest.mark.newest)])
def language(request):
    FreeCADGui.setLocale(request.param)
    settle()
    yield request.param
    FreeCADGui.setLocale("English")
    settle()


def test_the_compiled_translation_is_its_source():
    path = ROOT / "resources" / "translations" / "Tolerance_ru.ts"
    (translator := QtCore.QTranslator()).load(str(path.with_suffix(".qm")))
    texts = read_translation(path)
    assert {key: translator.translate(*key) for key in texts} == texts != {}


def test_from_a_bare_shaft_to_its_plan(doc, tmp_path, language, pytestconfig):
    def step(name, *points):
        select(shaft, *points)
        return command(name)

    def ok(name):
        keep_picture(f"{language}-{name}", Panel.shown.form)
        press_ok()
        assert Panel.shown is None, Panel.shown.message.text()

    ImportGui.insert(str(ROOT / "examples" / "shaft.step"), doc.Name)
    (shaft,) = doc.Objects
    look_at_all()
    panel = step("Defaults")
    assert panel.form.windowTitle().isascii() == (language == "English")
    choose(panel.general, "ISO 2768-mK")
    panel.roughness.setText("Ra 6.3")
    panel.texts["material"].setText("42CrMo4")
    ok("defaults")
    for x in (100, 196):
        panel = step("Bearing", (x, 0, 15))
        panel.fields["radial_load_n"].setText("6 kN")
        choose(panel.fields["clearance"], "C4")
        ok("bearing")
    step("Keyway", GEAR).fields["torque_n_m"].setText("180")
    ok("keyway")
    for face in (SHOULDER, COLLAR):
        panel = step("Size", face, FAR_SHOULDER)
        choose(panel.kind, "deviations")
        panel.upper.setText("+0.05")
        panel.lower.setText("-0.05")
        ok("size")
    sizes = {each.Text: each for each in lookup.annotations_in(doc)}
    assert {"⌀30 k6 Ⓔ", "10 N9", "74 ±0.05", "20 ±0.05"} <= sizes.keys()
    keep_picture(f"{language}-annotated")
    panel = step("Chain", COLLAR, SHOULDER)
    panel.least.setText("53.8")
    panel.most.setText("54.2")
    ok("chain")
    assert doc.Chain.Text.endswith("53.8955 … 54.1045")  # 74 − 20, ± (0.1 + 0.009 / 2)
    panel = step("Shaft", GEAR)
    panel.buttons["loads"].click()
    panel.fields["shaft"]["loads"].insert("6 kN")
    panel.fields["shaft"]["torque_between_mm"].setText("43..139")
    ok("shaft")
    keep_picture(f"{language}-checked")
    assert model.check(doc) == []
    step("Check").reject()
    step("Drawing")
    actions.export(str(tmp_path / "shaft.pdf"))
    assert (tmp_path / "shaft.pdf").stat().st_size > 5000 and not close_messages()
    doc.saveAs(str(tmp_path / "shaft.FCStd"))
    panel, plan = step("Plan"), tmp_path / "shaft-plan.csv"
    if pytestconfig.getoption("--official-build"):
        assert panel.path.text() == str(plan)
        panel.path.setText(str(plan.with_suffix(".xlsx")))
        press_ok()
        assert "openpyxl. CSV works without it. To install it" in panel.message.text()
        keep_picture("no-openpyxl", panel.form)
    else:
        assert panel.path.text() == str(plan.with_suffix(".xlsx"))
    panel.path.setText(str(plan))
    ok("plan")
    keep_picture(f"{language}-drawn")
    assert FreeCADGui.activeWorkbench().name() == "ToleranceWorkbench"

    sizes["74 ±0.05"].Tolerance = "±0.2"
    doc.recompute()
    assert [each.code for each in model.check(doc)] == ["chain-failed"]
    sizes["74 ±0.05"].Tolerance = "±0.05"
    doc.recompute()
    step("Results").path.setText(str(fill_plan(plan)))
    keep_picture(f"{language}-results", Panel.shown.form)
    press_ok()
    assert doc.Inspection.Status == "ok"
