"""What formulas need to know of every clause, before any of them is compiled."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from ...grammar.nodes import Node
from ...grammar.problems import Problems, fault
from ..formulas.compiler import Signature
from ..formulas.ids import is_superseded
from .amendments import Keys, finders_in, keys_from, with_added_choices
from .bar_functions import BarReading, declare_readings
from .blame import blaming
from .declarations import declared_kind, declared_symbol
from .layering import Clause
from .ledger import Finder
from .names import Known


@dataclass(frozen=True, repr=False)
class Declared:
    """`finders` and `sought` are by clause. `sought` grows as its formulas are compiled."""

    known: Known
    keys: Keys
    readings: Mapping[str, BarReading]
    finders: Mapping[str, tuple[Finder, ...]]
    sought: Mapping[str, dict[str, None]]


def declare(
    clauses: Mapping[str, Clause], known: Known, others: Iterable[Finder], problems: Problems
) -> Declared:
    """Adds the clauses to `known`. `others` are the lookups of the provisions there already."""
    sought: dict[str, dict[str, None]] = defaultdict(dict)
    for id, clause in clauses.items():
        with problems.gather(), blaming(clause):
            known[id] = Signature(declared_kind(clause.body), declared_symbol(clause.body))
    finders = {}
    for id, clause in clauses.items():
        known.sought = sought[id]
        finders[id] = tuple(finders_in(clause, known))
    known.sought = {}
    keys = keys_from([*others, *(each for found in finders.values() for each in found)])
    for id in [id for id, clause in clauses.items() if clause.added_choices and id in known]:
        with problems.gather():
            declared = known.pop(id)
            known[id] = replace(declared, kind=with_added_choices(declared.kind, clauses[id], keys))
    for id in [id for id in clauses if id in known]:
        known.sought = sought[id]
        with problems.gather(), blaming(clauses[id]):
            _declare_rows(clauses[id], clauses, known)
    known.sought = {}
    return Declared(known, keys, declare_readings(clauses, known, problems), finders, sought)


def _declare_rows(clause: Clause, clauses: Mapping[str, Clause], known: Known) -> None:
    """The list that a clause is worked for each row of, or the columns of the list that it is."""
    id, signature = clause.id, known[clause.id]
    if (field := clause.fields.get("for_each")) and signature.kind.name != "review":
        rows = field.scope.read_id(field.node, known)
        if known[rows].kind.name != "list" or signature.kind.columns:
            message = "`for_each` names a list, and gives one plain value for each row"
            raise fault("wrong-shape", message, field.node.place, "name a list")
        known[id] = replace(signature, over=rows)
    for name, node in column_nodes(id, signature, clause):
        if (other := clauses.get(f"{id}.{name}")) is not None:
            message = f"`{id}.{name}` is a column of `{id}` already"
            raise fault("redefined", message, other.layers[-1].place, "choose another id")
        kind = dict(signature.kind.columns)[name]
        known[f"{id}.{name}"] = Signature(kind, declared_symbol(node), id)


def column_nodes(id: str, signature: Signature, clause: Clause) -> list[tuple[str, Node]]:
    is_list = signature.kind.name == "list" and not is_superseded(id)
    return list(clause.body.block("columns")) if is_list else []
