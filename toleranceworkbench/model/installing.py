"""Installing an optional package for FreeCAD's own Python, at the user's word."""

from __future__ import annotations

import importlib
import os
import shutil
import subprocess
import sys

import FreeCAD

from ..core.errors import ToleranceError
from ..core.language import say
from . import host

LONGEST_SECONDS = 600


def package_folder() -> str:
    """Where the Addon Manager puts packages, and FreeCAD looks for them when it starts."""
    folder = os.path.join(FreeCAD.getUserAppDataDir(), "AdditionalPythonPackages")
    own = "py{}{}".format(*sys.version_info)
    return folder if host.VERSION < (0, 21) else os.path.join(folder, own)


def _python() -> str:
    """The interpreter that FreeCAD embeds; `sys.executable` is FreeCAD itself."""
    folders = os.pathsep.join([os.path.join(sys.base_prefix, "bin"), sys.base_prefix])
    for name in ("python{}.{}".format(*sys.version_info), "python3", "python"):
        if found := shutil.which(name, path=folders):
            return found
    raise ToleranceError("FreeCAD's Python was not found in {folder}.", folder=sys.base_prefix)


def install(package: str) -> None:
    """Fetch a package with pip into the user's FreeCAD folder. It can be used at once."""
    folder = package_folder()
    pip = [_python(), "-m", "pip", "--disable-pip-version-check", "--no-input"]
    try:
        done = subprocess.run(
            [*pip, "install", "--no-user", "--target", folder, package],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=LONGEST_SECONDS,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise _failure(package, str(error)) from None
    if done.returncode:
        raise _failure(package, done.stderr.decode(errors="replace").strip().split("\n")[-1])
    if folder not in sys.path:
        sys.path.append(folder)  # last, so that FreeCAD keeps its own numpy
    importlib.invalidate_caches()
    print(say("Installed {package} in {folder}.", package=package, folder=folder))


def _failure(package: str, why: str) -> ToleranceError:
    return ToleranceError("{package} could not be installed: {why}", package=package, why=why)
