"""Run tests or a script in the real FreeCAD, with this checkout installed as an addon.

    python tests/in_freecad.py host [PYTEST ARGUMENTS]      tests/host, in freecadcmd
    python tests/in_freecad.py gui [PYTEST ARGUMENTS]       tests/gui, in the GUI under Xvfb
    python tests/in_freecad.py host|gui SCRIPT.py           a script that is no test

FreeCAD's own exit status means nothing, so a run that leaves no status of its own has failed.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from toleranceworkbench.cli import freecad  # noqa: E402

INSIDE = """
import os, sys, traceback
import FreeCAD

def main(arguments={arguments!a}, status=1):
    # FreeCAD's progress bars write to the terminal; the report has a descriptor of its own.
    sys.stdout = sys.stderr = open({report}, "w", encoding="utf-8", buffering=1, closefd=False)
    sys.path.append({tests!a})
    try:
        if {script}:
            sys.argv = arguments
            exec(compile(open(arguments[0], "rb").read(), arguments[0], "exec"), dict())
            status = 0
        else:
            import pytest
            print("FreeCAD", ".".join(FreeCAD.Version()[:3]))
            plain = ["-q", "-p", "no:cacheprovider", "-p", "no:faulthandler", "--capture=sys"]
            status = int(pytest.main([*plain, *arguments]))
    except SystemExit as stop:
        status = int(bool(stop.code))
    except BaseException:
        traceback.print_exc()
    with open({status!a}, "w") as file:
        file.write(str(status))
    sys.stdout.flush()
    os._exit(0)

if FreeCAD.GuiUp:
    from PySide import QtCore
    QtCore.QTimer.singleShot(500, main)
else:
    main()
"""


def main(kind, *arguments):
    gui = kind == "gui"
    script = bool(arguments) and arguments[0].endswith(".py") and "test_" not in arguments[0]
    if not script and not any(each.startswith("tests/") for each in arguments):
        arguments = (f"tests/{kind}", *arguments)
    with tempfile.TemporaryDirectory() as name, freecad.display(gui) as screen:
        home, report = Path(name), os.dup(1)
        (home / "Mod").mkdir()
        (home / "Mod" / "Tolerance").symlink_to(ROOT)
        (home / "user.cfg").write_text(freecad.SETTINGS)
        values = {
            "status": str(home / "status"),
            "tests": str(ROOT / "tests" / "support"),
            "script": script,
        }
        (home / "inside.py").write_text(
            INSIDE.format(arguments=list(arguments), report=report, **values)
        )
        variables = {"FREECAD_USER_HOME": name, "TOLWB_TEST_PYTHON": sys.executable}
        done = subprocess.run(
            [*freecad.find(gui), "-u", home / "user.cfg", home / "inside.py"],
            cwd=ROOT,
            env=freecad.environment() | screen | variables | {"TOLWB_TEST_LOG": str(home / "log")},
            stdin=subprocess.DEVNULL,
            stdout=(log := (home / "log").open("ab")),
            stderr=log,
            pass_fds=[report],
            timeout=3000,
        )
        log.close()
        if (home / "status").exists():
            return int((home / "status").read_text())
        said = (home / "log").read_text(errors="replace").splitlines()
        print(*[each for each in said if each.strip() and "%)" not in each][-40:], sep="\n")
        print(f"FreeCAD stopped with status {done.returncode} before the run had ended.")
        return 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
