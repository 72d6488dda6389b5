"""Geometric and general tolerances: ISO 1101, ISO 5459, ISO 2692, ISO 2768."""
