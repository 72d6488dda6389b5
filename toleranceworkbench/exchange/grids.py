"""The one reader of users' tables: CSV, TSV, plain text and XLSX, as people really save them."""

from __future__ import annotations

import csv
import io
import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from ..core.errors import ToleranceError, quoted
from ..core.everyday_units import everyday_name
from ..core.files import read_within
from ..core.language import say
from ..core.typed import tidy
from ..core.units import figure_of, value_of
from ..core.yamlfile import marked_encoding
from .workbooks import workbook_rows

LARGEST_BYTES = 100_000_000
MOST_ROWS, MOST_COLUMNS = 2_000_000, 1000

_GROUPS = r"[ '’]"
_PLAIN = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(
    rf"[+-]?[1-9][0-9]{{0,2}}(?:({_GROUPS}|[.,])[0-9]{{3}})(?:\1[0-9]{{3}})*(?:(?!\1)[.,][0-9]+)?"
)
_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
#: Each unit, by what a heading may call it.
_UNIT_NAMES = {
    "mm": r"mm|millimet(?:er|re)s?|миллиметр\w*",
    "um": r"[µu]m|micro(?:ns?|met(?:er|re)s?)|mikrometer|микрон\w*|микрометрах",
    "nm": r"nm|nanomet(?:er|re)s?|нм",
    "angstrom": r"å|angstroms?",
    "uin": r"(?:[µu]|micro)[ -]?(?:inch(?:es)?|in|\")|мкдюйм\w*",
    "mil": r"mils?|thou|thousandths",
    "cm": r"cm|centimet(?:er|re)s?",
    "m": r"m|meters|metres?|м",
    "in": r"inch(?:es)?|ins?|\"|''|zoll|дюйм\w*",
    "deg": r"deg(?:rees?)?|°|grad|град(?:ус\w*)?",
    "gon": r"gon|гон",
    "rad": r"rad(?:ians?)?|рад(?:иан\w*)?",
}
UNIT_WORDS = "|".join(_UNIT_NAMES.values())
_UNITS = [
    re.compile(each)
    for each in (
        rf"[(\[] ?(?:in |в )?({UNIT_WORDS})\.? ?[)\]]",
        rf"(?:[(\[]|, ?| in | в |[ _/])({UNIT_WORDS})(?<![ _]rad)[)\].:* ]*$",
        # Away from the end, only what can be no other word.
        r"(?<![^\W_])(?<![0-9] )(mm|µm|µin|inch(?:es)?|microns)(?![^\W_])",
    )
]
#: Between spaces: a quoted text, or a word with the unit that may follow it.
_WORDS = re.compile(rf'"[^"]*"(?!\S)|\S+(?: (?:[(\[][^)\]]*[)\]]|(?:in )?(?:{UNIT_WORDS})(?!\S)))?')
#: A figure that fills its column, and so stands a single space from the next.
_CRAMPED = re.compile(rf"{_PLAIN.pattern} (?![0-9]{{3}}\b|(?:{UNIT_WORDS})$)\S")
#: The length of each unit.
MILLIMETRES = {"mm": 1, "um": 1e-3, "nm": 1e-6, "cm": 10, "m": 1000}
MILLIMETRES |= {"angstrom": 1e-7, "in": 25.4, "mil": 0.0254, "uin": 2.54e-5}
#: As they are shown, where that differs.
SYMBOLS = {"um": "µm", "uin": "µin", "deg": "°"}
#: The headings of columns that count or name the rows.
LABELS = re.compile(
    r"(?:(?:part|sample|serial|point|reading|row|piece|item|batch|lot|run|trial|subgroup|cavity)"
    r"[ _.]*)?(?:no|nr|num|number|id|#)?\.?|n|i|pt|idx|index|s/?n|sections?|date|time(?:stamp)?"
    r"|operator|unnamed.*|№.*|п/п|номер.*|сечение|деталь|дата|время|lfd\.? ?nr\.?|teil"
)
#: What people write in a cell that they have not measured.
BLANKS = ("", "-", "–", "—", "n/a", "na", "#n/a", "nan", "null", "н/д", "#н/д")

#: A cell is text, or a number that a workbook holds as one.
Cell = str | float


@dataclass
class Grid:
    """The rows that are not empty, each with its number in the file."""

    path: str
    rows: list[tuple[int, list[Cell]]]
    notes: list[str] = field(default_factory=list)
    #: The decimal sign that the table's own numbers show; empty if they show none, or both.
    decimal: str = ""
    #: As `delimiter_of` gives it; None for a workbook.
    delimiter: str | None = None

    def fault(self, row: int, column: int, why: object) -> ToleranceError:
        """A refusal that names a cell as a spreadsheet does."""
        return ToleranceError(
            "{path}, row {row}, column {column}: {why}",
            path=self.path,
            row=row,
            column=column_letter(column),
            why=why,
        )

    def number(self, cell: Cell) -> float | None:
        """None for what is no number at all. One that may be read in two ways is refused."""
        if not isinstance(cell, str):
            return cell
        text = cell if cell.isascii() or len(cell) > 100 else tidy(cell)
        if _EITHER_WAY.fullmatch(text) and text[-4] != (self.decimal or "."):
            raise ToleranceError(
                "{text} may mean {small} or {large}; write one of those.",
                text=quoted(cell),
                small=text.replace(",", ".") + "0",
                large=text[:-4] + text[-3:],
            )
        if _PLAIN.fullmatch(text):
            return float(text.replace(",", "."))
        if match := _GROUPED.fullmatch(text):
            return float(text.replace(match[1], "").replace(",", "."))
        return None

    def quantity(self, cell: Cell) -> tuple[float | None, str]:
        """A number, and the unit that may follow it in its cell."""
        value = self.number(cell)
        if value is None and (lead := re.match(r"[-+−]? ?[.,]?[0-9][0-9.,]*", str(cell))):
            try:
                figure = figure_of(str(cell), "mm")
            except ToleranceError:
                return None, ""
            if figure.unit != "M" and (unit := unit_named(figure.unit)):
                self.number(lead[0])  # which refuses 1,000 among decimal points
                return value_of(figure, figure.unit), unit
        if value is not None and not abs(value) < 1e12:
            raise ToleranceError("{value} is not a usable number.", value=quoted(cell))
        return value, ""


def column_letter(index: int) -> str:
    """
    >>> column_letter(0), column_letter(27)
    ('A', 'AB')
    """
    return (column_letter(index // 26 - 1) if index > 25 else "") + chr(65 + index % 26)


def unit_named(text: str) -> str:
    """The unit that the whole of `text` names, if any.

    >>> unit_named("[Inches]"), unit_named("мкм"), unit_named("size")
    ('in', 'um', '')
    """
    word = tidy(text[:150].lower()).strip("()[]. ")
    word = everyday_name(word) or word
    return next((key for key, names in _UNIT_NAMES.items() if re.fullmatch(names, word)), "")


def heading(cell: Cell) -> tuple[str, str]:
    """A column's name in small letters, and the unit that it states, if any.

    >>> heading("Upper dev. (µm)"), heading("Размер, мм"), heading("Min"), heading("Bore [in] 2")
    (('upper dev.', 'um'), ('размер', 'mm'), ('min', ''), ('bore 2', 'in'))
    """
    text = tidy(str(cell)[:150].lower())
    match = next(filter(None, (each.search(text) for each in _UNITS)), None)
    if not match:
        return text, ""
    name = f"{text[: match.start()].strip(' ,_')} {text[match.end() :].strip(' ,_:*.')}"
    return name.strip(), unit_named(match[1])


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    return read_within(path, LARGEST_BYTES)


def read_grid(path: str | os.PathLike[str], sheet: str = "", encoding: str = "") -> Grid:
    return grid_from(str(path), read_bytes(path), sheet, encoding)


def is_workbook(raw: bytes) -> bool:
    return raw.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def grid_from(path: str, raw: bytes, sheet: str, encoding: str) -> Grid:
    notes: list[str] = []
    if not is_workbook(raw):
        delimiter, text = delimiter_of(decoded(path, raw, encoding, notes))
        return text_grid(path, text, delimiter, notes)
    if not raw.startswith(b"PK"):
        raise ToleranceError(
            "{path} is an old or a locked workbook. Save it as .xlsx or .csv.", path=path
        )
    return grid_of(path, workbook_rows(path, raw, sheet, unit_named), notes, ".")


def text_grid(path: str, text: str, delimiter: str, notes: list[str]) -> Grid:
    grid = grid_of(path, split(path, text, delimiter), notes, "." if delimiter == "," else "")
    grid.delimiter = delimiter
    return grid


def grid_of(
    path: str, rows: Iterator[tuple[int, list[Cell]]], notes: list[str], usual: str = ""
) -> Grid:
    kept: list[tuple[int, list[Cell]]] = []
    for number, cells in rows:
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > MOST_COLUMNS or len(kept) >= MOST_ROWS:
            raise ToleranceError(
                "{path} has more than the limit of {rows} rows or {columns} columns.",
                path=path,
                rows=MOST_ROWS,
                columns=MOST_COLUMNS,
            )
        kept += [(number, cells)] * bool(cells)
    if not kept:
        raise ToleranceError("{path} is empty.", path=path)
    kept[:200] = [each for each in kept[:200] if not _is_rule(each[1])] or kept[:1]
    _lift_units(kept)
    texts = [cell for _, cells in kept[:2000] for cell in cells if isinstance(cell, str)]
    numbers = [each for each in texts if _PLAIN.fullmatch(each)]
    clear = {
        sign for each in numbers if not _EITHER_WAY.fullmatch(each) for sign in ".," if sign in each
    }
    # A column that is 8,016 and 7,985 throughout has decimals; nobody measures in thousands of mm.
    either = {each[-4] for each in numbers if _EITHER_WAY.fullmatch(each)}
    signs = clear or (either if len(either) == 1 and not usual else {usual})
    return Grid(path, kept, notes, signs.pop() if len(signs) == 1 else "")


def _is_rule(cells: list[Cell]) -> bool:
    """A line drawn under a title or the headings. A lone dash is a reading that was not taken."""
    text = "".join(map(str, cells))
    return not text.strip("-–—=_+ ") and (len(text) > 3 or len(cells) > 1) and "+" not in cells


def _lift_units(rows: list[tuple[int, list[Cell]]]) -> None:
    """A row of nothing but units, below the headings, becomes part of them."""
    for index, (_, cells) in enumerate(rows[1:200], 1):
        texts, names = [str(each).strip("-– ") for each in cells], rows[index - 1][1]
        if len(texts) > len(names) or any(_PLAIN.fullmatch(str(each)) for each in names[:1]):
            continue
        if len(texts) == len(names) and texts[0].lower().rstrip("s:") in ("unit", "ед. изм."):
            # Above the headings, such a row is a line of the title.
            below = (str(each) for _, own in rows[index + 1 : index + 2] for each in own)
            texts[0] = "" if any(map(_PLAIN.fullmatch, below)) else texts[0]
        # Spaces leave no empty cell under a counter's heading.
        counters = takewhile(LABELS.fullmatch, (heading(each)[0] for each in names))
        texts[:0] = [""] * min(len([*counters]), len(names) - len(texts)) * bool(texts[0])
        units = [unit_named(each) for each in texts]
        # Brackets may hold what is no length, such as [1/0]. A lone M is rather a label.
        if texts != ["M"] and any(units):
            others = (text for text, unit in zip(texts, units, strict=True) if not unit)
            if all(re.fullmatch(r"|[(\[].*[)\]]|%|°[CF]|s|N", each) for each in others):
                names[: len(units)] = [
                    f"{name} ({text.strip('()[]')})" if text.strip("()[]-– ") else name
                    for name, text in zip(names, texts, strict=False)
                ]
                del rows[index]
                return


def decoded(path: str, raw: bytes, encoding: str, notes: list[str]) -> str:
    """Figures are the same in every code page, so one is guessed for the words, with a note."""
    name = encoding or marked_encoding(raw) or "utf-8"
    try:
        text = raw.decode(name)
    except LookupError:
        raise ToleranceError("{name} is not a known encoding.", name=quoted(name)) from None
    except UnicodeDecodeError:
        if name != "utf-8" or encoding:
            raise ToleranceError(
                "{path} is not {name} text, or is cut short.", path=path, name=name
            ) from None
        name = "cp1251" if re.search(rb"[\xc0-\xff]{2}", raw) else "cp1252"
        text, mended = raw.decode(name, "replace"), raw.decode("utf-8", "replace")
        # One stray byte must not turn every µm of a UTF-8 file into something else.
        if len(re.findall("[^\0-\x7f\ufffd]", mended)) >= mended.count("\ufffd"):
            text = mended
            notes.append(say("The file is read as UTF-8, though some of its bytes are not."))
        else:
            notes.append(
                say(
                    "The file is not UTF-8; its words are read as {name}. Figures are not "
                    "affected.",
                    name=name,
                )
            )
    if "\0" in text[:4096]:
        raise ToleranceError("{path} is not a text table or an .xlsx workbook.", path=path)
    return text.lstrip("\ufeff").rstrip("\x1a")


def delimiter_of(text: str) -> tuple[str, str]:
    """The separator, and the text without Excel's line that names it.

    " " stands for any run of spaces, and "" for a single column.
    """
    if named := re.match(r'"?sep=(.)"?[ \t]*(?=[\r\n])', text, re.IGNORECASE):
        return named[1], text[named.end() :]
    # A quote after a figure is an inch, and opens nothing.
    unquoted = re.sub(r'(?<![^\s,;|=])"(?:[^"]|"")*"', "q", text[:60_000])
    sample = unquoted.splitlines()[: -1 if len(text) > 60_000 else None][:1000]
    lines = [each for each in sample if each.strip(" \t;,|")]
    lines = [each for each in lines if not re.match(" *#(?![0-9])", each)] or lines
    figures = [each for each in lines if re.search("[0-9]", each)] or lines
    for sign in "\t;|":
        if 2 * sum(
            sign in each.strip(" " + sign * (sign != "\t")) or each.rstrip(" ").endswith(sign)
            for each in figures
        ) > len(figures) and not _is_within_cells(sign, lines, figures):
            return sign, text
    words = [each.split() for each in figures]
    # Numbers with decimal commas, apart by spaces or alone on their lines.
    commas = [
        each for each in words if all(_PLAIN.fullmatch(word) and word[-1] != "," for word in each)
    ]
    if 2 * len(commas) > len(figures):
        if Counter(map(len, commas)).most_common(1)[0][0] > 1:
            return " ", text
        if not _two_whole_columns(lines, [each[0] for each in commas]):
            return "", text
    if 2 * sum("," in each for each in figures) > len(figures):
        return ",", text
    several = sum(len(_WORDS.findall(each)) > 1 for each in figures)
    return (" " if 2 * several > len(figures) else ""), text


def _is_within_cells(sign: str, lines: Sequence[str], figures: Sequence[str]) -> bool:
    """Whether commas part the cells, and `sign` is only text in them, as the bars of a frame are.

    Then the headings have commas and no such sign, and the rows' commas are no decimal ones.
    """
    parting = re.compile(r"[^0-9],\S|,[^0-9\s]|,[0-9]+[.,][0-9]|\.[0-9]+,[0-9]").search
    first = next(filter(parting, lines), sign)
    return sign not in first and 2 * sum(map(bool, map(parting, figures))) > len(figures)


def _two_whole_columns(lines: Sequence[str], values: Sequence[str]) -> bool:
    """Whether lines such as 1,50 are a counter and a whole number, and not one and a half."""
    parts = [each.split(",") for each in values]
    if not all(len(each) == 2 for each in parts) or any(
        re.match("0[0-9]", each[1]) for each in parts
    ):
        return False
    above = [
        each for each in lines[: [line.strip() for line in lines].index(values[0])] if each.strip()
    ]
    if above and re.fullmatch(r"[^,]+,[^,]+", above[-1]) and not heading(above[-1])[1]:
        return True
    counted = [each[0] for each in parts]
    return len(parts) > 2 and counted == [str(n) for n in range(1, len(parts) + 1)]


def split(path: str, text: str, delimiter: str) -> Iterator[tuple[int, list[Cell]]]:
    source = io.StringIO(text, newline=None)
    if delimiter == " ":
        counts = Counter(len(_words(each)) for each in text[:60_000].splitlines() if each.strip())
        usual = max(counts, key=counts.__getitem__, default=0)
        for number, line in enumerate(source, 1):
            cells = _words(line)
            # Columns that are lined up may have single spaces inside them.
            if re.search(r"\S(\t| {2,})\S", line) and not all(map(_PLAIN.fullmatch, cells)):
                wide = re.split(r"\t| {2,}", line.strip())
                is_cramped = len(cells) == usual and any(map(_CRAMPED.match, wide))
                cells = cells if is_cramped else wide
            yield number, [_bare(re.sub('^"(.*)"$', r"\1", each.strip())) for each in cells]
        return
    reader = csv.reader(source, delimiter=delimiter or "\x1f", skipinitialspace=delimiter != "\t")
    try:
        for cells in reader:
            yield reader.line_num, [_bare(each) for each in cells]
    except csv.Error as error:
        raise ToleranceError(
            "{path}, line {line}: {why}.", path=path, line=reader.line_num, why=error
        ) from None


def _words(line: str) -> list[str]:
    words = line.split()
    if all(map(_PLAIN.fullmatch, words)) or all(map(unit_named, words)):
        return words
    return _WORDS.findall(line)


def _bare(cell: str) -> str:
    """Without the spaces round it, and without what a spreadsheet adds to keep it as text."""
    text = cell.strip()
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    return text[1:] if re.match("'[-+=@0-9']", text) else text
