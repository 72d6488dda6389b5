"""What a cell of a table of measurements is, where it is no plain number."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..core.errors import ToleranceError
from ..core.typed import tidy
from .grids import UNIT_WORDS, Cell, Grid, heading

UNIT_COLUMN = re.compile(r"(?i)units?|uom|einheit|ед\.?(?: ?изм\w*\.?)?|единиц\w(?: измерения)?")
QUANTITIES = re.compile(
    r"(?:(?:measured|actual|bore|shaft|hole|outer|inner) )?(?:size|dia(?:meter)?\.?|value|readings?"
    r"|measure(?:d|ment)s?|actual|result|bore|length|width|height|depth|thickness|radius|angle"
    r"|deviation|position|[xyzrd⌀]|размер|диаметр|значение|результат|длина|высота|радиус|угол"
    r"|отклонение|durchmesser|messwert|istma(?:ß|ss))[ _]?[0-9]{0,2}"
)
_STATISTICS = {
    "range": r"(?:(?:mean|average) )?range|spread|spannweite|размах",
    "sigma": r"st(?:an)?d(?:ard)?[ .]*(?:dev\w*|abw\w*)?|sigma|σ|ско|сигма"
    r"|(?:средне\w*|ст\w*\.?) ?(?:квадр\w*\.? ?)?откл\w*",
    "mean": r"mean|average|avg|x[- ]?bar|mittel(?:wert)?|средн\w+",
    "median": r"median|медиана",
    "least": r"min(?:imum)?|мин(?:имум)?",
    "most": r"max(?:imum)?|макс(?:имум)?",
    "total": r"(?:grand |sub)?totals?|sum|count|summe|anzahl|итого|всего|сумма",
}
_LETTERS = {"r": "range", "s": "sigma", "sd": "sigma", "n": "total", "x̄": "mean"}
#: What is stated beside the readings, and cannot be worked out from them.
_STATED = (
    r"nominal|target|tolerance|temperature|[ul][scw]l|[cp]pk?|(?:upper|lower) (?:limit|tol\w*|spec)"
    r"|soll(?:wert|ma(?:ß|ss))?|nennma(?:ß|ss)|toleranz|[ou](?:gw|tg|eg|sg)"
    r"|номинал|допуск|температура|(?:верхн|нижн)\w+ (?:предел|граница|откл\w*)"
)
_AFTER = r"\b(?![-_ ]?[0-9]+$).*"
_SUMMARY = re.compile(f"(?:{'|'.join(_STATISTICS.values())}|{_STATED}){_AFTER}")
#: A heading such as "Bore (0.001 in)" or "Runout (tenths)" counts divisions.
_DIVISIONS = re.compile(
    r"(?:[(\[,] ?|[x×*] ?)(?:0?[.,]0*[125]|1/10+|10\^?-[0-9]|1e-[0-9]+)$|\b(?:ten|hundred)-?$"
)
_DIVISION_WORDS = re.compile(
    r"\b(?:tenths|hundredths|(?:ten|hundred)[- ]thousandths|divisions|divs|zehntel|hundertstel"
    r"|skalenteile|сотк(?:и|ах)|сотых|делени[яй]х?)\b"
)
#: What a spreadsheet, an instrument or an inspector leaves in the place of a number.
FAILURE = re.compile(
    r"#[^ ]*[!?]|#{2,}|#n/a|#nv|#н/д|=.+|err(?:or)?\b.{0,6}|[-+]?inf(?:inity)?|[?*]+|-{2,}|o\.?l"
    r"|fail(?:ed)?|missing|broken|scrap(?:ped)?|reject(?:ed)?|skipped|n\.?ok|none|tbd|n\.[am]\.?"
    r"|(?:over|under) ?(?:range|flow|load|size)|out of range|not measured|брак|ошибка"
)
#: Among words: a decimal number, or a whole one with its unit.
VALUE = re.compile(r"(?<![0-9.,])[0-9]*[.,][0-9]+(?![.,:]?[0-9])|(?<!\w)[0-9]+ ?(?:mm|µm|in|\")$")
_DATE = re.compile(r"[0-9]{1,4}([-./])\w{1,3}\1[0-9]{2,4}\b.*|[0-9]{1,2}:[0-9]{2}.*")
#: A heading may be the size that is wanted, or an ordinal, or a plane such as 1-1.
_REQUIREMENT = re.compile(
    r"⌀?[0-9.,]+ ?(?:±.+|\+.+|[a-z]{1,2}[0-9]{1,2}\b.*|(?:st|nd|rd|th)\b.*)|([1-9])-\1"
)
STATED_UNIT = re.compile(
    rf"(?:\b(?:units?|einheit|единиц\w(?: измерения)?|ед\. ?изм\.?) ?[:=]?(?: are)?(?: in)?"
    rf"|\b(?:(?:alle?|все) )?(?:dimensions|values|sizes|readings|measurements|results|ma(?:ß|ss)e"
    rf"|werte|размеры|значения|результаты)(?: are)? (?:in|в))"
    rf" ?[(\[]?({UNIT_WORDS})(?!\w)"
)


def is_figure(grid: Grid, cell: Cell) -> bool:
    try:
        return grid.quantity(cell)[0] is not None
    except ToleranceError:  # it may be read in two ways, but is a number in both
        return True


def lowered(cell: Cell) -> str:
    return tidy(str(cell)[:150].lower())


def is_spoilt(cell: Cell, surely: bool = False) -> bool:
    """Whether what is no number was meant for one. `surely` leaves out what may be a label.

    >>> [is_spoilt(each) for each in ("40.052*", ">40", "#DIV/0!", "40H7", "12.03.2026", "D1")]
    [True, True, True, False, False, False]
    """
    text = lowered(cell)
    if _DATE.fullmatch(text) or _REQUIREMENT.fullmatch(text):
        return False
    if FAILURE.fullmatch(text):
        return not surely or text[0] in "#="
    if not re.match(r"[^\w#]{0,3}[ol]?[.,]?[0-9]", text) or re.fullmatch("[ol][0-9]+", text):
        return False
    return bool(re.search(r"[0-9ol][.,]+[0-9o]|^\W*[.,][0-9]", text)) or not (
        surely or re.search(r"[^\W\d]{3}", text)
    )


def is_comment(cells: Sequence[Cell]) -> bool:
    """Not #12, #DIV/0! or a column that is headed #."""
    first = cells[0]
    if not isinstance(first, str) or not first.startswith(("#", "//")):
        return False
    if first == "#" or re.fullmatch(r"# ?[0-9]+[a-zA-Z]?", first):
        return False
    return not FAILURE.fullmatch(first.lower())


def label_shape(cell: Cell) -> str:
    """What the labels of one series share: SN-1 with SN-20, and A with B."""
    text = lowered(cell)
    return "a" if len(text) == 1 and text.isalpha() else re.sub("[0-9]+", "0", text)


def is_summary(cells: list[Cell]) -> bool:
    first = next(each for each in cells if each != "")
    return isinstance(first, str) and first[0].isalpha() and bool(_SUMMARY.fullmatch(first.lower()))


def statistic_named(label: str, letters: bool) -> str:
    """The statistic that a label suggests, if any. With `letters`, R and s do so too."""
    text = lowered(label)
    found = (key for key, words in _STATISTICS.items() if re.match(f"(?:{words}){_AFTER}", text))
    return next(found, _LETTERS.get(text, "") if letters else "")


def counts_divisions(title: Cell) -> bool:
    name, unit = heading(title)
    return bool((unit and _DIVISIONS.search(name)) or _DIVISION_WORDS.search(lowered(title)))


def uncommented(cells: list[Cell]) -> list[Cell]:
    return [str(cells[0]).lstrip("#/ "), *cells[1:]]
