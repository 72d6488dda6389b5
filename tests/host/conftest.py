import io
import json
import os
import subprocess
from contextlib import nullcontext, redirect_stderr, redirect_stdout

import pytest
from parts import ROOT
from standing import StandingFreeCAD

from toleranceworkbench.cli import freecad
from toleranceworkbench.cli.main import main


@pytest.fixture(scope="session")
def standing():
    """The FreeCADs that stand by for jobs, by whether they have a GUI."""
    started = {}
    yield started
    for each in started.values():
        each.close()


def answer(status, expected, printed, said):
    assert status == expected and "Traceback" not in said, said
    return said if status == 2 else json.loads(printed)


@pytest.fixture
def tolwb_process(tmp_path):
    """`tolwb` as a script would call it, finding and starting this FreeCAD by itself."""

    def run(*words, status=0, **variables):
        (tmp_path / "home").mkdir(exist_ok=True)
        usual = {"PYTHONPATH": str(ROOT), "FREECAD_USER_HOME": str(tmp_path / "home")}
        program = [os.environ["TOLWB_TEST_PYTHON"], "-m", "toleranceworkbench"]
        done = subprocess.run(
            [*program, *map(str, words), "--json"],
            cwd=tmp_path,
            env=os.environ | usual | variables,
            capture_output=True,
            encoding="utf-8",
        )
        return answer(done.returncode, status, done.stdout, done.stderr)

    return run


@pytest.fixture
def tolwb(tmp_path, standing, tolwb_process):
    """The same with no start to wait for: its jobs go to another FreeCAD, which stays.

    Variables are read at the start, so a call that sets any gets a process of its own.
    """

    def start(command, script, paths, variables):
        gui = command == freecad.find(gui=True)
        if gui in standing and standing[gui].process.poll() is not None:
            standing.pop(gui).close()
        if gui not in standing:
            standing[gui] = StandingFreeCAD(gui)
        return standing[gui].run(script)

    def run(*words, status=0, **variables):
        if variables:
            return tolwb_process(*words, status=status, **variables)
        printed, said = io.StringIO(), io.StringIO()
        with pytest.MonkeyPatch.context() as patch, redirect_stdout(printed), redirect_stderr(said):
            patch.chdir(tmp_path)
            patch.setattr(freecad, "_start", start)
            patch.setattr(freecad, "display", lambda needed: nullcontext({}))
            done = main([*map(str, words), "--json"])
        return answer(done, status, printed.getvalue(), said.getvalue())

    return run
