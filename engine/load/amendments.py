"""`override: amend`: the choices and the rows that a pack adds to a provision below it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from ...grammar.nodes import Block, Node, Text, as_block
from ...grammar.problems import InputError, Problems, fault
from ..formulas.ids import is_superseded, plain_id
from ..model.definitions import RowSource, Table
from ..values.arithmetic import equal
from ..values.kinds import Cell, Kind, Rows
from ..values.typed import check_plausible
from .declarations import declared_choices
from .fields import DEFINITIONS, LOOKUP_KEYS
from .layering import Clause, Field
from .ledger import Finder
from .names import Known
from .tables import Record, read_records, read_row, read_rows

# For each table, the columns by which each of its lookups finds a row.
Keys = Mapping[str, Collection[tuple[str, ...]]]
_Row = tuple[Cell | None, ...]


def finders_in(clause: Clause, known: Known) -> Iterator[Finder]:
    for lookup, field in () if is_superseded(clause.id) else _lookups_of(clause):
        with suppress(InputError):  # Reported when the lookup is compiled.
            table = field.scope.read_id(lookup.need("lookup"), known)
            yield table, tuple(column for how in LOOKUP_KEYS for column in lookup.block(how).keys)


def keys_from(finders: Iterable[Finder]) -> Keys:
    keys: dict[str, set[tuple[str, ...]]] = {}
    for table, by in finders:
        keys.setdefault(table, set()).add(by)
    return keys


def _lookups_of(clause: Clause) -> Iterator[tuple[Block, Field]]:
    def within(node: Node) -> Iterator[Block]:
        if isinstance(node, Block):
            yield from [node] if isinstance(node.get("lookup"), Text) else []
            yield from (found for _, inner in node for found in within(inner))

    for key, field in clause.fields.items():
        if key == "lookup":
            yield clause.body, field
        elif key in (*DEFINITIONS, "default"):
            yield from ((found, field) for found in within(field.node))


def with_added_choices(kind: Kind, clause: Clause, keys: Keys) -> Kind:
    """A row adds the choices that it is found by. Any other column takes only those that it has."""
    for key, field in clause.added_choices:
        if key == "table":
            records = _records(field, kind)
            for column in {*(name for by in _keys_of(kind, clause, keys) for name in by)}:
                typed = [each[column].text for each in records if column in each]
                kind = _with_column_choices(kind, column, typed)
        elif key == "columns":
            listed = as_block(field.node)
            listed.allow([name for name, of in kind.columns if of.choices])
            for column, node in listed:
                kind = _with_column_choices(kind, column, declared_choices(node))
        elif kind.name == "choice":
            kind = _with_choices(kind, declared_choices(field.node))
        else:
            message = f"`{plain_id(clause.id)}` has no list of choices to add to"
            raise fault("bad-override", message, field.node.place, "use `override: replace`")
    return kind


def _with_choices(kind: Kind, added: Sequence[str]) -> Kind:
    """Formulas tell `Type C` from `TYPE C`, so both stay. A job's `type c` gets the later."""
    choices = list(kind.choices)
    for choice in added:
        if choice not in choices:
            alike = (n for n, each in enumerate(choices) if each.casefold() == choice.casefold())
            choices.insert(next(alike, len(choices)), choice)
    return replace(kind, choices=tuple(choices))


def _with_column_choices(kind: Kind, column: str, added: Sequence[str]) -> Kind:
    columns = tuple(
        (name, _with_choices(of, added) if name == column and of.choices else of)
        for name, of in kind.columns
    )
    return replace(kind, columns=columns)


def amended_table(kind: Kind, clause: Clause, keys: Keys) -> Table:
    """An added row takes the place of an earlier one that a lookup could not tell from it."""
    own = clause.fields["table"]
    rows = read_rows(own.node, kind, own.heading.files)
    if not clause.added_rows:
        return Table(rows)
    finders = _keys_of(kind, clause, keys)
    needed = [name for name in finders[0] if all(name in by for by in finders)]
    groups = [[(row, RowSource("", own.node.place)) for row in rows.cells]]
    groups += [list(_added(field, kind, needed)) for field in clause.added_rows]
    names = [name for name, _ in kind.columns]
    indexes = [[names.index(name) for name in by] for by in finders]
    telling = (by for by in indexes if all(_differ([r for r, _ in g], by) for g in groups))
    key = next(telling, sorted({index for by in indexes for index in by}))
    merged = [(row, source, -1) for row, source in groups[0]]
    for field, group in zip(clause.added_rows, groups[1:], strict=True):
        for row, source in group:
            _add(merged, (row, source, field.depth), key)
    cells, sources, _ = zip(*merged, strict=True)
    labels = tuple(str(n + 1) for n in range(len(cells)))
    return Table(Rows(labels, cells, tuple(each.cite for each in sources)), sources)


def _added(field: Field, kind: Kind, needed: list[str]) -> Iterator[tuple[_Row, RowSource]]:
    for record in _records(field, kind):
        if lacking := [name for name in needed if name not in record]:
            message = f"the row has no `{lacking[0]}`, by which it is looked up"
            raise fault("bad-table", message, record.place, "give that column in every row")
        row = read_row(record, kind)
        for cell, (name, of) in zip(row, kind.columns, strict=True):
            if cell is not None and of.plausible:
                check_plausible(cell, record[name], of, name)
        yield row, RowSource(field.cite, record.place)


def _add(
    rows: list[tuple[_Row, RowSource, int]], added: tuple[_Row, RowSource, int], key: list[int]
) -> None:
    row, source, depth = added
    for index, (other, earlier, other_depth) in enumerate(rows):
        if _alike(row, other, key):
            if depth == other_depth:
                related = [("the other is here", earlier.place)]
                message = "one pack adds two rows that a lookup cannot tell apart"
                raise fault("clashing-overrides", message, source.place, "keep one", related)
            changed = None if _alike(row, other, range(len(row))) else earlier.place
            rows[index] = row, replace(source, replaces=changed), depth
            return
    rows.append(added)


def _keys_of(kind: Kind, clause: Clause, keys: Keys) -> list[tuple[str, ...]]:
    """The leftmost first. A table that nothing reads is taken to be read by its first column."""
    names = [name for name, _ in kind.columns]
    found = {
        tuple(name for name in names if name in by) for by in keys.get(plain_id(clause.id), ())
    }
    ordered = sorted(filter(None, found), key=lambda by: [names.index(name) for name in by])
    return ordered or [(names[0],)]


def _records(field: Field, kind: Kind) -> list[Record]:
    """Added rows may leave out any column, so they outlast a column that the table gains later."""
    lenient = replace(
        kind, columns=tuple((n, replace(of, optional=True)) for n, of in kind.columns)
    )
    problems = Problems()
    records = read_records(field.node, lenient, field.heading.files, problems, strict=True)
    problems.raise_any()
    return records


def _alike(a: _Row, b: _Row, by: Sequence[int]) -> bool:
    return all(a[n] is b[n] if None in (a[n], b[n]) else equal(a[n], b[n]) for n in by)


def _differ(rows: list[_Row], by: list[int]) -> bool:
    return len({tuple(row[n] for n in by) for row in rows}) == len(rows)
