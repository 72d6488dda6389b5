"""Stand-ins for `flatpak` and `snap`, which start this machine's FreeCAD under like limits.

Each runs it in a mount namespace with an empty /tmp, so they need root. The real programs are in
the variables REAL_GUI and REAL_CONSOLE, and FreeCAD must not see the folder COVERED.
"""

import ctypes
import os
import re
import subprocess
import sys
from pathlib import Path

NEW_MOUNTS, BIND, RECURSIVE, PRIVATE = 0x20000, 0x1000, 0x4000, 0x40000


def stand_in(folder, name, *links):
    """Make the program `name` in `folder`, and links to it."""
    folder.mkdir(exist_ok=True)
    python = os.environ.get("TOLWB_TEST_PYTHON", sys.executable)
    (folder / name).write_text(f'#!/bin/sh\nexec "{python}" "{__file__}" {name} "$0" "$@"\n')
    (folder / name).chmod(0o755)
    for each in links:
        (folder / each).symlink_to(folder / name)


def confine(shown):
    """Empty /tmp and the covered folder, but for those `shown`."""
    system = ctypes.CDLL(None, use_errno=True)

    def mount(source, target, kind, flags):
        if system.mount(os.fsencode(source), os.fsencode(target), kind, flags, None):
            raise OSError(ctypes.get_errno(), f"mount {target}")

    if system.unshare(NEW_MOUNTS):
        raise OSError(ctypes.get_errno(), "unshare")
    mount("none", "/", None, RECURSIVE | PRIVATE)
    held = {each: os.open(each, os.O_RDONLY) for each in sorted(shown) if os.path.isdir(each)}
    for each in (os.environ["COVERED"], "/tmp"):
        mount("none", each, b"tmpfs", 0)
    for each, descriptor in held.items():
        os.makedirs(each, exist_ok=True)
        mount(f"/proc/self/fd/{descriptor}", each, None, BIND)
    os.chdir("/")


def real(gui, arguments):
    return subprocess.call([os.environ["REAL_GUI" if gui else "REAL_CONSOLE"], *arguments])


def flatpak(_, verb, *words):
    at = words.index("org.freecad.FreeCAD")
    if verb == "info":
        return int("NOT_INSTALLED" in os.environ)
    options = [each.partition("=")[::2] for each in words[:at]]
    assert verb == "run"
    assert {name for name, _ in options} <= {"--command", "--filesystem", "--die-with-parent"}
    shown = [value for name, value in options if name == "--filesystem"]
    assert not any(re.search(r"^/usr/|(?<!\\):", each) for each in shown), shown
    confine([*(re.sub(r"\\(.)", r"\1", each) for each in shown), "/tmp/.X11-unix"])
    gui = {"FreeCAD": True, "FreeCADCmd": False}[dict(options)["--command"]]
    return real(gui, words[at + 1 :])


def snap(called, *arguments):
    home = Path.home()
    os.environ["FREECAD_USER_HOME"] = str(home / "snap" / "freecad" / "common")
    confine([str(home), "/tmp/.X11-unix"])
    before = set(home.glob(".*"))
    status = real(not called.endswith(".cmd"), arguments)
    for each in set(home.glob(".*")) - before:  # a real one could not have written them
        if each.is_file():
            each.unlink()
    return status


if __name__ == "__main__":
    sys.exit({"flatpak": flatpak, "snap": snap}[sys.argv[1]](*sys.argv[2:]))
