"""Everyday units without pint, and the lists and ranges of flags."""

import re
import subprocess
import sys

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from toleranceworkbench.core import ToleranceError, calculate
from toleranceworkbench.core.calculators import CALCULATORS, inputs
from toleranceworkbench.core.everyday_units import UNITS, everyday_name
from toleranceworkbench.core.units import in_unit, interval, listed, pint_name

PINT = pint.UnitRegistry()
WANTED = sorted({pint_name(each.unit) for name in CALCULATORS for each in inputs(name)} - {"", "%"})
COMPOUND = ("N*m", "kN*m", "N*mm", "lbf*ft", "inch*lbf", "kgf*m", "N/mm**2", "kgf/cm**2", "ft/min")
COMPOUND += ("inch**2", "cm**2", "g/cm**3", "lb/ft**3", "t/h", "gallon/min", "mile/h", "rad/s")


@pytest.mark.parametrize("name", [*UNITS, *COMPOUND])
def test_every_unit_agrees_with_pint(name):
    own = {"tf": "metric_ton_force"}.get(name, name)
    compared = 0
    for wanted in (*WANTED, "kW", "kg", "arcminute"):
        quantity = PINT.Quantity(123.25, own)
        if quantity.is_compatible_with(wanted):
            assert in_unit(f"123.25 {name}", wanted) == pytest.approx(
                quantity.to(wanted).magnitude, rel=1e-9, abs=1e-9
            )
            compared += 1
        elif (name, wanted) != ("lb", "N"):
            with pytest.raises(ToleranceError, match="another unit of that kind"):
                in_unit(f"123.25 {name}", wanted)
    assert compared or name in ("l", "gallon")


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1″", "mm", 25.4),
        ("1 IN", "mm", 25.4),
        ("2 in.", "mm", 50.8),
        ("1½ in", "mm", 38.1),
        ('1-1/4"', "mm", 31.75),
        ("5 thou", "um", 127),
        ("5 mil", "um", 127),
        ("63 µin", "um", 1.6002),
        ("63 uin", "um", 1.6002),
        ("63 μ in", "um", 1.6002),
        ("8,5 кН", "N", 8500),
        ("2 KN", "N", 2000),
        ("1000 lb", "N", 4448.2216152605),
        ("100 ft-lb", "N*m", 135.58179483314),
        ("100 lbf·in", "N*m", 11.298482902762),
        ("350 Nm", "N*m", 350),
        ("1000 PSI", "MPa", 6.894757293168),
        ("200 Н/мм²", "MPa", 200),
        ("212 °F", "degC", 100),
        ("-40°F", "degC", -40),
        ("25 Hz", "rpm", 1500),
        ("1 in²", "mm**2", 645.16),
        ("1°30′", "arcminute", 90),
        ("30″", "arcminute", 0.5),
    ],
)
def test_spellings(text, unit, value):
    assert in_unit(text, unit) == pytest.approx(value, abs=1e-8)


def test_every_calculators_own_unit_is_an_everyday_one():
    assert all(map(everyday_name, WANTED))


def test_other_units_go_to_pint():
    assert in_unit("2 yard", "mm") == 1828.8


def test_without_pint_everyday_units_work_and_others_say_how_to_get_it():
    code = """if True:
        import sys
        sys.modules["pint"] = None
        from toleranceworkbench.core import calculate, limits
        assert limits("1 in H7").max_mm == 25.421 and "numpy" not in sys.modules
        assert calculate("cylinder", pressure="2000 psi", force="5000 lbf").bore_mm == 50
        assert calculate("finish", "Ra 63 µin").n_grade == "N7"
        limits("1 yard H7")"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="latin-1")
    assert re.search("yard.* needs the Python package pint", done.stderr.splitlines()[-1])


@pytest.mark.parametrize(
    "text", ["1/2", "1/2 mm", "40.052*", ">40.05", "5 x 3", "1,500 lbf", "3 kg"]
)
def test_doubtful_amounts_are_refused(text):
    with pytest.raises(ToleranceError):
        in_unit(text, "N" if "lbf" in text else "mm")


LENGTHS = {"mm": 1, "µm": 0.001, "in": 25.4, '"': 25.4, "thou": 0.0254, "cm": 10}


@given(
    st.lists(st.integers(1000, 9999), min_size=1, max_size=7),
    st.sampled_from(list(LENGTHS)),
    st.sampled_from([(",", "."), (", ", "."), (" ", "."), (";", "."), ("; ", ","), (" ", ",")]),
    st.booleans(),
)
def test_a_list_reads_back(hundredths, unit, marks, on_each):
    texts = [f"{each / 100:.2f}".replace(".", marks[1]) + unit * on_each for each in hundredths]
    text = marks[0].join(texts) + f" {unit}" * (not on_each)
    if marks[1] == "," and len(texts) == 1:
        text += ";"  # alone, 12,34 is two items
    expected = [each / 100 * LENGTHS[unit] for each in hundredths]
    assert listed(text, "mm") == pytest.approx(expected)


@given(st.lists(st.integers(-999, 999).filter(bool), min_size=1, max_size=9))
def test_commas_part_whole_numbers(values):
    assert listed(",".join(map(str, values)), "mm", whole=True) == values


@pytest.mark.parametrize(
    "text",
    [
        "15,05,15,12",
        "15,12,14,98",
        "0,1,0,3",
        "0,1,-0,2",
        "0,5",
        "1 250, 2 500",
        "0.01; 20um",
        "1 in, 25",
    ],
)
def test_doubtful_lists_are_refused(text):
    with pytest.raises(ToleranceError, match=r"semicolons|its unit"):
        listed(text, "mm")


@pytest.mark.parametrize(
    "text",
    [
        *("25.4..50.8", "25,4 - 50,8", "25.4,50.8", "25,4; 50,8", "25.4 to 50.8", "25.4 50.8"),
        *("1..2 in", "1in..2in", '1"-2"', "1...2 in", "1…2in", "1,2 in", "1000..2000 thou"),
    ],
)
def test_spellings_of_a_range(text):
    assert interval(text, "mm") == (25.4, 50.8)


WAVY = {"area": 2500, "load": 25000, "modulus": 200000, "hardness": 1000}
WAVY |= {"ra": "1.5,1.5", "tip_radius": "100,100"}


def test_each_wavy_surface_has_its_radius_and_height():
    """METHODS' figure: R 60 mm and H 0.03 mm give 48.4 mm²."""
    for radius, height in (("100,150", "10,20"), (60, 30), ((100, 150), "0.01,0.02 mm")):
        found = calculate("contact", wave_radius=radius, wave_height=height, **WAVY)
        assert found.contour_area_mm2 == pytest.approx(48.4, rel=0.002)
        assert found.met and "a third" in found.warnings()[0]
        assert not hasattr(found, "real_pressure_mpa")


def test_a_pair_that_looks_like_one_decimal_is_pointed_out():
    found = calculate("contact", **WAVY | {"ra": "1,6"})
    assert found.ra_um == 7 and any("write 1.6" in each for each in found.notes())


def test_the_flags_that_take_lists_take_commas():
    chart = calculate(
        "profile-chart", peaks="17,18,8,23,17", valleys="13,18,16,23,19", vertical=5000
    )
    assert chart.rz10_um == 6.88
    shaft = calculate("shaft", steps="30x140", supports="10,130", loads="70: 4000")
    assert shaft.moment_max_n_m == 4000 * 0.12 / 4
    twisted = calculate(
        "shaft", steps="30x140", supports="0,140", torque=9, torque_between="20,120"
    )
    assert twisted.torque_between == "20..120"
    assert calculate("select-fit", 40, clearance="9,50").fit == "H7/g6"
    assert calculate("planetary", teeth="30,30,90").ratio == 4
    assert calculate("measure runout", readings="0,12,25,7 µm").runout_mm == 0.025


def test_a_trailing_inch_governs_a_shafts_steps():
    """A central load on a span of 10 in gives F L / 4."""
    found = calculate("shaft", steps="1x5; 1.25x5 in", supports="0,10 in", loads="5 in: 1000")
    assert found.moment_max_n_m == pytest.approx(1000 * 0.254 / 4)


@pytest.mark.parametrize(
    ("microinches", "grade"),
    list(zip((1, 2, 4, 8, 16, 32, 63, 125, 250, 500, 1000, 2000), range(1, 13), strict=True)),
)
def test_the_inch_series_of_roughness_has_the_n_grades(microinches, grade):
    """ISO 1302:1992, annex C."""
    assert calculate("finish", f"Ra {microinches} µin").n_grade == f"N{grade}"
    assert calculate("finish", f"Ra {microinches * 1.1} µin").n_grade != f"N{grade}"


@pytest.mark.parametrize(
    ("text", "unit"),
    [("1,200 in-lbf", "N*m"), ("12,000 lb·ft", "N*m"), ("2,500 kgf/cm²", "MPa"), ("2,700", "")],
)
def test_a_comma_that_may_part_thousands_is_refused(text, unit):
    with pytest.raises(ToleranceError, match="may mean"):
        in_unit(text, unit)


def test_commas_that_can_only_be_decimal_are_taken_so():
    assert (in_unit("3,125", ""), in_unit("1,250 kN", "N"), in_unit("1/4", "")) == (
        3.125,
        1250,
        0.25,
    )
    lives = [
        calculate("wear", "40H7/f7", allowed=200, intensity=each, speed=100).life_min_h
        for each in ("2,5e-10", 2.5e-10, "1e-10,1,5e-10")
    ]
    assert lives[:2] == pytest.approx(lives[1:])


def test_a_bearing_by_its_sizes_in_inches():
    found = calculate("bearing", "1x2x.5 in", radial_load=1000)
    assert (found.bore_mm, found.outside_mm) == (25.4, 50.8)
