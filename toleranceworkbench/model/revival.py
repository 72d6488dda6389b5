"""Taking a document back after others have had it."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..core import tables
from ..core.errors import ToleranceError
from . import lookup, preferences, survey
from .matching import match
from .objects import PROXIES, Annotation, ensure_group
from .parts import PartRef, parts_of
from .properties import kind_of, put
from .snapshots import read_hold, read_snapshot
from .tracking import follow_part, refresh

_opened: set[str] = set()


class _Closing:
    def slotDeletedDocument(self, document: Any) -> None:
        survey.forget(document.Name)
        _opened.discard(document.Name)

    # A document that is reverted is read again under its old name.
    def slotBeforeChangeDocument(self, document: Any, name: str) -> None:
        if name == "Uid":
            _opened.discard(document.Name)


def begin(document: Any) -> None:
    """A document that holds nothing of ours yet will have nothing to catch up on."""
    if not lookup.own_objects(document):
        _opened.add(document.Name)


def revive(document: Any) -> bool:
    """Restore the proxies that a FreeCAD without the workbench has erased, and catch up.

    False for a document of a later format, which is left alone.
    """
    first_sight = document.Name not in _opened
    _opened.add(document.Name)
    try:
        lookup.refuse_newer(document)
    except ToleranceError as error:
        if first_sight:
            FreeCAD.Console.PrintWarning(f"{error}\n")
        return False
    objects = lookup.own_objects(document)
    for obj in objects:
        proxy = PROXIES.get(obj.ToleranceKind, Annotation)
        if not isinstance(obj.Proxy, proxy):
            obj.Proxy = proxy()
    groups = lookup.groups(document)
    for group in groups:
        if group.Part is None and (successor := _successor(group)):
            hand_over(group, successor)
    filed = {each for group in groups for each in group.Group}
    for obj in lookup.annotations_in(document):
        if obj not in filed and (part := lookup.part_of(obj)) and not lookup.group_of(part):
            ensure_group(part).addObject(obj)  # pasted with its part, but without its folder
            lookup.group_of(part).purgeTouched()
        if first_sight and not (obj.Part and "Touched" in obj.Part.State):
            refresh(obj)
        elif first_sight:
            obj.touch()  # its part may keep its saved shape, and would then never call it
    return True


def hand_over(group: Any, part: PartRef) -> None:
    """Give a folder and its annotations to another part, as if its own had changed into that."""
    old = lookup.part_of(group)
    members = (
        lookup.annotations_of(old)
        if old
        else set(group.Group) & set(lookup.annotations_in(group.Document))
    )
    # The ends of chains are known by the shape that they were last seen on.
    ends = [
        each
        for each in lookup.ends_in(group.Document)
        if lookup.part_of(each) == old and read_hold(each.Geometry).revision == group.Revision
    ]
    others = [each for each in group.Group if kind_of(each) in ("inspection", "shaft")]
    for obj in (group, *members, *ends, *others):
        put(obj, Part=part.owner, PartPath=part.path)
    put(group, History="")
    follow_part(part, part.survey())
    for obj in members:
        refresh(obj)


def _successor(group: Any) -> PartRef | None:
    """The one part, added since the folder, that is mostly the deleted part: a new revision."""
    before = read_snapshot(group.Snapshot)
    alike = []
    for part in parts_of(group.Document):
        if part.owner.ID > group.ID and not lookup.group_of(part):
            now = part.survey().snapshot
            followed = match(before, now).followed
            same = sum(
                any(abs(old.area - new.area) < 1e-3 for new in followed.get(old.faces, ()))
                for old in before.surfaces
            )
            # The holes of a pattern that has been respaced are elsewhere, but still there.
            kept = sum(
                old.faces in followed
                or (old.form == "cylinder" and any(map(old.is_twin, now.surfaces)))
                for old in before.surfaces
            )
            if 4 * kept >= 3 * len(before.surfaces) and 4 * same >= len(before.surfaces) > 0:
                alike.append(part)
    return alike[0] if len(alike) == 1 else None


FreeCAD.addDocumentObserver(_Closing())
if preferences.table_folder():
    tables.use_folder(preferences.table_folder())
