"""Chain files: YAML, or a table with one link in each row."""

from __future__ import annotations

import os
import re
from typing import Any

from ..core.chains.entries import effect_of
from ..core.chains.study import study_of
from ..core.errors import ToleranceError, quoted
from ..core.everyday_units import everyday_name, is_imperial
from ..core.language import say
from ..core.numbers import plain
from ..core.typed import tidy
from ..core.units import in_unit, with_unit
from ..core.yamlfile import read_yaml
from .grids import MILLIMETRES, Cell, Grid, heading, read_grid

_MORE = r"(?: ?(?:dev(?:iation)?|tol(?:erance)?|откл\w*|abma(?:ß|ss))\.?)?"
#: What a column may be called, in English, Russian and German.
_COLUMNS = {
    "name": r"name|link(?: name)?|dim(?:ension)? name|звено|обозначение|имя|bezeichnung|glied",
    "label": r"id|item|part|component|description|feature|деталь|наименование|teil",
    "size": r"size|nom(?:inal)?\.?(?: (?:size|value|dimension))?|dim(?:ension)?|value|length|basic"
    r"|размер|номинал\w*(?: размер)?|(?:nenn)?ma(?:ß|ss)",
    "upper": rf"upper{_MORE}|es|верх\w*\.?{_MORE}|oberes{_MORE}",
    "lower": rf"lower{_MORE}|ei|ниж\w*\.?{_MORE}|unteres{_MORE}",
    "plus": rf"(?:\+|plus){_MORE}|tol(?:erance)?\.? ?\(?(?:\+|plus)\)?",
    "minus": rf"(?:-|minus){_MORE}|tol(?:erance)?\.? ?\(?(?:-|minus)\)?",
    "half": rf"(?:±|\+/?-){_MORE}|(?:tol(?:erance)?|допуск|toleranz)\.?,? ?\(?(?:±|\+/?-)\)?",
    "tolerance": r"tol(?:erance)?\.?|(?:tolerance |iso )?class|fit|допуск|поле(?: допуска)?"
    r"|toleranz",
    "min": r"min(?:imum)?\.?(?: size)?|lower limit|lsl",
    "max": r"max(?:imum)?\.?(?: size)?|upper limit|usl",
    "effect": r"effect|dir(?:ection)?\.?|sign|sense|знак|направление|тип(?: звена)?|richtung",
    "ratio": r"ratio|sensitivity|sens\.?|factor|ξ|коэффициент",
    "count": r"count|qty\.?|quantity|кол(?:ичество|-во)|anzahl",
    "distribution": r"dist(?:ribution)?\.?|распределение|закон|verteilung",
    **{each: each for each in ("cpk", "shift", "fixed", "closes", "cost", "actual", "material")},
    **{each: each for each in ("expansion", "temperature", "angle", "turn")},
}
_LENGTHS = ("size", "upper", "lower", "plus", "minus", "half", "tolerance", "min", "max", "actual")
_REMARKS = r"(?:notes?|comments?|remarks?|no\.?|nr\.?|#|№.*|примечани.|unnamed.*|)"
_TOTAL = r"(?:totals?|sum|summe|итого|всего|сумма)\b.*"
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
        start = next(
            (n for n, (_, cells) in enumerate(grid.rows[:50]) if self._is_heading(cells)), None
        )
        if start is None:
            raise ToleranceError(
                "{path} has no row of headings. It needs columns such as name, size and effect; or "
                "nominal, upper, lower and direction.",
                path=grid.path,
            )
        self.row, self.headings = grid.rows[start]
        self.columns: dict[str, int] = {}
        for index, cell in enumerate(self.headings):
            key = _key(cell)
            if key in self.columns and key != "label":
                raise grid.fault(
                    self.row, index, say("{name} repeats another column.", name=quoted(cell))
                )
            if key:
                self.columns.setdefault(key, index)
            elif not re.fullmatch(_REMARKS, heading(cell)[0]):
                grid.notes.append(say("The column {name} is not used.", name=quoted(cell)))
        for self.row, self.cells in grid.rows[start + 1 :]:
            self._read_row()
        if not self.columns.keys() & {"effect", "ratio", "angle", "turn"} and all(
            each["effect"] > 0 for each in self.data["links"]
        ):
            raise ToleranceError(
                "{path} needs a column “effect” with + or −, or sizes with signs.", path=grid.path
            )

    @staticmethod
    def _is_heading(cells: list[Cell]) -> bool:
        keys = set(map(_key, cells)) - {""}
        return len(keys) > 1 and ("size" in keys or keys >= {"min", "max"})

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
        if key not in _LENGTHS:
            return value
        if value is not None:
            return value * MILLIMETRES.get(self._unit(key), 1)
        try:
            return in_unit(with_unit(cell, self._unit(key)), "mm") if cell else None
        except ToleranceError:  # a whole size, or a class
            return None

    def _unit(self, key: str) -> str:
        """A column without a unit has that of the sizes; they are in inches where any length is."""
        units = {
            each: heading(self.headings[self.columns[each]])[1] or _unit_typed(self._cell(each))
            for each in _LENGTHS
            if each in self.columns
        }
        inches = any(is_imperial(everyday_name(each) or "") for each in units.values() if each)
        return units.get(key) or units.get("size") or ("in" if inches else "mm")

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
        if self.cells == self.headings or first.startswith("#"):
            return
        if len(self.cells) > len(self.headings):
            raise self.grid.fault(
                self.row,
                len(self.headings),
                say("This cell has no heading. Is a decimal comma splitting a number?"),
            )
        filled = sum(each != "" for each in self.cells)
        if any(re.fullmatch(_TOTAL, each) for each in (name.lower(), first)) or (
            filled == 1 and not self._cell("size")
        ):
            self.grid.notes.append(
                say(
                    "Row {row} ({text}) is not taken as a link.",
                    row=self.row,
                    text=quoted(name or first),
                )
            )
            return
        if re.fullmatch(_REQUIRED, str(self._cell("effect")).lower()):
            limits = [self._number(each) for each in ("min", "max")]
            if limits == [None, None]:
                size = self._checked({"size": self._size()[0], "effect": 1}).size
                limits = [size.smallest, size.largest]
            self.data["require"] = dict(zip(("min", "max"), limits, strict=True))
            return
        size, sign = self._size()
        link: dict[str, Any] = {"name": name or f"A{len(self.data['links']) + 1}", "size": size}
        for key in _COLUMNS.keys() - {"name", "label", "effect", *_LENGTHS[:-1]}:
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
        self._checked(link)
        self.data["links"].append(link)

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
        given = [key for key in _LENGTHS[1:-1] if self._cell(key) != ""]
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

    def _tolerance(self, given: list[str], nominal: float) -> str:
        pairs = [each for each in (("upper", "lower"), ("plus", "minus")) if set(each) & set(given)]
        if pairs:
            # An empty cell beside a deviation is a zero, as on a GOST drawing.
            upper, lower = (self._needed(each) if each in given else 0 for each in pairs[0])
            lower = -abs(lower) if pairs[0][1] == "minus" else lower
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
            upper, lower = self._needed("max") - nominal, self._needed("min") - nominal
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
    name = spelt and everyday_name(spelt[1])
    name = {"inch": "in", "thou": "mil", "microinch": "uin"}.get(name or "", name)
    return name if name and name in MILLIMETRES else ""


def _key(cell: Cell) -> str:
    name = heading(cell)[0].replace("_", " ").rstrip(":")
    return next((key for key, pattern in _COLUMNS.items() if re.fullmatch(pattern, name)), "")
