"""Clicking, dragging and double-clicking labels in the 3D view, under any navigation style."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ..core.language import say
from ..model import lookup
from .qt import QtCore, QtWidgets
from .screen import Screen

_WATCHED = "toleranceWatched"


def attach_to_views() -> None:
    """Watch the mouse in every 3D view that is not watched yet."""
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    if not area.property(_WATCHED):
        area.setProperty(_WATCHED, True)
        area.subWindowActivated.connect(lambda window: attach_to_views())
    for window in area.subWindowList():
        if (
            window.widget()
            and window.widget().inherits("Gui::View3DInventor")
            and not window.property(_WATCHED)
        ):
            window.setProperty(_WATCHED, True)
            for viewer in window.findChildren(QtWidgets.QGraphicsView):
                viewer.viewport().installEventFilter(_mouse)


def label_at(document: Any, screen: Screen, pixel: complex) -> Any:
    """The annotation whose label is on top at a pixel."""
    for obj in reversed(lookup.annotations_in(document)):
        label = getattr(obj.ViewObject.Proxy, "label", None)
        if label and label.position is not None and obj.Visibility:
            offset = pixel - screen.pixel(label.position)
            if 2 * abs(offset.real) <= label.pixels[0] and 2 * abs(offset.imag) <= label.pixels[1]:
                return obj
    return None


class _Mouse(QtCore.QObject):
    def __init__(self) -> None:
        super().__init__()
        self._held: tuple[Any, complex, Any] | None = None
        self._moving = False

    def eventFilter(self, widget: Any, event: Any) -> bool:
        kind, kinds = event.type(), QtCore.QEvent
        if kind == kinds.MouseMove and self._held:
            return self._move(widget, event)
        if (
            kind == kinds.MouseButtonRelease
            and self._held
            and event.button() == QtCore.Qt.LeftButton
        ):
            if self._moving:
                self._held[0].Document.commitTransaction()
            self._held, self._moving = None, False
            return True
        if (
            kind in (kinds.MouseButtonPress, kinds.MouseButtonDblClick)
            and event.buttons() == QtCore.Qt.LeftButton
        ):
            return self._press(widget, event, kind == kinds.MouseButtonDblClick)
        return False

    @staticmethod
    def _where(widget: Any, event: Any) -> tuple[Screen, complex]:
        at = event.position() if hasattr(event, "position") else event.pos()
        pixel = complex(at.x() - widget.width() / 2, widget.height() / 2 - at.y())
        return Screen(FreeCADGui.ActiveDocument.ActiveView), pixel * widget.devicePixelRatioF()

    def _press(self, widget: Any, event: Any, double: bool) -> bool:
        gui = FreeCADGui.ActiveDocument
        if not gui or not hasattr(gui.ActiveView, "getCameraNode") or gui.getInEdit():
            return False
        screen, pixel = self._where(widget, event)
        obj = label_at(gui.Document, screen, pixel)
        if obj is None:
            return False
        widget.setFocus()
        if not event.modifiers() & QtCore.Qt.ControlModifier:
            FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(obj)
        if double:
            QtCore.QTimer.singleShot(0, lambda: obj.ViewObject.Proxy.doubleClicked(obj.ViewObject))
        self._held = None if double else (obj, pixel, FreeCAD.Vector(obj.LabelOffset))
        return True

    def _move(self, widget: Any, event: Any) -> bool:
        assert self._held is not None
        obj, start, offset = self._held
        screen, pixel = self._where(widget, event)
        if not self._moving and abs(pixel - start) < 4:
            return True
        if not self._moving:
            self._moving = True
            obj.Document.openTransaction(say("Move label"))
        part, position = lookup.part_of(obj), obj.ViewObject.Proxy.label.position
        shift = screen.moved(position, pixel - start) - position
        obj.LabelOffset = offset + (
            part.placement().Rotation.inverted().multVec(shift) if part else shift
        )
        return True


_mouse = _Mouse()
