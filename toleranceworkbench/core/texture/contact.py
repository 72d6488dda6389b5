"""The contact of two rough surfaces at rest (Demkin, Kragelsky)."""

from __future__ import annotations

import math
from typing import Any

from ..errors import ToleranceError
from ..language import say
from ..numbers import figure
from ..units import Amount, listed, positive
from ..worksheet import Calculation, Worksheet
from .surfaces import REGIMES, Roughness, compliance, each_body, regime_of, roughness_of

CHOICES = {"regime": lambda: REGIMES}


def contact(
    *,
    ra_um: Amount = None,
    tip_radius_um: Amount = None,
    process: str = "",
    contour_pressure_mpa: Amount = None,
    load_n: Amount = None,
    area_mm2: Amount = None,
    hardness_mpa: Amount = None,
    modulus_mpa: Amount = 210000,
    poisson: Amount = 0.3,
    regime: str = "",
    wave_radius_mm: Amount = None,
    wave_height_um: Amount = None,
    rp_um: Amount = None,
    traces: Any = None,
    along_radius_um: Amount = None,
    cutoff_mm: Amount = None,
) -> Calculation:
    """Real pressure, area and approach of two rough surfaces.

    ra_um: of each surface, such as 0.4,0.8; one alone lies on a smooth one
    tip_radius_um: of each surface's asperities
    process: of each, for a typical tip radius, such as grinding,turning
    contour_pressure_mpa: instead of the load
    load_n: that presses them together
    area_mm2: the nominal area
    hardness_mpa: of the softer body; 200 HB is about 2000 MPa
    modulus_mpa: of both bodies, or of each
    poisson: of both bodies, or of each
    regime: instead of finding it from the hardness
    wave_radius_mm: of the crests of a wavy surface, or of each
    wave_height_um: of those waves, or of each
    rp_um: the peak height of the pair or of each, for the gap's volume
    traces: of one surface or of both, instead of Ra and radius
    along_radius_um: the tip radius along the lay, where the other is across it
    cutoff_mm: for the traces

    >>> round(contact(ra_um="0.1,0.1", tip_radius_um="150,750", modulus_mpa=2e5,
    ...               contour_pressure_mpa=20, regime="elastic").real_pressure_mpa)
    1260
    """
    sheet, title = Worksheet(), say("Contact of rough surfaces")
    rough = roughness_of(sheet, ra_um, tip_radius_um, process, traces, along_radius_um, cutoff_mm)
    theta, softer = compliance(sheet, modulus_mpa, poisson)
    given = {
        key: sheet.given(key, label, positive(value, unit, label), symbol)
        for key, label, value, unit, symbol in (
            ("contour_pressure_mpa", say("Contour pressure"), contour_pressure_mpa, "MPa", "pc"),
            ("load_n", say("Load"), load_n, "N", "N"),
            ("area_mm2", say("Nominal area"), area_mm2, "mm**2", "A"),
            ("hardness_mpa", say("Hardness"), hardness_mpa, "MPa", "H"),
        )
        if value is not None
    }
    given |= {
        key: _of_the_pair(sheet, key, label, value, symbol)
        for key, label, value, symbol in (
            ("wave_radius_mm", say("Radius of the waves"), wave_radius_mm, "R"),
            ("wave_height_um", say("Height of the waves"), wave_height_um, "W"),
            ("rp_um", "Rp", rough.rp if rp_um is None else rp_um, "Rp"),
        )
        if value is not None
    }
    pressure, area = _contour(sheet, given, theta)
    hardness = given.get("hardness_mpa")
    real = {"elastic": 0.61 * (rough.ra / (rough.radius * theta**2)) ** 0.43 * pressure**0.14}
    real |= {"plastic": hardness} if hardness else {}
    depths = {
        name: _approach_um(rough, pressure / each) / rough.radius for name, each in real.items()
    }
    found = regime_of(sheet, regime, depths, hardness and hardness * softer)
    if found and found not in real:
        raise ToleranceError("Plastic contact needs the hardness.")
    if found and pressure > real[found] / 3:
        words = {"pressure": figure(pressure), "limit": figure(real[found] / 3)}
        message = say(
            "The formulas hold up to a contour pressure of {limit} MPa, a third of the real "
            "one, and this is {pressure} MPa.",
            **words,
        )
        # The contour area of waves is an answer of its own, which needs no such limit.
        if "wave_radius_mm" in given:
            sheet.warn(f"{message} {say('So the contact of the asperities is left out.')}")
        else:
            sheet.judge(False, message)
    elif found:
        formula = "pr = 0.61 × (Ra / (r × θ²))^0.43 × pc^0.14" if found == "elastic" else "pr = H"
        sheet.work("real_pressure_mpa", say("Real pressure"), formula, real[found])
        _touching(sheet, rough, pressure / real[found], area, 11 if found == "elastic" else 21)
        _gap(sheet, rough, pressure / real[found], area, given.get("rp_um"))
    return sheet.done(title, say("Demkin and Kragelsky"))


def _of_the_pair(sheet: Worksheet, key: str, label: str, value: Amount, symbol: str) -> float:
    """One value as it is. Of two, heights add up, and so do curvatures."""
    name, _, unit = key.rpartition("_")
    if len(values := listed(value, unit, whole=True)) == 1:
        return sheet.given(key, label, positive(values[0], unit, label), symbol)
    first, second = each_body(sheet, f"{name} _{unit}", label, value, unit, symbol)
    if symbol == "R":
        return sheet.work(key, label, "R = R1 × R2 / (R1 + R2)", first * second / (first + second))
    return sheet.work(key, label, f"{symbol} = {symbol}1 + {symbol}2", first + second)


def _contour(sheet: Worksheet, given: dict[str, float], theta: float) -> tuple[float, float | None]:
    """The contour pressure, and the contour area if it is known."""
    load, area = given.get("load_n"), given.get("area_mm2")
    waves = [given[each] for each in ("wave_radius_mm", "wave_height_um") if each in given]
    label = say("Contour area")
    if pressure := given.get("contour_pressure_mpa"):
        if waves:
            raise ToleranceError("Waves need the load and the area, not a contour pressure.")
        if load:
            return pressure, sheet.work("contour_area_mm2", label, "Ac = N / pc", load / pressure)
        return pressure, area and sheet.work("contour_area_mm2", label, "Ac = A", area)
    if not (load and area) or len(waves) == 1:
        raise ToleranceError(
            "Give the contour pressure, or the load and the area; and of waves, "
            "both radius and height."
        )
    wavy = (
        waves and 2.2 * area**0.14 * (1000 * waves[0] / waves[1]) ** 0.43 * (theta * load) ** 0.86
    )
    if wavy and wavy < area:
        area = sheet.work(
            "contour_area_mm2",
            label,
            "Ac = 2.2 × A^0.14 × (1000 × R / W)^0.43 × (θ × N)^0.86",
            wavy,
        )
    else:
        sheet.notes += [say("The load flattens the waves, so the whole area bears.")] * bool(waves)
        sheet.work("contour_area_mm2", label, "Ac = A", area)
    return sheet.work(
        "contour_pressure_mpa", say("Contour pressure"), "pc = N / Ac", load / area
    ), area


def _approach_um(rough: Roughness, share: float) -> float:
    return rough.ra * (3.4 * share ** (1 / 3) if rough.both_rough else 4.4 * share**0.5)


def _touching(
    sheet: Worksheet, rough: Roughness, share: float, area: float | None, factor: int
) -> None:
    sheet.work("area_share", say("Share of the contour area that touches"), "η = pc / pr", share)
    formula = "a = 3.4 × Ra × ∛(η)" if rough.both_rough else "a = 4.4 × Ra × √(η)"
    sheet.work("approach_um", say("Approach"), formula, _approach_um(rough, share))
    cell = factor * rough.radius * rough.ra / 1e6
    sheet.work("_mm2", say("Area to a spot"), f"K = {factor} × r × Ra / 1000000", cell)
    if area:
        sheet.work("real_area_mm2", say("Real area"), "Ar = Ac × η", area * share)
        sheet.work(
            "spots", say("Spots"), "n = 3.1 × Ac / K × η^0.66", 3.1 * area / cell * share**0.66
        )
    sheet.work(
        "spot_area_mm2",
        say("Mean area of a spot"),
        "As = 0.33 × K × η^0.33",
        0.33 * cell * share**0.33,
    )
    sheet.work(
        "spot_spacing_mm",
        say("Spacing of the spots"),
        "s = 0.57 × √(K) / η^0.33",
        0.57 * math.sqrt(cell) / share**0.33,
    )


def _gap(
    sheet: Worksheet, rough: Roughness, share: float, area: float | None, rp: float | None
) -> None:
    left = 1 - 3.6 * math.sqrt(share)
    if area and rp and (rough.both_rough or left <= 0):
        sheet.notes.append(
            say(
                "The gap's volume is known only of a rough surface on a smooth one, "
                "with less than 7.7 % touching."
            )
        )
    elif area and rp:
        formula = "V = (1 − 3.6 × √(η)) × Ac × Rp / 1000"
        sheet.work("gap_volume_mm3", say("Volume of the gap"), formula, left * area * rp / 1000)
