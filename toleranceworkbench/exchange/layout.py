"""Which rows of a table of measurements are its title, its headings, its readings and its totals.

A row that may be a reading is one: if it cannot be read, it is refused by its row and column. A
row is passed over in silence only if it has no figure and is plainly a title or the headings.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from enum import IntEnum
from functools import cached_property
from itertools import pairwise

from ..core.errors import ToleranceError, quoted
from ..core.language import say
from .cells import (
    FAILURE,
    QUANTITIES,
    STATED_UNIT,
    VALUE,
    is_comment,
    is_figure,
    is_spoilt,
    is_summary,
    label_shape,
    lowered,
    statistic_named,
    uncommented,
)
from .grids import BLANKS, LABELS, MILLIMETRES, SYMBOLS, UNIT_WORDS, Cell, Grid, heading, unit_named
from .summaries import Row, summary_rows

#: A title that only seems to end in the table's unit: "Gauge: 0.01 mm", "Shaft M", "Checked in".
_NO_UNIT = re.compile(r":|[0-9] ?[^\W\d]+\W*$|(?<!,)(?<! in) (?:m|in|м)$")
#: Headings are looked for in so many rows, and so many rows that are passed over are named.
_TOP, _NAMED = 300, 20


class _Likeness(IntEnum):
    """How much a row is like the headings of the rows below it."""

    NONE = 0
    FIGURES = 1  # it has a value among its words
    WORDS = 2
    LABELLED = 3  # it names a counter
    PLAIN = 4


class Layout:
    """`rows` are the readings. `is_across` says that they stand side by side in a single row."""

    def __init__(self, grid: Grid) -> None:
        self.grid, self.notes, self._passed = grid, list[str](), 0
        self._all = [(number, self._uncut(cells)) for number, cells in grid.rows[:_TOP]]
        self._all += grid.rows[_TOP:]
        self._figures = [self._figures_in(cells) for _, cells in self._all[: 2 * _TOP]]
        if not any(self._figures):
            spoilt = ((n, i, e) for n, own in self._all[:_TOP] for i, e in enumerate(own))
            for number, index, cell in spoilt:
                if is_spoilt(cell, surely=True) and not is_figure(grid, cell):
                    raise grid.fault(
                        number, index, say("{text} is not a number.", text=quoted(cell))
                    )
            raise ToleranceError("{path} has no numbers.", path=grid.path)
        at, likeness = self._headings_at()
        start = self._first_reading() if at is None else at + 1
        self.title = self._all[: start if at is None else at]
        self.heading_row, self.headings = (0, list[Cell]()) if at is None else self._all[at]
        self._columns = self._pattern(start)
        self._note_title(at is not None and likeness < _Likeness.LABELLED)
        self.rows = self._readings(self._without_count(self._all[start:]))
        self.headings = self._named(at)
        self.is_across = len(self.rows) == 1 and at is None and len(self.rows[0][1]) > 3

    def _uncut(self, cells: list[Cell]) -> list[Cell]:
        """A comment that spaces have parted from its sign is one again."""
        is_cut = self.grid.delimiter == " " and cells[0] == "#" and len(cells) > 1
        if is_cut and len(cells) != len(self.grid.rows[-1][1]):  # or else it heads a counter
            return [f"# {cells[1]}", *cells[2:]]
        return cells

    def _figures_in(self, cells: list[Cell]) -> tuple[int, ...]:
        """The columns in which a row has figures, unless it is a comment or a total."""
        if is_comment(cells) or is_summary(cells):
            return ()
        return tuple(n for n, each in enumerate(cells) if is_figure(self.grid, each))

    def _below(self, start: int) -> list[int]:
        """The next few rows with figures."""
        return [n for n in range(start, min(start + 60, len(self._figures))) if self._figures[n]][
            :7
        ]

    def _pattern(self, start: int) -> tuple[int, ...]:
        """The columns that usually have figures from this row on."""
        counts = Counter(self._figures[n] for n in self._below(start))
        return max(counts, key=lambda each: (counts[each], len(each)), default=())

    def _has_like_label(self, cells: list[Cell], start: int) -> bool:
        """Whether a row begins as those from `start` on do."""
        labels = (self._all[n][1][0] for n in self._below(start) if 0 not in self._figures[n])
        return cells[0] != "" and label_shape(cells[0]) in map(label_shape, labels)

    def _follows_gap(self, index: int) -> bool:
        """An empty line is above it, in a file that has none between every two rows."""
        numbers = [number for number, _ in self._all[max(index - 1, 0) : index + 1]]
        return numbers[-1] - numbers[0] > self._usual_step

    @cached_property
    def _usual_step(self) -> int:
        rows = self._all[:_TOP]
        return min((b[0] - a[0] for a, b in pairwise(rows)), default=1)

    def _likeness(self, index: int) -> _Likeness:
        cells, columns = self._all[index][1], self._pattern(index + 1)
        if is_comment(cells):
            cells = uncommented(cells)
            if len(cells) != max(len(self._all[n][1]) for n in self._below(index + 1) or [index]):
                return _Likeness.NONE
        if not columns or STATED_UNIT.fullmatch(" ".join(map(lowered, cells))):
            return _Likeness.NONE
        over = [cells[n] for n in columns if n < len(cells) and cells[n] != ""]
        first = heading(cells[0])[0] if isinstance(cells[0], str) else ""
        alike = self._has_like_label(cells, index + 1)
        labelled = len(cells) > 1 and first and LABELS.fullmatch(first) and not alike
        if figures := [each for each in over if is_figure(self.grid, each)]:
            # The angles of planes, or the numbers of trials.
            whole = all(re.fullmatch(r"[0-9]{1,3} ?(?:°|deg)?", lowered(e)) for e in figures)
            angles = all(str(each).endswith("°") for each in figures) and "°" not in str(
                self._all[self._below(index + 1)[0]][1]
            )
            return _Likeness.WORDS if whole and (labelled or angles) else _Likeness.NONE
        if not over or (len(cells) == 1 and columns != (0,)) or self._is_summary_of(cells, over):
            return _Likeness.NONE
        if any(lowered(each) in BLANKS or is_spoilt(each) for each in over):
            named = labelled and not any(FAILURE.fullmatch(lowered(each)) for each in over)
            return _Likeness.WORDS if named else _Likeness.NONE
        names = [heading(each) for each in over]
        has_value = not labelled and any(VALUE.search(lowered(each)) for each in over)
        if not has_value and any(unit or QUANTITIES.fullmatch(name) for name, unit in names):
            return _Likeness.PLAIN
        if alike:
            return _Likeness.NONE
        if len(set(over)) > 1 and columns[0] == 0:
            return _Likeness.PLAIN if labelled else _Likeness.WORDS
        if has_value:
            return _Likeness.FIGURES
        return _Likeness.LABELLED if labelled else _Likeness.WORDS

    def _is_summary_of(self, cells: list[Cell], over: list[Cell]) -> bool:
        """Such as "Nominal, 40 H7"; but "Nominal, Actual" heads two columns of figures."""
        return is_summary(cells) and cells[0] not in over

    def _headings_at(self) -> tuple[int | None, _Likeness]:
        """The row that is most like headings and has no reading above it; of equals, the last."""
        found, best = None, _Likeness.NONE
        seen: dict[tuple[int, ...], list[int]] = {}
        for index, (_, cells) in enumerate(self._all[:_TOP]):
            # Most rows are readings like the one before, and need no closer look.
            repeats = len(seen.get(self._figures[index], ())) > 20
            likeness = _Likeness.NONE if repeats else self._likeness(index)
            if likeness and (found is None or cells != self._all[found][1]):
                above = seen.get(self._pattern(index + 1), [])
                gap = self._follows_gap(index)
                own = [n for n in above if found is not None and n > found]
                if not (
                    (above and likeness < _Likeness.LABELLED and not gap)
                    or (len(own) > 1 and best == _Likeness.PLAIN)
                    or any(self._is_like(n, index + 1) for n in above)
                    or (found is not None and likeness < best and not self._is_apart(found, index))
                ):
                    found, best = index, likeness
            if self._figures[index] and found != index:
                seen.setdefault(self._figures[index], []).append(index)
        return found, best

    def _is_apart(self, title: int, index: int) -> bool:
        """Whether a row that might be the headings is rather a title, above those at `index`."""
        cells, below = self._all[title][1], self._all[index][1]
        columns = self._pattern(index + 1)
        if self._pattern(title + 1) != columns and len(self._below(index + 1)) > 2:
            return True
        if any(heading(each)[1] for each in cells):
            return len(below) > len(cells)
        gap = any(map(self._follows_gap, range(title + 1, index + 1)))
        between = sum(map(bool, self._figures[title + 1 : index]))
        return between < 2 and (gap or len(below) > len(cells))

    def _is_like(self, index: int, start: int) -> bool:
        """Whether a row is one of those from `start` on, whose columns of figures it shares."""
        cells = self._all[index][1]
        if 0 in self._figures[index]:
            # A whole number that stands apart may be a year, or the number of a batch.
            return len(cells) > 1 or not (str(cells[0]).isdigit() and self._follows_gap(index + 1))
        return self._has_like_label(cells, start)

    def _first_reading(self) -> int:
        """Where there are no headings: the first row with figures, or one above that is spoilt."""
        start = next(n for n, each in enumerate(self._figures) if each)
        columns = self._pattern(start)
        for index, (_, cells) in enumerate(self._all[:start]):
            over = [cells[n] for n in columns if n < len(cells)]
            if self._may_be_reading(cells):
                return index
            if not (is_comment(cells) or is_summary(cells)) and (
                any(is_spoilt(each) or lowered(each) in BLANKS[1:] for each in over)
                or self._has_like_label(cells, start)
                or self._has_stray_figure(cells, start)
            ):
                return index
        return start

    def _may_be_reading(self, cells: list[Cell]) -> bool:
        """Max may be an operator, and Среднее a section: their figures will tell."""
        first = next(each for each in cells if each != "")
        return (
            is_summary(cells)
            and bool(statistic_named(str(first), letters=False))
            and any(is_figure(self.grid, each) or is_spoilt(each) for each in cells)
        )

    def _has_stray_figure(self, cells: list[Cell], start: int) -> bool:
        """Such as "SN-1 40.05" among "SN-2,40.01": a label and a reading with no separator."""
        match = len(cells) == 1 and re.fullmatch(
            r"(.+?)[ \t;,:|]+[-+]?[0-9]*[.,][0-9]+", str(cells[0])[:150]
        )
        return bool(match and self._has_like_label([match[1]], start))

    def _note_title(self, doubtful: bool) -> None:
        for number, cells in self.title:
            if len(cells) > 1 or self._columns == (0,):
                own = uncommented(cells) if is_comment(cells) else cells
                over = [own[n] for n in self._columns if n < len(own)]
                if any(is_figure(self.grid, each) or is_spoilt(each) for each in over):
                    self._pass_over(number, cells)
        if doubtful:
            self.notes.append(
                say(
                    "Row {row} ({text}) is taken as the headings.",
                    row=self.heading_row,
                    text=_shown(self.headings),
                )
            )

    def _pass_over(self, number: int, cells: list[Cell]) -> None:
        self._passed += 1
        if self._passed <= _NAMED:
            self.notes.append(
                say("Row {row} ({text}) is not taken as a reading.", row=number, text=_shown(cells))
            )
        elif self._passed == _NAMED + 1:
            self.notes.append(say("From row {row} on, more rows are passed over.", row=number))

    def _without_count(self, rows: list[Row]) -> list[Row]:
        """A file of points may begin with their count."""
        (number, first), rest = rows[0], rows[1:]
        if len(first) > 1 or len(self._columns) < 2 or not re.fullmatch("[0-9]+", str(first[0])):
            return rows
        count = int(first[0])
        found = sum(bool(self._figures_in(cells[:1])) for _, cells in rest)
        if count == found:
            return rest
        if self.headings or str(rest[0][1][0]) == str(count + 1):
            return rows
        why = say("It counts {count} rows, but {found} follow.", count=count, found=found)
        raise self.grid.fault(number, 0, why)

    def _readings(self, rows: list[Row]) -> list[Row]:
        kept, start, footer = [], len(self._all) - len(rows), self._footer()
        passed: list[Row] = []
        for index, (number, cells) in enumerate(rows, start):
            first = cells[0] if cells[0] != "" else next(each for each in cells if each != "")
            if index < footer and (not isinstance(first, str) or first[0] in "0123456789-+."):
                if cells != self.headings:
                    kept.append((number, cells))
            elif self._has_stray_figure(cells, start):
                why = say("{text} lacks the separator before its figure.", text=quoted(first))
                raise self.grid.fault(number, 0, why)
            elif cells == self.headings or (is_comment(cells) and not _has_digit(cells)):
                continue
            elif self._may_be_reading(cells):
                kept.append((number, cells))
            elif index >= footer or self._is_remark(cells, str(first), start):
                passed.append((number, cells))
            else:
                kept.append((number, cells))
        summaries = summary_rows(self.grid, kept, self._columns)
        passed += [each for each in kept if each[0] in summaries]
        for number, cells in sorted(passed, key=lambda each: each[0]):
            self._pass_over(number, cells)
        return [each for each in kept if each[0] not in summaries]

    def _is_remark(self, cells: list[Cell], first: str, start: int) -> bool:
        if is_comment(cells) or is_summary(cells):
            return True
        # A lone word among readings may be a mistyped one; a sentence is a remark.
        if " " not in first or not first[0].isalpha() or sum(each != "" for each in cells) > 1:
            return False
        if cells.index(first) not in self._columns:
            return not self._has_like_label(cells, start)
        text = lowered(first)
        return not (FAILURE.fullmatch(text) or re.search(rf"(?:{VALUE.pattern})\W*$", text))

    def _footer(self) -> int:
        """Where words with no reading begin, below an empty line at the end."""
        found = len(self._all)
        for index in range(found - 1, max(found - 30, 0), -1):
            cells = self._all[index][1]
            if not (is_summary(cells) or is_comment(cells)) and (
                self._figures_in(cells)
                or any(map(is_spoilt, cells))
                or self._has_like_label(cells, len(self.title))
            ):
                break
            if self._follows_gap(index):
                found = index
        return found

    def _named(self, at: int | None) -> list[Cell]:
        """The headings, each over its column, with the units of a row of headings above them."""
        if at is None:
            return []
        names = uncommented(self.headings) if is_comment(self.headings) else [*self.headings]
        widths = Counter(len(cells) for _, cells in self.rows[:50])
        width = max(widths, key=widths.__getitem__, default=0)
        if self.grid.delimiter == " " and len(names) != width:
            if len(names) == width - 1:  # the rows' own names have no heading, as R writes them
                return ["", *names]
            # Spaces within the headings hide which is which.
            self.title = [*self.title, (self.heading_row, [" ".join(map(str, names))])]
            return []
        above = self.title[-1][1] if self.title and not self._follows_gap(at) else []
        if len(above) > 1 and not any(is_figure(self.grid, each) for each in above):
            unit = ""
            for index, name in enumerate(names):
                # A merged cell has its text in its first column.
                if index < len(above) and above[index] != "":
                    own, unit = heading(above[index])
                    unit = unit if own and not re.search("[0-9]$", own) else ""
                if unit and not (heading(name)[1] or LABELS.fullmatch(heading(name)[0] or "?")):
                    names[index] = f"{name} ({unit})"
        return names

    def title_units(self) -> tuple[dict[str, int], set[str]]:
        """The units that lines round the table state for it, with their rows; and any other."""
        last = self.rows[-1][0] if self.rows else 0
        return units_stated((*self.title, *(e for e in self._all[-30:] if e[0] > last)), last)


def units_stated(lines: Iterable[Row], last: int) -> tuple[dict[str, int], set[str]]:
    """`Layout.title_units` of any lines round a table that ends in row `last`."""
    stated, mentioned = {}, set()
    for number, cells in lines:
        filled = [lowered(each) for each in cells if each != ""]
        text = " ".join(filled).lstrip("#/ ")
        unit = heading(text)[1]
        if match := STATED_UNIT.search(text):
            stated[unit_named(match[1])] = number
        elif unit and len(filled) == 1 and number < last and not _NO_UNIT.search(text):
            stated[unit] = number
        else:
            found = re.findall(rf"[0-9] ?({UNIT_WORDS})(?!\w)", text)
            mentioned |= {unit, *map(unit_named, found)}
    lengths = {unit: row for unit, row in stated.items() if unit in MILLIMETRES}
    return lengths, mentioned & MILLIMETRES.keys()


def title_note(unit: str, row: int) -> str:
    return say("Row {row} gives the figures' unit: {unit}.", row=row, unit=SYMBOLS.get(unit, unit))


def _has_digit(cells: list[Cell]) -> bool:
    return any(re.search("[0-9]", str(each)) for each in cells)


def _shown(cells: list[Cell]) -> str:
    return quoted(" ".join(str(each) for each in cells if each != ""))
