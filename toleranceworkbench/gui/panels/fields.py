"""A calculator's inputs as rows of a panel."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from itertools import takewhile
from typing import Any

from ...core.calculators import FILE_OPTIONS, Input, choices, inputs
from ...core.errors import ToleranceError
from ...core.inch_inputs import stated, unit_in
from ...core.inches import field_text, inch_text
from ...core.language import say, translate, unit_text
from ...core.numbers import plain
from .base import Panel, choose

_AFTER_PLACE = {"loads": ("N",), "couples": ("N·m",)}


class Fields:
    """One row for each of `names`, in their order; for every input, if there are no names."""

    def __init__(self, panel: Panel, command: str, names: Iterable[str] | None = None) -> None:
        known = {each.name: each for each in inputs(command)}
        self.panel, self.command = panel, command
        self.inputs = [known[name] for name in (known if names is None else names)]
        usual = {("table", "unit"): panel.unit}
        self.inputs += [
            Input(
                key, key.replace("_", "-"), "", text, False, False, usual.get((each.name, key), "")
            )
            for each in self.inputs
            for key, text in FILE_OPTIONS.get(each.name, {}).items()
        ]
        self.widgets = {each.name: self._widget(each) for each in self.inputs}
        self.rows, inch = {}, panel.style.inch
        for each in self.inputs:
            # A size or a mark is in mm or µm as a matter of course, but in inches only by saying.
            unit = (inch and unit_in("in", command, each)) or each.unit
            units = [unit, *_AFTER_PLACE.get(each.name, ())] if unit else []
            caption = ", ".join([translate("Tolerance", each.caption), *map(unit_text, units)])
            self.widgets[each.name].setToolTip(self._help(each))
            own = [self.widgets[each.name]]
            own += [panel.file_button(own[0], "")] if each.is_file else []
            self.rows[each.name] = panel.row(caption, *own)
        self.hint({})

    def __getitem__(self, name: str) -> Any:
        return self.widgets[name]

    def _widget(self, each: Input) -> Any:
        if each.default is False:
            return self.panel.tick("")
        try:
            offered = choices(self.command, each.name)
        except ToleranceError:  # a user's table is broken, which calculating will report
            offered = ()
        if not offered:
            return self.panel.field()
        items = [(translate("Tolerance", name), name) for name in offered]
        return self.panel.choice([("", ""), *items])

    def hint(self, from_model: Mapping[str, Any]) -> None:
        """Show in each empty field what it stands for: the model's value, or else the default."""
        for each in self.inputs:
            widget, value = self.widgets[each.name], from_model.get(each.name)
            text = self._kept(each, value, rounded=True)
            text = say("{value}, from the model", value=text) if text else ""
            if hasattr(widget, "setPlaceholderText") and hasattr(widget, "text"):
                usual = "" if each.default in (None, "") else self._kept(each, each.default)
                widget.setPlaceholderText(text or usual or self._help(each))
            elif hasattr(widget, "setItemText"):
                usual = say("{value}, by default", value=translate("Tolerance", str(each.default)))
                widget.setItemText(0, text or (usual if each.default else "—"))

    def _help(self, each: Input) -> str:
        """Its examples are metric, and would mislead in a field of inches."""
        text = translate("Tolerance", each.help)
        if not (self.panel.style.inch and unit_in("in", self.command, each)):
            return text
        return "".join(takewhile(lambda e: not re.search("[0-9]", e), re.split("(?=[,;])", text)))

    def _kept(self, each: Input, value: Any, rounded: bool = False) -> Any:
        """A value of the model or the calculator, whose bare lengths are metric, for its field."""
        inch = self.panel.style.inch and unit_in("in", self.command, each)
        if not isinstance(value, (int, float)):
            return stated("mm", self.command, each, value) if inch and value else value
        if not inch:
            return plain(value)
        key = each.name if each.unit else "_mm"
        return inch_text(value, key) if rounded else field_text(value, key, True)

    def values(self) -> dict[str, Any]:
        """What has been entered, as a calculator takes it."""
        found = {}
        for each in self.inputs:
            widget = self.widgets[each.name]
            if each.default is False:
                value = widget.isChecked()
            else:
                value = (
                    widget.currentData() if hasattr(widget, "addItem") else widget.text().strip()
                )
            if value:
                inch = self.panel.style.inch
                found[each.name] = stated("in", self.command, each, value) if inch else value
        return found

    def load(self, typed: Mapping[str, str]) -> None:
        for each in self.inputs:
            widget, text = self.widgets[each.name], typed.get(each.name, "")
            if each.default is False:
                widget.setChecked(text.lower() in ("yes", "true"))
            elif hasattr(widget, "addItem"):
                if text and widget.findData(text) < 0:  # an alias, or another folder's entry
                    widget.addItem(text, text)
                choose(widget, text)
            else:
                widget.setText(self._kept(each, text))

    def show(self, shown: bool | int) -> None:
        """All, none, or the first so many. A row that holds a value stays, since it counts."""
        entered = self.values()
        few = (
            len(self.inputs)
            if shown is True or (shown and len(self.inputs) <= shown + 2)
            else shown
        )
        for index, each in enumerate(self.inputs):
            needed = each.name in entered or bool(shown and each.required)
            self.panel.show_row(self.rows[each.name], index < few or needed)

    def hide(self) -> None:
        for row in self.rows.values():
            self.panel.show_row(row, False)
