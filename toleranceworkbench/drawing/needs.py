"""What a drawing has to say, apart from the view that says it.

A need offers, for any view that can show it, a request for the layout and how well it reads there.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from ..core.geometric.features import Feature, Side, is_crossed, separation
from ..core.geometric.surfaces import Surface
from ..core.vectors import Vector, dot, minus, parallel, square, times
from ..model.parts import PartRef
from ..symbols.dimensions import takes_leader
from ..symbols.picture import Point, degrees_of, heading, unit
from ..symbols.requests import Angular, Circular, Linear, Pointer, Request, Round, Tag
from ..symbols.sizes import SizeText
from .sight import Sight

Offer = tuple[float, Request]

BEST, GOOD, POOR, LAST_RESORT = 3.0, 2.0, 1.0, -2.0


@dataclass(frozen=True)
class Witness:
    """One end of a distance: a plane or an axis, or with `side` ±1 a cylinder's extreme.

    Without surfaces it is the extreme of the whole outline, level with the point `at`.
    """

    surfaces: Side
    side: int = 0
    at: Vector = (0, 0, 0)

    def points(self, sight: Sight, direction: Point) -> tuple[Point, ...]:
        if not self.surfaces:
            ends = [end for segment in sight.view.outline for end in segment]
            reach = max((self.side * each / direction).real for each in ends)
            found = [each for each in ends if (self.side * each / direction).real > reach - 1e-3]
            found.sort(key=lambda each: (each / direction).imag)
            # The outline's straight pieces fall just short of a curve's extreme.
            short = ((sight.at(self.at) - found[0]) / direction).real
            near = abs(short) < 2 * sight.view.projection.scene.fineness * sight.view.scale
            return tuple(each + short * direction for each in (found[0], found[-1]) if near)
        return tuple(point for each in self.surfaces for point in self._of(each, sight, direction))

    def _of(self, surface: Surface, sight: Sight, direction: Point) -> list[Point]:
        traces = sight.traces(surface)
        if surface.form == "plane":
            return [end for trace in traces for end in trace.ends]
        if surface.form == "cone":  # the circle at its end
            ends = (
                max(trace.ends, key=lambda p: (self.side * p / direction).real) for trace in traces
            )
            return list(ends)
        if not self.side:
            on_axis = list(map(sight.at, surface.ends)) if traces else []
            return on_axis + [each.centre for each in sight.rounds(surface)]
        outward = self.side * direction
        points = [
            end
            for trace in traces
            if (trace.normal * (-1) ** surface.internal / outward).real > 0.99
            for end in trace.ends
        ]
        return points + [
            each.centre + each.radius * outward
            for each in sight.rounds(surface)
            if any((heading(angle) / outward).real > 0.99 for angle in each.angles)
        ]


@dataclass
class Need:
    """`names` are the annotations that it shows; without any, it only completes the drawing."""

    key: str
    part: PartRef
    names: tuple[str, ...] = ()

    def offer(self, sight: Sight) -> Offer | None:
        raise NotImplementedError

    def subjects(self) -> list[Surface]:
        """The surfaces that a section would have to pass through to show it."""
        raise NotImplementedError


@dataclass
class Pointing(Need):
    """A frame, datum or mark on any one of some surfaces."""

    tag: Tag = field(kw_only=True)
    surfaces: Side = field(kw_only=True)
    datum: Tag | None = field(default=None, kw_only=True)

    def offer(self, sight: Sight) -> Offer | None:
        ways = ((BEST, sight.edge_spots), (GOOD, sight.round_spots), (POOR, sight.area_spots))
        for quality, find in ways:
            spots = [spot for surface in self.surfaces[:8] for spot in find(surface)]
            if spots:
                if all(map(sight.is_doubled, self.surfaces[:8])):
                    quality = POOR / 2
                return quality, Pointer(self.tag, tuple(spots[:: 1 + len(spots) // 80]), self.datum)
        return None

    def subjects(self) -> list[Surface]:
        return list(self.surfaces[:1])


@dataclass
class Sized(Need):
    """A dimension, with the frames and the datum that apply to its axis."""

    text: SizeText = field(kw_only=True)
    frame: Tag | None = field(default=None, kw_only=True)
    datum: Tag | None = field(default=None, kw_only=True)

    @property
    def _common(self) -> tuple[str, SizeText, Tag | None, Tag | None]:
        return self.key, self.text, self.frame, self.datum

    def offer(self, sight: Sight) -> Offer | None:
        return self._dimension(sight) or (self._note(sight) if self.names else None)

    def _dimension(self, sight: Sight) -> Offer | None:
        raise NotImplementedError

    def _note(self, sight: Sight) -> Offer | None:
        """Where no view shows a round feature true, its size stands on a leader."""
        surfaces = self.subjects()[:1]
        if surfaces[0].form == "plane":
            return None
        picture = self.text.picture()
        for tag in filter(None, (self.frame, self.datum)):
            picture = picture.moved(1j * (tag.picture.box.height + 1.5 - picture.box.bottom))
            picture += tag.picture.moved(-1j * tag.picture.box.bottom)
        note = Pointing(
            self.key, self.part, tag=Tag(self.key, "note", picture), surfaces=tuple(surfaces)
        )
        found = note.offer(sight)
        return found and (LAST_RESORT + found[0] / 10, found[1])


@dataclass
class Diameter(Sized):
    """Of a hole or shaft, or of the first that a view shows of several."""

    feature: Feature = field(kw_only=True)
    #: It is one of a series of steps, which read best from the side.
    stepped: bool = field(default=False, kw_only=True)

    def subjects(self) -> list[Surface]:
        return self.feature.surfaces

    def _dimension(self, sight: Sight) -> Offer | None:
        pattern = self.feature.count > 1 and not self.stepped
        for surface in self.feature.surfaces if self.feature.first.form == "cylinder" else ():
            traces = sight.traces(surface)
            if len(traces) == 2:
                direction = traces[0].normal
                through = _through(traces[0].runs, traces[1].runs, direction)
                through = () if sight.cuts(surface) and not surface.internal else through
                ends = traces[0].ends, traces[1].ends
                request = Linear(*self._common, direction, *ends, sight.view.box, through, 0, True)
                return GOOD if pattern else BEST, request
        rounds = [each for surface in self.feature.surfaces for each in sight.rounds(surface)]
        rounds = _pointable(map(_with_opposite, rounds)) or _pointable(rounds)
        if not rounds:
            return None
        quality = BEST if pattern else POOR if self.stepped else GOOD
        return quality, Circular(*self._common, tuple(rounds[:12]))


def _pointable(rounds: Iterable[Round]) -> list[Round]:
    return [each for each in rounds if any(map(takes_leader, each.angles))]


def _with_opposite(circle: Round) -> Round:
    angles = tuple(each for each in circle.angles if (each + 180) % 360 in circle.angles)
    return replace(circle, angles=angles)


def _through(
    first: tuple[tuple[Point, Point], ...],
    second: tuple[tuple[Point, Point], ...],
    direction: Point,
) -> tuple[Point, ...]:
    """Points from which a line along `direction` meets both traces, the middle ones first."""
    points = []
    for one in first:
        for other in second:
            spans = [sorted((end / direction).imag for end in run) for run in (one, other)]
            low, high = max(spans[0][0], spans[1][0]), min(spans[0][1], spans[1][1])
            levels = [low + 2 + 2 * n for n in range(int((high - low - 2) / 2))]
            levels = levels or [(low + high) / 2] * (high - low > 1)  # a narrow groove
            levels.sort(key=lambda each: abs(each - (low + high) / 2))
            points += [1j * level * direction for level in levels[:30]]
    return tuple(points)


@dataclass
class Radius(Sized):
    surfaces: Side = field(kw_only=True)

    def subjects(self) -> list[Surface]:
        return list(self.surfaces)

    def _dimension(self, sight: Sight) -> Offer | None:
        rounds = _pointable(each for surface in self.surfaces[:8] for each in sight.rounds(surface))
        return (GOOD, Circular(*self._common, tuple(rounds), True)) if rounds else None


@dataclass
class Span(Sized):
    """A distance along `direction`, between the first pair of witnesses that a view shows."""

    direction: Vector = field(kw_only=True)
    pairs: tuple[tuple[Witness, Witness], ...] = field(kw_only=True)
    length: float = field(kw_only=True)
    #: How much it matters that it lies below or right of its view, with the others.
    tidiness: float = field(default=1, kw_only=True)
    #: It is a slot's width, which belongs on the side that the slot lies on.
    near: bool = field(default=False, kw_only=True)

    def subjects(self) -> list[Surface]:
        return [surface for witness in self.pairs[0] for surface in witness.surfaces[:1]]

    def _dimension(self, sight: Sight) -> Offer | None:
        if not square(self.direction, sight.toward):
            return None
        direction = sight.direction(self.direction)
        for pair in self.pairs:
            first, second = (witness.points(sight, direction) for witness in pair)
            # The text must be the very distance between the lines that it stands on.
            spans = [abs(((a - second[0]) / direction).real) for a in first] if second else []
            spans += [abs(((first[0] - b) / direction).real) for b in second] if first else []
            if spans and all(abs(each / sight.view.scale - self.length) < 2e-3 for each in spans):
                surfaces = [surface for witness in pair for surface in witness.surfaces[:1]]
                # A keyway reads best in its own section, and holes where they show as circles.
                cut = sight.is_section and all(map(sight.cuts, surfaces)) and bool(self.names)
                on_end = sum(s.has_axis and parallel(s.direction, sight.toward) for s in surfaces)
                prefers = (-1j if abs(direction.real) > 0.7 else 1) * self.tidiness
                aside = ((sum(first) / len(first) - sight.view.box.centre) / direction).imag
                if self.near and abs(aside) > 4:
                    prefers = 4j * direction * aside / abs(aside)
                request = Linear(
                    *self._common, direction, first, second, sight.view.box, (), prefers
                )
                return GOOD + 0.5 * cut + 0.1 * on_end, request
        return None


def overall(direction: Vector, low: float, high: float) -> tuple[Witness, Witness]:
    """The two extremes of the outline."""
    return Witness((), -1, times(direction, low)), Witness((), 1, times(direction, high))


def span_of(feature: Feature) -> tuple[Vector, tuple[tuple[Witness, Witness], ...]]:
    """The direction and the ends of a slot, width, distance, length or depth."""
    first, second = (side[0] for side in feature.members[0])
    direction = separation(first, second) or first.direction
    pairs = []
    for member in feature.members:
        ends = [Witness(side) for side in member]
        gap = dot(minus(member[1][0].middle, member[0][0].middle), direction)
        onward = 1 if gap > 0 else -1
        if feature.kind == "length":
            ends = [Witness(member[0], -onward), Witness(member[1], onward)]
        elif feature.kind == "depth" and is_crossed(first, second):
            # Both are measured to their side away from the seat's mouth.
            ends = [Witness(side, onward if first.internal else -onward) for side in member]
        elif feature.kind == "depth":
            plane, cylinder = sorted(member, key=lambda side: side[0].form != "plane")
            heights = [
                sum(a * b for a, b in zip(s[0].middle, direction, strict=True))
                for s in (plane, cylinder)
            ]
            # A plane through the axis faces away from the side that is measured to.
            ends = [Witness(plane), Witness(cylinder, 1 if heights[1] > heights[0] + 1e-6 else -1)]
        if parallel(separation(member[0][0], member[1][0]) or direction, direction):
            pairs.append((ends[0], ends[1]))
    return direction, tuple(pairs)


@dataclass
class Angle(Sized):
    """Of a cone, or between two planes."""

    feature: Feature = field(kw_only=True)

    def subjects(self) -> list[Surface]:
        return self.feature.surfaces

    def _dimension(self, sight: Sight) -> Offer | None:
        traces = [each for side in self.feature.members[0] for each in sight.traces(side[0])]
        if len(traces) != 2:
            return None
        first, second = (max(each.runs, key=lambda run: abs(run[1] - run[0])) for each in traces)
        one, other = first[1] - first[0], second[1] - second[0]
        apex = first[0] + one * ((second[0] - first[0]) / other).imag / (one / other).imag
        rays = [unit((a + b) / 2 - apex) for a, b in (first, second)]
        if abs(abs(degrees_of(rays[0] / rays[1])) - (self.feature.nominal or 0)) > 0.01:
            return None
        return GOOD, Angular(*self._common, apex, (first, second))


@dataclass
class PitchCircle(Sized):
    """The diameter of the circle that some holes lie on."""

    centre: Vector = field(kw_only=True)
    radius: float = field(kw_only=True)
    holes: Side = field(kw_only=True)

    def subjects(self) -> list[Surface]:
        return []

    def shown_in(self, sight: Sight) -> bool:
        return all(map(sight.rounds, self.holes))

    def _dimension(self, sight: Sight) -> Offer | None:
        if not self.shown_in(sight):
            return None
        centre, radius = sight.at(self.centre), self.radius * sight.view.scale
        return GOOD, Linear(
            *self._common, 1, (centre - radius,), (centre + radius,), sight.view.box
        )
