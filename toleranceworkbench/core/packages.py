"""The optional Python packages: whether one is there, and how to get it into this Python."""

from __future__ import annotations

import importlib
import os
import sys

from .errors import ToleranceError
from .language import say


def installed(package: str) -> bool:
    try:
        importlib.import_module(package)
    except ImportError:
        return False
    return True


def missing(package: str, purpose: str, instead: str = "") -> ToleranceError:
    """The refusal of `purpose`, such as "Writing DXF", for want of a package.

    `instead` is a sentence that tells how to do without. Both come translated.
    """
    return ToleranceError(
        "{purpose} needs the Python package {package}. {advice}",
        purpose=purpose,
        package=package,
        advice=f"{instead} {_advice(package)}".strip(),
    )


def _advice(package: str) -> str:
    """FreeCAD's Python is seldom the one that a terminal starts."""
    in_freecad = "FreeCAD" in sys.modules
    if in_freecad and os.environ.get("SNAP_NAME", "").startswith("freecad"):
        command = f"freecad.pip install {package}"
    elif sys.prefix == "/usr" and os.path.exists("/etc/debian_version"):
        command = f"sudo apt install python3-{package}"
    elif in_freecad:
        return say(
            "To install it, enter this in FreeCAD's Python console (View → Panels): {line}",
            line=f'from toleranceworkbench.model.installing import install; install("{package}")',
        )
    else:
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        command = f"{python} -m pip install {package}"
    if in_freecad:
        return say(
            "To install it, run this in a terminal and restart FreeCAD: {command}", command=command
        )
    return say("To install it, run: {command}", command=command)
