"""The rows of an XLSX workbook."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from ..core.errors import ToleranceError, quoted
from ..core.language import say
from ..core.packages import missing

#: An XLSX file is compressed; this is the limit of its content.
LARGEST_WORKBOOK_BYTES = 200_000_000


def library() -> Any:
    try:
        import openpyxl
    except ImportError:
        raise missing("openpyxl", "XLSX", say("CSV works without it.")) from None
    return openpyxl


def workbook_rows(
    path: str, raw: bytes, sheet: str, is_unit: Callable[[str], object]
) -> Iterator[tuple[int, list[str | float]]]:
    """A number whose format shows it with a unit, or in per cent, is text with that after it."""
    load_workbook = library().load_workbook
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            if sum(each.file_size for each in archive.infolist()) > LARGEST_WORKBOOK_BYTES:
                raise ToleranceError(
                    "{path} is larger than the limit of {limit} MB.",
                    path=path,
                    limit=LARGEST_WORKBOOK_BYTES // 10**6,
                )
        values, formulas = (
            load_workbook(io.BytesIO(raw), read_only=True, data_only=each) for each in (True, False)
        )
        page = _chosen_sheet(path, values, sheet)
        twin = formulas[page.title]
        page.reset_dimensions()
        twin.reset_dimensions()
        for number, (row, typed) in enumerate(
            zip(page.iter_rows(), twin.iter_rows(values_only=True), strict=True), 1
        ):
            yield number, [_cell(*each, is_unit) for each in zip(row, typed, strict=True)]
    except ToleranceError:
        raise
    except Exception as error:  # openpyxl lets every parser's own error through
        raise ToleranceError(
            "{path} is damaged, or is no .xlsx workbook: {why}", path=path, why=quoted(error)
        ) from None


def _chosen_sheet(path: str, book: Any, sheet: str) -> Any:
    def is_filled(page: Any) -> bool:
        page.reset_dimensions()
        rows = page.iter_rows(max_row=200, values_only=True)
        return any(
            re.match(r"[-+±]?[0-9]", str(cell)) for row in rows for cell in row if cell is not None
        )

    names = ", ".join(each.title for each in book.worksheets)
    if sheet:
        if sheet not in book.sheetnames:
            raise ToleranceError(
                "{path} has no sheet {name}; it has {names}.",
                path=path,
                name=quoted(sheet),
                names=names,
            )
        return book[sheet]
    filled = [each for each in book.worksheets if each.sheet_state == "visible" and is_filled(each)]
    if len(filled) > 1:
        raise ToleranceError(
            "{path} has figures on several sheets; name one with --sheet: {names}.",
            path=path,
            names=names,
        )
    return (filled or book.worksheets)[0]


def _cell(cell: Any, typed: Any, is_unit: Callable[[str], object]) -> str | float:
    """A formula that was never calculated stays its text, so that it is not taken for empty."""
    if (value := cell.value) is None:
        return "" if typed is None else str(typed)
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return _shown(value, cell.number_format or "", is_unit)
    return str(value).strip()


def _shown(value: float, form: str, is_unit: Callable[[str], object]) -> str | float:
    """With all its digits, though the format may round them."""
    if form == "General":
        return value
    # Colours and spacers show nothing. The first section is that of positive numbers.
    pieces = re.findall(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|.', form)
    pieces = pieces[: pieces.index(";")] if ";" in pieces else pieces
    number = Decimal(f"{value:.15g}")
    if "%" in pieces:
        return f"{number.scaleb(2):f}%"
    digits = [n for n, each in enumerate(pieces) if each in ("0", "#", "?", "General")]
    after = "".join(
        each[1:] if each[0] == "\\" else each.strip('"')
        for each in pieces[max(digits, default=len(pieces)) + 1 :]
        if each[0] not in "_*["
    ).strip()
    return f"{number:f} {after}" if after == "%" or (after and is_unit(after)) else value
