"""Writes rows to CSV or .xlsx as they come. Text stays text, whatever it looks like."""

import csv
import io
import re
import tempfile
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...engine.batch.number_formats import Formatted
from ...engine.batch.records import text_of, unrounded
from ...engine.model.rules import RuleSet
from ...engine.version import VERSION
from ...grammar.files import replacing
from ...grammar.frozen import frozen
from ...grammar.problems import Place, fault

# Takes the cells of one row, and a mark (a key of MARKS) for some of their positions.
WriteRow = Callable[[Sequence[Any], dict[int, str]], None]
MARKS = {
    "fail": {"bold": True, "font_color": "#9C0006", "bg_color": "#FFC7CE"},
    "unchecked": {"bold": True, "font_color": "#7D4E00", "bg_color": "#FFEB9C"},
    "advice": {"font_color": "#7D4E00", "italic": True},
    "accepted": {"bold": True, "font_color": "#7D4E00", "border": 1},
}
_FORMULA_START = frozenset("=+-@\t\r")
_HARMLESS = re.compile(r"[-+]?[\d.,]*([eE][-+]?\d+)?")
_XLSX_ROWS = 1_048_576
_XLSX_COLUMNS = 16_384


@frozen
class Layout:
    """`ratios` are the columns shown to three decimals; `frozen` columns stay in view.

    `about` holds what bears on every row, by heading. A workbook gives it a worksheet of its own,
    and reads it after the last row. In the columns `unrounded`, a CSV keeps a number's every digit.
    """

    title: str
    head: Sequence[str]
    widths: Sequence[int]
    ratios: Collection[int] = ()
    frozen: int = 1
    delimiter: str = ","
    decimal_comma: bool = False
    marked_utf8: bool = False
    about: Iterable[tuple[str, Sequence[str]]] = ()
    unrounded: Collection[int] = ()


def made_with(rules: RuleSet) -> list[tuple[str, list[str]]]:
    """The first lines of `Layout.about`."""
    return [
        ("Rules", [f"{rules.title} ({rules.name}), hash {rules.digest}"]),
        ("Program", [f"deckrules {VERSION}"]),
    ]


def standing_notes(rules: RuleSet, given: Sequence[str]) -> list[str]:
    """What each row's notes repeat, since a CSV has no other place, and rows get copied alone."""
    notes = [f"Given in place of a formula: {', '.join(given)}."] if given else []
    return [*notes, *(f"NOTICE: {notice}" for notice in rules.notices)]


def inert(text: str) -> str:
    """CSV cannot say that a cell is text, so a leading apostrophe does."""
    return f"'{text}" if text[:1] in _FORMULA_START and not _HARMLESS.fullmatch(text) else text


@contextmanager
def csv_writer(path: Path, layout: Layout) -> Iterator[WriteRow]:
    encoding = "utf-8-sig" if layout.marked_utf8 else "utf-8"
    with (
        replacing(path) as draft,
        draft.open("w", encoding=encoding, errors="replace", newline="") as file,
    ):
        rows = csv.writer(file, delimiter=layout.delimiter)
        point = "," if layout.decimal_comma else "."

        def as_text(cell: Any, index: int) -> str:
            return (index in layout.unrounded and unrounded(cell)) or text_of(cell)

        def write(cells: Sequence[Any], marks: dict[int, str]) -> None:
            # Ten digits are enough that a failing ratio never prints as 1.
            rows.writerow(
                [
                    f"{cell:.10g}".replace(".", point)
                    if type(cell) is float and index in layout.ratios
                    else inert(cell if type(cell) is str else as_text(cell, index))
                    for index, cell in enumerate(cells)
                ]
            )

        write(layout.head, {})
        yield write


@contextmanager
def xlsx_writer(path: Path, layout: Layout) -> Iterator[WriteRow]:
    if len(layout.head) > _XLSX_COLUMNS:
        message = f"a worksheet holds {_XLSX_COLUMNS:,} columns at most"
        raise fault("too-large", message, Place(str(path)), "write a .csv file")
    with replacing(path) as draft, _workbook(draft) as book:
        sheet = book.add_worksheet(layout.title)
        formats: dict[tuple[str, str], Any] = {}
        row = 0

        def styled(mark: str, shown: str) -> Any:
            if (mark, shown) not in formats:
                look = {**MARKS.get(mark, {}), "num_format": shown}
                formats[mark, shown] = book.add_format(look)
            return formats[mark, shown]

        def write(cells: Sequence[Any], marks: dict[int, str]) -> None:
            nonlocal row
            if (row := row + 1) >= _XLSX_ROWS:
                message = f"a worksheet holds {_XLSX_ROWS:,} rows at most"
                raise fault("too-large", message, Place(str(path)), "write a .csv file")
            for column, cell in enumerate(cells):
                style = styled(marks.get(column, ""), _shown(cell, column in layout.ratios))
                if not isinstance(cell, str):
                    sheet.write(row, column, getattr(cell, "number", cell), style)
                elif cell:
                    sheet.write_string(row, column, cell, style)

        heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#F4F6F8"})
        for column, (name, width) in enumerate(zip(layout.head, layout.widths, strict=True)):
            sheet.set_column(column, column, max(width, len(name)) + 3)
            sheet.write_string(0, column, name, heading)
        sheet.freeze_panes(1, layout.frozen)
        sheet.repeat_rows(0)
        sheet.set_landscape()
        yield write
        sheet.autofilter(0, 0, row, len(layout.head) - 1)
        _write_about(book, layout)


@contextmanager
def _workbook(path: Path) -> Iterator[Any]:
    """Zipped in memory, so that a full disk is a plain OSError and leaves no file half closed."""
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    with tempfile.TemporaryDirectory(prefix="deckrules-", ignore_cleanup_errors=True) as folder:
        options = {"constant_memory": True, "use_zip64": True, "nan_inf_to_errors": True}
        zipped = io.BytesIO()
        try:
            with xlsxwriter.Workbook(zipped, options | {"tmpdir": folder}) as book:
                yield book
        except FileCreateError as error:
            raise error.args[0] from None
        path.write_bytes(zipped.getbuffer())


def _write_about(book: Any, layout: Layout) -> None:
    sheet = book.add_worksheet("About")
    sheet.set_column(0, 0, 42, book.add_format({"bold": True, "valign": "top"}))
    sheet.set_column(1, 1, 100, book.add_format({"text_wrap": True, "valign": "top"}))
    for row, (heading, items) in enumerate(layout.about):
        sheet.write_string(row, 0, heading)
        sheet.write_string(row, 1, "; ".join(items))


def _shown(cell: Any, is_ratio: bool) -> str:
    """The number format. A ratio just past 1 gets the decimals that show it."""
    if isinstance(cell, float) and is_ratio:
        return "0.000" if cell == 1 or abs(cell - 1) > 0.0005 else "0.000#######"
    return cell.code if isinstance(cell, Formatted) else "General"


WRITERS = {".csv": csv_writer, ".xlsx": xlsx_writer}
