"""The properties of our document objects, and the requirement that they spell (docs/formats.md)."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..core.annotations import Datum, Requirement
from ..core.errors import ToleranceError
from ..core.fits.sizes import Size, read_size
from ..core.geometric.features import Feature, taper_of_cone
from ..core.geometric.frames import CHARACTERISTICS, ZONES, Frame, datum_letter, read_frame
from ..core.geometric.targets import read_target
from ..core.joints.thread_types import Thread, read_thread, tap_drill_mm
from ..core.joints.threads import deviations
from ..core.language import QT_TRANSLATE_NOOP
from ..core.numbers import exact, plain
from ..core.texture.marks import REMOVALS, Mark, read_mark
from ..symbols.style import CHOICES

#: The latest format. An object has the first that knew its kind, so that a document which uses
#: nothing new still opens in an earlier version.
FORMAT = 2
_SINCE = dict.fromkeys(
    ("requirement", "joint", "thread", "taper", "chain", "inspection", "shaft"), 2
)
ANNOTATION_KINDS = ("size", "datum", "frame", "roughness", "thread", "taper")

# FreeCAD's flags. An output does not mark its object for recompute.
_READ_ONLY, _HIDDEN, _OUTPUT = 1, 4, 8
_SHOWN, _KEPT = _READ_ONLY | _OUTPUT, _READ_ONLY | _HIDDEN | _OUTPUT

#: Name, type (or the choices), flags and tooltip.
Row = tuple[str, Any, int, str]

_COMMON: list[Row] = [
    ("ToleranceKind", "String", _KEPT, ""),
    ("ToleranceFormat", "Integer", _KEPT, ""),
]
_PART: list[Row] = [
    ("Part", "LinkGlobal", _READ_ONLY, QT_TRANSLATE_NOOP("App::Property", "The annotated part")),
    ("PartPath", "String", _KEPT, ""),
]
_ANNOTATION: list[Row] = [
    *_PART,
    ("Faces", "StringList", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "Its faces at present")),
    ("Text", "String", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "The callout as text")),
    ("Status", "String", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "ok, detached or invalid")),
    ("Problem", "String", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "What needs attention")),
    ("Number", "Integer", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "In the inspection plan")),
    ("Geometry", "String", _KEPT, ""),
    ("Measure", "String", _KEPT, ""),
    (
        "LabelOffset",
        "VectorDistance",
        _OUTPUT,
        QT_TRANSLATE_NOOP("App::Property", "From the feature to its 3D label; zero to place anew"),
    ),
]
_MARK: list[Row] = [
    ("Limits", "String", 0, QT_TRANSLATE_NOOP("App::Property", "Roughness, such as Ra 1.6")),
    ("Removal", REMOVALS, 0, QT_TRANSLATE_NOOP("App::Property", "Removal of material")),
    ("SamplingLength", "Length", 0, QT_TRANSLATE_NOOP("App::Property", "Zero for the default")),
    ("Process", "String", 0, QT_TRANSLATE_NOOP("App::Property", "Such as ground")),
    ("Lay", "String", 0, QT_TRANSLATE_NOOP("App::Property", "One of = ⊥ X M C R P")),
]
_CALCULATION: list[Row] = [
    ("Method", "String", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "The calculator behind it")),
    ("Inputs", "StringList", 0, QT_TRANSLATE_NOOP("App::Property", "Lines of “name: value”")),
    (
        "Sizes",
        "LinkListHidden",
        _SHOWN,
        QT_TRANSLATE_NOOP("App::Property", "The sizes it rests on"),
    ),
    ("Text", "String", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "What it says, in short")),
    ("Status", "String", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "ok, failed or invalid")),
    ("Problem", "String", _SHOWN, QT_TRANSLATE_NOOP("App::Property", "What needs attention")),
]
ROWS: dict[str, list[Row]] = {
    "requirement": [
        *_CALCULATION,
        (
            "Gauge",
            "LinkHidden",
            _SHOWN,
            QT_TRANSLATE_NOOP("App::Property", "The gauge that was made"),
        ),
    ],
    "chain": [
        *_CALCULATION[3:],
        *((f"{end}Part", "LinkHidden", _KEPT, "") for end in ("From", "To")),
        *(
            (end + name, "String", _KEPT, "")
            for end in ("From", "To")
            for name in ("PartPath", "Geometry", "Measure")
        ),
        ("Backwards", "Bool", _KEPT, ""),
        ("Settings", "String", _KEPT, ""),
        ("Outline", "String", _KEPT, ""),
    ],
    "shaft": [
        *_PART,
        *_CALCULATION[:2],
        *_CALCULATION[3:],
        ("Stations", "String", _KEPT, ""),
        ("Outline", "String", _KEPT, ""),
    ],
    "inspection": [
        *_PART,
        *_CALCULATION[3:5],
        (
            "Sample",
            "String",
            _OUTPUT,
            QT_TRANSLATE_NOOP("App::Property", "Whose verdicts to show; empty for the worst"),
        ),
        ("General", "String", _KEPT, ""),
        ("Results", "String", _KEPT, ""),
    ],
    "joint": [
        *_CALCULATION,
        (
            "Callouts",
            "LinkListHidden",
            _SHOWN,
            QT_TRANSLATE_NOOP("App::Property", "The annotations that it keeps up"),
        ),
        ("SideCount", "Integer", _KEPT, ""),
    ],
    "thread": [
        *_ANNOTATION,
        ("Designation", "String", 0, QT_TRANSLATE_NOOP("App::Property", "Such as M10x1.5-6H")),
        ("Depth", "Length", 0, QT_TRANSLATE_NOOP("App::Property", "Zero for the whole length")),
        (
            "FromFarEnd",
            "Bool",
            0,
            QT_TRANSLATE_NOOP("App::Property", "Start at the other open end"),
        ),
    ],
    "taper": _ANNOTATION,
    "size": [
        *_ANNOTATION,
        (
            "Tolerance",
            "String",
            0,
            QT_TRANSLATE_NOOP(
                "App::Property", "H7, +0.05/-0.02, exact or general; in mm, or as ±.005 in"
            ),
        ),
        ("AsLimits", "Bool", 0, QT_TRANSLATE_NOOP("App::Property", "Print the two limit sizes")),
        ("Envelope", "Bool", 0, QT_TRANSLATE_NOOP("App::Property", "The envelope requirement")),
        (
            "Mate",
            "LinkHidden",
            _SHOWN,
            QT_TRANSLATE_NOOP("App::Property", "The other half of a fit"),
        ),
    ],
    "datum": [
        *_ANNOTATION,
        ("Letter", "String", 0, QT_TRANSLATE_NOOP("App::Property", "Frames follow a new letter")),
        ("Targets", "StringList", 0, QT_TRANSLATE_NOOP("App::Property", "Its datum targets")),
    ],
    "frame": [
        *_ANNOTATION,
        (
            "Characteristic",
            tuple(CHARACTERISTICS),
            0,
            QT_TRANSLATE_NOOP("App::Property", "What is toleranced"),
        ),
        ("Tolerance", "Length", 0, QT_TRANSLATE_NOOP("App::Property", "The width of the zone")),
        ("Zone", tuple(ZONES), 0, QT_TRANSLATE_NOOP("App::Property", "The shape of the zone")),
        ("Modifiers", "String", 0, QT_TRANSLATE_NOOP("App::Property", "Letters of P, M, L and F")),
        ("ProjectedLength", "Length", 0, QT_TRANSLATE_NOOP("App::Property", "Of a projected zone")),
        ("Datums", "StringList", 0, QT_TRANSLATE_NOOP("App::Property", "Such as A, B(M) or A-B")),
        (
            "Extras",
            "StringList",
            0,
            QT_TRANSLATE_NOOP("App::Property", "Such as per 25 or all around"),
        ),
    ],
    "roughness": [*_ANNOTATION, *_MARK],
    "part": [
        *_PART,
        ("Snapshot", "String", _KEPT, ""),
        ("Revision", "String", _KEPT, ""),
        ("History", "String", _KEPT, ""),
        ("LastNumber", "Integer", _KEPT, ""),
        (
            "GeneralTolerance",
            "String",
            0,
            QT_TRANSLATE_NOOP("App::Property", "Such as ISO 2768-mK"),
        ),
        *_MARK,
        ("Title", "String", 0, QT_TRANSLATE_NOOP("App::Property", "For the title block")),
        ("Number", "String", 0, QT_TRANSLATE_NOOP("App::Property", "For the title block")),
        ("Material", "String", 0, QT_TRANSLATE_NOOP("App::Property", "For the title block")),
        ("Notes", "StringList", 0, QT_TRANSLATE_NOOP("App::Property", "Printed on the drawing")),
        (
            "LeftOut",
            "StringList",
            0,
            QT_TRANSLATE_NOOP("App::Property", "What its STEP file had besides"),
        ),
    ],
    "style": [
        (
            "Standard",
            CHOICES["standard"],
            0,
            QT_TRANSLATE_NOOP("App::Property", "Drafting standard"),
        ),
        (
            "Sizes",
            CHOICES["sizes"],
            0,
            QT_TRANSLATE_NOOP("App::Property", "How a class is printed"),
        ),
        (
            "Marks",
            CHOICES["marks"],
            0,
            QT_TRANSLATE_NOOP("App::Property", "Edition of ISO's marks"),
        ),
        ("Units", CHOICES["units"], 0, QT_TRANSLATE_NOOP("App::Property", "Unit of the callouts")),
        (
            "Projection",
            CHOICES["projection"],
            0,
            QT_TRANSLATE_NOOP("App::Property", "Angle of projection of new drawings"),
        ),
        (
            "FitsTable",
            "Bool",
            0,
            QT_TRANSLATE_NOOP("App::Property", "List the classes' deviations on drawings"),
        ),
    ],
}


def add_properties(obj: Any, kind: str) -> None:
    _add(obj, _COMMON + ROWS[kind])
    obj.ToleranceKind, obj.ToleranceFormat = kind, _SINCE.get(kind, 1)


def complete_properties(obj: Any) -> None:
    """Give an object of an earlier version the properties that have come since, empty."""
    _add(obj, [row for row in ROWS[obj.ToleranceKind] if not hasattr(obj, row[0])])


def _add(obj: Any, rows: list[Row]) -> None:
    for name, kind_of_value, flags, tip in rows:
        choices = not isinstance(kind_of_value, str)
        obj.addProperty(
            f"App::Property{'Enumeration' if choices else kind_of_value}",
            name,
            "Tolerance",
            tip,
            flags,
        )
        if choices:
            setattr(obj, name, list(kind_of_value))


def kind_of(obj: Any) -> str:
    """The kind of one of our objects; empty for any other, and for a link to one of ours."""
    ours = obj.TypeId in ("App::FeaturePython", "App::DocumentObjectGroupPython")
    return getattr(obj, "ToleranceKind", "") if ours else ""


def is_newer(obj: Any) -> bool:
    return obj.ToleranceFormat > FORMAT


def put(obj: Any, **values: Any) -> None:
    """Set the properties that differ, so that nothing is touched without need."""
    for name, value in values.items():
        present = getattr(obj, name)
        if getattr(present, "Value", present) != value:
            setattr(obj, name, value)


def write_requirement(obj: Any, requirement: Requirement) -> None:
    complete_properties(obj)
    if isinstance(requirement, Size):
        limits = requirement.form == "limits"
        put(obj, Tolerance=requirement.statement, AsLimits=limits, Envelope=requirement.envelope)
    elif isinstance(requirement, Datum):
        put(obj, Letter=requirement.letter, Targets=[*map(str, requirement.targets)])
    elif isinstance(requirement, Frame):
        put(
            obj,
            Characteristic=requirement.characteristic,
            Tolerance=requirement.tolerance_mm,
            Zone=requirement.zone,
            Modifiers=requirement.modifiers,
            ProjectedLength=requirement.projected_mm,
            Datums=requirement.datum_texts,
            Extras=list(requirement.extras),
        )
    elif isinstance(requirement, Thread):
        put(obj, Designation=requirement.designation(), Depth=requirement.depth_mm)
        put(obj, FromFarEnd=requirement.from_far_end)
    elif isinstance(requirement, Mark):  # a taper is all in its cone
        put(
            obj,
            Limits=requirement.statement,
            Removal=requirement.removal,
            SamplingLength=requirement.sampling_length_mm,
            Process=requirement.process,
            Lay=requirement.lay,
        )


def size_of(feature: Feature, statement: str) -> Size:
    """A tolerance on a feature's present size."""
    if feature.nominal is None:
        raise ToleranceError(
            "The selection ({what}) has no one size. Select a cylinder, several equal holes, two "
            "parallel planes, or a hole together with its shaft.",
            what=feature.describe(),
        )
    return read_size(feature.nominal, statement, feature.internal, feature.angular)


def check_thread(feature: Feature, thread: Thread) -> None:
    """Refuse a thread that its cylinder cannot stand for, or whose class does not exist."""
    internal = feature.kind == "hole"
    if feature.kind not in ("hole", "shaft") or not thread.modelled_by(
        feature.nominal or 0, internal
    ):
        raise ToleranceError(
            "{name} is modelled as ⌀{major} mm or at its core, ⌀{drill} mm; this is a {what}.",
            name=thread.designation(),
            major=plain(thread.major_mm),
            drill=plain(tap_drill_mm(thread)),
            what=feature.describe(),
        )
    if (bool(thread.nut), bool(thread.bolt)) != (internal, not internal):
        raise ToleranceError(
            "A hole takes a class in capitals, such as 6H; a shaft one such as 6g."
        )
    deviations(thread, thread.nut or thread.bolt)


def mark_of(obj: Any) -> Mark:
    return read_mark(obj.Limits, obj.Removal, obj.SamplingLength.Value, obj.Process, obj.Lay)


def read_requirement(obj: Any, feature: Feature) -> Requirement:
    """Refuses what a user has mistyped in the property editor, like any other input."""
    kind = obj.ToleranceKind
    if kind == "size":
        size = size_of(feature, obj.Tolerance + " Ⓔ" * (obj.Envelope and "Ⓔ" not in obj.Tolerance))
        return replace(size, form="limits") if obj.AsLimits and size.form == "deviations" else size
    if kind == "datum":
        targets = tuple(read_target(each) for each in getattr(obj, "Targets", ()) if each.strip())
        for each in (each for each in targets if not any(map(each.is_on, feature.surfaces))):
            raise ToleranceError(
                "Its target {number} is off its face; mend that under Targets.", number=each.number
            )
        return Datum(datum_letter(obj.Letter), targets)
    if kind == "frame":
        return read_frame(
            obj.Characteristic,
            obj.Tolerance.Value,
            obj.Zone,
            obj.Modifiers,
            [each for each in obj.Datums if each.strip()],
            obj.ProjectedLength.Value,
            getattr(obj, "Extras", ()),
        )
    if kind == "thread":
        thread = read_thread(obj.Designation)
        check_thread(feature, thread)
        return replace(thread, depth_mm=exact(obj.Depth.Value), from_far_end=obj.FromFarEnd)
    return taper_of_cone(feature) if kind == "taper" else mark_of(obj)
