"""The blocks of a document, for a terminal."""

from collections.abc import Iterable, Iterator
from itertools import dropwhile

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.segment import Segments
from rich.table import Table
from rich.text import Text

from .. import document as d
from ..phrases import plain_text
from .console import STYLES, styled, table

_LOOKS = {**STYLES, "strong": "bold", "soft": "dim"}


def print_blocks(blocks: Iterable[d.Block], console: Console) -> None:
    """Prints no leading blank line and no trailing spaces, so that it pastes cleanly."""
    lines = (
        Text.assemble(*((part.text, part.style or "") for part in line))
        for renderable in _renderables(blocks, 0)
        for line in console.render_lines(renderable, pad=False)
    )
    kept = list(dropwhile(lambda text: not text.plain.strip(), lines))
    for text in kept:
        text.rstrip()
    if kept:
        console.print(Segments(part for text in kept for part in text.render(console, "\n")))


def _renderables(blocks: Iterable[d.Block], level: int) -> Iterator[RenderableType]:
    for block in blocks:
        match block:
            case d.Section(title, inner):
                yield styled(f"\n{title}", "bold" if level else "bold underline")
                yield from _renderables(inner, level + 1)
            case d.Paragraph(text, small):
                yield _text(text, "dim" if small else "")
            case d.Bullets(items):
                yield from (_indented(_text(each), 1) for each in items)
            case d.Notice(title, items):
                yield styled(f"NOTICE: {title}", "bold yellow")
                yield from (_indented(_text(each), 1) for each in items)
            case d.Line():
                yield _indented(_line(block), block.depth + 1)
            case d.Grid(head, rows, _, depth):
                yield _indented(_table(map(plain_text, head), rows, ()), depth + 1)
            case d.Table(head, rows, right):
                grid = _table(head, (row.cells for row in rows), right)
                for drawn, row in zip(grid.rows, rows, strict=True):
                    drawn.style = "bold" if row.strong else None
                yield grid


def _table(
    head: Iterable[str], rows: Iterable[Iterable[d.Phrase]], right: tuple[int, ...]
) -> Table:
    names = [styled(plain_text(name)).plain for name in head]
    grid = table(names, ([_text(cell) for cell in row] for row in rows))
    for index in right:
        grid.columns[index].justify = "right"
    return grid


def _indented(renderable: RenderableType, depth: int) -> Padding:
    return Padding(renderable, (0, 0, 0, 2 * depth), expand=False)


def _text(phrase: d.Phrase, style: str = "") -> Text:
    if not isinstance(phrase, tuple):
        look = _LOOKS.get(phrase.style, "") if isinstance(phrase, d.Span) else ""
        return styled(plain_text(phrase), look or style)
    return Text().join(
        _text(each, style) if isinstance(each, d.Span) else styled(plain_text((each,)), style)
        for each in phrase
    )


def _line(line: d.Line) -> Text:
    first, gloss = plain_text(line.parts[:1]), plain_text(line.parts[1:])
    said = "  ".join(filter(None, [first, gloss.strip(), line.mark and f"[{line.mark}]"]))
    return styled(f"{line.label}: {said}" if line.label else said, "dim" if line.aside else "")
