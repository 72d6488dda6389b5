"""Instruments' own files, in the panels."""

import math
from pathlib import Path

import pytest
from driving import command, keep_picture

from toleranceworkbench.gui.panels.base import choose

PROFILES = Path(__file__).resolve().parents[3] / "shared" / "samples" / "profiles"


def test_a_trace_among_other_columns(doc, tmp_path):
    lines = [f"{n / 500};{math.sin(math.tau * n / 40) / 1000:.7f};1" for n in range(2401)]
    lines[900] = "1.8;99;0"
    (path := tmp_path / "seat.hfm").write_text("\n".join(["X;Y;valid", "[mm];[mm];[1/0]", *lines]))
    panel = command("Profile")
    panel.fields["profile"]["traces"].setText(str(path))
    result = panel.outcome.result
    assert result.rq_um == pytest.approx(0.5**0.5, rel=0.002)
    assert "bridged" in result.notes()[0] and "no λs" in result.notes()[1]
    keep_picture("coarse-trace-form", panel.form)
    panel.reject()


def test_a_mitutoyo_workbook(doc):
    pytest.importorskip("openpyxl")
    if not PROFILES.exists():
        pytest.skip("the sample profiles are not beside this checkout")
    panel = command("Profile")
    panel.fields["profile"]["traces"].setText(str(PROFILES / "mitutoyo_2_mock.xlsx"))
    assert panel.outcome.result.ra_um == pytest.approx(3.308, abs=0.002)
    panel.reject()


def test_polar_readings(doc, tmp_path):
    rows = (f"{n} {20 + 0.004 * math.cos(3 * math.radians(n)):.5f}" for n in range(0, 360, 5))
    (path := tmp_path / "ring.txt").write_text("\n".join(rows))
    panel = command("Measure")
    choose(panel.which, "measure circle")
    fields = panel.fields["measure circle"]
    fields["table"].setText(str(path))
    assert "polar" in panel.message.text()
    fields["polar"].setChecked(True)
    assert panel.outcome.result.roundness_mm == pytest.approx(0.008, abs=1e-5)
    keep_picture("polar-form", panel.form)
    panel.reject()
