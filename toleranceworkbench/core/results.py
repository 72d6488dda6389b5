"""How a calculator describes its result, once, for the command line, JSON, reports and panels."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .tables import Table


@dataclass(frozen=True)
class Step:
    """One line of the worked calculation."""

    what: str
    formula: str
    working: str


@dataclass(frozen=True)
class Band:
    """A tolerance zone, for the zone diagram."""

    label: str
    upper_um: float
    lower_um: float
    internal: bool


class Result:
    """Base of every calculator's frozen dataclass."""

    __slots__ = ()

    def title(self) -> str:
        """The heading of the report."""
        raise NotImplementedError

    def labels(self) -> dict[str, str]:
        """The attributes to report, in order, with their labels. A name ends in its unit."""
        raise NotImplementedError

    def steps(self) -> list[Step]:
        """The worked calculation."""
        return []

    def bands(self) -> list[Band]:
        """The zones to draw, if any."""
        return []

    def tables(self) -> list[Table]:
        """The tables that the result rests on."""
        return []

    def entries(self) -> Iterator[tuple[str, str, Any]]:
        """Key, label and value of everything reported."""
        for key, label in self.labels().items():
            yield key, label, getattr(self, key)


Calculator = Callable[..., Result]
