"""Any plan that we write reads back, empty or filled, in any standard and language."""

import csv
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from toleranceworkbench.core import ToleranceError, language
from toleranceworkbench.core.inspection.characteristics import Characteristic, Plan, Reading
from toleranceworkbench.core.numbers import exact, plain
from toleranceworkbench.exchange.plans import read_plan, write_plan
from toleranceworkbench.exchange.translations import use_language

NAMES = ["Part", "part", "#3 bracket", "Вал; исп. 2", "=A1", "'5", '1/2" pin', "a|b", "007", "mm"]
NOTES = st.sampled_from(["", "", "H14, h14, ±IT14/2", "a; b | c", "-", '3" long', "Ø, ⌖", "in"])


@st.composite
def characteristics(draw, part, number, standard, above):
    unit, step = ("in", 1e-4) if standard == "ASME" else ("mm", 1e-3)
    size, width = (exact(step * draw(st.integers(1, each))) for each in (3_000_000, 900))
    sized = {"nominal": size, "lower": size, "upper": exact(size + width)}
    sizes = [each.number for each in above if each.part == part and each.what.startswith("Hole")]
    bonus = (
        draw(st.none() | st.tuples(st.sampled_from(sizes), st.sampled_from([1, -1])))
        if sizes
        else None
    )
    frame = ("Position", f"Position | ⌀{width}(M) | A | B", {"upper": width, "bonus": bonus})
    what, text, more = draw(
        st.sampled_from(
            [
                frame,
                frame,
                ("Flatness", f"Flatness | {width}", {"upper": width}),
                ("Hole at 1.5; 20; 0", f"⌀{size} +{width}/0", sized | {"uncertainty": step}),
                ("Hole", f"⌀{size} H7", sized | {"groups": 3}),
                ("Cone", "30°15′ ±1°", {"lower": 29.25, "upper": 31.25, "unit": "°"}),
                ("Ra", "Ra 1.6; Rz 6.3", {"upper": 1.6, "unit": "µin" if unit == "in" else "µm"}),
                ("Rmr", "Rmr 50", {"lower": 50, "unit": "%"}),
                ("Thread", "1/4-20 UNC-2B", {"unit": ""}),
            ]
        )
    )
    text = {"GOST": text.replace(".", ","), "ASME": text.replace("⌀0.", "⌀.")}.get(standard, text)
    instrument = draw(st.sampled_from(["", "Coordinate machine, or gauge", "Нутромер 0,01 мм"]))
    more = {"unit": unit, "instrument": instrument, "note": draw(NOTES)} | more
    return Characteristic(part, number, what, text, **more)


@st.composite
def plans(draw):
    standard, lines = draw(st.sampled_from(["ISO", "GOST", "ASME"])), []
    for part in draw(st.lists(st.sampled_from(NAMES), min_size=1, max_size=2, unique=True)):
        for number in ["1", "2a", "2b", "10", "G1"][: draw(st.integers(1, 5))]:
            lines.append(draw(characteristics(part, number, standard, lines)))
    notes = ["No. 5: a size is left out."] * draw(st.sampled_from([0, 1, 70]))
    return Plan("Hub", lines, ["1"] * draw(st.integers(1, 3)), notes=notes), standard


def reading_for(line, sample):
    if not line.has_limits:
        return Reading(passed=bool(sample % 2))
    return Reading(((line.upper or line.lower), exact((line.upper or 51) + 0.5))[: 1 + sample % 2])


def typed(reading, sign):
    if not reading.values:
        return "ok" if reading.passed else "fail"
    return "/".join(plain(each).replace(".", sign) for each in reading.values)


@pytest.mark.parametrize("code", ["en", "ru"])
@pytest.mark.parametrize(("suffix", "examples"), [("csv", 60), ("xlsx", 10)])
def test_a_plan_reads_back(tmp_path, monkeypatch, code, suffix, examples):
    @settings(max_examples=examples)
    @given(plans(), st.sampled_from(",;\t"))
    def check(case, delimiter):
        (plan, standard), path = case, tmp_path / f"plan.{suffix}"
        path.unlink(missing_ok=True)
        with monkeypatch.context() as patch:
            patch.setattr(language, "_translators", [lambda *key: russian(*key)] * (code == "ru"))
            count, lines = len(plan.samples), plan.characteristics
            names = [language.say("Result {number}", number=n + 1) for n in range(count)]
            write_plan(replace(plan, samples=names), path)
            assert read_plan(path).characteristics == lines
        results = {each.key: [reading_for(each, n) for n in range(count)] for each in lines}
        sign = "," if standard == "GOST" else "."
        fill(path, [[typed(each, sign) for each in own] for own in results.values()], delimiter)
        found = read_plan(path)
        assert (found.characteristics, found.samples, found.results) == (lines, names, results)

    monkeypatch.setattr(language, "_translators", [])
    use_language("ru")
    russian = language._translators.pop()
    check()


def fill(path, results, delimiter):
    count = len(results[0])
    if path.suffix == ".xlsx":
        book = load_workbook(path)
        for cells, own in zip([*book.active][-len(results) :], results, strict=True):
            for cell, text in zip(cells[-count:], own, strict=True):
                cell.value = float(text) if text.replace(".", "", 1).isdigit() else text
        return book.save(path)
    with open(path, encoding="utf-8-sig", newline="") as file:
        top, *rows = csv.reader(file)
    with open(path, "w", encoding="utf-8", newline="") as file:
        filled = (row[:-count] + own for row, own in zip(rows, results, strict=True))
        return csv.writer(file, delimiter=delimiter).writerows([top, *filled])


@pytest.mark.parametrize(
    ("top", "row", "values"),
    [
        ("Unit,SN1", "mm,1.001/1.002 in", (25.4254, 25.4508)),
        ("Unit,SN1", "mm,1.001in..25.45mm", (25.4254, 25.45)),
        ("Unit,SN1 (in)", "mm,1.001", (25.4254,)),
        ("Unit,SN 1 m", "mm,25.4", (25.4,)),
        ("Unit,SN1", "in,3/8", (0.375,)),
        ("Unit,SN1", "in,.998...999", (0.998, 0.999)),
        ("Unit,SN1", 'mm,1 1/8"', (28.575,)),
        ("Unit,SN1", "µin,0.8 µm", (31.496063,)),
        ("Unit,SN1", "°,25°30'", (25.5,)),
        ("Unit,SN1", "%,25.5 %", (25.5,)),
    ],
)
def test_a_result_is_in_the_unit_that_it_states(tmp_path, top, row, values):
    (path := tmp_path / "plan.csv").write_text(
        f"No.,Lower limit,Upper limit,{top}\n1,25,26,{row}\n", "utf-8"
    )
    assert read_plan(path).results["", "1"][0].values == pytest.approx(values)


def test_limits_take_the_unit_of_their_headings(tmp_path):
    top = "No.,Lower limit (in),Upper limit (in),A,B\n"
    (path := tmp_path / "plan.csv").write_text(top + "1,1,1.002,25.4 mm\n")
    assert read_plan(path).results["", "1"] == [Reading((1,))]
    path.write_text(top + "1,1,1.002,1,001\n")
    with pytest.raises(ToleranceError, match=r"row 2, column E: .*decimal comma"):
        read_plan(path)
