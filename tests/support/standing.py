"""A FreeCAD that stands by for one `tolwb` job after another, so that tests share its start."""

import os
import select
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

from toleranceworkbench.cli import freecad
from toleranceworkbench.cli.freecad import display  # as it is before a test replaces it

LONGEST_SECONDS = 900
SERVING = str(Path(__file__).with_name("serving.py"))


class StandingFreeCAD:
    def __init__(self, gui):
        self._stack = stack = ExitStack()
        home = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        screen = stack.enter_context(display(gui))
        (jobs, to_jobs), (from_ends, ends) = os.pipe(), os.pipe()
        (home / "user.cfg").write_text(freecad.SETTINGS, "utf-8")
        (home / "start.py").write_text(
            f"import runpy\nrunpy.run_path({SERVING!a})['serve']({jobs}, {ends})", "utf-8"
        )
        self._log = home / "log"
        self.process = subprocess.Popen(
            [*freecad.find(gui), "-u", home / "user.cfg", home / "start.py"],
            env=freecad.environment() | screen | {"FREECAD_USER_HOME": str(home)},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=stack.enter_context(self._log.open("ab")),
            pass_fds=[jobs, ends],
        )
        stack.callback(self.process.wait)
        stack.callback(self.process.kill)
        os.close(jobs)
        os.close(ends)
        self._jobs = stack.enter_context(os.fdopen(to_jobs, "wb", 0))
        self._ends = stack.enter_context(os.fdopen(from_ends, "rb", 0))

    def run(self, script):
        """What `subprocess.run` would give of a FreeCAD that was started for this script."""
        start = self._log.stat().st_size
        self._jobs.write(os.fsencode(script) + b"\n")
        if not select.select([self._ends], [], [], LONGEST_SECONDS)[0]:
            self.process.kill()
        status = 0 if self._ends.read(1) else self.process.wait()
        return subprocess.CompletedProcess([], status, b"", self._log.read_bytes()[start:])

    def close(self):
        self._stack.close()
