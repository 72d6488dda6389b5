"""The line that the advice on a missing package has the user enter."""

import importlib
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from toleranceworkbench.cli import freecad
from toleranceworkbench.core import ToleranceError
from toleranceworkbench.model.installing import install, package_folder


@pytest.fixture
def index(tmp_path, monkeypatch):
    """All that pip can find is the package `feeler`."""
    if not importlib.util.find_spec("pip"):
        pytest.skip("this FreeCAD's Python has no pip")
    with zipfile.ZipFile(tmp_path / "feeler-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("feeler.py", "THICKNESS_MM = 0.05")
        wheel.writestr(
            "feeler-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: feeler\nVersion: 1"
        )
        wheel.writestr("feeler-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true")
        wheel.writestr("feeler-1.dist-info/RECORD", "")
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    monkeypatch.setattr(sys, "path", [*sys.path])
    yield
    shutil.rmtree(package_folder(), ignore_errors=True)


def test_a_package_can_be_used_at_once_and_after_a_restart(index, tmp_path):
    install("feeler")
    assert importlib.import_module("feeler").THICKNESS_MM == 0.05
    (tmp_path / "use.py").write_text("import feeler; open('found', 'w').close()", "utf-8")
    command = [*freecad.find(gui=False), tmp_path / "use.py"]
    subprocess.run(command, cwd=tmp_path, env=freecad.environment(), capture_output=True)
    assert (tmp_path / "found").exists()
    with pytest.raises(ToleranceError, match=r"shim could not be installed: .*No matching"):
        install("shim")
