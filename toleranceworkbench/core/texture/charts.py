"""Roughness and waviness from a paper chart that is read with a rule."""

from __future__ import annotations

import math
from statistics import fmean

from ..errors import ToleranceError
from ..language import say
from ..numbers import exact, figure
from ..units import Amount, listed, within
from ..worksheet import Calculation, Worksheet


def profile_chart(
    *,
    peaks: Amount = None,
    valleys: Amount = None,
    vertical: Amount = None,
    ordinates: Amount = None,
    spacings: Amount = None,
    horizontal: Amount = None,
) -> Calculation:
    """Roughness from peaks and valleys read off a chart.

    peaks: the five highest, from the mean line; mm on the chart, or µm with no magnification
    valleys: the five deepest, likewise
    vertical: the chart's magnification, such as 2000
    ordinates: heights at equal steps, for Ra
    spacings: of the irregularities; mm on the chart
    horizontal: the chart's magnification, such as 100

    >>> profile_chart(peaks="3.4,3.6,1.6,4.6,3.4", valleys="2.6,3.6,3.2,4.6,3.8").rz10_um
    6.88
    """
    sheet = Worksheet(places_mm=4)
    if (peaks is None) != (valleys is None) or all(e is None for e in (peaks, ordinates, spacings)):
        raise ToleranceError("Give peaks with valleys, ordinates, or spacings.")
    times, along = (
        None if value is None else sheet.given(key, label, within(value, "", label, 1, 1e6), symbol)
        for key, label, value, symbol in (
            ("vertical", say("Vertical magnification"), vertical, "V"),
            ("horizontal", say("Horizontal magnification"), horizontal, "H"),
        )
    )
    unit, scale, scaled = ("mm", 1000 / times, " × 1000 / V") if times else ("um", 1, "")
    height = None
    if peaks is not None:
        ups, downs = (
            sorted(map(abs, listed(each, unit, 5, whole=True)))[::-1] for each in (peaks, valleys)
        )
        sheet.state("_", say("Mean of five peaks"), exact(fmean(ups[:5])), "yp")
        sheet.state("_", say("Mean of five valleys"), exact(fmean(downs[:5])), "yv")
        sheet.symbols |= {"p": ups[0], "v": downs[0]}
        height = exact((fmean(ups[:5]) + fmean(downs[:5])) * scale)
        sheet.work(
            "rz10_um", say("Ten-point height (GOST's Rz)"), f"Rz = (yp + yv){scaled}", height
        )
        sheet.work("rt_um", "Rmax", f"Rmax = (p + v){scaled}", exact((ups[0] + downs[0]) * scale))
        sheet.work("rp_um", "Rp", f"Rp = p{scaled}", exact(ups[0] * scale))
    if ordinates is not None:
        heights = listed(ordinates, unit, 5, whole=True)
        mean = sheet.state("_", say("Mean ordinate"), exact(fmean(map(abs, heights))), "y")
        sheet.work("ra_um", "Ra", f"Ra = y{scaled}", exact(mean * scale))
        sheet.state("rq_um", "Rq", exact(math.sqrt(fmean(each**2 for each in heights)) * scale))
    if spacings is not None:
        if times and not along:
            raise ToleranceError("Spacings on a chart need its horizontal magnification.")
        step = sheet.state(
            "_",
            say("Mean spacing"),
            exact(fmean(map(abs, listed(spacings, "mm", whole=True)))),
            "s",
        )
        step = sheet.work(
            "rsm_mm", "RSm", "RSm = s" + " / H" * bool(along), exact(step / (along or 1))
        )
        if height:
            ratio = 1000 * step / height
            kind = (
                say("roughness") if ratio < 40 else say("form") if ratio > 1000 else say("waviness")
            )
            sheet.notes.append(
                say(
                    "The step is {ratio} times the height, so this is {kind}.",
                    ratio=figure(round(ratio, 1)),
                    kind=kind,
                )
            )
    return sheet.done(say("Profile from a chart"), "GOST 2789")
