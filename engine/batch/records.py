"""What a CSV file and a workbook have in common."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, NamedTuple

from ...grammar.decoding import plain_marks
from ...grammar.frozen import frozen
from .number_formats import Formatted


class Record(NamedTuple):
    """One row, numbered as a spreadsheet shows it. `flaw` says why it cannot be trusted.

    In a workbook, `spread` lists the cells that are merged with the one to their left, and `totals`
    those that add up their own column. `aside` says why the row is no bridge.
    """

    number: int
    cells: Sequence[Any]
    flaw: str = ""
    spread: Collection[int] = ()
    totals: Collection[int] = ()
    aside: str = ""


class Unreadable(str):
    """A cell that holds a spreadsheet's error, or a formula that was never worked."""


UNCALCULATED = Unreadable("#UNCALCULATED")


@frozen
class Grid:
    """One way to take a file as rows: by one delimiter, or one worksheet.

    `records` is told the width of the header, once that is known. `progress` runs from 0 to 1.
    `needs_mark` is whether Excel would misread its text in UTF-8 without a byte-order mark.
    `hidden` is whether a column is.
    """

    records: Callable[[int], Iterator[Record]]
    progress: Callable[[], float]
    needs_mark: Callable[[], bool]
    delimiter: str = ","
    worksheet: str = ""
    hidden: Callable[[int], bool] = lambda _: False


def text_of(cell: Any) -> str:
    """What a cell shows. A workbook's may be a number, with or without a format, or a truth."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def unrounded(cell: Any) -> str:
    """What a cell shows, with the digits that its format rounds away."""
    return cell.unrounded if isinstance(cell, Formatted) else text_of(cell)


def one_line(cell: Any) -> str:
    return " ".join(text_of(cell).split())


def folded(cell: Any) -> str:
    """The same for texts that differ only in letter case, spacing or curly quotes."""
    return " ".join(plain_marks(text_of(cell)).split()).casefold()


def is_blank(cell: Any) -> bool:
    return isinstance(cell, str) and not cell.strip()
