"""What a FreeCAD from Flatpak or Snap can see of the user's files, and how to show it more."""

from __future__ import annotations

import os
import shutil
import subprocess
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..core.errors import ToleranceError

FLATPAK_NAME = "org.freecad.FreeCAD"


class Unconfined:
    """A FreeCAD that sees all that the user does."""

    def sees(self, path: str) -> bool:
        return True

    def refusal(self, path: str) -> ToleranceError:
        return ToleranceError("FreeCAD cannot reach {path}.", path=path)

    def job_place(self) -> str | None:
        """Where to make a job's folder; None for the system's temporary one."""
        return None

    def opening(self, command: list[str], paths: Iterable[str]) -> list[str]:
        """The command, with leave to use these files and folders."""
        return command

    @contextmanager
    def writing(self, scratch: str) -> Iterator[str]:
        """The name under which FreeCAD is to write a file that ends up as `scratch`."""
        yield scratch


class Flatpak(Unconfined):
    """It has a /tmp of its own, but takes any folder that is not the system's for one run."""

    RESERVED = ("app", "bin", "dev", "etc", "lib", "lib32", "lib64", "proc", "sbin", "usr")

    def sees(self, path: str) -> bool:
        first = Path(_folder(path)).parts[1:2]
        return bool(first) and first[0] not in self.RESERVED

    def refusal(self, path: str) -> ToleranceError:
        return ToleranceError(
            "FreeCAD from Flatpak cannot reach {path}, in a folder of the system. "
            "Use your home folder.",
            path=path,
        )

    def opening(self, command: list[str], paths: Iterable[str]) -> list[str]:
        # A path through a symbolic link needs both ends.
        folders = {each for path in paths for each in (_folder(path), _folder(path, False))}
        escaped = (each.replace("\\", "\\\\").replace(":", "\\:") for each in sorted(folders))
        at = command.index(FLATPAK_NAME)
        return [*command[:at], *(f"--filesystem={each}" for each in escaped), *command[at:]]


class Snap(Unconfined):
    """It sees the home folder without what is hidden, and cannot be shown more."""

    def __init__(self, name: str) -> None:
        self.name = name

    def sees(self, path: str) -> bool:
        for resolve in (os.path.abspath, os.path.realpath):
            own, home = Path(resolve(path)), Path(resolve(Path.home()))
            if not own.is_relative_to(home):
                home = home.resolve()
            if not own.is_relative_to(home) or any(
                each.startswith(".") for each in own.relative_to(home).parts
            ):
                return False
        return True

    def refusal(self, path: str) -> ToleranceError:
        return ToleranceError(
            "FreeCAD from Snap cannot reach {path}: it sees only what is in your home folder "
            "and not hidden. Work there, or set TOLWB_FREECAD to another FreeCAD.",
            path=path,
        )

    def job_place(self) -> str:
        place = Path.home() / "snap" / self.name / "common"
        try:
            place.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise ToleranceError(
                "Cannot write {path}: {why}.", path=place, why=error.strerror
            ) from None
        return str(place)

    @contextmanager
    def writing(self, scratch: str) -> Iterator[str]:
        """Scratch files are hidden. This one stays in their folder, for its links' sake."""
        folder, name = os.path.split(scratch)
        if not self.sees(folder):
            raise self.refusal(folder)
        shown = os.path.join(folder, name.lstrip("."))
        try:
            yield shown
            with suppress(FileNotFoundError):
                os.replace(shown, scratch)
        finally:
            with suppress(FileNotFoundError):
                os.remove(shown)


def _folder(path: str, resolved: bool = True) -> str:
    path = os.path.realpath(path) if resolved else os.path.abspath(path)
    return path if os.path.isdir(path) else os.path.dirname(path)


def flatpak_command(gui: bool) -> list[str] | None:
    """The command that starts Flatpak's FreeCAD, if that is installed."""
    flatpak = shutil.which("flatpak")
    if (
        not flatpak
        or subprocess.run([flatpak, "info", FLATPAK_NAME], capture_output=True).returncode
    ):
        return None
    program = "FreeCAD" if gui else "FreeCADCmd"
    return [flatpak, "run", "--die-with-parent", f"--command={program}", FLATPAK_NAME]


def sandbox_of(command: list[str]) -> Unconfined:
    if FLATPAK_NAME in command:
        return Flatpak()
    program = Path(command[0])
    # Snap's commands are links to its launcher, and are named after their package.
    if program.resolve().name == "snap":
        while program.is_symlink() and program.readlink().name != "snap":
            program = program.parent / program.readlink()
        return Snap(program.name.partition(".")[0])
    return Unconfined()
