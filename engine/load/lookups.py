"""A `lookup:` and its keys, checked against the table's columns."""

from dataclasses import replace
from typing import Any

from ...grammar.nodes import Block, Node, as_block, words
from ...grammar.problems import choose_from, fault
from ...grammar.quantities import parse_quantity
from ..formulas.dimensions import type_of
from ..model.definitions import Key, Lookup
from ..values.kinds import Kind
from ..values.typed import in_engine_units
from ..values.units import unit_of
from .fields import LOOKUP_KEYS
from .formulas import FormulaReader


def read_lookup(body: Block, kind: Kind, reader: FormulaReader) -> Lookup:
    node = body.need("lookup")
    id = reader.scope.read_id(node, reader.known)
    table = reader.known[id].kind
    if table.name != "table":
        raise fault("wrong-shape", f"`{id}` is not a table", node.place, "name a `table:`")
    columns = dict(table.columns)
    keys = tuple(key for how in LOOKUP_KEYS for key in _keys(body.block(how), how, columns, reader))
    if not keys:
        hint = "add `match:`, `interpolate:`, `next_higher:` or `next_lower:`"
        raise fault("missing-field", "the lookup names no row", node.place, hint)
    read = body.get("has") or body.need("read", "name the column to read: `read: area`")
    if "has" in body:
        if "read" in body or kind.name != "yes/no" or any(key.how != "match" for key in keys):
            message = "`has` gives yes or no, for a row that is found by `match` alone"
            raise fault("wrong-shape", message, read.place, "write `gives: yes/no`, and no `read`")
        lookup = Lookup(id, table.columns, keys, (words(read),), asks=True)
    elif isinstance(read, Block):
        lookup = _across(Lookup(id, table.columns, keys, ()), read, reader)
    else:
        lookup = Lookup(id, table.columns, keys, (words(read),))
    for column in lookup.read:
        if column not in columns:
            message = f"`{id}` has no column `{column}`"
            raise fault("unknown-name", message, read.place, choose_from(column, columns))
        if not lookup.asks:
            _check_column(columns[column], kind, column, read)
    if lookup.across or "interpolate" in body:
        need_number(kind, node, "interpolate")
    return lookup


def need_number(kind: Kind, node: Node, form: str) -> None:
    if kind.name != "number":
        raise fault("dimension", f"`{form}` works on numbers only", node.place, "use `cases:`")


def _keys(block: Block, how: Any, columns: dict[str, Kind], reader: FormulaReader) -> list[Key]:
    block.allow(columns)
    keys = []
    for column, at in block:
        kind = columns[column]
        if how != "match":
            need_number(kind, at, how)
        if kind.name == "choice" and words(at) not in kind.choices:
            kind = Kind("text")  # A choice with no row in the table is out of range, not an error.
        keys.append(Key(column, how, reader.shorthand(at, kind, prefer_formula=True)))
    return keys


def _across(lookup: Lookup, read: Block, reader: FormulaReader) -> Lookup:
    read.allow(("across", "at"))
    across = as_block(read.need("across", "give each column's station: `neg_3: 3 in`"))
    typed = {name: parse_quantity(words(at), at.place) for name, at in across}
    unit = unit_of(next((each.unit for each in typed.values() if each.unit), ()))
    stations = {
        in_engine_units(each, unit, name, across.keys[name]): name for name, each in typed.items()
    }
    if len(stations) < max(len(typed), 2):
        message = "`across` needs two or more columns, each at its own station"
        raise fault("wrong-shape", message, across.place, "write `neg_3: 3 in` for each")
    ordered = sorted(stations)
    at = reader.formula(read.need("at"), Kind("number", unit))
    names = tuple(stations[station] for station in ordered)
    return replace(lookup, read=names, across=at, stations=tuple(ordered), station_unit=unit)


def _check_column(column: Kind, kind: Kind, name: str, node: Node) -> None:
    found, wanted = type_of(column), type_of(kind)
    unlisted = kind.choices and not (column.choices and set(column.choices) <= set(kind.choices))
    if not found.suits(wanted) or unlisted:
        message = f"column `{name}` holds {found}, which does not suit {wanted} here"
        raise fault("dimension", message, node.place, "check `unit:` or `gives:`")
