"""Run by freecadcmd, this saves shaft.FCStd and housing.FCStd in the current folder."""

import os

import FreeCAD
import gearbox_parts

for build in (gearbox_parts.shaft, gearbox_parts.housing):
    document = FreeCAD.newDocument(build.__name__)
    build(document)
    document.saveAs(os.path.abspath(f"{build.__name__}.FCStd"))
