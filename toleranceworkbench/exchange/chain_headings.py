"""The headings of a chain's table: which column holds what."""

from __future__ import annotations

import re

from ..core.errors import quoted
from ..core.language import say
from .cells import UNIT_COLUMN
from .grids import Cell, Grid, heading

_TOLERANCE = r"(?:tol(?:erance|eranz)?|допуск)\.?"
_MORE = r"(?: ?(?:dev(?:iation)?|tol(?:erance|eranz)?|допуск|откл\w*|abma(?:ß|ss))\.?)?"
#: What a column may be called, in English, Russian and German.
COLUMNS = {
    "name": r"name|link(?: name)?|dim(?:ension)? name|звено|обозначение|имя|bezeichnung|glied",
    "label": r"id|item|part|component|description|feature|деталь|наименование|teil",
    "size": r"size|nom(?:inal)?\.?(?: (?:size|value|dimension))?|dim(?:ension)?|value|length|basic"
    r"|размер|номинал\w*(?: размер)?|(?:nenn)?ma(?:ß|ss)",
    "upper": rf"upper{_MORE}|es|верх\w*\.?{_MORE}|oberes?{_MORE}|ot|oa",
    "lower": rf"lower{_MORE}|ei|ниж\w*\.?{_MORE}|unteres?{_MORE}|ut|ua",
    "plus": rf"(?:\+|plus){_MORE}|{_TOLERANCE} ?\(?(?:\+|plus)\)?",
    "minus": rf"(?:-|minus){_MORE}|{_TOLERANCE} ?\(?(?:-|minus)\)?",
    "half": rf"(?:±|\+/?-){_MORE}|{_TOLERANCE},? ?\(?(?:±|\+/?-)\)?",
    "tolerance": r"tol(?:erance)?\.?|(?:tolerance |iso )?class|fit|допуск|поле(?: допуска)?"
    r"|toleranz",
    "min": r"min(?:imum)?\.?(?: size)?|lower limit|lsl",
    "max": r"max(?:imum)?\.?(?: size)?|upper limit|usl",
    "effect": r"effect|dir(?:ection)?\.?|sign|sense|знак|направление|тип(?: звена)?|richtung"
    r"|vorzeichen|add ?/ ?sub(?:tract)?",
    "unit": UNIT_COLUMN.pattern,
    "ratio": r"ratio|sensitivity|sens\.?|factor|ξ|коэффициент",
    "count": r"count|qty\.?|quantity|кол(?:ичество|-во)|anzahl",
    "distribution": r"dist(?:ribution)?\.?|распределение|закон|verteilung",
    **{each: each for each in ("cpk", "shift", "fixed", "closes", "cost", "actual", "material")},
    **{each: each for each in ("expansion", "temperature", "angle", "turn")},
}
LENGTHS = ("size", "upper", "lower", "plus", "minus", "half", "tolerance", "min", "max", "actual")
_REMARKS = r"(?:notes?|comments?|remarks?|no\.?|nr\.?|#|№.*|примечани.|unnamed.*|)"


def is_heading(cells: list[Cell]) -> bool:
    keys = set(map(_key, cells)) - {""}
    return len(keys) > 1 and ("size" in keys or keys >= {"min", "max"})


def columns_of(grid: Grid, start: int) -> dict[str, int]:
    """The place of each of `COLUMNS` that the headings in a row of the grid name."""
    row, headings = grid.rows[start]
    keys = [_key(each) for each in headings]
    columns: dict[str, int] = {}
    for index, (key, cell) in enumerate(zip(keys, headings, strict=True)):
        below = (cells[index] for _, cells in grid.rows[start + 1 :] if index < len(cells))
        texts = {str(each) for each in below if each != ""}
        if key == "half" and texts and texts <= {"+", "-", "−"}:
            key = "effect"
        elif key == "size" and keys.count(key) > 1 and all(each[0].isalpha() for each in texts):
            key = "label"  # as Maß beside Nennmaß
        if key in columns and key != "label":
            raise grid.fault(row, index, say("{name} repeats another column.", name=quoted(cell)))
        if key:
            columns.setdefault(key, index)
        elif (
            re.search("tol|dev|допуск|откл|abma", heading(cell)[0])
            and not (set(keys) & set(LENGTHS[1:-1]))
            and texts
            and all(re.fullmatch(r"[-+−±0-9.,]+", each) for each in texts)
        ):
            why = say(
                "{name} is not a known heading. Those of tolerances are upper and lower, + and -, "
                "±, class, or min and max.",
                name=quoted(cell),
            )
            raise grid.fault(row, index, why)
        elif not re.fullmatch(_REMARKS, heading(cell)[0]):
            grid.notes.append(say("The column {name} is not used.", name=quoted(cell)))
    return columns


def _key(cell: Cell) -> str:
    name = heading(cell)[0].replace("_", " ").rstrip(":")
    return next((key for key, pattern in COLUMNS.items() if re.fullmatch(pattern, name)), "")
