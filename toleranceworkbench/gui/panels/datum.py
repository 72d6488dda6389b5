"""The panel for a datum."""

from __future__ import annotations

from typing import Any

from ...core.annotations import Datum
from ...core.geometric.frames import datum_letter
from ...core.language import say
from ...model import api
from ...symbols.frames import datum_picture
from ...symbols.picture import line
from ...symbols.pointers import triangle
from ..running import call
from .base import FeaturePanel


class DatumPanel(FeaturePanel):
    def __init__(self, edits: Any = None) -> None:
        hint = say("Select the face, or the faces, of the datum feature.")
        super().__init__(say("Datum"), "datum", edits, hint)
        self.letter = self.field(text=edits.Letter if edits is not None else "")
        self.row(say("Letter"), self.letter)

    def selection_changed(self) -> None:
        (pick,) = self.picks()
        if self.edits is None and not self.letter.isModified():
            there = api.superseded(pick.part, pick.feature(), Datum(""))
            self.letter.setText(there.Letter if there else api.free_letter(pick.part))

    def read(self) -> list[str]:
        (pick,) = self.picks()
        self.subject.setText(self.name(pick))
        feature, letter = pick.feature(), datum_letter(self.letter.text())
        api.check_datum(pick.part, feature, Datum(letter), self.edits)
        box = datum_picture(letter)
        foot = complex(box.box.centre.real, -14)
        self.draw(box + line(foot, foot + 7j) + triangle(foot, 1j))
        if feature.of_size:
            self.details.setText(say("The datum is its axis, median plane or centre."))
        return [call("model.add_datum", pick.code, repr(letter), self.replacing)]
