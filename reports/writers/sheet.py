"""The measures of a printed sheet, in points, alike in PDF and Word."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from statistics import fmean

from ...grammar.frozen import frozen
from ..document import Figure, Grid, Line, Phrase, Span, pieces_of
from ..maths.atoms import Atoms, atoms_of
from ..maths.fitting import lines_of, text_width, width_of
from ..maths.typography import as_text
from ..options import PAPERS

LEFT, RIGHT, TOP, BOTTOM = 50.0, 36.0, 86.0, 50.0
TEXT_SIZE, TABLE_SIZE = 10.0, 9.0
CITE_COLUMN, GUTTER, INDENT, PADDING = 82.0, 6.0, 12.0, 3.0
# The same, as the typst program reads them.
MEASURES = {
    "left": LEFT, "right": RIGHT, "top": TOP, "bottom": BOTTOM,
    "text_size": TEXT_SIZE, "table_size": TABLE_SIZE,
    "cite_column": CITE_COLUMN, "gutter": GUTTER, "indent": INDENT, "padding": PADDING,
}  # fmt: skip
_LONGEST_WORD = 14.0
# The most bands of a table that stand abreast, and the widest label that keeps to one line.
_BANDS, _LABEL = 4, 10.5
_Extent = tuple[float, float]


@frozen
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


def bands_of(grid: Grid, room: float) -> list[tuple[Grid, list[float]]]:
    """The grid cut into as many bands as stand abreast, each with the widths of its columns."""
    if not (grid.is_banded and grid.rows):
        texts = [[as_text(cell) for cell in row] for row in (grid.head, *grid.rows)]
        return [(grid, column_widths(texts, room, fill=False))]
    head = [_extent(name) for name in grid.head]
    cells = [[_extent(as_text(cell)) for cell in row] for row in grid.rows]
    # A row whose values are two words, as a ratio and its verdict are, may take two lines.
    ends = list(accumulate(1 + any(whole > word for whole, word in row[1:]) for row in cells))
    choices = []
    for count in range(1, _BANDS + 1):
        size = math.ceil(ends[-1] / count)
        cuts = pairwise(sorted({bisect_right(ends, n * size) for n in range(count + 1)}))
        spans = [range(start, stop) for start, stop in cuts]
        widths = [_narrowest(head, cells[span.start : span.stop]) for span in spans]
        scale = min((room - GUTTER * (len(spans) - 1)) / sum(map(sum, widths)), 1.8)
        if scale >= 1 or count == 1:
            widths = [[width * scale for width in band] for band in widths]
            heading = max(
                _points(whole) / width
                for band in widths
                for (whole, _), width in zip(head, band, strict=True)
            )
            bands = [(_band(grid, span), band) for span, band in zip(spans, widths, strict=True)]
            choices.append((size + math.ceil(heading) + count, bands))
    return min(choices, key=lambda choice: choice[0])[1]


def _band(grid: Grid, span: range) -> Grid:
    marked = frozenset((r - span.start, c) for r, c in grid.marked if r in span)
    return replace(grid, rows=grid.rows[span.start : span.stop], marked=marked)


def _narrowest(head: Sequence[_Extent], rows: Sequence[Sequence[_Extent]]) -> list[float]:
    """A value keeps to one line, and so does a label unless it is long. A heading wraps."""
    label = max(max(min(whole, _LABEL), word) for (whole, word), *_ in rows)
    values = (max(word, *(row[n][1] for row in rows)) for n, (_, word) in enumerate(head) if n)
    return [_points(ems) for ems in (label, *values)]


def _points(ems: float) -> float:
    """A cell's width, without the margin of error that an estimate has."""
    return 0.9 * ems * TABLE_SIZE + 2 * PADDING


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


def _extent(phrase: Phrase) -> _Extent:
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
