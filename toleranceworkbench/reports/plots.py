"""Histograms, curves and shares as charts."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from ..core.inches import inch_unit
from ..core.language import say, unit_text
from ..core.numbers import plain
from ..core.plots import Plot, Series, Shares, Sketch
from ..core.results import Result
from .chart import Block, Chart, Curve, Rule, Words, text_width
from .zones import zone_chart

_MOST_SHARES = 10

_Axis = Callable[[float], float]


def charts_of(result: Result, small: bool = False, inch: bool = False) -> list[Chart]:
    """All the figures of a result. `small` ones fit a panel."""
    texture = "ra_um" in result.labels()
    plots = (
        _shares(each, small)
        if isinstance(each, Shares)
        else _sketch(each, small)
        if isinstance(each, Sketch)
        else plot_chart(_in_inches(each, texture) if inch else each, small)
        for each in result.plots()
    )
    return [*(zone_chart(each, small, inch) for each in result.diagrams()), *plots]


def _in_inches(plot: Plot, texture: bool) -> Plot:
    units = {"mm": inch_unit("_mm"), "µm": inch_unit("ra_um" if texture else "_um")}
    (x_unit, x_size), (y_unit, y_size) = (
        units.get(each) or (each, 1) for each in (plot.x_unit, plot.y_unit)
    )
    series = tuple(
        replace(each, x=[x / x_size for x in each.x], y=[y / y_size for y in each.y])
        for each in plot.series
    )
    marks = tuple((at / x_size, name) for at, name in plot.marks)
    return replace(plot, x_unit=x_unit, y_unit=y_unit, series=series, marks=marks)


def _shares(shares: Shares, small: bool) -> Chart:
    rows = list(shares.rows)
    if len(rows) > _MOST_SHARES:
        rest = rows[_MOST_SHARES - 1 :]
        rows[_MOST_SHARES - 1 :] = [
            (say("{count} others", count=len(rest)), sum(each for _, each in rest))
        ]
    width, longest = (310, 20) if small else (345, 26)
    names = [name if len(name) <= longest else name[: longest - 1] + "…" for name, _ in rows]
    left = 10 + min(max(text_width(each, 11) for each in names), width - 120)
    scale = (width - left - 50) / (max(each for _, each in rows) or 1)
    chart = Chart(width, 30 + 18 * len(rows), [Words(4, 15, shares.title, size=13)])
    for index, (name, (_, share)) in enumerate(zip(names, rows, strict=True)):
        y = 26 + 18 * index
        chart.items += [
            Words(left - 5, y + 11, name, "end", 11),
            Block(left, y, round(share * scale, 1), 13, "hole"),
            Words(left + share * scale + 5, y + 11, f"{plain(share, 1)} %", size=11),
        ]
    return chart


def _sketch(sketch: Sketch, small: bool) -> Chart:
    points = [*(p for each in sketch.strokes for p in each.points), *(p for p, _ in sketch.words)]
    low, high = (complex(f(p.real for p in points), f(p.imag for p in points)) for f in (min, max))
    width, size = 310 if small else 710 if sketch.wide else 345, high - low
    scale = min((width - 50) / size.real, (170 if small else 240) / size.imag)
    chart = Chart(width, size.imag * scale + 44, [Words(4, 15, sketch.title, size=13)])

    def at(point: complex) -> tuple[float, float]:
        return width / 2 + (point - (low + high) / 2).real * scale, 34 + (high - point).imag * scale

    chart.items += [Curve(tuple(map(at, e.points)), e.number, e.kind) for e in sketch.strokes]
    for point, text in sketch.words:
        (x, y), half = at(point), text_width(text, 11) / 2
        chart.items.append(Words(min(max(x, half), width - half), y, text, "middle", 11))
    return chart


def _ticks(low: float, high: float, most: float) -> list[tuple[float, str]]:
    """Round values in a range, no more than `most`, with equal decimals."""
    power = 10 ** math.floor(math.log10((high - low) / most))
    step = next(each * power for each in (1, 2, 5, 10) if (high - low) / (each * power) <= most)
    values = (
        step * each
        for each in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    )
    places = len(plain(step, 12).partition(".")[2])
    return [(each, plain(each, places, places)) for each in values]


def _extent(values: Sequence[float], margin: float) -> tuple[float, float]:
    low, high = min(values), max(values)
    room = (high - low) * margin or (0 if high > low else abs(high) / 1000 or 1)
    return low - room, high + room


def plot_chart(plot: Plot, small: bool) -> Chart:
    has_bars = any(each.kind == "bars" for each in plot.series)
    x_low, x_high = _extent(
        [*(x for each in plot.series for x in each.x), *(at for at, _ in plot.marks)],
        0.1 if plot.marks else 0.04 * plot.square,
    )
    y_low, y_high = _extent([y for each in plot.series for y in each.y], 0.08)
    y_low = 0 if has_bars else y_low
    width, tall = (310, 130.0) if small else (345 if has_bars or plot.square else 710, 190)
    y_ticks = [each for each in _ticks(y_low, y_high, 5) if plot.y_unit != "n" or each[0] % 1 == 0]
    y_ticks = [(at, plain(at) if plot.y_unit == "n" else text) for at, text in y_ticks]
    left, top = 10 + max(text_width(text, 11) for _, text in y_ticks), 36
    right = width - 14
    if plot.square:
        tall = right - left
        half = max(x_high - x_low, y_high - y_low) / 2
        (x_low, x_high), (y_low, y_high) = (
            (sum(ends) / 2 - half, sum(ends) / 2 + half)
            for ends in ((x_low, x_high), (y_low, y_high))
        )
        y_ticks = _ticks(y_low, y_high, 5)
    bottom = top + tall

    def x_at(value: float) -> float:
        return left + (right - left) * (value - x_low) / (x_high - x_low)

    def y_at(value: float) -> float:
        return bottom - tall * (value - y_low) / (y_high - y_low)

    chart = Chart(
        width,
        bottom + 34,
        [Words(4, 15, plot.title, size=13), Words(4, 30, unit_text(plot.y_unit), size=11)],
    )
    for value, text in y_ticks:
        chart.items += [
            Rule((left, y_at(value)), (right, y_at(value)), "grid"),
            Words(left - 5, y_at(value) + 4, text, "end", 11),
        ]
    for index, each in enumerate(plot.series):
        _series(chart, each, index, plot, x_at, y_at)
    chart.items += [
        Rule((left, bottom), (right, bottom)),
        Words(right, bottom + 30, unit_text(plot.x_unit), "end", 11),
    ]
    room = 14 + max(text_width(text, 11) for _, text in _ticks(x_low, x_high, 8))
    for value, text in _ticks(x_low, x_high, max(min(8, (right - left) / room), 2)):
        chart.items.append(Rule((x_at(value), bottom), (x_at(value), bottom + 4)))
        if x_at(value) + text_width(text, 11) / 2 < width:
            chart.items.append(Words(x_at(value), bottom + 16, text, "middle", 11))
    for index, (value, name) in enumerate(plot.marks):
        # The names of two limits close together stand outside them.
        close = len(plot.marks) == 2 and x_at(plot.marks[1][0]) - x_at(plot.marks[0][0]) < 34
        anchor = ("end", "start")[index] if close else "middle"
        chart.items += [
            Rule((x_at(value), top - 2), (x_at(value), bottom), "dashed"),
            Words(min(x_at(value), width - 16 - 12 * close), top - 6, name, anchor, 11),
        ]
    x = left
    for index, each in enumerate(plot.series):
        if each.name:
            chart.items += [
                Curve(((x, bottom + 26), (x + 14, bottom + 26)), index, each.kind),
                Words(x + 18, bottom + 30, each.name, size=11),
            ]
            x += 28 + text_width(each.name, 11)
    return chart


def _series(chart: Chart, series: Series, index: int, plot: Plot, x_at: _Axis, y_at: _Axis) -> None:
    if series.kind != "bars":
        points = tuple((x_at(x), y_at(y)) for x, y in zip(series.x, series.y, strict=True))
        # Dashed curves are the sides of one zone.
        chart.items.append(
            Curve(points, 1 if series.kind == "dashed" and not series.name else index, series.kind)
        )
        return
    limits = {name: at for at, name in plot.marks}
    low, high = limits.get(say("min"), -math.inf), limits.get(say("max"), math.inf)
    for (start, end), height in zip(pairwise(series.x), series.y, strict=True):
        # A bar that a limit runs through is cut there.
        for a, b in pairwise([start, *(each for each in (low, high) if start < each < end), end]):
            if y_at(0) - y_at(height) > 0.05:
                kind = "bar" if low <= (a + b) / 2 <= high else "reject"
                chart.items.append(
                    Block(
                        x_at(a),
                        y_at(height),
                        round(x_at(b) - x_at(a), 2),
                        y_at(0) - y_at(height),
                        kind,
                    )
                )
