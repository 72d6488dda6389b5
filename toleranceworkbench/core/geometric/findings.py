"""What a check of the tolerancing reports."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """A fault ("error") or a doubt ("warning"), with the names of the annotations concerned."""

    severity: str
    code: str
    message: str
    remedy: str
    annotations: tuple[str, ...] = ()
