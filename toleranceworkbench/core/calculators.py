"""The calculators, one line each: command, module in `core`, function."""

from __future__ import annotations

from importlib import import_module

from .results import Calculator

CALCULATORS = {
    "limits": ("fits.limits", "limits"),
    "fit": ("fits.fit", "fit"),
    "bonus": ("geometric.bonus", "bonus"),
    "suggest": ("geometric.suggest", "suggest"),
    "general": ("geometric.general", "general"),
}


def calculator(command: str) -> Calculator:
    """The function behind a command, imported on first use."""
    module, name = CALCULATORS[command]
    function: Calculator = getattr(import_module(f"{__package__}.{module}"), name)
    return function
