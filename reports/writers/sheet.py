"""The measures of a printed sheet, in points, alike in PDF and Word."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from ..document import Figure, Grid, Line, Phrase, Span, pieces_of
from ..maths.atoms import Atoms, atoms_of
from ..maths.fitting import lines_of, text_width, width_of
from ..options import PAPERS

LEFT, RIGHT, TOP, BOTTOM = 58.0, 43.0, 104.0, 58.0
TEXT_SIZE, TABLE_SIZE = 10.0, 9.0
CITE_COLUMN, GUTTER, INDENT, PADDING = 82.0, 8.0, 12.0, 4.0
# The same, as the typst program reads them.
MEASURES = {
    "left": LEFT, "right": RIGHT, "top": TOP, "bottom": BOTTOM,
    "text_size": TEXT_SIZE, "table_size": TABLE_SIZE,
    "cite_column": CITE_COLUMN, "gutter": GUTTER, "indent": INDENT, "padding": PADDING,
}  # fmt: skip
_LONGEST_WORD = 14.0


@dataclass(frozen=True)
class Sheet:
    width: float
    height: float

    @classmethod
    def of(cls, paper: str) -> "Sheet":
        return cls(*PAPERS[paper])

    @property
    def room(self) -> float:
        return self.width - LEFT - RIGHT

    def figure_width(self, figure: Figure) -> float:
        """A drawing is in CSS pixels. It keeps that size, unless a sheet cannot hold it."""
        return figure.width * min(
            0.75, self.room / figure.width, (self.height - 230) / figure.height
        )


def mark_width(mark: str) -> float:
    return 0.85 * TEXT_SIZE * text_width(mark) + 12 if mark else 0.0


def room_for(part: Line | Grid, room: float) -> float:
    return room - INDENT * part.depth - (mark_width(part.mark) if isinstance(part, Line) else 0)


def equation_lines(part: Phrase, room: float, size: float) -> list[Atoms]:
    assert not isinstance(part, str | Span | tuple)
    return lines_of(atoms_of(part), room / size)


def column_widths(
    rows: Sequence[Sequence[Phrase]], room: float, fill: bool, whole: Sequence[int] = ()
) -> list[float]:
    """Shares `room` as a browser would. Columns in `whole` wrap only as a last resort."""
    count = max(map(len, rows), default=0)
    cells = [[_extent(row[n]) for row in rows if n < len(row)] for n in range(count)]
    most, least = (
        [max(cell[side] for cell in column) * TABLE_SIZE + 2 * PADDING + 2 for column in cells]
        for side in (0, 1)
    )
    least = [most[n] if n in whole else width for n, width in enumerate(least)]
    if sum(most) <= room:
        return [width * room / sum(most) for width in most] if fill else most
    if sum(least) >= room:
        return [width * room / sum(least) for width in least]
    # By the root of the mean cell, so that no long cell squeezes every other column.
    wants = [fmean([total for total, _ in column if total] or [1.0]) ** 0.5 for column in cells]

    def shared(scale: float) -> list[float]:
        return [min(max(scale * want, a), b) for want, a, b in zip(wants, least, most, strict=True)]

    low, high = 0.0, max(most) / min(wants)
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(shared(middle)) <= room else (low, middle)
    return shared(low)


def _extent(phrase: Phrase) -> tuple[float, float]:
    """The width in ems on one line, and that of the longest piece which should not break."""
    total = longest = 0.0
    for piece in pieces_of(phrase):
        if isinstance(piece, str | Span):
            words = piece if isinstance(piece, str) else piece.text
            is_badge = isinstance(piece, Span) and piece.style not in ("", "soft", "strong", "code")
            scale = 0.8 if is_badge or (isinstance(piece, Span) and piece.style == "code") else 1
            total += scale * text_width(words) + is_badge
            whole = [words] if is_badge else words.split(" ")
            longest = max(longest, *(scale * text_width(word) + is_badge for word in whole))
        else:
            width = width_of(atoms_of(piece))
            total, longest = total + width, max(longest, width)
    return total, min(longest, _LONGEST_WORD)
