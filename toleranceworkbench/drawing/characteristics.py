"""All that a part's drawing asks to have checked, as the numbered lines of an inspection plan."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..core.annotations import Annotation
from ..core.errors import ToleranceError
from ..core.everyday_units import INCH_MM
from ..core.fits.sizes import Size
from ..core.geometric.features import Feature, Member, feature_of, recognise
from ..core.geometric.frames import CHARACTERISTICS, CIRCLED, Frame
from ..core.geometric.general import general
from ..core.inches import inch_text
from ..core.inspection import means
from ..core.inspection.characteristics import Characteristic
from ..core.joints.thread_types import Thread
from ..core.language import say, translate
from ..core.numbers import MINUS, exact, plain
from ..core.texture.marks import PARAMETERS, Mark
from ..model import calculations, inspections, lookup, rebuilds
from ..model.checking import left_out_notes
from ..model.parts import PartRef
from ..model.requirements import kind_of_size
from ..symbols.frames import cell_texts
from ..symbols.marks import in_inches, mark_text
from ..symbols.sizes import limit_texts
from .completion import complete
from .joints import Reach
from .needs import Angle, Diameter, Need, PitchCircle, Radius, Sized, Span
from .stated import stated_needs

#: A spreadsheet's font may lack these signs.
_SPELT = str.maketrans({sign: f"({letter})" for letter, sign in CIRCLED.items()})


@dataclass(frozen=True)
class Line:
    """`key` is the name of its annotation, or else the key of its plain dimension."""

    wanted: Characteristic
    balloon: str
    key: str = ""
    faces: tuple[int, ...] = ()

    @property
    def parameter(self) -> str:
        """That of a roughness mark, such as Ra; empty for any other line."""
        name = self.wanted.what.rpartition(" ")[2]
        return name * (self.wanted.what == say("Roughness {name}", name=name))


@dataclass
class Listing:
    part: PartRef
    lines: list[Line] = field(default_factory=list)
    #: What cannot be checked since its annotation is broken; and what has no limits to check.
    alarms: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    #: For the inspection object's property of that name.
    general: str = ""


def listing_of(part: PartRef) -> Listing:
    inspections.number_annotations(part.document)
    return _Lister(part).listing


def _letter(index: int) -> str:
    """Not 5.1, which a spreadsheet would take for a number or a date."""
    return (_letter(index // 26 - 1) if index > 25 else "") + chr(97 + index % 26)


def _faces(member: Member) -> tuple[int, ...]:
    return tuple(face for side in member for surface in side for face in surface.faces)


def _printed(text: str) -> float:
    return exact(float(text.replace(",", ".").replace(MINUS, "-")))


_Row = tuple[Characteristic, tuple[int, ...]]


class _Lister:
    def __init__(self, part: PartRef) -> None:
        self.part, self.style, self.listing = part, lookup.style_of(part.document), Listing(part)
        self.folder, self.open = lookup.group_of(part), list[str]()
        self.note = getattr(self.folder, "GeneralTolerance", "")
        #: For each face of a size: its line's number, and whether it is a hole's.
        self.sizes: dict[int, tuple[str, bool]] = {}
        read = [(obj, lookup.read(obj)) for obj in lookup.annotations_of(part)]
        self.requirements = lookup.of_kind(part.document, "requirement")
        for obj, each in sorted(read, key=lambda pair: pair[1].kind != "size"):
            if obj.Number and each.kind != "datum":
                self._add(str(obj.Number), obj.Name, list(self._annotated(obj, each)))
        self.listing.lines.sort(key=lambda each: int(each.balloon))
        self._plain([each for _, each in read if each.status == "ok"])
        for fault in rebuilds.findings([part]):
            said = self.listing.alarms if fault.severity == "error" else self.listing.notes
            said.append(fault.message)
        self.listing.notes += [f"{part.label}: {each}" for each in left_out_notes(self.folder)]
        if self.open:
            self.listing.notes.append(
                say(
                    "{part}: no general tolerance gives limits to {sizes}, so they are left out.",
                    part=part.label,
                    sizes="; ".join(self.open[:12]) + "; …" * (len(self.open) > 12),
                )
            )

    def _add(self, number: str, key: str, rows: Sequence[_Row]) -> None:
        for index, (wanted, faces) in enumerate(rows):
            own = replace(wanted, number=number + _letter(index) * (len(rows) > 1))
            self.listing.lines.append(Line(own, number, key, faces))

    def _line(self, what: str, text: str, **more: Any) -> Characteristic:
        return Characteristic(self.part.label, "", what, text.translate(_SPELT), **more)

    def _each(self, feature: Feature, wanted: Characteristic) -> Iterator[_Row]:
        """A line for each member of a pattern, which says where that lies."""
        if feature.count == 1 or not feature.of_size:
            yield wanted, feature.faces
            return
        for member in feature.members:
            figures = (
                inch_text(e) if self.style.inch else plain(e, 2) for e in feature.centre(member)
            )
            place = "; ".join(figures)
            what = say("{what} at {place}", what=wanted.what, place=place)
            yield replace(wanted, what=what), _faces(member)

    def _annotated(self, obj: Any, annotation: Annotation) -> Iterator[_Row]:
        stated, feature = annotation.requirement, annotation.feature
        if annotation.status == "ok" and annotation.problem:
            self.listing.notes.append(f"{obj.Label}: {annotation.problem}")
        if annotation.status != "ok":
            self.listing.alarms.append(f"{obj.Label}: {annotation.problem}")
            yield self._line(say("Mend this annotation first"), obj.Label), ()
        elif isinstance(stated, Size):
            rows = list(self._sized(feature, stated, obj.Text, obj))
            for index, (_, faces) in enumerate(rows if feature.of_size else ()):
                number = str(obj.Number) + _letter(index) * (len(rows) > 1)
                self.sizes |= dict.fromkeys(faces, (number, bool(feature.internal)))
            yield from rows
        elif isinstance(stated, Frame):
            yield from self._framed(feature, stated)
        elif isinstance(stated, Mark):
            yield from self._marked(stated, obj.Text, feature.faces)
        elif isinstance(stated, Thread):
            gauge = say("Thread plug gauge") if feature.internal else say("Thread ring gauge")
            yield from self._each(feature, self._line(say("Thread"), obj.Text, instrument=gauge))
        else:
            yield self._line(say("Taper"), obj.Text, instrument=say("Taper gauge")), feature.faces

    def _sized(self, feature: Feature, size: Size, text: str, obj: Any = None) -> Iterator[_Row]:
        role = {True: "hole", False: "shaft", None: "length"}[feature.internal]
        role = "radius" if feature.kind == "radius" else role
        what = re.sub(r"^[0-9]+× | \S*[0-9]°?$", "", feature.describe()).capitalize()
        leg = min(math.dist(each.low, each.high) for each in feature.surfaces)
        leg = feature.first.span[1] - feature.first.span[0] if feature.kind == "cone" else leg
        wanted = self._limited(what, text, size, role, _measured_as(feature), leg)
        if wanted and feature.kind in ("hole", "shaft") and size.has_limits:
            wanted = replace(wanted, instrument=means.with_gauge(wanted.instrument, size, role))
        for each in self.requirements if wanted and obj else ():
            result: Any = calculations.judged(each)[2] if obj in each.Sizes else None
            if wanted and result and each.Method == "sort-groups":
                wanted = replace(wanted, groups=result.group_count)
            elif wanted and result and each.Method == "instrument" and result.instrument:
                wanted = self._with(
                    wanted, translate("Tolerance", result.instrument), result.error_um
                )
        yield from self._each(feature, wanted) if wanted else ()

    def _limited(
        self, what: str, text: str, size: Size, role: str, kind: str, leg: float = 0
    ) -> Characteristic | None:
        """With its limits as the drawing prints them; None for a size that has none."""
        note = ""
        if size.form == "general" and (size := self._general(size, role, leg)).has_limits:
            note = self.note
        if not size.has_limits:
            self.open += [text] * (size.form == "general")
            return None
        if size.angular:
            values = {"nominal": size.nominal, "lower": size.smallest, "upper": size.largest}
            return self._line(
                what, text, unit="°", instrument=means.for_angle(size), note=note, **values
            )
        nominal, _, _, upper, lower = (
            _printed(each.lstrip("+")) for each in limit_texts(size, self.style)
        )
        unit = "in" if self.style.inch else "mm"
        wanted = self._line(
            what, text, nominal=nominal, lower=lower, upper=upper, unit=unit, note=note
        )
        return self._with(wanted, *means.for_size(size, "radius" if role == "radius" else kind))

    def _general(self, size: Size, role: str, leg: float) -> Size:
        try:
            found = general(leg if size.angular else size.nominal, self.note or "?", feature=role)
        except ToleranceError:  # the part has no general tolerance, or that does not reach so far
            return size
        if size.angular:
            half = found.angle_deg or 0
            return replace(size, form="deviations", upper=half, lower=-half) if half else size
        if found.upper_um is None or found.lower_um is None:
            return size
        return replace(
            size, form="deviations", upper=found.upper_um / 1000, lower=found.lower_um / 1000
        )

    def _with(self, wanted: Characteristic, name: str, error_um: float | None) -> Characteristic:
        error = error_um and round(error_um / 1000 / (INCH_MM if self.style.inch else 1), 6)
        return replace(wanted, instrument=name, uncertainty=error)

    def _framed(self, feature: Feature, frame: Frame) -> Iterator[_Row]:
        name = translate("Tolerance", CHARACTERISTICS[frame.characteristic].label)
        wanted = self._line(
            name,
            " | ".join([name, *cell_texts(frame, self.style)]),
            upper=_printed(self.style.zone(frame.tolerance_mm)),
            unit="in" if self.style.inch else "mm",
            instrument=means.for_frame(frame),
        )
        if any(set(each.modifiers) & set("ML") for own in frame.datums for each in own):
            wanted = replace(wanted, note=say("Shift of the datum is not added."))
        for own, faces in self._each(feature, wanted):
            if any(each.startswith("max ") for each in frame.extras):
                own = replace(own, note=say("Its bonus has a limit, and is not added."))
            elif frame.material and faces[0] in self.sizes:
                number, internal = self.sizes[faces[0]]
                own = replace(own, bonus=(number, 1 if internal == (frame.material == "M") else -1))
            yield own, faces

    def _marked(self, mark: Mark, text: str, faces: tuple[int, ...]) -> Iterator[_Row]:
        units = {"um": "µin", "mm": "in"} if self.style.inch else {"um": "µm"}
        for limit in mark.limits:
            own, unit = in_inches(limit) if self.style.inch else limit, PARAMETERS[limit.parameter]
            values = {"lower": own.lower, "upper": own.upper, "unit": units.get(unit, unit)}
            what = say("Roughness {name}", name=limit.parameter)
            yield self._line(what, text, instrument=say("Profilometer"), **values), faces
        if not mark.limits:
            yield self._line(say("Surface"), text, instrument=say("By eye")), faces

    def _plain(self, sound: list[Annotation]) -> None:
        """The sizes that the drawing adds, and its notes."""
        found: list[tuple[inspections.Signature, str, list[_Row]]] = []
        completion = complete(self.part, sound, self.style)
        carriers = (
            each
            for each in stated_needs(self.part, sound, self.style)
            if each.key.endswith(("/size", "/length"))
        )
        for need in (*carriers, *completion.needs):
            if (
                isinstance(need, Sized)
                and not need.text.boxed
                and not need.text.main.startswith("(")
            ):
                found.append((_signature(need), need.key, list(self._dimension(need))))
        if mark := lookup.default_mark(self.folder):
            text = say("Other surfaces {mark}.", mark=mark_text(mark, self.style))
            found.append((("roughness", []), "", list(self._marked(mark, text, ()))))
        material = getattr(self.folder, "Material", "")
        notes = [
            (say("Note"), each) for each in (*completion.notes, *getattr(self.folder, "Notes", ()))
        ]
        for what, text in [(say("Material"), material), *notes]:
            found.append(
                ((f"note {text}", []), "", [(self._line(what, text), ())] * bool(text.strip()))
            )
        found = [each for each in found if each[2]]
        numbers, self.listing.general = inspections.general_numbers(
            self.part, [e[0] for e in found]
        )
        for number, (_, key, rows) in sorted(
            zip(numbers, found, strict=True), key=lambda each: int(each[0][1:])
        ):
            self._add(number, key, rows)
        if not completion.whole:
            self.listing.notes.append(
                say(
                    "{part}: sizes that only the 3D model gives are not listed.",
                    part=self.part.label,
                )
            )

    def _dimension(self, need: Sized) -> Iterator[_Row]:
        text, others = str(need.text), list[tuple[str, float, str, str]]()
        faces = tuple(face for each in need.subjects() for face in each.faces)
        if isinstance(need, (Diameter, Angle, Radius)):
            feature = (
                recognise(need.surfaces, "radius") if isinstance(need, Radius) else need.feature
            )
            yield from self._sized(
                feature, Size(feature.nominal or 0, angular=feature.angular), text
            )
            if "↧" in text:
                depth = _printed(text.partition("↧")[2]) * (INCH_MM if self.style.inch else 1)
                others = [(say("Depth"), depth, "length", "depth")]
        elif isinstance(need, Reach):
            others = [(say("Length"), math.dist(*(at for at, _ in need.levels)), "length", "")]
        elif isinstance(need, PitchCircle):
            others = [(say("Pitch circle"), 2 * need.radius, "length", "")]
        elif isinstance(need, Span) and "×" in text.partition(" ")[0][-5:]:
            others = [(say("Chamfer"), need.length, "radius", "")]
        elif isinstance(need, Span):
            others = [(say("Length"), need.length, *_role(need))]
        for what, length, role, kind in others:
            if wanted := self._limited(what, text, Size(exact(round(length, 3))), role, kind):
                yield wanted, faces


def _measured_as(feature: Feature) -> str:
    return "slot" if feature.kind == "slot" else kind_of_size(feature)


def _role(span: Span) -> tuple[str, str]:
    """Whether a plain length is a hole's, a shaft's or neither, and how it is measured."""
    sides = tuple(each.surfaces for each in span.pairs[0])
    if not all(sides):
        return ("length", "") if any(sides) else ("shaft", "outside")
    feature = feature_of((sides,))
    role = {"slot": "hole", "width": "shaft"}.get(feature.kind, "length")
    return role, _measured_as(feature)


def _signature(need: Need) -> inspections.Signature:
    """An end of the whole outline has no face, and counts as −1 or −2."""
    what = re.sub("[0-9]+", "", need.key.split("/")[-1 - need.key[-1].isdigit()])
    if isinstance(need, Span):
        ends = [
            sorted({s.faces[0] for pair in need.pairs for s in pair[n].surfaces}) or [-1 - n]
            for n in (0, 1)
        ]
        direction = max(range(3), key=lambda n: abs(need.direction[n]))
        return f"{what} {'xyz'[direction]}", ends
    surfaces = need.holes if isinstance(need, PitchCircle) else need.subjects()
    return what, [sorted({each.faces[0] for each in surfaces})]
