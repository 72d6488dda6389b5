"""One trace in each of its forms: 200 points, 0.5 µm apart."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from toleranceworkbench.core import ToleranceError, calculate
from toleranceworkbench.exchange.traces import read_trace

HEIGHTS = [round(math.sin(n / 5), 4) for n in range(200)]


def rows(form, x_scale=1, z_scale=1):
    return "".join(form.format(x=n * 0.5 * x_scale, z=z * z_scale) for n, z in enumerate(HEIGHTS))


def softgauge(
    remarks="DATE\0 1 May\r\n\x03\r\n", x_axis="I\0 200 mm\0 1.0e0 D\0 5.0E-004", form="{z:.1f}\r\n"
):
    head = f"ISO 5436 - 2000\0test\0\r\nPRF\0 2 ISO5436\0\r\nCX\0 {x_axis}\r\n"
    head += "CZ\0 A\0 200 nm\0 1.0e0 D\0\r\n"
    text = f"{head}\x03\r\n{remarks}{rows(form, z_scale=1000)}\x03\r\n"
    return f"{text}{sum(text.encode()) % 65535}\r\n\x03\r\n\x1a"


DEKTAK = "Scan Parameters\r\r\nID,0\r\nStylus,Radius: 2.5 µm\r\n\r\r\nScan Data\r\r\n"


def surftest(curve):
    beside = ["Ra 0.63 um,CUT 0.08mm", f"Rq 0.71 um,CUV {curve}", ",STP 0.5", *[","] * 197]
    points = rows("{x:.4f},{z}\n", 0.001).split()
    bearing = [f"{n / 2},{99 - n}" if n < 100 else "," for n in range(200)]
    return "".join(",".join(each) + "\n" for each in zip(beside, bearing, points, strict=True))


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    def read(text, **options):
        (path := tmp_path_factory.getbasetemp() / "trace").write_bytes(text.encode("latin-1"))
        return read_trace(path, **options)

    return read


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("x_mm,z_um\n" + rows("{x:.4f},{z}\n", 0.001), {}),
        ("Trace 7\nX [µm];Z [nm]\n" + rows("{x};{z:.1f}\n", 1, 1000).replace(".", ","), {}),
        (rows("{x:.4f}  {z:.7f}\n", 0.001, 0.001), {"unit": "mm", "x_unit": "mm"}),
        (rows("{z}\n"), {"unit": "µm", "spacing": "0.5"}),
        ("0.0995\n200\n" + rows("{z}\n"), {}),
        (DEKTAK + "Lateral um,Raw Angstrom,\r\n" + rows("{x},{z:.0f},,\r\n", 1, 1e4), {}),
        ("X;Y;valid\n[mm];[mm];[1/0]\n" + rows("{x:.4f};{z:.7f};1\n", 0.001, 0.001), {}),
        ("x (um),y (um),z (um),Force\n" + rows("{x},7,{z},{x}\n"), {}),
        ("X (UM),Z (UM)\n" + rows("{x},{z}\n"), {}),
        ("# x (um) z (um)\n" + rows("{x} {z}\n"), {}),
        ("a (um),b (um),at (um)\n" + rows("{x},{z},{x}\n"), {"column": "at,B"}),
        ("a (um),b (um)\n" + rows("{x},{z}\n"), {"column": "b", "spacing": 0.5}),
        (surftest("P"), {}),
        (softgauge(), {}),
        (softgauge(""), {}),
        (softgauge(x_axis="A\0 200 um\0 1 D\0", form="{x} {z:.1f}\r\n"), {}),
    ],
)
def test_each_form(read, text, options):
    trace = read(text, **options)
    assert trace.heights_um == pytest.approx(HEIGHTS) and trace.spacing_mm == pytest.approx(0.0005)
    assert not [each for each in trace.notes if "UTF-8" not in each]


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("x,z\n" + rows("{x},{z}\n"), {}, "names no unit"),
        ("x,z (um)\n" + rows("{x},{z}\n"), {}, "x-unit"),
        ("x (um),z (um)\n" + rows("{x},{z}\n"), {"unit": "nm"}, "in um, not nm"),
        (rows("{z}\n"), {"unit": "um"}, "spacing"),
        ("0.1\n250\n" + rows("{z}\n"), {}, "counts 250 points, but 200"),
        ("x (um),z (um)\n" + 2 * rows("{x},{z}\n"), {}, "runs back"),
        ("x (um),y (um),z (um)\n" + rows("{x},{z},{z}\n"), {}, "Say which with “column”"),
        ("x (um),z (um)\n-0.5,#DIV/0!\n" + rows("{x},{z}\n"), {}, "row 2, column B"),
        ("Profile (um)\nx,z\n" + rows("{x},{z}\n"), {}, "names no unit"),
        (softgauge()[:900], {}, "cut short"),
        (softgauge().replace("A\0 200", "A\0 201"), {}, "counts 201"),
    ],
)
def test_nothing_is_guessed(read, text, options, cause):
    with pytest.raises(ToleranceError, match=cause):
        read(text, **options)


@pytest.mark.parametrize(
    ("top", "form", "lost", "options"),
    [
        ("x (um),z (um),valid", "{x},{z},1", "50,9999,0", {}),
        ("x (um),z (um)", "{x},{z}", "50,", {}),
        ("x (um),z (um)", "{x},{z}", "50,NaN", {}),
        ("x (um),z (um)", "{x},{z}", "", {}),
        ("z (um)", "{z}", "", {"spacing": 0.5}),
    ],
)
def test_a_missing_point_keeps_the_others_in_their_places(read, top, form, lost, options):
    lines = rows(form + "\n").split()
    trace = read("\n".join([top, *lines[:100], lost, *lines[101:]]), **options)
    bridged = [*HEIGHTS[:100], (HEIGHTS[99] + HEIGHTS[101]) / 2, *HEIGHTS[101:]]
    assert trace.heights_um == pytest.approx(bridged) and "bridged" in trace.notes[0]


def test_a_roughness_profile_keeps_its_instruments_cut_off(read):
    assert read(surftest("P")).cutoff_mm is None
    found = calculate("profile", trace := read(surftest("R")))
    assert found.ra_um == pytest.approx(sum(map(abs, HEIGHTS[:160])) / 160)
    with pytest.raises(ToleranceError, match="export the primary profile"):
        calculate("profile", trace, cutoff=0.25)


def test_a_surftest_workbook_may_have_its_settings_on_the_certificate(tmp_path):
    book = Workbook()
    book.active.title, data = "Certificate", book.create_sheet("DATA")
    book.active.append([None, " Profile", "R", "Cut-Off", "0.08mm"])
    for n, height in enumerate(HEIGHTS):
        data.append([None if n else "Ra   0.63  µm ", None, None, None, n / 2000, height])
    book.save(tmp_path / "trace.xlsx")
    trace = read_trace(tmp_path / "trace.xlsx")
    assert trace.heights_um == pytest.approx(HEIGHTS) and trace.cutoff_mm == 0.08


def test_an_edited_softgauge_is_pointed_out(read):
    assert "checksum" in read(softgauge().replace("198.7", "198.8")).notes[0]


@given(st.integers(0, 200), st.text("0123456789 \0\x03\r\nAICXZe.-", max_size=4), st.integers(0, 4))
def test_a_damaged_softgauge_is_read_or_refused(read, place, text, dropped):
    whole = softgauge()
    try:
        trace = read(whole[:place] + text + whole[place + dropped :])
    except ToleranceError:
        return
    assert len(trace.heights_um) == 200 and 0 < trace.spacing_mm < math.inf
