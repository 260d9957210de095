"""A sheet as people keep it: its header, its rows, and which of them are bridges."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import field, replace
from itertools import islice
from pathlib import Path

from ...grammar.frozen import frozen
from ...grammar.problems import Place, choose_from, fault
from ..model.rules import RuleSet
from .asides import why_aside
from .cells import Field, has_decimal_comma, has_decimal_point
from .delimited import DELIMITERS
from .header import Header, find_header
from .reading import Reading
from .records import Grid, Record, Unreadable, folded, is_blank, one_line, text_of

RESULT_COLUMNS = ("status", "governing", "notes")
_SAMPLE = 1000
_NEARLY_ALL = 0.9
_NAMING = re.compile(
    r"^\s*(bridge|structure|name|id)\s*$|(bridge|structure).?(id|no|num|name|#)", re.IGNORECASE
)
_LEGACY_WORKBOOK = b"\xd0\xcf\x11\xe0"


@frozen
class Sheet:
    """`kept` lists the columns to copy to the results: all but an earlier run's own.

    A row is known by its cell in the column `named_by`. `wanted` holds, by column, the texts of
    the rows to check.
    """

    path: Path
    grid: Grid
    header: Header
    kept: tuple[int, ...]
    other_worksheets: tuple[str, ...] = ()
    wanted: Mapping[int, tuple[str, ...]] = field(default_factory=dict)
    named_by: int | None = None
    decimal_comma: bool = False

    @property
    def fields(self) -> tuple[Field, ...]:
        return self.header.fields

    @property
    def unread(self) -> list[int]:
        taken = {field.index for field in self.fields} | {twin for _, twin in self.header.twins}
        return [index for index in self.kept if index not in taken]

    @property
    def passed_through(self) -> list[str]:
        return list(map(self.heading, self.unread))

    def heading(self, index: int) -> str:
        return self.header.cells[index] or f"column {index + 1}"

    def name_of(self, record: Record) -> str:
        return "" if self.named_by is None else one_line(record.cells[self.named_by])

    def records(self) -> Iterator[Record]:
        """The rows that are not blank, each as wide as the header."""
        header = self.header
        width, start = len(header.cells), header.rows[-1].number
        for record in self.grid.records(width):
            if record.number <= start or all(map(is_blank, record.cells)):
                continue
            if len(record.cells) != width or header.twins or self.wanted:
                record = self._fitted(record, width)
            if not record.flaw and (aside := why_aside(record, header)):
                cells = ["" if i in record.spread else each for i, each in enumerate(record.cells)]
                record = Record(record.number, cells, aside=aside)
            yield record

    def selects(self, record: Record) -> bool:
        """A row that cannot be read may be a wanted one, so it is kept, as an error."""
        cells = ((record.cells[index], texts) for index, texts in self.wanted.items())
        if record.flaw and not self.grid.worksheet:
            return True
        return all(isinstance(cell, Unreadable) or folded(cell) in texts for cell, texts in cells)

    def _fitted(self, record: Record, width: int) -> Record:
        """With too many or too few cells, values may stand under the wrong heading."""
        cells = list(record.cells)
        flaw = record.flaw
        # One cell alone is a note, unless it is a whole row with another delimiter.
        is_note = len(cells) == 1 and all(
            text_of(cells[0]).count(d) < width - 1 for d in DELIMITERS
        )
        if len(cells) < width and not (is_note and 0 in self.unread):
            flaw = flaw or f"it has {len(cells)} cells, and the header has {width}"
        elif not all(map(is_blank, cells[width:])):
            extra = ", ".join(filter(None, map(text_of, cells[width:])))
            flaw = flaw or f"it has cells beyond the last heading: {extra}"
        cells = cells[:width] + [""] * (width - len(cells))
        for first, twin in self.header.twins:
            if not is_blank(cells[twin]) and cells[twin] != cells[first]:
                flaw = flaw or f"it has two cells under `{self.heading(first)}`"
        for index in self.wanted:
            if isinstance(cells[index], Unreadable):
                flaw = flaw or f"it is selected by `{self.heading(index)}`, which is {cells[index]}"
        return record._replace(cells=cells, flaw=flaw)


def open_sheet(path: Path, rules: RuleSet, reading: Reading) -> Sheet:
    try:
        grids = grids_in(path)
        names = [grid.worksheet for grid in grids if grid.worksheet]
        if (worksheet := reading.worksheet) is not None:
            grids = [grid for grid in grids if grid.worksheet.casefold() == worksheet.casefold()]
            if not grids:
                hint = choose_from(worksheet, names) if names else "only a workbook has them"
                message = f"there is no worksheet `{worksheet}`"
                raise fault("unknown-name", message, Place(str(path)), hint)
        grid, header = find_header(path, grids, rules, reading.columns)
    except OSError as error:
        hint = "check the name, and that no other program has the file locked"
        message = f"cannot read it: {error.strerror}"
        raise fault("unreadable-file", message, Place(str(path)), hint) from error
    others = tuple(name for name in names if name != grid.worksheet)
    wanted = {header.index_of(w.heading): tuple(map(folded, w.texts)) for w in reading.where}
    sheet = Sheet(path, grid, header, _kept(header, rules), others, wanted)
    sample = [record for record in islice(sheet.records(), _SAMPLE) if not record.aside]
    named_by = header.index_of(reading.name) if reading.name else _telling_column(sheet, sample)
    return _with_decimals(replace(sheet, named_by=named_by), sample)


def grids_in(path: Path) -> list[Grid]:
    with path.open("rb") as file:
        start = file.read(4)
    if start in (b"PK\3\4", _LEGACY_WORKBOOK):
        from .workbooks import grids_of
    else:
        from .delimited import grids_of
    return grids_of(path)


def _telling_column(sheet: Sheet, sample: list[Record]) -> int | None:
    """An unread column that tells the rows apart about as well as any, if possible by a name."""
    kinds = {i: len({one_line(each.cells[i]) for each in sample} - {""}) for i in sheet.unread}
    enough = _NEARLY_ALL * max(kinds.values(), default=0)
    telling = [index for index, count in kinds.items() if count >= enough]
    return min(telling, key=lambda index: not _NAMING.search(sheet.heading(index)), default=None)


def _with_decimals(sheet: Sheet, records: list[Record]) -> Sheet:
    """Semicolons go with decimal commas, unless the numbers show otherwise."""
    sample = {
        cell
        for record in records
        for field in sheet.fields
        if field.is_numeric and isinstance(cell := record.cells[field.index], str)
    }
    shown = any(map(has_decimal_comma, sample))
    implied = sheet.grid.delimiter == ";" and not any(map(has_decimal_point, sample))
    fields = tuple(
        replace(field, either_mark=shown or sheet.grid.delimiter == ";") for field in sheet.fields
    )
    header = replace(sheet.header, fields=fields)
    return replace(sheet, header=header, decimal_comma=shown or implied)


def _kept(header: Header, rules: RuleSet) -> tuple[int, ...]:
    names = [cell.strip() for cell in header.cells]
    if not set(RESULT_COLUMNS) <= set(names):
        return tuple(range(len(names)))
    first, last = names.index("status"), len(names) - 1 - names[::-1].index("notes")
    checks = {p.id for p in rules.provisions.values() if p.kind.name == "check"}
    checks |= {f"{place}.{id}" for place in rules.places.titles for id in checks}
    stale = {*RESULT_COLUMNS, *checks}
    return tuple(i for i, name in enumerate(names) if not (first <= i <= last and name in stale))
