"""Chain files: YAML, or a table with one link in each row."""

from __future__ import annotations

import os
import re
from functools import cached_property
from typing import Any

from ..core.chains.entries import effect_of
from ..core.chains.study import study_of
from ..core.errors import ToleranceError, quoted
from ..core.language import say
from ..core.numbers import plain
from ..core.typed import tidy
from ..core.units import in_unit, with_unit
from ..core.yamlfile import read_yaml
from .chain_headings import COLUMNS, LENGTHS, columns_of, is_heading
from .grids import MILLIMETRES, Cell, Grid, heading, read_grid, unit_named
from .layout import units_stated

_TOTAL = r"(?:totals?|sum|summe|итого|всего|сумма)\b.*"
_OUTCOME = r"(?:\w+ )?(?:gap|result|clearance|play|stack|зазор|результат|spalt|spiel|ergebnis)\b.*"
_REQUIRED = (
    r"require[ds]?|requirement|closing(?: link)?|замыкающее(?: звено)?|schlie(?:ß|ss)ma(?:ß|ss)"
)


def read_chain(
    path: str | os.PathLike[str], sheet: str = "", encoding: str = ""
) -> tuple[dict[str, Any], list[str]]:
    """The mapping in a chain file, and notes on how it was read."""
    if os.path.splitext(path)[1].lower() in (".yaml", ".yml", ".json"):
        data = read_yaml(path)
        if not isinstance(data, dict):
            raise ToleranceError("{path} is not a chain: it needs a list of “links”.", path=path)
        return {str(key).strip().lower(): value for key, value in data.items()}, []
    grid = read_grid(path, sheet, encoding)
    return _Table(grid).data, grid.notes


class _Table:
    def __init__(self, grid: Grid) -> None:
        self.grid, self.data = grid, dict[str, Any](links=[])
        start = next((n for n, (_, cells) in enumerate(grid.rows[:50]) if is_heading(cells)), None)
        if start is None:
            raise ToleranceError(
                "{path} has no row of headings. It needs columns such as name, size and effect; or "
                "nominal, upper, lower and direction.",
                path=grid.path,
            )
        self.row, self.headings = grid.rows[start]
        self.columns = columns_of(grid, start)
        self.title_unit = self._title_unit(grid.rows[:start] + grid.rows[start + 1 :])
        self.rows = grid.rows[start + 1 :]
        #: The signed nominal size of each link so far, and the units that the rows have had.
        self.nominals: list[float] = []
        self.units: set[str] = set()
        for self.row, self.cells in grid.rows[start + 1 :]:
            self._read_row()
        if not self.columns.keys() & {"effect", "ratio", "angle", "turn"} and all(
            each["effect"] > 0 for each in self.data["links"]
        ):
            raise ToleranceError(
                "{path} needs a column “effect” with + or −, or sizes with signs.", path=grid.path
            )
        self.grid.notes += [
            say("The table has inches. Results are in mm, and so are limits given without a unit.")
        ] * ("in" in self.units)

    def _title_unit(self, rows: list[tuple[int, list[Cell]]]) -> str:
        """That which a line above or below the links states for them."""
        lines = [each for each in rows if each[0] < self.row or sum(e != "" for e in each[1]) == 1]
        stated = list(units_stated(lines, self.row)[0])
        if len(stated) > 1 and not heading(self.headings[self.columns.get("size", 0)])[1]:
            raise ToleranceError(
                "{path} states several units; put each in its column's heading.",
                path=self.grid.path,
            )
        return stated.pop() if len(stated) == 1 else ""

    def _cell(self, key: str) -> Cell:
        index = self.columns.get(key, len(self.cells))
        cell = self.cells[index] if index < len(self.cells) else ""
        return "" if key != "effect" and cell in ("-", "—", "–") else cell

    def _number(self, key: str) -> float | None:
        """A length is in mm, whatever its unit. None for an empty cell, or for other text."""
        cell = self._cell(key)
        try:
            value = self.grid.number(cell)
        except ToleranceError as error:
            raise self._fault(key, error) from None
        if key not in LENGTHS:
            return value
        if value is not None:
            return value * MILLIMETRES.get(self._unit(key), 1)
        try:
            return in_unit(with_unit(cell, self._unit(key)), "mm") if cell else None
        except ToleranceError:  # a whole size, or a class
            return None

    def _unit(self, key: str) -> str:
        """Its own; or else the row's, that of the sizes, or the title's."""
        headed = {e: heading(self.headings[n])[1] for e, n in self.columns.items() if e in LENGTHS}
        units = {each: own or _unit_typed(self._cell(each)) for each, own in headed.items()}
        beside = str(self._cell("unit"))
        if beside and unit_named(beside) not in MILLIMETRES:
            raise self._fault(
                "unit", say("{name} is not in a known unit of length.", name=quoted(beside))
            )
        unit = units.get(key) or unit_named(beside) or units.get("size") or self.title_unit
        if not unit and (inches := [e for e, own in units.items() if own in ("in", "mil", "uin")]):
            # A tolerance in inches governs its size, unless other rows show metric ones.
            if not headed[inches[0]] and self._units_typed[inches[0]] - {units[inches[0]]}:
                raise self._fault(key, say("Its tolerance is in inches; give it a unit too."))
            unit = "in"
        self.units.add(unit)
        return unit or "mm"

    @cached_property
    def _units_typed(self) -> dict[str, set[str]]:
        """For each column, the units that its figures end in; an empty one for a bare figure."""
        return {
            key: {
                _unit_typed(cell)
                for _, cells in self.rows
                for cell in cells[index : index + 1]
                if re.search("[1-9]", str(cell))
            }
            for key, index in self.columns.items()
        }

    def _needed(self, key: str) -> float:
        value = self._number(key)
        if value is None:
            raise self._fault(key, say("{text} is not a number.", text=quoted(self._cell(key))))
        return value

    def _fault(self, key: str, why: object) -> ToleranceError:
        return self.grid.fault(self.row, self.columns.get(key, 0), why)

    def _read_row(self) -> None:
        name = " ".join(str(self._cell("name") or self._cell("label")).split())
        first = str(next(each for each in self.cells if each != "")).lower()
        if self.cells == self.headings:
            return
        if re.match("#(?![0-9])", first):  # #10 is a screw's size
            if self._cell("size") != "":
                self._pass_over(name or first)
            return
        if len(self.cells) > len(self.headings):
            raise self.grid.fault(
                self.row,
                len(self.headings),
                say("This cell has no heading. Is a decimal comma splitting a number?"),
            )
        effect = str(self._cell("effect")).lower()
        directed = bool(effect or self._cell("ratio"))
        alone = sum(each != "" for each in self.cells) == 1 and not self._cell("size")
        if alone or self._sums_up(name.lower(), first, directed):
            self._pass_over(name or first)
            return
        if re.fullmatch(_REQUIRED, effect if directed else name.lower()):
            limits = [self._number(each) for each in ("min", "max")]
            if limits == [None, None]:
                size = self._checked({"size": self._size()[0], "effect": 1}).size
                limits = [size.smallest, size.largest]
            self.data["require"] = dict(zip(("min", "max"), limits, strict=True))
            return
        size, sign = self._size()
        link: dict[str, Any] = {"name": name or f"A{len(self.data['links']) + 1}", "size": size}
        for key in COLUMNS.keys() - {"name", "label", "unit", "effect", *LENGTHS[:-1]}:
            if (cell := self._cell(key)) != "":
                value = self._number(key)
                link[key] = cell if value is None else value
        for key in link.keys() & {"fixed", "closes"}:
            link[key] = {
                "x": "yes",
                "да": "yes",
                "1": "yes",
                "1.0": "yes",
                "нет": "no",
                "0": "no",
                "0.0": "no",
            }.get(str(link[key]).lower(), link[key])
        if (stated := self._cell("effect")) != "":
            try:
                link["effect"] = effect_of(stated if isinstance(stated, str) else plain(stated))
            except ToleranceError as error:
                raise self._fault("effect", error) from None
            if sign < 0 < link["effect"]:
                raise self._fault(
                    "effect", say("The size is negative, but the effect is increases.")
                )
        elif sign < 0 or not self.columns.keys() & {"effect", "ratio"}:
            link["effect"] = sign
        checked = self._checked(link)
        if (
            not directed
            and self._is_sum(sign * checked.size.nominal)
            and self.row == self.rows[-1][0]
        ):
            words = {"row": self.row, "text": quoted(name)}
            self.grid.notes.append(
                say(
                    "Row {row} ({text}) equals the sum of those above, and is taken as a link.",
                    **words,
                )
            )
        self.nominals += [checked.ratio * checked.size.nominal] * int(
            in_unit(link.get("count", 1), "")
        )
        self.data["links"].append(link)

    def _pass_over(self, name: str) -> None:
        self.grid.notes.append(
            say("Row {row} ({text}) is not taken as a link.", row=self.row, text=quoted(name))
        )

    def _sums_up(self, name: str, first: str, directed: bool) -> bool:
        """“Total runout” with a direction of its own is a link, and so may a “Gap” be."""
        total = any(re.fullmatch(_TOTAL, each) for each in (name, first))
        if total and not (directed and self._cell("size") != ""):
            return True
        if not (total or (re.fullmatch(_OUTCOME, name) and not directed)):
            return False
        nominal = self._number("size")
        return nominal is not None and self._is_sum(nominal)

    def _is_sum(self, nominal: float) -> bool:
        return len(self.nominals) > 1 and abs(abs(sum(self.nominals)) - abs(nominal)) < 1e-6

    def _checked(self, link: dict[str, Any]) -> Any:
        try:
            return study_of({"links": [link]}).chain.links[0]
        except ToleranceError as error:
            why = str(error).partition(": ")[2]
            raise ToleranceError(
                "{path}, row {row}: {why}", path=self.grid.path, row=self.row, why=why
            ) from None

    def _size(self) -> tuple[str, int]:
        """The row's size as a chain file states it, and the sign that it has in the table."""
        given = [key for key in LENGTHS[1:-1] if self._cell(key) != ""]
        nominal = self._number("size")
        if self._cell("size") == "":
            if not {"min", "max"} <= set(given):
                raise self._fault("size", say("The size is missing."))
            return f"{plain(self._needed('min'), 9)}..{plain(self._needed('max'), 9)}", 1
        if nominal is None:
            text, unit = str(self._cell("size")), self._unit("size")
            if set(given) - {"min", "max"}:
                self._checked({"size": text, "effect": 1})
                raise self._fault("size", say("The tolerance is given twice."))
            if unit == "in" and re.fullmatch(r"⌀?[-0-9.,/ ]+[^\W\d]{1,2} ?[0-9]{1,2}", tidy(text)):
                self.grid.notes.append(
                    say("The size in {text} is taken in inches.", text=quoted(text))
                )
                return f"{text} in", 1
            return text if unit == "mm" else with_unit(text, unit), 1
        tolerance = self._tolerance(given, abs(nominal))
        if nominal < 0 and tolerance and not tolerance.startswith("±"):
            raise self._fault(
                "size",
                say(
                    "With a negative size, unequal deviations may be read either "
                    "way. Give its effect instead."
                ),
            )
        own = " mm" * bool(_unit_typed(tolerance))
        return f"{plain(abs(nominal), 9)}{own} {tolerance}".strip(), -1 if nominal < 0 else 1

    def _doubt_sign(self) -> None:
        """Under “lower tolerance”, many write how far below the nominal it lies."""
        index = self.columns["lower"]
        below = (str(each) for _, cells in self.rows for each in cells[index : index + 1])
        if "tol" in heading(self.headings[index])[0] and not any(
            re.match("[-−][0-9.,]", e) for e in below
        ):
            raise self._fault(
                "lower",
                say(
                    "{text} may lie above or below the nominal size. Give it its sign, or head the "
                    "columns “+Tol” and “-Tol”.",
                    text=quoted(self._cell("lower")),
                ),
            )

    def _tolerance(self, given: list[str], nominal: float) -> str:
        pairs = [each for each in (("upper", "lower"), ("plus", "minus")) if set(each) & set(given)]
        if pairs:
            # An empty cell beside a deviation is a zero, as on a GOST drawing.
            upper, lower = (self._needed(each) if each in given else 0 for each in pairs[0])
            plus_sign = str(self._cell(pairs[0][1])).startswith("+")
            if pairs[0][1] == "minus":
                lower = lower if plus_sign else -abs(lower)
            elif lower > nominal / 2 > 0 and not plus_sign:  # they are limits
                upper, lower = upper - nominal, lower - nominal
            elif upper > lower > 0 and not plus_sign:
                self._doubt_sign()
            if upper < lower or 0 != upper == lower:
                raise self._fault(
                    pairs[0][1],
                    say("The lower deviation must be below the upper one; give it its sign."),
                )
        elif "half" in given:
            text = str(self._cell("half"))
            self.cells[self.columns["half"]] = (
                text.lstrip("±") if "±" in text else self._cell("half")
            )
            upper = abs(self._needed("half"))
            lower = -upper
        elif "tolerance" in given:
            text = str(self._cell("tolerance"))
            if self._number("tolerance") and text[0] not in "+-−":
                raise self._fault(
                    "tolerance",
                    say(
                        "{text} may be the whole tolerance or half of it. Write ±{text}, or head "
                        "the column “Tolerance ±”.",
                        text=text,
                    ),
                )
            unit = self._unit("tolerance")
            if self._number("tolerance") == 0:
                return "±0"
            return text if unit == "mm" else with_unit(text, unit)
        elif {"min", "max"} <= set(given):
            upper, lower = self._needed("max"), self._needed("min")
            if upper > nominal / 2:  # otherwise they are deviations
                upper, lower = upper - nominal, lower - nominal
        elif given:
            raise self._fault(given[0], say("A link needs both its limits."))
        else:
            return ""
        if abs(upper + lower) < 1e-12:
            return f"±{plain(upper, 9)}"
        return "/".join(f"{each:+.9f}".rstrip("0").rstrip(".") for each in (upper, lower))


def _unit_typed(cell: Cell) -> str:
    """The unit that a cell's text ends in, as a heading's would be named."""
    spelt = re.search(r'[0-9] ?([^\W\d]{2,12}\.?|")$', tidy(str(cell)[:150]))
    name = unit_named(spelt[1].rstrip(".")) if spelt else ""
    return name if name in MILLIMETRES else ""
