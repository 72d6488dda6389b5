"""Readings are told from counters, summaries and limits, and keep their units."""

import math

import pytest
from openpyxl import Workbook

from toleranceworkbench.core import ToleranceError, calculate
from toleranceworkbench.exchange.files import calculate_from
from toleranceworkbench.exchange.grids import read_grid
from toleranceworkbench.exchange.plans import read_plan
from toleranceworkbench.exchange.traces import read_trace

NUMBERED = "1,8.01\n2,8.02\n3,8.06\n"
RING = [(10 * math.cos(n * math.tau / 12), 10 * math.sin(n * math.tau / 12)) for n in range(12)]
SIZE = "Shaft,8 h7,7.985,8,mm"
ZONE = "Runout,0.01,,0.01,mm"
ROUGH = "Roughness Ra,Ra 1.6,,1.6,µm"


@pytest.fixture
def saved(tmp_path):
    def saved(text):
        (path := tmp_path / "table.csv").write_text(text, "utf-8")
        return path

    return saved


@pytest.fixture
def measure(saved):
    return lambda what, text, **flags: calculate_from(f"measure {what}", table=saved(text), **flags)


@pytest.fixture
def plan(saved):
    def plan(line, names, cells, title=""):
        top = "No.,Characteristic,Requirement,Lower limit,Upper limit,Unit"
        return read_plan(saved(f"{title}\n{top},{names}\n1,{line},{cells}\n"))

    return plan


@pytest.mark.parametrize("names", ["I,II", "N,S", "ID,OD", "Point,Value"])
@pytest.mark.parametrize("rows", ["A,8.09,8.02\nB,8.08,8.01\n", "A,9,2\nB,9,1\n"])
def test_readings_may_be_headed_like_a_counter(measure, names, rows):
    assert measure("stats", f"Part,{names}\n{rows}", column="all").count == 4


def test_a_counter_is_left_out_until_it_is_named(measure):
    assert measure("stats", "ID,Size\n" + NUMBERED).count == 3
    assert measure("stats", "ID,Size\n1041,8.01\n1017,8.02\n").count == 2
    assert [measure("stats", "ID,Size\n" + NUMBERED, column=e).mean_mm for e in ("ID", "A")] == [
        2,
        2,
    ]


@pytest.mark.parametrize(
    ("above", "below"),
    [
        ("Sollwert,8\nOGW,8.1\nUGW,7.9\n", ""),
        ("", "X-bar,8.03\nR,0.05\ns,0.026\nUCL,8.11\n"),
        ("", "Moyenne,8.03\nÉtendue,0.05\nPlus grand,8.06\n"),
        ("Max,8.06\n", "\nСКО,0.0265\nTotal,24.09\n"),
    ],
)
def test_limits_and_summaries_are_no_readings(measure, above, below):
    found = measure("stats", f"Part,Size\n{above}{NUMBERED}{below}")
    assert (found.count, found.mean_mm) == (3, 8.03)


@pytest.mark.parametrize("row", ["Max,8.09", "Cible,8", "Spare,8.06", "Mean,8.2"])
def test_any_other_word_among_numbered_rows_is_refused(measure, row):
    with pytest.raises(ToleranceError, match=r"row 5, .*put # before it"):
        measure("stats", f"Part,Size\n{NUMBERED}{row}\n")
    assert measure("stats", f"Part,Size\n{NUMBERED}#{row}\n").count == 3


@pytest.mark.parametrize("top", ["Operator,Size\n", ""])
@pytest.mark.parametrize("at", range(4))
def test_what_is_no_statistic_is_a_reading_whatever_its_label(measure, top, at):
    rows = ["Ann,8.01", "Bob,8.02", "Eve,8.03"]
    rows.insert(at, "Max,8.09")
    assert measure("stats", top + "\n".join(rows)).max_mm == 8.09


def test_a_middle_section_is_no_mean(measure):
    text = "Сечение,d1,d2\nЛевое,8,8\nСреднее,{0},{0}\nПравое,8.02,8.02\n"
    assert measure("form", text.format(8.09)).barrel_mm == 0.04
    assert measure("form", text.format(8.01)).sections == 3


def test_a_column_is_a_summary_only_if_it_follows_from_the_others(measure, plan):
    text = "No,x1,x2,Mean,R\n1,8.01,8.03,{},0.02\n2,8.00,8.06,8.03,0.06\n"
    assert measure("stats", text.format(8.02), column="all").count == 4
    assert measure("stats", text.format(8.02), column="R").mean_mm == 0.04
    assert measure("stats", text.format(8.09), column="all").max_mm == 8.09
    assert plan(SIZE, "1,2,Mean,Range", "7.99,7.996,7.993,0.006").samples == ["1", "2"]
    assert plan(SIZE, "Ann,Bob,Max", "7.99,7.996,8.1").samples == ["Ann", "Bob", "Max"]


@pytest.mark.parametrize("top", ["Depth,0°,90°", "Section,1-1,2-2", "From the face,d1,d2"])
def test_sections_may_have_places_and_planes_any_names(measure, top):
    found = measure("form", f"{top}\n10,8.01,8.03\n30,8.01,8.01\n")
    assert (found.planes, found.ovality_mm) == (2, 0.01)


def test_a_bare_limit_beside_other_units_is_refused_or_noted(measure):
    text = "Ra (µm)\n0.8\n1.9\n"
    with pytest.raises(ToleranceError, match="readings are in µm"):
        measure("stats", text, size="1.6 max")
    assert measure("stats", text, size="1.6 µm max").outside == 1
    assert "taken as mm" in " ".join(measure("stats", text, size="0.0016 max").notes())
    for readings, limit in (("0 2 5 µm", "4"), ("0 50 µm", "4"), ("0 .003 in", ".004")):
        with pytest.raises(ToleranceError, match="has no unit"):
            calculate("measure runout", readings_mm=readings, tolerance_mm=limit)
    assert not calculate("measure runout", readings_mm="0 5 µm", tolerance_mm="4 mm").notes()


def test_only_coordinates_are_fitted(measure):
    text = "X,Y,Temp\n" + "".join(f"{x:.6f},{y:.6f},{20 + x / 9:.2f}\n" for x, y in RING)
    with pytest.raises(ToleranceError, match="no coordinate"):
        measure("circle", text)
    assert measure("circle", text, column="x,y").diameter_mm == pytest.approx(20)
    rows = (f"{n},{x:.6f},{y:.6f},5,{x / 10:.4f},{y / 10:.4f},0\n" for n, (x, y) in enumerate(RING))
    assert measure("circle", "Pt,X,Y,Z,I,J,K\n" + "".join(rows)).diameter_mm == pytest.approx(20)
    with pytest.raises(ToleranceError, match="heights alone"):
        measure("plane", "A,B,C\n0,0.002,0\n0.003,0.04,0.002\n0,0.001,0.002\n0.002,0,0.004\n")


def test_a_turn_has_400_gon(measure):
    found = measure("circle", "Winkel (gon),Radius\n0,10.1\n100,10\n200,10.1\n300,10\n")
    assert found.roundness_mm == pytest.approx(0.1)


def test_a_title_gives_a_single_column_its_unit_and_tenths_are_none(measure):
    assert measure("stats", "All dimensions in inches\nWobble\n.001\n.003\n").mean_mm == 0.0508
    for name in ("Runout (tenths)", "Runout in ten thousandths"):
        with pytest.raises(ToleranceError, match="not in a known unit"):
            measure("stats", f"{name}\n1\n3\n")


def test_a_workbook_cell_has_the_unit_that_it_shows(tmp_path):
    forms = {
        '0.000" in"': "0.00425 in",
        r"0.0\ \µ\m;[Red]\-0.0": "0.00425 µm",
        r"0.000\"": '0.00425 "',
        "0%": "0.425%",
        '"⌀"0.00_)': 0.00425,
        '#,##0.00 "EUR"': 0.00425,
        "0.00E+00": 0.00425,
    }
    book = Workbook()
    for row, form in enumerate(forms, 1):
        book.active.cell(row, 1, 0.00425).number_format = form
    book.save(path := tmp_path / "book.xlsx")
    assert [cells[0] for _, cells in read_grid(path).rows] == [*forms.values()]


@pytest.mark.parametrize(("height", "note", "top"), [(-9999, "no data", 1), (700, "row 102", 700)])
def test_a_mark_for_no_data_is_bridged_and_a_spike_is_named(saved, height, note, top):
    rows = (f"{n / 1000},{height if n == 100 else math.sin(n / 5):.4f}\n" for n in range(500))
    trace = read_trace(saved("x (mm),z (µm)\n" + "".join(rows)))
    assert abs(trace.heights_um).max() == pytest.approx(top, 1e-3) and note in trace.notes[0]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("step", ["inf", "1e308", "nan"])
def test_a_damaged_softgauge_is_refused_without_a_warning(saved, step):
    axes = f"ISO 5436\nCX I 60 mm 1 D {step}\nCZ A 60 um 1 D\n"
    with pytest.raises(ToleranceError, match="all of them numbers"):
        read_trace(saved(axes + "\x03\x03" + "1\n" * 60 + "\x030\x03"))


@pytest.mark.parametrize(
    ("line", "name", "cell", "title", "values"),
    [
        *((ZONE, f"SN 7 {e}", "0.001", "", (0.0254,)) for e in ("in", "in inches", "Zoll")),
        (ZONE, "Teil 1 in µm", "3", "", (0.003,)),
        (ZONE, "SN 7 M", "0.003", "", (0.003,)),
        (ZONE, "SN 7", "0.001", "Units: inch", (0.0254,)),
        (ZONE, "SN 7", "0.001", "Inspection plan of inch", (0.001,)),
        (ZONE, "SN 7 (in)", "3/10000", "", (0.00762,)),
        (ROUGH, "SN 7 (mm)", "1.2", "", (1.2,)),
        (ROUGH, "SN 7 (mm)", "0.002", "", (2,)),
        (ROUGH, "SN 7 (in)", "50 µin", "", (1.27,)),
        (ROUGH, "SN 7", "Ra 0.7", "", (0.7,)),
        ("Roughness Ra,Ra 32,,32,µin", "SN 7 (in)", "30", "", (30,)),
        ("Length,100,99,101,mm", "SN 7", "99/100", "", (99, 100)),
        ("Chamfer,1.5×45°,1.3,1.7,mm", "SN 7", "1.6x45°", "", (1.6,)),
        *(
            (SIZE, "SN 7", e, "", (7.99, 8.02))
            for e in ("7.99-8.02", '"7.99, 8.02"', "7.99 – 8.02")
        ),
    ],
)
def test_a_result_is_read_as_it_was_meant(plan, line, name, cell, title, values):
    assert plan(line, name, cell, title).results["", "1"][0].values == pytest.approx(values)


@pytest.mark.parametrize(
    ("line", "names", "cells", "cause"),
    [
        (ROUGH, "SN 7 (in)", "30", "µm or in µin"),
        (ROUGH, "SN 7", "Rz 0.7", "not a number"),
        (ROUGH, "SN 7", "-1.2", "roughness cannot be"),
        (SIZE, "SN 7", "8 -0.005", "40.01/40.02"),
        (ZONE, "SN 7 (tenths)", "3", "not in a known unit"),
        (SIZE, "SN 7,SN 8", "7.99,cracked", "neither a number"),
    ],
)
def test_a_doubtful_result_is_refused(plan, line, names, cells, cause):
    with pytest.raises(ToleranceError, match=cause):
        plan(line, names, cells)


def test_an_inspector_is_no_sample_unless_readings_stand_under_the_word(plan):
    assert plan(SIZE, "Actual,Inspector,Date", "7.99,A. B.,12/03/2026").samples == ["Actual"]
    assert plan(SIZE, "Operator,Inspector", "7.99,8.1").samples == ["Operator", "Inspector"]
