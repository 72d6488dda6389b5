"""A limit that is typed with no unit is in mm, whatever unit the readings have."""

from __future__ import annotations

import math

from ..errors import ToleranceError, quoted
from ..language import say
from ..units import Amount, figure_of, in_unit, items_of, with_unit
from ..worksheet import Worksheet

_SYMBOLS = {0.001: "µm", 1e-6: "nm", 10: "cm", 1000: "m", 25.4: "in", 0.0254: "mil", 2.54e-5: "µin"}


def scale_of(readings: Amount) -> float:
    """The length in mm of the unit that typed readings have."""
    texts = [each for each in items_of(readings) if isinstance(each, str)]
    units = [unit for each in texts if (unit := figure_of(each, "mm").unit)]
    return in_unit(f"1 {units[-1]}", "mm") if units else 1


def check_bare(
    sheet: Worksheet, typed: Amount, limit_mm: float, found_mm: float, scale: float
) -> None:
    """Refused where it is absurd in mm and fits the readings' unit, which is `scale` mm long."""
    unit = next((name for size, name in _SYMBOLS.items() if math.isclose(size, scale)), "")
    if not (unit and isinstance(typed, str)) or with_unit(typed, "mm") == typed:
        return
    words = {"text": quoted(typed), "unit": unit}
    if limit_mm and found_mm:
        off, own = (abs(math.log10(limit_mm * each / found_mm)) for each in (1, scale))
        # Nobody reads in µm what may be half a millimetre out.
        if off > 1 and (own < 0.7 or (scale < 1 and limit_mm >= 0.5 and own < off)):
            raise ToleranceError(
                "{text} has no unit and would be mm, but the readings are in {unit}. Write "
                "{own} or {metric}.",
                own=quoted(with_unit(typed, unit)),
                metric=quoted(with_unit(typed, "mm")),
                **words,
            )
    sheet.notes.append(
        say("{text} has no unit and is taken as mm, though the readings are in {unit}.", **words)
    )
