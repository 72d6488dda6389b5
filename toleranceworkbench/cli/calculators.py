"""A command line for any calculator, made from its signature and docstring."""

from __future__ import annotations

import argparse
from functools import partial
from typing import Any

from ..core.calculators import calculator, inputs, summary
from ..reports.plain import as_data, as_text
from .main import Answer


def add_command(commands: Any, command: str) -> None:
    """Required parameters become arguments; the others become flags, named without their unit."""
    parser = commands.add_parser(command, help=summary(command), description=summary(command))
    for name, word, explained, required, default in inputs(command):
        shown = {"metavar": word.upper(), "help": explained}
        if required:  # a designation may be typed with spaces and no quotes
            parser.add_argument(name, nargs="+" if name == "designation" else None, **shown)
        elif default is False:
            parser.add_argument(f"--{word}", dest=name, action="store_true", help=explained)
        else:
            parser.add_argument(f"--{word}", dest=name, default=default, **shown)
    parser.add_argument("--report", metavar="FILE.html", help="write the worked calculation")
    parser.set_defaults(run=partial(_run, command))


def _run(command: str, options: argparse.Namespace) -> Answer:
    values = {each.name: getattr(options, each.name) for each in inputs(command)}
    if "designation" in values:
        values["designation"] = " ".join(values["designation"])
    result = calculator(command)(**values)
    if options.report:
        from ..exchange.output import whole_file
        from ..reports.page import as_html

        with whole_file(options.report) as path, open(path, "w", encoding="utf-8") as file:
            file.write(as_html(result))
    return Answer(as_data(result), as_text(result))
