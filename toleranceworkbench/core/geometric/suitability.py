"""Whether one frame or datum makes sense on its feature, whatever else the part carries."""

from __future__ import annotations

from collections.abc import Iterator

from ..language import say, translate
from .features import Feature
from .findings import Finding
from .frames import CHARACTERISTICS, Frame

_ROUND = ("hole", "shaft", "radius", "cone")
_FLAT = ("plane", "slot", "width")
_SUITS = {
    "straightness": _FLAT + _ROUND,
    "flatness": _FLAT,
    "roundness": (*_ROUND, "sphere"),
    "cylindricity": ("hole", "shaft", "radius"),
    "parallelism": _FLAT + _ROUND,
    "perpendicularity": _FLAT + _ROUND,
    "angularity": _FLAT + _ROUND,
    "position": (*_FLAT, *_ROUND, "sphere"),
    "coaxiality": (*_ROUND, "sphere"),
    "symmetry": ("slot", "width", "hole", "shaft", "sphere"),
    "circular_runout": (*_ROUND, "plane", "sphere"),
    "total_runout": (*_ROUND, "plane"),
}
_ON_SURFACE_ONLY = ("roundness", "cylindricity", "line_profile", "surface_profile")


def label(frame: Frame) -> str:
    """The characteristic's name in the user's language."""
    return translate("Tolerance", CHARACTERISTICS[frame.characteristic].label)


def suits(characteristic: str, feature: Feature) -> bool:
    """Whether a characteristic can be said of a feature."""
    if characteristic == "cylindricity" and feature.first.form != "cylinder":
        return False
    if feature.kind in ("surface", "distance", "angle") and characteristic in _SUITS:
        # Several unlike surfaces: each must suit on its own.
        kinds = {"plane": "plane", "cylinder": "radius", "cone": "cone", "sphere": "sphere"}
        return all(kinds.get(each.form) in _SUITS[characteristic] for each in feature.surfaces)
    return feature.kind in _SUITS.get(characteristic, (feature.kind,))


def frame_faults(frame: Frame, feature: Feature) -> Iterator[Finding]:
    """The errors that a frame has on its own."""
    name, what = label(frame), feature.describe()

    def error(code: str, message: str, remedy: str) -> Finding:
        return Finding("error", code, message, remedy)

    if frame.family == "form" and frame.datums:
        yield error(
            "form-with-datum",
            say("{name} is a form tolerance and takes no datum.", name=name),
            say("Remove the datums, or choose an orientation tolerance."),
        )
    # The position of a pattern's members relative to each other needs no datum.
    free_pattern = frame.characteristic == "position" and feature.count > 1
    if frame.family not in ("form", "profile") and not frame.datums and not free_pattern:
        yield error(
            "datum-missing",
            say("{name} needs a datum.", name=name),
            say("Name the datum that it is measured from."),
        )
    if len(set(frame.letters)) < len(frame.letters):
        yield error(
            "datum-repeated",
            say("{name} names one datum twice.", name=name),
            say("Name each datum once."),
        )
    if not suits(frame.characteristic, feature):
        fitting = (each.label for key, each in CHARACTERISTICS.items() if suits(key, feature))
        yield error(
            "unsuited-characteristic",
            say("{name} cannot apply to this feature ({what}).", name=name, what=what),
            say(
                "Select other faces, or use one of: {names}.",
                names=", ".join(translate("Tolerance", each).lower() for each in fitting),
            ),
        )
        return
    has_axis = frame.characteristic not in _ON_SURFACE_ONLY and frame.family != "runout"
    if (frame.material or "P" in frame.modifiers) and not (feature.of_size and has_axis):
        yield error(
            "modifier-needs-size",
            say(
                "Ⓜ, Ⓛ and Ⓟ apply to the axis or median plane of a feature of size, not to "
                "{name} of this feature ({what}).",
                name=name.lower(),
                what=what,
            ),
            say("Remove the modifier, or select a hole, a shaft or both sides of a slot or width."),
        )
    zoned = ("sphere",) if frame.zone == "sphere" else ("hole", "shaft", "cone", "sphere")
    if frame.zone != "width" and not (
        feature.kind in zoned and has_axis and frame.characteristic != "symmetry"
    ):
        yield error(
            "zone-needs-size",
            say(
                "A ⌀ zone holds an axis and an S⌀ zone the centre of a sphere; {name} of this "
                "feature ({what}) has none.",
                name=name.lower(),
                what=what,
            ),
            say("Remove the ⌀ or S⌀, or select a round feature of size."),
        )
