"""Reads CSV as a stream, in any encoding and with any delimiter that a spreadsheet saves."""

import codecs
import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

from ...grammar.decoding import encoding_of
from ...grammar.problems import Place, fault
from .records import Grid, Record

DELIMITERS = ",;\t|"
_BLOCK = 1 << 20
_STRAY_QUOTE = "a quotation mark at the start of a cell is not closed at its end"


def grids_of(path: Path) -> list[Grid]:
    encoding, is_ascii = _encoding(path)
    size = path.stat().st_size or 1
    position = 0

    def grid(delimiter: str) -> Grid:
        def records(width: int) -> Iterator[Record]:
            nonlocal position
            with path.open("rb") as raw, io.TextIOWrapper(raw, encoding, newline="") as file:
                for record in _records(file, delimiter, width):
                    if not record.number % 500:
                        position = raw.tell()
                    yield record

        needs_mark = encoding != "utf-8" and not is_ascii
        return Grid(records, lambda: position / size, lambda: needs_mark, delimiter)

    return list(map(grid, DELIMITERS))


def _encoding(path: Path) -> tuple[str, bool]:
    """The encoding that the whole file can be read in, and whether its text is plain ASCII."""
    with path.open("rb") as file:
        shown = encoding_of(file.read(200))
        line = 1
        for encoding in ("utf-8", "cp1252") if shown in ("utf-8", "cp1252") else (shown,):
            file.seek(0)
            decoder = codecs.getincrementaldecoder(encoding)()
            line, is_ascii = 1, True
            try:
                while block := file.read(_BLOCK):
                    text = decoder.decode(block)
                    line, is_ascii = line + text.count("\n"), is_ascii and text.isascii()
                decoder.decode(b"", final=True)
                return encoding, is_ascii
            except UnicodeError as error:
                line += getattr(error, "object", b"").count(b"\n", 0, getattr(error, "start", 0))
    message = "this is not text in UTF-8, UTF-16 or Windows-1252"
    raise fault("encoding", message, Place(str(path), line, 1), "save it as CSV UTF-8, or as .xlsx")


def _records(file: TextIO, delimiter: str, width: int) -> Iterator[Record]:
    """A stray quotation mark would swallow the rows below it, so those are put back."""
    taken: list[str] = []
    put_back: deque[str] = deque()

    def next_line() -> str:
        line = put_back.popleft() if put_back else file.readline()
        if line:
            taken.append(line)
        return line

    number = 0
    reader = csv.reader(iter(next_line, ""), delimiter=delimiter, strict=True)
    while True:
        number += 1
        taken.clear()
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            cells = None
        quoted = _between_single_quotes(taken[0], delimiter, width) if "'" in taken[0] else None
        if not quoted and cells is not None and (len(taken) == 1 or width in (0, len(cells))):
            yield Record(number, cells)
            continue
        put_back.extendleft(reversed(taken[1:]))
        reader = csv.reader(iter(next_line, ""), delimiter=delimiter, strict=True)
        plain = taken[0].rstrip("\r\n").split(delimiter)
        yield Record(number, quoted) if quoted else Record(number, plain, _STRAY_QUOTE)


def _between_single_quotes(line: str, delimiter: str, width: int) -> list[str] | None:
    """The cells of a line that quotes its text as the National Bridge Inventory does.

    That text may hold the delimiter, or an apostrophe. The same mark means feet, so a line is read
    this way only if it then fits the header.
    """
    line, mark = delimiter + line.rstrip("\r\n"), re.escape(delimiter)
    if f"{delimiter}'" not in line:
        return None
    end = f"(?={mark}|$)"
    in_single = f"('(?>''(?!{mark}|$)|.)*?') *{end}"
    in_double = f'"((?:[^"]|"")*)"{end}'
    cell = f'{mark}(?:{in_single}|{in_double}|(?!")([^{mark}]*)|(.))'
    found = re.findall(cell, line)
    if width not in (0, len(found)) or any(stray for *_, stray in found):
        return None
    return [
        single[1:-1].replace("''", "'") or double.replace('""', '"') or plain
        for single, double, plain, _ in found
    ]
