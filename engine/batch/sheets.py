"""A sheet as people keep it: finds its header, and which columns give which ids."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from ...grammar.decoding import plain_marks
from ...grammar.problems import InputError, Place, Problems, choose_from, fault, suggest
from ..definitions import ColumnOf
from ..rules import RuleSet
from ..run.givens import spelling
from ..units import describe, read_unit
from .cells import Field, has_decimal_comma, has_decimal_point
from .records import Grid, Record, text_of

RESULT_COLUMNS = ("status", "governing", "notes")
_HEADER_WITHIN = 100
_SAMPLE = 1000
_HEADING = re.compile(r"(?P<id>[^(\[（,]+?)\s*(?:[(\[（](?P<unit>.*)[)\]）]|,\s*(?P<after>.+))?")
_LEGACY_WORKBOOK = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Sheet:
    """`kept` lists the columns to copy to the results: all but an earlier run's own."""

    path: Path
    grid: Grid
    header: Record
    fields: tuple[Field, ...]
    kept: tuple[int, ...]
    starts_after: int
    decimal_comma: bool = False
    other_worksheets: tuple[str, ...] = ()

    @property
    def passed_through(self) -> list[str]:
        taken = {field.index for field in self.fields}
        return [self.header.cells[i] or f"column {i + 1}" for i in self.kept if i not in taken]

    def records(self) -> Iterator[Record]:
        """The rows that are not blank, each as wide as the header."""
        width = len(self.header.cells)
        for record in self.grid.records(width):
            cells = record.cells
            if record.number <= self.starts_after or _is_blank(cells) or cells == self.header.cells:
                continue
            yield record if len(cells) == width else self._fitted(record, width)

    def _fitted(self, record: Record, width: int) -> Record:
        """With too many or too few cells, values may stand under the wrong heading."""
        cells = list(record.cells)
        flaw = record.flaw
        if not self.grid.worksheet and len(cells) < width:
            flaw = flaw or f"it has {len(cells)} cells, and the header has {width}"
        elif not _is_blank(cells[width:]):
            extra = ", ".join(filter(None, map(text_of, cells[width:])))
            flaw = flaw or f"it has cells beyond the last heading: {extra}"
        return Record(record.number, cells[:width] + [""] * (width - len(cells)), flaw)


def open_sheet(path: Path, rules: RuleSet, worksheet: str | None = None) -> Sheet:
    try:
        grids = _grids(path)
        names = [grid.worksheet for grid in grids if grid.worksheet]
        if worksheet is not None:
            grids = [grid for grid in grids if grid.worksheet.casefold() == worksheet.casefold()]
            if not grids:
                hint = choose_from(worksheet, names) if names else "only a workbook has them"
                message = f"there is no worksheet `{worksheet}`"
                raise fault("unknown-name", message, Place(str(path)), hint)
        grid, header = _find_header(path, grids, rules)
    except OSError as error:
        hint = "check the name, and that no other program has the file locked"
        message = f"cannot read it: {error.strerror}"
        raise fault("unreadable-file", message, Place(str(path)), hint) from error
    fields = _fields(path, header, rules)
    others = tuple(name for name in names if name != grid.worksheet)
    sheet = Sheet(path, grid, header, fields, _kept(header, rules), header.number, False, others)
    return _with_decimals(_with_unit_row(sheet))


def _grids(path: Path) -> list[Grid]:
    with path.open("rb") as file:
        start = file.read(4)
    if start in (b"PK\3\4", _LEGACY_WORKBOOK):
        from .workbooks import grids_of
    else:
        from .delimited import grids_of
    return grids_of(path)


def _find_header(path: Path, grids: Sequence[Grid], rules: RuleSet) -> tuple[Grid, Record]:
    """The row that names the most ids: in the first worksheet that has any, by any delimiter."""
    best: tuple[int, Grid, Record] | None = None
    words: list[str] = []
    for grid in grids:
        for record in islice(grid.records(0), _HEADER_WITHIN):
            cells = list(map(text_of, record.cells))
            words += cells
            count = sum(_heading(cell, rules) is not None for cell in cells)
            if count > (best[0] if best else 0):
                best = count, grid, Record(record.number, cells)
        if best and grid.worksheet:
            break
    if not best:
        ids = [provision.id for provision in rules.in_force() if provision.is_input]
        hint = f"head each column with an id, such as `{ids[0]}`" if ids else ""
        hint = next(filter(None, (suggest(word, ids) for word in words[:20])), hint)
        message = f"none of its first {_HEADER_WITHIN} rows is a header with an id of {rules.name}"
        raise fault("no-header", message, Place(str(path)), hint)
    return best[1:]


def _heading(cell: str, rules: RuleSet) -> tuple[str, str] | None:
    """The id that a heading names, and its unit."""
    found = _HEADING.fullmatch(" ".join(plain_marks(cell).split()).strip('"'))
    # `Girders.Flange Width` is an id; `Deck Width`, with no point, may be the sheet's own.
    id = found and spelling(rules, re.sub(r"(?<=\w)[ -](?=\w)", "_", found["id"]))
    if not (found and id) or rules.provisions[id].kind.name in ("check", "review", "table"):
        return None
    return id, (found["unit"] or found["after"] or "").strip()


def _fields(path: Path, header: Record, rules: RuleSet) -> tuple[Field, ...]:
    fields: dict[str, Field] = {}
    problems = Problems()
    for index, cell in enumerate(header.cells):
        place = Place(str(path), header.number, index + 1)
        if (named := _heading(cell, rules)) is None:
            continue
        with problems.gather():
            id, unit = named
            provision = rules.provisions[id]
            if id in fields:
                raise fault("duplicate", f"two columns give `{id}`", place, "keep one")
            if isinstance(provision.definition, ColumnOf):
                hint = f"give `{provision.for_each}` whole"
                raise fault("not-a-value", f"`{id}` is a column of a list", place, hint)
            fields[id] = _with_unit(Field(index, provision), unit, place)
    problems.raise_any()
    return tuple(fields.values())


def _with_unit(field: Field, unit: str, place: Place) -> Field:
    kind, id = field.provision.kind, field.provision.id
    if kind.name == "bars":
        # The brackets may hold a remark instead, such as "size @ spacing".
        return replace(field, unit=unit) if unit and _is_unit(unit) else field
    if kind.name != "number" or unit in ("", "-"):
        return field
    if read_unit(unit, place).dimension != kind.unit.dimension:
        message = f"`{id}` is {describe(kind.unit.dimension)}, and `{unit}` is no unit of that"
        hint = f"use a unit such as {kind.unit}" if kind.unit.terms else "leave the unit out"
        raise fault("wrong-unit", message, place, hint)
    return replace(field, unit=unit)


def _with_unit_row(sheet: Sheet) -> Sheet:
    """Units may stand in a row of their own, below the header."""
    first = next(sheet.records(), None)
    if first is None or first.flaw:
        return sheet
    units = {f.index: text_of(first.cells[f.index]).strip().strip("()[]-") for f in sheet.fields}
    stated = [field for field in sheet.fields if units[field.index]]
    is_ruled = not "".join(map(text_of, first.cells)).strip("- ")
    if not (stated or is_ruled) or not all(
        field.is_numeric and _is_unit(units[field.index]) for field in stated
    ):
        return sheet
    fields, cells = {field.index: field for field in sheet.fields}, list(sheet.header.cells)
    for field in stated:
        unit, place = units[field.index], Place(str(sheet.path), first.number, field.index + 1)
        if not field.unit:
            fields[field.index] = _with_unit(field, unit, place)
            cells[field.index] += f" ({unit})"
        elif read_unit(field.unit) != read_unit(unit):
            message = f"the heading says {field.unit}, and the row below it says {unit}"
            raise fault("wrong-unit", message, place, "keep one")
    header = Record(sheet.header.number, cells)
    return replace(sheet, header=header, fields=(*fields.values(),), starts_after=first.number)


def _is_unit(text: str) -> bool:
    with suppress(InputError):
        return not text[0].isdigit() and bool(read_unit(text).terms)
    return False


def _with_decimals(sheet: Sheet) -> Sheet:
    """Semicolons go with decimal commas, unless the numbers show otherwise."""
    sample = {
        cell
        for record in islice(sheet.records(), _SAMPLE)
        for field in sheet.fields
        if field.is_numeric and isinstance(cell := record.cells[field.index], str)
    }
    shown = any(map(has_decimal_comma, sample))
    implied = sheet.grid.delimiter == ";" and not any(map(has_decimal_point, sample))
    fields = tuple(
        replace(field, either_mark=shown or sheet.grid.delimiter == ";") for field in sheet.fields
    )
    return replace(sheet, fields=fields, decimal_comma=shown or implied)


def _kept(header: Record, rules: RuleSet) -> tuple[int, ...]:
    names = [cell.strip() for cell in header.cells]
    if not set(RESULT_COLUMNS) <= set(names):
        return tuple(range(len(names)))
    first, last = names.index("status"), len(names) - 1 - names[::-1].index("notes")
    checks = {p.id for p in rules.provisions.values() if p.kind.name == "check"}
    stale = {*RESULT_COLUMNS, *checks}
    return tuple(i for i, name in enumerate(names) if not (first <= i <= last and name in stale))


def _is_blank(cells: Sequence[object]) -> bool:
    return not any(cell.strip() if isinstance(cell, str) else True for cell in cells)
