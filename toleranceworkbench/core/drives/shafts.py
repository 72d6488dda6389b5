"""A whole shaft: its reactions, its diagrams, and the safety of each critical section."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from ..errors import ToleranceError
from ..language import say, unit_text
from ..numbers import exact, plain
from ..plots import Plot, Series, Sketch, Stroke
from ..results import Verdict
from ..units import Amount, listed
from ..worksheet import Calculation, Worksheet, record
from .beams import BESIDE_MM, Beam, Load
from .fatigue import (
    AMPLE,
    Section,
    Steel,
    first_diameter,
    floored,
    rz_of,
    steel_of,
    steels,
    work_section,
)
from .notches import Notch, notches_of
from .placings import items, placed, read_loads, read_steps, stretch

#: Against yield at the peak load.
STATIC_SAFETY = 1.3

CHOICES = {"shaft_material": steels}


def shaft(
    *,
    supports_mm: Amount = None,
    loads: str = "",
    torque_n_m: Amount = 0,
    torque_between_mm: Amount = None,
    steps: str = "",
    shaft_material: str = "",
    roughness: str = "Ra 3.2",
    couples: str = "",
    notches: str = "",
    finishes: str = "",
    fillet_mm: Amount = 0.5,
    safety: Amount = 1.5,
    peak_factor: Amount = 2,
    deflection_mm: Amount = None,
    hardening: Amount = 1,
    tensile_mpa: Amount = None,
    yield_mpa: Amount = None,
    bending_limit_mpa: Amount = None,
    torsion_limit_mpa: Amount = None,
) -> Calculation:
    """Shaft check: reactions, diagrams and fatigue (GOST 25.504).

    supports_mm: two places, such as 12; 108. At one alone it is clamped
    loads: place: force @ angle, such as 60: 5 kN; 20..40: 800 @ 90
    torque_n_m: the torque
    torque_between_mm: where it enters and leaves, such as 20..140; else everywhere
    steps: diameter × length from the start, such as 30x24; 36/12x54; 24..28x40
    shaft_material: a steel
    roughness: where no finish is given
    couples: place: moment in N·m @ angle, as from a helical gear
    notches: such as 24: fillet 2; 30..70: keyway; 0..24: seat k6; 0..18: thread 1.5
    finishes: such as 0..24: Ra 0.8
    fillet_mm: of a shoulder that has none
    safety: needed against fatigue
    peak_factor: on all loads, at a start or a jam
    deflection_mm: the most that is allowed
    hardening: Kv, of a hardened or rolled surface
    tensile_mpa: instead of the material's
    yield_mpa: instead of the material's
    bending_limit_mpa: σ−1, instead of the estimate from the tensile strength
    torsion_limit_mpa: τ−1, instead of 0.6 σ−1

    >>> found = shaft(steps="40x300", supports_mm="0; 300", loads="100: 3 kN")
    >>> [each.force_n for each in found.reactions], found.moment_max_n_m
    ([2000, 1000], 200)
    """
    sheet = Worksheet(places_mm=3)
    beam = _beam(steps, supports_mm, loads, couples)
    for key, label, typed in (
        ("outline", say("Steps"), steps),
        ("loads", say("Loads"), loads),
        ("couples", say("Couples"), couples),
        ("notches", say("Notches"), notches),
        ("finishes", say("Finishes"), finishes),
    ):
        sheet.given(key, label, "; ".join(items(typed)) or None)
    torque = sheet.number("torque_n_m", say("Torque"), torque_n_m, "T", (0, 1e8))
    if not (torque or any(each.value for each in beam.loads + beam.couples)):
        raise ToleranceError("Give the loads, such as 60: 5 kN, or a torque.")
    between = (0, beam.length) if torque_between_mm is None else torque_between_mm
    span = stretch(between, beam.length, ranged=True)
    if span[0] == span[1]:
        raise ToleranceError("The torque runs between two places, such as 20..140.")
    sheet.given(
        "torque_between", say("Torque between"), "..".join(map(plain, span)) if torque else None
    )
    steel = steel_of(
        sheet,
        shaft_material,
        tensile_mpa,
        yield_mpa,
        bending_limit_mpa,
        torsion_limit_mpa,
        hardening,
    )
    usual = rz_of(sheet.given("roughness", say("Roughness"), roughness))
    marks = [(a, b, rz_of(text)) for a, b, text in placed(finishes, beam.length, "0..24: Ra 0.8")]
    found = notches_of(
        sheet, beam, steel, notches, sheet.number("fillet_mm", say("Fillet"), fillet_mm)
    )

    def section_at(x: float, notch: Notch | None) -> Section:
        own = beam.segment_at(x)
        diameter = own.diameter_at(x) - (notch.thinner_mm if notch else 0)
        first, second = notch.factors if notch else (1 / e for e in steel.size_factors(diameter))
        section = Section(
            diameter,
            own.bore,
            max(abs(beam.moment(x + e * 2 * BESIDE_MM)) for e in (-1, 1)) / 1000,
            torque * (span[0] - 1e-3 <= x <= span[1] + 1e-3),
            (first, second),
            max((rz for a, b, rz in marks if a <= x <= b), default=usual),
            notch.lost_mm3 if notch else 0,
        )
        if section.modulus_mm3 <= 0:
            raise ToleranceError("At {place} mm the notch leaves no wall.", place=plain(x, 2))
        return section

    _reactions(sheet, beam)
    if torque:
        first_diameter(sheet, torque)
    sections = sorted(_critical(beam, found, span, section_at, steel), key=lambda each: each[0])
    sheet.plots.append(_outline(beam, [(x, own.safety(steel)) for x, _, own in sections]))
    _diagrams(sheet, beam, steel, Load(span[0], span[1], torque), deflection_mm)
    _judge(sheet, sections, steel, safety, peak_factor)
    return sheet.done(say("Shaft check"), "GOST 25.504")


def _beam(steps: str, supports: Amount, loads: str, couples: str) -> Beam:
    segments = read_steps(steps)
    length = segments[-1].end
    typed = [] if supports is None else listed(supports, "mm", whole=True)
    places = sorted(stretch(each, length)[0] for each in typed)
    if not 1 <= len(places) <= 2 or any(b - a < 1 for a, b in pairwise(places)):
        raise ToleranceError("Give the places of two supports, such as 12; 108, or of one clamp.")
    turning = [Load(a, b, 1000 * value) for a, b, value in read_loads(couples, length, "N*m")]
    if any(each.start != each.end for each in turning):
        raise ToleranceError("A couple acts at one place.")
    return Beam(segments, tuple(places), read_loads(loads, length, "N"), tuple(turning))


def _reactions(sheet: Worksheet, beam: Beam) -> None:
    sheet.symbols |= {"xA": beam.supports[0], "xB": beam.supports[-1]}
    turning, total = beam.turning_about(beam.supports[0]), -sum(beam.reactions)
    for plane, part in (("0°", "real"), ("90°", "imag")):
        if (moment := getattr(turning, part)) or getattr(total, part):

            def label(what: str, plane: str = plane) -> str:
                return say("{what}, in the plane of {angle}", what=what, angle=plane)

            sheet.state("_n", label(say("Sum of the loads")), getattr(total, part), "F")
            sheet.state("_n_m", label(say("Their moment about A")), moment / 1000, "MA")
            near, *far = (getattr(each, part) for each in beam.reactions)
            for each in far:
                sheet.work("_n", label(say("Reaction B")), "RB = −1000 × MA / (xB − xA)", each)
            sheet.work("_n", label(say("Reaction A")), "RA = −F" + " − RB" * len(far), near)
    rows = [
        record(
            ("support", say("Support"), name),
            ("at_mm", say("Place"), at),
            ("force_n", say("Force"), exact(round(abs(force), 6))),
            (
                "angle_deg",
                say("Direction"),
                exact(round(math.degrees(cmath.phase(force)), 2) % 360),
            ),
            ("moment_n_m", say("Moment"), abs(turning) / 1000 if len(beam.supports) == 1 else None),
        )
        for name, at, force in zip("AB", beam.supports, beam.reactions, strict=False)
    ]
    sheet.state("reactions", say("Reactions"), rows)


def _critical(
    beam: Beam,
    notches: list[Notch],
    span: tuple[float, float],
    section_at: Callable[[float, Notch | None], Section],
    steel: Steel,
) -> Iterator[tuple[float, str, Section]]:
    """The worst place of each notch, and of the plain shaft. A range's ends count from inside."""
    for notch in (*notches, None):
        start, end = (notch.start, notch.end) if notch else (0, beam.length)
        near = (x + e for x in (*beam.places, *span, start, end) for e in (-BESIDE_MM, BESIDE_MM))
        places = [x for x in near if start < x < end] or [start]
        found = {x: section_at(x, notch) for x in places}
        worst = [min(found, key=lambda x: found[x].safety(steel))]
        worst += [max(found, key=lambda x: found[x].equivalent_mpa)] * (notch is None)
        for x in {round(each, 2): each for each in worst}.values():
            yield round(x, 4) + 0, notch.name if notch else say("plain"), found[x]


def _judge(
    sheet: Worksheet,
    sections: list[tuple[float, str, Section]],
    steel: Steel,
    safety: Amount,
    peak: Amount,
) -> None:
    needed = sheet.number("safety_needed", say("Safety needed"), safety, "", (1, 20))
    factor = sheet.number("peak_factor", say("Peak factor"), peak, "kp", (1, 20))
    rows = [
        record(
            ("at_mm", say("Place"), exact(round(x, 2))),
            ("safety", say("Safety"), math.floor(round(100 * own.safety(steel), 9)) / 100),
            ("notch", say("Notch"), name),
            ("diameter_mm", say("Diameter"), exact(round(own.diameter, 2))),
            ("moment_n_m", "M", round(own.moment_n_m, 3)),
            ("torque_n_m", "T", own.torque_n_m),
            ("rz_um", "Rz", own.rz_um),
            ("bending_factor", "Kσ", round(own.factors(steel)[0], 2)),
        )
        for x, name, own in sections
        if own.safety(steel) < AMPLE
    ]
    sheet.state("sections", say("Critical sections"), rows)
    x, name, worst = min(sections, key=lambda each: each[2].safety(steel))
    sheet.state("worst_at_mm", say("Place of the worst section"), exact(x))
    found = work_section(sheet, worst, steel)
    message = say(
        "The least fatigue safety is {own}, at {place} mm ({notch}); {need} is needed.",
        own=floored(found),
        place=plain(x, 2),
        notch=name,
        need=plain(needed),
    )
    sheet.verdicts.insert(0, Verdict(found >= needed, message))
    x, _, worst = max(sections, key=lambda each: each[2].equivalent_mpa)
    stress = sheet.state("_mpa", say("Greatest equivalent stress"), worst.equivalent_mpa, "σe")
    static = min(steel.yield_mpa / (factor * stress or 1e-9), AMPLE)
    sheet.work(
        "static_safety", say("Safety against yield"), f"sT = min(Re / (kp × σe), {AMPLE})", static
    )
    message = say(
        "At the peak load the safety against yield is {own}, at {place} mm; {need} is needed.",
        own=floored(static),
        place=plain(x, 2),
        need=plain(STATIC_SAFETY),
    )
    sheet.judge(static >= STATIC_SAFETY, message)


def _diagrams(sheet: Worksheet, beam: Beam, steel: Steel, torque: Load, allowed: Amount) -> None:
    def plot(title: str, unit: str, places: list[float], values: list[complex]) -> None:
        series = [Series("line", places, [each.real for each in values])]
        if any(abs(each.imag) > 1e-9 for each in values):
            series = [
                Series("line", places, [*map(abs, values)], say("resultant")),
                Series("dashed", places, [each.real for each in values], "0°"),
                Series("dashed", places, [each.imag for each in values], "90°"),
            ]
        if any(abs(each) > 1e-9 for each in values):
            sheet.plots.append(Plot(title, "mm", unit, tuple(series)))

    jumps = {*beam.supports, *(each.start for each in beam.couples)}
    places = [x + e * BESIDE_MM for x in beam.places for e in ((-1, 0, 1) if x in jumps else (0,))]
    places = sorted({*places, *(x + BESIDE_MM for x in beam.places[:1])})
    # A load at 0° is drawn from above, so it sags the shaft downward.
    moments = [-beam.moment(x) / 1000 for x in places]
    plot(say("Bending moment"), "N·m", places, moments)
    sheet.state(
        "moment_max_n_m", say("Greatest bending moment"), exact(round(max(map(abs, moments)), 4))
    )
    ends = [0, torque.start, torque.start, torque.end, torque.end, beam.length]
    plot(say("Torque"), "N·m", ends, [0j, 0j, torque.value + 0j, torque.value + 0j, 0j, 0j])
    bent = beam.bent(steel.modulus_mpa)
    plot(say("Deflection"), "µm", list(bent), [-1000 * y for y, _ in bent.values()])
    sag = max(abs(y) for y, _ in bent.values())
    sheet.state("deflection_max_mm", say("Greatest deflection"), sag)
    slope = max(abs(bent[round(each, 4)][1]) for each in beam.supports)
    sheet.state("slope_max_arcmin", say("Greatest slope in a support"), 60 * math.degrees(slope))
    inside = sorted({torque.start, torque.end, *(x for x in bent if torque.start < x < torque.end)})
    give = sum((b - a) / beam.second_moment((a + b) / 2) for a, b in pairwise(inside))
    twist = 1000 * abs(torque.value) * give * (1 + steel.poisson) / steel.modulus_mpa
    sheet.state("twist_deg", say("Twist"), math.degrees(twist))
    if allowed is not None:
        limit = sheet.number("deflection_mm", say("Deflection allowed"), allowed)
        values = {"own": plain(math.ceil(1e4 * sag) / 1e4), "most": plain(limit)}
        sheet.judge(sag <= limit, say("It bends by {own} mm, and {most} mm is allowed.", **values))


def _outline(beam: Beam, safeties: list[tuple[float, float]]) -> Sketch:
    unit, strokes, words = beam.length / 40, [], []
    for each in beam.segments:
        for first, last, kind in (
            (each.diameter, each.end_diameter, "line"),
            (each.bore, each.bore, "dashed"),
        ):
            left, right = complex(each.start, first / 2), complex(each.end, last / 2)
            corners = [left, right, right.conjugate(), left.conjugate(), left]
            strokes += [Stroke(corners, 0, kind)] * bool(first)

    def rim(x: float) -> complex:
        return complex(x, beam.segment_at(x).diameter_at(x) / 2)

    for name, x in zip("AB", beam.supports, strict=False):
        tip = rim(x).conjugate()
        strokes.append(Stroke([tip, tip + unit * (0.7 - 1.2j), tip + unit * (-0.7 - 1.2j), tip], 2))
        words.append((tip - 2.7j * unit, name))
    top = max(max(each[2:4]) for each in beam.segments) / 2 + 3 * unit
    for start, end, value in beam.loads:
        for x in {start, (start + end) / 2, end}:
            tip = rim(x)
            strokes.append(Stroke([complex(x, top), tip], 1))
            strokes.append(
                Stroke([tip + unit * (0.25 + 0.8j), tip, tip + unit * (-0.25 + 0.8j)], 1)
            )
        strokes.append(Stroke([complex(start, top), complex(end, top)], 1))
        words.append((complex((start + end) / 2, top + 0.4 * unit), load_text(value)))
    x, least = min(safeties, key=lambda each: each[1])
    strokes.append(Stroke([rim(x), complex(x, -top - unit)], 3, "dashed"))
    words.append((complex(x, -top - 2.5 * unit), f"s = {floored(least)}"))
    return Sketch(say("Shaft"), strokes, words, wide=True)


def load_text(value: complex) -> str:
    angle = round(math.degrees(cmath.phase(value))) % 360
    return f"{plain(abs(value), 0)} {unit_text('N')}" + f" @ {angle}°" * bool(angle)
