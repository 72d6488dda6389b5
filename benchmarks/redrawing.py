"""The rate at which the 3D view redraws with 500 annotations, against the bare part."""

from statistics import median

import FreeCAD
import FreeCADGui
from driving import keep_picture, look_at_all, settle, view
from parts import solid
from pivy import coin
from sieve import annotated, seconds, sieve

from toleranceworkbench.gui.qt import QtWidgets
from toleranceworkbench.model import preferences


def frames_per_second():
    """While the camera turns, as when the user orbits. Only frames really drawn count."""
    camera, start, drawn = view().getCameraNode(), view().getCameraOrientation(), []
    counter = coin.SoCallback()
    counter.setCallback(
        lambda _, action: (
            action.isOfType(coin.SoGLRenderAction.getClassTypeId()) and drawn.append(None)
        )
    )
    view().getSceneGraph().insertChild(counter, 0)

    def frame(number):
        before = len(drawn)
        camera.orientation.setValue(*start.multiply(FreeCAD.Rotation(0.05 * number, 0, 0)).Q)
        while len(drawn) == before:
            QtWidgets.QApplication.processEvents()

    rate = 1 / median(seconds(lambda: frame(n)) for n in range(1, 60))  # noqa: B023
    view().getSceneGraph().removeChild(counter)
    return rate


FreeCADGui.getMainWindow().resize(1500, 950)
shape, document = sieve(), FreeCAD.newDocument()
solid(document, shape)
look_at_all()
bare = frames_per_second()
document.removeObject("Part")
annotated(document, shape, 500)
for most, how in ((60, "as dots (goal 0.5)"), (9999, "with every label shown")):
    preferences.group().SetInt("MostLabels", most)
    document.recompute()
    look_at_all()
    settle(1)
    rate = frames_per_second()
    keep_picture(f"sieve-{most}")
    print(f"Redrawing 500 {how}: {rate:.1f} a second, bare {bare:.1f}: {rate / bare:.2f}×")
