import os
from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest
from driving import close_messages, settle

from toleranceworkbench.gui.panels.base import Panel
from toleranceworkbench.gui.qt import QtWidgets


@pytest.fixture(autouse=True)
def workbench(doc, capsys):
    """Each test has a document and the workbench, and may leave no traceback behind."""
    log = Path(os.environ["TOLWB_TEST_LOG"])
    start = log.stat().st_size
    window = FreeCADGui.getMainWindow()
    FreeCADGui.activateWorkbench("ToleranceWorkbench")
    for dock in window.findChildren(QtWidgets.QDockWidget):
        dock.setVisible(dock.objectName() in ("Combo View", "Model", "Tasks"))
    window.showNormal()
    window.setGeometry(0, 0, 1500, 950)
    settle()
    yield
    if Panel.shown:
        Panel.shown.reject()
    FreeCADGui.Selection.clearSelection()
    # A page is brought up to date 0.3 s after an edit, which may raise too.
    kinds = {obj.TypeId for each in FreeCAD.listDocuments().values() for obj in each.Objects}
    settle(0.4 if "TechDraw::DrawPage" in kinds else 0.06)
    close_messages()
    assert "Traceback" not in capsys.readouterr().err + log.read_bytes()[start:].decode(
        errors="replace"
    )
