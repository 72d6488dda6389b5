"""A table of measurements as the calculators see it: named columns of lengths in mm."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy

from ..errors import ToleranceError, quoted
from ..units import listed

ANGLE_UNITS = ("deg", "rad", "gon")
_ANGLE = re.compile(r"(?:polar |rotation )?(?:angle|theta|phi|azimuth|winkel|угол)\b.*|θ")


@dataclass(frozen=True)
class Column:
    """`values` has NaN for an empty cell. A cell that cannot be read matters only if it is used."""

    letter: str
    name: str
    values: Any
    #: The unit that its figures were in; empty if none was named, and they are as they stood.
    unit: str = ""
    #: It has no name and runs 1, 2, 3, so it may count the rows or be a coordinate.
    counter: bool = False
    fault: ToleranceError | None = None
    #: What its figures have been multiplied by, to be in mm. Angles stay as they stood.
    scale: float = 1

    @property
    def is_angle(self) -> bool:
        named = not self.unit and _ANGLE.fullmatch(self.name.replace("_", " "))
        return self.unit in ANGLE_UNITS or bool(named)

    @property
    def caption(self) -> str:
        return f"{self.letter} {quoted(self.name)}" if self.name else self.letter


@dataclass(frozen=True)
class Columns:
    columns: Sequence[Column]
    #: The number that each row has in its file.
    rows: Any
    notes: Sequence[str] = ()
    #: A column without a unit is not taken as mm: whoever uses it will ask for one.
    may_lack_units: bool = False
    #: Counters, and columns that are worked out from the others: used only if they are named.
    aside: Sequence[Column] = ()

    def chosen(
        self, names: str = "", least: int = 1, most: int = 1, angles: bool = False
    ) -> list[Column]:
        """Those that `names` lists by heading or letter; else all, if they are so many."""
        plain = [each for each in self.columns if not each.counter]
        plain = [each for each in plain if angles or not each.is_angle]
        found = plain if len(plain) >= least else list(self.columns)
        if names.strip().lower() == "all":
            most = most if most > 1 else len(found)
        elif names:
            whole = any(each.name.lower() == names.strip().lower() for each in self._all)
            found = [self._named(each) for each in ([names] if whole else re.split("[,;]", names))]
            most = most if most > 1 else len(found)
        if not least <= len(found) <= most:
            raise ToleranceError(
                "Figures are in the columns {names}, and this takes {count}. Say which with "
                "“column”.",
                names=", ".join(each.caption for each in self.columns) or "—",
                count=least if least == most else f"{least}…{most}",
            )
        for each in found:
            if each.fault:
                raise each.fault
            if each.is_angle and not angles:
                raise ToleranceError("Column {name} holds angles, not lengths.", name=each.caption)
        bare = [each for each in found if not (each.unit or each.is_angle or self.may_lack_units)]
        if bare and {each.unit for each in found} & {"in", "mil", "uin"}:
            raise ToleranceError(
                "The file names no unit for column {name}; give it with “unit”.",
                name=bare[0].caption,
            )
        if len({each.letter for each in found}) < len(found):
            raise ToleranceError("{names} names a column twice.", names=quoted(names))
        return found

    @property
    def _all(self) -> list[Column]:
        return sorted((*self.columns, *self.aside), key=lambda e: (len(e.letter), e.letter))

    def _named(self, name: str) -> Column:
        wanted = name.strip().lower()
        for key, among in product(("name", "letter"), (self.columns, self.aside)):
            found = [each for each in among if getattr(each, key).lower() == wanted]
            if len(found) == 1:
                return found[0]
        raise ToleranceError(
            "{name} is not one of the columns {names}.",
            name=quoted(name),
            names=", ".join(each.caption for each in self._all),
        )

    def places(self) -> Any:
        """The place of each row among equal steps, where an empty line of the file is a step."""
        steps = numpy.diff(self.rows)
        usual = int(numpy.median(steps)) if len(steps) else 0
        steps = numpy.maximum(steps // usual, 1) if usual else numpy.ones_like(steps)
        return numpy.concatenate([[0], steps.cumsum()]).astype(int)

    def whole_rows(self, columns: Sequence[Column]) -> Any:
        """An array with a row for each of the table's. Every cell must be filled."""
        array = numpy.column_stack([each.values for each in columns])
        empty = numpy.isnan(array)
        if empty.any():
            partly = numpy.flatnonzero(empty.any(axis=1) & ~empty.all(axis=1))
            if len(partly):
                raise ToleranceError(
                    "Row {row}, column {column} is empty.",
                    row=self.rows[partly[0]],
                    column=columns[empty[partly[0]].argmax()].letter,
                )
            array = array[~empty.all(axis=1)]
        return array


def columns_of(table: Any) -> Columns:
    """From what a program passes: a table that has been read, numbers, or rows of numbers in mm."""
    if isinstance(table, Columns):
        return table
    try:
        array = numpy.asarray(listed(table, "mm") if isinstance(table, str) else table, float)
    except (TypeError, ValueError):
        array = numpy.empty(0)
    if array.ndim not in (1, 2) or not array.size or not numpy.isfinite(array).all():
        raise ToleranceError("Give the readings as numbers, or as equally long rows of numbers.")
    array = array.reshape(len(array), -1)
    columns = [Column(chr(65 + n), "", each, "mm") for n, each in enumerate(array.T)]
    return Columns(columns, range(1, len(array) + 1))
