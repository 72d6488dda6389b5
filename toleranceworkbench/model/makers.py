"""Which feature of a PartDesign body has made a cylinder, and which has repeated it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import Part

from ..core.geometric.surfaces import Surface, overlap
from ..core.vectors import SAME_MM
from .faces import read_face
from .mating import original_of
from .parts import PartRef


@dataclass(frozen=True)
class Maker:
    """`sources` name the feature itself or, if it `repeats` others as a pattern does, those.

    One that `drills` makes nothing but equal holes or pins.
    """

    sources: frozenset[str]
    repeats: bool = False
    drills: bool = False


def makers_of(part: PartRef, cylinders: Sequence[Surface]) -> dict[tuple[int, ...], Maker]:
    """By the faces of each cylinder. Empty unless the part's features account for them all."""
    body = original_of(part).owner
    if not body.isDerivedFrom("PartDesign::Body") or cylinders[0].form != "cylinder":
        return {}
    found: dict[tuple[int, ...], Maker] = {}
    waiting = list(cylinders)
    for feature in reversed([*_back_from(body.Tip)]):
        own = [*_cylinders(feature.Shape, cylinders[0].radius)] if waiting else []
        made = [each for each in waiting if any(_lies_on(each, other) for other in own)]
        if made:
            if not (maker := _maker(feature)):
                return {}
            found |= {each.faces: maker for each in made}
            waiting = [each for each in waiting if each.faces not in found]
    return {} if waiting else found


def _back_from(feature: Any) -> Iterator[Any]:
    seen = set()
    while feature and feature not in seen:
        seen.add(feature)
        yield feature
        feature = getattr(feature, "BaseFeature", None)


def _cylinders(shape: Any, radius: float) -> Iterator[Surface]:
    for face in shape.Faces:
        try:
            carrier = face.Surface
        except TypeError:  # FreeCAD has no Python type for it
            continue
        if isinstance(carrier, Part.Cylinder) and abs(carrier.Radius - radius) < SAME_MM:
            yield read_face(face, 1)[0]


def _lies_on(cylinder: Surface, other: Surface) -> bool:
    return cylinder.same_carrier(other) and overlap(cylinder.span, other.span) > SAME_MM


def _maker(feature: Any) -> Maker | None:
    """None for what brings a whole shape in, or repeats one."""
    if feature.isDerivedFrom("PartDesign::Transformed"):
        sources = frozenset(each.Name for each in feature.Originals)
        return Maker(sources, repeats=True) if sources else None
    if not feature.isDerivedFrom("PartDesign::FeatureAddSub"):
        return None
    profile = getattr(feature, "Profile", None)
    edges = profile[0].Shape.Edges if profile else []
    equal = all(each.isClosed() and abs(each.Length - edges[0].Length) < 1e-3 for each in edges)
    return Maker(
        frozenset([feature.Name]), drills=equal or feature.isDerivedFrom("PartDesign::Hole")
    )
