"""A plan is written, filled as an inspector would, and judged."""

import csv
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from toleranceworkbench.cli.main import main
from toleranceworkbench.core import ToleranceError
from toleranceworkbench.core.inspection.characteristics import (
    Characteristic,
    Plan,
    Reading,
    verdict,
)
from toleranceworkbench.exchange.plans import read_plan, write_plan

LINES = [
    Characteristic(
        "Hub", "1", "Hole", "⌀40 H7", 40, 40, 40.025, "mm", None, 5, "Bore gauge", 0.002
    ),
    Characteristic("Hub", "2", "Position", "⌖ | ⌀0.1Ⓜ", None, None, 0.1, "mm", ("1", 1)),
    Characteristic("Hub", "3", "Position", "⌖ | ⌀0.1Ⓛ", None, None, 0.1, "mm", ("1", -1)),
    Characteristic("Hub", "G1", "Note", '=HYPERLINK("x") <b>', note="@me"),
]


@pytest.fixture
def judge(tmp_path, capsys):
    """Each argument is the column of one part."""

    def judge(*parts, flags=(), status=1, delimiter=","):
        path = tmp_path / "plan.csv"
        path.unlink(missing_ok=True)
        write_plan(Plan("Hub", LINES, []), path)
        with open(path, encoding="utf-8-sig", newline="") as file:
            rows = list(csv.reader(file))
        for number, part in enumerate(parts, 1):
            for row, cell in zip(rows, [f"SN{number}", *part], strict=True):
                row.append(cell)
        with open(path, "w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=delimiter).writerows(rows)
        assert main(["results", str(path), "--json", *flags]) == status
        printed = capsys.readouterr()
        return printed.err if status == 2 else json.loads(printed.out)

    return judge


def verdicts(data):
    return [each["verdict"] for each in data["characteristics"]]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_plan_reads_back_as_written_and_is_not_measured(tmp_path, suffix):
    write_plan(Plan("Hub", LINES, ["Result 1", "Result 2"]), path := tmp_path / f"plan{suffix}")
    assert read_plan(path).characteristics == LINES
    assert main(["results", str(path)]) == 1


def test_text_stays_text(tmp_path):
    for suffix in ("csv", "xlsx", "html"):
        write_plan(Plan("=Hub", LINES, ["Result 1"]), tmp_path / f"plan.{suffix}")
    cells = [cell for row in load_workbook(tmp_path / "plan.xlsx").active for cell in row]
    assert [each.data_type for each in cells if str(each.value).startswith("=")] == ["s"]
    assert (
        "\"'=HYPERLINK" in (text := (tmp_path / "plan.csv").read_text("utf-8")) and ",'@me" in text
    )
    assert (
        "&lt;b&gt;" in (page := (tmp_path / "plan.html").read_text("utf-8")) and "<b>" not in page
    )


def test_a_filled_plan_is_not_overwritten(tmp_path):
    plan, path = Plan("Hub", LINES, ["Result 1"]), tmp_path / "plan.xlsx"
    write_plan(plan, path)
    write_plan(plan, path)
    book = load_workbook(path)
    book.active["N5"] = 40.01
    book.save(path)
    with pytest.raises(ToleranceError, match="holds results"):
        write_plan(plan, path)
    assert read_plan(path).results["Hub", "1"] == [Reading((40.01,))]
    book.create_sheet("Second shift").append([40.02])
    book.save(path)
    with pytest.raises(ToleranceError, match="holds results"):
        write_plan(plan, path)


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_values_on_their_limits_with_bonus(judge, delimiter):
    data = judge(
        ["40,025", "0,125", "0.1", "OK"],
        ["40", "100 µm", "0.125", "да"],
        status=0,
        delimiter=delimiter,
    )
    assert [each["bonus"] for each in data["characteristics"][1]["results"]] == [0.025, 0]
    assert verdicts(judge(["40.01", "0.1101", "0.1151", "fail"])) == ["conforms", *["fails"] * 3]


def test_the_bonus_of_two_readings_is_the_lesser(judge):
    assert verdicts(judge(["40.01/40.02", "0.111", "0.105", "ok"]))[1:3] == ["fails", "conforms"]


def test_an_empty_cell_is_never_a_pass(judge):
    data = judge(["", "0.11", "0.126", "-"])
    assert verdicts(data) == ["not measured", "undecided", "fails", "not measured"]
    data = judge(["40.01", "0", "0", "ok"], ["40.01", "0", "", "ok"])
    assert [each["verdict"] for each in data["samples"]] == ["conforms", "not measured"]


def test_a_guard_band(judge):
    sizes = ["40.002", "40.001", "39.998", "39.9979", "40.023", "40.0271"]
    data = judge(*([each, "0", "0", "ok"] for each in sizes), flags=["--guard-band"])
    words = ["conforms", "undecided", "undecided", "fails", "conforms", "fails"]
    assert [each["verdict"] for each in data["samples"]] == words
    # Of the bonus of 0.01 only 0.009 is sure, and the frame has its own 0.001.
    part = ["40.01", "0.108", "0.114", "ok"]
    assert verdicts(judge(part, flags=["--uncertainty", "1um"]))[1:3] == ["conforms", "undecided"]


def test_a_batch_is_sorted_and_has_its_capability(judge, tmp_path):
    sizes = ["40", "40.005", "40.006", "40.015", "40.024", "40.01"]
    parts = [[each, "0", "0", "ok"] for each in sizes]
    parts[5][3] = "nok"
    data = judge(*parts, flags=["--report", str(tmp_path / "r.html")])
    groups = {each["group"]: each["samples"] for each in data["groups"]}
    assert groups == {1: ["SN1", "SN2"], 2: ["SN3"], 3: ["SN4"], 4: [], 5: ["SN5"], None: ["SN6"]}
    sigma = ((100 + 25 + 16 + 25 + 196 + 0) / 5) ** 0.5
    first = data["characteristics"][0]
    assert (first["cp"], first["cpk"]) == pytest.approx((25 / 6 / sigma, 10 / 3 / sigma), abs=1e-3)
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "<svg" in page and "<b>" not in page


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        (["4O.01", "0", "0", "ok"], "row 2, column N"),
        (["40.01", "-0.02", "0", "ok"], "row 3, column N: “-0.02” is negative"),
        (["40.01", "0", "0", "12"], "row 5, column N: This has no limits"),
    ],
)
def test_a_cell_that_cannot_be_read_is_named(judge, part, cause):
    assert cause in judge(part, status=2)


@given(st.integers(1, 3_000_000), st.integers(-900, 900), st.integers(1, 900))
def test_a_limit_conforms_and_a_tenth_of_a_micrometre_more_does_not(size_um, lower_um, width_um):
    lower, upper = ((size_um + lower_um + each) / 1000 for each in (0, width_um))
    wanted = Characteristic("", "1", "", "", None, lower, upper, "mm")
    ends = size_um / 1000 + lower_um / 1000, lower + width_um / 1000
    assert verdict(wanted, Reading(ends)) == "conforms"
    assert {verdict(wanted, Reading((each,))) for each in (lower - 1e-4, upper + 1e-4)} == {"fails"}
