"""One chain, saved as people save it: 52H12 − 4b12 − 43c11 − 4b12 is 1.41 to 2.11."""

import json
import re
from pathlib import Path

import pytest
from openpyxl import Workbook

from toleranceworkbench.cli.main import main

EXAMPLE = Path(__file__).parents[2] / "examples" / "gap.yaml"
CLASSES = "name,size,effect\nA,52H12,+\nB,4b12,-\nC,43c11,-\nD,4b12,-\n"
GOST = """Размерная цепь вала;;;;

Звено;Номинал, мм;Верхнее откл., мкм;Нижнее откл., мкм;Тип
А1;52;+300;;увеличивающее
А2;4,0;-140;-260;уменьшающее
;;;;
А3;43;−130;−290;ум.
А4;4;-140;-260;ум.
Итого;1;;;
"""
SIGNED = (
    "Part\tNominal\tTol ±\nFork\t52,15\t0,15\nW\t-3,8\t0,06\nGear\t-42,79\t±0,08\nV\t-3,8\t0,06\n"
)
LIMITS = (
    "#,Description,Min,Max,Dir,Qty\n1,Fork,52,52.3,1,1\n2,W,3.74,3.86,-1,2\n3,G,42.71,42.87,-1,\n"
)


@pytest.fixture
def run(tmp_path, capsys):
    def run(content, *flags, name="chain.csv", status=0):
        path = tmp_path / name
        if isinstance(content, Workbook):
            content.save(path := tmp_path / "chain.xlsx")
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        assert main(["chain", str(path), "--json", *flags]) == status
        printed = capsys.readouterr()
        return printed.err if status == 2 else json.loads(printed.out)

    return run


def worst(data):
    return data["worst_case"]["min_mm"], data["worst_case"]["max_mm"]


@pytest.mark.parametrize("text", [CLASSES, GOST, SIGNED, LIMITS, "sep=,\r\n" + CLASSES])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_tables(run, text, encoding):
    assert worst(run(text.replace("−", "-" if encoding == "cp1251" else "−").encode(encoding))) == (
        1.41,
        2.11,
    )


def test_a_workbook_with_a_cover_sheet_and_its_requirement(run):
    book = Workbook()
    book.active.append(["Gearbox"])
    sheet = book.create_sheet("Stack")
    rows = [["Stack-up"], [], ["Link", "Nominal", "Upper", "Lower", "Direction"]]
    rows += [["A", 52, 0.3, 0, "+"], ["B", 4, -0.14, -0.26, "-"], ["C", "43", "-0,13", -0.29, -1]]
    for row in [*rows, ["D", 4, -0.14, -0.26, "-"], ["Gap", 1, 1, 0.5, "closing"]]:
        sheet.append(row)
    data = run(book, status=1)
    assert worst(data) == (1.41, 2.11) and (data["required_min_mm"], data["required_max_mm"]) == (
        1.5,
        2,
    )
    sheet["C4"] = "=0.1*3"
    assert "row 4, column C" in run(book, status=2)
    book.create_sheet("Other").append([1, 2])
    assert "--sheet" in run(book, status=2)


def test_inches(run):
    table = "Name,Nominal (in),+Tol,-Tol,Dir\nA,2.000,.004,.002,+\nB,1.000,0,.001,-\n"
    assert worst(run(table)) == (25.3492, 25.527)
    below = table.replace(" (in)", "").replace("Dir\n", "Dir\n,[in],[in],[in]\n")
    assert worst(run(below)) == (25.3492, 25.527)
    text = "unit: in\nlinks: [{size: 2 +0.004/-0.002, effect: +}, {size: 0.999..1, effect: '-'}]"
    assert worst(run(text, name="chain.yaml")) == (25.3492, 25.527)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,size,tolerance,effect\nA,52,0.3,+\n", "row 2, column C: .*whole tolerance or half"),
        ("name,size,upper,lower,effect\nA,52,0.1,0.2,+\n", "row 2, column D"),
        ("name,size,upper,lower,effect\nA,52,0,3,0,+\n", "decimal comma"),
        ("name,size,upper,lower,effect\nA,52,o.3,0,+\n", "column C: .*not a number"),
        ("name,size\nA,52H12\nB,4b12\n", "effect"),
        ("name,size,effect\nA,52H12,+\nB,4b12,\n", "row 3: Say whether"),
        ("name,size,upper,lower\nA,52,0.3,0\nB,-4,0.1,0\n", "either way"),
        ("1,2,3\n", "no row of headings"),
        ("\n\n", "empty"),
        ("PK\x03\x04 cut short", "damaged"),
    ],
)
def test_what_could_be_misread_is_refused(run, text, cause):
    assert re.search(cause, run(text, status=2))


def test_the_status_follows_the_requirement_and_its_shims(run):
    need = "--min", "0.5", "--max", "0.7"
    assert not run(CLASSES, *need, status=1)["met"]
    data = run(CLASSES, *need, "--shim-step", "0.1", "--actual", "52.30,3.86,42.87,3.80")
    assert (data["actual"]["shim_mm"], data["actual"]["result_mm"]) == (1.21, 0.56)
    assert (
        run(CLASSES, "--min", "1.5", "--max", "1.7", "--shim-step", "0.1", status=1)["shims"][
            "count"
        ]
        == 0
    )


def test_the_report_has_its_charts_and_keeps_names_as_text(run, tmp_path):
    text = EXAMPLE.read_text("utf-8").replace("Gear", '"<b>&Gear"')
    run(text, "--report", str(tmp_path / "r.html"), name="gap.yaml")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert page.count("<svg") == 2 and "<b>&" not in page and "&lt;b&gt;&amp;Gear" in page
    assert "52 − 3.86 − 42.87 − 3.86 = 1.41" in page


@pytest.mark.parametrize(
    ("rows", "low", "high", "note"),
    [
        ("Part,Nominal,±,Dir|A,20,0.1,+|#10 washer,4,0.2,-|B,10,0.2,-", 5.5, 6.5, ""),
        ("Part,Nominal,±,Dir|A,20,0.1,+|# old,4,0.2,-|B,10,0.2,-", 9.7, 10.3, "Row 3"),
        ("Units: inch|Part,Nominal,±|A,2,0.01|B,-1,0.02", 24.638, 26.162, "has inches"),
        ("Part,Nominal,±|A,2,0.01|B,-1,0.02|All dimensions in inches", 24.638, 26.162, "inches"),
        ("Part,Nominal,±,Units|A,2,0.01,in|B,-10,0.02,mm", 40.526, 41.074, "has inches"),
        ("Part,Nominal,+Tol,-Tol,Dir|A,20,+0.3,+0.1,+|B,20,+0,0.2,-", 0.1, 0.5, ""),
        ("Part,Nominal,±|A,20,0.1|B,-4,0.2|Gap,16,0.3", 15.7, 16.3, "Row 4"),
        ("Part,Nominal,±|A,20,0.1|B,-4,0.2|Air gap,-1,0.3", 14.4, 15.6, ""),
        ("Part,Nominal,±|A,20,0.1|B,-4,0.2|C,16,0.3", 31.4, 32.6, "equals the sum"),
        ("Звено,Номинал,±|A,20,0.1|B,-4,0.2|Замыкающее звено,16,0.3", 15.7, 16.3, ""),
        ("Part,Nominal,±,Dir|A,20,0.1,+|Total runout,0,0.2,+|B,4,0.2,-", 15.5, 16.5, ""),
        ("Part,Nominal,±,Dir|A,20,0.1,+|B,4,0.2,-|Total,16,0.3,+", 15.7, 16.3, "Row 4"),
        (
            "Maß;Nennmaß;Toleranz +;Toleranz -;Vorzeichen|A;50;0,1;0,05;+|B;48;0;0,02;-",
            1.95,
            2.12,
            "",
        ),
        ("Name;Nennmaß;OT;UT;Richtung|A;50;0,1;-0,05;+|B;48;0;-0,02;-", 1.95, 2.12, ""),
        ("Part,Dim,+/-,Tol|A,20,+,±0.1|B,4,-,±0.2", 15.7, 16.3, ""),
        ("Part,Nominal,Upper,Lower,Dir|A,20,20.1,19.9,+|B,10,10.1,9.9,-", 9.8, 10.2, ""),
        ("Part,Nominal,Min,Max,Dir|A,20,-0.1,0.1,+|B,10,-0.2,0,-", 9.9, 10.3, ""),
    ],
)
def test_no_row_or_unit_is_lost(run, rows, low, high, note):
    data = run(rows.replace("|", "\n"))
    assert worst(data) == (low, high) and note in " ".join(data["notes"])


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("name,nominal,upper_tol,lower_tol,sign|A,50,0.10,0.05,1", "above or below"),
        ("Part,Nominal,±|A,50,0.005 in|B,-10,0.02", "row 2, column B: .*unit too"),
        ("Part,Nominal,Tolerance band,Dir|A,50,0.1,+", "not a known heading"),
        ("Part,Nominal,±,Unit|A,2,0.01,kg|B,-1,0.1,kg", "column D"),
        ('name,size,effect|A,"1,250 ±0.5",+', "1.250 or 1250"),
    ],
)
def test_doubtful_rows_are_refused(run, rows, cause):
    assert re.search(cause, run(rows.replace("|", "\n"), status=2))


def test_an_inch_chain_says_how_it_takes_a_metric_looking_size(run):
    for size, taken in (("40H7", "1016 mm"), ("1.000 ±0.05 mm", "as 1 mm")):
        data = run(f"unit: in\nlinks: [{{size: {size}, effect: +}}]", name="chain.yaml")
        assert taken in " ".join(data["notes"])


def test_a_chain_file_of_format_1(run):
    saved = Path(__file__).parents[1] / "data" / "chain1.yaml"
    assert worst(run(saved.read_bytes(), name="chain.yaml")) == (1.41, 2.11)
