import math

import pytest

from toleranceworkbench.core.geometric.layouts import Circle, Grid, layouts, mirrored


def ring(count, radius=50, over=360, centre=(7, -3), digits=9):
    step = math.radians(over / (count - (over < 360)))
    turns = ((math.cos(n * step), math.sin(n * step)) for n in range(count))
    return [
        (round(centre[0] + radius * c, digits), round(centre[1] + radius * s, digits), 5)
        for c, s in turns
    ]


def grid(xs, ys=(0,)):
    return [(x, y, 0) for x in xs for y in ys]


BORDER = [each for each in grid((0, 30, 60), (0, 20, 40)) if each != (30, 20, 0)]


@pytest.mark.parametrize(
    ("points", "kinds"),
    [
        (ring(7), [Circle]),
        (ring(12, digits=2), [Circle]),
        (ring(4), [Circle, Grid]),
        (ring(5, over=100), [Circle]),
        (grid((0, 25, 50, 75)), [Grid]),
        (grid((0, 40), (0, 30)), [Grid]),
        (BORDER, [Grid]),
        (grid((0, 25, 60)), []),
        ([*grid((0, 40), (0, 30)), (20, 15, 0)], []),
        (grid((0, 40), (0, 30))[1:], []),
        ([(1, 2, 3)] * 3, []),
    ],
)
def test_readings(points, kinds):
    assert [type(each) for each in layouts(points)] == kinds


def test_a_bolt_circle_is_measured():
    (circle,) = layouts(ring(5))
    assert (*circle.centre, circle.radius) == pytest.approx((7, -3, 5, 50)) and circle.closed


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        (ring(12), ring(16), True),
        (ring(2), ring(3), True),
        (ring(6), ring(5, 60), True),
        (ring(3, over=90), ring(5, over=120), True),
        (ring(6), ring(6)[1:], False),
        (ring(6), ring(8, centre=(9, -3)), False),
        (grid((0, 20, 40)), grid((0, 15, 30, 45)), True),
        (grid((0, 20, 40)), grid((100, 120)), False),
        (grid((0, 20, 40)), grid((0, 20, 40), (30,)), False),
        (grid((0, 20, 40)), grid((0, 20, 40), (0, 30)), False),
        (grid((0, 60), (0, 40)), BORDER, True),
    ],
)
def test_what_a_layout_may_become(old, new, same):
    assert any(a.becomes(b, 5) for a in layouts(old) for b in layouts(new)) == same


def test_a_mirror_image_is_about_the_middle():
    some, others = [(10, 5, 0), (17, 31, 0)], [(83, 31, 0), (90, 5, 0)]
    assert mirrored(some, others, (50, 0, 0)) and not mirrored(some, others, (55, 0, 0))
