"""Rolling bearings by their ISO or GOST designation, or by their sizes."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from ..errors import ToleranceError, quoted
from ..language import say
from ..numbers import plain
from ..tables import Catalogue, catalogue
from ..typed import NUMBER, latin, tidy
from ..units import Amount, positive, together
from ..worksheet import Calculation, Worksheet, record

#: GOST's series digit for ISO's, and its groups of internal clearance.
_GOST_SERIES = {"60": "1", "62": "2", "63": "3"}
_GOST_GROUPS = {"6": "C2", "7": "C3", "8": "C4", "9": "C5"}
#: The order in which series are proposed: the light one is the commonest.
_USUAL = ("62", "63", "60")

_SIZES = re.compile(" ?[x×*] ?".join([rf'({NUMBER}(?: ?(?:mm|in|"))?)'] * 3), re.IGNORECASE)
# Shields, seals and a groove for a ring stand in front; they do not change the sizes.
_GOST = re.compile(r"(?:([6-9])?([0-9]) ?- ?)?(?:50|60|80|160|180)?([123])([0-9]{2})(?![0-9])(.*)")


@dataclass(frozen=True)
class Bearing:
    """`accuracy` and `group` are the class and internal clearance that its designation names."""

    name: str
    bore_mm: float
    outside_mm: float
    width_mm: float
    chamfer_mm: float | None = None
    accuracy: str = ""
    group: str = ""
    by_gost: bool = False

    @property
    def gost_name(self) -> str | None:
        series = _GOST_SERIES.get(self.name[:2])
        return series + self.name[2:] if series and re.fullmatch("[0-9]{4}", self.name) else None

    @property
    def sizes(self) -> str:
        return "×".join(map(plain, (self.bore_mm, self.outside_mm, self.width_mm)))


def known() -> Catalogue:
    return catalogue("joints", "iso15_bearings")


def listed() -> list[Bearing]:
    return [Bearing(name, **fields) for name, fields in known().entries.items()]


def read_bearing(designation: object) -> Bearing:
    """A bearing by a designation such as 6305-2RS/P5 C3, 76-180305, or 25x62x17.

    >>> found = read_bearing("75-180305")
    >>> found.name, found.accuracy, found.group, read_bearing("6305 2RS C3").group
    ('6305', '5', 'C3', 'C3')
    """
    text = latin(tidy(str(designation))).upper()
    if match := _SIZES.fullmatch(text):
        bore, outside, width = together(match.groups(), "mm", designation)
        if not (0 < bore < outside and width > 0):
            raise ToleranceError("A bearing's sizes are bore × outside × width, as in 25x62x17.")
        found = Bearing("", bore, outside, width)
        return replace(found, name=found.sizes)
    head = re.match(r"([0-9]+)(.*)", text)
    # Not by `find`, which would take GOST's 6-305 for ISO's 6305, and lose its class.
    name = next((each for each in known().entries if each.upper() == text), None)
    rest, accuracy, group, gost = "", "", "", None
    if name is None and head and (name := known().find(head[1])):
        rest = head[2]
    elif name is None and (gost := _GOST.fullmatch(text)):
        series = next(iso for iso, own in _GOST_SERIES.items() if own == gost[3])
        name, rest = known().find(series + gost[4]), gost[5]
        accuracy, group = gost[2] or "", _GOST_GROUPS.get(gost[1], "")
    if name is None:
        raise ToleranceError(
            "{text} is not a bearing of the series 60, 62 or 63 (GOST 100, 200, 300), with a bore "
            "of 10 mm or more. Give any other by its sizes, as in 25x62x17.",
            text=quoted(designation),
        )
    # P63 is class 6 with the clearance C3.
    if suffix := re.search(r"P([0-9])([2-5])?", rest):
        accuracy, group = suffix[1], f"C{suffix[2]}" if suffix[2] else group
    if suffix := re.search(r"C[2-5N](?![0-9])", rest):
        group = suffix[0]
    return Bearing(
        name, **known().entries[name], accuracy=accuracy, group=group, by_gost=bool(gost)
    )


def matching(bore_mm: float | None, outside_mm: float | None, room_mm: float = 0) -> list[Bearing]:
    """The bearings of these diameters; those no wider than `room_mm` first, then by series."""

    def order(each: Bearing) -> tuple[bool, int]:
        series = each.name[:2]
        return 0 < room_mm < each.width_mm, _USUAL.index(series) if series in _USUAL else 3

    same = [
        each
        for each in listed()
        if bore_mm in (None, each.bore_mm) and outside_mm in (None, each.outside_mm)
    ]
    return sorted(same, key=order)


def nearest(bore_mm: float | None, outside_mm: float | None) -> list[Bearing]:
    def gap(each: Bearing) -> float:
        wanted = ((bore_mm, each.bore_mm), (outside_mm, each.outside_mm))
        return sum(abs(size - own) for size, own in wanted if size)

    return sorted(listed(), key=gap)[:3]


def offers(bore_mm: float | None, outside_mm: float | None) -> str:
    """A sentence that names the bearings for some seats, or else the nearest ones."""
    found = matching(bore_mm, outside_mm)
    names = ", ".join(
        f"{each.name} ({each.sizes})" for each in found or nearest(bore_mm, outside_mm)
    )
    if found:
        return say("These match: {names}.", names=names)
    return say("No listed bearing has these sizes; the nearest are {names}.", names=names)


def bearings(*, bore_mm: Amount = None, outside_mm: Amount = None) -> Calculation:
    """Ball bearings of a bore or an outside diameter (ISO 15, series 60, 62 and 63).

    bore_mm: the diameter of the shaft's seat
    outside_mm: the diameter of the housing's seat

    >>> [each.designation for each in bearings(bore_mm=25).candidates]
    ['6205', '6305', '6005']
    """
    if bore_mm is None and outside_mm is None:
        raise ToleranceError("Give a bore, an outside diameter, or both.")
    sheet = Worksheet()
    bore, outside = (
        sheet.given(key, label, None if value is None else positive(value, "mm", label))
        for key, label, value in (
            ("bore_mm", say("Bore"), bore_mm),
            ("outside_mm", say("Outside diameter"), outside_mm),
        )
    )
    found = matching(bore, outside)
    for key, label, some in (
        ("candidates", say("Bearings that match"), found),
        ("nearest", say("Nearest bearings"), [] if found else nearest(bore, outside)),
    ):
        rows = [
            record(
                ("designation", "ISO", each.name),
                ("gost", "GOST", each.gost_name),
                ("bore_mm", say("Bore"), each.bore_mm),
                ("outside_mm", say("Outside diameter"), each.outside_mm),
                ("width_mm", say("Width"), each.width_mm),
                ("chamfer_mm", say("Chamfer"), each.chamfer_mm),
            )
            for each in some
        ]
        sheet.state(key, label, rows)
    sheet.judge(bool(found), offers(bore, outside))
    sheet.uses(known())
    return sheet.done(say("Deep groove ball bearings"), "ISO 15")
