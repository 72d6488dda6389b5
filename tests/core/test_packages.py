import os
import sys
from types import ModuleType

import pytest

from toleranceworkbench.core import ToleranceError
from toleranceworkbench.core.packages import installed, missing
from toleranceworkbench.exchange.dxf import write_dxf
from toleranceworkbench.exchange.workbooks import library

CONSOLE = 'from toleranceworkbench.model.installing import install; install("pint")'


@pytest.mark.parametrize(
    ("in_freecad", "prefix", "debian", "snap", "advice"),
    [
        (True, r"C:\Program Files\FreeCAD 1.1\bin", False, "", CONSOLE),
        (True, "/tmp/.mount_FreeCAD/usr", True, "", CONSOLE),
        (True, "/usr", False, "", CONSOLE),
        (True, "/usr", True, "freecad", "restart FreeCAD: freecad.pip install pint"),
        (True, "/usr", True, "", "restart FreeCAD: sudo apt install python3-pint"),
        (False, "/my env", True, "", 'run: "/my env/python" -m pip install pint'),
    ],
    ids=["Windows", "AppImage", "Flatpak", "Snap", "Debian", "tolwb"],
)
def test_the_advice_is_for_the_python_that_runs(
    monkeypatch, in_freecad, prefix, debian, snap, advice
):
    with monkeypatch.context() as patch:
        if in_freecad:
            patch.setitem(sys.modules, "FreeCAD", ModuleType("FreeCAD"))
        patch.setattr(sys, "prefix", prefix)
        patch.setattr(sys, "executable", f"{prefix}/python")
        patch.setattr(os.path, "exists", lambda path: debian)
        patch.setenv("SNAP_NAME", snap)
        said = str(missing("pint", "Reading “furlong”"))
    assert said.startswith("Reading “furlong” needs the Python package pint. To install it")
    assert said.endswith(advice)


def test_a_format_without_its_package_names_one_that_works(monkeypatch, tmp_path):
    assert installed("openpyxl")
    for name in ("openpyxl", "ezdxf", "ezdxf.filemanagement"):
        monkeypatch.setitem(sys.modules, name, None)
    assert not installed("openpyxl")
    with pytest.raises(ToleranceError, match=r"XLSX needs .* openpyxl\. CSV works"):
        library()
    with pytest.raises(ToleranceError, match=r"DXF needs .* ezdxf\. PDF and SVG work"):
        write_dxf([], tmp_path / "a.dxf")
    assert not list(tmp_path.iterdir())
