import pytest

from toleranceworkbench.core import ToleranceError
from toleranceworkbench.exchange.output import whole_file
from toleranceworkbench.exchange.scheme import read_scheme

SCHEME = """annotations:
  - {face: {diameter: 40}, size: k6}
  - {face: {at: [0, 0, 90]}, roughness: {limits: Ra 1.6, process: шлифовать}}
  - {object: Body, face: Face3, datum: N}
  - face: {diameter: 010}
    frame: {characteristic: position, tolerance: 0.1, zone: diameter, modifier: M, datums: [N]}
"""


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "scheme.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_scheme(path)

    return read


def test_values_mean_what_an_engineer_reads(read):
    entries = read(SCHEME).annotations
    assert entries[1]["roughness"]["process"] == "шлифовать"
    assert entries[2]["datum"] == "N"
    assert entries[3]["face"] == [{"diameter": 10}]
    assert entries[3]["frame"][0]["tolerance"] == 0.1


@pytest.mark.parametrize(
    "content",
    [
        SCHEME.encode("utf-8-sig"),
        SCHEME.encode("utf-16"),
        SCHEME.encode("utf-16-le"),
        ("# coding: cp1251\n" + SCHEME).encode("cp1251"),
        SCHEME.replace("\n", "\r\n\r\n"),
        SCHEME.replace("0, 0, 90", "0,0,90"),
        SCHEME.replace("  ", "\u00a0 "),
        SCHEME.replace("0.1", '"0,1"').replace("size:", "Size:"),
        "---\n" + SCHEME + "  -\n",
    ],
)
def test_files_as_people_save_them(read, content):
    assert read(content) == read(SCHEME)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (SCHEME.encode("cp1251"), "line 3.*UTF-8"),
        (SCHEME.replace("0.1", "0,1"), "line 6.*decimal point"),
        (SCHEME.replace("Ra 1.6", "Ra 1,6"), "line 3.*decimal point"),
        (SCHEME.replace("0, 0, 90", "0, 90,5"), "line 3.*decimal point"),
        (SCHEME.replace("size: k6", "size: k6, size: m6"), "line 2.*repeated"),
        (SCHEME.replace("size: k6", "size: +0.05"), "quotes"),
        (SCHEME.replace("size:", "sise:"), "annotation 1.*sise"),
        (SCHEME.replace("position", "postion"), "annotation 4.*postion"),
        ("format: 2\n" + SCHEME, "format"),
        ("annotations: !!python/object/apply:os.getcwd []", "not allowed"),
        ("[" * 25 + "]" * 25, "deeper"),
        ("a: &a [1, 1]\n" + "".join(f"k{n}: &a [*a, *a, *a]\n" for n in range(30)), "more than"),
        ("#" * 2_000_001, "larger"),
        ("annotations: [", "line"),
        ("", "mapping"),
        (SCHEME.replace("  - ", "\t- "), "line 2.*tab"),
    ],
    ids=range(16),
)
def test_faults_are_named(read, content, says):
    with pytest.raises(ToleranceError, match=says):
        read(content)


def test_a_failed_write_leaves_the_old_file(tmp_path):
    target = tmp_path / "out.txt"
    target.write_text("old")
    with pytest.raises(RuntimeError), whole_file(target) as path, open(path, "w") as file:
        file.write("half")
        raise RuntimeError
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out.txt", "old")]
