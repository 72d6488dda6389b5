"""The units that need no pint, which FreeCAD's official builds lack. The names are pint's."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

INCH_MM = 25.4


class Unit(NamedTuple):
    """A size in mm, kg, s, degrees and °C, with the powers of those. A scale has its own `zero`."""

    size: float
    powers: tuple[int, ...]
    zero: float = 0


_POUND_KG, _GRAVITY = 0.45359237, 9806.65
_POUND_FORCE = _POUND_KG * _GRAVITY
_PSI = _POUND_FORCE / INCH_MM**2
_KINDS: dict[tuple[int, ...], dict[str, float]] = {
    (1, 0, 0, 0, 0): {
        **{"nm": 1e-6, "um": 1e-3, "mm": 1, "cm": 10, "m": 1e3, "km": 1e6},
        **{"microinch": INCH_MM / 1e6, "thou": INCH_MM / 1e3, "inch": INCH_MM},
        **{"ft": 12 * INCH_MM, "mile": 63360 * INCH_MM},
    },
    (0, 1, 0, 0, 0): {"g": 1e-3, "kg": 1, "t": 1e3, "lb": _POUND_KG},
    (0, 0, 1, 0, 0): {"s": 1, "min": 60, "h": 3600, "day": 86400},
    (0, 0, 0, 1, 0): {
        **{"deg": 1, "arcminute": 1 / 60, "arcsecond": 1 / 3600, "rad": math.degrees(1)},
        **{"mrad": math.degrees(1e-3), "urad": math.degrees(1e-6)},
    },
    (3, 0, 0, 0, 0): {"l": 1e6, "gallon": 231 * INCH_MM**3},
    (1, 1, -2, 0, 0): {
        **{"N": 1e3, "daN": 1e4, "kN": 1e6, "MN": 1e9, "kgf": _GRAVITY, "tf": 1e3 * _GRAVITY},
        **{"ozf": _POUND_FORCE / 16, "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE},
    },
    (-1, 1, -2, 0, 0): {
        **{"Pa": 1e-3, "kPa": 1, "MPa": 1e3, "GPa": 1e6, "bar": 100, "atm": 101.325},
        **{"psi": _PSI, "ksi": 1e3 * _PSI},
    },
    (2, 1, -3, 0, 0): {"W": 1e6, "kW": 1e9, "hp": 6600 * INCH_MM * _POUND_FORCE},
    (0, 0, -1, 1, 0): {"rpm": 6, "rps": 360},
}
_WARMTH = (0, 0, 0, 0, 1)
UNITS = {name: Unit(size, key) for key, own in _KINDS.items() for name, size in own.items()}
UNITS |= {"degC": Unit(1, _WARMTH), "degF": Unit(5 / 9, _WARMTH, 32), "K": Unit(1, _WARMTH, 273.15)}

# These are read in any case. pint would take a hertz for a radian a second, and a mil for an angle.
_ANY_CASE = {
    "um": "µm micron microns micrometre micrometer мкм",
    "mm": "mm millimetre millimetres millimeter millimeters мм",
    "cm": "cm см",
    "microinch": 'µin uin µinch µinches µ" u" microinch microinches',
    "thou": "thou mil mils",
    "inch": "in in. inch inches \" '' дюйм дюйма дюймов",
    "ft": "ft foot feet",
    "lb": "lb lbs",
    "h": "hr hrs hour hours ч",
    "min": "minute minutes мин",
    "s": "sec second seconds",
    "day": "days",
    "deg": "° deg degree degrees град",
    "arcminute": "' arcmin",
    "arcsecond": "arcsec",
    "rad": "рад",
    "urad": "µrad",
    "l": "l litre liter л",
    "gallon": "gal",
    "gallon/min": "gpm",
    "mile/h": "mph",
    "kg": "kg кг",
    "kN": "kn кн",
    "kgf": "kgf кгс",
    "lbf": "lbf",
    "kip": "kips",
    "kPa": "kpa кпа",
    "MPa": "mpa мпа",
    "GPa": "gpa гпа",
    "bar": "bar бар",
    "psi": "psi",
    "ksi": "ksi",
    "kW": "kw квт",
    "hp": "hp",
    "rpm": "rpm об/мин r/min rev/min",
    "rps": "hz гц об/с",
    "degC": "°c °с ℃",
    "degF": "°f ℉",
}
_SPELLINGS = {word: name for name, words in _ANY_CASE.items() for word in words.split()}
_LETTERS = {"м": "m", "км": "km", "нм": "nm", "с": "s", "т": "t", "Н": "N", "Па": "Pa", "Вт": "W"}
_LETTERS |= {"C": "degC", "F": "degF"}
_TORQUE = re.compile(r"([kк]?[NН]|kgf|кгс|lbf?)(mm|m|мм|м|ft|in)|(ft|in)(lbf?|lbs)")
_POWER = re.compile(r"(.+?)(?:\^|\*\*)?([23²³])?")


def _word(spelt: str) -> str | None:
    return spelt if spelt in UNITS else _LETTERS.get(spelt) or _SPELLINGS.get(spelt.lower())


@lru_cache(maxsize=512)
def everyday_name(spelt: str) -> str | None:
    """The name of a unit as people write it; None where it is not among these.

    >>> [everyday_name(each) for each in ("µin", "ft-lbf", "Н/мм²", "kNm", "furlong")]
    ['microinch', 'ft*lbf', 'N/mm**2', 'kN*m', None]
    """
    spelt = re.sub(r"(?<=[µ°]) ", "", spelt)
    if name := _word(spelt):
        return name
    if glued := _TORQUE.fullmatch(spelt):
        spelt = "*".join(filter(None, glued.groups()))
    sides: list[str] = []
    for side in spelt.split("/", 1):
        names = []
        for factor in re.split(r" ?(?:[·⋅.×-]|(?<!\*)\*(?!\*)) ?| ", side.strip()):
            match = _POWER.fullmatch(factor)
            name = match and _word(match[1])
            if not (match and name) or name not in UNITS or UNITS[name].powers == _WARMTH:
                return None
            names.append(name + {"2": "**2", "²": "**2", "3": "**3", "³": "**3"}.get(match[2], ""))
        if sides and len(names) > 1:
            return None
        sides.append("*".join(names))
    return "/".join(sides)


@lru_cache(maxsize=512)
def unit_of(name: str) -> Unit:
    """For a name that `everyday_name` has given."""
    if name in UNITS:
        return UNITS[name]
    size, powers = 1.0, [0] * len(_WARMTH)
    for divides, word, power in re.findall(r"(/?)([A-Za-z]+)(?:\*\*([23]))?", name):
        times = int(power or 1) * (-1 if divides else 1)
        size *= UNITS[word].size ** times
        powers = [a + times * b for a, b in zip(powers, UNITS[word].powers, strict=True)]
    return Unit(size, tuple(powers))


def is_imperial(name: str) -> bool:
    return name in ("inch", "thou", "microinch", "ft")
