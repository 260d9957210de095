"""Layered clauses to provisions that refer to one another soundly."""

from collections.abc import Mapping
from dataclasses import replace

from ...grammar import limits
from ...grammar.nodes import Block, Node
from ...grammar.problems import InputError, Problems, fault
from ...grammar.symbols import symbol_for
from ..formulas.compiler import Signature
from ..formulas.ids import is_superseded, plain_id
from ..model.definitions import ColumnOf, Stated
from ..model.dependencies import reachable
from ..model.rules import Provision
from .amendments import Keys, lookup_keys, with_added_choices
from .bar_functions import declare_readings, provision_for
from .blame import Blame, blaming
from .builder import Builder, directions_in
from .declarations import declared_kind, declared_symbol
from .folders import is_shipped
from .layering import Clause
from .names import Known, Owners


def link(
    clauses: Mapping[str, Clause],
    broken: set[str],
    owners: Owners,
    places: tuple[str, ...],
    problems: Problems,
) -> dict[str, Provision]:
    """Compiles every clause. `broken` names those that could not be layered."""
    known, keys = _signatures(clauses, owners, problems)
    known.places = places
    readings = declare_readings(clauses, known, problems)
    untried = _untried(clauses, owners)
    broken = broken | (set(clauses) - set(known))
    undefined = {f"`{id.split('.', n)[-1]}` is not defined" for id in broken for n in range(6)}
    built: dict[str, Provision] = {}
    directions: dict[str, set[str]] = {}
    errors: dict[str, InputError] = {}
    blame = Blame(clauses, known, lambda each, names: Builder(each, names, built, directions, keys))
    sound = [clause for clause in clauses.values() if clause.id in known]
    # Checks go first, since they tell which way a tightened limit is stricter.
    for clause in sorted(sound, key=lambda clause: "require" not in clause.fields):
        builder = Builder(clause, known, built, directions, keys)
        with problems.gather():
            built[clause.id] = _unworkable(builder.outline())
            try:
                if not clause.tightens or clause.tightens in built:
                    built[clause.id] = builder.provision()
                    for limit, way in directions_in(built[clause.id]):
                        directions.setdefault(limit, set()).add(way)
            except InputError as error:
                if clause.id in untried:
                    causes = [problem.message for problem in error.problems]
                    built[clause.id] = _unworkable(builder.outline(), *causes)
                else:
                    errors[clause.id] = _without_echoes(error, undefined)
        in_force = {id: error for id, error in errors.items() if not is_superseded(id)}
        if len(in_force) > limits.PROBLEMS:
            # Each hint searches every id, so a pack of nothing but faults is cut short.
            problems.add(blame.placed(in_force))
            problems.raise_any()
    for id in list(built):
        built.update(_columns(built[id], clauses[id], known))
    for id in sorted({id for each in built.values() for id in each.references() if id in readings}):
        if readings[id].bars in built and readings[id].table.id in built:
            built[id] = provision_for(readings[id], built, known)
    live = _live(built, clauses)
    problems.add(blame.placed({id: errors[id] for id in live if id in errors}))
    for id in live:
        if id not in untried:
            _check_references(built[id], built, problems)
    return built


def _untried(clauses: Mapping[str, Clause], owners: Owners) -> set[str]:
    """The provisions added to shipped packs that a user's pack does not name.

    That pack may be older than they are. If it leaves one unworkable, the one is out of range, and
    the pack still loads.
    """
    return {
        id
        for id, clause in clauses.items()
        if plain_id(id) in owners.added
        if all(layer.template or is_shipped(layer.place) for layer in clause.layers)
    }


def _unworkable(outline: Provision, *causes: str) -> Provision:
    reason = "; ".join(["this wording cannot be worked under these rules", *causes])
    return replace(outline, definition=Stated("out_of_range", reason))


def _signatures(
    clauses: Mapping[str, Clause], owners: Owners, problems: Problems
) -> tuple[Known, Keys]:
    known = Known(owners)
    for id, clause in clauses.items():
        with problems.gather(), blaming(clause):
            known[id] = Signature(declared_kind(clause.body), declared_symbol(clause.body))
    keys = lookup_keys(clauses, known)
    for id in [id for id in known if clauses[id].added_choices]:
        with problems.gather():
            declared = known.pop(id)
            known[id] = replace(declared, kind=with_added_choices(declared.kind, clauses[id], keys))
    for id, signature in list(known.items()):
        with problems.gather(), blaming(clauses[id]):
            if (field := clauses[id].fields.get("for_each")) and signature.kind.name != "review":
                rows = field.scope.read_id(field.node, known)
                if known[rows].kind.name != "list" or signature.kind.columns:
                    message = "`for_each` names a list, and gives one plain value for each row"
                    raise fault("wrong-shape", message, field.node.place, "name a list")
                known[id] = replace(signature, over=rows)
            for name, node in _column_nodes(id, signature, clauses[id]):
                if (other := clauses.get(f"{id}.{name}")) is not None:
                    message = f"`{id}.{name}` is a column of `{id}` already"
                    raise fault("redefined", message, other.layers[-1].place, "choose another id")
                kind = dict(signature.kind.columns)[name]
                known[f"{id}.{name}"] = Signature(kind, declared_symbol(node), id)
    return known, keys


def _column_nodes(id: str, signature: Signature, clause: Clause) -> list[tuple[str, Node]]:
    is_list = signature.kind.name == "list" and not is_superseded(id)
    return list(clause.body.block("columns")) if is_list else []


def _columns(
    rows: Provision, clause: Clause, known: Mapping[str, Signature]
) -> dict[str, Provision]:
    """Each column of a list is a provision, so that formulas name it as they name any other."""
    columns = {}
    for index, (name, node) in enumerate(_column_nodes(rows.id, known[rows.id], clause)):
        id = f"{rows.id}.{name}"
        if known.get(id, Signature(rows.kind)).over != rows.id:
            continue  # Redefined, and reported as such.
        columns[id] = Provision(
            id=id,
            title=node.text("title", name) if isinstance(node, Block) else name,
            cite=rows.cite,
            kind=known[id].kind,
            symbol=known[id].symbol or symbol_for(name),
            definition=ColumnOf(rows.id, index),
            layers=(replace(rows.layers[-1], id=id),),
            topic=rows.topic,
            for_each=rows.id,
            grounds=rows.grounds,
        )
    return columns


def _live(built: Mapping[str, Provision], clauses: Mapping[str, Clause]) -> list[str]:
    """The provisions in force, and the layers below that they still rest on."""

    def rests_on(id: str) -> list[str]:
        tightened = [clauses[id].tightens] if id in clauses else []
        return [other for other in (*built[id].references(), *tightened) if other in built]

    return reachable([id for id in built if not is_superseded(id)], rests_on)


def _check_references(
    provision: Provision, built: Mapping[str, Provision], problems: Problems
) -> None:
    for id, place in provision.references().items():
        if id in built and built[id].withdrawn and not provision.withdrawn:
            message = f"`{provision.id}` needs `{plain_id(id)}`, which is withdrawn"
            hint = f"replace or withdraw `{plain_id(provision.id)}` too"
            related = [("withdrawn here", built[id].place)]
            problems.add(fault("withdrawn", message, place, hint, related))


def _without_echoes(error: InputError, echoes: set[str]) -> InputError:
    """Drops `x is not defined` where x is defined, but has a fault of its own."""
    return InputError(*(problem for problem in error.problems if problem.message not in echoes))
