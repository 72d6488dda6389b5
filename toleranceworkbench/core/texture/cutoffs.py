"""Choosing the cut-off for a surface."""

from __future__ import annotations

from ..tables import Catalogue, catalogue
from .marks import Mark, metric_twin_um

EDITIONS = ("21920", "4287", "2789")


def cutoffs() -> Catalogue:
    return catalogue("texture", "cutoffs")


def lengths_mm() -> list[float]:
    return sorted(map(float, cutoffs().entries))


def _row(cutoff_mm: float) -> dict[str, float]:
    """Of the longest standard cut-off that is not longer."""
    names = sorted(cutoffs().entries, key=float)
    return cutoffs().entries[next((e for e in names[::-1] if float(e) <= cutoff_mm), names[0])]


def short_cutoff_um(cutoff_mm: float) -> float:
    return _row(cutoff_mm)["short_um"]


def cutoff_for(key: str, value: float, edition: str) -> float:
    """`key` is ra_um, rz_um or rsm_mm.

    >>> cutoff_for("ra_um", 3.2, "4287"), cutoff_for("ra_um", 3.2, "2789")
    (2.5, 0.8)
    """
    if key != "rsm_mm" and edition == "2789":
        key = f"gost_{key}"
    elif (key, edition) == ("rz_um", "21920"):
        key = "rz_21920_um"
    return next((each for each in lengths_mm() if value <= _row(each)[key]), lengths_mm()[-1])


def cutoff_of(mark: Mark, edition: str) -> float | None:
    """The mark's own, or that for its limit of Ra or Rz."""
    limits = ((f"{name.lower()}_um", mark.upper_um(name)) for name in ("Ra", "Rz"))
    tabled = (cutoff_for(key, metric_twin_um(value), edition) for key, value in limits if value)
    return mark.sampling_length_mm or next(tabled, None)
