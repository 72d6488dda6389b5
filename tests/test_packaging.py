import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

import toleranceworkbench

ROOT = Path(__file__).parents[1]


def test_package_xml_has_what_the_addon_manager_needs():
    root = ElementTree.parse(ROOT / "package.xml").getroot()
    texts = {each.tag.partition("}")[2]: each.text for each in root.iter()}
    assert root.get("format") == "1" and root.find("{*}url[@type='repository']").get("branch")
    assert root.find("{*}maintainer").get("email") and texts["name"] and texts["description"]
    assert (texts["version"], texts["license"]) == (
        toleranceworkbench.__version__,
        "LGPL-2.1-or-later",
    )
    assert (ROOT / texts["icon"]).is_file() and texts["subdirectory"] == "./"
    assert f"class {texts['classname']}(" in (
        ROOT / "toleranceworkbench/gui/workbench.py"
    ).read_text("utf-8")


def test_package_xml_types_each_package_and_asks_for_none_that_cannot_be_had():
    """`optional` counts only beside a type, and the Addon Manager may not install pint."""
    found = ElementTree.parse(ROOT / "package.xml").findall(".//{*}depend")
    assert {each.text: (each.get("type"), each.get("optional")) for each in found} == {
        "numpy": ("python", None),
        "PyYAML": ("python", None),
        "ezdxf": ("python", "true"),
        "openpyxl": ("python", "true"),
    }


def installed_files(folder):
    patterns = ("toleranceworkbench/**/*.*", "tolerance*/METADATA", "tolerance*/entry_points.txt")
    paths = (each for pattern in patterns for each in folder.glob(pattern))
    return {each.relative_to(folder).as_posix(): each.read_bytes() for each in paths}


@pytest.mark.skipif(
    not os.environ.get("TOLWB_TEST_INSTALL"), reason="needs FreeCAD and PyPI: make test"
)
def test_every_command_works_when_installed_from_a_wheel_or_from_git(tmp_path):
    def run(*words):
        variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        variables["FREECAD_USER_HOME"] = str(tmp_path)
        done = subprocess.run(
            list(map(str, words)), cwd=tmp_path, env=variables, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    copy = tmp_path / "copy"
    shutil.copytree(
        ROOT,
        copy,
        ignore=shutil.ignore_patterns(".git", ".venv", "build", "__pycache__", ".*_cache"),
    )
    run(sys.executable, "-m", "venv", "env")
    pip, tolwb = (tmp_path / "env" / "bin" / name for name in ("pip", "tolwb"))
    run(pip, "wheel", "--no-deps", copy)
    run(pip, "install", "--no-compile", *tmp_path.glob("*.whl"))
    git = ("git", "-C", copy, "-c", "user.name=Test", "-c", "user.email=test@example.com")
    for words in (("init",), ("add", "."), ("commit", "-m", "Copy")):
        run(*git, *words)
    run(pip, "install", "--no-compile", "--no-deps", "--target", "cloned", f"git+{copy.as_uri()}")
    shutil.rmtree(copy)
    (packages,) = tmp_path.glob("env/lib/*/site-packages")
    installed = installed_files(packages)
    assert "toleranceworkbench/resources/icons/size.svg" in installed
    assert installed == installed_files(tmp_path / "cloned")  # so what follows holds for both

    shutil.copy(ROOT / "tests/data/format1-freecad0.20.FCStd", tmp_path / "m.FCStd")
    (tmp_path / "s.yaml").write_text(
        'annotations: [{face: {diameter: 54}, size: "±0.002in"}]', "utf-8"
    )
    assert json.loads(run(tolwb, "limits", "1 in H7", "--json"))["upper_um"] == 21
    assert "66 µm" in run(tolwb, "fit", "40H7/f6")
    assert "hole ⌀62" in run(tolwb, "features", "m.FCStd")
    run(tolwb, "annotate", "m.FCStd", "s.yaml", "-o", "out.FCStd")
    assert "⌀54 ±0.0508" in run(tolwb, "list", "out.FCStd")
    for suffix, start in (("pdf", b"%PDF"), ("svg", b"<?xml"), ("FCStd", b"PK"), ("dxf", b"  0")):
        run(tolwb, "drawing", "out.FCStd", "-o", f"sheet.{suffix}")
        assert (tmp_path / f"sheet.{suffix}").read_bytes().startswith(start)
