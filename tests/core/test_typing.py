"""Designations, sizes and units as people type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from toleranceworkbench.core import ToleranceError, fit, limits
from toleranceworkbench.core.fits.sizes import read_size
from toleranceworkbench.core.geometric.frames import read_frame
from toleranceworkbench.core.texture.marks import read_mark


@pytest.mark.parametrize(
    "text",
    [
        "40H7/k6",
        "Ø40 H7 / k6",
        "ø 40 H 7/k 6",
        "⌀40Н7/к6",
        "∅40,0 H7-k6",
        "Ф40 мм Н7/к6",
        "\ufeff４０\u00a0Ｈ７⁄k６\u200b\n",
        "40mmH7/k6",
        "4cm H7/k6",
        "0.04 m H7\\k6",
    ],
)
def test_spellings_of_one_fit(text):
    assert fit(text).designation == "40 H7/k6"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("40e7", "40 e7"),
        ("2 m6", "2 m6"),
        ("1 in H7", "25.4 H7"),
        ('1 1/2" H7', "38.1 H7"),
        ("3cm H7", "30 H7"),
        ("1 250 H7", "1250 H7"),
        ("3,175 h6", "3.175 h6"),
        ("18 Js9", "18 JS9"),
    ],
)
def test_sizes_and_units(text, expected):
    assert limits(text).designation == expected


def test_a_pint_quantity_is_a_size():
    import pint

    units = pint.UnitRegistry()
    assert limits("H7", 3 * units.cm).upper_um == 21
    with pytest.raises(ToleranceError, match="length"):
        limits("H7", 3 * units.kg)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1,250 H7", "1.25.* or 1250"),
        ("40н7", "letter"),
        ("2mm6", "letter"),
        ("10² H7", "10²"),
        ("40kg H7", "length"),
        ("40 furlongz H7", "not a known unit"),
        ("-40H7", "over 0"),
        ("H7", "size"),
        ("40H7/g6", "is a fit"),
        ("", "designation"),
        ("4" * 5000, "too long"),
    ],
)
def test_doubtful_designations_are_refused(text, says):
    with pytest.raises(ToleranceError, match=says):
        limits(text)


@pytest.mark.parametrize(
    ("text", "form", "upper", "lower"),
    [
        ("k6", "class", 0.018, 0.002),
        ("Ø40 к6", "class", 0.018, 0.002),
        ("+0.05/-0.02", "deviations", 0.05, -0.02),
        ("+0,05 −0,02", "deviations", 0.05, -0.02),
        ("+0.05-0.02", "deviations", 0.05, -0.02),
        ("40 +0.05/-0.02", "deviations", 0.05, -0.02),
        ("+0.3/+0.1", "deviations", 0.3, 0.1),
        ("0/-0.1", "deviations", 0, -0.1),
        ("0 -0.1", "deviations", 0, -0.1),
        ("-0.1", "deviations", 0, -0.1),
        ("+0.2", "deviations", 0.2, 0),
        ("±0.1", "deviations", 0.1, -0.1),
        ("40±0.1", "deviations", 0.1, -0.1),
        ("+/-0.002in", "deviations", 0.0508, -0.0508),
        ("+50/-20 µm", "deviations", 0.05, -0.02),
        ("+50um/-20um", "deviations", 0.05, -0.02),
        ("-0.02..+0.05", "deviations", 0.05, -0.02),
        ("39.98..40.02", "limits", 0.02, -0.02),
        ("40,02/39,98", "limits", 0.02, -0.02),
        ("39.9 - 40", "limits", 0, -0.1),
        ("basic", "exact", 0, 0),
    ],
)
def test_size_tolerances(text, form, upper, lower):
    size = read_size(40, text, internal=False)
    assert (size.form, size.upper, size.lower) == (form, upper, lower)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("H7", "as in h7"),
        ("41k6", "another size"),
        ("41 ±0.1", "another size"),
        ("H7/g6", "is a fit"),
        ("+50/-20", "out of proportion"),
        ("-0.02/+0.05", "upper deviation"),
        ("0.05/0.02", "signs"),
        ("24.9..25.1", "out of proportion"),
        ("+0.1/+0.1", "no tolerance"),
        ("+0.05/-20 µm", "its unit"),
        ("0.1", "not a tolerance"),
        ("exact Ⓔ", "Ⓔ needs"),
    ],
)
def test_doubtful_size_tolerances_are_refused(text, says):
    with pytest.raises(ToleranceError, match=says):
        read_size(40, text, internal=False)


def test_angles_take_minutes():
    assert read_size(30, "±30′", angular=True).upper == 0.5


@given(st.integers(-1999, 2000), st.integers(1, 2000))
def test_a_size_reads_its_own_statement(upper_um, width_um):
    upper, lower = upper_um / 1000, (upper_um - width_um) / 1000
    size = read_size(100, f"{upper:+.3f}/{lower:+.3f}")
    again = read_size(100, size.statement)
    assert (again.upper, again.lower) == (upper, lower)


def test_frames():
    frame = read_frame("Concentricity", "50 µm", "Ø", ["Ⓜ", "F"], "А-b | C(L)", projected="2 cm")
    assert (frame.characteristic, frame.tolerance_mm, frame.zone) == (
        "coaxiality",
        0.05,
        "diameter",
    )
    assert (frame.modifiers, frame.projected_mm, frame.datum_texts) == ("PMF", 20, ["A-B", "C(L)"])
    assert frame.renamed("B", "D").datum_texts == ["A-D", "C(L)"]
    assert read_frame("position", 0, modifier="M").tolerance_mm == 0


@pytest.mark.parametrize(
    ("parts", "says"),
    [
        (("wobble", 0.1), "straightness"),
        (("flatness", 0), "at least"),
        (("flatness", -1), "at least"),
        (("flatness", float("nan")), "usable"),
        (("flatness", True), "not a number"),
        (("position", 0.1, "cube"), "zone"),
        (("position", 0.1, None, "ML"), "not both"),
        (("position", 0.1, None, None, list("ABCD")), "three"),
        (("position", 0.1, None, None, ["AB"]), "datum letter"),
    ],
)
def test_wrong_frames(parts, says):
    with pytest.raises(ToleranceError, match=says):
        read_frame(*parts)


@pytest.mark.parametrize(
    ("text", "statement"),
    [
        ("ra1,6", "Ra 1.6"),
        ("Ra = 1.6 µm", "Ra 1.6"),
        ("Rа 1,6 мкм", "Ra 1.6"),
        ("Ra 63 microinch", "Ra 1.6002"),
        ("Rz 6.3 max", "Rz max 6.3"),
        ("Ramax 1.6", "Ra max 1.6"),
        ("Rmax 6.3", "Rmax 6.3"),
        ("Rz1max 4", "Rz1max 4"),
        ("Ra 1..2", "U Ra 2; L Ra 1"),
        ("L Ra 0.4; U Ra 1.6; RSm 0.1", "U Ra 1.6; L Ra 0.4; RSm 0.1"),
        ("L Rmr 70 %", "L Rmr 70 %"),
        ("Rsk -1..0", "U Rsk 0; L Rsk −1"),
    ],
)
def test_roughness_limits(text, statement):
    assert read_mark(text).statement == statement
    assert read_mark(statement).statement == statement


@pytest.mark.parametrize("text", ["1.6", "Ra", "Ra 0", "Rx 1", "Ra 1; Ra 2", "Ra 1; L Ra 2", ""])
def test_wrong_roughness(text):
    with pytest.raises(ToleranceError):
        read_mark(text)


@given(st.text('0123456789.,/+-± "HhkmineRaz⌀Ⓔ()%;°²', max_size=12))
def test_any_text_is_read_or_refused(text):
    readers = (
        limits,
        fit,
        read_mark,
        lambda t: read_size(40, t),
        lambda t: read_frame("position", t),
    )
    for read in readers:
        try:
            assert read(text) is not None
        except ToleranceError as error:
            assert str(error)
