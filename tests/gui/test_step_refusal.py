import FreeCADGui
import Part
from driving import close_messages, settle

from toleranceworkbench.gui.qt import QtWidgets


def test_a_file_of_surfaces_is_refused_in_a_message(doc, tmp_path, monkeypatch):
    Part.makePlane(10, 10).exportStep(path := str(tmp_path / "sheet.step"))
    dialog = type("Chosen", (), {"getOpenFileName": lambda *asked: (path, "")})
    monkeypatch.setattr(QtWidgets, "QFileDialog", dialog)
    FreeCADGui.runCommand("Tolerance_ImportStep")
    settle()
    (message,) = close_messages()
    assert "only surfaces" in message and not doc.Objects
