"""From a profilometer's trace to its parameters, and to a verdict."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy

from ..errors import ToleranceError
from ..language import say
from ..numbers import figure, plain
from ..plots import Plot, Series, thinned
from ..typed import one_of
from ..units import Amount, count, in_unit, interval, within
from ..worksheet import Calculation, Worksheet
from .acceptance import RULES, judge
from .cutoffs import EDITIONS, cutoff_for, cutoff_of, cutoffs, lengths_mm, short_cutoff_um
from .filtering import Profiles, Trace, carries, levelled, sections_in, split, unfiltered
from .marks import read_mark
from .parameters import Values, parameters

FORMS = ("none", "line", "arc")
CHOICES = {"edition": lambda: EDITIONS, "level": lambda: FORMS, "rule": lambda: RULES}

#: Missing points are bridged: so many in a row, and this share of all, at most.
LONGEST_GAP, MISSING_SHARE = 10, 0.02

_STANDARDS = {"21920": "ISO 21920-2", "4287": "ISO 4287, ISO 4288", "2789": "GOST 2789"}


def traces_of(value: Any) -> list[Trace]:
    """From what a program passes: traces that have been read, or rows of x in mm and z in µm."""
    if isinstance(value, Trace):
        return [value]
    if isinstance(value, (list, tuple)) and value and all(isinstance(e, Trace) for e in value):
        return list(value)
    try:
        x, heights = numpy.asarray(value, float).T
    except (TypeError, ValueError):
        raise ToleranceError("Give a trace as rows of x in mm and height in µm.") from None
    return [trace_from(x, heights)]


def trace_from(x_mm: Any, heights_um: Any, notes: tuple[str, ...] = ()) -> Trace:
    """x may be rounded in print. Steps that are truly uneven are evened out, with a note.

    A height that is missing is NaN.
    """
    missing = numpy.isnan(heights_um)
    if (
        len(x_mm) - numpy.count_nonzero(missing) < 50
        or not numpy.isfinite(x_mm).all()
        or numpy.isinf(heights_um).any()
    ):
        raise ToleranceError("A trace needs at least 50 points, all of them numbers.")
    if x_mm[-1] < x_mm[0]:
        x_mm, heights_um = x_mm[::-1], heights_um[::-1]
    x_mm, heights_um, more = _bridged(*_with_skipped(x_mm, heights_um))
    notes += more
    steps, spacing = numpy.diff(x_mm), float(x_mm[-1] - x_mm[0]) / (len(x_mm) - 1)
    even = x_mm[0] + spacing * numpy.arange(len(x_mm))
    if not spacing or steps.min() < 0 or steps.max() > 10 * spacing:
        at = x_mm[steps.argmin() if steps.min() < 0 else steps.argmax()]
        raise ToleranceError("The trace runs back or has a gap at x = {x} mm.", x=plain(at))
    if abs(x_mm - even).max() > max(0.75 * spacing, steps.max() * (steps.min() == 0)):
        heights_um = numpy.interp(even, x_mm, heights_um)
        notes += (say("The steps along the trace are uneven; it is interpolated."),)
    return Trace(numpy.ascontiguousarray(heights_um), spacing, float(x_mm[0]), notes)


def _with_skipped(x_mm: Any, heights_um: Any) -> tuple[Any, Any]:
    """Where a few rows are left out of an even trace, with those rows and no height in them."""
    steps = numpy.diff(x_mm)
    usual = float(numpy.median(steps[:: 1 + len(steps) // 5000 | 1]))
    if usual <= 0 or not 1.6 * usual < steps.max() < 1e4 * usual or steps.min() < 0.6 * usual:
        return x_mm, heights_um
    skips = steps > 1.6 * usual
    # Many long steps are the rounding of x in print, or an uneven drive.
    if numpy.count_nonzero(skips) > MISSING_SHARE * len(steps):
        return x_mm, heights_um
    counts = numpy.where(skips, (steps / steps[~skips].mean()).round(), 1).astype(int)
    places = numpy.concatenate([[0], counts.cumsum()])
    heights = numpy.full(places[-1] + 1, numpy.nan)
    heights[places] = heights_um
    return numpy.interp(numpy.arange(len(heights)), places, x_mm), heights


def _bridged(x_mm: Any, heights_um: Any) -> tuple[Any, Any, tuple[str, ...]]:
    """With straight lines over the missing heights. Those at either end are cut off."""
    if not numpy.isnan(heights_um).any():
        return x_mm, heights_um, ()
    known, notes = numpy.flatnonzero(~numpy.isnan(heights_um)), []
    places, gaps = numpy.arange(known[0], known[-1] + 1), numpy.diff(known) - 1
    if ends := len(heights_um) - len(places):
        notes.append(say("Points with no height at the ends are left out: {count}.", count=ends))
    words = {"count": gaps.sum(), "longest": LONGEST_GAP, "share": plain(100 * MISSING_SHARE)}
    if gaps.max() > LONGEST_GAP or gaps.sum() > MISSING_SHARE * len(places):
        raise ToleranceError(
            "{count} points are missing, {run} of them in a gap at x = {x} mm. At most {longest} "
            "in a row and {share} % of all are bridged.",
            run=gaps.max(),
            x=plain(x_mm[known[gaps.argmax()]]),
            **words,
        )
    if gaps.any():
        notes.append(
            say(
                "Missing points are bridged by straight lines: {count}. The limit is {longest} in "
                "a row, and {share} % of all.",
                **words,
            )
        )
    return x_mm[places], numpy.interp(places, known, heights_um[known]), tuple(notes)


def profile(
    traces: Any,
    *,
    mark: str = "",
    edition: str = "21920",
    cutoff_mm: Amount = None,
    short_cutoff_um: Amount = None,
    filtered: bool = False,
    periodic: bool = False,
    level: str = "line",
    range_mm: Amount = None,
    sections: Amount = None,
    depth_percent: Amount = 50,
    rule: str = "",
) -> Calculation:
    """Roughness and waviness from a profilometer's trace.

    traces: a table, a Dektak, Mitutoyo or Surfcom export, or .smd; several for several places
    mark: to judge by, such as Ra 1.6
    edition: ISO 21920, ISO 4287 or GOST 2789
    cutoff_mm: λc, or none for no filter; otherwise chosen by the standard
    short_cutoff_um: λs, or 0 for none; otherwise by ISO 3274
    filtered: the file is the roughness profile already
    periodic: choose the cut-off by RSm, as for a turned surface
    level: the form to take off first
    range_mm: the stretch to use, such as 0.5..4.5
    sections: the number of sampling lengths; otherwise all that fit
    depth_percent: of Rt, for the material ratio
    rule: otherwise 16% for ISO 4287, and maximum for the others
    """
    sheet, found = Worksheet(places_mm=4), traces_of(traces)
    edition = one_of(re.sub(r"^\D*|-.*", "", str(edition)), EDITIONS, say("The edition"))
    sheet.given("edition", say("Edition"), _STANDARDS[edition].partition(",")[0])
    sheet.notes += [note for each in found for note in each.notes]
    if own := _own_cutoff_mm(found, cutoff_mm):
        filtered, cutoff_mm = True, own
        sheet.notes.append(
            say("The instrument has filtered this profile at {cutoff} mm.", cutoff=plain(own))
        )
    degree = 0 if filtered else FORMS.index(one_of(level, FORMS, say("The form")))
    found = [_prepared(each, range_mm, degree, filtered) for each in found]
    wanted = read_mark(mark) if mark else None
    depth = within(depth_percent, "", say("The depth in per cent"), 0, 100)
    most = 0 if sections is None else count(sections, say("The number of sections"), 1, 100_000)
    raw = _is_no_filter(cutoff_mm)

    def apart(trace: Trace, cutoff: float) -> Profiles:
        short = _short_um(trace, cutoff, short_cutoff_um, filtered)
        return split(trace, cutoff, short / 1000, filtered, most)

    if raw:
        profiles = [unfiltered(each, most or 5) for each in found]
        sheet.notes.append(
            say("No filter is applied: these are parameters of the primary profile.")
        )
    else:
        cutoff = (
            None
            if cutoff_mm is None
            else within(cutoff_mm, "mm", say("The cut-off in mm"), 0.008, 80)
        )
        if cutoff is None and filtered:
            raise ToleranceError("Give the cut-off that the profile was filtered with.")
        if cutoff is None:
            sheet.uses(cutoffs())
            cutoff = (wanted and edition != "4287" and cutoff_of(wanted, edition)) or None
        cutoff = cutoff or _chosen(found[0], apart, edition, "rsm_mm" if periodic else "ra_um")
        sheet.given("cutoff_mm", say("Cut-off, λc"), cutoff)
        shorts = [_short_um(each, cutoff, short_cutoff_um, filtered) for each in found]
        sheet.given("short_cutoff_um", say("Short cut-off, λs"), shorts[0] or None)
        if not (all(shorts) or filtered) and short_cutoff_um is None:
            sheet.notes.append(
                say(
                    "The points are {spacing} µm apart, too far for λs {short} µm, so no λs is "
                    "applied. Finer detail is not seen, and the slope may come out low.",
                    spacing=figure(1000 * max(each.spacing_mm for each in found)),
                    short=plain(_usual_short_um(cutoff)),
                )
            )
        profiles = [apart(each, cutoff) for each in found]
    first = profiles[0]
    sheet.given("depth_percent", say("Depth for Rmr"), depth, "c")
    sheet.state("spacing_um", say("Spacing of the points"), 1000 * first.spacing_mm)
    sheet.state("sections", say("Sampling lengths"), len(first.roughness))
    sheet.state("length_mm", say("Evaluation length"), first.roughness.size * first.spacing_mm)
    if len(first.roughness) < 5:
        sheet.notes.append(say("Fewer than the usual five sampling lengths are evaluated."))
    values = parameters(first, edition, depth, raw)
    _state(sheet, values)
    _plot(sheet, first, values)
    if values["rz1max_um"] > 3 * numpy.median(numpy.ptp(first.roughness, axis=1)):
        sheet.notes.append(say("One sampling length is far rougher than most: a flaw, or an edge?"))
    if len(found) > 1:
        sheet.notes.append(say("The parameters and plots are of the first trace."))
    if wanted:
        sheet.given("mark", say("Mark"), wanted.statement)
        # Each five sampling lengths are one measurement; the last takes those that are left over.
        lengths = [
            own.rows(start, 5 if start + 10 <= len(own.roughness) else 10)
            for own in profiles
            for start in range(0, max(len(own.roughness) - 4, 1), 5)
        ]
        each_length = [parameters(each, edition, depth, raw) for each in lengths]
        judge(
            sheet,
            wanted,
            each_length,
            edition,
            rule and one_of(rule.replace(" ", ""), RULES, say("The rule")),
        )
    return sheet.done(say("Profilometer trace"), _STANDARDS[edition] + ", ISO 16610-21" * (not raw))


def _prepared(trace: Trace, range_mm: Amount, degree: int, filtered: bool) -> Trace:
    if range_mm is not None:
        ends = [(each - trace.start_mm) / trace.spacing_mm for each in interval(range_mm, "mm")]
        first, last = (round(each) for each in ends)
        if first < 0 or last > len(trace.heights_um) or last - first < 50:
            raise ToleranceError(
                "The range must lie from {low} to {high} mm, and hold 50 points.",
                low=plain(trace.start_mm),
                high=plain(trace.start_mm + len(trace.heights_um) * trace.spacing_mm),
            )
        start = trace.start_mm + first * trace.spacing_mm
        trace = replace(trace, heights_um=trace.heights_um[first : last + 1], start_mm=start)
    if filtered:
        if abs(trace.heights_um.mean()) > trace.heights_um.std() / 2:
            raise ToleranceError("The heights do not lie about zero, so they are not filtered.")
        return trace
    return replace(trace, heights_um=levelled(trace.heights_um, degree))


def _own_cutoff_mm(traces: list[Trace], stated: Amount) -> float | None:
    """That of traces which their instrument has filtered. A second filter would lower them."""
    own, *others = {each.cutoff_mm for each in traces}
    if others:
        raise ToleranceError("The traces are not all filtered alike; evaluate them one by one.")
    if own and stated is not None and (_is_no_filter(stated) or in_unit(stated, "mm") != own):
        raise ToleranceError(
            "The instrument has filtered this profile at {cutoff} mm. For another cut-off, "
            "export the primary profile.",
            cutoff=plain(own),
        )
    return own


def _is_no_filter(cutoff: Amount) -> bool:
    return cutoff is not None and str(cutoff).strip().lower() in ("none", "0")


def _usual_short_um(cutoff: float) -> float:
    return min(short_cutoff_um(cutoff), 100 * cutoff)


def _short_um(trace: Trace, cutoff: float, stated: Amount, filtered: bool) -> float:
    """The usual one is left out where the sampling has taken away as much as it would."""
    if filtered:
        return 0
    if stated is not None:
        return within(stated, "um", say("λs in µm"), 0, 100 * cutoff)
    usual = _usual_short_um(cutoff)
    return usual if carries(trace, usual / 1000) else 0


def _chosen(
    trace: Trace, apart: Callable[[Trace, float], Profiles], edition: str, key: str
) -> float:
    """ISO 4288: the cut-off whose own result calls for it; the next shorter, if that does too."""

    def called_for(cutoff: float) -> float:
        profiles = apart(trace, cutoff)
        if key == "ra_um":
            return cutoff_for(key, float(abs(profiles.roughness).mean()), edition)
        spacing = parameters(profiles, "21920", 50)[key]
        return cutoff_for(key, spacing, edition) if spacing else 3 * cutoff

    known = lengths_mm()
    usable = [each for each in known if sections_in(trace, each, False) > 0] or known[:1]
    cutoff, tried = usable[-1], set()
    while cutoff not in tried:
        tried.add(cutoff)
        wanted = called_for(cutoff)
        # Between two that call for each other, the longer holds all of the roughness.
        cutoff = max(cutoff, wanted) if wanted in tried else wanted
    shorter = [each for each in known if each < cutoff][-1:]
    try:
        return shorter[0] if shorter and called_for(shorter[0]) == shorter[0] else cutoff
    except ToleranceError:  # the points are too far apart for it
        return cutoff


def _state(sheet: Worksheet, values: Values) -> None:
    names = "Ra Rq Rz Rp Rv Rt Rz1max Rzx Rc Rk Rpk Rvk Wa Wz Wt Pa Pt"
    labels = {f"{each.lower()}_um": each for each in names.split()}
    labels |= {
        "rz10_um": say("Ten-point height (GOST's Rz)"),
        **{"rsm_mm": "RSm", "s_mm": "S", "sw_mm": "Sw", "rsk": "Rsk", "rku": "Rku", "rdq": "RΔq"},
        **{"rmr_percent": "Rmr (tp)", "mr1_percent": "Mr1", "mr2_percent": "Mr2"},
        "rdc_um": say("Rδc, from 10 to 25 %"),
        "bearing_b": say("Bearing curve, b"),
        "bearing_nu": say("Bearing curve, ν"),
        "tip_radius_um": say("Tip radius along the trace"),
        "roughness_index": say("Roughness index, Δ"),
    }
    for key, label in labels.items():
        sheet.state(key, label, values[key])
    if values["rz10_um"] is None:
        sheet.notes.append(say("A sampling length lacks five peaks or valleys for GOST's Rz."))
    if values["sw_mm"] and values["wz_um"] and 1000 * values["sw_mm"] / values["wz_um"] > 1000:
        sheet.notes.append(
            say("The waves are over 1000 times as long as high, which counts as form.")
        )


def _plot(sheet: Worksheet, profiles: Profiles, values: Values) -> None:
    rough = profiles.roughness.ravel()
    x = profiles.start_mm + profiles.spacing_mm * numpy.arange(len(rough))
    sheet.plots.append(
        Plot(say("Roughness profile"), "mm", "µm", (Series("line", *thinned(x, rough)),))
    )
    if profiles.waviness is not None:
        waves, step = profiles.waviness.ravel(), max(len(x) // 600, 1)
        curves = (
            Series("line", *thinned(x, rough + waves), say("primary")),
            Series("line", x[::step].tolist(), waves[::step].tolist(), say("waviness")),
        )
        sheet.plots.append(Plot(say("Primary profile and waviness"), "mm", "µm", curves))
    line = [values["core_top_um"], values["core_top_um"] - values["rk_um"]]
    curves = Series("line", *values["curve"]), Series("dashed", [0, 100], line, "Rk")
    sheet.plots.append(Plot(say("Bearing curve"), "%", "µm", curves))
