"""Fits, geometric tolerances and roughness, stated once on a FreeCAD model's faces."""

__version__ = "0.1.0"
