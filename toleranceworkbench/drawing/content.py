"""All that one sheet has to say: needs, notes and the table of fits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import Part

from ..core.annotations import Annotation
from ..core.errors import ToleranceError
from ..core.fits.sizes import Size
from ..core.geometric.general import general_note
from ..core.language import say
from ..core.vectors import Vector
from ..model import lookup
from ..model.checking import check
from ..model.parts import PartRef
from ..symbols.marks import mark_picture
from ..symbols.picture import Picture
from ..symbols.sheets import notes_picture, other_surfaces_picture, table_picture
from ..symbols.sizes import SizeText, limit_texts
from ..symbols.style import Style
from .completion import complete, extents
from .needs import Diameter, Need, Span, overall
from .projection import Scene
from .stance import Stance, stance_of
from .stated import sized_need, stated_needs

#: More alarms than this are counted instead of listed.
MOST_ALARMS = 6


@dataclass
class Content:
    scene: Scene
    style: Style
    #: That of the scene's first part.
    stance: Stance
    needs: list[Need] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    #: What makes the sheet unfit for use.
    alarms: list[str] = field(default_factory=list)
    mirrors: list[tuple[Vector, Vector]] = field(default_factory=list)
    #: Sizes with a class, by their callout.
    classes: dict[str, Size] = field(default_factory=dict)
    other_surfaces: Picture | None = None
    whole: bool = True
    letters: set[str] = field(default_factory=set)

    def blocks(self, left_off: Sequence[Need] = ()) -> dict[str, Picture]:
        """What stands apart from the views. `left_off` are the needs that no view shows."""
        notes, alarms = list(self.notes), list(self.alarms)
        if not self.whole or any(not need.names for need in left_off):
            notes.append(say("Sizes not given are to be taken from the 3D model."))
        alarms += [say("Not shown in any view: {text}", text=each) for each in self.texts(left_off)]
        if len(alarms) > MOST_ALARMS:
            more = say(
                "{count} more; run the tolerance check.", count=len(alarms) - MOST_ALARMS + 1
            )
            alarms[MOST_ALARMS - 1 :] = [more]
        blocks = {
            "notes": notes_picture(notes, alarms),
            "roughness": self.other_surfaces or Picture(),
        }
        if (
            self.classes
            and self.style.fits_table
            and self.style.sizes == "class"
            and not self.style.inch
        ):
            heading = [say("Size"), say("Upper"), say("Lower"), say("Largest"), say("Smallest")]
            ordered = sorted(self.classes.items(), key=lambda item: (item[1].nominal, item[0]))
            rows = [[name, *limit_texts(size, self.style)[1:]] for name, size in ordered]
            blocks["fits"] = table_picture([heading, *rows])
        return {key: picture for key, picture in blocks.items() if picture.items}

    def texts(self, needs: Sequence[Need]) -> list[str]:
        """The labels of the annotations behind some needs."""
        document = self.scene.parts[0].document
        names = dict.fromkeys(name for need in needs for name in need.names)
        return [document.getObject(name).Label for name in names]


def gather(parts: Sequence[PartRef], completed: bool) -> Content:
    """Of one part, every annotation; of several, their fits. `completed` adds plain dimensions."""
    document = parts[0].document
    style = lookup.style_of(document)
    content = Content(Scene(parts), style, stance_of(parts[0].survey().surfaces))
    objects = {obj.Name: obj for part in parts for obj in lookup.annotations_of(part)}
    if len(parts) > 1:
        objects = {name: obj for name, obj in objects.items() if getattr(obj, "Mate", None)}
    read = {name: lookup.read(obj) for name, obj in objects.items()}
    sound = [each for each in read.values() if each.status == "ok"]
    content.letters = {obj.Text for obj in objects.values() if obj.ToleranceKind == "datum"}
    own = {*objects, *(group.Name for part in parts if (group := lookup.group_of(part)))}
    for finding in check(document):
        if finding.severity == "error" and own.intersection(finding.annotations):
            first = document.getObject(finding.annotations[0])
            content.alarms.append(
                f"{first.Label}: {finding.message}"
                if finding.code in ("detached", "invalid")
                else finding.message
            )
    for each in sound:
        size = each.requirement
        if isinstance(size, Size) and size.tolerance_class:
            content.classes[
                f"{each.feature.prefix}{style.length(size.nominal)} {size.tolerance_class}"
            ] = size

    if len(parts) > 1:
        _fits(content, sound, objects)
        if completed:
            _overall(content)
        return content
    content.needs = stated_needs(parts[0], sound, style)
    _defaults(content, lookup.group_of(parts[0]), any(each.kind == "roughness" for each in sound))
    if completed:
        completion = complete(parts[0], sound, style)
        content.needs += completion.needs
        content.notes += completion.notes
        content.mirrors, content.whole = completion.mirrors, completion.whole
    return content


def _defaults(content: Content, group: Any, others_marked: bool) -> None:
    if content.style.standard == "ASME":
        content.notes.append(say("Dimensioning and tolerancing per ASME Y14.5."))
    if content.style.inch:
        content.notes.append(say("Sizes are in inches, roughness in microinches."))
    if group is None:
        return
    try:
        if group.GeneralTolerance:
            note = general_note(group.GeneralTolerance)
            content.notes.append(say("General tolerances: {note}.", note=note))
        if mark := lookup.default_mark(group):
            picture = mark_picture(mark, content.style)
            content.other_surfaces = other_surfaces_picture(picture, others_marked)
    except ToleranceError:
        pass  # the check has raised the alarm
    content.notes += [each for each in group.Notes if each.strip()]


def _fits(content: Content, sound: list[Annotation], objects: dict[str, Any]) -> None:
    style, by_name = content.style, {each.name: each for each in sound}
    for hole in sound:
        shaft = by_name.get(objects[hole.name].Mate.Name)
        sizes = [each.requirement for each in (hole, shaft) if each]
        classes = [each.tolerance_class for each in sizes if isinstance(each, Size)]
        part = lookup.part_of(objects[hole.name])
        if shaft and part and hole.feature.internal and all(classes):
            size = hole.feature.prefix + style.length(hole.feature.nominal or 0)
            text = SizeText(f"{style.count(hole.feature.count)}{size} {'/'.join(classes)}")
            need = sized_need(
                hole.name, part, hole.feature, text, style, names=(hole.name, shaft.name)
            )
            content.needs.append(
                replace(need, stepped=True) if isinstance(need, Diameter) else need
            )


def _overall(content: Content) -> None:
    first = content.scene.parts[0]
    whole = Part.makeCompound(content.scene.shapes)
    whole.Placement = content.scene.placements[first].inverse()
    for axis, (low, high) in zip(
        content.stance.axes, extents(whole, content.stance.axes), strict=True
    ):
        text = SizeText(
            f"({content.style.length(high - low)})", level=content.style.standard == "ASME"
        )
        pairs = (overall(axis, low, high),)
        content.needs.append(
            Span(
                f"overall/{len(content.needs)}",
                first,
                text=text,
                direction=axis,
                pairs=pairs,
                length=high - low,
            )
        )
