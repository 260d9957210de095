"""A drawing's surface, in CSS pixels from its top left corner. All text is escaped here."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from html import escape

from ...grammar.symbols import Glyph
from ..document import Figure, printable
from ..maths.fitting import text_width

Point = tuple[float, float]
Label = str | tuple[str | Glyph, ...]

WIDTH = 680
INK, SOFT, FAINT, CONCRETE, TOPPING = "#1c2126", "#59636e", "#d5dae0", "#e9ecef", "#c9cfd6"
FORCE, STEEL, WARNING = "#a8141a", "#14508c", "#7d4e00"
DASHED, CENTRELINE = "5 3", "10 3 2 3"
_FONTS = "'Libertinus Serif', Cambria, 'Times New Roman', serif"


class Undrawable(Exception):
    """The values make no picture. The drawing is left out."""


class Canvas:
    def __init__(self, height: float) -> None:
        self.height = height
        self._shapes: list[str] = []

    def figure(self, name: str, caption: str) -> Figure:
        height = math.ceil(self.height)
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" '
            f'width="{WIDTH}" height="{height}" role="img" font-family="{_FONTS}" font-size="12" '
            f'stroke-linejoin="round"><title>{escape(printable(caption))}</title>'
            f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>{"".join(self._shapes)}</svg>'
        )
        return Figure(name, caption, svg, WIDTH, height)

    @contextmanager
    def showing(self, id: str) -> Iterator[None]:
        """What is drawn within shows this input, and lights up when its field has the focus."""
        self._shapes.append(f'<g data-input="{escape(id)}">')
        yield
        self._shapes.append("</g>")

    def line(self, *points: Point, colour: str = INK, weight: float = 0.7, dash: str = "") -> None:
        dashes = dash and f' stroke-dasharray="{dash}"'
        self._shapes.append(
            f'<polyline points="{_listed(points)}" fill="none" stroke="{colour}" '
            f'stroke-width="{weight:.2f}"{dashes}/>'
        )

    def shape(self, points: Iterable[Point], fill: str = CONCRETE, edge: str = INK) -> None:
        self._shapes.append(f'<polygon points="{_listed(points)}" fill="{fill}" stroke="{edge}"/>')

    def box(self, corner: Point, opposite: Point, fill: str = CONCRETE, edge: str = INK) -> None:
        self.shape(
            [corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, edge
        )

    def dot(self, at: Point, radius: float, fill: str = INK, edge: str = "none") -> None:
        self._shapes.append(
            f'<circle cx="{_number(at[0])}" cy="{_number(at[1])}" r="{_number(radius)}" '
            f'fill="{fill}" stroke="{edge}" stroke-width="1.4"/>'
        )

    def text(
        self, at: Point, label: Label, anchor: str = "middle", colour: str = INK,
        bold: bool = False, upright: bool = False,
    ) -> None:  # fmt: skip
        x, y = _number(at[0]), _number(at[1])
        look = ' font-weight="700"' if bold else ""
        if upright:
            look += f' transform="rotate(-90 {x} {y})"'
        spans = "".join(_spans((label,) if isinstance(label, str) else label))
        self._shapes.append(
            f'<text x="{x}" y="{y}" text-anchor="{anchor}" fill="{colour}"{look}>{spans}</text>'
        )

    def arrow(self, tail: Point, tip: Point, colour: str = FORCE, weight: float = 1.8) -> None:
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        size = 4 + 2.5 * weight

        def behind(distance: float, turn: float) -> Point:
            bearing = angle + turn
            return tip[0] - distance * math.cos(bearing), tip[1] - distance * math.sin(bearing)

        self.line(tail, behind(size / 2, 0), colour=colour, weight=weight)
        self.shape([tip, behind(size, 0.35), behind(size, -0.35)], colour, "none")

    def across(self, left: float, right: float, y: float, label: Label, start: float) -> None:
        """A horizontal dimension, whose extension lines run from the height `start`."""
        self.line((left, y), (right, y), colour=SOFT)
        for x in (left, right):
            self.line((x, start), (x, y + math.copysign(4, y - start)), colour=SOFT, weight=0.5)
            self._tick(x, y)
        is_cramped = isinstance(label, str) and 12 * text_width(label) > right - left
        self.text(((left + right) / 2, y + (16 if is_cramped else -5)), label)

    def down(self, top: float, bottom: float, x: float, label: Label, start: float) -> None:
        """A vertical dimension, labelled on the side away from `start`."""
        away = math.copysign(1, x - start)
        self.line((x, top), (x, bottom), colour=SOFT)
        for y in (top, bottom):
            self.line((start, y), (x + 4 * away, y), colour=SOFT, weight=0.5)
            self._tick(x, y)
        self.text((x + 7 * away, (top + bottom) / 2 + 4), label, "start" if away > 0 else "end")

    def leader(self, target: Point, at: Point, label: Label, colour: str = INK) -> None:
        """A note at `at`, with an arrow to what it names."""
        away = math.copysign(1, at[0] - target[0])
        self.arrow(at, target, SOFT, 0.6)
        self.text((at[0] + 4 * away, at[1] + 4), label, "start" if away > 0 else "end", colour)

    def _tick(self, x: float, y: float) -> None:
        self.line((x - 3, y + 3), (x + 3, y - 3), weight=1.1)


def _number(value: float) -> str:
    if not abs(value) < 100 * WIDTH:
        raise Undrawable
    return f"{value:.1f}"


def _listed(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)


def _spans(label: tuple[str | Glyph, ...]) -> Iterator[str]:
    # Firefox has no baseline-shift, so each run moves the baseline from where the last left it.
    level = 0
    for part in label:
        runs = [(part, 0, "")] if isinstance(part, str) else [
            (part.base, 0, ' font-style="italic"' if len(part.base) == 1 else ""),
            (part.sub, 3, ' font-size="9"'),
            (part.sup, -4, ' font-size="9"'),
        ]  # fmt: skip
        for text, shift, look in runs:
            if text:
                words = escape(printable(text)).replace(" ", "\xa0")
                yield f'<tspan dy="{shift - level}"{look}>{words}</tspan>'
                level = shift
