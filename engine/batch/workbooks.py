"""Reads the worksheets of an .xlsx file."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook

from ...grammar import limits
from ...grammar.problems import InputError, Place, fault
from .records import Grid, Record, Unreadable

# The reader gives these cells as empty, and an empty cell would take the base job's value.
_ERROR = re.compile(rb'<(?:\w+:)?c\s[^>]*\bt="e"[^>]*>.*?</(?:\w+:)?c>', re.DOTALL)
_UNWORKED = re.compile(
    rb"<(?:\w+:)?f\b[^>]*(?:/>|>[^<]*</(?:\w+:)?f>)\s*"
    rb"(?:<(?:\w+:)?v\s*/>|<(?:\w+:)?v></(?:\w+:)?v>)?\s*</(?:\w+:)?c>"
)
_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br="([A-Z]+)(\d+)"[^>]*>')
_FAR_CELL = re.compile(rb' r="([A-Z]{2,3})\d+"[^>]*(?<!/)>')


def grids_of(path: Path) -> list[Grid]:
    """The worksheets that are not hidden."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > limits.WORKBOOK_BYTES:
                raise _too_large(path)
            parts = _parts(archive)
    except (zipfile.BadZipFile, KeyError, ElementTree.ParseError) as error:
        raise _damaged(path) from error
    return [_grid(path, name, part) for name, part in parts.items()]


def _parts(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    return {
        sheet.get("name", ""): posixpath.join("xl", targets[link]).lstrip("/")
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for key, link in sheet.items()
        if key.endswith("}id") and sheet.get("state", "visible") == "visible"
    }


def _grid(path: Path, name: str, part: str) -> Grid:
    rows = cache(lambda: _rows(path, name, part))
    done = 0

    def records(width: int) -> Iterator[Record]:
        nonlocal done
        for done, cells in enumerate(rows(), 1):
            yield Record(done, cells)

    with zipfile.ZipFile(path) as archive:
        shared = "xl/sharedStrings.xml"
        needs_mark = not archive.read(shared if shared in archive.namelist() else part).isascii()
    return Grid(records, lambda: done / len(rows()), worksheet=name, needs_mark=needs_mark)


def _rows(path: Path, name: str, part: str) -> list[list[Any]]:
    try:
        with zipfile.ZipFile(path) as archive:
            xml = archive.read(part)
        widest = max(map(_column, {*_FAR_CELL.findall(xml)}), default=0)
        if widest >= limits.SHEET_COLUMNS:
            raise _too_large(path)
        with path.open("rb") as file:
            sheet = CalamineWorkbook.from_filelike(file).get_sheet_by_name(name)
    except (zipfile.BadZipFile, KeyError, CalamineError) as error:
        raise _damaged(path) from error
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    for row, column, text in _unreadable(xml):
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = Unreadable(text)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        # A cell merged downwards shows its value beside each of those rows.
        for row in rows[top + 1 : bottom + 1]:
            row[left : left + 1] = rows[top][left : left + 1]
    return rows


def _unreadable(xml: bytes) -> Iterator[tuple[int, int, str]]:
    for found in _ERROR.finditer(xml) if b't="e"' in xml else ():
        if cell := _CELL.match(found[0]):
            word = re.search(rb"v>(#[^<]*)<", found[0])
            yield int(cell[2]) - 1, _column(cell[1]), word[1].decode() if word else "#ERROR"
    for found in _UNWORKED.finditer(xml):
        cells = list(_CELL.finditer(xml, max(found.start() - 300, 0), found.start()))
        if cells and b't="str"' not in cells[-1][0]:
            yield int(cells[-1][2]) - 1, _column(cells[-1][1]), "#UNCALCULATED"


def _column(letters: bytes) -> int:
    return sum((letter - ord("@")) * 26**n for n, letter in enumerate(reversed(letters))) - 1


def _damaged(path: Path) -> InputError:
    hint = "open it in a spreadsheet, and save it as .xlsx with no password, or as CSV"
    return fault("unreadable-file", "this is not a readable workbook", Place(str(path)), hint)


def _too_large(path: Path) -> InputError:
    message = (
        f"a workbook may unpack to {limits.WORKBOOK_BYTES:,} bytes, "
        f"and have {limits.SHEET_COLUMNS:,} columns"
    )
    return fault("too-large", message, Place(str(path)), "save the rows as CSV, which has no limit")
