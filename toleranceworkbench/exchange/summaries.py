"""Rows and columns that sum up the readings. A label only suggests one; its figures prove it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any

import numpy

from ..core.errors import ToleranceError, quoted
from ..core.language import say
from .cells import FAILURE, is_spoilt, is_summary, label_shape, lowered, statistic_named
from .grids import Cell, Grid, heading

Row = tuple[int, list[Cell]]

#: The ways to work each out, along the last axis of an array that has NaN for an empty cell.
_WAYS: dict[str, Callable[[Any], list[Any]]] = {
    "mean": lambda own: [numpy.nanmean(own, -1)],
    "median": lambda own: [numpy.nanmedian(own, -1)],
    "least": lambda own: [numpy.nanmin(own, -1)],
    "most": lambda own: [numpy.nanmax(own, -1)],
    "range": lambda own: [numpy.nanmax(own, -1) - numpy.nanmin(own, -1)],
    "sigma": lambda own: [numpy.nanstd(own, -1, ddof=each) for each in (0, 1)],
    "total": lambda own: [numpy.nansum(own, -1), (~numpy.isnan(own)).sum(-1)],
}


def value_in(grid: Grid, cells: Sequence[Cell], index: int) -> float:
    """NaN where there is none."""
    try:
        value = grid.quantity(cells[index])[0] if index < len(cells) else None
    except ToleranceError:
        value = None
    return numpy.nan if value is None else value


def _equals(values: Any, readings: Any, kinds: Iterable[str]) -> bool:
    """Whether each of `values` is one statistic of its row of `readings`, as far as it is shown."""
    values, readings = numpy.asarray(values), numpy.asarray(readings)
    shown = ~numpy.isnan(values)
    if not shown.any() or (~numpy.isnan(readings[shown])).sum(-1).min() < 2:
        return False
    values, readings = values[shown], readings[shown]
    some = numpy.nan_to_num(numpy.concatenate([values[:200], readings[:200, :200].ravel()]))
    places = next((n for n in range(9) if abs(some - some.round(n)).max() < 1e-10), 9)
    slack = 0.501 * 10.0**-places
    return any(abs(e - values).max() <= slack for kind in kinds for e in _WAYS[kind](readings))


def derived_columns(titles: Sequence[Cell], columns: Sequence[Any]) -> list[int]:
    """The places of those that are worked out from the ones before them."""
    found: list[int] = []
    names = [heading(each)[0] for each in titles]
    shapes = [*map(label_shape, names)]
    for index in range(2, len(columns)):
        own, others = columns[index], [n for n in range(index) if n not in found]
        is_apart = all(shapes[n] != shapes[index] for n in others)
        if kind := statistic_named(names[index], letters=is_apart):
            kinds = [kind]
        elif is_apart and names[index] and len(numpy.unique(own[:200][own[:200] > 0])) > 2:
            kinds = ["mean", "range", "sigma"]  # with no word to go by, chance must be ruled out
        else:
            continue
        # A temperature or a position may stand before the readings.
        alike = [n for n in others if shapes[n] == shapes[others[-1]]]
        for group in (others, alike):
            if _equals(own, numpy.column_stack([columns[n] for n in group]), kinds):
                found.append(index)
                break
    return found


def derived_note(name: str) -> str:
    return say("Column {name} is worked out from the others, and is no reading.", name=name)


def summary_rows(grid: Grid, rows: Sequence[Row], columns: Sequence[int]) -> set[int]:
    """The numbers of those `rows` that are no readings. `columns` are those with figures.

    Among named rows, one that is no statistic of the others is a reading. Among numbered ones it
    may as well be a limit, and is refused.
    """
    labels = {n: own for n, (_, cells) in enumerate(rows) if (own := _label(cells))}
    doubted = {n for n in labels if is_summary(rows[n][1])}
    firsts = [str(cells[0]) for n, (_, cells) in enumerate(rows[:300]) if n not in doubted]
    counted = [each for each in firsts if re.search("[0-9]", each)]
    numbered = len(counted) > 1 and (
        all(map(str.isdigit, counted))
        or (len({*map(label_shape, counted)}) == 1 and 2 * len(counted) > len(firsts))
    )
    columns = [each for each in columns if each] or columns
    if numbered:
        doubted |= {
            n
            for n, label in labels.items()
            if label == rows[n][1][0]
            and not (re.search("[0-9]", label) or FAILURE.fullmatch(lowered(label)))
            and any(not numpy.isnan(value_in(grid, rows[n][1], each)) for each in columns)
        }
    if not doubted or not columns:
        return {rows[n][0] for n in doubted}
    readings = _Readings(grid, rows, columns, doubted, numbered)
    found = {n for n in doubted if readings.are_summed_up_by(n, labels[n], False)}
    if found:
        found |= {n for n in doubted - found if readings.are_summed_up_by(n, labels[n], True)}
    if numbered and (left := doubted - found):
        why = say(
            "{text} is not numbered like the readings, and does not follow from them. Number it "
            "if it is one; if not, put # before it.",
            text=quoted(labels[min(left)]),
        )
        raise grid.fault(rows[min(left)][0], 0, why)
    names = {labels[n] for n in doubted - found}
    return {rows[n][0] for n in found if labels[n] not in names}


def _label(cells: list[Cell]) -> str:
    first = cells[0] if cells[0] != "" else next(each for each in cells if each != "")
    return first if isinstance(first, str) and first[0].isalpha() else ""


class _Readings:
    """The figures of the rows that are not in doubt."""

    def __init__(
        self,
        grid: Grid,
        rows: Sequence[Row],
        columns: Sequence[int],
        doubted: set[int],
        numbered: bool,
    ) -> None:
        self.grid, self.rows, self.columns, self.numbered = grid, rows, columns, numbered
        self.all = numpy.array([[value_in(grid, own, n) for _, own in rows] for n in columns])
        self.all[:, [*doubted]] = numpy.nan
        #: For a row in doubt, the readings that it may sum up: the block above it, or all.
        self.blocks: dict[int, list[Any]] = {}
        above: list[Any] = []
        for is_doubted, group in groupby(range(len(rows)), doubted.__contains__):
            own = list(group)
            if is_doubted:
                at_end = numbered or own[0] == 0 or own[-1] == len(rows) - 1
                self.blocks |= dict.fromkeys(own, above + [self.all] * at_end)
            else:
                above = [self.all[:, own]]

    def are_summed_up_by(self, index: int, label: str, beside_another: bool) -> bool:
        cells, kind = self.rows[index][1], statistic_named(label, letters=True)
        values = numpy.array([value_in(self.grid, cells, n) for n in self.columns])
        shown = values[~numpy.isnan(values)]
        if is_summary(cells) and not kind:  # a limit, or a condition
            return True
        if not len(shown):
            own = (lowered(cells[n]) for n in self.columns if n < len(cells))
            return self.numbered or not any(is_spoilt(e, True) and e[0] not in "#=" for e in own)
        known = self.all[~numpy.isnan(self.all)]
        if not len(known):
            return False
        low, high = known.min(), known.max()
        kinds = [kind] if kind else ["mean", *["least", "most", "median"] * beside_another]
        if not kind and (abs(shown - (low + high) / 2) > max(5 * (high - low), high / 2)).all():
            kinds += ["range", "sigma", "total"]
        for block in self.blocks[index]:
            if _equals(values, block, kinds):
                return True
            # One figure may be that of the whole table, or stand out of its column.
            wholes = (block.ravel(), *block) if len(shown) == 1 else ()
            if any(_equals(shown, [each], kinds) for each in wholes):
                return True
        # One that is out of date, or coarsely rounded, hides nothing if it lies among them.
        is_central = kind in ("mean", "median") and low <= shown.min() and shown.max() <= high
        return self.numbered and is_central
