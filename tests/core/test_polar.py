"""A ring of radius 20 with three lobes of 0.004, by angle and radius; and arcs that fix little."""

import math

import numpy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from toleranceworkbench.core import ToleranceError, calculate
from toleranceworkbench.exchange.files import calculate_from


@pytest.fixture
def measure(tmp_path):
    def measure(top, form, command="circle", heights=(0,), **flags):
        lines = [top]
        for z, angle in ((z, angle) for z in heights for angle in range(0, 360, 10)):
            off = 0.004 * math.cos(3 * math.radians(angle))
            values = {"r": 20 + off, "um": 1000 * off, "inch": (20 + off) / 25.4, "z": z}
            lines.append(form.format(deg=angle, rad=math.radians(angle), **values))
        (path := tmp_path / "ring.csv").write_text("\n".join(lines), "utf-8")
        return calculate_from(f"measure {command}", table=path, **flags)

    return measure


@pytest.mark.parametrize(
    ("top", "form", "flags"),
    [
        ("angle,radius", "{deg},{r}", {}),
        ("R (in),Theta (deg)", "{inch},{deg}", {}),
        ("phi [rad];r [mm]", "{rad};{r}", {}),
        ("Угол, °;Радиус, мм", "{deg};{r}", {}),
        ("Angle,Radius", "{deg},{inch}", {"unit": "in"}),
        ("Angle (°),Deviation (µm)", "{deg},{um:.6f}", {"radius": 20}),
        ("", "{deg},{r}", {"polar": True}),
        ("", "{inch},{rad}", {"polar": True, "unit": "in"}),
        ("z,angle,r", "{z},{deg},{r}", {"command": "cylinder", "heights": (0, 15, 30)}),
    ],
)
def test_polar_readings(measure, top, form, flags):
    found = measure(top, form, **flags)
    assert (found.inscribed_mm, found.diameter_mm, found.circumscribed_mm) == pytest.approx(
        (39.992, 40, 40.008), abs=1e-6
    )


@pytest.mark.parametrize(
    ("top", "form", "cause"),
    [
        ("", "{deg},{r}", "“polar”"),
        ("a,b", "{r},{rad}", "“polar”"),
        ("", "{deg},{um:.6f}", "“polar”"),
        ("x,y", "{deg},{r}", "round one centre|fix no diameter"),
        ("angle,deviation (um)", "{deg},{um:.6f}", "Give the “radius”"),
        ("angle,diameter", "{deg},{r}", "measure form"),
    ],
)
def test_what_may_be_polar_is_never_taken_for_x_and_y(measure, top, form, cause):
    with pytest.raises(ToleranceError, match=cause):
        measure(top, form)


def test_coordinates_are_taken_by_their_headings(tmp_path):
    (path := tmp_path / "ring.csv").write_text("Y;X\n12;1\n7;6\n2;1\n7;-4\n")
    assert calculate_from("measure circle", table=path).centre_mm == pytest.approx([1, 7])


@settings(max_examples=60)
@given(
    st.integers(0, 10**6),
    st.sampled_from([2, 20, 90, 185, 200, 230, 360]),
    st.integers(4, 30),
    st.sampled_from([1e-4, 0.01, 0.1, 0.3]),
)
def test_no_points_give_an_impossible_circle(seed, arc, count, noise):
    chance = numpy.random.default_rng(seed)
    angles, radii = chance.uniform(0, math.radians(arc), count), chance.normal(1, noise, count)
    points = 20 * numpy.column_stack([radii * numpy.cos(angles), radii * numpy.sin(angles)])
    try:
        found = calculate("measure circle", points)
    except ToleranceError:
        assert arc < 90 or noise > 0.001 or count < 6
        return
    assert found.roundness_mm <= found.least_squares_mm + 1e-9
    if found.circumscribed_mm is not None:
        # Jung's theorem bounds the least circle by the greatest distance between two points.
        widest = max(math.dist(a, b) for a in points for b in points)
        assert widest - 1e-6 <= found.circumscribed_mm <= 2 * widest / 3**0.5 + 1e-6
        assert (found.inscribed_mm or 0) <= found.circumscribed_mm
