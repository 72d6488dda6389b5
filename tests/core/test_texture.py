"""Profiles against instruments and analytic shapes; contact and friction against worked figures."""

import csv
import math
from pathlib import Path

import numpy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from toleranceworkbench.core import ToleranceError, calculate
from toleranceworkbench.exchange.files import calculate_from

SAMPLES = Path(__file__).parents[3] / "shared" / "samples" / "profiles"
X = numpy.arange(9601) * 0.0005


def sine(length_mm, height=1, x=X):
    return height * numpy.sin(math.tau * x / length_mm)


def profile(heights, x=X, **flags):
    return calculate("profile", numpy.column_stack([x, heights]), **flags)


def passed(length_mm, cutoff_mm):
    """The share of a sine that the mean line keeps, by ISO 16610-21."""
    return math.exp(-math.pi * (math.sqrt(math.log(2) / math.pi) * cutoff_mm / length_mm) ** 2)


def instrument(name):
    if not SAMPLES.exists():
        pytest.skip("the sample profiles are not beside this checkout")
    with open(SAMPLES / "reference_values.csv") as file:
        return {row[1]: float(row[2]) for row in csv.reader(file) if row[0].startswith(name)}


def test_the_mitutoyo_results():
    known, path = instrument("mitutoyo"), SAMPLES / "mitutoyo_2_roughness.csv"
    found = calculate_from(
        "profile", traces=path, cutoff=2.5, filtered=True, edition=4287, depth=10
    )
    for name in ("Ra", "Rq", "Rz", "Rp", "Rv", "Rt", "Rz1max", "Rc", "Rdc"):
        assert getattr(found, f"{name.lower()}_um") == pytest.approx(known[name], rel=0.001), name
    own = found.rsk, found.rku, 1000 * found.rsm_mm, found.rmr_percent
    assert own == pytest.approx([known[e] for e in ("Rsk", "Rku", "RSm", "Rmr(c)1")], rel=0.002)
    assert round(found.rdq, 3) == known["RDq"]
    own = found.rk_um, found.rvk_um, found.mr2_percent
    assert own == pytest.approx([known[each] for each in ("Rk", "Rvk", "Mr2")], rel=0.02)
    # The instrument's Mr1 and Mr2 lie on whole per cents of Rt; see docs/texture.md.
    for name, depth in (("Mr1", 15), ("Mr2", 66)):
        own = calculate_from("profile", traces=path, cutoff=2.5, filtered=True, depth=depth)
        assert own.rmr_percent == pytest.approx(known[name], abs=0.001)


def test_the_dektak_results():
    known = instrument("dektak")
    found = calculate_from(
        "profile", traces=SAMPLES / "dektak-1.csv", cutoff="none", range="468..733um", edition=4287
    )
    assert (found.ra_um, found.rq_um, found.rsk, found.rz_um) == pytest.approx(
        [*known.values()], rel=0.003
    )


@settings(max_examples=40)
@given(st.sampled_from([0.01, 0.05, 0.2, 0.4, 0.8, 2, 4]), st.floats(-5, 5), st.floats(0, 1))
def test_the_filter_has_its_analytic_transmission(length, slope, phase):
    x = numpy.arange(25_601) * 0.0005
    heights = numpy.cos(math.tau * (x - 6.4) / length + phase * (length < 2)) + slope * x
    found = profile(heights, x, cutoff=0.8, sections=10)
    short, long = passed(length, 0.0025), passed(length, 0.8)
    assert found.rq_um == pytest.approx(short * (1 - long) / math.sqrt(2), rel=0.002)
    if length in (0.8, 2, 4) and not (phase and length < 2):
        assert found.wt_um == pytest.approx(2 * long, rel=0.002)
        assert found.sw_mm in (None, pytest.approx(length, rel=0.01))


def test_a_trace_gives_what_it_would_inside_a_longer_one():
    heights = numpy.random.default_rng(1).normal(size=len(X) + 1600).cumsum() / 10
    weights = numpy.exp(-(math.pi**2) / math.log(2) * (numpy.arange(-1600, 1601) / 1600) ** 2)
    rough = (heights[1600:-1600] - numpy.convolve(heights, weights / weights.sum(), "valid"))[:8000]
    found = profile(heights[800:-800], cutoff=0.8, short_cutoff=0)
    assert (found.sections, found.ra_um) == (5, pytest.approx(abs(rough).mean(), rel=0.001))


@pytest.mark.parametrize("edition", ["21920", "4287", "2789"])
def test_the_parameters_of_a_sine(edition):
    found = profile(sine(0.08, 2, X + 1e-4), cutoff=0.8, filtered=True, edition=edition)
    expected = {
        "ra_um": 4 / math.pi,
        "rq_um": 2**0.5,
        "rz_um": 4,
        "rz10_um": 4,
        "rc_um": 4,
        "rku": 1.5,
    }
    expected |= {"rsm_mm": 0.08, "s_mm": 0.08, "rdq": math.tau * 2 / 80 / 2**0.5, "rmr_percent": 50}
    # A sine's tip has the radius λ²/(4π² a).
    expected |= {"tip_radius_um": 80**2 / (8 * math.pi**2)}
    assert {key: getattr(found, key) for key in expected} == pytest.approx(expected, rel=0.045)
    assert (found.ra_um, found.rsm_mm) == pytest.approx((4 / math.pi, 0.08), rel=1e-3)


def test_the_core_of_a_known_bearing_curve():
    """Straight from 1 to −1 µm, but for 10 % of peaks up to 1.5 more, and 20 % of pits 3 less."""
    share = (numpy.arange(8000) + 0.5) / 8000
    heights = 1 - 2 * share + 15 * (0.1 - share).clip(min=0) - 15 * (share - 0.8).clip(min=0)
    heights = numpy.random.default_rng(1).permutation(heights)
    found = profile(heights, X[:8000], cutoff=0.8, filtered=True)
    # The line ends at ±1; the peaks pass it at 1.5/17, and the valleys 3/17 from the end.
    assert (found.rk_um, found.rpk_um, found.rvk_um) == pytest.approx((2, 1.5, 3), rel=0.003)
    assert (found.mr1_percent, found.mr2_percent) == pytest.approx(
        (150 / 17, 100 - 300 / 17), abs=0.02
    )


def test_where_the_editions_differ():
    """A hill of 10 has its summit just inside the first sampling length; a dale of 6 follows."""
    heights = sine(0.08)[:8000]
    heights[1520:1680] = numpy.interp(range(160), (0, 60, 159), (0.01, 10, 0.01))
    heights[1680:1760] *= 6
    old, new = (
        profile(heights, X[:8000], cutoff=0.8, filtered=True, edition=each)
        for each in (4287, 21920)
    )
    flank = heights[1600]
    assert old.rp_um == pytest.approx((10 + flank + 3) / 5) and new.rp_um == pytest.approx(14 / 5)
    assert (old.rz1max_um, new.rzx_um) == pytest.approx((flank + 6, 16))
    # GOST's ten points average the hill away, and its Rz is judged by them.
    assert old.rz10_um < 3 < old.rz_um
    verdicts = [
        profile(heights, X[:8000], cutoff=0.8, filtered=True, edition=each, mark="Rz 3.2").met
        for each in (2789, 4287)
    ]
    assert verdicts == [True, False]


def test_ripples_are_not_ten_points_or_local_peaks():
    found = profile(sine(0.4, 5) + sine(0.004, 0.04), cutoff=0.8, filtered=True)
    assert found.rz10_um is None and found.s_mm == pytest.approx(0.4, rel=0.01)
    with pytest.raises(ToleranceError, match="gives no Rz"):
        profile(sine(0.4, 5), cutoff=0.8, filtered=True, edition="GOST 2789", mark="Rz 20")


def test_the_cut_off_is_chosen_by_the_standard():
    x = numpy.arange(30_001) * 0.0005
    for height, cutoff in ((0.02, 0.08), (0.1, 0.25), (1, 0.8), (5, 2.5)):
        assert profile(sine(0.02, height, x), x).cutoff_mm == cutoff
    assert profile(sine(0.5, 1, x), x, periodic=True).cutoff_mm == 2.5
    assert profile(sine(0.02, 1, x), x, mark="Rz 20").cutoff_mm == 2.5
    assert profile(sine(0.02, 1, x), x, mark="Ra 0.4", edition=2789).cutoff_mm == 0.25


def test_the_two_rules():
    """Six evaluation lengths, of which one or two are too rough."""
    x = numpy.arange(48_000) * 0.0005
    for rough, mark, met in ((1, "Ra 1", True), (2, "Ra 1", False), (1, "Ra max 1", False)):
        heights = sine(0.08, 1, x) * numpy.where(x < 4 * rough, 2, 1)
        found = profile(heights, x, cutoff=0.8, filtered=True, edition=4287, mark=mark)
        assert found.met == met and len(found.checks[0].values) == 6
    assert not profile(heights, x, cutoff=0.8, filtered=True, mark="Ra 1").met
    assert not profile(sine(0.08), cutoff=0.8, mark="Ra 0.8..1.6").met


@pytest.mark.parametrize(
    ("step", "count", "flags", "cause"),
    [
        (1, 3000, {"cutoff": 0.8}, "needs 1.6 mm, and 4.8 mm"),
        (1, 9000, {}, "cut-off 2.5 mm needs 5 mm"),
        (2, 4000, {"cutoff": 0.8, "short_cutoff": 2.5}, "1 µm apart.*needs 0.5 µm"),
        (20, 480, {"cutoff": 0.8}, "10 µm apart.*needs 8 µm"),
        (1, 9000, {"filtered": True}, "Give the cut-off"),
        (1, 9000, {"range": "3..9"}, "from 0 to 4.5 mm"),
    ],
)
def test_a_trace_that_does_not_suit_says_what_is_needed(step, count, flags, cause):
    x = X[::step][:count]
    with pytest.raises(ToleranceError, match=cause):
        profile(sine(0.05, 8, x), x, **flags)


def test_a_coarse_trace_is_evaluated_without_the_short_cut_off():
    found = profile(sine(0.08, 2, X[::4]), X[::4])
    assert (found.cutoff_mm, found.short_cutoff_um) == (0.8, None)
    assert found.rq_um == pytest.approx(2**0.5, rel=1e-3) and "no λs" in " ".join(found.notes())
    assert "no λs" not in " ".join(profile(sine(0.08, 2)).notes())


def test_the_slope_is_a_mean_of_sampling_lengths_in_the_older_editions():
    """Four sampling lengths of a sine, and one of a sine six times as high."""
    heights, slope = sine(0.08) * numpy.where(X < 3.2, 1, 6), math.tau / 80 / 2**0.5
    for edition, times in ((4287, (4 + 6) / 5), (2789, 2), (21920, math.sqrt((4 + 36) / 5))):
        found = profile(heights[:8000], X[:8000], cutoff=0.8, filtered=True, edition=edition)
        assert found.rdq == pytest.approx(times * slope, rel=0.002)


@pytest.mark.parametrize("has_rows", [True, False])
def test_a_few_missing_points_are_bridged(has_rows):
    def without(lost):
        heights = sine(0.4, 2)
        heights[lost] = math.nan
        kept = numpy.isfinite(heights) | has_rows
        return profile(heights[kept], X[kept], cutoff=0.8)

    for lost in ([4800], [7, *range(3000, 3010)]):
        found = without(lost)
        assert found.rq_um == pytest.approx(2**0.5 * (1 - passed(0.4, 0.8)), rel=1e-3)
        assert f"lines: {len(lost)}. The limit is 10 in a row, and 2 %" in found.notes()[0]
    with pytest.raises(ToleranceError, match=r"11 of them in a gap at x = 1\.4995"):
        without([*range(3000, 3011)])
    with pytest.raises(ToleranceError, match="200 points are missing"):
        without([90 * n + m for n in range(1, 101) for m in (0, 1)])


def test_the_mitutoyo_workbook_is_not_filtered_twice():
    known, path = instrument("mitutoyo"), SAMPLES / "mitutoyo_2_mock.xlsx"
    found = calculate_from("profile", traces=path, edition=4287)
    assert (found.ra_um, found.rz_um) == pytest.approx((known["Ra"], known["Rz"]), rel=0.001)


def test_a_chart_with_its_magnifications():
    heights = {"peaks": "6.8,7.2,3.2,9.2,6.8,1.0", "valleys": "-5.2,-7.2,-6.4,-9.2,-7.6"}
    found = calculate("profile-chart", vertical=2000, horizontal=100, spacings="10 14", **heights)
    assert (found.rz10_um, found.rt_um, found.rsm_mm) == (6.88, 9.2, 0.12)


def test_old_grades_and_processes():
    for grade, ra, rz in (
        ("class 3", 20, 80),
        ("∇7", 1.25, 6.3),
        ("класс 13", 0.02, 0.1),
        ("N8", 3.2, 12.5),
    ):
        found = calculate("finish", grade)
        assert (found.ra_um, found.rz_um) == (ra, rz)
    found = calculate("finish", "Ra 0.63")
    assert (found.gost_class, found.n_grade, found.preferred_um) == (8, "N6", 0.4)
    assert calculate("finish", "Ra 0.2", process="ground").met
    assert not calculate("finish", "Ra 0.2", process="milled").met


def test_the_worked_contacts():
    steel = {"modulus": "200GPa", "regime": "elastic", "ra": "0.1,0.1", "tip_radius": "150,750"}
    wavy = calculate(
        "contact", load="25kN", area=2500, wave_radius=60, wave_height="0.03mm", **steel
    )
    assert wavy.contour_area_mm2 == pytest.approx(48.4, rel=0.002)
    assert not wavy.met or wavy.contour_pressure_mpa < wavy.real_pressure_mpa / 3
    plastic = {"ra": 10, "tip_radius": 100, "contour_pressure": 10}
    gap = calculate("contact", area=100, hardness=700, rp=15, **plastic)
    assert (gap.regime, gap.gap_volume_mm3) == ("plastic", pytest.approx(0.855, rel=0.001))
    assert gap.approach_um == pytest.approx(44 / math.sqrt(70))
    spots = calculate("contact", area=200, hardness=3000, **plastic)
    own = spots.spots, spots.spot_area_mm2, spots.spot_spacing_mm
    assert own == pytest.approx((684, 0.00106, 0.543), rel=0.006)


def test_outside_its_range_a_formula_gives_no_number():
    smooth = {"ra": 0.02, "contour_pressure": 5, "hardness": 6000}
    regimes = [calculate("contact", tip_radius=each, **smooth) for each in (1000, 2, 0.5)]
    assert [each.regime for each in regimes] == ["elastic", "between", "plastic"]
    crushed = calculate("contact", ra=3, tip_radius=20, contour_pressure=400, hardness=1000)
    for each in (regimes[1], crushed):
        assert not each.met and not hasattr(each, "approach_um")
    cutting = calculate(
        "friction",
        molecular=0.15,
        roughness_index=0.053,
        contour_pressure=45,
        hardness=100,
        regime="plastic",
    )
    assert not cutting.met and not hasattr(cutting, "coefficient")


def test_elastic_friction_against_a_sum_over_hertzian_tips():
    radius, theta, depth, count = 0.1, 2 * 0.91 / 2e5, 2e-4, 4000
    dents = depth * (numpy.arange(count) + 0.5) / count
    loads, areas = 4 / 3 * radius**0.5 * dents**1.5 / theta, math.pi * radius * dents
    force = 80 * areas + loads * (0.05 + 3 / 16 * 0.2 * numpy.sqrt(dents / radius))
    # Cut by a plane, the tips take twice their area of contact, and that is (h / r Δ)² of all.
    contour = 2 * areas.sum() / (depth / radius / 0.01) ** 2
    bond = {"shear": 80, "piezo": 0.05, "hysteresis": 0.2, "modulus": 2e5, "regime": "elastic"}
    found = calculate(
        "friction", contour_pressure=loads.sum() / contour, roughness_index=0.01, **bond
    )
    assert found.coefficient == pytest.approx(force.sum() / loads.sum(), rel=1e-4)


def test_wear_life():
    """40 H7/f7 has 25 to 75 µm, and slides 3.77 km an hour at 500 rpm."""
    found = calculate("wear", "40H7/f7", allowed=200, intensity="1.5e-9,5e-10", speed=500, life=20)
    assert (found.life_min_h, found.life_max_h) == pytest.approx((125 / 7.54, 175 / 7.54), rel=1e-4)
    assert not found.met
    assert calculate("wear", "40H7/f7", allowed=200, intensity=2e-9, speed="10 Hz").speed_rpm == 600
