"""The sheet: its sizes (ISO 5457), border, title block, and the blocks of notes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..core.language import say
from . import lettering
from .picture import (
    MEDIUM,
    THICK,
    Box,
    Picture,
    Point,
    Text,
    arrow,
    centred,
    circle,
    line,
    rectangle,
    text,
)
from .style import Style
from .svg import svg_group, xml_text
from .underlay import chain_line, strokes

#: Names with widths and heights, in the order in which they are tried.
SIZES = (
    ("A4", 297, 210),
    ("A4", 210, 297),
    ("A3", 420, 297),
    ("A3", 297, 420),
    ("A2", 594, 420),
    ("A1", 841, 594),
    ("A0", 1189, 841),
)
#: ISO 5455, largest first.
SCALES = (50, 20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500)
BLOCK_WIDTH, BLOCK_HEIGHT = 180, 30

_LINE = 5.6
# Left, bottom, right and top of each field within the title block, and the height of its text.
_FIELDS = {
    "Title": (Box(0, 15, 110, 30), 5),
    "Number": (Box(110, 15, 180, 30), 5),
    "Material": (Box(0, 0, 52, 15), 3.5),
    "Author": (Box(52, 0, 84, 15), 3.5),
    "Date": (Box(84, 0, 110, 15), 3),
    "Scale": (Box(110, 0, 128, 15), 3.5),
    "Units": (Box(128, 0, 142, 15), 3.5),
    "Sheet": (Box(142, 0, 154, 15), 3.5),
}


def scale_text(scale: float) -> str:
    return f"{scale:.3g}:1" if scale >= 1 else f"1:{1 / scale:.3g}"


@dataclass(frozen=True)
class Sheet:
    width: float
    height: float

    @property
    def border(self) -> Box:
        return Box(20, 10, self.width - 10, self.height - 10)

    @property
    def title_block(self) -> Box:
        return Box(self.border.right - BLOCK_WIDTH, 10, self.border.right, 10 + BLOCK_HEIGHT)

    def picture(self, style: Style) -> Picture:
        """Everything printed on the empty sheet."""
        drawn = rectangle(self.border, 0.7) + rectangle(self.title_block, THICK)
        middle = complex(self.width, self.height) / 2
        left, bottom, right, top = self.border
        for edge, out in (
            (complex(left, middle.imag), -1),
            (complex(right, middle.imag), 1),
            (complex(middle.real, bottom), -1j),
            (complex(middle.real, top), 1j),
        ):
            drawn += line(edge, edge + 5 * out, width=0.7)
        captions = {
            "Title": say("Title"),
            "Number": say("Drawing number"),
            "Material": say("Material"),
            "Author": say("Drawn by"),
            "Date": say("Date"),
            "Scale": say("Scale"),
            "Units": say("Units"),
            "Sheet": say("Size"),
        }
        corner = self.title_block.corners[0]
        for name, (box, _) in _FIELDS.items():
            drawn += rectangle(box.moved(corner), MEDIUM)
            drawn += text(corner + complex(box.left + 1.5, box.top - 3.4), captions[name], 2)
        return drawn + _projection_sign(style.projection == "first").moved(corner + 167 + 7.5j)

    def field_texts(self, values: Mapping[str, str]) -> dict[str, Text]:
        """The title block's entries, each made small enough for its field."""
        texts = {}
        for name, (box, height) in _FIELDS.items():
            value = values.get(name, "")
            height = min(height, height * (box.width - 3) / (lettering.width(value, height) or 1))
            start = self.title_block.corners[0] + complex(box.left + 1.5, box.bottom + 3.2)
            texts[name] = Text(start, value, height)
        return texts

    def template(self, style: Style, values: Mapping[str, str]) -> str:
        """A TechDraw template, whose entries the user can edit."""
        fields = "".join(
            f'<text freecad:editable="{name}" x="{each.start.real:g}" '
            f'y="{self.height - each.start.imag:g}" font-family="{lettering.FONT}" '
            f'font-size="{each.height * lettering.EM:.2f}">'
            f"<tspan>{xml_text(each.text) or '-'}</tspan></text>\n"
            for name, each in self.field_texts(values).items()
        )
        return (
            '<svg xmlns="http://www.w3.org/2000/svg" '
            'xmlns:freecad="http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace" '
            f'width="{self.width}mm" height="{self.height}mm" '
            f'viewBox="0 0 {self.width} {self.height}">\n'
            f"{svg_group(self.picture(style), 1j * self.height)}\n{fields}</svg>\n"
        )


def _projection_sign(first_angle: bool) -> Picture:
    """ISO 5456-2: in first angle the circles are at the cone's large end."""
    cone = line(-9 + 2j, -1 + 4j, -1 - 4j, -9 - 2j, -9 + 2j, width=MEDIUM)
    rings = circle(5.5, 4, MEDIUM) + circle(5.5, 2, MEDIUM)
    centre = 5.5 if first_angle else -5
    drawn = cone + rings if first_angle else cone.moved(10.5) + rings.moved(-10.5)
    return drawn + strokes([*chain_line([-10.5, 11]), (centre - 5j, centre + 5j)], 0.18)


def notes_picture(notes: Sequence[str], alarms: Sequence[str] = ()) -> Picture:
    """Numbered notes, and above them in red whatever makes the drawing unfit for use."""
    items: list[Text] = []
    numbered = [("!", each) for each in alarms] + [
        (f"{n}.", each) for n, each in enumerate(notes, 1)
    ]
    row = 0
    for number, note in numbered:
        items.append(Text(-1j * _LINE * row, number, alarm=number == "!"))
        for words in lettering.wrapped(lettering.lettered(note), BLOCK_WIDTH - 10):
            items.append(Text(7 - 1j * _LINE * row, words, alarm=number == "!"))
            row += 1
    return Picture(tuple(items))


def table_picture(rows: Sequence[Sequence[str]]) -> Picture:
    """A ruled table of centred cells; the first row is the heading."""
    height, pitch = 2.8, 5.5
    widths = [
        max(lettering.width(cell, height) for cell in column) + 4
        for column in zip(*rows, strict=True)
    ]
    drawn = Picture()
    for number, row in enumerate(rows):
        left = 0.0
        for cell, width in zip(row, widths, strict=True):
            box = Box(left, -pitch * (number + 1), left + width, -pitch * number)
            drawn += rectangle(box) + centred(box.centre, cell, height)
            left += width
    return drawn


def other_surfaces_picture(mark: Picture, others_marked: bool) -> Picture:
    """The roughness of unmarked faces, with the bare symbol in brackets (ISO 1302)."""
    if not others_marked:
        return mark
    tick = line(-2.9 + 5j, 0, 6 + 10.5j)
    opening = line(*(complex(-3.6 - 1.6 * (1 - (n / 6 - 1) ** 2), n * 11 / 12) for n in range(13)))
    closing = opening.moved(2.6 + 11j, -1)
    return mark + (tick + opening + closing).moved(mark.box.right + 8)


def cutting_plane_mark(end: Point, outward: Point, looking: Point, letter: str) -> Picture:
    """One end of a cutting plane (ISO 128-3): a thick stroke, an arrow onto it, and the letter."""
    foot = end + 4.5 * outward
    drawn = line(end, end + 6 * outward, width=0.7)
    drawn += line(foot - 7 * looking, foot - looking) + arrow(
        foot - 0.35 * looking, looking, 4, 4.5
    )
    return drawn + centred(foot - 10.5 * looking, letter, 5)
