"""Reads the worksheets of an .xlsx file: each cell with its format, and only the cells that exist.

The libraries either drop number formats, or give a formula or its value but not both.
"""

import math
import posixpath
import re
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cache, cached_property
from itertools import pairwise
from pathlib import Path
from typing import IO, Any
from xml.etree.ElementTree import Element, ParseError, fromstring, iterparse

from ...grammar import limits
from ...grammar.frozen import frozen
from ...grammar.problems import Place, fault
from .number_formats import BUILT_IN, DAY_ZERO, Formatted, shown_text
from .records import UNCALCULATED, Grid, Record, Unreadable

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ParseError)
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TOTAL = re.compile(
    r"(?:SUM|SUBTOTAL|AVERAGE|COUNTA?)\((?:\d+, ?)?(?:\$?([A-Z]+)\$?\d+:\$?\1\$?\d+|\w*\[.*\])\)"
)
_YES = ("1", "true")
_DAYS_TO_1904 = 1462
_WIDEST_GAP = 10


def grids_of(path: Path) -> list[Grid]:
    """The worksheets that are not hidden. Each is read when it is first asked for."""
    with _opened(path) as archive:
        if sum(each.file_size for each in archive.infolist()) > limits.WORKBOOK_BYTES:
            message = f"a workbook may unpack to {limits.WORKBOOK_BYTES:,} bytes"
            raise fault("too-large", message, Place(str(path)), "save the rows as CSV")
        book = _Book.read(archive)
    return [_Worksheet(path, book, name).grid() for name in book.worksheets]


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield archive
    except (*_DAMAGE, LookupError, ValueError) as error:
        hint = "open it in a spreadsheet, and save it as .xlsx with no password, or as CSV"
        message = "this is not a readable workbook"
        raise fault("unreadable-file", message, Place(str(path)), hint) from error


@frozen
class _Book:
    """What the worksheets share. `formats` holds, by style, each that is not General.

    With `is_unworked`, a program wrote the file, and left its formulas for Excel to calculate.
    """

    worksheets: dict[str, str]
    strings: list[str]
    formats: dict[str | None, str]
    is_unworked: bool
    from_1904: bool

    @staticmethod
    def read(archive: zipfile.ZipFile) -> "_Book":
        parts = {}
        for link in fromstring(archive.read("xl/_rels/workbook.xml.rels")):
            part = posixpath.normpath(posixpath.join("xl", link.get("Target", ""))).lstrip("/")
            parts[link.get("Id")] = parts[posixpath.basename(link.get("Type", ""))] = part
        top = fromstring(archive.read("xl/workbook.xml"))
        worksheets = {
            sheet.get("name", ""): parts[link]
            for sheet in top.iterfind(".//{*}sheet")
            for key, link in sheet.items()
            if key.endswith("}id") and sheet.get("state", "visible") == "visible"
        }
        strings, styles = (parts.get(kind) for kind in ("sharedStrings", "styles"))
        return _Book(
            worksheets,
            _strings(archive.open(strings)) if strings in archive.namelist() and strings else [],
            _formats(fromstring(archive.read(styles))) if styles else {},
            any(each.get("fullCalcOnLoad") in _YES for each in top.iterfind("{*}calcPr")),
            any(each.get("date1904") in _YES for each in top.iterfind("{*}workbookPr")),
        )

    def value(self, cell: Element, stored: str | None) -> Any:
        kind, code = cell.get("t", "n"), self.formats.get(cell.get("s"))
        if kind in ("s", "str", "inlineStr"):
            text = self.strings[int(stored)] if kind == "s" and stored else _text(cell, stored)
            if not text or text.isspace():
                return ""
            return shown_text(text, code) if code else text
        if kind == "e":
            return Unreadable(stored or "#ERROR")
        if not stored:
            return ""
        if kind == "b":
            return stored in _YES
        if kind == "d":
            at = datetime.fromisoformat(stored if "-" in stored else f"{DAY_ZERO.date()}T{stored}")
            days = (at.replace(tzinfo=None) - DAY_ZERO) / timedelta(1)
            return Formatted(days, code or "yyyy-mm-dd")
        if not math.isfinite(number := float(stored)):
            return Unreadable("#NUM!")
        if not code:
            return number
        is_shifted = self.from_1904 and number >= 1 and Formatted(number, code).is_date
        return Formatted(number + is_shifted * _DAYS_TO_1904, code)


def _strings(file: IO[bytes]) -> list[str]:
    found = []
    with file:
        for _, element in iterparse(file):
            if element.tag.endswith("}si"):
                found.append(_text(element))
                element.clear()
    return found


def _text(element: Element, stored: str | None = None) -> str:
    """Text may come in runs of several fonts, and with a phonetic guide that is no part of it."""
    if element.tag.endswith("}t") or stored:
        text = stored or element.text or ""
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text
    return "".join(_text(each) for each in element if not each.tag.endswith("}rPh"))


def _formats(styles: Element) -> dict[str | None, str]:
    codes = BUILT_IN | {
        int(each.get("numFmtId", "")): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    found: dict[str | None, str] = {}
    for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        if (code := codes.get(int(style.get("numFmtId", 0)), "")).lower() not in ("general", "@"):
            found[str(number)] = code
    return found | {None: found.get("0", "")}


@dataclass
class _Cells:
    """A worksheet's cells by row number and column, and what `Record` says of some of them."""

    rows: dict[int, dict[int, Any]] = field(default_factory=dict)
    spread: dict[int, set[int]] = field(default_factory=dict)
    totals: dict[int, set[int]] = field(default_factory=dict)
    hidden: list[range] = field(default_factory=list)

    @cached_property
    def numbers(self) -> list[int]:
        return sorted(self.rows)

    @cached_property
    def columns(self) -> list[int]:
        """Those in use. The empty ones on the way to a stray cell are left out."""
        used = sorted(set().union(*self.rows.values()))
        return [
            column
            for last, next in pairwise([-1, *used])
            for column in range(last + 1 if next - last <= _WIDEST_GAP else next, next + 1)
        ]

    def spread_over(self, area: str, is_merged: bool) -> None:
        """Gives the first cell's value to the rest of a range. It makes no row of an empty one."""
        (top, left), (bottom, right) = (_position(area.split(":")[end]) for end in (0, -1))
        value = self.rows.get(top, {}).get(left, "")
        columns = _between(self.columns, left, right)
        for number in _between(self.numbers, top, bottom):
            self.rows[number].update(dict.fromkeys(columns, value))
            if is_merged and columns[1:]:
                self.spread.setdefault(number, set()).update(columns[1:])


@dataclass
class _Worksheet:
    path: Path
    book: _Book
    name: str
    done: float = 0

    def grid(self) -> Grid:
        return Grid(
            self.records,
            lambda: self.done,
            worksheet=self.name,
            needs_mark=self.needs_mark,
            hidden=self.hidden,
        )

    def records(self, width: int) -> Iterator[Record]:
        cells = self.cells
        index_of = {column: index for index, column in enumerate(cells.columns)}
        for count, number in enumerate(cells.numbers, 1):
            row, self.done = cells.rows[number], count / len(cells.numbers)
            spread = [index_of[column] for column in cells.spread.get(number, ())]
            totals = [index_of[column] for column in cells.totals.get(number, ())]
            yield Record(number, [row.get(c, "") for c in cells.columns], "", spread, totals)

    def needs_mark(self) -> bool:
        texts = (getattr(c, "code", c) for row in self.cells.rows.values() for c in row.values())
        return not all(text.isascii() for text in texts if isinstance(text, str))

    def hidden(self, index: int) -> bool:
        return any(self.cells.columns[index] in columns for columns in self.cells.hidden)

    @cached_property
    def cells(self) -> _Cells:
        cells, number = _Cells(), 0
        areas: list[tuple[str, bool]] = []
        with _opened(self.path) as archive, archive.open(self.book.worksheets[self.name]) as file:
            for _, element in iterparse(file):
                tag = element.tag
                if tag.endswith("}row"):
                    number = int(element.get("r", number + 1))
                    self._read_row(element, number, cells, areas)
                    element.clear()
                elif tag.endswith("}mergeCell"):
                    areas.append((element.get("ref", ""), True))
                elif tag.endswith("}col") and element.get("hidden") in _YES:
                    first, last = (int(element.get(end, "")) for end in ("min", "max"))
                    cells.hidden.append(range(first - 1, last))
            for area in areas:
                cells.spread_over(*area)
        return cells

    def _read_row(
        self, element: Element, number: int, cells: _Cells, areas: list[tuple[str, bool]]
    ) -> None:
        value_tag, formula_tag = (element.tag.removesuffix("row") + name for name in "vf")
        row, column = {}, -1
        for cell in element:
            column = _column(name.rstrip("0123456789")) if (name := cell.get("r")) else column + 1
            stored, formula = cell.findtext(value_tag), cell.find(formula_tag)
            if formula is not None and self._is_uncalculated(cell, stored):
                row[column] = UNCALCULATED
                if formula.get("t") == "array":
                    areas.append((formula.get("ref", ""), False))
            elif (value := self.book.value(cell, stored)) != "":
                row[column] = value
            total = formula is not None and _TOTAL.fullmatch(formula.text or "")
            if total and column in row and _is_down(column, total):
                cells.totals.setdefault(number, set()).add(column)
        if row:
            cells.rows.setdefault(number, {}).update(row)

    def _is_uncalculated(self, cell: Element, stored: str | None) -> bool:
        """A program that cannot calculate stores nothing, or a 0."""
        if self.book.is_unworked:
            return stored in (None, "", "0", "0.0")
        return not stored and cell.get("t") != "str"


def _is_down(column: int, total: re.Match[str]) -> bool:
    """Whether a total is of its own column. In a table, Excel's totals row names it."""
    return _column(total[1]) == column if total[1] else bool(re.match(r"SUBTOTAL[^@#]*$", total[0]))


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - ord("@")) * 26**n for n, letter in enumerate(reversed(letters))) - 1


def _position(name: str) -> tuple[int, int]:
    letters = name.rstrip("0123456789")
    return int(name[len(letters) :]), _column(letters)


def _between(ordered: Sequence[int], low: int, high: int) -> Sequence[int]:
    return ordered[bisect_left(ordered, low) : bisect_right(ordered, high)]
