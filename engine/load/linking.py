"""Layered clauses to provisions that refer to one another soundly."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ...grammar import limits
from ...grammar.nodes import Block
from ...grammar.problems import InputError, Problems, fault
from ...grammar.symbols import symbol_for
from ..formulas.compiler import Signature
from ..formulas.ids import is_superseded, plain_id
from ..model.definitions import ColumnOf, Stated
from ..model.dependencies import reachable
from ..model.rules import Provision
from .bar_functions import provision_for
from .blame import Blame
from .builder import Builder, directions_in
from .folders import is_shipped
from .layering import Clause
from .names import Known
from .ordering import Needs
from .signatures import Declared, column_nodes


def link(
    clauses: Mapping[str, Clause],
    broken: set[str],
    declared: Declared,
    kept: Mapping[str, Provision],
    needs_of_kept: Needs,
    problems: Problems,
) -> tuple[dict[str, Provision], Needs]:
    """Compiles every clause, beside the provisions that are `kept` as they were.

    `broken` names the clauses that could not be layered.
    """
    known, keys, readings = declared.known, declared.keys, declared.readings
    broken = broken | (set(clauses) - set(known))
    undefined = {f"`{id.split('.', n)[-1]}` is not defined" for id in broken for n in range(6)}
    built = dict(kept)
    directions = directions_of(kept.values())
    errors: dict[str, InputError] = {}
    blame = Blame(clauses, known, lambda each: Builder(each, known, built, directions, keys))
    sound = [clause for clause in clauses.values() if clause.id in known]
    # Checks go first, since they tell which way a tightened limit is stricter.
    for clause in sorted(sound, key=lambda clause: "require" not in clause.fields):
        builder = Builder(clause, known, built, directions, keys)
        known.sought = declared.sought[clause.id]
        with problems.gather():
            built[clause.id] = _unworkable(builder.outline())
            try:
                if not clause.tightens or clause.tightens in built:
                    built[clause.id] = builder.provision()
                    for limit, way in directions_in(built[clause.id]):
                        directions[limit].add(way)
            except InputError as error:
                if not _is_untried(built[clause.id], known):
                    errors[clause.id] = _without_echoes(error, undefined)
                elif not is_superseded(clause.id):
                    causes = [problem.message for problem in error.problems]
                    built[clause.id] = _unworkable(builder.outline(), *causes)
        in_force = {id: error for id, error in errors.items() if not is_superseded(id)}
        if len(in_force) > limits.PROBLEMS:
            # Each hint searches every id, so a pack of nothing but faults is cut short.
            problems.add(blame.placed(in_force))
            problems.raise_any()
    known.sought = {}
    for clause in sound:
        if clause.id in built:
            built.update(_columns(built[clause.id], clause, known))
    named = {id: needs_of_kept[id] if id in kept else built[id].references() for id in built}
    for id in sorted({id for ids in named.values() for id in ids} & readings.keys()):
        if readings[id].bars in built and readings[id].table.id in built:
            built[id] = provision_for(readings[id], built, known)
            named[id] = built[id].references()
    needs = {id: tuple(each for each in ids if each in built) for id, ids in named.items()}
    live = _live(needs, clauses)
    problems.add(blame.placed({id: errors[id] for id in live if id in errors}))
    withdrawn = {id for id, provision in built.items() if provision.withdrawn}
    for id in live:
        if not (withdrawn.isdisjoint(needs[id]) or _is_untried(built[id], known)):
            _check_references(built[id], built, problems)
    return built, needs


def directions_of(provisions: Iterable[Provision]) -> dict[str, set[str]]:
    directions: dict[str, set[str]] = defaultdict(set)
    for limit, way in (each for provision in provisions for each in directions_in(provision)):
        directions[limit].add(way)
    return directions


def _is_untried(provision: Provision, known: Known) -> bool:
    """Whether it was added to the shipped packs, and a user's pack does not name it.

    That pack may be older than it is. If the pack leaves it unworkable, it is out of range, and
    the pack still loads.
    """
    is_ours = all(layer.template or is_shipped(layer.place) for layer in provision.layers)
    return is_ours and plain_id(provision.id) in known.owners.added


def _unworkable(outline: Provision, *causes: str) -> Provision:
    reason = "; ".join(["this wording cannot be worked under these rules", *causes])
    return replace(outline, definition=Stated("out_of_range", reason))


def _columns(
    rows: Provision, clause: Clause, known: Mapping[str, Signature]
) -> dict[str, Provision]:
    """Each column of a list is a provision, so that formulas name it as they name any other."""
    columns = {}
    for index, (name, node) in enumerate(column_nodes(rows.id, known[rows.id], clause)):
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


def _live(needs: Needs, clauses: Mapping[str, Clause]) -> list[str]:
    """The provisions in force, and the layers below that they still rest on."""

    def rests_on(id: str) -> Sequence[str]:
        is_tightened = id in clauses and clauses[id].tightens in needs
        return (*needs[id], clauses[id].tightens) if is_tightened else needs[id]

    return reachable([id for id in needs if not is_superseded(id)], rests_on)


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
