"""What runs inside a `standing.StandingFreeCAD`."""

import os
import runpy
import sys

import FreeCAD


def serve(jobs, ends):
    """Run each job as its script would, but close the documents where that would end FreeCAD."""
    lines, leave = os.fdopen(jobs, "rb"), os._exit

    def take():
        if not (script := os.fsdecode(lines.readline().rstrip(b"\n"))):
            leave(0)
        if worker := sys.modules.get("toleranceworkbench.cli.worker"):
            worker.start(os.path.dirname(script))
        else:
            runpy.run_path(script)

    def finish(status):
        from toleranceworkbench.model import host

        host.wait_until(lambda: True)
        for name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
        os.write(ends, b".")
        if FreeCAD.GuiUp:
            from PySide import QtCore

            QtCore.QTimer.singleShot(0, take)

    os._exit = finish
    take()
    while not FreeCAD.GuiUp:
        take()
