"""No reading is lost or read in the wrong unit in silence, whatever stands round the table."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from toleranceworkbench.core import ToleranceError
from toleranceworkbench.exchange.files import calculate_from
from toleranceworkbench.exchange.measurements import columns_from

INCHES = ["1.0012", "1.0025", "0.9987", "1.0041", "1.0003"]
MM = pytest.approx([25.4 * float(each) for each in INCHES])
LABELS = {
    "": [],
    "No": ["1", "2", "3", "4", "5"],
    "Serial": ["SN-8", "SN-9", "SN-10", "SN-11", "SN-12"],
    "Part": ["A", "B", "C", "D", "E"],
    "Where": ["Left", "Right", "Top", "Bottom", "Middle"],
    "Cavity": ["#8", "#9", "#10", "#11", "#12"],
    "Compass": ["N", "E", "S", "W", "I"],
    "Item": ["Part"] * 5,
}
SPOILT = ["1.052*", "#DIV/0!", ">1.05", "<1", "#ЗНАЧ!", "#####", "1.O52", "(1.05)", "Err:502"]
SPOILT += ["1.05?", "broken", "~1.05", "1..05", "1.05 ft"]
TITLES = [[], [["Bore check 2026"]], [["Bore check"], ["Operator", "Ann"], ["Gauge", "17"], []]]
TITLES += [[["# exported 12.03.2026"]], [["Part", "Bracket"], ["Nominal", "1.000"], []]]
FOOTERS = [[], [["Mean", "1.0014"]], [[], ["Checked by Ann on 12.03.2026"]], [["# end"]]]


def table(text, unit=""):
    return columns_from("table", text.encode(), "", "", unit)


def readings(text, unit=""):
    return table(text, unit).chosen()[0].values.tolist()


@st.composite
def tables(draw, spoilt=False):
    """The text, and the number of the row that is spoilt."""
    label, values = draw(st.sampled_from([*LABELS])), [*INCHES]
    name = draw(st.sampled_from(["Diameter (in)", "Wobble [inch]", "Size", "Wobble", None]))
    at = draw(st.integers(0, 4))
    if spoilt:
        values[at] = draw(st.sampled_from(SPOILT + ["chipped", "about 1.05"] * ("(" in str(name))))
    body = [[*LABELS[label][n : n + 1], each] for n, each in enumerate(values)]
    top, bottom = (
        draw(st.sampled_from(TITLES if name else TITLES[:2])),
        draw(st.sampled_from(FOOTERS)),
    )
    if not label:
        top, bottom = ([[": ".join(row)] for row in own] for own in (top, bottom))
    top = top + [[*[label][: len(label)], name]] * bool(name)
    sign = draw(st.sampled_from(",;\t"))
    text = "".join(sign.join(row) + "\n" for row in (*top, *body, *bottom))
    is_inch = name is not None and "in" in name
    return (
        text.replace(".", ",") if sign == ";" else text,
        "" if is_inch else "in",
        len(top) + at + 1,
    )


@settings(max_examples=200)
@given(tables())
def test_every_reading_is_read_in_its_unit(case):
    assert readings(*case[:2]) == MM


@settings(max_examples=400)
@given(tables(spoilt=True))
def test_a_spoilt_reading_is_refused_wherever_it_stands(case):
    with pytest.raises(ToleranceError, match=f"row {case[2]}, column"):
        readings(*case[:2])


def lines(form):
    return "".join(form.format(each, n=n) + "\n" for n, each in enumerate(INCHES, 1))


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"Part,{each}\n" + lines("P{n},{}")
            for each in (
                "Bore (in) actual",
                "Bore (in.):",
                'Bore (")',
                "Bore (″)",
                "Inches",
                "bore_inch_1",
                '"Диаметр, дюймы"',
            )
        ),
        "Units: inch\n\nPart,Bore\n" + lines("P{n},{}"),
        "Operator,Ann\nUnit,in\nPart,Bore\n" + lines("P{n},{}"),
        "Part,Bore\nUnit,in\n" + lines("P{n},{}"),
        "Part,Bore\n" + lines("P{n},{}") + "\nAll dimensions in inches\n",
        "Bores (in)\nSize\n" + lines("{}"),
        ",Bore (in)\nPart,Actual\n" + lines("P{n},{}"),
        "Part,Bore (in)\nFirst shift\n" + lines("P{n},{}"),
        "Part,Bore (in)\nNominal,1.000\n" + lines("P{n},{}"),
        "Bores\n=====\nSize (in)\n-------\n" + lines("{}"),
        "No  Bore\n    in\n--  ------\n" + lines("{n}   {}"),
        "# Bore (in)\n" + lines("{}"),
        "# No Bore (in)\n" + lines("{n} {}"),
        "No Bore (in)\n" + lines("{n} {}"),
        "Part no Bore diameter (in)\n" + lines("{n} {}"),
        "Part,Value,Unit\n" + lines("P{n},{},in"),
        "Unit,Part,Value\n" + lines("inch,P{n},{}"),
        "Trial,Reading\n" + lines('{n},{}"'),
        lines("P{n},{},in"),
        lines("{} in"),
        lines("{n} {} in"),
        lines("Bore {n} (in),{}"),
        "Bore (in);" + ";".join(INCHES),
    ],
)
def test_a_unit_is_found_wherever_it_is_stated(text):
    assert readings(text) == MM


def test_a_stray_byte_does_not_hide_the_unit():
    found = columns_from("table", b"Caf\xe9\n" + "Size, µm\n500\n".encode(), "", "", "")
    assert found.columns[0].values.tolist() == [0.5] and "UTF-8" in found.notes[0]


def test_a_cell_is_a_typed_value():
    assert readings("Size (µm)\n500\n".upper()) == [0.5]
    assert readings('Size (mm)\n1 1/2"\n500 thou\n12.5\n') == pytest.approx([38.1, 12.7, 12.5])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Bore (0.001 in)\n12\n14\n", "not in a known unit"),
        ("Bore, ?m\n12\n14\n", "not in a known unit"),
        ("Bore (x0.001 mm)\n12\n14\n", "not in a known unit"),
        ("Part,Value,Unit\nA,12,kg\nB,14,kg\n", "row 2, column B"),
        ("Size\n50 µm\n0.04\n0.05\n", "row 2, column A: .*unit that its column lacks"),
        ("Part,Size\nSN-1 40.052\nSN-2,40.01\nSN-3,40.02\nSN-4,40\n", "row 2, .*separator"),
        ("Part,Size (mm)\nA,40.01\nB,40.02\nPart,Size (in)\nC,1.575\n", "row 4, column B"),
        ("Size\n40.052\n\nchipped\n40.01\n40.02\n40\n", "row 4, column A"),
        ("Size (in)\nover 2 in\n1.001\n1.002\n", "row 2, column A"),
        ("Part,Size\nA,40.05*\nB,40.06*\n", "row 2, column B"),
        ("40.052*;40.01;40.02;40.03;40.01\n", "row 1, column A"),
        ("Part,Size,Heat\nA,40.05*,20\nB,40.06*,21\nC,40.01,20\n", "B “size”, C “heat”"),
    ],
)
def test_what_is_in_doubt_is_refused(text, cause):
    with pytest.raises(ToleranceError, match=cause):
        readings(text)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("chipped\n40.01\n40.02\n", "Row 1 (“chipped”) is taken as the headings"),
        ("Size\n40.01\n# 40.052\n40.02\n", "Row 3 (“# 40.052”) is not taken"),
        ("Gauge,17\nWhere,Size\nLeft,40.01\nRight,40.02\n", "Row 1 (“Gauge 17”) is not taken"),
        ("Nominal: 1.575 in\nSize\n40.01\n40.02\n", "is taken as mm"),
    ],
)
def test_what_is_passed_over_or_assumed_is_said(text, note):
    assert readings(text) == [40.01, 40.02] and note in " ".join(table(text).notes)


def test_a_title_may_end_like_a_unit_and_columns_may_touch():
    assert readings("Shaft M\nSize\n40.01\n40.02\n") == [40.01, 40.02]
    text = "size sample good\n40.01  9  TRUE\n40.02 10  TRUE\n40.03  9 FALSE\n"
    assert readings(text) == [40.01, 40.02, 40.03]


def test_an_operator_may_be_called_max_and_a_plane_by_its_angle():
    assert readings("No,Operator,Size\n1,Max,40.052\n2,Ann,40.01\n") == [40.052, 40.01]
    for top in ("Section,0,90", "Section,0°,90°", "Section,D 0 deg,D 90 deg"):
        found = table(top + "\n1,8.01,8.02\n2,8.03,8.04\n")
        assert found.whole_rows(found.chosen("", 2, 2)).tolist() == [[8.01, 8.02], [8.03, 8.04]]


@pytest.mark.parametrize(
    ("command", "text", "flags", "cause"),
    [
        ("circle", "Point,x,y\nP1,#REF!,?\nP2,0,1\nP3,1,0\nP4,0,-1\nP5,-1,0\n", {}, "row 2"),
        ("circle", "x;y (in)\n0;1\n1;0\n0;-1\n-1;0\n", {}, "no unit for column A"),
        ("form", "a,b,c\n8.01,8.02*,8\n8.01,8.05*,8\n8.01,8.02,8\n", {}, "row 2, column B"),
        ("line", "Height\n0\n0.001\n\n0.003\n0.002\n0.001\n", {"step": 10}, "no empty cell"),
    ],
)
def test_points_are_as_safe(tmp_path, command, text, flags, cause):
    (path := tmp_path / "points.csv").write_text(text)
    with pytest.raises(ToleranceError, match=cause):
        calculate_from(f"measure {command}", table=path, **flags)
