"""A table of measurements as columns of numbers: its title, headings, counters and totals apart."""

from __future__ import annotations

import math
import os
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy

from ..core.errors import ToleranceError, quoted
from ..core.inspection.columns import ANGLE_UNITS, Column, Columns
from ..core.language import say
from ..core.typed import one_of
from .cells import UNIT_COLUMN, counts_divisions, is_figure, is_spoilt
from .grids import (
    BLANKS,
    LABELS,
    MILLIMETRES,
    MOST_ROWS,
    Cell,
    Grid,
    column_letter,
    decoded,
    delimiter_of,
    grid_from,
    heading,
    is_workbook,
    read_bytes,
    text_grid,
    unit_named,
)
from .layout import Layout, title_note
from .summaries import derived_columns, derived_note

#: These may count the rows, or head a plane, north, or an inside diameter.
_COUNTER_OR_NOT = re.compile(r"i|n|id|point")
#: "Mass (kg)" holds no lengths, and a wrong code page leaves something else in the place of a µ.
_OTHER_UNIT = re.compile(r"[(\[]\D{1,5}[)\]]$|[, _](?:(?:[^\0-\x7f]{1,2}|\?)m|ft|feet|dm|km|kg)$")
#: Of a longer text file, only so much is read cell by cell, if the rest is like it.
_HEAD, _HEAD_LINES = 16_000, 600
#: The rest goes to numpy in so many characters at a time, which stay in the processor's cache.
_BLOCK = 100_000


def read_columns(
    path: str | os.PathLike[str], sheet: str = "", encoding: str = "", unit: str = ""
) -> Columns:
    """`unit` is for the columns whose headings name none; without it they are taken as they are."""
    return columns_from(str(path), read_bytes(path), sheet, encoding, unit and length_unit(unit))


def length_unit(text: str) -> str:
    return one_of(unit_named(text) or text, MILLIMETRES, say("The unit"))


def columns_from(name: str, raw: bytes, sheet: str, encoding: str, unit: str | None) -> Columns:
    """With None for `unit`, a column has no unit but its own: a trace's two seldom share one."""
    if len(raw) > 4 * _HEAD and not is_workbook(raw):
        notes: list[str] = []
        if found := _in_bulk(name, decoded(name, raw, encoding, notes), notes, unit):
            return found
    return columns_in(grid_from(name, raw, sheet, encoding), unit)


def columns_in(grid: Grid, unit: str | None) -> Columns:
    table = _Table(grid, unit)
    return table.columns(table.numbers(), [number for number, _ in table.rows])


def _in_bulk(path: str, text: str, notes: list[str], unit: str | None) -> Columns | None:
    """By numpy, where all below the headings is numbers in equal rows. Otherwise None."""
    delimiter, text = delimiter_of(text)
    top = text[:_HEAD].split("\n")[:_HEAD_LINES]
    cut = text.find("\n", len("\n".join(top))) + 1
    grid = text_grid(path, text[:cut], delimiter, notes) if cut else None
    try:
        table = _Table(grid, unit) if grid else None
    except ToleranceError:
        return None
    if not (grid and table) or len(table.rows) < 20:
        return None
    other = {".": ",", ",": "."}.get(grid.decimal, ",")
    if other != delimiter and text.find(other, cut) >= 0:
        return None
    head = table.numbers()
    if table.faults or table.cell_units:
        return None
    blocks, rows = [numpy.array(head)], [numpy.array([number for number, _ in table.rows])]
    first = text.count("\n", 0, cut) + 1
    while cut < len(text):
        start, cut = cut, text.find("\n", cut + _BLOCK) + 1 or len(text)
        block = text[start:cut]
        lines = (block.replace(",", ".") if grid.decimal == "," else block).splitlines()
        if not block.isspace():
            try:
                body = numpy.loadtxt(
                    lines, comments=None, delimiter=delimiter.strip(" ") or None, ndmin=2
                )
            except ValueError:
                return None
            if body.shape[1] != len(head) or not abs(body).max() < 1e12:
                return None
            blocks.append(body.T)
            rows.append(
                numpy.arange(first, first + len(body))
                if len(body) == len(lines)
                else numpy.array([n for n, line in enumerate(lines, first) if line.strip()])
            )
        first += len(lines)
    if sum(map(len, rows)) > MOST_ROWS:
        return None
    values = [numpy.concatenate(column) for column in zip(*blocks, strict=True)]
    return table.columns(values, numpy.concatenate(rows))


class _Table:
    def __init__(self, grid: Grid, unit: str | None) -> None:
        self.grid, self.layout, self.unit = grid, Layout(grid), unit
        self.rows, self.headings = self.layout.rows, self.layout.headings
        self.notes = [*grid.notes, *self.layout.notes]
        self.width = max((len(cells) for _, cells in self.rows), default=0)
        self.faults: dict[int, ToleranceError] = {}
        #: For each column, the unit of those cells that have one of their own, by their places.
        self.cell_units: dict[int, dict[int, str]] = {}
        self._words: Counter[int] = Counter()
        self._spoilt: Counter[int] = Counter()

    def _heading(self, index: int) -> Cell:
        return self.headings[index] if index < len(self.headings) else ""

    def numbers(self) -> list[Any]:
        """Each column's values as they stand."""
        values = numpy.full((self.width, len(self.rows)), numpy.nan)
        stating = [n for n in range(self.width) if UNIT_COLUMN.fullmatch(str(self._heading(n)))]
        for place, (number, cells) in enumerate(self.rows):
            for index, cell in enumerate(cells):
                try:
                    values[index, place], unit = self._quantity(cell)
                    if not math.isnan(values[index, place]) and (
                        unit := unit or self._unit_beside(cells, index, stating)
                    ):
                        self.cell_units.setdefault(index, {})[place] = unit
                except ToleranceError as error:
                    spoilt = is_figure(self.grid, cell) or is_spoilt(cell, surely=True)
                    (self._spoilt if spoilt else self._words)[index] += 1
                    if index not in self.faults:
                        self.faults[index] = self.grid.fault(number, index, error)
            if len(cells) > len(self.headings) > 1:
                why = say("This cell has no heading. Is a decimal comma splitting a number?")
                if self.grid.decimal == "." and str(cells[-1]).isdigit():
                    raise self.grid.fault(number, len(cells) - 1, why)
        return list(values)

    def _quantity(self, cell: Cell) -> tuple[float, str]:
        value, unit = self.grid.quantity(cell)
        if value is None and str(cell).lower() not in BLANKS:
            raise ToleranceError("{text} is not a number.", text=quoted(cell))
        return math.nan if value is None else value, unit

    def _unit_beside(self, cells: list[Cell], index: int, stating: list[int]) -> str:
        """From a column of units, from the next cell, or from brackets in the row's label."""
        if stating and not heading(self._heading(index))[1]:
            at = next((each for each in stating if each > index), stating[-1])
            text = str(cells[at]) if at < len(cells) else ""
            # "Unit" may as well head the parts' own numbers or names.
            if re.fullmatch(r"(?i)k?g|k?N|[MG]?Pa|°[CF]|%|s|ft|feet|lbf?", text):
                raise ToleranceError("{name} is not in a known unit of length.", name=quoted(text))
            return unit_named(text) if text[:1] not in "0123456789" else ""
        after = cells[index + 1] if index + 1 < len(cells) else ""
        if isinstance(after, str) and after[:1].isalpha() and not self._heading(index + 1):
            return unit_named(after)
        label = cells[0]
        return heading(label)[1] if isinstance(label, str) and label[-1:] in (")", "]") else ""

    def columns(self, values: Sequence[Any], rows: Any) -> Columns:
        filled = [n for n, own in enumerate(values) if self._has_figures(n, own)]
        kept = [n for n in filled if not self._is_label(n, values)]
        if not kept:
            raise next(
                iter(self.faults.values()),
                ToleranceError("{path} has no readings.", path=self.grid.path),
            )
        read = {index: self._column(index, values[index], len(values)) for index in filled}
        derived = self._derived([n for n in kept if not read[n].counter], read)
        found = [read[n] for n in kept if n not in derived]
        aside = [read[n] for n in filled if n in derived or n not in kept]
        if self.unit is not None:
            known = [*found]
            found = [self._with_unit(each, known, self.notes) for each in known]
            aside = [self._with_unit(each, known, []) for each in aside]
        if self.layout.is_across:
            found = [self._as_series(found)]
            rows = [rows[0]] * len(found[0].values)
        return Columns(found, rows, list(dict.fromkeys(self.notes)), self.unit is None, aside)

    def _derived(self, places: list[int], read: dict[int, Column]) -> list[int]:
        sound = [n for n in places if not read[n].fault]
        titles = [self._heading(n) for n in sound]
        found = (
            [
                sound[n]
                for n in derived_columns(titles, [read[n].values / read[n].scale for n in sound])
            ]
            if len(sound) > 2
            else []
        )
        self.notes += [derived_note(read[n].caption) for n in found]
        return found

    def _has_figures(self, index: int, own: Any) -> bool:
        """A column of lengths is kept however many of its cells are spoilt, to be refused."""
        filled = len(own) - numpy.count_nonzero(numpy.isnan(own))
        if heading(self._heading(index))[1] in MILLIMETRES or (self.layout.is_across and index):
            return bool(filled or index in self.faults or self.layout.is_across)
        return bool(filled + self._spoilt[index] >= max(self._words[index], 1))

    def _is_label(self, index: int, values: Sequence[Any]) -> bool:
        """Whether a column of figures counts, names or dates the rows."""
        (name, unit), own = heading(self._heading(index)), values[index]
        if len(values) == 1 or unit or not name:
            return False
        if name == "reading":  # its number, or itself
            return bool((numpy.diff(own) == 1).all())
        if re.fullmatch("date|time(?:stamp)?|дата|время", name):
            return True
        if not (LABELS.fullmatch(name) or UNIT_COLUMN.fullmatch(name)):
            return False
        own = own[~numpy.isnan(own)]
        if (own != numpy.rint(own)).any():
            return False
        if not _COUNTER_OR_NOT.fullmatch(name) or len(own) < 2:
            return True
        steps = numpy.diff(own)
        recounts = own[0] in (0, 1) and ((steps == 0) | (steps == 1) | (own[1:] == own[0])).all()
        if (steps == 1).all() or (recounts and steps.any()):
            return True
        # Whole readings repeat, or lie among those of the next column.
        beside = values[index + 1] if index + 1 < len(values) else values[index - 1]
        is_near = ((beside >= own.min() - 1) & (beside <= own.max() + 1)).any()
        if index == 0:
            return bool((steps > 0).all() or not is_near)
        return not (is_near or len(numpy.unique(own)) < len(own))

    def _column(self, index: int, own: Any, width: int) -> Column:
        title, fault = self._heading(index), self.faults.get(index)
        (name, unit), units = heading(title), self.cell_units.get(index, {})
        if unit in ANGLE_UNITS and re.search("[0-9]$", name):  # the plane that it is measured in
            name, unit = str(title).lower(), ""
        if counts_divisions(title) or (
            not (unit or units or self.unit) and _OTHER_UNIT.search(name)
        ):
            why = say("{name} is not in a known unit of length.", name=quoted(title))
            fault = fault or self.grid.fault(self.layout.heading_row, index, why)
        counts = width > 1 and not (name or unit or self.layout.is_across) and own[0] in (0, 1)
        counts = counts and bool((numpy.diff(own) == 1).all())
        if units and not counts:
            bare = len(own) - numpy.count_nonzero(numpy.isnan(own)) > len(units)
            unit = unit or (self.unit or "mm" if bare else next(iter(units.values())))
            for place, other in units.items():
                if other == unit:
                    continue
                is_open = bare and not (heading(title)[1] or self.unit)
                if is_open or not {unit, other} <= MILLIMETRES.keys():
                    number, cells = self.rows[place]
                    why = say("{text} has a unit that its column lacks.", text=quoted(cells[index]))
                    fault = fault or self.grid.fault(number, index, why)
                    break
                own[place] *= MILLIMETRES[other] / MILLIMETRES[unit]
        return _scaled(Column(column_letter(index), name, own, "", counts, fault), unit)

    def _with_unit(self, column: Column, others: Sequence[Column], notes: list[str]) -> Column:
        """For one that names none: the unit that is given, or else the title's, or else mm."""
        if column.unit or column.is_angle:
            return column
        stated, mentioned = self.layout.title_units()
        if self.unit:
            return _scaled(column, self.unit)
        if len(stated) == 1:
            ((unit, row),) = stated.items()
            if unit != "mm":
                notes.append(title_note(unit, row))
            return _scaled(column, unit)
        near = {each.unit for each in others if each.unit in MILLIMETRES}
        if stated:
            fault = ToleranceError(
                "The file names no unit for column {name}; give it with “unit”.",
                name=column.caption,
            )
            return replace(column, fault=column.fault or fault)
        if (near | mentioned) - {"mm"} and not column.counter:
            notes.append(
                say("Column {name} names no unit, and is taken as mm.", name=column.caption)
            )
        return column

    def _as_series(self, found: Sequence[Column]) -> Column:
        """Readings that stand side by side in the only row."""
        fault = next(filter(None, (each.fault for each in found)), None)
        values = numpy.concatenate([each.values for each in found])
        return Column("A", "", values, found[0].unit, False, fault)


def _scaled(column: Column, unit: str) -> Column:
    scale = MILLIMETRES.get(unit, 1)
    values = column.values * scale if scale != 1 else column.values
    return replace(column, values=values, unit=unit, scale=scale)
