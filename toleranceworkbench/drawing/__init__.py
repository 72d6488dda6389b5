"""Annotations on TechDraw pages. The names below are public; see docs/python.md."""

from .adoption import tolerance_dimension
from .export import export_drawing
from .pages import Drawing, make_drawing

__all__ = ["Drawing", "export_drawing", "make_drawing", "tolerance_dimension"]
