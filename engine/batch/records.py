"""What a CSV file and a workbook have in common."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple


class Record(NamedTuple):
    """One row, numbered as a spreadsheet shows it. `flaw` says why it cannot be trusted."""

    number: int
    cells: Sequence[Any]
    flaw: str = ""


class Unreadable(str):
    """A cell that holds a spreadsheet's error, or a formula that was never worked."""


@dataclass(frozen=True)
class Grid:
    """One way to take a file as rows: by one delimiter, or one worksheet.

    `records` is told the width of the header, once that is known. `progress` runs from 0 to 1.
    `needs_mark` is whether Excel would misread its text in UTF-8 without a byte-order mark.
    """

    records: Callable[[int], Iterator[Record]]
    progress: Callable[[], float]
    delimiter: str = ","
    worksheet: str = ""
    needs_mark: bool = False


def text_of(cell: Any) -> str:
    """A workbook's cell may be a number, a truth or a date."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
