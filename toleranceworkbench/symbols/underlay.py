"""Hatching and centre lines, which give way to text."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from .picture import THIN, Box, Picture, Point, Segment, Stroke, heading

HATCH_PITCH = 2.5

_DASH, _GAP, _DOT = 9.0, 1.1, 0.8


def hatching(outline: Sequence[Segment], turn: int = 0) -> list[Segment]:
    """Lines at 45° inside closed outlines. `turn` tells neighbouring parts apart."""
    direction = heading(45 + 90 * (turn % 2))
    pitch = HATCH_PITCH * (1 + turn // 2 % 3 * 0.4)
    crossings: dict[int, list[float]] = defaultdict(list)
    for start, end in outline:
        # The small shift keeps a hatch line from running exactly through a corner.
        a, b = sorted(((each / direction - 0.0137j) for each in (start, end)), key=lambda p: p.imag)
        for row in range(math.ceil(a.imag / pitch), math.ceil(b.imag / pitch)):
            crossings[row].append(
                a.real + (b.real - a.real) * (row * pitch - a.imag) / (b.imag - a.imag)
            )
    lines: list[Segment] = []
    for row, at in sorted(crossings.items()):
        points = [complex(x, row * pitch + 0.0137) * direction for x in sorted(at)]
        lines += zip(points[::2], points[1::2], strict=False)
    return lines


def chain_line(points: Sequence[Point]) -> list[Segment]:
    """A long-dash dotted line along a path, starting and ending with a dash."""
    total = sum(abs(b - a) for a, b in pairwise(points))
    period = _DASH + 2 * _GAP + _DOT
    # An odd number of dashes puts one in the middle, where two centre lines cross.
    count = 2 * max(0, round((total - _DASH) / period / 2))
    stretch = total / (count * period + _DASH)
    marks = [(n * period, n * period + _DASH) for n in range(count + 1)]
    marks += [(n * period + _DASH + _GAP, (n + 1) * period - _GAP) for n in range(count)]
    pieces, passed = [], 0.0
    for a, b in pairwise(points):
        length = abs(b - a)
        for start, end in marks:
            first, last = max(start * stretch - passed, 0), min(end * stretch - passed, length)
            if first < last:
                pieces.append((a + (b - a) * first / length, a + (b - a) * last / length))
        passed += length
    return pieces


def outside(segments: Iterable[Segment], boxes: Sequence[Box]) -> Iterator[Segment]:
    """What is left of some lines once the boxes are cut out."""
    for start, end in segments:
        near, reached = Box.around((start, end)).grown(0.01), 0.0
        cuts = sorted(
            filter(None, (box.crossing(start, end) for box in boxes if box.overlaps(near)))
        )
        for enters, leaves in [*cuts, (1.0, 1.0)]:
            if enters > reached:
                yield start + (end - start) * reached, start + (end - start) * enters
            reached = max(reached, leaves)


def strokes(segments: Iterable[Segment], width: float = THIN) -> Picture:
    return Picture(tuple(Stroke(each, width) for each in segments))
