"""One cell of an inspection plan, as an inspector fills it."""

from __future__ import annotations

import re

from ..core.errors import ToleranceError, quoted
from ..core.inspection.characteristics import Characteristic, Reading
from ..core.numbers import exact
from ..core.typed import tidy
from ..core.units import in_unit, range_ends
from .grids import BLANKS, MILLIMETRES, SYMBOLS, Cell, Grid, unit_named

_FRACTION = r"(?:[0-9]+[ -])?(?:[0-9]{1,2}/(?:2|4|8|16|32|64)|[0-9]{1,3}/128)"
_PASSED = r"ok|pass(?:ed)?|yes|go|good|conforms?|accept(?:ed)?|true|i\.? ?o\.?|[+✓✔]|да|ок|годен"
_FAILED = r"n?ot? ?ok|nok|fail(?:s|ed)?|no|no[ -]?go|ng|reject(?:ed)?|false|n\.? ?i\.? ?o\.?"
_FAILED += "|[✗✘]|нет|брак|не ?годен"
_CHAMFER = re.compile(r"([0-9.,]+) ?[x×х] ?([0-9.,]+) ?°")
#: Roughness has these units, each with those that sizes have beside it.
_FINE = {"um": ("mm", "cm", "m"), "uin": ("in", "mil")}


def is_verdict(cell: Cell) -> bool:
    return bool(re.fullmatch(f"{_PASSED}|{_FAILED}", tidy(str(cell)[:150]).lower()))


def number_in(grid: Grid, cell: Cell, unit: str, bare: str) -> float:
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
    value, stated = grid.quantity(cell)
    if value is None:
        raise ToleranceError("{text} is not a number.", text=quoted(cell))
    if stated and not {stated, own} <= MILLIMETRES.keys():
        raise ToleranceError("{text} has a unit that its row lacks.", text=quoted(cell))
    stated = stated or bare
    if {stated, own} <= MILLIMETRES.keys():
        value *= MILLIMETRES[stated] / MILLIMETRES[own]
    return exact(value)


def reading_in(grid: Grid, cell: Cell, wanted: Characteristic, bare: str) -> Reading:
    """`bare` is the unit that its column or the title states, if any."""
    text = tidy(cell).lower() if isinstance(cell, str) else ""
    if isinstance(cell, str) and text in BLANKS:
        return Reading()
    if is_verdict(text):
        return Reading(passed=bool(re.fullmatch(_PASSED, text)))
    if not wanted.has_limits:
        raise ToleranceError(
            "This has no limits, so write ok or fail, not {text}.", text=quoted(cell)
        )
    values = _values(grid, _figures_of(text, wanted) if text else cell, wanted, bare)
    is_fine = unit_named(wanted.unit) in _FINE
    if min(values) < 0 and wanted.lower is None and wanted.unit:
        raise ToleranceError(
            "{text} is negative, which a roughness cannot be."
            if is_fine
            else "{text} is negative; give the width of the zone that holds the feature.",
            text=quoted(cell),
        )
    return Reading(values)


def _figures_of(text: str, wanted: Characteristic) -> str:
    """Without what only repeats the line: the Ra of "Ra 0.7", or a chamfer's angle."""
    named = re.match(r"([rwp][a-z]{1,4}) ?[=:]? ?(?=[-.0-9])", text)
    if named and named[1] in wanted.what.lower().split():
        return text[named.end() :]
    if chamfer := _CHAMFER.fullmatch(text):
        if unit_named(wanted.unit) == "deg":
            return chamfer[2]
        stated = _CHAMFER.search(tidy(wanted.requirement[:150]).lower())
        if stated and stated[2] == chamfer[2]:
            return chamfer[1]
    return text


def _pieces(text: str) -> list[str]:
    pieces = re.split(r" ?(?:/|;|\.{2,3}?(?=\.?[0-9 +-])) ?", text)
    if len(pieces) > 1:
        return pieces
    # 30, 005 is one number, and 30 -0.005 a size with its deviation.
    if re.fullmatch(r"[^ ]*[.,][0-9]+[^ ]*(?:, [^ ]*[.,][0-9]+[^ ]*)+(?: \D+)?", text):
        return text.split(", ")
    ends = range_ends(text, commas=False)
    return ends if len(ends) == 2 and not re.search(r" -\S", text) else [text]


def _values(grid: Grid, cell: Cell, wanted: Characteristic, bare: str) -> tuple[float, ...]:
    """One, or several such as 40.01/40.02. A unit after the last serves them all."""
    if not isinstance(cell, str):
        return (_value(grid, cell, wanted, bare),)
    last = re.sub(r"^.*[0-9]\.?", "", cell)
    own, figures = unit_named(last), cell.removesuffix(last)
    unit, near = own or bare or unit_named(wanted.unit), wanted.upper or wanted.lower or 0
    pieces = [cell] if unit == "in" and re.fullmatch(_FRACTION, figures) else _pieces(cell)
    # Thousandths, unless the line is so large that they are two values.
    share = re.fullmatch("([0-9]{1,4}) ?/ ?(100+)", figures)
    if share and unit in ("in", "mm") and near < int(share[2]) / 10:
        pieces = [f"{int(share[1]) / int(share[2]):.12f}{last}"]
    values = []
    for piece in pieces:
        if not re.search("[0-9]", piece):
            raise ToleranceError("{text} is neither a number nor ok or fail.", text=quoted(cell))
        if len(re.findall("[0-9][0-9.,]*", piece)) > 1 and not _is_number(
            grid, piece, wanted, unit
        ):
            raise ToleranceError(
                "{text} is not a number. Write one value, or several as 40.01/40.02.",
                text=quoted(cell),
            )
        value = (
            number_in(grid, piece, wanted.unit, own) if own else _value(grid, piece, wanted, bare)
        )
        # A spreadsheet may have set thousands apart.
        if re.fullmatch("[0-9]{1,3}[.,][0-9]{3}", piece) and abs(1000 * value - near) < near / 100:
            value = exact(1000 * value)
        values.append(value)
    return tuple(values)


def _is_number(grid: Grid, text: str, wanted: Characteristic, unit: str) -> bool:
    try:
        number_in(grid, text, wanted.unit, unit)
    except ToleranceError:
        return False
    return True


def _value(grid: Grid, cell: Cell, wanted: Characteristic, bare: str) -> float:
    """A column's mm or inches are those of sizes, and reach a roughness only where they fit it."""
    value, own = number_in(grid, cell, wanted.unit, bare), unit_named(wanted.unit)
    if own not in _FINE or MILLIMETRES.get(bare, 0) < MILLIMETRES["mil"]:
        return value
    plain = number_in(grid, cell, wanted.unit, "")
    if value == plain or abs(plain) < (wanted.upper or wanted.lower or 0) / 50:
        return value
    if bare not in _FINE[own]:
        raise ToleranceError(
            "{text} may be in µm or in µin: its line has {own}, and its column {other}. Write "
            "the unit after it.",
            text=quoted(cell),
            own=wanted.unit,
            other=SYMBOLS.get(bare, bare),
        )
    return plain
