"""What `tolwb` prints where the system's encoding is not Unicode, as on a Windows pipe."""

import ast
import io
import subprocess
import sys
from pathlib import Path

import pytest

import toleranceworkbench
from toleranceworkbench.cli.main import main
from toleranceworkbench.cli.streams import make_readable
from toleranceworkbench.core import language


@pytest.fixture
def printed(monkeypatch):
    """The bytes of both streams, which start in a Windows code page."""

    def run(*words, **variables):
        streams = [io.TextIOWrapper(io.BytesIO(), "cp1252") for _ in range(2)]
        with monkeypatch.context() as patch:
            patch.delenv("PYTHONIOENCODING", raising=False)
            patch.setattr(language, "_translators", [])
            for name, value in variables.items():
                patch.setenv(name, value)
            patch.setattr(sys, "stdout", streams[0])
            patch.setattr(sys, "stderr", streams[1])
            try:
                main(words)
            except SystemExit as stop:
                assert stop.code == 0
        return [each.detach().getvalue() for each in streams]

    return run


def test_results_refusals_help_and_russian_reach_a_pipe_as_utf_8(printed):
    assert "−41 µm" in printed("limits", "40f6")[0].decode("utf-8")
    assert "⌀" in printed("limits", "⌀ what")[1].decode("utf-8")
    assert "λc" in printed("profile", "--help")[0].decode("utf-8")
    assert "мкм" in printed("limits", "40f6", TOLWB_LANGUAGE="ru")[0].decode("utf-8")


def test_an_encoding_that_the_user_names_is_kept(printed):
    assert b"-41 \xb5m" in printed("limits", "40f6", PYTHONIOENCODING="cp1252")[0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("⌀40 ±0.1 Ⓜ", "dia 40 +/-0.1 (M)"),
        ("−5 µm ≤ λc", "-5 um <= lambda c"),
        ("⌖ 0.1", "[position indicator] 0.1"),
        ("a\udcffb", "a[unknown sign]b"),
    ],
    ids=["size", "formula", "symbol", "undecodable name"],
)
def test_signs_beyond_an_encoding_are_spelled(monkeypatch, text, expected):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    make_readable(stream := io.TextIOWrapper(io.BytesIO(), "ascii"))
    stream.write(text)
    assert stream.detach().getvalue().decode() == expected


def test_a_reader_that_has_gone_is_no_error():
    command = [sys.executable, "-m", "toleranceworkbench", "fit", "40H7/g6"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def takes_the_systems_encoding(call):
    words = {each.arg for each in call.keywords}
    function, count = ast.unparse(call.func), len(call.args)
    if "encoding" in words:
        return False
    if function == "open":
        mode = ast.unparse(call.args[1]) if count > 1 else "r"
        return not set(mode) & set("bx")  # a file that is only created holds no text
    method = function.rpartition(".")[2] if "." in function else ""
    return (method, count) in (("read_text", 0), ("write_text", 1)) or (
        function.startswith("subprocess.") and "text" in words
    )


def test_no_text_is_read_or_written_in_the_systems_encoding():
    assert takes_the_systems_encoding(ast.parse("path.write_text(text)").body[0].value)
    assert not [
        f"{path.name}:{node.lineno}"
        for path in Path(toleranceworkbench.__file__).parent.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and takes_the_systems_encoding(node)
    ]
