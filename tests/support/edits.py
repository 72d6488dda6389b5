"""Seeded models and edits whose right answer is known by construction.

A design is a few numbers. From them follow both the PartDesign features that build it and, without
looking at any shape, a point on each of its named faces.
"""

import random
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from itertools import count, pairwise
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from toleranceworkbench import model

ALONG_X = Rotation(Vector(0, 1, 0), 90)
_names = count()


def fresh(word):
    return f"{word}{next(_names)}"


def rod(kind, diameter, length, at, turn=None):
    values = {"Radius": diameter / 2, "Height": length}
    return f"{kind}Cylinder", values | {"Placement": Placement(Vector(*at), turn or Rotation())}


def block(kind, sizes, at):
    values = dict(zip(("Length", "Width", "Height"), sizes, strict=True))
    return f"{kind}Box", values | {"Placement": Placement(Vector(*at), Rotation())}


@dataclass
class Step:
    name: str
    diameter: float
    length: float
    keyway: str = ""
    through: bool = False
    hole: str = ""


class Shaft:
    """Lengths are multiples of 10, so that faces often land where others were."""

    EDITS = ("length", "diameter", "keyway", "added hole", "deleted hole", "chamfer", "fillet")

    def __init__(self, chance):
        self.chance, self.steps, self.dressed = chance, [], {}
        for _ in range(chance.randint(3, 6)):
            before = self.steps[-1].diameter if self.steps else 0
            diameter = chance.choice([each for each in range(24, 64, 8) if each != before])
            self.steps.append(Step(fresh("Step"), diameter, chance.choice((20, 30, 40))))

    def starts(self):
        at = 0
        for step in self.steps:
            yield step, at
            at += step.length

    def edit(self, kind):
        step = self.chance.choice(self.steps)
        index = self.steps.index(step)
        if kind == "length":
            step.length = self.chance.choice([n for n in (20, 30, 40, 50, 60) if n != step.length])
        elif kind == "diameter":
            near = [each.diameter for each in self.steps[max(index - 1, 0) : index + 2]]
            step.diameter = self.chance.choice([n for n in range(24, 72, 8) if n not in near])
        elif kind == "keyway" and not (step.keyway or step.hole or self.dressed):
            step.keyway, step.through = fresh("Keyway"), self.chance.random() < 0.6
        elif kind == "added hole" and not (step.hole or step.keyway):
            step.hole = fresh("Hole")
        elif kind == "deleted hole" and step.hole:
            step.hole = ""
        elif kind in ("chamfer", "fillet") and not step.through:
            key = step.name, self.chance.choice((0, 1))
            near = self.steps[max(index - 1, 0) : index + 2]
            if any(each.through for each in near) or any(
                k[0] in [s.name for s in near] for k in self.dressed
            ):
                return False
            self.dressed[key] = fresh(kind.title())
        else:
            return False
        return True

    def features(self):
        adds, cuts, dress = {}, {}, {}
        for step, at in self.starts():
            radius = step.diameter / 2
            adds[step.name] = rod("Additive", step.diameter, step.length, (at, 0, 0), ALONG_X)
            if step.keyway:
                inset = 0 if step.through else 4
                cuts[step.keyway] = block(
                    "Subtractive", (step.length - 2 * inset, 3, 6), (at + inset, -radius, -3)
                )
            if step.hole:
                place = (at + step.length / 2, 40, 0)
                cuts[step.hole] = rod("Subtractive", 6, 80, place, Rotation(Vector(1, 0, 0), 90))
            for end in (0, 1):
                if name := self.dressed.get((step.name, end)):
                    dress[name] = (at + end * step.length, 0, radius)
        return adds, cuts, dress

    def probes(self):
        total = sum(each.length for each in self.steps)
        found = {"near end": [(0, 0, 2)], "far end": [(total, 0, 2)]}
        for step, at in self.starts():
            radius, middle = step.diameter / 2, at + step.length / 2
            found[step.name] = [(middle, 0.6 * radius, 0.8 * radius)]
            if step.keyway:
                found[step.keyway] = [(middle, 2 - radius, side) for side in (3, -3)]
            if step.hole:
                found[step.hole] = [(middle, 1, 3)]
        for (first, _), (second, at) in pairwise(self.starts()):
            # A shoulder that comes to face the other way is another face.
            name = f"{first.name} {'up' if second.diameter > first.diameter else 'down'}"
            found[name] = [(at, 0, (first.diameter + second.diameter) / 4)]
        return found


@dataclass
class Hole:
    name: str
    column: int
    row: int
    diameter: float
    #: It is placed from the far end, and moves with it.
    far: bool
    blind: bool = False
    nudge: float = 0


class Plate:
    """Equal holes on a grid of 20, which is also a step of the plate's length."""

    EDITS = ("length", "diameter", "added hole", "deleted hole", "replaced hole", "moved hole")
    EDITS += ("keyway", "chamfer", "fillet")

    def __init__(self, chance):
        self.chance, self.sizes, self.holes = chance, [180, 80, 16], []
        self.dressed, self.slot = {}, ""
        for _ in range(chance.randint(4, 8)):
            self._add_hole(8)

    def _add_hole(self, diameter, avoid=None):
        taken = [(each.column, each.row, each.far) for each in [*self.holes, avoid] if each]
        free = [(c, r, f) for c in (1, 2, 3) for r in (1, 2, 3) for f in (False, True)]
        column, row, far = self.chance.choice([each for each in free if each not in taken])
        self.holes.append(
            Hole(fresh("Hole"), column, row, diameter, far, self.chance.random() < 0.2)
        )

    def place(self, hole):
        x = self.sizes[0] - 20 * hole.column if hole.far else 20 * hole.column
        return x + hole.nudge, 20 * hole.row

    def edit(self, kind):
        hole = self.chance.choice(self.holes)
        if kind == "length":
            side = self.chance.choice((0, 0, 1, 2))
            choices = ((180, 187, 200, 220), (80, 90, 100), (12, 16, 22))[side]
            self.sizes[side] = self.chance.choice([n for n in choices if n != self.sizes[side]])
        elif kind == "diameter":
            hole.diameter = self.chance.choice([n for n in (6, 8, 10) if n != hole.diameter])
        elif kind == "added hole" and len(self.holes) < 12:
            self._add_hole(8)
        elif kind in ("deleted hole", "replaced hole") and len(self.holes) > 2:
            self.holes.remove(hole)
            if kind == "replaced hole":
                self._add_hole(hole.diameter, avoid=hole)
        elif kind == "moved hole":
            hole.nudge = self.chance.choice([n for n in (-3, 0, 3) if n != hole.nudge])
        elif kind == "keyway" and not self.slot and not self.dressed:
            self.slot = fresh("Slot")
        elif (
            kind in ("chamfer", "fillet") and (key := self.chance.randrange(3)) not in self.dressed
        ):
            self.dressed[key] = fresh(kind.title())
        else:
            return False
        return True

    def features(self):
        length, width, height = self.sizes
        cuts = {
            each.name: rod(
                "Subtractive", each.diameter, 40, (*self.place(each), 5 if each.blind else -1)
            )
            for each in self.holes
        }
        if self.slot:
            cuts[self.slot] = block("Subtractive", (10, 200, 40), (85, -1, 8))
        corners = ((0, 0), (length, 0), (length, width))
        dress = {name: (*corners[key], height / 2) for key, name in self.dressed.items()}
        return {"Blank": block("Additive", self.sizes, (0, 0, 0))}, cuts, dress

    def probes(self):
        length, width, height = self.sizes
        found = {"top": [(5, 10, height)], "bottom": [(5, 10, 0)], "near": [(0, 30, 3)]}
        found |= {"far": [(length, 30, 3)], "front": [(30, 0, 3)], "back": [(30, width, 3)]}
        for hole in self.holes:
            x, y = self.place(hole)
            found[hole.name] = [(x, y + hole.diameter / 2, 8)]
            if hole.blind:
                found[f"{hole.name} floor"] = [(x, y, 5)]
        if self.slot:
            found[self.slot] = [(85, 30, 10), (95, 30, 10)]
        return found


def build(body, design, order, again=True):
    """Make the body's features those of the design; `order` sorts the cuts."""
    adds, cuts, dress = design.features()
    wanted = [*adds, *sorted(cuts, key=order), *dress]
    document, chain = body.Document, []
    for name in wanted:
        kind = (adds | cuts)[name][0] if name not in dress else name.rstrip("0123456789")
        chain.append(document.getObject(name) or body.newObject(f"PartDesign::{kind}", name))
    gone = [each for each in body.Group if each not in chain]
    body.Group = chain + gone
    for base, feature in pairwise([None, *chain]):
        values = {"BaseFeature": base} | (
            {} if feature.Name in dress else (adds | cuts)[feature.Name][1]
        )
        if feature.Name in dress:
            # As a user would after an edit, pick the edge again: the host may have lost it.
            probe = Part.Vertex(*dress[feature.Name])
            edges = [
                (edge.distToShape(probe)[0], -edge.Length, n)
                for n, edge in enumerate(base.Shape.Edges, 1)
            ]
            nearest = min(edges, key=lambda each: (round(each[0], 6), each[1]))
            circles = [
                e
                for e in edges
                if e[0] < 1e-6 and isinstance(base.Shape.Edges[e[2] - 1].Curve, Part.Circle)
            ]
            if not feature.isValid():
                feature.Base = None
            values["Base"] = base, [f"Edge{(circles or [nearest])[0][2]}"]
        for key, value in values.items():
            if getattr(getattr(feature, key), "Value", getattr(feature, key)) != value:
                setattr(feature, key, value)
                feature.enforceRecompute()  # a new placement alone only moves the old shape
        if dress and (feature.State != ["Up-to-date"] or (base and "Touched" in base.State)):
            feature.recompute()
            feature.touch()
    body.Tip = chain[-1]
    for feature in gone:
        document.removeObject(feature.Name)
    document.recompute()
    if again and not all(each.isValid() for each in chain):
        build(body, design, order, again=False)
    assert (
        all(each.isValid() for each in chain)
        and body.Shape.isValid()
        and len(body.Shape.Solids) == 1
    )


@dataclass
class Score:
    edits: Counter = field(default_factory=Counter)
    #: For "workbench" and "link": surviving, followed and wrong features, and deleted ones.
    counts: Counter = field(default_factory=Counter)
    wrong: list = field(default_factory=list)
    missed: list = field(default_factory=list)

    def followed(self, who):
        return self.counts[who, "followed"] / self.counts[who, "surviving"]


class Trial:
    """One model, either edited in place or imported anew from STEP after each edit."""

    def __init__(self, seed, score):
        self.seed, self.score, self.chance = seed, score, random.Random(seed)
        self.design = (Shaft, Plate)[seed % 2](self.chance)
        self.document = FreeCAD.newDocument()
        self.imported = seed % 6 >= 4
        self.workshop = FreeCAD.newDocument() if self.imported else self.document
        self.body = self.workshop.addObject("PartDesign::Body", "Body")
        self.part = self.document.addObject("Part::Feature", "Part") if self.imported else self.body
        self.place, self.ranks, self.held = Placement(), {}, {}
        self._rebuild()

    def _rebuild(self):
        build(
            self.body, self.design, lambda name: self.ranks.setdefault(name, self.chance.random())
        )
        if self.imported:
            with tempfile.TemporaryDirectory() as folder:
                shape = self.body.Shape.copy()
                shape.transformShape(self.place.Matrix, True)
                shape.exportStep(str(Path(folder, "revision.step")))
                self.part.Shape = Part.read(str(Path(folder, "revision.step")))
        else:
            self.body.Placement = self.place
        self.document.recompute()
        faces, self.truth = self.part.Shape.Faces, {}
        boxes = [each.BoundBox for each in faces]
        for box in boxes:
            box.enlarge(0.5)
        for name, points in self.design.probes().items():
            self.truth[name] = []
            for point in (self.place.multVec(Vector(*each)) for each in points):
                near = [n for n, box in enumerate(boxes) if box.isInside(point)]
                hits = [n for n in near if faces[n].distToShape(Part.Vertex(point))[0] < 1e-5]
                self.truth[name].append({f"Face{n + 1}" for n in hits})
            assert all(self.truth[name]), (self.seed, name)

    def _annotate(self):
        """Every named face gets an annotation and a plain link, both right."""
        for name, sides in self.truth.items():
            faces = [min(each) for each in sides]
            if name not in self.held:
                link = self.document.addObject("App::FeaturePython", "Link")
                link.addProperty("App::PropertyLinkSubGlobal", "Faces")
                self.held[name] = model.add_roughness(self.part, faces, "Ra 1.6"), link
            annotation, link = self.held[name]
            if not all(each & set(annotation.Faces) for each in sides):
                model.reattach(annotation, self.part, faces)
            link.Faces = self.part, faces

    def step(self):
        self._annotate()
        while True:
            kind = self.chance.choice((*self.design.EDITS, "length", "moved body", "reordered"))
            if kind == "moved body":
                axis = Vector(*(self.chance.uniform(-1, 1) for _ in range(3)))
                turn = Rotation(axis, self.chance.choice((0, 30, 90, 180)))
                self.place = Placement(
                    Vector(*(self.chance.uniform(-50, 50) for _ in range(3))), turn
                )
            elif kind == "reordered" and len(self.design.features()[1]) > 1:
                self.ranks.clear()
            elif kind == "reordered" or not self.design.edit(kind):
                continue
            break
        self._rebuild()
        self.score.edits[kind] += 1
        self.score.edits["re-imported"] += self.imported
        for name, (annotation, link) in list(self.held.items()):
            linked = [each for each in (link.Faces[1] if link.Faces else ()) if each[0] != "?"]
            for who, faces in (("workbench", annotation.Faces), ("link", linked)):
                self._judge(who, kind, name, set(faces))
            if name not in self.truth:
                for each in self.held.pop(name):
                    self.document.removeObject(each.Name)

    def _judge(self, who, kind, name, faces):
        sides = self.truth.get(name, [])
        others = {f for other, own in self.truth.items() if other != name for s in own for f in s}
        right = bool(sides) and all(each & faces for each in sides) and not faces & others
        wrong = bool(faces) and not right
        for what, so in (
            ("surviving", sides),
            ("deleted", not sides),
            ("followed", right),
            ("wrong", wrong),
        ):
            self.score.counts[who, what] += bool(so)
        if who == "workbench" and (wrong or (sides and not right)):
            (self.score.wrong if wrong else self.score.missed).append((self.seed, kind, name))

    def close(self):
        for name in {self.document.Name, self.workshop.Name}:
            FreeCAD.closeDocument(name)


def run(seeds, edits_each=10):
    score = Score()
    for seed in seeds:
        trial = Trial(seed, score)
        for _ in range(edits_each):
            trial.step()
        trial.close()
    return score
