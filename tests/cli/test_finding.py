"""Which FreeCAD `tolwb` chooses."""

import sys

import pytest

from tests.support.launchers import stand_in
from toleranceworkbench.cli import freecad
from toleranceworkbench.cli.sandboxes import Flatpak, Snap, Unconfined, sandbox_of
from toleranceworkbench.core import ToleranceError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Flatpak and Snap are Linux's")


@pytest.fixture
def programs(tmp_path, monkeypatch):
    """The only folder with programs."""
    monkeypatch.setattr(freecad, "_USUAL_FOLDERS", ())
    monkeypatch.delenv(freecad.VARIABLE, raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    return tmp_path


def test_flatpak_is_taken_where_there_is_no_other_or_it_is_named(programs, monkeypatch):
    stand_in(programs, "flatpak")
    assert freecad.find(gui=False)[-2:] == ["--command=FreeCADCmd", "org.freecad.FreeCAD"]
    stand_in(programs, "freecad")
    assert type(sandbox_of(freecad.find(gui=True))) is Unconfined
    monkeypatch.setenv(freecad.VARIABLE, "/var/lib/flatpak/exports/bin/org.freecad.FreeCAD")
    assert freecad.find(gui=True)[-2:] == ["--command=FreeCAD", "org.freecad.FreeCAD"]


def test_flatpak_without_freecad_is_none(programs, monkeypatch):
    stand_in(programs, "flatpak")
    monkeypatch.setenv("NOT_INSTALLED", "1")
    with pytest.raises(ToleranceError, match="FreeCAD was not found"):
        freecad.find(gui=False)


def test_flatpak_is_refused_the_systems_folders(programs):
    stand_in(programs, "flatpak")
    assert Flatpak().sees(str(programs / "a.FCStd"))
    with pytest.raises(ToleranceError, match=r"Flatpak cannot reach /usr/share/a\.FCStd"):
        freecad.run({"model": "/usr/share/a.FCStd"})


def test_a_snap_is_known_by_its_launcher_under_any_alias(programs):
    stand_in(programs, "snap", "freecad_edge.cmd")
    (programs / "freecadcmd").symlink_to("freecad_edge.cmd")
    sandbox = sandbox_of(freecad.find(gui=False))
    assert isinstance(sandbox, Snap) and sandbox.name == "freecad_edge"
