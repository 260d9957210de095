"""The functions that a table of bar sizes gives by `of_bars`, such as `area(bars)`.

Each call stands for a provision that looks the bars up, so every view shows it as it does any
other reading of a table.
"""

from collections.abc import Mapping
from dataclasses import replace

from ...grammar import tree as t
from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Text, as_items, words
from ...grammar.problems import Problems, choose_from, fault
from ...grammar.symbols import symbol_for
from ..formulas.compiler import Signature, compile_formula
from ..formulas.functions import OF_ONE_VALUE
from ..formulas.ids import call_id, is_superseded
from ..model.definitions import Key, Lookup
from ..model.rules import Provision
from ..values.kinds import NUMBER
from .declarations import declared_symbol
from .layering import Clause
from .names import Known

_SIZE = "size"


@frozen
class BarReading:
    table: Clause
    column: str
    bars: str


def declare_readings(
    clauses: Mapping[str, Clause], known: Known, problems: Problems
) -> dict[str, BarReading]:
    """Adds to `known` each reading that a formula could ask for, and gives them by id."""
    for id, clause in clauses.items():
        if "of_bars" in clause.fields and id in known and not is_superseded(id):
            with problems.gather():
                known.of_bars |= dict.fromkeys(_functions_of(clause, known), id)
    readings = {}
    for bars, signature in list(known.items()):
        if signature.kind.name in ("bars", "bar count") and not is_superseded(bars):
            for column, table in known.of_bars.items():
                id, kind = call_id(column, bars), dict(known[table].kind.columns)[column]
                symbol = declared_symbol(clauses[table].body.block("columns").need(column))
                known[id] = Signature(kind, symbol or symbol_for(column), signature.over)
                readings[id] = BarReading(clauses[table], column, bars)
    return readings


def _functions_of(table: Clause, known: Known) -> list[str]:
    field, columns = table.fields["of_bars"], dict(known[table.id].kind.columns)
    has_sizes = _SIZE in columns and columns[_SIZE].name == "number"
    listed = {words(each): each.place for each in as_items(field.node)}
    if field.scope.inherited != (table.layers[-2].id if table.layers[1:] else ""):
        # A pack that reshapes the table may be older than the field, and need not know of it.
        return [name for name in listed if has_sizes and name in columns]
    if not has_sizes:
        message = f"a table that has `of_bars` needs a column of numbers, `{_SIZE}`"
        raise fault("wrong-shape", message, field.node.place, f"add `{_SIZE}: whole number`")
    for name, place in listed.items():
        if name not in columns:
            message = f"`{table.id}` has no column `{name}`"
            raise fault("unknown-name", message, place, choose_from(name, columns))
        if name in OF_ONE_VALUE or name in known.of_bars:
            hint = "rename the column, or override the table that gives it"
            raise fault("redefined", f"`{name}` is a function already", place, hint)
    return list(listed)


def provision_for(reading: BarReading, built: Mapping[str, Provision], known: Known) -> Provision:
    table, bars, column = built[reading.table.id], built[reading.bars], reading.column
    id, declared = call_id(column, bars.id), reading.table.body.block("columns").need(column)
    signature = known[id]
    size = compile_formula(
        Text(call_id(_SIZE, bars.id), table.place),
        t.Apply(_SIZE, (t.Name(bars.id),)),
        known,
        NUMBER,
        signature.over,
    )
    return Provision(
        id=id,
        title=declared.text("title", column) if isinstance(declared, Block) else column,
        cite=table.cite,
        kind=signature.kind,
        symbol=signature.symbol or symbol_for(column),
        definition=Lookup(table.id, table.kind.columns, (Key(_SIZE, "match", size),), (column,)),
        layers=(
            replace(table.layers[-1], id=id, action="withdraw" if table.withdrawn else "define"),
        ),
        context=bars.full_title[:1].lower() + bars.full_title[1:],
        topic=bars.topic,
        for_each=signature.over,
        grounds=table.grounds,
    )
