"""The blocks of a document, for a terminal."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import dropwhile

from rich.cells import cell_len
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.segment import Segment, Segments
from rich.text import Text

from .. import document as d
from ..phrases import plain_text
from .console import BORDERS, STYLES, defused, styled, table

_LOOKS = {**STYLES, "strong": "bold", "soft": "dim"}
_GAP = 2
# Some text, in pieces that each have a style.
_Pieces = list[tuple[str, str]]


def print_blocks(blocks: Iterable[d.Block], console: Console) -> None:
    """Prints no leading blank line and no trailing spaces, so that it pastes cleanly."""
    lines = dropwhile(lambda line: not line, map(_stripped, _lines(blocks, 0, console)))
    if segments := [part for line in lines for part in (*line, Segment.line())]:
        console.print(Segments(segments), crop=False)


def _stripped(line: list[Segment]) -> list[Segment]:
    while line and not line[-1].text.strip():
        line.pop()
    return line and [*line[:-1], Segment(line[-1].text.rstrip(), line[-1].style)]


def _lines(blocks: Iterable[d.Block], level: int, console: Console) -> Iterator[list[Segment]]:
    def wrapped(*texts: Text, depth: int = 0) -> Iterator[list[Segment]]:
        return (line for text in texts for line in _rendered(text, depth, console))

    for block in blocks:
        match block:
            case d.Section(title, inner):
                yield from wrapped(styled(f"\n{title}", "bold" if level else "bold underline"))
                yield from _lines(inner, level + 1, console)
            case d.Paragraph(text, small):
                yield from wrapped(_text(text, "dim" if small else ""))
            case d.Bullets(items):
                yield from wrapped(*map(_text, items), depth=1)
            case d.Notice(title, items):
                yield from wrapped(styled(f"NOTICE: {title}", "bold yellow"))
                yield from wrapped(*map(_text, items), depth=1)
            case d.Line():
                yield from wrapped(_line(block), depth=block.depth + 1)
            case d.Grid(head, rows, _, depth):
                yield from _table(head, map(d.TableRow, rows), (), depth + 1, console)
            case d.Table(head, rows, right):
                yield from _table(head, rows, right, 0, console)


def _rendered(what: RenderableType, depth: int, console: Console) -> list[list[Segment]]:
    indented = Padding(what, (0, 0, 0, 2 * depth), expand=False) if depth else what
    return console.render_lines(indented, pad=False)


def _table(
    head: Sequence[d.Phrase],
    rows: Iterable[d.TableRow],
    right: tuple[int, ...],
    depth: int,
    console: Console,
) -> list[list[Segment]]:
    """rich takes a third of a millisecond for a row, so it is left the tables that must wrap."""
    names = [defused(plain_text(name)) for name in head]
    body = [([_pieces(cell) for cell in row.cells], "bold" * row.strong) for row in rows]
    top = [[(name, "")] for name in names], "bold"
    if lines := _unwrapped([top, *body], right, depth, console):
        return lines
    grid = table(names, ([Text.assemble(*cell) for cell in cells] for cells, _ in body))
    for index in right:
        grid.columns[index].justify = "right"
    for drawn, (_, style) in zip(grid.rows, body, strict=True):
        drawn.style = style or None
    return _rendered(grid, depth, console)


def _unwrapped(
    rows: list[tuple[list[_Pieces], str]], right: tuple[int, ...], depth: int, console: Console
) -> list[list[Segment]] | None:
    """The lines of a table whose first row is its head, unless some row needs more than one."""
    texts = [["".join(text for text, _ in cell) for cell in cells] for cells, _ in rows]
    if any(len(row) != len(texts[0]) or {*"\n\t"} & {*"".join(row)} for row in texts):
        return None
    widths = [max(1, *map(cell_len, column)) for column in zip(*texts, strict=True)]
    width = sum(widths) + _GAP * (len(widths) - 1)
    if 2 * depth + width > console.width:
        return None
    head, *body = (_row(cells, style, widths, right, console) for cells, style in rows)
    rule = [Segment(BORDERS.substitute(console.options).head_row_horizontal * width)]
    return [[Segment("  " * depth), *line] for line in (head, rule, *body)]


def _row(
    cells: list[_Pieces], style: str, widths: list[int], right: tuple[int, ...], console: Console
) -> list[Segment]:
    line: list[Segment] = []
    for index, (cell, width) in enumerate(zip(cells, widths, strict=True)):
        room = Segment(" " * (width - sum(cell_len(text) for text, _ in cell)))
        parts = [Segment(text, console.get_style(f"{style} {own}".strip())) for text, own in cell]
        line += [*([room, *parts] if index in right else [*parts, room]), Segment(" " * _GAP)]
    return line


def _text(phrase: d.Phrase, style: str = "") -> Text:
    return Text.assemble(*_pieces(phrase, style))


def _pieces(phrase: d.Phrase, style: str = "") -> _Pieces:
    if not isinstance(phrase, tuple):
        look = _LOOKS.get(phrase.style, "") if isinstance(phrase, d.Span) else ""
        return [(defused(plain_text(phrase)), look or style)]
    parts = (each if isinstance(each, d.Span) else plain_text((each,)) for each in phrase)
    return [piece for each in parts for piece in _pieces(each, style)]


def _line(line: d.Line) -> Text:
    first, gloss = plain_text(line.parts[:1]), plain_text(line.parts[1:])
    said = "  ".join(filter(None, [first, gloss.strip(), line.mark and f"[{line.mark}]"]))
    return styled(f"{line.label}: {said}" if line.label else said, "dim" if line.aside else "")
