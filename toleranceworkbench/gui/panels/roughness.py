"""The panel for a roughness mark."""

from __future__ import annotations

from typing import Any

from ...core.language import say
from ...core.numbers import plain
from ...core.texture.marks import MOST_PARAMETERS, PARAMETERS, Limit, Mark, read_mark
from ...model import api, lookup
from ...symbols.marks import mark_picture
from ..running import call
from .base import FeaturePanel, choose


def removal_choices() -> list[tuple[str, str]]:
    return [
        (say("Removal required"), "required"),
        (say("Any process"), "any"),
        (say("Removal forbidden"), "forbidden"),
    ]


class RoughnessPanel(FeaturePanel):
    def __init__(self, edits: Any = None) -> None:
        super().__init__(
            say("Roughness mark"), "roughness", edits, say("Select one or more faces.")
        )
        self.removal = self.choice(removal_choices())
        self.row(say("Symbol"), self.removal)
        units = {"um": ", µm", "mm": ", mm", "%": ", %", "": ""}
        self.limits = []
        for _ in range(MOST_PARAMETERS):
            name = self.choice(
                [("—", ""), *((each + units[unit], each) for each, unit in PARAMETERS.items())]
            )
            upper, lower, rule = (
                self.field(say("upper")),
                self.field(say("lower")),
                self.tick("max"),
            )
            rule.setToolTip(say("No reading may exceed the limit; otherwise 16 % of them may."))
            self.limits.append((name, upper, lower, rule, self.row("", name, upper, lower, rule)))
        self.sampling, self.process = self.field(say("default")), self.field(say("such as ground"))
        self.lay = self.choice(
            [
                ("—", ""),
                (say("= parallel"), "="),
                (say("⊥ perpendicular"), "⊥"),
                (say("X crossed"), "X"),
                (say("M multidirectional"), "M"),
                (say("C circular"), "C"),
                (say("R radial"), "R"),
                (say("P particulate"), "P"),
            ]
        )
        self.row(say("Sampling length, mm"), self.sampling)
        self.row(say("Process"), self.process)
        self.row(say("Lay"), self.lay)
        with self.quietly():
            self._load(Mark((Limit("Ra", 1.6),), "required"))

    def selection_changed(self) -> None:
        (pick,) = self.picks()
        there = self.edits or api.superseded(pick.part, pick.feature(), Mark(()))
        if there and isinstance(mark := lookup.read(there).requirement, Mark):
            self._load(mark)

    def _load(self, mark: Mark) -> None:
        choose(self.removal, mark.removal)
        limits = [*mark.limits, *[Limit("", None)] * MOST_PARAMETERS]
        for (name, upper, lower, rule, _), limit in zip(self.limits, limits, strict=False):
            choose(name, limit.parameter)
            upper.setText("" if limit.upper is None else plain(limit.upper))
            lower.setText("" if limit.lower is None else plain(limit.lower))
            rule.setChecked(limit.maximum_rule)
        self.sampling.setText(plain(mark.sampling_length_mm) if mark.sampling_length_mm else "")
        self.process.setText(mark.process)
        choose(self.lay, mark.lay)

    def read(self) -> list[str]:
        texts, previous = [], True
        for name, upper, lower, rule, holder in self.limits:
            holder.setVisible(bool(previous or name.currentData()))
            previous = name.currentData()
            word = f"{previous}{' max' * rule.isChecked()}"
            sides = [
                f"{side} {word} {each.text()}"
                for side, each in (("U", upper), ("L", lower))
                if each.text().strip()
            ]
            texts += (sides or [word]) if previous else []
        (pick,) = self.picks()
        self.subject.setText(self.name(pick))
        values = {
            "removal": self.removal.currentData(),
            "process": self.process.text(),
            "lay": self.lay.currentData(),
        }
        mark = read_mark("; ".join(texts), sampling_length=self.sampling.text().strip(), **values)
        self.draw(mark_picture(mark, self.style))
        values["sampling_length"] = mark.sampling_length_mm
        return [
            call("model.add_roughness", pick.code, repr(mark.statement), self.replacing, **values)
        ]
