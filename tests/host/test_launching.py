"""How `tolwb` starts FreeCAD, among a user's own folders and in a sandbox."""

import os
import subprocess
import zipfile

import pytest
from launchers import stand_in
from parts import ROOT, cylinder, solid

from toleranceworkbench.cli import freecad

ADDON = """
import FreeCAD
with open({log!r}, "a") as file:
    file.write(f"{{FreeCAD.GuiUp}}")
"""


def test_a_user_folder_from_before_1_1_is_used_and_left_as_it_is(doc, tmp_path, tolwb):
    solid(doc, cylinder(25, 30))
    doc.saveAs(str(tmp_path / "pin.FCStd"))
    data, settings = tmp_path / "data" / "FreeCAD", tmp_path / "settings" / "FreeCAD"
    settings.mkdir(parents=True)
    (data / "Mod" / "Gears").mkdir(parents=True)
    (data / "Mod" / "Gears" / "InitGui.py").write_text(ADDON.format(log=str(tmp_path / "log")))
    folders = {"XDG_DATA_HOME": str(data.parent), "XDG_CONFIG_HOME": str(settings.parent)}
    tolwb("picture", "pin.FCStd", "-o", "pin.png", FREECAD_USER_HOME="", **folders)
    assert (tmp_path / "log").read_text() == "1"
    assert not [*data.glob("v[0-9]*"), *settings.glob("v[0-9]*"), *settings.glob("user.cfg")]


@pytest.fixture
def confined(tmp_path):
    """The variables for a stand-in launcher in the folder `bin`."""
    if subprocess.run(["unshare", "--mount", "true"], capture_output=True).returncode:
        pytest.skip("a stand-in for Flatpak or Snap needs a mount namespace, and so root")
    return {
        "PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}",
        "REAL_GUI": freecad.find(gui=True)[0],
        "REAL_CONSOLE": freecad.find(gui=False)[0],
        "COVERED": str(ROOT),
    }


def test_flatpak_is_shown_each_folder_that_a_job_needs(doc, tmp_path, tolwb, confined):
    stand_in(tmp_path / "bin", "flatpak")
    for name in ("in", "out: 1"):
        (tmp_path / name).mkdir()
    solid(doc, cylinder(25, 30))
    doc.saveAs(str(tmp_path / "in" / "pin.FCStd"))
    (tmp_path / "s.yaml").write_text("annotations: [{face: {diameter: 25}, size: g6}]", "utf-8")
    variables = confined | {"TOLWB_FREECAD": "org.freecad.FreeCAD"}
    made = tolwb("annotate", "in/pin.FCStd", "s.yaml", "-o", "out: 1/pin.FCStd", **variables)
    assert made["annotations"][0]["text"] == "⌀25 g6"
    assert "GuiDocument.xml" in zipfile.ZipFile(tmp_path / "out: 1" / "pin.FCStd").namelist()


def test_snap_works_in_the_home_folder_and_refuses_any_other(doc, tmp_path, tolwb, confined):
    stand_in(tmp_path / "bin", "snap", "freecad", "freecad.cmd")
    (home := tmp_path / "user").mkdir()
    (home / ".hidden").mkdir()
    solid(doc, cylinder(25, 30))
    for each in (home, home / ".hidden", tmp_path):
        doc.saveCopy(str(each / "pin.FCStd"))
    variables = confined | {"TOLWB_FREECAD": str(tmp_path / "bin"), "HOME": str(home)}
    variables["FREECAD_USER_HOME"] = ""
    tolwb("convert", "user/pin.FCStd", "-o", "user/pin.step", **variables)
    assert (home / "pin.step").read_bytes().startswith(b"ISO-10303-21")
    for model, output, unseen in (
        ("pin.FCStd", "user/a.step", tmp_path / "pin.FCStd"),
        ("user/.hidden/pin.FCStd", "user/a.step", home / ".hidden" / "pin.FCStd"),
        ("user/pin.FCStd", "a.step", tmp_path),
    ):
        said = tolwb("convert", model, "-o", output, status=2, **variables)
        assert f"Snap cannot reach {unseen}:" in said
    assert not [*tmp_path.rglob("*tolwb-*"), *tmp_path.rglob("a.step")]
