"""Results as text, JSON and HTML, without FreeCAD."""
