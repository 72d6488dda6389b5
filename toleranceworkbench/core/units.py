"""Units at the door: anything a caller passes becomes a plain number here.

One rule serves every value of several numbers. A number without a unit takes the next one to its
right, so that a trailing unit governs the whole; failing that, the nearest to its left.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple, TypeAlias

from .errors import ToleranceError, quoted
from .everyday_units import everyday_name, unit_of
from .language import say
from .numbers import MINUS, exact, plain
from .typed import NUMBER, number, tidy

#: A number in the parameter's own unit, a string such as "1 in", or a pint quantity.
Amount: TypeAlias = Any

MOST_LISTED = 10_000

_AMOUNT = re.compile(
    rf"(?P<sign>[+-]?) ?(?:(?:(?P<whole>[0-9]+)[ -])?(?P<over>[0-9]+)/(?P<under>[1-9][0-9]*)"
    rf"|(?P<decimal>[0-9]{{1,3}}(?: [0-9]{{3}})+(?:[.,][0-9]+)?|{NUMBER}"
    rf"(?:[eE][+-]?[0-9]{{1,2}})?)) ?(?P<unit>(?:[^\W\d]|[\"'°%℃℉]).{{0,23}})?"
)
_FOR_PINT = re.compile(r"[^\W\d]{1,24}(?:/[^\W\d]{1,8}3?)?")
_SEXAGESIMAL = re.compile(rf"([+-]?) ?(?:({NUMBER}) ?° ?)?(?:({NUMBER}) ?' ?)?(?:({NUMBER}) ?\")?")
_ANGLES = ("deg", "arcminute", "arcsecond")
# Their values run into thousands, and are seldom given to three decimals.
_LARGE_UNITS = {
    "N",
    "kgf",
    "lbf",
    "lb",
    "ozf",
    "Pa",
    "kPa",
    "MPa",
    "psi",
    "money",
    "rpm",
    "h",
    "kg",
}
_LARGEST = 1e12
_SPACED = re.compile(r"(?<![-+−,\s])\s+(?=[-+−]?[.0-9])(?![0-9]+/[0-9])")
_NOT_UNITS = "x|х|e|to|bis|до|max|min|exact|basic|ted|bsc|general|auxiliary|reference|ref"
_WORD_AFTER_NUMBER = re.compile(
    rf"[0-9][.,]? ?(?:(?!(?:{_NOT_UNITS})(?![^\W\d]))[^\W\d]|[\"'°])", re.IGNORECASE
)


class Figure(NamedTuple):
    """One number of a typed value, with the name of its unit; that is empty where it has none."""

    value: float
    unit: str
    text: str


def pint_name(shown: str) -> str:
    """A unit as `in_unit` takes it, from the way that results show it."""
    return everyday_name(tidy(shown)) or shown


def in_unit(amount: Amount, unit: str) -> float:
    """`amount` as a plain number of `unit`.

    >>> in_unit("12,5", "mm"), in_unit("50 µm", "mm"), in_unit('1 1/2"', "mm")
    (12.5, 0.05, 38.1)
    """
    if isinstance(amount, str):
        return value_of(figure_of(amount, unit), unit)
    if hasattr(amount, "dimensionality"):
        value = _by_pint(amount, unit, amount)
    elif hasattr(amount, "__float__") and not isinstance(amount, bool):
        value = float(amount) if abs(amount) < _LARGEST else math.inf
    else:
        raise ToleranceError("{value} is not a number.", value=quoted(amount))
    return _usable(value, amount)


def positive(amount: Amount, unit: str, what: str) -> float:
    """`in_unit`, for a quantity that must be above zero."""
    value = in_unit(amount, unit)
    if value <= 0:
        raise ToleranceError(
            "{what} must be above zero, not {value}.", what=what, value=quoted(amount)
        )
    return value


def within(amount: Amount, unit: str, what: str, low: float, high: float) -> float:
    """`in_unit`, for a quantity that must lie in a range, ends included."""
    value = in_unit(amount, unit)
    if not low <= value <= high:
        raise ToleranceError(
            "{what} must be from {low} to {high}, not {value}.",
            what=what,
            low=plain(low),
            high=plain(high),
            value=quoted(amount),
        )
    return value


def count(amount: Amount, what: str, low: int, high: int) -> int:
    """A whole number in a range."""
    value = within(amount, "", what, low, high)
    if value != int(value):
        raise ToleranceError("{what} is a whole number, not {value}.", what=what, value=value)
    return int(value)


def listed(amount: Amount, unit: str, least: int = 1, whole: bool = False) -> list[float]:
    """Several values. In a text they are apart by semicolons or spaces, or else by commas.

    `whole` says that whole millimetres are usual here, as they are not from an instrument.

    >>> listed("15.05,15", "mm"), listed("1, 2 in", "mm"), listed("0,01 0,02", "mm")
    ([15.05, 15], [25.4, 50.8], [0.01, 0.02])
    """
    items = items_of(amount, least, unit == "mm" and not whole)
    if not least <= len(items) <= MOST_LISTED:
        raise ToleranceError("Give from {least} to 10000 values, with commas between.", least=least)
    if isinstance(amount, str):
        return together(items, unit, amount)
    return [in_unit(each, unit) for each in items]


def items_of(amount: Amount, least: int = 1, readings: bool = False) -> Sequence[Any]:
    """The items of a list, unread. `readings` are millimetres, and seldom whole ones."""
    if not isinstance(amount, str):
        several = hasattr(amount, "__len__") and not hasattr(amount, "dimensionality")
        return amount if several else [amount]
    if ";" in (text := amount.strip()):
        return [each for each in text.split(";") if each.strip()]
    marks = [each for each in (re.compile(r",\s+"), _SPACED) if each.search(text)]
    items = [each for each in (marks[0] if marks else re.compile(",")).split(text) if each]
    if len(marks) > 1:
        raise ToleranceError("In {text}, put semicolons between the values.", text=quoted(text))
    if marks or len(items) < 2 or "." in text or any(e[0] in "-+−" for e in items[1::2]):
        return items
    leads = [re.split("[^0-9]", each.lstrip("-+−"))[0] for each in items]
    # No number starts as 05 does, and 15,12,14,98 are two readings more likely than four.
    doubtful = any(re.match("0[0-9]", each) for each in leads)
    if len(items) % 2 == 0 and len(items) >= 2 * least and all(leads):
        wholes = [int(each[:15]) for each in leads[::2]]
        close = readings and max(wholes) - min(wholes) <= 1 and items[-1][-1].isdigit()
        doubtful |= close or (not any(wholes) and (readings or len(leads[-1]) == 1))
    if doubtful:
        raise ToleranceError(
            "The commas in {text} may be decimal ones. Put semicolons between the values.",
            text=quoted(text),
        )
    return items


def interval(amount: Amount, unit: str) -> tuple[float, float]:
    """The two ends of a range, the lower first.

    >>> interval("110..270", "um"), interval("0,11 - 0,27 mm", "um"), interval((30, -5), "um")
    ((110, 270), (110, 270), (-5, 30))
    """
    ends = range_ends(tidy(amount)) if isinstance(amount, str) else amount
    if not isinstance(ends, (list, tuple)) or len(ends) != 2:
        raise ToleranceError("{value} is not a range such as 20..60.", value=quoted(amount))
    typed = isinstance(amount, str)
    low, high = sorted(together(ends, unit, amount) if typed else listed(ends, unit))
    if low == high:
        raise ToleranceError("The two ends of the range {value} must differ.", value=quoted(amount))
    return low, high


def range_ends(text: str, commas: bool = True) -> list[str]:
    """The ends of a range, as text. Where two are a must, `commas` and spaces may part them.

    >>> range_ends(".988in...992in"), range_ends("1...5"), range_ends("-5-30"), range_ends("20,60")
    (['.988in', '.992in'], ['1', '5'], ['-5', '30'], ['20', '60'])
    """
    text = two_dots(text.removeprefix("от "))
    dash = r"(?:(?<=[0-9\"'°])|(?<=[^\W\d])(?<![0-9][eE])) ?- ?(?=[-+.0-9])(?![0-9]+/[0-9])"
    loose = (r", ", _SPACED, r",(?!0[0-9])") if commas else ()
    for apart in (r" ?\.\. ?| ?; ?| (?:to|bis|до) ", dash, *loose):
        if len(ends := re.split(apart, text)) > 1:
            return ends
    return [text]


def two_dots(text: str) -> str:
    """`text` with its ellipses as two dots. Of three, the last may be a decimal point."""

    def shortened(match: re.Match[str]) -> str:
        first, unit, last = match.groups()
        places = len(first.partition(".")[2])
        is_fraction = first[0] == "." or re.match("0[0-9]", last) or 2 < places == len(last)
        return f"{first}{unit}..{' .' * bool(is_fraction)}{last}"

    text = re.sub(r"([0-9]*\.?[0-9]+)([^0-9.]{0,8})\.{3}([0-9]+)(?![0-9.,/])", shortened, text)
    return re.sub(r"\.{3}(\.?)", lambda match: ".." + " ." * bool(match[1]), text)


def together(texts: Sequence[str], unit: str, shown: object) -> list[float]:
    """The numbers of one typed value, which share their units."""
    figures = governed([figure_of(each, unit) for each in texts], unit, shown)
    return [value_of(each, unit) for each in figures]


def governed(figures: Sequence[Figure], unit: str, shown: object) -> list[Figure]:
    """Each with the unit that governs it. One that looks meant in `unit` instead is refused."""
    ruler = next((each for each in reversed(figures) if each.unit), None)
    if ruler is None:
        return list(figures)
    found, trailed = [], False
    for each in reversed(figures):
        ruler, trailed = each if each.unit else ruler, trailed or bool(each.unit)
        if not each.unit and each.value and ruler.value:
            size, own = abs(each.value), abs(value_of(ruler, unit)) or abs(ruler.value)
            ruled, alone = (abs(math.log10(size / e)) for e in (abs(ruler.value), own))
            # A trailing unit is doubted only where it is far off, as in +0.05/-20 µm.
            far = ruled > 1.7 and abs(math.log10(own / abs(ruler.value))) > 2
            if alone < min(ruled - 0.1, 1.7) and (far or not trailed):
                raise ToleranceError("Give each number in {text} its unit.", text=quoted(shown))
        found.append(each._replace(unit=ruler.unit))
    return found[::-1]


def with_unit(amount: Amount, unit: str) -> Any:
    """A typed value with `unit` after its last number, unless it names one, or an ISO class.

    >>> [with_unit(each, "in") for each in (0.5, "+.002/-.001 Ⓔ", "0.1 mm", "40H7", "h6", "")]
    ['0.5 in', '+.002/-.001 in Ⓔ', '0.1 mm', '40H7', 'h6', '']
    """
    if isinstance(amount, (int, float)) and not isinstance(amount, bool):
        return f"{plain(amount, 12).replace(MINUS, '-')} {unit}"
    if not isinstance(amount, str):
        return amount
    text = tidy(amount, longest=100_000)
    if _WORD_AFTER_NUMBER.search(text) or not re.search(r"(?<![\w.,])[.,]?[0-9]", text):
        return amount
    return re.sub(r"([0-9]\.?)(?=[^0-9]*$)", rf"\1 {unit}", text)


def figure_of(text: str, unit: str) -> Figure:
    """One typed number. `unit` is the one that is wanted, which tells inches from seconds."""
    typed = tidy(text)
    angle = _SEXAGESIMAL.fullmatch(typed) if unit in _ANGLES else None
    if angle and any(parts := angle.groups()[1:]):
        first = next(index for index, each in enumerate(parts) if each)
        value = sum(number(each or "0") / 60**power for power, each in enumerate(parts[first:]))
        return Figure(-value if angle[1] == "-" else value, _ANGLES[first], text)
    match = _AMOUNT.fullmatch(typed)
    spelt = (match and match["unit"]) or ""
    name = spelt and everyday_name(spelt)
    if not match or (name is None and spelt != "%" and not _FOR_PINT.fullmatch(spelt)):
        raise _no_number(text)
    if match["decimal"]:
        value = number(match["decimal"])
    else:
        value = int(match["whole"] or 0) + int(match["over"]) / int(match["under"])
    return Figure(-value if match["sign"] == "-" else value, name or spelt, text)


def value_of(figure: Figure, unit: str, difference: bool = False) -> float:
    """A figure in `unit`. A `difference` of temperatures has no zero to shift."""
    value, typed, text = figure.value, figure.unit or unit, tidy(figure.text)
    if typed not in ("inch", "") and re.search("[0-9]/[0-9]", text):
        raise _no_number(figure.text)
    doubtful = re.match(r"[+-]? ?([1-9][0-9]{0,2},[0-9]{3})(?![0-9eE])", text)
    if doubtful and (_is_large(typed) or (not typed and doubtful[1].endswith("00"))):
        raise decimal_or_thousands(doubtful[1], figure.text)
    if typed == unit:
        return _usable(value, figure.text)
    if unit in ("", "money", "%"):
        raise ToleranceError(
            "{value} must be a plain number, with no unit.", value=quoted(figure.text)
        )
    if not (everyday_name(typed) and (wanted := everyday_name(unit))):
        return _usable(_by_pint(_quantity(figure, unit), unit, figure.text), figure.text)
    given, target = unit_of(typed), unit_of(wanted)
    if given.powers != target.powers:  # a pound that is no mass is a force
        given = unit_of(re.sub(r"\blb\b", "lbf", typed))
    if given.powers != target.powers:
        raise _other_kind(figure.text, unit)
    shift = not difference
    value = (value - given.zero * shift) * given.size / target.size + target.zero * shift
    return _usable(value, figure.text)


def decimal_or_thousands(digits: str, shown: str) -> ToleranceError:
    """The refusal of such as 1,250, where its sign may be either."""
    return ToleranceError(
        "{text} may mean {small} or {large}; write one of those.",
        text=quoted(shown),
        small=digits.replace(",", "."),
        large=re.sub("[.,]", "", digits),
    )


def _is_large(name: str) -> bool:
    """Of a product such as ft*lbf, either factor tells. A flow is seldom large."""
    return name != "kg/s" and not _LARGE_UNITS.isdisjoint(name.partition("/")[0].split("*"))


def _usable(value: float, shown: object) -> float:
    if not abs(value) < _LARGEST:
        raise ToleranceError("{value} is not a usable number.", value=quoted(shown))
    return exact(value)


def _no_number(text: str) -> ToleranceError:
    return ToleranceError(
        "{value} is not a number. Write it like 12.5, 12,5 or 0.5 in.", value=quoted(text)
    )


def _other_kind(shown: object, unit: str) -> ToleranceError:
    return ToleranceError(
        "{value} is not {kind}; give it in {unit} or another unit of that kind.",
        value=quoted(shown),
        kind={
            "deg": say("an angle"),
            "N": say("a force"),
            "N*m": say("a torque"),
            "MPa": say("a stress"),
            "degC": say("a temperature"),
            "": say("a plain number"),
            **dict.fromkeys(("mm", "um", "m"), say("a length")),
        }.get(unit, say("of the right kind")),
        unit=unit,
    )


def _by_pint(quantity: Any, unit: str, shown: object) -> float:
    try:
        return float(quantity.to(unit).magnitude)
    except TypeError:  # pint's DimensionalityError is one
        raise _other_kind(shown, unit) from None


def _quantity(figure: Figure, unit: str) -> Any:
    names = {"unit": quoted(figure.unit), "value": quoted(figure.text)}
    try:
        registry = _pint_registry()
    except ImportError:
        from .packages import missing

        purpose = say("Reading the unit {unit} in {value}", **names)
        raise missing("pint", purpose, say("It is no everyday unit: is it one at all?")) from None
    try:
        return registry.Quantity(figure.value, registry.parse_units(figure.unit))
    except (AttributeError, ValueError, TypeError):
        raise ToleranceError("{unit} in {value} is not a known unit.", **names) from None


@cache
def _pint_registry() -> Any:
    import pint

    return pint.UnitRegistry()
