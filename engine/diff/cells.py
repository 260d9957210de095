"""The cells in which two versions of a table differ."""

from ...grammar.frozen import frozen
from ..model.definitions import Table
from ..model.rules import Provision
from ..values.kinds import Cell
from .sameness import same_cell


@frozen
class CellChange:
    """`row` gives the columns and values that find the row. None is a blank, or no such cell."""

    row: tuple[tuple[str, Cell | None], ...]
    column: str
    a: Cell | None
    b: Cell | None


def changed_cells(a: Provision | None, b: Provision | None) -> list[CellChange]:
    """Rows are matched by as few leading columns as tell them apart, wherever they stand."""
    if not (a and b and isinstance(a.definition, Table) and isinstance(b.definition, Table)):
        return []
    names = [[name for name, _ in each.kind.columns] for each in (a, b)]
    tables = [
        [dict(zip(columns, row, strict=True)) for row in table.rows.cells]
        for columns, table in zip(names, (a.definition, b.definition), strict=True)
    ]
    shared = [name for name in names[0] if name in names[1]]
    indexed: list[dict[object, dict[str, Cell | None]]] = [dict(enumerate(t)) for t in tables]
    keys: list[str] = []
    for count in range(1, len(shared) + 1):
        found = [{_key(row, shared[:count]): row for row in table} for table in tables]
        if all(len(each) == len(table) for each, table in zip(found, tables, strict=True)):
            indexed, keys = found, shared[:count]
            break
    changes = []
    for key in {**indexed[0], **indexed[1]}:
        old, new = (each.get(key, {}) for each in indexed)
        row = tuple((name, (old or new).get(name)) for name in keys or shared[:1])
        columns = [name for name in {**old, **new} if name not in keys] or keys
        changes += [
            CellChange(row, name, old.get(name), new.get(name))
            for name in columns
            if not same_cell(old.get(name), new.get(name))
        ]
    return changes


def _key(row: dict[str, Cell | None], names: list[str]) -> object:
    return tuple(f"{cell:.13g}" if isinstance(cell := row[n], float) else cell for n in names)
