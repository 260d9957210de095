"""Finds a sheet's header, which may take several rows, and the columns that give ids."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, islice, zip_longest
from pathlib import Path

from ...grammar import limits
from ...grammar.decoding import plain_marks
from ...grammar.frozen import frozen
from ...grammar.nodes import Text
from ...grammar.problems import InputError, Place, Problems, choose_from, fault, suggest
from ..model.rules import RuleSet
from ..run.spelling import provision_named
from .cells import Field
from .headings import field_for, id_named, is_unit, split_heading
from .reading import Mapped
from .records import Grid, Record, folded, text_of

_HEADER_WITHIN = 100
_MOST_CHOICES = 20


@frozen
class Header:
    """`cells` has one heading for each column, made from `rows`. `above` holds the rows before.

    `twins` pairs each further column of a heading that is merged across with the first.
    """

    cells: tuple[str, ...]
    rows: tuple[Record, ...]
    above: tuple[Record, ...]
    fields: tuple[Field, ...]
    twins: tuple[tuple[int, int], ...]

    @cached_property
    def words(self) -> list[set[str]]:
        """All that the header and the titles above it hold, by column."""
        rows = (*self.above, *self.rows)
        return [{_cell(row, index) for row in rows} for index in range(len(self.cells))]

    def index_of(self, heading: Text) -> int:
        found = [i for i, cell in enumerate(self.cells) if _is_headed(cell, heading)]
        exact = [i for i in found if folded(self.cells[i]) == folded(heading.text)]
        found = [i for i in exact or found if not all(i in row.spread for row in self.rows)]
        if len(found) > 1:
            message = f"{len(found)} columns are headed `{heading.text}`"
            raise fault("duplicate", message, heading.place, "give each a heading of its own")
        if not found:
            raise _no_column(heading, self.cells)
        return found[0]


@frozen
class _Names:
    """Tells the ids that a heading gives: those that the user maps it to, or else its own."""

    rules: RuleSet
    mapped: Sequence[Mapped]

    def ids(self, heading: str) -> list[str]:
        if not heading.strip():
            return []
        ids = [each.id for each in self.mapped if _is_headed(heading, each.heading)]
        return ids or list(filter(None, [id_named(heading, self.rules)]))

    def is_numeric(self, heading: str) -> bool:
        provision = provision_named(self.rules, self.ids(heading)[0])
        return bool(provision and Field(0, provision).is_numeric)

    def in_rows(self, rows: list[Record]) -> list[dict[int, str]]:
        found, upper = [], None
        for row in rows:
            found.append(self._in_row(row, upper))
            upper = row if "".join(row.cells).strip("- ") else upper
        return found

    def _in_row(self, row: Record, upper: Record | None) -> dict[int, str]:
        """The headings that give ids, alone or under a group, as `spacing` under `Girders`."""
        # Saved as CSV, a group that was merged across stands over its first column alone.
        groups = accumulate(upper.cells if upper else (), lambda last, new: new.strip() or last)
        found = {}
        for index, (cell, group) in enumerate(zip_longest(row.cells, groups, fillvalue="")):
            joined = [f"{group}{mark}{cell.strip()}" for mark in ". " if group and cell.strip()]
            if heading := next(filter(self.ids, [cell, *joined]), None):
                found[index] = heading
        return found


def find_header(
    path: Path, grids: Sequence[Grid], rules: RuleSet, mapped: Sequence[Mapped]
) -> tuple[Grid, Header]:
    """Around the row with the most ids: in the first worksheet that has any, by any delimiter."""
    names = _Names(rules, mapped)
    best: tuple[int, Grid, list[Record], int] | None = None
    words: list[str] = []
    for grid in grids:
        rows = []
        for record in islice(grid.records(0), _HEADER_WITHIN):
            if len(record.cells) > limits.SHEET_COLUMNS:
                message = f"a sheet may have {limits.SHEET_COLUMNS:,} columns"
                place = Place(str(path), record.number, 1)
                raise fault("too-large", message, place, "remove those that are not needed")
            rows.append(record._replace(cells=list(map(text_of, record.cells))))
            words += rows[-1].cells
        for at, found in enumerate(names.in_rows(rows)):
            if (count := len(set(found.values()))) > (best[0] if best else 0):
                best = count, grid, rows, at
        if best and grid.worksheet:
            break
    if best:
        _, grid, rows, at = best
        return grid, _header(path, rows, at, names)
    if mapped:
        raise _no_column(mapped[0].heading, words[: limits.SHEET_COLUMNS])
    ids = [provision.id for provision in rules.in_force() if provision.is_input]
    hint = f'head a column with an id, or name its id: --column "HEADING={ids[0]}"' if ids else ""
    slip = next(filter(None, (suggest(word, ids) for word in words[:20])), "")
    message = f"none of its first {_HEADER_WITHIN} rows is a header with an id of {rules.name}"
    raise fault("no-header", message, Place(str(path)), f"{slip} Or {hint}" if slip else hint)


def _beside(rows: list[Record], at: int, step: int) -> Record | None:
    """The row just above or below, unless a blank one parts them."""
    other = at + step
    is_next = 0 <= other < len(rows) and rows[other].number == rows[at].number + step
    return rows[other] if is_next else None


def _extent(rows: list[Record], named: list[dict[int, str]], main: int, names: _Names) -> range:
    """The rows of the header: the main one, and those around it that are more of it."""
    first = last = main
    while (upper := _beside(rows, first, -1)) and (
        named[first - 1] or _heads(upper, rows[first], named[first])
    ):
        first -= 1
    for at in range(main + 1, len(rows)):
        given = {i: names.is_numeric(text) for row in named[first:at] for i, text in row.items()}
        if _continues(rows[at], rows[last], given, named[at]):
            last = at
        elif any(map(str.strip, rows[at].cells)):
            break
    return range(first, last + 1)


def _header(path: Path, rows: list[Record], main: int, names: _Names) -> Header:
    named = names.in_rows(rows)
    extent = _extent(rows, named, main, names)
    own = tuple(rows[at] for at in extent)
    main_first = sorted(extent, key=lambda at: at != main)
    width = max(len(rows[main].cells), *(index + 1 for at in extent for index in named[at]))
    cells: list[str] = []
    fields: dict[str, Field] = {}
    twins = []
    problems = Problems()
    for index in range(width):
        headings = [named[at][index] for at in main_first if index in named[at]]
        if not headings:
            texts = (_cell(rows[at], index) for at in main_first)
            cells.append(next(filter(str.strip, texts), ""))
            continue
        others = (_unit_in(_cell(rows[at], index)) for at in extent[1:] if index not in named[at])
        units = [unit for unit in others if is_unit(unit) and unit.strip("-")]
        is_stated = split_heading(headings[0])[1] or not units
        cells.append(headings[0] if is_stated else f"{headings[0]} ({units[0]})")
        place = Place(str(path), rows[main].number, index + 1)
        with problems.gather():
            for field in _fields(index, headings, units, names, place):
                if (first := fields.setdefault(id := field.provision.id, field)) is field:
                    continue
                if not any(index in row.spread for row in own):
                    raise fault("duplicate", f"two columns give `{id}`", place, "keep one")
                twins.append((first.index, index))
    for each in names.mapped:
        if not any(_is_headed(cell, each.heading) for cell in cells):
            problems.add(_no_column(each.heading, cells))
    problems.raise_any()
    above = tuple(rows[: extent.start])
    header = Header(tuple(cells), own, above, tuple(fields.values()), tuple(twins))
    for row, found in zip(above, named, strict=False):
        _refuse_earlier_header(Place(str(path), row.number, 1), found, header, names)
    return header


def _refuse_earlier_header(
    place: Place, found: dict[int, str], header: Header, names: _Names
) -> None:
    """Its bridges, or its columns, would go unread."""
    ids = {id for heading in found.values() for id in names.ids(heading)}
    is_missed = any(i >= len(header.cells) or not header.cells[i].strip() for i in found)
    if is_missed or any(field.provision.id in ids for field in header.fields):
        message = f"rows {place.line} and {header.rows[0].number} are different headers"
        hint = "put a header's rows together, and each table in a file or worksheet of its own"
        raise fault("duplicate", message, place, hint)


def _heads(upper: Record, row: Record, named: dict[int, str]) -> bool:
    """Whether a row with no ids is more than a title: it groups headings, or fills their gaps."""
    fills = any(_cell(upper, i).strip() for i, cell in enumerate(row.cells) if not cell.strip())
    is_several = len({*filter(str.strip, upper.cells)}) > 1
    return (fills and is_several) or any(row.cells[i] != heading for i, heading in named.items())


def _continues(row: Record, upper: Record, given: dict[int, bool], named: dict[int, str]) -> bool:
    """Whether a row below the header is more of it: it has ids or units, and no value.

    `given` tells of each column with an id whether it is numeric. In another, `no` is a value.
    """
    new = {i: _cell(row, i).strip() for i in range(len(row.cells))}
    new = {i: text for i, text in new.items() if text and text != _cell(upper, i).strip()}
    under = {
        i: text for i, text in new.items() if i in given and i not in named and text.strip("-")
    }
    if row.flaw or not all(given[i] and _states_unit(text) for i, text in under.items()):
        return False
    is_ruled = bool(new) and not "".join(new.values()).strip("-")
    return bool(under) or is_ruled or any(index in named for index in new)


def _fields(
    index: int, headings: list[str], below: list[str], names: _Names, place: Place
) -> list[Field]:
    ids = names.ids(headings[0])
    for other in headings[1:]:
        if names.ids(other) != ids:
            message = f"this column is headed both `{headings[0]}` and `{other}`"
            raise fault(
                "duplicate", message, place, "keep one, or put a blank row above the header"
            )
    own = [split_heading(heading)[1] for heading in headings]
    mapped = [each for each in names.mapped if _is_headed(headings[0], each.heading)]
    if not mapped:
        return [field_for(index, ids[0], [*own, *below], names.rules, place)]
    # In a heading of the sheet's own, the brackets may hold anything.
    units = [*filter(is_unit, own), *below]
    return [field_for(index, each.id, [*units, each.unit], names.rules, place) for each in mapped]


def _cell(row: Record, index: int) -> str:
    return row.cells[index] if index < len(row.cells) else ""


def _unit_in(text: str) -> str:
    return plain_marks(text).strip().strip("()[]").strip()


def _states_unit(text: str) -> bool:
    """Or a form, as `(size @ spacing)` does."""
    is_form = text[0] in "([" and "@" in text and not any(map(str.isdigit, text))
    return is_form or is_unit(_unit_in(text))


def _is_headed(cell: str, heading: Text) -> bool:
    """A heading may be named with or without its brackets, and with spaces for underscores."""
    return _spellings(heading.text)[0] in _spellings(cell)


@lru_cache(maxsize=4096)
def _spellings(heading: str) -> tuple[str, ...]:
    return tuple(folded(each.replace("_", " ")) for each in (heading, split_heading(heading)[0]))


def _no_column(heading: Text, cells: Sequence[str]) -> InputError:
    known = [cell.strip() for cell in cells if cell.strip()]
    hint = choose_from(heading.text, known)
    if not 0 < len(known) <= _MOST_CHOICES:
        hint = suggest(heading.text, known, "type it as the sheet's header has it")
    return fault("unknown-name", f"no column is headed `{heading.text}`", heading.place, hint)
