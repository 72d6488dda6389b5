"""Calculators that take files: reading those is done here, since the core reads none."""

from __future__ import annotations

import os
from typing import Any

from ..core.calculators import FILE_OPTIONS, calculate, inputs
from ..core.errors import ToleranceError
from ..core.results import Result


def calculate_from(command: str, usual_unit: str = "", /, **values: Any) -> Result:
    """`calculate`, with paths for a table or traces, and the `FILE_OPTIONS` to read them by.

    `usual_unit` is that of a table which names none at all, where that is not mm.
    """
    kind = next((each.name for each in inputs(command) if each.is_file), "")
    options = {key: values.pop(key, None) or "" for key in FILE_OPTIONS.get(kind, ())}
    path = values.get(kind)
    if not path:
        return calculate(command, **values)
    if kind == "table":
        from .measurements import read_columns

        values[kind] = table = read_columns(path, **options)
        if usual_unit and not any(each.unit for each in table.columns if not each.is_angle):
            values[kind] = read_columns(path, **options | {"unit": usual_unit})
    else:
        from .traces import read_trace

        # A panel's one field lists several with semicolons.
        paths = (
            path
            if isinstance(path, list)
            else [path]
            if os.path.isfile(path)
            else str(path).split(";")
        )
        values[kind] = [read_trace(str(each).strip(), **options) for each in paths]
        path = "; ".join(map(str, paths))
    try:
        return calculate(command, **values)
    except ToleranceError as error:
        if str(path) in str(error):
            raise
        raise ToleranceError("{path}: {why}", path=path, why=error) from None
