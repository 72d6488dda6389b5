"""A plain form for any calculator, made from its description."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.calculators import CALCULATORS, calculator, inputs, summary
from ...core.errors import ToleranceError
from ...core.language import say, translate
from ...core.results import Result
from ...exchange.output import whole_file
from ...reports.page import as_html
from ...reports.plain import as_text
from ...reports.zones import zone_diagram
from .. import images
from ..qt import QtGui, QtWidgets
from .base import Panel
from .check import close_button


class CalculatorPanel(Panel):
    def __init__(self) -> None:
        super().__init__(say("Tolerance calculator"), "calculator")
        self.which = self.choice(
            (translate("Tolerance", summary(each)).partition(" (")[0].rstrip("."), each)
            for each in CALCULATORS
        )
        self.row("", self.which)
        self.fields: dict[str, dict[str, Any]] = {}
        self._holders: dict[str, list[Any]] = {}
        for command in CALCULATORS:
            self.fields[command], self._holders[command] = {}, []
            for each in inputs(command):
                hint = translate("Tolerance", each.help)
                widget = (
                    self.tick("") if each.default is False else self.field(hint, each.default or "")
                )
                widget.setToolTip(hint)
                self.fields[command][each.name] = widget
                caption = translate("Tolerance", each.word.replace("-", " ").capitalize())
                self._holders[command].append(self.row(caption, widget))
        self.report = QtWidgets.QPushButton(say("Save report…"))
        self.report.clicked.connect(self._ask_and_save)
        self.form.layout().addWidget(self.report)
        self.details.setFont(QtGui.QFontDatabase.systemFont(QtGui.QFontDatabase.FixedFont))
        self.result: Result | None = None

    getStandardButtons = staticmethod(close_button)

    def read(self) -> list[str]:
        command, self.result = self.which.currentData(), None
        self.report.setEnabled(False)
        for name, holders in self._holders.items():
            for holder in holders:
                self.show_row(holder, name == command)
        values = {}
        for each in inputs(command):
            widget = self.fields[command][each.name]
            if value := widget.isChecked() if each.default is False else widget.text().strip():
                values[each.name] = value
            elif each.required:
                raise ToleranceError("Enter {what}.", what=translate("Tolerance", each.help))
        self.result = calculator(command)(**values)
        self.report.setEnabled(True)
        self.details.setText(as_text(self.result))
        if bands := self.result.bands():
            self.preview.setPixmap(
                QtGui.QPixmap.fromImage(images.svg_image(zone_diagram(bands, "")))
            )
        return []

    def _ask_and_save(self) -> None:
        path, _ = QtWidgets.QFileDialog.getSaveFileName(
            self.form, say("Save report"), "report.html", "HTML (*.html)"
        )
        if path:
            self.save(path)

    def save(self, path: str) -> None:
        try:
            with whole_file(path) as scratch:
                Path(scratch).write_text(as_html(self.result) if self.result else "", "utf-8")
        except ToleranceError as error:
            self.say(str(error))
