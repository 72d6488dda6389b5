"""Limits and fits: ISO 286 and GOST 25346."""
