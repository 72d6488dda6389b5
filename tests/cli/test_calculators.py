import json
import re
from xml.etree import ElementTree

import pytest

from toleranceworkbench.cli.main import main


def test_json_has_the_promised_keys(capsys):
    assert main(["fit", "Ø40", "H7/f6", "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert (data["kind"], data["clearance_min_um"], data["clearance_max_um"]) == (
        "clearance",
        25,
        66,
    )
    assert (data["shaft"]["upper_um"], data["shaft"]["lower_um"]) == (-25, -41)


def test_flags_come_from_the_function(capsys):
    assert main(["limits", "JS9", "--size", "18", "--round-js"]) == 0
    assert re.search(r"Lower deviation +−21 µm", capsys.readouterr().out)


@pytest.mark.parametrize(
    "words",
    [
        ["limits", "40Q7"],
        ["limits", "-40H7"],
        ["fit"],
        ["nothing"],
        [],
        ["limits", "40H7", "--report", "no/such/x.html"],
    ],
)
def test_a_refusal_is_one_line_and_status_2(words, capsys):
    assert main([*words, "--json"]) == 2
    printed = capsys.readouterr()
    assert printed.out == "" and printed.err.count("\n") == 1


def test_the_report_draws_the_zones_to_scale(tmp_path):
    path = tmp_path / "fit.html"
    assert main(["fit", "40H7/f6", "--report", str(path)]) == 0
    page = path.read_text("utf-8")
    assert "25 − (−41) = 66 µm" in page
    svg = ElementTree.fromstring(re.search("<svg.*</svg>", page)[0])
    hole, shaft = [
        (float(e.get("y")), float(e.get("height"))) for e in svg if e.get("width") == "52"
    ]
    assert hole[1] / shaft[1] == pytest.approx(25 / 16, rel=0.01)
    assert (shaft[0] - hole[0]) / hole[1] == pytest.approx(50 / 25, rel=0.01)
