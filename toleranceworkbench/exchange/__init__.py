"""Files in and out, without FreeCAD."""
