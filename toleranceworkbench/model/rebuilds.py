"""Whether FreeCAD builds a part again as it was saved, and the alarm when it has not.

A change that no edit explains is seen directly. One that an edit would hide is found by rebuilding
a scratch copy of the file. What has been found stays on the part's object, through saving.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from typing import Any
from weakref import WeakKeyDictionary

import FreeCAD
import Part

from .. import startup
from ..core.geometric.findings import Finding
from ..core.language import QT_TRANSLATE_NOOP, say
from ..core.numbers import plain
from . import host, links, lookup, recomputing, savedfiles
from .parts import PartRef, parts_of
from .properties import put

#: Equal shapes from two versions of the kernel agree to about a third of this.
_ALIKE = 2e-6
#: The entry of a document's Meta that lists the parts of an older file which have had no trial.
_UNTRIED = "ToleranceUntried"
#: The codes of this module's findings.
CODES = ("file-missing", "part-failed", "shape-changed", "rebuild-differs", "shape-recomputed")
_ALARM_TIP = QT_TRANSLATE_NOOP("App::Property", "Empty this to accept the part's present shape")


@dataclass(frozen=True)
class Measures:
    """What tells two shapes apart, wherever they stand and however their faces are divided."""

    #: Volume, area and the three principal moments.
    integrals: list[float]
    #: Those of its cylinders, since a small hole hardly shows in a large part's integrals.
    diameters: list[float]

    def agree(self, other: Measures) -> bool:
        pairs = zip(self.integrals, other.integrals, strict=True)
        return all(math.isclose(a, b, rel_tol=_ALIKE) for a, b in pairs) and not (
            self.lacking(other) or other.lacking(self)
        )

    def lacking(self, other: Measures) -> list[float]:
        """The diameters that only the other has."""
        return [a for a in other.diameters if all(abs(a - b) > 2e-4 for b in self.diameters)]


def measures_of(shape: Any) -> Measures:
    solids = [] if shape.isNull() else host.without_names(shape).Solids
    rows = [
        [each.Volume, each.Area, *sorted(each.PrincipalProperties["Moments"])] for each in solids
    ]
    surfaces = (face.Surface for each in solids for face in each.Faces)
    return Measures(
        [sum(row[n] for row in rows) for n in range(5)],
        sorted({round(2 * each.Radius, 4) for each in surfaces if isinstance(each, Part.Cylinder)}),
    )


@dataclass
class Fault:
    """How a part's features fall short of its saved shape, in the FreeCAD `version`."""

    saved: Measures
    #: By name: the features that come out differently, and why others fail.
    changed: list[str] = field(default_factory=list)
    failed: dict[str, str] = field(default_factory=dict)
    version: str = host.VERSION_TEXT
    #: Whether the alarm has been raised. An empty one then means that the user has accepted.
    raised: bool = False


@dataclass
class _Session:
    """All by the names of parts."""

    #: What a scratch copy has been rebuilt into; None where there was no need, or no file.
    tried: dict[str, Any] = field(default_factory=dict)
    #: The shape that was last compared with the saved one.
    judged: dict[str, Any] = field(default_factory=dict)
    told: set[str] = field(default_factory=set)


_sessions: WeakKeyDictionary[startup.Opened, _Session] = WeakKeyDictionary()


def subjects(document: Any) -> list[PartRef]:
    """The annotated parts; where there is none, every part."""
    annotated = [part for each in lookup.groups(document) if (part := lookup.part_of(each))]
    return annotated or parts_of(document)


def keep_watch(document: Any) -> list[str]:
    """After a recompute or an undo. Gives the alarms that the user has not been shown yet."""
    recomputing.keep_saved_shapes(document)
    file = startup.opened(document)
    if file is None:
        return []
    objects = _modelled(subjects(document))
    _review([each for each in objects if _is_rebuilt(each) or _fault_of(each)])
    session = _sessions.setdefault(file, _Session())
    alarmed = [each for each in objects if getattr(each, "ToleranceAlarm", "")]
    news = [each for each in alarmed if each.Name not in session.told]
    session.told = {each.Name for each in alarmed}
    return [f"{each.ToleranceAlarm} {_way_out(each)}" for each in news]


def before_saving(document: Any) -> None:
    """Let the file keep the saved shapes, and what is known against rebuilding them."""
    recomputing.keep_saved_shapes(document)
    _review(_modelled(subjects(document)))
    if file := startup.opened(document):
        tried = _sessions.setdefault(file, _Session()).tried
        own = (each for each in _modelled(parts_of(document)) if each.Document == document)
        untried = [e.Name for e in own if e.Name not in tried and _is_doubtful(e)]
        others = {key: value for key, value in document.Meta.items() if key != _UNTRIED}
        if (meta := others | ({_UNTRIED: " ".join(untried)} if untried else {})) != document.Meta:
            document.Meta = meta


def rebuilt_shape(part: PartRef) -> Any:
    """What a recompute would make of a part whose saved shape is in use; else None."""
    _review(objects := _modelled([part]))
    for obj in objects:
        if (file := startup.opened(obj.Document)) and not _is_rebuilt(obj):
            return _sessions[file].tried.get(obj.Name)
    return None


def document_findings(document: Any) -> list[Finding]:
    """The `findings` of a whole document, which may have lost every part with their files."""
    parts = subjects(document)
    return findings(parts) if parts else [*_missing_files(document)]


def findings(parts: Sequence[PartRef]) -> list[Finding]:
    """Missing files, failed features, and shapes that are not, or would not stay, as saved."""
    documents = dict.fromkeys(each.document for each in parts)
    found: dict[str, Finding] = {}
    for each in (*(e for own in documents for e in _missing_files(own)), *_of_shapes(parts)):
        first = found.setdefault(each.message, each)  # several links may show one part
        names = dict.fromkeys((*first.annotations, *each.annotations))
        found[each.message] = replace(first, annotations=tuple(names))
    return list(found.values())


def restoring() -> str:
    return say("Put that file back, and open the model again.")


def _missing_files(document: Any) -> Iterator[Finding]:
    for message in links.missing(document.Objects):
        yield Finding("error", "file-missing", message, restoring(), ())


def _failed_features(part: PartRef) -> list[Any]:
    """Those that a part is made from, and not those that only give a link its place."""
    features = []
    for obj in _modelled([part]):
        failed = [each for each in reversed(obj.OutListRecursive) if "Invalid" in each.State]
        tip = getattr(obj, "Tip", None)
        # A body also holds what it does not use, whose failure may still keep it out of date.
        if failed and tip and measures_of(tip.Shape).agree(measures_of(obj.Shape)):
            failed = [each for each in failed if each in (tip, *tip.OutListRecursive)]
        features += failed
    features += [e for e in links.leading_to(part) if "Invalid" in e.State]
    return [] if links.why_absent(part) else features


def _of_shapes(parts: Sequence[PartRef]) -> Iterator[Finding]:
    _review(_modelled(parts))
    for part in parts:
        names = (group.Name,) if (group := lookup.group_of(part)) else ()
        if failed := {each.Label: _why(each) for each in _failed_features(part)}:
            message = say(
                "{part} failed to recompute, so its sizes may be out of date.", part=part.label
            )
            remedy = say("Mend the feature that FreeCAD marks in the tree.")
            yield Finding("error", "part-failed", f"{message} {_failures(failed)}", remedy, names)
        for obj in _modelled([part]):
            if alarm := getattr(obj, "ToleranceAlarm", ""):
                yield Finding("error", "shape-changed", alarm, _way_out(obj), names)
            elif (fault := _fault_of(obj)) and (fault.changed or not failed):
                message = say(
                    "FreeCAD {version} cannot rebuild {part} as it was saved; the saved shape is "
                    "used.",
                    version=fault.version,
                    part=obj.Label,
                )
                remedy = say("Mend that before you edit the part.")
                causes = _causes(obj, fault)
                yield Finding("warning", "rebuild-differs", f"{message} {causes}", remedy, names)
            elif _is_foreign(obj.Document) and _is_pending(obj) and _differs(obj):
                message = say(
                    "{part} was saved by another FreeCAD with changes still to be recomputed, and "
                    "now differs from its saved shape.",
                    part=obj.Label,
                )
                remedy = say("See that it is as intended, and save it.")
                yield Finding("warning", "shape-recomputed", message, remedy, names)


def _way_out(obj: Any) -> str:
    return say(
        "Go back to the saved file, or mend that feature. If the new shape is right, empty the "
        "property Tolerance Alarm of {part}.",
        part=obj.Label,
    )


def _why(obj: Any) -> str:
    why = links.why_broken(obj) or obj.getStatusString().strip().partition("\n")[0].rstrip(".:")
    # A file keeps the mark of a failure, but not its reason.
    return say("it had already failed when the file was saved") if why == "Error" else why


def _failures(failed: dict[str, str]) -> str:
    return " ".join(say("{name} fails: {why}.", name=n, why=why) for n, why in failed.items())


def _causes(obj: Any, fault: Fault) -> str:
    def label(name: str) -> str:
        return getattr(obj.Document.getObject(name), "Label", name)

    changed = [say("{name} comes out differently.", name=label(each)) for each in fault.changed]
    return " ".join([*changed, _failures({label(n): w for n, w in fault.failed.items()})]).strip()


def _modelled(parts: Iterable[PartRef]) -> list[Any]:
    """The objects that hold the parts' shapes, through any link."""
    leaves = (each.owner.getSubObject(each.path, retType=1) or each.owner for each in parts)
    found = dict.fromkeys(each.getLinkedObject() for each in leaves)
    return [each for each in found if each.isDerivedFrom("Part::Feature")]


def _history(obj: Any) -> list[Any]:
    """An object and all that it is made from, each after its own inputs."""
    return [*FreeCAD.getDependentObjects(obj, 1)]


def _saved_shape(obj: Any) -> Any:
    file = startup.opened(obj.Document)
    return file and file.shapes.get(obj.Name)


def _is_rebuilt(obj: Any) -> bool:
    saved = _saved_shape(obj)
    return saved is not None and not saved.isNull() and not _same(saved, obj.Shape)


def _same(first: Any, second: Any) -> bool:
    return not first.isNull() and not second.isNull() and first.isPartner(second)


def _differs(obj: Any) -> bool:
    return _is_rebuilt(obj) and not measures_of(_saved_shape(obj)).agree(measures_of(obj.Shape))


def _is_foreign(document: Any) -> bool:
    file = startup.opened(document)
    return file is not None and file.version != host.VERSION_TEXT


def _is_doubtful(obj: Any) -> bool:
    """Whether its shape may have been built from its features by another FreeCAD."""
    document = obj.Document
    if obj.TypeId == "Part::Feature" or _saved_shape(obj) is None:
        return False
    spared = recomputing.marks_of(document).spared
    return (
        _is_foreign(document)
        or obj.Name in document.Meta.get(_UNTRIED, "").split()
        or bool(spared and spared & {each.Name for each in _history(obj)})
    )


def _is_pending(obj: Any) -> bool:
    pending = recomputing.marks_of(obj.Document).pending
    return bool(pending) and any(each.Name in pending for each in _history(obj))


def _fault_of(obj: Any) -> Fault | None:
    try:
        data = json.loads(obj.ToleranceRebuild)
        return Fault(**data | {"saved": Measures(**data["saved"])})
    except (AttributeError, ValueError, TypeError, KeyError):
        return None


def _keep(obj: Any, fault: Fault | None, alarm: str = "") -> None:
    if not hasattr(obj, "ToleranceRebuild"):
        if fault is None:
            return
        # Both are outputs, which mark nothing for recompute.
        obj.addProperty("App::PropertyString", "ToleranceRebuild", "Tolerance", "", 4 | 8)
        obj.addProperty("App::PropertyString", "ToleranceAlarm", "Tolerance", _ALARM_TIP, 8)
    was_calm = "Touched" not in obj.State
    put(obj, ToleranceRebuild=json.dumps(asdict(fault)) if fault else "", ToleranceAlarm=alarm)
    if was_calm:
        obj.purgeTouched()


def _review(objects: list[Any]) -> None:
    for document in {each.Document for each in objects}:
        if file := startup.opened(document):
            session = _sessions.setdefault(file, _Session())
            own = [each for each in objects if each.Document == document]
            _look_for_faults([each for each in own if not _fault_of(each)], file, session)
            for obj in own:
                if fault := _fault_of(obj):
                    _judge(obj, fault, file, session)


def _look_for_faults(objects: list[Any], file: startup.Opened, session: _Session) -> None:
    untried = []
    for obj in objects:
        saved = file.shapes.get(obj.Name)
        if saved is None or saved.isNull() or obj.TypeId == "Part::Feature":
            continue
        history, marks = _history(obj), recomputing.marks_of(obj.Document)
        names = {each.Name for each in history}
        if names & marks.pending or any(each.Document != obj.Document for each in history):
            continue  # changes of the user's, which the saved shape has not had yet
        seen, session.judged[obj.Name] = session.judged.get(obj.Name, saved), obj.Shape
        unexplained = file.watched and not names & file.edited
        if unexplained and not _same(seen, obj.Shape) and _differs(obj):
            _keep(obj, Fault(measures_of(saved), _origins(history, file.shapes)))
        elif obj.Name not in session.tried and _is_doubtful(obj):
            untried.append(obj)
    if untried:
        session.tried |= dict.fromkeys(each.Name for each in untried)
        found: dict[str, tuple[Any, Fault | None]] = {}
        with suppress(*savedfiles.UNREADABLE), savedfiles.scratch_copy(file.path) as copy:
            found = _tried(copy, [each.Name for each in untried])
        for obj in (each for each in untried if each.Name in found):
            session.tried[obj.Name], fault = found[obj.Name]
            _keep(obj, fault)


def _tried(copy: Any, names: list[str]) -> dict[str, tuple[Any, Fault | None]]:
    """Rebuild some parts, one feature after another, so that a failure hides nothing beyond it."""
    saved = {each.Name: each.Shape for each in copy.findObjects("Part::Feature")}
    histories = {name: _history(copy.getObject(name)) for name in names if name in saved}
    for each in dict.fromkeys(each for history in histories.values() for each in history):
        each.touch()
        each.recompute()
    found = {}
    for name, history in histories.items():
        before, shape = measures_of(saved[name]), host.without_names(copy.getObject(name).Shape)
        invalid = [each for each in history if "Invalid" in each.State]
        failed = {each.Name: _why(each) for each in _first_of(invalid)}
        alike = before.agree(measures_of(shape))
        fault = Fault(before, [] if alike else _origins(history, saved), failed)
        # After a failure, FreeCAD's own recompute would have gone no further.
        found[name] = None if failed else shape, fault if failed or not alike else None
    return found


def _origins(history: list[Any], saved: dict[str, Any]) -> list[str]:
    """The features that differ from their saved solids, though what they are made from does not."""
    changed = [
        each
        for each in history
        if each.Name in saved
        and not _same(saved[each.Name], each.Shape)
        and not measures_of(saved[each.Name]).agree(measures_of(each.Shape))
    ]
    return [each.Name for each in _first_of(changed)]


def _first_of(features: list[Any]) -> list[Any]:
    """Those that are not made from any of the others."""
    return [each for each in features if not set(each.OutListRecursive) & set(features)]


def _judge(obj: Any, fault: Fault, file: startup.Opened, session: _Session) -> None:
    session.tried.setdefault(obj.Name, None)
    if fault.raised and not obj.ToleranceAlarm:
        file.shapes.update({e.Name: e.Shape for e in _history(obj) if e.Name in file.shapes})
        _keep(obj, None)
        return

    def is_redone(name: str) -> bool:
        feature = obj.Document.getObject(name)
        return feature is None or (_is_rebuilt(feature) and "Invalid" not in feature.State)

    fault.failed = {name: why for name, why in fault.failed.items() if not is_redone(name)}
    now, alarm = measures_of(obj.Shape), ""
    if now.agree(fault.saved):
        fault.changed = [each for each in fault.changed if not is_redone(each)]
    elif fault.raised or any(is_redone(each) or not file.watched for each in fault.changed):
        alarm = _alarm(obj, fault, now)
    else:  # an edit that has left the doubtful features alone
        fault.saved = now
    fault.raised = bool(alarm)
    _keep(obj, fault if fault.changed or fault.failed else None, alarm)


def _alarm(obj: Any, fault: Fault, now: Measures) -> str:
    sentences = [
        say("{part} differs from its saved shape in a way that no edit explains.", part=obj.Label),
        _causes(obj, fault),
        say(
            "Its volume was {before} mm³ and is {now} mm³.",
            before=plain(fault.saved.integrals[0], 2),
            now=plain(now.integrals[0], 2),
        ),
    ]
    if gone := now.lacking(fault.saved):
        sizes = ", ".join(f"⌀{plain(each, 3)}" for each in gone[:4]) + ", …" * (len(gone) > 4)
        sentences.append(say("It has lost {sizes}.", sizes=sizes))
    return " ".join(sentences)
