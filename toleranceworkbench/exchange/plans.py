"""An inspection plan as a table with empty cells for results, and that table read back filled."""

from __future__ import annotations

import os
import re
import unicodedata
import zipfile
from dataclasses import asdict
from typing import Any

from ..core.errors import ToleranceError, quoted
from ..core.inspection.characteristics import MOST_SAMPLES, Characteristic, Plan, Reading
from ..core.language import say
from ..core.numbers import exact, plain
from ..core.typed import tidy
from ..core.units import in_unit
from .grids import BLANKS, MILLIMETRES, Cell, Grid, column_letter, heading, read_grid, unit_named
from .sheets import write_sheet

#: Each column by what it may be called, whatever language the reader has.
_COLUMNS = {
    "part": "part|деталь",
    "number": r"no\.?|char(?:acteristic)?\.? no\.?|№",
    "what": "characteristic|характеристика",
    "requirement": "requirement|требование",
    "nominal": "nominal|номинал",
    "lower": "lower limit|нижний предел",
    "upper": "upper limit|верхний предел",
    "unit": "unit|единица",
    "bonus": "bonus|добавка",
    "groups": "groups|группы",
    "instrument": "instrument|средство измерения",
    "uncertainty": "uncertainty|неопредел[её]нность",
    "note": "notes?|remarks?|comments?|примечание",
}
_FIGURES = ("nominal", "lower", "upper", "uncertainty")
_SYMBOLS = {"um": "µm", "uin": "µin", "deg": "°"}
_FRACTION = r"(?:[0-9]+[ -])?[0-9]{1,2}/(?:2|4|8|16|32|64)"
_PASSED = r"ok|pass(?:ed)?|yes|go|good|conforms?|accept(?:ed)?|true|i\.? ?o\.?|[+✓✔]|да|ок|годен"
_FAILED = r"n?ot? ?ok|nok|fail(?:s|ed)?|no|no[ -]?go|ng|reject(?:ed)?|false|n\.? ?i\.? ?o\.?"
_FAILED += "|[✗✘]|нет|брак|не ?годен"


def headings() -> dict[str, str]:
    return {
        "part": say("Part"),
        "number": say("No."),
        "what": say("Characteristic"),
        "requirement": say("Requirement"),
        "nominal": say("Nominal"),
        "lower": say("Lower limit"),
        "upper": say("Upper limit"),
        "unit": say("Unit"),
        "bonus": say("Bonus"),
        "groups": say("Groups"),
        "instrument": say("Instrument"),
        "uncertainty": say("Uncertainty"),
        "note": say("Note"),
    }


def write_plan(plan: Plan, path: str | os.PathLike[str]) -> None:
    """A plan that has been filled in is never overwritten."""
    if _holds_results(path):
        raise ToleranceError("{path} holds results. Move it away, or give another name.", path=path)
    known = {each.key: each for each in plan.characteristics}
    lines: list[dict[str, Any]] = [
        vars(each) | {"groups": each.groups or None} for each in plan.characteristics
    ]
    for line in lines:
        if line["bonus"]:
            number, sign = line["bonus"]
            size = known[line["part"], number]
            limit = plain((size.lower if sign > 0 else size.upper) or 0)
            line["bonus"] = f"#{number} − {limit}" if sign > 0 else f"{limit} − #{number}"
    rare = ("bonus", "groups")
    names = {k: v for k, v in headings().items() if k not in rare or any(e[k] for e in lines)}
    rows: list[list[Any]] = [[*names.values(), *plan.samples]]
    rows += [[*(line[key] for key in names), *[None] * len(plan.samples)] for line in lines]
    lead = [
        say("Inspection plan of {name}", name=plan.title),
        say(
            "Enter a value, two such as 40.01/40.02, or ok or fail. Head each part's column "
            "with its serial number."
        ),
        *plan.notes,
    ]
    write_sheet(path, lead, rows, len(plan.samples))


def _holds_results(path: str | os.PathLike[str]) -> bool:
    """A plan that has been worked on until it cannot be read is taken to hold some."""
    try:
        grid = read_grid(path)
    except ToleranceError:  # no file, no table, or figures on several sheets
        return _has_several_sheets(path)
    try:
        table = _Table(grid)
    except ToleranceError:
        return _headings_at(grid) is not None
    return any(
        cell != "" for _, cells in table.rows for n, cell in enumerate(cells) if n in table.samples
    )


def _has_several_sheets(path: str | os.PathLike[str]) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return sum(each.startswith("xl/worksheets/sheet") for each in archive.namelist()) > 1
    except (OSError, zipfile.BadZipFile):
        return False


def read_plan(path: str | os.PathLike[str], sheet: str = "", encoding: str = "") -> Plan:
    return _Table(read_grid(path, sheet, encoding)).plan()


def plan_data(plan: Plan) -> dict[str, Any]:
    """As JSON can hold it."""
    results = [[*key, [asdict(each) for each in own]] for key, own in plan.results.items()]
    return vars(plan) | {
        "characteristics": [*map(asdict, plan.characteristics)],
        "results": results,
    }


def plan_from(data: dict[str, Any]) -> Plan:
    lines = [
        each | {"bonus": each["bonus"] and tuple(each["bonus"])} for each in data["characteristics"]
    ]
    results = {
        (part, number): [Reading(tuple(each["values"]), each["passed"]) for each in own]
        for part, number, own in data["results"]
    }
    read: dict[str, Any] = {
        "characteristics": [Characteristic(**each) for each in lines],
        "results": results,
    }
    return Plan(**data | read)


def _key(cell: Cell) -> str:
    name, own = heading(cell)[0], headings()
    return next(
        (k for k, v in _COLUMNS.items() if name == own[k].lower() or re.fullmatch(v, name)), ""
    )


def _headings_at(grid: Grid) -> int | None:
    """Any number of notes may stand above them, a cell to a row."""
    wide = [(n, cells) for n, (_, cells) in enumerate(grid.rows) if len(cells) > 2][:60]
    return next((n for n, own in wide if {"number", "lower", "upper"} <= {*map(_key, own)}), None)


class _Table:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        start = _headings_at(grid)
        if start is None:
            raise ToleranceError(
                "{path} is not an inspection plan: it has no row of headings with No., Lower limit "
                "and Upper limit.",
                path=grid.path,
            )
        self.row, self.headings = grid.rows[start]
        self.rows = [each for each in grid.rows[start + 1 :] if each[1] != self.headings]
        self.columns: dict[str, int] = {}
        self.samples: dict[int, str] = {}
        for index in range(max(len(cells) for _, cells in grid.rows[start:])):
            cell = self.headings[index] if index < len(self.headings) else ""
            name = " ".join(str(cell).split())
            if key := _key(cell):
                if self.columns.setdefault(key, index) != index and key != "note":
                    raise grid.fault(
                        self.row, index, say("{name} repeats another column.", name=quoted(cell))
                    )
            elif name and name not in self.samples.values():
                self.samples[index] = name
            else:
                self.samples[index] = f"{name} ({column_letter(index)})".strip()
        # Columns of the user's own among the plan's are not results, unless there are no others.
        last = max(index for key, index in self.columns.items() if key in ("lower", "upper"))
        own = {n: name for n, name in self.samples.items() if n > last} or self.samples
        self.unused = {n: name for n, name in self.samples.items() if n not in own}
        self.samples = own
        self._parts: dict[str, str] = {}
        self._numbers: dict[str, set[str]] = {}

    def plan(self) -> Plan:
        grid = self.grid
        plan = Plan(os.path.basename(grid.path), [], notes=list(grid.notes))
        used = {n for _, cells in self.rows for n, cell in enumerate(cells) if cell != ""}
        filled = {n: name for n, name in self.samples.items() if n in used}
        if idle := filled and [
            name for n, name in self.samples.items() if n not in used and n < len(self.headings)
        ]:
            plan.notes.append(
                say("Wholly empty, and left out: {names}.", names=", ".join(idle[:20]))
            )
        for index in sorted(used & self.unused.keys()):
            plan.notes.append(
                say("The column {name} is not used.", name=quoted(self.unused[index]))
            )
        filled = filled or dict(list(self.samples.items())[:1])
        if not 0 < len(filled) <= MOST_SAMPLES:
            raise ToleranceError(
                "A plan has from 1 to {limit} columns of results.", limit=MOST_SAMPLES
            )
        plan.samples = list(filled.values())
        for row in self.rows:
            self.row, self.cells = row
            self._refuse_split_number()
            if all(self._cell(each) == "" for each in ("number", "lower", "upper", "requirement")):
                plan.notes.append(
                    say("Row {row} states no requirement, and is left out.", row=self.row)
                )
                continue
            wanted = self._characteristic(plan.characteristics)
            if wanted.key in plan.results or not wanted.number:
                raise grid.fault(
                    self.row, self.columns["number"], say("The number is missing or repeated.")
                )
            plan.characteristics.append(wanted)
            plan.results[wanted.key] = [self._reading(index, wanted) for index in filled]
        if not plan.characteristics:
            raise ToleranceError("{path} has no characteristics.", path=grid.path)
        plan.title = (
            ", ".join(dict.fromkeys(each.part for each in plan.characteristics)) or plan.title
        )
        return plan

    def _refuse_split_number(self) -> None:
        """40,01 with no quotes round it is two cells of a CSV file."""
        is_long = len(self.cells) > len(self.headings)
        if is_long and self.grid.decimal == "." and str(self.cells[-1]).isdigit():
            why = say("This cell has no heading. Is a decimal comma splitting a number?")
            raise self.grid.fault(self.row, len(self.headings), why)
        for index in self.samples if self.grid.delimiter == "," else ():
            if re.fullmatch("[-+]?[0-9]+,0[0-9]+", f"{self._cell(index - 1)},{self._cell(index)}"):
                why = say("Is a decimal comma splitting a number? Write it with a point.")
                raise self.grid.fault(self.row, index, why)

    def _cell(self, key: str | int) -> Cell:
        index = self.columns.get(key, len(self.cells)) if isinstance(key, str) else key
        return self.cells[index] if index < len(self.cells) else ""

    def _column_unit(self, index: int) -> str:
        """A serial number may end in a letter, so a sample's unit needs brackets or a comma."""
        title = str(self.headings[index]) if index < len(self.headings) else ""
        return heading(title)[1] if index not in self.samples or re.search(r"[(\[,]", title) else ""

    def _unit(self) -> str:
        """Of the row: its own, or else that in the limits' headings."""
        text = " ".join(str(self._cell("unit")).split())
        if "unit" not in self.columns:
            text = self._column_unit(self.columns["upper"]) or self._column_unit(
                self.columns["lower"]
            )
        unit = unit_named(text)
        return _SYMBOLS.get(unit, unit) or text

    def _figure(self, key: str, unit: str = "") -> float | None:
        cell = self._cell(key)
        if str(cell).lower() in BLANKS[:4]:
            return None
        try:
            return self._number(cell, unit, self._column_unit(self.columns[key]))
        except ToleranceError as error:
            raise self.grid.fault(self.row, self.columns[key], error) from None

    def _number(self, cell: Cell, unit: str, bare: str) -> float:
        """In the row's `unit`. A number that has none is in `bare`, if that is of the same kind."""
        own = unit_named(unit)
        if isinstance(cell, str):
            cell = tidy(cell).lstrip("⌀ ")
            cell = cell if own else cell.removesuffix(unit).strip()
            if own == "deg":
                return in_unit(cell, "deg")
            if (bare or own) == "in" and re.fullmatch(_FRACTION, cell):
                cell += " in"
        if isinstance(cell, str) and re.fullmatch("[-+]?[0-9]+[.,][0-9]+", cell):
            # A plan is written without thousands apart, so any comma in it is a decimal one.
            cell = float(cell.replace(",", "."))
        value, stated = self.grid.quantity(cell)
        if value is None:
            raise ToleranceError("{text} is not a number.", text=quoted(cell))
        if stated and not {stated, own} <= MILLIMETRES.keys():
            raise ToleranceError("{text} has a unit that its row lacks.", text=quoted(cell))
        stated = stated or bare
        if {stated, own} <= MILLIMETRES.keys():
            value *= MILLIMETRES[stated] / MILLIMETRES[own]
        return exact(value)

    def _part(self, name: str, number: str) -> str:
        """One part however it is spelt, unless a number comes twice: then Hub and HUB are two."""
        first = self._parts.setdefault(unicodedata.normalize("NFKC", name).casefold(), name)
        if name in self._numbers or number in self._numbers.get(first, ()):
            first = name
        self._numbers.setdefault(first, set()).add(number)
        return first

    def _characteristic(self, above: list[Characteristic]) -> Characteristic:
        values: dict[str, Any] = {key: " ".join(str(self._cell(key)).split()) for key in _COLUMNS}
        values["unit"] = self._unit()
        values |= {key: self._figure(key, values["unit"]) for key in _FIGURES}
        values["groups"] = int(min(max(self._figure("groups") or 0, 0), 50))
        values["number"] = values["number"].removesuffix(".0").removesuffix(".")
        # A part's name may stand once, in a merged cell.
        values["part"] = values["part"] or (above[-1].part if above else "")
        values["part"] = self._part(values["part"], values["number"])
        bonus = re.search(r"# ?(\w+)", values["bonus"])
        if values["bonus"] and not bonus:
            raise self.grid.fault(
                self.row,
                self.columns["bonus"],
                say("A bonus is written as #5 − 10, or as 10 − #5."),
            )
        values["bonus"] = bonus and (bonus[1], -1 if bonus.start() else 1)
        lower, upper = values["lower"], values["upper"]
        if lower is not None and upper is not None and lower >= upper:
            raise self.grid.fault(
                self.row, self.columns["upper"], say("The upper limit must be above the lower one.")
            )
        if (values["uncertainty"] or 0) < 0:
            raise self.grid.fault(
                self.row, self.columns["uncertainty"], say("An uncertainty is not negative.")
            )
        return Characteristic(**values)

    def _reading(self, index: int, wanted: Characteristic) -> Reading:
        cell = self._cell(index)
        try:
            text = tidy(cell).lower() if isinstance(cell, str) else ""
            if isinstance(cell, str) and text in BLANKS:
                return Reading()
            if re.fullmatch(_PASSED, text) or re.fullmatch(_FAILED, text):
                return Reading(passed=bool(re.fullmatch(_PASSED, text)))
            if not wanted.has_limits:
                raise ToleranceError(
                    "This has no limits, so write ok or fail, not {text}.", text=quoted(cell)
                )
            values = self._values(text or cell, wanted, self._column_unit(index))
            if min(values) < 0 and wanted.lower is None and wanted.unit:
                raise ToleranceError(
                    "{text} is negative; give the width of the zone that holds the feature.",
                    text=quoted(cell),
                )
        except ToleranceError as error:
            raise self.grid.fault(self.row, index, error) from None
        return Reading(values)

    def _values(self, cell: Cell, wanted: Characteristic, bare: str) -> tuple[float, ...]:
        """One, or several such as 40.01/40.02. A unit after the last serves them all."""
        if not isinstance(cell, str):
            return (self._number(cell, wanted.unit, bare),)
        last = re.sub(r"^.*[0-9]\.?", "", cell)
        bare = unit_named(last) or bare
        is_inch = (bare or unit_named(wanted.unit)) == "in"
        is_fraction = is_inch and re.fullmatch(_FRACTION, cell.removesuffix(last))
        pieces = [cell] if is_fraction else re.split(r" ?(?:/|;|\.{2,3}?(?=\.?[0-9 +-])) ?", cell)
        values, near = [], wanted.upper or wanted.lower or 0
        for piece in pieces:
            if not re.search("[0-9]", piece):
                raise ToleranceError(
                    "{text} is neither a number nor ok or fail.", text=quoted(cell)
                )
            value = self._number(piece, wanted.unit, bare)
            # A spreadsheet may have set thousands apart.
            if (
                re.fullmatch("[0-9]{1,3}[.,][0-9]{3}", piece)
                and abs(1000 * value - near) < near / 100
            ):
                value = exact(1000 * value)
            values.append(value)
        return tuple(values)
