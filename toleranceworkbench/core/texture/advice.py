"""What a roughness asks of the shop: its processes, grade, preferred values and sampling length."""

from __future__ import annotations

import re

from ..errors import ToleranceError, quoted
from ..language import say, translate
from ..numbers import exact, plain
from ..tables import Catalogue, catalogue
from ..worksheet import Calculation, Worksheet, record
from .cutoffs import cutoff_for, cutoffs
from .marks import MICROINCH_UM, RZ_PER_RA, metric_twin_um, read_mark

#: The values to prefer for Ra and Rz, in µm (GOST 2789, ISO 468).
PREFERRED_UM = (0.012, 0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25, 50, 100, 200, 400)

CHOICES = {"process": lambda: processes().entries}


def processes() -> Catalogue:
    return catalogue("texture", "processes")


def grades() -> Catalogue:
    return catalogue("texture", "finish_grades")


def limit_of(grade: str) -> str:
    """
    >>> limit_of("∇4"), limit_of("n7")
    ('Rz 40', 'Ra 1.6')
    """
    entry = grades().entries[grades().named(re.sub(r"^(?:∇|▽|класс)", "class", grade.strip()))]
    return f"{entry['by']} {plain(entry[entry['by'].lower() + '_um'])}"


def finish(roughness: str, *, process: str = "") -> Calculation:
    """The processes, old grades and sampling length for a roughness.

    roughness: such as Ra 1.6 or Rz 20; or an old grade, such as N7 or class 6
    process: to judge, instead of listing those that suit

    >>> finish("N6").processes[0].name, finish("Rz 20").gost_class
    ('milling', 5)
    """
    sheet, text = Worksheet(), str(roughness).strip()
    mark = read_mark(text if re.match("[RrРр]|[UL] ", text) else limit_of(text))
    name = next((each for each in ("Ra", "Rz") if mark.upper_um(each)), "")
    if not name:
        raise ToleranceError("{text} has no upper limit of Ra or Rz.", text=quoted(text))
    value, key = mark.upper_um(name) or 0, f"{name.lower()}_um"
    sheet.given("roughness", say("Roughness"), f"{name} {plain(value)}")
    sheet.uses(grades(), processes(), cutoffs())
    if (rounded := metric_twin_um(value)) != value:
        words = {"inches": plain(value / MICROINCH_UM), "metric": plain(rounded)}
        sheet.notes.append(say("{inches} µin is the inch series' {metric} µm.", **words))
        value = rounded
    # A grade is the finest whose limit is not below the value.
    able = sorted(
        (entry[key], each) for each, entry in grades().entries.items() if entry[key] >= value
    )
    old, grade = (next((e for _, e in able if e.startswith(start)), "") for start in ("class", "N"))
    exactly = [
        entry for entry in grades().entries.values() if (entry["by"], entry[key]) == (name, value)
    ]
    ratio = exactly[0]["rz_um"] / exactly[0]["ra_um"] if exactly else RZ_PER_RA
    ra = sheet.state(
        "ra_um", "Ra" if name == "Ra" else say("Ra, about"), exact(value / ratio ** (name == "Rz"))
    )
    sheet.state("rz_um", "Rz" if name == "Rz" else say("Rz, about"), exact(ra * ratio))
    sheet.state("n_grade", say("N grade"), grade or None)
    sheet.state("gost_class", say("Old GOST class"), int(old[5:]) if old else None)
    finer = max((each for each in PREFERRED_UM if each <= value), default=None)
    sheet.state("preferred_um", say("Preferred value at or below it"), finer)
    sheet.state("sampling_length_mm", say("Sampling length, ISO"), cutoff_for(key, value, "4287"))
    sheet.state(
        "gost_sampling_length_mm", say("Sampling length, GOST"), cutoff_for(key, value, "2789")
    )
    reach = {
        each: (min(entry["ra_um"]), max(entry["ra_um"]))
        for each, entry in processes().entries.items()
    }
    rows = [
        record(
            ("name", say("Process"), each),
            ("ra_min_um", say("From Ra"), low),
            ("ra_max_um", say("To Ra"), high),
        )
        for each, (low, high) in reach.items()
        if low <= min(ra, 25) <= high
    ]
    sheet.state("processes", say("Processes that usually reach it"), rows)
    if process:
        known = sheet.given("process", say("Process"), processes().named(process))
        low, high = map(plain, reach[known])
        message = say(
            "{process} usually gives Ra {low} to {high}.",
            process=translate("Tolerance", known).capitalize(),
            low=low,
            high=high,
        )
        sheet.judge(reach[known][0] <= ra, message)
    return sheet.done(say("Finish {name} {value}", name=name, value=plain(value)))
