"""The one loader of the standards' tables."""

from __future__ import annotations

import os
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

from .errors import ToleranceError

FOLDER_VARIABLE = "TOLWB_TABLES"
STATUSES = ("cross-checked", "single-source", "recalled")

_user_folder: list[str] = []
_on_reload: list[Callable[[], None]] = []


@dataclass(frozen=True)
class Table:
    """Rows of figures over size ranges "over .. up to and including"."""

    name: str
    standard: str
    status: str
    overridden: bool
    up_to_mm: tuple[float, ...]
    rows: dict[str, list[float | None]]

    def value(self, row: str, size_mm: float) -> float | None:
        """The figure for a size; None where the table has none."""
        figures = self.rows.get(row, ())
        index = bisect_left(self.up_to_mm, size_mm)
        return figures[index] if index < len(figures) else None

    def span_mm(self, row: str) -> tuple[float, float]:
        """The sizes over and up to which a row has figures."""
        filled = [index for index, figure in enumerate(self.rows[row]) if figure is not None]
        return (0, *self.up_to_mm)[filled[0]], self.up_to_mm[filled[-1]]

    @property
    def source(self) -> dict[str, str]:
        """What a result that rests on this table says of it."""
        status = "user's table" if self.overridden else self.status
        return {"table": self.name, "standard": self.standard, "status": status}


def use_folder(folder: str) -> None:
    """Let files in `folder` override the tables of the same name; "" for none."""
    _user_folder[:] = [folder] if folder else []
    table.cache_clear()
    for forget in _on_reload:
        forget()


def on_reload(forget: Callable[[], None]) -> None:
    """Have a cache of tabled figures emptied when the folder changes."""
    _on_reload.append(forget)


@cache
def table(subject: str, name: str) -> Table:
    """The table `name`, from the user's folder or else from the package `core/<subject>`."""
    folder = _user_folder[0] if _user_folder else os.environ.get(FOLDER_VARIABLE, "")
    if folder and not os.path.isdir(folder):
        raise ToleranceError("The table folder {folder} does not exist.", folder=folder)
    own = os.path.join(os.path.dirname(__file__), subject, f"{name}.yaml")
    users = os.path.join(folder, f"{name}.yaml")
    if folder and os.path.exists(users):
        from .yamlfile import read_yaml

        return _checked(name, users, read_yaml(users), overridden=True)
    import yaml

    with open(own, encoding="utf-8") as file:
        data = yaml.load(file, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return _checked(name, own, data, overridden=False)


def _checked(name: str, path: str, data: Any, overridden: bool) -> Table:
    def is_number(value: object) -> bool:
        return type(value) in (int, float) and value == value

    try:
        bounds = tuple(data["up_to_mm"])
        rows = {str(key): list(figures) for key, figures in data["rows"].items()}
        sound = (
            data["status"] in STATUSES
            and all(map(is_number, bounds))
            and all(low < high for low, high in pairwise(bounds))
            and all(len(figures) <= len(bounds) for figures in rows.values())
            and all(any(map(is_number, figures)) for figures in rows.values())
            and all(f is None or is_number(f) for figures in rows.values() for f in figures)
        )
        if sound:
            return Table(name, str(data["standard"]), data["status"], overridden, bounds, rows)
    except (KeyError, TypeError, AttributeError):
        pass
    raise ToleranceError(
        "{path} is not a table: it needs standard, status ({statuses}), rising up_to_mm, and rows "
        "of numbers with decimal points, at most one for each size range.",
        path=path,
        statuses=", ".join(STATUSES),
    )
