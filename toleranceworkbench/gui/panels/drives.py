"""The panels of the drives."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...core.calculators import as_typed
from ...core.drives.layout import layout_of
from ...core.drives.placings import items
from ...core.errors import ToleranceError
from ...core.language import say
from ...core.results import Result
from ...core.units import with_unit
from ...model import lookup
from ...model.drives import shafts
from ...model.drives.outlines import Outline
from ...model.mating import original_of
from ...model.requirements import typed_inputs
from .. import scene, selection
from ..qt import QtWidgets
from ..running import call
from ..shafts import shaft_node
from .base import Unmet
from .calculator import CalculatorPanel


class PlanetaryPanel(CalculatorPanel):
    figures = (
        *("ratio", "output_speed_rpm", "efficiency", "power_kw", "module_mm", "centre_distance_mm"),
        *("width_mm", "pin_force_n", "lubrication"),
    )

    def __init__(self) -> None:
        super().__init__(say("Planetary stage"), "planetary", ("planetary",))
        self.create = self.tick(say("Create stage: make its toleranced solids"))
        self.row("", self.create)
        self.outcome.table.widget.itemDoubleClicked.connect(self._take)
        self.outcome.table.widget.setToolTip(say("Double-click a set to work with it."))

    def _take(self, item: Any) -> None:
        found: Any = self.outcome.result
        own = (found.sets or found.nearest)[self.outcome.table.current]
        counts = (own.sun, own.planet, own.step, own.ring, own.second_ring)
        with self.quietly():
            for name in ("sun", "ring_diameter_mm"):
                self.fields["planetary"][name].clear()
            self.fields["planetary"]["teeth"].setText(", ".join(map(str, filter(None, counts))))
        self.changed()

    def calls(self, command: str, entered: dict[str, Any]) -> list[str]:
        if not self.create.isChecked():
            return []
        if not (self.outcome.result and self.outcome.result.met):
            raise Unmet
        layout_of(self.outcome.result)
        document = "App.ActiveDocument" if FreeCAD.ActiveDocument else "App.newDocument()"
        return ["result = " + call("model.make_stage", document, **entered)]

    def accept(self) -> bool:
        """A stage that was asked for and cannot be made keeps the panel open."""
        return not (self.create.isChecked() and not self.changed()) and super().accept()

    def done(self, result: Any) -> None:
        scene.show_whole(result.Document)


class ShaftPanel(CalculatorPanel):
    """It reads the selected part, and OK keeps the check. With steps typed it takes numbers."""

    figures = (
        "safety",
        "static_safety",
        "moment_max_n_m",
        "deflection_max_mm",
        "first_diameter_mm",
    )
    listed = "sections"

    def __init__(self, edits: Any = None) -> None:
        super().__init__(say("Shaft check"), "shaft", ("shaft", "shaft-section"))
        self.part = lookup.part_of(edits) if edits is not None else None
        self.outline: Outline | None = None
        self.subject, self.marks = self.label(), self.overlay() if self.document else None
        self.subject.setStyleSheet("font-weight: bold")
        self.rows.insertRow(0, self.subject)
        self.buttons = {
            "supports_mm": QtWidgets.QPushButton(say("Support")),
            "loads": QtWidgets.QPushButton(say("Load")),
            "torque_between_mm": QtWidgets.QPushButton(say("Torque")),
        }
        for name, button in self.buttons.items():
            button.clicked.connect(lambda *_, name=name: self._place(name))
        self.placing = [
            self.row("", self.label(say("At the selected face"))),
            self.row("", *self.buttons.values()),
        ]
        self.bearings = self.tick(say("Pass the reactions to the bearing seats"))
        self.bearings.setChecked(True)
        self.bearings_row = self.row("", self.bearings)
        self._loaded: Any = None

    def selection_changed(self) -> None:
        chosen = selection.selected_part()
        self.part = original_of(chosen) if chosen else self.part
        there = self.part and shafts.check_of(self.part)
        if there and there != self._loaded:
            self._loaded = there
            self.fields["shaft"].load(typed_inputs(there))

    def _place(self, name: str) -> None:
        """Write the middle of the selected face into a field."""
        try:
            picks = [each for each in selection.picks() if original_of(each.part) == self.part]
        except ToleranceError:  # something other than faces is selected
            picks = []
        if not (picks and self.outline):
            self.say(say("Select a face of the shaft first."))
            return
        field = self.fields["shaft"][name]
        for surface in picks[0].feature().surfaces:
            place, text = self._length(sum(self.outline.span(surface)) / 2), field.text().strip()
            if name != "loads" and text and with_unit(text, "mm") == text:
                place += f" {self.unit}"  # or the unit that stands there would govern it
            if name == "loads":
                field.setText("; ".join([*items(text), f"{place}: "]))
            elif name == "supports_mm":
                field.setText("; ".join([*items(text)[-1:], place]))
            else:
                field.setText("..".join(filter(None, [text.split("..")[-1], place])))
        field.setFocus()

    def _length(self, value_mm: float) -> str:
        return self.figure("_mm", round(value_mm, 3), named=False)

    def from_model(self, command: str) -> dict[str, Any]:
        self.outline = None
        self.subject.setText(say("Select a shaft, or type its steps"))
        if self.marks is not None:
            self.marks.removeAllChildren()
        on_model = bool(
            self.part and command == "shaft" and not self.fields["shaft"]["steps"].text()
        )
        self.subject.setVisible(command == "shaft" and not self.fields["shaft"]["steps"].text())
        for row in (*self.placing, self.bearings_row):
            self.show_row(row, on_model)
        if not (self.part and on_model):
            return {}
        self.outline = Outline(self.part)
        self.subject.setText(
            say(
                "{part}, from 0 to {length}",
                part=self.part.label,
                length=self.figure("_mm", self.outline.stations[-1]),
            )
        )
        return self.outline.inputs()

    def calculated(self, command: str, entered: dict[str, Any]) -> Result:
        if self.outline is None:
            return super().calculated(command, entered)
        result = shafts.worked(self.outline, as_typed(command, self.fields[command].values()))
        if self.marks is not None and not self._loaded:
            self.marks.addChild(shaft_node(shafts.marks_of(self.outline, result)))
        return result

    def calls(self, command: str, entered: dict[str, Any]) -> list[str]:
        if not (self.outline and self.part):
            return []
        code = selection.reference(self.part.owner), repr(self.part.path) * bool(self.part.path)
        alone = "bearings=False" * (not self.bearings.isChecked())
        return [call("model.check_shaft", *code, alone, **self.fields[command].values())]

    def accept(self) -> bool:
        """Loads that cannot be read keep the panel open."""
        return not (self.outline and not self.changed()) and super().accept()


def cylinder_panel() -> CalculatorPanel:
    return CalculatorPanel(say("Hydraulic cylinder"), "cylinder", ("cylinder",))


def cutter_panel() -> CalculatorPanel:
    return CalculatorPanel(say("Rotary cutter"), "cutter", ("cutter", "arm"))


def thrower_panel() -> CalculatorPanel:
    return CalculatorPanel(say("Thrower"), "thrower", ("thrower",))
