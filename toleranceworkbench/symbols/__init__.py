"""Callouts as strokes and text in paper millimetres (y up), and their placement."""
