"""Two rough surfaces as one, and whether their asperities yield (Demkin, Kragelsky)."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy

from ..errors import ToleranceError, quoted
from ..language import say
from ..numbers import figure, plain
from ..tables import Catalogue, catalogue
from ..typed import one_of
from ..units import Amount, listed
from ..worksheet import Worksheet
from .profile import profile, traces_of

REGIMES = ("elastic", "plastic")


def tip_radii() -> Catalogue:
    return catalogue("texture", "tip_radii")


@dataclass(frozen=True)
class Roughness:
    """Of the pair, in µm. `rp` and `index` are known only from traces."""

    ra: float
    radius: float
    both_rough: bool
    rp: float | None = None
    index: float | None = None


def each_body(
    sheet: Worksheet, key: str, label: str, value: Amount, unit: str, symbol: str
) -> list[float]:
    """One value, or one for each body."""
    values = listed(value, unit, whole=True)
    if isinstance(value, str) and re.fullmatch(r"[0-9]{1,3},[0-9]\D*", value.strip()):
        words = {"text": quoted(value), "what": label, "one": value.strip().replace(",", ".")}
        sheet.notes.append(
            say("{what}: {text} is read as one value for each body. For one, write {one}.", **words)
        )
    if len(values) > 2 or min(values) <= 0:
        raise ToleranceError(
            "{what} is one value above zero, or two with a comma between.", what=label
        )
    name, _, ending = key.partition(" ")
    for number, each in enumerate(values, 1):
        sheet.given(f"{name}_{number}{ending}", label, each, f"{symbol}{number}")
    return values


def typical_radius(process: str, ra_um: float) -> float:
    entry = tip_radii().entries[name := tip_radii().named(process)]
    known, radii = entry["ra_um"], entry["radius_um"]
    if len(known) != len(radii) or not min(known) / 2 <= ra_um <= max(known) * 1.3:
        raise ToleranceError(
            "A typical tip radius for {process} is known from Ra {low} to {high}, and one surface "
            "has Ra {own}; give your own.",
            own=plain(ra_um),
            process=name,
            low=plain(min(known) / 2),
            high=plain(max(known) * 1.3),
        )
    order = numpy.argsort(known)
    return math.exp(numpy.interp(math.log(ra_um), numpy.log(known)[order], numpy.log(radii)[order]))


def roughness_of(
    sheet: Worksheet,
    ra: Amount,
    radius: Amount,
    process: str,
    traces: Any,
    along: Amount,
    cutoff: Amount,
) -> Roughness:
    """With one surface given, the other is smooth."""
    measured: list[Any] = (
        [] if traces is None else [profile(each, cutoff_mm=cutoff) for each in traces_of(traces)]
    )
    if ra is None and not measured:
        raise ToleranceError("Give the surfaces' Ra, or their traces.")
    heights = each_body(sheet, "ra _um", "Ra", [each.ra_um for each in measured] or ra, "um", "Ra")
    if radius is None and measured:
        radius = [each.tip_radius_um for each in measured]
        if None in radius:
            raise ToleranceError("The trace is too coarse to show its tips; give their radius.")
        if along is None:
            sheet.notes.append(say("The tips are taken to be as sharp along the lay as across it."))
    elif radius is None and process:
        names = (re.split("[,;]", process) * 2)[: len(heights)]
        radius = [typical_radius(*each) for each in zip(names, heights, strict=True)]
        sheet.uses(tip_radii())
    elif radius is None:
        raise ToleranceError(
            "Give the tip radius, or the process: {names}.", names=", ".join(tip_radii().entries)
        )
    radii = each_body(sheet, "tip_radius _um", say("Tip radius"), radius, "um", "r")
    others = (
        []
        if along is None
        else each_body(sheet, "along_radius _um", say("Along the lay"), along, "um", "l")
    )
    if len(radii) != len(heights) or len(others) not in (0, len(radii)):
        raise ToleranceError("Give a tip radius for each rough surface.")
    for number, other in enumerate(others, 1):
        formula = f"r{number} = √(r{number} × l{number})"
        radii[number - 1] = sheet.work(
            "_um", say("Mean tip radius"), formula, math.sqrt(radii[number - 1] * other)
        )
    both = len(heights) == 2
    total = sheet.work("ra_um", say("Ra of the pair"), "Ra = Ra1" + " + Ra2" * both, sum(heights))
    formula = "r = r1 × r2 / (r1 + r2)" if both else "r = r1"
    reduced = sheet.work(
        "tip_radius_um", say("Tip radius of the pair"), formula, 1 / sum(1 / e for e in radii)
    )
    # A trace's index is for its own radius, and its height goes with that of the pair.
    heights_over_b = [
        each.roughness_index and each.roughness_index * each.tip_radius_um for each in measured
    ]
    index = sum(heights_over_b) / reduced if measured and all(heights_over_b) else None
    return Roughness(total, reduced, both, sum(each.rp_um for each in measured) or None, index)


def compliance(sheet: Worksheet, modulus: Amount, poisson: Amount) -> tuple[float, float]:
    """θ of the pair, and that of the more yielding body alone, in 1/MPa."""
    moduli = each_body(sheet, "modulus _mpa", say("Modulus"), modulus, "MPa", "E")
    ratios = each_body(sheet, "poisson", say("Poisson's ratio"), poisson, "", "μ")
    if max(ratios) > 0.5 or (len(moduli) == 2 and str(modulus).count(",000")):
        raise ToleranceError("Poisson's ratio is at most 0.5, and a modulus has no comma in it.")
    pairs = [(min(n, len(moduli)), min(n, len(ratios))) for n in (1, 2)]
    shares = [(1 - ratios[m - 1] ** 2) / moduli[e - 1] for e, m in pairs]
    formula = "θ = " + " + ".join(f"(1 − μ{m}²) / E{e}" for e, m in pairs)
    return sheet.work("compliance_per_mpa", say("Compliance"), formula, sum(shares)), max(shares)


def regime_of(
    sheet: Worksheet, stated: str, depths: dict[str, float], strain: float | None
) -> str | None:
    """`depths` is h/r as each regime has it, and `strain` is (1 − μ²) HB / E of the softer body.

    None between the two, where neither's formulas hold.
    """
    stated = stated and one_of(stated, REGIMES, say("The regime"))
    if strain is None:
        if not stated:
            raise ToleranceError("Give the hardness and the modulus, or say which regime it is.")
        return sheet.given("regime", say("Regime"), stated)
    low, high = (
        sheet.state(key, label, factor * strain**2)
        for key, label, factor in (
            ("elastic_limit", say("Elastic while h/r is below"), 2.4),
            ("plastic_limit", say("Plastic above"), 5.4),
        )
    )
    found = (
        "elastic" if depths["elastic"] < low else "plastic" if depths["plastic"] > high else None
    )
    if stated and stated != found:
        sheet.warn(say("By its hardness, the contact is not in the regime that is stated."))
    if not (stated or found):
        message = say(
            "h/r is {depth}, between elastic and plastic contact, where no formula holds. "
            "State a regime for a bound.",
            depth=figure(depths["elastic"]),
        )
        sheet.judge(False, message)
    sheet.state("regime", say("Regime"), stated or found or "between")
    return stated or found
