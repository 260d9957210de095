"""A document's content, free of any output format. Text in it is always plain text.

Any `Document` can be written in any format: see `formats.write_document`.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import field
from typing import Literal

from ..engine.formulas.layout import Box
from ..grammar.frozen import frozen

Inline = str | Box
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@frozen
class Span:
    """Text with a look: strong, soft, code, or a status such as fail. `link` is an id."""

    text: str
    style: str = ""
    link: str = ""


# Running text: one piece, or several set end to end.
Phrase = Inline | Span | tuple[Inline | Span, ...]


@frozen
class Line:
    """One line of a step. `aside` marks a case not taken; `mark` is GOVERNS, OK and the like."""

    parts: tuple[Inline, ...]
    label: str = ""
    mark: str = ""
    cite: str = ""
    aside: bool = False
    depth: int = 0

    @property
    def mark_status(self) -> str:
        """The status whose look the mark takes, or `strong`."""
        starts = {
            "PASS": "pass", "OK": "pass", "FAIL": "fail", "MISSING": "missing",
            "OUT OF RANGE": "out_of_range", "NOT MET": "out_of_range", "REVIEW": "review",
            "ACCEPTED": "accepted",
        }  # fmt: skip
        plain = "soft" if self.aside else "strong"
        return next((to for start, to in starts.items() if self.mark.startswith(start)), plain)

    @property
    def shown_cite(self) -> str:
        return self.cite if self.label and self.cite != self.label else ""


@frozen
class Grid:
    """A small table. `marked` holds the (row, column) of each cell that was read.

    On paper, one that `is_banded` is cut into bands that stand abreast, if that saves room.
    """

    head: tuple[Inline, ...]
    rows: tuple[tuple[Phrase, ...], ...]
    marked: frozenset[tuple[int, int]] = frozenset()
    depth: int = 0
    is_banded: bool = False
    id: str = ""


Part = Line | Grid


@frozen
class Entry:
    """One step of the calculation. `remarks` say what it overrides, or that it was given.

    In the forms but `full`, no id shows, and the first line runs on from the title. A `row` is
    one line of a table: its title and gloss at the left, and its value at the right.
    """

    id: str
    title: str
    cite: str
    via: str
    status: str
    parts: tuple[Part, ...]
    note: str = ""
    remarks: tuple[str, ...] = ()
    is_check: bool = False
    form: Literal["full", "run-in", "row"] = "full"


@frozen
class Fold:
    """Steps in full, which a screen opens in place and paper leaves out.

    `entry` makes each only when a writer asks. Those in `shown` have a block of their own too.
    With no `label`, the fold stands for the block before it.
    """

    ids: tuple[str, ...]
    entry: Callable[[str], Entry | None] = field(compare=False)
    label: str = ""
    shown: tuple[str, ...] = ()

    def entries(self) -> list[Entry]:
        return [entry for entry in map(self.entry, self.ids) if entry]


@frozen
class Paragraph:
    text: Phrase
    small: bool = False


@frozen
class Bullets:
    items: tuple[Phrase, ...]


@frozen
class Notice:
    """A warning, set off from the text."""

    title: str
    items: tuple[Phrase, ...] = ()


@frozen
class Banner:
    """The verdict. `status` is pass, fail or incomplete."""

    status: str
    word: str
    lines: tuple[Phrase, ...] = ()


@frozen
class TableRow:
    """Links to `id` lead here."""

    cells: tuple[Phrase, ...]
    id: str = ""
    strong: bool = False


@frozen
class Table:
    """A table as wide as the page. `head` may be empty. `right` lists the columns of numbers."""

    head: tuple[str, ...]
    rows: tuple[TableRow, ...]
    right: tuple[int, ...] = ()


@frozen
class Figure:
    """A drawing. Its SVG comes from `drawings.canvas` alone, which escapes all text.

    On paper, one that `floats` may stand a little later, so as to leave no gap.
    """

    name: str
    caption: str
    svg: str
    width: float
    height: float
    floats: bool = False


@frozen
class Section:
    """A heading and what stands under it, which may be further sections."""

    title: str
    blocks: tuple["Block", ...]
    id: str = ""


Block = (
    Section | Entry | Fold | Line | Grid | Paragraph | Bullets | Notice | Banner | Table | Figure
)


@frozen
class TitleBlock:
    """What heads each sheet. A field that the user did not give stays blank."""

    project: str = ""
    bridge: str = ""
    subject: str = ""
    designed_by: str = ""
    designed_date: str = ""
    checked_by: str = ""
    checked_date: str = ""


@frozen
class Document:
    """`facts` are named lines under the title. `homes` maps an id to the block that shows it.

    With a `cover`, a paged format opens with a sheet for the seal that carries those blocks, and
    then the contents, which have a sheet to themselves unless the document `is_brief`.
    """

    title: str
    sections: tuple[Section, ...]
    facts: tuple[tuple[str, str], ...] = ()
    stamp: str = ""
    title_block: TitleBlock = TitleBlock()
    cover: tuple[Block, ...] = ()
    homes: Mapping[str, str] = field(default_factory=dict)
    is_brief: bool = False

    def targets(self) -> dict[str, str]:
        """Each id that a link can reach, with the id of the block that it leads to."""
        ids = [
            each.id
            for block in blocks_in(self.sections)
            for each in (block.rows if isinstance(block, Table) else (block,))
            if isinstance(each, Section | Entry | Grid | TableRow) and each.id
        ]
        found = {id: id for id in ids}
        return {id: home for id, home in self.homes.items() if home in found} | found


def blocks_in(blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks, and all that their sections hold, in reading order."""
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from blocks_in(block.blocks)


def on_paper(blocks: Iterable[Block]) -> list[Block]:
    return [block for block in blocks if not isinstance(block, Fold)]


def pieces_of(phrase: Phrase) -> tuple[Inline | Span, ...]:
    return phrase if isinstance(phrase, tuple) else (phrase,)


def printable(text: str) -> str:
    """The text without the control characters that a file format would refuse or obey."""
    return _UNPRINTABLE.sub("\ufffd", text.replace("\t", " "))
