"""A profilometer's trace: columns of text, a Dektak, Mitutoyo or Surfcom export, or ISO 5436-2."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy

from ..core.errors import ToleranceError, quoted
from ..core.inspection.columns import Column, Columns
from ..core.language import say
from ..core.numbers import plain
from ..core.texture.filtering import Trace
from ..core.texture.profile import LONGEST_GAP, trace_from
from ..core.units import Amount, positive
from .grids import MILLIMETRES, Grid, decoded, grid_from, is_workbook, read_bytes
from .measurements import columns_from, columns_in, length_unit

_ALONG = re.compile(r"x|(?:x[ _-]?)?(?:lateral|position|distance|length|axis|weg|длина|путь)")
_HEIGHT = re.compile(r"[yzh]|(?:[yz][ _-]?)?(?:height|raw|profile|höhe|высота)")
_VALIDITY = re.compile(r"(?:is[ _])?valid(?:ity)?\b.*|gültig\b.*")
#: What loggers write for no data: all nines, or the end of an integer's range.
_NO_DATA = re.compile(r"9{3,}(?:\.9+)?|99\.9+|3276[78]|65535|838860[78]|214748364[78]")
#: A SurfTest's first result, with which its sheet DATA begins.
_SURFTEST = re.compile(r"[RPW]\w{1,5} +[-0-9.,]+ +([µμu]m|[µμu]in)\b")


def read_trace(
    path: str | os.PathLike[str],
    unit: str = "",
    x_unit: str = "",
    spacing: Amount = "",
    sheet: str = "",
    encoding: str = "",
    column: str = "",
) -> Trace:
    """The units are for a file that names none, and `spacing` for one of heights alone.

    `column` names those of x and of the heights, where the file has others too.
    """
    raw, name = read_bytes(path), str(path)
    try:
        if raw.lstrip().upper().startswith(b"ISO 5436"):
            with numpy.errstate(all="ignore"):  # what overflows is refused as no number
                return _softgauge(raw)
        # A Dektak's settings and results come first. Blank lines keep the rows' numbers.
        text = "" if is_workbook(raw) else decoded(name, raw, encoding, []).replace("\r\r\n", "\n")
        if found := re.search(r"^Scan Data\W*$", text[:20_000], re.M):
            raw, encoding = (
                ("\n" * text.count("\n", 0, found.end()) + text[found.end() :]).encode(),
                "",
            )
        if grid := _surftest_grid(name, raw, text, sheet, encoding):
            trace = _surftest(grid, unit, x_unit, spacing, column)
            return replace(trace, cutoff_mm=_surftest_cutoff_mm(grid, raw))
        table = columns_from(name, raw, sheet, encoding, None)
        return _of_columns(table, unit, x_unit, spacing, column)
    except ToleranceError as error:
        if name in str(error):
            raise
        raise ToleranceError("{path}: {why}", path=path, why=error) from None


def _scale(column: Column, stated: str, is_x: bool = False) -> float:
    if column.unit:
        if stated and length_unit(stated) != column.unit:
            raise ToleranceError(
                "The file gives column {name} in {own}, not {other}.",
                name=column.caption,
                own=column.unit,
                other=stated,
            )
        return 1
    if not stated:
        raise ToleranceError(
            "The file names no unit for column {name}; give it with “x-unit”."
            if is_x
            else "The file names no unit for column {name}; give it with “unit”.",
            name=column.caption,
        )
    return MILLIMETRES[length_unit(stated)]


def _surftest_grid(name: str, raw: bytes, text: str, sheet: str, encoding: str) -> Grid | None:
    """The sheet DATA of a Mitutoyo SurfTest's workbook, or that sheet saved as text."""
    if sheet not in ("", "DATA") or not (is_workbook(raw) or _SURFTEST.match(text.lstrip('"'))):
        return None
    try:
        grid = grid_from(name, raw, "DATA", encoding)
    except ToleranceError:  # it has no such sheet; any other fault will be met again
        return None
    first = grid.rows[0][1]
    return grid if len(first) > 5 and _SURFTEST.match(str(first[0])) else None


def _surftest(grid: Grid, unit: str, x_unit: str, spacing: Amount, column: str) -> Trace:
    """Results and settings in A and B, the trace in E and F, and curves in the other columns."""
    if "in" not in str(grid.rows[0][1][0]):
        unit, x_unit = unit or "um", x_unit or "mm"
    rows = [(number, ["", "", *cells[2:]]) for number, cells in grid.rows if cells[2:]]
    table = columns_in(replace(grid, rows=rows), None)
    return _of_columns(table, unit, x_unit, spacing, column or ("F" if spacing else "E,F"))


def _surftest_cutoff_mm(grid: Grid, raw: bytes) -> float | None:
    """Where the trace is the roughness profile: by the settings beside it, or the certificate's."""
    cells = (str(each).partition(" ") for _, own in grid.rows[:30] for each in own[1:2])
    settings = {key: value.strip() for key, _, value in cells}
    if "CUV" not in settings and is_workbook(raw):
        with suppress(ToleranceError):  # the certificate has been deleted
            rows = grid_from(grid.path, raw, "Certificate", "").rows
            pairs = {str(key): str(value) for _, own in rows for key, value in pairwise(own)}
            settings = {"CUV": pairs.get("Profile", ""), "CUT": pairs.get("Cut-Off", "")}
    if settings.get("CUV") != "R" or not settings.get("CUT"):
        return None
    return positive(settings["CUT"], "mm", say("The cut-off in mm"))


def _chosen(table: Columns, column: str, alone: bool) -> list[Column]:
    """x and the heights, or the heights `alone`."""
    count = 1 if alone else 2
    if not column and len([each for each in table.columns if not each.counter]) > count:
        # A stage's other axis stands still, and a temperature or a force has a name of its own.
        moving = [each for each in table.columns if each.fault or not _is_constant(each.values)]
        named = [e for e in moving if _HEIGHT.fullmatch(e.name) or (not alone and _is_x(e))]
        if len(named) == count and sum(map(_is_x, named)) == count - 1:
            column = ",".join(each.letter for each in named)
    found = table.chosen(column, count, count)
    if len(found) > count:
        raise ToleranceError("With a spacing, the heights are one column.")
    return sorted(found, key=lambda each: not _is_x(each))


def _is_x(column: Column) -> bool:
    return bool(_ALONG.fullmatch(column.name))


def _is_constant(values: Any) -> bool:
    known = values[~numpy.isnan(values)]
    return bool((known == known[:1]).all())


def _without_no_data(heights: Any, scale: float, rows: Any) -> tuple[Any, tuple[str, ...]]:
    """A mark such as -9999 is a missing point. Any other height far from the rest is named."""
    some = heights[:: 1 + len(heights) // 2000]
    some = numpy.sort(some[~numpy.isnan(some)])
    if len(some) < 50:
        return heights, ()
    low, high = some[len(some) // 10], some[-len(some) // 10]
    low, high, notes = low - 20 * (high - low), high + 20 * (high - low), []
    far = numpy.flatnonzero((heights < low) | (heights > high))
    for value in numpy.unique(heights[far])[[0, -1]] if len(far) else ():
        if _NO_DATA.fullmatch(f"{abs(value / scale):.12g}") and (heights == value).any():
            heights = numpy.where(heights == value, numpy.nan, heights)
            notes.append(
                say("A height of {value} is taken as no data.", value=plain(value / scale))
            )
    far = far[~numpy.isnan(heights[far])]
    if low < high and 0 < len(far) <= LONGEST_GAP:
        notes.append(
            say(
                "The height in row {row} is far from the others; it is counted. If it is no "
                "reading, leave its cell empty.",
                row=rows[far[0]],
            )
        )
    return heights, tuple(notes)


def _of_columns(table: Columns, unit: str, x_unit: str, spacing: Amount, column: str) -> Trace:
    flags = [each for each in table.columns if _VALIDITY.fullmatch(each.name)][:1]
    flags = [e for e in flags if not e.fault and numpy.isin(e.values, (0, 1)).all()]
    table = replace(table, columns=[e for e in table.columns if not (flags and e is flags[0])])
    alone = len(table.columns) == 1 or bool(spacing)
    chosen, notes = _chosen(table, column, alone), tuple(table.notes)
    heights = chosen[-1].values
    if flags:
        heights = numpy.where(flags[0].values, heights, numpy.nan)
    if not alone:
        heights, more = _without_no_data(heights, chosen[-1].scale, table.rows)
        x, lost = chosen[0].values, numpy.isnan(chosen[0].values)
        if (lost & ~numpy.isnan(heights)).any():
            row = table.rows[(lost & ~numpy.isnan(heights)).argmax()]
            raise ToleranceError(
                "Row {row}, column {column} is empty.", row=row, column=chosen[0].letter
            )
        heights = heights[~lost] * (1000 * _scale(chosen[1], unit))
        return trace_from(x[~lost] * _scale(chosen[0], x_unit, True), heights, notes + more)
    places = table.places()
    counted = len(heights) > 2 and not chosen[0].name and not heights[1] % 1 and heights[1] >= 50
    if counted and (not spacing or heights[1] == len(heights) - 2):
        if heights[1] != len(heights) - 2:
            raise ToleranceError(
                "It counts {count} points, but {found} follow.",
                count=int(heights[1]),
                found=len(heights) - 2,
            )
        # A Surfcom's: the length in mm, the count, and heights in µm.
        step, heights, unit = heights[0] / (heights[1] - 1), heights[2:], unit or "um"
        places = numpy.arange(len(heights))
    elif not spacing:
        raise ToleranceError("The file has heights alone; give their “spacing” in µm.")
    if spacing:
        step = positive(spacing, "um", say("The spacing")) / 1000
    heights, more = _without_no_data(heights, chosen[0].scale, table.rows[-len(heights) :])
    placed = numpy.full(places[-1] + 1, numpy.nan)
    placed[places] = heights * (1000 * _scale(chosen[0], unit))
    return trace_from(step * numpy.arange(len(placed)), placed, notes + more)


def _softgauge(raw: bytes) -> Trace:
    """Its records end in ETX: axes, remarks (which may be left out), data, and checksum."""
    records = raw.split(b"\x03")
    if len(records) < 4:
        raise ToleranceError("The file is cut short: it lacks one of its records.")
    lines = [
        each.split() for each in records[0].replace(b"\0", b" ").decode("latin-1").splitlines()
    ]
    axes = {each[0]: each[1:] for each in lines if each and each[0] in ("CX", "CY", "CZ")}
    if axes.keys() != {"CX", "CZ"}:
        raise ToleranceError("It is not a profile, with the axes CX and CZ.")
    data = 2 if len(records) > 4 or len(records[2]) > len(records[1]) else 1
    try:
        scales = {
            key: float(own[3]) * MILLIMETRES[length_unit(own[2])] for key, own in axes.items()
        }
        count, stepped = int(axes["CZ"][1]), axes["CX"][0] == "I"
        values: Any = numpy.array(records[data].replace(b"\0", b" ").split(), float)
        x = float(axes["CX"][5]) * numpy.arange(len(values)) if stepped else None
    except (IndexError, ValueError) as error:
        raise ToleranceError(
            "Its axes or its data cannot be read: {why}", why=quoted(error)
        ) from None
    if len(values) != count * (2 - stepped):
        raise ToleranceError(
            "It counts {count} points, but {found} follow.",
            count=count,
            found=len(values) // (2 - stepped),
        )
    if x is None:  # x and z stand in pairs, or all x before all z
        x, values = (
            (values[::2], values[1::2])
            if (numpy.diff(values[::2]) > 0).all()
            else values.reshape(2, -1)
        )
    summed = (
        b"\x03".join(records[: data + 1])
        + b"\x03"
        + records[data + 1][: -len(records[data + 1].lstrip()) or None]
    )
    total, stated = (
        int(numpy.frombuffer(summed, numpy.uint8).sum()),
        records[data + 1].strip(b" \r\n\0"),
    )
    # Writers differ in the modulus, and some leave the sum at zero.
    sound = not stated.isdigit() or int(stated[:9]) in (0, total % 65535, total % 65536)
    notes = () if sound else (say("The file's checksum does not match; it may have been edited."),)
    x, values = x * scales["CX"], values * (1000 * scales["CZ"])
    if (abs(x) > 1e12).any() or (abs(values) > 1e12).any():
        raise ToleranceError("A trace needs at least 50 points, all of them numbers.")
    return trace_from(x, values, notes)
