import csv
import math
from itertools import pairwise
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from toleranceworkbench.core import ToleranceError, classes, fit, limits
from toleranceworkbench.core.fits import iso286

sizes = st.integers(1001, 3_150_000).map(lambda um: um / 1000)


def deviations(designation, **options):
    found = limits(designation, **options)
    return found.upper_um, found.lower_um


def test_every_published_row_agrees_at_both_ends_of_its_range():
    with open(Path(__file__).parents[1] / "data" / "iso286_limits.csv") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 4000
    for row in rows:
        for size in (max(float(row["over_mm"]) + 0.001, 1.5), float(row["upto_mm"])):
            expected = float(row["upper_um"]), float(row["lower_um"])
            assert deviations(row["class"], size_mm=size) == expected, (size, row)


@pytest.mark.parametrize(
    ("designation", "expected"),
    [
        ("62K6", (4, -15)),
        ("280M6", (-9, -41)),
        ("250M6", (-8, -37)),
        ("170n6", (52, 27)),
        ("18Js9", (21.5, -21.5)),
        ("2N9", (-4, -29)),
        ("8N9", (0, -36)),
        ("600N9", (-44, -219)),
        ("2K9", (0, -25)),
        ("40k8", (39, 0)),
        ("2h01", (0, -0.3)),
    ],
)
def test_rules_and_exceptions(designation, expected):
    assert deviations(designation) == expected


def test_gost_rounds_only_odd_tolerances_of_grades_7_to_11():
    assert deviations("18JS9", round_js=True) == (21, -21)
    assert deviations("25js6", round_js=True) == (6.5, -6.5)
    assert deviations("40js9", round_js=True) == (31, -31)


@pytest.mark.parametrize(
    ("designation", "says"),
    [
        ("20t6", "over 24 up to 3150"),
        ("14v6", "over 14 up to 500"),
        ("18y7", "over 18 up to 500"),
        ("12cd7", "over 0 up to 10"),
        ("600a11", "over 1 up to 500"),
        ("1B11", "over 1 up to 500"),
        ("1h14", "over 1 up to 3150"),
        ("1N9", "over 1 up to 3150"),
        ("600h01", "over 0 up to 500"),
        ("40K9", "over 0 up to 3 mm"),
        ("4j8", "over 0 up to 3 mm"),
        ("40P2", "up to 3 mm, over 500"),
        ("40j9", "j5, j6, j7, j8"),
        ("40J5", "J6, J7, J8"),
        ("3150.001H7", "3150"),
        ("0H7", "over 0"),
        ("1.2h18", "leaves nothing"),
        ("40H19", "1 to 18"),
        ("40H07", "1 to 18"),
    ],
)
def test_undefined_classes_are_refused_with_their_range(designation, says):
    with pytest.raises(ToleranceError, match=says):
        limits(designation)


def test_tables_grow_with_size_and_grade():
    grades, shafts, holes = iso286.tables()
    for figures in grades.rows.values():
        assert figures == sorted(figures)
    for finer, coarser in pairwise(grades.rows.values()):
        assert all(a < b for a, b in zip(finer, coarser, strict=False))
    for name, figures in {**shafts.rows, **holes.rows}.items():
        sizes = [abs(figure) for figure in figures if figure is not None]
        assert name == "k" or sizes == sorted(sizes), name


def test_grades_follow_the_tolerance_unit():
    """ISO 286-1 derives IT6..IT11 from i = 0.45 ∛D + 0.001 D and rounds."""
    grades = iso286.tables()[0]
    for low, high in pairwise(grades.up_to_mm[:13]):
        mean = math.sqrt(low * high)
        unit = 0.45 * mean ** (1 / 3) + 0.001 * mean
        for grade, factor in zip(range(6, 12), (10, 16, 25, 40, 64, 100), strict=True):
            assert grades.value(f"IT{grade}", high) == pytest.approx(factor * unit, rel=0.1)


@given(sizes, st.booleans(), st.data())
def test_every_offered_class_is_as_wide_as_its_grade(size, hole, data):
    found = limits(data.draw(st.sampled_from(classes(size, hole))), size)
    assert found.tolerance_um == iso286.tables()[0].value(found.grade, size)
    assert (found.feature == "hole") == hole
    assert found.max_mm > found.min_mm > 0


@given(st.integers(4, 500), st.sampled_from("fgkmnprsu"), st.sampled_from([6, 7]))
def test_hole_basis_and_shaft_basis_twins_fit_alike(size, letter, grade):
    """That is what Δ is for. M6 over 250 up to 315 mm is the standard's one exception."""
    first = fit(f"{size}H{grade}/{letter}{grade - 1}")
    second = fit(f"{size}{letter.upper()}{grade}/h{grade - 1}")
    shift = 2 if (letter, grade) == ("m", 6) and 250 < size <= 315 else 0
    assert second.clearance_min_um == first.clearance_min_um + shift
    assert second.clearance_max_um == first.clearance_max_um + shift


@pytest.mark.parametrize(
    ("designation", "kind", "basis", "least", "greatest"),
    [
        ("40H7/f6", "clearance", "hole", 25, 66),
        ("40H7/h6", "clearance", "both", 0, 41),
        ("40D9/h8", "clearance", "shaft", 80, 181),
        ("20H9/js12", "transition", "hole", -105, 157),
        ("42H7/u7", "interference", "hole", -95, -45),
        ("10H7/p6", "interference", "hole", -24, 0),
        ("40F8/k6", "clearance", "none", 7, 62),
    ],
)
def test_fits(designation, kind, basis, least, greatest):
    found = fit(designation)
    assert (found.kind, found.basis) == (kind, basis)
    assert (found.clearance_min_um, found.clearance_max_um) == (least, greatest)


def test_chance_of_interference():
    # Mean clearance 2.5 µm, σ = √(25² + 16²) / 6 = 4.947 µm, and Φ(−0.5054) = 0.3067.
    found = fit("40H7/k6")
    assert found.interference_percent == pytest.approx(30.67, abs=0.01)
    assert found.probable_max_um == pytest.approx(2.5 + 14.84, abs=0.01)
