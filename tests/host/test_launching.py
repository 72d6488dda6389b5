"""How `tolwb` starts FreeCAD, among a user's own folders."""

from parts import cylinder, solid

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
