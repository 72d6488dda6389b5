"""A rigid motion that is baked into a shape, as when a revision is exported from another place."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from itertools import product
from typing import Any

from ..core.geometric.surfaces import Surface
from ..core.vectors import across, dot, forward, length, minus, parallel, unit


def realigned(old: list[Surface], new: list[Surface]) -> list[Surface | None]:
    """`old` moved to where the surfaces that are unique by form and area now lie; else empty.

    Those of a turned part all lie on its axis and leave the turn about it open. A surface off the
    axis then has no known place, and is None.
    """
    import numpy

    before, after = _unique(old), _unique(new)
    pairs = [(before[key], after[key]) for key in before if key in after]
    if len(pairs) < 2:
        return []
    # A point in front of each plane pins its normal too.
    source, target = (
        numpy.array(
            [each.centroid for each in side]
            + [numpy.add(each.centroid, each.direction) for each in side if each.form == "plane"]
        )
        for side in zip(*pairs, strict=True)
    )
    turn, shift = _best_motion(source, target)
    misses = numpy.linalg.norm(source @ turn.T + shift - target, axis=1)
    if misses.max() > 1e-3:  # edited as well: the motion of the greater part, if there is one
        kept = numpy.argsort(misses)
        while len(kept) > max(3, len(source) // 2) and misses[kept].max() > 1e-3:
            kept = kept[numpy.argsort(misses[kept])][:-1]
            turn, shift = _best_motion(source[kept], target[kept])
            misses = numpy.linalg.norm(source @ turn.T + shift - target, axis=1)
        if misses[kept].max() > 1e-3:
            return []
        source, target = source[kept], target[kept]

    _, spread, axes = numpy.linalg.svd(source - source.mean(0), full_matrices=False)
    if len(spread) > 1 and spread[1] > 1e-3:
        return [_moved(each, turn, shift) for each in old]
    axis, on_axis = _vector(axes[0]), _vector(source[0])
    if parallel(axis, _vector(turn @ axes[0])) and dot(axis, _vector(turn @ axes[0])) > 0:
        turn, shift = numpy.eye(3), (target - source).mean(0)
    return [
        _moved(each, turn, shift)
        if parallel(each.direction, axis)
        and length(across(minus(each.centroid, on_axis), axis)) < 1e-3
        else None
        for each in old
    ]


def _unique(surfaces: list[Surface]) -> dict[tuple[Any, ...], Surface]:
    keys = [(each.form, each.internal, round(each.area, 2)) for each in surfaces]
    counts = Counter(keys)
    return {key: each for key, each in zip(keys, surfaces, strict=True) if counts[key] == 1}


def _best_motion(source: Any, target: Any) -> tuple[Any, Any]:
    """Kabsch's least-squares rotation and shift."""
    import numpy

    left, _, right = numpy.linalg.svd((target - target.mean(0)).T @ (source - source.mean(0)))
    turn = left @ numpy.diag([1, 1, numpy.linalg.det(left @ right)]) @ right
    return turn, target.mean(0) - turn @ source.mean(0)


def _vector(row: Any) -> tuple[float, float, float]:
    return float(row[0]), float(row[1]), float(row[2])


def _moved(surface: Surface, turn: Any, shift: Any) -> Surface:
    def point(value: Any) -> tuple[float, float, float]:
        return _vector(turn @ value + shift)

    corners = [point(each) for each in product(*zip(surface.low, surface.high, strict=True))]
    direction, origin = unit(_vector(turn @ surface.direction)), point(surface.origin)
    if surface.form in ("cylinder", "torus"):
        direction = forward(direction)
    first, last = sorted(dot(minus(point(end), origin), direction) for end in surface.ends)
    return replace(
        surface,
        direction=direction,
        origin=origin,
        centroid=point(surface.centroid),
        low=_vector([min(each) for each in zip(*corners, strict=True)]),
        high=_vector([max(each) for each in zip(*corners, strict=True)]),
        span=(first, last),
    )
