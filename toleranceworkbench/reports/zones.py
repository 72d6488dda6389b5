"""The tolerance-zone diagram, to scale, as SVG."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from ..core.numbers import signed
from ..core.results import Band

WIDTH, HEIGHT = 250, 170

_MARGIN = 22


def zone_diagram(bands: Sequence[Band], nominal: str) -> str:
    """Zones beside the zero line, with their deviations in µm."""
    top = max(0, *(band.upper_um for band in bands))
    bottom = min(0, *(band.lower_um for band in bands))

    def level(deviation_um: float) -> float:
        return round(_MARGIN + (HEIGHT - 2 * _MARGIN) * (top - deviation_um) / (top - bottom), 1)

    def text(x: float, y: float, content: str, anchor: str = "middle", size: int = 12) -> str:
        return (
            f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}" font-size="{size}">'
            f"{escape(content)}</text>"
        )

    zero = level(0)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
        f'viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" fill="#111">',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
        f'<path d="M22 {zero}H{WIDTH - 6}" stroke="#111"/>',
        text(12, zero + 4, "0"),
        text(24, zero - 5, nominal, "start"),
        text(WIDTH - 6, 13, "µm", "end", 11),
    ]
    pitch = (WIDTH - 76) / len(bands)
    for index, band in enumerate(bands):
        middle = 60 + pitch * (index + 0.5)
        upper, lower = level(band.upper_um), level(band.lower_um)
        fill = "#9cc7ee" if band.internal else "#f6c07a"
        parts += [
            f'<rect x="{middle - 26:g}" y="{upper}" width="52" height="{max(lower - upper, 1):g}" '
            f'fill="{fill}" stroke="#111"/>',
            text(middle, upper - 4, signed(band.upper_um)),
            text(middle, lower + 13, signed(band.lower_um)),
        ]
        if lower - upper > 16:
            parts.append(text(middle, (upper + lower) / 2 + 5, band.label, size=14))
        else:
            parts.append(text(middle + 30, upper - 3, band.label, "start", 14))
    return "".join(parts) + "</svg>"
