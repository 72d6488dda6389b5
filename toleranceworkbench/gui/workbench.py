"""The entry in FreeCAD's list of workbenches. It is read at every start, so it loads nothing."""

import os

import FreeCADGui

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def resource(*names: str) -> str:
    """A file of `resources`, which lies beside the package in an addon and inside it in a wheel."""
    inside = os.path.join(_PACKAGE, "resources")
    folder = (
        inside if os.path.isdir(inside) else os.path.join(os.path.dirname(_PACKAGE), "resources")
    )
    return os.path.join(folder, *names)


class ToleranceWorkbench(FreeCADGui.Workbench):
    MenuText = "Tolerance"
    ToolTip = "Fits, geometric tolerances and roughness on the model's faces"
    Icon = resource("icons", "workbench.svg")

    def Initialize(self) -> None:
        from . import commands

        commands.install(self)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    FreeCADGui.addWorkbench(ToleranceWorkbench())
