"""What FreeCAD's links hide: a file that is missing, or a scale."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any

import FreeCAD
import numpy

from ..core.language import say
from . import savedfiles
from .parts import PartRef


def _target(obj: Any) -> Any:
    linked = getattr(obj, "LinkedObject", None)
    return linked[0] if isinstance(linked, tuple) else linked


def why_broken(obj: Any) -> str:
    """For a link into another file that leads nowhere; else empty."""
    if not hasattr(obj, "LinkedObject") or _target(obj) is not None:
        return ""
    for _, stated in savedfiles.property_texts(obj).get("LinkedObject", ()):
        if file := stated.get("file"):
            if os.path.isfile(os.path.join(os.path.dirname(obj.Document.FileName), file)):
                return say(
                    "the linked file {file} cannot be read, or has no {name}",
                    file=file,
                    name=stated.get("name", ""),
                )
            return say("the linked file {file} is missing", file=file)
    return ""


def missing(objects: Iterable[Any]) -> list[str]:
    """A sentence for each part that some objects should show, at any depth, and cannot."""
    shown, sentences = list(objects), []
    seen = set(shown)
    for obj in shown:  # it grows
        if why := why_broken(obj):
            sentences.append(say("{part} is absent: {why}.", part=obj.Label, why=why))
        if obj.hasExtension("App::LinkBaseExtension"):
            inner = [_target(obj), *getattr(obj, "ElementList", ())]
        else:
            inner = obj.Group if obj.hasExtension("App::GroupExtension") else []
        shown += (new := [each for each in inner if each is not None and each not in seen])
        seen.update(new)
    return list(dict.fromkeys(sentences))


def leading_to(part: PartRef) -> list[Any]:
    """The objects from a part's owner to its solid, as far as they are there."""
    steps, found = part.path.split(".")[:-1], []
    for count in range(len(steps) + 1):
        path = "".join(f"{each}." for each in steps[:count])
        obj = part.owner.getSubObject(path, retType=1) if path else part.owner
        while obj is not None and obj not in found:
            found.append(obj)
            obj = _target(obj)
    return found


def why_absent(part: PartRef) -> str:
    return next(filter(None, map(why_broken, leading_to(part))), "")


def is_scaled(part: PartRef, mirrored: bool = True) -> bool:
    """Whether links show the part larger or smaller; or `mirrored`, where that counts."""
    leaf, matrix = part.owner.getSubObject(part.path, retType=2)[:2]
    _, matrix = leaf.getLinkedObject(True, FreeCAD.Matrix(matrix), False)
    turn = numpy.array(matrix.A).reshape(4, 4)[:3, :3]
    is_rigid = numpy.allclose(turn @ turn.T, numpy.eye(3), 0, 1e-7)
    return not is_rigid or (mirrored and numpy.linalg.det(turn) < 0)
