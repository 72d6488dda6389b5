"""The links along a route: each part's own sizes and frames, and the float of its fits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...core.chains.chain import Link
from ...core.chains.spreads import Spread
from ...core.language import say
from ...core.numbers import exact
from .contacts import Contact, Route, Station
from .levels import Found, Levels, Options, zone


def links_along(
    route: Route, first: Station, last: Station, direction: Any, options: Options
) -> list[Found]:
    entries = [first, *(each.far for each in route)]
    exits = [*(each.near for each in route), last]
    maps = [Levels(each.part, direction, options) for each in entries]
    found: list[Found] = []
    for index, (own, entry, exit_) in enumerate(zip(maps, entries, exits, strict=True)):
        if index:
            found += _float(route[index - 1], maps[index - 1], own, options)
        found += own.between(entry, exit_)
    return found


def floats_along(route: Route, direction: Any, options: Options) -> list[Link]:
    """The play of each clearance fit along a route."""
    options = replace(options, floats=True, tables=[])
    return [
        found.link
        for contact in route
        if contact.near.kind == "axis"
        for found in _float(
            contact,
            Levels(contact.near.part, direction, options),
            Levels(contact.far.part, direction, options),
            options,
        )
    ]


def _float(contact: Contact, near: Levels, far: Levels, options: Options) -> Iterator[Found]:
    """A shaft may lie anywhere in its hole, by up to half the greatest clearance each way."""
    if contact.near.kind != "axis" or not options.floats:
        return
    ends = sorted(((contact.near, near), (contact.far, far)), key=lambda each: not each[0].internal)
    if (
        any(own.is_threaded(station) for station, own in ends)
        and ends[0][0].radius <= ends[1][0].radius
    ):
        return
    hole, shaft = (own.diameter(station).link for station, own in ends)
    play_mm = exact(hole.size.largest - shaft.size.smallest)
    if play_mm > 0:
        names = {"hole": ends[0][1].part.label, "shaft": ends[1][1].part.label}
        yield Found(
            zone(
                say("{shaft} floats in {hole}", **names),
                f"{ends[1][1].part.name} in {ends[0][1].part.name}",
                play_mm,
                spread=Spread("uniform"),
                origin=hole.origin or shaft.origin,
                general=hole.general or shaft.general,
            )
        )
