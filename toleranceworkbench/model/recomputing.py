"""Recomputing what the user has changed, and nothing else.

FreeCAD marks every feature of an older version's file for recompute as it reads it, and may then
build another shape from them, or none. The shape that was saved is the one that its author saw.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any
from weakref import WeakKeyDictionary

from .. import startup
from . import savedfiles
from .properties import kind_of


@dataclass
class Marks:
    """The names of the objects that were marked for recompute when a file had been read."""

    #: By FreeCAD, for no change of the user's.
    spared: set[str] = field(default_factory=set)
    #: For changes that were saved without a recompute.
    pending: set[str] = field(default_factory=set)


_marks: WeakKeyDictionary[startup.Opened, Marks] = WeakKeyDictionary()


def recompute(document: Any) -> None:
    """In place of `document.recompute()`, everywhere in the workbench."""
    keep_saved_shapes(document)
    document.recompute()
    # FreeCAD passes over all that depends on a failed feature, though the part has kept its shape.
    catch_up(each for each in document.findObjects("App::FeaturePython") if kind_of(each))


def catch_up(objects: Iterable[Any]) -> None:
    """Recompute those of some objects that wait for it, without what they depend on."""
    for each in objects:
        if "Touched" in each.State:
            each.recompute()
            each.purgeTouched()


def keep_saved_shapes(document: Any) -> None:
    """Take off the marks that FreeCAD has set in reading a document, and those that it links to."""
    for each in {document, *document.getDependentDocuments(False)}:
        marks_of(each)


def marks_of(document: Any) -> Marks:
    file = startup.opened(document)
    if file is None:
        return Marks()
    if file not in _marks:
        marks = _marks[file] = Marks()
        file.handled = True
        touched = [*filter(_is_modelled, map(document.getObject, sorted(file.touched)))]
        with suppress(*savedfiles.UNREADABLE):
            if touched:
                marks.pending = _pending(document, file)
            if touched and not file.watched:
                file.edited.update(_edited_unseen(touched, file.path))
        for each in touched:
            if each.Name not in marks.pending | file.edited and not _needs_building(each):
                marks.spared.add(each.Name)
                each.purgeTouched()
    return _marks[file]


def _is_modelled(obj: Any) -> bool:
    return obj is not None and not kind_of(obj) and not obj.TypeId.startswith("TechDraw::")


def _has_shape(obj: Any) -> bool:
    return obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull()


def _needs_building(obj: Any) -> bool:
    """It was saved with no shape; or it shows another file, which may have been changed since."""
    if any(each.Document != obj.Document for each in obj.OutList):
        return True
    return obj.isDerivedFrom("Part::Feature") and not any(
        map(_has_shape, (obj, *obj.InListRecursive))
    )


def _pending(document: Any, file: startup.Opened) -> set[str]:
    """An edit marks one object. Where every one is marked, up to the last of a history, an older
    file has been read and saved again with FreeCAD's own marks."""
    names = savedfiles.saved_as_touched(file.path)
    shaped = {name for name, shape in file.shapes.items() if not shape.isNull()}
    built = (each for each in map(document.getObject, shaped) if each)
    if shaped <= names and any(e.Name in shaped for each in built for e in each.OutList):
        return set()
    return names


def _edited_unseen(touched: list[Any], path: str) -> Iterator[str]:
    """For a document that was in use before the workbench was loaded."""
    with savedfiles.scratch_copy(path) as copy:
        for obj in touched:
            saved = copy.getObject(obj.Name)
            if saved is None or "Touched" not in saved.State:
                yield obj.Name
                continue
            before, now = map(savedfiles.property_texts, (saved, obj))
            if any(now[n] != before.get(n) for n in now if not startup.shapes_nothing(n)) or (
                _has_shape(obj)
                and not (_has_shape(saved) and abs(saved.Shape.Area - obj.Shape.Area) < 1e-9)
            ):
                yield obj.Name


# Also where the package is used without being installed as an addon.
startup.watch_documents()
