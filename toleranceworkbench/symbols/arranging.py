"""Places for a drawing's views on its sheet."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from .picture import Box, Point


@dataclass(frozen=True)
class Item:
    """A view with its callouts, about its own origin."""

    extent: Box
    middle: Point
    #: The direction in which it lies from the main view, in projection; None if it stands apart.
    way: Point | None
    #: Its label lets a section leave its place in projection.
    labelled: bool = False


def arranged(items: Sequence[Item], room: Box, taken: Sequence[Box]) -> list[Point] | None:
    """The origins of the views, the main one first; None if they do not fit.

    Views further out in one direction come later in `items`.
    """
    for gap in (22, 12, 6):
        for below in (True, False):
            origins = _with_sections(items, _in_projection(items, gap), gap, below)
            if found := _centred(items, origins, room, taken, gap):
                return found
    return _packed(items, room, taken) if room.width > 1000 else None


def _around(boxes: Iterable[Box]) -> Box:
    return Box.around(corner for box in boxes for corner in box.corners)


def _in_projection(items: Sequence[Item], gap: float, plain_only: bool = False) -> dict[int, Point]:
    origins: dict[int, Point] = {0: 0}
    for index, item in enumerate(items):
        if item.way and not (plain_only and item.labelled):
            # In a frame whose x runs the way that the view lies.
            own = Box.around(corner / item.way for corner in item.extent.corners).grown(gap)
            others = [
                Box.around(corner / item.way for corner in items[other].extent.moved(at).corners)
                for other, at in origins.items()
            ]
            reach = max(
                each.right for each in others if each.bottom < own.top and own.bottom < each.top
            )
            origins[index] = item.way * (reach - own.left)
    return origins


def _with_sections(
    items: Sequence[Item], origins: dict[int, Point], gap: float, below: bool
) -> dict[int, Point]:
    """Those that stand apart, in one row below the others or one column beside them."""
    whole = _around(items[index].extent.moved(at) for index, at in origins.items())
    apart = {index: item for index, item in enumerate(items) if index not in origins}
    cursor = whole.left if below else whole.top
    level = (
        whole.bottom - gap - max((s.extent.top - s.middle.imag for s in apart.values()), default=0)
    )
    for index, item in apart.items():
        box = item.extent
        if below:
            origins[index] = complex(cursor - box.left, level - item.middle.imag)
        else:
            origins[index] = complex(whole.right + gap - box.left, cursor - box.top)
        cursor += box.width + gap if below else -box.height - gap
    return origins


def _shifts(box: Box, room: Box) -> list[Point]:
    """A grid of the moves that bring a box into the room, from the top left."""
    spare = complex(room.width - box.width, room.height - box.height)
    grid = (
        complex(spare.real * x, spare.imag * y) / 24 for y in range(24, -1, -1) for x in range(25)
    )
    fits = min(spare.real, spare.imag) >= 0
    return [each + room.corners[0] - box.corners[0] for each in grid] if fits else []


def _centred(
    items: Sequence[Item], origins: dict[int, Point], room: Box, taken: Sequence[Box], gap: float
) -> list[Point] | None:
    boxes = [items[index].extent.moved(at) for index, at in origins.items()]
    whole = _around(boxes)
    # The middle of the sheet above the title block and what stands on it.
    foot = max(box.top for box in taken if box.bottom < room.centre.imag)
    ideal = room.centre + 0.5j * (foot - room.bottom) - whole.centre
    for shift in sorted(_shifts(whole, room), key=lambda each: abs(each - ideal)):
        if not any(
            box.moved(shift).grown(max(gap / 3, 4)).overlaps(other)
            for box in boxes
            for other in taken
        ):
            return [origins[index] + shift for index in range(len(items))]
    return None


def _packed(items: Sequence[Item], room: Box, taken: Sequence[Box]) -> list[Point] | None:
    """The last resort on the largest sheet: each section wherever there is room."""
    used, origins = list(taken), dict[int, Point]()
    plain = _in_projection(items, 6, plain_only=True)
    for group in (plain, *({index: 0j} for index in range(len(items)) if index not in plain)):
        boxes = [items[index].extent.moved(at) for index, at in group.items()]
        for shift in _shifts(_around(boxes), room):
            if not any(
                box.moved(shift).grown(5).overlaps(other) for box in boxes for other in used
            ):
                used += [box.moved(shift) for box in boxes]
                origins |= {index: at + shift for index, at in group.items()}
                break
        else:
            return None
    return [origins[index] for index in range(len(items))]
