"""The calculators, one line each: command, module in `core`, function."""

from __future__ import annotations

import inspect
import re
from importlib import import_module
from typing import Any, NamedTuple

from .results import Calculator

CALCULATORS = {
    "limits": ("fits.limits", "limits"),
    "fit": ("fits.fit", "fit"),
    "bonus": ("geometric.bonus", "bonus"),
    "suggest": ("geometric.suggest", "suggest"),
    "general": ("geometric.general", "general"),
}


class Input(NamedTuple):
    """A calculator's parameter. `word` is its name without the unit."""

    name: str
    word: str
    help: str
    required: bool
    default: Any


def calculator(command: str) -> Calculator:
    """The function behind a command, imported on first use."""
    module, name = CALCULATORS[command]
    function: Calculator = getattr(import_module(f"{__package__}.{module}"), name)
    return function


def summary(command: str) -> str:
    """The first line of the function's docstring."""
    return (calculator(command).__doc__ or "").partition("\n")[0]


def inputs(command: str) -> list[Input]:
    """The parameters, each explained by the docstring's line "name: help"."""
    function = calculator(command)
    helps = dict(re.findall(r"^ *(\w+): (.*)", function.__doc__ or "", re.MULTILINE))
    return [
        Input(
            name,
            re.sub(r"_(mm|um|deg)$", "", name).replace("_", "-"),
            helps[name],
            each.default is each.empty,
            None if each.default is each.empty else each.default,
        )
        for name, each in inspect.signature(function).parameters.items()
    ]
