"""A trace, levelled and split into roughness and waviness by the Gaussian filter (ISO 16610-21)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy
from numpy.lib.stride_tricks import sliding_window_view

from ..errors import ToleranceError
from ..numbers import figure, plain

#: So many points are needed to a short cut-off (ISO 3274), or without one to the cut-off.
POINTS_TO_SHORT, POINTS_TO_LONG = 5, 100


@dataclass(frozen=True)
class Trace:
    """Heights at equal steps."""

    heights_um: Any
    spacing_mm: float
    start_mm: float = 0
    notes: Sequence[str] = ()
    #: The cut-off that the instrument has filtered it with, if its file says so.
    cutoff_mm: float | None = None


@dataclass(frozen=True)
class Profiles:
    """The evaluation length, as rows of one sampling length each, in µm."""

    roughness: Any
    waviness: Any
    spacing_mm: float
    start_mm: float

    def rows(self, first: int, count: int) -> Profiles:
        own = slice(first, first + count)
        start = self.start_mm + first * self.roughness.shape[1] * self.spacing_mm
        waviness = None if self.waviness is None else self.waviness[own]
        return Profiles(self.roughness[own], waviness, self.spacing_mm, start)


def levelled(heights: Any, degree: int) -> Any:
    """Less their least-squares line, or for degree 2 parabola."""
    x, rest = numpy.linspace(-1, 1, len(heights)), heights - heights.mean()
    for power in range(1, degree + 1):
        shape = x if power == 1 else x * x - (x * x).mean()
        rest -= shape * (numpy.einsum("i,i", shape, rest) / numpy.einsum("i,i", shape, shape))
    return rest


def smoothed(heights: Any, *passes: Sequence[float]) -> list[Any]:
    """For each of `passes`, the mean line after Gaussian filters with those cut-offs, in points.

    A filter lets half of a sine of its cut-off through. The trace is continued beyond its ends by
    turning it about them, and transformed in blocks that fit the processor's cache.
    """
    margin, count = min(math.ceil(max(map(max, passes))), len(heights) - 1), len(heights)
    size = 1 << math.ceil(math.log2(min(max(12 * margin, 4096), count + 2 * margin)))
    kept = size - 2 * margin
    padded = numpy.zeros(-(-count // kept) * kept + 2 * margin)
    padded[: count + 2 * margin] = numpy.pad(heights, margin, "reflect", reflect_type="odd")
    squares = numpy.fft.rfftfreq(size) ** 2
    gains = [0.5 ** (sum(each**2 for each in own) * squares) for own in passes]
    blocks = sliding_window_view(padded, size)[::kept]
    lines = [numpy.empty((len(blocks), kept)) for _ in passes]
    for first in range(0, len(blocks), 4):
        spectra = numpy.fft.rfft(blocks[first : first + 4])
        for line, gain in zip(lines, gains, strict=True):
            line[first : first + 4] = numpy.fft.irfft(spectra * gain)[:, margin : margin + kept]
    return [each.ravel()[:count] for each in lines]


def sections_in(trace: Trace, cutoff_mm: float, filtered: bool) -> int:
    """The filter needs half a cut-off at each end to settle."""
    points = max(int(cutoff_mm / trace.spacing_mm + 1e-6), 1)
    return (len(trace.heights_um) + (not filtered)) // points - (not filtered)


def carries(trace: Trace, short_mm: float) -> bool:
    """Whether the points are close enough for a short cut-off."""
    return trace.spacing_mm <= 1.005 * short_mm / POINTS_TO_SHORT


def split(
    trace: Trace, cutoff_mm: float, short_mm: float, filtered: bool, most: int = 0
) -> Profiles:
    """`trace` is level. One that is `filtered` is the roughness profile already."""
    heights, spacing = trace.heights_um, trace.spacing_mm
    if short_mm and not carries(trace, short_mm):
        raise ToleranceError(
            "The points are {spacing} µm apart, and λs {short} µm needs {needed} µm or less. "
            "Measure more finely, or give a longer λs, or 0 for none.",
            spacing=figure(1000 * spacing),
            short=plain(1000 * short_mm),
            needed=figure(1000 * short_mm / POINTS_TO_SHORT),
        )
    if not short_mm and spacing > 1.005 * cutoff_mm / POINTS_TO_LONG:
        raise ToleranceError(
            "The points are {spacing} µm apart, and the cut-off {cutoff} mm needs {needed} µm or "
            "less. Measure more finely, or give a longer “cutoff”.",
            spacing=figure(1000 * spacing),
            cutoff=plain(cutoff_mm),
            needed=figure(1000 * cutoff_mm / POINTS_TO_LONG),
        )
    count, ends = sections_in(trace, cutoff_mm, filtered), not filtered
    if count < (most or 1):
        raise ToleranceError(
            "The trace is {length} mm long. The cut-off {cutoff} mm needs {least} mm, and {whole} "
            "mm for the usual five sampling lengths.",
            length=plain(len(heights) * spacing, 3),
            cutoff=plain(cutoff_mm),
            least=plain(((most or 1) + ends) * cutoff_mm),
            whole=plain((5 + ends) * cutoff_mm),
        )
    count, points = most or count, int(cutoff_mm / spacing + 1e-6)
    first = 0 if filtered else (len(heights) - count * points) // 2
    used, start = slice(first, first + count * points), trace.start_mm + first * spacing
    if filtered:
        return Profiles(heights[used].reshape(count, points), None, spacing, start)
    short, long = short_mm / spacing, cutoff_mm / spacing
    primary, waviness = (
        each[used].reshape(count, points) for each in smoothed(heights, [short], [short, long])
    )
    primary -= waviness
    return Profiles(primary, waviness, spacing, start)


def unfiltered(trace: Trace, count: int) -> Profiles:
    """The levelled trace itself, in equal sections."""
    points = len(trace.heights_um) // count
    if points < 10:
        raise ToleranceError("Each section needs ten points at least.")
    rows = trace.heights_um[: count * points].reshape(count, points)
    return Profiles(rows, None, trace.spacing_mm, trace.start_mm)
